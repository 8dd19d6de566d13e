//! The values that a type can be.

use std::fmt;
use std::ops::Index;

pub use num_bigint::BigUint as Natural;
use rustc_hash::FxHashMap;

use crate::{IdVec, Intrinsic};

crate::id! {
    pub struct LiteralId;
}

/// Interned literals, so that two are equal exactly if their ids are.
#[derive(Clone, Default)]
pub struct Literals {
    values: IdVec<LiteralId, TypeLiteral>,
    ids: FxHashMap<TypeLiteral, LiteralId>,
}

impl Literals {
    pub fn intern(&mut self, value: TypeLiteral) -> LiteralId {
        *self.ids.entry(value).or_insert_with_key(|value| self.values.push(value.clone()))
    }
}

impl Index<LiteralId> for Literals {
    type Output = TypeLiteral;

    fn index(&self, id: LiteralId) -> &TypeLiteral {
        &self.values[id]
    }
}

/// A type of kind `Nat` or `Symbol`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeLiteral {
    Natural(Natural),
    Symbol(Box<str>),
}

impl TypeLiteral {
    pub fn kind(&self) -> Intrinsic {
        match self {
            TypeLiteral::Natural(_) => Intrinsic::Nat,
            TypeLiteral::Symbol(_) => Intrinsic::Symbol,
        }
    }
}

impl fmt::Display for TypeLiteral {
    /// As the source would have it.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self {
            TypeLiteral::Natural(value) => return value.fmt(f),
            TypeLiteral::Symbol(text) => text,
        };
        f.write_str("\"")?;
        let mut letters = text.chars().peekable();
        while let Some(letter) = letters.next() {
            match letter {
                '"' | '\\' => write!(f, "\\{letter}")?,
                '\n' => f.write_str("\\n")?,
                _ if letter.is_ascii_graphic() || letter == ' ' || letter.is_alphanumeric() => {
                    write!(f, "{letter}")?
                }
                // `\&` keeps a digit that follows out of the code.
                _ if letters.peek().is_some_and(char::is_ascii_digit) => {
                    write!(f, "\\{}\\&", u32::from(letter))?
                }
                _ => write!(f, "\\{}", u32::from(letter))?,
            }
        }
        f.write_str("\"")
    }
}
