//! The life cycle of the protocol, the open documents, and which message goes where.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::io;

use lsp_server::{ErrorCode, Message, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidCloseTextDocument, DidOpenTextDocument, Exit, LogMessage,
    Notification, PublishDiagnostics,
};
use lsp_types::request::{
    CodeActionRequest, DocumentSymbolRequest, GotoDefinition, HoverRequest, Initialize, Request,
    Shutdown,
};
use lsp_types::{
    LogMessageParams, MessageType, PublishDiagnosticsParams, TextDocumentIdentifier, Uri,
};
use serde_json::{Value, json};

use super::capabilities::{self, Client};
use super::document::Document;
use super::wire::{self, Failure};
use super::{diagnostics, hover, signature, symbols};
use crate::cli::render::one_line;
use crate::guard::guarded;

#[derive(Default)]
pub struct Server {
    pub outbox: Vec<Message>,
    pub has_exited: bool,
    phase: Phase,
    client: Client,
    files: BTreeMap<Uri, File>,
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
    version: i32,
    /// Checked when first needed, so that a burst of edits costs one check.
    document: OnceCell<Document>,
    is_published: bool,
}

impl Server {
    pub fn is_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    pub fn has_unpublished(&self) -> bool {
        self.files.values().any(|file| !file.is_published)
    }

    pub fn receive(&mut self, message: Message) {
        match message {
            Message::Request(lsp_server::Request { id, method, params }) => {
                self.publish();
                let answer = guarded(|| self.answer(&method, params))
                    .unwrap_or_else(|fault| Err((ErrorCode::InternalError, fault)));
                self.outbox.push(Message::Response(match answer {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                }));
            }
            Message::Notification(it) if it.method == Exit::METHOD => self.has_exited = true,
            Message::Notification(it) if self.phase == Phase::Running => {
                if let Err((_, mistake)) = self.notice(&it.method, it.params) {
                    self.log(format!("{} was ignored: {mistake}", it.method));
                }
            }
            Message::Notification(_) | Message::Response(_) => {}
        }
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        let refuse = |code, reason: &str| Err((code, reason.to_owned()));
        match (self.phase, method) {
            (Phase::Starting, Initialize::METHOD) => {
                (self.phase, self.client) = (Phase::Running, Client::new(&params));
                Ok(json!(capabilities::of_server()))
            }
            (Phase::Starting, _) => refuse(ErrorCode::ServerNotInitialized, "initialize first"),
            (Phase::ShutDown, _) => refuse(ErrorCode::InvalidRequest, "the server has shut down"),
            (Phase::Running, Initialize::METHOD) => {
                refuse(ErrorCode::InvalidRequest, "already running")
            }
            (Phase::Running, Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, _) => self.feature(method, params),
        }
    }

    fn feature(&self, method: &str, params: Value) -> Result<Value, Failure> {
        match method {
            HoverRequest::METHOD => wire::answer::<HoverRequest>(params, |it| {
                let at = it.text_document_position_params;
                hover::hover(
                    self.document(&at.text_document)?,
                    at.position,
                    self.client.has_markdown,
                )
            }),
            GotoDefinition::METHOD => wire::answer::<GotoDefinition>(params, |it| {
                let at = it.text_document_position_params;
                let document = self.document(&at.text_document)?;
                let reference = document.reference_at(document.offset(at.position))?;
                Some(document.location(&reference.definition).into())
            }),
            DocumentSymbolRequest::METHOD => wire::answer::<DocumentSymbolRequest>(params, |it| {
                let document = self.document(&it.text_document)?;
                Some(if self.client.has_hierarchy {
                    symbols::tree(document).into()
                } else {
                    symbols::list(document).into()
                })
            }),
            CodeActionRequest::METHOD => wire::answer::<CodeActionRequest>(params, |it| {
                let document = self.document(&it.text_document)?;
                let is_wanted = it.context.only.is_none_or(|it| it.contains(&signature::KIND));
                is_wanted.then(|| signature::actions(document, it.range))
            }),
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        }
    }

    fn document(&self, name: &TextDocumentIdentifier) -> Option<&Document> {
        Some(self.files.get(&name.uri)?.document(&name.uri))
    }

    fn notice(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        match method {
            DidOpenTextDocument::METHOD => {
                let it = wire::params::<DidOpenTextDocument>(params)?.text_document;
                self.set(it.uri, it.version, it.text);
            }
            DidChangeTextDocument::METHOD => {
                let mut it = wire::params::<DidChangeTextDocument>(params)?;
                let Some(last) = it.content_changes.pop_if(|last| last.range.is_none()) else {
                    return Err((ErrorCode::InvalidParams, "send the whole text".to_owned()));
                };
                self.set(it.text_document.uri, it.text_document.version, last.text);
            }
            DidCloseTextDocument::METHOD => {
                let uri = wire::params::<DidCloseTextDocument>(params)?.text_document.uri;
                self.files.remove(&uri);
                let params = PublishDiagnosticsParams::new(uri, Vec::new(), None);
                self.outbox.push(wire::notification::<PublishDiagnostics>(params));
            }
            _ => {}
        }
        Ok(())
    }

    fn set(&mut self, uri: Uri, version: i32, text: String) {
        let file = File { text, version, document: OnceCell::new(), is_published: false };
        self.files.insert(uri, file);
    }

    /// Sends the diagnostics of each document that has changed.
    pub fn publish(&mut self) {
        for (uri, file) in self.files.iter_mut().filter(|(_, file)| !file.is_published) {
            file.is_published = true;
            let found = diagnostics::all(file.document(uri));
            let params = PublishDiagnosticsParams::new(uri.clone(), found, Some(file.version));
            self.outbox.push(wire::notification::<PublishDiagnostics>(params));
        }
    }

    pub fn log_unreadable(&mut self, error: &io::Error) {
        self.log(format!("a message was ignored: {}", one_line(&error.to_string())));
    }

    fn log(&mut self, message: String) {
        let params = LogMessageParams { typ: MessageType::WARNING, message };
        self.outbox.push(wire::notification::<LogMessage>(params));
    }
}

impl File {
    fn document(&self, uri: &Uri) -> &Document {
        self.document.get_or_init(|| Document::new(uri.clone(), &self.text))
    }
}
