//! Polymorphic arguments and fields, and type applications.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::library::Value;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Scheme, Sort, Substitution, Type};

pub const FEATURE: Feature = Feature {
    name: "rank",
    source: SOURCE,
    shapes: &[(Sort::Type, "Poly a")],
    parameters: &[
        "forall r. r -> r",
        "forall r. r -> a",
        "forall r. Show r => r -> a",
        "forall r. [r] -> f r",
        "forall r. (F r ~ a) => r -> b",
        "Opt a => b",
        "Int -> forall r. r -> a",
        "Poly a",
    ],
    terms: &[dollar, polymorphic_annotation, type_application],
    ..NOTHING
};

const SOURCE: &str = "
data Poly a where
  Poly :: (forall r. Eq r => r -> a) -> Poly a

both :: (forall r. r -> r) -> a -> a

run :: (forall r. r -> (r, a)) -> a

withOpt :: a -> (Opt a => b) -> b

withEqual :: a -> b -> ((F a ~ b) => c) -> c

withShown :: (forall r. Show r => r -> a) -> a

later :: Int -> forall r. r -> r
";

fn dollar(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (function, parameter) = match g.chance(50) {
        true => ("withShown", "forall r. Show r => r -> a"),
        false => ("run", "forall r. r -> (r, a)"),
    };
    let parameter = parse(parameter);
    let parameter = parameter.substitute(&[("a".to_owned(), goal.clone())].into());
    Some(format!("({function} $ {})", g.term(scope, &parameter)))
}

fn polymorphic_annotation(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ty = g.signature(&scope.writable(), scope.can_write(goal).then_some(goal));
    let name = format!("({} :: {})", g.term(scope, &ty), g.written(&ty));
    Some(g.term_using(scope, &Value { name, ty }, goal))
}

/// The first variable of a local polymorphic function is given.
fn type_application(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let function = g.pick(scope.values.iter().filter(|it| !it.ty.scheme().variables.is_empty()))?;
    let Scheme { mut variables, context, body } = function.ty.scheme();
    let first = variables.remove(0);
    let argument = g.of_sort(Sort::of(&first), &scope.writable(), 0);
    let name = format!("({} @{})", function.name, argument.atomic());
    let ty = Type::forall(variables, context, *body);
    let ty = ty.substitute(&Substitution::from([(first, argument)]));
    Some(g.term_using(scope, &Value { name, ty }, goal))
}
