use Step::{App, Family, Left, Right, Sym, Trans};

use super::*;

#[test]
fn symmetry_and_transitivity() {
    let w @ World { int, a, b, .. } = world();
    let (a_int, b_int) = (w.assume_equal(a, int), w.assume_equal(b, int));
    assert_eq!(w.equates(w.step(Trans(a_int, w.step(Sym(b_int)))), a, b), Ok(()));
    let broken = w.step(Trans(a_int, b_int));
    assert_eq!(w.equates(broken, a, int), Err(Fault::WrongType { found: b, expected: int }));
}

#[test]
fn a_proof_of_something_else_is_rejected() {
    let w @ World { int, a, .. } = world();
    let (proved, wanted) = (Claim::Equal(a, int), Claim::Equal(int, a));
    let given = w.assume_equal(a, int);
    assert_eq!(w.equates(given, int, a), Err(Fault::WrongClaim { proved, wanted }));
}

#[test]
fn applications_are_built_and_split() {
    let w @ World { int, a, f, .. } = world();
    let (f_a, ints) = (w.app(f, &[a]), w.list(int));
    let given = w.assume_equal(f_a, ints);
    let (left, right) = (w.step(Left(given)), w.step(Right(given)));
    assert_eq!(w.equates(left, f, Type::LIST), Ok(()));
    assert_eq!(w.equates(right, a, int), Ok(()));
    assert_eq!(w.equates(w.step(App(left, right)), f_a, ints), Ok(()));
}

#[test]
fn a_family_application_is_never_split() {
    let w @ World { a, b, .. } = world();
    let f = w.family(1, false);
    let given = w.assume_equal(w.call(f, &[a]), w.call(f, &[b]));
    for step in [Left(given), Right(given)] {
        assert_eq!(w.equates(w.step(step), a, b), Err(Fault::NotDecomposable));
    }
}

#[test]
fn a_kind_argument_is_split_off_only_beside_another() {
    let w @ World { int, a, f, .. } = world();
    let con = w.data(w.forall(&[a], Type::TYPE));
    let split = |left| w.step(Right(w.assume_equal(w.app(left, &[a]), w.app(con, &[int]))));
    assert_eq!(w.equates(split(con), a, int), Ok(()));
    assert_eq!(w.equates(split(f), a, int), Err(Fault::NotDecomposable));
}

#[test]
fn congruence_needs_a_saturated_family() {
    let w @ World { a, b, .. } = world();
    let (f, given) = (w.family(1, false), w.assume_equal(a, b));
    let check = |step| w.equates(w.step(step), w.call(f, &[a]), w.call(f, &[b]));
    assert_eq!(check(Family(f, [given].into())), Ok(()));
    assert_eq!(check(Family(f, [given, given].into())), Err(Fault::WrongArity));
    assert_eq!(check(Family(TyCon::LIST, [given].into())), Err(Fault::NotAFamily));
}

#[test]
fn congruence_goes_under_quantifiers_and_contexts() {
    let w @ World { int, a, .. } = world();
    let (given, c) = (w.assume_equal(a, int), w.type_var(Type::TYPE));
    let context = w.app(w.class(1, &[]), &[c]);
    let body = w.step(Step::Implies(w.refl(context), given));
    let [left, right] = [a, int].map(|it| w.forall(&[c], w.implies(&[context], it)));
    assert_eq!(w.equates(w.step(Step::Forall([w.id_of(c)].into(), body)), left, right), Ok(()));
    // The given is about one `a`, not about all.
    let forged = w.step(Step::Forall([w.id_of(a)].into(), given));
    rejects!(w.equates(forged, w.forall(&[a], a), w.forall(&[a], int)), Fault::Rebound(_));
}

#[test]
fn an_axiom_proves_only_its_instance() {
    let w @ World { int, bool, a, .. } = world();
    let elem = w.family(1, false);
    let (equation, target) = (w.equation(elem, &[w.list(a)], a), w.call(elem, &[w.list(int)]));
    let cite = |types: &[Type]| w.step(Step::Axiom(equation, types.into()));
    assert_eq!(w.equates(cite(&[int, int]), target, int), Ok(()));
    rejects!(w.equates(cite(&[bool, int]), target, bool), Fault::WrongClaim { .. });
    rejects!(w.equates(cite(&[int, Type::LIST]), target, int), Fault::WrongKind { .. });
    assert_eq!(w.equates(cite(&[int]), target, int), Err(Fault::WrongArity));
}

#[test]
fn a_missing_proof_is_rejected() {
    let w @ World { int, .. } = world();
    assert_eq!(w.equates(w.step(Sym(w.step(Step::Missing))), int, int), Err(Fault::Missing));
}

#[test]
fn a_coercion_cannot_rest_on_itself() {
    let w @ World { int, bool, .. } = world();
    let hole = w.step(Step::Missing);
    for premise in [hole, w.step(Sym(hole))] {
        w.program.borrow_mut().proofs[hole] = Sym(premise);
        assert_eq!(w.equates(hole, int, bool), Err(Fault::Circular));
    }
}

#[test]
fn a_proof_may_be_very_deep() {
    let w @ World { int, a, .. } = world();
    let proof = (0..100_000).fold(w.assume_equal(a, int), |proof, _| w.step(Sym(proof)));
    assert_eq!(w.equates(proof, a, int), Ok(()));
}

#[test]
fn a_shared_step_is_checked_once() {
    let w @ World { int, .. } = world();
    let proof = (0..200).fold(w.refl(int), |proof, _| w.step(Trans(proof, proof)));
    assert_eq!(w.equates(proof, int, int), Ok(()));
}
