//! Reductions that never end.

use rustc_hash::FxHashMap;
use tyfam_types::{EquationId, Flags, TyCon, Type, Types, View, deep};

use super::{Cycle, Pattern, unknown_like};
use crate::Solver;
use crate::theory::possible_equations;
use crate::top::select::select_for;
use crate::top::{Bindable, Unifier, match_pattern};

/// How many parts of types a probe may reduce. A loop that people write comes round far sooner.
const PROBE_STEPS: usize = 256;

impl Solver<'_> {
    /// Whether the reduction of `family args`, which is deep inside others, is known not to end.
    pub(crate) fn reduction_loops(&mut self, family: TyCon, args: &[Type]) -> bool {
        let depth = self.reduction_depth;
        if depth.is_power_of_two() {
            let due = self.reductions.mark(depth, self.store.family(family, args));
            let cycle = self.find_cycle(due, Probe::run);
            return self.stop_at(cycle);
        }
        let is_same = |&goal: &Type| matches!(self.store.view(goal), View::Family(other, others) if other == family && self.store[others] == *args);
        let Some(goal) = self.reductions.above(depth).filter(is_same) else { return false };
        let cycle = self.find_cycle(vec![goal], Probe::run);
        self.stop_at(cycle.or(Some(Cycle { goal, steps: Vec::new(), strict_in: None })))
    }
}

/// Why a probe ends before it has a normal form.
enum Halt {
    Recurs,
    /// It is out of steps, or what happens next depends on the pattern's variables.
    Unsure,
}

/// Reduces a pattern, making only calls that every instance of it would make.
struct Probe<'p, 's> {
    solver: &'p mut Solver<'s>,
    pattern: Pattern,
    /// Its steps are the reductions that wait for the current one.
    cycle: Cycle,
    /// A variable for each application that is stuck, since an instance of it might not be.
    results: FxHashMap<Type, Type>,
    steps_left: usize,
}

impl Probe<'_, '_> {
    fn run(solver: &mut Solver<'_>, pattern: Pattern) -> Option<Cycle> {
        let cycle = Cycle { goal: pattern.goal, steps: Vec::new(), strict_in: None };
        let results = FxHashMap::default();
        let mut probe = Probe { solver, pattern, cycle, results, steps_left: PROBE_STEPS };
        matches!(probe.reduce(pattern.goal), Err(Halt::Recurs)).then_some(probe.cycle)
    }

    fn reduce(&mut self, ty: Type) -> Result<Type, Halt> {
        if !self.solver.store.has(ty, Flags::FAMILY) {
            return Ok(ty);
        }
        self.steps_left = self.steps_left.checked_sub(1).ok_or(Halt::Unsure)?;
        let View::Family(family, _) = self.solver.store.view(ty) else {
            return self.reduce_parts(ty);
        };
        let may_be_lazy = self.solver.store.may_drop_family(ty);
        if may_be_lazy && self.might_apply_early(family, ty) {
            let found = select_for(self.solver.store, ty).ok_or(Halt::Unsure)?;
            return self.top(ty, found);
        }
        let call = self.reduce_parts(ty).inspect_err(|_| {
            self.cycle.strict_in = self.cycle.strict_in.or(may_be_lazy.then_some(family));
        })?;
        match select_for(self.solver.store, call) {
            Some(found) => self.top(call, found),
            None => Ok(*self
                .results
                .entry(call)
                .or_insert_with(|| unknown_like(self.solver.store, call))),
        }
    }

    fn reduce_parts(&mut self, ty: Type) -> Result<Type, Halt> {
        let parts = self.solver.store.copy(self.solver.store.children(ty));
        let parts = parts.into_iter().map(|part| deep(|| self.reduce(part)));
        let parts: Types = parts.collect::<Result<_, _>>()?;
        Ok(self.solver.store.with_children(ty, &parts))
    }

    /// Whether an equation could match an instance of `application` before its arguments are reduced.
    fn might_apply_early(&mut self, family: TyCon, application: Type) -> bool {
        let args = self.solver.store.copy(self.solver.store.children(application));
        possible_equations(self.solver.store, family, &args).any(|equation| {
            let store = &mut *self.solver.store;
            let patterns = store.copy(store.children(store.theory.equations[equation].lhs));
            Unifier::new(Bindable::Variables).unify_all(store, &patterns, &args)
        })
    }

    fn top(&mut self, call: Type, (id, bindings): (EquationId, Types)) -> Result<Type, Halt> {
        let (store, Pattern { vars, goal }) = (&mut *self.solver.store, self.pattern);
        if !self.cycle.steps.is_empty() && match_pattern(store, vars, goal, call).is_some() {
            return Err(Halt::Recurs);
        }
        let equation = store.theory.equations[id];
        let rhs = store.substitute(&equation.vars.types(), &bindings, equation.rhs);
        self.cycle.steps.push((call, rhs));
        let result = deep(|| self.reduce(rhs))?;
        self.cycle.steps.pop();
        Ok(result)
    }
}
