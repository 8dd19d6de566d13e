//! Reductions that never end.

use rustc_hash::FxHashMap;
use tyfam_types::{Flags, Store, TyCon, Type, Types, View, deep};

use super::{Cycle, Pattern, attempts, unknown_like};
use crate::declared::possible_equations;
use crate::top::{Bindable, Match, Unifier, match_pattern, select_for};

/// How many parts of types a probe may reduce. A loop that people write comes round far sooner.
const PROBE_STEPS: usize = 256;

/// The first cycle that a probe finds from a generalisation of one of `goals`, cut no deeper
/// than `deepest`.
pub(super) fn find_cycle(store: &mut Store, goals: Vec<Type>, deepest: u32) -> Option<Cycle> {
    attempts(goals).filter(|&(_, cut)| cut <= deepest).find_map(|(goal, cut)| {
        let pattern = Pattern::new(store, goal, cut);
        Probe::run(store, pattern)
    })
}

/// Why a probe ends before it has a normal form.
enum Halt {
    Recurs,
    /// It is out of steps, or what happens next depends on the pattern's variables.
    Unsure,
}

/// Reduces a pattern, making only calls that every instance of it would make.
struct Probe<'s> {
    store: &'s mut Store,
    pattern: Pattern,
    /// Its steps are the reductions that wait for the current one.
    cycle: Cycle,
    /// A variable for each application that is stuck, since an instance of it might not be.
    results: FxHashMap<Type, Type>,
    steps_left: usize,
}

impl Probe<'_> {
    fn run(store: &mut Store, pattern: Pattern) -> Option<Cycle> {
        let cycle = Cycle { goal: pattern.goal, steps: Vec::new(), strict_in: None };
        let results = FxHashMap::default();
        let mut probe = Probe { store, pattern, cycle, results, steps_left: PROBE_STEPS };
        matches!(probe.reduce(pattern.goal), Err(Halt::Recurs)).then_some(probe.cycle)
    }

    fn reduce(&mut self, ty: Type) -> Result<Type, Halt> {
        if !self.store.has(ty, Flags::FAMILY) {
            return Ok(ty);
        }
        self.steps_left = self.steps_left.checked_sub(1).ok_or(Halt::Unsure)?;
        let View::Family(family, _) = self.store.view(ty) else {
            return self.reduce_parts(ty);
        };
        let may_be_lazy = self.store.may_drop_family(ty);
        if may_be_lazy && self.might_apply_early(family, ty) {
            let found = select_for(self.store, ty).ok_or(Halt::Unsure)?;
            return self.top(ty, found);
        }
        let call = self.reduce_parts(ty).inspect_err(|_| {
            self.cycle.strict_in = self.cycle.strict_in.or(may_be_lazy.then_some(family));
        })?;
        match select_for(self.store, call) {
            Some(found) => self.top(call, found),
            None => Ok(*self.results.entry(call).or_insert_with(|| unknown_like(self.store, call))),
        }
    }

    fn reduce_parts(&mut self, ty: Type) -> Result<Type, Halt> {
        let parts = self.store.copy(self.store.children(ty));
        let parts = parts.into_iter().map(|part| deep(|| self.reduce(part)));
        let parts: Types = parts.collect::<Result<_, _>>()?;
        Ok(self.store.with_children(ty, &parts))
    }

    /// Whether an equation could match an instance of `application` before its arguments are reduced.
    fn might_apply_early(&mut self, family: TyCon, application: Type) -> bool {
        let args = self.store.copy(self.store.children(application));
        possible_equations(self.store, family, &args).any(|equation| {
            let store = &mut *self.store;
            let patterns = store.copy(store.children(store.axioms.equations[equation].lhs));
            Unifier::new(Bindable::Variables).unify_all(store, &patterns, &args)
        })
    }

    fn top(&mut self, call: Type, found: Match) -> Result<Type, Halt> {
        let (store, Pattern { vars, goal }) = (&mut *self.store, self.pattern);
        if !self.cycle.steps.is_empty() && match_pattern(store, vars, goal, call).is_some() {
            return Err(Halt::Recurs);
        }
        let rhs = found.right_side(store);
        self.cycle.steps.push((call, rhs));
        let result = deep(|| self.reduce(rhs))?;
        self.cycle.steps.pop();
        Ok(result)
    }
}
