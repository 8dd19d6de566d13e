//! Equalities with their evidence, and how each rule transforms it.
//!
//! A given's proof flows forwards, from the old equality to the new. A wanted's flows backwards:
//! its hole is filled in terms of new holes. Those are unfilled at that moment, so no proof can
//! come to depend on itself.

use smallvec::SmallVec;
use tyfam_types::{GivenId, Predicate, Proof, ProofStep, Type, Types, View};

use crate::Solver;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Equality {
    pub lhs: Type,
    pub rhs: Type,
    pub evidence: Evidence,
    pub lineage: Lineage,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Evidence {
    /// A coercion from the left side to the right.
    Given(Proof),
    /// A hole for one.
    Wanted(Proof),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flavour {
    Given,
    Wanted,
}

/// What an equality inherits from the one it was derived from.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lineage {
    /// The given at the root.
    pub given: Option<GivenId>,
    /// It only names a family application, so it tells nothing new about other types.
    pub is_definition: bool,
    /// How often it and its ancestors have unfolded by Top. See the `unfold` module.
    pub generation: u32,
}

impl Equality {
    pub fn wanted(lhs: Type, rhs: Type, hole: Proof) -> Equality {
        Equality { lhs, rhs, evidence: Evidence::Wanted(hole), lineage: Lineage::default() }
    }

    pub fn is_given(&self) -> bool {
        self.flavour() == Flavour::Given
    }

    pub fn flavour(&self) -> Flavour {
        match self.evidence {
            Evidence::Given(_) => Flavour::Given,
            Evidence::Wanted(_) => Flavour::Wanted,
        }
    }

    pub fn proof(&self) -> Proof {
        let (Evidence::Given(proof) | Evidence::Wanted(proof)) = self.evidence;
        proof
    }

    pub fn predicate(&self) -> Predicate {
        Predicate::Equal(self.lhs, self.rhs)
    }
}

/// A type after rewriting, with a coercion from the type before.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rewritten {
    pub ty: Type,
    pub coercion: Coercion,
}

impl Rewritten {
    #[inline]
    pub fn unchanged(ty: Type) -> Rewritten {
        Rewritten { ty, coercion: Coercion::REFL }
    }
}

/// A proof of an equality, where reflexivity takes no room. While proofs are not being recorded,
/// every coercion looks like reflexivity, and so none is ever built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Coercion(pub Proof);

impl Coercion {
    pub const REFL: Coercion = Coercion(Proof::UNRECORDED);
}

pub(crate) type Equalities = SmallVec<[Equality; 4]>;

/// The rewritten children of one type.
#[derive(Default)]
pub(crate) struct Parts {
    pub types: Types,
    /// Up to the last that is not reflexivity. So there are none unless proofs are recorded.
    coercions: Vec<Coercion>,
}

impl Parts {
    #[inline(always)]
    pub fn push(&mut self, part: Rewritten) {
        if part.coercion != Coercion::REFL {
            self.record(part.coercion);
        }
        self.types.push(part.ty);
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.types.clear();
        self.coercions.clear();
    }

    #[cold]
    fn record(&mut self, coercion: Coercion) {
        self.coercions.resize(self.types.len(), Coercion::REFL);
        self.coercions.push(coercion);
    }
}

impl Solver<'_> {
    pub(crate) fn prove(&mut self, step: impl FnOnce() -> ProofStep) -> Proof {
        self.store.proofs.add(step)
    }

    #[inline]
    pub(crate) fn trans(&mut self, first: Coercion, second: Coercion) -> Coercion {
        match (first, second) {
            (Coercion::REFL, only) | (only, Coercion::REFL) => only,
            _ => Coercion(self.prove(|| ProofStep::Trans(first.0, second.0))),
        }
    }

    pub(crate) fn sym(&mut self, coercion: Coercion) -> Coercion {
        match coercion {
            Coercion::REFL => coercion,
            Coercion(proof) => Coercion(self.prove(|| ProofStep::Sym(proof))),
        }
    }

    /// Congruence: coercions between the parts of two types of the form of `shape`, as one.
    #[inline]
    pub(crate) fn congruence(&mut self, shape: Type, parts: &Parts) -> Coercion {
        if parts.coercions.is_empty() { Coercion::REFL } else { self.combine(shape, parts) }
    }

    fn combine(&mut self, shape: Type, parts: &Parts) -> Coercion {
        let coercions = parts.coercions.iter().copied().chain(std::iter::repeat(Coercion::REFL));
        let parts =
            parts.types.iter().zip(coercions).map(|(&ty, coercion)| Rewritten { ty, coercion });
        let mut proofs: Vec<Proof> = parts.map(|part| self.explicit(part)).collect();
        let head = match self.store.view(shape) {
            View::Family(family, _) => {
                return Coercion(self.prove(|| ProofStep::Family(family, proofs.into())));
            }
            View::Con(con, _) => {
                let con = self.store.con(con, &[]);
                self.prove(|| ProofStep::Refl(con))
            }
            _ => proofs.remove(0),
        };
        Coercion(proofs.into_iter().fold(head, |f, x| self.prove(|| ProofStep::App(f, x))))
    }

    fn explicit(&mut self, part: Rewritten) -> Proof {
        match part.coercion {
            Coercion::REFL => self.prove(|| ProofStep::Refl(part.ty)),
            Coercion(proof) => proof,
        }
    }

    /// The equality between what the two sides of `old` were rewritten to.
    pub(crate) fn with_sides(&mut self, old: Equality, lhs: Rewritten, rhs: Rewritten) -> Equality {
        let evidence = match old.evidence {
            _ if (lhs.coercion, rhs.coercion) == (Coercion::REFL, Coercion::REFL) => old.evidence,
            Evidence::Given(proof) => {
                let back = self.sym(lhs.coercion);
                Evidence::Given(self.chain(back, proof, rhs.coercion))
            }
            Evidence::Wanted(hole) => {
                let (new, back) = (self.store.proofs.hole(), self.sym(rhs.coercion));
                let proof = self.chain(lhs.coercion, new, back);
                self.store.proofs.fill(hole, proof);
                Evidence::Wanted(new)
            }
        };
        Equality { lhs: lhs.ty, rhs: rhs.ty, evidence, ..old }
    }

    fn chain(&mut self, before: Coercion, middle: Proof, after: Coercion) -> Proof {
        let first = self.trans(before, Coercion(middle));
        self.trans(first, after).0
    }

    pub(crate) fn swapped(&mut self, old: Equality) -> Equality {
        let evidence = match old.evidence {
            Evidence::Given(proof) => Evidence::Given(self.prove(|| ProofStep::Sym(proof))),
            Evidence::Wanted(hole) => {
                let new = self.store.proofs.hole();
                self.close(hole, || ProofStep::Sym(new));
                Evidence::Wanted(new)
            }
        };
        Equality { lhs: old.rhs, rhs: old.lhs, evidence, ..old }
    }

    /// From `h s1..sn ~ h' t1..tn`, the equality `h ~ h'` and then each `si ~ ti`. `pairs` lists
    /// them in that order.
    pub(crate) fn parts(&mut self, whole: Equality, pairs: &[(Type, Type)]) -> Equalities {
        let part = |&(lhs, rhs): &(Type, Type), evidence| Equality { lhs, rhs, evidence, ..whole };
        let mut parts = Equalities::new();
        match whole.evidence {
            Evidence::Given(mut proof) => {
                for pair in pairs[1..].iter().rev() {
                    parts.push(part(pair, Evidence::Given(self.prove(|| ProofStep::Right(proof)))));
                    proof = self.prove(|| ProofStep::Left(proof));
                }
                parts.push(part(&pairs[0], Evidence::Given(proof)));
                parts.reverse();
            }
            Evidence::Wanted(hole) => {
                parts.extend(
                    pairs.iter().map(|pair| part(pair, Evidence::Wanted(self.store.proofs.hole()))),
                );
                let apply = |function, part: &Equality| {
                    self.prove(|| ProofStep::App(function, part.proof()))
                };
                let proof = parts[1..].iter().fold(parts[0].proof(), apply);
                self.store.proofs.fill(hole, proof);
            }
        }
        parts
    }

    /// Ends an equality whose two sides are the same type, or will be once it is resolved.
    pub(crate) fn close_by_reflexivity(&mut self, equality: Equality) {
        if let Evidence::Wanted(hole) = equality.evidence {
            self.close(hole, || ProofStep::Refl(equality.lhs));
        }
    }

    pub(crate) fn close(&mut self, hole: Proof, step: impl FnOnce() -> ProofStep) {
        let proof = self.prove(step);
        self.store.proofs.fill(hole, proof);
    }
}
