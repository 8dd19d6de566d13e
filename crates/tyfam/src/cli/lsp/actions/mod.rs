//! Quick fixes. The checker proposes each as a [`Fix`], and it is offered only if it checks.
//!
//! | module | job |
//! |---|---|
//! | `inferred` | the one proposal that comes with no diagnostic: an inferred signature |
//! | `page`, `edits`, `imports` | the ways to write a fix into a file, to suit its layout |
//! | `siblings` | the user's modules that define a name |
//! | `trial` | checking a copy |
//! | `command` | what a client gets that takes no edit in an action |

mod command;
mod edits;
mod imports;
mod inferred;
mod page;
mod siblings;
mod trial;

use lsp_types::{CodeAction, CodeActionKind, CodeActionOrCommand, CodeActionParams};
use tyfam_base::{Diagnostic, Fix};

pub use self::command::{COMMAND, execute};
use self::page::Page;
use self::trial::Trials;
use super::diagnostics;
use super::document::Document;
use super::edit::Edit;
use super::workspace::Workspace;
use crate::Span;

pub const KIND: CodeActionKind = CodeActionKind::QUICKFIX;

/// One way to write a fix.
struct Offer {
    title: String,
    edit: Edit,
}

pub fn actions(
    workspace: &Workspace,
    params: CodeActionParams,
) -> Option<Vec<CodeActionOrCommand>> {
    let (client, document) = (&workspace.client, workspace.document(&params.text_document.uri)?);
    // The empty kind is the root of them all.
    let is_wanted = |it: &CodeActionKind| *it == KIND || *it == CodeActionKind::EMPTY;
    if params.context.only.is_some_and(|it| !it.iter().any(is_wanted))
        || !(client.has_action_literals || client.can_apply_edits)
    {
        return None;
    }
    let selection = document.offset(params.range.start)..document.offset(params.range.end);
    let mut proposals = Vec::new();
    for diagnostic in selected(document, &selection) {
        let fixes =
            diagnostic.fixes.iter().flat_map(|it| siblings::expand(workspace, document, it));
        proposals.extend(fixes.map(|fix| (fix, Some(diagnostic))));
    }
    proposals.extend(inferred::signatures(document, &selection).into_iter().map(|it| (it, None)));

    let (mut trials, mut actions) = (Trials::new(workspace, document), Vec::new());
    let mut offered: Vec<&Fix> = Vec::new();
    for (fix, cured) in &proposals {
        // One import may cure several errors, but two holes are filled apart.
        if (matches!(fix, Fix::Fill(_)) || !offered.contains(&fix))
            && let Some(offer) = trials.offer(fix, *cured)
        {
            offered.push(fix);
            actions.push(action(workspace, document, offer, *cured));
        }
    }
    Some(actions)
}

/// The diagnostics with a fix that `selection` touches, or failing that those that start on its line.
fn selected<'d>(document: &'d Document, selection: &Span) -> Vec<&'d Diagnostic> {
    let (report, mut all) = (&document.report, Vec::from_iter(document.report.with_fixes()));
    all.sort_by_key(|it| it.primary.span);
    let touches = |it: &&Diagnostic| {
        let span = it.primary.span.range();
        span.start <= selection.end && selection.start <= span.end
    };
    let line = |offset| report.source().line_index(offset);
    match all.iter().any(touches) {
        true => all.retain(touches),
        false => all.retain(|it| line(it.primary.span.start as usize) == line(selection.start)),
    }
    all
}

fn action(
    workspace: &Workspace,
    document: &Document,
    Offer { title, edit }: Offer,
    cured: Option<&Diagnostic>,
) -> CodeActionOrCommand {
    let start = document.report.span().start;
    let for_client =
        |Edit { span, text }| document.text_edit(&(start + span.start..start + span.end), &text);
    let edits = Page::new(document).aligned(&edit).into_iter().map(for_client).collect();
    if !workspace.client.has_action_literals {
        return command::new(workspace, document, title, edits).into();
    }
    let convert = |it: &Diagnostic| {
        let it = crate::Diagnostic::new(it.clone(), document.report.source(), start);
        vec![diagnostics::one(document, &it, &workspace.client)]
    };
    CodeActionOrCommand::CodeAction(CodeAction {
        title,
        kind: Some(KIND),
        diagnostics: cured.map(convert),
        edit: Some(workspace.edit([(document.uri.clone(), edits)])),
        ..Default::default()
    })
}
