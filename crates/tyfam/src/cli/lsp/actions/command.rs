//! For a client that takes only commands as actions. The command holds the edit, and when the client
//! runs it, the server asks for that edit to be applied.

use lsp_types::{ApplyWorkspaceEditParams, Command, ExecuteCommandParams, TextEdit};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::cli::lsp::document::Document;
use crate::cli::lsp::wire;
use crate::cli::lsp::workspace::Workspace;

pub const COMMAND: &str = "tyfam.fix";

#[derive(Serialize, Deserialize)]
struct Argument {
    /// Its URI, as the client spells that.
    document: String,
    version: Option<i32>,
    title: String,
    edits: Vec<TextEdit>,
}

pub(super) fn new(
    workspace: &Workspace,
    document: &Document,
    title: String,
    edits: Vec<TextEdit>,
) -> Command {
    let (document, version) = (wire::spelling(&document.uri), workspace.version(&document.uri));
    let argument = json!(Argument { document, version, title: title.clone(), edits });
    Command { title, command: COMMAND.to_owned(), arguments: Some(vec![argument]) }
}

/// The edit to ask for, or why there is none.
pub fn execute(
    workspace: &Workspace,
    params: ExecuteCommandParams,
) -> Result<ApplyWorkspaceEditParams, String> {
    let (COMMAND, [argument]) = (&*params.command, &params.arguments[..]) else {
        return Err(format!("the only command is {COMMAND}, with one argument"));
    };
    let Argument { document, version, title, edits } =
        Argument::deserialize(argument).map_err(|it| it.to_string())?;
    let uri = wire::uri(&document);
    if version.is_none() || workspace.version(&uri) != version {
        return Err("the document has changed since this fix was checked".to_owned());
    }
    Ok(ApplyWorkspaceEditParams { label: Some(title), edit: workspace.edit([(uri, edits)]) })
}
