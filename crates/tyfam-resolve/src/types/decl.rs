//! Declarations of type constructors, their kind signatures and roles, and queries.

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name, Namespace};

use super::{TypeGraph, TypeWalker, Wildcards};
use crate::binders::{Entity, Sort};
use crate::run::Blame;
use crate::scope::Unbound;
use crate::tree::{
    Query, RoleAnnotation, SigType, TyCon, TyConId, TyVarId, Type, TypeBody, TypeDecl,
};
use crate::walker::Walker;

/// The name of each annotation, and what to say of an associated type that has it.
const KIND_SIGNATURE: (&str, &str) = ("kind signature", "annotate its kinds here instead");
const ROLE_ANNOTATION: (&str, &str) = ("role annotation", "a family's roles are always nominal");

impl<'a> TypeWalker<'_, 'a> {
    /// A data type, synonym or family. Its variables stay in scope.
    pub fn type_decl(&mut self, decl: &Decl<'_>) -> Option<TypeDecl<'a>> {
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
        family: &ast::Family<'_>,
        unbound: Unbound,
        span: Span,
    ) -> TypeDecl<'a> {
        let header = self.header(&family.head, unbound, span, |this| this.result_kind(family.kind));
        let injectivity = self.injectivity(family);
        TypeDecl { injectivity, body: self.family_body(header.id, family.flavour), ..header }
    }

    fn result_kind(&mut self, kind: Option<&ast::Type<'_>>) -> Option<&'a Type<'a>> {
        kind.map(|kind| self.kind(kind, Wildcards::Forbidden))
    }

    /// A declaration whose body the caller replaces. Its variables stay in scope.
    pub(super) fn header(
        &mut self,
        head: &ast::Head<'_>,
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
            injectivity: None,
            roles: None,
            body: TypeBody::OpenFamily,
            span,
        }
    }

    pub fn kind_signatures(&mut self, decls: &[Decl<'_>], graph: &mut TypeGraph<'a>) {
        let mut seen = FxHashMap::default();
        for decl in decls {
            let DeclKind::KindSignature(name, kind) = decl.kind else { continue };
            self.begin(decl.span);
            self.uses.in_kind = true;
            let kind: &SigType = self.run.arena.alloc(self.sig_type(kind));
            self.uses.in_kind = false;
            let Some(id) = self.annotated_type(name, KIND_SIGNATURE) else { continue };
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

    pub fn role_annotations(&mut self, decls: &[Decl<'_>], graph: &mut TypeGraph<'a>) {
        let mut seen = FxHashMap::default();
        for decl in decls {
            // As in GHC, a qualifier is ignored.
            let DeclKind::Roles(ast::Path { symbol, span, .. }, roles) = decl.kind else {
                continue;
            };
            let Some(id) = self.annotated_type(Name { symbol, span }, ROLE_ANNOTATION) else {
                continue;
            };
            if let Some(earlier) = seen.insert(id, span) {
                self.run.duplicate(symbol, "is given roles", [earlier, span], Blame::First);
            } else {
                let span = self.scope.origin.place(decl.span);
                let roles = self.run.arena.alloc_slice_copy(roles);
                graph.give_roles(id, self.run.alloc(RoleAnnotation { roles, span }));
            }
        }
    }

    /// The type that an `annotation` describes, which must be declared at the top of this module.
    fn annotated_type(&mut self, name: Name, (annotation, hint): (&str, &str)) -> Option<TyConId> {
        let own = self.scope.own.get(&self.run.symbols, (Namespace::Type, name.symbol));
        let Some(Entity::Type(TyCon::Declared(id))) = own.map(|it| self.run.entity(it)) else {
            self.run.lacks_definition(name, annotation);
            return None;
        };
        if let Sort::Associated(_) = self.run.binders.types[id].sort {
            let message = format!("an associated type cannot have a standalone {annotation}");
            let error = Diagnostic::new(Code::InvalidDeclaration, name.span, message);
            let declared = self.run.binders.names.types[id].span;
            self.run.report(error.related(declared, hint));
            return None;
        }
        self.run.refer(name.span, |names| names.types[id].span);
        Some(id)
    }

    pub fn query(&mut self, query: &ast::Query<'_>) -> Query<'a> {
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
