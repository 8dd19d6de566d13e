//! Expressions, apart from applications and operators.

use std::slice;

use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Code, Diagnostic, Span, deep};
use tyfam_syntax::ast::{self, Body, NameClass, Namespace, Path, StmtKind};

use super::TermWalker;
use crate::binders::{Declared, Entity, Role};
use crate::scope::{Global, Lookup, Sought};
use crate::tree::{Clause, Con, Expr, ExprKind, Extension, Known, Literal, ValueId};
use crate::types::Wildcards;
use crate::walker::Walker;

impl<'a> TermWalker<'_, 'a> {
    pub fn expr(&mut self, expr: &ast::Expr<'_>) -> Expr<'a> {
        let expr = without_parens(expr);
        match expr.kind {
            // The commonest leaf needs no look at the stack.
            ast::ExprKind::Var(word) => {
                Expr { kind: self.variable(word.at(expr.span)), span: expr.span }
            }
            _ => deep(|| Expr { kind: self.expr_kind(expr), span: expr.span }),
        }
    }

    fn expr_kind(&mut self, expr: &ast::Expr<'_>) -> ExprKind<'a> {
        use ast::ExprKind as Syntax;
        let (span, arena) = (expr.span, self.run.arena);
        match expr.kind {
            Syntax::Var(word) => self.variable(word.at(span)),
            Syntax::Con(word) => self.named(NameClass::Constructor, word.at(span)),
            Syntax::Operator(operator) => self.named(operator.class, operator.path),
            Syntax::TupleCon(width) => {
                self.tuple(width as usize, span).map_or(ExprKind::Error, ExprKind::Con)
            }
            Syntax::Literal(value) => ExprKind::Literal(self.literal(value)),
            Syntax::Hole => self.hole(span),
            Syntax::App(..) | Syntax::Operators(_) | Syntax::Range(..) | Syntax::Paren(_) => {
                self.spine(expr).finish(self.run.arena).kind
            }
            Syntax::LeftSection((left, operator)) => self.left_section(left, operator),
            Syntax::RightSection((operator, right)) => self.right_section(operator, right),
            Syntax::TupleSection(parts) => self.tuple_section(parts, span),
            Syntax::Lambda((patterns, body)) => {
                let rhs = ast::Rhs { body: Body::Plain(*body), decls: None };
                ExprKind::Lambda(arena.alloc(self.clause(patterns, &rhs, span)))
            }
            Syntax::LambdaCase(branches) => {
                ExprKind::LambdaCase(arena.alloc(self.branches(branches)))
            }
            Syntax::Case((subject, branches)) => {
                ExprKind::Case(arena.alloc((self.expr(subject), self.branches(branches))))
            }
            Syntax::Let((decls, body)) => self.scoped(|this| {
                ExprKind::Let(arena.alloc((this.local_block(decls), this.expr(body))))
            }),
            Syntax::If(parts) => {
                ExprKind::If(arena.alloc(parts.each_ref().map(|part| self.expr(part))))
            }
            Syntax::MultiWayIf(branches) => {
                let rhs = ast::Rhs { body: Body::Guarded(branches), decls: None };
                ExprKind::Guards(arena.alloc(self.clause(&[], &rhs, span)))
            }
            Syntax::Do([statements @ .., ast::Stmt { kind: StmtKind::Expr(last), .. }]) => {
                self.run.require(Known::Monad);
                if statements.iter().any(|it| matches!(it.kind, StmtKind::Bind(..))) {
                    self.run.require(Known::MonadFail);
                }
                self.scoped(|this| {
                    ExprKind::Do(arena.alloc((this.statements(statements), this.expr(last))))
                })
            }
            Syntax::Comprehension((element, qualifiers)) => self.scoped(|this| {
                ExprKind::Comprehension(
                    arena.alloc((this.statements(qualifiers), this.expr(element))),
                )
            }),
            Syntax::Tuple([]) => ExprKind::Con(Con::Tuple(0)),
            Syntax::Tuple(parts) => {
                let parts = self.each(parts, Self::expr);
                self.tuple(parts.len(), span)
                    .map_or(ExprKind::Error, |_| ExprKind::Tuple(arena.alloc(parts)))
            }
            Syntax::List(elements) => ExprKind::List(arena.alloc(self.each(elements, Self::expr))),
            Syntax::Record(record) => self.record(record),
            Syntax::Update((record, fields)) => self.update(record, fields),
            Syntax::Annotated((inner, ty)) => {
                let (signature, scope) = self.type_walker().signature(ty, Wildcards::AfterAt);
                let scope = Some(Declared { fact: scope, span: ty.span });
                let inner = self.under_signature(scope, |this| this.expr(inner));
                ExprKind::Annotated(arena.alloc((inner, signature)))
            }
            Syntax::Do(_) | Syntax::Pattern(_) | Syntax::View(..) => {
                unreachable!("the parser rejects these")
            }
        }
    }

    fn branches(&mut self, branches: &[ast::Branch<'_>]) -> &'a [Clause<'a>] {
        self.each(branches, |this, branch| {
            this.clause(slice::from_ref(&branch.pat), &branch.rhs, branch.span)
        })
    }

    pub(super) fn named(&mut self, class: NameClass, path: Path) -> ExprKind<'a> {
        match class {
            NameClass::Variable => self.variable(path),
            _ => self.finder().constructor_named(path).map_or(ExprKind::Error, ExprKind::Con),
        }
    }

    pub fn variable(&mut self, path: Path) -> ExprKind<'a> {
        if let Some(local) = self.locals.value(path.symbol).filter(|_| path.module.is_none()) {
            if self.run.binders.values[local.id].role == Role::Parameter {
                self.locals.note_use(local.level);
            }
            self.run.refer(path.span, |names| names.values[local.id].span);
            return self.use_value(local.id);
        }
        let lookup = self.finder().lookup(Namespace::Term, path);
        let may_be_bound = self.locals.lost_wildcard == Some(self.run.log.declaration);
        match lookup {
            Lookup::Missing if self.run.meets_cursor(path.symbol, Namespace::Term, self.locals) => {
                return ExprKind::Error;
            }
            Lookup::Missing if self.is_hole(path) => return self.hole(path.span),
            Lookup::Missing if may_be_bound => return ExprKind::Error,
            Lookup::Missing if self.locals.waiting.contains(&path.symbol) => {
                return self.unready_view(path);
            }
            _ => {}
        }
        let global = self.finder().accept((Namespace::Term, lookup), Sought::Variable, path);
        let Some(Entity::Value(id)) = global.map(|it| self.run.entity(it)) else {
            return ExprKind::Error;
        };
        match self.run.binders.values[id].role {
            Role::Field if may_be_bound => ExprKind::Error,
            Role::Bound(_) if self.locals.is_in_top_pattern && self.is_own(id, path) => {
                self.unready_view(path)
            }
            _ => self.use_value(id),
        }
    }

    fn is_own(&self, id: ValueId, path: Path) -> bool {
        self.scope.own.get(&self.run.symbols, (Namespace::Term, path.symbol))
            == Some(Global::Entity(Entity::Value(id)))
    }

    fn unready_view(&mut self, path: Path) -> ExprKind<'a> {
        let name = self.run.text(path.symbol);
        let message = format!("`{name}` is not in scope in the pattern of a binding");
        let note = format!(
            "A view there sees no binding of its own block. Apply `{name}` on the right side instead."
        );
        self.run.report(Diagnostic::new(Code::Scope, path.span, message).note(note));
        ExprKind::Error
    }

    fn use_value(&mut self, id: ValueId) -> ExprKind<'a> {
        if let Role::Bound(_) | Role::Broken = self.run.binders.values[id].role {
            self.uses.log.push(id);
        }
        ExprKind::Var(id)
    }

    /// Whether a name that is not in scope is a hole.
    fn is_hole(&self, path: Path) -> bool {
        path.module.is_none()
            && self.run.text(path.symbol).starts_with('_')
            && !self.scope.imports.unavailable.may_provide(path)
    }

    fn hole(&mut self, span: Span) -> ExprKind<'a> {
        self.run.log.holes.push(span);
        let locals = ArenaVec::from_iter_in(self.locals.innermost_values(), self.run.arena);
        ExprKind::Hole(self.run.alloc(locals.into_bump_slice()))
    }

    /// A function that sugar stands for, whatever is in scope.
    pub fn prelude(&mut self, name: &str, span: Span) -> Expr<'a> {
        Expr { kind: ExprKind::Var(self.run.prelude_value(name)), span }
    }

    pub(super) fn literal(&mut self, value: ast::Literal) -> Literal {
        match value {
            ast::Literal::Integer(digits) => {
                self.run.require(Known::Num);
                Literal::Integer(digits)
            }
            ast::Literal::Fractional(digits) => {
                self.run.require(Known::Fractional);
                Literal::Fractional(digits)
            }
            ast::Literal::Char(code) => Literal::Char(code),
            ast::Literal::String(text)
                if self.scope.extensions.has(Extension::OverloadedStrings) =>
            {
                self.run.require(Known::IsString);
                Literal::OverloadedString(text)
            }
            ast::Literal::String(text) => Literal::String(text),
        }
    }
}

pub(super) fn without_parens<'s>(mut expr: &'s ast::Expr<'s>) -> &'s ast::Expr<'s> {
    while let ast::ExprKind::Paren(inner) = expr.kind {
        expr = inner;
    }
    expr
}
