//! Programs of several modules, as the command finds and reports them.

use std::path::Path;

use tyfam::Options;

use crate::support::{folder, tyfam_in};

#[test]
fn an_import_may_have_any_encoding_and_line_ending() {
    let folder = folder(&[("Main.hs", "import A\nimport B\nx = a ++ b")]);
    let wide = "\u{feff}\u{3b1}\r\n\r\n> module A where\r\n> a = \"\u{3b1}\"\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes);
    std::fs::write(folder.path().join("A.lhs"), Vec::from_iter(wide)).unwrap();
    std::fs::write(folder.path().join("B.hs"), b"module B where\rb = \"caf\xe9\"\r").unwrap();
    assert_eq!(
        tyfam_in(&folder, &["check", "--types", "Main.hs"]).stdout,
        "x :: [Char]\nok: 1 file checked\n"
    );
}

#[test]
fn the_command_names_the_other_file() {
    let folder = folder(&[
        ("lib/A.hs", "module A where\nf :: Bool -> Bool\nf x = 'c'"),
        ("Main.hs", "import A\ny = f ()"),
    ]);
    for flags in [&["-i", "lib"][..], &["-ilib"]] {
        let run = tyfam_in(&folder, &[&["check", "--json", "Main.hs"], flags].concat());
        let (object, path) = (run.object(), Path::new("lib").join("A.hs"));
        assert_eq!((run.status, &object["file"]), (1, &"Main.hs".into()));
        let places = [0, 1].map(|at| {
            (object["diagnostics"][at]["file"].as_str(), object["diagnostics"][at]["line"].as_u64())
        });
        assert_eq!(places, [(path.to_str(), Some(3)), (None, Some(2))]);
    }
    let shown = tyfam_in(&folder, &["check", "-ilib", "Main.hs"]).stdout;
    assert!(shown.contains("A.hs:3:7") && shown.contains("Main.hs:2:7"), "{shown}");
}

#[test]
fn the_command_suggests_a_near_module_and_reports_an_unreadable_one() {
    let folder = folder(&[
        ("Parser.hs", "module Parser where"),
        ("Dir.hs/x", ""),
        ("Main.hs", "import Praser\nimport Data.Mabye\nimport Dir"),
    ]);
    let run = tyfam_in(&folder, &["check", "Main.hs"]);
    for part in
        ["Did you mean `Parser`?", "Did you mean `Data.Maybe`?", "`Dir` cannot be read", "3 errors"]
    {
        assert!(run.status == 1 && run.stdout.contains(part), "{part}: {run:?}");
    }
}

#[test]
fn one_file_is_one_module_however_it_is_reached() {
    let folder = folder(&[
        ("A/T.hs", "module A.T where\ndata T = T"),
        ("A/U.hs", "module A.U where\nimport A.T\nimport V\nx = [T, v]"),
        ("lib/V.hs", "module V where\nimport A.T\nv = T"),
    ]);
    let root = folder.path().to_str().unwrap();
    let run = tyfam_in(folder.path().join("A"), &["check", "-i../lib", "-i", root, "U.hs"]);
    assert_eq!(run.status, 0, "{run:?}");
}

#[test]
fn a_folder_without_tf_files_stands_for_its_haskell() {
    let haskell = [
        ("A.hs", "x = 1"),
        ("b/B.lhs", "> y = 1"),
        (".hidden/C.hs", "("),
        (".#D.hs", "("),
        (".E.tf", "("),
    ];
    assert_eq!(tyfam_in(folder(&haskell), &["check", "."]).stdout, "ok: 2 files checked\n");
    let mixed = folder(&[("A.hs", "("), ("b.tf", "x = 1")]);
    assert_eq!(tyfam_in(mixed, &["check", "."]).stdout, "ok: 1 file checked\n");
}

#[test]
fn an_extension_option_counts_in_every_file_until_a_pragma_undoes_it() {
    let strict = "{-# LANGUAGE MonomorphismRestriction #-}\nimport A\ny = x";
    let folder = folder(&[("A.hs", "module A where\nx = 1"), ("Main.hs", strict)]);
    let run =
        tyfam_in(&folder, &["check", "--types", "-XNoMonomorphismRestriction", "A.hs", "Main.hs"]);
    assert!(
        run.stdout.contains("x :: Num a => a") && run.stdout.contains("y :: Integer"),
        "{run:?}"
    );
    let run = tyfam_in(&folder, &["check", "-X", "GADT", "Main.hs"]);
    assert!(run.status == 2 && run.stderr.contains("did you mean `GADTs`?"), "{run:?}");
    assert!(!tyfam::check("", &Options::new().extension("GADT")).is_ok());
}

#[test]
fn queries_traces_and_the_viewer_use_what_is_imported() {
    let folder = folder(&[
        ("A.hs", "module A where\ntype family F a\ntype instance F Int = Bool"),
        ("Main.hs", "import A\nx = True :: F Int"),
    ]);
    assert_eq!(tyfam_in(&folder, &["solve", "Main.hs", "-e", "F Int ~ Bool"]).status, 0);
    let run =
        tyfam_in(&folder, &["check", "--trace", "--proofs", "--html", "page.html", "Main.hs"]);
    assert!(
        run.stdout.starts_with("x, line 2\n") && run.stdout.contains("F Int becomes Bool"),
        "{run:?}"
    );
    let page = std::fs::read_to_string(folder.path().join("page.html")).unwrap();
    assert!(
        page.contains(r#""source":"import A\nx = True :: F Int""#)
            && page.contains(r#""lines":[2,2]"#)
    );
}
