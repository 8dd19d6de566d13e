use Step::{App, Cast, Recursive, Superclass, Sym, Tuple};

use super::*;

impl World {
    fn conjunction(&self, first: Type, second: Type) -> Type {
        let kind = Type::CONSTRAINT;
        let con = self.declare(Sort::Conjunction, self.function(kind, self.function(kind, kind)));
        self.app(self.make(Shape::Con(con)), &[first, second])
    }

    /// Checks `let d = define(d) in d`.
    fn knot(&self, constraint: Type, define: impl Fn(Proof) -> Proof) -> Result<(), Fault> {
        let (name, itself) = self.given(constraint);
        self.proves(self.step(Recursive([(name, define(itself))].into(), itself)), constraint)
    }
}

#[test]
fn an_instance_needs_its_context() {
    let w @ World { int, bool, a, .. } = world();
    let class = w.class(1, &[]);
    let eq = |ty| w.app(class, &[ty]);
    let instance = w.instance(&[a], &[eq(a)], eq(w.list(a)));
    let check = |context: &[Proof]| {
        w.proves(w.step(Step::Instance(instance, [int].into(), context.into())), eq(w.list(int)))
    };
    assert_eq!(check(&[w.assume(eq(int))]), Ok(()));
    rejects!(check(&[w.assume(eq(bool))]), Fault::WrongClaim { .. });
    assert_eq!(check(&[]), Err(Fault::WrongArity));
}

#[test]
fn a_superclass_may_be_an_equality() {
    let w @ World { int, bool, a, .. } = world();
    let given = w.assume(w.app(w.class(1, &[w.forall(&[a], w.equality(a, int))]), &[bool]));
    assert_eq!(w.equates(w.step(Superclass(given, 0)), bool, int), Ok(()));
    assert_eq!(w.equates(w.step(Superclass(given, 1)), bool, int), Err(Fault::NoSuchSuperclass));
    assert_eq!(w.equates(w.step(Sym(given)), int, bool), Err(Fault::NotACoercion));
}

#[test]
fn tuples_are_built_and_split() {
    let w @ World { int, .. } = world();
    let c = w.class(0, &[]);
    let (both, given, refl) = (w.conjunction(c, w.equality(int, int)), w.assume(c), w.refl(int));
    let tuple = w.step(Tuple(both, [given, refl].into()));
    assert_eq!(w.proves(tuple, both), Ok(()));
    assert_eq!(w.proves(w.step(Superclass(tuple, 0)), c), Ok(()));
    rejects!(w.proves(w.step(Tuple(both, [refl, given].into())), both), Fault::WrongClaim { .. });
    assert_eq!(w.proves(w.step(Tuple(both, [given].into())), both), Err(Fault::WrongArity));
    assert_eq!(w.proves(w.step(Tuple(c, [].into())), c), Err(Fault::NotATuple));
}

#[test]
fn a_cast_starts_from_the_left_side() {
    let w @ World { int, a, .. } = world();
    let eq = w.class(1, &[]);
    let (eq_a, eq_int) = (w.app(eq, &[a]), w.app(eq, &[int]));
    let coercion = w.step(App(w.refl(eq), w.assume_equal(a, int)));
    let cast = w.step(Cast(w.assume(eq_a), coercion));
    assert_eq!(w.proves(cast, eq_int), Ok(()));
    rejects!(w.proves(w.step(Cast(cast, coercion)), eq_int), Fault::WrongClaim { .. });
}

#[test]
fn a_dictionary_may_be_recursive_through_casts_and_tuples() {
    let w = world();
    let c = w.class(0, &[]);
    let both = w.conjunction(c, c);
    let tuple = |it| w.step(Tuple(both, [it, w.step(Cast(it, w.refl(c)))].into()));
    assert_eq!(w.knot(c, |it| w.by_instance(&[both], c, &[tuple(it)])), Ok(()));
}

#[test]
fn a_recursive_definition_is_still_checked() {
    let w = world();
    let (c, d) = (w.class(0, &[]), w.class(0, &[]));
    rejects!(w.knot(c, |it| w.by_instance(&[d], c, &[it])), Fault::WrongClaim { .. });
    rejects!(w.knot(c, |it| w.by_instance(&[c], d, &[it])), Fault::WrongClaim { .. });
}

#[test]
fn every_cycle_needs_an_instance() {
    let w = world();
    let c = w.class(0, &[]);
    assert_eq!(w.knot(c, |it| it), Err(Fault::Circular));
    assert_eq!(w.knot(c, |it| w.step(Cast(it, w.refl(c)))), Err(Fault::Circular));
}

#[test]
fn a_cycle_may_not_select_a_superclass() {
    let w = world();
    let base = w.class(0, &[]);
    let c = w.class(0, &[base]);
    let define = |it| w.by_instance(&[base], c, &[w.step(Superclass(it, 0))]);
    assert_eq!(w.knot(c, define), Err(Fault::Circular));
}

#[test]
fn a_cycle_may_not_yield_an_equality() {
    let w @ World { int, bool, .. } = world();
    let (c, absurd) = (w.class(0, &[]), w.equality(int, bool));
    let coercion = w.assume(w.app(Type::EQUALITY, &[Type::CONSTRAINT, c, absurd]));
    let define = |it| w.by_instance(&[absurd], c, &[w.step(Cast(it, coercion))]);
    assert_eq!(w.knot(c, define), Err(Fault::Circular));
    assert_eq!(w.knot(absurd, |it| w.by_instance(&[absurd], absurd, &[it])), Err(Fault::Circular));
}
