//! Derivations as data. `narrate` makes them from the solver's record, `detail` puts each step in
//! words, and `text` lays them out.

mod detail;
mod narrate;
mod text;

use crate::Span;

/// The steps that the solver took on one declaration or query.
///
/// A variable has one name throughout. Flexible variables start with `?`, and flattening variables
/// are Greek. `Display` gives the text of `tyfam --trace`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace {
    /// In order.
    pub steps: Vec<Step>,
    /// Whether later steps were left off, because there were too many to read.
    pub is_cut_short: bool,
}

/// One application of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The rule's name, such as `SubstFam` or `Float`. Later versions may add rules.
    pub rule: &'static str,
    /// What the rule does in general, in one sentence.
    pub summary: &'static str,
    /// What it did here, such as `?x := Int`. It is empty if the rule's name says it all.
    pub detail: String,
    /// The [`Implication::id`] of the implication that it happened in.
    pub implication: usize,
    /// The [`Implication::depth`] of that implication.
    pub depth: usize,
    /// The constraint that the rule worked on, as it was before.
    pub subject: Option<String>,
    /// A type that the rule replaced or instantiated, and what it became.
    pub change: Option<(String, String)>,
    /// The givens after the step.
    pub givens: Vec<String>,
    /// The wanteds of that implication after the step.
    pub wanteds: Vec<String>,
    /// For an `Emit` step, what inference handed over. Each implication precedes those inside it.
    pub tree: Vec<Implication>,
}

/// One node of the tree that inference emits: `forall skolems. givens => wanteds`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Implication {
    /// Its number in this trace, counted from 1. The top level and a query are 0.
    pub id: usize,
    /// How many implications of its tree enclose it.
    pub depth: usize,
    /// What gave rise to it, such as a signature or a pattern.
    pub origin: Option<String>,
    /// Where that is.
    pub span: Option<Span>,
    /// Its rigid variables.
    pub skolems: Vec<String>,
    /// What it assumes.
    pub givens: Vec<String>,
    /// What it must prove, besides the implications inside it.
    pub wanteds: Vec<String>,
}
