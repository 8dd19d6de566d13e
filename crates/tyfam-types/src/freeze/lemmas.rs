//! The proofs of wanteds that belong to no term, each under the givens of its scope.

use tyfam_base::Id;
use tyfam_core::{self as core, Binder, Item, Line};

use super::{Freezer, Unknowns};
use crate::{Obligation, ScopeId, Store};

/// What to do with a wanted that has no complete proof.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unproved {
    Skip,
    /// The kernel will reject it.
    Keep,
}

impl Freezer {
    /// The lemmas hold whatever their variables are, rigid or flexible. None of those may have been
    /// copied before.
    pub fn lemmas(
        &mut self,
        store: &mut Store,
        obligations: &[Obligation],
        unproved: Unproved,
    ) -> Item {
        self.definitions(store);
        self.unknowns = Unknowns::Variables;
        let (first_var, mut path) = (self.program.types.vars.next_id(), vec![ScopeId::OUTERMOST]);
        let mut lines = vec![Line::Leave, self.assume(store, ScopeId::OUTERMOST)];
        for obligation in obligations {
            let (proof, is_complete) = self.copy(store, obligation.hole);
            if is_complete || unproved == Unproved::Keep {
                self.move_to(store, obligation.scope, &mut path, &mut lines);
                lines.push(Line::Prove(self.claim(store, obligation.predicate), proof));
            }
        }
        let vars = first_var.index()..self.program.types.vars.next_id().index();
        let free =
            vars.map(core::TyVar::from_index).filter(|it| !self.bound_in_proofs.contains(it));
        lines[0] = Line::Assume(free.map(Binder::Type).collect());
        self.unknowns = Unknowns::Any;
        Item::Lemmas(lines)
    }

    /// `path` has the scopes that are open, by their levels.
    fn move_to(
        &mut self,
        store: &mut Store,
        mut scope: ScopeId,
        path: &mut Vec<ScopeId>,
        lines: &mut Vec<Line>,
    ) {
        let mut entered = Vec::new();
        while path.get(store.scopes[scope].level.depth()) != Some(&scope) {
            entered.push(scope);
            scope = store.scopes[scope].parent;
        }
        lines.extend(path.drain(store.scopes[scope].level.depth() + 1..).map(|_| Line::Leave));
        for scope in entered.into_iter().rev() {
            path.push(scope);
            lines.push(self.assume(store, scope));
        }
    }

    fn assume(&mut self, store: &mut Store, scope: ScopeId) -> Line {
        let givens = store.scopes[scope].givens.clone();
        Line::Assume(givens.into_iter().map(|it| Binder::Evidence(self.given(store, it))).collect())
    }
}
