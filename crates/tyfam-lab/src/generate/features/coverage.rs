//! Matches that test the warnings: strict fields, empty types, guards and nested cases.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::parse::parse;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "coverage",
    source: SOURCE,
    facts: "absurd :: Void -> a",
    shapes: &[(Sort::Type, "Void"), (Sort::Type, "Strict a")],
    terms: &[empty_case],
    definitions: &[function, function, function, function],
    ..NOTHING
};

const SOURCE: &str = "
data Strict a where
  None :: Strict a
  Strict :: !a -> Strict a

data Choice a b where
  This :: !a -> Choice a b
  That :: b -> Choice a b

newtype Wrap a where
  Wrap :: a -> Wrap a

data Tag a where
  IsInt :: Tag Int
  IsBool :: Tag Bool
  IsVoid :: Tag Void
";

const COLUMNS: &[&str] = &[
    "Bool",
    "Int",
    "Maybe a",
    "[a]",
    "(a, b)",
    "Strict a",
    "Strict Void",
    "Strict (Tag a)",
    "Choice a b",
    "Choice (Wrap Void) a",
    "Wrap a",
    "Tag a",
    "Tag (F a)",
    "a",
];

fn empty_case(g: &mut Generator, scope: &Scope, _: &Type) -> Option<String> {
    let may_be_empty = |head: &str| matches!(head, "Void" | "Tag" | "Wrap" | "Choice");
    let variable = g.pick(scope.values.iter().filter(|it| may_be_empty(it.ty.head())))?;
    Some(format!("(case {} of {{}})", variable.name))
}

/// A well-typed function to `Int`, in which only the matches are of interest.
fn function(g: &mut Generator) -> String {
    let scope = Scope { variables: vec!["p".into()], room: 2, ..Scope::default() };
    let mut shapes = COLUMNS.to_vec();
    shapes.extend(g.features.iter().flat_map(|it| it.parameters));
    let mut columns = Vec::new();
    while columns.is_empty() || columns.len() < 3 && g.chance(35) {
        let (shape, size) = (parse(g.one_of(&shapes)), usize::from(g.chance(25)));
        columns.push(g.fill(&shape, &scope, size));
    }
    let ty = Type::function(&[&[Type::atom("p")], &columns[..]].concat(), Type::atom("Int"));
    let rows = rows(g, &scope, &columns, "=");
    rows.iter().fold(format!("t :: {ty}"), |text, row| format!("{text}\nt _ {row}"))
}

/// Mostly one row for each constructor of the first column, so that one row more or less counts.
fn rows(g: &mut Generator, scope: &Scope, columns: &[Type], arrow: &str) -> Vec<String> {
    let mut heads: Vec<_> = g.constructors(scope, &columns[0]).into_iter().map(Some).collect();
    heads.retain(|_| g.chance(85));
    if heads.is_empty() || g.chance(30) {
        heads.push(None);
    }
    if g.chance(15) {
        heads.push(g.one_of(&heads).clone());
    }
    let mut rows = Vec::new();
    for head in heads {
        let (mut inner, depth) = (scope.deeper(), usize::from(g.chance(25)));
        let first = match &head {
            Some(head) => g.constructor_pattern(&mut inner, head, &columns[0], depth),
            None => Some(pattern(g, &mut inner, &columns[0])),
        };
        rows.push(match (first, head) {
            (Some(first), _) => {
                let rest = columns[1..].iter().map(|it| format!(" {}", pattern(g, &mut inner, it)));
                let rest: String = rest.collect();
                format!("{first}{rest} {}", right_side(g, &inner, arrow))
            }
            (None, Some(ruled_out)) if g.chance(25) => {
                let name = ruled_out.name;
                format!("({name} {{}}){} {arrow} 0", " _".repeat(columns.len() - 1))
            }
            (None, _) => continue,
        });
    }
    if rows.is_empty() {
        rows.push(format!("{}{arrow} 0", "_ ".repeat(columns.len())));
    }
    rows
}

fn pattern(g: &mut Generator, scope: &mut Scope, ty: &Type) -> String {
    match g.rng.u8(..10) {
        0 => format!("(!{})", g.variable(scope, ty)),
        1 | 2 if ty.head() == "Int" => g.one_of(["0", "1"]).to_owned(),
        1 | 2 if ty.is_monotype() => {
            format!("{}@{}", g.variable(scope, ty), g.pattern(scope, ty, 1))
        }
        3 | 4 => g.pattern(scope, ty, 2),
        _ => g.variable(scope, ty),
    }
}

fn right_side(g: &mut Generator, scope: &Scope, arrow: &str) -> String {
    if g.chance(75) {
        return format!("{arrow} {}", body(g, scope));
    }
    let branches = (0..g.rng.usize(1..=2)).map(|_| {
        let mut inner = scope.clone();
        format!("| {} {arrow} {}", guard(g, &mut inner), body(g, &inner))
    });
    branches.collect::<Vec<_>>().join(" ")
}

fn guard(g: &mut Generator, scope: &mut Scope) -> String {
    match g.pick(scope.values.clone()) {
        Some(it) if it.ty.head() == "Bool" && g.chance(50) => it.name,
        Some(it) if it.ty.is_monotype() && g.chance(70) => {
            format!("{} <- {}", g.pattern(scope, &it.ty, 1), it.name)
        }
        _ => g.one_of(["otherwise", "otherwise", "True", "False", "even 1"]).to_owned(),
    }
}

/// Often a match on a variable that an outer pattern has narrowed.
fn body(g: &mut Generator, scope: &Scope) -> String {
    let variables = scope.values.iter().filter(|it| it.ty.is_monotype());
    match g.pick(variables).filter(|_| scope.room > 0 && g.chance(40)) {
        Some(it) if g.chance(20) => format!("(case {} of {{}})", it.name),
        Some(it) => {
            let rows = rows(g, scope, std::slice::from_ref(&it.ty), "->");
            format!("(case {} of {{ {} }})", it.name, rows.join("; "))
        }
        None => "0".to_owned(),
    }
}
