//! A name that is not in scope suggests its import.

use tyfam_resolve::References;

use crate::resolved;

/// The import that the one error of `source` asks for.
fn import(source: &str) -> Option<String> {
    resolved(source, References::Skip, |_, _, errors| {
        let [error] = &errors[..] else { panic!("{source}: {errors:?}") };
        let (_, rest) = error.notes.iter().find_map(|it| it.split_once("add `import "))?;
        Some(rest.strip_suffix("`.").unwrap().to_owned())
    })
}

fn check(cases: &[(&str, &str)]) {
    for &(source, expected) in cases {
        let found = import(source);
        assert_eq!(found.as_deref(), Some(expected), "{source}");
        let mended = format!("import {expected}\n{source}");
        resolved(&mended, References::Skip, |_, _, errors| assert_eq!(errors, [], "{mended}"));
    }
}

#[test]
fn the_usual_module_is_chosen() {
    check(&[
        ("x = fromMaybe", "Data.Maybe"),
        ("x = insert", "Data.List"),
        ("x = forM", "Control.Monad"),
        ("x = fix", "Data.Function"),
        ("x = hPutStrLn", "System.IO"),
        ("type T = First", "Data.Monoid"),
        ("x = runState", "Control.Monad.State"),
        ("x = tell", "Control.Monad.Writer"),
        ("x = throwE", "Control.Monad.Trans.Except"),
        ("type T = KnownNat", "GHC.TypeLits"),
        ("type T = Typeable", "Data.Typeable"),
        ("import qualified Data.Set as S\nx = foldl'", "Data.List"),
        ("data T a\ninstance Foldable T where toList = undefined", "Data.Foldable"),
    ]);
}

#[test]
fn a_module_that_clashes_with_the_prelude_gets_a_list() {
    check(&[
        ("type T = Map", "Data.Map (Map)"),
        ("x = (|>)", "Data.Sequence ((|>))"),
        ("x = (:|)", "Data.List.NonEmpty (NonEmpty(..))"),
    ]);
}

#[test]
fn a_qualifier_says_which_module_is_meant() {
    check(&[
        ("x = Map.insert", "qualified Data.Map as Map"),
        ("x = S.insert", "qualified Data.Set as S"),
        ("x = IM.lookup", "qualified Data.IntMap as IM"),
        ("x = Seq.empty", "qualified Data.Sequence as Seq"),
        ("x = TIO.putStr", "qualified Data.Text.IO as TIO"),
        ("x = Data.List.sort", "qualified Data.List"),
        ("x = Q.sortOn", "qualified Data.List as Q"),
    ]);
}

#[test]
fn no_import_is_suggested_that_would_not_help() {
    for source in [
        "x = Map.pack",
        "x = eqTypeRep",
        "import qualified Data.Set as S\nx = S.sortOn",
        "import Data.Maybe (isJust)\nx = fromMaybe",
    ] {
        assert_eq!(import(source), None, "{source}");
    }
}
