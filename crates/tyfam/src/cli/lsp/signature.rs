//! The code action that writes down an inferred type.

use lsp_types::{CodeAction, CodeActionKind, CodeActionResponse, Range};
use rustc_hash::FxHashMap;

use super::document::Document;
use super::workspace::Workspace;
use crate::cli::outline::{Item, indentation};
use crate::cli::render::one_line;
use crate::{Binding, Severity};

pub const KIND: CodeActionKind = CodeActionKind::QUICKFIX;

/// Each offer costs a check of the whole document, so a selection gets no more than this.
const MOST_OFFERS: usize = 8;

/// An action for each top-level binding in `range` that has no signature.
pub fn actions(workspace: &Workspace, document: &Document, range: Range) -> CodeActionResponse {
    let (start, end) = (document.offset(range.start), document.offset(range.end));
    let unsigned = document.report.bindings().filter(|it| !it.has_signature());
    let unsigned: FxHashMap<_, _> = unsigned.map(|it| (it.name(), it)).collect();
    let items = document.outline().items;
    let definitions = items.chunk_by(|one, next| one.name == next.name);
    let selected = definitions.filter_map(|clauses| {
        let binding = *unsigned.get(&*clauses[0].name)?;
        let binder = binding.span()?.start;
        let first = clauses.iter().find(|it| it.span.contains(&binder))?;
        let is_selected = first.span.start <= end && start <= clauses.last()?.span.end;
        is_selected.then_some((binding, first))
    });
    let action = |(binding, first): (Binding<'_>, &Item)| {
        let at = first.span.start;
        let text = insertion(workspace, document, at, &binding.signature())?;
        let edit = document.text_edit(&(at..at), &text);
        Some(CodeAction {
            title: format!("Add the signature `{}`", one_line(&binding.signature())),
            kind: Some(KIND),
            edit: Some(workspace.edit([(document.uri.clone(), vec![edit])])),
            ..Default::default()
        })
    };
    selected.take(MOST_OFFERS).filter_map(action).map(Into::into).collect()
}

/// The text to put before the declaration at `offset`, if some way of writing it adds no error.
/// Explicit braces need a `;`, and the type may mention a name that is not imported.
fn insertion(
    workspace: &Workspace,
    document: &Document,
    offset: usize,
    signature: &str,
) -> Option<String> {
    let before = &document.report.text()[..offset];
    let indent = indentation(before, offset);
    let adds_no_error = |text: &String| {
        let changed =
            workspace.check_changed(document, &document.text_with(&(offset..offset), text));
        changed.is_some_and(|it| errors(&it) <= errors(document))
    };
    let on_own_line = before.ends_with(&indent).then(|| format!("{signature}\n{indent}"));
    on_own_line.into_iter().chain([format!("{signature};\n{indent}")]).find(adds_no_error)
}

fn errors(document: &Document) -> usize {
    document.diagnostics().filter(|it| it.code.severity() == Severity::Error).count()
}
