//! Every printed type checks as the signature of its binding.

use tyfam::{Options, check};

use crate::support::WORKSPACE;

const PRELUDE: &str = "{-# LANGUAGE AllowAmbiguousTypes #-}
import Data.Kind
import Data.Proxy
data P a = P
data Hidden :: forall k. Type
type family Some :: k
kindOf :: Proxy (x :: k) -> Proxy k
kindOf _ = Proxy
sameKind :: Proxy (a :: k) -> Proxy (b :: k) -> ()
sameKind _ _ = ()
";

/// `source` with the printed signature of each binding that has none.
fn with_signatures(source: &str) -> Option<String> {
    let report = check(source, &Options::new());
    let unsigned = report.bindings().filter(|it| !it.has_signature());
    let signatures: String = unsigned.map(|it| it.signature() + "\n").collect();
    report.is_ok().then(|| format!("{source}\n{signatures}"))
}

#[test]
fn kinds_are_written_where_the_text_would_not_settle_them() {
    for (definition, expected) in [
        ("f p = kindOf p", "forall a (b :: a). Proxy b -> Proxy a"),
        ("f p q = sameKind p q", "forall a (b :: a) (c :: a). Proxy b -> Proxy c -> ()"),
        ("f p = sameKind p (Proxy :: Proxy 'True)", "forall (a :: Bool). Proxy a -> ()"),
        ("f = Proxy :: Proxy ('[] :: [Bool])", "Proxy ('[] :: [Bool])"),
        ("f = Proxy :: Proxy '[ 'Nothing, 'Just Int]", "Proxy '[ 'Nothing, 'Just Int]"),
        ("f = Proxy :: Proxy '[ ('Nothing :: Maybe Bool)]", "Proxy '[('Nothing :: Maybe Bool)]"),
        ("f = Proxy :: Proxy (P :: Bool -> Type)", "Proxy (P :: Bool -> Type)"),
        ("f = Proxy :: Proxy (Some :: Bool)", "Proxy (Some :: Bool)"),
        ("f = Proxy :: Proxy (() :: Constraint)", "Proxy (() :: Constraint)"),
        ("f = undefined :: Hidden @Bool", "Hidden @Bool"),
        ("f (Proxy :: Proxy (g a)) = ()", "Proxy (b c) -> ()"),
        ("f x = fmap not x", "Functor a => a Bool -> a Bool"),
        ("f Proxy = Proxy", "Proxy b -> Proxy d"),
    ] {
        let source = PRELUDE.to_owned() + definition;
        let report = check(&source, &Options::new());
        let printed = report.bindings().last().unwrap().ty();
        assert_eq!(shape(&printed), shape(expected), "{definition}");
        let signed = with_signatures(&source).unwrap_or_else(|| panic!("{report:?}"));
        assert!(check(&signed, &Options::new()).is_ok(), "{signed}");
    }
}

/// The text, with its one-letter variables renamed in order.
fn shape(ty: &str) -> String {
    let mut seen = Vec::new();
    let rename = |word: &str| match word.as_bytes() {
        [letter @ b'a'..=b'z', rest @ ..] if !rest.iter().any(u8::is_ascii_alphabetic) => {
            seen.extend((!seen.contains(letter)).then_some(*letter));
            format!("{}{}", seen.iter().position(|it| it == letter).unwrap(), &word[1..])
        }
        _ => word.to_owned(),
    };
    ty.split_inclusive(|it: char| !it.is_alphabetic()).map(rename).collect()
}

#[test]
fn every_accepted_program_takes_its_printed_signatures() {
    let folders = ["examples", "tests/programs"].map(|it| format!("{WORKSPACE}/{it}"));
    let files = folders.iter().flat_map(walkdir::WalkDir::new).map(Result::unwrap);
    let files = files.filter(|it| it.path().extension().is_some_and(|it| it == "tf"));
    let sources = files.map(|it| std::fs::read_to_string(it.path()).unwrap());
    let signed: Vec<String> = sources.filter_map(|source| with_signatures(&source)).collect();
    assert!(signed.len() > 20);
    for source in signed {
        let report = check(&source, &Options::new());
        assert!(report.is_ok(), "{source}{report:?}");
    }
}
