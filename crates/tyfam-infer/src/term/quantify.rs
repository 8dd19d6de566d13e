//! Which variables and constraints a group of bindings is generalised over.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_solver::{Improvement, is_circular_coercion};
use tyfam_types::{Constraints, Flags, Level, Predicate, RigidRole, ScopeId, Status, Store, Type};

use crate::residual::{UnderEqualities, approximate, drop_implied};
use crate::solvers::Solvers;

/// Predicates, filed under their variables.
#[derive(Default)]
pub(super) struct Links {
    variables: Vec<Vec<Type>>,
    mentions: FxHashMap<Type, Vec<usize>>,
}

impl Links {
    pub fn new(store: &mut Store, predicates: &[Predicate]) -> Links {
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
    pub fn grow(&self, vars: &mut Vec<Type>) -> Vec<usize> {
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
pub(super) struct Quantified {
    pub vars: Vec<Type>,
    pub context: Vec<Predicate>,
    /// Whether the group's types mention no other variables.
    pub is_closed: bool,
}

/// Whether `var` is an unknown of a group that was inferred inside `outer`.
fn is_quantifiable(store: &mut Store, var: Type, outer: Level) -> bool {
    store.as_flex(var).is_some_and(|var| store.flex_level(var) > outer)
}

/// The wanteds that could become the context. Promotes to `outer` the variables that must stay
/// monomorphic: those that an equality ties to the outside, or under the restriction all that are
/// constrained.
pub(super) fn candidates(
    store: &mut Store,
    residual: &Constraints,
    is_restricted: bool,
    outer: Level,
) -> Vec<Predicate> {
    let mut candidates = approximate(store, residual, UnderEqualities::Skip);
    let types: Vec<Type> = candidates.iter().flat_map(|it| it.types()).collect();
    let mut fixed = store.free_variables(&types);
    if is_restricted {
        candidates.clear();
    } else {
        fixed.retain(|&var| !is_quantifiable(store, var, outer));
        let is_equality = |it: &Predicate| matches!(it, Predicate::Equal(..));
        let equalities: Vec<Predicate> = candidates.iter().copied().filter(is_equality).collect();
        Links::new(store, &equalities).grow(&mut fixed);
    }
    fixed.into_iter().for_each(|var| store.promote(var, outer));
    candidates
}

/// Makes rigid the unknowns of `types`, and of the `candidates` that bear on those.
pub(super) fn quantify(
    store: &mut Store,
    types: &[Type],
    candidates: &[Predicate],
    outer: Level,
) -> Quantified {
    let mut vars = store.free_variables(types);
    let reached = Links::new(store, candidates).grow(&mut vars);
    let count = vars.len();
    vars.retain(|&var| is_quantifiable(store, var, outer));
    let mut context: Vec<Predicate> = reached.into_iter().map(|index| candidates[index]).collect();
    context.retain(|&predicate| can_be_given(store, predicate, outer));
    vars.iter_mut()
        .for_each(|var| *var = store.make_rigid(*var, None, RigidRole::Inferred, outer.deeper()));
    context.iter_mut().for_each(|it| *it = it.map(|ty| store.resolve(ty)));
    drop_implied(store, &mut context);
    Quantified { is_closed: vars.len() == count, vars, context }
}

/// An equality is worth assuming only if a family application in it may yet reduce.
fn can_be_given(store: &mut Store, predicate: Predicate, outer: Level) -> bool {
    let is_equality = matches!(predicate, Predicate::Equal(..));
    let resolved = predicate.map(|ty| store.resolve(ty));
    // As in GHC, this is taken for a slip, though a signature may assume it.
    let is_circular = matches!(resolved, Predicate::Holds(it) if is_circular_coercion(store, it));
    // `Coercible` can leave a polytype, or a skolem from inside one.
    let is_writable = |ty| !store.has(ty, Flags::FORALL) && store.rigid_level(ty) <= outer.deeper();
    // The inferred type would be rejected for it. This way the error points at the use.
    let is_error =
        |ty| store.custom_error_in(ty).is_some_and(|it| store.mentions_outside_families(ty, it));
    !is_circular
        && predicate.types().all(is_writable)
        && !predicate.types().any(is_error)
        && predicate.types().any(|ty| {
            (!is_equality || store.has(ty, Flags::FAMILY))
                && store
                    .free_variables(&[ty])
                    .into_iter()
                    .any(|var| is_quantifiable(store, var, outer))
        })
}

/// No caller could satisfy `F a ~ Int, F a ~ Bool`. So what contradicts the rest of `context` is not
/// assumed, and its wanted is reported. Returns what it has dropped.
pub(super) fn drop_false(
    store: &mut Store,
    solvers: &mut Solvers,
    around: ScopeId,
    context: &mut Vec<Predicate>,
) -> Vec<Predicate> {
    let mut dropped = Vec::new();
    while context.iter().any(|&it| store.implies_equality(it)) {
        let scope = store.new_scope(around);
        let assume = |&predicate: &Predicate| {
            let constraint = store.constraint(predicate);
            store.add_given(scope, constraint)
        };
        let givens: Vec<_> = context.iter().map(assume).collect();
        let culprit = solvers.aside(store, |store, session| {
            let mut solver = session.solver(store);
            solver.enter(scope);
            solver.contradiction()
        });
        let Some(at) = givens.iter().position(|&it| Some(it) == culprit) else { break };
        dropped.push(context.remove(at));
    }
    let refuted = refuted_by_improvement(store, solvers, context);
    dropped.extend(context.extract_if(.., |it| refuted.contains(it)));
    dropped
}

/// Nor could a caller satisfy `C a Int, C a Bool`, if `a` determines the other argument.
fn refuted_by_improvement(
    store: &mut Store,
    solvers: &mut Solvers,
    context: &[Predicate],
) -> Vec<Predicate> {
    if context.is_empty() {
        return Vec::new();
    }
    solvers.aside(store, |store, session| {
        let mut solver = session.solver(store);
        let mut found = solver.improvements(context);
        found.retain(|&Improvement { equality: (s, t), .. }| {
            solver.remainder(Predicate::Equal(s, t)).iter().any(|it| it.status == Status::Refuted)
        });
        found.into_iter().map(|it| it.wanted).collect()
    })
}
