use tyfam_base::{Code, limits};

use crate::errors;

fn nested(before: &str, open: &str, core: &str, close: &str, after: &str, depth: usize) -> String {
    [before, &open.repeat(depth), core, &close.repeat(depth), after].concat()
}

#[test]
fn deep_input_does_not_overflow_the_stack() {
    for (before, open, core, close, after) in [
        ("x = ", "(", "1", ")", ""),
        ("x = ", "1 + ", "1", "", ""),
        ("x = ", "\\a -> ", "1", "", ""),
        ("x = ", "do ", "1", "", ""),
        ("f ", "[", "a", "]", " = 1"),
        ("x :: ", "(a -> ", "a", ")", ""),
        ("x = 1 ", "{- ", "", " -}", ""),
    ] {
        assert_eq!(errors(&nested(before, open, core, close, after, 50_000)), [], "{open}");
    }
}

#[test]
fn long_input_does_not_overflow_the_stack() {
    for (before, part, after) in [
        ("x = [", "1, ", "1]"),
        ("x = [", "\\a -> a, ", "1]"),
        ("x", "a", " = 1"),
        ("x =", " ", "1"),
        ("x = \"", "\\n", "\""),
        ("x = a ", "-+", " b"),
    ] {
        assert_eq!(errors(&[before, &part.repeat(200_000), after].concat()), [], "{part}");
    }
}

#[test]
fn nesting_past_the_limit_is_one_error() {
    for (open, close) in
        [("(", ")"), ("[", ""), ("1 + ", ""), ("\\a -> ", ""), ("if a then b else ", "")]
    {
        let errors = errors(&nested("x = ", open, "1", close, "\ny = 1", limits::NESTING + 1));
        assert_eq!(errors.iter().map(|error| error.code).collect::<Vec<_>>(), [Code::Limit]);
    }
}
