//! Why a proof is not accepted.

use std::fmt;

use tyfam_types::{EquationId, GivenId, Id, Predicate, Proof};

/// The first fault found in a proof. A [`Proof`] inside is the step at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rejection {
    /// The wanted was never solved, or rests on one that was not.
    UnfilledHole(Proof),
    /// Part of the proof was made while recording was off.
    Unrecorded,
    WrongConclusion {
        proved: Predicate,
        wanted: Predicate,
    },
    GivenOutOfScope(GivenId),
    /// No scope sees both givens.
    UnrelatedGivens(GivenId, GivenId),
    Circular(Proof),
    NotACoercion(Proof),
    MiddlesDiffer(Proof),
    NotDecomposable(Proof),
    NotAFamily(Proof),
    WrongArity(Proof),
    /// This earlier equation is neither compatible with the one used nor apart from the target.
    NotApart(Proof, EquationId),
    WrongPremise(Proof),
    NotATuple(Proof),
    NoSuchSuperclass(Proof),
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Rejection::*;
        let (step, fault) = match *self {
            Unrecorded => return f.write_str("part of the proof was not recorded"),
            WrongConclusion { .. } => {
                return f.write_str("the proof is of something other than what was wanted");
            }
            GivenOutOfScope(given) => {
                return write!(f, "the proof uses the given g{} outside its scope", given.index());
            }
            UnrelatedGivens(a, b) => {
                let (a, b) = (a.index(), b.index());
                return write!(f, "the proof uses g{a} and g{b}, which are never both in scope");
            }
            UnfilledHole(at) => (at, "is a hole that was never filled"),
            Circular(at) => (at, "depends on itself, and not as a recursive dictionary may"),
            NotACoercion(at) => (at, "is used as an equality, but proves another constraint"),
            MiddlesDiffer(at) => (at, "chains two equalities that do not meet in the middle"),
            NotDecomposable(at) => (at, "splits a family application or a type with no argument"),
            NotAFamily(at) => (at, "applies family congruence to something that is not a family"),
            WrongArity(at) => (at, "has the wrong number of types or premises"),
            NotApart(at, _) => (at, "uses a closed family's equation where an earlier may apply"),
            WrongPremise(at) => (at, "has a premise that proves something other than it needs"),
            NotATuple(at) => (at, "builds a tuple of constraints for a type that is not one"),
            NoSuchSuperclass(at) => (at, "selects a superclass or component that does not exist"),
        };
        write!(f, "proof step {} {fault}", step.index())
    }
}

impl std::error::Error for Rejection {}
