//! The solver's state: what lasts for a whole program, and what lasts for one call.

use std::collections::VecDeque;

use tyfam_types::{GivenId, Level, Store, Type};

use crate::inert::Inert;
use crate::loops::{Cycle, Lookout};
use crate::normalise::Flattening;
use crate::rewrite::Cache;
use crate::solve::Work;
use crate::top::Reduction;
use crate::trace::Trace;

/// What the solver keeps between calls.
pub struct Session {
    pub(crate) cache: Cache,
    /// A cache is as long as the store, so a new one for each question would be quadratic.
    spare_caches: Vec<Cache>,
    pub(crate) trace: Option<Trace>,
    /// The reductions that [`Session::refuel`] allowed.
    allowed: u64,
    pub(crate) fuel: u64,
    pub(crate) starved: bool,
    /// Why it is starved, if not for lack of fuel.
    pub(crate) cycle: Option<Cycle>,
    pub(crate) steps: u64,
}

/// What [`Session::pause`] has put aside.
pub struct Paused {
    trace: Option<Trace>,
    /// Present if proofs were being recorded.
    cache: Option<Cache>,
}

/// What [`Session::lend`] has put aside.
pub struct Loan {
    fuel: u64,
    starved: bool,
}

impl Default for Session {
    fn default() -> Session {
        Session::new()
    }
}

impl Session {
    /// A session with no bound on reductions.
    pub fn new() -> Session {
        Session {
            cache: Cache::default(),
            spare_caches: Vec::new(),
            trace: None,
            allowed: u64::MAX,
            fuel: u64::MAX,
            starved: false,
            cycle: None,
            steps: 0,
        }
    }

    /// Allows so many `reductions` from now on, or any number if that is 0.
    pub fn refuel(&mut self, reductions: u64) {
        self.allowed = if reductions == 0 { u64::MAX } else { reductions };
        (self.fuel, self.starved, self.cycle) = (self.allowed, false, None);
    }

    /// How many reductions have been used since the last [`Session::refuel`].
    pub fn reductions(&self) -> u64 {
        self.allowed.saturating_sub(self.fuel)
    }

    /// Puts the remaining fuel aside, and allows `fuel` reductions until [`Session::repay`].
    pub fn lend(&mut self, fuel: u64) -> Loan {
        let loan = Loan { fuel: self.fuel, starved: self.starved };
        (self.fuel, self.starved) = (fuel, false);
        loan
    }

    /// Tells whether the loan was enough.
    pub fn repay(&mut self, loan: Loan) -> bool {
        self.fuel = loan.fuel;
        !std::mem::replace(&mut self.starved, loan.starved)
    }

    /// Whether a reduction has been refused for lack of fuel since the last [`Session::refuel`].
    pub fn is_starved(&self) -> bool {
        self.starved
    }

    /// The loop that stopped the solver since the last [`Session::refuel`], if one did.
    pub fn cycle(&self) -> Option<&Cycle> {
        self.cycle.as_ref()
    }

    /// How many rules have been applied so far.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Records every step from now on. The trace follows constraints by their proofs, so `store`
    /// records those too.
    pub fn start_trace(&mut self, store: &mut Store) {
        store.proofs.start_recording();
        self.trace = Some(Trace::default());
    }

    pub fn take_trace(&mut self) -> Option<Trace> {
        self.trace.take()
    }

    /// Stops recording steps and proofs, for work that is no part of the program's derivation.
    pub fn pause(&mut self, store: &mut Store) -> Paused {
        // A normal form found now has no proof, so it must not be recalled later.
        let cache = store.proofs.set_recording(false).then(|| self.put_cache_aside());
        Paused { trace: self.trace.take(), cache }
    }

    pub fn resume(&mut self, store: &mut Store, paused: Paused) {
        self.trace = paused.trace;
        if let Some(cache) = paused.cache {
            self.restore_cache(cache);
            store.proofs.start_recording();
        }
    }

    /// Goes on with an empty cache.
    pub(crate) fn put_cache_aside(&mut self) -> Cache {
        let mut empty = self.spare_caches.pop().unwrap_or_default();
        empty.clear();
        std::mem::replace(&mut self.cache, empty)
    }

    pub(crate) fn restore_cache(&mut self, cache: Cache) {
        self.spare_caches.push(std::mem::replace(&mut self.cache, cache));
    }

    /// A solver that assumes nothing yet.
    pub fn solver<'a>(&'a mut self, store: &'a mut Store) -> Solver<'a> {
        self.cache.invalidate();
        Solver {
            store,
            session: self,
            level: Level::OUTERMOST,
            inert: Inert::default(),
            work: VecDeque::new(),
            reduction: Reduction::Full,
            reductions: Lookout::default(),
            reduction_depth: 0,
            instances: Lookout::default(),
            flattening: Flattening::Skolems,
            flexible_definitions: Vec::new(),
            spent_allowance_on: None,
            ration: None,
            effort: 0,
            most_allowance: usize::MAX,
            found_refutation: false,
            givens_are_touchable: false,
        }
    }
}

/// The solver, under the givens of the scopes that it has entered.
pub struct Solver<'a> {
    pub store: &'a mut Store,
    pub(crate) session: &'a mut Session,
    /// Only flexible variables of this level are instantiated. Equalities on others float to theirs.
    pub(crate) level: Level,
    pub(crate) inert: Inert,
    pub(crate) work: VecDeque<Work>,
    pub(crate) reduction: Reduction,
    pub(crate) reductions: Lookout,
    /// How many Top steps wait for the current one.
    pub(crate) reduction_depth: u32,
    pub(crate) instances: Lookout,
    pub(crate) flattening: Flattening,
    /// Under [`Flattening::Flexibles`], each variable with the application it stands for.
    pub(crate) flexible_definitions: Vec<(Type, Type)>,
    /// The loopy given that was still unfolding when an allowance last ran out.
    pub(crate) spent_allowance_on: Option<GivenId>,
    /// While an equality is being resumed, how many more Top steps may feed an unfolding.
    pub(crate) ration: Option<usize>,
    /// How many parts of types have been rewritten or compared.
    pub(crate) effort: usize,
    /// While givens are unfolded, their allowance, which loopy wanteds may not exceed.
    pub(crate) most_allowance: usize,
    /// Whether the wanteds have been found to contradict one another.
    pub(crate) found_refutation: bool,
    /// Whether the givens mention flexible variables of this level, as only those of a query can.
    pub(crate) givens_are_touchable: bool,
}

impl Solver<'_> {
    /// Takes one unit of fuel, if there is one.
    #[inline]
    pub(crate) fn burn_fuel(&mut self) -> bool {
        let session = &mut *self.session;
        session.starved |= session.fuel == 0 || self.store.is_exhausted();
        session.fuel = session.fuel.saturating_sub(1);
        !session.starved
    }

    /// Whether the zonked `ty` is a flexible variable of a level further out.
    pub(crate) fn is_outer_flexible(&mut self, ty: Type) -> bool {
        self.store.as_flex(ty).is_some() && !self.is_own_flexible(ty)
    }

    /// Whether `ty` is an unsolved variable that this level may instantiate.
    pub(crate) fn is_own_flexible(&mut self, ty: Type) -> bool {
        self.store.as_flex(ty).is_some_and(|var| {
            self.store.lookup(var) == ty && self.store.flex_level(var) >= self.level
        })
    }
}
