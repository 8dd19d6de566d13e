//! No type may mention `TypeError`, but for a family's equation and the context of a class or instance.
//!
//! As in GHC, a written type is not reduced first. So `f :: F Int` passes even if `F Int` is an error,
//! which is reported where `f` is used. An inferred type is reduced.

use tyfam_types::{Flags, Intrinsic, Store, Type};

use crate::result::FaultKind;
use crate::solvers::Solvers;

pub(crate) fn check_written(store: &mut Store, ty: Type) -> Result<(), FaultKind> {
    if store.intrinsic_con(Intrinsic::TypeError).is_none() {
        return Ok(());
    }
    let expanded = store.resolve(ty);
    store
        .custom_error_in(expanded)
        .map_or(Ok(()), |error| Err(FaultKind::Custom { error, inferred: None }))
}

pub(crate) fn check_inferred(
    store: &mut Store,
    solvers: &mut Solvers,
    ty: Type,
) -> Result<(), FaultKind> {
    if store.intrinsic_con(Intrinsic::TypeError).is_none() {
        return Ok(());
    }
    let (mut pending, mut seen) = (vec![store.resolve(ty)], rustc_hash::FxHashSet::default());
    while let Some(part) = pending.pop() {
        if !store.has(part, Flags::FAMILY) || !seen.insert(part) {
            continue;
        }
        if store.has(part, Flags::FORALL) {
            pending.extend(&store[store.children(part)]);
            continue;
        }
        let normal = solvers.aside(store, |store, session| session.solver(store).normal_form(part));
        if let Some(error) = store.custom_error_in(normal) {
            return Err(FaultKind::Custom { error, inferred: Some(ty) });
        }
    }
    Ok(())
}
