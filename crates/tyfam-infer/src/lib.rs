//! From the resolved tree to types: kind inference, declarations, and constraint generation.
//!
//! | module | job |
//! |---|---|
//! | `toplevel` | The order of the passes, and one run of the solver for each declaration |
//! | `kinds` | Types as written become kinded types |
//! | `decl` | Data types, families, classes and instances enter the environment and the theory |
//! | `validity` | The conditions that keep the solver sound and terminating |
//! | `term` | The typing rules of expressions, patterns and bindings |
//! | `emit`, `cause` | Wanteds and implications, and why each exists |
//! | `unify`, `polytype` | Equalities solved on the spot; instantiation and skolemisation |
//! | `defaulting` | Ambiguous numbers |
//! | `clues` | Facts that only messages and coverage read |
//! | `explain` | What the solver leaves becomes error messages |
//! | `coverage` | Warnings about missing, redundant and inaccessible cases |
//! | `environment`, `builtin` | What each name stands for |
//! | `query`, `output` | `?-` queries, and what the caller gets back |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod builtin;
mod cause;
mod checker;
mod clues;
mod coverage;
mod decl;
mod defaulting;
mod emit;
mod environment;
mod explain;
mod interface;
mod kinds;
mod output;
mod polytype;
mod query;
mod term;
mod toplevel;
mod unify;
mod validity;

use tyfam_base::{Interner, limits};
use tyfam_resolve::tree::Program;

pub use interface::{Checked, Derivation, Options, Query, Tracing, TypeName, TypedSpan, Value};

/// Checks `program`, whose symbols are those of `names` and whose source has `bytes`.
pub fn check(program: &Program<'_>, names: Interner, bytes: usize, options: &Options) -> Checked {
    let mut checker = checker::Checker::new(program, names, options);
    let steps = limits::work(bytes, options.fuel);
    checker.store.allow(steps);
    checker.module(&program.module);
    checker.collect_values(&program.module);
    if checker.store.is_exhausted() {
        checker.give_up(steps);
    }
    checker.store.allow(usize::MAX);
    checker.finish()
}
