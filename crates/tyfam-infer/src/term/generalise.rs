//! Generalisation: the unknowns left in the type of a group become its quantified variables, and the
//! wanteds left on those become its context.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::limits::TYPE_NODES;
use tyfam_base::{Code, Diagnostic};
use tyfam_resolve::tree::{Binding, Extension, ValueId};
use tyfam_types::{Constraints, Flags, Predicate, RigidRole, ScopeId, Status, Store, Type, Wanted};

use super::binding::Typed;
use crate::cause::{Expectation, Subject, Why};
use crate::checker::{Checker, Checks};
use crate::defaulting::{Forget, UnderEqualities, forget_attempts};
use crate::environment::Entry;

/// Predicates, filed under their variables.
#[derive(Default)]
struct Links {
    variables: Vec<Vec<Type>>,
    mentions: FxHashMap<Type, Vec<usize>>,
}

impl Links {
    fn new(store: &mut Store, predicates: &[Predicate]) -> Links {
        let mut links = Links::default();
        for (index, predicate) in predicates.iter().enumerate() {
            let variables = store.free_variables(&predicate.types().collect::<Vec<_>>());
            variables.iter().for_each(|&var| links.mentions.entry(var).or_default().push(index));
            links.variables.push(variables);
        }
        links
    }

    /// Extends `vars` by the variables that share a predicate with one of them, and so on. Returns
    /// the positions of those predicates.
    fn grow(&self, vars: &mut Vec<Type>) -> Vec<usize> {
        if self.mentions.is_empty() {
            return Vec::new();
        }
        let (mut seen, mut reached) =
            (vars.iter().copied().collect::<FxHashSet<_>>(), FxHashSet::default());
        let mut next = 0;
        while let Some(var) = vars.get(next).copied() {
            for &index in
                self.mentions.get(&var).into_iter().flatten().filter(|&&it| reached.insert(it))
            {
                vars.extend(self.variables[index].iter().filter(|&&it| seen.insert(it)));
            }
            next += 1;
        }
        let mut reached: Vec<usize> = reached.into_iter().collect();
        reached.sort();
        reached
    }
}

/// `forall vars. context =>`, for a whole group.
struct Quantified {
    vars: Vec<Type>,
    context: Vec<Predicate>,
    /// Whether the group's types mention no other variables.
    is_closed: bool,
}

impl<'a> Checker<'a> {
    /// `wanteds` are those of `scope`, in which the group was inferred. What they leave unsolved is
    /// emitted as the implication `forall vars. context => residual`.
    pub(super) fn generalise(
        &mut self,
        bindings: &'a [Binding<'a>],
        typed: &Typed,
        scope: ScopeId,
        wanteds: Constraints,
    ) {
        let mut residual = self.solve(scope, wanteds);
        // That will be reported, and may be why the inferred type is ambiguous.
        if residual.simple.iter().any(|wanted| wanted.status == Status::Refuted) {
            self.skip();
        }
        let mut candidates = Vec::new();
        if !residual.is_empty() {
            let is_restricted = self.is_restricted(bindings);
            candidates = self.candidates(&residual, is_restricted);
            if is_restricted && !self.enclosing.is_empty() {
                self.pass_on_dictionaries(&mut residual);
            }
        }
        let group = self.deeper(|this| this.quantify_group(typed, &candidates));
        let context: Vec<Type> =
            group.context.iter().map(|&it| self.store.constraint(it)).collect();
        if !residual.is_empty() || self.options.typed_spans {
            self.store.scopes[scope].skolems = group.vars.clone();
            self.env.generalised.extend(&group.vars);
            context.iter().for_each(|&given| _ = self.store.add_given(scope, given));
            forget_attempts(&mut residual, Forget::Open);
            self.emit_implication(scope, residual);
        }
        let links = Links::new(&mut self.store, if typed.len() > 1 { &group.context } else { &[] });
        let mut untried = if typed.len() > 1 { (0..context.len()).collect() } else { Vec::new() };
        for &(name, ty) in typed {
            let ty = self.settle(ty);
            let own = match typed.len() {
                1 => self.store.forall(&group.vars, &context, ty),
                _ => self.own_type(name, ty, &group.vars, &context, &links, &mut untried),
            };
            match self.check_inferred(name, own) {
                Ok(()) => self.bind_inferred(name, own, group.is_closed),
                Err(_) => self.env.values[name] = Entry::Absent,
            }
        }
    }

    /// The monomorphism restriction: a binding that does not look like a function gets no context.
    pub(super) fn is_restricted(&self, bindings: &[Binding<'a>]) -> bool {
        let is_value = |binding: &Binding<'a>| match binding {
            Binding::Function(function) => function.clauses[0].patterns.is_empty(),
            Binding::Pattern(_) => true,
        };
        self.extensions.has(Extension::MonomorphismRestriction) && bindings.iter().any(is_value)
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
                Some(&first) if index >= FEW => self.store.proofs.fill(wanted.hole, first),
                _ => {
                    holes.insert(wanted.predicate, wanted.hole);
                    self.wanteds.simple.push(wanted);
                }
            }
        }
    }

    /// The wanteds that could become the context. Promotes the variables that must stay monomorphic:
    /// those that an equality ties to the outside, or under the restriction all constrained ones.
    fn candidates(&mut self, residual: &Constraints, is_restricted: bool) -> Vec<Predicate> {
        let mut candidates = self.approximate(residual, UnderEqualities::Skip);
        let types: Vec<Type> = candidates.iter().flat_map(|it| it.types()).collect();
        let mut fixed = self.store.free_variables(&types);
        if is_restricted {
            candidates.clear();
        } else {
            fixed.retain(|&var| self.deeper(|this| !this.is_quantifiable(var)));
            let is_equality = |it: &Predicate| matches!(it, Predicate::Equal(..));
            let equalities: Vec<Predicate> =
                candidates.iter().copied().filter(is_equality).collect();
            Links::new(&mut self.store, &equalities).grow(&mut fixed);
        }
        fixed.into_iter().for_each(|var| self.store.promote(var, self.level));
        candidates
    }

    fn is_quantifiable(&mut self, var: Type) -> bool {
        self.store.as_flex(var).is_some_and(|var| self.store.flex_level(var) >= self.level)
    }

    fn quantify_group(&mut self, typed: &Typed, candidates: &[Predicate]) -> Quantified {
        let types: tyfam_types::Types = typed.iter().map(|it| it.1).collect();
        let mut vars = self.store.free_variables(&types);
        let reached = Links::new(&mut self.store, candidates).grow(&mut vars);
        let count = vars.len();
        vars.retain(|&var| self.is_quantifiable(var));
        let mut context: Vec<Predicate> =
            reached.into_iter().map(|index| candidates[index]).collect();
        context.retain(|&predicate| self.can_be_given(predicate));
        vars.iter_mut().for_each(|var| *var = self.make_rigid(*var, None, RigidRole::Inferred));
        context.iter_mut().for_each(|it| *it = it.map(|ty| self.store.resolve(ty)));
        self.drop_implied(&mut context);
        self.drop_false(&mut context);
        Quantified { is_closed: vars.len() == count, vars, context }
    }

    /// An equality is worth assuming only if a family application in it may yet reduce.
    fn can_be_given(&mut self, predicate: Predicate) -> bool {
        let is_equality = matches!(predicate, Predicate::Equal(..));
        predicate.types().any(|ty| {
            (!is_equality || self.store.has(ty, Flags::FAMILY))
                && self.store.free_variables(&[ty]).into_iter().any(|var| self.is_quantifiable(var))
        })
    }

    /// No caller could satisfy `F a ~ Int, F a ~ Bool`. So what contradicts the rest of `context`
    /// is not assumed, and its wanted is reported.
    fn drop_false(&mut self, context: &mut Vec<Predicate>) {
        while context.iter().any(|&it| self.store.implies_equality(it)) {
            let scope = self.store.new_scope(self.scope);
            let assume = |&predicate: &Predicate| {
                let constraint = self.store.constraint(predicate);
                self.store.add_given(scope, constraint)
            };
            let givens: Vec<_> = context.iter().map(assume).collect();
            let culprit = self.off_the_record(|this| {
                let mut solver = this.solver();
                solver.enter(scope);
                solver.contradiction()
            });
            let Some(at) = givens.iter().position(|&it| Some(it) == culprit) else { return };
            context.remove(at);
        }
    }

    /// Leaves `Eq a` out beside `Ord a`.
    pub fn drop_implied(&mut self, context: &mut Vec<Predicate>) {
        if context.len() < 2 {
            return;
        }
        let mut pending: Vec<Type> = context.iter().map(|&it| self.store.constraint(it)).collect();
        let mut implied = FxHashSet::default();
        while let Some(constraint) = pending.pop() {
            for superclass in tyfam_solver::theory::superclasses(self.solver().store, constraint) {
                pending
                    .extend(implied.insert(self.store.predicate(superclass)).then_some(superclass));
            }
        }
        context.retain(|predicate| !implied.contains(predicate));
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
        let mut own_vars = self.store.free_variables(&[ty]);
        let mut needed = links.grow(&mut own_vars);
        self.store.spend(needed.len());
        let own_context: Vec<Type> = needed.iter().map(|&at| context[at]).collect();
        own_vars.retain(|var| vars.binary_search(var).is_ok());
        let own = self.store.forall(&own_vars, &own_context, ty);
        let others: Vec<usize> =
            untried.extract_if(.., |at| needed.binary_search(at).is_err()).collect();
        if !others.is_empty() {
            needed.extend(others);
            needed.sort();
            let context: Vec<Type> = needed.into_iter().map(|at| context[at]).collect();
            let (whole, span) =
                (self.store.forall(vars, &context, ty), self.names.values[name].span);
            self.subsume(
                span,
                Subject::Expression,
                whole,
                Expectation { ty: own, why: Why::Context },
            );
        }
        own
    }

    fn check_inferred(&mut self, name: ValueId, ty: Type) -> Checks {
        let definition = self.names.values[name];
        // Each use copies it, unless it has no variables.
        let is_copied = self.store.is_large(ty) && self.store.has(ty, Flags::VARIABLE);
        if is_copied && self.store.graph_size(&[ty]) > TYPE_NODES {
            let message = format!("the type of `{}` is too large", self.value_name(name));
            let note = format!("The limit is {TYPE_NODES} distinct parts.");
            return Err(
                self.report(Diagnostic::new(Code::Limit, definition.span, message).note(note))
            );
        }
        if self.declarations.current().is_tainted {
            return Ok(());
        }
        self.check_ambiguity(ty, definition.span, Some(definition.name))
    }
}
