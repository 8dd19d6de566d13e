//! Functions and `case`: clauses of patterns, with guarded right sides.

use smallvec::SmallVec;
use tyfam_base::Span;
use tyfam_resolve::tree::{Clause, Expr, Rhs};
use tyfam_types::Types;

use super::pattern::Mode;
use super::{Expected, Inference};
use crate::result::{Expectation, MatchKind, ScopeKind, Subject, Why, span_of_guard};

type Parameters = SmallVec<[Expected; 4]>;

impl<'a> Inference<'_, 'a> {
    /// Abs: clauses of `arity` patterns each make a function.
    pub(super) fn function(
        &mut self,
        kind: MatchKind<'a>,
        clauses: &'a [Clause<'a>],
        arity: usize,
        span: Span,
        expected: Expected,
    ) {
        let Expected::Check(expectation) = expected else {
            return self.infer_function(kind, clauses, arity, span, expected);
        };
        self.scoped(|this| {
            let (parameters, result) = this.split_expected(expectation, arity, span);
            let types: Types = parameters.iter().map(|&it| this.expectation(it).ty).collect();
            this.notes.add_match(this.emit.position(), kind, clauses, &types);
            this.clauses(clauses, &parameters, Expected::Check(result));
        });
    }

    /// The type of a parameter can come from a signature in its pattern.
    fn infer_function(
        &mut self,
        kind: MatchKind<'a>,
        clauses: &'a [Clause<'a>],
        arity: usize,
        span: Span,
        expected: Expected,
    ) {
        let parameters: Parameters = (0..arity).map(|_| self.push_slot()).collect();
        let result = self.infer(|this, result| this.clauses(clauses, &parameters, result));
        let mut types: Types = parameters.iter().map(|_| self.pop_slot()).collect();
        types.reverse();
        self.notes.add_match(self.emit.position(), kind, clauses, &types);
        let ty = self.emit.store.functions(&types, result);
        self.fit(span, Subject::Function(parameters.len() as u32), ty, expected);
    }

    /// Takes `arity` parameters off the expected type, skolemising each `forall` on the way.
    fn split_expected(
        &mut self,
        expected: Expectation,
        arity: usize,
        span: Span,
    ) -> (Parameters, Expectation) {
        let (mut parameters, Expectation { mut ty, why }) = (Parameters::new(), expected);
        while parameters.len() < arity
            && let Some((parameter, result)) = self.emit.store.split_function(ty)
        {
            parameters.push(Expected::Check(Expectation { ty: parameter, why }));
            ty = self.emit.skolemise(result, span, ScopeKind::Polytype);
        }
        if parameters.len() == arity {
            return (parameters, Expectation { ty, why });
        }
        let extra: Types = (parameters.len()..arity).map(|_| self.emit.fresh_type()).collect();
        let result = self.emit.fresh_type();
        let actual = self.emit.store.functions(&extra, result);
        self.emit.unify(
            span,
            Subject::Function(extra.len() as u32),
            actual,
            Expectation { ty, why },
        );
        let unknown = |ty| Expectation { ty, why: Why::Context };
        parameters.extend(extra.into_iter().map(|ty| Expected::Check(unknown(ty))));
        (parameters, unknown(result))
    }

    pub(super) fn case(
        &mut self,
        scrutinee: &'a Expr<'a>,
        clauses: &'a [Clause<'a>],
        span: Span,
        expected: Expected,
    ) {
        let (ty, why) = (self.infer_expr(scrutinee), Why::Scrutinee(scrutinee.span));
        self.notes.add_match(
            self.emit.position(),
            MatchKind::Case(span, scrutinee),
            clauses,
            &[ty],
        );
        self.clauses(clauses, &[Expected::Check(Expectation { ty, why })], expected);
    }

    fn clauses(&mut self, clauses: &'a [Clause<'a>], parameters: &[Expected], result: Expected) {
        let Some((first, rest)) = clauses.split_first() else { return };
        let [for_first, for_rest] = match rest {
            [] => [result; 2],
            _ => self.branches(result, Why::Branch(first.rhs.branches[0].body.span)),
        };
        self.clause(first, parameters, for_first);
        rest.iter().for_each(|clause| self.clause(clause, parameters, for_rest));
    }

    /// The implication of a pattern covers everything to its right.
    fn clause(&mut self, clause: &'a Clause<'a>, parameters: &[Expected], result: Expected) {
        self.reaching(clause.span, |this| {
            for (pattern, &parameter) in clause.patterns.iter().zip(parameters) {
                this.pattern(pattern, parameter, Mode::Match);
            }
            this.right_side(&clause.rhs, result);
        });
    }

    pub(super) fn right_side(&mut self, rhs: &'a Rhs<'a>, expected: Expected) {
        rhs.bindings.into_iter().for_each(|bindings| self.local_bindings(bindings));
        let [for_first, for_rest] = match rhs.branches {
            [first, _, ..] => self.branches(expected, Why::Branch(first.body.span)),
            _ => [expected; 2],
        };
        for (index, branch) in rhs.branches.iter().enumerate() {
            let start = branch.guards.iter().find_map(span_of_guard).unwrap_or(branch.body.span);
            self.reaching(start.to(branch.body.span), |this| {
                branch.guards.iter().for_each(|guard| this.guard(guard));
                this.expr(&branch.body, if index == 0 { for_first } else { for_rest });
            });
        }
    }
}
