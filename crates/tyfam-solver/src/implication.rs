//! The loop over the tree of implications, after OutsideIn(X).
//!
//! Each level instantiates only its own flexible variables. An equality on an outer variable floats
//! out to that variable's level, unless it would have to cross a given equality, which makes the
//! variable *untouchable*. So the givens in force never go stale while their scope is entered.

use rustc_hash::FxHashSet;
use tyfam_types::{
    Constraints, Flags, Implication, Level, ScopeId, Status, Store, Type, Wanted, deep,
};

use crate::Rule;
use crate::context::Context;
use crate::entail::{Client, entail};
use crate::evidence::{Equality, Flavour};
use crate::normalise::WANTED_STEPS;
use crate::solve::{enter, leave};
use crate::variables::{has_touchable, is_outer_flexible, is_touchable};

/// Which implications to attempt again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Retry {
    /// Those that wait on a variable that has been instantiated.
    Changed,
    /// All, because the givens around them may have changed.
    All,
}

/// Solves `constraints` under the givens of `scope`, and returns the residual.
pub(crate) fn solve_tree(
    cx: &mut Context<'_>,
    scope: ScopeId,
    constraints: Constraints,
) -> Constraints {
    if constraints.is_empty() {
        return constraints;
    }
    cx.observer.tree(cx.store, scope, &constraints);
    enter(cx, scope);
    let mut residual = solve_level(cx, constraints, Retry::Changed);
    residual.simple.retain(|wanted| wanted.status != Status::Derived);
    leave(cx);
    residual
}

fn solve_level(cx: &mut Context<'_>, constraints: Constraints, mut retry: Retry) -> Constraints {
    let (Constraints { mut simple, mut implications }, level) = (constraints, cx.level());
    loop {
        simple = entail(cx, simple, Client::Inference).wanteds;
        let count = simple.len();
        implications.retain_mut(|implication| {
            if !cx.store.is_exhausted() && (retry == Retry::All || has_news(cx.store, implication))
            {
                deep(|| attempt(cx, implication, retry, &mut simple));
            }
            !implication.wanteds.is_empty()
        });
        // Only what floated out can teach this level anything new.
        if !simple[count..].iter().any(|floated| has_touchable(cx.store, level, floated.predicate))
        {
            return Constraints { simple, implications };
        }
        retry = Retry::Changed;
    }
}

fn has_news(store: &mut Store, implication: &Implication) -> bool {
    let Some(variables) = &implication.waits_on else { return true };
    variables.iter().any(|&var| store.follow(var) != var)
}

/// Solves the wanteds of an implication under its givens, and moves what can float to `outside`.
fn attempt(
    cx: &mut Context<'_>,
    implication: &mut Implication,
    retry: Retry,
    outside: &mut Vec<Wanted>,
) {
    cx.store.spend(WANTED_STEPS);
    let (scope, outer_level) = (implication.scope, cx.level());
    let givens = flexible_givens(cx.store, scope);
    let has_new_givens = match implication.waits_on {
        // Those inside it may have been attempted without them, to generalise a local binding.
        None => !cx.store.scopes[scope].givens.is_empty(),
        Some(_) => !givens.is_empty(),
    };
    let retry = if has_new_givens { Retry::All } else { retry };
    cx.observer.announce(cx.store, &implication.wanteds.simple);
    enter(cx, scope);
    cx.inert.frame().may_change |= !givens.is_empty();
    note_if_consistent(cx, scope);
    implication.has_equalities = cx.inert.frame().has_equalities;

    let mut residual = solve_level(cx, std::mem::take(&mut implication.wanteds), retry);
    cx.observer.announce(cx.store, &residual.simple);
    cx.store.spend(residual.simple.len());
    residual.simple.retain(|wanted| {
        let floats = float(cx, wanted, implication.has_equalities, outer_level);
        outside.extend(floats.then_some(*wanted));
        !floats && wanted.status != Status::Derived
    });
    let rule = if residual.is_empty() { Rule::Discharge } else { Rule::Postpone };
    cx.observer.wanteds(cx.store, rule, &residual.simple);
    if !residual.is_empty() {
        implication.waits_on = Some(outer_flexibles(cx.store, cx.inert.level(), &residual, givens));
    }
    implication.wanteds = residual;
    leave(cx);
}

fn flexible_givens(store: &Store, scope: ScopeId) -> Vec<Type> {
    let givens = store.scopes[scope].givens.iter().map(|&id| store.givens[id].constraint);
    givens.filter(|&given| store.has(given, Flags::FLEX)).collect()
}

/// Saves coverage from entering `scope` again, if its givens can never clash.
fn note_if_consistent(cx: &mut Context<'_>, scope: ScopeId) {
    cx.store.scopes[scope].is_consistent = !(cx.inert.is_inaccessible()
        || cx.inert.frame().may_change
        || cx.inert.has_suspended(Flavour::Given)
        || cx.store.is_exhausted());
}

/// Float: move a residual equality out of an implication that has no bearing on it.
///
/// Its own flexible variables are promoted, and can then no longer become a skolem of this
/// level. So an equality that has any floats only if that lets an outer variable be instantiated.
fn float(cx: &mut Context<'_>, wanted: &Wanted, has_equalities: bool, outer_level: Level) -> bool {
    let Some(Equality { lhs, rhs, .. }) = Equality::from_wanted(wanted) else { return false };
    let (store, level) = (&mut *cx.store, cx.inert.level());
    let has_outer_side =
        is_outer_flexible(store, level, lhs) || is_outer_flexible(store, level, rhs);
    let mut variables = if has_equalities { Vec::new() } else { store.free_variables(&[lhs, rhs]) };
    if has_equalities || variables.iter().any(|&var| store.rigid_level(var) >= level) {
        if has_outer_side {
            let reason = if has_equalities { Rule::Untouchable } else { Rule::Escape };
            cx.observer.note(store, reason, wanted);
        }
        return false;
    }
    variables.retain(|&var| is_touchable(store, level, var));
    if !(variables.is_empty() || has_outer_side) || store.is_exhausted() {
        return false;
    }
    variables.into_iter().for_each(|var| store.promote(var, outer_level));
    cx.observer.replaced(store, Rule::Float, wanted.hole, Vec::new);
    true
}

/// The unsolved variables from outside `level` that `residual` and `types` mention.
fn outer_flexibles(
    store: &mut Store,
    level: Level,
    residual: &Constraints,
    mut types: Vec<Type>,
) -> Vec<Type> {
    types.extend(residual.simple.iter().flat_map(|wanted| wanted.predicate.types()));
    let mut variables = store.free_variables(&types);
    let inner = residual.implications.iter().filter_map(|it| it.waits_on.as_ref());
    variables.extend(inner.flatten());
    store.spend(variables.len());
    let mut seen = FxHashSet::default();
    variables.retain(|&var| is_outer_flexible(store, level, var) && seen.insert(var));
    variables
}
