//! The observer. Every rule reports to it, and it keeps `givens |- wanteds` as they stand after each.
//!
//! While no trace is being recorded, a report only counts the step.

mod recorder;
mod rule;

use tyfam_types::{Constraints, Predicate, Proof, ScopeId, Type, Wanted};

pub use recorder::{Step, Trace, TreeNode};
pub use rule::Rule;

use crate::Solver;
use crate::evidence::Equality;

/// A constraint, known by its proof.
pub(crate) type Entry = (Proof, Predicate);

pub(crate) enum Event {
    Enter(Vec<Entry>),
    Leave,
    /// These are now the wanteds, though that is no step.
    Announce(Vec<Entry>),
    /// These are now the wanteds.
    Wanteds(Rule, Vec<Entry>),
    /// These are wanted too.
    Add(Rule, Vec<Entry>),
    /// The rewriter starts on this constraint.
    Focus(Proof),
    /// Inside the constraint in focus, the first type becomes the second.
    Rewrite(Rule, Type, Type),
    /// The rewriter has finished, with this result.
    Rewritten(Proof, Predicate),
    /// A constraint gives way to others.
    Replace(Rule, Proof, Vec<Entry>),
    /// A wanted is solved by instantiating a variable with a type.
    Instantiate(Rule, Proof, Type, Type),
    /// Something is decided that leaves the constraints as they are.
    Note(Rule, Option<Predicate>),
}

impl Solver<'_> {
    #[inline]
    pub(crate) fn observe(&mut self, event: impl FnOnce() -> Event) {
        if let Some(trace) = &mut self.session.trace {
            trace.record(self.store, self.inert.scope(), event());
        }
    }

    /// Runs `f` off the record, for a question whose working is no part of the derivation.
    pub(crate) fn unobserved<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let (trace, steps) = (self.session.trace.take(), self.session.steps);
        let result = f(self);
        (self.session.trace, self.session.steps) = (trace, steps);
        result
    }

    /// `rule` has turned `old` into `new`.
    #[inline]
    pub(crate) fn report(&mut self, rule: Rule, old: &Equality, new: &[Equality]) {
        self.report_entries(rule, old.proof(), || {
            new.iter().map(|it| (it.proof(), it.predicate())).collect()
        });
    }

    #[inline]
    pub(crate) fn report_entries(
        &mut self,
        rule: Rule,
        old: Proof,
        new: impl FnOnce() -> Vec<Entry>,
    ) {
        self.session.steps += 1;
        self.observe(|| Event::Replace(rule, old, new()));
    }

    /// `rule` has replaced one type by another inside the constraint that is being rewritten.
    #[inline]
    pub(crate) fn report_rewrite(
        &mut self,
        rule: Rule,
        types: impl FnOnce(&mut Self) -> (Type, Type),
    ) {
        self.session.steps += 1;
        if self.session.trace.as_ref().is_some_and(|trace| !trace.is_cut_short) {
            let (from, to) = types(self);
            self.observe(|| Event::Rewrite(rule, from, to));
        }
    }

    pub(crate) fn announce(&mut self, wanteds: &[Wanted]) {
        self.observe(|| Event::Announce(entries(wanteds)));
    }

    pub(crate) fn show_wanteds(&mut self, rule: Rule, wanteds: &[Wanted]) {
        self.observe(|| Event::Wanteds(rule, entries(wanteds)));
    }

    pub(crate) fn show_tree(&mut self, scope: ScopeId, constraints: &Constraints) {
        if let Some(trace) = &mut self.session.trace {
            trace.record_tree(self.store, scope, constraints);
        }
    }
}

fn entries(wanteds: &[Wanted]) -> Vec<Entry> {
    wanteds.iter().map(|wanted| (wanted.hole, wanted.predicate)).collect()
}
