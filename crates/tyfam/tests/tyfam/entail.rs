//! The solver's API that needs no parser.

use tyfam::entail::{Answer, Error, Family, Query, Shape, Theory, Type};
use tyfam::{Outcome, Strategy};

fn var(name: &str) -> Type {
    Type::rigid(name)
}

fn con(name: &str) -> Type {
    Type::con(name, [])
}

fn f(arg: Type) -> Type {
    Type::family("F", [arg])
}

/// `F [x] = [F x]`
fn loopy() -> Theory {
    let family = Family::open("F", 1).equation([Type::list(var("x"))], Type::list(f(var("x"))));
    Theory::new([family]).unwrap()
}

fn ask(theory: &Theory, query: Query) -> Answer {
    theory.ask(&query.verify(true)).unwrap()
}

#[test]
fn a_loopy_given_is_unfolded_by_default_and_diverges_otherwise() {
    let given = Query::new().given(con("A"), con("A")).given(Type::list(f(var("v"))), var("v"));
    let deeper = given.clone().wanted(Type::list(Type::list(f(f(var("v"))))), var("v"));
    assert_eq!(ask(&loopy(), deeper).outcome, Outcome::Proved);

    let untrue = given.wanted(f(var("v")), var("v"));
    let answer = ask(&loopy(), untrue.clone());
    assert_eq!((answer.outcome, answer.culprit), (Outcome::Stuck, Some(1)));
    assert_eq!(ask(&loopy(), untrue.strategy(Strategy::NewSingle)).outcome, Outcome::Limit);
}

#[test]
fn contradictions_are_told_apart() {
    let theory = Theory::default();
    assert_eq!(ask(&theory, Query::new()).outcome, Outcome::Proved);
    assert_eq!(ask(&theory, Query::new().wanted(con("A"), con("B"))).outcome, Outcome::Refuted);
    let answer = ask(&theory, Query::new().given(con("A"), con("B")).wanted(var("a"), var("b")));
    assert_eq!((answer.outcome, answer.culprit), (Outcome::Inaccessible, Some(0)));
}

#[test]
fn a_closed_family_needs_apartness() {
    let same = Family::closed("Same", 2)
        .equation([var("a"), var("a")], con("Yes"))
        .equation([var("a"), var("b")], con("No"));
    let theory = Theory::new([same]).unwrap();
    let outcome = |left, right| {
        ask(&theory, Query::new().wanted(Type::family("Same", [left, right]), con("No"))).outcome
    };
    assert_eq!(outcome(con("A"), con("B")), Outcome::Proved);
    assert_eq!(outcome(var("a"), con("B")), Outcome::Stuck);
    assert_eq!(outcome(var("b"), var("b")), Outcome::Refuted);
}

#[test]
fn applications_decompose_without_kinds() {
    let pattern = Type::app(Type::flexible("f"), Type::flexible("x"));
    let target = Type::function(Type::pair(var("a"), con("B")), Type::con("[]", []));
    let answer = ask(&Theory::default(), Query::new().wanted(pattern, target));
    assert_eq!(answer.outcome, Outcome::Proved);
    assert_eq!(answer.substitution["f"].to_string(), "(->) (a, B)");
    assert_eq!(answer.substitution["x"].shape(), &Shape::Con("[]".into(), vec![]));
}

#[test]
fn an_endless_reduction_runs_out_of_fuel() {
    let theory = Theory::new([Family::open("F", 1).equation([var("x")], f(Type::list(var("x"))))]);
    let query = Query::new().wanted(f(con("A")), con("A")).fuel(100);
    assert_eq!(ask(&theory.unwrap(), query).outcome, Outcome::Limit);
}

#[test]
fn a_trace_is_recorded_on_request() {
    let query = Query::new().wanted(f(Type::list(var("a"))), Type::flexible("y"));
    assert_eq!(ask(&loopy(), query.clone()).trace, None);
    let trace = ask(&loopy(), query.trace(true)).trace.unwrap();
    assert!(trace.steps.iter().any(|step| step.rule == "Top"), "{trace}");
}

#[test]
fn misuse_is_an_error() {
    let open = || Family::open("F", 1);
    let cases = [
        (vec![open(), open()], "the family `F` is declared twice"),
        (vec![open().equation([], con("A"))], "the family `F` has arity 1, but is applied to 0"),
        (
            vec![open().equation([var("a")], Type::family("G", []))],
            "the family `G` is not declared",
        ),
        (vec![open().equation([var("a")], var("b"))], "equation 0 of `F` does not bind `b`"),
        (
            vec![open().equation([Type::flexible("x")], con("A"))],
            "equation 0 of `F` does not bind `?x`",
        ),
        (
            vec![open().equation([f(var("a"))], con("A"))],
            "equation 0 of `F` matches on a family application",
        ),
        (
            vec![open().equation([con("A")], con("A")).equation([var("a")], con("B"))],
            "equations 0 and 1 of `F` overlap and disagree",
        ),
    ];
    for (families, message) in cases {
        assert_eq!(Theory::new(families).unwrap_err().to_string(), message);
    }
    let refusal = |ty| loopy().ask(&Query::new().wanted(ty, con("A"))).unwrap_err();
    assert_eq!(refusal(Type::family("G", [])), Error::UnknownFamily("G".into()));
    assert!(matches!(refusal(Type::family("F", [])), Error::Arity { expected: 1, found: 0, .. }));
}

#[test]
fn deep_and_shared_types_are_safe() {
    let deep: fn(Type) -> Type = |leaf| (0..100_000).fold(leaf, |ty, _| Type::list(ty));
    let shared: fn(Type) -> Type = |leaf| (0..100).fold(leaf, |ty, _| Type::pair(ty.clone(), ty));
    for build in [deep, shared] {
        let query = Query::new()
            .wanted(Type::flexible("x"), build(Type::flexible("y")))
            .wanted(Type::flexible("y"), con("A"));
        let answer = ask(&Theory::default(), query);
        assert!(answer.substitution["x"] == build(con("A")));
        assert!(answer.substitution["x"].to_string().len() < 2 << 20);
    }
}
