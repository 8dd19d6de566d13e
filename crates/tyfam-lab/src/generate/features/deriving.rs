//! Deriving by each strategy, in a clause or standing alone.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::Type;

pub const FEATURE: Feature = Feature {
    name: "deriving",
    extensions: &[
        ("DerivingVia", 100),
        ("DefaultSignatures", 100),
        ("RoleAnnotations", 100),
        ("GeneralizedNewtypeDeriving", 90),
        ("DeriveAnyClass", 70),
        ("DeriveTraversable", 90),
        ("UndecidableInstances", 50),
    ],
    source: SOURCE,
    definitions: &[stock, by_newtype, by_newtype, higher, via, any_class],
    ..NOTHING
};

const SOURCE: &str = "
type role Sorted nominal
data Sorted a = Sorted [a]

data Only a where { Only :: Only Int }

newtype Via a = Via a
";

/// `declaration`, of the type `ty`, with an instance of `class`. `context` is what that needs.
struct Derivation<'a> {
    declaration: String,
    strategy: &'a str,
    class: &'a str,
    ty: &'a str,
    context: Vec<Type>,
}

impl Derivation<'_> {
    fn text(self, g: &mut Generator) -> String {
        let Derivation { declaration, strategy, class, ty, context } = self;
        if g.chance(30) {
            let context = g.or_slip(context, Vec::new());
            let head = Type::forall(Vec::new(), context, Type::apply(class, [parse(ty)]));
            format!("{declaration}\nderiving {strategy} instance {head}")
        } else if strategy.starts_with("via") {
            format!("{declaration} deriving {class} {strategy}")
        } else {
            format!("{declaration} deriving {strategy} {class}")
        }
    }
}

/// Mostly a type that has the usual instances if `a` has.
fn field(g: &mut Generator) -> Type {
    match g.chance(25) {
        true => g.ty(&Scope::over(&["a"])),
        false => parse(g.one_of(["Int", "a", "[a]", "Maybe a", "(a, Int)", "[Own a]"])),
    }
}

/// A use of the instance of `class`, which shows what context it was given.
fn needs(g: &mut Generator, class: &str) -> String {
    let argument = g.one_of(["Int", "Int", "Int", "[Int]", "Bool", "(Int -> Int)"]);
    format!("\nneeds :: {class} a => a -> ()\nneeds _ = ()\nt (v :: Own {argument}) = needs v")
}

fn stock(g: &mut Generator) -> String {
    let [first, second] = [(); 2].map(|()| field(g).atomic());
    let declaration = format!("data Own a = Own {first} | Other {second}");
    let strategy = g.one_of(["", "stock"]);
    let strategy = g.or_slip(strategy, "newtype");
    let class = g.one_of(["Eq", "Show", "Show", "Functor", "Foldable", "Bounded"]);
    if matches!(class, "Functor" | "Foldable") {
        return Derivation { declaration, strategy, class, ty: "Own", context: Vec::new() }.text(g);
    }
    let context = vec![Type::apply(class, [Type::atom("a")])];
    Derivation { declaration, strategy, class, ty: "Own a", context }.text(g) + &needs(g, class)
}

/// The class `Lent`, whose members can be coerced unless it slips, with some instances.
fn lent(g: &mut Generator) -> String {
    let safe = g.one_of(["a -> a", "[a] -> Maybe a", "forall b. b -> (a, b)", "Proxy a -> Int"]);
    let unsafe_ = g.one_of([
        "a -> Sorted a",
        "Only a -> a",
        "a -> F a",
        "forall f. Functor f => f a",
        "Opt a => a",
    ]);
    let mut text =
        format!("class Lent (a :: Type) where\n  lent :: {}\n", g.or_slip(safe, unsafe_));
    if g.chance(25) {
        text += g.one_of([
            "  type Part a\n",
            "  type Part a\n  part :: a -> Part a\n",
            "  data Part a\n",
        ]);
    }
    text + "instance Lent Int\ninstance Lent a => Lent [a]\ninstance Lent (Maybe a)\n"
}

fn by_newtype(g: &mut Generator) -> String {
    let (class, field) = (g.one_of(["Lent", "Lent", "Lent", "Opt", "Show", "Num"]), field(g));
    let declaration = format!("{}newtype Own a = Own {}", lent(g), field.atomic());
    let (strategy, context) = (g.one_of(["", "newtype"]), vec![Type::apply(class, [parse("a")])]);
    Derivation { declaration, strategy, class, ty: "Own a", context }.text(g) + &needs(g, class)
}

/// A class of constructors, for which the field must lose its last variable.
fn higher(g: &mut Generator) -> String {
    let field = g.one_of(["[a]", "Maybe a", "Int -> a", "f a", "f a"]);
    let other = g.one_of(["(a, a)", "[Maybe a]", "a", "F a"]);
    let field = g.or_slip(field, other);
    let method =
        g.one_of(["a -> f a", "f a -> f [a]", "(a -> f b) -> f a -> f b", "f (f a) -> f a"]);
    let declaration = format!(
        "class Holds (f :: Type -> Type) where\n  holds :: {method}\ninstance Holds []\n\
         instance Holds Maybe\nnewtype Own (f :: Type -> Type) a = Own ({field})"
    );
    let (strategy, class) = (g.one_of(["", "newtype"]), g.one_of(["Holds", "Holds", "Functor"]));
    let context = vec![Type::apply(class, [parse("f")])];
    Derivation { declaration, strategy, class, ty: "Own f", context }.text(g)
}

fn via(g: &mut Generator) -> String {
    let field = field(g);
    let like = if g.slips() { g.near(&Scope::over(&["a"]), &field) } else { field.clone() };
    let like = if g.chance(70) { Type::apply("Via", [like]) } else { like };
    let constraint = g.one_of(["", "Show a =>", "Lent a =>"]);
    let keyword = g.or_slip("newtype", "data");
    let declaration = format!(
        "{}instance {constraint} Lent (Via a)\n{keyword} Own a = Own {}",
        lent(g),
        field.atomic()
    );
    let (strategy, context) =
        (&format!("via {}", like.atomic()), vec![parse("Show a"), parse("Lent a")]);
    Derivation { declaration, strategy, class: "Lent", ty: "Own a", context }.text(g)
        + &needs(g, "Lent")
}

/// An empty instance, whose context comes from superclasses and default signatures.
fn any_class(g: &mut Generator) -> String {
    let superclass = g.one_of(["", "", "Show a =>", "Eq a =>"]);
    let default = g.one_of(["Show a", "Show a", "Show [a]", "Eq a", "a ~ Int"]);
    let declaration = format!(
        "class {superclass} Told a where\n  told :: a -> Int\n  default told :: ({default}) => a -> Int\n  \
         told _ = 1\n{} Own a = Own {} deriving stock Show",
        g.one_of(["data", "newtype"]),
        field(g).atomic()
    );
    let (strategy, context) = (g.one_of(["", "anyclass", "anyclass"]), vec![parse("Show a")]);
    Derivation { declaration, strategy, class: "Told", ty: "Own a", context }.text(g)
        + &needs(g, "Told")
}
