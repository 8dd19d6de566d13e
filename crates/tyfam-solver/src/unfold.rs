//! Loopy equalities.
//!
//! With `F [x] = [F x]`, the given `[F v] ~ v` unfolds for ever: Top turns `F [α] ~ α` into
//! `α ~ [β], F [β] ~ β`. So Top fires freely only once along any line of descent. An equality that
//! came out of an unfolding and could unfold again is *suspended*: it stays inert, and SubstFam can
//! use it. It is *resumed*, one Top at a time, only while wanteds remain, and only as often as an
//! allowance that grows with their size.

use rustc_hash::FxHashSet;
use tyfam_types::{Flags, Status, Type, Wanted};

use crate::evidence::{Equality, Flavour};
use crate::inert::EntryId;
use crate::simple::Thoroughness;
use crate::solve::Work;
use crate::{Rule, Solver};

/// How many more suspended equalities may be resumed.
struct Allowance {
    spent: usize,
    total: usize,
    /// The size of the suspended applications: roughly, the resumptions that one more level takes.
    breadth: usize,
}

/// Lets a small wanted look a few levels deep, since equations can spell out depth too.
const BASE_DEPTH: usize = 8;

impl Allowance {
    fn is_spent(&self) -> bool {
        self.spent >= self.total
    }

    /// How many equalities to resume in a round beyond those that the wanteds point to. It is at
    /// least one, so that none waits for ever, and it grows, so that hopeless rounds are few.
    fn extra(&self) -> usize {
        1 + self.breadth.min(self.spent / 16)
    }
}

impl Solver<'_> {
    /// Unfolds suspended givens for as long as that may help `residual`, and returns what is left.
    pub(crate) fn retry_by_unfolding(&mut self, mut residual: Vec<Wanted>) -> Vec<Wanted> {
        if !has_open(&residual) || self.session.starved || self.suspended(Flavour::Given).is_empty()
        {
            return residual;
        }
        let mut allowance = self.allowance(&types_of(&residual), Flavour::Given);
        let mut deeper = residual.clone();
        let fuel = self.session.fuel;
        while has_open(&deeper) && !self.session.starved {
            if !self.resume_round(
                &types_of(&deeper),
                Flavour::Given,
                &mut allowance,
                &mut Vec::new(),
            ) {
                break;
            }
            // The allowance bounds this loop, so fuel need only bound each round.
            self.session.fuel = fuel;
            deeper = self.saturate(deeper, Thoroughness::ToInstantiate);
        }
        let has_settled = !has_open(&deeper) || self.suspended(Flavour::Given).is_empty();
        if has_settled && !self.session.starved {
            return deeper;
        }
        // Giving up. What has unfolded this far is unreadable, so the wanteds go back as they were.
        (self.session.fuel, self.session.starved) = (fuel, false);
        self.session.cache.invalidate();
        self.spent_allowance_on =
            self.suspended(Flavour::Given).first().and_then(|(_, it)| it.lineage.given);
        self.resolve_all(&mut residual);
        self.unobserved(|solver| residual.retain_mut(|wanted| solver.remains(wanted)));
        self.session.starved = false;
        self.show_wanteds(Rule::GiveUp, &residual);
        residual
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
        if !self.suspended(Flavour::Wanted).is_empty() {
            let sides: Vec<Type> =
                self.inert.own_equalities().iter().flat_map(|it| [it.lhs, it.rhs]).collect();
            let mut allowance = self.allowance(&sides, Flavour::Wanted);
            while failed.is_empty()
                && self.resume_round(&[], Flavour::Wanted, &mut allowance, &mut failed)
            {
            }
        }
        failed
    }

    /// Whether the givens in force contradict one another, within the depth that they spell out.
    pub fn is_inaccessible(&mut self) -> bool {
        if self.inert.frames().last().is_some_and(|frame| frame.is_inaccessible) {
            return true;
        }
        if self.suspended(Flavour::Given).is_empty() {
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
            && self.resume_round(&[], Flavour::Given, &mut allowance, &mut Vec::new())
        {}
        self.inert.frame().is_inaccessible
    }

    fn suspended(&self, flavour: Flavour) -> Vec<(EntryId, Equality)> {
        self.inert.suspended().filter(|(_, equality)| equality.flavour() == flavour).collect()
    }

    fn allowance(&self, goals: &[Type], flavour: Flavour) -> Allowance {
        let applications: Vec<Type> =
            self.suspended(flavour).iter().map(|(_, it)| it.lhs).collect();
        let breadth = self.store.graph_size(&applications);
        Allowance {
            spent: 0,
            total: (BASE_DEPTH + self.store.graph_size(goals)) * breadth,
            breadth,
        }
    }

    /// Resumes the equalities that would define a variable of `goals`, and a few of the oldest.
    /// Following the goals keeps branching givens, like `v ~ (F v, G v)`, from wasting the allowance.
    fn resume_round(
        &mut self,
        goals: &[Type],
        flavour: Flavour,
        allowance: &mut Allowance,
        failed: &mut Vec<Equality>,
    ) -> bool {
        let mut needed = FxHashSet::default();
        for &goal in goals {
            self.store.for_each(goal, Flags::VARIABLE, |part| {
                needed.insert(part);
            });
        }
        let (spent, mut extra) = (allowance.spent, allowance.extra());
        let (mut chosen, others): (Vec<_>, Vec<_>) =
            self.suspended(flavour).into_iter().partition(|(_, equality)| {
                let rhs = self.unobserved(|solver| solver.rewrite(equality.rhs).ty);
                self.store
                    .find(rhs, Flags::VARIABLE, |part| {
                        self.store.is_variable(part) && needed.contains(&part)
                    })
                    .is_some()
            });
        chosen.extend(others.iter().take(extra));
        extra = extra.saturating_sub(others.len());
        for (id, _) in chosen {
            self.resume(id, allowance, failed);
        }
        // Early rounds stop there, so that an easy proof has a short trace.
        for _ in 1..extra {
            let Some(&(id, _)) = self.suspended(flavour).first() else { break };
            self.resume(id, allowance, failed);
        }
        allowance.spent > spent
    }

    fn resume(&mut self, id: EntryId, allowance: &mut Allowance, failed: &mut Vec<Equality>) {
        // An earlier resumption may have kicked it out, and then it waits under a new id.
        let Some(equality) = self.inert.equality(id).filter(|_| !allowance.is_spent()) else {
            return;
        };
        allowance.spent += 1;
        self.inert.remove(self.store, id);
        self.session.cache.invalidate();
        self.report(Rule::Resume, &equality, &[equality]);
        let reduced = self.top(equality).unwrap_or(equality);
        self.work.push_back(Work::Equality(reduced));
        failed.extend(self.run());
    }
}

fn has_open(wanteds: &[Wanted]) -> bool {
    wanteds.iter().any(|wanted| wanted.status == Status::Open)
}

fn types_of(wanteds: &[Wanted]) -> Vec<Type> {
    wanteds.iter().flat_map(|wanted| wanted.predicate.types()).collect()
}
