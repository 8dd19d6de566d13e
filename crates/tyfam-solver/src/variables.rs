//! The sorts of variable that the rules tell apart.

use tyfam_types::{Flags, FlexRole, Level, Predicate, RigidRole, Store, Type, View};

/// Whether `ty` is an unsolved variable that `level` may instantiate.
pub(crate) fn is_touchable(store: &mut Store, level: Level, ty: Type) -> bool {
    store.as_flex(ty).is_some_and(|var| store.lookup(var) == ty && store.flex_level(var) >= level)
}

pub(crate) fn has_touchable(store: &mut Store, level: Level, predicate: Predicate) -> bool {
    predicate.types().any(|ty| {
        store.has(ty, Flags::FLEX)
            && (is_touchable(store, level, ty)
                || store.free_variables(&[ty]).into_iter().any(|it| is_touchable(store, level, it)))
    })
}

/// Whether the zonked `ty` is a flexible variable from outside `level`.
pub(crate) fn is_outer_flexible(store: &mut Store, level: Level, ty: Type) -> bool {
    store.as_flex(ty).is_some() && !is_touchable(store, level, ty)
}

/// Whether `ty` is a skolem of the implication at `level`.
pub(crate) fn is_own_skolem(store: &Store, level: Level, ty: Type) -> bool {
    let var = store.as_rigid(ty).filter(|_| !is_flattening(store, ty));
    var.is_some_and(|var| store.rigids[var].level == level)
}

/// Whether `ty` is a variable that names a family application.
pub(crate) fn is_flattening(store: &Store, ty: Type) -> bool {
    match store.view(ty) {
        View::Rigid(var) => matches!(store.rigids[var].role, RigidRole::Flatten(_)),
        View::Flex(var) => store.flex_role(var) == FlexRole::Flatten,
        _ => false,
    }
}

/// Whether the resolved `ty` still has a flattening variable, which can only be a flexible one.
pub(crate) fn has_flattening(store: &Store, ty: Type) -> bool {
    store.find_variable(ty, Flags::FLEX, |part| is_flattening(store, part)).is_some()
}
