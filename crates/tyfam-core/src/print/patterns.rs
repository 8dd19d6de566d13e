//! Patterns.

use super::Precedence::{self, Anywhere, Argument as Atom, Function, Operand};
use super::{Doc, Writer};
use crate::{Binder, ConstructorId, Destructor, Expr, Pat, Pattern, Shape, Term, Var};

/// A match on only some of more fields than this numbers them, as in `#12=x`, and writes no `_`.
const MOST_WILDCARDS: usize = 8;

impl<'w> Writer<'w, '_> {
    pub(super) fn pattern(&mut self, pattern: Pattern, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.program.patterns[pattern] {
            Pat::Wildcard => (this.text("_"), Atom),
            Pat::Var(var) => (this.binder(Binder::Value(var)), Atom),
            Pat::Literal(literal) => (this.literal(literal), Atom),
            Pat::Constructor(ref destructor) => this.destructor(destructor),
            Pat::Both(first, second) => {
                (this.pattern(first, Atom).append("@").append(this.pattern(second, Atom)), Atom)
            }
            Pat::View(var, term, inner) => (this.view(var, term, inner).parens(), Atom),
            Pat::Lazy(inner) => (this.text("~").append(this.pattern(inner, Atom)), Atom),
            Pat::Strict(inner) => (this.text("!").append(this.pattern(inner, Atom)), Atom),
        })
    }

    /// `|> co -> p` casts the value, and `\x -> e -> p` is the general form.
    fn view(&mut self, var: Var, term: Term, inner: Pattern) -> Doc<'w> {
        let view = match self.program.terms[term] {
            Expr::Cast(value, coercion) if matches!(self.program.terms[value], Expr::Var(it) if it == var) => {
                self.text("|> ").append(self.evidence(coercion, Function)).parens()
            }
            _ => self
                .text("\\")
                .append(self.name(Binder::Value(var)))
                .append(" -> ")
                .append(self.term(term, Anywhere))
                .parens(),
        };
        let inner = self.pattern(inner, Anywhere);
        self.hang(view.append(" ->"), [inner])
    }

    fn destructor(&mut self, destructor: &Destructor) -> (Doc<'w>, Precedence) {
        let Destructor { constructor, ref binders, .. } = *destructor;
        if self.is_tuple(constructor) {
            let fields = self.fields(destructor, Anywhere);
            return (self.commas(fields).parens(), Atom);
        }
        let mut parts = vec![self.constructor(constructor)];
        parts.extend(binders.iter().map(|&it| self.binder(it)));
        parts.extend(self.fields(destructor, Atom));
        match &parts[..] {
            [only] => (only.clone(), Atom),
            [_, head, tail] if self.constructor_name(constructor) == ":" => {
                (self.fill([head.clone().append(" :"), tail.clone()]), Operand)
            }
            _ => (self.fill(parts), Function),
        }
    }

    fn fields(&mut self, destructor: &Destructor, place: Precedence) -> Vec<Doc<'w>> {
        let Destructor { constructor, ref fields, .. } = *destructor;
        let arity = self.arity(constructor, fields.len() + MOST_WILDCARDS);
        // Fields are matched, and bind their types, in the order given.
        let Some(arity) = arity.filter(|_| fields.is_sorted_by_key(|it| it.0)) else {
            let numbered = |&(at, field): &(usize, Pattern)| {
                self.text(format!("#{}=", at + 1)).append(self.pattern(field, Atom))
            };
            return fields.iter().map(numbered).collect();
        };
        let mut fields = fields.iter().peekable();
        let field = |at| match fields.next_if(|it| it.0 == at) {
            Some(&(_, field)) => self.pattern(field, place),
            None => self.text("_"),
        };
        (0..arity).map(field).collect()
    }

    /// The number of fields, if that is at most `most`.
    fn arity(&self, constructor: ConstructorId, most: usize) -> Option<usize> {
        let mut ty = self.program.constructors[constructor].ty;
        while let Shape::Forall(_, _, body) | Shape::Implies(_, body) = self.types.shape(ty) {
            ty = body;
        }
        std::iter::successors(Some(ty), |&it| Some(self.types.as_function(it)?.1))
            .take(most + 1)
            .position(|it| self.types.as_function(it).is_none())
    }
}
