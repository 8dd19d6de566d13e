//! The typing rules of terms. They are bidirectional: a known type flows inwards, which is what lets
//! an argument be polymorphic; otherwise a type is inferred. They only emit constraints.

mod application;
mod binding;
mod expected;
mod generalise;
mod group;
mod inference;
mod matches;
mod method;
mod pattern;
mod quantify;
mod query;
mod record;
mod retry;
mod statement;

use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{Expr, ExprKind, Known, Literal, ValueId};
use tyfam_types::{Flags, Notation, Predicate, TyCon, Type};

pub use self::binding::names_of;
use self::binding::span_of;
use self::expected::Expected;
pub(crate) use self::group::{Group, Unit};
use self::inference::Inference;
pub use self::retry::Retry;
pub(crate) use self::retry::Trials;
use crate::result::{
    Expectation, Hole, MatchKind, Need, Noted, Position, Reason, Rule, ScopeKind, Subject, Why,
};

impl<'a> Inference<'_, 'a> {
    /// `expr` has the expected type, which has no outermost `forall`.
    fn expr(&mut self, expr: &'a Expr<'a>, expected: Expected) {
        self.emit.store.spend(1);
        deep(|| self.by(Rule::Expr(expr), |this| this.expr_rule(expr, expected)));
    }

    fn expr_rule(&mut self, expr: &'a Expr<'a>, expected: Expected) {
        let span = expr.span;
        match expr.kind {
            _ if self.is_abandoned() => _ = self.faults.skip(),
            ExprKind::Var(_) | ExprKind::Con(_) | ExprKind::Annotated(..) => {
                self.application(expr, &[], span, expected);
            }
            ExprKind::App((head, args)) => self.application(head, args, span, expected),
            ExprKind::Literal(literal) => {
                _ = self.literal(literal, span, Subject::Expression, expected)
            }
            ExprKind::Lambda(clause) => {
                let clauses = std::slice::from_ref(clause);
                self.function(MatchKind::Lambda, clauses, clause.patterns.len(), span, expected);
            }
            ExprKind::LambdaCase(clauses) => {
                self.function(MatchKind::LambdaCase(span), clauses, 1, span, expected)
            }
            ExprKind::Guards(clause) => {
                self.function(MatchKind::Guards, std::slice::from_ref(clause), 0, span, expected)
            }
            ExprKind::Case((scrutinee, clauses)) => self.case(scrutinee, clauses, span, expected),
            ExprKind::If(parts) => self.conditional(parts, expected),
            ExprKind::Let((bindings, body)) => self.reaching(span, |this| {
                this.local_bindings(bindings);
                this.expr(body, expected);
            }),
            ExprKind::Do((statements, last)) => self.do_block(statements, last, span, expected),
            ExprKind::Comprehension((qualifiers, element)) => {
                self.comprehension(qualifiers, element, span, expected);
            }
            ExprKind::Tuple(components) => self.tuple(components, span, expected),
            ExprKind::List(elements) => self.list(elements, span, expected),
            ExprKind::Record(con, fields) => self.construction(con, fields, span, expected),
            ExprKind::Update((record, fields)) => self.update(record, fields, span, expected),
            ExprKind::Hole(locals) => self.hole(locals, span, expected),
            ExprKind::Error => _ = self.faults.skip(),
        }
    }

    /// `expr` has the polytype `ty`.
    #[inline]
    fn check_expr(&mut self, expr: &'a Expr<'a>, ty: Type, why: Why) {
        self.scoped_by(Rule::Gen, |this| {
            let ty = this.emit.skolemise(ty, expr.span, ScopeKind::Polytype);
            this.expr(expr, Expected::Check(Expectation { ty, why }));
        });
    }

    fn infer_expr(&mut self, expr: &'a Expr<'a>) -> Type {
        self.infer(|this, expected| this.expr(expr, expected))
    }

    /// Returns the type of a literal if it is overloaded.
    fn literal(
        &mut self,
        literal: Literal,
        span: Span,
        subject: Subject,
        expected: Expected,
    ) -> Option<Type> {
        let (known, is_overloaded) = match literal {
            Literal::Char(_) => (Known::Char, false),
            Literal::String(_) => (Known::String, false),
            Literal::OverloadedString(_) => (Known::IsString, true),
            Literal::Integer(_) => (Known::Num, true),
            Literal::Fractional(_) => (Known::Fractional, true),
        };
        let ty =
            if is_overloaded { self.expectation(expected).ty } else { self.globals.known(known) };
        self.note_type(span, ty, Noted::Use);
        self.notes.strings.extend((known == Known::IsString).then_some((span, ty)));
        if is_overloaded {
            let expected = self.expectation(expected);
            self.overloaded(known, Need::of_literal(literal, expected.why), span, expected.ty);
        } else {
            self.fit(span, subject, ty, expected);
        }
        is_overloaded.then_some(ty)
    }

    /// A number has a type of its own, which must equal the expected one. That matters only under a
    /// family: beside `El c ~ Char`, it needs `Num Char`, and not a context with `Num (El c)`.
    fn overloaded(&mut self, class: Known, need: Need, span: Span, ty: Type) {
        if !self.emit.store.has(ty, Flags::FAMILY) {
            return self.want_known(class, ty, span, need);
        }
        let (own, constraint) =
            (self.emit.fresh_type(), self.globals.known_constraint(self.emit.store, class, ty));
        let origin = self.emit.origin(span, Reason::Constraint { constraint, need });
        let constraint = self.globals.known_constraint(self.emit.store, class, own);
        self.emit.wanted(Predicate::Equal(own, ty), origin);
        self.emit.wanted(Predicate::Holds(constraint), origin);
    }

    /// A hole has whatever type is expected of it.
    fn hole(&mut self, locals: &[ValueId], span: Span, expected: Expected) {
        if let Some(filling) = self.filling {
            return self.filled_hole(filling, span, expected);
        }
        let (Expectation { ty, why }, Position { declaration, scope }) =
            (self.expectation(expected), self.emit.position());
        let locals =
            locals.iter().filter_map(|&id| Some((id, self.context.typing(id)?.ty))).collect();
        self.notes.holes.push(Hole { declaration, span, ty, why, scope, locals });
        self.faults.skip();
    }

    fn conditional(&mut self, [condition, yes, no]: &'a [Expr<'a>; 3], expected: Expected) {
        let bool = self.globals.known(Known::Bool);
        self.check_expr(condition, bool, Why::Condition);
        let [first, second] = self.branches(expected, Why::Branch(yes.span));
        self.expr(yes, first);
        self.expr(no, second);
        self.record_type(expected);
    }

    fn tuple(&mut self, components: &'a [Expr<'a>], span: Span, expected: Expected) {
        let con = self.emit.store.tuple_con(Notation::Tuple, components.len());
        let (types, why) =
            self.expect_arguments(con, components.len(), span, Subject::Expression, expected);
        components
            .iter()
            .zip(types)
            .for_each(|(component, ty)| self.check_expr(component, ty, why));
    }

    fn list(&mut self, elements: &'a [Expr<'a>], span: Span, expected: Expected) {
        let (types, why) =
            self.expect_arguments(TyCon::LIST, 1, span, Subject::Expression, expected);
        let Some((first, rest)) = elements.split_first() else { return };
        let element = Expected::Check(Expectation { ty: types[0], why });
        let [for_first, for_rest] = self.branches(element, Why::Element(first.span));
        self.expr(first, for_first);
        rest.iter().for_each(|element| self.expr(element, for_rest));
    }
}
