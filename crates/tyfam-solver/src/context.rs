//! The state that the phases share.

use tyfam_types::{Level, Store};

use crate::cache::Cache;
use crate::fuel::Fuel;
use crate::inert::Inert;
use crate::trace::Observer;

/// It only borrows. So work off the record, or on other fuel, is given a context with that part
/// replaced, and nothing has to be put back.
pub(crate) struct Context<'a> {
    pub store: &'a mut Store,
    pub inert: &'a mut Inert,
    pub cache: &'a mut Cache,
    pub fuel: &'a mut Fuel,
    pub observer: &'a mut Observer,
}

impl Context<'_> {
    pub fn reborrow(&mut self) -> Context<'_> {
        let Context { store, inert, cache, fuel, observer } = self;
        Context { store, inert, cache, fuel, observer }
    }

    /// For a question whose working is no part of the derivation.
    pub fn silently<R>(&mut self, ask: impl FnOnce(&mut Context<'_>) -> R) -> R {
        ask(&mut Context { observer: &mut Observer::default(), ..self.reborrow() })
    }

    /// Only flexible variables of this level are instantiated. Equalities on others float to theirs.
    pub fn level(&self) -> Level {
        self.inert.level()
    }

    /// Whether fuel or work has run out, so that no more can be proved.
    pub fn is_cut_short(&self) -> bool {
        self.fuel.is_starved() || self.store.is_exhausted()
    }
}
