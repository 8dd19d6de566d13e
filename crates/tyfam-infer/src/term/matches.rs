//! Functions and `case`: clauses of patterns, with guarded right sides.

use smallvec::SmallVec;
use tyfam_base::Span;
use tyfam_resolve::tree::{Clause, Expr, Guarded, Rhs};
use tyfam_types::Types;

use super::pattern::Mode;
use super::{Expected, Inference};
use crate::result::{Expectation, MatchKind, Rule, ScopeKind, Step, Subject, Why, span_of_guard};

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
        self.scoped_by(Rule::Function, |this| {
            let slots = this.slots.len();
            let (parameters, result) = this.split_expected(expectation, arity, span);
            let types: Types = parameters.iter().map(|&it| this.expectation(it).ty).collect();
            this.notes.add_match(this.emit.position(), kind, clauses, &types);
            this.clauses(clauses, &parameters, Expected::Check(result));
            this.slots.truncate(slots);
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
        let (types, result) = self.by(Rule::Function, |this| {
            let result = this.infer(|this, result| this.clauses(clauses, &parameters, result));
            let mut types: Types = parameters.iter().map(|_| this.pop_slot()).collect();
            types.reverse();
            this.emit.derivation.record_all(Step::Parameter, &types);
            (types, result)
        });
        self.notes.add_match(self.emit.position(), kind, clauses, &types);
        let ty = self.emit.store.functions(&types, result);
        self.fit(span, Subject::Function(parameters.len() as u32), ty, expected);
    }

    /// Takes `arity` parameters off the expected type, skolemising each `forall` on the way.
    ///
    /// Any that it lacks are inferred, as monotypes. So the recursive `f (x :: Eq a => a) = f x` fails:
    /// the signature is the type of the parameter, and not just one that it may be used at.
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
            self.record(Step::Parameter(parameter));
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
        self.emit.derivation.record_all(Step::Parameter, &extra);
        parameters.extend(extra.into_iter().map(|ty| self.push_slot_with(Some(ty))));
        (parameters, Expectation { ty: result, why: Why::Context })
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
        let [for_first, for_rest] = match clauses {
            [] => [Expected::Check(self.expectation(result)); 2],
            [_] => [result; 2],
            [first, ..] => self.branches(result, Why::Branch(first.rhs.branches[0].body.span)),
        };
        for (index, clause) in clauses.iter().enumerate() {
            let result = if index == 0 { for_first } else { for_rest };
            self.by(Rule::Clause, |this| this.clause(clause, parameters, result));
        }
        self.record_type(result);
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
            let expected = if index == 0 { for_first } else { for_rest };
            self.by(Rule::Branch(branch), |this| this.branch(branch, expected));
        }
    }

    fn branch(&mut self, Guarded { guards, body }: &'a Guarded<'a>, expected: Expected) {
        let start = guards.iter().find_map(span_of_guard).unwrap_or(body.span);
        self.reaching(start.to(body.span), |this| {
            guards.iter().for_each(|guard| this.guard(guard));
            this.expr(body, expected);
        });
    }
}
