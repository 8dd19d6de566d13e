//! What the solver keeps between calls.

use tyfam_types::Store;

use crate::cache::Cache;
use crate::fuel::Fuel;
use crate::inert::Inert;
use crate::trace::Observer;
use crate::{Runaway, Solver, Trace};

/// It is cheap to make, and serves one store, which may be rewound between two solvers. Only
/// [`Session::runaway`] and [`Session::take_trace`] hand out types, so read those before a rewind.
pub struct Session {
    pub(crate) inert: Inert,
    pub(crate) cache: Cache,
    pub(crate) fuel: Fuel,
    pub(crate) observer: Observer,
}

impl Default for Session {
    fn default() -> Session {
        Session::new()
    }
}

impl Session {
    /// A session with no bound on reductions.
    pub fn new() -> Session {
        let (inert, cache, observer) = Default::default();
        Session { inert, cache, fuel: Fuel::UNLIMITED, observer }
    }

    /// A solver that assumes nothing yet.
    pub fn solver<'a>(&'a mut self, store: &'a mut Store) -> Solver<'a> {
        self.inert.reset();
        Solver { store, session: self }
    }

    /// Allows so many `reductions` from now on, or any number if that is 0.
    pub fn refuel(&mut self, reductions: u64) {
        self.fuel = if reductions == 0 { Fuel::UNLIMITED } else { Fuel::new(reductions) };
    }

    /// How many reductions have been used since the last [`Session::refuel`].
    pub fn reductions(&self) -> u64 {
        self.fuel.used()
    }

    /// Whether a reduction has been refused since the last [`Session::refuel`].
    pub fn is_starved(&self) -> bool {
        self.fuel.is_starved()
    }

    /// What has stopped the solver since the last [`Session::refuel`], if not the lack of fuel.
    pub fn runaway(&self) -> Option<&Runaway> {
        self.fuel.runaway()
    }

    /// How many rules have been applied so far.
    pub fn steps(&self) -> u64 {
        self.observer.steps()
    }

    /// Records every step from now on. The trace follows constraints by their proofs, so `store`
    /// records those too.
    pub fn start_trace(&mut self, store: &mut Store) {
        store.proofs.start_recording();
        self.observer.trace = Some(Trace::default());
    }

    pub fn take_trace(&mut self) -> Option<Trace> {
        self.observer.trace.take()
    }
}
