//! Local bindings under the givens around them: closed or not, with a signature or without.

use super::{Feature, NOTHING};
use crate::generate::Generator;
use crate::generate::binding::Signature;
use crate::generate::library::Value;
use crate::generate::scope::Scope;
use crate::generate::types::{Sort, Type};

pub const FEATURE: Feature = Feature {
    name: "local",
    extensions: &[("NoMonoLocalBinds", 15)],
    source: SOURCE,
    shapes: &[(Sort::Constraint, "Opt Bool"), (Sort::Constraint, "Opt Char")],
    terms: &[let_function, let_function, let_value, let_pattern, let_closed, use_given, use_given],
    definitions: &[with_where, with_where, under_givens],
    ..NOTHING
};

const SOURCE: &str = "
data Box where
  Box :: a -> Box
  Equal :: (a ~ Int) => a -> Box

data Dict (c :: Constraint) = c => Dict
";

/// A function that the rest of the term calls: its block, and that rest.
fn function(g: &mut Generator, scope: &Scope, goal: &Type) -> (String, String) {
    let signature = g.one_of([Signature::Written, Signature::Inferred, Signature::Inferred]);
    let mut visible =
        if signature == Signature::Written { scope.writable() } else { scope.clone() };
    let is_result_known = signature == Signature::Inferred || scope.can_write(goal);
    let result = (is_result_known && g.chance(70)).then_some(goal);
    if g.chance(50) {
        // A binding that uses no local variable is closed, and so is generalised.
        visible.values.clear();
    }
    let value = Value { name: g.fresh("h"), ty: g.signature(&visible, result) };
    let block = g.binding(&visible, &value, signature, Generator::term).join("; ");
    (block, g.term_using(&scope.with(&value), &value, goal))
}

fn let_function(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (block, body) = function(g, scope, goal);
    Some(format!("(let {{ {block} }} in {body})"))
}

/// A closed function whose body lies in an implication of its own.
fn let_closed(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let closed = Scope { values: Vec::new(), ..scope.clone() };
    let value =
        Value { name: g.fresh("h"), ty: Type::function(&[Type::atom("Box")], goal.clone()) };
    let body = use_given(g, &closed, goal).unwrap_or_else(|| g.term(&closed, goal));
    let clause = format!("{} = {body}", g.one_of(["(Box _)", "(Box _)", "(Equal _)", "_"]));
    let rest = g.term_using(&scope.deeper(), &value, goal);
    Some(format!("(let {{ {} {clause} }} in {rest})", value.name))
}

/// A term that needs one of the class constraints that are given.
fn use_given(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let given = g.pick(scope.givens.classes.iter().filter(|it| scope.can_write(it)))?;
    Some(format!("(seq (Dict :: Dict {}) {})", given.atomic(), g.term(scope, goal)))
}

fn let_value(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let (term, ty) = g.synthesise(scope);
    let value = Value { name: g.fresh("h"), ty };
    let body = g.term_using(&scope.with(&value), &value, goal);
    Some(format!("(let {{ {}{} = {term} }} in {body})", g.one_of(["", "", "", "!"]), value.name))
}

fn let_pattern(g: &mut Generator, scope: &Scope, goal: &Type) -> Option<String> {
    let ((term, ty), mut inner) = (g.scrutinee(scope), scope.clone());
    let pattern = g.pattern(&mut inner, &ty, 1);
    // A lazy match gives nothing, and its signatures can bind no type variable.
    if inner.named != scope.named {
        return None;
    } else if !g.slips() {
        inner.givens = scope.givens.clone();
    }
    Some(format!("(let {{ {pattern} = {term} }} in {})", g.term(&inner, goal)))
}

/// A function whose body starts with a closed binding.
fn under_givens(g: &mut Generator) -> String {
    g.function(Signature::Written, |g, scope, goal| {
        let_closed(g, &scope.deeper(), goal).expect("it fits any goal")
    })
}

fn with_where(g: &mut Generator) -> String {
    g.function(Signature::Written, |g, scope, goal| {
        let (block, body) = function(g, &scope.deeper(), goal);
        format!("{body}\n  where {{ {block} }}")
    })
}
