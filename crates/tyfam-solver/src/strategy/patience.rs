//! When a strategy is taken to diverge. The default solver needs no such guess.

use tyfam_types::{Flags, Type};

use crate::context::Context;
use crate::evidence::Equality;

/// By this many steps, and a few for each part of the query, a trace has gone round its loop
/// about ten times.
const ORDER_STEPS: u64 = 200;
const ORDER_STEPS_PER_PART: u64 = 4;
/// The notes serve as a reference, so they may take as many steps as a trace can hold.
pub(super) const NOTES_STEPS: u64 = 5_000;
/// But a query with a variable under a family may be loopy. It is stopped while its trace can still
/// be read: after this many reductions, and one for each of its parts.
const LOOPY_REDUCTIONS: u64 = 20;

/// The counts of steps and of reductions at which to stop.
pub(super) struct Patience {
    steps: u64,
    reductions: u64,
}

impl Patience {
    pub fn of_order(cx: &Context<'_>, query: &[Equality]) -> Patience {
        let size = cx.store.graph_size(&sides(query)) as u64;
        let steps = cx.observer.steps() + ORDER_STEPS + ORDER_STEPS_PER_PART * size;
        Patience { steps, reductions: u64::MAX }
    }

    pub fn of_notes(cx: &Context<'_>, query: &[Equality]) -> Patience {
        let (store, sides) = (&*cx.store, sides(query));
        let is_open = |part| store.is_family(part) && store.has(part, Flags::VARIABLE);
        let reductions =
            match sides.iter().any(|&it| store.find(it, Flags::FAMILY, is_open).is_some()) {
                true => cx.fuel.used() + LOOPY_REDUCTIONS + store.graph_size(&sides) as u64,
                false => u64::MAX,
            };
        Patience { steps: cx.observer.steps() + NOTES_STEPS, reductions }
    }

    pub fn is_spent(&self, cx: &Context<'_>) -> bool {
        cx.observer.steps() > self.steps || cx.fuel.used() >= self.reductions || cx.is_cut_short()
    }
}

fn sides(equalities: &[Equality]) -> Vec<Type> {
    equalities.iter().flat_map(|it| [it.lhs, it.rhs]).collect()
}
