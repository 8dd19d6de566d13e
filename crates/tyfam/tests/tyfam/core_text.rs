//! `tyfam core`, and the same through the library.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::support::*;

fn names(object: &Value) -> Vec<&str> {
    let declarations = object["core"].as_array().unwrap().iter();
    let names = declarations.flat_map(|it| it["names"].as_array().unwrap());
    names.map(|it| it.as_str().unwrap()).collect()
}

#[test]
fn every_binding_of_every_accepted_example_is_printed_in_full() {
    let mut accepted = 0;
    for folder in ["examples", "examples/literate", "examples/modules"] {
        let run = |command| tyfam_in(WORKSPACE, &[command, "--json", folder]).objects();
        for (file, checked) in run("core").iter().zip(run("check")) {
            assert_eq!(file["diagnostics"], checked["diagnostics"]);
            if file["ok"] == true {
                accepted += 1;
                for binding in file["bindings"].as_array().unwrap() {
                    assert!(names(file).contains(&binding["name"].as_str().unwrap()), "{binding}");
                }
            }
            for text in
                file["core"].as_array().unwrap().iter().map(|it| it["text"].as_str().unwrap())
            {
                assert!(!text.contains('…'), "{text}");
                assert!(text.lines().all(|line| !line.ends_with(' ')), "{text}");
            }
        }
    }
    assert!(accepted >= 20);
}

#[test]
fn examples_read_as_before() {
    for name in ["03-data-and-records", "06-gadt-evaluator", "17-associated-types"] {
        let source = fs::read(Path::new(WORKSPACE).join(format!("examples/{name}.tf"))).unwrap();
        insta::assert_snapshot!(name, tyfam_on(source, &["core"]).stdout);
    }
}

#[test]
fn errors_are_those_of_check_and_the_rest_is_printed() {
    let (core, check) = (tyfam_on(BAD, &["core"]), tyfam_on(BAD, &["check"]));
    assert_eq!(core.stdout, format!("fine :: Char\nfine = 'x'\n\n{}", check.stdout));
    assert_eq!((core.status, tyfam_on(GOOD, &["core"]).status), (1, 0));
    assert_eq!(tyfam(&["core", "lost.tf"]).status, 2);
}

#[test]
fn declarations_come_in_source_order_with_their_places() {
    let source = "late = early\ndata T = K\ntype family F a where F T = T\nearly = K\n?- F T ~ T\n";
    let object = tyfam_on(source, &["core", "--json"]).object();
    assert_eq!(names(&object), ["late", "K", "F", "early"]);
    let early = json!({"names": ["early"], "text": "early :: T\nearly = K",
        "line": 4, "column": 1, "end_line": 4, "end_column": 10});
    assert_eq!(object["core"][3], early);
    assert!(tyfam::check(source, &tyfam::Options::new().verify(true)).core().is_empty());
}

#[test]
fn only_takes_a_name_as_check_does() {
    let source = "x <+> _ = x\nother = 'c'\n";
    for name in ["<+>", "(<+>)"] {
        assert_eq!(names(&tyfam_on(source, &["core", "--json", "--only", name]).object()), ["<+>"]);
    }
    let unknown = |command| tyfam_on(source, &[command, "--only", "lost"]);
    assert_eq!(unknown("core"), unknown("check"));
}

#[test]
fn imports_are_not_printed() {
    let folder = folder(&[
        ("lib/A.tf", "module A where\ndata T a where K :: T Int\ninstance Show (T a)\nk = K\n"),
        ("main.tf", "import A\nown = k\n"),
    ]);
    let run = tyfam_in(&folder, &["core", "-ilib", "main.tf"]);
    assert!(run.stdout.starts_with("own :: T Int\nown = k\n\n"), "{run:?}");
}

#[test]
fn two_instances_never_share_a_name() {
    let source = "class C a\ninstance C [Int]\ninstance C [Bool]\n";
    let expected = "instance $fCList :: C @Type [Int]\ninstance $fCList'2 :: C @Type [Bool]\n";
    assert!(tyfam_on(source, &["core"]).stdout.starts_with(expected));
}

#[test]
fn a_do_block_has_one_line_for_each_statement() {
    let source = "echo = do\n  x <- getLine\n  putStr x\n  y <- getLine\n  putStrLn y\n";
    insta::assert_snapshot!(tyfam_on(source, &["core"]).stdout);
}

#[test]
fn the_value_of_a_pattern_binding_keeps_one_name() {
    let text = tyfam_on("(p, q) = (\\() -> 'p', 'q')\n", &["core"]).stdout;
    assert!(text.starts_with("$top1 :: ") && text.matches("case $top1 of").count() == 2, "{text}");
}

#[test]
fn only_a_banged_binding_is_forced() {
    let forced = |source: &str| {
        let run = tyfam_on(source, &["core"]);
        assert_eq!(run.status, 0, "{run:?}");
        run.stdout.matches("!_ =").count()
    };
    assert_eq!(forced("f x = let !_ = x in ()\n"), 1);
    assert_eq!(forced("f x = y where { !(Just y) = x; !same = id }\n"), 2);
    assert_eq!(forced("f x = do { let { !y = x }; [() | let !z = y] }\n"), 2);
    assert_eq!(forced("f x = let (!y, _) = x in y\n"), 0);
}

#[test]
fn shared_types_are_cut_short_and_shared_proofs_are_named() {
    let doubled = format!("{}'x'{}", "two (".repeat(40), ")".repeat(40));
    let run = tyfam_on(format!("two x = (x, x)\nbig = const () ({doubled})\n"), &["core"]);
    assert!(run.status == 0 && run.stdout.contains('…') && run.stdout.len() < 500_000);

    let number = format!("{}Z{}", "(S ".repeat(40), ")".repeat(40));
    let source = format!(
        "data Z\ndata S n\nclass C n where c :: Maybe n -> ()\ninstance C Z where c _ = ()
instance (C n, C n) => C (S n) where c _ = ()\nbig = c (Nothing :: Maybe {number})\n"
    );
    let run = tyfam_on(source, &["core", "--only", "big"]);
    assert!(run.stdout.contains("let $p1 = ") && !run.stdout.contains('…'), "{run:?}");
}

#[test]
fn deep_nesting_gives_text_of_linear_size() {
    let size = |depth| {
        let source = format!("deep = {}True{}\n", "not (".repeat(depth), ")".repeat(depth));
        tyfam_on(source, &["core"]).stdout.len()
    };
    assert!((2 * size(2_000) - 1_000..3 * size(2_000)).contains(&size(4_000)));
}
