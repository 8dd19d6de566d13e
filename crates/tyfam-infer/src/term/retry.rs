//! Trying a signature or a name out, for a message that would offer it.

use tyfam_base::Span;
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{Binding, Function};
use tyfam_types::{Constraints, Flags, Implication, Predicate, ScopeId, Store, Type};

use super::binding::Plan;
use super::{Expected, Inference};
use crate::defaulting::apply_defaults;
use crate::result::{
    Expectation, Failure, Findings, Hole, Local, Need, ScopeKind, Subject, Title, Why,
};
use crate::solvers::Solvers;

/// All that a reader of a result can ask of inference. Each question gets a fresh one, inside the
/// implication `scope` of that result, which stays as it is.
pub trait Retry {
    /// Whether `function` would check if it had the closed type `ty` as its signature.
    fn checks_with<'a>(
        &mut self,
        found: Findings<'_, 'a>,
        store: &mut Store,
        scope: ScopeId,
        function: &'a Function<'a>,
        ty: Type,
    ) -> bool;

    /// Whether whatever has the type `general` has `ty` too.
    fn is_instance(
        &mut self,
        found: Findings<'_, '_>,
        store: &mut Store,
        scope: ScopeId,
        ty: Type,
        general: Type,
    ) -> bool;

    /// Whether a name of type `ty` would check in place of `hole`, and solve the `demands` on the
    /// unknowns there. Those stay unknown.
    fn fits(
        &mut self,
        found: Findings<'_, '_>,
        store: &mut Store,
        hole: &Hole,
        ty: Type,
        demands: &[Failure],
    ) -> bool;

    /// Whether the top-level `bindings` would check, inferred afresh with `name` for their `hole`.
    fn checks_filled<'a>(
        &mut self,
        found: Findings<'_, 'a>,
        store: &mut Store,
        bindings: &'a [Binding<'a>],
        hole: Span,
        name: Entity,
    ) -> bool;

    /// How many rules the solver has applied for all questions so far.
    fn steps(&self) -> u64;
}

pub(crate) struct Trials(Solvers);

/// A guess that needs more reductions than this is not worth the wait.
const FUEL: u64 = 2_000;

impl Trials {
    pub fn new(is_eager: bool) -> Trials {
        Trials(Solvers::new(FUEL, is_eager))
    }

    /// Whether what `rule` does would give no error.
    fn passes<'a>(
        &mut self,
        found: Findings<'_, 'a>,
        store: &mut Store,
        scope: ScopeId,
        rule: impl FnOnce(&mut Inference<'_, 'a>),
    ) -> bool {
        self.0.refuel();
        let mut this =
            Inference::new(found.globals, Some(&found.inferred.locals), store, &mut self.0, scope);
        this.faults.begin(Title::Other, Span::NOWHERE);
        this.emit.open_scope(Span::NOWHERE, ScopeKind::Polytype);
        this.scoped(rule);
        let (scope, wanteds) = this.emit.leave_scope();
        let residual = this.solvers.solve(this.emit.store, scope, wanteds);
        apply_defaults(found.globals, this.emit.store, this.solvers, scope, residual).is_empty()
            && this.solvers.starvation().is_none()
            && this.faults.current().is_sound()
    }
}

impl Retry for Trials {
    fn checks_with<'a>(
        &mut self,
        found: Findings<'_, 'a>,
        store: &mut Store,
        scope: ScopeId,
        function: &'a Function<'a>,
        ty: Type,
    ) -> bool {
        !store.has(ty, Flags::FLEX)
            && self.passes(found, store, scope, |this| {
                this.context.bind(function.name, ty, true);
                _ = this.check_ambiguity(ty, function.span, None);
                let ty =
                    this.emit.skolemise(ty, function.span, ScopeKind::Signature(function.name));
                this.check_function(function, Expectation { ty, why: Why::Context });
            })
    }

    fn is_instance(
        &mut self,
        found: Findings<'_, '_>,
        store: &mut Store,
        scope: ScopeId,
        ty: Type,
        general: Type,
    ) -> bool {
        let expected = Expectation { ty, why: Why::Context };
        self.passes(found, store, scope, |this| {
            this.emit.subsume(Span::NOWHERE, Subject::Expression, general, expected)
        })
    }

    fn fits(
        &mut self,
        found: Findings<'_, '_>,
        store: &mut Store,
        hole: &Hole,
        ty: Type,
        demands: &[Failure],
    ) -> bool {
        self.0.refuel();
        store.tentatively(|store| {
            let mut this = Inference::new(found.globals, None, store, &mut self.0, hole.scope);
            let expected = Expectation { ty: hole.ty, why: Why::Context };
            this.emit.subsume(Span::NOWHERE, Subject::Expression, ty, expected);
            let own = std::mem::take(&mut this.emit.wanteds);
            let mut all = enclosed(store, hole.scope, own);
            for demand in demands {
                let wanteds = Constraints { simple: vec![demand.wanted], ..Constraints::default() };
                all.append(enclosed(store, demand.cause.scope, wanteds));
            }
            let residual = self.0.solve(store, ScopeId::OUTERMOST, all);
            apply_defaults(found.globals, store, &mut self.0, ScopeId::OUTERMOST, residual)
                .is_empty()
                && self.0.starvation().is_none()
                && !store.is_exhausted()
        })
    }

    fn checks_filled<'a>(
        &mut self,
        found: Findings<'_, 'a>,
        store: &mut Store,
        bindings: &'a [Binding<'a>],
        hole: Span,
        name: Entity,
    ) -> bool {
        store.tentatively(|store| {
            self.passes(found, store, ScopeId::OUTERMOST, |this| {
                this.filling = Some((hole, name));
                this.bindings(bindings, Plan::Generalise);
                if this.has_inferred_a_wish() {
                    this.faults.skip();
                }
            }) && !store.is_exhausted()
        })
    }

    fn steps(&self) -> u64 {
        self.0.effort().steps
    }
}

impl Inference<'_, '_> {
    /// Whether an inferred context has more than classes of variables. Such a constraint as
    /// `Floating [a]` only leaves the error to the callers.
    fn has_inferred_a_wish(&mut self) -> bool {
        let (context, store) = (&self.context, &mut *self.emit.store);
        context.locals.values.iter().any(|(&name, local)| {
            let (Local::Typed(typing), None) = (local, context.signature(name)) else {
                return false;
            };
            let constraints = store.as_scheme(typing.ty).map(|it| store.copy(it.context));
            constraints.into_iter().flatten().any(|constraint| match store.predicate(constraint) {
                Predicate::Equal(..) => true,
                Predicate::Holds(class) => {
                    let last = store[store.children(class)].last().copied();
                    last.is_some_and(|it| store.head_of(it).is_some())
                }
            })
        })
    }

    /// The hole at `place` stands for `name`, and any other for `undefined`.
    pub(super) fn filled_hole(
        &mut self,
        (place, name): (Span, Entity),
        span: Span,
        expected: Expected,
    ) {
        let ty = match name {
            Entity::Value(id) if span == place => self.lookup_variable(id, span),
            Entity::Con(con) if span == place => self.lookup_constructor(con).map(|it| it.ty),
            _ => Ok(self.globals.anything),
        };
        let ty = self.emit.instantiate(ty.unwrap_or(self.globals.anything), span, Need::Expression);
        self.fit(span, Subject::Expression, ty, expected);
    }
}

/// `wanteds`, inside `scope` and all the implications around it, so that just those unknowns are
/// touchable that were so when the declaration was checked.
fn enclosed(store: &Store, mut scope: ScopeId, mut wanteds: Constraints) -> Constraints {
    while scope != ScopeId::OUTERMOST && !wanteds.is_empty() {
        let implications = vec![Implication::new(scope, wanteds)];
        wanteds = Constraints { implications, ..Constraints::default() };
        scope = store.scopes[scope].parent;
    }
    wanteds
}
