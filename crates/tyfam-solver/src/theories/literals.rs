//! Literals: naturals and strings as types.
//!
//! ```text
//! Compute    2 + 3  reduces to  5
//! Known      KnownNat 5  holds
//! Invert     ?x + 2 ~ 5  gives  ?x ~ 3
//!            ?x + 2 ~ a + 2  gives  ?x ~ a
//!            a <= ?x, ?x <= a  gives  ?x ~ a
//! ```
//!
//! Identities such as `0 + n = n` are plain equations of the library. As in GHC there is no algebra,
//! so `a + b ~ b + a` is stuck. `TypeError` is a family with no equations: a wanted that needs it is stuck.

use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;
use tyfam_types::Intrinsic::{self, *};
use tyfam_types::limits::{NATURAL_BITS, SYMBOL_BYTES};
use tyfam_types::{Law, Natural, Predicate, Store, TyCon, Type, TypeLiteral};

use super::facts::{Determination, family_equality};
use super::{Facts, Goal, Improvement, Reduct, Solution, Source, Theory};
use crate::Rule;
use crate::inert::Inert;

pub(super) struct Literals;

impl Theory for Literals {
    fn reduce(&self, store: &mut Store, family: Intrinsic, args: &[Type]) -> Option<Reduct> {
        let args: Vec<_> = args.iter().map(|&it| store.as_literal(it)).collect::<Option<_>>()?;
        let value = compute(family, &args)?;
        store.spend(cost(family, &args, &value));
        let result = value.into_type(store);
        Some(result.map_or(Reduct::TooLarge, |ty| Reduct::To(ty, Rule::Compute, Law::Compute)))
    }

    fn solve(&self, store: &mut Store, _: &Inert, goal: &mut Goal) -> Option<Solution> {
        let (KnownNat | KnownSymbol, &[ty]) = (goal.class, &goal.args[..]) else { return None };
        store.as_literal(ty).is_some().then(|| goal.by(store, Rule::Known, Law::Known, &[]))
    }

    fn improves(&self, store: &Store, family: TyCon) -> bool {
        let family = store.tycons[family].intrinsic;
        matches!(
            family,
            Some(Add | Subtract | Multiply | Power | AtMost | CmpNat | CmpSymbol | AppendSymbol)
        )
    }

    fn improve(&self, store: &mut Store, facts: &Facts, found: &mut Vec<Improvement>) {
        let first = found.len();
        facts.agree(store, Rule::Invert, found, cancellations);
        let by_givens = found[first..].iter().filter(|it| matches!(it.source, Source::Given(_)));
        let cancelled: FxHashSet<Predicate> = by_givens.map(|it| it.wanted).collect();
        for &fact in &facts.wanted {
            // Beside the given `a - 1 ~ c`, the wanted `?x - 1 ~ c` holds at `a`, but not at `1 + c`.
            if cancelled.contains(&fact.predicate) && is_difference(store, fact.predicate) {
                continue;
            }
            let equalities = invert(store, fact.predicate).unwrap_or_default().into_iter();
            found.extend(equalities.map(|it| fact.gives(Rule::Invert, Source::Itself, it)));
        }
        order(store, facts, found);
    }
}

enum Value {
    Natural(Natural),
    Symbol(String),
    Constructor(Intrinsic),
    TooLarge,
}

impl Value {
    fn into_type(self, store: &mut Store) -> Option<Type> {
        match self {
            Value::Natural(it) if it.bits() <= NATURAL_BITS => {
                Some(store.literal(TypeLiteral::Natural(it)))
            }
            Value::Symbol(it) if it.len() <= SYMBOL_BYTES => {
                Some(store.literal(TypeLiteral::Symbol(it.into())))
            }
            Value::Constructor(it) => Some(store.intrinsic(it, &[])),
            _ => None,
        }
    }
}

/// Compute. There is no value for `2 - 3`, `Div 1 0` or `Log2 0`, so those are stuck.
fn compute(family: Intrinsic, args: &[&TypeLiteral]) -> Option<Value> {
    use TypeLiteral::{Natural as N, Symbol as S};
    Some(match (family, args) {
        (Add, [N(a), N(b)]) => Value::Natural(a + b),
        (Subtract, [N(a), N(b)]) if a >= b => Value::Natural(a - b),
        (Multiply, [N(a), N(b)]) => Value::Natural(a * b),
        (Power, [N(a), N(b)]) => power(a, b).map_or(Value::TooLarge, Value::Natural),
        (Div, [N(a), N(b)]) if !is(b, 0) => Value::Natural(a / b),
        (Mod, [N(a), N(b)]) if !is(b, 0) => Value::Natural(a % b),
        (Log2, [N(a)]) if !is(a, 0) => Value::Natural((a.bits() - 1).into()),
        (AtMost, [N(a), N(b)]) => Value::Constructor(if a <= b { True } else { False }),
        (CmpNat, [N(a), N(b)]) => ordering(a.cmp(b)),
        (CmpSymbol, [S(a), S(b)]) => ordering(sort_key(a).cmp(sort_key(b))),
        (AppendSymbol, [S(a), S(b)]) => Value::Symbol(format!("{a}{b}")),
        _ => return None,
    })
}

/// The steps to charge, so that a loop over huge literals ends as soon as any other.
fn cost(family: Intrinsic, args: &[&TypeLiteral], value: &Value) -> usize {
    let words = args.iter().map(|literal| match literal {
        TypeLiteral::Natural(it) => it.bits().div_ceil(64) as usize,
        TypeLiteral::Symbol(it) => it.len() / 8,
    });
    match (family, value) {
        (Multiply | Div | Mod, _) => words.product::<usize>() / 2,
        (Power, Value::Natural(it)) => (it.bits() as usize / 64).pow(2) / 16,
        _ => words.sum::<usize>() / 4,
    }
}

fn is(number: &Natural, small: u8) -> bool {
    u8::try_from(number) == Ok(small)
}

/// It looks at the size first, so that `2 ^ 2 ^ 100` costs nothing.
fn power(base: &Natural, exponent: &Natural) -> Option<Natural> {
    if is(base, 0) || is(base, 1) {
        return Some(if is(exponent, 0) { 1u8.into() } else { base.clone() });
    }
    let exponent = u32::try_from(exponent).ok()?;
    ((base.bits() - 1) * u64::from(exponent) < NATURAL_BITS).then(|| base.pow(exponent))
}

/// GHC compares the bytes of its own UTF-8, in which `\0` comes just after ASCII.
fn sort_key(symbol: &str) -> impl Iterator<Item = u8> {
    symbol.bytes().map(|byte| if byte == 0 { 0xC0 } else { byte })
}

fn ordering(order: Ordering) -> Value {
    Value::Constructor(match order {
        Ordering::Less => Less,
        Ordering::Equal => Equal,
        Ordering::Greater => Greater,
    })
}

/// Invert: what the result of a built-in family says of its arguments.
fn invert(store: &mut Store, predicate: Predicate) -> Option<Vec<(Type, Type)>> {
    let (family, args, result) = family_equality(store, predicate)?;
    let (family, &[a, b]) = (store.tycons[family].intrinsic?, &args[..]) else { return None };
    let is_natural =
        |ty, small| matches!(store.as_literal(ty), Some(TypeLiteral::Natural(it)) if is(it, small));
    let is_empty =
        matches!(store.as_literal(result), Some(TypeLiteral::Symbol(it)) if it.is_empty());
    // `?x + 1 ~ 0` gives only `1 ~ 0`. To set `?x` as well would just garble the message.
    let both = match [a, b].into_iter().find(|&it| store.as_literal(it).is_some()) {
        Some(literal) => vec![(literal, result)],
        None => vec![(a, result), (b, result)],
    };
    Some(match (family, store.as_intrinsic(result).map(|it| it.0)) {
        (Add, _) if is_natural(result, 0) => both,
        (Multiply, _) if is_natural(result, 1) => both,
        (AppendSymbol, _) if is_empty => both,
        (Power, _) if is_natural(result, 0) => vec![(a, result)],
        (AtMost, Some(True)) if is_natural(b, 0) => vec![(a, b)],
        (CmpNat | CmpSymbol, Some(Equal)) => vec![(a, b)],
        (Subtract, _) => {
            vec![(a, store.intrinsic(Add, &[b, result]))]
        }
        _ => {
            let [left, right, result] = [a, b, result].map(|it| store.as_literal(it));
            let unknown = if left.is_none() { a } else { b };
            vec![(unknown, missing_argument(family, left, right, result?)?.into_type(store)?)]
        }
    })
}

fn is_difference(store: &Store, predicate: Predicate) -> bool {
    matches!(predicate, Predicate::Equal(lhs, _) if matches!(store.as_intrinsic(lhs), Some((Subtract, _))))
}

/// The one argument that gives `result` beside the other, which is known.
fn missing_argument(
    family: Intrinsic,
    left: Option<&TypeLiteral>,
    right: Option<&TypeLiteral>,
    result: &TypeLiteral,
) -> Option<Value> {
    use TypeLiteral::{Natural as N, Symbol as S};
    let (candidate, r) = match (family, left, right, result) {
        // GHC strips a prefix, but never a suffix.
        (AppendSymbol, Some(S(a)), None, S(r)) => {
            return Some(Value::Symbol(r.strip_prefix(&**a)?.into()));
        }
        (Add, Some(N(a)), None, N(r)) | (Add, None, Some(N(a)), N(r)) if a <= r => (r - a, r),
        (Multiply, Some(N(a)), None, N(r)) | (Multiply, None, Some(N(a)), N(r)) if !is(a, 0) => {
            (r / a, r)
        }
        (Power, Some(N(a)), None, N(r)) if a.bits() > 1 => (logarithm(a, r), r),
        (Power, Some(N(_)), None, N(r)) => (Natural::ZERO, r),
        (Power, None, Some(N(b)), N(r)) if !is(b, 0) => (r.nth_root(u32::try_from(b).ok()?), r),
        _ => return None,
    };
    // Division, roots and logarithms round down.
    let guess = N(candidate.clone());
    let value = compute(family, &[left.unwrap_or(&guess), right.unwrap_or(&guess)])?;
    matches!(value, Value::Natural(it) if it == *r).then_some(Value::Natural(candidate))
}

/// The greatest exponent at which `base`, which is at least 2, does not exceed `number`.
fn logarithm(base: &Natural, number: &Natural) -> Natural {
    let bits = (0..=NATURAL_BITS.ilog2()).rev().map(|place| 1u32 << place);
    let fits = |exponent: u32| power(base, &exponent.into()).is_some_and(|it| it <= *number);
    bits.fold(0, |known, bit| if fits(known + bit) { known + bit } else { known }).into()
}

/// Invert, on two facts: `a + ?x ~ r` and `a + b ~ r` give `?x ~ b`.
fn cancellations(store: &mut Store, predicate: Predicate) -> Vec<Determination> {
    let Some((family, args, result)) = family_equality(store, predicate) else { return Vec::new() };
    let (Some(operator), &[a, b]) = (store.tycons[family].intrinsic, &args[..]) else {
        return Vec::new();
    };
    let exceeds = |ty, small: u8| matches!(store.as_literal(ty), Some(TypeLiteral::Natural(it)) if *it > small.into());
    let cancels = match operator {
        Add | Subtract | AppendSymbol => [true, true],
        Multiply => [exceeds(a, 0), exceeds(b, 0)],
        Power => [exceeds(a, 1), exceeds(b, 0)],
        _ => [false, false],
    };
    let sides = [(a, b), (b, a)].into_iter().enumerate().filter(|it| cancels[it.0]);
    let determine = |(side, (known, other))| Determination {
        by: (family, side),
        from: smallvec![known, result],
        to: smallvec![other],
    };
    sides.map(determine).collect()
}

/// Invert, on chains of `<=`. One that comes back to its start makes its links equal, and one from a
/// literal to a smaller literal is false. No chain proves a wanted.
fn order(store: &mut Store, facts: &Facts, found: &mut Vec<Improvement>) {
    let all = facts.given.iter().copied().chain(facts.wanted.iter().map(|it| it.predicate));
    let mut above: FxHashMap<Type, Vec<Type>> = FxHashMap::default();
    for (smaller, larger) in all.filter_map(|it| at_most(store, it)) {
        above.entry(smaller).or_default().push(larger);
    }
    for &fact in &facts.wanted {
        let Some((smaller, larger)) = at_most(store, fact.predicate) else { continue };
        let (mut pending, mut seen) = (vec![larger], FxHashSet::default());
        while let Some(bound) = pending.pop().filter(|_| !store.is_exhausted()) {
            store.spend(1);
            let is_false = matches!((store.as_literal(smaller), store.as_literal(bound)),
                (Some(TypeLiteral::Natural(a)), Some(TypeLiteral::Natural(b))) if a > b);
            if bound == smaller || is_false {
                let equality = (smaller, if is_false { bound } else { larger });
                found.push(fact.gives(Rule::Invert, Source::Itself, equality));
                break;
            }
            pending.extend(above.get(&bound).into_iter().flatten().filter(|&&it| seen.insert(it)));
        }
    }
}

/// The two sides of `a <= b`.
fn at_most(store: &Store, predicate: Predicate) -> Option<(Type, Type)> {
    let Predicate::Equal(lhs, rhs) = predicate else { return None };
    match (store.as_intrinsic(lhs)?, store.as_intrinsic(rhs)?) {
        ((AtMost, &[smaller, larger]), (True, _)) => Some((smaller, larger)),
        _ => None,
    }
}
