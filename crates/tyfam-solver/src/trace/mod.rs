//! The observer. Every rule reports to it, and it keeps `givens |- wanteds` as they stand after each.
//!
//! While no trace is being recorded, a report only counts the step.

mod recorder;
mod rule;

use tyfam_types::{Constraints, Predicate, Proof, ScopeId, Status, Store, Type, Wanted};

pub use recorder::{Step, Trace, TreeNode};
pub use rule::Rule;

use crate::evidence::Equality;

/// A constraint, known by its proof.
pub(crate) type Entry = (Proof, Predicate);

pub(crate) enum Event {
    Enter(ScopeId, Vec<Entry>),
    Leave,
    /// These are now the wanteds, though that is no step.
    Announce(Vec<Entry>),
    /// These are now the wanteds.
    Wanteds(Rule, Vec<Entry>),
    /// These are wanted too.
    Add(Rule, Entry),
    /// The rewriter starts on this constraint.
    Focus(Proof),
    /// Inside the constraint in focus, the first type becomes the second.
    Rewrite(Rule, Type, Type),
    /// The rewriter has finished, with this result.
    Rewritten(Proof, Predicate),
    /// A constraint gives way to others.
    Replace(Rule, Proof, Vec<Entry>),
    /// A variable is instantiated with a type, which solves this wanted if there is one.
    Instantiate(Rule, Option<Proof>, Type, Type),
    /// Something is decided that leaves the constraints as they are.
    Note(Rule, Predicate),
}

#[derive(Default)]
pub(crate) struct Observer {
    pub trace: Option<Trace>,
    steps: u64,
}

impl Observer {
    /// One that records from now on, when `scope` has been entered already.
    pub fn tracing(scope: ScopeId) -> Observer {
        Observer { trace: Some(Trace::inside(scope)), steps: 0 }
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    #[inline]
    pub fn event(&mut self, store: &mut Store, event: impl FnOnce() -> Event) {
        if let Some(trace) = &mut self.trace {
            trace.record(store, event());
        }
    }

    /// `rule` has turned `old` into `new`.
    #[inline]
    pub fn rule(&mut self, store: &mut Store, rule: Rule, old: &Equality, new: &[Equality]) {
        let entries = || new.iter().map(|it| (it.proof(), it.predicate())).collect();
        self.replaced(store, rule, old.proof(), entries);
    }

    /// The same, for constraints of any sort.
    #[inline]
    pub fn replaced(
        &mut self,
        store: &mut Store,
        rule: Rule,
        old: Proof,
        new: impl FnOnce() -> Vec<Entry>,
    ) {
        self.steps += 1;
        self.event(store, || Event::Replace(rule, old, new()));
    }

    /// `rule` has replaced one type by another inside the constraint that is being rewritten.
    #[inline(always)]
    pub fn rewrite(
        &mut self,
        store: &mut Store,
        rule: Rule,
        types: impl FnOnce(&mut Store) -> (Type, Type),
    ) {
        self.steps += 1;
        if let Some(trace) = self.trace.as_mut().filter(|trace| !trace.is_cut_short) {
            let (from, to) = types(store);
            trace.record(store, Event::Rewrite(rule, from, to));
        }
    }

    pub fn instantiated(
        &mut self,
        store: &mut Store,
        rule: Rule,
        solved: Option<Proof>,
        var: Type,
        ty: Type,
    ) {
        self.steps += 1;
        self.event(store, || Event::Instantiate(rule, solved, var, ty));
    }

    pub fn note(&mut self, store: &mut Store, rule: Rule, wanted: &Wanted) {
        self.event(store, || Event::Note(rule, wanted.predicate));
    }

    /// OutOfFuel: `wanted`, marked as given up.
    pub fn out_of_fuel(&mut self, store: &mut Store, wanted: Wanted) -> Wanted {
        self.note(store, Rule::OutOfFuel, &wanted);
        Wanted { status: Status::OutOfFuel, ..wanted }
    }

    /// These are now the wanteds, though that is no step.
    pub fn announce(&mut self, store: &mut Store, wanteds: &[Wanted]) {
        self.event(store, || Event::Announce(entries(wanteds)));
    }

    /// `rule` has left these as the wanteds.
    pub fn wanteds<'w>(
        &mut self,
        store: &mut Store,
        rule: Rule,
        wanteds: impl IntoIterator<Item = &'w Wanted>,
    ) {
        self.event(store, || Event::Wanteds(rule, entries(wanteds)));
    }

    pub fn tree(&mut self, store: &mut Store, scope: ScopeId, constraints: &Constraints) {
        if let Some(trace) = &mut self.trace {
            trace.record_tree(store, scope, constraints);
        }
    }
}

fn entries<'w>(wanteds: impl IntoIterator<Item = &'w Wanted>) -> Vec<Entry> {
    wanteds.into_iter().map(|wanted| (wanted.hole, wanted.predicate)).collect()
}
