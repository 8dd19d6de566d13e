//! Handing a wanted to the theory of its class, and seeing that the search ends.

use rustc_hash::FxHashMap;
use tyfam_types::limits::THEORY_DEPTH;
use tyfam_types::{Flags, Intrinsic, Proof, Status, Type, Wanted};

use crate::context::Context;
use crate::theories::{self, Goal, Solution};
use crate::{Rule, Runaway};

/// The goals that a theory has replaced by premises.
///
/// Unlike an instance, a law may not rest on its own conclusion. With `newtype A = A [A]` and
/// `newtype B = B [B]`, the proof of `Coercible A B` would be infinite. So a proof is shared only
/// once its goal is no longer open.
#[derive(Default)]
pub(super) struct Goals {
    holes: FxHashMap<Type, Proof>,
    /// Those whose premises are being solved, each with how many other wanteds were pending then.
    open: Vec<(Type, usize)>,
}

impl Goals {
    /// Notes that only so many wanteds are `pending` now.
    #[inline]
    pub fn close_above(&mut self, pending: usize) {
        while self.open.pop_if(|it| it.1 > pending).is_some() {}
    }

    /// Whether a step on `goal` would use neither a given nor an earlier step.
    pub fn stands_alone(&self, goal: &Goal) -> bool {
        goal.class != Intrinsic::Coercible && !self.holes.contains_key(&goal.constraint)
    }

    /// One step on `wanted`. Its premises go on `pending`; it is returned if it is stuck.
    pub fn step(
        &mut self,
        cx: &mut Context<'_>,
        wanted: Wanted,
        mut goal: Goal,
        pending: &mut Vec<Wanted>,
    ) -> Option<Wanted> {
        let solution = match self.holes.get(&goal.constraint) {
            None => theories::solve(cx.store, cx.inert, &mut goal),
            Some(&hole) if self.open.iter().all(|it| it.0 != goal.constraint) => {
                Solution::By(Rule::Repeat, hole)
            }
            // The solution of its unknown may break the loop.
            Some(_) if cx.store.has(goal.constraint, Flags::FLEX) => Solution::Stuck,
            Some(_) => {
                cx.fuel.stop(Runaway::Recurs(goal.constraint));
                return Some(cx.observer.out_of_fuel(cx.store, wanted));
            }
        };
        let (rule, proof) = match solution {
            Solution::By(rule, proof) => (rule, proof),
            Solution::Stuck => return Some(wanted),
            Solution::Refuted => {
                cx.observer.note(cx.store, Rule::Clash, &wanted);
                return Some(Wanted { status: Status::Refuted, ..wanted });
            }
        };
        if wanted.depth >= THEORY_DEPTH && !goal.premises.is_empty() {
            cx.fuel.stop(Runaway::TooDeep(self.open.first().map_or(goal.constraint, |it| it.0)));
        }
        if !cx.fuel.burn(cx.store) {
            return Some(cx.observer.out_of_fuel(cx.store, wanted));
        }
        self.holes.insert(goal.constraint, wanted.hole);
        self.open.push((goal.constraint, pending.len()));
        let premises: Vec<_> =
            goal.premises.iter().map(|&(it, hole)| (hole, cx.store.predicate(it))).collect();
        pending.extend(
            premises.iter().rev().map(|&(hole, predicate)| wanted.premise(predicate, hole)),
        );
        cx.store.proofs.fill(wanted.hole, proof);
        cx.observer.replaced(cx.store, rule, wanted.hole, || premises);
        None
    }
}
