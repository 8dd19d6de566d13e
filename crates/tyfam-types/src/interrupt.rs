//! Stopping a check from outside, as Ctrl-C does.
//!
//! Every loop that could be long looks at the budget, so that is where the flag is read. Nobody
//! wants what is left of such a check, so it unwinds rather than report each declaration as cut short.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::Store;

/// A flag that a signal handler or another thread may raise.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(pub Arc<AtomicBool>);

impl Interrupt {
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    pub fn lower(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    #[cold]
    fn heed(&self) {
        if self.is_raised() {
            std::panic::resume_unwind(Box::new("interrupted"));
        }
    }
}

impl Store {
    /// From now on, work in this store unwinds once `interrupt` is raised.
    pub fn watch(&mut self, interrupt: Option<Interrupt>) {
        self.interrupt = interrupt;
    }

    #[inline]
    pub(crate) fn heed_interrupt(&self) {
        if let Some(interrupt) = &self.interrupt {
            interrupt.heed();
        }
    }
}
