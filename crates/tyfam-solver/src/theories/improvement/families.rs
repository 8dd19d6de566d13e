//! Injective families (Stolarek, Peyton Jones and Eisenberg, Haskell 2015).

use smallvec::smallvec;
use tyfam_types::{Level, Lookup, Openness, Predicate, Store, TyCon, Type, Types};

use super::{PreUnifier, invent, pick};
use crate::Rule;
use crate::theories::facts::{Determination, Fact, family_equality};
use crate::theories::{Improvement, Source};
use crate::top::Bindings;
use crate::top::select::first_rival;

/// The parts of `F ts ~ t`, and the positions of those `ts` that `t` determines, if there are any.
fn read(store: &Store, predicate: Predicate) -> Option<(TyCon, Types, Type, Vec<usize>)> {
    let (family, args, result) = family_equality(store, predicate)?;
    let injective = &store.axioms.families.get(family)?.injective;
    (!injective.is_empty()).then(|| (family, args, result, injective.clone()))
}

pub(super) fn determinations(store: &mut Store, predicate: Predicate) -> Vec<Determination> {
    Vec::from_iter(read(store, predicate).map(|(family, args, result, injective)| Determination {
        by: (family, 0),
        from: smallvec![result],
        to: pick(&args, &injective),
    }))
}

/// Inject: an equation whose right side could give the result says what the arguments are.
pub(super) fn by_equations(
    store: &mut Store,
    fact: Fact,
    level: Level,
    found: &mut Vec<Improvement>,
) {
    let Some((family, args, result, injective)) = read(store, fact.predicate) else { return };
    let openness = store.axioms.families[family].openness;
    for id in store.equations_giving(family, result, Lookup::Matching) {
        let (equation, mut unifier) = (store.axioms.equations[id], PreUnifier::matching());
        if !store.axioms.sees_equation(id)
            || !unifier.unify(store, &[equation.vars], equation.rhs, result)
        {
            continue;
        }
        let known: Bindings =
            equation.vars.types().into_iter().map(|it| unifier.value_of(it)).collect();
        let (mut lhs, targets) =
            (store.copy(store.children(equation.lhs)), pick(&args, &injective));
        let Some(types) =
            invent(store, (equation.vars, &known), &pick(&lhs, &injective), &targets, level)
        else {
            continue;
        };
        store.substitute_all(&equation.vars.types(), &types, &mut lhs);
        // In a closed family, an earlier equation may keep this one from ever giving that result.
        if openness == Openness::Open || first_rival(store, id, family, &lhs).is_none() {
            let pairs = targets.into_iter().zip(pick(&lhs, &injective));
            found.extend(
                pairs.map(|it| {
                    fact.gives(Rule::Inject, Source::Equation(id), it).using((family, 0))
                }),
            );
        }
    }
}
