//! Classes and instances with the bodies of their methods.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Overlap, Span, Symbol};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name, Namespace, Path};

use super::TermWalker;
use super::definitions::{Definition, definitions};
use crate::binders::{Declared, Entity, Role, SignatureScope};
use crate::run::Blame;
use crate::scope::{did_you_mean, import_fixes, suggest_import};
use crate::tree::{
    ClassDef, Function, Instance, Method, SigType, Signature, TyConId, TypeBody, TypeDecl,
    TypeKind, ValueId,
};
use crate::types::Wildcards;
use crate::walker::Walker;

/// The types that the definitions in a class or instance are given there, by name.
type Signatures<'a> = FxHashMap<Symbol, (&'a SigType<'a>, Declared<SignatureScope<'a>>)>;

impl<'a> TermWalker<'_, 'a> {
    pub fn class(&mut self, class: &ast::Class<'_>, span: Span) -> TypeDecl<'a> {
        self.scoped(|this| {
            let (header, def) = this.type_walker().class(class, span);
            let own =
                this.signatures_of_methods(Some(header.id), class.decls, |decl| match &decl.kind {
                    DeclKind::DefaultSignature(name, ty) => Some((std::slice::from_ref(name), ty)),
                    _ => None,
                });
            let signature = |this: &Self, name, id: Option<ValueId>| match own.get(&name) {
                Some(&(_, scope)) => Some(scope),
                None => this.run.binders.signature(id?),
            };
            let defaults = this.methods(Some(header.id), class.decls, signature);
            let def = ClassDef {
                default_signatures: this
                    .filter_each(&defaults, |this, it| this.signature_of(it, &own)),
                default_methods: this.run.arena.alloc_slice_copy(&defaults),
                ..def
            };
            let body = TypeBody::Class(this.run.alloc(def));
            TypeDecl { body, ..header }
        })
    }

    pub fn instance(
        &mut self,
        overlap: Option<Overlap>,
        ty: &ast::Type<'_>,
        decls: &[Decl<'_>],
        span: Span,
    ) -> Instance<'a> {
        self.scoped(|this| {
            let (instance, class) = this.type_walker().instance(overlap, ty, decls, span);
            match instance.head.head.kind {
                TypeKind::Error => instance,
                _ => Instance { methods: this.instance_methods(class, decls), ..instance },
            }
        })
    }

    fn instance_methods(&mut self, class: Option<TyConId>, decls: &[Decl<'_>]) -> &'a [Method<'a>] {
        let signatures = self.signatures_of_methods(class, decls, |decl| match decl.kind {
            DeclKind::Signature(names, ty) => Some((names, ty)),
            _ => None,
        });
        let functions = self.methods(class, decls, |_, name, _| Some(signatures.get(&name)?.1));
        self.each(&functions, |this, &function| Method {
            function,
            signature: this.signature_of(&function, &signatures),
        })
    }

    fn signature_of(&self, function: &Function, all: &Signatures<'a>) -> Option<Signature<'a>> {
        let &(ty, scope) = all.get(&self.run.binders.names.values[function.name].name)?;
        Some(Signature { name: function.name, ty, span: scope.span })
    }

    /// The signatures that `select` finds among `decls`, each for a method that is defined there.
    fn signatures_of_methods(
        &mut self,
        class: Option<TyConId>,
        decls: &[Decl<'_>],
        select: impl for<'d> Fn(&'d Decl<'d>) -> Option<(&'d [Name], &'d ast::Type<'d>)>,
    ) -> Signatures<'a> {
        let mut signatures = Signatures::default();
        let mut defined = None;
        for decl in decls {
            let Some((names, ty)) = select(decl) else { continue };
            let (ty, scope) = self.type_walker().signature(ty, Wildcards::Forbidden);
            let defined = defined.get_or_insert_with(|| clause_names(decls));
            for &name in names {
                let key = (Namespace::Term, name.symbol);
                if let Some(class) = class.filter(|_| self.run.survey().is_some())
                    && let Some(method) = self.scope.member(self.run, class, key)
                {
                    self.run.refer(name.span, |names| method.span(names));
                }
                let scope = Declared { fact: scope, span: decl.span };
                if !defined.contains(&name.symbol) {
                    self.run.lacks_definition(name, "signature");
                } else if let Some((_, earlier)) = signatures.insert(name.symbol, (ty, scope)) {
                    self.run.duplicate(
                        name.symbol,
                        "is given a signature",
                        [earlier.span, name.span],
                        Blame::Second,
                    );
                }
            }
        }
        signatures
    }

    /// The method definitions among `decls`. Those that are not of `class` are left out.
    fn methods(
        &mut self,
        class: Option<TyConId>,
        decls: &[Decl<'_>],
        signature: impl Fn(&Self, Symbol, Option<ValueId>) -> Option<Declared<SignatureScope<'a>>>,
    ) -> Vec<Function<'a>> {
        let mut seen = FxHashMap::default();
        let mut functions = Vec::new();
        for definition in definitions(decls) {
            let clauses = match definition {
                Definition::Function(clauses) => clauses,
                Definition::Pattern(pattern, ..) => {
                    let message = "a method cannot be defined by a pattern binding";
                    self.run.report(Diagnostic::new(
                        Code::InvalidDeclaration,
                        pattern.span,
                        message,
                    ));
                    continue;
                }
            };
            let name = clauses.name();
            let method = class.and_then(|class| self.method_named(class, name));
            let earlier = method.and_then(|method| seen.insert(method, name.span));
            if let Some(earlier) = earlier {
                self.run.duplicate(name.symbol, "is defined", [earlier, name.span], Blame::First);
            }
            let is_sound =
                clauses.have_one_arity(self.run) && method.is_some() && earlier.is_none();
            let id = method.unwrap_or_else(|| self.run.binders.new_value(name, Role::Broken));
            let function = self.function(id, clauses, signature(self, name.symbol, method));
            functions.extend(is_sound.then_some(function));
        }
        self.uses.log.clear();
        functions
    }

    /// A method's binder is looked up among the class's methods, so it is never ambiguous.
    fn method_named(&mut self, class: TyConId, name: Name) -> Option<ValueId> {
        let (scope, key) = (self.scope, (Namespace::Term, name.symbol));
        if let Some(Entity::Value(id)) = scope.member(self.run, class, key) {
            self.run.refer(name.span, |names| names.values[id].span);
            return Some(id);
        }
        if scope.contested.contains(&key) || scope.imports.unavailable.is_any() {
            return None;
        }
        // The budget must not turn a hidden method of the library into an unknown one.
        let is_affordable = self.run.binders.names.types[class].span == Span::NOWHERE
            || self.run.log.afford(self.run.binders.types[class].members.len());
        let (text, class_name) = (self.run.text(name.symbol), self.run.type_name(class));
        let members = self.run.binders.types[class].members.iter().take_while(|_| is_affordable);
        let members = members.filter(|it| matches!(it, Entity::Value(_)));
        let members = members.filter_map(|&it| Some(self.run.text(self.run.binders.name_of(it)?)));
        let error = if members.clone().any(|member| member == text) {
            let message = format!("the method `{text}` of `{class_name}` is not in scope");
            let is_library = self.run.binders.names.types[class].span == Span::NOWHERE;
            let advice = suggest_import(None, Namespace::Term, text)
                .filter(|it| is_library && scope.imports.library_modules().all(|own| own != it.0));
            let note = advice.map_or("Your import leaves it out.".to_owned(), |it| it.1);
            let path = Path { module: None, symbol: name.symbol, span: name.span };
            let fixes = import_fixes(self.run, scope, Namespace::Term, path);
            Diagnostic::new(Code::Scope, name.span, message).note(note).fixes(fixes)
        } else {
            let message = format!("`{text}` is not a method of the class `{class_name}`");
            let mut error = Diagnostic::new(Code::Scope, name.span, message);
            error.notes.extend(did_you_mean(text, members));
            error.related(self.run.binders.names.types[class].span, "the class is declared here")
        };
        self.run.report(error);
        None
    }
}

fn clause_names(decls: &[Decl]) -> FxHashSet<Symbol> {
    let name = |decl: &Decl| match decl.kind {
        DeclKind::Clause(clause) => Some(clause.name.symbol),
        _ => None,
    };
    decls.iter().filter_map(name).collect()
}
