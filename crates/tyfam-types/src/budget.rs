//! A bound on the work for one file.
//!
//! A short program can have types of exponential size, through `let`, synonyms, kinds or superclasses.
//! So every loop whose length the source does not bound pays from one budget. Those loops are deep
//! inside every pass and none could go on without its result, so running out unwinds the stack.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use crate::{Store, Type};

/// The budget ran out.
#[derive(Debug, PartialEq, Eq)]
pub struct Exhausted;

/// The steps that are left. Each type in the store counts as one more taken.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub fn unlimited() -> Budget {
        Budget(Cell::new(usize::MAX))
    }
}

impl Store {
    /// Runs `work` on the owner of a store, and stops it after `steps`.
    ///
    /// The store stays sound. Whatever else `work` was changing may be left half done.
    pub fn within_budget<O: AsMut<Store>, R>(
        owner: &mut O,
        steps: usize,
        work: impl FnOnce(&mut O) -> R,
    ) -> Result<R, Exhausted> {
        owner.as_mut().budget.0.set(steps);
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| work(owner)));
        let store = owner.as_mut();
        store.budget = Budget::unlimited();
        outcome.map_err(|payload| {
            store.abandon_substitution();
            *payload.downcast().unwrap_or_else(|other| panic::resume_unwind(other))
        })
    }

    /// Runs `work` without paying for it. Returns also the steps that it would have paid.
    pub fn free_of_charge<R>(&mut self, work: impl FnOnce(&mut Store) -> R) -> (R, usize) {
        let left = self.budget.0.replace(usize::MAX);
        let result = work(self);
        (result, usize::MAX - self.budget.0.replace(left))
    }

    /// Pays for `steps`. If they are too many, it does not return.
    #[inline]
    pub fn spend(&self, steps: usize) {
        let left = self.budget.0.get().saturating_sub(steps);
        self.budget.0.set(left);
        if left < self.type_count() {
            exhausted();
        }
    }

    /// Pays for a visit to the large type `ty`. Small ones are free.
    #[inline]
    pub fn spend_on(&self, ty: Type) {
        self.spend(1 + self.children(ty).len() / 4);
    }
}

#[cold]
fn exhausted() -> ! {
    panic::resume_unwind(Box::new(Exhausted))
}
