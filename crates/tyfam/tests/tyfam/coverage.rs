//! Coverage warnings: that there are no others than those expected, their texts, and large matches.

use std::path::Path;

use tyfam::{Code, Diagnostic, Options, Severity, check};

fn warnings(source: &str) -> Vec<Diagnostic> {
    let report = check(source, &Options::new().verify(true));
    let found = report.diagnostics().to_vec();
    assert!(found.iter().all(|it| it.code.severity() == Severity::Warning), "{found:?}");
    found
}

fn codes(source: &str) -> Vec<Code> {
    warnings(source).iter().map(|it| it.code).collect()
}

fn only_warning(source: &str) -> Diagnostic {
    let [warning] = warnings(source).try_into().expect("exactly one warning");
    warning
}

fn missing(source: &str) -> Vec<String> {
    only_warning(source).notes[0].lines().skip(1).map(|it| it.trim().to_owned()).collect()
}

fn repeat(count: usize, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect()
}

/// `tyfam test` lets a warning pass that no comment expects.
#[test]
fn programs_get_only_the_warnings_that_they_expect() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folders = ["examples", "tests/programs/coverage"].map(|it| root.join(it).read_dir());
    let paths = folders.into_iter().flat_map(Result::unwrap).map(|it| it.unwrap().path());
    for path in paths.filter(|it| it.is_file()) {
        let text = std::fs::read_to_string(&path).unwrap();
        let expected = text.lines().zip(1..).filter_map(|(text, line)| {
            Some((line, text.split_once("-- expect: warning ")?.1.trim()))
        });
        let report = check(&text, &Options::new());
        let found = report.diagnostics().iter().filter(|it| it.code.severity() != Severity::Error);
        let found = found.map(|it| (report.position(it.primary.span.start).line, it.code.name()));
        assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>(), "{}", path.display());
    }
}

#[test]
fn missing_cases_are_written_as_patterns() {
    assert_eq!(missing("f (Just True) = 1"), ["f Nothing", "f (Just False)"]);
    assert_eq!(missing("f [_] = 1"), ["f []", "f (_ : _ : _)"]);
    assert_eq!(missing("f [] = 0\nf (_ : _ : _) = 1"), ["f [_]"]);
    assert_eq!(missing("f x = case x of (True, _) -> 1"), ["(False, _)"]);
    assert_eq!(missing("True &&& b = b"), ["(&&&) False _"]);
    assert_eq!(missing("data E = N | E :+ E\nf N = 0\nf (N :+ _) = 1"), ["f ((_ :+ _) :+ _)"]);
    assert_eq!(missing("f 0 = 0\nf 1 = 1\nf 3 = 3"), ["f 2"]);
    assert_eq!(missing("f (-1) True = 0\nf _ True = 1"), ["f 0 False", "f (-1) False"]);
    assert_eq!(missing("f \"\" = 0\nf \"a\" = 1"), ["f ('b' : _)", "f ('a' : _ : _)"]);
    assert_eq!(missing("f :: Bool -> a\nf x = case x of {}"), ["False", "True"]);
}

#[test]
fn a_long_list_of_missing_cases_is_cut_short() {
    let source = format!("data T = A{}\nf A = 1", repeat(50, |n| format!(" | C{n}")));
    assert_eq!(missing(&source), ["f C0", "f C1", "f C2", "f C3", "f C4", "f C5", "…"]);
}

#[test]
fn guards_that_may_all_fail_call_for_otherwise() {
    let warning = only_warning("f n | n < 0 = 1\n    | n >= 0 = 2");
    assert_eq!(warning.message, "every guard of `f` may fail");
    assert!(warning.notes[0].contains("`otherwise`"));
}

#[test]
fn a_redundant_clause_points_at_the_one_that_hides_it() {
    let source = "f (Just y) = 0\nf other = 1\nf Nothing = 2";
    let warning = only_warning(source);
    assert_eq!(&source[warning.primary.span.clone()], "f Nothing");
    assert_eq!(&source[warning.related[0].span.clone()], "f other");
}

#[test]
fn an_inaccessible_branch_shows_the_clash() {
    let source = "data Ty a where { I :: Ty Int; B :: Ty Bool }
f :: Ty a -> Ty a -> Int
f I B = 0
f _ _ = 1";
    let label = only_warning(source).primary.text;
    assert_eq!(label, "this needs `a ~ Bool`, which here means `Int ~ Bool`");
}

#[test]
fn thousands_of_clauses_are_examined() {
    let data = format!("data T = Last{}\n", repeat(3000, |n| format!(" | C{n}")));
    assert_eq!(missing(&(data.clone() + &repeat(3000, |n| format!("f C{n} = ()\n")))), ["f Last"]);
    let diagonal = repeat(3000, |n| format!("f C{n} C{n} = ()\n"));
    assert_eq!(codes(&format!("{data}{diagonal}f _ _ = ()\nf Last _ = ()")), [Code::Redundant]);
    assert_eq!(missing(&repeat(3000, |n| format!("f {n} = ()\n"))), ["f 3000"]);
    let guards = repeat(3000, |n| format!("f c | c == \"{n}\" = ()\n"));
    assert_eq!(codes(&guards), [Code::Incomplete]);
}

#[test]
fn deep_patterns_are_examined() {
    let pattern = "(S ".repeat(20_000) + "Z" + &")".repeat(20_000);
    let source = format!("data N = Z | S N\nf {pattern} = ()\nf {pattern} = ()");
    assert_eq!(codes(&source), [Code::Incomplete, Code::Redundant]);
}

/// Each guarded clause wants two columns, so the case tree has `3^pairs` leaves. The clause that is
/// repeated after them is known to be redundant only once all have been seen.
#[test]
fn an_exponential_match_is_reported_as_unchecked() {
    let program = |pairs: usize| {
        let row = |n| repeat(2 * pairs, |at| if at / 2 == n { " True" } else { " _" }.to_owned());
        let guarded = repeat(pairs, |n| format!("f{} _ | 'a' < 'b' = ()\n", row(n)));
        let last = ["True", "True", "_"].map(|it| format!("f{} {it} = ()\n", row(pairs)));
        guarded + &last.concat()
    };
    assert_eq!(codes(&program(4)), [Code::Redundant]);
    assert_eq!(codes(&program(40)), [Code::Unchecked]);
}

#[test]
fn a_match_whose_types_run_out_of_fuel_is_reported_as_unchecked() {
    let source = "{-# LANGUAGE UndecidableInstances #-}
type family Loop a where Loop [a] = Loop [[a]]
data T a where { A :: T a; B :: Loop a ~ Int => T a }
f :: T [Bool] -> ()
f A = ()";
    let report = check(source, &Options::new().fuel(1_000));
    let [warning] = report.diagnostics() else { panic!("{:?}", report.diagnostics()) };
    assert_eq!(warning.code, Code::Unchecked);
    assert!(warning.notes[0].contains("--fuel"));
}

#[test]
fn many_conditions_do_not_exhaust_the_budget() {
    let guards = repeat(200, |n| format!("  | p {n}, q {n} = ()\n"));
    let source = format!("f :: (Int -> Bool) -> (Int -> Bool) -> ()\nf p q\n{guards}");
    assert_eq!(codes(&source), [Code::Incomplete]);
}
