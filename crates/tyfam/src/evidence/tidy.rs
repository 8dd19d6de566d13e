//! Proofs as a person would write them: `sym g0`, where the solver built `<Int> ; sym g0`.
//!
//! The solver adds a step for every rule, whether or not it changed anything. Tidying drops those
//! that did not, and moves each `sym` in to the givens and axioms.

use rustc_hash::FxHashMap;
use tyfam_base::deep;
use tyfam_types::{Proof, ProofStep, Store, Type, Types};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Direction {
    Forwards,
    Backwards,
}

use Direction::{Backwards, Forwards};

/// Each step is tidied at most once in each direction, so sharing survives.
#[derive(Default)]
pub(super) struct Tidier {
    done: FxHashMap<(Proof, Direction), Option<Proof>>,
}

impl Tidier {
    /// A proof of what `proof` proves, unless a part of it is missing.
    pub fn tidy(&mut self, store: &mut Store, proof: Proof) -> Option<Proof> {
        self.visit(store, proof, Forwards)
    }

    fn visit(&mut self, store: &mut Store, proof: Proof, direction: Direction) -> Option<Proof> {
        let step = store.proofs.steps.get(proof)?.clone();
        if let Some(&known) = self.done.get(&(proof, direction)) {
            return known;
        }
        // A recursive dictionary comes back here, and finds this hole.
        let knot = store.proofs.steps.push(ProofStep::Hole(None));
        self.done.insert((proof, direction), Some(knot));
        let tidied = deep(|| self.rebuild(store, step, direction));
        store.proofs.steps[knot] = ProofStep::Hole(tidied);
        self.done.insert((proof, direction), tidied);
        tidied
    }

    fn rebuild(
        &mut self,
        store: &mut Store,
        step: ProofStep,
        direction: Direction,
    ) -> Option<Proof> {
        use ProofStep::*;
        let step = match step {
            Hole(filling) => return self.visit(store, filling?, direction),
            Sym(premise) => {
                let opposite = if direction == Forwards { Backwards } else { Forwards };
                return self.visit(store, premise, opposite);
            }
            Refl(ty) => Refl(store.resolve(ty)),
            Trans(first, second) => {
                let pair = if direction == Forwards { [first, second] } else { [second, first] };
                let parts = self.all(store, &pair, direction)?;
                return Some(chain(store, parts[0], parts[1]));
            }
            App(function, argument) => {
                let parts = self.all(store, &[function, argument], direction)?;
                match unchanged(store, &parts) {
                    Some(types) => Refl(store.apply(types[0], types[1])),
                    None => App(parts[0], parts[1]),
                }
            }
            Family(family, arguments) => {
                let parts = self.all(store, &arguments, direction)?;
                match unchanged(store, &parts) {
                    Some(types) => Refl(store.family(family, &types)),
                    None => Family(family, parts),
                }
            }
            Left(premise) => Left(self.visit(store, premise, direction)?),
            Right(premise) => Right(self.visit(store, premise, direction)?),
            _ => {
                let forwards = self.rebuild_forwards(store, step)?;
                if direction == Forwards {
                    return Some(forwards);
                }
                Sym(forwards)
            }
        };
        Some(store.proofs.steps.push(step))
    }

    /// The steps that `sym` cannot pass.
    fn rebuild_forwards(&mut self, store: &mut Store, step: ProofStep) -> Option<Proof> {
        use ProofStep::*;
        let step = match step {
            Instance(id, types, context) => {
                Instance(id, types, self.all(store, &context, Forwards)?)
            }
            Tuple(tuple, parts) => Tuple(tuple, self.all(store, &parts, Forwards)?),
            Law(law, conclusion, parts) => Law(law, conclusion, self.all(store, &parts, Forwards)?),
            Forall(vars, body) => Forall(vars, self.tidy(store, body)?),
            Superclass(premise, index) => Superclass(self.tidy(store, premise)?, index),
            Cast(premise, coercion) => {
                let parts = self.all(store, &[premise, coercion], Forwards)?;
                if reflexive(store, parts[1]).is_some() {
                    return Some(parts[0]);
                }
                Cast(parts[0], parts[1])
            }
            leaf => leaf,
        };
        Some(store.proofs.steps.push(step))
    }

    fn all(
        &mut self,
        store: &mut Store,
        proofs: &[Proof],
        direction: Direction,
    ) -> Option<Box<[Proof]>> {
        proofs.iter().map(|&proof| self.visit(store, proof, direction)).collect()
    }
}

fn chain(store: &mut Store, first: Proof, second: Proof) -> Proof {
    match (reflexive(store, first), reflexive(store, second)) {
        (Some(_), _) => second,
        (_, Some(_)) => first,
        _ => store.proofs.steps.push(ProofStep::Trans(first, second)),
    }
}

fn reflexive(store: &Store, proof: Proof) -> Option<Type> {
    match store.proofs.steps[proof] {
        ProofStep::Refl(ty) => Some(ty),
        _ => None,
    }
}

/// The types of `proofs`, if each is reflexivity.
fn unchanged(store: &Store, proofs: &[Proof]) -> Option<Types> {
    proofs.iter().map(|&proof| reflexive(store, proof)).collect()
}
