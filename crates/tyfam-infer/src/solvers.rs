//! Calling the solver, and the work that each declaration may take.
//!
//! A declaration has an allowance in proportion to its size, and may then borrow from a reserve that
//! the file shares. One that fails even so is charged only half, so that the others are still checked.
//! The total is thus at most the allowances and twice the reserve.

use tyfam_base::limits::{self, DEFAULT_FUEL};
use tyfam_solver::{Runaway, Session};
use tyfam_types::{Constraints, ScopeId, Store};

use crate::Effort;

pub(crate) struct Solvers {
    /// It solves the program's wanteds, and records their proofs and trace if it is asked to.
    pub derivation: Session,
    /// It answers the questions that are no part of a derivation.
    aside: Session,
    /// Whether equalities are unified on the spot where they can be, and so never reach the solver.
    pub is_eager: bool,
    pub means: Means,
    /// Whether it is for a scout, which gives up where the order of declarations might matter.
    is_frugal: bool,
    /// The steps of the current declaration's own allowance.
    allowance: usize,
    /// Whether the last declaration has borrowed from the reserve.
    has_borrowed: bool,
    /// Whether it has run out of fuel or of steps.
    pub was_cut_short: bool,
    /// The reductions whose results have been dropped since any were kept.
    forgotten: u64,
    /// Of all declarations so far, but for the rules that its own sessions have applied.
    effort: Effort,
}

/// What a file's next declaration may use.
#[derive(Clone, Copy)]
pub(crate) struct Means {
    /// The reductions allowed.
    fuel: u64,
    /// The steps left in the reserve.
    reserve: usize,
}

/// Why the solver was stopped.
#[derive(Clone)]
pub enum Starvation {
    Runaway(Runaway),
    /// This many reductions were not enough.
    Fuel(u64),
}

/// Each declaration that runs out of fuel halves that of the next, down to this. So the uses of a
/// loop that nothing has detected are cheap, and a long reduction after them still ends.
const LEAST_FUEL: u64 = DEFAULT_FUEL / 16;

/// Up to this share of the fuel, reducing again costs less than the memory to remember would.
const FORGOTTEN_SHARE: u64 = 100;

/// So few reductions are not even worth counting towards that.
const FEW_REDUCTIONS: u64 = 200;

impl Solvers {
    pub fn new(fuel: u64, is_eager: bool) -> Solvers {
        let (derivation, aside, allowance, has_borrowed, forgotten, effort) = Default::default();
        let means = Means { fuel, reserve: 0 };
        Solvers {
            derivation,
            aside,
            is_eager,
            means,
            is_frugal: false,
            allowance,
            has_borrowed,
            was_cut_short: false,
            forgotten,
            effort,
        }
    }

    /// A declaration that these can check would have cost any others nothing that is shared.
    pub fn frugal(is_eager: bool) -> Solvers {
        Solvers { is_frugal: true, ..Solvers::new(0, is_eager) }
    }

    /// Starts a file of this many bytes.
    pub fn begin_file(&mut self, bytes: usize, fuel: u64) {
        self.means = Means { fuel, reserve: limits::reserve(bytes, fuel) };
    }

    /// Starts a declaration of this many bytes.
    pub fn begin(&mut self, store: &mut Store, bytes: usize) {
        self.refuel();
        self.allowance = limits::allowance(bytes);
        // The count varies a little with the types that a store has already.
        let steps = if self.is_frugal {
            self.allowance / 2
        } else {
            self.means.reserve.saturating_add(self.allowance)
        };
        store.allow(steps);
    }

    pub fn refuel(&mut self) {
        let fuel = match self.means.fuel {
            fuel if self.is_frugal && !(1..FEW_REDUCTIONS).contains(&fuel) => FEW_REDUCTIONS,
            fuel => fuel,
        };
        self.derivation.refuel(fuel);
        self.aside.refuel(fuel);
    }

    /// Charges for the declaration that was begun last.
    pub fn end(&mut self, store: &mut Store) {
        let borrowed = store.spent().saturating_sub(self.allowance);
        self.means.reserve = self.means.reserve.saturating_sub(if store.is_exhausted() {
            borrowed / 2
        } else {
            borrowed
        });
        self.was_cut_short = store.is_exhausted() || self.starvation().is_some();
        self.has_borrowed = borrowed > 0 && !store.is_exhausted();
        self.effort.work += store.spent() as u64;
        if let Some(Starvation::Fuel(_)) = self.starvation() {
            self.means.fuel = (self.means.fuel / 2).max(self.means.fuel.min(LEAST_FUEL));
        }
        store.allow(usize::MAX);
    }

    /// Whether the last declaration should keep its scratch types, so that later ones can recall its
    /// normal forms. Otherwise many uses of one large type would each pay for reducing it.
    pub fn is_worth_keeping(&mut self) -> bool {
        let reductions = if self.starvation().is_none() { self.derivation.reductions() } else { 0 };
        let most =
            if self.means.fuel == 0 { DEFAULT_FUEL } else { self.means.fuel.min(DEFAULT_FUEL) }
                / FORGOTTEN_SHARE;
        if reductions <= FEW_REDUCTIONS && !self.has_borrowed {
            return false;
        }
        let is_worth = reductions > 0 && (self.has_borrowed || self.forgotten + reductions > most);
        self.forgotten = if is_worth { 0 } else { self.forgotten + reductions };
        is_worth
    }

    pub fn solve(
        &mut self,
        store: &mut Store,
        scope: ScopeId,
        wanteds: Constraints,
    ) -> Constraints {
        if wanteds.is_empty() {
            wanteds
        } else {
            self.derivation.solver(store).solve(scope, wanteds)
        }
    }

    /// Runs `question` with no trace and no proofs.
    pub fn aside<R>(
        &mut self,
        store: &mut Store,
        question: impl FnOnce(&mut Store, &mut Session) -> R,
    ) -> R {
        let was_recording = store.proofs.set_recording(false);
        let answer = question(store, &mut self.aside);
        store.proofs.set_recording(was_recording);
        answer
    }

    /// Why the solver has been stopped in this declaration, if it has.
    pub fn starvation(&self) -> Option<Starvation> {
        let session = [&self.derivation, &self.aside].into_iter().find(|it| it.is_starved())?;
        Some(
            session
                .runaway()
                .cloned()
                .map_or(Starvation::Fuel(self.means.fuel), Starvation::Runaway),
        )
    }

    pub fn effort(&self) -> Effort {
        Effort {
            steps: self.effort.steps + self.derivation.steps() + self.aside.steps(),
            ..self.effort
        }
    }

    /// Counts what has been done on another thread.
    pub fn credit(&mut self, Effort { steps, work }: Effort) {
        self.effort = Effort { steps: self.effort.steps + steps, work: self.effort.work + work };
    }
}
