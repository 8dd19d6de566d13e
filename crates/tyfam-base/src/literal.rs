//! The values that a type can be.

use std::fmt;

pub use num_bigint::BigUint as Natural;

/// A type of kind `Nat` or `Symbol`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TypeLiteral {
    Natural(Natural),
    Symbol(Box<str>),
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
