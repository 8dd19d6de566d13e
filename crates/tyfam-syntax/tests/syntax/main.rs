//! Tests of the whole path from bytes to tree.

mod batches;
mod decoding;
mod errors;
mod fixity;
mod limits;
mod outline;
mod trees;

use bumpalo::Bump;
use tyfam_base::{Diagnostic, Interner};

/// Small programs, with a line of `====` between them.
const ACCEPTED: &str = include_str!("accepted.txt");
const REJECTED: &str = include_str!("rejected.txt");

fn programs(file: &str) -> impl Iterator<Item = &str> {
    file.split("====").map(|program| program.trim_start_matches(['\r', '\n']))
}

fn errors(text: &str) -> Vec<Diagnostic> {
    tyfam_syntax::parse(text, &Bump::new(), &mut Interner::default()).1
}
