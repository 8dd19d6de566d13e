//! Choosing the equation that reduces an application: matching, apartness and compatibility.

use tyfam_types::{EquationId, FEW_EQUATIONS, Flags, Lookup, Openness, Store, TyCon, Type, View};

use super::matching::match_arguments;
use super::{Bindable, Match, Unifiability, Unifier};

/// The equation that reduces the canonical `application`.
pub(crate) fn select_for(store: &mut Store, application: Type) -> Option<Match> {
    let View::Family(family, args) = store.view(application) else { return None };
    let mut registers = store[args].to_vec();
    let equation = select(store, family, &mut registers, 0)?;
    Some(Match::new(store, equation, &registers))
}

/// The first equation that matches the arguments `values[base..]` and that no earlier one could
/// overrule. The rest of its registers then follow the arguments.
#[inline(always)]
pub(super) fn select(
    store: &mut Store,
    family: TyCon,
    values: &mut Vec<Type>,
    base: usize,
) -> Option<EquationId> {
    let count = store.axioms.families.get(family)?.equations.len();
    if count > FEW_EQUATIONS {
        return select_among_many(store, family, values, base);
    }
    for at in 0..count {
        let equation = store.axioms.families[family].equations[at];
        if applies(store, equation, family, values, base) {
            return Some(equation);
        }
    }
    None
}

fn select_among_many(
    store: &mut Store,
    family: TyCon,
    values: &mut Vec<Type>,
    base: usize,
) -> Option<EquationId> {
    let candidates = store.equations_for(family, &values[base..], Lookup::Matching);
    candidates.into_iter().find(|&equation| applies(store, equation, family, values, base))
}

#[inline(always)]
fn applies(
    store: &mut Store,
    equation: EquationId,
    family: TyCon,
    values: &mut Vec<Type>,
    base: usize,
) -> bool {
    let end = values.len();
    let applies = match_arguments(store, equation, family, values, base)
        && store.axioms.sees_equation(equation)
        && overruling(store, equation, family, &values[base..end]).is_none();
    if !applies {
        values.truncate(end);
    }
    applies
}

/// An earlier equation of a closed family that might yet apply to `args`, with another result.
#[inline(always)]
pub(crate) fn overruling(
    store: &mut Store,
    equation: EquationId,
    family: TyCon,
    args: &[Type],
) -> Option<EquationId> {
    let info = &store.axioms.families[family];
    // Ground arguments cannot change, so an equation that does not match them never will.
    let is_settled = |&arg: &Type| !store.has(arg, Flags::VARIABLE | Flags::FAMILY);
    if info.openness == Openness::Open
        || info.equations[0] == equation
        || args.iter().all(is_settled)
    {
        return None;
    }
    first_rival(store, equation, family, args)
}

/// The same for any arguments, even those that an earlier equation matches.
pub(crate) fn first_rival(
    store: &mut Store,
    equation: EquationId,
    family: TyCon,
    args: &[Type],
) -> Option<EquationId> {
    let candidates = store.equations_for(family, args, Lookup::Unifying);
    candidates.into_iter().take_while(|&earlier| earlier < equation).find(|&earlier| {
        !is_apart(store, earlier, args) && !is_compatible(store, earlier, equation)
    })
}

/// Whether no instantiation or further reduction of `args` could make them match `equation`.
///
/// Infinite types count, because a family can denote one: `a` and `[a]` are not apart.
pub(crate) fn is_apart(store: &mut Store, equation: EquationId, args: &[Type]) -> bool {
    let patterns = store.copy(store.children(store.axioms.equations[equation].lhs));
    !Unifier::new(Bindable::Everything).unify_all(store, &patterns, args)
}

/// Whether two equations agree wherever both apply.
pub(crate) fn is_compatible(store: &mut Store, first: EquationId, second: EquationId) -> bool {
    let [first, second] = [first, second].map(|id| store.axioms.equations[id]);
    let [left, right] = [first, second].map(|it| store.copy(store.children(it.lhs)));
    let mut unifier = Unifier::new(Bindable::Everything);
    match unifier.classify(store, &left, &right) {
        Unifiability::Apart => true,
        Unifiability::OnlyInfinitely => false,
        Unifiability::Unifiable => unifier.equates(store, first.rhs, second.rhs),
    }
}
