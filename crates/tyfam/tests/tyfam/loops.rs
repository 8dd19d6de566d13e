//! A goal that recurs inside its own solution is found and named, and long searches still end well.

use tyfam::{Code, Options, Outcome, Strategy, check};

const PRELUDE: &str = "{-# LANGUAGE UndecidableInstances #-}
import Data.Proxy
data N = Z | S N
type family If c (a :: k) (b :: k) :: k where { If 'True a b = a; If 'False a b = b }
type family IsZ n where { IsZ 'Z = 'True; IsZ n = 'False }
type family Pre n where { Pre 'Z = 'Z; Pre ('S n) = n }
type family Same a b where { Same a a = 'True; Same a b = 'False }
type family Twice n where { Twice 'Z = 'Z; Twice ('S n) = 'S ('S (Twice n)) }
type Times32 n = Twice (Twice (Twice (Twice (Twice n))))
type Big = Times32 (Times32 ('S 'Z))
class C a where { c :: a -> () }
";

/// Only a detected loop can end these, as the fuel is unlimited.
#[test]
fn loops_are_named_after_a_few_steps() {
    let reduces = |equations: &str, goal: &str| {
        format!("type family F a :: * where {{ {equations} }}\nx = 'c' :: {goal}")
    };
    let cases = [
        (reduces("F a = F a", "F Int"), "F a"),
        (reduces("F [a] = F [[a]]; F a = a", "F [Int]"), "F [a]"),
        (reduces("F a = Maybe (F (a, a))", "F Int"), "F a"),
        (reduces("F 'Z = Int; F n = F (Pre ('S ('S n)))", "F ('S 'Z)"), "F ('S a)"),
        (reduces("F n = If (IsZ n) Int (F (Pre n))", "F ('S 'Z)"), "`If` is not lazy"),
        (reduces("F 'Z = F Big; F ('S n) = F n", "F 'Z"), "leads back to it"),
        (reduces("F a = G [a]", "F Int\ntype family G a where G [a] = (F (Maybe a), a)"), "G ["),
        ("instance C [[a]] => C [a]\nx = c \"\"".to_owned(), "C [a]  needs  C [[a]]"),
        ("instance (Show a, C [[a]], C [Maybe a]) => C [a]\nx = c \"\"".to_owned(), "C [a]"),
        ("instance (b ~ [[a]], C b) => C [a]\nx = c \"\"".to_owned(), "C [a]"),
        ("instance (a ~ (b, d), C b, C d) => C a\nx = c undefined".to_owned(), "for a new unknown"),
        ("instance C [[a]] => C [a]\nf :: C [a] => a -> ()\nf x = c [[x]]".to_owned(), "C [["),
        (
            "data T f a = T\ninstance Show (f (T f [a])) => Show (T f a)\nx = show (T :: T Maybe ())".to_owned(),
            "Show (Maybe (T Maybe [",
        ),
    ];
    for (program, named) in cases {
        let report = check(PRELUDE.to_owned() + &program, &Options::new().fuel(0).verify(true));
        let [error] = report.diagnostics() else { panic!("{program}: {report:?}") };
        let text = format!("{} {}", error.message, error.notes.join(" "));
        assert_eq!(error.code, Code::Limit, "{program}: {text}");
        assert!(text.contains("never ends") && text.contains(named), "{program}: {text}");
        assert!(report.steps() < 20_000, "{program}: {} steps", report.steps());
    }
}

/// Each of these looks like a loop for its first thousand steps.
#[test]
fn long_searches_that_end_are_not_taken_for_loops() {
    for program in [
        "type family Up n :: * where { Up n = Step (Same n Big) n }
type family Step c n :: * where { Step 'True n = Char; Step 'False n = Up ('S n) }
x = 'c' :: Up 'Z",
        "type family Go c n :: * where { Go c n = If c Char (Go (IsZ n) (Pre n)) }
x = 'c' :: Go 'False Big",
        "type family Wrap n a where { Wrap 'Z a = Char; Wrap ('S n) a = Wrap n [a] }
x = 'c' :: Wrap Big Int",
        "instance C (Proxy (Pre n)) => C (Proxy n)\nx = c (Proxy :: Proxy Big)",
        "instance C (Proxy ('S n)) => C (Proxy n)
f :: C (Proxy Big) => ()\nf = c (Proxy :: Proxy 'Z)",
    ] {
        let report = check(PRELUDE.to_owned() + program, &Options::new().verify(true));
        assert!(report.is_ok() && report.steps() > 1_000, "{program}: {report:?}");
    }
}

#[test]
fn a_query_names_its_cycle() {
    let source = PRELUDE.to_owned() + "type family F a where F a = F [a]\n?- F Int ~ Int";
    let report = check(source, &Options::new().solve(Strategy::Default));
    let answer = report.answers().next().unwrap();
    assert_eq!((answer.outcome(), answer.cycle()), (Outcome::Limit, Some("F a".to_owned())));
}
