//! Declarations of type constructors, their kind signatures, and queries.

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name, Namespace};

use super::{TypeGraph, TypeWalker, Wildcards};
use crate::binders::{Entity, Sort};
use crate::run::Blame;
use crate::scope::Unbound;
use crate::tree::{Query, SigType, TyCon, TyConId, TyVarId, Type, TypeBody, TypeDecl};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    /// A data type, synonym or family. Its variables stay in scope.
    pub fn type_decl(&mut self, decl: &Decl<'a>) -> Option<TypeDecl<'a>> {
        Some(match decl.kind {
            DeclKind::Data(head, data) => {
                let header =
                    self.header(head, Unbound::Bind, decl.span, |this| this.result_kind(data.kind));
                TypeDecl { body: TypeBody::Data(self.data_def(data)), ..header }
            }
            DeclKind::Synonym(head, rhs) => {
                let header =
                    self.header(head, Unbound::Bind, decl.span, |this| this.outermost_kind(rhs));
                let rhs = self.right_side(rhs, header.result_kind);
                TypeDecl {
                    body: TypeBody::Synonym(self.run.alloc(rhs)),
                    result_kind: None,
                    ..header
                }
            }
            DeclKind::Family(family) => self.family(family, Unbound::Bind, decl.span),
            _ => return None,
        })
    }

    pub fn family(
        &mut self,
        family: &ast::Family<'a>,
        unbound: Unbound,
        span: Span,
    ) -> TypeDecl<'a> {
        let header = self.header(&family.head, unbound, span, |this| this.result_kind(family.kind));
        TypeDecl { body: self.family_body(header.id, family.flavour), ..header }
    }

    fn result_kind(&mut self, kind: Option<&ast::Type<'a>>) -> Option<&'a Type<'a>> {
        kind.map(|kind| self.kind(kind, Wildcards::Forbidden))
    }

    /// A declaration whose body the caller replaces. Its variables stay in scope.
    pub(super) fn header(
        &mut self,
        head: &ast::Head<'a>,
        unbound: Unbound,
        span: Span,
        result_kind: impl FnOnce(&mut Self) -> Option<&'a Type<'a>>,
    ) -> TypeDecl<'a> {
        self.forbid_braces(head.params, "a declaration");
        let (implicit, (params, result_kind)) = self
            .quantify(unbound, |this| (this.parameters(head.params, unbound), result_kind(this)));
        let id = self.places.ty(head.name);
        TypeDecl {
            id,
            kind_signature: None,
            implicit,
            params,
            result_kind,
            body: TypeBody::OpenFamily,
            span,
        }
    }

    pub fn kind_signatures(&mut self, decls: &[Decl<'a>], graph: &mut TypeGraph<'a>) {
        let mut seen = FxHashMap::default();
        for decl in decls {
            let DeclKind::KindSignature(name, kind) = decl.kind else { continue };
            self.begin(decl.span);
            self.uses.in_kind = true;
            let kind: &SigType = self.run.arena.alloc(self.sig_type(kind));
            self.uses.in_kind = false;
            let Some(id) = self.signed_type(name) else { continue };
            if let Some(earlier) = seen.insert(id, name.span) {
                self.run.duplicate(
                    name.symbol,
                    "is given a kind signature",
                    [earlier, name.span],
                    Blame::First,
                );
            } else {
                graph.sign(id, kind, &self.uses.types);
            }
        }
    }

    fn signed_type(&mut self, name: Name) -> Option<TyConId> {
        let own = self.scope.own.get(&self.run.symbols, (Namespace::Type, name.symbol));
        let Some(Entity::Type(TyCon::Declared(id))) = own.map(|it| self.run.entity(it)) else {
            self.run.lacks_definition(name, "kind signature");
            return None;
        };
        if let Sort::Associated(_) = self.run.binders.types[id].sort {
            let message = "an associated type cannot have a standalone kind signature";
            let error = Diagnostic::new(Code::InvalidDeclaration, name.span, message);
            self.run.report(
                error.related(
                    self.run.binders.names.types[id].span,
                    "annotate its kinds here instead",
                ),
            );
            return None;
        }
        self.run.refer(name.span, |names| names.types[id].span);
        Some(id)
    }

    pub fn query(&mut self, query: &ast::Query<'a>) -> Query<'a> {
        self.begin(query.span);
        let sides = |this: &mut Self| (this.types(query.givens), this.types(query.wanteds));
        let (all, (givens, wanteds)) = self.scoped(|this| this.quantify(Unbound::Bind, sides));
        let is_flexible = |this: &Self, id: TyVarId| {
            this.run.text(this.run.binders.names.type_variables[id].name).starts_with('?')
        };
        Query {
            rigid: self.filter_each(all, |this, &id| (!is_flexible(this, id)).then_some(id)),
            flexible: self.filter_each(all, |this, &id| is_flexible(this, id).then_some(id)),
            givens,
            wanteds,
            span: query.span,
        }
    }
}
