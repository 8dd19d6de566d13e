//! What `docs/solver.md` shows is what the solver does.

use std::collections::BTreeSet;
use std::path::Path;

use tyfam_solver::{Rule, Strategy};

use crate::support::*;

const MANUAL: &str = include_str!("../../../../docs/solver.md");

/// The cells of each row of the table whose heading starts with `first`.
fn table(first: &str) -> Vec<Vec<String>> {
    let rows = MANUAL.lines().skip_while(|line| !line.starts_with(&format!("| {first} |")));
    let cells = |row: &str| {
        let row = row.trim_matches('|').split(" | ");
        row.map(|cell| cell.trim().replace("\\|", "|")).collect()
    };
    rows.skip(2).take_while(|line| line.starts_with('|')).map(cells).collect()
}

#[test]
fn it_lists_every_rule_beside_a_file_that_applies_it() {
    let mut listed = BTreeSet::new();
    for row in table("rule") {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(row[2].trim_matches('`'));
        let source = std::fs::read_to_string(&file).expect(&row[2]);
        for name in row[0].split(", ") {
            assert!(source.contains(name), "{name} is not in {}", row[2]);
            listed.insert(name.to_owned());
        }
    }
    assert_eq!(listed, Rule::ALL.iter().map(|rule| rule.name().to_owned()).collect());
}

#[test]
fn its_trace_is_true() {
    let theory = under("type family F a\ntype instance F [x] = [F x]").recording(Record::Trace);
    let trace = theory.entail("[F v] ~ v |- [F v] ~ v").trace;
    assert!(MANUAL.contains(&format!("```\n{trace}```")), "{trace}");
}

#[test]
fn its_departures_from_the_notes_have_the_outcomes_shown() {
    let theory = "type family F a\ntype instance F [x] = [F x]\ntype family G a\n\
                  type family E a\ntype instance E [x] = x";
    let mut examples = table("the notes");
    examples.retain(|row| row[3].starts_with('`'));
    assert!(examples.len() >= 5);
    for row in examples {
        let query = row[3].split('`').nth(1).expect("a query");
        let [notes, default] = [Strategy::Notes, Strategy::Default].map(|strategy| {
            format!("{:?}", under(theory).by(strategy).entail(query).outcome).to_lowercase()
        });
        assert_eq!(row[3], format!("`{query}`: {notes}, {default}"));
    }
}
