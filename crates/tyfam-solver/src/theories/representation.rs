//! Representation: `Coercible s t`, here `s ≈ t`, holds if the two types differ only by newtypes.
//!
//! ```text
//! Same       t ≈ t  holds
//! Unwrap     Age ≈ t  becomes  Int ≈ t, if the constructor of `newtype Age = Age Int` is in scope
//! Recast     a ≈ t  becomes  s ≈ t, under the given a ≈ s
//! Lift       Map k v ≈ Map j w  needs  k ~ j, v ≈ w, by the roles of `Map`
//! Nth        the same for a given, unless it is of a newtype
//! ```
//!
//! It never instantiates a variable, since `?x ≈ Int` has many solutions.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::{
    Flags, InstanceId, Intrinsic, Law, Proof, ProofStep, Role, Scheme, Sort, Store, Type, View,
    deep,
};

use super::{Assumption, Goal, Solution, Theory, cite};
use crate::Rule;
use crate::inert::Inert;
use crate::top::match_pattern;

/// A newtype that unwraps to itself so many times is taken to do so for ever, as in GHC.
const MOST_WRAPPERS: usize = 100;

/// A cycle of more newtypes than this ends in `limit`. Each step down a long chain looks so far ahead.
const LONGEST_CYCLE: usize = 8;

pub(super) struct Representation;

impl Theory for Representation {
    fn solve(&self, store: &mut Store, inert: &Inert, goal: &mut Goal) -> Option<Solution> {
        let (Intrinsic::Coercible, &[kind, s, t]) = (goal.class, &goal.args[..]) else {
            return None;
        };
        if s == t {
            return Some(Solution::By(Rule::Same, Link::same(store, s).proof));
        }
        // As in GHC, a given `D b ≈ D a` is not turned round: the roles of `D` decide.
        let is_alike =
            matches!((store.view(s), store.view(t)), (View::Con(c, _), View::Con(d, _)) if c == d);
        if !is_alike
            && let Some(given) = inert.dictionary_for(store.intrinsic(goal.class, &[kind, t, s]))
        {
            return Some(goal.by(store, Rule::Given, Law::Symmetric, &[given.proof]));
        }
        // If `t` wraps `s`, to begin with `s` would go down through all that `s` wraps.
        if unwrapped(store, t) != Some(s)
            && let Some((rule, step)) = head_step(store, inert, s)
        {
            let rest = Link::wanted(store, goal, step.to, t);
            return Some(Solution::By(rule, step.then(store, rest).proof));
        }
        if let Some((rule, step)) = head_step(store, inert, t) {
            let (rest, back) = (Link::wanted(store, goal, s, step.to), step.reversed(store));
            return Some(Solution::By(rule, rest.then(store, back).proof));
        }
        Some(match (store.view(s), store.view(t)) {
            _ if is_alike => lift(store, inert, goal),
            (View::Forall(left), View::Forall(right)) => {
                under_quantifiers(store, inert, goal, [left, right])
            }
            _ if is_generative(store, s) && is_generative(store, t) => Solution::Refuted,
            _ => Solution::Stuck,
        })
    }

    fn assume(
        &self,
        store: &mut Store,
        inert: &Inert,
        given: Type,
        proof: Proof,
    ) -> Option<Assumption> {
        let (Intrinsic::Coercible, &[_, s, t]) = store.as_intrinsic(given)? else { return None };
        let given = Link { from: s, to: t, proof };
        // As with equalities, nothing is learnt about a polytype.
        let mut step =
            |ty| head_step(store, inert, ty).filter(|it| !store.has(it.1.to, Flags::FORALL));
        let (rule, simpler) = if s == t {
            return Some(Assumption::Replaced(Rule::Same, Vec::new()));
        } else if let Some((rule, step)) = step(s) {
            (rule, step.reversed(store).then(store, given))
        } else if let Some((rule, step)) = step(t) {
            (rule, given.then(store, step))
        } else if is_rule(store, t, s) {
            (Rule::Swap, given.reversed(store))
        } else if is_generative(store, s) && is_generative(store, t) {
            return Some(nth(store, given));
        } else {
            return Some(Assumption::Kept);
        };
        Some(Assumption::Replaced(rule, vec![(simpler.constraint(store), simpler.proof)]))
    }
}

/// `from ≈ to`, with its proof.
#[derive(Clone, Copy)]
struct Link {
    from: Type,
    to: Type,
    proof: Proof,
}

impl Link {
    fn by(store: &mut Store, law: Law, (from, to): (Type, Type), premises: &[Proof]) -> Link {
        let conclusion = coercible(store, from, to);
        Link { from, to, proof: cite(store, law, conclusion, premises) }
    }

    fn same(store: &mut Store, ty: Type) -> Link {
        let reflexivity = store.proofs.add(|| ProofStep::Refl(ty));
        Link::by(store, Law::Nominal, (ty, ty), &[reflexivity])
    }

    fn wanted(store: &mut Store, goal: &mut Goal, from: Type, to: Type) -> Link {
        if from == to {
            return Link::same(store, from);
        }
        let premise = coercible(store, from, to);
        Link { from, to, proof: goal.need(store, premise) }
    }

    fn reversed(self, store: &mut Store) -> Link {
        Link::by(store, Law::Symmetric, (self.to, self.from), &[self.proof])
    }

    fn then(self, store: &mut Store, next: Link) -> Link {
        match (self.from == self.to, next.from == next.to) {
            (true, _) => next,
            (_, true) => self,
            _ => Link::by(store, Law::Transitive, (self.from, next.to), &[self.proof, next.proof]),
        }
    }

    fn constraint(self, store: &mut Store) -> Type {
        coercible(store, self.from, self.to)
    }
}

fn coercible(store: &mut Store, from: Type, to: Type) -> Type {
    let kind = store.kind_of(from);
    store.intrinsic(Intrinsic::Coercible, &[kind, from, to])
}

/// Unwrap or Recast, at the head of `ty`.
fn head_step(store: &mut Store, inert: &Inert, ty: Type) -> Option<(Rule, Link)> {
    match store.view(ty) {
        View::Con(..) if is_endless_newtype(store, ty) => None,
        View::Con(..) => {
            let (axiom, types, to) = newtype_axiom(store, ty)?;
            let proof = store.proofs.add(|| ProofStep::Instance(axiom, types, [].into()));
            Some((Rule::Unwrap, Link { from: ty, to, proof }))
        }
        View::App(function, argument) => {
            let (rule, step) = deep(|| head_step(store, inert, function))?;
            let to = store.apply(step.to, argument);
            Some((rule, Link::by(store, Law::Applied, (ty, to), &[step.proof])))
        }
        _ => {
            let mut givens = inert.dictionaries_of(store.intrinsic_con(Intrinsic::Coercible)?);
            givens.find_map(|given| {
                store.spend(1);
                let &[_, from, to] = &store[store.children(given.constraint)] else { return None };
                let link = Link { from, to, proof: given.proof };
                (from == ty && is_rule(store, from, to)).then_some((Rule::Recast, link))
            })
        }
    }
}

/// The field of `ty`, if that is a newtype whose constructor is in scope.
pub fn unwrapped(store: &mut Store, ty: Type) -> Option<Type> {
    newtype_axiom(store, ty).map(|(_, _, field)| field)
}

/// Whether `ty` only ever unwraps to newtypes, as with `newtype N a = N (N [a])`. It then has no
/// representation to go by, only its roles.
pub fn is_endless_newtype(store: &mut Store, mut ty: Type) -> bool {
    let mut visits = FxHashMap::default();
    while visits.len() <= LONGEST_CYCLE
        && let Some(field) = unwrapped(store, ty)
    {
        let count = visits.entry(store.head_of(ty)).or_insert(0);
        if *count == MOST_WRAPPERS {
            return true;
        }
        *count += 1;
        ty = field;
    }
    false
}

/// The axiom that unwraps `ty`, the types for its variables, and the field.
fn newtype_axiom(store: &mut Store, ty: Type) -> Option<(InstanceId, Box<[Type]>, Type)> {
    let View::Con(con, _) = store.view(ty) else { return None };
    let mut axioms = store.axioms.newtypes.get(con)?.clone();
    store.spend(axioms.len());
    axioms.retain(|id| store.axioms.licence.unwraps.contains(id));
    axioms.into_iter().find_map(|id| {
        let instance = &store.axioms.instances[id];
        let (vars, &[_, newtype, field]) = (instance.vars, &store[store.children(instance.head)])
        else {
            return None;
        };
        let types: Box<[Type]> =
            match_pattern(store, vars, newtype, ty)?.into_iter().collect::<Option<_>>()?;
        let field = store.substitute(&vars.types(), &types, field);
        Some((id, types, field))
    })
}

/// Whether the given `from ≈ to` replaces `from`. Of two variables the younger goes, so that
/// `a ≈ b` and `b ≈ a` cannot chase each other.
fn is_rule(store: &Store, from: Type, to: Type) -> bool {
    store.is_variable(from) && !store.mentions(to, from) && (!store.is_variable(to) || from > to)
}

/// Whether `constraint` is like `Coercible a [a]`, which only a recursive newtype could satisfy.
pub fn is_circular_coercion(store: &Store, constraint: Type) -> bool {
    let Some((Intrinsic::Coercible, &[_, s, t])) = store.as_intrinsic(constraint) else {
        return false;
    };
    [(s, t), (t, s)].into_iter().any(|(var, ty)| {
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(part) = pending.pop().filter(|_| store.is_variable(var)) {
            if is_generative(store, part) && seen.insert(part) && store.afford(part) {
                pending.extend(&store[store.children(part)]);
            } else if part == var && part != ty {
                return true;
            }
        }
        false
    })
}

/// Whether `ty` shares its representation only with types that begin as it does. That is not so of
/// a newtype whose constructor is hidden here, nor of a data family, which may have newtype instances.
fn is_generative(store: &Store, ty: Type) -> bool {
    match store.view(ty) {
        View::Con(con, _) => {
            matches!(store.tycons[con].sort, Sort::Data | Sort::Promoted)
                && store.axioms.newtypes.get(con).is_none_or(Vec::is_empty)
                && !store.axioms.opaque_newtypes.contains(&con)
        }
        View::Literal(_) | View::Forall(_) => true,
        _ => false,
    }
}

/// The arguments of two applications of one constructor, but for the phantom ones.
fn paired_arguments(store: &Store, s: Type, t: Type) -> Option<Vec<(Role, Type, Type)>> {
    let (View::Con(con, left), View::Con(other, right)) = (store.view(s), store.view(t)) else {
        return None;
    };
    let pairs = store[left].iter().zip(&store[right]).enumerate();
    let pairs = pairs.map(|(position, (&s, &t))| (store.axioms.role(con, position), s, t));
    (con == other && left.len() == right.len())
        .then(|| pairs.filter(|it| it.0 != Role::Phantom).collect())
}

/// Lift. Unless the type is generative a given may prove the whole, so it waits while one could.
fn lift(store: &mut Store, inert: &Inert, goal: &mut Goal) -> Solution {
    let (s, t) = (goal.args[1], goal.args[2]);
    if !is_generative(store, s) && inert.has_rival_given(store, goal.constraint) {
        return Solution::Stuck;
    }
    let Some(arguments) = paired_arguments(store, s, t) else { return Solution::Refuted };
    let prove = |(role, s, t)| match role {
        Role::Nominal if s == t => store.proofs.add(|| ProofStep::Refl(s)),
        Role::Nominal => {
            let equality = store.equality(s, t);
            goal.need(store, equality)
        }
        _ => Link::wanted(store, goal, s, t).proof,
    };
    let proofs: Vec<Proof> = arguments.into_iter().map(prove).collect();
    goal.by(store, Rule::Lift, Law::Lift, &proofs)
}

/// Nth, on a given between generative types.
fn nth(store: &mut Store, given: Link) -> Assumption {
    let Some(arguments) = paired_arguments(store, given.from, given.to) else {
        return Assumption::False;
    };
    let part = |(role, s, t)| {
        let part =
            if role == Role::Nominal { store.equality(s, t) } else { coercible(store, s, t) };
        (part, cite(store, Law::Nth, part, &[given.proof]))
    };
    Assumption::Replaced(
        Rule::Nth,
        arguments.into_iter().filter(|it| it.1 != it.2).map(part).collect(),
    )
}

/// Lift, for polytypes. Their new skolems are deeper than any unknown, so none can escape into one.
fn under_quantifiers(
    store: &mut Store,
    inert: &Inert,
    goal: &mut Goal,
    schemes: [Scheme; 2],
) -> Solution {
    let [(vars, mut left), (others, mut right)] = schemes.map(|it| store.scheme_parts(it));
    if (vars.len(), left.len()) != (others.len(), right.len()) {
        return Solution::Refuted;
    }
    let skolems = store.refresh(&vars, &mut left, inert.level().deeper());
    right.extend(others.iter().map(|&var| store.binder(var).kind));
    store.substitute_all(&others, &skolems, &mut right);
    let kinds = skolems.iter().zip(right.drain(left.len()..)).collect::<Vec<_>>();
    if kinds.into_iter().any(|(&var, kind)| store.resolved_kind(var) != store.resolve(kind)) {
        return Solution::Stuck;
    }
    let parts = left.iter().zip(&right).map(|(&s, &t)| Link::wanted(store, goal, s, t).proof);
    let proofs: Vec<Proof> = parts.collect();
    let [s, t] = [left, right].map(|mut parts| {
        let body = parts.pop().expect("a scheme has a body");
        store.forall(&[], &parts, body)
    });
    let inner = Link::by(store, Law::Qualified, (s, t), &proofs).proof;
    Solution::By(Rule::Lift, store.proofs.add(|| ProofStep::Forall(skolems[..].into(), inner)))
}
