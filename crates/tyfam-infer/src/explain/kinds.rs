//! Kind errors.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_resolve::tree::TypeArg;
use tyfam_types::{Predicate, ScopeId, Type};

use super::count;
use crate::checker::{Checker, Reported};

impl Checker<'_> {
    pub fn explain_kind_mismatch(
        &mut self,
        span: Span,
        ty: Type,
        kind: Type,
        expected: Type,
    ) -> Reported {
        if self.is_refined_by_givens(&[kind, expected]) {
            return self.report(Diagnostic::new(
                Code::Unsupported,
                span,
                "kind equalities are not supported",
            ));
        }
        let missing = self.arrows(kind).saturating_sub(self.arrows(expected));
        let is_constraint = self.store.shallow(kind) == Type::CONSTRAINT;
        let [ty, kind, expected] = self.show_all([ty, kind, expected]);
        let message = format!("expected a type of kind `{expected}`, but `{ty}` has kind `{kind}`");
        let mut error = Diagnostic::new(Code::Kind, span, message);
        if missing > 0 {
            error = error.label(format!("this needs {}", count(missing, "more argument")));
        } else if is_constraint {
            error = error.note("A constraint goes before `=>`, not `->`.");
        }
        self.report(error)
    }

    fn arrows(&mut self, mut kind: Type) -> usize {
        std::iter::from_fn(|| self.store.split_function(kind).map(|(_, result)| kind = result))
            .count()
    }

    /// Whether a given equality is about a variable of `kinds`, and so might have made them equal.
    fn is_refined_by_givens(&mut self, kinds: &[Type]) -> bool {
        let (variables, mut scope) = (self.store.free_variables(kinds), self.scope);
        let mut sides = Vec::new();
        while scope != ScopeId::OUTERMOST && !variables.is_empty() {
            for given in self.store.scopes[scope].givens.clone() {
                if let Predicate::Equal(left, right) =
                    self.store.predicate(self.store.givens[given].constraint)
                {
                    sides.extend([left, right].map(|side| self.store.shallow(side)));
                }
            }
            scope = self.store.scopes[scope].parent;
        }
        sides.iter().any(|side| variables.contains(side))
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
