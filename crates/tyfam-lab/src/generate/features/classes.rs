//! Classes with superclass equalities, and instances with contexts.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "classes",
    source: SOURCE,
    shapes: &[
        (Sort::Constraint, "Dep a b"),
        (Sort::Constraint, "Dep a b"),
        (Sort::Constraint, "Sub a b"),
        (Sort::Constraint, "Same a b"),
        (Sort::Constraint, "Conv a b"),
    ],
    terms: &[improved, improved],
    definitions: &[instance],
    ..NOTHING
};

const SOURCE: &str = "
class (F a ~ b) => Dep a b where
  dep :: a -> b
instance Dep [a] a
instance Dep Int Bool

class (Dep a b, Eq b) => Sub a b where
  sub :: a -> b -> Bool
instance Eq a => Sub [a] a

class (a ~ b) => Same a b where
  same :: a -> b
instance Same a a

class Conv a b where
  conv :: a -> b
instance Conv Int Bool
instance (a ~ b) => Conv [a] (Maybe b)
";

/// A call whose result only a superclass or an instance's context can determine.
fn improved(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let name = g.one_of(["dep", "dep", "same", "conv"]);
    g.with_unknown_result(scope, name, goal)
}

/// An instance has to prove its superclasses, and its method may use its context.
fn instance(g: &mut Generator) -> String {
    let variables = vec!["a".to_owned()];
    let mut scope = Scope { variables: variables.clone(), named: variables, ..g.top() };
    let context = g.context(&mut scope, 2);
    let (own, other) = (parse("Maybe a"), g.rigid(Sort::Type, &scope, 1));
    let image =
        if g.slips() || g.chance(20) { g.rigid(Sort::Type, &scope, 1) } else { other.clone() };
    let head = Type::forall(Vec::new(), context, Type::apply("Dep", [own.clone(), other.clone()]));
    let equation = format!("type instance F (Maybe a) = {image}");
    g.library.learn(&equation);
    let body = g.term(&scope, &Type::function(&[own], other));
    format!("{equation}\ninstance {head} where\n  dep = {body}")
}
