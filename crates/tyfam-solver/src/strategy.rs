//! Other orders for the same rules, kept so that a class can watch them succeed or fail.
//!
//! The default solver is an indexed work list that suspends loopy unfoldings. These strategies keep
//! all equalities in one list instead, apply the first rule of a fixed order that fits, and suspend
//! nothing.

use std::collections::VecDeque;

use tyfam_types::{Flags, Predicate, ScopeId, Wanted};

use crate::class::Dictionary;
use crate::evidence::{Coercion, Equality, Rewritten};
use crate::normalise::Flattening;
use crate::simple::as_equality;
use crate::solve::Work;
use crate::top::Reduction;
use crate::{Outcome, Rule, Solver};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    #[default]
    Default,
    NewSingle,
    FlexibleLocals,
    LazyLocal,
}

#[derive(Clone, Copy)]
pub(crate) struct Policy {
    flattening: Flattening,
    order: &'static [Tactic],
}

/// A rule, applied wherever it fits.
#[derive(Clone, Copy)]
enum Tactic {
    /// Unify, without waiting for finalisation.
    Unify,
    /// SubstVar with any variable equality.
    Local,
    /// SubstVar with an equality on a rigid variable.
    RigidLocal,
    Top,
    /// SubstFam.
    IdenticalFamily,
    /// SubstVar, but only into a left side that is the variable itself.
    IdenticalVariable,
}

impl Strategy {
    pub(crate) fn policy(self) -> Option<Policy> {
        use Tactic::*;
        let (flattening, order): (_, &[Tactic]) = match self {
            Strategy::Default => return None,
            Strategy::NewSingle => (Flattening::Skolems, &[Unify, Local, Top, IdenticalFamily]),
            Strategy::FlexibleLocals => {
                (Flattening::Flexibles, &[Unify, RigidLocal, Top, IdenticalFamily])
            }
            Strategy::LazyLocal => {
                (Flattening::Skolems, &[IdenticalVariable, IdenticalFamily, Unify, Top, Local])
            }
        };
        Some(Policy { flattening, order })
    }
}

/// A strategy that is still going after this many steps, and a few for each part of the query, is
/// taken to diverge.
const PATIENCE: u64 = 200;

/// Normal equalities, givens first.
#[derive(Default)]
struct Soup {
    equalities: Vec<Equality>,
    /// Wanteds that no rule can take further.
    failed: Vec<Equality>,
    verdict: Option<Outcome>,
}

impl Soup {
    fn wanteds(&self) -> impl Iterator<Item = Equality> {
        self.equalities.iter().filter(|equality| !equality.is_given()).copied()
    }
}

impl Solver<'_> {
    /// A policy orders only the rules for equalities. Class constraints are solved after those, as
    /// always, and the equalities that their instances ask for go back to the policy.
    pub(crate) fn entail_by_policy(
        &mut self,
        scope: ScopeId,
        wanteds: Vec<Wanted>,
        policy: Policy,
    ) -> (Outcome, Vec<Predicate>) {
        let (mut equalities, mut dictionaries): (Vec<_>, Vec<_>) =
            wanteds.into_iter().partition(|it| matches!(it.predicate, Predicate::Equal(..)));
        loop {
            let (outcome, mut residual) = self.solve_by_policy(scope, &equalities, policy);
            if dictionaries.is_empty() || !matches!(outcome, Outcome::Proved | Outcome::Stuck) {
                residual.extend(
                    dictionaries
                        .iter()
                        .filter(|_| outcome != Outcome::Inaccessible)
                        .map(|it| it.predicate),
                );
                return (outcome, residual);
            }
            self.leave();
            self.flattening = Flattening::Skolems;
            self.announce(&dictionaries);
            self.enter(scope);
            let asked = self.apply_instances(&mut dictionaries);
            if asked.is_empty() || self.session.starved {
                residual.extend(dictionaries.iter().chain(&asked).map(|it| it.predicate));
                return match residual.is_empty() {
                    true => (Outcome::Proved, residual),
                    false if self.session.starved => (Outcome::Limit, residual),
                    false => (Outcome::Stuck, residual),
                };
            }
            self.resolve_all(&mut dictionaries);
            self.leave();
            equalities.retain(|_| outcome == Outcome::Stuck);
            equalities.extend(asked);
            self.resolve_all(&mut equalities);
        }
    }

    /// Simplifies `dictionaries`, and returns the equalities that they ask for, untouched.
    fn apply_instances(&mut self, dictionaries: &mut Vec<Wanted>) -> Vec<Wanted> {
        let (mut pending, mut equalities) = (std::mem::take(dictionaries), Vec::new());
        let mut solved = Default::default();
        pending.reverse();
        while let Some(wanted) = pending.pop() {
            match wanted.predicate {
                Predicate::Equal(..) => equalities.push(wanted),
                Predicate::Holds(constraint) => dictionaries.extend(self.simplify_dictionary(
                    wanted,
                    constraint,
                    &mut solved,
                    &mut pending,
                )),
            }
        }
        equalities
    }

    /// The equalities among `givens` and their superclasses.
    fn given_equalities(&mut self, givens: Vec<Work>) -> Vec<Equality> {
        let (mut pending, mut equalities) = (VecDeque::from(givens), Vec::new());
        while let Some(given) = pending.pop_front() {
            match given {
                Work::Equality(equality) => equalities.push(equality),
                Work::Dictionary(given) => {
                    let constraint = self.store.resolve(given.constraint);
                    let given = Dictionary { constraint, ..given };
                    pending
                        .extend(self.superclasses_of_given(given, Some(Work::Dictionary(given))));
                }
            }
        }
        equalities
    }

    /// Enters `scope`, and solves the equalities `wanteds` there.
    fn solve_by_policy(
        &mut self,
        scope: ScopeId,
        wanteds: &[Wanted],
        policy: Policy,
    ) -> (Outcome, Vec<Predicate>) {
        self.flattening = policy.flattening;
        self.announce(wanteds);
        let givens = self.open(scope);
        let mut all = self.given_equalities(givens);
        all.extend(wanteds.iter().filter_map(as_equality));
        let sides: Vec<_> = all.iter().flat_map(|it| [it.lhs, it.rhs]).collect();
        let deadline = self.session.steps + PATIENCE + 4 * self.store.graph_size(&sides) as u64;

        let mut soup = Soup::default();
        self.renormalise(&mut soup, all);
        while soup.verdict.is_none() && soup.wanteds().next().is_some() {
            if !policy.order.iter().any(|&tactic| self.try_tactic(tactic, &mut soup)) {
                break;
            }
            if self.session.steps > deadline {
                soup.verdict = soup.verdict.or(Some(Outcome::Limit));
            }
        }
        self.conclude(soup, wanteds)
    }

    fn conclude(&mut self, mut soup: Soup, asked: &[Wanted]) -> (Outcome, Vec<Predicate>) {
        for (var, application) in std::mem::take(&mut self.flexible_definitions) {
            // It cannot fail: the variable is younger than everything in its definition.
            let _ = self
                .store
                .as_flex(var)
                .map(|var| self.store.abbreviate(var, application, self.level));
        }
        let mut leftovers = match soup.verdict {
            Some(Outcome::Inaccessible) => return (Outcome::Inaccessible, Vec::new()),
            Some(Outcome::Limit) => soup.wanteds().collect(),
            _ => self.finalise(soup.wanteds().collect(), self.store.next_type()).leftovers,
        };
        leftovers.append(&mut soup.failed);
        let outcome = soup.verdict.unwrap_or(if leftovers.is_empty() {
            Outcome::Proved
        } else {
            Outcome::Stuck
        });
        let residual: Vec<_> =
            leftovers.iter().map(|it| it.predicate().map(|ty| self.store.resolve(ty))).collect();
        let is_readable =
            !residual.iter().flat_map(|it| it.types()).any(|ty| self.has_flatten_variable(ty));
        if is_readable && outcome != Outcome::Limit {
            return (outcome, residual);
        }
        (outcome, asked.iter().map(|wanted| wanted.predicate).collect())
    }

    /// Replaces the contents of `soup` by the normal forms of `equalities`.
    fn renormalise(&mut self, soup: &mut Soup, equalities: Vec<Equality>) {
        soup.equalities.clear();
        let mut pending = equalities;
        pending.reverse();
        while let Some(equality) = pending.pop() {
            let (lhs, rhs) =
                (self.store.canonical(equality.lhs), self.store.canonical(equality.rhs));
            let pieces = self.decompose(Equality { lhs, rhs, ..equality });
            if !pieces.refuted.is_empty() && equality.is_given() {
                self.inert.frame().contradiction = equality.lineage.given;
                soup.verdict = Some(Outcome::Inaccessible);
            } else if !pieces.refuted.is_empty() {
                soup.verdict = soup.verdict.or(Some(Outcome::Refuted));
            }
            soup.failed.extend(pieces.refuted.into_iter().chain(pieces.circular));
            for piece in pieces.oriented {
                if self.is_flat(&piece) {
                    soup.equalities.push(piece);
                } else {
                    pending.extend(self.flatten(piece).into_iter().rev());
                }
            }
        }
    }

    fn try_tactic(&mut self, tactic: Tactic, soup: &mut Soup) -> bool {
        let mut all = soup.equalities.clone();
        let applied = match tactic {
            Tactic::Unify => self.unify_at_once(&mut all),
            Tactic::Local => self.local(&mut all, Flags::VARIABLE),
            Tactic::RigidLocal => self.local(&mut all, Flags::RIGID),
            Tactic::Top => self.top_everywhere(&mut all),
            Tactic::IdenticalFamily => self.identical_left_sides(&mut all, Rule::SubstFam),
            Tactic::IdenticalVariable => self.identical_left_sides(&mut all, Rule::SubstVar),
        };
        if applied {
            self.renormalise(soup, all);
        }
        applied
    }

    fn unify_at_once(&mut self, all: &mut Vec<Equality>) -> bool {
        let solved = all.iter().position(|&it| {
            !it.is_given() && self.is_safe(it) && self.instantiate(Rule::Unify, it, it.lhs, it.rhs)
        });
        solved.map(|at| all.remove(at)).is_some()
    }

    /// Whether `x ~ t` can be unified before the flattening is undone. A flexible flattening
    /// variable in `t` might never be eliminated, and a rigid one might stand for a type with `x`.
    fn is_safe(&mut self, equality: Equality) -> bool {
        let value = self.store.resolve(equality.rhs);
        self.is_flatten_variable(equality.lhs)
            || !(self.has_flatten_variable(value) || self.store.mentions(value, equality.lhs))
    }

    /// Substitutes the first variable equality that can rewrite another into all that it can.
    fn local(&mut self, all: &mut [Equality], sort: Flags) -> bool {
        for at in 0..all.len() {
            let rule = all[at];
            if !self.store.is_variable(rule.lhs) || !self.store.has(rule.lhs, sort) {
                continue;
            }
            let can_rewrite = |it: &Equality| {
                may_rewrite(&rule, it)
                    && [it.lhs, it.rhs].iter().any(|&side| self.store.mentions(side, rule.lhs))
            };
            let targets: Vec<usize> =
                (0..all.len()).filter(|&other| other != at && can_rewrite(&all[other])).collect();
            if targets.is_empty() {
                continue;
            }
            self.inert.push_frame(self.inert.scope());
            self.inert.insert(self.store, Work::Equality(rule));
            for target in targets {
                all[target] = self
                    .with_reduction(Reduction::Off, |solver| solver.rewrite_equality(all[target]));
            }
            self.pop_frame();
            return true;
        }
        false
    }

    fn top_everywhere(&mut self, all: &mut [Equality]) -> bool {
        let steps = self.session.steps;
        all.iter_mut().for_each(|equality| *equality = self.top(*equality).unwrap_or(*equality));
        self.session.steps > steps
    }

    /// From `l ~ s` and a later `l ~ t`, keeps the first and derives `s ~ t`.
    fn identical_left_sides(&mut self, all: &mut [Equality], rule: Rule) -> bool {
        let steps = self.session.steps;
        for at in 0..all.len() {
            let target = all[at];
            let first =
                all[..at].iter().find(|it| it.lhs == target.lhs && may_rewrite(it, &target));
            let is_right_sort = match rule {
                Rule::SubstFam => self.store.is_family(target.lhs),
                _ => self.store.is_variable(target.lhs),
            };
            if let Some(first) = first.filter(|_| is_right_sort) {
                let lhs = Rewritten { ty: first.rhs, coercion: Coercion(first.proof()) };
                all[at] = self.with_sides(target, lhs, Rewritten::unchanged(target.rhs));
                self.report(rule, &target, &[all[at]]);
            }
        }
        self.session.steps > steps
    }
}

/// Givens rewrite givens and wanteds. Wanteds rewrite only wanteds.
fn may_rewrite(rule: &Equality, target: &Equality) -> bool {
    rule.is_given() || !target.is_given()
}
