//! The two ways to remove a `forall`: instantiation where a polytype is used, and skolemisation
//! where one is expected. Both touch only the outermost quantifiers, which is simple subsumption.

use tyfam_base::Span;
use tyfam_resolve::tree::{Binder, SigType, TypeKind};
use tyfam_types::{Flags, FlexRole, Scheme, TyCon, Type, Types, View};

use crate::cause::{Expectation, Need, ScopeKind, Subject};
use crate::checker::Checker;

impl<'a> Checker<'a> {
    #[inline(always)]
    pub fn as_scheme(&mut self, ty: Type) -> Option<Scheme> {
        if !self.store.has(ty, Flags::FORALL) {
            return None;
        }
        let ty = self.store.unalias(ty);
        match self.store.view(ty) {
            View::Forall(scheme) => Some(scheme),
            _ => None,
        }
    }

    /// The data type or class that `ty` applies.
    pub fn head_of(&mut self, ty: Type) -> Option<TyCon> {
        let ty = self.store.shallow(ty);
        match self.store.view(ty) {
            View::Con(con, _) => Some(con),
            _ => None,
        }
    }

    /// Replaces `vars` in `types` by new flexible variables, and returns those.
    #[inline]
    pub fn freshen(&mut self, vars: &[Type], types: &mut [Type]) -> Types {
        let level = self.level;
        self.store.open(vars, types, |store, _, var| {
            store.new_flex(var.kind, level, FlexRole::Unknown(var.name))
        })
    }

    /// Inst: from `forall as. cs => t`, the type `t` with flexible variables, and the wanteds `cs`.
    #[inline]
    pub fn instantiate(&mut self, mut ty: Type, span: Span, need: Need) -> Type {
        while let Some(scheme) = self.as_scheme(ty) {
            ty = self.instantiate_scheme(scheme, span, need);
        }
        ty
    }

    pub fn instantiate_scheme(&mut self, scheme: Scheme, span: Span, need: Need) -> Type {
        let (vars, mut parts) = self.scheme_parts(scheme);
        self.freshen(&vars, &mut parts);
        let body = parts.pop().expect("a scheme has a body");
        parts.into_iter().for_each(|constraint| self.want(constraint, span, need));
        body
    }

    /// Gen: to have `forall as. cs => t`, have `t` inside the implication `forall as. cs =>`.
    #[inline]
    pub fn skolemise(&mut self, mut ty: Type, span: Span, kind: ScopeKind<'a>) -> Type {
        while let Some(scheme) = self.as_scheme(ty) {
            ty = self.skolemise_scheme(scheme, span, kind).1;
        }
        ty
    }

    fn skolemise_scheme(
        &mut self,
        scheme: Scheme,
        span: Span,
        kind: ScopeKind<'a>,
    ) -> (Types, Type) {
        self.open_scope(span, kind);
        let (vars, mut parts) = self.scheme_parts(scheme);
        let skolems = self.store.refresh(&vars, &mut parts, self.level);
        let body = parts.pop().expect("a scheme has a body");
        self.assume(&skolems, &parts);
        (skolems, body)
    }

    /// Skolemises `ty`, the meaning of `signature`, and brings its scoped type variables into scope.
    pub fn skolemise_signature(
        &mut self,
        ty: Type,
        signature: &SigType<'a>,
        span: Span,
        kind: ScopeKind<'a>,
    ) -> Type {
        let Some(scheme) = self.as_scheme(ty) else { return ty };
        let (skolems, body) = self.skolemise_scheme(scheme, span, kind);
        if let TypeKind::Forall(binders, _) = signature.body.kind {
            self.bind_skolems(binders, &skolems);
            self.clues.explicit.insert(self.scope);
        }
        self.skolemise(body, span, kind)
    }

    /// The binders are among the skolems in the order written, with inferred kinds in between.
    fn bind_skolems(&mut self, binders: &[Binder<'a>], skolems: &[Type]) {
        let mut skolems = skolems.iter().copied();
        for binder in binders {
            let name = Some(self.names.type_variables[binder.var].name);
            let skolem = skolems.find(|&skolem| self.store.binder(skolem).name == name);
            self.env.type_variables[binder.var] = skolem;
        }
    }

    /// Sub: the polytype `actual` is at least as general as the expected one.
    pub fn subsume(&mut self, span: Span, subject: Subject, actual: Type, expected: Expectation) {
        self.scoped(|this| {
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
