//! The X of OutsideIn(X): what the solver knows beyond the declared equations and instances.
//!
//! A theory is one file with one [`Theory`], and a place in [`THEORIES`]. The rest of the solver
//! calls only the functions at the end of this file, each from one place.
//!
//! | theory | `reduce` | `solve` | `assume` | `improve` | `choose` |
//! |---|---|---|---|---|---|
//! | `literals` | Compute | Known | | Invert | |
//! | `improvement` | | | | Derive, FunDep, Inject | |
//! | `overlap` | | | | | Overlap |
//! | `representation` | | Unwrap, Lift, .. | Unwrap, Nth, .. | | |
//! | `reflection` | | Reflect | | | |
//!
//! Its proofs cite a [`Law`], which the kernel checks with code of its own.

mod facts;
mod improvement;
mod literals;
mod overlap;
mod reflection;
mod representation;

use smallvec::SmallVec;
use tyfam_types::{InstanceId, Intrinsic, Law, Proof, ProofStep, Store, TyCon, Type, Types};

pub(crate) use self::facts::Facts;
pub use self::facts::{Improvement, Source};
pub use self::improvement::{PreUnifier, inconsistent_instance};
pub use self::overlap::{Undecided, why_undecided};
pub use self::representation::{is_circular_coercion, is_endless_newtype, unwrapped};
use crate::Rule;
use crate::inert::Inert;

const THEORIES: [&dyn Theory; 5] = [
    &literals::Literals,
    &improvement::Dependencies,
    &overlap::Overlap,
    &representation::Representation,
    &reflection::Reflection,
];

/// Each method answers `None`, or adds nothing, for what is not its business. All the types that
/// it gets are in normal form. It can instantiate nothing, and cannot change the givens.
trait Theory {
    /// The value of a built-in family, where none of its equations applies. It must have no family.
    fn reduce(&self, _: &mut Store, _family: Intrinsic, _args: &[Type]) -> Option<Reduct> {
        None
    }

    /// One step on a wanted of a built-in class, which is not among the givens.
    fn solve(&self, _: &mut Store, _: &Inert, _: &mut Goal) -> Option<Solution> {
        None
    }

    /// One step on a given of a built-in class.
    fn assume(&self, _: &mut Store, _: &Inert, _given: Type, _: Proof) -> Option<Assumption> {
        None
    }

    /// Whether [`Theory::improve`] can learn from a wanted on this class or family.
    fn improves(&self, _: &Store, _: TyCon) -> bool {
        false
    }

    /// Equalities that must hold if the wanteds do. They get no proof, so none can be part of one.
    fn improve(&self, _: &mut Store, _: &Facts, _found: &mut Vec<Improvement>) {}

    /// The instance to use, when more than one might apply.
    fn choose(&self, _: &mut Store, _: &Rivals) -> Option<InstanceId> {
        None
    }
}

pub(crate) enum Reduct {
    /// This type, by this rule, as this law proves.
    To(Type, Rule, Law),
    TooLarge,
}

/// A wanted `class args`, and the premises that a theory has asked for so far.
pub(crate) struct Goal {
    pub constraint: Type,
    pub class: Intrinsic,
    pub args: Types,
    pub premises: SmallVec<[(Type, Proof); 4]>,
}

impl Goal {
    /// Makes `premise` wanted, and returns the hole for its proof.
    fn need(&mut self, store: &mut Store, premise: Type) -> Proof {
        let hole = store.proofs.hole();
        self.premises.push((premise, hole));
        hole
    }

    /// The goal follows from `premises` by `law`.
    fn by(&self, store: &mut Store, rule: Rule, law: Law, premises: &[Proof]) -> Solution {
        Solution::By(rule, cite(store, law, self.constraint, premises))
    }
}

pub(crate) enum Solution {
    By(Rule, Proof),
    /// It may yet be solved, once more is known.
    Stuck,
    Refuted,
}

/// What becomes of a given. One that is kept says something about types, as an equality does.
pub(crate) enum Assumption {
    /// These take its place, each with its proof.
    Replaced(Rule, Vec<(Type, Proof)>),
    Kept,
    False,
}

/// The instances that unify with a wanted.
pub(crate) struct Rivals {
    pub matching: Vec<InstanceId>,
    /// They would match if its variables were other types.
    pub others: Vec<InstanceId>,
}

/// The proof of `conclusion` from `premises` by `law`.
pub(crate) fn cite(store: &mut Store, law: Law, conclusion: Type, premises: &[Proof]) -> Proof {
    store.proofs.add(|| ProofStep::Law(law, conclusion, premises.into()))
}

pub(crate) fn reduce(store: &mut Store, family: TyCon, args: &[Type]) -> Option<Reduct> {
    let family = store.tycons[family].intrinsic?;
    THEORIES.iter().find_map(|it| it.reduce(store, family, args))
}

pub(crate) fn solve(store: &mut Store, inert: &Inert, goal: &mut Goal) -> Solution {
    THEORIES.iter().find_map(|it| it.solve(store, inert, goal)).unwrap_or(Solution::Stuck)
}

pub(crate) fn assume(
    store: &mut Store,
    inert: &Inert,
    given: Type,
    proof: Proof,
) -> Option<Assumption> {
    THEORIES.iter().find_map(|it| it.assume(store, inert, given, proof))
}

pub(crate) fn improves(store: &Store, head: TyCon) -> bool {
    THEORIES.iter().any(|it| it.improves(store, head))
}

pub(crate) fn improve(store: &mut Store, facts: &Facts) -> Vec<Improvement> {
    let mut found = Vec::new();
    THEORIES.iter().for_each(|it| it.improve(store, facts, &mut found));
    found
}

pub(crate) fn choose(store: &mut Store, rivals: &Rivals) -> Option<InstanceId> {
    THEORIES.iter().find_map(|it| it.choose(store, rivals))
}
