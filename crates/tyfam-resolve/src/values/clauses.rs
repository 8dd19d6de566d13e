//! Functions and their clauses.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Body, Decl, DeclKind, Name, StmtKind};
use tyfam_syntax::fixity::{Associativity, Fixity, Sign};

use super::pattern::Binds;
use crate::resolver::{Declared, Resolver, SignatureScope};
use crate::scope::Entity;
use crate::tree::{Clause, Function, Guarded, Pat, Rhs, Stmt, ValueId};

/// What a block defines, once adjacent clauses are put together.
#[derive(Clone, Copy)]
pub(crate) enum Definition<'d, 'a> {
    Function(Clauses<'d, 'a>),
    Pattern(&'a ast::Pat<'a>, &'a ast::Rhs<'a>, Span),
}

/// The adjacent clauses of one function.
#[derive(Clone, Copy)]
pub(crate) struct Clauses<'d, 'a> {
    first: &'a ast::Clause<'a>,
    /// All of them, the first included.
    decls: &'d [Decl<'a>],
}

impl<'a> Clauses<'_, 'a> {
    pub fn name(self) -> Name {
        self.first.name
    }

    pub fn span(self) -> Span {
        self.decls[0].span.to(self.decls[self.decls.len() - 1].span)
    }

    fn iter(self) -> impl Iterator<Item = (&'a ast::Clause<'a>, Span)> {
        self.decls.iter().filter_map(|decl| Some((as_clause(decl)?, decl.span)))
    }
}

fn as_clause<'a>(decl: &Decl<'a>) -> Option<&'a ast::Clause<'a>> {
    match decl.kind {
        DeclKind::Clause(clause) => Some(clause),
        _ => None,
    }
}

pub(crate) fn definitions<'d, 'a>(
    mut decls: &'d [Decl<'a>],
) -> impl Iterator<Item = Definition<'d, 'a>> {
    std::iter::from_fn(move || {
        loop {
            let (decl, rest) = decls.split_first()?;
            match decl.kind {
                DeclKind::Clause(first) => {
                    // `x = 1` takes no further clause: a second `x = 2` is a second definition.
                    let continues = |decl: &&Decl| {
                        !first.params.is_empty()
                            && as_clause(decl)
                                .is_some_and(|next| next.name.symbol == first.name.symbol)
                    };
                    let clauses;
                    (clauses, decls) =
                        decls.split_at(1 + rest.iter().take_while(continues).count());
                    return Some(Definition::Function(Clauses { first, decls: clauses }));
                }
                DeclKind::Binding(pattern, rhs) => {
                    decls = rest;
                    return Some(Definition::Pattern(pattern, rhs, decl.span));
                }
                _ => decls = rest,
            }
        }
    })
}

impl<'a> Resolver<'a, '_> {
    /// Whether all clauses have the same number of patterns. If not, reports it.
    pub fn arities_agree(&mut self, clauses: Clauses) -> bool {
        let arity = clauses.first.params.len();
        let Some((odd, _)) = clauses.iter().find(|(clause, _)| clause.params.len() != arity) else {
            return true;
        };
        let name = clauses.name();
        let message = format!(
            "the clauses of `{}` have different numbers of patterns",
            self.text(name.symbol)
        );
        let error = Diagnostic::new(Code::Arity, name.span, message)
            .label(format!("this clause has {arity}"))
            .related(odd.name.span, format!("this one has {}", odd.params.len()));
        self.report(error);
        false
    }

    pub fn function(
        &mut self,
        name: ValueId,
        syntax: Clauses<'_, 'a>,
        signature: Option<Declared<SignatureScope<'a>>>,
    ) -> Function<'a> {
        let use_count = self.values[name].use_count;
        let clauses = self.under_signature(signature, |this| {
            let mut clauses =
                bumpalo::collections::Vec::with_capacity_in(syntax.decls.len(), this.arena);
            clauses.extend(
                syntax.iter().map(|(clause, span)| this.function_clause(name, clause, span)),
            );
            clauses.into_bump_slice()
        });
        for (later, _) in syntax.iter().skip(1) {
            self.refer(later.name.span, |names| names.values[name].span);
        }
        let calls_itself = self.values[name].use_count != use_count;
        Function { name, clauses, calls_itself, span: syntax.span() }
    }

    fn function_clause(&mut self, id: ValueId, clause: &ast::Clause<'a>, span: Span) -> Clause<'a> {
        if !clause.is_infix {
            return self.clause(clause.params, &clause.rhs, span);
        }
        self.scoped(|this| {
            let binds = &mut Binds::Parameters(this.locals.level());
            let operator = (Sign::Operator(clause.name), this.fixity_of(Entity::Value(id)));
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
                root.filter(|_| !is_tighter).inspect(|&root| this.loose_operand(operator, root));
                pattern
            });
            Clause { patterns, rhs: this.rhs(&clause.rhs), span }
        })
    }

    pub fn clause(
        &mut self,
        patterns: &[ast::Pat<'a>],
        rhs: &ast::Rhs<'a>,
        span: Span,
    ) -> Clause<'a> {
        self.scoped(|this| Clause {
            patterns: this.parameter_patterns(patterns),
            rhs: this.rhs(rhs),
            span,
        })
    }

    fn parameter_patterns(&mut self, patterns: &[ast::Pat<'a>]) -> &'a [Pat<'a>] {
        self.patterns(patterns, &mut Binds::Parameters(self.locals.level()))
    }

    pub fn rhs(&mut self, rhs: &ast::Rhs<'a>) -> Rhs<'a> {
        self.scoped(|this| {
            let bindings = (!rhs.decls.is_empty()).then(|| this.local_block(rhs.decls));
            let branches = match rhs.body {
                Body::Plain(body) => {
                    this.arena.alloc([Guarded { guards: &[], body: this.expr(body) }])
                }
                Body::Guarded(branches) => this.each(branches, |this, branch| {
                    this.scoped(|this| Guarded {
                        guards: this.statements(branch.guards),
                        body: this.expr(branch.body),
                    })
                }),
            };
            Rhs { bindings, branches }
        })
    }

    /// What they bind stays in scope.
    pub fn statements(&mut self, statements: &[ast::Stmt<'a>]) -> &'a [Stmt<'a>] {
        self.each(statements, |this, statement| match statement.kind {
            StmtKind::Bind(pattern, source) => {
                let source = this.expr(source);
                Stmt::Bind(
                    this.pattern(pattern, &mut Binds::Parameters(this.locals.level())),
                    source,
                )
            }
            StmtKind::Let(decls) => Stmt::Let(this.local_block(decls)),
            StmtKind::Expr(expr) => Stmt::Expr(this.expr(expr)),
        })
    }
}
