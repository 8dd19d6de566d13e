//! Why an instance cannot be derived.

use tyfam_base::{Code, Diagnostic};
use tyfam_infer::result::{DerivingFault, Misuse, Obstacle};
use tyfam_resolve::tree::Extension;

use super::Place;

impl Place<'_, '_, '_> {
    pub fn deriving_fault(&mut self, fault: DerivingFault) -> Diagnostic {
        let error = |message: &str| self.error(Code::Deriving, message);
        let standalone = |reason: &str| {
            error(&format!("a `deriving` clause cannot be used, as {reason}"))
                .note("Write a standalone declaration instead, such as `deriving instance Show a => Show (T a)`.")
        };
        match fault {
            DerivingFault::NotAClass => error("only a class can be derived"),
            DerivingFault::NotDerivable(class, obstacle) => {
                let lacks_strategy = matches!(obstacle, Obstacle::NoStrategy);
                error(&format!("`{}` cannot be derived", self.words.store.tycon_name(class)))
                    .note(self.why_not(obstacle))
                    .fixes(lacks_strategy.then(|| Extension::DeriveAnyClass.fix()))
            }
            DerivingFault::NotUnary(class) => {
                let kind = self.words.store.kind_of(class);
                let [class, kind] = self.show([class, kind]);
                self.error(
                    Code::Deriving,
                    format!("`{class}` cannot be derived, as it has kind `{kind}`"),
                )
                .note("A `deriving` clause gives a class all its arguments but the last.")
            }
            DerivingFault::Kind { class, expected, target } => {
                let kind = self.words.store.kind_of(target);
                let [class, expected, target, kind] = self.show([class, expected, target, kind]);
                self.error(Code::Deriving, format!("`{class}` cannot be derived")).note(format!(
                    "It is a class of types of kind `{expected}`, but `{target}` has kind `{kind}`."
                ))
            }
            DerivingFault::ViaKind { via, target } => {
                let [found, expected] = [via, target].map(|it| self.words.store.kind_of(it));
                let [via, target, found, expected] = self.show([via, target, found, expected]);
                self.error(
                    Code::Deriving,
                    format!("an instance for `{target}` cannot be derived via `{via}`"),
                )
                .note(format!("`{target}` has kind `{expected}`, but `{via}` has kind `{found}`."))
            }
            DerivingFault::NoRep { class, constructor } => {
                let (class, name) =
                    (self.words.store.tycon_name(class), self.words.text(constructor));
                error(&format!("`{class}` cannot be derived, as `{name}` is not a plain constructor"))
                    .note("Sums and products cannot express a context, an existential, a refined result or a polymorphic field.")
            }
            DerivingFault::Needs(class, extension) => {
                let (class, name) = (self.words.store.tycon_name(class), extension.name());
                extension.cures(error(&format!("deriving `{class}` needs the extension `{name}`")))
            }
            DerivingFault::Misused { class, constructor, misuse } => {
                let (class, name) =
                    (self.words.store.tycon_name(class), self.words.text(constructor));
                let (how, why) = misuse_of_parameter(misuse);
                error(&format!("`{class}` cannot be derived, as `{name}` {how}")).note(why)
            }
            DerivingFault::NotAnEnumeration => {
                error("`Enum` can be derived only for constructors with no fields")
            }
            DerivingFault::NotBounded(class) => error(&format!(
                "`{}` can be derived only for one constructor, or for constructors with no fields",
                self.words.store.tycon_name(class)
            )),
            DerivingFault::UnknownConstructors(ty) => self.about(Code::Deriving, ty, |it| {
                format!("`{it}` is not a data type whose constructors are known")
            }),
            DerivingFault::HiddenConstructor(name) => error(&format!(
                "the constructor `{}` is not in scope, so nothing can be derived for its type",
                self.words.text(name)
            ))
            .note("Import the type with `(..)`, if its module exports the constructors."),
            DerivingFault::FancyConstructor(name) => standalone(&format!(
                "`{}` has a context, an existential or a refined result",
                self.words.text(name)
            )),
            DerivingFault::NoConstructors => standalone("the type has no constructors"),
        }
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
