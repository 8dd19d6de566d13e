//! Kind errors.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_resolve::tree::TypeArg;
use tyfam_types::{Predicate, Type};

use super::count;
use super::draft::{Draft, Effort};
use super::triage::Failure;
use crate::checker::{Checker, Reported};

impl Checker<'_> {
    pub fn explain_kind_mismatch(
        &mut self,
        span: Span,
        ty: Type,
        kind: Type,
        expected: Type,
    ) -> Reported {
        let scope = self.scope;
        let mut draft = Draft::new(self, span, scope, &[], Effort::Brief);
        if draft.is_refined(&[kind, expected]) {
            let (code, message) = draft.kind_equality();
            let error = draft.finish(code, message);
            return self.report(error);
        }
        let missing = self.arity(kind).saturating_sub(self.arity(expected));
        let result = self.parameters(kind).1;
        let is_constraint = self.store.shallow(result) == Type::CONSTRAINT
            && self.store.shallow(expected) == Type::TYPE;
        let [ty, kind, expected] = self.show_all([ty, kind, expected]);
        let message = format!("expected a type of kind `{expected}`, but `{ty}` has kind `{kind}`");
        let mut error = Diagnostic::new(Code::Kind, span, message);
        if is_constraint {
            error = error.note(
                "A class is not a type. It constrains one, before a `=>`: `Num a => a -> a`.",
            );
        } else if missing > 0 {
            error = error.label(format!("this needs {}", count(missing, "more argument")));
        }
        self.report(error)
    }

    pub fn explain_extra_type_argument(
        &mut self,
        function: Type,
        kind: Type,
        arg: &TypeArg<'_>,
        span: Span,
    ) -> Reported {
        let [function, kind] = self.show_all([function, kind]);
        let (message, extra) = match arg {
            TypeArg::Type(extra) => {
                (format!("`{function}` has kind `{kind}`, so it takes no further argument"), extra)
            }
            TypeArg::Kind(extra) => {
                (format!("`{function}` has no named kind variable left for this `@`"), extra)
            }
        };
        self.report(Diagnostic::new(Code::Kind, span, message).related(extra.span, "one too many"))
    }

    pub fn explain_early_use(&mut self, name: Symbol, span: Span) -> Reported {
        let message =
            format!("`{}` is used at the level of kinds before it is complete", self.text(name));
        let note = "Its declaration and this one depend on each other.";
        self.report(Diagnostic::new(Code::Kind, span, message).note(note))
    }
}

impl Draft<'_, '_> {
    /// Whether a given equality is about a variable of `kinds`, and so might have made them equal.
    fn is_refined(&mut self, kinds: &[Type]) -> bool {
        let variables = self.store.free_variables(kinds);
        let mut refining = self.given_equalities();
        refining.retain(|given| variables.contains(&given.1) || variables.contains(&given.2));
        let as_given = |&(scope, left, right): &_| (scope, self.store.equality(left, right));
        let givens: Vec<_> = refining.iter().map(as_given).collect();
        self.label_givens(&givens);
        !givens.is_empty()
    }

    /// Whether the types of a failed equality have a variable whose kind a given refines.
    pub fn needs_kind_equality(&mut self, failure: &Failure) -> bool {
        let Predicate::Equal(left, right) = failure.wanted.predicate else { return false };
        let variables = self.store.free_variables(&[left, right]);
        let kinds: Vec<Type> = variables.into_iter().map(|var| self.store.kind_of(var)).collect();
        self.is_refined(&kinds)
    }

    pub fn kind_equality(&mut self) -> (Code, String) {
        self.note("A given equality can refine a type, but not a kind.".to_owned());
        (Code::Unsupported, "kind equalities are not supported".to_owned())
    }
}
