//! Matches on GADTs and existentials, in each place where a pattern can stand.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "gadts",
    source: SOURCE,
    facts: "data a :~: b where\n  Refl :: a :~: a",
    declarations: &[fresh_gadt],
    shapes: &[(Sort::Type, "Ty a"), (Sort::Type, "Some"), (Sort::Type, "Vec n a")],
    parameters: &["Ty a", "G a", "G a", "Some", "Some", "Vec n a", "a :~: b", "F a :~: b", "Has a"],
    terms: &[comprehension, lambda_match, lambda_case, pattern_guard, statement],
    ..NOTHING
};

const SOURCE: &str = "
data Ty a where
  TInt :: Ty Int
  TBool :: Ty Bool
  TList :: Ty a -> Ty [a]

data Some where
  Some :: a -> Some
  Shown :: Show a => a -> Some

data Vec (n :: N) a where
  Nil :: Vec Z a
  Cons :: a -> Vec n a -> Vec (S n) a

data Has a where
  Has :: Opt a => Has a
";

/// `G`, whose constructors have any index, context and fields.
fn fresh_gadt(g: &mut Generator) -> String {
    let mut source = "data G (a :: Type) where".to_owned();
    for number in 1..=g.rng.usize(1..=3) {
        let mut scope = Scope { variables: vec!["a".into(), "b".into()], ..Scope::default() };
        let size = g.rng.usize(0..=1);
        let result = Type::apply("G", [g.rigid(Sort::Type, &scope, size)]);
        let context = g.context(&mut scope, 1);
        let mut fields: Vec<_> = (0..g.rng.usize(0..=1)).map(|_| g.ty(&scope)).collect();
        // A field for each existential keeps the type unambiguous.
        let existentials = Type::function(&[&context[..], &fields].concat(), Type::atom("()"));
        let existentials = existentials.free_variables().into_iter();
        let existentials = existentials.filter(|it| !result.free_variables().contains(it));
        fields.extend(existentials.map(|it| Type::atom(&it)));
        let ty = Type::forall(Vec::new(), context, Type::function(&fields, result));
        source += &format!("\n  G{number} :: {ty}");
    }
    source
}

/// A scrutinee, a pattern for it, and a term under that pattern.
fn one_match(g: &mut Generator, scope: &Scope, goal: &Type) -> [String; 3] {
    let ((scrutinee, ty), mut inner) = (g.scrutinee(scope), scope.clone());
    let pattern = g.pattern(&mut inner, &ty, 1);
    [scrutinee, pattern, g.term(&inner, goal)]
}

fn comprehension(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (consumer, element) = match (goal.head(), goal.arguments()) {
        ("[]", [element]) if g.chance(70) => ("id", element.clone()),
        ("Int", []) => ("length", g.ty(scope)),
        ("Bool", []) => ("null", g.ty(scope)),
        _ => ("head", goal.clone()),
    };
    let [scrutinee, pattern, body] = one_match(g, scope, &element);
    Some(format!("({consumer} [{body} | {pattern} <- [{scrutinee}]])"))
}

fn lambda_match(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let [scrutinee, pattern, body] = one_match(g, scope, goal);
    let laziness = if g.slips() { "~" } else { "" };
    Some(format!("((\\ {laziness}{pattern} -> {body}) {scrutinee})"))
}

fn lambda_case(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ("->", [from, to]) = (goal.head(), goal.arguments()) else { return None };
    Some(format!("(\\case {})", g.alternatives(scope, from, to)))
}

fn pattern_guard(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let [scrutinee, pattern, body] = one_match(g, scope, goal);
    Some(format!("(case () of {{ _ | {pattern} <- {scrutinee} -> {body} }})"))
}

fn statement(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    matches!(goal.head(), "[]" | "Maybe").then(|| {
        let [scrutinee, pattern, body] = one_match(g, scope, goal);
        format!("(do {{ {pattern} <- return {scrutinee}; {body} }})")
    })
}
