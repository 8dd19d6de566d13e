//! The conditions under which reduction and instance search must end. `UndecidableInstances` lifts them.
//!
//! Both ask that each step gets smaller, whatever its variables stand for: fewer constructors and
//! variables in all, and no variable more often.

use tyfam_types::Intrinsic::{Coercible, Typeable};
use tyfam_types::{Flags, Measure, Store, TyCon, Type, View};

use super::find_any;
use crate::result::{DeclarationFault, Growth};

type Verdict = Result<(), DeclarationFault>;

/// `family args = rhs`, all resolved.
pub(crate) fn check_equation(
    store: &mut Store,
    family: TyCon,
    args: &[Type],
    rhs: Type,
) -> Verdict {
    let mut calls = Vec::from_iter(find_any(store, rhs));
    store.for_each(rhs, Flags::FAMILY, |it| calls.extend(store.is_family(it).then_some(it)));
    if calls.is_empty() {
        return Ok(());
    }
    let (lhs, before) = (store.family(family, args), Measure::of(store, args));
    calls.into_iter().try_for_each(|call| {
        let after = Measure::of(store, &store[store.children(call)]);
        check_step(store, (lhs, &before), (call, &after))
    })
}

/// The Paterson conditions, on `context => head`.
pub(crate) fn check_instance(store: &mut Store, context: &[Type], head: Type) -> Verdict {
    if context.is_empty() {
        return Ok(());
    }
    let before = Measure::of(store, &[head]);
    let mut pending: Vec<Type> = context.iter().map(|&it| store.resolve(it)).collect();
    let mut seen = rustc_hash::FxHashSet::default();
    while let Some(premise) = pending.pop() {
        let after = match store.view(premise) {
            _ if !seen.insert(premise) => continue,
            View::Con(con, args) if store.is_constraint_tuple(con) => {
                pending.extend(&store[args]);
                continue;
            }
            View::Con(TyCon::EQUALITY, _) => continue,
            _ if matches!(store.as_intrinsic(premise), Some((Coercible | Typeable, _))) => continue,
            // The class counts, but its kind arguments do not.
            View::Con(..) => Measure {
                size: Measure::of_arguments(store, premise).size.saturating_add(1),
                ..Measure::of(store, &[premise])
            },
            _ => Measure::of(store, &[premise]),
        };
        check_step(store, (head, &before), (premise, &after))?;
    }
    Ok(())
}

fn check_step(
    store: &Store,
    (from, before): (Type, &Measure),
    (to, after): (Type, &Measure),
) -> Verdict {
    let is_nested = match store.is_family(from) {
        true => store[store.children(to)].iter().any(|&it| store.has(it, Flags::FAMILY)),
        false => store.has(to, Flags::FAMILY),
    };
    let growth = match after.excess(before) {
        _ if is_nested => Growth::NestedFamily,
        Some(var) => Growth::Occurrences(var),
        None if after.size >= before.size => Growth::Size,
        None => return Ok(()),
    };
    Err(DeclarationFault::Undecidable { from, to, growth })
}

/// Whether a resolved constraint may be inferred for a derived instance. A class must be of distinct
/// variables, as in `C a` or `C (f a)`. Of a family, such as `TypeError`, nothing is asked until a use.
pub(crate) fn may_be_derived_context(store: &Store, constraint: Type) -> bool {
    let measure = Measure::of_arguments(store, constraint);
    !store.has(constraint, Flags::FLEX)
        && !matches!(store.as_intrinsic(constraint), Some((Coercible, _)))
        && (!matches!(store.view(constraint), View::Con(..))
            || measure.size == measure.occurrences.len() as u64)
}
