//! Copying a proof. Holes and trivial steps go, and a cycle of dictionaries gets names.

use rustc_hash::FxHashMap;
use tyfam_base::deep;
use tyfam_core::{self as core, Shape, Step};

use super::{Freezer, same_id};
use crate::{Proof, ProofStep, Store, Type};

/// The copying of one wanted's proof.
struct Copier<'c> {
    freezer: &'c mut Freezer,
    store: &'c mut Store,
    /// The steps that are being copied, each with how many instances were when it began.
    open: FxHashMap<Proof, usize>,
    open_instances: usize,
    /// The instances that are among their own premises.
    names: FxHashMap<Proof, core::Given>,
    definitions: Vec<(core::Given, core::Proof)>,
    /// The steps that have been finished.
    copied: Vec<Proof>,
    is_complete: bool,
}

impl Freezer {
    pub fn proof(&mut self, store: &mut Store, proof: Proof) -> core::Proof {
        self.copy(store, proof).0
    }

    /// Tells also whether no part is missing.
    pub(super) fn copy(&mut self, store: &mut Store, proof: Proof) -> (core::Proof, bool) {
        let (open, names, definitions, copied) = Default::default();
        let mut copier = Copier {
            freezer: self,
            store,
            open,
            open_instances: 0,
            names,
            definitions,
            copied,
            is_complete: true,
        };
        let body = copier.proof(proof);
        let Copier { definitions, copied, is_complete, .. } = copier;
        if !definitions.is_empty() || !is_complete {
            // The names mean nothing in another proof.
            copied.into_iter().for_each(|it| self.proofs[it] = None);
        }
        (
            if definitions.is_empty() {
                body
            } else {
                self.step(Step::Recursive(definitions.into(), body))
            },
            is_complete,
        )
    }

    /// `step`, or a simpler proof of the same.
    pub fn step(&mut self, step: Step) -> core::Proof {
        let core::Program { proofs, types, .. } = &mut self.program;
        let reflexive =
            |proof: core::Proof| if let Step::Refl(ty) = proofs[proof] { Some(ty) } else { None };
        let step = match step {
            Step::Sym(premise) if reflexive(premise).is_some() => return premise,
            Step::Sym(premise) if let Step::Sym(inner) = proofs[premise] => return inner,
            Step::Trans(trivial, other)
            | Step::Trans(other, trivial)
            | Step::Cast(other, trivial)
                if reflexive(trivial).is_some() =>
            {
                return other;
            }
            Step::App(function, argument)
                if let (Some(f), Some(x)) = (reflexive(function), reflexive(argument)) =>
            {
                Step::Refl(types.make(Shape::App(f, x)))
            }
            Step::Family(family, ref arguments)
                if let Some(same) =
                    arguments.iter().map(|&it| reflexive(it)).collect::<Option<Vec<_>>>() =>
            {
                Step::Refl(types.family(family, &same))
            }
            Step::Left(premise) if let Step::App(function, _) = proofs[premise] => return function,
            Step::Right(premise) if let Step::App(_, argument) = proofs[premise] => {
                return argument;
            }
            Step::Left(premise)
                if let Some(Shape::App(function, _)) =
                    reflexive(premise).map(|it| types.shape(it)) =>
            {
                Step::Refl(function)
            }
            Step::Right(premise)
                if let Some(Shape::App(_, argument)) =
                    reflexive(premise).map(|it| types.shape(it)) =>
            {
                Step::Refl(argument)
            }
            step => step,
        };
        proofs.push(step)
    }
}

impl Copier<'_> {
    fn proof(&mut self, proof: Proof) -> core::Proof {
        if let Some(&Some(known)) = self.freezer.proofs.get(proof) {
            return known;
        }
        let Some(step) = self.store.proofs.steps.get(proof).cloned() else { return self.missing() };
        let is_instance = matches!(step, ProofStep::Instance(..));
        match self.open.get(&proof) {
            Some(_) if is_instance => return self.name(proof, &step),
            // A cycle with no instance on it proves nothing. Any other is followed to its instance.
            Some(&instances) if instances == self.open_instances => return self.missing(),
            _ => {}
        }
        self.open.insert(proof, self.open_instances);
        self.open_instances += usize::from(is_instance);
        let mut copy = deep(|| self.step(step));
        self.open_instances -= usize::from(is_instance);
        self.open.remove(&proof);
        if let Some(&name) = self.names.get(&proof) {
            self.definitions.push((name, copy));
            copy = self.freezer.step(Step::Given(name));
        }
        self.copied.push(proof);
        *self.freezer.proofs.entry(proof).insert(copy)
    }

    fn missing(&mut self) -> core::Proof {
        self.is_complete = false;
        self.freezer.step(Step::Missing)
    }

    fn name(&mut self, proof: Proof, step: &ProofStep) -> core::Proof {
        if let (ProofStep::Instance(id, types, _), None) = (step, self.names.get(&proof)) {
            let instance = self.store.axioms.instances[*id].clone();
            let head = self.store.substitute(&instance.vars.types(), types, instance.head);
            let head = self.freezer.ty(self.store, head);
            self.names.insert(proof, self.freezer.program.givens.push(head));
        }
        self.freezer.step(Step::Given(self.names[&proof]))
    }

    fn all(&mut self, proofs: &[Proof]) -> Box<[core::Proof]> {
        proofs.iter().map(|&it| self.proof(it)).collect()
    }

    fn types(&mut self, types: &[Type]) -> Box<[core::Type]> {
        types.iter().map(|&it| self.freezer.ty(self.store, it)).collect()
    }

    fn step(&mut self, step: ProofStep) -> core::Proof {
        let step = match step {
            ProofStep::Refl(ty) => Step::Refl(self.freezer.ty(self.store, ty)),
            ProofStep::Sym(premise) => Step::Sym(self.proof(premise)),
            ProofStep::Trans(first, second) => Step::Trans(self.proof(first), self.proof(second)),
            ProofStep::App(function, argument) => {
                Step::App(self.proof(function), self.proof(argument))
            }
            ProofStep::Family(family, arguments) => {
                Step::Family(same_id(family), self.all(&arguments))
            }
            ProofStep::Left(premise) => Step::Left(self.proof(premise)),
            ProofStep::Right(premise) => Step::Right(self.proof(premise)),
            ProofStep::Kind(premise) => Step::Kind(self.proof(premise)),
            ProofStep::Axiom(equation, types) => Step::Axiom(same_id(equation), self.types(&types)),
            ProofStep::Given(id) => Step::Given(self.freezer.given(self.store, id)),
            ProofStep::Instance(id, types, context) => {
                Step::Instance(same_id(id), self.types(&types), self.all(&context))
            }
            ProofStep::Tuple(tuple, components) => {
                Step::Tuple(self.freezer.ty(self.store, tuple), self.all(&components))
            }
            ProofStep::Superclass(premise, index) => Step::Superclass(self.proof(premise), index),
            ProofStep::Cast(premise, coercion) => {
                Step::Cast(self.proof(premise), self.proof(coercion))
            }
            ProofStep::Law(law, conclusion, premises) => {
                Step::Law(law, self.freezer.ty(self.store, conclusion), self.all(&premises))
            }
            ProofStep::Forall(vars, body) => {
                let vars: Box<[_]> =
                    vars.iter().map(|&it| self.freezer.var(self.store, it)).collect();
                self.freezer.bound_in_proofs.extend(&vars);
                Step::Forall(vars, self.proof(body))
            }
            ProofStep::Hole(Some(proof)) => return self.proof(proof),
            ProofStep::Hole(None) => return self.missing(),
        };
        self.freezer.step(step)
    }
}
