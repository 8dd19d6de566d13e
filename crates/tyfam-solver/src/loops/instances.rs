//! Searches for an instance that never end.
//!
//! A constraint that recurs exactly is solved by a recursive dictionary. So only one that recurs
//! and has grown, as `D [a]` does by `instance D [[a]] => D [a]`, is a loop.

use tyfam_types::{Flags, TyCon, Type, Types};

use super::{Cycle, FIRST_LANDMARK, Pattern};
use crate::Solver;
use crate::evidence::Equality;
use crate::theory::{Form, form};
use crate::top::match_pattern;

/// How many constraints a probe looks at, breadth first.
const PROBE_GOALS: usize = 256;

/// A constraint that a probe has met, and the position of the one that asked for it.
type Goal = (Type, Option<usize>);

impl Solver<'_> {
    /// Whether the search that has reached `constraint` at this `depth` is known not to end.
    pub(crate) fn instance_loops(&mut self, constraint: Type, depth: u16) -> bool {
        let depth = u32::from(depth);
        if depth < FIRST_LANDMARK || !depth.is_power_of_two() {
            return false;
        }
        let due = self.instances.mark(depth, constraint);
        let cycle = self.find_cycle(due, Solver::probe_instances);
        self.stop_at(cycle)
    }

    fn probe_instances(&mut self, pattern: Pattern) -> Option<Cycle> {
        let mut goals: Vec<Goal> = vec![(pattern.goal, None)];
        for at in 0..PROBE_GOALS {
            let goal = self.rewrite(goals.get(at)?.0).ty;
            goals[at].0 = goal;
            if self.has_grown(pattern, goal) {
                return Some(cycle_to(&goals, at));
            }
            let mut premises = self.certain_premises(pattern, goal);
            // An equality may say what a variable of the other premises is.
            premises.sort_by_key(|&it| !matches!(form(self.store, it), Form::Equality(..)));
            goals.extend(premises.into_iter().map(|premise| (premise, Some(at))));
        }
        None
    }

    /// What every instance of `goal` asks for in turn.
    fn certain_premises(&mut self, pattern: Pattern, goal: Type) -> Types {
        match form(self.store, goal) {
            Form::Tuple(components) => self.store.copy(components),
            Form::Class(class, args) if !self.might_be_given(pattern, class, goal) => {
                let selected = self.select_instance(goal, class, args);
                selected.map_or(Types::new(), |(id, bindings)| self.premises(id, &bindings))
            }
            Form::Equality(lhs, rhs) => {
                // A pattern has no flexible variables, so those here are the probe's own.
                let hole = self.store.proofs.hole();
                for piece in self.decompose(Equality::wanted(lhs, rhs, hole)).oriented {
                    self.instantiate(crate::Rule::Unify, piece, piece.lhs, piece.rhs);
                }
                self.session.cache.invalidate();
                Types::new()
            }
            Form::Class(..) | Form::Irreducible => Types::new(),
        }
    }

    fn might_be_given(&mut self, pattern: Pattern, class: TyCon, goal: Type) -> bool {
        self.inert.dictionaries_of(class).any(|given| {
            self.store.has(goal, Flags::FAMILY | Flags::FLEX)
                || match_pattern(self.store, pattern.vars, goal, given.constraint).is_some()
        })
    }

    /// Whether `goal` is the pattern, with some variable inside what has taken its place.
    fn has_grown(&mut self, pattern: Pattern, goal: Type) -> bool {
        let Some(values) = match_pattern(self.store, pattern.vars, pattern.goal, goal) else {
            return false;
        };
        pattern.vars.types().into_iter().zip(values).any(|(var, value)| {
            value.is_some_and(|ty| ty != var && self.store.mentions_outside_families(ty, var))
        })
    }
}

fn cycle_to(goals: &[Goal], mut at: usize) -> Cycle {
    let mut steps = Vec::new();
    while let (premise, Some(parent)) = goals[at] {
        steps.push((goals[parent].0, premise));
        at = parent;
    }
    steps.reverse();
    Cycle { goal: goals[0].0, steps, strict_in: None }
}
