//! Bindings, at the top level or inside a term.

use super::Generator;
use super::library::Value;
use super::scope::Scope;
use super::types::{Scheme, Type};

#[derive(Clone, Copy, PartialEq)]
pub enum Signature {
    Written,
    Inferred,
}

/// Draws the right side of a clause, from its scope and type.
pub type Body = fn(&mut Generator, &Scope, &Type) -> String;

impl Generator {
    /// The signature and clauses of `value`, with no separators.
    pub fn binding(
        &mut self,
        scope: &Scope,
        value: &Value,
        signature: Signature,
        right_side: Body,
    ) -> Vec<String> {
        let Scheme { variables, context, body } = value.ty.scheme();
        let (mut inner, mut lines) = (scope.clone(), Vec::new());
        if signature == Signature::Written {
            let written = self.written(&value.ty);
            lines.push(format!("{} :: {written}", value.name));
            inner.named.extend(written.scheme().variables);
        }
        inner.variables.extend(variables);
        for given in &context {
            self.library.assume(&mut inner.givens, given);
        }
        let (mut parameters, result) = body.arrows();
        let rest = if self.chance(10) { std::mem::take(&mut parameters) } else { Vec::new() };
        let result = Type::function(&rest, result);
        for (patterns, inner) in self.rows(&inner, &parameters) {
            let left_side = format!("{} {patterns}", value.name);
            lines.push(format!("{} = {}", left_side.trim(), right_side(self, &inner, &result)));
        }
        lines
    }

    /// The scope of a top-level definition.
    pub fn top(&mut self) -> Scope {
        Scope::default().with_room(self.one_of([2, 3, 3, 4]))
    }

    /// A top-level function, and perhaps a use of it.
    pub fn function(&mut self, signature: Signature, right_side: Body) -> String {
        let scope = self.top();
        let value = Value { name: self.fresh("t"), ty: self.signature(&scope, None) };
        let mut lines = self.binding(&scope, &value, signature, right_side);
        if self.chance(25) {
            lines.extend(self.use_of(&value));
        }
        lines.join("\n")
    }

    /// A top-level binding that calls `value`.
    pub fn use_of(&mut self, value: &Value) -> Option<String> {
        let (term, ty) = self.call(&Scope::default().with_room(2), value, None)?;
        let name = self.fresh("t");
        Some(match self.chance(60) {
            true => format!("{name} :: {ty}\n{name} = {term}"),
            false => format!("{name} = {term}"),
        })
    }
}
