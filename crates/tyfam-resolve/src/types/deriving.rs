//! `deriving` clauses and declarations, and their strategies.

use tyfam_base::{Code, Diagnostic, Intrinsic, Span};
use tyfam_syntax::ast;

use super::quantify::{is_quantified, split_forall};
use super::{TypeWalker, Wildcards};
use crate::binders::Sort;
use crate::tree::{
    Deriving, Extension, Known, SigType, StandaloneDeriving, Strategy, TyCon, Type, TypeKind,
};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    pub fn deriving_clauses(&mut self, clauses: &[ast::DerivingClause<'_>]) -> &'a [Deriving<'a>] {
        let mut all = bumpalo::collections::Vec::new_in(self.run.arena);
        for clause in clauses {
            self.scoped(|this| {
                let strategy = this.strategy(clause.strategy);
                let classes = clause.classes.iter().filter_map(|it| this.derived_class(it));
                all.extend(classes.map(|class| Deriving { class: Some(class), strategy }));
                if let (Strategy::Via(_), []) = (strategy, clause.classes) {
                    all.push(Deriving { class: None, strategy });
                }
            });
        }
        all.into_bump_slice()
    }

    pub fn standalone_deriving(
        &mut self,
        syntax: &ast::StandaloneDeriving<'_>,
        span: Span,
    ) -> StandaloneDeriving<'a> {
        self.scoped(|this| {
            let strategy = this.strategy(syntax.strategy);
            let head = this.instance_head(syntax.overlap, syntax.head, span);
            this.prepare_rep(&head.head);
            StandaloneDeriving { head, strategy }
        })
    }

    /// The variables of a `via` type stay in scope.
    fn strategy(&mut self, syntax: ast::Strategy<'_>) -> Strategy<'a> {
        let strategy = match syntax {
            ast::Strategy::Unstated => Strategy::Unstated,
            ast::Strategy::Stock => Strategy::Stock,
            ast::Strategy::Newtype => Strategy::Newtype,
            ast::Strategy::Anyclass => Strategy::Anyclass,
            ast::Strategy::Via(ty) => {
                let mut via = self.open_sig_type(ty, Wildcards::Forbidden);
                if !self.is_plain(ty, "a `via` type") {
                    via.body = Type { kind: TypeKind::Error, span: ty.span };
                }
                Strategy::Via(self.run.alloc(via))
            }
        };
        if matches!(strategy, Strategy::Newtype | Strategy::Via(_))
            || self.scope.extensions.has(Extension::GeneralizedNewtypeDeriving)
        {
            self.run.require_intrinsic(Intrinsic::Coercible);
        }
        strategy
    }

    fn derived_class(&mut self, class: &ast::Type<'_>) -> Option<SigType<'a>> {
        self.is_plain(class, "a derived class")
            .then(|| self.sig_type(class))
            .inspect(|it| self.prepare_rep(&it.body))
    }

    /// Loads what a `Rep` is made of, if `class` may be `Generic` or `Generic1`.
    fn prepare_rep(&mut self, mut class: &Type<'a>) {
        while let TypeKind::App((inner, _))
        | TypeKind::Annotated((inner, _))
        | TypeKind::Forall((_, inner)) = class.kind
        {
            class = inner;
        }
        if let TypeKind::Con(TyCon::Declared(id)) = class.kind
            && self.scope.extensions.has(Extension::DeriveGeneric)
            && (matches!(self.run.binders.types[id].sort, Sort::Synonym)
                || matches!(
                    self.run.text(self.run.binders.names.types[id].name),
                    "Generic" | "Generic1"
                ))
        {
            self.run.require_intrinsic(Intrinsic::MetaData);
            self.run.require(Known::Functor);
        }
    }

    /// Whether `ty` has no context, and at most an outermost `forall`. If not, this reports it.
    fn is_plain(&mut self, ty: &ast::Type<'_>, what: &str) -> bool {
        let (binders, body) = split_forall(ty);
        self.forbid_braces(binders.unwrap_or_default(), "a `deriving` clause");
        if is_quantified(body) {
            let message = format!("{what} cannot have a context or an inner `forall`");
            self.run.report(Diagnostic::new(Code::InvalidDeclaration, body.span, message));
        }
        !is_quantified(body)
    }
}
