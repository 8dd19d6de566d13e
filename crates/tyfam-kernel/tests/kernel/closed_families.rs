use tyfam_types::Openness;

use super::*;

/// A closed family of two equations over the variables `a` and `b`.
struct Pair {
    family: TyCon,
    second: EquationId,
    patterns: [Type; 2],
    rhs: Type,
}

impl World {
    fn closed(&mut self, first: ([Type; 2], Type), (patterns, rhs): ([Type; 2], Type)) -> Pair {
        let (family, vars) = (self.declare("F", Sort::Family, 2), [self.a, self.b]);
        self.store.add_equation(family, &vars, &first.0, first.1);
        let second = self.store.add_equation(family, &vars, &patterns, rhs);
        self.store.define().theory.families[family].openness = Openness::Closed;
        Pair { family, second, patterns, rhs }
    }

    /// `Equal a a = Int; Equal a b = Bool`
    fn equal(&mut self) -> Pair {
        self.closed(([self.a, self.a], self.int), ([self.a, self.b], self.bool))
    }

    /// Whether the second equation may be used with `types` for `a` and `b`.
    fn reduces(&mut self, pair: &Pair, types: [Type; 2]) -> bool {
        let mut sides = [self.store.family(pair.family, &pair.patterns), pair.rhs];
        self.store.substitute_all(&[self.a, self.b], &types, &mut sides);
        let proof = self.axiom(pair.second, &types);
        let first = self.store.theory.families[pair.family].equations[0];
        let verdict = self.equates(proof, sides[0], sides[1]);
        assert!([Ok(()), Err(Rejection::NotApart(proof, first))].contains(&verdict), "{verdict:?}");
        verdict.is_ok()
    }
}

#[test]
fn the_target_must_be_apart_whatever_its_variables_become() {
    let mut w @ World { int, bool, a, b, .. } = World::new();
    let (equal, flex) = (w.equal(), w.flex());
    assert!(w.reduces(&equal, [int, bool]));
    for types in [[int, int], [a, b], [a, int], [flex, int]] {
        assert!(!w.reduces(&equal, types));
    }
    let unknown = w.store.as_flex(flex).unwrap();
    w.store.instantiate(unknown, bool).unwrap();
    assert!(w.reduces(&equal, [flex, int]));
}

#[test]
fn an_infinite_unifier_is_not_apartness() {
    let mut w @ World { int, bool, a, b, .. } = World::new();
    let equal = w.equal();
    let (list_a, list_b) = (w.store.list(a), w.store.list(b));
    assert!(!w.reduces(&equal, [a, list_a]));
    // Two cycles of different lengths meet.
    let lists_b = w.store.list(list_b);
    let mut sides = |x, y| [[x, a, a, b], [y, b, list_a, lists_b]].map(|it| w.store.tuple(&it));
    let (unifiable, clashing) = (sides(int, int), sides(int, bool));
    assert!(!w.reduces(&equal, unifiable));
    assert!(w.reduces(&equal, clashing));
}

#[test]
fn identical_family_applications_are_one_unknown() {
    let mut w @ World { int, bool, a, b, .. } = World::new();
    let pair = w.closed(([int, bool], int), ([a, b], bool));
    let g = w.declare("G", Sort::Family, 1);
    let (g_int, g_bool) = (w.store.family(g, &[int]), w.store.family(g, &[bool]));
    assert!(w.reduces(&pair, [g_int, g_int]));
    assert!(!w.reduces(&pair, [g_int, g_bool]));
}

#[test]
fn a_variable_application_may_become_a_constructor_application() {
    let mut w @ World { int, bool, a: f, .. } = World::new();
    let equal = w.equal();
    let (f_int, function) = (w.store.apply(f, int), w.store.function(bool, int));
    let bools = w.store.list(bool);
    assert!(!w.reduces(&equal, [f_int, function]));
    assert!(w.reduces(&equal, [f_int, bools]));
    assert!(w.reduces(&equal, [f_int, int]));
}

#[test]
fn a_compatible_equation_need_not_be_apart() {
    let mut w @ World { int, bool, a, b, .. } = World::new();
    let g = w.declare("G", Sort::Family, 1);
    let (g_a, g_b) = (w.store.family(g, &[a]), w.store.family(g, &[b]));
    let agreeing = w.closed(([int, b], g_b), ([a, int], g_a));
    assert!(w.reduces(&agreeing, [a, b]));
    // These right sides unify, but do not coincide.
    for rhs in [b, g_b] {
        let disagreeing = w.closed(([int, b], rhs), ([a, b], bool));
        assert!(!w.reduces(&disagreeing, [a, b]));
    }
}

#[test]
fn equations_that_overlap_only_at_infinite_types_are_incompatible() {
    let mut w @ World { int, bool, a, b, .. } = World::new();
    let list_a = w.store.list(a);
    let pair = w.closed(([a, a], int), ([a, list_a], bool));
    assert!(!w.reduces(&pair, [a, b]));
    assert!(w.reduces(&pair, [int, b]));
}

#[test]
fn unification_is_polynomial_on_shared_graphs() {
    let mut w @ World { int, bool, a, .. } = World::new();
    let equal = w.equal();
    let [ints, bools, unknowns] =
        [int, bool, a].map(|leaf| (0..200).fold(leaf, |ty, _| w.store.tuple(&[ty, ty])));
    assert!(w.reduces(&equal, [ints, bools]));
    assert!(!w.reduces(&equal, [ints, unknowns]));
}
