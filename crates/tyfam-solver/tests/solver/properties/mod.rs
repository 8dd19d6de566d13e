//! Laws that hold of random queries. `TYFAM_CASES` sets how many each law tries, and `TYFAM_SEED`
//! the seed of the first.
//!
//! For every answer, `support` also verifies the proofs and looks for escaped flattening variables.

mod closure;
mod generate;
mod term;
mod theories;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use fastrand::Rng;
use tyfam_solver::Outcome::{self, *};
use tyfam_solver::Strategy;

use crate::support::*;
use generate::{Generator, Theory, Variables};
use term::Query;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a number"))
}

/// Runs `law` on each seed. It returns an outcome, and each of `common` must come up often enough
/// to show that the law is not vacuous.
fn for_each_case(common: &[Outcome], law: impl Fn(&mut Generator) -> Outcome) {
    let (first, cases) = (setting("TYFAM_SEED", 0), setting("TYFAM_CASES", 300));
    let (mut tally, mut failures) = (BTreeMap::<String, u64>::new(), Vec::new());
    for seed in first..first + cases {
        let mut generator = Generator { rng: Rng::with_seed(seed) };
        match catch_unwind(AssertUnwindSafe(|| law(&mut generator))) {
            Ok(outcome) => *tally.entry(format!("{outcome:?}")).or_default() += 1,
            Err(_) => failures.push(seed),
        }
    }
    println!("{tally:?}");
    assert!(failures.is_empty(), "{} seeds fail: {failures:?}", failures.len());
    for outcome in common {
        let count = tally.get(&format!("{outcome:?}")).copied().unwrap_or(0);
        assert!(count >= cases / 100, "too few cases are {outcome:?}");
    }
}

/// A panic in the solver or the kernel comes out with the query that caused it.
fn ask(setup: Setup<'_>, query: &impl Display) -> Report {
    let query = query.to_string();
    let report = catch_unwind(|| setup.entail(&query));
    report.unwrap_or_else(|_| panic!("{}?- {query}", setup.theory))
}

#[test]
fn the_answer_is_never_limit_and_survives_reordering_and_renaming() {
    for_each_case(&[Proved, Stuck, Refuted, Inaccessible], |generator| {
        let theory = generator.theory();
        let query = generator.query(&theory, Variables::Flexible);
        let (theory, disguised) = (theory.text(), generator.disguise(&query));
        let [first, second] = [&query, &disguised].map(|it| ask(under(&theory), it).outcome);
        let agree = query.has_flexible_givens() || (first == Proved) == (second == Proved);
        assert!(
            first != Limit && second != Limit && agree,
            "{theory}?- {query} -- {first:?}\n?- {disguised} -- {second:?}"
        );
        first
    });
}

#[test]
fn a_wanted_built_by_rewriting_is_proved() {
    for_each_case(&[Proved], |generator| {
        let (theory, givens) = (generator.theory(), generator.givens(Variables::Applied));
        let query = Query { wanteds: vec![generator.consequence(&theory, &givens, 12)], givens };
        let theory = theory.text();
        let outcome = ask(under(&theory), &query).outcome;
        assert!(matches!(outcome, Proved | Inaccessible), "{theory}?- {query} -- {outcome:?}");
        outcome
    });
}

#[test]
fn ground_answers_match_congruence_closure() {
    for_each_case(&[Proved, Stuck, Inaccessible], |generator| {
        let theory = Theory::default();
        let mut query = generator.query(&theory, Variables::Rigid);
        if generator.rng.bool() {
            query.givens.extend(generator.givens(Variables::Rigid));
        }
        let outcome = ask(under(&theory.text()), &query).outcome;
        let answer = (outcome != Inaccessible).then_some(outcome == Proved);
        assert_eq!(answer, closure::entails(&query), "?- {query} -- {outcome:?}");
        outcome
    });
}

#[test]
fn givens_may_arrive_one_scope_at_a_time() {
    for_each_case(&[Proved, Stuck], |generator| {
        let theory = generator.theory();
        let query = generator.query(&theory, Variables::Flexible);
        let theory = theory.text();
        let scopes = query.givens.iter().map(|(lhs, rhs)| format!("{{ . {lhs} ~ {rhs} |- "));
        let (open, close) = (scopes.collect::<String>(), "}".repeat(query.givens.len()));
        let inner = Query { givens: Vec::new(), ..query.clone() };
        let tree = |binders| format!("|- {open} {{ {binders} . {inner} }} {close}");
        // With some variables left outside, less is proved, but the proofs must still verify.
        under(&theory).solve(&tree("c ?y"));
        let nested = under(&theory).solve(&tree("?f ?x ?y ?z")).outcome;
        let flat = ask(under(&theory), &query).outcome;
        let may_differ = flat == Inaccessible || query.has_flexible_givens();
        let agree = may_differ || (flat == Proved) == (nested == Proved);
        assert!(agree, "{theory}?- {query} -- {flat:?}, but nested {nested:?}");
        nested
    });
}

#[test]
fn every_strategy_ends_and_its_proofs_verify() {
    for_each_case(&[Proved, Stuck], |generator| {
        let theory = generator.theory();
        let query = generator.query(&theory, Variables::Flexible);
        let strategy = STRATEGIES[generator.rng.usize(1..STRATEGIES.len())];
        ask(under(&theory.text()).by(strategy), &query).outcome
    });
}

#[test]
fn the_default_proves_what_the_notes_do_and_neither_refutes_what_the_other_proves() {
    for_each_case(&[Proved, Stuck, Refuted, Inaccessible, Limit], |generator| {
        let theory = generator.theory();
        let query = generator.query(&theory, Variables::Flexible);
        let theory = theory.text();
        let [notes, default] =
            [Strategy::Notes, Strategy::Default].map(|it| ask(under(&theory).by(it), &query));
        let agree = match (notes.outcome, default.outcome) {
            // Anything follows from false givens, and the notes stop looking once no wanted is left.
            (_, Inaccessible) => true,
            // Each may instantiate a variable of the givens in its own way, even so that they are false.
            _ if query.has_flexible_givens() => true,
            (Proved, Proved) => is_same_substitution(&theory, &query, &notes, &default),
            (Proved, _) | (Refuted, Proved) => false,
            _ => true,
        };
        assert!(agree, "{theory}?- {query}\nnotes: {notes:?}\ndefault: {default:?}");
        notes.outcome
    });
}

/// Whether each substitution is an instance of the other, up to the givens and equations. So
/// `?x := ?y` is the same as `?y := ?x`, and under `a ~ b`, `?x := a` is the same as `?x := b`.
fn is_same_substitution(theory: &str, query: &Query, first: &Report, second: &Report) -> bool {
    let givens = Query { wanteds: Vec::new(), ..query.clone() }.to_string();
    [(first, second), (second, first)].into_iter().all(|(general, special)| {
        let equalities = general.substitution.join(", ").replace(":=", "~");
        // What `special` leaves unknown becomes rigid, so that nothing more can be instantiated.
        let mut text = format!("{givens} {equalities}").replace('?', "any");
        for binding in &special.substitution {
            let binding = binding.replace('?', "any");
            let (var, value) = binding.split_once(" := ").expect("a binding");
            text = text.replace(var, &format!("({value})"));
        }
        matches!(under(theory).entail(&text).outcome, Proved | Inaccessible)
    })
}

#[test]
fn recording_changes_no_answer() {
    for_each_case(&[Proved, Stuck], |generator| {
        let theory = generator.theory();
        let query = generator.query(&theory, Variables::Flexible);
        let theory = theory.text();
        let [silent, traced] = [Record::Nothing, Record::Trace].map(|record| {
            let report = ask(under(&theory).recording(record), &query);
            (report.outcome, report.substitution, report.residual)
        });
        assert_eq!(silent, traced, "{theory}?- {query}");
        silent.0
    });
}
