//! Expressions, apart from applications and operators.

use std::slice;

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Span, deep};
use tyfam_syntax::ast::{self, Body, Path, StmtKind};

use crate::resolver::{Declared, Resolver, Role};
use crate::scope::{Entity, Lookup, Namespace, Sought};
use crate::tree::{Clause, Con, Expr, ExprKind, Literal, ValueId};

impl<'a> Resolver<'a, '_> {
    pub fn expr(&mut self, expr: &ast::Expr<'a>) -> Expr<'a> {
        let expr = without_parens(expr);
        let kind = match expr.kind {
            // The commonest leaf needs no look at the stack.
            ast::ExprKind::Var(path) => self.variable(path),
            _ => deep(|| self.expr_kind(expr)),
        };
        Expr { kind, span: expr.span }
    }

    pub fn boxed(&mut self, expr: &ast::Expr<'a>) -> &'a Expr<'a> {
        self.arena.alloc(self.expr(expr))
    }

    fn expr_kind(&mut self, expr: &ast::Expr<'a>) -> ExprKind<'a> {
        use ast::ExprKind as Syntax;
        let span = expr.span;
        match expr.kind {
            Syntax::Var(path) => self.variable(path),
            Syntax::Con(path) => {
                self.constructor_named(path).map_or(ExprKind::Error, ExprKind::Con)
            }
            Syntax::TupleCon(width) => {
                self.tuple(width as usize, span).map_or(ExprKind::Error, ExprKind::Con)
            }
            Syntax::Literal(value) => ExprKind::Literal(literal(value)),
            Syntax::Hole => self.hole(),
            Syntax::App(..) | Syntax::Operators(_) | Syntax::Range(..) | Syntax::Paren(_) => {
                self.spine(expr).finish(self.arena).kind
            }
            Syntax::LeftSection(left, operator) => self.left_section(left, operator),
            Syntax::RightSection(operator, right) => self.right_section(operator, right),
            Syntax::TupleSection(parts) => self.tuple_section(parts, span),
            Syntax::Lambda(patterns, body) => {
                let rhs = ast::Rhs { body: Body::Plain(body), decls: &[] };
                ExprKind::Lambda(self.arena.alloc(self.clause(patterns, &rhs, span)))
            }
            Syntax::LambdaCase(branches) => ExprKind::LambdaCase(self.branches(branches)),
            Syntax::Case(subject, branches) => {
                ExprKind::Case(self.boxed(subject), self.branches(branches))
            }
            Syntax::Let(decls, body) => {
                self.scoped(|this| ExprKind::Let(this.local_block(decls), this.boxed(body)))
            }
            Syntax::If(test, yes, no) => {
                ExprKind::If(self.arena.alloc([test, yes, no].map(|part| self.expr(part))))
            }
            Syntax::Do([statements @ .., ast::Stmt { kind: StmtKind::Expr(last), .. }]) => {
                self.scoped(|this| ExprKind::Do(this.statements(statements), this.boxed(last)))
            }
            Syntax::Comprehension(element, qualifiers) => self.scoped(|this| {
                ExprKind::Comprehension(this.statements(qualifiers), this.boxed(element))
            }),
            Syntax::Tuple([]) => ExprKind::Con(Con::Tuple(0)),
            Syntax::Tuple(parts) => {
                let parts = self.each(parts, Self::expr);
                self.tuple(parts.len(), span).map_or(ExprKind::Error, |_| ExprKind::Tuple(parts))
            }
            Syntax::List(elements) => ExprKind::List(self.each(elements, Self::expr)),
            Syntax::Record(path, fields) => self.record(*path, fields),
            Syntax::Update(record, fields) => self.update(record, fields),
            Syntax::Annotated(inner, ty) => {
                let (signature, scope) = self.signature(ty);
                let scope = Some(Declared { fact: scope, span: ty.span });
                ExprKind::Annotated(
                    self.under_signature(scope, |this| this.boxed(inner)),
                    signature,
                )
            }
            Syntax::Do(_) | Syntax::Pattern(_) => unreachable!("the parser rejects these"),
        }
    }

    fn branches(&mut self, branches: &[ast::Branch<'a>]) -> &'a [Clause<'a>] {
        self.each(branches, |this, branch| {
            this.clause(slice::from_ref(branch.pat), &branch.rhs, branch.span)
        })
    }

    pub fn variable(&mut self, path: Path) -> ExprKind<'a> {
        if let Some(local) = self.locals.value(path.symbol).filter(|_| path.module.is_none()) {
            if self.values[local.id].role == Role::Parameter {
                self.locals.note_use(local.level);
            }
            self.refer(path.span, |names| names.values[local.id].span);
            return self.use_value(local.id);
        }
        match self.globals.lookup(Namespace::Term, path.module, path.symbol) {
            Lookup::Missing if self.is_hole(path) => self.hole(),
            lookup => match self.found(lookup, Sought::Variable, path) {
                Some(Entity::Value(id)) => self.use_value(id),
                _ => ExprKind::Error,
            },
        }
    }

    fn use_value(&mut self, id: ValueId) -> ExprKind<'a> {
        let info = &mut self.values[id];
        info.use_count += 1;
        if let Role::Bound(_) | Role::Broken = info.role {
            self.uses.values.push(id);
        }
        ExprKind::Var(id)
    }

    /// Whether a name that is not in scope is a hole.
    fn is_hole(&self, path: Path) -> bool {
        path.module.is_none()
            && self.text(path.symbol).starts_with('_')
            && !self.unknowns.unavailable.may_provide(path)
    }

    fn hole(&self) -> ExprKind<'a> {
        ExprKind::Hole(
            ArenaVec::from_iter_in(self.locals.innermost_values(), self.arena).into_bump_slice(),
        )
    }

    /// A function that sugar stands for, whatever is in scope.
    pub fn prelude(&self, name: &str, span: Span) -> Expr<'a> {
        Expr { kind: self.prelude_value(name).map_or(ExprKind::Error, ExprKind::Var), span }
    }
}

pub(super) fn without_parens<'e, 'a>(mut expr: &'e ast::Expr<'a>) -> &'e ast::Expr<'a> {
    while let ast::ExprKind::Paren(inner) = expr.kind {
        expr = inner;
    }
    expr
}

pub(super) fn literal(value: ast::Literal) -> Literal {
    match value {
        ast::Literal::Integer(digits) => Literal::Integer(digits),
        ast::Literal::Fractional(digits) => Literal::Fractional(digits),
        ast::Literal::Char(code) => Literal::Char(code),
        ast::Literal::String(text) => Literal::String(text),
    }
}
