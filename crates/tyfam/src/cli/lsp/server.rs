//! The life cycle of the protocol, and which message goes where.

use lsp_server::{ErrorCode, Message};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidChangeWorkspaceFolders, DidCloseTextDocument,
    DidOpenTextDocument, DidSaveTextDocument, Exit, Initialized, LogMessage, Notification,
    PublishDiagnostics, ShowMessage,
};
use lsp_types::request::{
    ApplyWorkspaceEdit, CodeActionRequest, Completion, DocumentSymbolRequest, ExecuteCommand,
    GotoDefinition, HoverRequest, Initialize, InlayHintRefreshRequest, InlayHintRequest,
    PrepareRenameRequest, References, RegisterCapability, Rename, Request, Shutdown,
};
use lsp_types::{LogMessageParams, MessageType, PrepareRenameResponse, ShowMessageParams, Uri};
use serde_json::{Value, json};

use super::capabilities::{self, Client};
use super::publisher::Publisher;
use super::transport::Unreadable;
use super::wire::{self, Failure};
use super::workspace::Workspace;
use super::{actions, completion, hints, hover, navigation, rename, symbols};
use crate::Options;
use crate::guard::guarded;

#[derive(Default)]
pub struct Server {
    pub outbox: Vec<Value>,
    pub has_exited: bool,
    /// The process that `initialize` has named, until it is watched.
    pub parent: Option<u32>,
    /// How many the server has sent.
    requests: i32,
    phase: Phase,
    workspace: Workspace,
    publisher: Publisher,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Starting,
    Running,
    ShutDown,
}

impl Server {
    pub fn new(options: Options) -> Server {
        let mut server = Server::default();
        server.workspace.settings.options = options;
        server
    }

    pub fn is_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    pub fn has_unpublished(&self) -> bool {
        self.publisher.has_news()
    }

    pub fn receive(&mut self, message: Message) {
        match message {
            Message::Request(lsp_server::Request { id, method, params }) => {
                // Somebody who is typing should not wait for the errors of a half-typed line.
                if method != Completion::METHOD {
                    self.publish(wire::document(&params).as_ref());
                }
                let answer = guarded(|| self.answer(&method, params))
                    .unwrap_or_else(|fault| Err((ErrorCode::InternalError, fault)));
                self.outbox.push(wire::response(json!(id), answer));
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

    pub fn refuse(&mut self, Unreadable { id, code, reason }: Unreadable) {
        self.outbox.push(wire::response(id, Err((code, reason))));
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        let refuse = |code, reason: &str| Err((code, reason.to_owned()));
        match (self.phase, method) {
            (Phase::Starting, Initialize::METHOD) => Ok(self.initialize(&params)),
            (Phase::Starting, _) => refuse(ErrorCode::ServerNotInitialized, "initialize first"),
            (Phase::ShutDown, _) => refuse(ErrorCode::InvalidRequest, "the server has shut down"),
            (Phase::Running, Initialize::METHOD) => {
                refuse(ErrorCode::InvalidRequest, "already running")
            }
            (Phase::Running, Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running, ExecuteCommand::METHOD) => {
                wire::attempt::<ExecuteCommand>(params, |it| {
                    let edit = actions::execute(&self.workspace, it)?;
                    self.ask(ApplyWorkspaceEdit::METHOD, Some(wire::write(edit)));
                    Ok(None)
                })
            }
            (Phase::Running, _) => self.feature(method, params),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        (self.phase, self.workspace.client) = (Phase::Running, Client::new(params));
        self.parent = params["processId"].as_u64().and_then(|it| it.try_into().ok());
        if let Err(mistake) = self.workspace.settings.initialize(params) {
            let message = format!("tyfam has ignored its initializationOptions: {mistake}");
            let params = ShowMessageParams { typ: MessageType::WARNING, message };
            self.outbox.push(wire::notification::<ShowMessage>(params));
        }
        json!(capabilities::of_server(&self.workspace.client))
    }

    fn feature(&self, method: &str, params: Value) -> Result<Value, Failure> {
        let (workspace, client) = (&self.workspace, &self.workspace.client);
        match method {
            HoverRequest::METHOD => wire::answer::<HoverRequest>(params, |it| {
                let at = it.text_document_position_params;
                let document = workspace.document(&at.text_document.uri)?;
                hover::hover(document, at.position, client.prefers_markdown)
            }),
            GotoDefinition::METHOD => wire::answer::<GotoDefinition>(params, |it| {
                let at = it.text_document_position_params;
                let document = workspace.document(&at.text_document.uri)?;
                navigation::definition(document, at.position).map(Into::into)
            }),
            References::METHOD => wire::answer::<References>(params, |it| {
                let (at, with_binder) = (it.text_document_position, it.context.include_declaration);
                let document = workspace.document(&at.text_document.uri)?;
                navigation::references(workspace, document, at.position, with_binder)
            }),
            PrepareRenameRequest::METHOD => wire::attempt::<PrepareRenameRequest>(params, |at| {
                let document = workspace.document(&at.text_document.uri);
                let range = document.map(|it| rename::prepare(it, at.position)).transpose()?;
                Ok(range.map(PrepareRenameResponse::Range))
            }),
            Rename::METHOD => wire::attempt::<Rename>(params, |it| {
                let (at, new) = (it.text_document_position, it.new_name);
                let document = workspace.document(&at.text_document.uri);
                document.map(|it| rename::rename(workspace, it, at.position, &new)).transpose()
            }),
            Completion::METHOD => wire::answer::<Completion>(params, |it| {
                let at = it.text_document_position;
                let is_dot = it.context.is_some_and(|it| it.trigger_character.is_some());
                completion::complete(workspace, &at.text_document.uri, at.position, is_dot)
                    .map(Into::into)
            }),
            InlayHintRequest::METHOD => wire::answer::<InlayHintRequest>(params, |it| {
                Some(hints::hints(workspace.document(&it.text_document.uri)?, it.range))
            }),
            DocumentSymbolRequest::METHOD => wire::answer::<DocumentSymbolRequest>(params, |it| {
                Some(symbols::all(workspace.document(&it.text_document.uri)?, client))
            }),
            CodeActionRequest::METHOD => {
                wire::answer::<CodeActionRequest>(params, |it| actions::actions(workspace, it))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        }
    }

    fn notice(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        let Server { workspace, publisher, .. } = self;
        match method {
            Initialized::METHOD if workspace.client.can_watch => {
                self.ask(RegisterCapability::METHOD, Some(watch_files()));
            }
            DidOpenTextDocument::METHOD => {
                let it = wire::params::<DidOpenTextDocument>(params)?.text_document;
                publisher.edited(&it.uri);
                publisher.moved();
                workspace.set(it.uri, it.version, it.text);
            }
            DidChangeTextDocument::METHOD => {
                let mut it = wire::params::<DidChangeTextDocument>(params)?;
                let Some(last) = it.content_changes.pop_if(|last| last.range.is_none()) else {
                    return Err((ErrorCode::InvalidParams, "send the whole text".to_owned()));
                };
                publisher.edited(&it.text_document.uri);
                workspace.set(it.text_document.uri, it.text_document.version, last.text);
            }
            DidCloseTextDocument::METHOD => {
                let uri = wire::params::<DidCloseTextDocument>(params)?.text_document.uri;
                publisher.edited(&uri);
                workspace.close(&uri);
            }
            DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD => {
                publisher.moved();
                workspace.forget();
            }
            DidChangeWorkspaceFolders::METHOD => workspace.settings.change_roots(&params["event"]),
            _ => {}
        }
        Ok(())
    }

    /// Sends the diagnostics that are out of date, before any request for the `wanted` document.
    pub fn publish(&mut self, wanted: Option<&Uri>) {
        if self.workspace.client.can_refresh_hints && self.publisher.has_changed_import() {
            self.ask(InlayHintRefreshRequest::METHOD, None);
        }
        match guarded(|| self.publisher.publish(&self.workspace, wanted)) {
            Ok(news) => {
                self.outbox.extend(news.into_iter().map(wire::notification::<PublishDiagnostics>))
            }
            Err(fault) => self.log(format!("tyfam failed while checking: {fault}")),
        }
    }

    /// Sends a request, whose answer does not matter.
    fn ask(&mut self, method: &str, params: Option<Value>) {
        self.requests += 1;
        let request = lsp_server::Request::new(self.requests.into(), method.to_owned(), params);
        self.outbox.push(json!(request));
    }

    fn log(&mut self, message: String) {
        let params = LogMessageParams { typ: MessageType::WARNING, message };
        self.outbox.push(wire::notification::<LogMessage>(params));
    }
}

/// Asks the client to say when a source file changes on the disk.
fn watch_files() -> Value {
    let registration = json!({
        "id": "sources",
        "method": DidChangeWatchedFiles::METHOD,
        "registerOptions": {"watchers": [{"globPattern": "**/*.{tf,hs,lhs}"}]},
    });
    json!({"registrations": [registration]})
}
