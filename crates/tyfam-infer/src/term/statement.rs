//! Guards, `do` blocks and comprehensions. Each statement scopes over those after it.

use tyfam_base::Span;
use tyfam_resolve::tree::{Expr, Known, Stmt};
use tyfam_types::{TyCon, Type};

use super::pattern::Mode;
use super::{Expected, Inference};
use crate::result::{Expectation, Need, Step, Subject, Why};

impl<'a> Inference<'_, 'a> {
    pub(super) fn guard(&mut self, guard: &'a Stmt<'a>) {
        match guard {
            Stmt::Let(bindings) => self.local_bindings(bindings),
            Stmt::Expr(condition) => {
                let bool = self.globals.known(Known::Bool);
                self.check_expr(condition, bool, Why::Guard);
            }
            Stmt::Bind(pattern, source) => {
                let ty = self.infer_expr(source);
                self.notes.guards.insert(pattern.span, (ty, self.emit.scope));
                self.pattern(pattern, matched(ty, source), Mode::Match);
            }
        }
    }

    pub(super) fn comprehension(
        &mut self,
        qualifiers: &'a [Stmt<'a>],
        element: &'a Expr<'a>,
        span: Span,
        expected: Expected,
    ) {
        let (types, why) =
            self.expect_arguments(TyCon::LIST, 1, span, Subject::Expression, expected);
        self.reaching(span, |this| {
            for qualifier in qualifiers {
                let Stmt::Bind(pattern, source) = qualifier else {
                    this.guard(qualifier);
                    continue;
                };
                let item = this.emit.fresh_type();
                this.record(Step::Type(item));
                let list = this.emit.store.list(item);
                this.check_expr(source, list, Why::Generator);
                this.pattern(pattern, matched(item, source), Mode::Match);
            }
            this.check_expr(element, types[0], why);
        });
    }

    /// Typed as its translation to `>>=` and `>>` would be. Without either, it needs no monad.
    pub(super) fn do_block(
        &mut self,
        statements: &'a [Stmt<'a>],
        last: &'a Expr<'a>,
        span: Span,
        expected: Expected,
    ) {
        self.reaching(span, |this| {
            let mut monad = None;
            for statement in statements {
                let (pattern, action) = match statement {
                    Stmt::Let(bindings) => {
                        this.local_bindings(bindings);
                        continue;
                    }
                    Stmt::Expr(action) => (None, action),
                    Stmt::Bind(pattern, action) => (Some(pattern), action),
                };
                let monad = *monad.get_or_insert_with(|| this.expect_monad(span, expected));
                let item = this.emit.fresh_type();
                this.record(Step::Type(item));
                let ty = this.emit.store.apply(monad, item);
                this.check_expr(action, ty, Why::Statement(span));
                let Some(pattern) = pattern else { continue };
                if this.can_fail(pattern) {
                    this.want_known(Known::MonadFail, monad, pattern.span, Need::FailablePattern);
                }
                this.pattern(pattern, matched(item, action), Mode::Match);
            }
            this.expr(last, expected);
        });
    }

    fn expect_monad(&mut self, span: Span, expected: Expected) -> Type {
        let kind = self.emit.store.function(Type::TYPE, Type::TYPE);
        let (monad, result) = (self.emit.fresh(kind), self.emit.fresh_type());
        let ty = self.emit.store.apply(monad, result);
        self.fit(span, Subject::Expression, ty, expected);
        self.record(Step::Type(ty));
        let monad = self.emit.store.follow(monad);
        self.want_known(Known::Monad, monad, span, Need::Do);
        monad
    }
}

fn matched(ty: Type, source: &Expr<'_>) -> Expected {
    Expected::Check(Expectation { ty, why: Why::Scrutinee(source.span) })
}
