//! The two ways to remove a `forall`: instantiation where a polytype is used, and skolemisation
//! where one is expected. Both touch only the outermost quantifiers, which is simple subsumption.

use tyfam_base::Span;
use tyfam_types::{Scheme, Type, Types};

use super::Emitter;
use crate::result::{Expectation, Need, Rule, ScopeKind, Step, Subject};

impl<'a> Emitter<'_, 'a> {
    /// Inst: from `forall as. cs => t`, the type `t` with flexible variables, and the wanteds `cs`.
    #[inline]
    pub fn instantiate(&mut self, mut ty: Type, span: Span, need: Need) -> Type {
        while let Some(scheme) = self.store.as_scheme(ty) {
            ty = self.instantiate_scheme(scheme, span, need);
        }
        ty
    }

    pub fn instantiate_scheme(&mut self, scheme: Scheme, span: Span, need: Need) -> Type {
        let (vars, mut parts) = self.store.scheme_parts(scheme);
        let types = self.freshen(&vars, &mut parts);
        let body = parts.pop().expect("a scheme has a body");
        self.supply(&types, &parts, span, need);
        body
    }

    /// Gives something polymorphic these `types`, and wants the `context` that it then has.
    #[inline]
    pub fn supply(&mut self, types: &[Type], context: &[Type], span: Span, need: Need) {
        self.by(Rule::Inst, |this| {
            this.derivation.record_all(Step::Type, types);
            context.iter().for_each(|&constraint| this.want(constraint, span, need));
        });
    }

    /// Gen: to have `forall as. cs => t`, have `t` inside the implication `forall as. cs =>`.
    #[inline]
    pub fn skolemise(&mut self, mut ty: Type, span: Span, kind: ScopeKind<'a>) -> Type {
        while let Some(scheme) = self.store.as_scheme(ty) {
            ty = self.skolemise_scheme(scheme, span, kind).1;
        }
        ty
    }

    /// Returns the skolems, and the body in terms of them.
    pub fn skolemise_scheme(
        &mut self,
        scheme: Scheme,
        span: Span,
        kind: ScopeKind<'a>,
    ) -> (Types, Type) {
        self.open_scope(span, kind);
        let (vars, mut parts) = self.store.scheme_parts(scheme);
        let skolems = self.store.refresh(&vars, &mut parts, self.level);
        let body = parts.pop().expect("a scheme has a body");
        self.assume(&skolems, &parts);
        (skolems, body)
    }

    /// Sub: the polytype `actual` is at least as general as the expected one.
    pub fn subsume(&mut self, span: Span, subject: Subject, actual: Type, expected: Expectation) {
        self.scoped_by(Rule::Sub, |this| {
            let kind = match subject {
                Subject::Definition(name) => ScopeKind::Signature(name),
                _ => ScopeKind::Polytype,
            };
            let ty = this.skolemise(expected.ty, span, kind);
            let actual = this.instantiate(actual, span, Need::Expression);
            this.unify(span, subject, actual, Expectation { ty, ..expected });
        });
    }
}
