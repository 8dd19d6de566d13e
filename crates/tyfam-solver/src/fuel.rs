//! The bound on reductions, which ends a search whose equations or instances do not terminate.

use tyfam_types::Store;

use crate::Cycle;

/// A Top or Instance step burns one unit. Work that must not count runs on a copy.
#[derive(Clone)]
pub(crate) struct Fuel {
    allowed: u64,
    used: u64,
    is_starved: bool,
    /// Why it is starved, if that is not for lack of fuel.
    cycle: Option<Cycle>,
}

impl Fuel {
    pub const UNLIMITED: Fuel = Fuel::new(u64::MAX);

    pub const fn new(allowed: u64) -> Fuel {
        Fuel { allowed, used: 0, is_starved: false, cycle: None }
    }

    /// Takes one unit, if there is one. After a refusal there never is.
    #[inline]
    pub fn burn(&mut self, store: &Store) -> bool {
        self.is_starved |= self.used == self.allowed || store.is_exhausted();
        self.used += u64::from(!self.is_starved);
        !self.is_starved
    }

    /// No fuel would be enough for `cycle`, so the rest is not spent on it.
    pub fn stop_at(&mut self, cycle: Cycle) {
        (self.is_starved, self.cycle) = (true, Some(cycle));
    }

    pub fn used(&self) -> u64 {
        self.used
    }

    #[inline]
    pub fn is_starved(&self) -> bool {
        self.is_starved
    }

    pub fn cycle(&self) -> Option<&Cycle> {
        self.cycle.as_ref()
    }
}
