//! Simpler solvers for a query, kept so that a class can watch them succeed or fail.
//!
//! The default solver is an indexed work list that suspends loopy unfoldings. These keep all the
//! equalities in one list instead, apply the first rule of a fixed order that fits, and suspend
//! nothing. This file has what they share: class constraints, and making an answer.

mod notes;
mod orders;
mod patience;
mod steps;

use std::collections::VecDeque;

use tyfam_types::{Predicate, ScopeId, Type, Wanted};

use self::orders::Order;
use crate::class::{Dictionaries, superclasses_of_given};
use crate::context::Context;
use crate::evidence::{Constraint, Dictionary, Equality, resolve_all};
use crate::variables::has_flattening;
use crate::{Answer, Outcome, solve};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    #[default]
    Default,
    NewSingle,
    FlexibleLocals,
    LazyLocal,
    Notes,
}

/// How a strategy solves equalities.
#[derive(Clone, Copy)]
pub(crate) enum Method {
    Notes,
    Order(Order),
}

impl Strategy {
    pub(crate) fn method(self) -> Option<Method> {
        match self {
            Strategy::Default => None,
            Strategy::NewSingle => Some(Method::Order(orders::NEW_SINGLE)),
            Strategy::FlexibleLocals => Some(Method::Order(orders::FLEXIBLE_LOCALS)),
            Strategy::LazyLocal => Some(Method::Order(orders::LAZY_LOCAL)),
            Strategy::Notes => Some(Method::Notes),
        }
    }
}

/// The state of a method.
#[derive(Default)]
struct List {
    /// They are normal, and the givens come first.
    equalities: Vec<Equality>,
    /// Wanteds that no rule can take further.
    failed: Vec<Equality>,
    /// Set if the method must stop before it runs out of rules.
    verdict: Option<Outcome>,
    /// Each flexible variable that names an application in a given, with that application.
    names: Vec<(Type, Type)>,
}

impl List {
    fn is_open(&self) -> bool {
        self.verdict.is_none() && self.equalities.iter().any(|equality| !equality.is_given())
    }

    fn refute(&mut self, cx: &mut Context<'_>, equality: Equality) {
        if equality.is_given() {
            cx.inert.contradict(equality.lineage.given);
        }
        self.verdict = self.verdict.or(Some(Outcome::Refuted));
        self.failed.push(equality);
    }

    fn stop(&mut self) {
        self.verdict = self.verdict.or(Some(Outcome::Limit));
    }

    /// Eliminates the flattening variables of the givens, and keeps only the wanteds. Tells whether
    /// those are to be finalised.
    fn drop_givens(&mut self, cx: &mut Context<'_>) -> bool {
        for (var, application) in self.names.drain(..) {
            // It cannot fail: the variable is younger than everything in its definition.
            let _ =
                cx.store.as_flex(var).map(|var| cx.store.abbreviate(var, application, cx.level()));
        }
        self.equalities.retain(|equality| !equality.is_given());
        self.verdict != Some(Outcome::Limit) && !cx.inert.is_inaccessible()
    }
}

/// A method orders only the rules for equalities. Class constraints are solved after those, as
/// always, and the equalities that their instances ask for go back to the method.
pub(crate) fn answer(
    cx: &mut Context<'_>,
    scope: ScopeId,
    wanteds: Vec<Wanted>,
    method: Method,
) -> Answer {
    let (mut equalities, mut dictionaries): (Vec<_>, Vec<_>) =
        wanteds.into_iter().partition(|it| matches!(it.predicate, Predicate::Equal(..)));
    let mut search = Dictionaries::default();
    loop {
        let mut answer = solve_equalities(cx, scope, &equalities, method);
        if answer.outcome == Outcome::Inaccessible {
            return answer;
        }
        let mut asked = Vec::new();
        if !dictionaries.is_empty() && matches!(answer.outcome, Outcome::Proved | Outcome::Stuck) {
            asked = apply_instances(cx, scope, &mut dictionaries, &mut search);
        }
        if asked.is_empty() || cx.is_cut_short() {
            answer.residual.extend(dictionaries.iter().chain(&asked).map(|it| it.predicate));
            if !answer.residual.is_empty()
                && matches!(answer.outcome, Outcome::Proved | Outcome::Stuck)
            {
                answer.outcome = if cx.is_cut_short() { Outcome::Limit } else { Outcome::Stuck };
            }
            return answer;
        }
        resolve_all(cx.store, &mut dictionaries);
        equalities.retain(|_| answer.outcome == Outcome::Stuck);
        equalities.extend(asked);
        resolve_all(cx.store, &mut equalities);
    }
}

/// Simplifies `dictionaries`, and returns the equalities that they ask for, untouched.
fn apply_instances(
    cx: &mut Context<'_>,
    scope: ScopeId,
    dictionaries: &mut Vec<Wanted>,
    search: &mut Dictionaries,
) -> Vec<Wanted> {
    cx.observer.announce(cx.store, dictionaries);
    solve::enter(cx, scope);
    let (mut pending, mut equalities) = (std::mem::take(dictionaries), Vec::new());
    search.begin_round();
    pending.reverse();
    while let Some(wanted) = pending.pop() {
        match wanted.predicate {
            Predicate::Equal(..) => equalities.push(wanted),
            Predicate::Holds(it) => dictionaries.extend(search.step(cx, wanted, it, &mut pending)),
        }
    }
    solve::leave(cx);
    equalities
}

fn solve_equalities(
    cx: &mut Context<'_>,
    scope: ScopeId,
    wanteds: &[Wanted],
    method: Method,
) -> Answer {
    cx.observer.announce(cx.store, wanteds);
    let mut all = given_equalities(cx, scope);
    all.extend(wanteds.iter().filter_map(Equality::from_wanted));
    for equality in &mut all {
        [equality.lhs, equality.rhs] =
            [equality.lhs, equality.rhs].map(|ty| cx.store.canonical(ty));
    }
    let list = match method {
        Method::Notes => notes::entail(cx, all),
        Method::Order(order) => orders::entail(cx, all, order),
    };
    let answer = conclude(cx, list, wanteds);
    solve::leave(cx);
    answer
}

/// Opens `scope`, and returns the equalities among its givens and their superclasses.
fn given_equalities(cx: &mut Context<'_>, scope: ScopeId) -> Vec<Equality> {
    let (mut pending, mut equalities) = (VecDeque::from(solve::open(cx, scope)), Vec::new());
    while let Some(given) = pending.pop_front() {
        match given {
            Constraint::Equality(equality) => equalities.push(equality),
            Constraint::Dictionary(given) => {
                let given = Dictionary { constraint: cx.store.resolve(given.constraint), ..given };
                pending.extend(superclasses_of_given(
                    cx,
                    given,
                    Some(Constraint::Dictionary(given)),
                ));
            }
        }
    }
    equalities
}

/// The residual is what is left in the finalised `list` if that can be read, and else what was `asked`.
fn conclude(cx: &mut Context<'_>, list: List, asked: &[Wanted]) -> Answer {
    if cx.inert.is_inaccessible() {
        return Answer::inaccessible(cx.inert.contradiction());
    }
    let left = list.equalities.iter().chain(&list.failed);
    let residual: Vec<_> = left.map(|it| it.predicate().map(|ty| cx.store.resolve(ty))).collect();
    let outcome =
        list.verdict.unwrap_or(if residual.is_empty() { Outcome::Proved } else { Outcome::Stuck });
    let is_flattened =
        residual.iter().flat_map(|it| it.types()).any(|ty| has_flattening(cx.store, ty));
    if is_flattened || outcome == Outcome::Limit {
        return Answer::new(outcome, asked.iter().map(|wanted| wanted.predicate).collect());
    }
    Answer::new(outcome, residual)
}
