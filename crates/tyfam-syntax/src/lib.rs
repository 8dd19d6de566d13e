//! From text to a syntax tree.
//!
//! | step | module | gives |
//! |---|---|---|
//! | [`decode`] | `decode` | text |
//! | [`unlit`] | `literate` | the code of a literate file |
//! | [`header`] | `header` | the imports, for finding the other files |
//! | pragmas | `extension` | the extensions that are on, and those that are refused |
//! | lexing | `token`, `lexer`, `intern`, `reader` | tokens with their symbols, in batches |
//! | layout | `layout`, `keywords`, `adjoin`, `nesting` | the tokens of each declaration, with explicit blocks |
//! | parsing | `parser`, `grammar.lalrpop`, `build` | the [`ast`] of a batch, with flat operator chains |
//! | after a mistake | `explain`, `recover` | a message, and the names that were being defined |
//! | [`parse`], [`parse_files`] | `files`, `piece`, `fragment` | all of that, on one thread or several |
//!
//! Name resolution groups the chains later, with [`fixity`].
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod adjoin;
pub mod arenas;
pub mod ast;
mod build;
mod decode;
mod explain;
pub mod extension;
mod files;
pub mod fixity;
mod fragment;
mod header;
mod interactive;
mod intern;
mod keywords;
mod layout;
mod lexer;
mod literate;
mod nesting;
mod parser;
mod piece;
mod reader;
mod recover;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all)]
    grammar
);

pub use decode::decode;
pub use files::{Input, count_tokens, parse, parse_files, parse_under};
pub use fragment::{parse_expr, parse_query, parse_type};
pub use header::{Header, header};
pub use interactive::{is_atom, is_unfinished, tokens};
pub use lexer::column_after;
pub use lexer::number::natural_value;
pub use literate::unlit;
pub use piece::ParsedFile;
pub use reader::BATCH_BYTES;
pub use token::{Kind as TokenKind, Token};
