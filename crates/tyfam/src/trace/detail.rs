//! What one step did, in words.

use rustc_hash::FxHashSet;
use tyfam_solver::{Rule, Step, TreeNode};
use tyfam_types::{Flags, Predicate, Store, Type};

use super::narrate::Narrator;

impl Narrator<'_> {
    pub(super) fn detail(
        &mut self,
        step: &Step,
        subject: &str,
        change: Option<&(String, String)>,
    ) -> String {
        let id = self.id(step.scope);
        let role = if self.is_about_a_given(step) { "the given " } else { "" };
        match (step.rule, change) {
            (Rule::Unify, Some((var, value))) if self.undoes_flattening(step) => {
                format!("{var} := {value}, from {subject} with the flattening undone")
            }
            (Rule::Unify | Rule::Unflatten | Rule::Release, Some((var, value))) => {
                format!("{var} := {value}")
            }
            (_, Some((from, to))) => format!("{from} becomes {to} in {role}{subject}"),
            (Rule::Derive | Rule::Invert | Rule::FunDep | Rule::Inject, _) => {
                format!("adds {subject}, which needs no proof")
            }
            (Rule::Emit, _) => self.meanwhile(&step.tree),
            (Rule::Enter, _) if id != 0 => self.place(step.scope),
            (Rule::Float, _) => {
                format!("{subject} floats out of #{id}, whose skolems and givens do not bear on it")
            }
            (Rule::Discharge, _) => format!("#{id} is discharged"),
            (Rule::Postpone, _) if step.wanteds.is_empty() => {
                format!("#{id} still holds an unsolved implication")
            }
            (Rule::Postpone, _) => format!("#{id} keeps what it could not solve"),
            (Rule::Untouchable, _) => {
                let (var, givens) = (self.outer_variable(step), self.equalities(step));
                let reason = format!("it is from outside #{id}, which assumes {givens}");
                format!("{var} is untouchable in {subject}: {reason}")
            }
            (Rule::Escape, _) => {
                let (var, skolem) = (self.outer_variable(step), self.escaping_skolem(step));
                format!("{subject} cannot float: {var} is from outside #{id}, which binds {skolem}")
            }
            _ if subject.is_empty() => String::new(),
            _ => format!("on {role}{subject}"),
        }
    }

    fn is_about_a_given(&self, step: &Step) -> bool {
        self.previous.zip(step.subject).is_some_and(|(before, subject)| {
            before.givens.contains(&subject)
                && (before.givens != step.givens || !before.wanteds.contains(&subject))
        })
    }

    fn undoes_flattening(&self, step: &Step) -> bool {
        let is_flattened = |ty| self.store.has(ty, Flags::FLATTEN);
        step.subject.into_iter().flat_map(Predicate::types).any(is_flattened)
            && step.change.is_some_and(|(_, value)| !is_flattened(value))
    }

    /// When inference hands residuals back, what it has instantiated in them since the solver left
    /// them. Without this, their variables would seem to change for no reason.
    fn meanwhile(&mut self, tree: &[TreeNode]) -> String {
        let emitted = tree.iter().flat_map(|node| node.givens.iter().chain(&node.wanteds));
        let unsolved: FxHashSet<Type> = flexibles(self.store, emitted).into_iter().collect();
        let known = tree.iter().filter_map(|node| self.nodes.get(&node.scope));
        let left = known.flat_map(|node| node.givens.iter().chain(self.residuals[&node.scope]));
        let skolems = tree.iter().flat_map(|node| &self.store.scopes[node.scope].skolems);
        let skolems: FxHashSet<Type> = skolems.copied().collect();

        let (mut generalised, mut settled) = (Vec::new(), Vec::new());
        for var in flexibles(self.store, left) {
            if !unsolved.contains(&var) && self.accounted_for.insert(var) {
                let value = self.store.zonk(var);
                let list = if skolems.contains(&value) { &mut generalised } else { &mut settled };
                list.extend(
                    (value != var).then(|| format!("{} := {}", self.ty(var), self.ty(value))),
                );
            }
        }
        let causes = [("generalisation", generalised), ("inference or defaulting", settled)];
        let told = causes.into_iter().filter(|(_, list)| !list.is_empty());
        let told: Vec<_> =
            told.map(|(by, list)| format!("{by} has set {}", list.join(", "))).collect();
        told.join("; ")
    }

    /// A side of the subject that is a flexible variable. Had it been of this level, Unify would
    /// have instantiated it.
    fn outer_variable(&mut self, step: &Step) -> String {
        let mut sides = step.subject.into_iter().flat_map(Predicate::types);
        let var = sides.find(|&side| self.store.as_flex(side).is_some());
        var.map_or_else(|| "a variable".to_owned(), |var| self.ty(var))
    }

    fn escaping_skolem(&mut self, step: &Step) -> String {
        let (store, level) = (&*self.store, self.store.scopes[step.scope].level);
        let is_skolem = |part| store.as_rigid(part).is_some() && store.rigid_level(part) >= level;
        let mut sides = step.subject.into_iter().flat_map(Predicate::types);
        let skolem = sides.find_map(|side| store.find(side, Flags::RIGID, is_skolem));
        skolem.map_or_else(|| "one of its variables".to_owned(), |skolem| self.ty(skolem))
    }

    /// The equalities that the step's implication assumes, or else the givens that imply some.
    fn equalities(&mut self, step: &Step) -> String {
        let givens = self.nodes.get(&step.scope).map_or(&step.givens, |node| &node.givens);
        let equalities: Vec<_> =
            givens.iter().copied().filter(|it| matches!(it, Predicate::Equal(..))).collect();
        self.predicates(if equalities.is_empty() { givens } else { &equalities }).join(", ")
    }
}

/// The flexible variables of `predicates` as they were recorded, solved since or not.
fn flexibles<'p>(store: &Store, predicates: impl Iterator<Item = &'p Predicate>) -> Vec<Type> {
    let mut found = Vec::new();
    for ty in predicates.flat_map(|predicate| predicate.types()) {
        store.for_each(ty, Flags::FLEX, |part| found.extend(store.as_flex(part).map(|_| part)));
    }
    found
}
