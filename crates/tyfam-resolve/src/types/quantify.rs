//! Where type variables are bound: `forall`, headers, and implicitly in signatures.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Name, Namespace};

use super::ty::without_parens;
use super::{TypeWalker, Wildcards};
use crate::binders::SignatureScope;
use crate::run::Blame;
use crate::scope::{Level, Unbound};
use crate::tree::{Binder, Extension, Quantifier, SigType, TyVarId, Type, TypeKind};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    /// Like [`Self::scoped`], but with the enclosing type variables hidden.
    pub fn isolated<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let floor = self.locals.set_floor(self.locals.level());
        let result = self.scoped(f);
        self.locals.set_floor(floor);
        result
    }

    /// Runs `f`, treating unbound type variables as `unbound` says. Gives those that it bound,
    /// from left to right; they stay in scope.
    pub fn quantify<R>(
        &mut self,
        unbound: Unbound,
        f: impl FnOnce(&mut Self) -> R,
    ) -> (&'a [TyVarId], R) {
        self.locals.start_implicit(unbound);
        let result = f(self);
        (self.locals.end_implicit(self.run.arena), result)
    }

    fn new_type_variable(&mut self, name: Name) -> TyVarId {
        self.run.binders.new_type_variable(self.scope.origin.locate(name))
    }

    /// The id for a new binder of `name`.
    fn type_binder_id(&mut self, name: Name, unbound: Unbound) -> TyVarId {
        match self.locals.even_if_hidden(name.symbol) {
            Some(class_variable) if unbound == Unbound::Inherit => {
                self.run.refer(name.span, |names| names.type_variables[class_variable.id].span);
                class_variable.id
            }
            _ => self.new_type_variable(name),
        }
    }

    /// What a use of a type variable means. If nothing, that has been reported.
    pub fn use_type_variable(&mut self, symbol: Symbol, span: Span) -> Option<TyVarId> {
        let name = Name { symbol, span };
        let local = match self.locals.type_variable(symbol) {
            Some(local) => local,
            None if self.run.meets_cursor(symbol, Namespace::Type, self.locals) => return None,
            None if self.locals.unbound == Unbound::Report => {
                self.finder().unknown_type_variable(name);
                return None;
            }
            None => {
                self.run.require_capitalised(symbol);
                let id = self.type_binder_id(name, self.locals.unbound);
                self.locals.bind_implicitly(symbol, id)
            }
        };
        self.locals.note_use(local.level);
        self.uses.type_variables.push((local.id, span));
        if self.uses.in_kind {
            *self.run.binders.is_kind_variable.entry(local.id) = true;
            self.check_kind_variable(name);
        }
        self.run.refer(span, |names| names.type_variables[local.id].span);
        Some(local.id)
    }

    /// Under `NoPolyKinds`, the first kind variable of a module is an error.
    fn check_kind_variable(&mut self, name: Name) {
        if !self.scope.extensions.has(Extension::PolyKinds)
            && !std::mem::replace(&mut self.run.log.has_kind_variable, true)
        {
            let message = format!(
                "the kind variable `{}` needs the extension `PolyKinds`",
                self.run.text(name.symbol)
            );
            let error = Diagnostic::new(Code::Extension, name.span, message);
            let error = error.fixes([Extension::PolyKinds.fix()]);
            self.run.report(error.note("Remove `NoPolyKinds`, or write a kind such as `Type`."));
        }
    }

    /// Binds the variables of a `forall`. Each kind sees the binders before it.
    pub fn binders(
        &mut self,
        binders: &[ast::Binder<'_>],
        wildcards: Wildcards,
    ) -> &'a [Binder<'a>] {
        let group = self.locals.level();
        self.each(binders, |this, binder| {
            let kind = binder.kind.map(|kind| this.kind(kind, wildcards));
            let var = this.new_type_variable(binder.name);
            this.bind_once(binder, Binder { var, kind, inferred: binder.is_inferred }, group)
        })
    }

    /// Binds the parameters of a declaration, within a call of [`Self::quantify`] with `unbound`.
    pub fn parameters(&mut self, params: &[ast::Binder<'_>], unbound: Unbound) -> &'a [Binder<'a>] {
        let group = self.locals.level();
        self.each(params, |this, param| {
            let kind = param.kind.map(|kind| this.kind(kind, Wildcards::Forbidden));
            let name = param.name;
            let Some(earlier) = this.locals.type_variable(name.symbol) else {
                let var = this.type_binder_id(name, unbound);
                this.locals.bind_type_variable(name.symbol, var);
                return Binder { var, kind, inferred: false };
            };
            let binder = Binder { var: this.new_type_variable(name), kind, inferred: false };
            if !this.locals.is_implicit(name.symbol, earlier) {
                return this.bind_once(param, binder, group);
            }
            let message = format!("`{}` is used before it is bound", this.run.text(name.symbol));
            let error = Diagnostic::new(Code::Scope, name.span, message).label("bound here");
            this.run.report(
                error.related(this.run.binders.names.type_variables[earlier.id].span, "used here"),
            );
            binder
        })
    }

    fn bind_once(&mut self, syntax: &ast::Binder, binder: Binder<'a>, group: Level) -> Binder<'a> {
        let name = syntax.name;
        match self.locals.type_variable(name.symbol) {
            Some(earlier)
                if earlier.level >= group && !self.locals.is_implicit(name.symbol, earlier) =>
            {
                let places = [self.run.binders.names.type_variables[earlier.id].span, name.span];
                self.run.duplicate(name.symbol, "is bound", places, Blame::First);
            }
            _ => self.locals.bind_type_variable(name.symbol, binder.var),
        }
        binder
    }

    /// Reports `{a}` where no type application could tell it from `a`.
    pub fn forbid_braces(&mut self, binders: &[ast::Binder], place: &str) {
        if let Some(binder) = binders.iter().find(|binder| binder.is_inferred) {
            let message = format!("{place} cannot bind a variable in braces");
            self.run.report(Diagnostic::new(Code::InvalidType, binder.name.span, message));
        }
    }

    /// The forall-or-nothing rule: `f` binds variables implicitly only if there is no `forall`.
    /// Either way they stay in scope.
    pub fn quantifier<R>(
        &mut self,
        binders: Option<&[ast::Binder<'_>]>,
        f: impl FnOnce(&mut Self) -> R,
    ) -> (Quantifier<'a>, R) {
        match binders {
            Some(binders) => {
                let explicit = self.binders(binders, Wildcards::Forbidden);
                let known = self.run.log.diagnostics.len();
                let result = f(self);
                self.explain_forall_or_nothing(known);
                (Quantifier { implicit: &[], explicit }, result)
            }
            None => {
                let (implicit, result) = self.quantify(Unbound::Bind, f);
                (Quantifier { implicit, explicit: &[] }, result)
            }
        }
    }

    fn explain_forall_or_nothing(&mut self, first_error: usize) {
        for index in std::mem::take(&mut self.run.log.type_variable_errors) {
            if index >= first_error && self.run.log.diagnostics[index].notes.is_empty() {
                let note = "A type that starts with `forall` must list all its variables there.";
                self.run.log.diagnostics[index].notes.push(note.to_owned());
            }
        }
    }

    /// A type that binds its own free variables.
    pub fn sig_type(&mut self, ty: &ast::Type<'_>) -> SigType<'a> {
        self.scoped(|this| this.open_sig_type(ty, Wildcards::Forbidden))
    }

    /// Likewise, but they stay in scope, with those of an outermost `forall`.
    pub fn open_sig_type(&mut self, ty: &ast::Type<'_>, wildcards: Wildcards) -> SigType<'a> {
        let (binders, body) = split_forall(ty);
        let (quantifier, body) = self.quantifier(binders, |this| this.type_with(body, wildcards));
        let body = match binders {
            Some(_) => Type {
                kind: TypeKind::Forall(self.run.alloc((quantifier.explicit, body))),
                span: ty.span,
            },
            None => body,
        };
        SigType { implicit: quantifier.implicit, body }
    }

    /// The signature of a binding or an expression, and what that sees of its variables.
    pub fn signature(
        &mut self,
        ty: &ast::Type<'_>,
        wildcards: Wildcards,
    ) -> (&'a SigType<'a>, SignatureScope<'a>) {
        let signature = self.scoped(|this| this.open_sig_type(ty, wildcards));
        let scoped = match (ty.kind, signature.body.kind) {
            (ast::TypeKind::Forall(..), TypeKind::Forall(&(binders, _))) => binders,
            _ => &[],
        };
        (self.run.alloc(signature), SignatureScope { scoped, unscoped: signature.implicit })
    }

    /// The `k` of a right side `t :: k`, whose variables count as part of the left side.
    pub fn outermost_kind(&mut self, rhs: &ast::Type<'_>) -> Option<&'a Type<'a>> {
        match without_parens(rhs).kind {
            ast::TypeKind::Annotated((_, kind)) => Some(self.kind(kind, Wildcards::Forbidden)),
            _ => None,
        }
    }

    /// The right side whose [`Self::outermost_kind`] is `kind`.
    pub fn right_side(&mut self, rhs: &ast::Type<'_>, kind: Option<&'a Type<'a>>) -> Type<'a> {
        let rhs = without_parens(rhs);
        match (rhs.kind, kind) {
            (ast::TypeKind::Annotated((ty, _)), Some(kind)) => {
                let ty = self.ty(ty);
                Type { kind: TypeKind::Annotated(self.run.alloc((ty, *kind))), span: rhs.span }
            }
            _ => self.ty(rhs),
        }
    }
}

/// Takes off an outermost `forall`. One in parentheses does not count.
pub(super) fn split_forall<'s>(
    ty: &'s ast::Type<'s>,
) -> (Option<&'s [ast::Binder<'s>]>, &'s ast::Type<'s>) {
    match ty.kind {
        ast::TypeKind::Forall((binders, body)) => (Some(binders), body),
        _ => (None, ty),
    }
}

pub(super) fn is_quantified(ty: &ast::Type) -> bool {
    matches!(without_parens(ty).kind, ast::TypeKind::Forall(..) | ast::TypeKind::Qualified(..))
}
