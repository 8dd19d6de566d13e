//! What every phase of tyfam shares: source spans, interned names, typed ids and diagnostics.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod code;
mod diagnostic;
mod fixity;
mod id;
pub mod limits;
mod span;
mod symbol;

pub use code::{Code, Severity};
pub use diagnostic::{Diagnostic, Label};
pub use fixity::{Associativity, Fixity};
pub use id::{Id, IdVec};
pub use span::Span;
pub use symbol::{Interner, Symbol};

/// Runs `f`, on a new stack segment if this one is nearly full.
///
/// Nesting comes from the input, so every function that recurses on it goes through here.
#[inline(always)]
pub fn deep<R>(f: impl FnOnce() -> R) -> R {
    const RED_ZONE: usize = 128 << 10;
    const SEGMENT: usize = 16 << 20;
    stacker::maybe_grow(RED_ZONE, SEGMENT, f)
}
