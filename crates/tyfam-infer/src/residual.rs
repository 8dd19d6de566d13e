//! Looking at what the solver has left.

use rustc_hash::FxHashSet;
use tyfam_base::{IdVec, deep};
use tyfam_solver::declared::{is_endless, superclasses};
use tyfam_types::{Constraints, Level, Origin, Predicate, ScopeId, Status, Store, Type, Wanted};

use crate::result::{Cause, Failure};

/// Whether to look inside an implication whose givens include an equality, or that is closed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum UnderEqualities {
    Look,
    Skip,
}

/// The open wanteds of `residual` that could stand outside its implications, with no two alike.
pub(crate) fn approximate(
    store: &mut Store,
    residual: &Constraints,
    how: UnderEqualities,
) -> Vec<Predicate> {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    collect_floatable(store, residual, how, None, &mut found);
    found.retain(|&predicate| seen.insert(predicate));
    found
}

/// `limit` is the level of the first implication on the way down. Its skolems and deeper ones
/// cannot leave.
fn collect_floatable(
    store: &mut Store,
    constraints: &Constraints,
    how: UnderEqualities,
    limit: Option<Level>,
    found: &mut Vec<Predicate>,
) {
    for wanted in constraints.simple.iter().filter(|it| it.status == Status::Open) {
        let predicate = wanted.predicate.map(|ty| store.resolve(ty));
        if !predicate.types().any(|ty| limit.is_some_and(|limit| store.rigid_level(ty) >= limit)) {
            found.push(predicate);
        }
    }
    for inner in &constraints.implications {
        if how == UnderEqualities::Look || !(inner.has_equalities || inner.is_closed()) {
            let limit = limit.or(Some(store.scopes[inner.scope].level));
            deep(|| collect_floatable(store, &inner.wanteds, how, limit, found));
        }
    }
}

/// Makes the solver try again the implications that mention a variable from outside, after a
/// change to those variables that it did not make itself.
pub(crate) fn forget_attempts(constraints: &mut Constraints) {
    for implication in constraints.implications.iter_mut().filter(|it| !it.is_closed()) {
        implication.waits_on = None;
        deep(|| forget_attempts(&mut implication.wanteds));
    }
}

pub(crate) fn any_wanted(residual: &Constraints, mut test: impl FnMut(&Wanted) -> bool) -> bool {
    let mut found = false;
    residual.for_each_wanted(ScopeId::OUTERMOST, &mut |_, wanted| found |= test(wanted));
    found
}

/// Each wanted of `residual`, resolved, with its cause.
pub(crate) fn failures(
    store: &mut Store,
    causes: &IdVec<Origin, Cause>,
    residual: &Constraints,
) -> Vec<Failure> {
    let (mut failures, mut pending) = (Vec::new(), vec![(residual, None)]);
    while let Some((tree, under_equalities)) = pending.pop() {
        for &wanted in &tree.simple {
            let predicate = wanted.predicate.map(|ty| store.resolve(ty));
            let (wanted, cause) = (Wanted { predicate, ..wanted }, causes[wanted.origin]);
            failures.push(Failure { wanted, cause, under_equalities });
        }
        pending.extend(tree.implications.iter().rev().map(|inner| {
            (&inner.wanteds, inner.has_equalities.then_some(inner.scope).or(under_equalities))
        }));
    }
    failures
}

/// Leaves `Eq a` out beside `Ord a`.
pub fn drop_implied(store: &mut Store, context: &mut Vec<Predicate>) {
    if context.len() < 2 {
        return;
    }
    let mut pending: Vec<Type> = context.iter().map(|&it| store.constraint(it)).collect();
    let mut implied = FxHashSet::default();
    while let Some(constraint) = pending.pop() {
        // On a cycle of classes, each would be dropped for another.
        if is_endless(store, constraint) {
            continue;
        }
        for superclass in superclasses(store, constraint) {
            pending.extend(implied.insert(store.predicate(superclass)).then_some(superclass));
        }
    }
    context.retain(|predicate| !implied.contains(predicate));
}
