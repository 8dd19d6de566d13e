//! Classes and instances, apart from the bodies of their methods.

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Overlap, Span};
use tyfam_syntax::ast::{self, Decl, DeclKind};

use super::quantify::{is_quantified, split_forall};
use super::{TypeWalker, Wildcards};
use crate::binders::{Declared, Origin, Sort};
use crate::run::Blame;
use crate::scope::Unbound;
use crate::tree::{
    ClassDef, Equation, FamilyHead, Instance, InstanceHead, Signature, TyCon, TyConId, Type,
    TypeArg, TypeDecl, TypeKind,
};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    /// A class without its default methods. Its variables stay in scope.
    pub fn class(&mut self, class: &ast::Class<'_>, span: Span) -> (TypeDecl<'a>, ClassDef<'a>) {
        let header = self.header(&class.head, Unbound::Bind, span, |_| None);
        let superclasses = self.types(class.context);
        let dependencies = self.filter_each(class.dependencies, Self::dependency);
        let families = self.filter_each(class.decls, |this, decl| match decl.kind {
            DeclKind::Family(family) => {
                Some(this.isolated(|this| this.family(family, Unbound::Inherit, decl.span)))
            }
            _ => None,
        });
        let default_equations = self.default_equations(header.id, class.decls);
        let mut methods = Vec::new();
        for decl in class.decls {
            let DeclKind::Signature(names, ty) = decl.kind else { continue };
            let (ty, scope) = self.signature(ty, Wildcards::Forbidden);
            for &name in names {
                let name = self.places.value(name);
                self.run
                    .binders
                    .signatures
                    .insert(name, self.run.arena.alloc(Declared { fact: scope, span: decl.span }));
                methods.push(Signature { name, ty, span: decl.span });
            }
        }
        let methods = &*self.run.arena.alloc_slice_copy(&methods);
        (
            header,
            ClassDef {
                superclasses,
                dependencies,
                families,
                default_equations,
                methods,
                ..ClassDef::default()
            },
        )
    }

    fn default_equations(&mut self, class: TyConId, decls: &[Decl<'_>]) -> &'a [Equation<'a>] {
        let mut seen = FxHashMap::default();
        self.filter_each(decls, |this, decl| {
            let DeclKind::TypeInstance(syntax) = decl.kind else { return None };
            let equation = this.default_equation(syntax, class)?;
            let FamilyHead { family, span, .. } = equation.head;
            if !this.is_associated(Some(class), &equation.head) {
                return None;
            }
            let Some(earlier) = seen.insert(family, span) else { return Some(equation) };
            this.run.duplicate(
                this.run.binders.names.types[family].name,
                "is given a default",
                [earlier, span],
                Blame::First,
            );
            None
        })
    }

    /// Leaves the variables of the head in scope.
    pub fn instance_head(
        &mut self,
        overlap: Option<Overlap>,
        ty: &ast::Type<'_>,
        span: Span,
    ) -> InstanceHead<'a> {
        let (binders, body) = split_forall(ty);
        self.forbid_braces(binders.unwrap_or_default(), "an instance");
        let (context, head) = match body.kind {
            ast::TypeKind::Qualified((context, head)) => (*context, head),
            _ => (&[][..], body),
        };
        let (quantifier, (context, head)) =
            self.quantifier(binders, |this| (this.types(context), this.unquantified(head)));
        match head.kind {
            TypeKind::App((class, args)) => self.note_overlap(class, args),
            _ => self.note_overlap(&head, &[]),
        }
        let origin = self.scope.origin;
        let head = Type { span: origin.place(head.span), ..head };
        InstanceHead { overlap, quantifier, context, head, span: origin.place(span) }
    }

    /// Has the library load the instances that one for `owner` at `args` might overlap, where they
    /// could be for types that the program never mentions.
    pub(super) fn note_overlap(&mut self, owner: &Type, args: &[TypeArg]) {
        let could_be_anything = |ty: &Type| match applied(ty).kind {
            TypeKind::Var(_) | TypeKind::Wildcard => true,
            TypeKind::Con(TyCon::Declared(id)) => self.run.binders.types[id].sort == Sort::Synonym,
            _ => false,
        };
        let is_general = |arg: &TypeArg| matches!(arg, TypeArg::Type(ty) if could_be_anything(ty));
        let overlapped = match owner.kind {
            TypeKind::Con(TyCon::Declared(id)) if !could_be_anything(owner) => {
                args.iter().any(is_general).then_some(Some(id))
            }
            // A synonym or an annotation hides the class.
            TypeKind::Con(TyCon::Declared(_)) | TypeKind::Annotated(..) => Some(None),
            _ => None,
        };
        if let Some(owner) = overlapped.filter(|_| self.scope.origin == Origin::User) {
            self.run.loader.overlap(owner);
        }
    }

    /// What follows the one `forall` and the one context that an instance may start with.
    fn unquantified(&mut self, ty: &ast::Type<'_>) -> Type<'a> {
        if !is_quantified(ty) {
            return self.ty(ty);
        }
        let message = "an instance has one `forall` and one context, both at the front";
        let note =
            "The form is `instance forall a. context => C t`, with no parentheses around it.";
        self.run.report(Diagnostic::new(Code::InvalidDeclaration, ty.span, message).note(note));
        Type { kind: TypeKind::Error, span: ty.span }
    }

    /// An instance without its methods, and its class. Its variables stay in scope.
    pub fn instance(
        &mut self,
        overlap: Option<Overlap>,
        ty: &ast::Type<'_>,
        decls: &[Decl<'_>],
        span: Span,
    ) -> (Instance<'a>, Option<TyConId>) {
        let head = self.instance_head(overlap, ty, span);
        let class = self.class_of(&head.head, decls);
        // If the variables of the head are unknown, the members would only add noise.
        let decls = if let TypeKind::Error = head.head.kind { &[] } else { decls };
        let equations = self.filter_each(decls, |this, decl| {
            let DeclKind::TypeInstance(syntax) = decl.kind else { return None };
            this.equation(syntax, class)
                .filter(|equation| this.is_associated(class, &equation.head))
        });
        let data_instances = self.filter_each(decls, |this, decl| {
            let DeclKind::DataInstance(lhs, body) = decl.kind else { return None };
            this.data_instance(lhs, body, class, decl.span)
                .filter(|data| this.is_associated(class, &data.head))
        });
        (Instance { head, equations, data_instances, methods: &[] }, class)
    }

    /// The class whose members an instance defines. Without one, the members are left out.
    fn class_of(&mut self, head: &Type<'a>, members: &[Decl]) -> Option<TyConId> {
        let head = applied(head);
        let sort = match head.kind {
            TypeKind::Con(TyCon::Declared(id))
                if self.run.binders.types[id].sort == Sort::Class =>
            {
                return Some(id);
            }
            TypeKind::Con(TyCon::Declared(id)) => self.run.binders.types[id].sort,
            TypeKind::Error => Sort::Broken,
            _ => Sort::Other,
        };
        if sort != Sort::Broken && !members.is_empty() {
            let message = "an instance with a body must name its class";
            let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
            self.run.report(error.label("this is not the name of a class"));
        }
        None
    }

    /// Whether `head` is for a family of `class`. If it is for another, reports it.
    fn is_associated(&mut self, class: Option<TyConId>, head: &FamilyHead) -> bool {
        let Some(class) = class else { return false };
        let sort = self.run.binders.types[head.family].sort;
        if sort != Sort::Associated(class) && sort != Sort::Broken {
            let (family, class) = (self.run.type_name(head.family), self.run.type_name(class));
            let message = format!("`{family}` is not an associated type of the class `{class}`");
            let error = Diagnostic::new(Code::Scope, head.span, message);
            self.run.report(
                error
                    .related(self.run.binders.names.types[head.family].span, "it is declared here"),
            );
        }
        sort == Sort::Associated(class)
    }
}

/// `ty` without its arguments and its kind annotations.
fn applied<'t, 'a>(mut ty: &'t Type<'a>) -> &'t Type<'a> {
    while let TypeKind::App((inner, _)) | TypeKind::Annotated((inner, _)) = ty.kind {
        ty = inner;
    }
    ty
}
