//! The kernel remembers its verdicts on shared types and proofs, so most tests use one twice.

use Line::{Leave, Prove};

use super::*;

fn assume(binder: Binder) -> Line {
    Line::Assume([binder].into())
}

#[test]
fn a_given_is_visible_only_inside_its_scope() {
    let w = world();
    let c = w.class(0, &[]);
    let [(given, proof), (other, _)] = [(); 2].map(|()| w.given(c));
    let [given, other] = [given, other].map(Binder::Evidence);
    let prove = Prove(Claim::Holds(c), w.by_instance(&[c], c, &[proof]));
    let then = |lines: &[Line]| {
        let start = [assume(given), prove.clone()];
        w.item(w.lemmas(&[&start, lines, std::slice::from_ref(&prove)].concat()))
    };
    assert_eq!(then(&[assume(other)]), Ok(()));
    assert_eq!(then(&[Leave, assume(given)]), Ok(()));
    assert_eq!(then(&[Leave]), Err(Fault::OutOfScope(given)));
    assert_eq!(then(&[Leave, assume(other)]), Err(Fault::OutOfScope(given)));
}

#[test]
fn a_proof_rests_on_the_youngest_of_its_givens() {
    let w = world();
    let c = w.class(0, &[]);
    let (old, (young, proof)) = (w.assume(c), w.given(c));
    for premises in [[old, proof], [proof, old]] {
        let prove = Prove(Claim::Holds(c), w.by_instance(&[c, c], c, &premises));
        let lines = [assume(Binder::Evidence(young)), prove.clone(), Leave, prove];
        assert_eq!(w.item(w.lemmas(&lines)), Err(Fault::OutOfScope(Binder::Evidence(young))));
    }
}

#[test]
fn a_type_is_well_scoped_only_while_all_its_variables_are() {
    let w @ World { a, .. } = world();
    let c = w.type_var(Type::TYPE);
    let (ty, binder) = (w.function(c, a), Binder::Type(w.id_of(c)));
    let prove = || Prove(Claim::Equal(ty, ty), w.refl(ty));
    assert_eq!(w.item(w.lemmas(&[assume(binder), prove()])), Ok(()));
    let lines = [assume(binder), prove(), Leave, prove()];
    assert_eq!(w.item(w.lemmas(&lines)), Err(Fault::OutOfScope(binder)));
}

#[test]
fn a_variable_is_bound_after_those_of_its_kind_and_only_once() {
    let w = world();
    let k = w.type_var(Type::TYPE);
    let [k, c] = [k, w.type_var(k)].map(|it| Binder::Type(w.id_of(it)));
    let bind = |binders: [Binder; 2]| w.item(w.lemmas(&binders.map(assume)));
    assert_eq!(bind([k, c]), Ok(()));
    assert_eq!(bind([c, k]), Err(Fault::OutOfScope(k)));
    assert_eq!(bind([k, k]), Err(Fault::Rebound(k)));
}

#[test]
fn a_recursive_dictionary_is_known_only_to_its_own_proof() {
    let w = world();
    let c = w.class(0, &[]);
    let (name, itself) = w.given(c);
    let definition = w.by_instance(&[c], c, &[itself]);
    let whole = w.step(Step::Recursive([(name, definition)].into(), itself));
    let lines = [whole, definition].map(|it| Prove(Claim::Holds(c), it));
    assert_eq!(w.item(w.lemmas(&lines)), Err(Fault::OutOfScope(Binder::Evidence(name))));
}

#[test]
fn a_recursive_proof_rests_on_the_givens_of_its_definitions() {
    let w = world();
    let c = w.class(0, &[]);
    let [(name, itself), (given, proof)] = [(); 2].map(|()| w.given(c));
    let definition = w.by_instance(&[c, c], c, &[itself, proof]);
    let prove =
        Prove(Claim::Holds(c), w.step(Step::Recursive([(name, definition)].into(), itself)));
    let lines = [assume(Binder::Evidence(given)), prove.clone(), Leave, prove];
    assert_eq!(w.item(w.lemmas(&lines)), Err(Fault::OutOfScope(Binder::Evidence(given))));
}

#[test]
fn scopes_may_nest_deeply() {
    let w = world();
    let c = w.class(0, &[]);
    let (mut proof, mut lines) = (w.assume(c), Vec::new());
    for _ in 0..10_000 {
        let (given, premise) = w.given(c);
        proof = w.by_instance(&[c, c], c, &[premise, proof]);
        lines.extend([assume(Binder::Evidence(given)), Prove(Claim::Holds(c), proof)]);
    }
    assert_eq!(w.item(w.lemmas(&lines)), Ok(()));
    lines.extend([Leave, Prove(Claim::Holds(c), proof)]);
    rejects!(w.item(w.lemmas(&lines)), Fault::OutOfScope(_));
}

#[test]
fn equations_and_instances_must_be_imported() {
    let w @ World { int, .. } = world();
    let [home, direct, indirect, stranger] = [0, 1, 2, 3].map(ModuleId::nth);
    for imports in [vec![home], vec![direct], vec![]] {
        w.program.borrow_mut().imports.push(imports);
    }
    let (c, f) = (w.class(0, &[]), w.family(0, false));
    let axiom = w.step(Step::Axiom(w.equation(f, &[], int), [int, int].into()));
    let equation = Prove(Claim::Equal(w.call(f, &[]), int), axiom);
    for line in [equation, Prove(Claim::Holds(c), w.by_instance(&[], c, &[]))] {
        let items = [home, indirect, stranger].map(|it| (it, Item::Lemmas(vec![line.clone()])));
        assert_eq!(w.items(&items), [Ok(()), Ok(()), Err(Fault::NotImported)]);
    }
}
