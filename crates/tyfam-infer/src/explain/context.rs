//! The labels that say where an expectation, a constraint or a given comes from.

use tyfam_base::{Diagnostic, Span};
use tyfam_types::{Predicate, ScopeId};

use super::Writer;
use crate::cause::{Cause, Need, Reason, ScopeKind, Why};
use crate::checker::Checker;
use crate::toplevel::Title;

/// How many local equalities a message lists.
const MOST_GIVENS: usize = 8;

impl<'a> Checker<'a> {
    pub fn describe_scope(&mut self, kind: ScopeKind<'a>) -> String {
        match kind {
            ScopeKind::Polytype => "the polymorphic type expected here".to_owned(),
            ScopeKind::Signature(name) => format!("the signature of `{}`", self.value_name(name)),
            ScopeKind::Annotation => "the annotation".to_owned(),
            ScopeKind::Pattern(name) => format!("the pattern `{}`", self.text(name)),
            ScopeKind::Instance => "the instance".to_owned(),
            ScopeKind::Class => "the class".to_owned(),
            ScopeKind::Inferred(bindings) => {
                format!("the inferred type of `{}`", self.title(Title::Bindings(bindings)))
            }
            ScopeKind::Query => "the query".to_owned(),
        }
    }

    pub(super) fn label_cause(
        &mut self,
        error: Diagnostic,
        cause: &Cause,
        writer: &mut Writer,
    ) -> Diagnostic {
        match cause.reason {
            Reason::Fit { actual, expected, .. } => {
                let error = error.label(format!("this has type `{}`", writer.ty(self, actual)));
                let (span, source) = self.source_of(expected.why);
                error
                    .related(span, format!("{source} calls for `{}`", writer.ty(self, expected.ty)))
            }
            Reason::Constraint { constraint, need } => {
                let needer = match need {
                    Need::Use(name) => format!("`{}`", self.text(name)),
                    Need::Derived(name) => format!("deriving for `{}`", self.text(name)),
                    Need::Expression => "this".to_owned(),
                    Need::Literal => "this number".to_owned(),
                    Need::Do => "this `do` block".to_owned(),
                    Need::FailablePattern => "this pattern can fail, so it".to_owned(),
                    Need::Superclass => "this instance".to_owned(),
                };
                error.label(format!("{needer} needs `{}`", writer.ty(self, constraint)))
            }
        }
    }

    fn source_of(&self, why: Why) -> (Span, String) {
        match why {
            Why::Signature(name, span) => {
                (span, format!("the signature of `{}`", self.value_name(name)))
            }
            Why::Method(name, span) => {
                (span, format!("in this instance, `{}`", self.value_name(name)))
            }
            Why::Annotation(span) => (span, "the annotation".to_owned()),
            Why::Argument { function, position, .. } => {
                (function, format!("argument {position} of this"))
            }
            Why::Applied { argument, .. } => (argument, "this argument".to_owned()),
            Why::Branch(span) => (span, "the first branch".to_owned()),
            Why::Element(span) => (span, "the first element".to_owned()),
            Why::Scrutinee(span) => (span, "the value being matched".to_owned()),
            Why::Pattern(span) => (span, "the pattern".to_owned()),
            _ => (Span::NOWHERE, String::new()),
        }
    }

    /// Labels the patterns and signatures that bring the equalities in force, innermost first.
    pub(super) fn label_givens(
        &mut self,
        mut error: Diagnostic,
        mut scope: ScopeId,
        writer: &mut Writer,
    ) -> Diagnostic {
        let mut room = MOST_GIVENS;
        while scope != ScopeId::OUTERMOST && room > 0 {
            let mut shown = Vec::new();
            for given in self.store.scopes[scope].givens.clone() {
                let constraint = self.store.givens[given].constraint;
                if matches!(self.store.predicate(constraint), Predicate::Equal(..)) && room > 0 {
                    shown.push(format!("`{}`", writer.ty(self, constraint)));
                    room -= 1;
                }
            }
            if let (Some(cause), false) = (self.scope_causes[scope], shown.is_empty()) {
                error = error.related(
                    cause.span,
                    format!("{} gives {}", self.describe_scope(cause.kind), shown.join(" and ")),
                );
            }
            scope = self.store.scopes[scope].parent;
        }
        error
    }
}
