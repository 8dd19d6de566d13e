//! What every phase of tyfam shares: source spans, interned names, typed ids and diagnostics.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod code;
mod common;
mod diagnostic;
mod fix;
mod fixity;
mod id;
mod intrinsic;
pub mod limits;
mod literal;
mod module;
mod overlap;
mod role;
mod span;
mod stack;
mod symbol;
pub mod text;
mod threads;

pub use code::{Code, Severity};
pub use common::Common;
pub use diagnostic::{Diagnostic, Label};
pub use fix::{Anchor, Cases, Fix, Import};
pub use fixity::{Associativity, Fixity};
pub use id::{Id, IdVec};
pub use intrinsic::{Intrinsic, Intrinsics, Spelling};
pub use literal::{LiteralId, Literals, Natural, TypeLiteral};
pub use module::ModuleId;
pub use overlap::Overlap;
pub use role::Role;
pub use span::Span;
pub use stack::deep;
pub use symbol::{Interner, Symbol};
pub use threads::{Threads, is_beside, spawn_beside};
