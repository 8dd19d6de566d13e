//! Questions for the solver that change nothing: for error messages, coverage and the REPL.

use tyfam_types::{GivenId, Origin, Predicate, Proof, ScopeId, Type, Wanted};

use crate::evidence::Flavour;
use crate::trace::{Event, Trace};
use crate::{Solver, Step};

impl Solver<'_> {
    /// The scope entered last.
    pub fn scope(&self) -> ScopeId {
        self.inert.scope()
    }

    /// Saves coverage from entering the current scope again, if its givens can never clash.
    pub(crate) fn note_if_consistent(&mut self) {
        let is_unfolding = self.inert.has_suspended(Flavour::Given);
        let frame = self.inert.frame();
        self.store.scopes[frame.scope].is_consistent =
            !(frame.is_inaccessible || frame.may_change || is_unfolding);
    }

    /// Leaves and enters scopes until exactly `scope` and those around it are assumed.
    pub fn move_to(&mut self, mut scope: ScopeId) {
        let mut path = Vec::new();
        loop {
            let current = self.inert.scope();
            if current == scope {
                break;
            }
            if self.store.scopes[current].level >= self.store.scopes[scope].level {
                self.leave();
            } else {
                path.push(scope);
                scope = self.store.scopes[scope].parent;
            }
        }
        path.into_iter().rev().for_each(|scope| self.enter(scope));
    }

    /// The normal form of `ty` under the givens in force, resolved.
    pub fn normal_form(&mut self, ty: Type) -> Type {
        let normal = self.rewrite(ty).ty;
        self.store.resolve(normal)
    }

    /// What is left of `predicate` under the givens in force, without instantiating anything.
    pub fn remainder(&mut self, predicate: Predicate) -> Vec<Wanted> {
        let wanted = Wanted::new(predicate, self.store.proofs.hole(), Origin::NONE);
        let (mut equalities, mut dictionaries) =
            self.unobserved(|solver| solver.simplify(vec![wanted]));
        equalities.append(&mut dictionaries);
        self.resolve_all(&mut equalities);
        equalities
    }

    /// The first steps, at most `fuel` of them reductions, that the solver takes on `predicate`.
    pub fn replay(&mut self, predicate: Predicate, fuel: u64) -> Vec<Step> {
        let was_recording = self.store.proofs.set_recording(true);
        let outer_trace = self.session.trace.replace(Trace::default());
        let loan = self.session.lend(fuel);
        // Cached normal forms would hide steps. Those made now must not outlive their proofs.
        let outer_cache = self.session.put_cache_aside();
        let hole: Proof = self.store.proofs.hole();
        self.observe(|| Event::Announce(vec![(hole, predicate)]));
        self.simplify(vec![Wanted::new(predicate, hole, Origin::NONE)]);
        self.session.restore_cache(outer_cache);
        self.session.repay(loan);
        self.store.proofs.set_recording(was_recording);
        std::mem::replace(&mut self.session.trace, outer_trace)
            .map_or(Vec::new(), |trace| trace.steps)
    }

    /// A given of the scope entered last that contradicts the others in force.
    pub fn contradiction(&self) -> Option<GivenId> {
        self.inert.frames().last()?.contradiction
    }

    /// A given in force whose unfolding feeds itself.
    pub fn loopy_given(&self) -> Option<GivenId> {
        self.inert.suspended(Flavour::Given).find_map(|(_, equality)| equality.lineage.given)
    }
}
