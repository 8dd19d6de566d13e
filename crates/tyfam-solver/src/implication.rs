//! The loop over the tree of implications, after OutsideIn(X).
//!
//! Each level instantiates only its own flexible variables. An equality on an outer variable floats
//! out to that variable's level, unless it would have to cross a given equality, which makes the
//! variable *untouchable*. So the givens in force never go stale while their scope is entered.

use std::collections::VecDeque;
use std::mem::{swap, take};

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

/// Equalities on their way out, in order. They pass a level that none of them mentions all at once,
/// or what floats from each of a thousand nested matches would be looked at in every one.
struct Floating {
    wanteds: VecDeque<Wanted>,
    /// The deepest level of any of their variables.
    deepest: Level,
}

impl Floating {
    const NONE: Floating = Floating { wanteds: VecDeque::new(), deepest: Level::OUTERMOST };

    fn push(&mut self, wanted: Wanted, deepest: Level) {
        self.wanteds.push_back(wanted);
        self.deepest = self.deepest.max(deepest);
    }

    /// It moves the shorter of the two.
    fn append(&mut self, Floating { mut wanteds, deepest }: Floating) {
        if self.wanteds.len() < wanteds.len() {
            swap(&mut self.wanteds, &mut wanteds);
            wanteds.into_iter().rev().for_each(|it| self.wanteds.push_front(it));
        } else {
            self.wanteds.extend(wanteds);
        }
        self.deepest = self.deepest.max(deepest);
    }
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
    let (mut residual, passing) = solve_level(cx, constraints, Retry::Changed);
    residual.simple.extend(passing.wanteds);
    residual.simple.retain(|wanted| wanted.status != Status::Derived);
    leave(cx);
    residual
}

/// Returns the residual, and what has floated in and is all about outer levels.
fn solve_level(
    cx: &mut Context<'_>,
    constraints: Constraints,
    mut retry: Retry,
) -> (Constraints, Floating) {
    let (Constraints { mut simple, mut implications }, level) = (constraints, cx.level());
    loop {
        simple = entail(cx, simple, Client::Inference).wanteds;
        let mut floated = Floating::NONE;
        implications.retain_mut(|implication| {
            if !cx.store.is_exhausted() && (retry == Retry::All || has_news(cx.store, implication))
            {
                deep(|| attempt(cx, implication, retry, &mut floated));
            }
            !implication.wanteds.is_empty()
        });
        if floated.deepest < level {
            return (Constraints { simple, implications }, floated);
        }
        // Only what floated out can teach this level anything new.
        let is_news = floated.wanteds.iter().any(|it| has_touchable(cx.store, level, it.predicate));
        simple.extend(floated.wanteds);
        if !is_news {
            return (Constraints { simple, implications }, Floating::NONE);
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
    outside: &mut Floating,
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

    let (mut residual, mut passing) = solve_level(cx, take(&mut implication.wanteds), retry);
    if implication.has_equalities || cx.observer.trace.is_some() {
        residual.simple.extend(passing.wanteds.drain(..));
    }
    cx.observer.announce(cx.store, &residual.simple);
    cx.store.spend(residual.simple.len());
    residual.simple.retain(|wanted| {
        let floated = float(cx, wanted, implication.has_equalities, outer_level);
        floated.into_iter().for_each(|deepest| outside.push(*wanted, deepest));
        floated.is_none() && wanted.status != Status::Derived
    });
    outside.append(passing);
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
/// If it floats, this gives the deepest level that it still mentions.
fn float(
    cx: &mut Context<'_>,
    wanted: &Wanted,
    has_equalities: bool,
    outer_level: Level,
) -> Option<Level> {
    let Equality { lhs, rhs, .. } = Equality::from_wanted(wanted)?;
    let (store, level) = (&mut *cx.store, cx.inert.level());
    let has_outer_side =
        is_outer_flexible(store, level, lhs) || is_outer_flexible(store, level, rhs);
    let mut variables = if has_equalities { Vec::new() } else { store.free_variables(&[lhs, rhs]) };
    if has_equalities || variables.iter().any(|&var| store.rigid_level(var) >= level) {
        if has_outer_side {
            let reason = if has_equalities { Rule::Untouchable } else { Rule::Escape };
            cx.observer.note(store, reason, wanted);
        }
        return None;
    }
    let level_of =
        |&var: &Type| store.as_flex(var).map_or(store.rigid_level(var), |it| store.flex_level(it));
    let deepest = variables.iter().map(level_of).max().unwrap_or(Level::OUTERMOST);
    variables.retain(|&var| is_touchable(store, level, var));
    if !(variables.is_empty() || has_outer_side) || store.is_exhausted() {
        return None;
    }
    variables.into_iter().for_each(|var| store.promote(var, outer_level));
    cx.observer.replaced(store, Rule::Float, wanted.hole, Vec::new);
    Some(deepest.min(outer_level))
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
