//! The life cycle of the protocol, the open documents, and which message goes where.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::io;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::document::Document;
use super::{diagnostics, hover, signature, symbols};
use crate::cli::render::one_line;
use crate::guard::guarded;

#[derive(Default)]
pub struct Server {
    pub outbox: Vec<Message>,
    pub has_exited: bool,
    phase: Phase,
    /// By URI.
    files: BTreeMap<String, File>,
    /// Whether the client shows Markdown in a hover.
    has_markdown: bool,
    /// Whether the client takes document symbols as a tree.
    has_hierarchy: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Starting,
    Running,
    ShutDown,
}

struct File {
    text: String,
    version: Value,
    /// Checked when first needed, so that a burst of edits costs one check.
    document: OnceCell<Document>,
    is_published: bool,
}

type Failure = (ErrorCode, String);

impl Server {
    pub fn is_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    pub fn has_unpublished(&self) -> bool {
        self.files.values().any(|file| !file.is_published)
    }

    pub fn receive(&mut self, message: Message) {
        match message {
            Message::Request(Request { id, method, params }) => {
                self.publish();
                let answer = guarded(|| self.answer(&method, &params))
                    .unwrap_or_else(|fault| Err((ErrorCode::InternalError, fault)));
                self.outbox.push(Message::Response(match answer {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                }));
            }
            Message::Notification(it) if it.method == "exit" => self.has_exited = true,
            Message::Notification(it) if self.phase == Phase::Running => {
                if let Err((_, mistake)) = self.notice(&it.method, &it.params) {
                    self.log(&format!("{} was ignored: {mistake}", it.method));
                }
            }
            Message::Notification(_) | Message::Response(_) => {}
        }
    }

    fn answer(&mut self, method: &str, params: &Value) -> Result<Value, Failure> {
        let refuse = |code, reason: &str| Err((code, reason.to_owned()));
        match (self.phase, method) {
            (Phase::Starting, "initialize") => Ok(self.initialize(params)),
            (Phase::Starting, _) => refuse(ErrorCode::ServerNotInitialized, "initialize first"),
            (Phase::ShutDown, _) => refuse(ErrorCode::InvalidRequest, "the server has shut down"),
            (Phase::Running, "initialize") => refuse(ErrorCode::InvalidRequest, "already running"),
            (Phase::Running, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => self.feature(method, params),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let client = &params["capabilities"]["textDocument"];
        let formats = client["hover"]["contentFormat"].as_array();
        self.has_markdown = formats.is_some_and(|it| it.contains(&json!("markdown")));
        self.has_hierarchy = client["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true;
        self.phase = Phase::Running;
        json!({
            "serverInfo": {"name": "tyfam", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": "utf-16",
                // Each change brings the whole text, so a lost one does no lasting harm.
                "textDocumentSync": {"openClose": true, "change": 1},
                "hoverProvider": true,
                "definitionProvider": true,
                "documentSymbolProvider": true,
                "codeActionProvider": {"codeActionKinds": [signature::KIND]},
            },
        })
    }

    fn feature(&self, method: &str, params: &Value) -> Result<Value, Failure> {
        let uri = || field::<String>(params, "/textDocument/uri");
        let on_document = |answer: &dyn Fn(&Document) -> Option<Value>| {
            let document = self.files.get(&uri()?).map(File::document);
            Ok(document.and_then(answer).unwrap_or(Value::Null))
        };
        match method {
            "textDocument/hover" => {
                let position = field(params, "/position")?;
                on_document(&|it| hover::hover(it, it.offset(position), self.has_markdown))
            }
            "textDocument/definition" => {
                let (uri, position) = (uri()?, field(params, "/position")?);
                on_document(&|it| {
                    let range = it.range(&it.reference_at(it.offset(position))?.definition);
                    Some(json!({"uri": uri, "range": range}))
                })
            }
            "textDocument/documentSymbol" if self.has_hierarchy => {
                on_document(&|it| Some(symbols::tree(it)))
            }
            "textDocument/documentSymbol" => {
                let uri = uri()?;
                on_document(&|it| Some(symbols::list(it, &uri)))
            }
            "textDocument/codeAction" => {
                let (uri, range) = (uri()?, field(params, "/range")?);
                let only: Option<Vec<String>> = field(params, "/context/only")?;
                let is_wanted = only.is_none_or(|it| it.iter().any(|it| it == signature::KIND));
                on_document(&|it| is_wanted.then(|| signature::actions(it, &uri, range)))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        }
    }

    fn notice(&mut self, method: &str, params: &Value) -> Result<(), Failure> {
        let uri = || field::<String>(params, "/textDocument/uri");
        let text = match method {
            "textDocument/didOpen" => field(params, "/textDocument/text")?,
            "textDocument/didChange" => match params["contentChanges"].as_array().map(|it| &it[..])
            {
                Some([.., last]) if last["range"].is_null() => field(last, "/text")?,
                _ => return Err((ErrorCode::InvalidParams, "send the whole text".to_owned())),
            },
            "textDocument/didClose" => {
                self.files.remove(&uri()?);
                self.outbox.push(publication(json!({"uri": uri()?, "diagnostics": []})));
                return Ok(());
            }
            _ => return Ok(()),
        };
        let version = params["textDocument"]["version"].clone();
        let file = File { text, version, document: OnceCell::new(), is_published: false };
        self.files.insert(uri()?, file);
        Ok(())
    }

    /// Sends the diagnostics of each document that has changed.
    pub fn publish(&mut self) {
        for (uri, file) in self.files.iter_mut().filter(|(_, file)| !file.is_published) {
            file.is_published = true;
            let diagnostics = diagnostics::all(file.document(), uri);
            let params = json!({"uri": uri, "version": file.version, "diagnostics": diagnostics});
            self.outbox.push(publication(params));
        }
    }

    pub fn log_unreadable(&mut self, error: &io::Error) {
        self.log(&format!("a message was ignored: {}", one_line(&error.to_string())));
    }

    fn log(&mut self, message: &str) {
        const WARNING: u8 = 2;
        let params = json!({"type": WARNING, "message": message});
        self.outbox.push(Notification::new("window/logMessage".to_owned(), params).into());
    }
}

impl File {
    fn document(&self) -> &Document {
        self.document.get_or_init(|| Document::new(&self.text))
    }
}

fn publication(params: Value) -> Message {
    Notification::new("textDocument/publishDiagnostics".to_owned(), params).into()
}

/// The part of `params` at a JSON pointer. One that is absent counts as `null`.
fn field<T: DeserializeOwned>(params: &Value, pointer: &str) -> Result<T, Failure> {
    T::deserialize(params.pointer(pointer).unwrap_or(&Value::Null))
        .map_err(|error| (ErrorCode::InvalidParams, format!("at {pointer}, {error}")))
}
