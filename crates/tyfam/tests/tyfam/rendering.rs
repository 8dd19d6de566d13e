//! Diagnostics as text: colour, and size on awkward files.

use crate::support::*;

#[test]
fn colour_is_for_terminals_unless_asked_for() {
    let is_coloured = |args: &[&str]| tyfam_on(BAD, args).stdout.contains('\x1b');
    assert!(is_coloured(&["check", "--color", "always"]));
    assert!(!is_coloured(&["check"]));
    assert!(!is_coloured(&["check", "--color", "never"]));
    assert!(!is_coloured(&["check", "--color", "always", "--json"]));
}

#[test]
fn an_error_shows_its_line() {
    let run = tyfam_on(BAD, &["check"]);
    assert!(run.stdout.starts_with("error[scope]: "), "{run:?}");
    assert!(run.stdout.contains("<stdin>:2:9\n  │\n2 │ wrong = missing\n  │         ^^^^^^^"));
}

#[test]
fn carets_allow_for_wide_characters_and_tabs() {
    let text = tyfam_on("wrong =\t(\"型型\", missing)\n", &["check"]).stdout;
    let expected = format!("1 │ wrong = (\"型型\", missing)\n  │ {}^^^^^^^", " ".repeat(17));
    assert!(text.contains("<stdin>:1:16\n") && text.contains(&expected), "{text}");
}

#[test]
fn labels_keep_their_line_numbers_across_gaps() {
    for gap in [0, 1, 2, 50] {
        let source = format!("data T = A\n{}data T = B", "-- between\n".repeat(gap));
        let text = tyfam_on(source, &["check"]).stdout;
        assert!(text.contains("1 │ data T = A\n"), "{text}");
        assert!(text.contains(&format!("{} │ data T = B\n", gap + 2)), "{text}");
    }
}

#[test]
fn errors_on_one_huge_line_are_clipped() {
    let declarations: Vec<String> = (0..2_000).map(|n| format!("é{n:04} = missing")).collect();
    let text = tyfam_on(declarations.join("; "), &["check"]).stdout;
    assert!(text.ends_with("rejected: 2000 errors\n"));
    assert!(text.len() < 2_000 * 1_000, "{} bytes", text.len());
    assert!(text.contains(&format!("<stdin>:1:{}\n", 17 * 1_000 + 9)));

    let mut lines = text.lines().skip_while(|line| !line.starts_with("1 │ …"));
    let (source, carets) = (lines.next().unwrap(), lines.next().unwrap());
    let marked = source.chars().zip(carets.chars()).filter(|pair| pair.1 == '^');
    assert_eq!(marked.map(|pair| pair.0).collect::<String>(), "missing");
}

#[test]
fn a_long_expression_is_not_shown_in_full() {
    let source = format!("wrong = not\n  ['a'\n{}  ]\n", "  , 'b'\n".repeat(500));
    let run = tyfam_on(source, &["check"]);
    assert!(run.status == 1 && run.stdout.lines().count() < 30, "{run:?}");
}

#[test]
fn an_error_at_the_very_end_is_shown() {
    for source in ["x = (", "x = (\n", "x = \"", "{- open", "x =", "x = 1 +\n\n"] {
        let run = tyfam_on(source, &["check"]);
        assert!(run.status == 1 && run.stdout.starts_with("error[parse]"), "{run:?}");
    }
}
