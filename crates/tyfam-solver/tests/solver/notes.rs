//! The algorithm of the notes, on the examples that they work through.

use tyfam_solver::Outcome::*;
use tyfam_solver::{Rule, Strategy};

use crate::support::*;

fn run(theory: &str, query: &str) -> Report {
    under(theory).by(Strategy::Notes).recording(Record::Trace).entail(query)
}

#[test]
fn wanted_family_equalities_rewrite_one_another_and_unify_comes_last() {
    let report =
        run("type family F a\ntype instance F Int = [Int]", "|- F ?d ~ [?d], F ?d ~ [Int]");
    assert_eq!((report.outcome, &report.substitution[..]), (Proved, &["?d := Int".to_owned()][..]));
    use Rule::*;
    assert_eq!(report.rules, [Enter, SubstFam, Decomp, SubstVar, Top, Triv, Unify]);
}

#[test]
fn locals_are_flattened_with_flexible_variables_that_unify_leaves_alone() {
    let theory = "type family F a\ntype family G a\ntype family H a";
    let report = run(theory, "F [Int] ~ F (G Int) |- G Int ~ [Int], H (F [Int]) ~ Bool");
    assert_eq!(report.outcome, Stuck);
    assert!(report.trace.contains("F [Int] ~ ?α, G Int ~ ?β, F ?β ~ ?α |-"), "{}", report.trace);
    assert_eq!(run(theory, "a ~ [G b] |- a ~ [Int]").residual, ["G b ~ Int"]);
    assert_eq!(run(theory, "a ~ [G b] |- a ~ [?x]").substitution, ["?x := G b"]);
}

#[test]
fn a_wanted_rewrites_others_only_to_find_a_flexible_variable() {
    assert_eq!(run("", "|- a ~ [?x], a ~ [Int]").substitution, ["?x := Int"]);
    for query in ["|- a ~ c, a ~ b, c ~ a", "|- b ~ c, b ~ a, a ~ b, c ~ a"] {
        let report = run("", query);
        assert_eq!((report.outcome, &report.rules[..]), (Stuck, &[Rule::Enter][..]));
    }
}

#[test]
fn check_fails_on_a_clash_or_an_occurrence() {
    for equality in ["[Int] ~ [Bool]", "[a] ~ a", "?x ~ [?x]"] {
        assert_eq!(run("", &format!("|- {equality}")).outcome, Refuted);
        assert_eq!(run("", &format!("{equality} |- b ~ c")).outcome, Inaccessible);
    }
}

#[test]
fn only_the_default_releases_a_flattening_variable() {
    let (theory, query) = ("type family E a\ntype instance E [x] = x", "|- ?x ~ [E ?x]");
    assert_eq!(run(theory, query).outcome, Stuck);
    let report = under(theory).recording(Record::Trace).entail(query);
    assert_eq!(report.substitution, ["?x := [?a]"]);
    assert!(report.rules.ends_with(&[Rule::Release, Rule::Unify]), "{}", report.trace);
}

#[test]
fn a_long_reduction_is_not_mistaken_for_a_loop() {
    let theory =
        "type family Add a b\ntype instance Add Z b = b\ntype instance Add (S a) b = S (Add a b)
                  type family Mul a b\ntype instance Mul Z b = Z
                  type instance Mul (S a) b = Add b (Mul a b)";
    let numeral = |n| "(S ".repeat(n) + "Z" + &")".repeat(n);
    let query = format!("|- Mul {0} {1} ~ Mul {1} {0}", numeral(7), numeral(8));
    assert_eq!(under(theory).by(Strategy::Notes).entail(&query).outcome, Proved);
    assert_eq!(run("type family L a\ntype instance L a = L [a]", "|- L Int ~ Int").outcome, Limit);
}
