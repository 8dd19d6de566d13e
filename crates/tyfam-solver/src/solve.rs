//! The second phase: constraints rewrite one another. Each is taken from a work list, rewritten by
//! the inert set and the equations until it is normal, and then joins the inert set. Givens go the
//! same way when their scope is entered. Nothing here instantiates a flexible variable.

use std::collections::VecDeque;

use tyfam_types::{Flags, ProofStep, ScopeId, Type};

use crate::context::Context;
use crate::evidence::{Constraint, Equality};
use crate::normalise::Normal;
use crate::normalise::decompose::decompose;
use crate::normalise::flatten::{Naming, flatten, is_flat};
use crate::rewrite::Rewriter;
use crate::top::select_for;
use crate::trace::Event;
use crate::variables::{is_own_skolem, is_touchable};
use crate::{Rule, class, derived, unfold};

/// The wanted equalities, once none can rewrite another.
pub(crate) struct Solved {
    pub equalities: Vec<Equality>,
    pub failures: Failures,
    /// Whether derived equalities were looked for.
    pub has_derived: bool,
    /// A variable from this one on was made while solving.
    pub horizon: Type,
}

/// What became of the wanteds that could not join the inert set.
#[derive(Clone, Copy, Default)]
pub(crate) struct Failures {
    pub any: bool,
    /// Whether one of them is false.
    pub is_refuted: bool,
}

/// Wanteds rewrite wanteds here, so `a ~ [?x], a ~ [Int]` yields `?x ~ Int`.
pub(crate) fn solve(cx: &mut Context<'_>, normal: &mut Normal, most_unfoldings: usize) -> Solved {
    let (horizon, level) = (cx.store.next_type(), cx.level());
    let mut wanteds: Vec<_> = normal.equalities.iter().filter_map(Equality::from_wanted).collect();
    // Flexible variables get their rules first, before a false wanted can get into them.
    wanteds.sort_by_key(|equality| !is_touchable(cx.store, level, equality.lhs));
    let has_derived = derived::may_derive(cx, normal);

    cx.inert.push_tentative_frame();
    let mut work = WorkList::default();
    work.run(cx, wanteds.into_iter().map(Constraint::Equality));
    if has_derived {
        derived::derive(cx, &mut work, normal);
    }
    unfold::loopy_wanteds(cx, &mut work, most_unfoldings);
    let equalities = cx.inert.own_equalities();
    cx.inert.pop_frame(cx.store);
    Solved { equalities, failures: work.failures, has_derived, horizon }
}

/// Assumes the givens of `scope`, on top of those already assumed.
pub(crate) fn enter(cx: &mut Context<'_>, scope: ScopeId) {
    let mut givens = open(cx, scope);
    // Variable equalities go first, so that family equalities meet them all at once.
    givens.sort_by_key(|given| given.entry().1.types().any(|ty| cx.store.has(ty, Flags::FAMILY)));
    WorkList::default().run(cx, givens);
}

/// Starts a frame for `scope`, and returns its givens unsolved.
pub(crate) fn open(cx: &mut Context<'_>, scope: ScopeId) -> Vec<Constraint> {
    cx.inert.push_frame(scope, cx.store.scopes[scope].level);
    let givens: Vec<Constraint> = (0..cx.store.scopes[scope].givens.len())
        .map(|index| {
            let id = cx.store.scopes[scope].givens[index];
            let proof = cx.store.proofs.add(|| ProofStep::Given(id));
            Constraint::given(cx.store, cx.store.givens[id].constraint, proof, id)
        })
        .collect();
    cx.observer
        .event(cx.store, || Event::Enter(scope, givens.iter().map(Constraint::entry).collect()));
    givens
}

/// Forgets the givens of the scope entered last.
pub(crate) fn leave(cx: &mut Context<'_>) {
    cx.observer.event(cx.store, || Event::Leave);
    cx.inert.pop_frame(cx.store);
}

#[derive(Default)]
pub(crate) struct WorkList {
    queue: VecDeque<Constraint>,
    /// While an equality is being resumed, how often Top may still feed an unfolding.
    pub unfoldings: Option<usize>,
    pub failures: Failures,
}

impl WorkList {
    pub fn within(unfoldings: Option<usize>) -> WorkList {
        WorkList { unfoldings, ..WorkList::default() }
    }

    /// Works until each of `constraints`, and all that they wake, is inert or has failed.
    pub fn run(&mut self, cx: &mut Context<'_>, constraints: impl IntoIterator<Item = Constraint>) {
        self.queue.extend(constraints);
        while let Some(constraint) = self.queue.pop_front() {
            cx.store.spend(1);
            match constraint {
                _ if cx.store.is_exhausted() => self.failures.any = true,
                Constraint::Equality(equality) => self.step(cx, equality),
                Constraint::Dictionary(given) => class::assume(cx, self, given),
            }
        }
    }

    pub fn do_next(&mut self, constraints: impl DoubleEndedIterator<Item = Constraint>) {
        constraints.rev().for_each(|constraint| self.queue.push_front(constraint));
    }

    pub fn do_last(&mut self, constraints: Vec<Constraint>) {
        self.queue.extend(constraints);
    }

    fn step(&mut self, cx: &mut Context<'_>, equality: Equality) {
        // Top fires freely only on an equality that has not come out of an unfolding.
        let (is_fresh, reductions) = (equality.lineage.generation == 0, cx.fuel.used());
        let mut rewriter = Rewriter::within(cx, if is_fresh { self.unfoldings } else { Some(0) });
        let mut equality = rewriter.rewrite_equality(equality);
        if is_fresh {
            self.unfoldings = rewriter.unfoldings;
            equality.lineage.generation = u32::from(rewriter.fuel.used() > reductions);
        }

        let pieces = decompose(&mut rewriter, equality);
        if !equality.is_given() {
            self.failures.is_refuted |= !pieces.refuted.is_empty();
            self.failures.any |= !(pieces.refuted.is_empty() && pieces.circular.is_empty());
        } else if !pieces.refuted.is_empty() {
            cx.inert.contradict(equality.lineage.given);
        }
        let next = match pieces.oriented[..] {
            [only] if is_flat(cx.store, &only) => return self.keep(cx, only),
            [only] => flatten(cx, only, Naming::Skolems),
            // Each may rewrite the next, so they queue up again.
            _ => pieces.oriented,
        };
        self.do_next(next.into_iter().map(Constraint::Equality));
    }

    /// Adds a normal equality to the inert set, and wakes up whatever it can rewrite.
    fn keep(&mut self, cx: &mut Context<'_>, equality: Equality) {
        if !equality.lineage.is_definition && !is_own_skolem(cx.store, cx.level(), equality.lhs) {
            cx.inert.frame().has_equalities = true;
        }
        if cx.store.is_variable(equality.lhs) {
            cx.inert.kick_out(cx.store, &equality, |woken| self.queue.push_back(woken));
        }
        let id = cx.inert.insert(cx.store, Constraint::Equality(equality));
        let was_withheld = equality.lineage.generation > 0 || self.unfoldings == Some(0);
        if was_withheld && select_for(cx.store, equality.lhs).is_some() {
            cx.inert.suspend(id);
            cx.observer.rule(cx.store, Rule::Suspend, &equality, &[equality]);
        }
    }
}
