//! Patterns, which the grammar reads as expressions because they look alike until a later token.

use tyfam_base::{Span, deep};

use super::{Builder, Built, Left, Mark, error, fail, unqualified};
use crate::ast::*;
use crate::explain::unsupported;
use crate::extension::Extension;
use crate::fixity::Item;
use crate::token::Token;

impl<'a: 's, 's> Builder<'a, 's> {
    pub fn as_pattern(&mut self, name: &Token, inner: &'s Expr<'a>) -> Built<&'s Expr<'a>> {
        let parts = (self.name(name)?, self.pattern(inner)?);
        Ok(self.disguised(name.span.to(inner.span), PatKind::As(self.alloc(parts))))
    }

    /// `~p` or `!p`
    pub fn marked(
        &mut self,
        mark: Span,
        inner: &'s Expr<'a>,
        wrap: impl FnOnce(&'a Pat<'a>) -> PatKind<'a>,
    ) -> Built<&'s Expr<'a>> {
        let kind = wrap(self.boxed_pattern(inner)?);
        Ok(self.disguised(mark.to(inner.span), kind))
    }

    /// Wraps a pattern as an expression, until the pattern around it is converted.
    fn disguised(&mut self, span: Span, kind: PatKind<'a>) -> &'s Expr<'a> {
        self.marks.push((span, Mark::Pattern));
        self.expr(span, ExprKind::Pattern(self.alloc(Pat { kind, span })))
    }

    /// `e -> p`, which stays an expression until the pattern around it is converted.
    pub fn view(&mut self, function: &'s Expr<'a>, result: &'s Expr<'a>) -> &'s Expr<'a> {
        let span = function.span.to(result.span);
        self.marks.push((span, Mark::View));
        self.expr(span, ExprKind::View(self.alloc((*function, *result))))
    }

    pub(super) fn boxed_pattern(&mut self, expr: &'s Expr<'a>) -> Built<&'a Pat<'a>> {
        let pat = self.pattern(expr)?;
        Ok(self.alloc(pat))
    }

    #[inline]
    pub(super) fn pattern(&mut self, expr: &'s Expr<'a>) -> Built<Pat<'a>> {
        let kind = match expr.as_name() {
            Some((NameClass::Variable, path)) => PatKind::Var(unqualified(path)?.symbol),
            Some((_, path)) => PatKind::Con(self.alloc((path, &[][..]))),
            None => deep(|| self.unnamed_pattern(expr))?,
        };
        Ok(Pat { kind, span: expr.span })
    }

    pub(super) fn left_pattern(&mut self, left: Left<'a, 's>) -> Built<Pat<'a>> {
        match left {
            Left::Bare(expr) => self.pattern(expr),
            Left::Applied(head, args, end) => {
                let kind = self.constructor_pattern(head, self.items(args))?;
                Ok(Pat { kind, span: Span::new(head.span.start, end) })
            }
        }
    }

    fn patterns(&mut self, items: &'s [Expr<'a>]) -> Built<Thin<'a, Pat<'a>>> {
        let items = self.convert(items, Self::pattern)?;
        Ok(self.alloc(items))
    }

    fn unnamed_pattern(&mut self, expr: &'s Expr<'a>) -> Built<PatKind<'a>> {
        Ok(match expr.kind {
            ExprKind::TupleCon(width) => PatKind::TupleCon(width, self.patterns(&[])?),
            ExprKind::Literal(literal) => PatKind::Literal(literal),
            ExprKind::Hole => PatKind::Wildcard,
            ExprKind::App((head, args)) => self.constructor_pattern(head, args)?,
            ExprKind::Operators(items) => self.chain_pattern(items)?.kind,
            ExprKind::Tuple(items) => PatKind::Tuple(self.patterns(items)?),
            ExprKind::List(items) => PatKind::List(self.patterns(items)?),
            ExprKind::Record(&Record { constructor, fields, wildcard }) => {
                let fields = self.convert(fields, |b, (name, pat)| Ok((*name, b.pattern(pat)?)))?;
                PatKind::Record(self.alloc(Record { constructor, fields, wildcard }))
            }
            ExprKind::View((function, result)) => {
                self.placed.push(expr.span);
                self.needs(Extension::ViewPatterns, expr.span);
                PatKind::View(self.arena.alloc((*function, self.pattern(result)?)))
            }
            ExprKind::Annotated((inner, ty)) => {
                PatKind::Annotated(self.arena.alloc((self.pattern(inner)?, *ty)))
            }
            ExprKind::Paren(inner) => PatKind::Paren(self.boxed_pattern(inner)?),
            ExprKind::Pattern(pat) => {
                self.placed.push(expr.span);
                pat.kind
            }
            other => return fail(expr.span, format!("{} cannot be a pattern", describe(other))),
        })
    }

    fn constructor_pattern(
        &mut self,
        head: &'s Expr<'a>,
        args: &'s [Arg<'a>],
    ) -> Built<PatKind<'a>> {
        let args = self.convert(args, Self::parameter)?;
        match (head.as_name(), head.kind) {
            (Some((NameClass::Constructor, path)), _) => Ok(PatKind::Con(self.alloc((path, args)))),
            (_, ExprKind::TupleCon(width)) => Ok(PatKind::TupleCon(width, self.alloc(args))),
            _ if self.is_before_cons(args) => {
                Err(error(head.span, "a parameter that is split by `:` needs parentheses")
                    .note("Write `f (x : xs) = …`.")
                    .into())
            }
            _ => Err(error(head.span, "only a constructor can take arguments in a pattern")
                .note("The name of a constructor starts with a capital letter.")
                .into()),
        }
    }

    fn is_before_cons(&self, args: &[Pat<'a>]) -> bool {
        let rest = args.last().map_or("", |last| self.text[last.span.end as usize..].trim_start());
        rest.starts_with(':') && !rest.starts_with("::")
    }

    pub(super) fn parameter(&mut self, arg: &'s Arg<'a>) -> Built<Pat<'a>> {
        match arg {
            Arg::Value(value) => self.pattern(value),
            Arg::Type(ty) => Err(unsupported(ty.span, "type applications in patterns")
                .note("An as-pattern has no space before its `@`, as in `xs@(x : _)`.")
                .into()),
        }
    }

    fn is_n_plus_k(&self, items: &[Infix<Expr<'a>>]) -> bool {
        let [Item::Operand(n), Item::Operator(op), Item::Operand(k)] = items else { return false };
        self.extensions.has(Extension::NPlusKPatterns)
            && self.text_of(op.path) == "+"
            && matches!(
                (n.as_name(), k.kind),
                (Some((NameClass::Variable, _)), ExprKind::Literal(Literal::Integer(_)))
            )
    }

    /// The pattern for a chain, or for one side of the operator that a clause defines.
    pub(super) fn chain_pattern(&mut self, items: &'a [Infix<Expr<'a>>]) -> Built<Pat<'a>> {
        let mut chain = bumpalo::collections::Vec::with_capacity_in(items.len(), self.arena);
        let mut rest = items.iter();
        while let Some(item) = rest.next() {
            chain.push(match item {
                Item::Operand(operand) => Item::Operand(self.pattern(operand)?),
                Item::Negate(minus) => Item::Operand(negative(*minus, rest.next())?),
                Item::Operator(op) if op.class == NameClass::Constructor => Item::Operator(*op),
                Item::Operator(op) if self.is_n_plus_k(items) => {
                    return Err(unsupported(op.path.span, "`n + k` patterns").into());
                }
                Item::Operator(op) => {
                    let name = self.text_of(op.path);
                    let message =
                        format!("`{name}` is not a constructor, so a pattern cannot use it");
                    return fail(op.path.span, message);
                }
            });
        }
        match chain.into_bump_slice() {
            [Item::Operand(only)] => Ok(*only),
            chain => {
                let span = super::chain_span(chain, |operand| operand.span)?;
                Ok(Pat { kind: PatKind::Operators(self.alloc(chain)), span })
            }
        }
    }
}

fn negative<'a>(minus: Span, operand: Option<&Infix<Expr<'a>>>) -> Built<Pat<'a>> {
    match operand {
        Some(&Item::Operand(Expr {
            kind: ExprKind::Literal(number @ (Literal::Integer(_) | Literal::Fractional(_))),
            span,
        })) => Ok(Pat { kind: PatKind::Negative(number), span: minus.to(span) }),
        _ => fail(minus, "only a number can be negated in a pattern"),
    }
}

fn describe(kind: ExprKind<'_>) -> &'static str {
    match kind {
        ExprKind::LeftSection(..) | ExprKind::RightSection(..) => "an operator section",
        ExprKind::TupleSection(_) => "a tuple with a missing component",
        ExprKind::Lambda(..) | ExprKind::LambdaCase(_) => "a function",
        ExprKind::Range(..) => "a range",
        ExprKind::Comprehension(..) => "a list comprehension",
        ExprKind::Update(..) => "a record update",
        _ => "this expression",
    }
}
