//! The examples and the test programs, held against their `-- expect:` comments.

use crate::support::{WORKSPACE, tyfam_in};

fn passes(args: &[&str]) {
    let run = tyfam_in(WORKSPACE, args);
    assert_eq!(run.status, 0, "\n{}{}", run.stdout, run.stderr);
}

#[test]
fn examples() {
    passes(&["test", "examples", "examples/literate"]);
}

#[test]
fn examples_without_eager_unification() {
    passes(&["test", "--no-eager", "examples"]);
}

#[test]
fn test_programs() {
    passes(&["test", "tests/programs"]);
}

#[test]
fn test_programs_without_eager_unification() {
    passes(&["test", "--no-eager", "tests/programs"]);
}
