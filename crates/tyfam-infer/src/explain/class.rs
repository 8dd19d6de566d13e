//! Why a class constraint does not hold, and why a type is ambiguous.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_types::{Constraints, Status, Type};

use super::Writer;
use super::triage::Failure;
use crate::checker::{Checker, Reported};

impl Checker<'_> {
    pub(super) fn describe_constraint(
        &mut self,
        failure: &Failure,
        constraint: Type,
    ) -> Diagnostic {
        let writer = &mut Writer::new(self, &[constraint]);
        let shown = writer.ty(self, constraint);
        let instances = self.solver().unifying_instances(constraint);
        let unknown = self
            .store
            .free_variables(&[constraint])
            .into_iter()
            .find(|&it| self.store.as_flex(it).is_some());
        let is_on_unknown = self.store[self.store.children(constraint)]
            .iter()
            .any(|&it| !self.store.is_variable(it));
        let (code, message) = match unknown {
            Some(var) if !is_on_unknown || instances.len() > 1 => (
                Code::Ambiguous,
                format!("nothing determines `{}` in `{shown}`", writer.ty(self, var)),
            ),
            None if instances.len() > 1 && is_on_unknown => {
                (Code::InstanceOverlap, format!("several instances could fit `{shown}`"))
            }
            _ => (Code::NoInstance, format!("there is no instance `{shown}`")),
        };
        let error = self.label_cause(
            Diagnostic::new(code, failure.cause.span, message),
            &failure.cause,
            writer,
        );
        self.label_givens(error, failure.cause.scope, writer)
    }

    pub fn explain_ambiguous_type(
        &mut self,
        ty: Type,
        span: Span,
        name: Option<Symbol>,
        residual: &Constraints,
    ) -> Reported {
        let failures = self.failures(residual);
        if let Some(failure) = failures.iter().find(|it| it.wanted.status == Status::OutOfFuel) {
            let error = self.describe_limit(failure);
            return self.report(error);
        }
        let shown = self.show(ty);
        let message = match name {
            Some(name) => format!("the type of `{}` is ambiguous", self.text(name)),
            None => "this type is ambiguous".to_owned(),
        };
        let note = format!("No use could determine every variable of `{shown}`.");
        self.report(Diagnostic::new(Code::Ambiguous, span, message).note(note))
    }
}
