use super::*;

impl World {
    /// A closed family of two equations.
    fn closed(&self, equations: [Equation; 2]) -> [AxiomId; 2] {
        let family = self.family(2, true);
        equations.map(|(patterns, rhs)| self.equation(family, &patterns, rhs))
    }

    /// `Equal a a = Int; Equal a b = Bool`
    fn equal(&self) -> [AxiomId; 2] {
        self.closed([([self.a, self.a], self.int), ([self.a, self.b], self.bool)])
    }

    /// Whether the second equation may be used with `types` for `a` and `b`.
    fn reduces(&self, [first, second]: [AxiomId; 2], types: [Type; 2]) -> bool {
        let equation = {
            let program = &mut *self.program.borrow_mut();
            let body = |ty| program.types.shape(ty).parts().last().unwrap();
            program.types.instantiate(body(body(program.axioms[second].ty)), &types)
        };
        let verdict = self.proves(self.step(Step::Axiom(second, types.into())), equation);
        assert!([Ok(()), Err(Fault::NotApart(first))].contains(&verdict), "{verdict:?}");
        verdict.is_ok()
    }
}

#[test]
fn the_target_must_be_apart_whatever_its_variables_become() {
    let w @ World { int, bool, a, b, .. } = world();
    let equal = w.equal();
    assert!(w.reduces(equal, [int, bool]));
    for types in [[int, int], [a, b], [a, int]] {
        assert!(!w.reduces(equal, types));
    }
}

#[test]
fn an_infinite_unifier_is_not_apartness() {
    let w @ World { int, bool, a, b, .. } = world();
    let (equal, four) = (w.equal(), w.data(w.kind(4, Type::TYPE)));
    assert!(!w.reduces(equal, [a, w.list(a)]));
    // Two cycles of different lengths meet.
    let sides =
        |x, y| [[x, a, a, b], [y, b, w.list(a), w.list(w.list(b))]].map(|it| w.app(four, &it));
    assert!(!w.reduces(equal, sides(int, int)));
    assert!(w.reduces(equal, sides(int, bool)));
}

#[test]
fn identical_family_applications_are_one_unknown() {
    let w @ World { int, bool, a, b, .. } = world();
    let (pair, g) = (w.closed([([int, bool], int), ([a, b], bool)]), w.family(1, false));
    let (g_int, g_bool) = (w.call(g, &[int]), w.call(g, &[bool]));
    assert!(w.reduces(pair, [g_int, g_int]));
    assert!(!w.reduces(pair, [g_int, g_bool]));
}

#[test]
fn a_variable_application_may_become_a_constructor_application() {
    let w @ World { int, bool, f, .. } = world();
    let (equal, f_int) = (w.equal(), w.app(f, &[int]));
    assert!(!w.reduces(equal, [f_int, w.function(bool, int)]));
    assert!(w.reduces(equal, [f_int, w.list(bool)]));
    assert!(w.reduces(equal, [f_int, int]));
}

#[test]
fn a_variable_may_become_a_constructor_that_awaits_its_kind() {
    let w @ World { int, bool, a, .. } = world();
    let kind = w.forall(&[a], Type::TYPE);
    let (equal, con, var) = (w.equal(), w.data(kind), w.assume_type(kind));
    assert!(!w.reduces(equal, [w.app(var, &[int]), w.app(con, &[int])]));
    assert!(w.reduces(equal, [w.app(var, &[bool]), w.app(con, &[int])]));
}

#[test]
fn a_compatible_equation_need_not_be_apart() {
    let w @ World { int, bool, a, b, .. } = world();
    let g = w.family(1, false);
    let (g_a, g_b) = (w.call(g, &[a]), w.call(g, &[b]));
    assert!(w.reduces(w.closed([([int, b], g_b), ([a, int], g_a)]), [a, b]));
    // These right sides unify, but do not coincide.
    for rhs in [b, g_b] {
        assert!(!w.reduces(w.closed([([int, b], rhs), ([a, b], bool)]), [a, b]));
    }
}

#[test]
fn equations_that_overlap_only_at_infinite_types_are_incompatible() {
    let w @ World { int, bool, a, b, .. } = world();
    let pair = w.closed([([a, a], int), ([a, w.list(a)], bool)]);
    assert!(!w.reduces(pair, [a, b]));
    assert!(w.reduces(pair, [int, b]));
}

#[test]
fn unification_is_polynomial_on_shared_graphs() {
    let w @ World { int, bool, a, .. } = world();
    let equal = w.equal();
    let [ints, bools, unknowns] =
        [int, bool, a].map(|leaf| (0..200).fold(leaf, |ty, _| w.function(ty, ty)));
    assert!(w.reduces(equal, [ints, bools]));
    assert!(!w.reduces(equal, [ints, unknowns]));
}
