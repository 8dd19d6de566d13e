//! The names that fit a hole.
//!
//! A glance at the shape of each type in scope rules most out, and ranks the others. Those are then
//! checked in the hole's place, best first, until there are enough.
//!
//! Without a signature, the hole of `f xs = map _ xs` has been generalised to any `a -> b`. Yet `not`
//! would check there, and give `f` a narrower type. To see that, the definition is inferred again.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;
use tyfam_base::Symbol;
use tyfam_base::text::prefix_form;
use tyfam_infer::result::{Failure, Hole, ScopeKind, Title, Why};
use tyfam_infer::{Findings, Retry};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{Binding, Home, Nameable, ValueId};
use tyfam_types::{Flags, FlexRole, Level, Status, Store, Type, View};

use crate::draft::nearest_scopes;

const MOST_FITS: usize = 8;
/// The names that are checked for one hole.
const MOST_TRIALS: usize = 200;
/// The steps of work on types for one hole.
const STEPS: usize = 100_000;
/// The work for all the holes of a file. A glance counts as one.
const WORK: usize = 3_000_000;
/// What a trial counts as, besides the rules that the solver applies.
const WORK_OF_TRIAL: usize = 30;
const WORK_OF_RULE: usize = 5;
/// The pairs of parts that a glance compares.
const GLANCE: usize = 64;

pub(crate) struct Fit {
    /// In prefix form.
    pub name: String,
    pub ty: Type,
}

/// What is left of the work for one file. It is apart from the budget for checking, so that a hole
/// changes no other verdict.
pub(crate) struct Allowance(usize);

impl Default for Allowance {
    fn default() -> Allowance {
        Allowance(WORK)
    }
}

impl Allowance {
    /// Tells whether there was any left.
    fn spend(&mut self, work: usize) -> bool {
        let left = self.0;
        self.0 = left.saturating_sub(work);
        left > 0
    }
}

/// The least comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    tier: Tier,
    /// How much of the hole's type its own type spells out.
    spelt_out: Reverse<usize>,
    /// How many variables its type quantifies, and how many constraints it has.
    generality: (usize, usize),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Tier {
    Local,
    TopLevel,
    /// It may well give no result: `error`, or `n` in `n = 1 + _`.
    Dubious,
}

#[derive(Clone, Copy)]
enum Candidate<'n> {
    Local(ValueId),
    TopLevel(&'n Nameable),
}

pub(crate) struct Search<'s, 'a> {
    pub found: Findings<'s, 'a>,
    pub hole: &'s Hole,
    pub retry: &'s mut dyn Retry,
    pub allowance: &'s mut Allowance,
}

impl<'a> Search<'_, 'a> {
    /// The best names for the hole, whose type is `normal` under its givens.
    pub fn run(mut self, store: &mut Store, normal: Type) -> Vec<Fit> {
        let inferred = self.found.inferred;
        if !self.allowance.spend(inferred.locals.variables().len() / 8 + inferred.failures.len()) {
            return Vec::new();
        }
        store.on_budget(STEPS, |store| {
            let fits = self.best(store, normal);
            self.allowance.spend(if store.is_exhausted() { STEPS } else { 0 });
            fits
        })
    }

    fn best(&mut self, store: &mut Store, normal: Type) -> Vec<Fit> {
        let (pending, loose) = (self.pending(store), self.ungeneralised(store, normal));
        let demands_of_hole = linked(store, &pending, &[self.hole.ty]);
        // Where any type will do, the library has no name that is better than the rest.
        let is_free = store.as_flex(loose).is_some() && demands_of_hole.is_empty();
        let ranked = self.ranked(store, loose, if is_free { Home::Own } else { Home::Library });
        let mut fits = Vec::new();
        for (rank, candidate, ty) in ranked.into_iter().take(MOST_TRIALS) {
            if fits.len() == MOST_FITS || store.is_exhausted() || !self.allowance.spend(0) {
                break;
            }
            let demands = match store.has(ty, Flags::FLEX) {
                true => &linked(store, &pending, &[self.hole.ty, ty]),
                false => &demands_of_hole,
            };
            let before = self.retry.steps();
            let is_exact = self.retry.fits(self.found, store, self.hole, ty, demands);
            // Nearly any name could narrow a lone variable, so only the locals may.
            let may_narrow =
                loose != normal && (rank.tier == Tier::Local || store.as_flex(loose).is_none());
            if is_exact || may_narrow && self.fits_afresh(store, candidate) {
                fits.push(((rank.tier, !is_exact), Fit { name: self.name(store, candidate), ty }));
            }
            let rules = (self.retry.steps() - before) as usize;
            self.allowance.spend(WORK_OF_TRIAL * (1 + demands.len()) + WORK_OF_RULE * rules);
        }
        fits.sort_by_key(|it| it.0);
        fits.into_iter().map(|it| it.1).collect()
    }

    /// `ty`, with a new unknown for each variable that is rigid only by generalisation.
    fn ungeneralised(&self, store: &mut Store, ty: Type) -> Type {
        let is_inferred = |&scope: &_| matches!(self.found.inferred.scopes.get(scope), Some(it) if matches!(it.kind, ScopeKind::Inferred(_)));
        let (inferred, stated): (Vec<_>, Vec<_>) =
            nearest_scopes(store, self.hole.scope).into_iter().partition(is_inferred);
        if inferred.is_empty() || self.bindings().is_none() {
            return ty;
        }
        let mut variables = store.free_variables(&[ty]);
        variables.retain(|var| {
            store.as_rigid(*var).is_some()
                && !stated.iter().any(|&it| store.scopes[it].skolems.contains(var))
        });
        let unknown = |&var: &Type| {
            let kind = store.kind_of(var);
            store.new_flex(kind, Level::OUTERMOST, FlexRole::Unknown(None))
        };
        let unknowns: Vec<Type> = variables.iter().map(unknown).collect();
        store.substitute(&variables, &unknowns, ty)
    }

    fn fits_afresh(&mut self, store: &mut Store, candidate: Candidate<'_>) -> bool {
        let name = match candidate {
            Candidate::Local(id) => Entity::Value(id),
            Candidate::TopLevel(it) => it.entity,
        };
        let bytes = self.found.inferred.declarations[self.hole.declaration].span.range().len();
        self.allowance.spend(WORK_OF_TRIAL + bytes)
            && self.bindings().is_some_and(|bindings| {
                self.retry.checks_filled(self.found, store, bindings, self.hole.span, name)
            })
    }

    /// The top-level bindings around the hole, unless it is in a method.
    fn bindings(&self) -> Option<&'a [Binding<'a>]> {
        match self.found.inferred.declarations[self.hole.declaration].title {
            Title::Bindings(bindings) => Some(bindings),
            _ => None,
        }
    }

    fn name(&self, store: &Store, candidate: Candidate<'_>) -> String {
        match candidate {
            Candidate::Local(id) => {
                prefix_form(store.names.text(self.found.globals.names.values[id].name))
            }
            Candidate::TopLevel(it) => it.spelling.clone(),
        }
    }

    /// The wanteds that wait for unknowns, each with those.
    fn pending(&self, store: &mut Store) -> Vec<(Failure, Vec<Type>)> {
        let open =
            self.found.inferred.failures.iter().filter(|it| it.wanted.status == Status::Open);
        let waiting = |&failure: &Failure| {
            // In `case proof _ of Refl -> ..`, the hole decides what is given.
            let scopes = nearest_scopes(store, failure.cause.scope);
            let givens = scopes.iter().flat_map(|&it| &store.scopes[it].givens);
            let givens = givens.map(|&it| store.givens[it].constraint);
            let types: Vec<Type> = failure.wanted.predicate.types().chain(givens).collect();
            let unknowns = unknowns(store, &types);
            (!unknowns.is_empty()).then_some((failure, unknowns))
        };
        open.filter_map(waiting).collect()
    }

    /// The names from no further than `farthest` that may fit, best first.
    fn ranked(
        &mut self,
        store: &mut Store,
        normal: Type,
        farthest: Home,
    ) -> Vec<(Rank, Candidate<'a>, Type)> {
        let (mut ranked, globals) = (Vec::new(), self.found.globals);
        // In `f = _`, the name `f` would check, and loop.
        let defined = match self.hole.why {
            Why::Signature(name, _) | Why::Method(name, _) | Why::Recursion(name) => Some(name),
            _ => None,
        };
        for &(id, ty) in self.hole.locals.iter().filter(|it| Some(it.0) != defined) {
            // The givens may rewrite its type, so a glance cannot rule it out.
            let (variables, context, _) = unquantified(store, ty);
            let generality = (variables, context.len());
            let rank = Rank { tier: Tier::Local, spelt_out: Reverse(0), generality };
            ranked.push((rank, Candidate::Local(id), ty));
        }
        let (hidden, constant) = (self.local_names(), self.enclosing_constant());
        let all = globals.names.nameable(store.axioms.visibility.current());
        self.allowance.spend(all.len());
        for it in all.iter().take_while(|it| it.home <= farthest) {
            let ty = match it.entity {
                Entity::Value(id) if Some(id) != defined => globals.values.ty(id),
                Entity::Con(con) => globals.constructor(con).map(|it| it.ty),
                _ => None,
            };
            if let Some(ty) = ty
                && it.unqualified.is_none_or(|name| !hidden.contains(&name))
                && let Some(mut rank) = rank(store, ty, normal)
            {
                if constant.map(Entity::Value) == Some(it.entity) {
                    rank.tier = Tier::Dubious;
                }
                ranked.push((rank, Candidate::TopLevel(it), ty));
            }
        }
        ranked.sort_by_key(|it| it.0);
        ranked
    }

    /// Those of the whole declaration, as a hole knows only the innermost of the ones in scope.
    fn local_names(&self) -> FxHashSet<Symbol> {
        let Findings { globals, inferred } = self.found;
        let locals = inferred.locals.variables().filter(|&id| globals.values.ty(id).is_none());
        locals.map(|id| globals.names.values[id].name).collect()
    }

    /// The top-level definition around the hole, if it has no parameters.
    fn enclosing_constant(&self) -> Option<ValueId> {
        match self.bindings()? {
            [Binding::Function(it)] if it.clauses[0].patterns.is_empty() => Some(it.name),
            _ => None,
        }
    }
}

fn unknowns(store: &mut Store, types: &[Type]) -> Vec<Type> {
    let mut variables = store.free_variables(types);
    variables.retain(|&it| store.as_flex(it).is_some());
    variables
}

/// Those of `pending` that an unknown of `types` bears on, directly or through another. In `show _`,
/// it takes `Show ?a` to rule out a function.
fn linked(store: &mut Store, pending: &[(Failure, Vec<Type>)], types: &[Type]) -> Vec<Failure> {
    let (mut reached, mut linked) = (unknowns(store, types), Vec::new());
    let mut others: Vec<_> = pending.iter().take_while(|_| !reached.is_empty()).collect();
    while let Some(unknown) = reached.pop().filter(|_| !store.is_exhausted()) {
        store.spend(1 + others.len() / 16);
        for (failure, unknowns) in others.extract_if(.., |it| it.1.contains(&unknown)) {
            linked.push(*failure);
            reached.extend(unknowns);
        }
    }
    linked
}

/// How many variables `ty` quantifies, its context and its body.
fn unquantified(store: &mut Store, mut ty: Type) -> (usize, Vec<Type>, Type) {
    let (mut variables, mut context) = (0, Vec::new());
    while let Some(scheme) = store.as_scheme(ty) {
        variables += scheme.vars.len();
        context.extend_from_slice(&store[scheme.context]);
        ty = scheme.body;
    }
    (variables, context, ty)
}

/// The rank of a name that has the closed type `ty`, unless it cannot fit or fits anywhere.
fn rank(store: &mut Store, ty: Type, hole: Type) -> Option<Rank> {
    let (variables, mut sources, body) = unquantified(store, ty);
    let spelt_out = Reverse(glance(store, body, hole)?);
    let (constraints, mut result) = (sources.len(), body);
    while let Some((parameter, rest)) = store.split_function(result) {
        sources.push(parameter);
        result = rest;
    }
    // By parametricity, nothing can make a value of a type that it is told nothing about.
    let diverges =
        store.is_variable(result) && !sources.iter().any(|&it| store.mentions(it, result));
    let tier = match diverges {
        true if sources.len() == constraints => return None,
        true => Tier::Dubious,
        false => Tier::TopLevel,
    };
    Some(Rank { tier, spelt_out, generality: (variables, constraints) })
}

/// How many constructors the two types have in common, plus how often `general` repeats a variable,
/// unless they clash. Every variable of `general` is quantified, and `hole` is in normal form.
fn glance(store: &mut Store, general: Type, hole: Type) -> Option<usize> {
    let (mut pending, mut variables, mut common) = (vec![(general, hole)], Vec::new(), 0);
    for _ in 0..GLANCE {
        let Some((general, hole)) = pending.pop() else { break };
        let (general, hole) = (store.shallow(general), store.shallow(hole));
        match (store.view(general), store.view(hole)) {
            (View::Con(con, args), View::Con(other, others)) => {
                if con != other || args.len() != others.len() {
                    return None;
                }
                common += 1;
                pending.extend(store[args].iter().copied().zip(store[others].iter().copied()));
            }
            (View::App(_, argument), View::Con(_, others)) => {
                pending.push((argument, *store[others].last()?));
            }
            (View::App(_, argument), View::App(_, other)) => pending.push((argument, other)),
            (View::Con(..) | View::App(..), View::Rigid(_)) => return None,
            (View::Rigid(var), _) if variables.contains(&var) => common += 1,
            (View::Rigid(var), _) => variables.push(var),
            _ => {}
        }
    }
    Some(common)
}
