//! One mistake gives one error: picking the residuals to report.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, deep};
use tyfam_types::{Constraints, Flags, Predicate, RigidRole, ScopeId, Status, Type, View, Wanted};

use crate::cause::{Cause, Need, Reason, ScopeKind};
use crate::checker::Checker;

/// A wanted that the solver left, with where it sits.
#[derive(Clone, Copy)]
pub(super) struct Failure {
    pub wanted: Wanted,
    pub cause: Cause,
    pub scope: ScopeId,
    /// The innermost implication around it that has given equalities.
    pub under_equalities: Option<ScopeId>,
}

impl<'a> Checker<'a> {
    pub fn explain_residual(&mut self, residual: &Constraints) {
        let mut failures = self.failures(residual);
        // What is wrong whatever the unknowns are goes first, since it may be why they are unknown.
        failures.sort_by_cached_key(|it| (self.is_doubtful(it), it.wanted.status == Status::Open));
        let (current, mut origins, mut subjects) =
            (self.declarations.current, FxHashSet::default(), FxHashSet::default());
        for failure in failures {
            self.declarations.current = failure.cause.declaration;
            let is_new =
                origins.insert(failure.wanted.origin) && subjects.insert(self.subject_of(&failure));
            if is_new && !self.is_consequence(&failure) {
                let error = self.off_the_record(|this| this.describe(&failure));
                self.report(error);
            } else {
                self.skip();
            }
        }
        self.declarations.current = current;
    }

    pub(super) fn failures(&mut self, residual: &Constraints) -> Vec<Failure> {
        let mut failures = Vec::new();
        self.collect_failures(residual, ScopeId::OUTERMOST, None, &mut failures);
        failures
    }

    fn collect_failures(
        &mut self,
        tree: &Constraints,
        scope: ScopeId,
        under_equalities: Option<ScopeId>,
        found: &mut Vec<Failure>,
    ) {
        for &wanted in &tree.simple {
            let wanted =
                Wanted { predicate: wanted.predicate.map(|ty| self.store.resolve(ty)), ..wanted };
            found.push(Failure {
                wanted,
                cause: self.causes[wanted.origin],
                scope,
                under_equalities,
            });
        }
        for inner in &tree.implications {
            let under = if inner.has_equalities { Some(inner.scope) } else { under_equalities };
            deep(|| self.collect_failures(&inner.wanteds, inner.scope, under, found));
        }
    }

    /// Two failures with one subject are one mistake.
    fn subject_of(
        &self,
        failure: &Failure,
    ) -> (crate::toplevel::DeclarationId, Option<Predicate>, Option<u32>) {
        let Failure { wanted, cause, .. } = *failure;
        match (wanted.status, wanted.predicate) {
            (Status::OutOfFuel, _) => (cause.declaration, None, None),
            (_, Predicate::Holds(_)) => (cause.declaration, Some(wanted.predicate), None),
            _ => (cause.declaration, None, Some(cause.span.start)),
        }
    }

    /// Whether it might have been solved if more had been known.
    fn is_doubtful(&mut self, failure: &Failure) -> bool {
        let is_unknown_in = |this: &mut Self, ty| {
            this.store
                .free_variables(&[ty])
                .into_iter()
                .any(|var| this.is_unknown(var, failure.scope))
        };
        failure.wanted.status == Status::Open
            && match failure.wanted.predicate {
                Predicate::Holds(constraint) => is_unknown_in(self, constraint),
                equality => equality.types().any(|ty| {
                    (self.store.is_variable(ty) || self.store.is_family(ty))
                        && is_unknown_in(self, ty)
                }),
            }
    }

    /// Whether `var` is flexible, or was until a binding around `scope` was generalised.
    pub(super) fn is_unknown(&self, var: Type, mut scope: ScopeId) -> bool {
        let info = match self.store.view(var) {
            View::Rigid(var) => self.store.rigids[var],
            view => return matches!(view, View::Flex(_)),
        };
        if info.role != RigidRole::Inferred {
            return false;
        }
        while self.store.scopes[scope].level > info.level {
            scope = self.store.scopes[scope].parent;
        }
        let cause = self.scope_causes.get(scope).copied().flatten();
        cause.is_some_and(|cause| matches!(cause.kind, ScopeKind::Inferred(_)))
    }

    /// Whether an error that has been reported may be all that is wrong here.
    fn is_consequence(&mut self, failure: &Failure) -> bool {
        let declaration = *self.declarations.current();
        let is_damaged = |part| match self.store.view(part) {
            View::Con(con, _) | View::Family(con, _) => self.env.damaged.contains(&con),
            _ => false,
        };
        let mentions_damage = !self.env.damaged.is_empty()
            && failure.wanted.predicate.types().any(|ty| {
                is_damaged(ty) || self.store.find(ty, Flags::FAMILY, is_damaged).is_some()
            });
        let uses_ambiguous = matches!(failure.cause.reason,
            Reason::Constraint { need: Need::Use(name), .. } if self.env.ambiguous.contains(&name));
        mentions_damage
            || uses_ambiguous
            || (declaration.lacks_givens && failure.wanted.status == Status::Open)
            || (declaration.is_tainted && self.is_doubtful(failure))
    }

    fn describe(&mut self, failure: &Failure) -> Diagnostic {
        match (failure.wanted.status, failure.wanted.predicate) {
            (Status::OutOfFuel, _) => self.describe_limit(failure),
            (_, Predicate::Equal(left, right)) => self.describe_equality(failure, left, right),
            (_, Predicate::Holds(constraint)) => self.describe_constraint(failure, constraint),
        }
    }

    pub(super) fn describe_limit(&mut self, failure: &Failure) -> Diagnostic {
        let message = format!("checking this takes more than {} reductions", self.options.fuel);
        Diagnostic::new(Code::Limit, failure.cause.span, message).note(
            "If the reductions do end, allow more with `--fuel N`, or any number with `--fuel 0`.",
        )
    }
}
