//! Arithmetic agrees with Rust's, and inversion undoes it.

use tyfam_solver::Outcome::*;

use crate::properties::generate::Generator;
use crate::properties::{ask, for_each_case};
use crate::support::under;

/// With the one identity of the library that inversion relies on here.
const THEORY: &str = "import theories\ntype instance AppendSymbol \"\" s:Symbol = s:Symbol\n";

/// The text of a type, and its value if it has one.
#[derive(Clone)]
struct Number {
    text: String,
    value: Option<u128>,
}

fn numeral(value: u128) -> Number {
    Number { text: value.to_string(), value: Some(value) }
}

fn apply(family: &str, left: &Number, right: &Number) -> Number {
    let value = left.value.zip(right.value).and_then(|(m, n)| match family {
        "Add" => Some(m + n),
        "Subtract" => m.checked_sub(n),
        "Multiply" => Some(m * n),
        "Power" => Some((0..n).map(|_| m).product()),
        "Div" => m.checked_div(n),
        _ => m.checked_rem(n),
    });
    Number { text: format!("({family} {} {})", left.text, right.text), value }
}

/// Three levels stay below 12²⁷, which needs more than 64 bits and fewer than 128.
fn ground(g: &mut Generator, depth: u32) -> Number {
    if depth == 0 {
        return numeral(g.rng.u128(..=12));
    }
    let left = ground(g, depth - 1);
    match g.pick(&["Add", "Subtract", "Multiply", "Power", "Div", "Mod", "Log2"]) {
        "Log2" => {
            let value = left.value.and_then(u128::checked_ilog2).map(u128::from);
            Number { text: format!("(Log2 {})", left.text), value }
        }
        "Power" => apply("Power", &left, &numeral(g.rng.u128(..=3))),
        family => {
            let depth = g.rng.u32(..depth);
            apply(family, &left, &ground(g, depth))
        }
    }
}

#[test]
fn ground_arithmetic_agrees_with_an_evaluator() {
    for_each_case(&[Proved, Stuck, Refuted], |g| {
        let Number { text, value } = ground(g, 3);
        let claimed = value.unwrap_or(0) + g.rng.u128(..2);
        let query = format!("|- {text} ~ {claimed}, KnownNat {text}");
        let outcome = ask(under(THEORY), &query).outcome;
        let expected = value.map_or(Stuck, |it| if it == claimed { Proved } else { Refuted });
        assert_eq!(outcome, expected, "?- {query}");
        outcome
    });
}

#[test]
fn comparisons_agree_with_an_evaluator() {
    for_each_case(&[Proved, Stuck], |g| {
        let (left, right) = (ground(g, 1), ground(g, 1));
        let both = format!("{} {}", left.text, right.text);
        let (order, is_at_most) = (left.value.cmp(&right.value), left.value <= right.value);
        let truth = if is_at_most { "True" } else { "False" };
        let query = format!("|- CmpNat {both} ~ {order:?}, AtMost {both} ~ {truth}");
        let outcome = ask(under(THEORY), &query).outcome;
        assert_eq!(outcome == Proved, left.value.and(right.value).is_some(), "?- {query}");
        outcome
    });
}

/// Applies to `inner` a function that loses nothing.
fn injection(g: &mut Generator, inner: &Number) -> Number {
    let (known, value) = (numeral(g.rng.u128(2..=3)), inner.value.expect("a value"));
    match g.pick(&["Add", "Multiply", "Power", "Subtract"]) {
        "Subtract" => apply("Subtract", inner, &numeral(value.min(2))),
        family if g.rng.bool() && value < 9 => apply(family, &known, inner),
        family => apply(family, inner, &known),
    }
}

#[test]
fn inversion_finds_the_planted_number_and_proves_nothing_of_a_rigid_one() {
    for_each_case(&[Proved], |g| {
        let planted = g.rng.u128(..9);
        let mut image = Number { text: "?x:Nat".into(), value: Some(planted) };
        for _ in 0..g.rng.u32(1..=3) {
            image = injection(g, &image);
        }
        let equality = format!("{} ~ {}", image.text, image.value.expect("a value"));
        let report = ask(under(THEORY), &format!("|- {equality}"));
        assert_eq!(report.substitution, [format!("?x:Nat := {planted}")], "?- |- {equality}");
        assert_eq!(report.outcome, Proved, "?- |- {equality}");
        let rigid = format!("{} |- x:Nat ~ {planted}", equality.replace('?', ""));
        assert_eq!(ask(under(THEORY), &rigid).outcome, Stuck, "?- {rigid}");
        report.outcome
    });
}

#[test]
fn inversion_finds_the_planted_string() {
    for_each_case(&[Proved], |g| {
        let [first, second, planted] = [(); 3].map(|()| g.pick(&["", "a", "b", "ab", "aba", "é"]));
        let query = format!(
            "|- AppendSymbol {first:?} (AppendSymbol {second:?} ?x:Symbol) ~ \
             \"{first}{second}{planted}\", CmpSymbol ?x:Symbol {planted:?} ~ ?order"
        );
        let report = ask(under(THEORY), &query);
        assert!(report.substitution.contains(&"?order := Equal".into()), "?- {query}\n{report:?}");
        report.outcome
    });
}
