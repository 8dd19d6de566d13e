//! Groups of bindings. Generalisation becomes a lambda around each:
//!
//! ```text
//! len [] = 0; len (_ : xs) = 1 + len xs
//! len = \@a @b {d :: Num b} (x :: [a]) -> case x of .. len @a @b {d} xs
//! ```
//!
//! In a group of several, a name whose own type has only some of the variables and constraints
//! gets a *worker* over all of them, which it calls.

use rustc_hash::FxHashMap;
use tyfam_core::{self as core, Argument, Binder, Definition, Name, Term, Var};
use tyfam_infer::names_of;
use tyfam_infer::result::{Rule, Step};
use tyfam_resolve::tree::{Binding, ValueId};
use tyfam_types::{Flags, ScopeId, TyCon, Type};

use crate::Elaboration;
use crate::build::Place;
use crate::pattern_bindings::LeftSide;
use crate::steps::Steps;

/// The steps of a group that was inferred, by their sorts.
#[derive(Default)]
struct Group<'s, 'a> {
    scope: Option<ScopeId>,
    vars: Vec<Type>,
    context: Vec<Type>,
    /// Each name, with its type inside the group and its own.
    members: Vec<(ValueId, Type, Type)>,
    patterns: Vec<(&'a tyfam_resolve::tree::Pat<'a>, Steps<'s, 'a>)>,
    /// One for each binding.
    bodies: Vec<Steps<'s, 'a>>,
    /// One for each name with a signature.
    subsumptions: Vec<Steps<'s, 'a>>,
    /// What stands for a variable or a constraint that a member leaves out.
    spare_types: FxHashMap<Type, Type>,
    spare_proofs: FxHashMap<Type, tyfam_types::Proof>,
}

/// The variables and constraints of a group, as binders and as arguments.
pub struct Quantifier {
    pub binders: Vec<Binder>,
    pub arguments: Vec<Argument>,
    place: Place,
}

impl<'s, 'a> Group<'s, 'a> {
    fn read(mut steps: Steps<'s, 'a>) -> Self {
        let mut group = Group::default();
        loop {
            let from_here = steps;
            let Some((step, own)) = steps.next() else { return group };
            match step {
                Step::Scope(scope) => group.scope = Some(scope),
                Step::Quantified(var) => group.vars.push(var),
                Step::Assumed(constraint) => group.context.push(constraint),
                Step::Member(name, inside, own) => group.members.push((name, inside, own)),
                Step::Rule(Rule::Pattern(pattern), _) => group.patterns.push((pattern, own)),
                Step::Rule(Rule::Function | Rule::Gen, _) => group.bodies.push(from_here),
                Step::Rule(Rule::Sub, _) => group.subsumptions.push(own),
                Step::Rule(Rule::Unneeded, _) => group.read_unneeded(own),
                _ => {}
            }
        }
    }

    fn read_unneeded(&mut self, steps: Steps<'s, 'a>) {
        let (mut left_out, supplied) = (steps.map(|it| it.0), steps.premises().flat_map(|it| it.1));
        for (step, _) in supplied {
            match (left_out.next(), step) {
                (Some(Step::Quantified(var)), Step::Type(ty)) => {
                    _ = self.spare_types.insert(var, ty)
                }
                (Some(Step::Assumed(constraint)), Step::Wanted(_, hole)) => {
                    _ = self.spare_proofs.insert(constraint, hole)
                }
                _ => unreachable!("each gets a type or a wanted"),
            }
        }
    }
}

impl<'a> Elaboration<'_, 'a> {
    /// All the bindings of a `let` or `where` are one recursive set.
    pub fn block(&mut self, steps: Steps<'_, 'a>) -> Vec<Definition> {
        let groups = || {
            steps.premises().filter_map(|(rule, own)| {
                if let Rule::Bindings(all) = rule { Some((all, own)) } else { None }
            })
        };
        groups()
            .flat_map(|it| names_of(it.0))
            .for_each(|name| _ = self.variable(name, Place::Local));
        groups().flat_map(|(bindings, own)| self.bindings(bindings, own, Place::Local)).collect()
    }

    pub fn bindings(
        &mut self,
        bindings: &'a [Binding<'a>],
        mut steps: Steps<'_, 'a>,
        place: Place,
    ) -> Vec<Definition> {
        if let [Binding::Function(function)] = bindings
            && self.found.signature(function.name).is_some()
        {
            return vec![Definition {
                var: self.variable(function.name, place),
                term: self.premise(&mut steps),
            }];
        }
        let group = Group::read(steps);
        let quantifier = self.quantifier(&group, place);
        let workers: FxHashMap<ValueId, Var> = group
            .members
            .iter()
            .map(|&(name, inside, _)| (name, self.worker(name, inside, &quantifier)))
            .collect();
        let mut left_sides = self.left_sides(&group, bindings).into_iter();
        // Inside the group, a name without a signature is not yet polymorphic.
        for name in names_of(bindings) {
            if self.found.signature(name).is_none() {
                let call = self.call(workers[&name], &quantifier.arguments);
                self.names.uses.insert(name, call);
            }
        }
        let mut definitions = Vec::new();
        for (binding, mut body) in bindings.iter().zip(group.bodies.iter().copied()) {
            let body = self.premise(&mut body);
            match binding {
                Binding::Function(function) => {
                    let term = self.lambda(&quantifier.binders, body);
                    definitions.push(Definition { var: workers[&function.name], term })
                }
                Binding::Pattern(binding) => {
                    let left = left_sides.next().expect("each pattern has been inferred");
                    let defined = binding.names.iter().map(|name| workers[name]);
                    definitions.extend(self.pattern_binding(left, defined, body, &quantifier));
                }
            }
        }
        names_of(bindings).for_each(|name| _ = self.names.uses.remove(&name));
        self.add_callers(&group, &workers, place, &mut definitions);
        definitions
    }

    fn left_sides(&mut self, group: &Group<'_, 'a>, bindings: &[Binding<'a>]) -> Vec<LeftSide> {
        let written = bindings
            .iter()
            .filter_map(|it| if let Binding::Pattern(it) = it { Some(it) } else { None });
        written
            .zip(&group.patterns)
            .map(|(it, &(pattern, steps))| self.left_side(pattern, it.names, steps))
            .collect()
    }

    /// If the group has left the solver nothing, its scope has no givens, and none is used.
    fn quantifier(&mut self, group: &Group<'_, 'a>, place: Place) -> Quantifier {
        let binders = match group.scope.filter(|&it| !self.store.scopes[it].givens.is_empty()) {
            Some(scope) => self.binders(scope),
            None => {
                [self.type_binders(&group.vars), self.evidence_binders(&group.context)].concat()
            }
        };
        self.store.spend(binders.len() * group.members.len());
        let binders = if self.store.is_exhausted() { Vec::new() } else { binders };
        Quantifier { arguments: self.arguments(&binders), binders, place }
    }

    fn quantified(&mut self, ty: core::Type, quantifier: &Quantifier) -> core::Type {
        let prefixes: Vec<_> =
            quantifier.binders.iter().map(|&it| self.freezer.program.prefix(it)).collect();
        self.types().quantify(&prefixes, ty)
    }

    pub fn generalised_variable(
        &mut self,
        name: Name,
        ty: core::Type,
        quantifier: &Quantifier,
    ) -> Var {
        let ty = self.quantified(ty, quantifier);
        self.new_var(name, ty, quantifier.place)
    }

    /// The variable for `name` over the whole quantifier. Usually that is its own.
    fn worker(&mut self, name: ValueId, inside: Type, quantifier: &Quantifier) -> Var {
        let (own, inside) = (self.variable(name, quantifier.place), self.ty(inside));
        let (whole, ty) = (self.quantified(inside, quantifier), self.freezer.program.vars[own].ty);
        if self.types().are_equal(whole, ty) {
            own
        } else {
            self.new_var(Name::Worker(self.user_name(name)), whole, quantifier.place)
        }
    }

    /// Defines each name that has a worker, at its own type or that of its signature.
    fn add_callers(
        &mut self,
        group: &Group<'_, 'a>,
        workers: &FxHashMap<ValueId, Var>,
        place: Place,
        definitions: &mut Vec<Definition>,
    ) {
        let mut subsumptions = group.subsumptions.iter();
        for &(name, inside, own) in &group.members {
            let (var, subsumption) = (
                self.variable(name, place),
                self.found.signature(name).and_then(|_| subsumptions.next()),
            );
            if var != workers[&name] && !self.store.is_exhausted() {
                let term = self.specialised(workers[&name], group, inside, own);
                definitions.push(Definition {
                    var,
                    term: subsumption.map_or(term, |&steps| self.subsumption(steps, term)),
                });
            }
        }
    }

    /// `worker` at the type `own`, which is `inside` under some of the group's variables and constraints.
    fn specialised(&mut self, worker: Var, group: &Group<'_, 'a>, inside: Type, own: Type) -> Term {
        let scheme = self.store.as_scheme(own).filter(|_| own != inside);
        let (vars, context) = scheme.map_or(Default::default(), |it| {
            (self.store.copy(it.vars), self.store.copy(it.context))
        });
        let (binders, evidence) = (self.type_binders(&vars), self.evidence_binders(&context));
        let mut chosen: FxHashMap<Type, Type> = vars.iter().map(|&var| (var, var)).collect();
        let mut types = Vec::new();
        for (at, &var) in group.vars.iter().enumerate() {
            types.push(
                chosen
                    .remove(&var)
                    .or_else(|| group.spare_types.get(&var).copied())
                    .unwrap_or_else(|| {
                        let mut kind = self.store.resolved_kind(var);
                        if self.store.has(kind, Flags::RIGID) {
                            kind = self.store.substitute(&group.vars[..at], &types, kind);
                        }
                        self.store.con(TyCon::ANY, &[kind])
                    }),
            );
        }
        let given: FxHashMap<Type, Argument> =
            context.into_iter().zip(self.arguments(&evidence)).collect();
        let mut arguments = self.type_arguments(&types);
        arguments.extend(group.context.iter().map(|it| {
            given
                .get(it)
                .copied()
                .unwrap_or_else(|| Argument::Evidence(self.proof(group.spare_proofs[it])))
        }));
        let call = self.call(worker, &arguments);
        self.lambda(&[binders, evidence].concat(), call)
    }
}
