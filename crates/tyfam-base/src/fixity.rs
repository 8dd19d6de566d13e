//! How tightly an operator binds.

use std::cmp::Ordering;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

impl Fixity {
    /// The fixity of an operator with no declaration.
    pub const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };

    /// The fixity of prefix `-`.
    pub const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

    /// Which operator of `a left b right c` takes `b`, if either can.
    ///
    /// A section `(a inner b op)` needs `Left` of `(inner, op)`, and `(op a inner b)` needs `Right`
    /// of `(op, inner)`, where `inner` is the operator that is applied last.
    pub fn winner(left: Fixity, right: Fixity) -> Associativity {
        match left.precedence.cmp(&right.precedence) {
            Ordering::Greater => Associativity::Left,
            Ordering::Less => Associativity::Right,
            Ordering::Equal if left.associativity == right.associativity => left.associativity,
            Ordering::Equal => Associativity::None,
        }
    }
}

impl fmt::Display for Fixity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keyword = match self.associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        write!(f, "{keyword} {}", self.precedence)
    }
}
