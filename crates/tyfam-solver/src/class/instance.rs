//! Choosing the instance for a class constraint.

use tyfam_types::{Args, Flags, InstanceId, Lookup, Store, TyCon, Type, Types};

use crate::Rule;
use crate::declared::{matches_instance, unifying_instances};
use crate::inert::Inert;
use crate::theories::{self, Rivals};
use crate::top::{Bindings, complete, match_pattern};

/// An instance that applies, with the types for its variables.
pub(crate) struct Selection {
    /// Instance, or Overlap if others were passed over.
    pub rule: Rule,
    pub instance: InstanceId,
    pub types: Types,
    /// Whether the solution of an unknown could change the choice, which is then incoherent.
    pub is_hasty: bool,
}

/// The instance for `constraint`, which is `class args`. There is none while a given could come to
/// match too, nor while another instance could, unless a theory chooses between them.
pub(crate) fn select_instance(
    store: &mut Store,
    inert: &Inert,
    constraint: Type,
    class: TyCon,
    args: Args,
) -> Option<Selection> {
    let candidates = store.instances_for(class, &store[args], Lookup::Matching);
    // Only a pattern that matches a ground type can unify with it.
    let is_alone = candidates.len() == 1 && !store.has(constraint, Flags::VARIABLE | Flags::FAMILY);
    let mut chosen = candidates.into_iter().find_map(|id| bind(store, id, constraint))?;
    let (mut rule, mut is_hasty) = (Rule::Instance, false);
    if !is_alone
        && let all = unifying_instances(store, constraint)
        && all.len() > 1
    {
        let (matching, others): (Vec<_>, _) =
            all.into_iter().partition(|&id| matches_instance(store, id, constraint));
        is_hasty = !others.is_empty() && store.has(constraint, Flags::FLEX);
        let winner = theories::choose(store, &Rivals { matching, others })?;
        (rule, chosen) = (Rule::Overlap, bind(store, winner, constraint)?);
    }
    if inert.could_be_given(store, constraint) {
        if !store.axioms.licence.ignores_givens {
            return None;
        }
        is_hasty = true;
    }
    // Under `UndecidableInstances`, the context may have variables that the head lacks.
    let (instance, bindings) = chosen;
    let types = complete(store, store.axioms.instances[instance].vars, &bindings, inert.level());
    Some(Selection { rule, instance, types, is_hasty })
}

#[inline]
fn bind(store: &mut Store, id: InstanceId, constraint: Type) -> Option<(InstanceId, Bindings)> {
    let instance = &store.axioms.instances[id];
    Some((id, match_pattern(store, instance.vars, instance.head, constraint)?))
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
