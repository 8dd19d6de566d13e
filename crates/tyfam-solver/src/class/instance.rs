//! Choosing the instance for a class constraint.

use tyfam_types::{
    Args, Flags, FlexRole, InstanceId, Lookup, RigidInfo, Store, TyCon, Type, Types,
};

use crate::declared::unifying_instances;
use crate::inert::Inert;
use crate::top::{Bindable, Unifiability, Unifier, match_pattern};

/// The instance that matches `constraint`, which is `class args`, with the types for its variables.
/// There is none while another instance or a given could come to match too.
pub(crate) fn select_instance(
    store: &mut Store,
    inert: &Inert,
    constraint: Type,
    class: TyCon,
    args: Args,
) -> Option<(InstanceId, Types)> {
    let candidates = store.instances_for(class, &store[args], Lookup::Matching);
    // Only a pattern that matches a ground type can unify with it.
    let is_alone = candidates.len() == 1 && !store.has(constraint, Flags::VARIABLE | Flags::FAMILY);
    let (id, bindings) = candidates.into_iter().find_map(|id| {
        let instance = &store.axioms.instances[id];
        Some((id, match_pattern(store, instance.vars, instance.head, constraint)?))
    })?;
    if (!is_alone && unifying_instances(store, constraint).len() > 1)
        || has_rival_given(store, inert, constraint, class)
    {
        return None;
    }
    if let Some(all) = bindings.iter().copied().collect() {
        return Some((id, all));
    }
    // Under `UndecidableInstances`, the context may have variables that the head lacks.
    let choose = |store: &mut Store, at: usize, var: RigidInfo| {
        let role = FlexRole::Unknown(var.name);
        bindings[at].unwrap_or_else(|| store.new_flex(var.kind, inert.level(), role))
    };
    Some((id, store.open(&store.axioms.instances[id].vars.types(), &mut [], choose)))
}

/// With the given `C [a]`, the wanted `C [x]` must wait: `x` may become `a`, and the premises
/// of an instance may be unprovable.
fn has_rival_given(store: &mut Store, inert: &Inert, constraint: Type, class: TyCon) -> bool {
    let is_open = store.has(constraint, Flags::FLEX);
    if !is_open && inert.counts().open_dictionaries == 0 {
        return false;
    }
    inert.dictionaries_of(class).any(|given| {
        store.spend(1);
        (is_open || store.has(given.constraint, Flags::FLEX))
            && Unifier::new(Bindable::Flexibles).classify(store, &[given.constraint], &[constraint])
                == Unifiability::Unifiable
    })
}

/// The context of an instance, with `bindings` for its variables.
pub(crate) fn premises(store: &mut Store, id: InstanceId, bindings: &[Type]) -> Types {
    let instance = &store.axioms.instances[id];
    let (vars, mut premises) = (instance.vars, Types::from(&instance.context[..]));
    if !premises.is_empty() {
        store.substitute_all(&vars.types(), bindings, &mut premises);
    }
    premises
}
