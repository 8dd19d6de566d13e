use super::*;
use ProofStep::{App, Family, Hole, Left, Right, Sym, Trans};

#[test]
fn symmetry_and_transitivity() {
    let mut w @ World { int, a, b, .. } = World::new();
    let (a_int, b_int) = (w.assume_equal(a, int), w.assume_equal(b, int));
    let int_b = w.step(Sym(b_int));
    let chain = w.step(Trans(a_int, int_b));
    assert_eq!(w.equates(chain, a, b), Ok(()));
    let broken = w.step(Trans(a_int, b_int));
    assert_eq!(w.equates(broken, a, int), Err(Rejection::MiddlesDiffer(broken)));
}

#[test]
fn a_proof_of_something_else_is_rejected() {
    let mut w @ World { int, a, .. } = World::new();
    let given = w.assume_equal(a, int);
    let (proved, wanted) = (Predicate::Equal(a, int), Predicate::Equal(int, a));
    assert_eq!(w.check(given, wanted), Err(Rejection::WrongConclusion { proved, wanted }));
}

#[test]
fn applications_are_built_and_split() {
    let mut w @ World { int, a, b: f, .. } = World::new();
    let list = w.store.con(TyCon::LIST, &[]);
    let (f_a, ints) = (w.store.apply(f, a), w.store.list(int));
    let given = w.assume_equal(f_a, ints);
    let (left, right) = (w.step(Left(given)), w.step(Right(given)));
    let rebuilt = w.step(App(left, right));
    assert_eq!(w.equates(left, f, list), Ok(()));
    assert_eq!(w.equates(right, a, int), Ok(()));
    assert_eq!(w.equates(rebuilt, f_a, ints), Ok(()));
}

#[test]
fn a_family_application_is_never_split() {
    let mut w @ World { a, b, .. } = World::new();
    let f = w.declare("F", Sort::Family, 1);
    let (f_a, f_b) = (w.store.family(f, &[a]), w.store.family(f, &[b]));
    let given = w.assume_equal(f_a, f_b);
    for step in [Left(given), Right(given)] {
        let split = w.step(step);
        assert_eq!(w.equates(split, a, b), Err(Rejection::NotDecomposable(split)));
    }
}

#[test]
fn congruence_needs_a_saturated_family() {
    let mut w @ World { a, b, .. } = World::new();
    let f = w.declare("F", Sort::Family, 1);
    let (f_a, f_b) = (w.store.family(f, &[a]), w.store.family(f, &[b]));
    let given = w.assume_equal(a, b);
    let valid = w.step(Family(f, [given].into()));
    assert_eq!(w.equates(valid, f_a, f_b), Ok(()));
    let too_many = w.step(Family(f, [given, given].into()));
    assert_eq!(w.equates(too_many, f_a, f_b), Err(Rejection::WrongArity(too_many)));
    let data = w.step(Family(TyCon::LIST, [given].into()));
    assert_eq!(w.equates(data, f_a, f_b), Err(Rejection::NotAFamily(data)));
}

#[test]
fn an_axiom_proves_only_its_instance() {
    let mut w @ World { int, bool, a, .. } = World::new();
    let elem = w.declare("Elem", Sort::Family, 1);
    let (list_a, ints) = (w.store.list(a), w.store.list(int));
    let equation = w.store.add_equation(elem, &[a], &[list_a], a);
    let target = w.store.family(elem, &[ints]);
    let [right, wrong, bare] = [&[int][..], &[bool], &[]].map(|types| w.axiom(equation, types));
    assert_eq!(w.equates(right, target, int), Ok(()));
    assert!(matches!(w.equates(wrong, target, bool), Err(Rejection::WrongConclusion { .. })));
    assert_eq!(w.equates(bare, target, int), Err(Rejection::WrongArity(bare)));
}

#[test]
fn types_are_compared_after_resolving() {
    let mut w @ World { int, .. } = World::new();
    let (f, synonym) = (w.declare("F", Sort::Family, 1), w.declare("S", Sort::Synonym, 0));
    let (head, alias) = (w.flex(), w.store.alias(synonym, &[], int));
    let role = RigidRole::Flatten(w.store.family(f, &[alias]));
    let flattened = w.store.new_rigid(None, Type::TYPE, Level::OUTERMOST, role);
    let (disguised, list) = (w.store.apply(head, flattened), w.store.con(TyCon::LIST, &[]));
    let proof = w.refl(disguised);
    let unknown = w.store.as_flex(head).unwrap();
    w.store.instantiate(unknown, list).unwrap();
    let f_int = w.store.family(f, &[int]);
    let plain = w.store.list(f_int);
    assert_eq!(w.equates(proof, plain, disguised), Ok(()));
    let constraint = w.store.equality(plain, plain);
    assert_eq!(w.proves(proof, constraint), Ok(()));
}

#[test]
fn missing_proofs_are_rejected() {
    let mut w @ World { int, .. } = World::new();
    let hole = w.store.proofs.hole();
    let (on_hole, on_nothing) = (w.step(Sym(hole)), w.step(Sym(Proof::UNRECORDED)));
    let rejection = w.equates(on_hole, int, int).unwrap_err();
    assert_eq!(rejection, Rejection::UnfilledHole(hole));
    assert_eq!(rejection.to_string(), "proof step 0 is a hole that was never filled");
    assert_eq!(w.equates(on_nothing, int, int), Err(Rejection::Unrecorded));
    assert_eq!(w.equates(Proof::UNRECORDED, int, int), Err(Rejection::Unrecorded));
}

#[test]
fn a_coercion_cannot_rest_on_itself() {
    let mut w @ World { int, bool, .. } = World::new();
    let hole = w.store.proofs.hole();
    let (flipped, forwarded) = (w.step(Sym(hole)), w.step(Hole(Some(hole))));
    for filling in [hole, flipped, forwarded] {
        w.store.proofs.fill(hole, filling);
        assert!(matches!(w.equates(hole, int, bool), Err(Rejection::Circular(_))));
    }
}

#[test]
fn a_proof_may_be_a_million_steps_deep() {
    let mut w @ World { int, a, .. } = World::new();
    let given = w.assume_equal(a, int);
    let proof = (0..1_000_000).fold(given, |proof, _| w.step(Sym(proof)));
    assert_eq!(w.equates(proof, a, int), Ok(()));
}

#[test]
fn shared_steps_are_replayed_once() {
    let mut w @ World { int, .. } = World::new();
    let refl = w.refl(int);
    let proof = (0..200).fold(refl, |proof, _| w.step(Trans(proof, proof)));
    assert_eq!(w.equates(proof, int, int), Ok(()));
}

#[test]
fn a_kind_argument_is_split_off_only_beside_the_same_constructor() {
    let mut w @ World { int, a, b: f, .. } = World::new();
    let [nil, other_nil] = [int, a].map(|kind| w.store.con(TyCon::NIL, &[kind]));
    let f_a = w.store.apply(f, a);
    let given = w.assume_equal(f_a, nil);
    let forged = w.step(Right(given));
    assert_eq!(w.equates(forged, a, int), Err(Rejection::NotDecomposable(forged)));
    let given = w.assume_equal(other_nil, nil);
    let kinds = w.step(Right(given));
    assert_eq!(w.equates(kinds, a, int), Ok(()));
}
