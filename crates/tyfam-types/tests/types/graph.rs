use super::*;

#[test]
fn equal_types_are_equal_ids() {
    let mut w @ World { int, a, b, .. } = World::new();
    // All have the same youngest child, so only the first is filed in it.
    let build = |store: &mut OpenStore| {
        [store.list(b), store.function(a, b), store.function(b, a), store.tuple(&[int, b])]
    };
    let (first, count) = (build(&mut w.store), w.store.type_count());
    assert_eq!(build(&mut w.store), first);
    assert_eq!(w.store.type_count(), count);
    assert!(first.is_sorted_by(|older, younger| older < younger));
}

#[test]
fn applying_and_splitting_are_inverse() {
    let mut w @ World { int, a, b, .. } = World::new();
    let (partial, function) = (w.store.con(TyCon::ARROW, &[a]), w.store.function(a, b));
    assert_eq!(w.store.apply(partial, b), function);
    assert_eq!(w.store.split_app(function), Some((partial, b)));
    assert_eq!(w.store.split_app(int), None);
}

#[test]
fn only_the_extra_arguments_of_a_family_split_off() {
    let mut w @ World { a, b, .. } = World::new();
    let f = w.declare("F", Sort::Family, 1);
    let f_a = w.store.family(f, &[a]);
    let f_a_b = w.store.apply(f_a, b);
    assert_eq!(w.store.split_app(f_a), None);
    assert_eq!(w.store.split_app(f_a_b), Some((f_a, b)));
}

#[test]
fn adjacent_quantifiers_merge() {
    let mut w @ World { a, b, .. } = World::new();
    let body = w.store.function(a, b);
    let inner = w.store.forall(&[b], &[], body);
    assert_eq!(w.store.forall(&[a], &[], inner), w.store.forall(&[a, b], &[], body));
    assert_eq!(w.store.forall(&[], &[], body), body);
}

#[test]
fn free_variables_come_from_left_to_right_after_their_kinds() {
    let mut w @ World { a, b, .. } = World::new();
    let (k, solved, unsolved) = (w.var("k", Type::TYPE), w.flex(0), w.flex(0));
    let (x, bound) = (w.var("x", k), w.var("y", Type::TYPE));
    w.solve(solved, a).unwrap();
    let body = w.store.tuple(&[b, bound, x, solved, unsolved, b, k]);
    let ty = w.store.forall(&[bound], &[], body);
    assert_eq!(w.store.free_variables(&[ty]), [b, k, x, a, unsolved]);
}

#[test]
fn kinds_follow_from_heads_and_kind_arguments() {
    let mut w @ World { int, .. } = World::new();
    let unary = w.store.function(Type::TYPE, Type::TYPE);
    let (f, list) = (w.var("f", unary), w.store.con(TyCon::LIST, &[]));
    let cases = [
        (list, "Type -> Type"),
        (w.store.apply(f, int), "Type"),
        (w.store.con(TyCon::ARROW, &[int]), "Type -> Type"),
        (w.store.equality(f, list), "Constraint"),
        (w.store.con(TyCon::NIL, &[unary]), "[Type -> Type]"),
        (w.store.con(TyCon::CONS, &[Type::TYPE, int]), "[Type] -> [Type]"),
    ];
    for (ty, expected) in cases {
        let kind = w.store.kind_of(ty);
        assert_eq!(w.show(kind), expected);
    }
}

#[test]
fn traversals_visit_shared_subterms_once() {
    let mut w @ World { int, a, b, .. } = World::new();
    let (leaf, root) = (w.flex(1), w.flex(0));
    let [of_int, of_a, of_leaf] = [int, a, leaf].map(|ty| w.huge(ty));
    assert_eq!(w.store.graph_size(&[of_a]), 201);
    assert_eq!(w.store.free_variables(&[of_a]), [a]);
    assert!(!w.store.mentions(of_a, b));
    assert_eq!(w.store.substitute(&[a], &[int], of_a), of_int);
    assert_eq!(w.store.replace_subterm(of_a, a, int), of_int);
    assert_eq!(w.solve(root, of_leaf), Ok(()));
    assert_eq!(w.solve(leaf, int), Ok(()));
    assert_eq!(w.store.resolve(root), of_int);
}

#[test]
fn traversals_survive_deep_types() {
    let mut w @ World { int, a, .. } = World::new();
    let (leaf, root) = (w.flex(0), w.flex(0));
    let [of_int, of_a, of_leaf] =
        [int, a, leaf].map(|ty| (0..50_000).fold(ty, |ty, _| w.store.list(ty)));
    assert_eq!(w.store.substitute(&[a], &[int], of_a), of_int);
    assert_eq!((w.solve(root, of_leaf), w.solve(leaf, a)), (Ok(()), Ok(())));
    assert_eq!(w.store.free_variables(&[root]), [a]);
    assert_eq!(w.show(of_a).len(), 100_001);
}
