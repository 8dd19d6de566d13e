//! From the syntax tree to the resolved [`tree`].
//!
//! One walk looks up names, groups operators, removes sugar and records what mentions what.
//!
//! | module | job |
//! |---|---|
//! | `scope` | what each name means at this point, and what to say when it means nothing |
//! | `module` | imports, exports, the built-in modules, and the order of the passes |
//! | `types` | types, and the declarations of data types, families, classes and instances |
//! | `values` | expressions, patterns and blocks of bindings |
//! | `operators` | what chains of expressions, patterns and types have in common |
//! | `components` | strongly connected components, for dependency analysis |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod components;
mod module;
mod operators;
mod resolver;
mod scope;
pub mod tree;
mod types;
mod values;

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner};
use tyfam_syntax::ast;

use crate::module::Extent;

/// Whether to fill in [`tree::Names::references`], which only an editor needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum References {
    Record,
    Skip,
}

/// The text of each built-in module.
pub fn builtin_sources() -> impl Iterator<Item = &'static str> {
    module::Builtin::ALL.into_iter().map(module::Builtin::source)
}

/// Resolves `module` and the built-in modules that it needs. Errors come in source order.
pub fn resolve<'a>(
    module: &ast::Module<'a>,
    arena: &'a Bump,
    symbols: &mut Interner,
    references: References,
) -> (tree::Program<'a>, Vec<Diagnostic>) {
    // An editor offers every name, and so does a spelling suggestion.
    if references == References::Skip {
        let (program, errors) = resolve_with(Extent::Needed, module, arena, symbols, references);
        if errors.iter().all(|error| error.code != Code::Scope) {
            return (program, errors);
        }
    }
    resolve_with(Extent::Whole, module, arena, symbols, references)
}

fn resolve_with<'a>(
    extent: Extent,
    module: &ast::Module<'a>,
    arena: &'a Bump,
    symbols: &mut Interner,
    references: References,
) -> (tree::Program<'a>, Vec<Diagnostic>) {
    let mut resolver = resolver::Resolver::new(arena, symbols, references);
    // A guess, which saves copying the tables of a large file as they grow.
    resolver.values.reserve(8 * module.decls.len());
    resolver.names.values.reserve(8 * module.decls.len());
    let builtins = resolver.builtin_modules(module, extent);
    let module = resolver.module(module);
    let mut diagnostics = resolver.diagnostics;
    diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
    // `A, B :: t` repeats `t` in the syntax tree, and so repeats its mistakes.
    diagnostics.dedup();
    (tree::Program { names: resolver.names, builtins, module }, diagnostics)
}
