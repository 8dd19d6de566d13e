use super::*;

#[test]
fn a_given_is_visible_only_inside_its_scope() {
    let mut w = World::new();
    let [home, sibling] = [(); 2].map(|()| w.store.new_scope(ScopeId::OUTERMOST));
    let (inner, c) = (w.store.new_scope(home), w.constraint("C"));
    let proof = w.assume_in(home, c);
    let outside = Err(Rejection::GivenOutOfScope(w.store.scopes[home].givens[0]));
    let mut kernel = Kernel::new(&mut w.store);
    let verdicts = [home, sibling, inner, ScopeId::OUTERMOST]
        .map(|scope| kernel.check(&obligation(proof, Predicate::Holds(c), scope)));
    assert_eq!(verdicts, [Ok(()), outside, Ok(()), outside]);
}

#[test]
fn givens_of_sibling_scopes_do_not_mix() {
    let mut w = World::new();
    let (scopes, c) = ([(); 2].map(|()| w.store.new_scope(ScopeId::OUTERMOST)), w.constraint("C"));
    let premises = scopes.map(|scope| w.assume_in(scope, c));
    let proof = w.by_instance(&[c, c], c, &premises);
    let mut kernel = Kernel::new(&mut w.store);
    for scope in scopes {
        let verdict = kernel.check(&obligation(proof, Predicate::Holds(c), scope));
        assert!(matches!(verdict, Err(Rejection::UnrelatedGivens(..))));
    }
}

#[test]
fn every_step_of_a_cycle_uses_the_givens_of_the_whole() {
    let mut w = World::new();
    let home = w.store.new_scope(ScopeId::OUTERMOST);
    let [c, d, e] = ["C", "D", "E"].map(|name| w.constraint(name));
    let (hole, given) = (w.store.proofs.hole(), w.assume_in(home, e));
    let inner = w.by_instance(&[c], d, &[hole]);
    let outer = w.by_instance(&[d, e], c, &[inner, given]);
    w.store.proofs.fill(hole, outer);
    let mut kernel = Kernel::new(&mut w.store);
    assert_eq!(kernel.check(&obligation(outer, Predicate::Holds(c), home)), Ok(()));
    let verdict = kernel.check(&obligation(inner, Predicate::Holds(d), ScopeId::OUTERMOST));
    assert!(matches!(verdict, Err(Rejection::GivenOutOfScope(_))));
}

#[test]
fn scopes_may_nest_deeply() {
    let mut w = World::new();
    let (c, mut scope) = (w.constraint("C"), ScopeId::OUTERMOST);
    let (mut proof, mut levels) = (w.assume(c), Vec::new());
    for _ in 0..10_000 {
        let parent = scope;
        scope = w.store.new_scope(parent);
        let given = w.assume_in(scope, c);
        proof = w.by_instance(&[c, c], c, &[given, proof]);
        levels.push((proof, scope, parent));
    }
    let mut kernel = Kernel::new(&mut w.store);
    for (proof, scope, parent) in levels {
        assert_eq!(kernel.check(&obligation(proof, Predicate::Holds(c), scope)), Ok(()));
        assert!(kernel.check(&obligation(proof, Predicate::Holds(c), parent)).is_err());
    }
}
