//! Evidence: coercions, which prove equalities, and dictionaries, which prove class constraints.

use tyfam_base::IdVec;

use crate::{EquationId, GivenId, InstanceId, Law, Origin, Predicate, ScopeId, TyCon, Type};

tyfam_base::id! {
    /// A node of the shared graph of proofs.
    pub struct Proof;
}

impl Proof {
    /// Stands in for every proof while none are being recorded.
    pub const UNRECORDED: Proof = Proof(u32::MAX);
}

/// One inference rule, applied to the proofs of its premises.
///
/// The types in a step mean what [`Store::resolve`](crate::Store::resolve) makes of them once
/// solving is over. A proof of the constraint `s ~ t` and a coercion from `s` to `t` are one thing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProofStep {
    /// `t ~ t`
    Refl(Type),
    /// From `s ~ t`, `t ~ s`.
    Sym(Proof),
    /// From `r ~ s` and `s ~ t`, `r ~ t`.
    Trans(Proof, Proof),
    /// From `f ~ g` and `s ~ t`, `f s ~ g t`.
    App(Proof, Proof),
    /// From `si ~ ti` for each argument, `F s1..sn ~ F t1..tn`.
    Family(TyCon, Box<[Proof]>),
    /// From `f s ~ g t`, `f ~ g`.
    Left(Proof),
    /// From `f s ~ g t`, `s ~ t`.
    Right(Proof),
    /// From `s ~ t`, that the kind of `s` equals the kind of `t`.
    Kind(Proof),
    /// An equation, with these types for its variables.
    Axiom(EquationId, Box<[Type]>),
    Given(GivenId),
    /// The head of an instance, with these types for its variables, from its context. A premise
    /// that is a class constraint may depend on the conclusion: dictionaries can be recursive.
    Instance(InstanceId, Box<[Type]>, Box<[Proof]>),
    /// This tuple of constraints, from its components.
    Tuple(Type, Box<[Proof]>),
    /// From a class constraint, its superclass at this position; from a tuple, that component.
    Superclass(Proof, u32),
    /// From `c` and `c ~ d`, `d`.
    Cast(Proof, Proof),
    /// This constraint, from these premises by a law of some theory.
    Law(Law, Type, Box<[Proof]>),
    /// From `Coercible s t` whatever these variables are, the same under their `forall`s.
    Forall(Box<[Type]>, Proof),
    /// The proof of a wanted, once the solver has found it.
    Hole(Option<Proof>),
}

impl ProofStep {
    /// The proofs that this step rests on, in order.
    pub fn premises(&self) -> impl DoubleEndedIterator<Item = Proof> {
        use ProofStep::*;
        let (first, second, rest): (_, _, &[Proof]) = match self {
            Refl(_) | Axiom(..) | Given(_) | Hole(None) => (None, None, &[]),
            Sym(p)
            | Kind(p)
            | Left(p)
            | Right(p)
            | Superclass(p, _)
            | Forall(_, p)
            | Hole(Some(p)) => (Some(p), None, &[]),
            Trans(p, q) | App(p, q) | Cast(p, q) => (Some(p), Some(q), &[]),
            Family(_, all) | Instance(_, _, all) | Tuple(_, all) | Law(_, _, all) => {
                (None, None, all)
            }
        };
        first.into_iter().chain(second).chain(rest).copied()
    }
}

/// A wanted as inference emitted it. Its hole must prove it from the givens of its scope.
#[derive(Clone, Copy, Debug)]
pub struct Obligation {
    pub hole: Proof,
    pub predicate: Predicate,
    pub scope: ScopeId,
    pub origin: Origin,
}

/// All proofs. Until [`Proofs::start_recording`] is called it stays empty and costs nothing.
#[derive(Default)]
pub struct Proofs {
    recording: bool,
    pub steps: IdVec<Proof, ProofStep>,
    pub obligations: Vec<Obligation>,
}

/// How many steps and obligations there were at some time.
pub(crate) struct ProofCount(Proof, usize);

impl Proofs {
    pub(crate) fn count(&self) -> ProofCount {
        ProofCount(self.steps.next_id(), self.obligations.len())
    }

    pub(crate) fn truncate(&mut self, ProofCount(step, obligations): ProofCount) {
        self.steps.truncate(step);
        self.obligations.truncate(obligations);
    }

    pub fn start_recording(&mut self) {
        self.recording = true;
    }

    /// Pauses or resumes recording, and tells whether it was on.
    pub fn set_recording(&mut self, recording: bool) -> bool {
        std::mem::replace(&mut self.recording, recording)
    }

    #[inline]
    pub fn is_recording(&self) -> bool {
        self.recording
    }

    #[inline]
    pub fn add(&mut self, step: impl FnOnce() -> ProofStep) -> Proof {
        if self.recording { self.steps.push(step()) } else { Proof::UNRECORDED }
    }

    #[inline]
    pub fn hole(&mut self) -> Proof {
        self.add(|| ProofStep::Hole(None))
    }

    /// Fills `hole`. A later attempt at the same wanted replaces an earlier one that failed.
    #[inline]
    pub fn fill(&mut self, hole: Proof, proof: Proof) {
        if self.recording && hole != Proof::UNRECORDED {
            self.steps[hole] = ProofStep::Hole(Some(proof));
        }
    }

    pub(crate) fn obligation(
        &mut self,
        predicate: Predicate,
        scope: ScopeId,
        origin: Origin,
    ) -> Proof {
        let hole = self.hole();
        if self.recording {
            self.obligations.push(Obligation { hole, predicate, scope, origin });
        }
        hole
    }
}
