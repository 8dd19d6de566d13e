//! Solving a wanted class constraint.

use rustc_hash::FxHashMap;
use tyfam_types::limits::THEORY_DEPTH;
use tyfam_types::{Proof, ProofStep, Type, Wanted};

use super::built_in::Goals;
use super::delay::Delay;
use super::lemmas::Watch;
use super::{Selection, premises, select_instance};
use crate::coercion::Coercion;
use crate::context::Context;
use crate::declared::{Form, form};
use crate::evidence::{Circularity, Dictionary, close};
use crate::loops::Landmarks;
use crate::rewrite::Rewriter;
use crate::theories::Goal;
use crate::trace::Event;
use crate::{Rule, Runaway};

/// One search for dictionaries. It lasts while the wanteds of one level go round the three phases.
#[derive(Default)]
pub(crate) struct Dictionaries {
    /// The wanteds that have been reduced to premises, with their holes. Meeting one again, even
    /// among its own premises, reuses it: that is how recursive dictionaries are found.
    solved: FxHashMap<Type, Proof>,
    built_in: Goals,
    landmarks: Landmarks,
    pub delay: Delay,
    pub watch: Watch,
}

impl Dictionaries {
    /// Must come before the steps on each new list of pending wanteds.
    pub fn begin_round(&mut self) {
        (self.built_in, self.watch) = Default::default();
    }

    /// One step on the wanted `constraint`. Its premises go on `pending`; it is returned if it is stuck.
    pub fn step(
        &mut self,
        cx: &mut Context<'_>,
        original: Wanted,
        constraint: Type,
        pending: &mut Vec<Wanted>,
    ) -> Option<Wanted> {
        let (wanted, constraint) = rewrite(cx, original, constraint);
        if cx.is_cut_short() {
            return Some(cx.observer.out_of_fuel(cx.store, original));
        }
        self.built_in.close_above(pending.len());
        if let Some((rule, proof)) = self.known_proof(cx, &wanted, constraint) {
            cx.store.proofs.fill(wanted.hole, proof);
            cx.observer.replaced(cx.store, rule, wanted.hole, Vec::new);
            return None;
        }
        self.watch.begin(cx, constraint, wanted.hole, pending.len());
        match form(cx.store, constraint) {
            Form::Equality(..) => {
                pending.push(wanted);
                return None;
            }
            // Tuple: replace `(c, d)` by `c` and `d`.
            Form::Tuple(components) => {
                let components = cx.store.copy(components);
                let step = |parts| ProofStep::Tuple(constraint, parts);
                reduce_to(cx, Rule::Tuple, wanted, &components, pending, step);
            }
            // Instance: with `instance cs => C ps` and `ts` an instance of `ps`, replace `C ts` by `cs`.
            Form::Class(class, args) => {
                let Some(Selection { rule, instance, types, is_hasty }) =
                    select_instance(cx.store, cx.inert, constraint, class, args)
                else {
                    return Some(wanted);
                };
                // Each such choice may cost a round, so a chain of them has a theory's bound.
                if is_hasty && wanted.depth >= THEORY_DEPTH {
                    cx.fuel.stop(Runaway::TooDeep(constraint));
                } else if is_hasty && self.delay.holds(constraint) {
                    return Some(wanted);
                }
                if !self.descend(cx, constraint, wanted.depth) {
                    return Some(cx.observer.out_of_fuel(cx.store, wanted));
                }
                let premises = premises(cx.store, instance, &types);
                let step = |parts| ProofStep::Instance(instance, types[..].into(), parts);
                reduce_to(cx, rule, wanted, &premises, pending, step);
            }
            Form::BuiltIn(class, args) => {
                let goal = Goal {
                    constraint,
                    class,
                    args: cx.store.copy(args),
                    premises: Default::default(),
                };
                if !self.built_in.stands_alone(&goal) {
                    self.watch.give_up();
                }
                return self.built_in.step(cx, wanted, goal, pending);
            }
            Form::Irreducible => return Some(wanted),
        }
        self.solved.insert(constraint, wanted.hole);
        None
    }

    /// Given or Repeat: a proof of `constraint` that needs no search.
    fn known_proof(
        &mut self,
        cx: &mut Context<'_>,
        wanted: &Wanted,
        constraint: Type,
    ) -> Option<(Rule, Proof)> {
        // The premise of an instance lies inside a dictionary, so it may be circular.
        let is_safe = |it: &Dictionary| wanted.depth > 0 || it.circularity != Circularity::Itself;
        let known = if let Some(given) = cx.inert.dictionary_for(constraint).filter(is_safe) {
            (Rule::Given, given.proof)
        } else if let Some(lemma) = self.watch.recall(cx, constraint) {
            return Some((Rule::Repeat, lemma));
        } else {
            (Rule::Repeat, *self.solved.get(&constraint)?)
        };
        // What rests on this holds only here, so it can be no lemma.
        self.watch.give_up();
        Some(known)
    }

    /// Pays for an Instance step. It fails if the fuel is spent or the search loops.
    fn descend(&mut self, cx: &mut Context<'_>, constraint: Type, depth: u16) -> bool {
        if cx.fuel.burn(cx.store)
            && let Some(cycle) = self.landmarks.instance_loop(cx, depth.into(), constraint)
        {
            cx.fuel.stop(Runaway::Cycle(cycle));
        }
        !cx.fuel.is_starved()
    }
}

fn rewrite(cx: &mut Context<'_>, wanted: Wanted, constraint: Type) -> (Wanted, Type) {
    cx.observer.event(cx.store, || Event::Focus(wanted.hole));
    let rewritten = Rewriter::new(cx).rewrite(constraint);
    let mut hole = wanted.hole;
    if rewritten.coercion != Coercion::REFL {
        hole = cx.store.proofs.hole();
        let Coercion(back) = rewritten.coercion.sym(cx.store);
        close(cx.store, wanted.hole, || ProofStep::Cast(hole, back));
    }
    let predicate = cx.store.predicate(rewritten.ty);
    cx.observer.event(cx.store, || Event::Rewritten(hole, predicate));
    (Wanted { predicate, hole, ..wanted }, rewritten.ty)
}

/// Replaces `wanted` by `premises`. `step` makes its proof from theirs.
fn reduce_to(
    cx: &mut Context<'_>,
    rule: Rule,
    wanted: Wanted,
    premises: &[Type],
    pending: &mut Vec<Wanted>,
    step: impl FnOnce(Box<[Proof]>) -> ProofStep,
) {
    let first = pending.len();
    for &premise in premises.iter().rev() {
        let hole = cx.store.proofs.hole();
        pending.push(wanted.premise(cx.store.predicate(premise), hole));
    }
    let new = || pending[first..].iter().rev();
    close(cx.store, wanted.hole, || step(new().map(|it| it.hole).collect()));
    let entries = || new().map(|it| (it.hole, it.predicate)).collect();
    cx.observer.replaced(cx.store, rule, wanted.hole, entries);
}
