//! From text to a syntax tree.
//!
//! | step | module | gives |
//! |---|---|---|
//! | [`decode`] | `decode` | text |
//! | lexing | `token`, `lexer` | tokens |
//! | pragmas | `extension` | the extensions that are on, and those that are refused |
//! | layout | `layout`, `keywords`, `nesting` | the tokens of each declaration, with explicit blocks |
//! | [`parse`] | `grammar.lalrpop`, `build` | the [`ast`], with flat operator chains |
//! | after a mistake | `explain`, `recover` | a message, and the names that were being defined |
//!
//! Name resolution groups the chains later, with [`fixity`].
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

pub mod ast;
mod build;
mod decode;
mod explain;
pub mod extension;
pub mod fixity;
mod interactive;
mod keywords;
mod layout;
mod lexer;
mod nesting;
mod parser;
mod recover;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar
);

pub use decode::decode;
pub use interactive::{is_atom, is_unfinished};
pub use parser::{parse, parse_expr, parse_query, parse_type, parse_under};
