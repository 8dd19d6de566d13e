//! What the checker found. Types stay in the store, and are printed only when they are asked for.

mod answer;
mod core;
mod definition;
mod diagnostic;
mod index;
#[cfg(feature = "cli")]
mod locals;
#[cfg(feature = "cli")]
mod occurrences;

use std::cell::{RefCell, RefMut};
use std::fmt;
use std::path::Path;
use std::rc::Rc;

use tyfam_base::{Interner, ModuleId};
use tyfam_infer::{Catalogue, Effort};
use tyfam_types::{OpenStore, Store};

pub use self::core::CoreDeclaration;
pub use answer::{Answer, Derivation, Outcome};
pub use definition::{Binding, TypeDefinition, TypeSort};
pub use diagnostic::{Diagnostic, Label};
pub use index::{Reference, Typed};
#[cfg(feature = "cli")]
pub(crate) use {
    locals::{Candidate, Unsigned},
    occurrences::{Binder, Occurrence},
};

use crate::checked::{Checked, CheckedModule};
use crate::core_writer::Core;
use crate::files::Program;
use crate::source::{Origin, Source};
use crate::verdict::Standing;
use crate::{Position, Span};

/// What was found about one file. It stays on the thread that made it.
pub struct Report {
    program: Rc<Shared>,
    /// The position of the file in its program.
    file: usize,
    diagnostics: Vec<Diagnostic>,
}

/// What the reports of one program have in common.
struct Shared {
    source: Source,
    /// Even looking at a type can intern another, or shorten a path of the union-find table.
    store: RefCell<OpenStore>,
    /// Copied out of the store, so that a name can be lent out without borrowing that.
    names: Interner,
    modules: Vec<CheckedModule>,
    catalogue: Catalogue,
    references: Vec<tyfam_resolve::tree::Reference>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    at_prompt: Vec<tyfam_resolve::tree::Spelling>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    survey: tyfam_resolve::Survey,
    effort: Effort,
    core: Option<Core>,
}

/// The files whose diagnostics go with the named `file`: itself, and the unclaimed ones that it imports.
fn claim(program: &Program, file: usize, is_claimed: &mut [bool]) -> Vec<usize> {
    let (mut claimed, mut pending) = (Vec::new(), vec![file]);
    while let Some(file) = pending.pop() {
        claimed.push(file);
        pending.extend(
            program.files[file]
                .imports()
                .filter(|&it| !std::mem::replace(&mut is_claimed[it], true)),
        );
    }
    claimed
}

impl Report {
    /// Each comes with the position of its path among those that were named.
    pub(crate) fn for_each_named(
        program: &Program,
        source: Source,
        checked: Checked,
    ) -> Vec<(usize, Report)> {
        let Checked {
            mut modules,
            catalogue,
            references,
            at_prompt,
            survey,
            effort,
            mut store,
            core,
        } = checked;
        store.zonk_all(modules.iter_mut().flat_map(|it| &mut it.typed_spans).map(|it| &mut it.ty));
        let (names, store) = (store.names.clone(), RefCell::new(store));
        let shared = Rc::new(Shared {
            source,
            store,
            names,
            modules,
            catalogue,
            references,
            at_prompt,
            survey,
            effort,
            core,
        });
        let mut is_claimed = program.is_named();
        let report = |&(at, file): &(usize, usize)| {
            let of_file = |file: usize| {
                let shared = &*shared;
                shared.modules[file].diagnostics.iter().map(move |it| {
                    Diagnostic::new(it.clone(), &shared.source, shared.source.file(file).start)
                })
            };
            let mut diagnostics: Vec<Diagnostic> =
                claim(program, file, &mut is_claimed).into_iter().flat_map(of_file).collect();
            diagnostics.sort_by_key(|it| it.primary.span.start);
            diagnostics.dedup();
            (at, Report { program: shared.clone(), file, diagnostics })
        };
        program.named.iter().map(report).collect()
    }

    pub(crate) fn source(&self) -> &Source {
        &self.program.source
    }

    /// Each name that can be written at the prompt, with its text.
    #[cfg(feature = "cli")]
    pub(crate) fn spellings(
        &self,
    ) -> impl Iterator<Item = (String, tyfam_resolve::tree::Spelling)> {
        let names = &self.program.names;
        self.program.at_prompt.iter().map(|&it| match it.qualifier {
            Some(module) => (format!("{}.{}", names.text(module), names.text(it.name)), it),
            None => (names.text(it.name).to_owned(), it),
        })
    }

    /// Without its qualifier.
    #[cfg(feature = "cli")]
    pub(crate) fn name_of(&self, spelling: tyfam_resolve::tree::Spelling) -> &str {
        self.program.names.text(spelling.name)
    }

    fn module(&self) -> &CheckedModule {
        &self.program.modules[self.file]
    }

    /// The store, as this file sees it.
    pub(crate) fn store(&self) -> RefMut<'_, Store> {
        RefMut::map(self.program.store.borrow_mut(), |store| {
            store.view_from(ModuleId::nth(self.file));
            store.define().star = self.module().star;
            &mut **store
        })
    }

    /// Whether what is declared at `span` is the library's, this file's, or that of an import.
    fn sees(&self, span: tyfam_base::Span) -> bool {
        let owner = || ModuleId::nth(self.source().file_at(span.start as usize));
        span == tyfam_base::Span::NOWHERE || self.store().axioms.visibility.sees(owner())
    }

    /// Whether the program is accepted: neither the file nor any that it imports has an error.
    /// Answers have no bearing on it.
    pub fn is_ok(&self) -> bool {
        self.module().standing == Standing::Accepted
    }

    /// The errors and warnings, by position. Those of imported files come first.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The file's own diagnostics that propose a fix, as the phases have made them.
    #[cfg(feature = "cli")]
    pub(crate) fn with_fixes(&self) -> impl Iterator<Item = &tyfam_base::Diagnostic> {
        self.module().diagnostics.iter().filter(|it| !it.fixes.is_empty())
    }

    /// The text that spans point into: the decoded source with `\n` for every line ending, followed
    /// by any [extra queries](crate::Options::query). After [`check_files`](crate::check_files), it
    /// holds the other files of the program too.
    pub fn text(&self) -> &str {
        self.source().text()
    }

    /// The file's own part of [`Report::text`].
    pub fn span(&self) -> Span {
        self.source().file(self.file)
    }

    /// The file that holds a byte of [`Report::text`], if that came from a file.
    pub fn path(&self, offset: usize) -> Option<&Path> {
        match &self.source().part_at(offset).origin {
            Origin::File(path) => path.as_deref(),
            Origin::Query(_) => None,
        }
    }

    /// The line and column of a byte of [`Report::text`]. An offset past the end means the end.
    pub fn position(&self, offset: usize) -> Position {
        self.source().position(offset)
    }

    /// How many rules the solver applied in all: a measure of work that no machine affects.
    pub fn steps(&self) -> u64 {
        self.program.effort.steps
    }

    /// The steps of inference and of the solver together: types made, parts of types visited and
    /// attempts at constraints. It is for tyfam's own benchmarks, and no part of the API.
    #[doc(hidden)]
    pub fn work(&self) -> u64 {
        self.program.effort.work
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Report").field("diagnostics", &self.diagnostics).finish_non_exhaustive()
    }
}
