//! The bound on reductions, which ends a search whose equations or instances do not terminate.

use tyfam_types::{Store, Type};

use crate::Cycle;

/// Why no amount of fuel would be enough.
#[derive(Clone, Debug)]
pub enum Runaway {
    Cycle(Cycle),
    /// A theory could solve this constraint only from itself.
    Recurs(Type),
    /// The steps of a theory, or improvements, have gone on from this constraint past the limit.
    TooDeep(Type),
    /// The value of this application is past the limit on literals.
    TooLarge(Type),
}

/// A step by an equation, an instance or a theory burns one unit. Work that must not count runs on a copy.
#[derive(Clone)]
pub(crate) struct Fuel {
    allowed: u64,
    used: u64,
    is_starved: bool,
    /// Why it is starved, if that is not for lack of fuel.
    runaway: Option<Runaway>,
}

impl Fuel {
    pub const UNLIMITED: Fuel = Fuel::new(u64::MAX);

    pub const fn new(allowed: u64) -> Fuel {
        Fuel { allowed, used: 0, is_starved: false, runaway: None }
    }

    /// Takes one unit, if there is one. After a refusal there never is.
    #[inline]
    pub fn burn(&mut self, store: &Store) -> bool {
        self.is_starved |= self.used == self.allowed || store.is_exhausted();
        self.used += u64::from(!self.is_starved);
        !self.is_starved
    }

    /// The rest of the fuel is not spent on `runaway`.
    pub fn stop(&mut self, runaway: Runaway) {
        (self.is_starved, self.runaway) = (true, Some(runaway));
    }

    pub fn used(&self) -> u64 {
        self.used
    }

    #[inline]
    pub fn is_starved(&self) -> bool {
        self.is_starved
    }

    pub fn runaway(&self) -> Option<&Runaway> {
        self.runaway.as_ref()
    }
}
