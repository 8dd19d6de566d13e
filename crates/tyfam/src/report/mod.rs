//! What the checker found. Types stay in the store, and are printed only when they are asked for.

mod answer;
mod definition;
mod diagnostic;
mod index;

use std::cell::RefCell;
use std::fmt;

use tyfam_base::Interner;
use tyfam_types::{OpenStore, Store};

pub use answer::{Answer, Derivation, Outcome};
pub use definition::{Binding, TypeDefinition, TypeSort};
pub use diagnostic::{Diagnostic, Label};
pub use index::{Reference, Typed};

use crate::Position;
use crate::checked::Checked;
use crate::source::Source;

/// The result of [`check`](crate::check). It stays on the thread that made it.
pub struct Report {
    pub(crate) source: Source,
    diagnostics: Vec<Diagnostic>,
    is_ok: bool,
    /// Even looking at a type can intern another, or shorten a path of the union-find table.
    pub(crate) store: RefCell<Store>,
    /// Copied out of the store, so that a name can be lent out without borrowing that.
    names: Interner,
    found: Checked,
}

impl Report {
    /// A report of nothing but `error`.
    pub(crate) fn failed(source: Source, error: tyfam_base::Diagnostic) -> Report {
        Report::new(
            source,
            OpenStore::new(Interner::default()).close(),
            vec![error],
            Checked::default(),
        )
    }

    pub(crate) fn new(
        source: Source,
        store: Store,
        mut diagnostics: Vec<tyfam_base::Diagnostic>,
        found: Checked,
    ) -> Report {
        diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
        diagnostics.dedup();
        let is_ok = !diagnostics.iter().any(tyfam_base::Diagnostic::is_error);
        let diagnostics = diagnostics.into_iter().map(|it| Diagnostic::new(it, &source)).collect();
        let names = store.names.clone();
        Report { source, diagnostics, is_ok, store: RefCell::new(store), names, found }
    }

    /// Whether the program is accepted: no diagnostic is an error. Answers have no bearing on it.
    pub fn is_ok(&self) -> bool {
        self.is_ok
    }

    /// The errors and warnings, by position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The text that spans point into: the decoded source with `\n` for every line ending, followed
    /// by any [extra queries](crate::Options::query).
    pub fn text(&self) -> &str {
        self.source.text()
    }

    /// The line and column of a byte of [`Report::text`]. An offset past the end means the end.
    pub fn position(&self, offset: usize) -> Position {
        self.source.position(offset)
    }

    /// How many rules the solver applied in all: a measure of work that no machine affects.
    pub fn steps(&self) -> u64 {
        self.found.effort.steps
    }

    /// The steps of inference and of the solver together: types made, parts of types visited and
    /// attempts at constraints. It is for tyfam's own benchmarks, and no part of the API.
    #[doc(hidden)]
    pub fn work(&self) -> u64 {
        self.found.effort.work
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("diagnostics", &self.diagnostics).finish_non_exhaustive()
    }
}
