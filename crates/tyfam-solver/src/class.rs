//! Class constraints. They are rewritten by the same equalities as everything else, and then
//! solved from a given or by an instance.

use rustc_hash::FxHashMap;
use tyfam_types::{
    Args, Flags, FlexRole, GivenId, InstanceId, Lookup, Proof, ProofStep, Status, TyCon, Type,
    Types, Wanted,
};

use crate::evidence::{Coercion, Flavour, Lineage};
use crate::normalise::Flattener;
use crate::solve::Work;
use crate::theory::{Form, form, superclasses, unifying_instances};
use crate::top::{Bindable, Unifiability, Unifier, match_pattern};
use crate::trace::Event;
use crate::{Rule, Solver};

/// A given that is not an equality.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dictionary {
    pub constraint: Type,
    pub proof: Proof,
    pub root: GivenId,
}

/// The wanted dictionaries that an instance has been applied to, with their holes. Meeting one
/// again, even among its own premises, reuses it: that is how recursive dictionaries are found.
pub(crate) type Solved = FxHashMap<Type, Proof>;

impl Solver<'_> {
    /// Normalises a given dictionary, and adds it and its superclasses to the inert set.
    pub(crate) fn assume_dictionary(&mut self, given: Dictionary) {
        self.observe(|| Event::Focus(given.proof));
        let rewritten = self.rewrite(given.constraint);
        let proof = match rewritten.coercion {
            Coercion::REFL => given.proof,
            Coercion(coercion) => self.prove(|| ProofStep::Cast(given.proof, coercion)),
        };
        let given = Dictionary { constraint: rewritten.ty, proof, ..given };
        let predicate = self.store.predicate(given.constraint);
        self.observe(|| Event::Rewritten(proof, predicate));
        match form(self.store, given.constraint) {
            Form::Equality(..) => {
                let equality = self.given(given.constraint, proof, given.root);
                self.work.push_front(equality);
            }
            Form::Tuple(_) => self.assume_superclasses(given, None),
            _ if self.store.has(given.constraint, Flags::FAMILY) => self.flatten_dictionary(given),
            _ if self.inert.dictionary_for(given.constraint).is_some() => {
                self.report_entries(Rule::Repeat, proof, Vec::new);
            }
            other => {
                self.inert.frame().has_equalities |= matches!(other, Form::Irreducible);
                self.inert.insert(self.store, Work::Dictionary(given));
                self.assume_superclasses(given, Some(Work::Dictionary(given)));
            }
        }
    }

    fn flatten_dictionary(&mut self, given: Dictionary) {
        let lineage = Lineage { given: Some(given.root), ..Lineage::default() };
        let mut flattener = Flattener::new(Flavour::Given, lineage);
        let flat = Dictionary { constraint: flattener.whole(self, given.constraint).ty, ..given };
        let definitions = flattener.definitions.iter().copied().map(Work::Equality);
        let items: Vec<Work> = definitions.chain([Work::Dictionary(flat)]).collect();
        self.report_entries(Rule::Flatten, given.proof, || items.iter().map(Work::entry).collect());
        items.into_iter().rev().for_each(|item| self.work.push_front(item));
    }

    /// Superclass: from the given `C ts`, each superclass of `C` at `ts`. `kept` is the given itself,
    /// unless it is a tuple and so has no further use.
    fn assume_superclasses(&mut self, given: Dictionary, kept: Option<Work>) {
        let superclasses = self.superclasses_of_given(given, kept);
        self.work.extend(superclasses);
    }

    pub(crate) fn superclasses_of_given(
        &mut self,
        given: Dictionary,
        kept: Option<Work>,
    ) -> Vec<Work> {
        let lends = kept.is_none() || self.store.givens[given.root].lends_superclasses;
        let mut parts = Vec::new();
        for (position, constraint) in
            superclasses(self.store, given.constraint).into_iter().enumerate()
        {
            if lends || matches!(form(self.store, constraint), Form::Equality(..)) {
                let proof = self.prove(|| ProofStep::Superclass(given.proof, position as u32));
                parts.push(self.given(constraint, proof, given.root));
            }
        }
        if kept.is_none() || !parts.is_empty() {
            let entries = || kept.iter().chain(&parts).map(Work::entry).collect();
            self.report_entries(Rule::Superclass, given.proof, entries);
        }
        parts
    }

    /// One step on a wanted dictionary. Its premises go on `pending`; it is returned if it is stuck.
    pub(crate) fn simplify_dictionary(
        &mut self,
        original: Wanted,
        constraint: Type,
        solved: &mut Solved,
        pending: &mut Vec<Wanted>,
    ) -> Option<Wanted> {
        let (wanted, constraint) = self.rewrite_dictionary(original, constraint);
        if self.session.starved {
            return Some(self.out_of_fuel(original));
        }
        if let Some(given) = self.inert.dictionary_for(constraint) {
            return self.solve_from(Rule::Given, wanted, given.proof);
        }
        if let Some(&first) = solved.get(&constraint) {
            return self.solve_from(Rule::Repeat, wanted, first);
        }
        match form(self.store, constraint) {
            Form::Equality(..) => pending.push(wanted),
            Form::Tuple(components) => {
                let components = self.store.copy(components);
                self.reduce_to(Rule::Tuple, wanted, &components, pending, |parts| {
                    ProofStep::Tuple(constraint, parts)
                });
                solved.insert(constraint, wanted.hole);
            }
            Form::Class(class, args) => {
                let Some((instance, bindings)) = self.select_instance(constraint, class, args)
                else {
                    return Some(wanted);
                };
                if !self.burn_fuel() || self.instance_loops(constraint, wanted.depth) {
                    return Some(self.out_of_fuel(wanted));
                }
                self.apply_instance(wanted, instance, bindings, pending);
                solved.insert(constraint, wanted.hole);
            }
            Form::Irreducible => return Some(wanted),
        }
        None
    }

    fn rewrite_dictionary(&mut self, wanted: Wanted, constraint: Type) -> (Wanted, Type) {
        self.observe(|| Event::Focus(wanted.hole));
        let rewritten = self.rewrite(constraint);
        let mut hole = wanted.hole;
        if rewritten.coercion != Coercion::REFL {
            hole = self.store.proofs.hole();
            let back = self.sym(rewritten.coercion);
            self.close(wanted.hole, || ProofStep::Cast(hole, back.0));
        }
        let predicate = self.store.predicate(rewritten.ty);
        self.observe(|| Event::Rewritten(hole, predicate));
        (Wanted { predicate, hole, ..wanted }, rewritten.ty)
    }

    fn solve_from(&mut self, rule: Rule, wanted: Wanted, proof: Proof) -> Option<Wanted> {
        self.store.proofs.fill(wanted.hole, proof);
        self.report_entries(rule, wanted.hole, Vec::new);
        None
    }

    /// Instance: with `instance cs => C ps` and `ts` an instance of `ps`, replace `C ts` by `cs`.
    fn apply_instance(
        &mut self,
        wanted: Wanted,
        id: InstanceId,
        bindings: Types,
        pending: &mut Vec<Wanted>,
    ) {
        let premises = self.premises(id, &bindings);
        self.reduce_to(Rule::Instance, wanted, &premises, pending, |parts| {
            ProofStep::Instance(id, bindings[..].into(), parts)
        });
    }

    /// The context of an instance, with `bindings` for its variables.
    pub(crate) fn premises(&mut self, id: InstanceId, bindings: &[Type]) -> Types {
        let instance = &self.store.theory.instances[id];
        let (vars, mut premises) = (instance.vars, Types::from(&instance.context[..]));
        if !premises.is_empty() {
            self.store.substitute_all(&vars.types(), bindings, &mut premises);
        }
        premises
    }

    fn reduce_to(
        &mut self,
        rule: Rule,
        wanted: Wanted,
        premises: &[Type],
        pending: &mut Vec<Wanted>,
        step: impl FnOnce(Box<[Proof]>) -> ProofStep,
    ) {
        let (first, depth) = (pending.len(), wanted.depth.saturating_add(1));
        for &premise in premises.iter().rev() {
            let (predicate, hole) = (self.store.predicate(premise), self.store.proofs.hole());
            pending.push(Wanted { predicate, hole, status: Status::Open, depth, ..wanted });
        }
        let new = || pending[first..].iter().rev();
        self.close(wanted.hole, || step(new().map(|it| it.hole).collect()));
        self.report_entries(rule, wanted.hole, || {
            new().map(|it| (it.hole, it.predicate)).collect()
        });
    }

    /// The instance that matches, provided that no other instance and no given could come to.
    pub(crate) fn select_instance(
        &mut self,
        constraint: Type,
        class: TyCon,
        args: Args,
    ) -> Option<(InstanceId, Types)> {
        let candidates = self.store.instances_for(class, &self.store[args], Lookup::Matching);
        let (id, bindings) = candidates.into_iter().find_map(|id| {
            let instance = &self.store.theory.instances[id];
            Some((id, match_pattern(self.store, instance.vars, instance.head, constraint)?))
        })?;
        if unifying_instances(self.store, constraint).len() > 1
            || self.has_rival_given(constraint, class)
        {
            return None;
        }
        // Under `UndecidableInstances`, the context may have variables that the head lacks.
        let mut bindings: Vec<Option<Type>> = bindings.collect();
        if let Some(all) = bindings.iter().copied().collect() {
            return Some((id, all));
        }
        let (vars, level) = (self.store.theory.instances[id].vars.types(), self.level);
        let choose = |store: &mut tyfam_types::Store, at: usize, var: tyfam_types::RigidInfo| {
            bindings[at]
                .take()
                .unwrap_or_else(|| store.new_flex(var.kind, level, FlexRole::Unknown(var.name)))
        };
        Some((id, self.store.open(&vars, &mut [], choose)))
    }

    /// With the given `C [a]`, the wanted `C [x]` must wait: `x` may become `a`, and the premises
    /// of an instance may be unprovable.
    fn has_rival_given(&mut self, constraint: Type, class: TyCon) -> bool {
        let is_open = self.store.has(constraint, Flags::FLEX);
        if !is_open && self.inert.census.open_dictionaries == 0 {
            return false;
        }
        self.inert.dictionaries_of(class).any(|given| {
            self.store.spend(1);
            (is_open || self.store.has(given.constraint, Flags::FLEX))
                && Unifier::new(Bindable::Flexibles).classify(
                    self.store,
                    &[given.constraint],
                    &[constraint],
                ) == Unifiability::Unifiable
        })
    }
}
