//! The resolved tree, which is what inference reads.
//!
//! Every name is the id of its one binder, operators are applications, and declarations come in
//! dependency order. A part that was reported as wrong is an `Error` node or is left out, so that
//! later phases add no second message. Parentheses leave no node.

mod decl;
mod expr;
mod known;
mod names;
mod ty;

pub use decl::*;
pub use expr::*;
pub use known::*;
pub use names::*;
pub use ty::*;

/// A user's file together with the part of the library that it needs.
pub struct Program<'a> {
    pub names: Names,
    /// The needed declarations of each module of the library, after those of its imports.
    pub builtins: Vec<Module<'a>>,
    pub module: Module<'a>,
}
