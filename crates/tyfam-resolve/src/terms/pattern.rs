//! Patterns.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Span, deep};
use tyfam_syntax::ast::{self, Infix, Name};
use tyfam_syntax::fixity::Node;

use super::TermWalker;
use crate::binders::{Entity, Role};
use crate::operators::{Operator, Written, chain};
use crate::scope::{Level, Unbound};
use crate::tree::{Con, Known, Literal, Pat, PatKind, SigType, ValueId};
use crate::types::Wildcards;
use crate::walker::Walker;

/// What becomes of the variables of a pattern.
#[derive(Clone, Copy)]
pub(crate) enum Binds<'b> {
    /// They are bound at once, and must differ from all others bound since this level.
    Parameters(Level),
    /// The pattern is the left side of a binding, whose block has made these, from left to right.
    Definitions(&'b [ValueId]),
}

impl<'a> TermWalker<'_, 'a> {
    pub fn patterns(&mut self, patterns: &[ast::Pat<'_>], binds: Binds) -> &'a [Pat<'a>] {
        self.each(patterns, |this, pattern| this.pattern(pattern, binds))
    }

    pub fn pattern(&mut self, pattern: &ast::Pat<'_>, binds: Binds) -> Pat<'a> {
        use ast::PatKind as Syntax;
        let (span, arena) = (pattern.span, self.run.arena);
        let variable = |this: &mut Self, symbol| {
            PatKind::Var(this.pattern_variable(Name { symbol, span }, 0, binds))
        };
        // The commonest leaf needs no look at the stack.
        if let Syntax::Var(symbol) = pattern.kind {
            return Pat { kind: variable(self, symbol), span };
        }
        let inner =
            |this: &mut Self, pattern, binds: Binds| &*arena.alloc(this.pattern(pattern, binds));
        deep(|| {
            let kind = match pattern.kind {
                Syntax::Paren(pattern) => return self.pattern(pattern, binds),
                Syntax::Operators(items) => {
                    return Pat { span, ..self.pattern_chain(items, binds).0 };
                }
                Syntax::Var(symbol) => variable(self, symbol),
                Syntax::Wildcard => PatKind::Wildcard,
                Syntax::Literal(value) => PatKind::Literal(self.literal_pattern(value)),
                Syntax::Negative(value) => {
                    let magnitude = self.literal_pattern(value);
                    PatKind::Literal(self.negated(magnitude))
                }
                Syntax::Con((path, args)) => con_pattern(
                    self.finder().constructor_named(*path),
                    self.patterns(args, binds),
                    arena,
                ),
                Syntax::TupleCon(width, args) => {
                    con_pattern(self.tuple(width as usize, span), self.patterns(args, binds), arena)
                }
                Syntax::Tuple(args) => {
                    con_pattern(self.tuple(args.len(), span), self.patterns(args, binds), arena)
                }
                Syntax::List(elements) => {
                    PatKind::List(arena.alloc(self.patterns(elements, binds)))
                }
                Syntax::Record(record) => self.record_pattern(record, binds),
                Syntax::View((function, result)) => {
                    PatKind::View(arena.alloc((self.expr(function), self.pattern(result, binds))))
                }
                Syntax::As((name, pattern)) => {
                    PatKind::As(self.pattern_variable(*name, 0, binds), inner(self, pattern, binds))
                }
                Syntax::Lazy(pattern) => PatKind::Lazy(inner(self, pattern, binds)),
                Syntax::Bang(pattern) => PatKind::Bang(inner(self, pattern, binds)),
                Syntax::Annotated((pattern, ty)) => {
                    // The signature comes first, so that the pattern sees its variables.
                    let signature = self.pattern_signature(ty, binds);
                    let pattern = self.pattern(pattern, binds);
                    match signature {
                        Some(signature) => PatKind::Annotated(arena.alloc((pattern, signature))),
                        None => PatKind::Error(self.run.thin(&[pattern])),
                    }
                }
            };
            Pat { kind, span }
        })
    }

    /// A pattern and, if it is a bare chain, the operator at its root.
    pub fn rooted_pattern(
        &mut self,
        pattern: &ast::Pat<'_>,
        binds: Binds,
    ) -> (Pat<'a>, Option<Written>) {
        match pattern.kind {
            ast::PatKind::Operators(items) => self.pattern_chain(items, binds),
            _ => (self.pattern(pattern, binds), None),
        }
    }

    fn pattern_chain(
        &mut self,
        items: &[Infix<ast::Pat<'_>>],
        binds: Binds,
    ) -> (Pat<'a>, Option<Written>) {
        let arena = self.run.arena;
        let operand =
            |this: &mut Self, pattern: &ast::Pat<'_>| (this.pattern(pattern, binds), pattern.span);
        let operator = |this: &mut Self, operator: &ast::Operator| {
            let con = this.finder().constructor_named(operator.path);
            Operator::new(
                operator.path,
                con,
                con.map(|con| this.run.binders.fixity_of(Entity::Con(con))),
            )
        };
        let chain = chain(self, items, operand, operator, |node| match node {
            Node::Binary((left, from), operator, (right, to)) => {
                let (kind, span) =
                    (con_pattern(operator.meaning, arena.alloc([left, right]), arena), from.to(to));
                (Pat { kind, span }, span)
            }
            // The parser has made each negation part of its literal.
            Node::Negate(_, operand) => operand,
        });
        let (pattern, span) = chain.tree;
        if chain.is_guess {
            return (Pat { kind: PatKind::Error(self.run.thin(&[pattern])), span }, None);
        }
        (pattern, chain.root)
    }

    pub fn tuple(&mut self, width: usize, span: Span) -> Option<Con> {
        self.run.tuple_fits(width, span).then_some(Con::Tuple(width as u32))
    }

    /// The variable `name`, which is the `nth` in its place: a `..` binds several.
    pub(super) fn pattern_variable(&mut self, name: Name, nth: usize, binds: Binds) -> ValueId {
        match binds {
            Binds::Parameters(level) => {
                let id = self.run.binders.new_value(name, Role::Parameter);
                self.bind_value(name, id, level, "is bound");
                id
            }
            Binds::Definitions(ids) => {
                let values = &self.run.binders.names.values;
                let id = ids[ids.partition_point(|&id| values[id].span < name.span) + nth];
                self.locals.bind_value(name.symbol, id, self.locals.level());
                id
            }
        }
    }

    /// The new type variables of a pattern signature scope like the pattern's own variables.
    fn pattern_signature(&mut self, ty: &ast::Type<'_>, binds: Binds) -> Option<&'a SigType<'a>> {
        let level = self.locals.level();
        let (implicit, body) = self
            .type_walker()
            .quantify(Unbound::Bind, |this| this.type_with(ty, Wildcards::AfterAt));
        let (Binds::Definitions(_), Some(&first)) = (binds, implicit.first()) else {
            return Some(self.run.alloc(SigType { implicit, body }));
        };
        self.locals.leave(level);
        let variable = self.run.binders.names.type_variables[first];
        let message = format!(
            "a pattern binding cannot bind the type variable `{}`",
            self.run.text(variable.name)
        );
        let note = "Its signature may mention only type variables that are already in scope.";
        self.run.report(Diagnostic::new(Code::Scope, variable.span, message).note(note));
        None
    }

    /// An overloaded literal is matched with `==`.
    fn literal_pattern(&mut self, value: ast::Literal) -> Literal {
        let literal = self.literal(value);
        if !matches!(literal, Literal::Char(_) | Literal::String(_)) {
            self.run.require(Known::Eq);
        }
        literal
    }

    fn negated(&mut self, value: Literal) -> Literal {
        let mut negate = |symbol| {
            let digits = self.run.symbols.text(symbol);
            let is_zero =
                digits.bytes().take_while(|&byte| byte != b'e').all(|byte| b"0.".contains(&byte));
            if is_zero { symbol } else { self.run.symbols.intern(&format!("-{digits}")) }
        };
        match value {
            Literal::Integer(digits) => Literal::Integer(negate(digits)),
            Literal::Fractional(digits) => Literal::Fractional(negate(digits)),
            Literal::Char(_) | Literal::String(_) | Literal::OverloadedString(_) => value,
        }
    }
}

fn con_pattern<'a>(con: Option<Con>, args: &'a [Pat<'a>], arena: &'a Bump) -> PatKind<'a> {
    match con {
        Some(con) => PatKind::Con(arena.alloc((con, args))),
        None => PatKind::Error(arena.alloc(args)),
    }
}
