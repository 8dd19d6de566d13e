//! The three orders of the rules that the notes try and reject. They normalise as the default does.

use tyfam_types::{Flags, Store};

use super::List;
use super::patience::Patience;
use super::steps::{may_rewrite, mentions, same_left_side, subst_var, top};
use crate::Rule;
use crate::context::Context;
use crate::evidence::Equality;
use crate::finalise::Finaliser;
use crate::normalise::decompose::decompose;
use crate::normalise::flatten::{Naming, flatten, is_flat};
use crate::rewrite::Rewriter;
use crate::variables::{has_flattening, is_flattening};

use self::Tactic::*;

pub(super) const NEW_SINGLE: Order =
    Order { givens: Names::Skolems, tactics: &[Unify, Local, Top, IdenticalFamily] };
pub(super) const FLEXIBLE_LOCALS: Order =
    Order { givens: Names::Flexibles, tactics: &[Unify, RigidLocal, Top, IdenticalFamily] };
pub(super) const LAZY_LOCAL: Order = Order {
    givens: Names::Skolems,
    tactics: &[IdenticalVariable, IdenticalFamily, Unify, Top, Local],
};

#[derive(Clone, Copy)]
pub(crate) struct Order {
    /// What the givens are flattened with.
    givens: Names,
    /// The first that fits is applied.
    tactics: &'static [Tactic],
}

#[derive(Clone, Copy)]
enum Names {
    Skolems,
    Flexibles,
}

/// A rule, applied wherever it fits.
#[derive(Clone, Copy)]
enum Tactic {
    /// Unify, without waiting for finalisation.
    Unify,
    /// SubstVar with any variable equality.
    Local,
    /// SubstVar with an equality on a rigid variable.
    RigidLocal,
    Top,
    /// SubstFam.
    IdenticalFamily,
    /// SubstVar, but only into a left side that is the variable itself.
    IdenticalVariable,
}

pub(super) fn entail(cx: &mut Context<'_>, equalities: Vec<Equality>, order: Order) -> List {
    let patience = Patience::of_order(cx, &equalities);
    let mut list = List { equalities, ..List::default() };
    normalise(cx, &mut list, order.givens);
    while list.is_open() && order.tactics.iter().any(|&it| apply(cx, it, &mut list.equalities)) {
        normalise(cx, &mut list, order.givens);
        if patience.is_spent(cx) {
            list.stop();
        }
    }
    if list.drop_givens(cx) {
        Finaliser::new(cx).eliminate(&mut list.equalities);
    }
    list
}

fn normalise(cx: &mut Context<'_>, list: &mut List, names: Names) {
    let mut pending: Vec<Equality> = list.equalities.drain(..).rev().collect();
    while let Some(equality) = pending.pop().filter(|_| !cx.store.is_exhausted()) {
        let [lhs, rhs] = [equality.lhs, equality.rhs].map(|ty| cx.store.canonical(ty));
        let pieces = decompose(&mut Rewriter::new(cx), Equality { lhs, rhs, ..equality });
        pieces.refuted.into_iter().for_each(|piece| list.refute(cx, piece));
        list.failed.extend(pieces.circular);
        for piece in pieces.oriented {
            let naming = match names {
                Names::Skolems => Naming::Skolems,
                Names::Flexibles => Naming::Flexibles(&mut list.names),
            };
            if is_flat(cx.store, &piece) {
                list.equalities.push(piece);
            } else {
                pending.extend(flatten(cx, piece, naming).into_iter().rev());
            }
        }
    }
}

/// Tells whether `tactic` fitted anywhere.
fn apply(cx: &mut Context<'_>, tactic: Tactic, all: &mut Vec<Equality>) -> bool {
    let steps = cx.observer.steps();
    match tactic {
        Unify => unify_at_once(cx, all),
        Local => local(cx, all, Flags::VARIABLE),
        RigidLocal => local(cx, all, Flags::RIGID),
        Top => all.iter_mut().for_each(|it| *it = top(cx, *it).unwrap_or(*it)),
        IdenticalFamily => identical_left_sides(cx, all, Rule::SubstFam),
        IdenticalVariable => identical_left_sides(cx, all, Rule::SubstVar),
    }
    cx.observer.steps() > steps
}

fn unify_at_once(cx: &mut Context<'_>, all: &mut Vec<Equality>) {
    let solved = all.iter().position(|&it| {
        !it.is_given()
            && is_safe(cx.store, it)
            && Finaliser::new(cx).instantiate(Rule::Unify, it, it.lhs, it.rhs)
    });
    solved.map(|at| all.remove(at));
}

/// Whether `x ~ t` can be unified before the flattening is undone. A flexible flattening
/// variable in `t` might never be eliminated, and a rigid one might stand for a type with `x`.
fn is_safe(store: &mut Store, equality: Equality) -> bool {
    let value = store.resolve(equality.rhs);
    is_flattening(store, equality.lhs)
        || !(has_flattening(store, value) || store.mentions(value, equality.lhs))
}

/// Substitutes the first variable equality that can rewrite another into all that it can.
fn local(cx: &mut Context<'_>, all: &mut [Equality], sort: Flags) {
    let steps = cx.observer.steps();
    for at in 0..all.len() {
        let rule = all[at];
        if cx.observer.steps() > steps || cx.store.is_exhausted() {
            return;
        }
        if cx.store.is_variable(rule.lhs) && cx.store.has(rule.lhs, sort) {
            cx.store.spend(all.len());
            for (_, target) in all.iter_mut().enumerate().filter(|(other, _)| *other != at) {
                if may_rewrite(&rule, target) && mentions(cx.store, target, rule.lhs) {
                    *target = subst_var(cx, rule, *target);
                }
            }
        }
    }
}

/// From `l ~ s` and a later `l ~ t`, keeps the first and derives `s ~ t`.
fn identical_left_sides(cx: &mut Context<'_>, all: &mut [Equality], name: Rule) {
    for at in 0..all.len() {
        let target = all[at];
        let is_right_sort = match name {
            Rule::SubstFam => cx.store.is_family(target.lhs),
            _ => cx.store.is_variable(target.lhs),
        };
        let first = all[..at].iter().find(|it| it.lhs == target.lhs && may_rewrite(it, &target));
        if let Some(&first) = first.filter(|_| is_right_sort) {
            all[at] = same_left_side(cx, name, first, target);
        }
    }
}
