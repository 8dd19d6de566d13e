//! `tyfam solve`

use serde_json::json;

use crate::support::*;

#[test]
fn json_has_one_object_for_each_query() {
    let source =
        "type family F a\ntype instance F Int = [Int]\n?- a ~ Int |- F a ~ [?x]\n?- |- F a ~ Int";
    let run = tyfam_on(source, &["solve", "--json"]);
    let fields = ["line", "outcome", "substitution", "residual"];
    let found: Vec<_> = run.objects().iter().map(|it| json!(fields.map(|key| &it[key]))).collect();
    assert_eq!(
        found,
        [json!([3, "proved", {"?x": "Int"}, []]), json!([4, "stuck", {}, ["F a ~ Int"]])]
    );
    assert!(run.objects()[0]["steps"].as_u64().unwrap() > 0);
    assert_eq!(run.status, 1);
}

#[test]
fn queries_need_no_file() {
    let run = tyfam(&["solve", "-e", "|- [?x] ~ [Int]", "-e", "?- a ~ b |- b ~ a"]);
    let expected = "<query 1>:1: ?- |- [?x] ~ [Int]\n  proved\n    ?x := Int\n\n\
                    <query 2>:1: ?- a ~ b |- b ~ a\n  proved\n\n\
                    2 of 2 queries proved\n";
    assert_eq!((run.status, &*run.stdout), (0, expected));
}

#[test]
fn an_extra_query_is_independent_of_the_layout_of_the_file() {
    for source in ["module M where { data T = T }", "module M where\n  data T = T -- no newline"] {
        assert_eq!(tyfam_on(source, &["solve", "-e", "|- ?x ~ T"]).status, 0, "{source}");
    }
}

#[test]
fn a_mistake_in_an_extra_query_is_located_there() {
    let run =
        tyfam_on(LOOPY, &["solve", "-e", "|- a ~ a", "-e", "?- |- Missing ~ a", "-e", "|- ("]);
    assert_eq!(run.status, 1);
    for part in ["<query 2>:1:7", "1 │ ?- |- Missing ~ a", "error[parse]", "<query 3>:1:"] {
        assert!(run.stdout.contains(part), "{part}: {}", run.stdout);
    }
}

#[test]
fn errors_in_the_file_are_reported() {
    let run = tyfam_on(format!("{BAD}?- |- a ~ a\n"), &["solve", "--json"]);
    let objects = run.objects();
    assert_eq!(
        [&objects[0]["diagnostics"][0]["code"], &objects[1]["outcome"]],
        ["scope", "proved"]
    );
    assert_eq!(run.status, 1);
}

#[test]
fn the_given_to_blame_is_named() {
    let cases = [
        ("b ~ Int, [F v] ~ v |- [G v] ~ v", "stuck", "[F v] ~ v"),
        ("b ~ Int, [a] ~ Maybe a |- a ~ b", "inaccessible", "[a] ~ Maybe a"),
    ];
    for (query, outcome, given) in cases {
        let answer = tyfam_on(LOOPY, &["solve", "--json", "-e", query]).object();
        assert_eq!([&answer["outcome"], &answer["given"]], [outcome, given]);
        assert!(
            tyfam_on(LOOPY, &["solve", "-e", query]).stdout.contains(&format!("given `{given}`"))
        );
    }
}

#[test]
fn fuel_bounds_the_reductions() {
    let outcome = |fuel| {
        let args = ["solve", "--json", "--fuel", fuel, "-e", "|- F [[[a]]] ~ [[[F a]]]"];
        tyfam_on(LOOPY, &args).object()["outcome"].clone()
    };
    assert_eq!(["2", "100", "0"].map(outcome), ["limit", "proved", "proved"]);
}

#[test]
fn proofs_name_the_givens_that_they_use() {
    let args = ["solve", "--json", "--proofs", "--verify", "-e", "a ~ [b] |- F a ~ [F b]"];
    let answer = tyfam_on(LOOPY, &args).object();
    let (name, given) = answer["givens"].as_object().unwrap().iter().next().unwrap();
    let proof = answer["proofs"][0]["proof"].as_str().unwrap();
    assert_eq!([given, &answer["proofs"][0]["wanted"]], ["a ~ [b]", "F a ~ [F b]"]);
    assert!(proof.contains(name) && proof.contains("axiom F[0]"), "{proof}");
}

#[test]
fn a_wanted_without_a_proof_says_so() {
    let text = tyfam(&["solve", "--proofs", "-e", "a ~ Int |- Int ~ a, [b] ~ [a]"]).stdout;
    let expected = "wanted Int ~ a\n      by sym g0\n    wanted [b] ~ [a]\n      not proved\n";
    assert!(text.contains(expected), "{text}");
}

#[test]
fn the_proofs_of_every_strategy_verify() {
    let outcome = |strategy: &tyfam::Strategy, query| {
        let args = ["solve", "--json", "--verify", "--strategy", strategy.name(), "-e", query];
        tyfam_on(LOOPY, &args).object()["outcome"].clone()
    };
    for strategy in tyfam::Strategy::ALL {
        assert_eq!(outcome(strategy, "a ~ [G b] |- [a] ~ [[G b]]"), "proved");
        let is_weak = *strategy == tyfam::Strategy::FlexibleLocals;
        let expected = if is_weak { "stuck" } else { "proved" };
        assert_eq!(outcome(strategy, "a ~ [G b], G b ~ Int |- a ~ [Int]"), expected);
    }
}

#[test]
fn a_strategy_applies_beside_class_constraints() {
    let source = format!(
        "{LOOPY}class C a\ninstance [F v] ~ v => C (Maybe v)\nclass [F v] ~ v => Loopy v
?- [F v] ~ v |- [F v] ~ v, Show Int
?- [F v] ~ v |- C (Maybe v)
?- Loopy v |- [F v] ~ v
?- Show a |- ?x ~ [a], Show ?x
?- ?x ~ [a], Show ?x"
    );
    let source = format!("{{-# LANGUAGE UndecidableInstances #-}}\n{source}");
    let outcomes = |strategy| {
        let options = tyfam::Options::new().solve(strategy).verify(true);
        let report = tyfam::check(&source, &options);
        assert!(report.is_ok(), "{report:?}");
        report.answers().map(|it| it.outcome().name()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(outcomes(tyfam::Strategy::Default), "proved proved proved proved stuck");
    assert_eq!(outcomes(tyfam::Strategy::NewSingle), "limit limit limit proved stuck");
    assert_eq!(outcomes(tyfam::Strategy::Notes), "limit limit limit proved stuck");
}
