//! From text to a syntax tree.
//!
//! | step | module | gives |
//! |---|---|---|
//! | [`decode`] | `decode` | text |
//! | [`unlit`] | `literate` | the code of a literate file |
//! | [`header`] | `header` | the imports, for finding the other files |
//! | lexing | `token`, `lexer` | tokens |
//! | pragmas | `extension` | the extensions that are on, and those that are refused |
//! | layout | `layout`, `keywords`, `adjoin`, `nesting` | the tokens of each declaration, with explicit blocks |
//! | [`parse`] | `grammar.lalrpop`, `build` | the [`ast`], with flat operator chains |
//! | after a mistake | `explain`, `recover` | a message, and the names that were being defined |
//!
//! Name resolution groups the chains later, with [`fixity`].
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod adjoin;
pub mod ast;
mod build;
mod decode;
mod explain;
pub mod extension;
pub mod fixity;
mod header;
mod interactive;
mod keywords;
mod layout;
mod lexer;
mod literate;
mod nesting;
mod parser;
mod recover;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar
);

pub use decode::decode;
pub use header::{Header, header};
pub use interactive::{is_atom, is_unfinished};
pub use lexer::number::natural_value;
pub use literate::unlit;
pub use parser::{parse, parse_expr, parse_from, parse_query, parse_type, parse_under};
