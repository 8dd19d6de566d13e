//! The loop over the tree of implications, after OutsideIn(X).
//!
//! Each level instantiates only its own flexible variables. An equality on an outer variable floats
//! out to that variable's level, unless it would have to cross a given equality, which makes the
//! variable *untouchable*. So the givens in force never go stale while their scope is entered.

use rustc_hash::FxHashSet;
use tyfam_types::{
    Constraints, Flags, Implication, Level, Predicate, ScopeId, Status, Type, Wanted, deep,
};

use crate::simple::{Thoroughness, WANTED_STEPS};
use crate::trace::Event;
use crate::{Rule, Solver};

/// Which implications to attempt again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Retry {
    /// Those that wait on a variable that has been instantiated.
    Changed,
    /// All, because the givens around them may have changed.
    All,
}

impl Solver<'_> {
    /// Solves `constraints` under the givens of `scope`, and returns the residual.
    pub fn solve(&mut self, scope: ScopeId, constraints: Constraints) -> Constraints {
        if constraints.is_empty() {
            return constraints;
        }
        self.show_tree(scope, &constraints);
        self.enter(scope);
        let mut residual = self.solve_level(constraints, Retry::Changed);
        residual.simple.retain(|wanted| wanted.status != Status::Derived);
        self.leave();
        residual
    }

    fn solve_level(&mut self, constraints: Constraints, mut retry: Retry) -> Constraints {
        let Constraints { mut simple, mut implications } = constraints;
        loop {
            simple = self.solve_simple(simple, Thoroughness::ToInstantiate);
            let count = simple.len();
            implications.retain_mut(|implication| {
                if !self.store.is_exhausted()
                    && (retry == Retry::All || self.has_news_for(implication))
                {
                    deep(|| self.attempt(implication, retry, &mut simple));
                }
                !implication.wanteds.is_empty()
            });
            // Only what floated out can teach this level anything new.
            if !(count..simple.len()).any(|at| self.has_own_flexible(simple[at].predicate)) {
                return Constraints { simple, implications };
            }
            retry = Retry::Changed;
        }
    }

    fn has_news_for(&mut self, implication: &Implication) -> bool {
        let Some(variables) = &implication.waits_on else { return true };
        variables.iter().any(|&var| self.store.follow(var) != var)
    }

    /// Solves the wanteds of an implication under its givens, and moves what can float to `outside`.
    fn attempt(&mut self, implication: &mut Implication, retry: Retry, outside: &mut Vec<Wanted>) {
        self.store.spend(WANTED_STEPS);
        let scope = implication.scope;
        let givens = self.flexible_givens(scope);
        let has_new_givens = match implication.waits_on {
            // Those inside it may have been attempted without them, to generalise a local binding.
            None => !self.store.scopes[scope].givens.is_empty(),
            Some(_) => !givens.is_empty(),
        };
        let retry = if has_new_givens { Retry::All } else { retry };
        let outer_level = self.level;
        self.announce(&implication.wanteds.simple);
        self.enter(scope);
        self.inert.frame().may_change |= !givens.is_empty();
        self.note_if_consistent();
        implication.has_equalities = self.inert.frame().has_equalities;
        let mut residual = self.solve_level(std::mem::take(&mut implication.wanteds), retry);
        self.announce(&residual.simple);
        self.store.spend(residual.simple.len());
        residual.simple.retain(|wanted| {
            let floats = self.float(wanted, implication.has_equalities, outer_level);
            outside.extend(floats.then_some(*wanted));
            !floats && wanted.status != Status::Derived
        });
        let rule = if residual.is_empty() { Rule::Discharge } else { Rule::Postpone };
        self.show_wanteds(rule, &residual.simple);
        if !residual.is_empty() {
            implication.waits_on = Some(self.outer_flexibles(&residual, givens));
        }
        implication.wanteds = residual;
        self.leave();
    }

    fn flexible_givens(&self, scope: ScopeId) -> Vec<Type> {
        let givens =
            self.store.scopes[scope].givens.iter().map(|&id| self.store.givens[id].constraint);
        givens.filter(|&given| self.store.has(given, Flags::FLEX)).collect()
    }

    /// Float: move a residual equality out of an implication that has no bearing on it.
    ///
    /// Its own flexible variables are promoted, and can then no longer become a skolem of this
    /// level. So an equality that has any floats only if that lets an outer variable be instantiated.
    fn float(&mut self, wanted: &Wanted, has_equalities: bool, outer_level: Level) -> bool {
        let (Predicate::Equal(lhs, rhs), Status::Open | Status::Derived) =
            (wanted.predicate, wanted.status)
        else {
            return false;
        };
        let has_outer_side = self.is_outer_flexible(lhs) || self.is_outer_flexible(rhs);
        if has_equalities {
            if has_outer_side {
                self.observe(|| Event::Note(Rule::Untouchable, Some(wanted.predicate)));
            }
            return false;
        }
        let variables = self.store.free_variables(&[lhs, rhs]);
        if variables.iter().any(|&var| self.store.rigid_level(var) >= self.level) {
            if has_outer_side {
                self.observe(|| Event::Note(Rule::Escape, Some(wanted.predicate)));
            }
            return false;
        }
        let own: Vec<Type> =
            variables.into_iter().filter(|&var| self.is_own_flexible(var)).collect();
        if !own.is_empty() && !has_outer_side {
            return false;
        }
        own.into_iter().for_each(|var| self.store.promote(var, outer_level));
        self.report_entries(Rule::Float, wanted.hole, Vec::new);
        true
    }

    /// The unsolved variables from outside this level that `residual` and `givens` mention.
    fn outer_flexibles(&mut self, residual: &Constraints, mut types: Vec<Type>) -> Vec<Type> {
        types.extend(residual.simple.iter().flat_map(|wanted| wanted.predicate.types()));
        let mut variables = self.store.free_variables(&types);
        let inner = residual.implications.iter().filter_map(|it| it.waits_on.as_ref());
        variables.extend(inner.flatten());
        self.store.spend(variables.len());
        let mut seen = FxHashSet::default();
        variables.retain(|&var| self.is_outer_flexible(var) && seen.insert(var));
        variables
    }
}
