//! Programs of several modules: what travels with an import, and what can go wrong with one.

use std::collections::HashMap;
use std::io::ErrorKind;
use std::path::Path;

use tyfam::{Options, Report, check_files};

/// The reports of the `named` files, and how often a file that exists was read.
fn run(files: &[(&str, &str)], named: &[&str], options: &Options) -> (Vec<Report>, usize) {
    let (texts, mut reads): (HashMap<&Path, &str>, _) =
        (files.iter().map(|it| (Path::new(it.0), it.1)).collect(), 0);
    let mut read = |path: &Path| {
        let text = texts.get(path).ok_or(ErrorKind::NotFound)?;
        reads += 1;
        Ok(text.as_bytes().to_vec())
    };
    (check_files(named, &mut read, options).into_iter().map(Result::unwrap).collect(), reads)
}

/// Each as `path:line: code`.
fn places(report: &Report) -> Vec<String> {
    let place = |it: &tyfam::Diagnostic| {
        let at = it.primary.span.start;
        format!("{}:{}: {}", report.path(at).unwrap().display(), report.position(at).line, it.code)
    };
    report.diagnostics().iter().map(place).collect()
}

/// Checks the last file, which is accepted exactly if no diagnostic is `expected`.
#[track_caller]
fn assert_errors(files: &[(&str, &str)], expected: &[&str]) -> Report {
    let report = run(files, &[files[files.len() - 1].0], &Options::new().verify(true)).0.remove(0);
    assert_eq!(places(&report), expected, "{report:?}");
    assert_eq!(report.is_ok(), expected.is_empty());
    report
}

const BASE: (&str, &str) = (
    "Base.hs",
    "module Base where\nclass C a where c :: a\ntype family F a\ndata family D a\ndata T = T",
);

#[test]
fn instances_and_equations_travel_with_every_import() {
    let orphans =
        ("A.hs", "module A () where\nimport Base\ninstance C T\ntype instance F T = Bool");
    let user = "import Base\nimport B ()\nx = c :: T\ny = True :: F T";
    assert_errors(
        &[BASE, orphans, ("B.hs", "module B where\nimport A ()"), ("Main.hs", user)],
        &[],
    );
}

#[test]
fn a_module_with_no_export_list_exports_the_data_families_that_it_extends() {
    let a = ("A.hs", "module A where\nimport qualified Base as B\ndata instance B.D Int = K");
    assert_errors(&[BASE, a, ("Main.hs", "import A (D(..))\nx = K :: D Int")], &[]);
    assert_errors(&[BASE, a, ("Main.hs", "import A\nimport Base\nx = K :: D Int")], &[]);
    assert_errors(&[BASE, a, ("Main.hs", "import A hiding (D(..))\nx = K")], &["Main.hs:2: scope"]);
    let empty = ("A.hs", "module A where\nimport Base\ndata instance D Int");
    assert_errors(&[BASE, empty, ("Main.hs", "import A (D)")], &["Main.hs:1: scope"]);
}

#[test]
fn an_associated_type_is_looked_up_in_its_class() {
    let a = ("A.hs", "module A where\nclass C a where { type T a; data D a; type (a + b) c }");
    let check = |main, expected: &[&str]| _ = assert_errors(&[a, ("Main.hs", main)], expected);
    check(
        "import qualified A\ninstance A.C Int where\n type T Int = Bool\n data D Int = K\n \
         type (Int + b) c = b\nx = True :: (Int A.+ A.T Int) Char",
        &[],
    );
    check("import A\ndata T\ninstance C Int where type T Int = Bool", &[]);
    check("import A\nclass E a where { type T a; type T a = Bool }", &[]);
    check("import A\ninstance C Int where type A.T Int = Bool", &["Main.hs:2: scope"]);
    check("import A (C)\ninstance C Int where type T Int = Bool", &["Main.hs:2: scope"]);
    check("import qualified GHC.Exts as E\ninstance E.IsList () where type Item () = Int", &[]);
}

#[test]
fn a_literate_file_may_be_named_in_capitals() {
    assert_errors(&[("NOTES.LHS", "Prose.\n\n> x = y")], &["NOTES.LHS:3: scope"]);
}

#[test]
fn a_module_sees_nothing_of_one_that_it_does_not_import() {
    let a = "module A where\nimport Base\ninstance C T\ntype instance F T = Bool\nx = (c :: T, True :: F T)";
    let b = "module B where\nimport Base\nx = c :: T\ny = True :: F T";
    let files = [BASE, ("A.hs", a), ("B.hs", b), ("Main.hs", "import A\nimport B")];
    assert_errors(&files, &["B.hs:3: no-instance", "B.hs:4: stuck-family"]);
}

#[test]
fn modules_that_never_meet_may_disagree() {
    let solution = |ty, value| {
        format!(
            "import Base\ninstance C T\ntype instance F T = {ty}\ndata instance D T = K {ty}\nx = {value} :: F T\nf :: D T -> {ty}\nf (K y) = y"
        )
    };
    let files = [BASE, ("One.hs", &solution("Bool", "True")), ("Two.hs", &solution("Char", "'c'"))];
    let (reports, _) = run(&files, &["One.hs", "Two.hs"], &Options::new().verify(true));
    assert!(reports.iter().all(|it| it.diagnostics().is_empty()), "{reports:?}");
    let equations =
        |report: &Report| report.types().find(|it| it.name() == "F").unwrap().equations();
    assert_eq!([equations(&reports[0]), equations(&reports[1])], [["F T = Bool"], ["F T = Char"]]);
}

#[test]
fn equations_must_agree_where_they_first_meet() {
    for (first, second, expected) in [
        ("type instance F [a] = a", "type instance F [Int] = Int", &[][..]),
        ("type instance F [a] = a", "type instance F [Int] = Bool", &["Meet.hs:3: family-overlap"]),
        ("data instance D [a] = A", "data instance D [Int] = B", &["Meet.hs:3: family-overlap"]),
    ] {
        let [a, b] = [("A", first), ("B", second)]
            .map(|(name, it)| format!("module {name} where\nimport Base\n{it}"));
        let (via, meet) =
            ("module Via where\nimport B ()", "module Meet where\nimport A ()\nimport Via ()");
        let files = [
            BASE,
            ("A.hs", &a),
            ("B.hs", &b),
            ("Via.hs", via),
            ("Meet.hs", meet),
            ("Main.hs", "import Meet\nimport A\nimport B"),
        ];
        assert_errors(&files, expected);
    }
}

#[test]
fn equations_must_be_injective_where_they_first_meet() {
    let family =
        "{-# LANGUAGE TypeFamilyDependencies #-}\nmodule G where\ntype family G a = r | r -> a";
    let files = [
        ("G.hs", family),
        ("A.hs", "module A where\nimport G\ntype instance G Int = Bool"),
        ("B.hs", "module B where\nimport G\ntype instance G Char = Bool"),
        ("Main.hs", "import A\nimport B"),
    ];
    assert_errors(&files, &["Main.hs:2: invalid-declaration"]);
}

#[test]
fn a_clash_with_an_import_is_the_importers_error() {
    let a = ("A.hs", "module A where\nimport Base\ninstance C T\ntype instance F T = Int");
    let main = ("Main.hs", "import Base\nimport A\ninstance C T\ntype instance F T = Bool");
    assert_errors(&[BASE, a, main], &["Main.hs:3: duplicate", "Main.hs:4: family-overlap"]);
}

#[test]
fn two_imported_instances_clash_only_where_they_are_needed() {
    let [a, b] = ["A", "B"].map(|name| format!("module {name} where\nimport Base\ninstance C T"));
    let with = |main| [BASE, ("A.hs", &a[..]), ("B.hs", &b[..]), ("Main.hs", main)];
    assert_errors(&with("import A\nimport B"), &[]);
    assert_errors(
        &with("import A\nimport B\nimport Base\nx = c :: T"),
        &["Main.hs:4: instance-overlap"],
    );
}

#[test]
fn an_abstract_type_stays_abstract() {
    let a = ("A.hs", "module A (Even, Open (..)) where\nnewtype Even = Even Int\ndata Open = Open");
    let main = "import A\nx = Even 1\nderiving instance Read Even\nderiving instance Read Open";
    assert_errors(&[a, ("Main.hs", main)], &["Main.hs:2: scope", "Main.hs:3: deriving"]);
}

#[test]
fn a_module_settles_its_own_unknowns() {
    let a = ("A.hs", "module A where\nn = 1\nxs = const [] n");
    let main = ("Main.hs", "import A\na = n :: Integer\nb = n :: Int\nc = xs :: [()]");
    assert_errors(&[a, main], &["Main.hs:3: mismatch", "Main.hs:4: mismatch"]);
}

#[test]
fn pragmas_and_defaults_stay_in_their_module() {
    let a = (
        "A.hs",
        "{-# LANGUAGE NoMonomorphismRestriction #-}\nmodule A where\ndefault (Int)\nn = 1",
    );
    let report = assert_errors(&[a, ("Main.hs", "import A\nm = n")], &[]);
    assert_eq!(Vec::from_iter(report.bindings().map(|it| it.signature())), ["m :: Integer"]);
}

#[test]
fn an_error_in_an_import_causes_no_other() {
    let main =
        ("Main.hs", "import A (x, T)\nimport A\ny = (x + 1, show (undefined :: T))\nown = not 'c'");
    for (a, code) in [
        ("x = not 'c'\ndata T = T deriving Show", "mismatch"),
        ("x = (\ndata T = T deriving Show", "parse"),
        ("x = missing\ndata T = T deriving Show", "scope"),
        ("instance Show (T Int)\ndata T = T\nx = 1", "kind"),
    ] {
        let expected = [&format!("A.hs:2: {code}"), "Main.hs:4: mismatch"];
        assert_errors(&[("A.hs", &format!("module A where\n{a}")), main], &expected);
    }
    let foreign = "module A (module Test.QuickCheck) where\nimport Test.QuickCheck";
    assert_errors(&[("A.hs", foreign), main], &["A.hs:2: unsupported"]);
    assert_errors(&[("A.hs", "\0\u{1}\u{2}"), main], &["A.hs:1: encoding"]);
}

#[test]
fn a_shared_import_is_read_checked_and_reported_once() {
    let files = [
        ("Bad.hs", "module Bad where\nx = not 'c'"),
        ("A.hs", "import Bad"),
        ("B.hs", "import Bad"),
    ];
    let found = |named: &[&str]| {
        let (reports, reads) = run(&files, named, &Options::new());
        assert!(reads == 3 && reports.iter().all(|it| !it.is_ok()));
        reports.iter().map(|it| it.diagnostics().len()).collect::<Vec<_>>()
    };
    assert_eq!(found(&["A.hs", "B.hs"]), [1, 0]);
    assert_eq!(found(&["A.hs", "Bad.hs", "B.hs"]), [0, 1, 0]);
}

#[test]
fn the_own_root_goes_before_folders_and_the_library() {
    let files = [
        (
            "src/App/Main.hs",
            "module App.Main where\nimport Util\nimport Extra\nimport Data.Maybe\nx = (util, extra, mine)",
        ),
        ("src/Util.tf", "module Util where\nutil = 'c'"),
        ("src/Util.hs", "module Util where\nutil = ()"),
        ("lib/Util.tf", "module Util where\nutil = ()"),
        ("lib/Extra.lhs", "> module Extra where\n> extra = True"),
        ("lib/Data/Maybe.hs", "module Data.Maybe where\nmine = ()"),
    ];
    let (reports, _) = run(&files, &[files[0].0], &Options::new().import_folder("lib"));
    assert_eq!(Vec::from_iter(reports[0].bindings().map(|it| it.ty())), ["(Char, Bool, ())"]);
}

#[test]
fn a_lost_import_is_one_error() {
    let main = ("Main.hs", "import A\nx = fromA");
    let message = |report: Report| report.diagnostics()[0].message.clone();
    assert_eq!(message(assert_errors(&[main], &["Main.hs:1: import"])), "there is no module `A`");
    let misnamed = assert_errors(&[("A.hs", "module B where"), main], &["Main.hs:1: import"]);
    assert_eq!(message(misnamed), "the file of the module `A` declares `B`");
    assert_errors(&[("A.hs", "fromA = 1"), main], &["Main.hs:1: import"]);
    assert_errors(&[("A.hs", "module A where\nimport A"), main], &["A.hs:2: import"]);
    assert_errors(&[("Main.hs", "import Control.Monad.STM")], &["Main.hs:1: unsupported"]);
}

/// Module `n` imports the next, and the last has the text `end`.
fn chain(length: usize, end: &str) -> Report {
    let texts = (0..length).map(|n| match n + 1 {
        next if next < length => format!("module M{n} where\nimport M{next}\nx{n} = x{next}"),
        _ => format!("module M{n} where\n{end}\nx{n} = 'c'"),
    });
    let texts: Vec<(String, String)> =
        texts.enumerate().map(|(n, text)| (format!("M{n}.hs"), text)).collect();
    let files: Vec<(&str, &str)> = texts.iter().map(|it| (&it.0[..], &it.1[..])).collect();
    run(&files, &["M0.hs"], &Options::new()).0.remove(0)
}

#[test]
fn a_cycle_shows_its_path() {
    let report = chain(4, "import M1");
    assert_eq!(places(&report), ["M3.hs:2: import"]);
    assert_eq!(report.diagnostics()[0].notes[0], "The cycle is M1 → M2 → M3 → M1.");
    assert!(chain(100, "import M0").diagnostics()[0].notes[0].contains("M5 → … → M94"));
}

#[test]
fn a_chain_of_ten_thousand_imports_checks() {
    assert_eq!(
        Vec::from_iter(chain(10_000, "").bindings().map(|it| it.signature())),
        ["x0 :: Char"]
    );
}

#[test]
fn a_literate_file_keeps_its_positions() {
    let text =
        "Prose, with an \u{e9} and x = (\n\n> x = 'c'\n\n\\begin{code}\n  y = not x\n\\end{code}\n";
    let report = assert_errors(&[("A.lhs", text)], &["A.lhs:6: mismatch"]);
    assert_eq!(&report.text()[report.diagnostics()[0].primary.span.clone()], "x");
    for (text, line) in [
        ("prose\n> x = 1", 1),
        ("> x = 1\nprose", 2),
        ("\n\\begin{code}\nx = 1", 2),
        ("> x = 1\n\n\\end{code}", 3),
        ("prose", 1),
    ] {
        assert_errors(&[("A.lhs", text)], &[&format!("A.lhs:{line}: parse")]);
    }
}

#[test]
fn an_import_that_a_parse_error_hides_is_no_second_error() {
    let late = ("Main.hs", "x = T\nimport Base\nimport Data.Char\ny = ord True");
    assert_errors(&[BASE, late], &["Main.hs:2: parse", "Main.hs:3: parse", "Main.hs:4: mismatch"]);
    let after = ("Main.hs", "import Data.Char (=)\nimport Base\nx = T");
    assert_errors(&[BASE, after], &["Main.hs:1: parse"]);
}
