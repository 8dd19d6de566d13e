//! Searches for an instance that never end.
//!
//! A constraint that recurs exactly is solved by a recursive dictionary. So only one that recurs
//! and has grown, as `D [a]` does by `instance D [[a]] => D [a]`, is a loop. So is one that has a new
//! unknown each time, as `D ?b` does by `instance (a ~ [b], D b) => D a`.

use tyfam_types::{Flags, Store, TyCon, Type, Types};

use super::{Cycle, Pattern, attempts};
use crate::Rule;
use crate::class::{premises, select_instance};
use crate::context::Context;
use crate::declared::{Form, form, matches_instance, unifying_instances};
use crate::evidence::Equality;
use crate::finalise::Finaliser;
use crate::normalise::decompose::decompose;
use crate::rewrite::Rewriter;
use crate::top::match_pattern;

/// How many constraints a probe looks at, breadth first. A loop that people write comes round far sooner.
const PROBE_GOALS: usize = 256;

/// A constraint that a probe has met, and the position of the one that asked for it.
type Goal = (Type, Option<usize>);

/// The first cycle that a probe finds from a generalisation of one of `goals`.
pub(super) fn find_cycle(cx: &mut Context<'_>, goals: Vec<Type>) -> Option<Cycle> {
    attempts(goals).find_map(|(goal, cut)| {
        let pattern = Pattern::new(cx.store, goal, cut);
        probe(cx, pattern)
    })
}

fn probe(cx: &mut Context<'_>, pattern: Pattern) -> Option<Cycle> {
    let mut goals: Vec<Goal> = vec![(pattern.goal, None)];
    for at in 0..PROBE_GOALS {
        let goal = Rewriter::new(cx).rewrite(goals.get(at)?.0).ty;
        goals[at].0 = goal;
        if has_grown(cx.store, pattern, goal) {
            return Some(cycle_to(&goals, at));
        }
        let mut premises = certain_premises(cx, pattern, goal);
        // An equality may say what a variable of the other premises is.
        premises.sort_by_key(|&it| !matches!(form(cx.store, it), Form::Equality(..)));
        goals.extend(premises.into_iter().map(|premise| (premise, Some(at))));
    }
    None
}

/// What every instance of `goal` asks for in turn.
fn certain_premises(cx: &mut Context<'_>, pattern: Pattern, goal: Type) -> Types {
    match form(cx.store, goal) {
        Form::Tuple(components) => cx.store.copy(components),
        Form::Class(class, args) if !might_be_given(cx, pattern, class, goal) => {
            let selected = select_instance(cx.store, cx.inert, goal, class, args);
            // An incoherent choice for the goal need not be the choice for its instances.
            let rivals = unifying_instances(cx.store, goal);
            let is_certain =
                rivals.len() <= 1 || rivals.iter().all(|&it| matches_instance(cx.store, it, goal));
            let certain = selected.filter(|_| is_certain);
            certain.map_or(Types::new(), |it| premises(cx.store, it.instance, &it.types))
        }
        Form::Equality(lhs, rhs) => {
            // A pattern has no flexible variables, so those here are the probe's own.
            let equality = Equality::wanted(lhs, rhs, cx.store.proofs.hole());
            for piece in decompose(&mut Rewriter::new(cx), equality).oriented {
                Finaliser::new(cx).instantiate(Rule::Unify, piece, piece.lhs, piece.rhs);
            }
            Types::new()
        }
        Form::Class(..) | Form::BuiltIn(..) | Form::Irreducible => Types::new(),
    }
}

fn might_be_given(cx: &mut Context<'_>, pattern: Pattern, class: TyCon, goal: Type) -> bool {
    cx.inert.dictionaries_of(class).any(|given| {
        cx.store.has(goal, Flags::FAMILY | Flags::FLEX)
            || match_pattern(cx.store, pattern.vars, goal, given.constraint).is_some()
    })
}

/// Whether `goal` is the pattern, with some variable, or a new unknown, inside what has taken its place.
fn has_grown(store: &mut Store, pattern: Pattern, goal: Type) -> bool {
    let Some(values) = match_pattern(store, pattern.vars, pattern.goal, goal) else { return false };
    pattern.vars.types().into_iter().zip(values).any(|(var, value)| {
        value.is_some_and(|ty| {
            let is_new = store.has(ty, Flags::FLEX) && !store.has(ty, Flags::FAMILY);
            is_new || ty != var && store.mentions_outside_families(ty, var)
        })
    })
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
