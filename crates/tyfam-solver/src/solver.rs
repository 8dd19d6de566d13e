//! The questions that the solver answers.

use tyfam_types::{Constraints, GivenId, Origin, Predicate, ScopeId, Store, Type, Wanted};

use crate::cache::Cache;
use crate::context::Context;
use crate::evidence::resolve_all;
use crate::fuel::Fuel;
use crate::normalise::normalise_one;
use crate::rewrite::Rewriter;
use crate::trace::Observer;
use crate::{
    Answer, Improvement, Session, Step, Strategy, class, derived, implication, query, solve, unfold,
};

/// The solver, under the givens of the scopes that it has entered.
pub struct Solver<'a> {
    pub store: &'a mut Store,
    pub(crate) session: &'a mut Session,
}

impl Solver<'_> {
    fn context(&mut self) -> Context<'_> {
        let Session { inert, cache, fuel, observer } = self.session;
        Context { store: self.store, inert, cache, fuel, observer }
    }

    /// Solves `constraints` under the givens of `scope`, and returns the residual.
    pub fn solve(&mut self, scope: ScopeId, constraints: Constraints) -> Constraints {
        implication::solve_tree(&mut self.context(), scope, constraints)
    }

    /// Do the givens of `scope` entail `wanteds`? The flexible variables have the scope's level.
    pub fn entail(&mut self, scope: ScopeId, wanteds: Vec<Wanted>, strategy: Strategy) -> Answer {
        query::answer(&mut self.context(), scope, wanteds, strategy)
    }

    /// Assumes the givens of `scope`, on top of those already assumed.
    pub fn enter(&mut self, scope: ScopeId) {
        solve::enter(&mut self.context(), scope);
    }

    /// Forgets the givens of the scope entered last.
    pub fn leave(&mut self) {
        solve::leave(&mut self.context());
    }

    /// The scope entered last.
    pub fn scope(&self) -> ScopeId {
        self.session.inert.scope()
    }

    /// Leaves and enters scopes until exactly `scope` and those around it are assumed.
    pub fn move_to(&mut self, mut scope: ScopeId) {
        let mut path = Vec::new();
        while self.scope() != scope {
            if self.session.inert.level() >= self.store.scopes[scope].level {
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
        let normal = Rewriter::new(&mut self.context()).rewrite(ty).ty;
        self.store.resolve(normal)
    }

    /// What is left of `predicate` under the givens in force, without instantiating anything.
    pub fn remainder(&mut self, predicate: Predicate) -> Vec<Wanted> {
        let wanted = Wanted::new(predicate, self.store.proofs.hole(), Origin::NONE);
        let mut left = self.context().silently(|cx| normalise_one(cx, wanted)).into_wanteds();
        resolve_all(self.store, &mut left);
        left
    }

    /// The equalities that must hold if the normal `wanteds` do, and that the givens in force do not prove.
    pub fn improvements(&mut self, wanteds: &[Predicate]) -> Vec<Improvement> {
        derived::improvements(&mut self.context(), wanteds)
    }

    /// The first steps, at most `fuel` of them reductions, that the solver takes on `predicate`.
    pub fn replay(&mut self, predicate: Predicate, fuel: u64) -> Vec<Step> {
        let was_recording = self.store.proofs.set_recording(true);
        let wanted = Wanted::new(predicate, self.store.proofs.hole(), Origin::NONE);
        let mut observer = Observer::tracing(self.scope());
        observer.announce(self.store, &[wanted]);
        // Cached normal forms would hide steps.
        let (cache, fuel) = (&mut Cache::default(), &mut Fuel::new(fuel));
        normalise_one(
            &mut Context { cache, fuel, observer: &mut observer, ..self.context() },
            wanted,
        );
        self.store.proofs.set_recording(was_recording);
        observer.trace.map_or(Vec::new(), |trace| trace.steps)
    }

    /// Whether the givens in force contradict one another, within the depth that they spell out.
    pub fn is_inaccessible(&mut self) -> bool {
        unfold::is_inaccessible(&mut self.context())
    }

    /// A given of the scope entered last that contradicts the others in force.
    pub fn contradiction(&self) -> Option<GivenId> {
        self.session.inert.contradiction()
    }

    /// A given in force that has more superclasses than were followed.
    pub fn unexhausted_given(&mut self) -> Option<GivenId> {
        class::unexhausted_given(&self.context())
    }

    /// A given in force whose unfolding feeds itself.
    pub fn loopy_given(&self) -> Option<GivenId> {
        self.session.inert.loopy_given()
    }
}
