use super::*;

/// The verdict on a world to which `declare` has added.
fn verdict<T>(declare: impl FnOnce(&World) -> T) -> Result<(), Fault> {
    let w = world();
    declare(&w);
    w.declarations(&[])
}

/// Two equations of one open family.
fn open(equations: fn(&World) -> [Equation; 2]) -> Result<(), Fault> {
    verdict(|w| {
        let family = w.family(2, false);
        equations(w).map(|(patterns, rhs)| w.equation(family, &patterns, rhs))
    })
}

#[test]
fn open_equations_agree_wherever_both_apply() {
    assert_eq!(open(|w| [([w.int, w.a], w.int), ([w.bool, w.a], w.bool)]), Ok(()));
    assert_eq!(open(|w| [([w.int, w.b], w.b), ([w.a, w.int], w.a)]), Ok(()));
    assert_eq!(open(|w| [([w.a, w.int], w.int), ([w.a, w.bool], w.bool)]), Ok(()));
    rejects!(open(|w| [([w.a, w.int], w.int), ([w.a, w.b], w.bool)]), Fault::Disagrees(_));
    rejects!(open(|w| [([w.a, w.int], w.int), ([w.b, w.int], w.bool)]), Fault::Disagrees(_));
    rejects!(open(|w| [([w.int, w.b], w.int), ([w.a, w.int], w.bool)]), Fault::Disagrees(_));
    rejects!(open(|w| [([w.list(w.int), w.b], w.int), ([w.a, w.b], w.b)]), Fault::Disagrees(_));
    rejects!(open(|w| [([w.a, w.a], w.int), ([w.a, w.list(w.a)], w.bool)]), Fault::Disagrees(_));
}

#[test]
fn equations_may_disagree_until_a_module_sees_both() {
    let w @ World { int, bool, .. } = world();
    let (f, other) = (w.family(0, false), w.program.borrow_mut().imports.push(vec![]));
    let [first, second] = [int, bool].map(|rhs| w.equation(f, &[], rhs));
    w.program.borrow_mut().axioms[second].module = other;
    assert_eq!(w.declarations(&[]), Ok(()));
    w.program.borrow_mut().imports.push(vec![ModuleId::nth(0), other]);
    assert_eq!(w.declarations(&[]), Err(Fault::Disagrees(first)));
}

#[test]
fn the_patterns_of_an_equation_determine_its_right_side() {
    let equation = |sides: fn(&World) -> [Type; 2]| {
        verdict(|w| {
            let [pattern, rhs] = sides(w);
            w.equation(w.family(1, true), &[pattern], rhs)
        })
    };
    assert_eq!(equation(|w| [w.list(w.a), w.a]), Ok(()));
    rejects!(equation(|w| [w.a, w.b]), Fault::IllFormed(_));
    rejects!(equation(|w| [w.a, w.type_var(Type::TYPE)]), Fault::IllFormed(_));
    rejects!(equation(|w| [w.call(w.family(1, false), &[w.a]), w.a]), Fault::IllFormed(_));
    rejects!(equation(|w| [w.implies(&[w.class(0, &[])], w.a), w.a]), Fault::IllFormed(_));
    rejects!(equation(|w| [w.a, Type::LIST]), Fault::WrongKind { .. });
}

#[test]
fn an_equation_is_well_kinded_without_the_givens_of_its_uses() {
    let w @ World { int, bool, .. } = world();
    let f = w.family(1, true);
    w.equation(f, &[int], Type::LIST);
    let proof = w.step(Step::Axiom(w.equation(f, &[bool], int), [int, int].into()));
    w.assume_equal(int, bool);
    let inaccessible = w.lemmas(&[Line::Prove(Claim::Equal(w.call(f, &[bool]), int), proof)]);
    rejects!(w.declarations(&[inaccessible]), Fault::WrongKind { .. });
}

#[test]
fn a_constructor_builds_data_that_determines_its_universals() {
    let constructor = |result: fn(&World) -> Type| {
        verdict(|w| w.constructor(1, w.forall(&[w.a], w.function(w.a, result(w)))))
    };
    assert_eq!(constructor(|w| w.list(w.a)), Ok(()));
    rejects!(constructor(|w| w.int), Fault::IllFormed(_));
    rejects!(constructor(|w| w.a), Fault::IllFormed(_));
    rejects!(constructor(|w| w.list(w.call(w.family(1, false), &[w.a]))), Fault::IllFormed(_));
    rejects!(constructor(|w| w.function(w.b, w.list(w.a))), Fault::OutOfScope(_));
}

#[test]
fn kinds_superclasses_and_instance_heads_are_checked() {
    rejects!(verdict(|w| w.data(Type::LIST)), Fault::WrongKind { .. });
    rejects!(verdict(|w| w.class(0, &[w.int])), Fault::WrongKind { .. });
    rejects!(verdict(|w| w.instance(&[], &[], w.equality(w.int, w.bool))), Fault::IllFormed(_));
}

#[test]
fn an_instance_proves_its_superclasses() {
    let w = world();
    let (base, other) = (w.class(0, &[]), w.class(0, &[]));
    let instance = w.instance(&[], &[], w.class(0, &[base]));
    let item = |proofs: &[Proof]| Item::Superclasses {
        instance,
        binders: [].into(),
        proofs: proofs.into(),
    };
    assert_eq!(w.declarations(&[item(&[w.by_instance(&[], base, &[])])]), Ok(()));
    assert_eq!(w.declarations(&[]), Err(Fault::Missing));
    assert_eq!(w.item(item(&[])), Err(Fault::WrongArity));
    rejects!(w.item(item(&[w.by_instance(&[], other, &[])])), Fault::WrongClaim { .. });
}

#[test]
fn a_method_has_the_type_of_its_class_at_the_instance() {
    let w @ World { int, a, .. } = world();
    let class = w.class(1, &[]);
    let var = w.variable(Home::Declared, w.forall(&[a], w.implies(&[w.app(class, &[a])], a)));
    let instance = w.instance(&[a], &[], w.app(class, &[w.list(a)]));
    let method = |element| {
        let definition = Definition { var, term: w.term(Expr::List(element, [].into())) };
        w.item(Item::Method { instance, binders: [Binder::Type(w.id_of(a))].into(), definition })
    };
    assert_eq!(method(a), Ok(()));
    rejects!(method(int), Fault::WrongType { .. });
}

#[test]
fn a_variable_of_the_top_level_has_exactly_one_definition() {
    let w @ World { int, .. } = world();
    let var = w.variable(Home::TopLevel, int);
    let item = Item::Value(Definition { var, term: w.term(Expr::Var(var)) });
    assert_eq!(w.declarations(&[]), Err(Fault::Undefined(var)));
    assert_eq!(w.declarations(std::slice::from_ref(&item)), Ok(()));
    let twice = [(); 2].map(|()| (ModuleId::nth(0), item.clone()));
    assert_eq!(w.items(&twice), [Ok(()), Err(Fault::Rebound(Binder::Value(var)))]);
}
