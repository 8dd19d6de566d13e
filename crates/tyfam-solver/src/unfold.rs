//! Loopy equalities.
//!
//! With `F [x] = [F x]`, the given `[F v] ~ v` unfolds for ever: Top turns `F [α] ~ α` into
//! `α ~ [β], F [β] ~ β`. So Top fires freely only once along any line of descent. An equality that
//! came out of an unfolding and could unfold again is *suspended*: it stays inert, and SubstFam can
//! use it. It is *resumed*, and rewritten in full once more, only while wanteds remain, and only as often as an
//! allowance that grows with their size.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::{Flags, Predicate, Status, Type, Wanted};

use crate::evidence::{Equality, Flavour};
use crate::inert::EntryId;
use crate::simple::Thoroughness;
use crate::solve::Work;
use crate::{Rule, Solver};

/// How many Top steps resumed equalities may take. It is linear in the size of the question.
struct Allowance {
    spent: usize,
    total: usize,
    /// The steps allowed for each level of depth that the goals spell out.
    width: usize,
    /// Types can grow as they unfold, so the allowance also ends when the effort reaches this.
    last_effort: usize,
}

/// Lets a small wanted look a few levels deep, since equations can spell out depth too.
const BASE_DEPTH: usize = 8;
const MOST_WIDTH: usize = 16;
const BASE_EFFORT: usize = 50_000;

impl Allowance {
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
        1 + most.min(self.spent / 16)
    }
}

impl Solver<'_> {
    /// Solves `wanteds` under suspended givens, and unfolds those for as long as that may help.
    pub(crate) fn solve_by_unfolding(
        &mut self,
        wanteds: Vec<Wanted>,
        thoroughness: Thoroughness,
    ) -> Vec<Wanted> {
        // What is left of a true wanted is often loopy itself, so the givens unfold first.
        let residual = self.saturate(wanteds, Thoroughness::WithoutUnfolding);
        if !has_open(&residual) || self.session.starved {
            return residual;
        }
        let fuel = self.session.fuel;
        let allowance = self.allowance(&types_of(&residual), Flavour::Given);
        self.most_allowance = allowance.total;
        let deeper = self.unfold_givens(residual.clone(), allowance);
        let deeper = self.saturate(deeper, thoroughness);
        self.most_allowance = usize::MAX;
        let has_settled = !has_open(&deeper) || !self.inert.has_suspended(Flavour::Given);
        if has_settled && !self.session.starved {
            return deeper;
        }
        self.give_up(residual, fuel)
    }

    fn unfold_givens(&mut self, mut wanteds: Vec<Wanted>, mut allowance: Allowance) -> Vec<Wanted> {
        let fuel = self.session.fuel;
        while has_open(&wanteds)
            && !self.session.starved
            && self.resume_towards(&wanteds, &mut allowance)
        {
            // The allowance bounds this loop, so fuel need only bound each round.
            self.session.fuel = fuel;
            wanteds = self.saturate(wanteds, Thoroughness::WithoutUnfolding);
            self.merge_repeats(&mut wanteds);
        }
        wanteds
    }

    /// With `F (S x) = (F x, F x)`, the copies of one wanted would double in every round.
    fn merge_repeats(&mut self, wanteds: &mut Vec<Wanted>) {
        let mut holes = FxHashMap::default();
        wanteds.retain(|wanted| match holes.entry((wanted.predicate, wanted.origin)) {
            Entry::Occupied(first) => {
                self.store.proofs.fill(wanted.hole, *first.get());
                self.report_entries(Rule::Repeat, wanted.hole, Vec::new);
                false
            }
            Entry::Vacant(entry) => {
                entry.insert(wanted.hole);
                true
            }
        });
    }

    /// What has unfolded this far is unreadable, so the wanteds and the fuel go back as they were.
    fn give_up(&mut self, mut residual: Vec<Wanted>, fuel: u64) -> Vec<Wanted> {
        (self.session.fuel, self.session.starved) = (fuel, false);
        self.spent_allowance_on = self.loopy_given();
        self.drop_proved(&mut residual);
        self.show_wanteds(Rule::GiveUp, &residual);
        residual
    }

    /// Keeps those of `wanteds` that the givens, as far as they are unfolded, do not prove.
    pub(crate) fn drop_proved(&mut self, wanteds: &mut Vec<Wanted>) {
        let fuel = (self.session.fuel, self.session.starved);
        self.session.cache.invalidate();
        self.resolve_all(wanteds);
        self.unobserved(|solver| wanteds.retain_mut(|wanted| solver.remains(wanted)));
        self.session.cache.invalidate();
        (self.session.fuel, self.session.starved) = fuel;
    }

    /// Whether `wanted` is still unproved. If it is refuted, its status says so.
    fn remains(&mut self, wanted: &mut Wanted) -> bool {
        let (equalities, dictionaries) = self.simplify(vec![*wanted]);
        if equalities.iter().any(|piece| piece.status == Status::Refuted) {
            wanted.status = Status::Refuted;
        }
        !equalities.is_empty() || !dictionaries.is_empty()
    }

    /// Gives suspended wanteds, such as those of `x ~ [F x]`, their allowance. Returns those that fail.
    pub(crate) fn unfold_wanteds(&mut self) -> Vec<Equality> {
        let mut failed = Vec::new();
        if self.inert.has_suspended(Flavour::Wanted) {
            let sides: Vec<Type> =
                self.inert.own_equalities().iter().flat_map(|it| [it.lhs, it.rhs]).collect();
            let mut allowance = self.allowance(&sides, Flavour::Wanted);
            while failed.is_empty()
                && self.resume_next(Flavour::Wanted, &mut allowance, &mut failed)
            {}
        }
        failed
    }

    /// Whether the givens in force contradict one another, within the depth that they spell out.
    pub fn is_inaccessible(&mut self) -> bool {
        if self.inert.frames().last().is_some_and(|frame| frame.is_inaccessible) {
            return true;
        }
        if !self.inert.has_suspended(Flavour::Given) {
            return false;
        }
        self.unobserved(|solver| {
            solver.inert.push_frame(solver.inert.scope());
            let is_inaccessible = solver.unfold_to_contradiction();
            solver.pop_frame();
            is_inaccessible
        })
    }

    pub(crate) fn unfold_to_contradiction(&mut self) -> bool {
        let givens = &self.store.scopes[self.inert.scope()].givens;
        let givens: Vec<Type> = givens.iter().map(|&id| self.store.givens[id].constraint).collect();
        let mut allowance = self.allowance(&givens, Flavour::Given);
        while !self.inert.frame().is_inaccessible
            && self.resume_next(Flavour::Given, &mut allowance, &mut Vec::new())
        {}
        self.inert.frame().is_inaccessible
    }

    fn allowance(&self, goals: &[Type], flavour: Flavour) -> Allowance {
        let applications: Vec<Type> = self.inert.suspended(flavour).map(|(_, it)| it.lhs).collect();
        // Roughly the resumptions that one more level of every unfolding takes.
        let breadth = self.store.graph_size(&applications);
        let width = breadth.min(MOST_WIDTH);
        let total = BASE_DEPTH * breadth + width * self.store.graph_size(goals);
        let total = total.min(self.most_allowance);
        let last_effort = (self.effort + BASE_EFFORT).saturating_add(total.saturating_mul(total));
        Allowance { spent: 0, total, width, last_effort }
    }

    /// One round of resumptions. Tells whether there were any.
    ///
    /// Following the wanteds keeps branching givens, like `v ~ (F v, G v)`, from wasting the
    /// allowance. The plainest lead is a wanted `α ~ T ts`, which waits for a constructor from `α`.
    fn resume_towards(&mut self, wanteds: &[Wanted], allowance: &mut Allowance) -> bool {
        let spent = allowance.spent;
        let blocked: Vec<Type> =
            wanteds.iter().filter_map(|it| self.blocked_variable(it)).collect();
        let (mut chosen, mut extra) = (self.defining(&blocked), 0);
        if chosen.is_empty() || allowance.is_half_spent() {
            (chosen, extra) = (self.defining(&types_of(wanteds)), allowance.extra());
        }
        // Early rounds go one level at a time, so that an easy proof has a short trace.
        let is_all = self.inert.suspended(Flavour::Given).nth(chosen.len()).is_none();
        extra = extra.saturating_sub(usize::from(is_all));
        for id in chosen {
            self.resume(id, allowance, &mut Vec::new());
        }
        while extra > 0 && self.resume_next(Flavour::Given, allowance, &mut Vec::new()) {
            extra -= 1;
        }
        allowance.spent > spent
    }

    fn blocked_variable(&self, wanted: &Wanted) -> Option<Type> {
        let Predicate::Equal(lhs, rhs) = wanted.predicate else { return None };
        (self.store.is_variable(lhs) && !self.store.is_variable(rhs)).then_some(lhs)
    }

    /// The suspended givens that would say more about a variable of `goals`.
    fn defining(&mut self, goals: &[Type]) -> Vec<EntryId> {
        let needed: FxHashSet<Type> = self.store.free_variables(goals).into_iter().collect();
        let mut suspended: Vec<_> = self.inert.suspended(Flavour::Given).collect();
        suspended.retain(|(_, equality)| {
            let rhs = self.unobserved(|solver| solver.rewrite(equality.rhs).ty);
            self.store.find(rhs, Flags::VARIABLE, |part| needed.contains(&part)).is_some()
        });
        suspended.into_iter().map(|(id, _)| id).collect()
    }

    /// Resumes the equality that has unfolded least, if there is one and the allowance lasts.
    fn resume_next(
        &mut self,
        flavour: Flavour,
        allowance: &mut Allowance,
        failed: &mut Vec<Equality>,
    ) -> bool {
        let next = self.inert.suspended(flavour).next().filter(|_| !allowance.is_spent());
        next.map(|(id, _)| self.resume(id, allowance, failed)).is_some()
    }

    fn resume(&mut self, id: EntryId, allowance: &mut Allowance, failed: &mut Vec<Equality>) {
        // An earlier resumption may have kicked it out, and then it waits under a new id.
        let Some(equality) = self.inert.equality(id).filter(|_| !allowance.is_spent()) else {
            return;
        };
        let fuel = (self.session.fuel, self.session.starved);
        self.inert.remove(self.store, id);
        self.session.cache.invalidate();
        self.report(Rule::Resume, &equality, &[equality]);
        self.ration = Some(allowance.total - allowance.spent);
        // One Top would not do: `F [[α]]` could stay a step behind `α` for ever.
        let mut reduced = self.rewrite_equality(equality);
        reduced.lineage.generation += 1;
        self.work.push_back(Work::Equality(reduced));
        failed.extend(self.run());
        let left = self.ration.take().unwrap_or(0);
        allowance.spent = (allowance.total - left).max(allowance.spent + 1);
        if self.session.starved || self.effort >= allowance.last_effort {
            allowance.spent = allowance.total;
        }
        self.session.cache.invalidate();
        // The allowance pays for unfolding, so that it is never the cause of `limit`.
        (self.session.fuel, self.session.starved) = fuel;
    }
}

fn has_open(wanteds: &[Wanted]) -> bool {
    wanteds.iter().any(|wanted| wanted.status == Status::Open)
}

fn types_of(wanteds: &[Wanted]) -> Vec<Type> {
    wanteds.iter().flat_map(|wanted| wanted.predicate.types()).collect()
}
