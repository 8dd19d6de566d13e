//! One entailment, `givens |- wanteds`, in which every flexible variable is touchable.

use tyfam_types::{Flags, GivenId, Predicate, ScopeId, Status, Wanted};

use crate::simple::Thoroughness;
use crate::{Cycle, Rule, Solver, Strategy};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Proved,
    /// A wanted met a clash of constructors or a family-free occurs check.
    Refuted,
    /// Residual wanteds remain.
    Stuck,
    /// The givens contradict one another.
    Inaccessible,
    /// The fuel ran out, or a strategy was stopped.
    Limit,
}

pub struct Answer {
    pub outcome: Outcome,
    /// Resolved, and with no two alike.
    pub residual: Vec<Predicate>,
    /// When stuck, the loopy given that used up the allowance. When inaccessible, a given at fault.
    pub culprit: Option<GivenId>,
    /// At a limit, the loop that is the reason for it.
    pub cycle: Option<Cycle>,
}

impl Solver<'_> {
    /// Do the givens of `scope` entail `wanteds`? The flexible variables have the scope's level.
    pub fn entail(&mut self, scope: ScopeId, wanteds: Vec<Wanted>, strategy: Strategy) -> Answer {
        let givens = &self.store.scopes[scope].givens;
        self.givens_are_touchable =
            givens.iter().any(|&id| self.store.has(self.store.givens[id].constraint, Flags::FLEX));
        let (outcome, mut residual) = match strategy.policy() {
            None => self.entail_by_default(scope, wanteds),
            Some(policy) => self.entail_by_policy(scope, wanteds, policy),
        };
        let culprit = match outcome {
            Outcome::Inaccessible => self.inert.frame().contradiction,
            _ => self.spent_allowance_on,
        };
        self.leave();
        let mut seen = rustc_hash::FxHashSet::default();
        residual
            .iter_mut()
            .for_each(|predicate| *predicate = predicate.map(|ty| self.store.resolve(ty)));
        residual.retain(|&predicate| seen.insert(predicate));
        let cycle = self.session.cycle.take().filter(|_| outcome == Outcome::Limit);
        Answer { outcome, residual, culprit, cycle }
    }

    pub(crate) fn entail_by_default(
        &mut self,
        scope: ScopeId,
        wanteds: Vec<Wanted>,
    ) -> (Outcome, Vec<Predicate>) {
        self.announce(&wanteds);
        self.enter(scope);
        if self.is_inaccessible() {
            // Repeats the search in the open, for the trace and for the culprit.
            self.unfold_to_contradiction();
            return (Outcome::Inaccessible, Vec::new());
        }
        let mut residual = self.solve_simple(wanteds.clone(), Thoroughness::ToRefute);
        residual.retain(|wanted| wanted.status != Status::Derived);
        let has = |status| residual.iter().any(|wanted| wanted.status == status);
        let outcome = if self.inert.frame().is_inaccessible {
            return (Outcome::Inaccessible, Vec::new());
        } else if residual.is_empty() {
            Outcome::Proved
        } else if has(Status::Refuted) || self.found_refutation {
            Outcome::Refuted
        } else if self.session.starved {
            Outcome::Limit
        } else {
            Outcome::Stuck
        };
        if outcome == Outcome::Stuck && self.spent_allowance_on.is_some() {
            // Even one unfolding makes a wanted hard to recognise.
            residual = wanteds;
            self.drop_proved(&mut residual);
        }
        if outcome != Outcome::Proved {
            self.show_wanteds(Rule::Residual, &residual);
        }
        (outcome, residual.iter().map(|wanted| wanted.predicate).collect())
    }
}
