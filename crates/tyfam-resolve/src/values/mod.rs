//! Expressions, patterns and blocks of bindings.

mod application;
mod block;
mod clauses;
mod expr;
mod groups;
mod pattern;
mod record;

pub(crate) use block::{Block, Place};
pub(crate) use clauses::{Definition, definitions};
