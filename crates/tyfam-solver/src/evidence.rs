//! Constraints with their evidence, and how each rule transforms it.
//!
//! A given's proof flows forwards, from the old equality to the new. A wanted's flows backwards:
//! its hole is filled in terms of new holes. Those are unfilled at that moment, so no proof can
//! come to depend on itself.

use smallvec::SmallVec;
use tyfam_types::{GivenId, Predicate, Proof, ProofStep, Status, Store, Type, Wanted};

use crate::coercion::{Coercion, Rewritten};

/// What a work list or the inert set holds.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Constraint {
    Equality(Equality),
    /// Always a given. Wanted dictionaries wait until the equalities are finalised.
    Dictionary(Dictionary),
}

/// A given that is not an equality.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dictionary {
    pub constraint: Type,
    pub proof: Proof,
    pub root: GivenId,
    /// It bounds how many givens may follow from this one, where that could go on for ever.
    pub allowance: u16,
    pub circularity: Circularity,
}

/// With `instance D [a] => C [a]`, the dictionary for `D [a]` may be built from this very one. So
/// what is above it cannot serve as a superclass of `C [a]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Circularity {
    None,
    /// It is no smaller than the head of the instance whose superclasses are being proved.
    Above,
    /// It is above such a given.
    Itself,
}

impl Dictionary {
    /// That of a given as it is written.
    pub const ALLOWANCE: u16 = 1_000;

    pub fn consequence(
        self,
        store: &mut Store,
        constraint: Type,
        proof: Proof,
        allowance: u16,
    ) -> Constraint {
        let circularity = match self.circularity {
            Circularity::None => Circularity::None,
            Circularity::Above | Circularity::Itself => Circularity::Itself,
        };
        match Constraint::given(store, constraint, proof, self.root) {
            Constraint::Dictionary(it) => {
                Constraint::Dictionary(Dictionary { allowance, circularity, ..it })
            }
            equality => equality,
        }
    }
}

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

impl Constraint {
    /// The type `constraint`, which follows from the given `root` by `proof`.
    pub fn given(store: &mut Store, constraint: Type, proof: Proof, root: GivenId) -> Constraint {
        match store.predicate(constraint) {
            Predicate::Equal(lhs, rhs) => {
                let lineage = Lineage { given: Some(root), ..Lineage::default() };
                Constraint::Equality(Equality {
                    lhs,
                    rhs,
                    evidence: Evidence::Given(proof),
                    lineage,
                })
            }
            Predicate::Holds(constraint) => Constraint::Dictionary(Dictionary {
                constraint,
                proof,
                root,
                allowance: Dictionary::ALLOWANCE,
                circularity: Circularity::None,
            }),
        }
    }

    pub fn is_given(&self) -> bool {
        !matches!(self, Constraint::Equality(equality) if !equality.is_given())
    }

    /// As a trace knows it.
    pub fn entry(&self) -> (Proof, Predicate) {
        match self {
            Constraint::Equality(equality) => (equality.proof(), equality.predicate()),
            Constraint::Dictionary(given) => (given.proof, Predicate::Holds(given.constraint)),
        }
    }
}

pub(crate) type Equalities = SmallVec<[Equality; 4]>;

impl Equality {
    pub fn wanted(lhs: Type, rhs: Type, hole: Proof) -> Equality {
        Equality { lhs, rhs, evidence: Evidence::Wanted(hole), lineage: Lineage::default() }
    }

    /// `wanted`, if it is an equality that may still teach something.
    pub fn from_wanted(wanted: &Wanted) -> Option<Equality> {
        match (wanted.predicate, wanted.status) {
            (Predicate::Equal(lhs, rhs), Status::Open | Status::Derived) => {
                Some(Equality::wanted(lhs, rhs, wanted.hole))
            }
            _ => None,
        }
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

    /// The equality between what the two sides were rewritten to.
    pub fn with_sides(self, store: &mut Store, lhs: Rewritten, rhs: Rewritten) -> Equality {
        let evidence = match self.evidence {
            _ if (lhs.coercion, rhs.coercion) == (Coercion::REFL, Coercion::REFL) => self.evidence,
            Evidence::Given(proof) => {
                let back = lhs.coercion.sym(store);
                Evidence::Given(back.then(store, Coercion(proof)).then(store, rhs.coercion).0)
            }
            Evidence::Wanted(hole) => {
                let (new, back) = (store.proofs.hole(), rhs.coercion.sym(store));
                let Coercion(proof) = lhs.coercion.then(store, Coercion(new)).then(store, back);
                store.proofs.fill(hole, proof);
                Evidence::Wanted(new)
            }
        };
        Equality { lhs: lhs.ty, rhs: rhs.ty, evidence, ..self }
    }

    pub fn swapped(self, store: &mut Store) -> Equality {
        let evidence = match self.evidence {
            Evidence::Given(proof) => Evidence::Given(store.proofs.add(|| ProofStep::Sym(proof))),
            Evidence::Wanted(hole) => {
                let new = store.proofs.hole();
                close(store, hole, || ProofStep::Sym(new));
                Evidence::Wanted(new)
            }
        };
        Equality { lhs: self.rhs, rhs: self.lhs, evidence, ..self }
    }

    /// From `h s1..sn ~ h' t1..tn`, the equality `h ~ h'` and then each `si ~ ti`. `pairs` lists
    /// them in that order.
    pub fn parts(self, store: &mut Store, pairs: &[(Type, Type)]) -> Equalities {
        let part = |&(lhs, rhs): &(Type, Type), evidence| Equality { lhs, rhs, evidence, ..self };
        let (mut parts, proofs) = (Equalities::new(), &mut store.proofs);
        match self.evidence {
            Evidence::Given(mut proof) => {
                for pair in pairs[1..].iter().rev() {
                    parts.push(part(pair, Evidence::Given(proofs.add(|| ProofStep::Right(proof)))));
                    proof = proofs.add(|| ProofStep::Left(proof));
                }
                parts.push(part(&pairs[0], Evidence::Given(proof)));
                parts.reverse();
            }
            Evidence::Wanted(hole) => {
                parts.extend(pairs.iter().map(|pair| part(pair, Evidence::Wanted(proofs.hole()))));
                let apply = |f, x: &Equality| proofs.add(|| ProofStep::App(f, x.proof()));
                let proof = parts[1..].iter().fold(parts[0].proof(), apply);
                proofs.fill(hole, proof);
            }
        }
        parts
    }

    /// Ends an equality whose two sides are the same type, or will be once it is resolved.
    pub fn close_by_reflexivity(self, store: &mut Store) {
        if let Evidence::Wanted(hole) = self.evidence {
            close(store, hole, || ProofStep::Refl(self.lhs));
        }
    }
}

/// Fills `hole` with a new step.
pub(crate) fn close(store: &mut Store, hole: Proof, step: impl FnOnce() -> ProofStep) {
    let proof = store.proofs.add(step);
    store.proofs.fill(hole, proof);
}

pub(crate) fn resolve_all(store: &mut Store, wanteds: &mut [Wanted]) {
    for wanted in wanteds {
        wanted.predicate = wanted.predicate.map(|ty| store.resolve(ty));
    }
}
