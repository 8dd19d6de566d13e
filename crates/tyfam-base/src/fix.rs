//! Cures that a phase can propose along with a diagnostic. They say what to write and not how to lay
//! it out, and nobody has checked them.

use crate::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fix {
    /// Clauses to put after those of a match.
    Cases(Cases),
    Import(Import),
    /// Any module of the user's that exports this name would do.
    ImportOfOwn {
        qualifier: Option<String>,
        name: String,
    },
    /// A word for a `LANGUAGE` pragma.
    Extension(String),
    /// A pragma such as `OVERLAPPING`, for the instance at this place.
    Overlap {
        instance: Span,
        pragma: &'static str,
    },
    /// `f :: t`, to stand before the definition.
    Signature {
        definition: Span,
        text: String,
    },
    /// A name to put in place of a hole, in prefix form.
    Fill(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cases {
    pub after: Anchor,
    /// Each is whole, as `Nothing -> undefined` is.
    pub clauses: Vec<String>,
}

/// What new clauses come after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    LastClause(Span),
    /// A whole `case` or `\case` that has none.
    EmptyCase(Span),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Import {
    pub module: String,
    /// What the use has before the name.
    pub qualifier: Option<String>,
    /// The entry of an import list that brings the name in: `sort`, `(<|>)` or `Maybe(..)`.
    pub item: String,
    /// Whether importing all of the module would clash with the Prelude, or undo an import's list.
    pub needs_list: bool,
}
