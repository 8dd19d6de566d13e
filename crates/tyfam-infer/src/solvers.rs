//! Calling the solver, and the work that each declaration may take.
//!
//! A declaration has an allowance in proportion to its size, and may then borrow from a reserve that
//! the file shares. One that fails even so is charged only half, so that the others are still checked.
//! The total is thus at most the allowances and twice the reserve.

use tyfam_base::limits::{self, DEFAULT_FUEL};
use tyfam_solver::{Runaway, Session};
use tyfam_types::{Constraints, ScopeId, Store};

pub(crate) struct Solvers {
    /// It solves the program's wanteds, and records their proofs and trace if it is asked to.
    pub derivation: Session,
    /// It answers the questions that are no part of a derivation.
    aside: Session,
    /// Whether equalities are unified on the spot where they can be, and so never reach the solver.
    pub is_eager: bool,
    /// The reductions allowed for a declaration.
    fuel: u64,
    /// The steps left in the reserve, and those of the current declaration's own allowance.
    reserve: usize,
    allowance: usize,
    /// Whether the last declaration has borrowed from the reserve.
    has_borrowed: bool,
    /// The reductions whose results have been dropped since any were kept.
    forgotten: u64,
    /// The steps of all declarations so far.
    pub work: u64,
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

impl Solvers {
    pub fn new(fuel: u64, is_eager: bool) -> Solvers {
        let (derivation, aside) = (Session::new(), Session::new());
        Solvers {
            derivation,
            aside,
            is_eager,
            fuel,
            reserve: 0,
            allowance: 0,
            has_borrowed: false,
            forgotten: 0,
            work: 0,
        }
    }

    /// Starts a file of this many bytes.
    pub fn begin_file(&mut self, bytes: usize, fuel: u64) {
        (self.fuel, self.reserve) = (fuel, limits::reserve(bytes, fuel));
    }

    /// Starts a declaration of this many bytes. Returns the steps that it may take.
    pub fn begin(&mut self, store: &mut Store, bytes: usize) -> usize {
        self.refuel();
        self.allowance = limits::allowance(bytes);
        let steps = self.reserve.saturating_add(self.allowance);
        store.allow(steps);
        steps
    }

    pub fn refuel(&mut self) {
        self.derivation.refuel(self.fuel);
        self.aside.refuel(self.fuel);
    }

    /// Charges for the declaration that was begun last.
    pub fn end(&mut self, store: &mut Store) {
        let borrowed = store.spent().saturating_sub(self.allowance);
        self.reserve =
            self.reserve.saturating_sub(if store.is_exhausted() { borrowed / 2 } else { borrowed });
        self.has_borrowed = borrowed > 0 && !store.is_exhausted();
        self.work += store.spent() as u64;
        if let Some(Starvation::Fuel(_)) = self.starvation() {
            self.fuel = (self.fuel / 2).max(self.fuel.min(LEAST_FUEL));
        }
        store.allow(usize::MAX);
    }

    /// Whether the last declaration should keep its scratch types, so that later ones can recall its
    /// normal forms. Otherwise many uses of one large type would each pay for reducing it.
    pub fn is_worth_keeping(&mut self) -> bool {
        let reductions = if self.starvation().is_none() { self.derivation.reductions() } else { 0 };
        let most = if self.fuel == 0 { DEFAULT_FUEL } else { self.fuel.min(DEFAULT_FUEL) }
            / FORGOTTEN_SHARE;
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
        Some(session.runaway().cloned().map_or(Starvation::Fuel(self.fuel), Starvation::Runaway))
    }

    /// How many rules have been applied in all.
    pub fn steps(&self) -> u64 {
        self.derivation.steps() + self.aside.steps()
    }
}
