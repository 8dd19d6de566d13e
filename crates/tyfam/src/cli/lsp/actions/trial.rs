//! Applying a fix to a copy of a document, and checking that.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Fix, Severity};

use super::page::Page;
use super::{Offer, edits};
use crate::cli::lsp::document::Document;
use crate::cli::lsp::edit::{Edit, apply, shift};
use crate::cli::lsp::workspace::Workspace;

/// Each is of the whole program, so one request gets no more than this.
const MOST_CHECKS: usize = 32;

/// A diagnostic's code and its offset in the file. Its words may change as types become known.
type Mark = (Code, usize);

pub struct Trials<'t> {
    workspace: &'t Workspace,
    document: &'t Document,
    checks: usize,
}

impl<'t> Trials<'t> {
    pub fn new(workspace: &'t Workspace, document: &'t Document) -> Trials<'t> {
        Trials { workspace, document, checks: 0 }
    }

    /// The first way to write `fix` that removes the diagnostic to be `cured`, and does no harm.
    pub fn offer(&mut self, fix: &Fix, cured: Option<&Diagnostic>) -> Option<Offer> {
        self.offer_in(self.document, fix, cured)
    }

    fn offer_in(&mut self, old: &Document, fix: &Fix, cured: Option<&Diagnostic>) -> Option<Offer> {
        let page = Some(old).filter(|_| self.checks < MOST_CHECKS).map(Page::new)?;
        let place = cured.and_then(|it| page.own(it.primary.span.range()));
        edits::offers(&page, fix, place)?.into_iter().find_map(|Offer { title, edit }| {
            let edits = page.aligned(&edit);
            let new = self.check(old, &edits).filter(|new| is_harmless(old, &edits, new))?;
            let Some(cured) = cured else { return Some(Offer { title, edit }) };
            let mark = (cured.code, shift(offset(old, cured.primary.span.start as usize), &edits));
            if !marks(&new).any(|it| it == mark) {
                return Some(Offer { title, edit });
            }
            // A warning has only the first few missing cases, so it may now have the next.
            let is_same =
                |it: &&Diagnostic| (it.code, offset(&new, it.primary.span.start as usize)) == mark;
            let left = new.report.with_fixes().find(is_same)?;
            let next = match (fix, &left.fixes[0]) {
                (Fix::Cases(these), next @ Fix::Cases(those)) if these.clauses != those.clauses => {
                    next
                }
                _ => return None,
            };
            let rest = self.offer_in(&new, next, Some(left))?;
            Some(Offer { title, edit: edit.then(rest.edit)? })
        })
    }

    fn check(&mut self, old: &Document, edits: &[Edit]) -> Option<Document> {
        self.checks += 1;
        let (path, text) = (old.path(), apply(old.text(), 0, edits));
        let options = self.workspace.options().listing_names();
        (self.checks <= MOST_CHECKS)
            .then(|| self.workspace.check(&[path], &[(path, &text)], &options).pop())?
    }
}

fn offset(document: &Document, in_program: usize) -> usize {
    in_program.saturating_sub(document.report.span().start)
}

fn marks(document: &Document) -> impl Iterator<Item = Mark> {
    document.diagnostics().map(|it| (it.code, offset(document, it.primary.span.start)))
}

/// Whether `edits` have added no error anywhere, and the text of the first has not even a warning.
fn is_harmless(old: &Document, edits: &[Edit], new: &Document) -> bool {
    let known: FxHashSet<Mark> = marks(old).map(|(code, at)| (code, shift(at, edits))).collect();
    let written = edits[0].span.start..edits[0].span.start + edits[0].text.len();
    let is_harm = |mark @ (code, at): Mark| {
        !known.contains(&mark) && (is_error(code) || written.contains(&at))
    };
    !marks(new).any(is_harm) && errors_of_imports(new) <= errors_of_imports(old)
}

fn errors_of_imports(document: &Document) -> usize {
    let all = document.report.diagnostics().iter().filter(|it| is_error(it.code)).count();
    all - marks(document).filter(|it| is_error(it.0)).count()
}

fn is_error(code: Code) -> bool {
    code.severity() == Severity::Error
}
