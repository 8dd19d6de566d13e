//! The ways to misuse the solver.

use std::fmt;

/// Why a theory or query is refused. Equations are counted from 0, in the order given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant describes its fields")]
pub enum Error {
    /// Two families have this name.
    DuplicateFamily(String),
    /// No family has this name.
    UnknownFamily(String),
    /// An application or equation of `family` has the wrong number of arguments.
    Arity { family: String, expected: usize, found: usize },
    /// An equation's left side has a family application among its arguments.
    FamilyInPattern { family: String, equation: usize },
    /// An equation mentions a flexible variable, or its right side a variable that its left lacks.
    UnboundVariable { family: String, equation: usize, variable: String },
    /// Two equations of an open family overlap and disagree.
    Conflict { family: String, first: usize, second: usize },
    /// A fault in tyfam: the solver panicked, or the kernel rejected its proof.
    Internal(String),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::DuplicateFamily(name) => write!(f, "the family `{name}` is declared twice"),
            Error::UnknownFamily(name) => write!(f, "the family `{name}` is not declared"),
            Error::Arity { family, expected, found } => {
                write!(f, "the family `{family}` has arity {expected}, but is applied to {found}")
            }
            Error::FamilyInPattern { family, equation } => {
                write!(f, "equation {equation} of `{family}` matches on a family application")
            }
            Error::UnboundVariable { family, equation, variable } => {
                write!(f, "equation {equation} of `{family}` does not bind `{variable}`")
            }
            Error::Conflict { family, first, second } => {
                write!(f, "equations {first} and {second} of `{family}` overlap and disagree")
            }
            Error::Internal(fault) => write!(f, "a fault in tyfam: {fault}"),
        }
    }
}

impl std::error::Error for Error {}
