//! What the two sides tell each other in `initialize`.

use lsp_types::{
    CodeActionOptions, CompletionItemKind, CompletionOptions, ExecuteCommandOptions,
    InitializeResult, MarkupKind, OneOf, PositionEncodingKind, RenameOptions, ServerCapabilities,
    ServerInfo, SymbolKind, TextDocumentSyncKind, TextDocumentSyncOptions,
    WorkspaceFoldersServerCapabilities, WorkspaceServerCapabilities,
};
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::actions;

/// What the client takes.
#[derive(Default)]
pub struct Client {
    /// Whether it would rather have Markdown than plain text in a hover.
    pub prefers_markdown: bool,
    /// Whether it takes document symbols as a tree.
    pub has_hierarchy: bool,
    /// Without a list, it knows the kinds of the protocol's first version.
    pub symbol_kinds: Option<Vec<SymbolKind>>,
    /// The kinds that it knows beside those of the first version.
    pub completion_kinds: Vec<CompletionItemKind>,
    pub can_prepare_rename: bool,
    /// Whether it can be told that the hints of a document are out of date.
    pub can_refresh_hints: bool,
    /// Whether it takes a `CodeAction`, and not just a `Command`.
    pub has_action_literals: bool,
    /// Whether it can be asked to apply an edit.
    pub can_apply_edits: bool,
    pub has_related_information: bool,
    /// Whether it takes edits that name the version of their document.
    pub has_document_changes: bool,
    /// Whether it can be asked to watch files.
    pub can_watch: bool,
}

impl Client {
    /// Reads each part of `InitializeParams` by itself, so that a flaw elsewhere stops nothing.
    pub fn new(params: &Value) -> Client {
        let document = &params["capabilities"]["textDocument"];
        let workspace = &params["capabilities"]["workspace"];
        let symbols = &document["documentSymbol"];
        let formats = list::<MarkupKind>(&document["hover"]["contentFormat"]).unwrap_or_default();
        Client {
            prefers_markdown: formats.first() == Some(&MarkupKind::Markdown),
            has_hierarchy: symbols["hierarchicalDocumentSymbolSupport"] == true,
            symbol_kinds: list(&symbols["symbolKind"]["valueSet"]),
            completion_kinds: list(&document["completion"]["completionItemKind"]["valueSet"])
                .unwrap_or_default(),
            can_prepare_rename: document["rename"]["prepareSupport"] == true,
            can_refresh_hints: workspace["inlayHint"]["refreshSupport"] == true,
            has_action_literals: document["codeAction"]["codeActionLiteralSupport"].is_object(),
            can_apply_edits: workspace["applyEdit"] == true,
            has_related_information: document["publishDiagnostics"]["relatedInformation"] == true,
            has_document_changes: workspace["workspaceEdit"]["documentChanges"] == true,
            can_watch: workspace["didChangeWatchedFiles"]["dynamicRegistration"] == true,
        }
    }
}

/// The items that this server knows.
fn list<T: DeserializeOwned>(value: &Value) -> Option<Vec<T>> {
    Some(value.as_array()?.iter().filter_map(|it| T::deserialize(it).ok()).collect())
}

pub fn of_server(client: &Client) -> InitializeResult {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        // Each change brings the whole text, so a lost one does no lasting harm.
        change: Some(TextDocumentSyncKind::FULL),
        save: Some(true.into()),
        ..Default::default()
    };
    let commands = vec![actions::COMMAND.to_owned()];
    let commands = ExecuteCommandOptions { commands, ..Default::default() };
    let code_action_kinds = Some(vec![actions::KIND]);
    let actions = match client.has_action_literals {
        true => CodeActionOptions { code_action_kinds, ..Default::default() }.into(),
        false => true.into(),
    };
    let rename = match client.can_prepare_rename {
        true => OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: Default::default(),
        }),
        false => OneOf::Left(true),
    };
    let trigger_characters = Some(vec![".".to_owned()]);
    let workspace_folders = Some(WorkspaceFoldersServerCapabilities {
        supported: Some(true),
        change_notifications: Some(OneOf::Left(true)),
    });
    let version = Some(env!("CARGO_PKG_VERSION").to_owned());
    InitializeResult {
        server_info: Some(ServerInfo { name: "tyfam".to_owned(), version }),
        capabilities: ServerCapabilities {
            position_encoding: Some(PositionEncodingKind::UTF16),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            rename_provider: Some(rename),
            completion_provider: Some(CompletionOptions {
                trigger_characters,
                ..Default::default()
            }),
            inlay_hint_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            code_action_provider: Some(actions),
            execute_command_provider: (!client.has_action_literals).then_some(commands),
            workspace: Some(WorkspaceServerCapabilities {
                workspace_folders,
                file_operations: None,
            }),
            ..Default::default()
        },
    }
}
