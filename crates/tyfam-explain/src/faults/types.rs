//! Faults in a type as it is written.

use tyfam_base::{Code, Diagnostic};
use tyfam_infer::result::TypeFault;
use tyfam_types::{Sort, TyCon, Type};

use super::Place;
use crate::count;

const WRAP_IT: &str = "A `forall` or a context may stand only at the front of a type or beside an \
                       arrow. Wrap it in a `newtype`.";

impl Place<'_, '_, '_> {
    pub fn type_fault(&mut self, fault: TypeFault) -> Diagnostic {
        let named = |name, rest: &str| {
            self.error(Code::Kind, format!("`{}` {rest}", self.words.text(name)))
        };
        match fault {
            TypeFault::KindMismatch { ty, kind, expected } => self.kind_mismatch(ty, kind, expected),
            TypeFault::ExtraArgument { function, kind, argument } => {
                let [function, kind] = self.show([function, kind]);
                let message = format!("`{function}` has kind `{kind}`, so it takes no further argument");
                self.error(Code::Kind, message).related(argument, "one too many")
            }
            TypeFault::ExtraKindArgument { function, argument } => self
                .about(Code::Kind, function, |it| format!("`{it}` has no named kind variable left for this `@`"))
                .related(argument, "one too many"),
            TypeFault::Unsaturated { con, given } => self.unsaturated(con, given),
            TypeFault::EarlyUse(name) => named(name, "is used at the level of kinds before it is complete")
                .note("Its declaration and this one depend on each other."),
            TypeFault::Polytype(ty) => self
                .about(Code::InvalidType, ty, |it| format!("the polymorphic type `{it}` cannot stand here"))
                .note(WRAP_IT),
            TypeFault::Impredicative(ty) => {
                let [ty] = self.show([ty]);
                self.error(Code::Unsupported, "impredicative types are not supported")
                    .label(format!("a type variable cannot stand for `{ty}`"))
                    .note(WRAP_IT)
            }
            TypeFault::ContextInKind(constraint) => {
                self.about(Code::Kind, constraint, |it| format!("a kind cannot have the context `{it}`"))
            }
            TypeFault::QuantifiedConstraint(constraint) => self
                .about(Code::Kind, constraint, |it| format!("the constraint `{it}` cannot be quantified"))
                .note("A `forall` or `=>` must end in a type: quantified constraints are not supported."),
            TypeFault::Telescope { var, later } => {
                let [var, later] = self.show([var, later]);
                self.error(Code::Kind, format!("the kind of `{var}` mentions `{later}`, which is bound later"))
            }
            TypeFault::DependentInference(var) => self.about(Code::Kind, var, |it| {
                format!("a kind argument here cannot be inferred, as it depends on `{it}`")
            }),
            TypeFault::MisplacedConstructor(name) => named(name, "is a data constructor, and as a type it would not fit here"),
            TypeFault::PromotedFromInstance(name) => named(name, "comes from a data instance, so it cannot be used as a type"),
            TypeFault::PromotedWithContext(name) => named(name, "has a class context, so it cannot be used as a type"),
        }
    }

    fn kind_mismatch(&mut self, ty: Type, kind: Type, expected: Type) -> Diagnostic {
        let missing = self.words.arity(kind).saturating_sub(self.words.arity(expected));
        let (result, store) = (self.words.parameters(kind).1, &mut *self.words.store);
        let is_constraint =
            store.shallow(result) == Type::CONSTRAINT && store.shallow(expected) == Type::TYPE;
        let [found, wanted] = [kind, expected].map(|it| store.shallow(it));
        let homonyms = self.words.homonyms(found, wanted);
        let [ty, kind, expected] = self.show([ty, kind, expected]);
        let error = self.error(
            Code::Kind,
            format!("expected a type of kind `{expected}`, but `{ty}` has kind `{kind}`"),
        );
        match missing {
            _ if is_constraint => error.note(
                "A class is not a type. It constrains one, before a `=>`: `Num a => a -> a`.",
            ),
            _ if let Some(note) = homonyms => error.note(note),
            0 => error,
            _ => error.label(format!("this needs {}", count(missing, "more argument"))),
        }
    }

    fn unsaturated(&self, con: TyCon, given: usize) -> Diagnostic {
        let info = &self.words.store.tycons[con];
        let what = if info.sort == Sort::Synonym { "synonym" } else { "family" };
        let (name, needed) =
            (self.words.text(info.name), count(info.arity - info.invisible, "argument"));
        let message =
            format!("the {what} `{name}` needs {needed}, but has {}", given - info.invisible);
        self.error(Code::Arity, message)
            .note(format!("Unlike a data type, a {what} cannot be partly applied."))
    }
}
