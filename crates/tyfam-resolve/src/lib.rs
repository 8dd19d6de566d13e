//! From the syntax tree to the resolved [`tree`].
//!
//! One walk looks up names, groups operators, removes sugar and records what mentions what. Its
//! state is split by how long it lives:
//!
//! | lives for | type | holds | changed by |
//! |---|---|---|---|
//! | the run | `Binders` | every binder, and what is known of it | whatever declares it |
//! | the run | `Loader` | which declarations of the library have ids | a first mention |
//! | a module, once resolved | `Interface` | its exports | nobody |
//! | a module's bodies | `GlobalScope` | its imports and its own names | nobody, once it is built |
//! | a module | `Log` | its errors | every pass |
//! | a declaration | `Locals`, `TypeUses`, `ValueUses` | variables in scope, and what was mentioned | the walkers |
//!
//! | module | job |
//! |---|---|
//! | `resolver` | the order of the passes, for a user's module and for the library |
//! | `run`, `binders`, `loader` | what every pass may add to |
//! | `module` | the passes: imports, declaring names, bodies, exports |
//! | `scope` | what each name means at this point, and what to say when it means nothing |
//! | `types` | `TypeWalker`: types, and the declarations of data types, families and classes |
//! | `terms` | `TermWalker`: expressions, patterns, blocks of bindings and methods |
//! | `walker`, `operators` | what the two walkers have in common |
//! | `survey` | what an editor needs: every binder, and the names in scope at a cursor |
//! | `components` | strongly connected components, for dependency analysis |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod binders;
mod components;
mod loader;
mod module;
mod operators;
mod resolver;
mod run;
mod scope;
mod survey;
mod terms;
pub mod tree;
mod types;
mod walker;

use bumpalo::Bump;
use tyfam_base::{Diagnostic, Interner};
use tyfam_syntax::ast;

pub use crate::binders::Entity;
pub use crate::module::{Provider, Search};
pub use crate::resolver::{Resolved, Resolver};
pub use crate::scope::in_library;
pub use crate::survey::{Cursor, InScope, NameSort, Survey};

/// Whether to fill in [`tree::Names::references`] and the [`Survey`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum References {
    /// And load everything that the imported modules export, for a prompt.
    Record,
    /// And load no more than is mentioned, which is much faster.
    Survey,
    Skip,
}

/// Whether a program can import `module` from the library.
pub fn is_in_library(module: &str) -> bool {
    tyfam_library::Module::named(module).is_some_and(|it| it.is_public())
}

/// The names of all such modules.
pub fn library_modules() -> impl Iterator<Item = &'static str> {
    tyfam_library::Module::all().filter(|it| it.is_public()).map(|it| it.name())
}

/// Resolves a program of one module, and the part of the library that it needs.
pub fn resolve<'a>(
    module: &ast::Module<'_>,
    arena: &'a Bump,
    symbols: &mut Interner,
    references: References,
) -> (tree::Program<'a>, Vec<Diagnostic>) {
    let mut resolver = Resolver::new(arena, std::mem::take(symbols), references);
    let Resolved { builtins, module, diagnostics } =
        resolver.module(module, false, |_| Provider::NoFile(None));
    let names;
    (names, *symbols) = resolver.finish();
    (tree::Program { names, builtins, module }, diagnostics)
}
