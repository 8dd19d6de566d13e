//! Applications, and the sugar that becomes one: operators, negation, ranges and sections.

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Span, deep};
use tyfam_syntax::ast::{self, Infix};
use tyfam_syntax::fixity::{Associativity, Fixity, Item, Node};

use super::TermWalker;
use super::expr::without_parens;
use crate::binders::{Entity, Role};
use crate::operators::{Operator, Written, chain};
use crate::tree::{Arg, Con, Expr, ExprKind, Extension};
use crate::types::Wildcards;
use crate::walker::Walker;

/// An application that can take more arguments without copying those it has.
pub(super) struct Spine<'a> {
    head: Expr<'a>,
    args: ArenaVec<'a, Arg<'a>>,
    span: Span,
}

impl<'a> Spine<'a> {
    fn new(head: Expr<'a>, arena: &'a Bump) -> Self {
        Spine { head, args: ArenaVec::new_in(arena), span: head.span }
    }

    fn apply(mut self, args: impl IntoIterator<Item = Expr<'a>>, span: Span) -> Self {
        self.args.extend(args.into_iter().map(Arg::Value));
        Spine { span, ..self }
    }

    pub fn finish(self, arena: &'a Bump) -> Expr<'a> {
        if self.args.is_empty() {
            return self.head;
        }
        let kind = ExprKind::App(arena.alloc((self.head, self.args.into_bump_slice())));
        Expr { kind, span: self.span }
    }
}

impl<'a> Operator<ExprKind<'a>> {
    fn expr(self) -> Expr<'a> {
        Expr { kind: self.meaning, span: self.span }
    }
}

impl<'a> TermWalker<'_, 'a> {
    /// `expr` as a head with its arguments, of which there may be none.
    pub(super) fn spine(&mut self, expr: &ast::Expr<'_>) -> Spine<'a> {
        let ast::Expr { kind, span } = *without_parens(expr);
        match kind {
            ast::ExprKind::App((head, args)) => deep(|| {
                let mut spine = self.spine(head);
                spine.args.extend(args.iter().map(|arg| match arg {
                    ast::Arg::Value(value) => Arg::Value(self.expr(value)),
                    ast::Arg::Type(ty) => {
                        Arg::Type(self.type_walker().boxed_type(ty, Wildcards::Allowed))
                    }
                }));
                Spine { span, ..spine }
            }),
            ast::ExprKind::Operators(items) => deep(|| self.expr_chain(items).0),
            ast::ExprKind::Range((from, then, to)) => {
                let function = match (then, to) {
                    (None, None) => "enumFrom",
                    (Some(_), None) => "enumFromThen",
                    (None, Some(_)) => "enumFromTo",
                    (Some(_), Some(_)) => "enumFromThenTo",
                };
                let spine = Spine::new(self.prelude(function, span), self.run.arena);
                spine.apply(
                    [Some(from), then.as_ref(), to.as_ref()]
                        .into_iter()
                        .flatten()
                        .map(|bound| self.expr(bound)),
                    span,
                )
            }
            _ => Spine::new(self.expr(expr), self.run.arena),
        }
    }

    fn expr_chain(&mut self, items: &[Infix<ast::Expr<'_>>]) -> (Spine<'a>, Option<Written>) {
        let arena = self.run.arena;
        let has_negation = items.iter().any(|item| matches!(item, Item::Negate(_)));
        let negate =
            if has_negation { self.prelude("negate", Span::NOWHERE).kind } else { ExprKind::Error };
        // Each operand goes with its span as written, parentheses included.
        let operand = |this: &mut Self, expr: &ast::Expr<'_>| (this.spine(expr), expr.span);
        let chain = chain(self, items, operand, Self::chain_operator, |node| match node {
            Node::Binary((left, from), operator, (right, to)) => {
                let (right, span) = (right.finish(arena), from.to(to));
                match operator.meaning {
                    None => (left.apply([right], span), span),
                    Some(kind) => {
                        let operator = Spine::new(Expr { kind, span: operator.span }, arena);
                        (operator.apply([left.finish(arena), right], span), span)
                    }
                }
            }
            Node::Negate(sign, (operand, to)) => {
                let negate = Spine::new(Expr { kind: negate, span: sign }, arena);
                (negate.apply([operand.finish(arena)], sign.to(to)), sign.to(to))
            }
        });
        let (spine, span) = chain.tree;
        if chain.is_guess {
            return (Spine::new(Expr { kind: ExprKind::Error, span }, arena), None);
        }
        (spine, chain.root)
    }

    /// The library's `$` has no meaning of its own: `f $ x` is `f x`.
    fn chain_operator(&mut self, syntax: &ast::Operator) -> Operator<Option<ExprKind<'a>>> {
        let Operator { meaning, fixity, .. } = self.operator(syntax);
        let is_application = self.run.text(syntax.path.symbol) == "$"
            && matches!(meaning, ExprKind::Var(id) if self.run.binders.values[id].role == Role::Primitive);
        Operator::new(syntax.path, (!is_application).then_some(meaning), fixity)
    }

    fn operator(&mut self, operator: &ast::Operator) -> Operator<ExprKind<'a>> {
        let kind = self.named(operator.class, operator.path);
        let fixity = match kind {
            ExprKind::Var(id) => Some(self.run.binders.fixity_of(Entity::Value(id))),
            ExprKind::Con(con) => Some(self.run.binders.fixity_of(Entity::Con(con))),
            ExprKind::Error => None,
            _ => Some(Fixity::DEFAULT),
        };
        Operator::new(operator.path, kind, fixity)
    }

    /// `(e +)`. Under `PostfixOperators` it is `(+) e`, which need not be a function.
    pub fn left_section(&mut self, left: &ast::Expr<'_>, operator: &ast::Operator) -> ExprKind<'a> {
        let operator = self.operator(operator);
        let left = self.section_operand(left, operator, Associativity::Left);
        let args = self.run.alloc([Arg::Value(left), Arg::Missing]);
        let is_postfix = self.scope.extensions.has(Extension::PostfixOperators);
        ExprKind::App(self.run.alloc((operator.expr(), if is_postfix { &args[..1] } else { args })))
    }

    /// `(+ e)`
    pub fn right_section(
        &mut self,
        operator: &ast::Operator,
        right: &ast::Expr<'_>,
    ) -> ExprKind<'a> {
        let operator = self.operator(operator);
        let right = self.section_operand(right, operator, Associativity::Right);
        let args = self.run.alloc([Arg::Missing, Arg::Value(right)]);
        ExprKind::App(self.run.alloc((operator.expr(), &args[..])))
    }

    fn section_operand(
        &mut self,
        operand: &ast::Expr<'_>,
        operator: Operator<ExprKind>,
        side: Associativity,
    ) -> Expr<'a> {
        let ast::ExprKind::Operators(items) = operand.kind else { return self.expr(operand) };
        let (spine, root) = self.expr_chain(items);
        if let (Some(outer), Some(inner)) = (operator.written(), root) {
            // At equal precedence GHC asks only how the inner operator associates.
            let is_tighter = inner.1.precedence > outer.1.precedence
                || inner.1.precedence == outer.1.precedence && inner.1.associativity == side;
            if !is_tighter {
                self.run.loose_operand(outer, inner);
                return Expr { kind: ExprKind::Error, span: operand.span };
            }
        }
        spine.finish(self.run.arena)
    }

    /// `(, e)` is a section of the constructor `(,)`.
    pub fn tuple_section(&mut self, parts: &[Option<ast::Expr<'_>>], span: Span) -> ExprKind<'a> {
        let args = self.each(parts, |this, part| match part {
            Some(part) => Arg::Value(this.expr(part)),
            None => Arg::Missing,
        });
        if !self.run.tuple_fits(args.len(), span) {
            return ExprKind::Error;
        }
        let kind = ExprKind::Con(Con::Tuple(args.len() as u32));
        ExprKind::App(self.run.alloc((Expr { kind, span }, args)))
    }
}
