//! Arithmetic on literals.

use std::cmp::Ordering;

use tyfam_base::limits::NATURAL_BITS;
use tyfam_base::{Intrinsic, Natural, TypeLiteral};
use tyfam_core::{Claim, Shape, Type};

use crate::Kernel;

/// What a built-in family can give.
#[derive(PartialEq)]
enum Value {
    Literal(TypeLiteral),
    Constructor(Intrinsic),
}

impl Kernel<'_> {
    /// `2 + 3 ~ 5`
    pub(super) fn computes(&self, claim: Claim) -> Option<bool> {
        let Claim::Equal(application, result) = claim else { return None };
        let (family, arguments) = self.intrinsic(application)?;
        let arguments: Vec<_> =
            arguments.iter().map(|&it| self.literal_of(it)).collect::<Option<_>>()?;
        let result = match self.literal_of(result) {
            Some(literal) => Value::Literal(literal.clone()),
            None => Value::Constructor(self.intrinsic(result)?.0),
        };
        Some(value(family, &arguments)? == result)
    }

    /// `KnownNat 2`. That the literal is of the right sort is a matter of kinds.
    pub(super) fn is_known(&self, claim: Claim) -> Option<bool> {
        Some(self.literal_of(self.known_argument(claim)?).is_some())
    }

    pub(super) fn known_argument(&self, claim: Claim) -> Option<Type> {
        let classes = [Intrinsic::KnownNat, Intrinsic::KnownSymbol];
        classes.into_iter().find_map(|class| self.arguments_of(class, claim)).map(|[only]| only)
    }

    fn literal_of(&self, ty: Type) -> Option<&TypeLiteral> {
        let Shape::Literal(id) = self.types().shape(ty) else { return None };
        Some(&self.types().literals[id])
    }
}

fn value(family: Intrinsic, arguments: &[&TypeLiteral]) -> Option<Value> {
    use Intrinsic::*;
    use TypeLiteral::{Natural as N, Symbol as S};
    let natural = |it| Value::Literal(N(it));
    Some(match (family, arguments) {
        (Add, [N(m), N(n)]) => natural(m + n),
        (Subtract, [N(m), N(n)]) if m >= n => natural(m - n),
        (Multiply, [N(m), N(n)]) => natural(m * n),
        (Power, [N(m), N(n)]) => natural(power(m, n)?),
        (Div, [N(m), N(n)]) if n.bits() > 0 => natural(m / n),
        (Mod, [N(m), N(n)]) if n.bits() > 0 => natural(m % n),
        (Log2, [N(n)]) => natural(n.bits().checked_sub(1)?.into()),
        (AtMost, [N(m), N(n)]) => Value::Constructor(if m <= n { True } else { False }),
        (CmpNat, [N(m), N(n)]) => order(m.cmp(n)),
        (CmpSymbol, [S(s), S(t)]) => order(s.chars().map(rank).cmp(t.chars().map(rank))),
        (AppendSymbol, [S(s), S(t)]) => Value::Literal(S([&**s, t].concat().into())),
        _ => return None,
    })
}

/// Unless it is far too large for any proof to state.
fn power(base: &Natural, exponent: &Natural) -> Option<Natural> {
    if base.bits() <= 1 && exponent.bits() > 0 {
        return Some(base.clone());
    }
    let exponent = u32::try_from(exponent).ok()?;
    (base.bits().saturating_mul(exponent.into()) <= 2 * NATURAL_BITS).then(|| base.pow(exponent))
}

/// As in GHC, `\0` comes just after ASCII.
fn rank(letter: char) -> (char, bool) {
    if letter == '\0' { ('\x7F', true) } else { (letter, false) }
}

fn order(order: Ordering) -> Value {
    Value::Constructor(match order {
        Ordering::Less => Intrinsic::Less,
        Ordering::Equal => Intrinsic::Equal,
        Ordering::Greater => Intrinsic::Greater,
    })
}
