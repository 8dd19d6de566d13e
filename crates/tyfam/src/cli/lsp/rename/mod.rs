//! Renaming. The result is checked, and refused unless every name in it means what it meant.
//!
//! | module | job |
//! |---|---|
//! | `edits` | what each occurrence becomes |
//! | `compare` | what is wrong with the result, if anything |

mod compare;
mod edits;

use lsp_types::{Position, Range, WorkspaceEdit};
use tyfam_resolve::NameSort;
use tyfam_syntax::tokens;

use super::align;
use super::document::Document;
use super::edit::{Edit, apply};
use super::lexeme::{Spelling, WIRED_KINDS, bare, name_at, split_qualifier};
use super::navigation::{Users, is_local};
use super::workspace::Workspace;
use crate::Span;
use crate::report::{Binder, Occurrence};

/// One sentence for the user.
type Refusal = String;

/// The name that a rename at `position` would change.
pub fn prepare(document: &Document, position: Position) -> Result<Range, Refusal> {
    let (_, name) = target(document, position)?;
    Ok(document.range(&name))
}

fn target(document: &Document, position: Position) -> Result<(Binder<'_>, Span), Refusal> {
    let (offset, report) = (document.offset(position), &document.report);
    let written = |it: Occurrence<'_>| bare(report.text(), &it.span, it.binder.name);
    if let Some(found) = document.occurrences_at(offset).into_iter().next() {
        let name = written(found.clone()).filter(|_| !report.is_dots(&found.span));
        return name.map(|it| (found.binder, it)).ok_or("A `..` has no name to change.".to_owned());
    }
    let name = name_at(&document.code(), offset - report.span().start);
    let name = &document.text()[name.ok_or("There is no name here to rename.")?];
    let is_library = |name| {
        WIRED_KINDS.contains(&name)
            || report.members().any(|it| it.span().is_none() && it.name() == name)
            || report.types().any(|it| it.span().is_none() && it.name() == name)
    };
    Err(match is_library(split_qualifier(name).1) {
        true => format!("`{name}` is the library's, so it cannot be renamed."),
        false => format!("`{name}` is no value or type that the program defines."),
    })
}

pub fn rename(
    workspace: &Workspace,
    document: &Document,
    position: Position,
    new: &str,
) -> Result<WorkspaceEdit, Refusal> {
    let (binder, _) = target(document, position)?;
    check_spelling(binder, new)?;
    let users = Users::of(workspace, document, binder);
    let before = users.check(workspace, &[]);
    let gone = || format!("The file that defines `{}` has changed on the disk.", binder.name);
    let program = before.first().ok_or_else(gone)?;
    let occurrences = program.report.occurrences(|_| true);
    let target = users.binder_among(program, &occurrences).ok_or_else(gone)?;
    if !is_local(document, binder) {
        before.iter().try_for_each(|it| check_readable(it, binder.name))?;
    }
    let mut edits = edits::all(&program.report, &occurrences, target, new);
    let origin = |file: &Document| file.report.span().start;
    let indents = before.iter().flat_map(|it| align::blocks(it, origin(it), within(it, &edits)));
    edits.extend(Vec::from_iter(indents));
    edits.sort_by_key(|it| (it.span.start, it.span.end));

    let changed: Vec<_> = before.iter().map(|it| (it, within(it, &edits))).collect();
    let texts: Vec<String> =
        changed.iter().map(|(it, edits)| apply(it.text(), origin(it), edits)).collect();
    let texts: Vec<_> = before.iter().zip(&texts).map(|(it, text)| (it.path(), &**text)).collect();
    let after = users.check(workspace, &texts);
    compare::Renamed { before: &before, after: &after, edits: &edits, target, new }.check()?;

    let files = changed.into_iter().filter(|it| !it.1.is_empty()).map(|(file, edits)| {
        (file.uri.clone(), edits.iter().map(|it| file.text_edit(&it.span, &it.text)).collect())
    });
    Ok(workspace.edit(files))
}

fn check_spelling(binder: Binder<'_>, new: &str) -> Result<(), Refusal> {
    use Spelling::*;
    let lower = "starts with a small letter, or is an operator that does not start with `:`";
    let (noun, allowed, rule): (_, &[Spelling], _) = match binder.sort {
        NameSort::Variable => ("variable", &[Variable, Operator], lower),
        NameSort::Field => ("field", &[Variable, Operator], lower),
        NameSort::Method => ("method", &[Variable, Operator], lower),
        NameSort::TypeVariable => ("type variable", &[Variable], "starts with a small letter"),
        NameSort::Constructor => {
            ("constructor", &[Constructor, ConstructorOperator], "starts with a capital or `:`")
        }
        NameSort::Type | NameSort::Class => (
            "type or class",
            &[Constructor, ConstructorOperator, Operator],
            "starts with a capital, or is an operator",
        ),
    };
    match Spelling::of(new) {
        None => Err(format!("`{new}` is not a name.")),
        Some(spelling) if allowed.contains(&spelling) => Ok(()),
        Some(_) => Err(format!("`{new}` cannot name a {noun}: such a name {rule}.")),
    }
}

/// A declaration that does not parse, or an instance with a wrong head, has mentions that mean
/// nothing yet. They would keep the old name.
fn check_readable(file: &Document, name: &str) -> Result<(), Refusal> {
    let errors: Vec<usize> = file.errors().map(|it| it.primary.span.start).collect();
    if errors.is_empty() {
        return Ok(());
    }
    let (code, own, outline) = (file.code(), file.report.span(), file.outline());
    let known = file.report.occurrences(|it| own.contains(&it.start));
    let is_understood = |at: &usize| {
        let declarations = outline.items.iter().map(|it| &it.span);
        let mut parts = declarations.chain(&outline.imports).chain(&outline.module);
        known.iter().any(|it| it.span.contains(at))
            || parts.any(|it| it.contains(at) && !errors.iter().any(|error| it.contains(error)))
    };
    let mentions = tokens(&code).into_iter().filter(|it| split_qualifier(it.text(&code)).1 == name);
    match mentions.map(|it| own.start + it.span.start as usize).find(|it| !is_understood(it)) {
        Some(at) => Err(format!(
            "An error hides what the `{name}` at {} means. Mend that first.",
            file.place(at)
        )),
        None => Ok(()),
    }
}

/// Those of the sorted `edits` that are in `file`.
fn within<'e>(file: &Document, edits: &'e [Edit]) -> &'e [Edit] {
    let before = |offset| edits.partition_point(|it| it.span.start < offset);
    &edits[before(file.report.span().start)..before(file.report.span().end)]
}
