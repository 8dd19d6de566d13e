//! From the syntax tree to the resolved [`tree`].

pub mod tree;
