//! The laws of `Coercible`, and the roles and newtypes that they rest on.

use tyfam_base::Role::{Nominal, Phantom, Representational};
use tyfam_base::{Intrinsic, Role};

use super::*;

/// A world with `Coercible`.
fn coercing() -> World {
    let w = world();
    let k = w.type_var(Type::TYPE);
    let kind = w.forall(&[k], w.function(k, w.function(k, Type::CONSTRAINT)));
    let class = w.declare(Sort::Class(Vec::new()), kind);
    w.program.borrow_mut().intrinsics.set(Intrinsic::Coercible, class);
    w
}

impl World {
    fn coercible_at(&self, kind: Type, from: Type, to: Type) -> Type {
        let class = self.program.borrow().intrinsics.get(Intrinsic::Coercible).unwrap();
        self.app(self.make(Shape::Con(class)), &[kind, from, to])
    }

    fn coercible(&self, from: Type, to: Type) -> Type {
        self.coercible_at(Type::TYPE, from, to)
    }

    /// A data type with one parameter.
    fn with_role(&self, role: Role) -> Type {
        let con = self.declare(Sort::Data, self.kind(1, Type::TYPE));
        self.program.borrow_mut().tycons[con].roles = [role].into();
        self.make(Shape::Con(con))
    }

    /// Gives `con` the constructor `forall a. field -> con a`.
    fn holding(&self, con: Type, field: Type, is_newtype: bool) {
        let ty = self.forall(&[self.a], self.function(field, self.app(con, &[self.a])));
        let id = self.constructor(1, ty);
        self.program.borrow_mut().constructors[id].is_newtype = is_newtype;
    }

    /// Whether the kernel takes `conclusion` from `premises` by `law`.
    fn concludes(&self, law: Law, premises: &[Type], conclusion: Type) -> bool {
        let premises = premises.iter().map(|&it| self.assume(it)).collect();
        self.proves(self.step(Step::Law(law, conclusion, premises)), conclusion).is_ok()
    }
}

#[test]
fn coercion_is_an_equivalence_that_contains_equality() {
    let w @ World { a, b, int, bool, .. } = coercing();
    let [ab, ba, b_int] = [(a, b), (b, a), (b, int)].map(|(s, t)| w.coercible(s, t));
    assert!(w.concludes(Law::Nominal, &[w.equality(a, b)], ab));
    assert!(!w.concludes(Law::Nominal, &[w.equality(a, int)], ab));
    assert!(!w.concludes(Law::Nominal, &[ab], w.equality(a, b)));
    assert!(w.concludes(Law::Symmetric, &[ab], ba));
    assert!(!w.concludes(Law::Symmetric, &[b_int], ba));
    assert!(w.concludes(Law::Transitive, &[ab, b_int], w.coercible(a, int)));
    assert!(!w.concludes(Law::Transitive, &[ab, w.coercible(bool, int)], w.coercible(a, int)));
}

#[test]
fn lifting_asks_of_each_argument_what_its_role_says() {
    let w @ World { a, b, f, .. } = coercing();
    let lifts = |con, premises: &[Type]| {
        w.concludes(Law::Lift, premises, w.coercible(w.app(con, &[a]), w.app(con, &[b])))
    };
    let (equal, coercible) = (w.equality(a, b), w.coercible(a, b));
    assert!(lifts(w.with_role(Phantom), &[]));
    assert!(lifts(w.with_role(Representational), &[coercible]));
    assert!(!lifts(w.with_role(Representational), &[]));
    assert!(lifts(w.with_role(Nominal), &[equal]));
    assert!(!lifts(w.with_role(Nominal), &[coercible]));
    assert!(!lifts(f, &[coercible]));
    let [s, t] = [Phantom; 2].map(|role| w.app(w.with_role(role), &[a]));
    assert!(!w.concludes(Law::Lift, &[], w.coercible(s, t)));
    let family = w.family(1, false);
    let [s, t] = [a, b].map(|it| w.call(family, &[it]));
    assert!(!w.concludes(Law::Lift, &[coercible], w.coercible(s, t)));
}

#[test]
fn only_a_data_type_can_be_taken_apart() {
    let w @ World { a, b, int, .. } = coercing();
    let gives =
        |con, part| w.concludes(Law::Nth, &[w.coercible(w.app(con, &[a]), w.app(con, &[b]))], part);
    let (equal, coercible) = (w.equality(a, b), w.coercible(a, b));
    assert!(gives(w.with_role(Nominal), equal));
    assert!(gives(w.with_role(Representational), coercible));
    assert!(!gives(w.with_role(Representational), equal));
    assert!(!gives(w.with_role(Phantom), coercible));
    let newtype = w.with_role(Nominal);
    w.holding(newtype, int, true);
    assert!(!gives(newtype, equal));
}

#[test]
fn coercible_functions_are_applied_to_one_argument() {
    let w @ World { a, b, f, .. } = coercing();
    let heads = w.coercible_at(w.kind(1, Type::TYPE), f, Type::LIST);
    assert!(w.concludes(Law::Applied, &[heads], w.coercible(w.app(f, &[a]), w.list(a))));
    assert!(!w.concludes(Law::Applied, &[heads], w.coercible(w.app(f, &[a]), w.list(b))));
}

#[test]
fn a_context_is_coerced_along_with_its_body() {
    let w @ World { a, b, .. } = coercing();
    let (c, d) = (w.class(0, &[]), w.class(0, &[]));
    let whole = w.coercible(w.implies(&[c], a), w.implies(&[d], b));
    let (contexts, bodies) = (w.coercible_at(Type::CONSTRAINT, c, d), w.coercible(a, b));
    assert!(w.concludes(Law::Qualified, &[contexts, bodies], whole));
    assert!(!w.concludes(Law::Qualified, &[bodies], whole));
    assert!(!w.concludes(Law::Qualified, &[bodies, bodies], whole));
}

#[test]
fn an_instance_of_coercible_is_the_axiom_of_a_newtype() {
    let axiom = |is_newtype, field: fn(&World) -> Type| {
        let w = coercing();
        let con = w.with_role(Nominal);
        w.holding(con, w.int, is_newtype);
        w.instance(&[w.a], &[], w.coercible(w.app(con, &[w.a]), field(&w)));
        w.declarations(&[])
    };
    assert_eq!(axiom(true, |w| w.int), Ok(()));
    rejects!(axiom(true, |w| w.bool), Fault::IllFormed(_));
    rejects!(axiom(false, |w| w.int), Fault::IllFormed(_));
}

#[test]
fn a_newtype_has_no_other_constructor() {
    for is_newtype in [true, false] {
        let w = coercing();
        let con = w.with_role(Nominal);
        w.holding(con, w.int, true);
        assert_eq!(w.declarations(&[]), Ok(()));
        w.holding(con, w.bool, is_newtype);
        rejects!(w.declarations(&[]), Fault::IllFormed(_));
    }
}

#[test]
fn a_newtype_determines_its_field() {
    let axiom = |argument: fn(&World) -> Type| {
        let w = coercing();
        let newtype = w.app(w.with_role(Nominal), &[argument(&w)]);
        let id = w.constructor(0, w.forall(&[w.a], w.function(w.a, newtype)));
        w.program.borrow_mut().constructors[id].is_newtype = true;
        w.instance(&[w.a], &[], w.coercible(newtype, w.a));
        w.declarations(&[])
    };
    assert_eq!(axiom(|w| w.a), Ok(()));
    rejects!(axiom(|w| w.int), Fault::IllFormed(_));
}

#[test]
fn a_role_is_at_least_what_the_fields_need() {
    let declared = |role, field: fn(&World) -> Type| {
        let w = coercing();
        w.holding(w.with_role(role), field(&w), false);
        w.declarations(&[])
    };
    assert_eq!(declared(Phantom, |w| w.int), Ok(()));
    assert_eq!(declared(Representational, |w| w.a), Ok(()));
    rejects!(declared(Phantom, |w| w.a), Fault::WrongRole(_));
    let nominal_uses: [fn(&World) -> Type; 3] = [
        |w| w.call(w.family(1, false), &[w.a]),
        |w| w.app(w.with_role(Nominal), &[w.a]),
        |w| w.implies(&[w.equality(w.a, w.int)], w.int),
    ];
    for field in nominal_uses {
        assert_eq!(declared(Nominal, field), Ok(()));
        rejects!(declared(Representational, field), Fault::WrongRole(_));
    }
}

#[test]
fn a_role_of_a_class_is_at_least_what_its_superclasses_need() {
    let declared = |role, superclass: fn(&World) -> Type| {
        let w = coercing();
        let sort = Sort::Class(vec![w.forall(&[w.a], superclass(&w))]);
        let class = w.declare(sort, w.kind(1, Type::CONSTRAINT));
        w.program.borrow_mut().tycons[class].roles = [role].into();
        w.declarations(&[])
    };
    assert_eq!(declared(Phantom, |w| w.equality(w.int, w.int)), Ok(()));
    let nominal_uses: [fn(&World) -> Type; 2] =
        [|w| w.equality(w.a, w.int), |w| w.app(w.class(1, &[]), &[w.a])];
    for superclass in nominal_uses {
        assert_eq!(declared(Nominal, superclass), Ok(()));
        rejects!(declared(Representational, superclass), Fault::WrongRole(_));
        rejects!(declared(Phantom, superclass), Fault::WrongRole(_));
    }
}
