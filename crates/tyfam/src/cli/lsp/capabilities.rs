//! What the two sides tell each other in `initialize`.

use lsp_types::{
    CodeActionOptions, DocumentSymbolClientCapabilities, HoverClientCapabilities, InitializeResult,
    MarkupKind, OneOf, PositionEncodingKind, ServerCapabilities, ServerInfo, TextDocumentSyncKind,
    TextDocumentSyncOptions,
};
use serde::Deserialize;
use serde_json::Value;

use super::signature;

#[derive(Default)]
pub struct Client {
    /// Whether it shows Markdown in a hover.
    pub has_markdown: bool,
    /// Whether it takes document symbols as a tree.
    pub has_hierarchy: bool,
}

impl Client {
    /// Reads only these two parts of `InitializeParams`, so that a flaw elsewhere stops nothing.
    pub fn new(params: &Value) -> Client {
        let offers = &params["capabilities"]["textDocument"];
        let hover = HoverClientCapabilities::deserialize(&offers["hover"]).unwrap_or_default();
        let symbols = DocumentSymbolClientCapabilities::deserialize(&offers["documentSymbol"]);
        Client {
            has_markdown: hover.content_format.is_some_and(|it| it.contains(&MarkupKind::Markdown)),
            has_hierarchy: symbols
                .is_ok_and(|it| it.hierarchical_document_symbol_support == Some(true)),
        }
    }
}

pub fn of_server() -> InitializeResult {
    // Each change brings the whole text, so a lost one does no lasting harm.
    let change = Some(TextDocumentSyncKind::FULL);
    let sync = TextDocumentSyncOptions { open_close: Some(true), change, ..Default::default() };
    let code_action_kinds = Some(vec![signature::KIND]);
    let actions = CodeActionOptions { code_action_kinds, ..Default::default() };
    let version = Some(env!("CARGO_PKG_VERSION").to_owned());
    InitializeResult {
        server_info: Some(ServerInfo { name: "tyfam".to_owned(), version }),
        capabilities: ServerCapabilities {
            position_encoding: Some(PositionEncodingKind::UTF16),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            definition_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(actions.into()),
            ..Default::default()
        },
    }
}
