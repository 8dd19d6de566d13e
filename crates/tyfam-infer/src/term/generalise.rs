//! Generalisation: the unknowns left in the type of a group become its quantified variables, and the
//! wanteds left on those become its context.

use rustc_hash::FxHashMap;
use tyfam_base::limits::TYPE_NODES;
use tyfam_resolve::tree::{Binding, Extension, ValueId};
use tyfam_types::{Constraints, Flags, Predicate, ScopeId, Status, Type, Types, Wanted};

use super::Inference;
use super::binding::Typed;
use super::quantify::{Links, Quantified, candidates, drop_false, quantify};
use crate::residual::{any_wanted, forget_attempts};
use crate::result::{Checks, Need, Rule, Step, TermFault};
use crate::validity::custom;

impl<'a> Inference<'_, 'a> {
    /// `wanteds` are those of `scope`, in which the group was inferred. What they leave unsolved is
    /// emitted as the implication `forall vars. context => residual`.
    pub(super) fn generalise(
        &mut self,
        bindings: &'a [Binding<'a>],
        typed: &Typed,
        scope: ScopeId,
        wanteds: Constraints,
    ) {
        let mut residual = self.solvers.solve(self.emit.store, scope, wanteds);
        // That will be reported, and may be why the inferred type is ambiguous.
        if any_wanted(&residual, |wanted| wanted.status == Status::Refuted) {
            self.faults.skip();
        }
        let group = self.quantify_group(bindings, typed, &mut residual);
        let context: Vec<Type> =
            group.context.iter().map(|&it| self.emit.store.constraint(it)).collect();
        if !residual.is_empty() || self.notes_types {
            self.emit.store.scopes[scope].skolems = group.vars.clone();
            self.notes.generalised.extend(&group.vars);
            context.iter().for_each(|&given| _ = self.emit.store.add_given(scope, given));
            forget_attempts(&mut residual);
            self.emit.implication(scope, residual);
        }
        self.emit.derivation.record_all(Step::Quantified, &group.vars);
        self.emit.derivation.record_all(Step::Assumed, &context);
        let links = Links::new(self.emit.store, if typed.len() > 1 { &group.context } else { &[] });
        let mut untried = if typed.len() > 1 { (0..context.len()).collect() } else { Vec::new() };
        for &(name, ty) in typed {
            let ty = self.emit.store.settle(ty);
            let own = match typed.len() {
                1 => self.emit.store.forall(&group.vars, &context, ty),
                _ => self.own_type(name, ty, &group.vars, &context, &links, &mut untried),
            };
            self.record(Step::Member(name, ty, own));
            match self.check_inferred(name, own) {
                Ok(()) => self.bind_inferred(name, own, group.is_closed),
                Err(_) => self.context.unbind(name),
            }
        }
    }

    fn quantify_group(
        &mut self,
        bindings: &[Binding<'a>],
        typed: &Typed,
        residual: &mut Constraints,
    ) -> Quantified {
        let (mut wanted, outer) = (Vec::new(), self.emit.level);
        if !residual.is_empty() {
            let is_restricted = self.is_restricted(bindings);
            wanted = candidates(self.emit.store, residual, is_restricted, outer);
            if is_restricted && self.emit.depth() > 0 {
                self.pass_on_dictionaries(residual);
            }
        }
        let types: Types = typed.iter().map(|it| it.1).collect();
        self.kinds().deeper(|kinds| kinds.default_kinds_of_variables(&types));
        let mut group = quantify(self.emit.store, &types, &wanted, outer);
        let dropped =
            drop_false(self.emit.store, self.solvers, self.emit.scope, &mut group.context);
        self.notes.contradictory.extend(dropped);
        group
    }

    /// The monomorphism restriction: a binding that does not look like a function gets no context.
    pub(super) fn is_restricted(&self, bindings: &[Binding<'a>]) -> bool {
        let is_value = |binding: &Binding<'a>| match binding {
            Binding::Function(function) => function.clauses[0].patterns.is_empty(),
            Binding::Pattern(_) => true,
        };
        self.globals.extensions.has(Extension::MonomorphismRestriction)
            && bindings.iter().any(is_value)
    }

    /// The dictionaries of a restricted binding are about outer variables, so they need no implication.
    /// Beyond the few that a message would point at, repeats are dropped. Otherwise each of many
    /// nested bindings would try all those inside it.
    fn pass_on_dictionaries(&mut self, residual: &mut Constraints) {
        const FEW: usize = 16;
        let is_dictionary = |it: &mut Wanted| {
            matches!((it.predicate, it.status), (Predicate::Holds(_), Status::Open))
        };
        let mut holes = FxHashMap::default();
        for (index, wanted) in residual.simple.extract_if(.., is_dictionary).enumerate() {
            match holes.get(&wanted.predicate) {
                Some(&first) if index >= FEW => self.emit.store.proofs.fill(wanted.hole, first),
                _ => {
                    holes.insert(wanted.predicate, wanted.hole);
                    self.emit.wanteds.simple.push(wanted);
                }
            }
        }
    }

    /// One of several names takes only the variables and constraints that bear on its own type. It
    /// must then be able to solve the group's other constraints by itself. Those are the same problem
    /// for every name that lacks them, so only the `untried` ones are posed.
    fn own_type(
        &mut self,
        name: ValueId,
        ty: Type,
        vars: &[Type],
        context: &[Type],
        links: &Links,
        untried: &mut Vec<usize>,
    ) -> Type {
        let mut own_vars = self.emit.store.free_variables(&[ty]);
        let needed = links.grow(&mut own_vars);
        self.emit.store.spend(needed.len());
        let own_context: Vec<Type> = needed.iter().map(|&at| context[at]).collect();
        own_vars.retain(|var| vars.binary_search(var).is_ok());
        let own = self.emit.store.forall(&own_vars, &own_context, ty);
        let others = untried.extract_if(.., |at| needed.binary_search(at).is_err());
        let others: Types = others.map(|at| context[at]).collect();
        if !others.is_empty() {
            self.by(Rule::Unneeded, |this| this.want_unneeded(name, vars, others));
        }
        own
    }

    /// `constraints` hold for some choice of those of the group's `vars` that they mention.
    fn want_unneeded(&mut self, name: ValueId, vars: &[Type], mut constraints: Types) {
        let mut mentioned = self.emit.store.free_variables(&constraints);
        mentioned.retain(|var| vars.binary_search(var).is_ok());
        self.emit.derivation.record_all(Step::Quantified, &mentioned);
        self.emit.derivation.record_all(Step::Assumed, &constraints);
        let types = self.emit.freshen(&mentioned, &mut constraints);
        self.emit.supply(
            &types,
            &constraints,
            self.globals.names.values[name].span,
            Need::Expression,
        );
    }

    fn check_inferred(&mut self, name: ValueId, ty: Type) -> Checks {
        let definition = self.globals.names.values[name];
        // Each use copies it, unless it has no variables.
        let is_copied = self.emit.store.is_large(ty) && self.emit.store.has(ty, Flags::VARIABLE);
        if is_copied && self.emit.store.graph_size(&[ty]) > TYPE_NODES {
            return self.reject(definition.span, TermFault::TypeTooLarge(name));
        }
        if self.faults.current().is_tainted || self.is_abandoned() {
            return Ok(());
        }
        if self.context.signature(name).is_none() {
            custom::check_inferred(self.emit.store, self.solvers, ty)
                .or_else(|fault| self.reject(definition.span, fault))?;
        }
        self.check_ambiguity(ty, definition.span, Some(definition.name))
    }
}
