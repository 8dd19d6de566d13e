//! The rule orders, on the two queries that tell them apart.

use tyfam_solver::Outcome::*;
use tyfam_solver::Strategy;

use crate::support::*;

const THEORY: &str = "type family F a\ntype family G a\ntype instance F [x] = [F x]";
const A: &str = "[F v] ~ v |- [F v] ~ v";
const B: &str = "[F v] ~ v |- [G v] ~ v";

fn run(strategy: Strategy, query: &str) -> Report {
    under(THEORY).by(strategy).recording(Record::Trace).entail(query)
}

#[test]
fn the_table_of_outcomes_holds() {
    let outcomes = STRATEGIES.map(|strategy| [A, B].map(|query| run(strategy, query).outcome));
    assert_eq!(
        outcomes,
        [[Proved, Stuck], [Limit, Limit], [Stuck, Stuck], [Proved, Limit], [Limit, Limit]]
    );
}

#[test]
fn a_diverging_strategy_stops_after_a_few_hundred_steps() {
    for (strategy, query) in [(Strategy::NewSingle, A), (Strategy::LazyLocal, B)] {
        assert!((200..400).contains(&run(strategy, query).rules.len()));
    }
}

#[test]
fn flexible_locals_cannot_use_a_given_on_a_flattening_variable() {
    let query = "a ~ [G b], G b ~ Int |- a ~ [Int]";
    assert_eq!(run(Strategy::Default, query).outcome, Proved);
    assert_eq!(run(Strategy::FlexibleLocals, query).outcome, Stuck);
}

#[test]
fn new_single_comes_back_to_the_query_with_a_new_variable() {
    let trace = run(Strategy::NewSingle, A).trace;
    let steps: Vec<_> = trace.lines().collect();
    assert_eq!(steps[4], "Flatten    v ~ [α], F v ~ α |- v ~ [?β], F v ~ ?β");
    assert_eq!(steps[10], "Unify      v ~ [α], F [α] ~ α |- F [α] ~ α");
    assert_eq!(steps[12], "Top        v ~ [α], [F α] ~ α |- [F α] ~ α");
    assert_eq!(steps[25], "Top        v ~ [[γ]], α ~ [γ], [F γ] ~ γ |- [F γ] ~ γ");
}

#[test]
fn flexible_locals_stops_where_it_would_have_to_substitute_for_a_flexible() {
    let trace = run(Strategy::FlexibleLocals, A).trace;
    assert!(trace.ends_with("Unify      v ~ [?α], ?α ~ [?γ], F ?α ~ ?γ |- ?α ~ [?γ]\n"), "{trace}");
}

#[test]
fn lazy_local_proves_a_without_unfolding() {
    let expected = "\
Enter      [F v] ~ v |- [F v] ~ v
Swap       v ~ [F v] |- [F v] ~ v
Flatten    v ~ [α], F v ~ α |- [F v] ~ v
Swap       v ~ [α], F v ~ α |- v ~ [F v]
Flatten    v ~ [α], F v ~ α |- v ~ [?β], F v ~ ?β
SubstVar   v ~ [α], F v ~ α |- [α] ~ [?β], F v ~ ?β
Decomp     v ~ [α], F v ~ α |- α ~ ?β, F v ~ ?β
Swap       v ~ [α], F v ~ α |- ?β ~ α, F v ~ ?β
SubstFam   v ~ [α], F v ~ α |- ?β ~ α, α ~ ?β
Swap       v ~ [α], F v ~ α |- ?β ~ α, ?β ~ α
SubstVar   v ~ [α], F v ~ α |- ?β ~ α, α ~ α
Triv       v ~ [α], F v ~ α |- ?β ~ α
Unify      v ~ [α], F v ~ α |-
";
    assert_eq!(run(Strategy::LazyLocal, A).trace, expected);
}

#[test]
fn giving_up_names_the_given_and_leaves_the_wanted_as_it_was_asked() {
    let report = run(Strategy::Default, "[F v] ~ v |- [G v] ~ v, [F v] ~ v");
    assert!(report.has_culprit);
    assert_eq!(report.residual, ["[G v] ~ v"]);
}
