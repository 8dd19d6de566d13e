//! Loopy equalities.
//!
//! With `F [x] = [F x]`, the given `[F v] ~ v` unfolds for ever: Top turns `F [α] ~ α` into
//! `α ~ [β], F [β] ~ β`. So Top fires freely only once along any line of descent. An equality that
//! came out of an unfolding and could unfold again is *suspended*: it stays inert, and SubstFam can
//! use it. It is *resumed*, and rewritten in full once more, only while wanteds remain, and only as
//! often as an allowance that grows with their size.
//!
//! The allowance pays for all of this, so it runs on copies of the fuel and never causes `limit`.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::{Flags, Predicate, Status, Type, Wanted};

use crate::Rule;
use crate::context::Context;
use crate::entail::{Client, Residual, in_phases};
use crate::evidence::{Constraint, Equality, Flavour, resolve_all};
use crate::inert::EntryId;
use crate::normalise::normalise_one;
use crate::rewrite::Rewriter;
use crate::solve::{Failures, WorkList};

/// Solves `wanteds` under suspended givens, and unfolds those for as long as that may help.
pub(crate) fn under_loopy_givens(
    cx: &mut Context<'_>,
    wanteds: Vec<Wanted>,
    client: Client,
) -> Residual {
    // What is left of a true wanted is often loopy itself, so the givens unfold first.
    let first = in_phases(cx, wanteds, client, 0);
    if !has_open(&first.wanteds) || cx.is_cut_short() {
        return first;
    }
    let mut allowance = Allowance::new(cx, Flavour::Given, &types_of(&first.wanteds), usize::MAX);
    let (mut deeper, mut is_refuted) = (first.wanteds.clone(), first.is_refuted);
    let is_settled = loop {
        let is_last = !(has_open(&deeper) && allowance.resume_towards(cx, &deeper));
        let (fuel, most) = (&mut cx.fuel.clone(), if is_last { allowance.total } else { 0 });
        let round = in_phases(&mut Context { fuel, ..cx.reborrow() }, deeper, client, most);
        (deeper, is_refuted) = (round.wanteds, is_refuted || round.is_refuted);
        if is_last || fuel.is_starved() {
            break !(fuel.is_starved()
                || has_open(&deeper) && cx.inert.has_suspended(Flavour::Given));
        }
        merge_repeats(cx, &mut deeper);
    };
    if is_settled {
        return Residual { wanteds: deeper, is_refuted, loopy_given: None };
    }
    // GiveUp: what has unfolded this far is unreadable, so the wanteds go back as they were.
    let wanteds = unproved(cx, first.wanteds);
    cx.observer.wanteds(cx.store, Rule::GiveUp, &wanteds);
    Residual { wanteds, is_refuted, loopy_given: cx.inert.loopy_given() }
}

/// Unfolds the suspended wanteds that `work` has left, such as those of `?x ~ [F ?x]`, at most `most` times.
pub(crate) fn loopy_wanteds(cx: &mut Context<'_>, work: &mut WorkList, most: usize) {
    if cx.inert.has_suspended(Flavour::Wanted) {
        let sides: Vec<Type> =
            cx.inert.own_equalities().iter().flat_map(|it| [it.lhs, it.rhs]).collect();
        let mut allowance = Allowance::new(cx, Flavour::Wanted, &sides, most);
        while let Some(failures) = allowance.resume_next(cx) {
            work.failures.any |= failures.any;
            work.failures.is_refuted |= failures.is_refuted;
            if failures.any {
                break;
            }
        }
    }
}

/// Whether the givens in force contradict one another, within the depth that they spell out.
pub(crate) fn is_inaccessible(cx: &mut Context<'_>) -> bool {
    if cx.inert.is_inaccessible() || !cx.inert.has_suspended(Flavour::Given) {
        return cx.inert.is_inaccessible();
    }
    cx.inert.push_tentative_frame();
    cx.silently(to_contradiction);
    let is_inaccessible = cx.inert.is_inaccessible();
    cx.inert.pop_frame(cx.store);
    is_inaccessible
}

/// Unfolds the givens until they contradict one another, or their allowance is spent.
pub(crate) fn to_contradiction(cx: &mut Context<'_>) {
    let givens = &cx.store.scopes[cx.inert.scope()].givens;
    let givens: Vec<Type> = givens.iter().map(|&id| cx.store.givens[id].constraint).collect();
    let mut allowance = Allowance::new(cx, Flavour::Given, &givens, usize::MAX);
    while !cx.inert.is_inaccessible() && allowance.resume_next(cx).is_some() {}
}

/// Those of `wanteds` that the givens, as far as they are unfolded, do not prove. If one is
/// refuted, its status says so.
pub(crate) fn unproved(cx: &mut Context<'_>, mut wanteds: Vec<Wanted>) -> Vec<Wanted> {
    resolve_all(cx.store, &mut wanteds);
    let fuel = &mut cx.fuel.clone();
    Context { fuel, ..cx.reborrow() }.silently(|cx| {
        wanteds.retain_mut(|wanted| {
            let left = normalise_one(cx, *wanted).into_wanteds();
            if left.iter().any(|piece| piece.status == Status::Refuted) {
                wanted.status = Status::Refuted;
            }
            !left.is_empty()
        })
    });
    wanteds
}

/// With `F (S x) = (F x, F x)`, the copies of one wanted would double in every round.
fn merge_repeats(cx: &mut Context<'_>, wanteds: &mut Vec<Wanted>) {
    let mut holes = FxHashMap::default();
    wanteds.retain(|wanted| match holes.entry((wanted.predicate, wanted.origin)) {
        Entry::Occupied(first) => {
            cx.store.proofs.fill(wanted.hole, *first.get());
            cx.observer.replaced(cx.store, Rule::Repeat, wanted.hole, Vec::new);
            false
        }
        Entry::Vacant(entry) => {
            entry.insert(wanted.hole);
            true
        }
    });
}

/// How many Top steps the resumed equalities of one flavour may take. It is linear in the size of
/// the question.
struct Allowance {
    flavour: Flavour,
    spent: usize,
    total: usize,
    /// The steps allowed for each level of depth that the goals spell out.
    width: usize,
    /// Types can grow as they unfold, so it also ends when the steps of all rules reach this count.
    deadline: u64,
}

/// Lets a small wanted look a few levels deep, since equations can spell out depth too.
const BASE_DEPTH: usize = 8;
/// Keeps the allowance linear in the question, and not the product of its givens and its wanteds.
const MOST_WIDTH: usize = 16;
/// A few milliseconds, so that the deadline never cuts a small question short.
const BASE_STEPS: usize = 10_000;

impl Allowance {
    fn new(cx: &Context<'_>, flavour: Flavour, goals: &[Type], most: usize) -> Allowance {
        let applications: Vec<Type> = cx.inert.suspended(flavour).map(|(_, it)| it.lhs).collect();
        // Roughly the resumptions that one more level of every unfolding takes.
        let breadth = cx.store.graph_size(&applications);
        let width = breadth.min(MOST_WIDTH);
        let total = most.min(BASE_DEPTH * breadth + width * cx.store.graph_size(goals));
        // Wanteds that grow by a level a round take quadratic work. Only those that branch take more.
        let steps = total.saturating_mul(total / 4).saturating_add(BASE_STEPS);
        let deadline = cx.observer.steps().saturating_add(steps as u64);
        Allowance { flavour, spent: 0, total, width, deadline }
    }

    fn is_spent(&self) -> bool {
        self.spent >= self.total
    }

    fn is_half_spent(&self) -> bool {
        2 * self.spent >= self.total
    }

    /// How many equalities to resume in a round beyond those that the wanteds point to. It is at
    /// least one, so that none waits for ever, and it grows, so that hopeless rounds are few.
    fn extra(&self) -> usize {
        let most = if self.is_half_spent() { usize::MAX } else { self.width };
        1 + most.min(self.spent / MOST_WIDTH)
    }

    /// One round of resumptions. Tells whether there were any.
    ///
    /// Following the wanteds keeps branching givens, like `v ~ (F v, G v)`, from wasting the
    /// allowance. The plainest lead is a wanted `α ~ T ts`, which waits for a constructor from `α`.
    fn resume_towards(&mut self, cx: &mut Context<'_>, wanteds: &[Wanted]) -> bool {
        let spent = self.spent;
        let blocked = wanteds.iter().filter_map(|wanted| match wanted.predicate {
            Predicate::Equal(lhs, rhs) if !cx.store.is_variable(rhs) => Some(lhs),
            _ => None,
        });
        let blocked: Vec<Type> = blocked.filter(|&lhs| cx.store.is_variable(lhs)).collect();
        let (mut chosen, mut extra) = (defining(cx, &blocked), 0);
        if chosen.is_empty() || self.is_half_spent() {
            (chosen, extra) = (defining(cx, &types_of(wanteds)), self.extra());
        }
        // Early rounds go one level at a time, so that an easy proof has a short trace.
        let is_all = cx.inert.suspended(Flavour::Given).nth(chosen.len()).is_none();
        extra = extra.saturating_sub(usize::from(is_all));
        for id in chosen {
            // An earlier resumption may have kicked it out, and then it waits under a new id.
            if let Some(equality) = cx.inert.equality(id).filter(|_| !self.is_spent()) {
                self.resume(cx, id, equality);
            }
        }
        while extra > 0 && self.resume_next(cx).is_some() {
            extra -= 1;
        }
        self.spent > spent
    }

    /// Resumes the equality that has unfolded least, if there is one and the allowance lasts.
    fn resume_next(&mut self, cx: &mut Context<'_>) -> Option<Failures> {
        let (id, equality) =
            cx.inert.suspended(self.flavour).next().filter(|_| !self.is_spent())?;
        Some(self.resume(cx, id, equality))
    }

    /// Resume: rewrite a suspended equality in full, and put it back on a work list.
    fn resume(&mut self, cx: &mut Context<'_>, id: EntryId, equality: Equality) -> Failures {
        let fuel = &mut cx.fuel.clone();
        let cx = &mut Context { fuel, ..cx.reborrow() };
        cx.inert.remove(cx.store, id);
        cx.observer.rule(cx.store, Rule::Resume, &equality, &[equality]);
        // One Top would not do: `F [[α]]` could stay a step behind `α` for ever.
        let mut rewriter = Rewriter::within(cx, Some(self.total - self.spent));
        let mut reduced = rewriter.rewrite_equality(equality);
        reduced.lineage.generation += 1;
        let mut work = WorkList::within(rewriter.unfoldings);
        work.run(cx, [Constraint::Equality(reduced)]);

        let is_over = cx.is_cut_short() || cx.observer.steps() >= self.deadline;
        let left = work.unfoldings.filter(|_| !is_over).unwrap_or(0);
        self.spent = (self.total - left).max(self.spent + 1);
        work.failures
    }
}

/// The suspended givens that would say more about a variable of `goals`.
fn defining(cx: &mut Context<'_>, goals: &[Type]) -> Vec<EntryId> {
    let needed: FxHashSet<Type> = cx.store.free_variables(goals).into_iter().collect();
    let mut suspended: Vec<_> = cx.inert.suspended(Flavour::Given).collect();
    let mut rewriter = Rewriter::new(cx);
    suspended.retain(|(_, equality)| {
        let rhs = rewriter.rewrite_silently(equality.rhs);
        rewriter.store.find(rhs, Flags::VARIABLE, |part| needed.contains(&part)).is_some()
    });
    suspended.into_iter().map(|(id, _)| id).collect()
}

fn has_open(wanteds: &[Wanted]) -> bool {
    wanteds.iter().any(|wanted| wanted.status == Status::Open)
}

fn types_of(wanteds: &[Wanted]) -> Vec<Type> {
    wanteds.iter().flat_map(|wanted| wanted.predicate.types()).collect()
}
