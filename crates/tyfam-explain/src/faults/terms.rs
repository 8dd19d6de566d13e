//! Faults in patterns, expressions and bindings.

use tyfam_base::limits::TYPE_NODES;
use tyfam_base::{Code, Diagnostic};
use tyfam_infer::result::TermFault;

use super::Place;
use crate::count;

impl Place<'_, '_, '_> {
    pub fn term_fault(&mut self, fault: TermFault) -> Diagnostic {
        let (text, value) = (|name| self.words.text(name), |id| self.words.value_name(id));
        match fault {
            TermFault::PatternArity { constructor, fields, given } => {
                let (name, fields) = (text(constructor), count(fields, "field"));
                self.error(Code::Arity, format!("`{name}` has {fields}, but this pattern gives it {given}")).note(match given {
                    0 => "A constructor and its fields go in parentheses, as in `f (Just x) = …`.",
                    _ => "Each field needs a pattern, and `_` matches anything.",
                })
            }
            TermFault::NoTypeParameter { function, ty } => {
                let (function, [ty]) = (self.words.call(function), self.show([ty]));
                self.error(Code::Mismatch, format!("{function} has no type variable left for this `@`"))
                    .note(format!("Here it has type `{ty}`. Only a variable from a signature can be given."))
            }
            TermFault::RestrictedContext(id) => self
                .error(Code::InvalidType, format!("`{}` is bound by a pattern, so its type cannot have a context", value(id)))
                .note("This is the monomorphism restriction. Define it on its own instead."),
            TermFault::TypeTooLarge(id) => self
                .error(Code::Limit, format!("the type of `{}` is too large", value(id)))
                .note(format!("The limit is {TYPE_NODES} distinct parts.")),
            TermFault::LazyExistential(name) => self
                .error(Code::SkolemEscape, format!("`{}` hides a type, so it cannot be matched lazily", text(name)))
                .note("Remove the `~`, or match later with `case`."),
            TermFault::BindsTypeVariable(name) => {
                self.error(Code::Scope, format!("a pattern binding cannot bind the type variable `{}`", text(name)))
            }
            TermFault::HiddenSelector(id) => self
                .error(Code::Record, format!("the field `{}` cannot be used as a function", value(id)))
                .note("Its type has a variable that the constructor hides. Match on the record instead."),
            TermFault::HiddenUpdate(id) => self
                .error(Code::Record, format!("the field `{}` cannot be updated", value(id)))
                .note("Its type has a variable that the constructor hides. Match on the record and build a new one."),
            TermFault::NoConstructorForUpdate => self.error(Code::Record, "no constructor has all of these fields"),
        }
    }
}
