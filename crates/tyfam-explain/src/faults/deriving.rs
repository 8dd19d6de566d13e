//! Why an instance cannot be derived.

use tyfam_base::{Code, Diagnostic, Symbol};
use tyfam_infer::result::{DerivingFault, Misuse, Obstacle};
use tyfam_resolve::tree::Extension;
use tyfam_types::Type;

use super::Place;

const NOT_PLAIN: (&str, &str) = (
    "is not a plain constructor",
    "Sums and products cannot express a context, an existential, a refined result or a polymorphic field.",
);

impl Place<'_, '_, '_> {
    pub fn deriving_fault(&mut self, fault: DerivingFault) -> Diagnostic {
        let error = |message: &str| self.error(Code::Deriving, message);
        let name = |class| self.words.store.tycon_name(class);
        match fault {
            DerivingFault::NotAClass => error("only a class can be derived"),
            DerivingFault::NotDerivable(class, obstacle) => {
                self.not_derivable(name(class), obstacle)
            }
            DerivingFault::NotUnary(class) => self.not_unary(class),
            DerivingFault::Kind { class, expected, target } => {
                self.other_kind(class, expected, target)
            }
            DerivingFault::ViaKind { via, target } => self.via_other_kind(via, target),
            DerivingFault::NoRep { class, constructor } => {
                self.bad_constructor(name(class), constructor, NOT_PLAIN)
            }
            DerivingFault::Misused { class, constructor, misuse } => {
                self.bad_constructor(name(class), constructor, misuse_of_parameter(misuse))
            }
            DerivingFault::Needs(class, extension) => {
                let (class, needed) = (name(class), extension.name());
                extension
                    .cures(error(&format!("deriving `{class}` needs the extension `{needed}`")))
            }
            DerivingFault::NotAnEnumeration => {
                error("`Enum` can be derived only for constructors with no fields")
            }
            DerivingFault::NotBounded(class) => error(&format!(
                "`{}` can be derived only for one constructor, or for constructors with no fields",
                name(class)
            )),
            DerivingFault::UnknownConstructors(ty) => self.about(Code::Deriving, ty, |it| {
                format!("`{it}` is not a data type whose constructors are known")
            }),
            DerivingFault::HiddenConstructor(constructor) => self.hidden_constructor(constructor),
            DerivingFault::FancyConstructor(constructor) => self.needs_standalone(&format!(
                "`{}` has a context, an existential or a refined result",
                self.words.text(constructor)
            )),
            DerivingFault::NoConstructors => self.needs_standalone("the type has no constructors"),
        }
    }

    fn not_derivable(&self, class: &str, obstacle: Obstacle) -> Diagnostic {
        let lacks_strategy = matches!(obstacle, Obstacle::NoStrategy);
        self.error(Code::Deriving, format!("`{class}` cannot be derived"))
            .note(self.why_not(obstacle))
            .fixes(lacks_strategy.then(|| Extension::DeriveAnyClass.fix()))
    }

    fn not_unary(&mut self, class: Type) -> Diagnostic {
        let kind = self.words.store.kind_of(class);
        let [class, kind] = self.show([class, kind]);
        self.error(Code::Deriving, format!("`{class}` cannot be derived, as it has kind `{kind}`"))
            .note("A `deriving` clause gives a class all its arguments but the last.")
    }

    fn other_kind(&mut self, class: Type, expected: Type, target: Type) -> Diagnostic {
        let kind = self.words.store.kind_of(target);
        let [class, expected, target, kind] = self.show([class, expected, target, kind]);
        self.error(Code::Deriving, format!("`{class}` cannot be derived")).note(format!(
            "It is a class of types of kind `{expected}`, but `{target}` has kind `{kind}`."
        ))
    }

    fn via_other_kind(&mut self, via: Type, target: Type) -> Diagnostic {
        let [found, expected] = [via, target].map(|it| self.words.store.kind_of(it));
        let [via, target, found, expected] = self.show([via, target, found, expected]);
        self.error(
            Code::Deriving,
            format!("an instance for `{target}` cannot be derived via `{via}`"),
        )
        .note(format!("`{target}` has kind `{expected}`, but `{via}` has kind `{found}`."))
    }

    fn bad_constructor(&self, class: &str, name: Symbol, (how, why): (&str, &str)) -> Diagnostic {
        let name = self.words.text(name);
        self.error(Code::Deriving, format!("`{class}` cannot be derived, as `{name}` {how}"))
            .note(why)
    }

    fn hidden_constructor(&self, name: Symbol) -> Diagnostic {
        let message = format!(
            "the constructor `{}` is not in scope, so nothing can be derived for its type",
            self.words.text(name)
        );
        self.error(Code::Deriving, message)
            .note("Import the type with `(..)`, if its module exports the constructors.")
    }

    fn needs_standalone(&self, reason: &str) -> Diagnostic {
        self.error(Code::Deriving, format!("a `deriving` clause cannot be used, as {reason}"))
            .note("Write a standalone declaration instead, such as `deriving instance Show a => Show (T a)`.")
    }

    fn why_not(&self, obstacle: Obstacle) -> String {
        const STOCK: &str = "Eq, Ord, Show, Read, Enum, Bounded, Ix, Functor, Foldable, Traversable, Generic and Generic1";
        let name = |family| self.words.store.tycon_name(family);
        match obstacle {
            Obstacle::NoInstances => "It can have no instances.".into(),
            Obstacle::Nullary => "It has no parameter, so only the strategy `anyclass` applies.".into(),
            Obstacle::NoParameter => "The last argument of the type must be a variable that occurs only there.".into(),
            Obstacle::ContainerKind => "A field has the last parameter inside a type whose kind is not `Type -> Type`.".into(),
            Obstacle::NoRecipe => format!("The strategy `stock` knows only {STOCK}."),
            Obstacle::NoStrategy => format!("The classes that can be are {STOCK}. Under `DeriveAnyClass`, any other gets an instance with only the default methods."),
            Obstacle::NotANewtype => "The strategy `newtype` borrows the instance of a newtype's field, and this is no newtype.".into(),
            Obstacle::Eta => "To lend its instance, the field must end in the newtype's last parameters, and have them nowhere else: `newtype App a = App (IO a)`.".into(),
            Obstacle::DataFamily(family) => format!("Its data family `{}` cannot be borrowed, since each instance of that is a new type.", name(family)),
            Obstacle::UnindexedFamily(family) => format!("Its family `{}` cannot be borrowed. That needs the last parameter of the class as an argument, and in no kind.", name(family)),
        }
    }
}

/// What a constructor does with the last parameter of its type, and why that is in the way.
fn misuse_of_parameter(misuse: Misuse) -> (&'static str, &'static str) {
    match misuse {
        Misuse::Argument => (
            "has the last parameter in the argument of a function",
            "Such a field takes a value of that type, rather than holding one.",
        ),
        Misuse::Function => (
            "has the last parameter inside a function",
            "The results of a function cannot be listed.",
        ),
        Misuse::NotLast => (
            "has the last parameter inside a type, other than as its last argument",
            "An instance reaches only the last argument: the `a` of `Either e a`, and not the `e`.",
        ),
        Misuse::Constrained => (
            "refines or constrains the last parameter",
            "The method must be able to build that constructor at any other type.",
        ),
        Misuse::Polymorphic => (
            "has the last parameter under a `forall`",
            "An action would have to return a polymorphic value.",
        ),
    }
}
