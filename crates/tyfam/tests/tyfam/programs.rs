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

/// `tyfam test` verifies, and so keeps the scratch types that a plain check drops.
#[test]
fn a_plain_check_finds_the_same() {
    let output = |flags: &[&str]| {
        tyfam_in(WORKSPACE, &[&["check", "--types", "examples", "tests/programs"], flags].concat())
            .stdout
    };
    let (plain, verified) = (output(&[]), output(&["--verify"]));
    assert!(plain.lines().count() > 1_000);
    assert_eq!(plain.lines().zip(verified.lines()).find(|it| it.0 != it.1), None);
}
