//! The contexts of the instances that `deriving` clauses ask for: a least fixed point.

use tyfam_solver::declared::superclasses;
use tyfam_types::{Intrinsic, Predicate, ScopeId, Store, Type, View};

use super::Goal;
use crate::decl::{Body, Declarer, Instance};
use crate::emit::Emitter;
use crate::residual::{UnderEqualities, approximate};
use crate::result::{Need, ScopeKind, Title};
use crate::validity::termination::may_be_derived_context;

/// There are only so many classes of distinct variables. But with `instance F a => Eq (B a)`, the
/// type `data A a = A (B a) (A [a])` would need `F a`, `F [a]` and so on. One past this is missing.
const MOST_FAMILIES: usize = 16;

impl<'a> Declarer<'_, 'a> {
    pub(super) fn infer_contexts(&mut self, mut derived: Vec<Instance<'a>>) -> Vec<Instance<'a>> {
        let Some(span) = derived.first().map(|it| it.span) else { return Vec::new() };
        // The contexts start empty and only grow, and each can gain only so many constraints.
        let outcome = self.step(Title::Other, span, |this| {
            while derived.iter_mut().filter_map(|it| this.grow_context(it)).count() > 0 {
                // A constraint then travels along a chain of types in one round, whichever way it runs.
                derived.reverse();
            }
            Ok(())
        });
        derived.sort_by_key(|it| it.id);
        if outcome.is_ok() { derived } else { Vec::new() }
    }

    /// Adds to the context of a derived instance what its methods need, if that is anything new.
    fn grow_context(&mut self, instance: &mut Instance<'a>) -> Option<()> {
        let id = instance.id;
        let (Body::Derived(derived), ty, span) = (instance.body, &mut instance.ty, instance.span)
        else {
            return None;
        };
        // With no variables, only a `TypeError` could join the context.
        if ty.vars.is_empty() && self.store.intrinsic_con(Intrinsic::TypeError).is_none() {
            return None;
        }
        self.solvers.refuel();
        let residual = self.solvers.aside(self.store, |store, session| {
            let mut emit = Emitter::new(store, ScopeId::OUTERMOST, true);
            let (scope, wanteds) = emit.capture(span, ScopeKind::Instance, |emit| {
                derived.want(emit, self.globals, ty.head, Goal::Context, span);
                superclasses(emit.store, ty.head)
                    .into_iter()
                    .for_each(|it| emit.want(it, span, Need::Superclass));
            });
            session.solver(store).solve(scope, wanteds)
        });
        let known = ty.context.len();
        let mut families = ty.context.iter().filter(|&&it| !is_class(self.store, it)).count();
        for predicate in approximate(self.store, &residual, UnderEqualities::Look) {
            if let Predicate::Holds(constraint) = predicate
                && !ty.context.contains(&constraint)
                && may_be_derived_context(self.store, constraint)
            {
                families += usize::from(!is_class(self.store, constraint));
                if is_class(self.store, constraint) || families <= MOST_FAMILIES {
                    ty.context.push(constraint);
                }
            }
        }
        let (mut context, own) = (ty.context.clone(), self.store.axioms.instances[id].vars.types());
        self.store.substitute_all(&ty.vars, &own, &mut context);
        self.expect_budget().ok()?;
        self.store.define().axioms.instances[id].context = context[..].into();
        (ty.context.len() > known).then_some(())
    }
}

fn is_class(store: &Store, constraint: Type) -> bool {
    matches!(store.view(constraint), View::Con(..))
}
