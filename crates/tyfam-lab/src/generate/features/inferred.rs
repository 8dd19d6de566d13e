//! Top-level bindings with no signature: inferred contexts, groups, and the monomorphism
//! restriction.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::binding::Signature;
use crate::generate::library::Value;
use crate::generate::scope::Scope;
use crate::generate::term::applied;
use crate::generate::types::Sort;

pub const FEATURE: Feature = Feature {
    name: "inferred",
    extensions: &[("NoMonomorphismRestriction", 15)],
    shapes: &[(Sort::Constraint, "Num a")],
    definitions: &[function, function, function, restricted, group, untyped, untyped],
    ..NOTHING
};

fn function(g: &mut Generator) -> String {
    g.function(Signature::Inferred, Generator::term)
}

/// `t = e`, whose constrained variables the uses have to settle.
fn restricted(g: &mut Generator) -> String {
    let constrained = g.library.values.iter().filter(|it| !it.ty.scheme().context.is_empty());
    let original = g.one_of(constrained.cloned().collect::<Vec<_>>());
    let value = Value { name: g.fresh("t"), ty: original.ty };
    let mut lines = vec![match g.chance(75) {
        true => format!("{} = {}", value.name, original.name),
        false => format!("({}, _) = ({}, ())", value.name, original.name),
    }];
    for _ in 0..g.one_of([0, 1, 1, 1, 2]) {
        lines.extend(g.use_of(&value));
    }
    lines.join("\n")
}

/// Two functions that call each other. They pass on all their arguments, since a signature would
/// leave the type of any other call open.
fn group(g: &mut Generator) -> String {
    let outer = Scope::default().with_room(2);
    let ty = g.signature(&outer, None);
    let (scope, body) = g.skolemise(&outer, &ty);
    let (parameters, result) = body.arrows();
    let all: String = (0..parameters.len()).map(|at| format!(" p{at}")).collect();
    let mut lines = Vec::new();
    for (name, other) in [("t", "u"), ("u", "t")] {
        lines.push(format!("{name}{all} | even 1 = {other}{all}"));
        for (patterns, inner) in g.rows(&scope, &parameters) {
            lines.push(format!("{name} {patterns} = {}", g.term(&inner, &result)));
        }
    }
    lines.join("\n")
}

/// Calls with no regard for types. Most mistakes become a context, which may never hold.
fn untyped(g: &mut Generator) -> String {
    fn call(g: &mut Generator, functions: &[Value], depth: usize) -> String {
        if depth == 0 || g.chance(25) {
            return g.one_of(["p", "p", "p", "q", "q", "1", "'c'", "\"s\"", "[q]"]).to_owned();
        }
        let function = g.one_of(functions);
        let arity = function.ty.scheme().body.arrows().0.len();
        let arguments: Vec<_> = (0..arity).map(|_| call(g, functions, depth - 1)).collect();
        applied(&function.name, &arguments)
    }
    let is_open = |it: &&Value| {
        let scheme = it.ty.scheme();
        let has_family = scheme.body.any(&|it| g.library.is_family(it));
        scheme.body.is_monotype() && (has_family || !scheme.context.is_empty())
    };
    let mut functions: Vec<_> = g.library.values.iter().filter(is_open).cloned().collect();
    functions.sort_by_cached_key(|it| {
        g.rng.u8(..) / if g.library.is_built_in(&it.name) { 1 } else { 3 }
    });
    functions.truncate(3);
    let (first, second) = (call(g, &functions, 2), call(g, &functions, 2));
    match g.chance(50) {
        true => format!("t p q = [{first}, {second}]"),
        false => format!("t p q = ({first}, {second})"),
    }
}
