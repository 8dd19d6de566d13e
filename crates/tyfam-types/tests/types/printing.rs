use tyfam_types::{Associativity, Fixity, Notation, Quantifiers};

use super::*;

impl World {
    #[track_caller]
    fn assert_shown(&self, cases: &[(Type, &str)]) {
        cases.iter().for_each(|&(ty, expected)| assert_eq!(self.show(ty), expected));
    }
}

#[test]
fn brackets_appear_only_where_needed() {
    let mut w @ World { a, b, .. } = World::new();
    let maybe = w.declare("Maybe", Sort::Data, 1);
    let (function, maybe_a) = (w.store.function(a, b), w.store.con(maybe, &[a]));
    let (polytype, equality) = (w.store.forall(&[a], &[], a), w.store.equality(maybe_a, function));
    let cases = [
        (w.store.functions(&[function, maybe_a], b), "(a -> b) -> Maybe a -> b"),
        (w.store.con(maybe, &[maybe_a]), "Maybe (Maybe a)"),
        (w.store.apply(b, function), "b (a -> b)"),
        (w.store.con(TyCon::ARROW, &[a]), "(->) a"),
        (w.store.function(polytype, b), "(forall a. a) -> b"),
        (w.store.forall(&[a], &[equality], a), "forall a. Maybe a ~ (a -> b) => a"),
    ];
    w.assert_shown(&cases);
}

#[test]
fn operators_follow_their_fixity() {
    let mut w @ World { a, b, .. } = World::new();
    let [plus, times] = [("+", 6), ("*", 7)].map(|(name, precedence)| {
        let con = w.declare(name, Sort::Family, 2);
        w.store.define().tycons[con].fixity =
            Fixity { precedence, associativity: Associativity::Left };
        con
    });
    let (sum, product) = (w.store.family(plus, &[a, b]), w.store.family(times, &[a, b]));
    let cases = [
        (w.store.family(plus, &[sum, sum]), "a + b + (a + b)"),
        (w.store.family(plus, &[product, product]), "a * b + a * b"),
        (w.store.family(times, &[sum, a]), "(a + b) * a"),
    ];
    w.assert_shown(&cases);
}

#[test]
fn lists_and_tuples_use_their_notation() {
    let mut w @ World { int, a, .. } = World::new();
    let pair = w.store.declare_tuple(Notation::Tuple, 2);
    let cases = [
        (w.store.list(a), "[a]"),
        (w.store.con(TyCon::LIST, &[]), "[]"),
        (w.store.tuple(&[]), "()"),
        (w.store.tuple(&[int, a, a]), "(Int, a, a)"),
        (w.store.con(pair, &[int]), "(,) Int"),
    ];
    w.assert_shown(&cases);
}

#[test]
fn promoted_constructors_have_ticks_and_hide_their_kinds() {
    let mut w @ World { int, a, .. } = World::new();
    let (k, pair) = (Type::TYPE, w.store.declare_tuple(Notation::PromotedTuple, 2));
    let nil = w.store.con(TyCon::NIL, &[k]);
    let single = w.store.con(TyCon::CONS, &[k, a, nil]);
    let cases = [
        (nil, "'[]"),
        (w.store.con(TyCon::CONS, &[k, int, single]), "'[Int, a]"),
        (w.store.con(TyCon::CONS, &[k, nil, nil]), "'[ '[]]"),
        (w.store.con(TyCon::CONS, &[k, int, a]), "Int ': a"),
        (w.store.con(pair, &[k, k, int, a]), "'(Int, a)"),
    ];
    w.assert_shown(&cases);
}

#[test]
fn distinct_variables_get_distinct_names() {
    let mut w @ World { a, .. } = World::new();
    let (namesake, flex) = (w.var("a", Type::TYPE), w.flex(0));
    let ty = w.store.tuple(&[flex, a, namesake, a]);
    assert_eq!(Printer::new(Style::Solver).ty(&w.store, ty), "(?a, a, a1, a)");
    let mut printer = Printer::new(Style::Source);
    printer.reserve(&w.store, ty);
    assert_eq!(printer.ty(&w.store, ty), "(b, a, a1, a)");
}

#[test]
fn a_signature_may_leave_out_its_quantifier() {
    let mut w @ World { a, .. } = World::new();
    let body = w.store.function(a, a);
    let ty = w.store.forall(&[a], &[], body);
    let texts = [Quantifiers::Implicit, Quantifiers::Explicit]
        .map(|quantifiers| Printer::new(Style::Source).signature(&mut w.store, ty, quantifiers));
    assert_eq!(texts, ["a -> a", "forall a. a -> a"]);
}

#[test]
fn the_budget_cuts_each_type_between_characters() {
    let mut w @ World { int, .. } = World::new();
    let (huge, greek) = (w.huge(int), w.var("αβγ", Type::TYPE));
    let mut printer = Printer::new(Style::Source).with_budget(3);
    assert_eq!([huge, greek, int].map(|ty| printer.ty(&w.store, ty)), ["(((…", "α…", "Int"]);
}
