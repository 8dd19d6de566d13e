//! Records: construction, selection, patterns, and updates that may change the type.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Substitution, Type};

pub const FEATURE: Feature = Feature {
    name: "records",
    source: SOURCE,
    facts: FACTS,
    shapes: &[(Sort::Type, "Rec a b"), (Sort::Type, "Pack a")],
    parameters: &["Rec a b", "Pack a"],
    terms: &[construction, update, update, field_pattern],
    definitions: &[on_record, on_record],
    ..NOTHING
};

const SOURCE: &str = "
data Rec a b = Rec { one :: a, many :: [b], tied :: F b } | Lone { one :: a }

data Pack a = forall e. Show e => Pack { hidden :: e, plain :: a, poly :: forall r. r -> a }
";

const FACTS: &str = "
data Rec a b where
  Rec :: a -> [b] -> F b -> Rec a b
  Lone :: a -> Rec a b
data Pack a where
  Pack :: Show e => e -> a -> (forall r. r -> a) -> Pack a
one :: Rec a b -> a
many :: Rec a b -> [b]
tied :: Rec a b -> F b
plain :: Pack a -> a
";

/// The fields of the constructor that is named like the type. `Int` stands for the existential.
fn fields(record: &Type) -> Option<[(&'static str, Type); 3]> {
    let fields = match record.head() {
        "Rec" => [("one", "a"), ("many", "[b]"), ("tied", "F b")],
        "Pack" => [("hidden", "Int"), ("plain", "a"), ("poly", "forall r. r -> a")],
        _ => return None,
    };
    let names = ["a", "b"].map(String::from).into_iter();
    let arguments: Substitution = names.zip(record.arguments().to_vec()).collect();
    Some(fields.map(|(name, ty)| (name, parse(ty).substitute(&arguments))))
}

/// Some of the fields, in any order, each with a term.
fn assignments(g: &mut Generator, scope: &Scope, record: &Type) -> Option<String> {
    let mut fields = fields(record)?;
    g.rng.shuffle(&mut fields);
    let fields = &fields[..g.rng.usize(1..=3)];
    let assign = |(name, ty): &(_, Type)| format!("{name} = {}", g.term(&scope.deeper(), ty));
    Some(fields.iter().map(assign).collect::<Vec<_>>().join(", "))
}

fn construction(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    Some(format!("({} {{ {} }})", goal.head(), assignments(g, scope, goal)?))
}

fn update(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let old = g.pick(scope.values.iter().filter(|it| fields(&it.ty).is_some()))?;
    let is_goal = goal.head() == old.ty.head();
    let new = match is_goal {
        true => goal.clone(),
        false if g.chance(30) => g.near(scope, &old.ty),
        false => old.ty.clone(),
    };
    let updated = format!("({} {{ {} }})", old.name, assignments(g, scope, &new)?);
    Some(match is_goal {
        true => updated,
        false => format!("(case {updated} of {})", g.alternatives(&scope.deeper(), &new, goal)),
    })
}

fn field_pattern(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (record, fields) =
        g.pick(scope.values.iter().filter_map(|it| Some((it, fields(&it.ty)?))))?;
    let ((name, ty), mut inner) = (g.one_of(fields), scope.clone());
    let pattern = g.pattern(&mut inner, &ty, 1);
    let (constructor, body) = (record.ty.head(), g.term(&inner, goal));
    Some(format!(
        "(case {} of {{ {constructor} {{ {name} = {pattern} }} -> {body} }})",
        record.name
    ))
}

/// A function that updates its argument, or looks at one field.
fn on_record(g: &mut Generator) -> String {
    let scope = Scope { variables: vec!["a1".into(), "b1".into()], ..Scope::default() };
    let shape = parse(g.one_of(["Rec a b", "Rec a b", "Pack a"]));
    let record = g.fill(&shape, &scope, 1);
    let result = match g.rng.u8(..3) {
        0 => record.clone(),
        1 => g.near(&scope, &record),
        _ => g.ty(&scope),
    };
    let parameters = [Type::atom("a1"), Type::atom("b1"), record];
    let mut scope = scope.with_room(2);
    let patterns: Vec<_> = parameters.iter().map(|it| g.variable(&mut scope, it)).collect();
    let body = g.one_of([update, update, field_pattern])(g, &scope, &result);
    let body = body.unwrap_or_else(|| g.term(&scope, &result));
    let signature = format!("t :: {}\n", Type::function(&parameters, result));
    format!("{}t {} = {body}", g.one_of([&signature, ""]), patterns.join(" "))
}
