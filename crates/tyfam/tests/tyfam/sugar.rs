//! Sugar that is used without its pragma.

use tyfam::{Options, Severity, check};

/// Each extension, and a program that GHC 9.0.2 accepts only with it.
const PROGRAMS: &[(&str, &str)] = &[
    ("BinaryLiterals", "x = 0b101\ny = x + 0B1"),
    ("BinaryLiterals", "f :: Int -> Int\nf 0b1 = 1\nf _ = 2"),
    ("BlockArguments", "x = not do True\nf = map \\y -> x"),
    ("BlockArguments", "x = do { not } True"),
    ("BlockArguments", "x = not\n  do True\ny = x"),
    ("DefaultSignatures", "class C a where { m :: a; default m :: Num a => a; m = 0 }"),
    ("DeriveFoldable", "data T a = T a deriving Foldable\nx = length (T 'a')"),
    ("DeriveFunctor", "data T a = T a deriving Functor\ndata U a = U (T a) deriving Functor"),
    (
        "DeriveTraversable",
        "data T a = T a\ninstance Functor T\ninstance Foldable T\nderiving instance Traversable T",
    ),
    ("HexFloatLiterals", "x = 0x1.8p1"),
    ("HexFloatLiterals", "x :: Double\nx = 0x1.8"),
    ("ImportQualifiedPost", "import Data.Kind qualified as K\ndata T :: K.Type"),
    ("MultiWayIf", "f x = if | x -> 1 | True -> 2\ng x = negate if | x -> 1"),
    ("NamedFieldPuns", "data P = P { x :: Int }\nf P { x } = P { x }"),
    ("NoStarIsType", "type family a * b"),
    ("NumericUnderscores", "x = 1_000 + 0x_ff"),
    ("OverloadedStrings", "import Data.Text (Text)\nx :: Text\nx = \"a\""),
    ("OverloadedStrings", "import Data.String\ndata T\ninstance IsString T\nx = \"a\" :: T"),
    ("PostfixOperators", "(!) :: Int -> Int\n(!) n = n\nx = (3 !)"),
    ("RecordWildCards", "data P = P { x :: Int }\nf P {..} = x + 1\ng x = P {..}"),
    ("ViewPatterns", "f (not -> x) = x\ng (f -> y) = y"),
];

/// The message and the notes of each error.
fn errors(program: &str) -> Vec<String> {
    let report = check(program, &Options::new());
    let errors = report.diagnostics().iter().filter(|it| it.code.severity() == Severity::Error);
    errors.map(|it| format!("{}: {} {}", it.code, it.message, it.notes.join(" "))).collect()
}

#[test]
fn the_one_error_names_the_pragma_that_mends_it() {
    for (extension, program) in PROGRAMS {
        let pragma = format!("{{-# LANGUAGE {extension} #-}}");
        let found = errors(program);
        let is_advice = |it: &String| it.contains(&pragma) && !it.starts_with("unsupported");
        assert!(matches!(&found[..], [error] if is_advice(error)), "{program}\n{found:#?}");
        assert_eq!(errors(&format!("{pragma}\n{program}")), [""; 0], "{program}");
    }
}

#[test]
fn the_rest_of_its_declaration_is_still_checked() {
    let found = errors("f (not -> x) = x ++ x");
    assert!(matches!(&found[..], [_, second] if second.starts_with("mismatch")), "{found:#?}");
}
