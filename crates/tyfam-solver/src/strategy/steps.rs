//! Top, SubstFam and SubstVar as single steps on one equality, with their proofs and their trace.
//! The result is not normal yet.

use rustc_hash::FxHashMap;
use tyfam_types::{Flags, Store, Type, deep};

use crate::Rule;
use crate::coercion::{Coercion, Rewritten, map_parts};
use crate::context::Context;
use crate::evidence::Equality;
use crate::rewrite::Rewriter;
use crate::top::select_for;
use crate::trace::Event;

/// Top: from `F ts ~ t` and an equation that reduces `F ts` to `r`, derive `r ~ t`.
pub(super) fn top(cx: &mut Context<'_>, target: Equality) -> Option<Equality> {
    let Some(found) = select_for(cx.store, target.lhs) else {
        let value = cx.silently(|cx| Rewriter::new(cx).built_in(target.lhs))?;
        return Some(replace_left_side(cx, Rule::Compute, target, value));
    };
    let reduct = found.reduct(cx.store);
    Some(replace_left_side(cx, Rule::Top, target, reduct))
}

/// From `l ~ s` and `l ~ t`, derive `s ~ t`. `name` is SubstFam if `l` is a family application.
pub(super) fn same_left_side(
    cx: &mut Context<'_>,
    name: Rule,
    rule: Equality,
    target: Equality,
) -> Equality {
    replace_left_side(cx, name, target, right_side(rule))
}

fn replace_left_side(
    cx: &mut Context<'_>,
    name: Rule,
    target: Equality,
    lhs: Rewritten,
) -> Equality {
    let new = target.with_sides(cx.store, lhs, Rewritten::unchanged(target.rhs));
    cx.observer.rule(cx.store, name, &target, &[new]);
    new
}

fn right_side(rule: Equality) -> Rewritten {
    Rewritten { ty: rule.rhs, coercion: Coercion(rule.proof()) }
}

/// Givens rewrite givens and wanteds. Wanteds rewrite only wanteds.
pub(super) fn may_rewrite(rule: &Equality, target: &Equality) -> bool {
    rule.is_given() || !target.is_given()
}

pub(super) fn mentions(store: &Store, equality: &Equality, var: Type) -> bool {
    store.mentions(equality.lhs, var) || store.mentions(equality.rhs, var)
}

/// SubstVar: from `x ~ s`, replace each `x` in `target` by `s`.
pub(super) fn subst_var(cx: &mut Context<'_>, rule: Equality, target: Equality) -> Equality {
    cx.observer.event(cx.store, || Event::Focus(target.proof()));
    cx.observer.rewrite(cx.store, Rule::SubstVar, |_| (rule.lhs, rule.rhs));
    let mut done = FxHashMap::from_iter([(rule.lhs, right_side(rule))]);
    let [lhs, rhs] = [target.lhs, target.rhs].map(|side| substitute(cx.store, side, &mut done));
    let new = target.with_sides(cx.store, lhs, rhs);
    cx.observer.event(cx.store, || Event::Rewritten(new.proof(), new.predicate()));
    new
}

/// `done` starts with the variable, and gains each part of `ty` so that none is visited twice.
fn substitute(store: &mut Store, ty: Type, done: &mut FxHashMap<Type, Rewritten>) -> Rewritten {
    if let Some(&known) = done.get(&ty) {
        return known;
    }
    if !store.has(ty, Flags::VARIABLE) || store.has(ty, Flags::FORALL) {
        return Rewritten::unchanged(ty);
    }
    let result = deep(|| map_parts(store, ty, |store, part| substitute(store, part, done)));
    done.insert(ty, result);
    result
}
