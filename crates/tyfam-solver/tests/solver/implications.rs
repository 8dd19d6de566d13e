//! The loop over the tree. `{ a ?x . givens |- wanteds }` binds `a` and `?x` at a deeper level.

use tyfam_solver::Rule::{self, *};

use crate::support::*;

const THEORY: &str = "
    type family F a
    type instance F [x] = [F x]
    type family G a
    class Eq a
    instance Eq Int
    class G a ~ Int => Sized a";

#[track_caller]
fn check(tree: &str, substitution: &[&str], residual: &[&str], rules: &[Rule]) {
    let report = under(THEORY).recording(Record::Trace).solve(tree);
    assert_eq!(report.substitution, substitution, "{}", report.trace);
    assert_eq!(report.residual, residual, "{}", report.trace);
    assert!(rules.iter().all(|rule| report.rules.contains(rule)), "{}", report.trace);
}

#[test]
fn givens_hold_inside_their_implication_only() {
    check("|- { . a ~ Int |- { . b ~ [a] |- b ~ [Int] }, Eq a }", &[], &[], &[Discharge]);
    check("|- { . a ~ Int |- a ~ Int }, { . |- a ~ Int }", &[], &["a ~ Int"], &[]);
    check("G a ~ Int |- { . a ~ Bool |- G Bool ~ Int }, { . |- G a ~ Int }", &[], &[], &[]);
}

#[test]
fn an_equality_floats_out_to_its_variable() {
    check("|- { a . |- { b . Eq b |- ?x ~ Int } }", &["?x := Int"], &[], &[Float]);
    check("|- Eq ?x, { a . |- ?x ~ Int }", &["?x := Int"], &[], &[Float, Instance]);
    check("|- { a ?x . |- { b . |- ?x ~ [a] } }", &["?x := [a]"], &[], &[Float]);
}

#[test]
fn floating_promotes_inner_variables() {
    check(
        "|- { a ?y . |- ?x ~ [?y] }, { . |- ?x ~ [Int] }",
        &["?x := [Int]", "?y := Int"],
        &[],
        &[],
    );
    check(
        "|- { a ?y . |- ?x ~ [?y], Eq ?y }, { . |- ?x ~ [Int] }",
        &["?x := [Int]", "?y := Int"],
        &[],
        &[],
    );
}

#[test]
fn a_skolem_does_not_escape() {
    check("|- { a . |- ?x ~ [a] }", &[], &["?x ~ [a]"], &[Escape]);
    check("|- { a ?y . |- ?x ~ [?y], ?y ~ a }", &["?y := a"], &["?x ~ [a]"], &[Escape]);
    check("|- { a ?y . |- ?x ~ [?y], { . |- ?y ~ a } }", &["?y := a"], &["?x ~ [a]"], &[Escape]);
}

#[test]
fn a_given_equality_makes_outer_variables_untouchable() {
    check("|- { . a ~ Int |- ?x ~ Int }", &[], &["?x ~ Int"], &[Untouchable, Postpone]);
    check("|- { b . b ~ G a |- ?x ~ Int }", &[], &["?x ~ Int"], &[Untouchable]);
    check("|- { . Sized a |- ?x ~ Int }", &[], &["?x ~ Int"], &[Untouchable]);
    check("|- { . a ~ Int |- { b . |- ?x ~ Int } }", &[], &["?x ~ Int"], &[Float, Untouchable]);
    check("|- { ?y . a ~ Int |- ?y ~ Bool }", &["?y := Bool"], &[], &[]);
}

#[test]
fn a_given_that_says_nothing_about_the_outside_leaves_it_touchable() {
    for given in ["b ~ Int", "a ~ a", "b ~ [G a]", "Eq (G a)", "c ~ Int"] {
        check(&format!("c ~ Int |- {{ b . {given} |- ?x ~ Int }}"), &["?x := Int"], &[], &[Float]);
    }
}

#[test]
fn an_implication_is_tried_again_when_the_outside_learns_more() {
    let rules = [Postpone, Float, Discharge];
    check("|- { . a ~ Int |- ?x ~ Int }, { . |- ?x ~ a }", &["?x := a"], &[], &rules);
    check("|- { . ?x ~ [b] |- { . |- Eq b } }, { . |- ?x ~ [Int] }", &["?x := [Int]"], &[], &rules);
    let both = ["?x := Int", "?y := Bool"];
    check("|- { . ?x ~ Int |- ?y ~ Bool }, { . |- ?x ~ Int }", &both, &[], &rules);
}

#[test]
fn inaccessible_code_is_still_checked() {
    check("|- { . Int ~ Bool |- Char ~ Int, a ~ a }", &[], &["Char ~ Int"], &[Clash]);
}

#[test]
fn a_loopy_given_unfolds_for_each_implication_inside_it() {
    let deep = "{ . |- v ~ [[[[F (F (F (F v)))]]]] }";
    check(&format!("v ~ [F v] |- {deep}, {deep}"), &[], &[], &[Resume]);
    check(&format!("|- {{ . v ~ [w] |- {{ . w ~ F v |- {deep} }} }}"), &[], &[], &[Resume]);
}

#[test]
fn a_false_wanted_casts_no_blame_on_a_true_one() {
    check("|- a ~ Int, ?x ~ a, G ?x ~ G a", &["?x := a"], &["a ~ Int"], &[Restore]);
}
