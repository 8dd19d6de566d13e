use tyfam_types::{Class, Notation};

use super::*;
use ProofStep::{App, Cast, Instance, Superclass, Sym, Tuple};

impl World {
    pub(crate) fn constraint(&mut self, name: &str) -> Type {
        let class = self.declare(name, Sort::Class, 0);
        self.store.con(class, &[])
    }

    /// Declares `instance context => head` and applies it to `premises`.
    pub(crate) fn by_instance(
        &mut self,
        context: &[Type],
        head: Type,
        premises: &[Proof],
    ) -> Proof {
        let instance = self.store.add_instance(&[], context, head);
        self.step(Instance(instance, [].into(), premises.into()))
    }

    fn conjunction(&mut self, components: &[Type]) -> Type {
        let con = self.store.declare_tuple(Notation::ConstraintTuple, components.len());
        self.store.con(con, components)
    }
}

#[test]
fn an_instance_needs_its_context() {
    let mut w @ World { int, bool, a, .. } = World::new();
    let eq = w.declare("Eq", Sort::Class, 0);
    let [eq_a, eq_int, eq_bool, head, goal] =
        [a, int, bool, w.store.list(a), w.store.list(int)].map(|ty| w.store.con(eq, &[ty]));
    let instance = w.store.add_instance(&[a], &[eq_a], head);
    let premises = [vec![w.assume(eq_int)], vec![w.assume(eq_bool)], vec![]];
    let [valid, wrong, bare] =
        premises.map(|it| w.step(Instance(instance, [int].into(), it.into())));
    assert_eq!(w.proves(valid, goal), Ok(()));
    assert_eq!(w.proves(wrong, goal), Err(Rejection::WrongPremise(wrong)));
    assert_eq!(w.proves(bare, goal), Err(Rejection::WrongArity(bare)));
}

#[test]
fn a_superclass_may_be_an_equality() {
    let mut w @ World { int, bool, a, .. } = World::new();
    let class = w.declare("IsInt", Sort::Class, 0);
    let superclasses = vec![w.store.equality(a, int)];
    *w.store.define().theory.classes.entry(class) =
        Class { params: vec![a], superclasses, ..Class::default() };
    let constraint = w.store.con(class, &[bool]);
    let given = w.assume(constraint);
    let (first, second) = (w.step(Superclass(given, 0)), w.step(Superclass(given, 1)));
    assert_eq!(w.equates(first, bool, int), Ok(()));
    assert_eq!(w.equates(second, bool, int), Err(Rejection::NoSuchSuperclass(second)));
    let flipped = w.step(Sym(given));
    assert_eq!(w.equates(flipped, int, bool), Err(Rejection::NotACoercion(given)));
}

#[test]
fn tuples_are_built_and_split() {
    let mut w @ World { int, .. } = World::new();
    let (c, trivial) = (w.constraint("C"), w.store.equality(int, int));
    let (both, given, refl) = (w.conjunction(&[c, trivial]), w.assume(c), w.refl(int));
    let tuple = w.step(Tuple(both, [given, refl].into()));
    let first = w.step(Superclass(tuple, 0));
    assert_eq!(w.proves(tuple, both), Ok(()));
    assert_eq!(w.proves(first, c), Ok(()));
    let swapped = w.step(Tuple(both, [refl, given].into()));
    assert_eq!(w.proves(swapped, both), Err(Rejection::WrongPremise(swapped)));
    let class = w.step(Tuple(c, [].into()));
    assert_eq!(w.proves(class, c), Err(Rejection::NotATuple(class)));
}

#[test]
fn a_cast_starts_from_the_left_side() {
    let mut w @ World { int, a, .. } = World::new();
    let eq = w.constraint("Eq");
    let (eq_a, eq_int) = (w.store.apply(eq, a), w.store.apply(eq, int));
    let (class, argument, given) = (w.refl(eq), w.assume_equal(a, int), w.assume(eq_a));
    let coercion = w.step(App(class, argument));
    let cast = w.step(Cast(given, coercion));
    assert_eq!(w.proves(cast, eq_int), Ok(()));
    let again = w.step(Cast(cast, coercion));
    assert_eq!(w.proves(again, eq_int), Err(Rejection::WrongPremise(again)));
}

#[test]
fn a_dictionary_may_be_recursive_through_casts_and_tuples() {
    let mut w = World::new();
    let (c, hole) = (w.constraint("C"), w.store.proofs.hole());
    let (both, refl) = (w.conjunction(&[c, c]), w.refl(c));
    let cast = w.step(Cast(hole, refl));
    let tuple = w.step(Tuple(both, [hole, cast].into()));
    let instance = w.by_instance(&[both], c, &[tuple]);
    w.store.proofs.fill(hole, instance);
    for (proof, goal) in [(hole, c), (cast, c), (tuple, both), (instance, c)] {
        assert_eq!(w.proves(proof, goal), Ok(()));
    }
}

#[test]
fn a_recursive_premise_is_still_checked() {
    let mut w = World::new();
    let (c, d, hole) = (w.constraint("C"), w.constraint("D"), w.store.proofs.hole());
    let instance = w.by_instance(&[d], c, &[hole]);
    w.store.proofs.fill(hole, instance);
    assert_eq!(w.proves(hole, c), Err(Rejection::WrongPremise(instance)));
}

#[test]
fn every_cycle_needs_an_instance() {
    let mut w = World::new();
    let (c, hole) = (w.constraint("C"), w.store.proofs.hole());
    let refl = w.refl(c);
    let cast = w.step(Cast(hole, refl));
    w.store.proofs.fill(hole, cast);
    assert!(matches!(w.proves(hole, c), Err(Rejection::Circular(_))));
    // One cycle of this component passes through the instance, and another does not.
    let instance = w.by_instance(&[c], c, &[hole]);
    let both = w.conjunction(&[c, c]);
    let tuple = w.step(Tuple(both, [instance, hole].into()));
    let coercion = w.assume_equal(both, c);
    let cast = w.step(Cast(tuple, coercion));
    w.store.proofs.fill(hole, cast);
    assert!(matches!(w.proves(instance, c), Err(Rejection::Circular(_))));
}

#[test]
fn a_cycle_may_not_select_a_superclass() {
    let mut w = World::new();
    let (class, base) = (w.declare("C", Sort::Class, 0), w.constraint("Base"));
    w.store.define().theory.classes.entry(class).superclasses.push(base);
    let (c, hole) = (w.store.con(class, &[]), w.store.proofs.hole());
    let instance = w.by_instance(&[base], c, &[hole]);
    let superclass = w.step(Superclass(instance, 0));
    w.store.proofs.fill(hole, superclass);
    assert_eq!(w.proves(hole, base), Err(Rejection::Circular(superclass)));
}

#[test]
fn a_cycle_may_not_yield_an_equality() {
    let mut w @ World { int, bool, .. } = World::new();
    let (c, absurd) = (w.constraint("C"), w.store.equality(int, bool));
    let (hole, coercion) = (w.store.proofs.hole(), w.assume_equal(c, absurd));
    let instance = w.by_instance(&[absurd], c, &[hole]);
    let cast = w.step(Cast(instance, coercion));
    w.store.proofs.fill(hole, cast);
    assert!(matches!(w.proves(instance, c), Err(Rejection::Circular(_))));
}
