//! Ground constraints that follow from the instances alone, and so hold in any other declaration too.
//!
//! With `instance (C f, C g) => C (f :+: g)`, each use of `C` at a sum of a thousand would otherwise
//! take two thousand steps.

use rustc_hash::FxHashMap;
use tyfam_types::{Era, Flags, Proof, ProofStep, Store, Type, Wanted};

use crate::context::Context;
use crate::inert::Counts;

/// A shorter search is simply done again, so the trace of an ordinary program shows every step.
const COSTLY: usize = 100;

/// Those that were costly to prove. Like a normal form, each lasts only if its group's types are kept.
#[derive(Default)]
pub(crate) struct Lemmas(FxHashMap<Type, Lemma>);

struct Lemma {
    proof: Proof,
    era: Era,
    /// That of the definitions, as one more instance could overlap those that it uses.
    revision: u64,
}

impl Lemmas {
    fn get(&self, store: &Store, constraint: Type) -> Option<Proof> {
        let Lemma { proof, era, revision } = *self.0.get(&constraint)?;
        let lacks_proof = store.proofs.is_recording() && proof == Proof::UNRECORDED;
        (store.is_alive(era) && revision == store.revision() && !lacks_proof).then_some(proof)
    }
}

/// Watches one depth-first search for goals that are proved with no help from their surroundings.
#[derive(Default)]
pub(crate) struct Watch {
    /// The goals whose premises are being solved, and that have had no such help so far.
    open: Vec<Goal>,
    proved: FxHashMap<Type, Proof>,
    steps: usize,
}

struct Goal {
    constraint: Type,
    hole: Proof,
    /// How many other wanteds were pending when it began, and how many steps had been taken.
    pending: usize,
    steps: usize,
}

/// Whether `constraint` is ground, and no given could rewrite or be the rival of a ground premise.
fn is_independent(cx: &Context<'_>, constraint: Type) -> bool {
    !cx.store.has(constraint, Flags::VARIABLE)
        && matches!(cx.inert.counts(), Counts { ground_families: 0, open_dictionaries: 0, .. })
}

impl Watch {
    /// The proof of the normal `constraint`, if this search or an earlier one has found such a one.
    pub fn recall(&self, cx: &Context<'_>, constraint: Type) -> Option<Proof> {
        if !is_independent(cx, constraint) {
            return None;
        }
        self.proved.get(&constraint).copied().or_else(|| cx.cache.lemmas.get(cx.store, constraint))
    }

    /// Notes that `constraint` is about to be replaced by premises, on top of so many `pending` wanteds.
    pub fn begin(&mut self, cx: &Context<'_>, constraint: Type, hole: Proof, pending: usize) {
        self.steps += 1;
        if is_independent(cx, constraint) {
            self.open.push(Goal { constraint, hole, pending, steps: self.steps });
        }
    }

    /// The open goals rest on a given, a variable, a goal that is open or a wanted that is left.
    pub fn give_up(&mut self) {
        self.open.clear();
    }

    /// Notes that a step on `wanted` is over, whether some of it `is_left`, and how many are `pending`.
    #[inline]
    pub fn after_step(
        &mut self,
        cx: &mut Context<'_>,
        wanted: Wanted,
        is_left: bool,
        pending: usize,
    ) {
        if self.open.is_empty() {
            return;
        }
        let has_variable = || wanted.predicate.types().any(|it| cx.store.has(it, Flags::VARIABLE));
        if is_left || cx.is_cut_short() || (wanted.depth > 0 && has_variable()) {
            self.give_up();
        }
        self.close_above(cx, pending);
    }

    fn close_above(&mut self, cx: &mut Context<'_>, pending: usize) {
        while let Some(goal) = self.open.pop_if(|it| it.pending >= pending) {
            // Not the hole itself, which another attempt at the same wanted would fill again.
            let proof = match cx.store.proofs.steps.get(goal.hole) {
                Some(&ProofStep::Hole(Some(proof))) => proof,
                _ => Proof::UNRECORDED,
            };
            self.proved.insert(goal.constraint, proof);
            if self.steps - goal.steps >= COSTLY {
                let lemma = Lemma { proof, era: cx.store.era(), revision: cx.store.revision() };
                cx.cache.lemmas.0.insert(goal.constraint, lemma);
            }
        }
    }
}
