//! `TypeError` in instances, equations and signatures.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "errors",
    extensions: &[("UndecidableInstances", 100)],
    imports: &["GHC.TypeLits"],
    source: SOURCE,
    shapes: &[
        (Sort::Type, "Checked a"),
        (Sort::Constraint, "Usual a"),
        (Sort::Constraint, "Allowed a"),
    ],
    parameters: &["Checked a"],
    definitions: &[guarded, guarded, placed],
    ..NOTHING
};

const SOURCE: &str = r#"
class Usual a where
  usual :: a -> Int
instance Usual Int
instance Usual Char
instance Usual a => Usual [a]
instance TypeError (Text "truth") => Usual Bool
instance TypeError (ShowType a) => Usual (Maybe a)

type family Checked a where
  Checked Bool = TypeError (Text "truth")
  Checked (Maybe a) = TypeError (ShowType a)
  Checked a = a
checked :: a -> Checked a

type family Allowed a :: Constraint where
  Allowed Bool = TypeError (Text "truth")
  Allowed [a] = Allowed a
  Allowed a = ()
allowed :: Allowed a => a -> Int
"#;

/// A use of a function that refuses some types, with or without a signature.
fn guarded(g: &mut Generator) -> String {
    let mut scope = Scope::over(&["p"]);
    let context = g.context(&mut scope, 1);
    let ty = g.small(&scope);
    let function = g.one_of(["usual", "allowed", "checked", "(\\w -> seq (checked w) ())"]);
    let signature = Type::function(&[Type::atom("p"), ty.clone()], Type::atom("()"));
    match g.rng.u8(..3) {
        0 => format!("t (v :: {ty}) = {function} v"),
        1 => format!("t (v :: {ty}) = let {{ w = {function} v }} in ()"),
        _ => {
            let signature = Type::forall(Vec::new(), context, signature);
            format!("t :: {signature}\nt _ v = seq ({function} v) ()")
        }
    }
}

/// A type that may be an error, in each place where a type can be written.
fn placed(g: &mut Generator) -> String {
    let argument = g.small(&Scope::default());
    let written = parse("TypeError (Text \"here\")");
    let ty = g.or_slip(Type::apply("Checked", [argument.clone()]), written).atomic();
    let argument = argument.atomic();
    match g.rng.u8(..8) {
        0 => format!("t :: {ty} -> ()\nt _ = ()"),
        1 => format!("t :: [{ty}]\nt = []"),
        2 => format!("t :: Allowed {argument} => ()\nt = ()"),
        3 => format!("t :: Usual {argument} => ()\nt = ()\nu = t"),
        4 => format!("type Placed = {ty}"),
        5 => format!("data Placed = Placed {ty}"),
        6 => format!("class Placed a where\n  placed :: a -> {ty}"),
        _ => format!("t = seq (undefined :: {ty}) ()"),
    }
}
