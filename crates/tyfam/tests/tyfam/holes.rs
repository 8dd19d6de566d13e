//! What a hole lists.

use std::fmt::Write;

use tyfam::{Code, Diagnostic, Options, Severity, check};

const FITS: &str = "Names that fit, best first:";

/// The lines under `heading`.
fn block<'d>(hole: &'d Diagnostic, heading: &str) -> Vec<&'d str> {
    let note = hole.notes.iter().find_map(|it| it.strip_prefix(heading));
    note.unwrap_or_default().lines().skip(1).map(str::trim).collect()
}

fn names(hole: &Diagnostic) -> Vec<&str> {
    block(hole, FITS).into_iter().map(|it| it.split_once(" :: ").unwrap().0).collect()
}

fn errors(source: &str, options: &Options) -> Vec<Diagnostic> {
    let mut all = check(source, options).diagnostics().to_vec();
    all.retain(|it| it.code.severity() == Severity::Error);
    all
}

/// The names that fit the one hole of `source`. The program must be accepted with each, and an editor
/// must be told the same.
#[track_caller]
fn fits(source: &str) -> Vec<String> {
    let [hole] = &errors(source, &Options::new())[..] else { panic!("not one error: {source}") };
    assert_eq!(hole.code, Code::Hole);
    assert_eq!(names(hole), names(&errors(source, &Options::new().index(true))[0]));
    for name in names(hole) {
        let mut filled = source.to_owned();
        filled.replace_range(hole.primary.span.clone(), name);
        assert!(check(&filled, &Options::new().verify(true)).is_ok(), "{filled}");
    }
    names(hole).into_iter().map(str::to_owned).collect()
}

#[test]
fn the_equalities_in_force_decide_what_fits() {
    let source = "data T a where { I :: Int -> T Int; B :: T Bool }
f :: T a -> T b -> Char -> b -> a
f (I n) B c flag = _";
    assert_eq!(fits(source), ["n", "maxBound", "minBound"]);
    let hole = &errors(source, &Options::new())[0];
    assert_eq!(block(hole, "Equalities in force:"), ["a ~ Int", "b ~ Bool"]);
    let family =
        "type family F a\ntype instance F Int = Char\nf :: F Int -> Bool -> Char\nf c b = _";
    assert_eq!(fits(family)[0], "c");
}

#[test]
fn locals_and_specific_types_come_first() {
    let expected = ["b", "yes", "False", "True", "otherwise", "maxBound", "minBound"];
    assert_eq!(fits("f :: Bool -> Bool\nf b = _\nyes = not False"), expected);
    assert_eq!(
        fits("f :: [a] -> [a]\nf xs = _ xs")[..5],
        ["f", "cycle", "init", "reverse", "tail"]
    );
    let last = ["length", "read", "error", "errorWithoutStackTrace"];
    let mut found = fits("n :: Int\nn = _ \"1\"");
    found[..2].sort();
    assert_eq!(found, last);
}

#[test]
fn a_fit_has_its_constraints_solved() {
    assert_eq!(fits("x :: [a] -> a\nx = _"), ["head", "last"]);
    assert_eq!(fits("x :: Ord a => [a] -> a\nx = _"), ["head", "last", "maximum", "minimum"]);
    assert_eq!(fits("f :: (forall a. a -> a) -> Int\nf _ = 1\nn = f _"), ["id"]);
}

#[test]
fn a_fit_meets_the_constraints_on_an_unknown_type() {
    // Each trial must leave the unknown as it was, or only one of `n` and `c` would fit.
    let found = fits("f :: Int -> (Int -> Int) -> Char -> String\nf n g c = show _");
    assert_eq!(found[..2], ["c", "n"]);
    assert!(!found.iter().any(|it| it == "g" || it == "[]"), "{found:?}");
}

#[test]
fn a_fit_gives_the_equalities_that_are_needed() {
    let source = "data Same a b where Refl :: Same a a
with :: Same a b -> Same a b
with = id
cast :: Same a b -> Same a a -> a -> b
cast proof other x = case with _ of Refl -> x";
    assert_eq!(fits(source), ["proof"]);
}

#[test]
fn without_a_signature_a_fit_may_narrow_the_type() {
    assert_eq!(fits("swap (a, b) = (_, a)"), ["b", "a"]);
    assert_eq!(fits("add x y = x + _"), ["x", "y"], "`x` leaves the type as it is");
    assert!(fits("f x = if x then [] else _ 'c'").contains(&"repeat".to_owned()));
    assert!(!fits("f x = if x then [] else _").contains(&"pi".to_owned()), "`Floating [a]`");
    let found = fits("f xs = and (map _ xs)");
    assert!(found.iter().any(|it| it == "not") && !found.iter().any(|it| it == "xs"), "{found:?}");
}

#[test]
fn a_fit_is_spelt_as_it_is_in_scope() {
    let import = "import qualified Data.Map as M\n";
    assert_eq!(fits(&format!("{import}m :: M.Map Int Int\nm = _")), ["M.empty", "mempty"]);
    assert_eq!(fits(&format!("{import}at :: M.Map Int a -> Int -> a\nat = _")), ["(M.!)"]);
    assert_eq!(fits("x :: [a] -> a\nx = _\nhead = 'h'"), ["Prelude.head", "last"]);
    assert_eq!(fits("import Prelude hiding (last)\nx :: [a] -> a\nx = _"), ["head"]);
    assert_eq!(fits("x :: Int -> [a] -> a\nx head = _"), ["last"]);
}

#[test]
fn holes_leave_one_another_alone() {
    let source = "f :: Int -> Bool -> Bool\nf n b = _ == _";
    let holes = errors(source, &Options::new());
    assert_eq!(names(&holes[0])[..2], ["b", "n"]);
    assert_eq!((&holes[0].message, &holes[0].notes), (&holes[1].message, &holes[1].notes));
}

#[test]
fn a_thousand_holes_get_the_same_fits_on_any_number_of_threads() {
    let mut source = String::new();
    for n in 0..1_000 {
        writeln!(source, "f{n} :: Int -> [Bool]\nf{n} x = map _ [x]\ng{n} x = x > length \"{n}\"")
            .unwrap();
    }
    let alone = errors(&source, &Options::new());
    assert_eq!((alone.len(), names(&alone[0])[0], names(&alone[200])[0]), (1_000, "g0", "g0"));
    assert_eq!(alone, errors(&source, &Options::new().threads(4)));
}
