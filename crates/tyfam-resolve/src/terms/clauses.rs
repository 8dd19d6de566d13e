//! Functions and their clauses.

use tyfam_base::Span;
use tyfam_syntax::ast::{self, Body, StmtKind};
use tyfam_syntax::fixity::{Associativity, Fixity, Sign};

use super::TermWalker;
use super::definitions::Clauses;
use super::pattern::Binds;
use crate::binders::{Declared, Entity, SignatureScope};
use crate::tree::{Clause, Function, Guarded, Pat, Rhs, Stmt, ValueId};
use crate::walker::Walker;

static NO_GUARDS: &[Stmt<'_>] = &[];

impl<'a> TermWalker<'_, 'a> {
    pub fn function(
        &mut self,
        name: ValueId,
        syntax: Clauses<'_, '_>,
        signature: Option<Declared<SignatureScope<'a>>>,
    ) -> Function<'a> {
        let earlier_uses = self.uses.log.len();
        let clauses = self.under_signature(signature, |this| {
            let mut clauses =
                bumpalo::collections::Vec::with_capacity_in(syntax.len(), this.run.arena);
            clauses.extend(
                syntax.iter().map(|(clause, span)| this.function_clause(name, clause, span)),
            );
            clauses.into_bump_slice()
        });
        for (later, _) in syntax.iter().skip(1) {
            self.run.refer(later.name.span, |names| names.values[name].span);
        }
        let calls_itself = self.uses.log[earlier_uses..].contains(&name);
        Function { name, clauses, calls_itself, span: syntax.span() }
    }

    fn function_clause(&mut self, id: ValueId, clause: &ast::Clause<'_>, span: Span) -> Clause<'a> {
        if !clause.is_infix {
            return self.clause(clause.params, &clause.rhs, span);
        }
        self.scoped(|this| {
            let binds = Binds::Parameters(this.locals.level());
            let operator =
                (Sign::Operator(clause.name), this.run.binders.fixity_of(Entity::Value(id)));
            let mut sides = [Associativity::Left, Associativity::Right].into_iter();
            let patterns = this.each(clause.params, |this, param| {
                let (pattern, root) = this.rooted_pattern(param, binds);
                let is_tighter = match (sides.next(), root) {
                    (Some(side @ Associativity::Left), Some(root)) => {
                        Fixity::winner(root.1, operator.1) == side
                    }
                    (Some(side), Some(root)) => Fixity::winner(operator.1, root.1) == side,
                    _ => true,
                };
                root.filter(|_| !is_tighter)
                    .inspect(|&root| this.run.loose_operand(operator, root));
                pattern
            });
            Clause { patterns, rhs: this.rhs(&clause.rhs), span }
        })
    }

    pub fn clause(
        &mut self,
        patterns: &[ast::Pat<'_>],
        rhs: &ast::Rhs<'_>,
        span: Span,
    ) -> Clause<'a> {
        self.scoped(|this| Clause {
            patterns: this.parameter_patterns(patterns),
            rhs: this.rhs(rhs),
            span,
        })
    }

    fn parameter_patterns(&mut self, patterns: &[ast::Pat<'_>]) -> &'a [Pat<'a>] {
        self.patterns(patterns, Binds::Parameters(self.locals.level()))
    }

    pub fn rhs(&mut self, rhs: &ast::Rhs<'_>) -> Rhs<'a> {
        self.scoped(|this| {
            let bindings = rhs.decls.map(|decls| this.local_block(decls));
            let branches = match &rhs.body {
                Body::Plain(body) => {
                    this.run.arena.alloc([Guarded { guards: &NO_GUARDS, body: this.expr(body) }])
                }
                Body::Guarded(branches) => this.each(branches, |this, branch| {
                    this.scoped(|this| Guarded {
                        guards: this.run.arena.alloc(this.statements(branch.guards)),
                        body: this.expr(&branch.body),
                    })
                }),
            };
            Rhs { bindings, branches }
        })
    }

    /// What they bind stays in scope.
    pub fn statements(&mut self, statements: &[ast::Stmt<'_>]) -> &'a [Stmt<'a>] {
        self.each(statements, |this, statement| match statement.kind {
            StmtKind::Bind(pattern, source) => {
                let source = this.expr(source);
                Stmt::Bind(this.pattern(pattern, Binds::Parameters(this.locals.level())), source)
            }
            StmtKind::Let(decls) => Stmt::Let(this.local_block(decls)),
            StmtKind::Expr(expr) => Stmt::Expr(this.expr(expr)),
        })
    }
}
