use super::*;

impl World {
    fn depth(&mut self, var: Type) -> usize {
        let var = self.store.as_flex(var).unwrap();
        self.store.flex_level(var).depth()
    }

    fn skolem(&mut self, depth: usize) -> Type {
        self.store.new_rigid(None, Type::TYPE, level(depth), RigidRole::Specified)
    }

    /// Solves `var` with `[element]`.
    fn solve_list(&mut self, var: Type, element: Type) -> Result<(), Obstacle> {
        let list = self.store.list(element);
        self.solve(var, list)
    }
}

#[test]
fn resolving_goes_further_than_zonking() {
    let mut w @ World { int, .. } = World::new();
    let (f, synonym) = (w.declare("F", Sort::Family, 1), w.declare("S", Sort::Synonym, 0));
    let (var, alias) = (w.flex(0), w.store.alias(synonym, &[], int));
    let role = RigidRole::Flatten(w.store.family(f, &[var]));
    let flattened = w.store.new_rigid(None, Type::TYPE, level(0), role);
    let ty = w.store.function(var, flattened);
    w.solve(var, alias).unwrap();
    let forms = [w.store.zonk(ty), w.store.canonical(ty), w.store.resolve(ty)];
    assert_eq!(forms.map(|ty| w.show(ty)), ["S -> α", "Int -> α", "Int -> F Int"]);
}

#[test]
fn a_solved_head_takes_in_its_arguments() {
    let mut w @ World { int, a, .. } = World::new();
    let (head, arrow) = (w.flex(0), w.store.con(TyCon::ARROW, &[]));
    let ty = [int, a].into_iter().fold(head, |ty, argument| w.store.apply(ty, argument));
    w.solve(head, arrow).unwrap();
    assert_eq!(w.store.split_function(ty), Some((int, a)));
    assert_eq!(w.store.zonk(ty), w.store.function(int, a));
}

#[test]
fn the_outer_of_two_unified_variables_represents_both() {
    let mut w = World::new();
    let (inner, outer) = (w.flex(2), w.flex(1));
    w.solve(outer, inner).unwrap();
    assert_eq!((w.store.zonk(inner), w.depth(inner)), (outer, 1));
}

#[test]
fn the_occurs_check_sees_through_solutions_and_unions() {
    let mut w = World::new();
    let [x, y, z, twin] = [0; 4].map(|depth| w.flex(depth));
    assert_eq!(w.solve_list(x, x), Err(Obstacle::Occurs));
    w.solve_list(y, x).unwrap();
    w.solve_list(z, y).unwrap();
    assert_eq!(w.solve_list(x, z), Err(Obstacle::Occurs));
    w.solve(twin, x).unwrap();
    assert_eq!(w.solve(twin, z), Err(Obstacle::Occurs));
}

#[test]
fn a_skolem_cannot_escape() {
    let mut w = World::new();
    let (outer, inner, skolem) = (w.flex(0), w.flex(1), w.skolem(1));
    assert_eq!(w.solve(outer, skolem), Err(Obstacle::Escape));
    assert_eq!(w.solve_list(inner, skolem), Ok(()));
    assert_eq!(w.solve_list(outer, inner), Err(Obstacle::Escape));
    let of_skolem_kind = w.store.new_flex(skolem, level(1), FlexRole::Unknown(None));
    assert_eq!(w.solve_list(outer, of_skolem_kind), Err(Obstacle::Escape));
}

#[test]
fn promotion_reaches_through_solutions() {
    let mut w = World::new();
    let (outer, middle, inner, skolem) = (w.flex(0), w.flex(2), w.flex(2), w.skolem(1));
    w.solve_list(middle, inner).unwrap();
    w.solve_list(outer, middle).unwrap();
    assert_eq!(w.depth(inner), 0);
    assert_eq!(w.solve(inner, skolem), Err(Obstacle::Escape));
}

#[test]
fn promotion_never_moves_a_variable_inwards() {
    let mut w = World::new();
    let (outer, inner) = (w.flex(0), w.flex(2));
    let pair = w.store.tuple(&[outer, inner]);
    w.store.promote(pair, level(1));
    assert_eq!((w.depth(outer), w.depth(inner)), (0, 1));
}

#[test]
fn a_solution_is_a_monotype() {
    let mut w @ World { a, .. } = World::new();
    let (var, polytype) = (w.flex(0), w.store.forall(&[a], &[], a));
    assert_eq!(w.solve_list(var, polytype), Err(Obstacle::Polytype));
    assert_eq!(w.store.zonk(var), var);
}

#[test]
fn sharing_through_solutions_stays_cheap() {
    let mut w = World::new();
    let leaf = w.flex(0);
    let root = (0..200).fold(leaf, |var, _| {
        let (next, pair) = (w.flex(0), w.store.tuple(&[var, var]));
        w.solve(next, pair).unwrap();
        next
    });
    let last = w.store.tuple(&[root, root]);
    let (captured, holder) = (w.flex(0), w.flex(0));
    w.solve_list(holder, captured).unwrap();
    assert_eq!(w.solve(captured, last), Ok(()));
    assert_eq!(w.solve(leaf, last), Err(Obstacle::Occurs));
    assert_eq!(w.store.zonk(root), w.huge(leaf));
}

#[test]
fn sharing_behind_a_flattening_variable_stays_cheap() {
    let mut w @ World { int, .. } = World::new();
    let root = (0..200).fold(int, |ty, _| {
        let (var, pair) = (w.flex(0), w.store.tuple(&[ty, ty]));
        w.solve(var, pair).unwrap();
        var
    });
    let (f, huge) = (w.declare("F", Sort::Family, 1), w.huge(int));
    let role = RigidRole::Flatten(w.store.family(f, &[root]));
    let flattened = w.store.new_rigid(None, Type::TYPE, level(0), role);
    assert_eq!(w.store.resolve(flattened), w.store.family(f, &[huge]));
}

#[test]
fn a_trial_leaves_no_trace_in_a_large_type() {
    let mut w @ World { int, a, .. } = World::new();
    let var = w.flex(0);
    let [open, with_int, with_a] = [var, int, a].map(|leaf| w.huge(leaf));
    let unknown = w.store.as_flex(var).unwrap();
    w.store.tentatively(|store| {
        store.instantiate(unknown, int).unwrap();
        assert_eq!(store.zonk(open), with_int);
    });
    assert_eq!(w.store.zonk(open), open);
    w.solve(var, a).unwrap();
    assert_eq!(w.store.zonk(open), with_a);
}
