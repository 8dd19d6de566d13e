//! Faults in the declarations of types, families, classes and instances.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_infer::result::{DeclarationFault as Fault, Growth};
use tyfam_resolve::tree::Extension;
use tyfam_solver::declared::unifies_only_infinitely;
use tyfam_types::{EquationId, InstanceId, Sort, TyCon, Type};

use super::Place;
use crate::count;

const INVALID: Code = Code::InvalidDeclaration;

impl Place<'_, '_, '_> {
    pub fn declaration_fault(&mut self, fault: Fault) -> Diagnostic {
        let name = |con| self.words.store.tycon_name(con);
        let family = |con: TyCon, code, message: String| {
            self.error(code, message)
                .related(self.words.globals.places.tycons[con], "it is declared here")
        };
        let endless = |class, rule| {
            self.error(Code::Cycle, format!("the class `{}` {rule}", name(class)))
                .note("If that is meant, say so with `{-# LANGUAGE UndecidableSuperClasses #-}` at the top of the file.")
                .fixes([Extension::UndecidableSuperClasses.fix()])
        };
        let newtype = |rule| {
            self.error(INVALID, format!("the constructor of a `newtype` {rule}"))
                .note("Use `data` instead.")
        };
        match fault {
            Fault::KindSignature { name, kind, declared, signature } => {
                let ([kind, declared], name) = (self.show([kind, declared]), self.words.text(name));
                let message = format!(
                    "`{name}` is declared with kind `{kind}`, but its signature says `{declared}`"
                );
                self.error(Code::Kind, message).related(signature, "the kind signature")
            }
            Fault::SpecificKindVariable { name, value } => {
                let ([value], name) =
                    (self.show([value]), name.map_or("", |name| self.words.text(name)));
                self.error(
                    Code::Kind,
                    format!("the kind variable `{name}` would have to be `{value}`"),
                )
                .note("A kind variable that is written down stands for any kind.")
            }
            Fault::DataKind(kind) => self.about(Code::Kind, kind, |it| {
                format!("the kind of a data type must end in `Type`, not `{it}`")
            }),
            Fault::ConstructorResult { result, head } => {
                let ([result], [head]) = (self.show([result]), self.show([head]));
                self.error(
                    INVALID,
                    format!("this constructor must build a `{head}`, but its result is `{result}`"),
                )
            }
            Fault::NewtypeConstructors => {
                self.error(INVALID, "a `newtype` has exactly one constructor")
            }
            Fault::NewtypeFields => newtype("must have exactly one field"),
            Fault::NewtypeContext => {
                newtype("cannot have a context, an existential variable or a refined result")
            }
            Fault::NewtypeStrict => newtype("cannot have a strict field"),
            Fault::FieldTypes { field, first, second } => {
                let ([first], [second]) = (self.show([first]), self.show([second]));
                self.error(
                    Code::Record,
                    format!(
                        "the constructors disagree on the field `{}`",
                        self.words.value_name(field)
                    ),
                )
                .label(format!("here it selects `{second}`"))
                .related(
                    self.words.globals.names.values[field].span,
                    format!("here it selects `{first}`"),
                )
            }
            Fault::UnrelatedFamily(con) => self.error(
                INVALID,
                format!("the associated type `{}` mentions no variable of its class", name(con)),
            ),
            Fault::SpecificDefault => self.error(
                INVALID,
                "a default must fit every instance, so its arguments are distinct variables",
            ),
            Fault::DefaultSignature { name, method } => {
                let name = self.words.value_name(name);
                self.error(INVALID, format!("the default of `{name}` must have the type of the method"))
                    .related(method, "the method's signature")
                    .note("Only the context before `=>` may differ. An equality there can say more about a variable.")
            }
            Fault::FamilySuperclass(class) => self.might_not_end(&format!(
                "the class `{}` has a superclass that is a family",
                name(class)
            )),
            Fault::OwnSuperclass(class) => endless(class, "is its own superclass"),
            Fault::OpenSuperclass(class) => endless(
                class,
                "has a superclass that is a variable or a family, which could be itself",
            ),
            Fault::EndlessSuperclass(class) => {
                endless(class, "has a superclass whose own superclasses might never end")
            }
            Fault::NotAFamily { con, expected } => {
                let what = if expected == Sort::Family { "type" } else { "data" };
                family(con, INVALID, format!("`{}` is not a {what} family", name(con)))
            }
            Fault::EquationArity { family: con, given } => {
                let info = &self.words.store.tycons[con];
                let arity = count(info.arity - info.invisible, "parameter");
                family(
                    con,
                    Code::Arity,
                    format!(
                        "the family `{}` has {arity}, but this equation gives it {given}",
                        name(con)
                    ),
                )
            }
            Fault::FamilyInPattern(application) => self
                .about(Code::InvalidType, application, |it| {
                    format!("the family application `{it}` cannot be matched on")
                })
                .note("A pattern is made of constructors and variables, as it is for values."),
            Fault::Undetermined(var) => self.about(INVALID, var, |it| {
                format!("matching the left side does not determine `{it}`")
            }),
            Fault::OutsideInstance(con) => family(
                con,
                INVALID,
                format!(
                    "`{}` belongs to a class, so its instances go inside those of the class",
                    name(con)
                ),
            ),
            Fault::ClosedFamily(con) => family(
                con,
                INVALID,
                format!("`{}` is a closed family, so it cannot be given more equations", name(con)),
            ),
            Fault::FamilyOverlap { family, earlier, later } => {
                self.family_overlap(family, earlier, later)
            }
            Fault::ImportsDisagree { family, equations, import } => {
                self.imports_disagree(family, equations, import)
            }
            Fault::NotAClass(head) => self.about(INVALID, head, |it| {
                format!("an instance must name a class, and `{it}` does not")
            }),
            Fault::DuplicateInstance { head, earlier } => self.duplicate_instance(head, earlier),
            Fault::AssociatedArgument { found, expected } => {
                let [found, expected] = self.show([found, expected]);
                self.error(INVALID, format!("this instance is for `{expected}`, but its associated type is for `{found}`"))
                    .note("Where the family has a variable of the class, repeat the instance's type exactly.")
            }
            Fault::Undecidable { from, to, growth } => self.undecidable(from, to, growth),
            Fault::DefaultType(ty) => self.about(Code::NoInstance, ty, |it| {
                format!("the default type `{it}` is not an instance of `Num`")
            }),
        }
    }

    fn family_overlap(
        &mut self,
        family: TyCon,
        earlier: EquationId,
        later: EquationId,
    ) -> Diagnostic {
        let store = &mut *self.words.store;
        let is_infinite =
            unifies_only_infinitely(store, earlier, store.axioms.equations[later].lhs);
        let name = store.tycon_name(family);
        let (message, note) = match store.tycons[family].sort {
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
        let places = &self.words.globals.places.equations;
        let other = places[if places[later] == self.span { earlier } else { later }];
        self.error(Code::FamilyOverlap, message)
            .label("this one")
            .related(other, "and this one")
            .note(note)
    }

    fn imports_disagree(
        &self,
        family: TyCon,
        equations: [EquationId; 2],
        import: Span,
    ) -> Diagnostic {
        let [first, second] = equations.map(|id| self.words.globals.places.equations[id]);
        let message = format!(
            "two imports bring equations of `{}` that disagree",
            self.words.store.tycon_name(family)
        );
        self.error(Code::FamilyOverlap, message)
            .label("this brings the second")
            .related(import, "this brings the first")
            .related(first, "the first")
            .related(second, "the second")
            .note("Equations travel with every import, even an indirect one or one with an empty list.")
    }

    fn duplicate_instance(&mut self, head: Type, earlier: InstanceId) -> Diagnostic {
        let mut error = self
            .about(Code::Duplicate, head, |it| format!("the instance `{it}` is declared twice"));
        let axioms = &self.words.store.axioms;
        let is_imported = axioms.instances[earlier].module != axioms.visibility.current();
        match self.words.globals.places.instances.get(earlier) {
            None | Some(&Span::NOWHERE) => error.note("It is built in already."),
            Some(&other) if is_imported => error.related(other, "it is imported from here"),
            Some(&other) => {
                error.primary.span = other.min(self.span);
                error.related(other.max(self.span), "and again here")
            }
        }
    }

    fn undecidable(&mut self, from: Type, to: Type, growth: Growth) -> Diagnostic {
        let [from, to, var] =
            self.show([from, to, if let Growth::Occurrences(var) = growth { var } else { to }]);
        let reason = match growth {
            Growth::NestedFamily => {
                format!("`{to}` holds a family application, which could reduce to anything")
            }
            Growth::Occurrences(_) => {
                format!("`{var}` occurs more often in `{to}` than in `{from}`")
            }
            Growth::Size => format!("`{to}` is no smaller than `{from}`"),
        };
        self.might_not_end(&reason)
    }

    fn might_not_end(&self, reason: &str) -> Diagnostic {
        self.error(Code::Undecidable, format!("checking might never end: {reason}"))
            .note("If it does end, say so with `{-# LANGUAGE UndecidableInstances #-}` at the top of the file.")
            .fixes([Extension::UndecidableInstances.fix()])
    }
}
