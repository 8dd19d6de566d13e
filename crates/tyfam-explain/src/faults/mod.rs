//! The errors that are found without the solver, in the order of `tyfam_infer::result::FaultKind`.

mod declarations;
mod deriving;
mod terms;
mod theories;
mod types;

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_infer::result::{Fault, FaultKind, Feature, TypeFault};
use tyfam_types::{ScopeId, Type};

use crate::draft::{Draft, Effort};
use crate::{Describer, Explainer, limit};

impl Explainer<'_, '_> {
    pub fn explain_fault(&mut self, fault: &Fault) {
        if let Some(error) = self.fault(fault) {
            self.report(error);
        }
    }

    fn fault(&mut self, fault: &Fault) -> Option<Diagnostic> {
        let Fault { span, scope, .. } = *fault;
        if let FaultKind::Type(TypeFault::KindMismatch { kind, expected, .. }) = fault.kind
            && let mut draft = Draft::new(self, span, scope, &[], Effort::Brief)
            && draft.is_refined(&[kind, expected])
        {
            let (code, message) = draft.kind_equality();
            return Some(draft.finish(code, message));
        }
        let mut place = Place { words: &mut self.describer, span, scope };
        Some(match &fault.kind {
            &FaultKind::Type(fault) => place.type_fault(fault),
            &FaultKind::Declaration(fault) => place.declaration_fault(fault),
            &FaultKind::Deriving(fault) => place.deriving_fault(fault),
            &FaultKind::Theory(fault) => place.theory_fault(fault),
            &FaultKind::Term(fault) => place.term_fault(fault),
            &FaultKind::Unsupported(feature) => place.unsupported(feature),
            FaultKind::Ambiguous(ambiguity) => self.ambiguous_type(fault, ambiguity)?,
            &FaultKind::Custom { error, inferred } => self.custom_fault(fault, error, inferred),
            FaultKind::Exhausted => limit::exhausted(span),
        })
    }
}

/// Where a fault is.
struct Place<'p, 'r, 'a> {
    words: &'p mut Describer<'r, 'a>,
    span: Span,
    scope: ScopeId,
}

impl Place<'_, '_, '_> {
    fn error(&self, code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(code, self.span, message)
    }

    fn show<const N: usize>(&mut self, types: [Type; N]) -> [String; N] {
        self.words.show_in(self.scope, types)
    }

    /// An error whose message shows one type.
    fn about(&mut self, code: Code, ty: Type, message: impl FnOnce(&str) -> String) -> Diagnostic {
        let [shown] = self.show([ty]);
        self.error(code, message(&shown))
    }

    fn unsupported(&self, feature: Feature) -> Diagnostic {
        let plural = match feature {
            Feature::HigherRankKinds => "higher-rank kinds",
            Feature::FamiliesInKinds => "type families in kinds",
            Feature::DependentKinds => "dependent kinds",
            Feature::KindEqualities => "kind equalities",
            Feature::QuantifiedConstraints => "quantified constraints",
        };
        self.error(Code::Unsupported, format!("{plural} are not supported"))
    }
}
