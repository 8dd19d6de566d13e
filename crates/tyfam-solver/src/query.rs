//! One entailment, `givens |- wanteds`, in which every flexible variable is touchable.

use rustc_hash::FxHashSet;
use tyfam_types::{GivenId, Predicate, ScopeId, Status, Wanted};

use crate::context::Context;
use crate::entail::{Client, Residual, entail};
use crate::{Rule, Runaway, Strategy, solve, strategy, unfold};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Proved,
    /// A wanted met a clash of constructors or a family-free occurs check.
    Refuted,
    /// Residual wanteds remain.
    Stuck,
    /// The givens contradict one another.
    Inaccessible,
    /// The fuel or the budget of work ran out, or a strategy was stopped.
    Limit,
}

pub struct Answer {
    pub outcome: Outcome,
    /// Resolved, and with no two alike.
    pub residual: Vec<Predicate>,
    /// When stuck, the loopy given that used up the allowance. When inaccessible, a given at fault.
    pub culprit: Option<GivenId>,
    /// At a limit, the reason for it, if that is not the lack of fuel.
    pub runaway: Option<Runaway>,
}

impl Answer {
    pub(crate) fn new(outcome: Outcome, residual: Vec<Predicate>) -> Answer {
        Answer { outcome, residual, culprit: None, runaway: None }
    }

    pub(crate) fn inaccessible(culprit: Option<GivenId>) -> Answer {
        Answer { culprit, ..Answer::new(Outcome::Inaccessible, Vec::new()) }
    }
}

pub(crate) fn answer(
    cx: &mut Context<'_>,
    scope: ScopeId,
    wanteds: Vec<Wanted>,
    strategy: Strategy,
) -> Answer {
    let asked: Vec<Predicate> = wanteds.iter().map(|wanted| wanted.predicate).collect();
    let mut answer = match strategy.method() {
        None => by_default(cx, scope, wanteds),
        Some(method) => strategy::answer(cx, scope, wanteds, method),
    };
    if cx.store.is_exhausted() {
        answer = Answer::new(Outcome::Limit, asked);
    }
    let mut seen = FxHashSet::default();
    answer.residual.retain_mut(|predicate| {
        *predicate = predicate.map(|ty| cx.store.resolve(ty));
        seen.insert(*predicate)
    });
    answer.runaway = cx.fuel.runaway().filter(|_| answer.outcome == Outcome::Limit).cloned();
    answer
}

fn by_default(cx: &mut Context<'_>, scope: ScopeId, wanteds: Vec<Wanted>) -> Answer {
    cx.observer.announce(cx.store, &wanteds);
    solve::enter(cx, scope);
    let answer = if unfold::is_inaccessible(cx) {
        // Repeats the search in the open, for the trace and for the culprit.
        unfold::to_contradiction(cx);
        Answer::inaccessible(cx.inert.contradiction())
    } else {
        let residual = entail(cx, wanteds.clone(), Client::Query);
        judge(cx, residual, wanteds)
    };
    solve::leave(cx);
    answer
}

/// The answer, when `residual` is what is left of `asked`.
fn judge(cx: &mut Context<'_>, residual: Residual, asked: Vec<Wanted>) -> Answer {
    let Residual { mut wanteds, is_refuted, loopy_given } = residual;
    wanteds.retain(|wanted| wanted.status != Status::Derived);
    let outcome = if cx.inert.is_inaccessible() {
        return Answer::inaccessible(cx.inert.contradiction());
    } else if wanteds.is_empty() {
        return Answer::new(Outcome::Proved, Vec::new());
    } else if is_refuted || wanteds.iter().any(|wanted| wanted.status == Status::Refuted) {
        Outcome::Refuted
    } else if cx.fuel.is_starved() {
        Outcome::Limit
    } else {
        Outcome::Stuck
    };
    if outcome == Outcome::Stuck && loopy_given.is_some() {
        // Even one unfolding makes a wanted hard to recognise.
        wanteds = unfold::unproved(cx, asked);
    }
    cx.observer.wanteds(cx.store, Rule::Residual, &wanteds);
    let residual = wanteds.iter().map(|wanted| wanted.predicate).collect();
    Answer { culprit: loopy_given, ..Answer::new(outcome, residual) }
}
