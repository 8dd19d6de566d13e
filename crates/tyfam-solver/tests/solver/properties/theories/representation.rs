//! `Coercible` is equality of representations.

use tyfam_solver::Outcome::{self, *};

use crate::properties::generate::Generator;
use crate::properties::term::{Term, term};
use crate::properties::{ask, for_each_case};
use crate::support::{Setup, under};

const DATA: &str = "import theories\nrole S representational\nrole Set nominal\nrole Ghost phantom\n\
                    role P representational representational\nhidden Secret p = p\nrole Secret nominal\n";

/// The last three are the newtypes.
const HEADS: [(&str, usize); 8] =
    [("S", 1), ("P", 2), ("Set", 1), ("Ghost", 1), ("Secret", 1), ("N", 1), ("M", 1), ("L", 1)];
const FIRST_NEWTYPE: usize = 5;

/// The name of each newtype, and its field in terms of `p`.
struct Newtypes(Vec<(&'static str, Term)>);

impl Newtypes {
    /// `usable` says how many of the heads the field of a head may use.
    fn new(g: &mut Generator, usable: fn(usize) -> usize) -> Newtypes {
        let newtype =
            |at: usize| (HEADS[at].0, g.over(&HEADS[..usable(at)], &["p", "p", "Int"], 2));
        Newtypes((FIRST_NEWTYPE..HEADS.len()).map(newtype).collect())
    }

    fn text(&self) -> String {
        let newtypes = self.0.iter().map(|(name, field)| format!("newtype {name} p = {field}\n"));
        DATA.to_owned() + &newtypes.collect::<String>()
    }

    fn unwrap(&self, ty: &Term) -> Option<Term> {
        let (_, field) = self.0.iter().find(|it| it.0 == ty.head)?;
        Some(field.substitute(&mut |_| ty.args[0].clone()))
    }

    /// Every variable is represented as `variable` is.
    fn representation(&self, ty: &Term, variable: &Term) -> Term {
        match (self.unwrap(ty), ty.head) {
            (Some(field), _) => self.representation(&field, variable),
            _ if ty.is_variable() => self.representation(variable, variable),
            (_, "Set" | "Secret") => ty.clone(),
            (_, "Ghost") => term("Ghost", []),
            _ => term(ty.head, ty.args.iter().map(|it| self.representation(it, variable))),
        }
    }

    /// `ty` with a part or two unwrapped or replaced, with no regard for roles.
    fn vary(&self, g: &mut Generator, ty: &Term, leaves: &[&'static str]) -> Term {
        (0..g.rng.u32(1..=2)).fold(ty.clone(), |ty, _| {
            let place = g.rng.usize(..ty.size());
            let new =
                self.unwrap(ty.subterms()[place]).unwrap_or_else(|| g.over(&HEADS, leaves, 0));
            ty.replace(place, &new)
        })
    }
}

fn coercible(from: &Term, to: &Term) -> String {
    format!("Coercible * ({from}) ({to})")
}

/// The outcomes for the two types in each order.
fn both_ways(setup: Setup<'_>, givens: &str, one: &Term, other: &Term) -> [Outcome; 2] {
    [coercible(one, other), coercible(other, one)]
        .map(|it| ask(setup, &format!("{givens} |- {it}")).outcome)
}

#[test]
fn ground_types_are_coercible_just_if_their_representations_are_equal() {
    for_each_case(&[Proved, Stuck, Refuted], |g| {
        let (newtypes, leaves) = (Newtypes::new(g, |at| at), ["Int", "Bool"]);
        let one = g.over(&HEADS, &leaves, 3);
        let (other, theory) = (newtypes.vary(g, &one, &leaves), newtypes.text());
        let [left, right] = [&one, &other].map(|it| newtypes.representation(it, it));
        let outcomes = both_ways(under(&theory), "", &one, &other);
        assert_eq!(
            outcomes.map(|it| it == Proved),
            [left == right; 2],
            "{theory}{one} and {other}"
        );
        outcomes[0]
    });
}

#[test]
fn givens_are_symmetric_and_transitive() {
    for_each_case(&[Proved, Stuck], |g| {
        let (newtypes, leaves) = (Newtypes::new(g, |at| at), ["a", "b", "c", "Int"]);
        let mut chain = leaves.map(|it| term(it, []));
        g.rng.shuffle(&mut chain);
        let link = |pair: &[Term]| {
            let head = g.pick(&["", "", "S"]);
            let mut sides = [0, 1].map(|at| format!("({head} {})", pair[at]));
            g.rng.shuffle(&mut sides);
            format!("Coercible * {}", sides.join(" "))
        };
        let mut givens: Vec<_> = chain.windows(2).map(link).collect();
        g.rng.shuffle(&mut givens);
        let (givens, one) = (givens.join(", "), g.over(&HEADS, &leaves, 2));
        let (other, theory) = (newtypes.vary(g, &one, &leaves), newtypes.text());
        let [left, right] = [&one, &other].map(|it| newtypes.representation(it, &term("Int", [])));
        let outcomes = both_ways(under(&theory), &givens, &one, &other);
        let case = format!("{theory}?- {givens} |- {}", coercible(&one, &other));
        assert_eq!(outcomes.map(|it| it == Proved), [left == right; 2], "{case}");
        outcomes[0]
    });
}

#[test]
fn recursive_newtypes_end_before_the_fuel_does() {
    for_each_case(&[Proved, Refuted], |g| {
        let (newtypes, leaves) = (Newtypes::new(g, |_| HEADS.len()), ["Int", "Bool"]);
        let one = g.over(&HEADS, &leaves, 2);
        let (other, theory) = (newtypes.vary(g, &one, &leaves), newtypes.text());
        let (setup, query) = (under(&theory), format!("|- {}", coercible(&one, &other)));
        let report = ask(setup, &query);
        assert!(report.steps < setup.fuel / 2, "{theory}?- {query} -- {} steps", report.steps);
        report.outcome
    });
}
