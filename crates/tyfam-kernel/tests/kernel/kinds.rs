use Line::{Assume, Leave, Prove};

use super::*;

#[test]
fn an_argument_has_the_kind_of_its_parameter() {
    let w @ World { int, f, .. } = world();
    assert_eq!(w.is_well_formed(w.list(w.app(f, &[int]))), Ok(()));
    let wrong = Fault::WrongKind { ty: f, kind: w.kind(1, Type::TYPE), expected: Type::TYPE };
    assert_eq!(w.is_well_formed(w.list(f)), Err(wrong));
    assert_eq!(w.is_well_formed(w.app(int, &[int])), Err(Fault::WrongArgument(int)));
}

#[test]
fn a_kind_argument_decides_the_kinds_of_later_ones() {
    let w @ World { int, a, f, .. } = world();
    let (proxy, arrow) = (w.data(w.forall(&[a], w.function(a, Type::TYPE))), w.kind(1, Type::TYPE));
    assert_eq!(w.is_well_formed(w.app(proxy, &[arrow, f])), Ok(()));
    rejects!(w.is_well_formed(w.app(proxy, &[arrow, int])), Fault::WrongKind { .. });
}

#[test]
fn a_polytype_has_constraints_and_then_a_type() {
    let w @ World { int, a, f, .. } = world();
    let c = w.class(0, &[]);
    assert_eq!(w.is_well_formed(w.forall(&[a], w.implies(&[c], a))), Ok(()));
    for ty in [w.forall(&[f], f), w.implies(&[int], int), w.implies(&[c], c)] {
        rejects!(w.is_well_formed(ty), Fault::WrongKind { .. });
    }
}

#[test]
fn loose_indices_synonyms_and_unsaturated_families_are_no_types() {
    let w @ World { int, .. } = world();
    let (f, synonym) = (w.family(2, false), w.declare(Sort::Unusable, Type::TYPE));
    let types = [
        w.make(Shape::Forall(None, Type::TYPE, w.make(Shape::Bound(1)))),
        w.make(Shape::Con(synonym)),
        w.call(f, &[int]),
        w.app(w.make(Shape::Con(f)), &[int, int]),
        w.call(TyCon::LIST, &[int]),
    ];
    for ty in types {
        rejects!(w.is_well_formed(ty), Fault::IllFormed(_));
    }
}

#[test]
fn two_kinds_agree_only_under_a_given_that_equates_them() {
    let w @ World { int, a: k, b, .. } = world();
    let c = w.assume_type(k);
    let ty = w.list(c);
    let prove = |proof| Prove(Claim::Equal(ty, ty), proof);
    let under = |constraint, rest: &[Line]| {
        let given = Assume([Binder::Evidence(w.given(constraint).0)].into());
        w.item(w.lemmas(&[&[given], rest].concat()))
    };
    let (direct, refl) = (w.equality(k, Type::TYPE), w.refl(ty));
    let nested = w.equality(w.list(k), w.list(Type::TYPE));
    let of_inhabitants = w.app(Type::EQUALITY, &[k, c, int]);
    for constraint in [direct, nested, of_inhabitants] {
        assert_eq!(under(constraint, &[prove(refl)]), Ok(()));
    }
    let family = w.family(1, false);
    let not_injective = w.equality(w.call(family, &[k]), w.call(family, &[Type::TYPE]));
    for constraint in [w.equality(b, Type::TYPE), not_injective] {
        rejects!(under(constraint, &[prove(refl)]), Fault::WrongKind { .. });
    }
    // Nothing that was found under the given outlives it, even if it was found from memory.
    let second = w.refl(ty);
    for again in [refl, second, w.refl(ty)] {
        let lines = [prove(refl), prove(second), Leave, prove(again)];
        rejects!(under(direct, &lines), Fault::WrongKind { .. });
    }
}

#[test]
fn equal_types_have_equal_kinds() {
    let w @ World { int, a: k, .. } = world();
    let given = w.assume(w.app(Type::EQUALITY, &[k, w.assume_type(k), int]));
    assert_eq!(w.equates(w.step(Step::Kind(given)), k, Type::TYPE), Ok(()));
}

#[test]
fn an_ill_kinded_application_yields_no_equality_of_kinds() {
    let w @ World { int, a: k, .. } = world();
    // This is satisfiable, with `k ~ (Type -> Type)`. So `k ~ Type` must not follow.
    let given = w.assume(w.app(Type::EQUALITY, &[k, w.assume_type(k), Type::LIST]));
    let forged = w.step(Step::Kind(w.step(Step::App(given, w.refl(int)))));
    rejects!(w.equates(forged, k, Type::TYPE), Fault::WrongArgument(_));
}
