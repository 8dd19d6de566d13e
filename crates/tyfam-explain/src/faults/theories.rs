//! Faults in what a declaration tells a theory: dependencies, injectivity and roles.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_infer::result::{Collision, TheoryFault};
use tyfam_resolve::tree::Extension;
use tyfam_types::{EquationId, Type, View};

use super::Place;
use crate::count;

const INVALID: Code = Code::InvalidDeclaration;

impl Place<'_, '_, '_> {
    pub fn theory_fault(&mut self, fault: TheoryFault) -> Diagnostic {
        let name = |con| self.words.store.tycon_name(con);
        match fault {
            TheoryFault::BuiltInClass(class) => self
                .error(INVALID, format!("an instance of `{}` cannot be written", name(class)))
                .note("The type checker solves this class itself."),
            TheoryFault::Uncovered { head, dependency, var, is_in_context } => {
                let (arrow, [head, var]) = (self.dependency(head, dependency), self.show([head, var]));
                let error = self.error(INVALID, format!("`{head}` breaks the dependency `{arrow}`"));
                match is_in_context {
                    false => error.note(format!("Its left side does not determine `{var}`.")),
                    true => error
                        .note(format!("Only the context determines `{var}`, and consulting it might never end."))
                        .note(Extension::UndecidableInstances.advice())
                        .fixes([Extension::UndecidableInstances.fix()]),
                }
            }
            TheoryFault::Inconsistent { head, earlier, later, dependency } => {
                let other = self.words.store.axioms.instances[earlier].head;
                let (arrow, [head, other]) = (self.dependency(head, dependency), self.show([head, other]));
                let place = if later == self.span { self.words.globals.places.instances[earlier] } else { later };
                self.error(INVALID, format!("`{other}` and `{head}` break the dependency `{arrow}`"))
                    .related(place, "the other instance")
                    .note("They can agree on its left side, and then differ on its right.")
            }
            TheoryFault::ImportsCollide { family, equations, import } => {
                let message = format!("two imports bring equations that break the injectivity of `{}`", name(family));
                let [first, second] = equations.map(|id| self.words.globals.places.equations[id]);
                let collision = self.collision(equations);
                self.error(INVALID, message)
                    .label("this brings the second")
                    .related(import, "this brings the first")
                    .related(first, "the first")
                    .related(second, "the second")
                    .note(collision)
            }
            TheoryFault::NotInjective(equation, collision) => self.not_injective(equation, collision),
            TheoryFault::NoRoles(con) => self
                .error(INVALID, format!("`{}` cannot have a role annotation", name(con)))
                .note("Only a data type, a newtype or a class can."),
            TheoryFault::RoleCount { con, parameters, given } => {
                let (parameters, given) = (count(parameters, "parameter"), count(given, "role"));
                self.error(Code::Arity, format!("`{}` has {parameters}, but is given {given}", name(con)))
            }
            TheoryFault::ClassRole(class) => self
                .error(INVALID, format!("the parameters of the class `{}` must be nominal", name(class)))
                .note("Otherwise `coerce` could give a newtype the instance of its field, beside its own.")
                .note(Extension::IncoherentInstances.advice())
                .fixes([Extension::IncoherentInstances.fix()]),
            TheoryFault::RoleTooLow { con, position, declared, needed } => {
                let (number, declared, needed) = (position + 1, declared.name(), needed.name());
                self.error(INVALID, format!("parameter {number} of `{}` cannot be {declared}", name(con)))
                    .related(self.words.globals.places.tycons[con], format!("this declaration makes it {needed}"))
                    .note("An annotation can only raise a role: from phantom to representational, or to nominal.")
            }
        }
    }

    /// The dependency of this `number` in the class of `head`, as the class has it.
    fn dependency(&mut self, head: Type, number: usize) -> String {
        let View::Con(class, _) = self.words.store.view(head) else { return String::new() };
        self.words.dependency(class, number)
    }

    fn collision(&mut self, equations: [EquationId; 2]) -> String {
        let [first, second] = equations.map(|id| {
            let equation = self.words.store.axioms.equations[id];
            self.show([equation.lhs, equation.rhs]).join(" = ")
        });
        format!("`{first}` and `{second}` could give one result for different arguments.")
    }

    fn not_injective(&mut self, id: EquationId, collision: Collision) -> Diagnostic {
        let equation = self.words.store.axioms.equations[id];
        let View::Family(family, _) = self.words.store.view(equation.lhs) else {
            unreachable!("an equation is of a family")
        };
        let message = format!(
            "this equation breaks the injectivity of `{}`",
            self.words.store.tycon_name(family)
        );
        let error = self.error(INVALID, message);
        match collision {
            Collision::With(earlier) => {
                let places = [id, earlier].map(|it| self.words.globals.places.equations[it]);
                let place = places.into_iter().find(|&it| it != self.span);
                error.related(place.unwrap_or(Span::NOWHERE), "the other equation").note(self.collision([earlier, id]))
            }
            Collision::Family => error.note("Its right side is a family application, which could equal any other result."),
            Collision::BareVariable => error.note(
                "Its right side is a variable, which could equal any other result. So all its arguments must be variables.",
            ),
            Collision::Loses(var) => {
                let [rhs, var] = self.show([equation.rhs, var]);
                error.note(format!("The result `{rhs}` does not determine `{var}`."))
            }
            Collision::Hides(var) => {
                let [rhs, var] = self.show([equation.rhs, var]);
                error
                    .note(format!("`{rhs}` determines `{var}` only through a family, and following that might never end."))
                    .note(Extension::UndecidableInstances.advice())
                    .fixes([Extension::UndecidableInstances.fix()])
            }
        }
    }
}
