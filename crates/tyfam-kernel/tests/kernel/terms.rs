use super::*;

#[test]
fn a_lambda_abstracts_over_types_evidence_and_values() {
    let w @ World { int, bool, .. } = world();
    let (class, c) = (w.class(1, &[]), w.type_var(Type::TYPE));
    let (constraint, (x, body)) = (w.app(class, &[c]), w.local(c));
    let binders =
        [Binder::Type(w.id_of(c)), Binder::Evidence(w.given(constraint).0), Binder::Value(x)];
    let id = w.lambda(&binders, body);
    assert_eq!(w.has_type(id, w.forall(&[c], w.implies(&[constraint], w.function(c, c)))), Ok(()));

    let [ty, other_ty] = [int, bool].map(Argument::Type);
    let [proof, other_proof] =
        [int, bool].map(|it| Argument::Evidence(w.assume(w.app(class, &[it]))));
    let [value, other_value] = [int, bool].map(|it| Argument::Value(w.assume_value(it)));
    let call = |arguments: &[Argument]| w.has_type(w.apply(id, arguments), int);
    assert_eq!(call(&[ty, proof, value]), Ok(()));
    rejects!(call(&[ty, other_proof, value]), Fault::WrongClaim { .. });
    rejects!(call(&[ty, proof, other_value]), Fault::WrongType { .. });
    rejects!(call(&[other_ty, other_proof, other_value]), Fault::WrongType { .. });
    rejects!(call(&[Argument::Type(Type::LIST)]), Fault::WrongKind { .. });
    for arguments in [&[value][..], &[ty, value], &[ty, proof, value, value]] {
        rejects!(call(arguments), Fault::WrongArgument(_));
    }
}

#[test]
fn a_variable_of_the_context_is_not_generalised() {
    let w @ World { int, a, .. } = world();
    let general = w.lambda(&[Binder::Type(w.id_of(a))], w.assume_value(a));
    rejects!(w.has_type(w.apply(general, &[Argument::Type(int)]), int), Fault::Rebound(_));
}

#[test]
fn only_a_cast_uses_an_equality() {
    let w @ World { int, a, .. } = world();
    let (given, x) = (w.assume_equal(a, int), w.assume_value(a));
    let cast = |coercion| w.has_type(w.term(Expr::Cast(x, coercion)), int);
    assert_eq!(cast(given), Ok(()));
    rejects!(w.has_type(x, int), Fault::WrongType { .. });
    assert_eq!(cast(w.step(Step::Sym(given))), Err(Fault::WrongType { found: a, expected: int }));
    assert_eq!(cast(w.assume(w.class(0, &[]))), Err(Fault::NotACoercion));
}

#[test]
fn a_let_is_recursive_and_ends() {
    let w @ World { int, bool, .. } = world();
    let (var, x) = w.local(int);
    let define = |term| w.term(Expr::Let([Definition { var, term }].into(), x));
    assert_eq!(w.has_type(define(x), int), Ok(()));
    rejects!(w.has_type(define(w.assume_value(bool)), int), Fault::WrongType { .. });
    let after = w.term(Expr::List(int, [define(x), x].into()));
    assert_eq!(w.has_type(after, w.list(int)), Err(Fault::OutOfScope(Binder::Value(var))));
}

#[test]
fn a_list_has_elements_of_one_type() {
    let w @ World { int: char, bool, .. } = world();
    let letter = w.term(Expr::Literal(Literal::Char(0)));
    assert_eq!(w.has_type(letter, char), Err(Fault::Missing));
    w.program.borrow_mut().primitives.char = Some(char);
    let list = |last| w.has_type(w.term(Expr::List(char, [letter, last].into())), w.list(char));
    assert_eq!(list(letter), Ok(()));
    rejects!(list(w.assume_value(bool)), Fault::WrongType { .. });
}

#[test]
fn a_value_has_a_type_of_kind_type() {
    let w @ World { int, f, .. } = world();
    let (x, wildcard) = (w.assume_value(int), w.pattern(Pat::Wildcard));
    let terms = [
        w.lambda(&[Binder::Value(w.local(f).0)], x),
        w.term(Expr::List(f, [].into())),
        w.term(Expr::Case([].into(), [].into(), f)),
    ];
    for term in terms {
        rejects!(w.has_type(w.case(term, wildcard, x, int), int), Fault::WrongKind { .. });
    }
}

#[test]
fn a_global_has_a_closed_type() {
    let w @ World { a, .. } = world();
    let global = w.term(Expr::Var(w.variable(Home::Declared, a)));
    assert_eq!(w.has_type(global, a), Err(Fault::IllFormed(a)));
}
