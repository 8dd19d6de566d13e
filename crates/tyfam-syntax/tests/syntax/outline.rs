//! Shows how a program was grouped, by writing its source with explicit brackets.

use bumpalo::Bump;
use tyfam_base::{Interner, Span};
use tyfam_syntax::ast::*;

pub fn outline(text: &str) -> String {
    let arena = Bump::new();
    let (module, errors) = tyfam_syntax::parse(text, &arena, &mut Interner::default());
    assert_eq!(errors, [], "in {text}");
    join(module.decls, "; ", |decl| Source(text).decl(decl))
}

fn join<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(separator)
}

fn block<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    format!("{{{}}}", join(items, "; ", show))
}

struct Source<'t>(&'t str);

impl Source<'_> {
    fn text(&self, span: Span) -> String {
        self.0[span.range()].to_string()
    }

    fn decls(&self, decls: &[Decl]) -> String {
        block(decls, |decl| self.decl(decl))
    }

    fn decl(&self, decl: &Decl) -> String {
        match decl.kind {
            DeclKind::Clause(clause) => {
                let params = join(clause.params, "", |pat| format!(" <{}>", self.text(pat.span)));
                self.text(clause.name.span) + &params + &self.rhs("=", &clause.rhs)
            }
            DeclKind::Binding(pat, rhs) => {
                format!("<{}>{}", self.text(pat.span), self.rhs("=", rhs))
            }
            _ => self.text(decl.span),
        }
    }

    fn rhs(&self, sign: &str, rhs: &Rhs) -> String {
        let body = match &rhs.body {
            Body::Plain(body) => format!(" {sign} {}", self.expr(body)),
            Body::Guarded(bodies) => join(bodies, "", |guarded| {
                let guards = join(guarded.guards, ", ", |guard| self.stmt(guard));
                format!(" | {guards} {sign} {}", self.expr(&guarded.body))
            }),
        };
        body + &rhs.decls.map_or(String::new(), |it| format!(" where {}", self.decls(it)))
    }

    fn stmt(&self, stmt: &Stmt) -> String {
        match stmt.kind {
            StmtKind::Bind(pat, value) => {
                format!("{} <- {}", self.text(pat.span), self.expr(value))
            }
            StmtKind::Let(decls) => format!("let {}", self.decls(decls)),
            StmtKind::Expr(value) => self.expr(value),
        }
    }

    fn expr(&self, expr: &Expr) -> String {
        use tyfam_syntax::fixity::Item;
        let branch = |branch: &Branch| self.text(branch.pat.span) + &self.rhs("->", &branch.rhs);
        match expr.kind {
            ExprKind::Let((decls, body)) => {
                format!("let {} in {}", self.decls(decls), self.expr(body))
            }
            ExprKind::Case((e, branches)) => {
                format!("case {} of {}", self.expr(e), block(branches, branch))
            }
            ExprKind::Do(stmts) => format!("do {}", block(stmts, |stmt| self.stmt(stmt))),
            ExprKind::If([test, yes, no]) => {
                format!("if {} then {} else {}", self.expr(test), self.expr(yes), self.expr(no))
            }
            ExprKind::Tuple(items) => format!("({})", join(items, ", ", |item| self.expr(item))),
            ExprKind::Comprehension((e, stmts)) => {
                format!("[{} | {}]", self.expr(e), join(stmts, ", ", |stmt| self.stmt(stmt)))
            }
            ExprKind::Operators(items) => join(items, " ", |item| match item {
                Item::Operand(operand) => format!("({})", self.expr(operand)),
                Item::Operator(op) => self.text(op.path.span),
                Item::Negate(_) => "negate".to_string(),
            }),
            _ => self.text(expr.span),
        }
    }
}
