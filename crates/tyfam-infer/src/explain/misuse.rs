//! Errors about declarations and names, which need no solving to find.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{EquationId, InstanceId, Sort, TyCon, Type};

use super::MORE_FUEL;
use super::count;
use super::draft::{Draft, Effort};
use crate::checker::{Checker, Reported};
use crate::environment::Constructor;

impl Checker<'_> {
    pub fn explain_endless_context(&mut self, span: Span) -> Reported {
        if let Some(cycle) = self.session.cycle().cloned() {
            let mut draft = Draft::new(self, span, self.scope, &[], Effort::Brief);
            let message = draft.cycle(&cycle);
            let error = draft.finish(Code::Limit, message).label("in this context");
            return self.report(error);
        }
        let message = format!("this context takes more than {} reductions", self.options.fuel);
        self.report(Diagnostic::new(Code::Limit, span, message).note(MORE_FUEL))
    }

    pub fn explain_hidden_field(&mut self, id: ValueId, span: Span) -> Reported {
        let message = format!("the field `{}` cannot be used as a function", self.value_name(id));
        let note =
            "Its type has a variable that the constructor hides. Match on the record instead.";
        self.report(Diagnostic::new(Code::Record, span, message).note(note))
    }

    pub fn explain_pattern_arity(
        &mut self,
        constructor: &Constructor,
        given: usize,
        span: Span,
    ) -> Reported {
        let (name, fields) =
            (self.text(constructor.name), count(constructor.fields.len(), "field"));
        let message = format!("`{name}` has {fields}, but this pattern gives it {given}");
        let note = match given {
            0 => "A constructor and its fields go in parentheses, as in `f (Just x) = …`.",
            _ => "Each field needs a pattern, and `_` matches anything.",
        };
        self.report(Diagnostic::new(Code::Arity, span, message).note(note))
    }

    pub fn explain_no_type_parameter(
        &mut self,
        name: Option<Symbol>,
        ty: Type,
        span: Span,
    ) -> Reported {
        let function = name.map_or("this".to_owned(), |name| format!("`{}`", self.text(name)));
        let message = format!("{function} has no type variable left for this `@`");
        let note = format!(
            "Here it has type `{}`. Only a variable from a signature can be given.",
            self.show(ty)
        );
        self.report(Diagnostic::new(Code::Mismatch, span, message).note(note))
    }

    pub fn explain_family_overlap(
        &mut self,
        family: TyCon,
        earlier: EquationId,
        later: EquationId,
    ) {
        let lhs = self.store.theory.equations[later].lhs;
        let is_infinite =
            tyfam_solver::theory::unifies_only_infinitely(self.solver().store, earlier, lhs);
        let name = self.store.tycon_name(family);
        let (message, note) = match self.store.tycons[family].sort {
            Sort::DataFamily => (
                format!("two instances of `{name}` overlap"),
                "A type can have only one set of constructors.",
            ),
            _ if is_infinite => (
                format!("two equations of `{name}` overlap at an infinite type"),
                "Both would match if a type contained itself, and a family that loops can stand for such a type.",
            ),
            _ => (
                format!("two equations of `{name}` overlap, and disagree"),
                "The equations of an open family have no order. For the first match to win, use a closed family.",
            ),
        };
        let error =
            Diagnostic::new(Code::FamilyOverlap, self.env.equation_places[earlier], message);
        self.report(
            error
                .label("this one")
                .related(self.env.equation_places[later], "and this one")
                .note(note),
        );
    }

    pub fn explain_duplicate_instance(
        &mut self,
        head: Type,
        earlier: InstanceId,
        span: Span,
    ) -> Reported {
        let message = format!("the instance `{}` is declared twice", self.show(head));
        let earlier =
            self.env.instance_places.get(earlier).copied().filter(|&it| it != Span::NOWHERE);
        self.report(match earlier {
            Some(other) => Diagnostic::new(Code::Duplicate, other.min(span), message)
                .related(other.max(span), "and again here"),
            None => Diagnostic::new(Code::Duplicate, span, message).note("It is built in already."),
        })
    }
}
