//! `tyfam test`: above all, that it fails when it should.

use crate::support::*;

fn failures(source: &str) -> Vec<String> {
    let run = tyfam_on(source, &["test", "--json"]);
    let verdict = run.object();
    let failures = verdict["failures"].as_array().unwrap();
    assert_eq!(run.status, i32::from(!failures.is_empty()));
    failures
        .iter()
        .map(|it| format!("{}: {}", it["line"], it["message"].as_str().unwrap()))
        .collect()
}

#[test]
fn true_expectations_pass() {
    let source = "-- A comment may mention -- expect: and mean nothing by it.
x <+> _ = x          -- expect: type forall p q. p -> q -> p
name :: [Char]       -- expect: type String
name = \"tyfam\"
wrong = missing      -- expect: error scope
?- |- (?x, ?y) ~ (Int, [a])  -- expect: proved ?x := Int; ?y := [ a ]
?- |- a ~ Int        -- expect: stuck
?- |- Int ~ Bool
";
    assert_eq!(tyfam_on(source, &["test"]).stdout, "ok: 1 file passed, with 5 expectations\n");
}

#[test]
fn a_file_without_expectations_must_check() {
    assert!(failures(GOOD).is_empty());
    assert!(failures(BAD)[0].starts_with("2: unexpected error scope"));
    let text = tyfam_on(BAD, &["test"]).stdout;
    assert!(
        text.starts_with("FAIL <stdin>:2: ") && text.ends_with("failed: 1 of 1 file\n"),
        "{text}"
    );
}

#[test]
fn false_expectations_fail() {
    let cases = [
        ("x = 'a' -- expect: error mismatch", "expected error mismatch, but there is none"),
        ("x = 'a' --expect: warning redundant", "expected warning redundant, but there is none"),
        ("f x _ = x -- expect: type a -> a -> a", "expected f :: a -> a -> a, but got a -> b -> a"),
        ("data T -- expect: type T", "expected the type T, but no binding here has a type"),
        ("x = 'a' -- expect: proved", "expected proved, but no query here has an answer"),
        ("?- |- a ~ b -- expect: proved", "expected proved, but got stuck"),
        ("?- |- ?x ~ a -- expect: proved ?x := b", "expected ?x := b, but got a"),
        ("?- |- ?x ~ ?x -- expect: proved ?x := b", "expected ?x := b, but it has no value"),
    ];
    for (source, failure) in cases {
        assert_eq!(failures(source), [format!("1: {failure}")]);
    }
}

#[test]
fn an_error_must_have_the_right_line_and_code() {
    assert_eq!(failures("x = missing -- expect: error mismatch").len(), 2);
    assert_eq!(failures("x = -- expect: error scope\n  missing").len(), 2);
}

#[test]
fn a_malformed_comment_fails() {
    for text in ["", "eror scope", "error", "error typo", "warning scope", "type", "proved ?x = a"]
    {
        let found = failures(&format!("x = 'a' -- expect: {text}"));
        assert!(found.len() == 1 && found[0].contains("malformed"), "{text}: {found:?}");
    }
}
