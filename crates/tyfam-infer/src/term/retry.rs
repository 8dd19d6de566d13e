//! Trying a signature out, for a message that would offer it.

use tyfam_base::Span;
use tyfam_resolve::tree::Function;
use tyfam_types::{Flags, ScopeId, Store, Type};

use super::Inference;
use crate::defaulting::apply_defaults;
use crate::result::{Expectation, Findings, ScopeKind, Subject, Title, Why};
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
}
