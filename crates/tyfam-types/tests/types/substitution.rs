use super::*;

#[test]
fn substitution_is_simultaneous_and_leaves_nothing_behind() {
    let mut w @ World { int, a, b, .. } = World::new();
    let ty = w.store.function(a, b);
    assert_eq!(w.store.substitute(&[a, b], &[b, a], ty), w.store.function(b, a));
    assert_eq!(w.store.substitute(&[b], &[int], ty), w.store.function(a, int));
}

#[test]
fn substitution_does_not_capture() {
    let mut w @ World { a, b, .. } = World::new();
    let body = w.store.function(a, b);
    let ty = w.store.forall(&[b], &[], body);
    let result = w.store.substitute(&[a], &[b], ty);
    let View::Forall(scheme) = w.store.view(result) else { panic!("the quantifier is gone") };
    let binder = w.store[scheme.vars][0];
    assert_ne!(binder, b);
    assert_eq!(scheme.body, w.store.function(b, binder));
}

#[test]
fn a_binder_shadows_the_substitution() {
    let mut w @ World { int, a, .. } = World::new();
    let inner = w.store.forall(&[a], &[], a);
    let ty = w.store.functions(&[a, inner], a);
    let result = w.store.substitute(&[a], &[int], ty);
    assert_eq!(w.show(result), "Int -> (forall a. a) -> Int");
}

#[test]
fn substitution_reaches_the_kinds_of_binders() {
    let mut w @ World { int, a: k, .. } = World::new();
    let x = w.var("x", k);
    let ty = w.store.forall(&[x], &[], x);
    let result = w.store.substitute(&[k], &[int], ty);
    let View::Forall(scheme) = w.store.view(result) else { panic!("the quantifier is gone") };
    assert_eq!(w.store.kind_of(scheme.body), int);
    let fresh = w.store.refresh(&[k, x], &mut [], level(1));
    assert_eq!(w.store.kind_of(fresh[1]), fresh[0]);
}

#[test]
fn a_substituted_head_takes_in_its_arguments() {
    let mut w @ World { int, a: f, .. } = World::new();
    let (f_int, list) = (w.store.apply(f, int), w.store.con(TyCon::LIST, &[]));
    assert_eq!(w.store.substitute(&[f], &[list], f_int), w.store.list(int));
}

#[test]
fn an_equation_gets_variables_of_its_own() {
    let mut w @ World { a, b, .. } = World::new();
    let f = w.declare("F", Sort::Family, 2);
    let id = w.store.add_equation(f, &[a, b], &[a, b], b);
    let equation = w.store.axioms.equations[id];
    let vars = equation.vars.types();
    assert_eq!((equation.lhs, equation.rhs), (w.store.family(f, &vars), vars[1]));
    let positions = [vars[1], b].map(|var| equation.vars.position(w.store.as_rigid(var).unwrap()));
    assert_eq!(positions, [Some(1), None]);
}
