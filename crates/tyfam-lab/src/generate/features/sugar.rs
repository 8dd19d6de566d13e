//! Sugar: blocks as arguments, multi-way `if`, views, puns, wildcards, and derived containers.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::library::Value;
use crate::generate::scope::Scope;
use crate::generate::types::Type;

pub const FEATURE: Feature = Feature {
    name: "sugar",
    extensions: &[
        ("BlockArguments, MultiWayIf, ViewPatterns", 100),
        ("NamedFieldPuns, RecordWildCards, DeriveTraversable", 100),
        ("OverloadedStrings", 25),
    ],
    source: "data Duo a b = Duo { left :: a, right :: b }",
    terms: &[block_argument, multi_way_if, view, view, record],
    definitions: &[derived_container, derived_container],
    ..NOTHING
};

fn block_argument(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ((argument, ty), mut inner) = (g.scrutinee(scope), scope.deeper());
    let pattern = g.pattern(&mut inner, &ty, 0);
    Some(format!("(flip id do {{ {argument} }} \\{pattern} -> {})", g.term(&inner, goal)))
}

fn multi_way_if(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ((scrutinee, ty), mut inner) = (g.scrutinee(scope), scope.deeper());
    let pattern = g.pattern(&mut inner, &ty, 1);
    let first = format!("| {pattern} <- {scrutinee} -> {}", g.term(&inner, goal));
    Some(match g.chance(70) {
        true => format!("(if {first} | otherwise -> {})", g.term(&scope.deeper(), goal)),
        false => format!("(if {first})"),
    })
}

/// A lambda goes through `id`, or GHC's coverage check would evaluate it.
fn view(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ((scrutinee, ty), mut inner) = (g.scrutinee(scope), scope.deeper());
    let (function, result) = match g.chance(50) {
        true => ("id".to_owned(), ty),
        false => {
            let mut inside = scope.deeper();
            let parameter = g.variable(&mut inside, &ty);
            let (body, result) = g.scrutinee(&inside);
            (format!("id (\\{parameter} -> {body})"), result)
        }
    };
    let pattern = g.pattern(&mut inner, &result, 1);
    Some(format!(
        "(case {scrutinee} of {{ ({function} -> {pattern}) -> {} }})",
        g.term(&inner, goal)
    ))
}

/// Packs two values into a record, and unpacks them under the names of its fields.
fn record(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let mut inner = scope.deeper();
    inner.values.retain(|it| !["left", "right"].contains(&it.name.as_str()));
    let [left, right] = ["left", "right"].map(|name| {
        let (term, ty) = g.scrutinee(scope);
        inner.values.push(Value { name: name.into(), ty });
        term
    });
    let [built, matched] =
        [(); 2].map(|()| g.one_of(["Duo {..}", "Duo { left, .. }", "Duo { right, left }"]));
    let (value, body) =
        (format!("(\\left right -> {built}) ({left}) ({right})"), g.term(&inner, goal));
    Some(match g.chance(50) {
        true => format!("(case {value} of {{ {matched} -> {body} }})"),
        false => format!("(case {value} of {{ duo -> let {{ {matched} = duo }} in {body} }})"),
    })
}

/// A type that derives a class of containers, and a use that shows the context of the instance.
fn derived_container(g: &mut Generator) -> String {
    let fields: Vec<_> = (0..g.rng.usize(1..=2)).map(|_| field(g, 2)).collect();
    let (classes, method) = g.one_of([
        ("Functor", "fmap not"),
        ("Functor", "fmap not"),
        ("Foldable", "length"),
        ("(Functor, Foldable, Traversable)", "traverse Just"),
    ]);
    let data = format!(
        "data Bag (f :: Type -> Type) b a = Bag {} | NoBag deriving {classes}",
        fields.join(" ")
    );
    format!("{data}\nt x = {method} (x `asTypeOf` NoBag)")
}

fn field(g: &mut Generator, depth: usize) -> String {
    if depth == 0 || g.chance(20) {
        return g.one_of(["a", "a", "b", "Int"]).to_owned();
    }
    let (first, last) = (field(g, depth - 1), field(g, depth - 1));
    match g.rng.u8(..8) {
        0 => format!("[{last}]"),
        1 => format!("(f {last})"),
        2 => format!("({first}, {last})"),
        3 => format!("({first} -> {last})"),
        4 => format!("(Either {first} {last})"),
        5 => format!("(Bag f b {last})"),
        6 => format!("(Proxy {last})"),
        _ => format!("(F {last})"),
    }
}
