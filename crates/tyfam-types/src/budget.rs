//! A bound on the work for one declaration.
//!
//! A short program can have types of exponential size, through `let`, synonyms, kinds or superclasses.
//! So every loop whose length the source does not bound pays from a budget. Once that is exhausted it
//! stays so, and each such loop stops early. What they return from then on is well formed but may be
//! wrong, so whoever set the budget must look at it before believing any result.

use std::cell::Cell;

use crate::{Store, Type};

/// Each new type counts as a step too.
pub(crate) struct Budget {
    /// The steps allowed, plus the types that there were already, less the steps taken.
    left: Cell<usize>,
    allowed: usize,
}

impl Budget {
    #[expect(clippy::declare_interior_mutable_const, reason = "each use is meant to be a new cell")]
    pub const UNLIMITED: Budget = Budget { left: Cell::new(usize::MAX), allowed: usize::MAX };
}

impl Store {
    /// Starts a new budget of `steps`.
    pub fn allow(&mut self, steps: usize) {
        let left = steps.saturating_add(self.type_count());
        self.budget = Budget { left: Cell::new(left), allowed: left - self.type_count() };
    }

    /// The steps taken since [`Store::allow`].
    pub fn spent(&self) -> usize {
        self.budget.allowed - self.budget.left.get().saturating_sub(self.type_count())
    }

    #[inline]
    pub fn is_exhausted(&self) -> bool {
        self.heed_interrupt();
        self.budget.left.get() < self.type_count()
    }

    #[inline]
    pub fn spend(&self, steps: usize) {
        self.budget.left.set(self.budget.left.get().saturating_sub(steps));
    }

    /// Pays for a visit to the large type `ty`, and tells whether it could. Small ones are free.
    #[inline]
    pub fn afford(&self, ty: Type) -> bool {
        self.spend(1 + self.children(ty).len() / 4);
        !self.is_exhausted()
    }

    /// Runs `work` on a budget of its own, and pays nothing from the present one.
    pub fn on_budget<R>(&mut self, steps: usize, work: impl FnOnce(&mut Store) -> R) -> R {
        let allowed = self.budget.allowed;
        let (result, _) = self.free_of_charge(|store| {
            store.allow(steps);
            work(store)
        });
        self.budget.allowed = allowed;
        result
    }

    /// Runs `work` without paying for it. Returns also the steps that it would have paid.
    pub fn free_of_charge<R>(&mut self, work: impl FnOnce(&mut Store) -> R) -> (R, usize) {
        let (left, types) = (self.budget.left.replace(usize::MAX), self.type_count());
        let result = work(self);
        let refund = if left < types { 0 } else { self.type_count() - types };
        (result, usize::MAX - self.budget.left.replace(left.saturating_add(refund)))
    }
}
