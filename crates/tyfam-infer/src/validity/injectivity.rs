//! The injectivity check: no two applications of a family that differ in an injective argument can
//! have one result. It is that of "Injective type families for Haskell" (2015), §4.

use rustc_hash::FxHashSet;
use tyfam_solver::PreUnifier;
use tyfam_solver::declared::{is_instance_of, possible_equations};
use tyfam_types::{EquationId, Flags, Lookup, Openness, Store, TyCon, Type, View};

use crate::result::Collision;

/// Where to look for variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    OutsideFamilies,
    /// In their injective arguments too.
    UnderFamilies,
}

/// The variables that are known once `types` are.
pub(super) fn injective_variables(store: &mut Store, types: &[Type], depth: Depth) -> Vec<Type> {
    let (mut plain, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), types.to_vec());
    while let Some(part) = pending.pop() {
        match store.view(part) {
            _ if !store.has(part, Flags::FAMILY) => plain.push(part),
            _ if !seen.insert(part) => {}
            View::Family(family, args) => {
                let info =
                    store.axioms.families.get(family).filter(|_| depth == Depth::UnderFamilies);
                pending
                    .extend(info.iter().flat_map(|it| &it.injective).map(|&at| store[args.at(at)]));
            }
            _ => pending.extend(&store[store.children(part)]),
        }
    }
    store.free_variables(&plain)
}

fn injective_arguments(store: &Store, family: TyCon, application: Type) -> Vec<Type> {
    let args = store.children(application);
    store.axioms.families[family].injective.iter().map(|&at| store[args.at(at)]).collect()
}

/// The conditions that need no other equation.
pub(crate) fn check_alone(
    store: &mut Store,
    family: TyCon,
    id: EquationId,
    is_liberal: bool,
) -> Result<(), Collision> {
    let equation = store.axioms.equations[id];
    if store.is_family(equation.rhs) {
        return Err(Collision::Family);
    }
    // With `F [a] = a`, `F [F Int]` and `F Int` are the same, whatever `F Int` is.
    let patterns = &store[store.children(equation.lhs)];
    if store.is_variable(equation.rhs) && !patterns.iter().all(|&it| store.is_variable(it)) {
        return Err(Collision::BareVariable);
    }
    let needed = store.free_variables(&injective_arguments(store, family, equation.lhs));
    let mut missing = |depth| {
        let shown: FxHashSet<Type> =
            injective_variables(store, &[equation.rhs], depth).into_iter().collect();
        needed.iter().copied().rfind(|var| !shown.contains(var))
    };
    match (missing(Depth::UnderFamilies), missing(Depth::OutsideFamilies)) {
        (Some(var), _) => Err(Collision::Loses(var)),
        (_, Some(var)) if !is_liberal => Err(Collision::Hides(var)),
        _ => Ok(()),
    }
}

/// The earlier equations, of any module, that could give the result of `later` for other arguments.
pub(crate) fn rivals(store: &mut Store, family: TyCon, later: EquationId) -> Vec<EquationId> {
    let candidates =
        store.equations_giving(family, store.axioms.equations[later].rhs, Lookup::Unifying);
    let is_rival = |&earlier: &EquationId| {
        collide(store, family, earlier, later) && !is_shadowed(store, family, earlier)
    };
    candidates.into_iter().take_while(|&it| it < later).filter(is_rival).collect()
}

/// Whether an earlier equation of a closed family takes all that `id` matches. It then gives no result.
pub(crate) fn is_shadowed(store: &mut Store, family: TyCon, id: EquationId) -> bool {
    let lhs = store.axioms.equations[id].lhs;
    store.axioms.families[family].openness == Openness::Closed
        && possible_equations(store, family, &store[store.children(lhs)])
            .take_while(|&it| it < id)
            .any(|it| is_instance_of(store, lhs, store.axioms.equations[it].lhs))
}

fn collide(store: &mut Store, family: TyCon, earlier: EquationId, later: EquationId) -> bool {
    let ([first, second], mut unifier) =
        ([earlier, later].map(|id| store.axioms.equations[id]), PreUnifier::default());
    if !unifier.unify(store, &[first.vars, second.vars], first.rhs, second.rhs)
        || store.is_exhausted()
    {
        return false;
    }
    let [one, other] = [first.lhs, second.lhs].map(|it| unifier.apply(store, it));
    if injective_arguments(store, family, one) == injective_arguments(store, family, other) {
        return false;
    }
    // In `G Int = Bool; G Bool = Int; G a = a`, the last equation never gives `Bool`: that would be `G Bool`.
    let is_closed = store.axioms.families[family].openness == Openness::Closed;
    let before =
        if is_closed { store.axioms.families[family].equations.clone() } else { Vec::new() };
    let takes_over = |id: EquationId| {
        let lhs = if id == earlier { one } else { store.axioms.equations[id].lhs };
        is_instance_of(store, other, lhs)
    };
    !before.into_iter().take_while(|&it| it < later).any(takes_over)
}
