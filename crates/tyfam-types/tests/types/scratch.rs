use super::*;

#[test]
fn a_rewind_keeps_only_what_it_is_asked_to() {
    let mut w @ World { int, .. } = World::new();
    let (before, mark) = (w.store.type_count(), w.store.mark());
    let era = w.store.era();
    let (garbage, k) = (w.flex(0), w.var("k", Type::TYPE));
    w.huge(garbage);
    let x = w.var("x", k);
    let (ints, proxy) = (w.store.list(int), w.store.tuple(&[int, x]));
    let body = w.store.function(ints, proxy);
    let mut kept = [w.store.forall(&[k, x], &[], body), ints, int];
    w.store.rewind(mark, &mut kept);
    assert_eq!(kept.map(|ty| w.show(ty)), ["forall k x. [Int] -> (Int, x)", "[Int]", "Int"]);
    assert_eq!(w.store.type_count(), before + 6);
    assert!(w.store.free_variables(&kept).is_empty(), "the kind of `x` is still the bound `k`");
    assert_eq!(w.store.list(int), kept[1]);
    assert!(!w.store.is_alive(era) && w.store.is_alive(w.store.era()));
}

#[test]
fn forgotten_types_are_not_found_again() {
    let mut w @ World { int, a, b, .. } = World::new();
    let build = |w: &mut World| [int, a, b].map(|ty| [w.store.list(ty), w.store.function(ty, b)]);
    let mark = w.store.mark();
    build(&mut w);
    w.store.rewind(mark, &mut []);
    w.huge(a);
    let shown = build(&mut w).map(|pair| pair.map(|ty| w.show(ty)));
    assert_eq!(shown, [["[Int]", "Int -> b"], ["[a]", "a -> b"], ["[b]", "b -> b"]]);
}

#[test]
fn an_older_variable_cannot_hold_a_scratch_type() {
    let mut w @ World { int, .. } = World::new();
    let old = w.flex(1);
    w.store.mark();
    let (new, ints) = (w.flex(0), w.store.list(int));
    assert_eq!([w.solve(old, ints), w.solve(old, new)], [Err(Obstacle::Frozen); 2]);
}

#[test]
fn an_exhausted_budget_stays_so_and_lets_no_cycle_in() {
    let mut w = World::new();
    let var = w.flex(0);
    let huge = w.huge(var);
    w.store.allow(10);
    assert!(w.solve(var, huge).is_err() && w.store.is_exhausted());
    assert_eq!((w.store.zonk(var), w.store.is_exhausted(), w.store.spent()), (var, true, 10));
    w.store.allow(10_000);
    assert_eq!(w.solve(var, huge), Err(Obstacle::Occurs));
    assert!(!w.store.is_exhausted() && w.store.spent() > 100);
}

#[test]
fn a_variable_that_occurs_in_its_own_kind_survives_once() {
    let mut w = World::new();
    let (before, mark) = (w.store.type_count(), w.store.mark());
    let a = w.var("a", Type::TYPE);
    let (list, var) = (w.store.list(a), w.store.as_rigid(a).unwrap());
    w.store.rigids[var].kind = list;
    let mut kept = [list, a];
    w.store.rewind(mark, &mut kept);
    assert_eq!(w.store.type_count(), before + 2);
    assert_eq!([w.store.binder(kept[1]).kind, w.store.list(kept[1])], [kept[0]; 2]);
}
