//! An incoherent choice depends on when it is made. GHC solves every equality first, and then class
//! constraints in order, so here the choice waits for whatever GHC would know by then.
//!
//! ```text
//! instance C a
//! instance {-# INCOHERENT #-} C Char
//! ```
//!
//! Beside `?x ~ Char`, the wanted `C ?x` must take the second. It takes the first only once a round
//! of the three phases has instantiated nothing.

use tyfam_types::{Predicate, Store, Type, Wanted};

use crate::derived::may_improve;

#[derive(Default)]
pub(crate) struct Delay {
    /// Whether this round has met a wanted that may instantiate an unknown.
    expects_news: bool,
    /// The constraint that waits in this round, with all those after it.
    waiting: Option<Type>,
    released: Option<Type>,
}

impl Delay {
    pub fn begin_round(&mut self, wanteds: &[Wanted]) {
        (self.waiting, self.expects_news) = (None, false);
        self.note_pending(wanteds);
    }

    /// An equality counts wherever it stands among the wanteds.
    pub fn note_pending(&mut self, wanteds: &[Wanted]) {
        self.expects_news |= wanteds.iter().any(|it| matches!(it.predicate, Predicate::Equal(..)));
    }

    /// A class with a dependency counts only for the wanteds after it.
    pub fn note_stuck(&mut self, store: &Store, wanted: &Wanted) {
        self.expects_news |= may_improve(store, wanted.predicate);
    }

    /// Whether the choice for `constraint` is put off.
    pub fn holds(&mut self, constraint: Type) -> bool {
        self.waiting =
            Some(constraint).filter(|&it| self.expects_news && self.released != Some(it));
        self.is_waiting()
    }

    pub fn is_waiting(&self) -> bool {
        self.waiting.is_some()
    }

    /// Lets the one that waits go on in the next round, and tells whether there is one.
    pub fn release(&mut self) -> bool {
        self.released = self.waiting;
        self.is_waiting()
    }
}
