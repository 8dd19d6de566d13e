//! The first phase: each wanted on its own, by the givens, equations and instances.
//!
//! An equality is rewritten and then taken apart, until each piece has one of three forms:
//!
//! ```text
//! F t1..tn ~ t      x ~ t      a ~ t
//! ```
//!
//! Most wanteds end here. So the last step of normalisation, which [flattens](flatten) the families
//! out of each `t`, is left to the equalities that reach the work list.

pub(crate) mod decompose;
pub(crate) mod flatten;

use tyfam_types::{Predicate, Status, Wanted};

use self::decompose::decompose;
use crate::class::Dictionaries;
use crate::context::Context;
use crate::evidence::Equality;
use crate::rewrite::Rewriter;

/// Trying a wanted or an implication costs about as much as visiting this many types.
pub(crate) const WANTED_STEPS: usize = 4;

/// Wanteds that can go no further alone.
#[derive(Default)]
pub(crate) struct Normal {
    pub equalities: Vec<Wanted>,
    pub dictionaries: Vec<Wanted>,
}

impl Normal {
    fn len(&self) -> usize {
        self.equalities.len() + self.dictionaries.len()
    }

    pub fn into_wanteds(mut self) -> Vec<Wanted> {
        self.equalities.append(&mut self.dictionaries);
        self.equalities
    }
}

/// The `search` for instances may go on in a later call.
pub(crate) fn normalise(
    cx: &mut Context<'_>,
    wanteds: Vec<Wanted>,
    search: &mut Dictionaries,
) -> Normal {
    cx.store.spend(WANTED_STEPS * wanteds.len());
    search.begin_round();
    search.delay.begin_round(&wanteds);
    let (mut normal, mut pending) = (Normal::default(), wanteds);
    pending.reverse();
    while let Some(wanted) = pending.pop() {
        let left = normal.len();
        match wanted.predicate {
            _ if cx.store.is_exhausted() => {
                normal.dictionaries.push(Wanted { status: Status::OutOfFuel, ..wanted })
            }
            // A search that starves can leave a premise at each of a million levels. One report will do.
            _ if cx.fuel.is_starved()
                && wanted.depth > 0
                && normal.dictionaries.last().is_some_and(|it| is_starved_sibling(it, &wanted)) => {
            }
            Predicate::Equal(..) => normalise_equality(cx, wanted, &mut normal.equalities),
            Predicate::Holds(_) if wanted.status != Status::Open || search.delay.is_waiting() => {
                normal.dictionaries.push(wanted)
            }
            Predicate::Holds(constraint) => {
                let first_premise = pending.len();
                if let Some(stuck) = search.step(cx, wanted, constraint, &mut pending) {
                    search.delay.note_stuck(cx.store, &stuck);
                    normal.dictionaries.push(stuck);
                }
                search.delay.note_pending(&pending[first_premise..]);
            }
        }
        search.watch.after_step(cx, wanted, normal.len() > left, pending.len());
    }
    normal
}

fn is_starved_sibling(reported: &Wanted, wanted: &Wanted) -> bool {
    reported.status == Status::OutOfFuel && reported.origin == wanted.origin
}

pub(crate) fn normalise_one(cx: &mut Context<'_>, wanted: Wanted) -> Normal {
    normalise(cx, vec![wanted], &mut Dictionaries::default())
}

fn normalise_equality(cx: &mut Context<'_>, wanted: Wanted, residual: &mut Vec<Wanted>) {
    let Some(equality) = Equality::from_wanted(&wanted) else { return residual.push(wanted) };
    // A derived equality is never reported: the wanted that it follows from will be.
    let is_reported = wanted.status != Status::Derived;
    let mut rewriter = Rewriter::new(cx);
    let equality = rewriter.rewrite_equality(equality);
    if rewriter.fuel.is_starved() && equality.lhs != equality.rhs {
        return residual.extend(is_reported.then(|| cx.observer.out_of_fuel(cx.store, wanted)));
    }
    let pieces = decompose(&mut rewriter, equality);
    let refuted = pieces.refuted.iter().filter(|_| is_reported).map(|it| (it, Status::Refuted));
    let open = pieces.oriented.iter().chain(&pieces.circular).map(|it| (it, wanted.status));
    for (piece, status) in refuted.chain(open) {
        residual.push(Wanted {
            predicate: piece.predicate(),
            hole: piece.proof(),
            status,
            ..wanted
        });
    }
}
