//! The bodies of classes and instances.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Decl, DeclKind, Name};

use super::quantify::{is_quantified, split_forall};
use crate::resolver::{Blame, Declared, Resolver, Role, SignatureScope, Sort};
use crate::scope::{Entity, Namespace, Unbound};
use crate::tree::{
    ClassDef, Equation, FamilyHead, Function, Instance, InstanceHead, Method, Signature, TyCon,
    TyConId, Type, TypeKind, ValueId,
};
use crate::values::{Definition, definitions};

impl<'a> Resolver<'a, '_> {
    pub fn class_def(&mut self, id: TyConId, class: &ast::Class<'a>) -> ClassDef<'a> {
        let superclasses = self.types(class.context);
        let families = self.filter_each(class.decls, |this, decl| match decl.kind {
            DeclKind::Family(family) => {
                Some(this.isolated(|this| this.family(family, Unbound::Inherit, decl.span)))
            }
            _ => None,
        });
        let default_equations = self.default_equations(id, class.decls);
        let mut methods = Vec::new();
        for decl in class.decls {
            let DeclKind::Signature(names, ty) = decl.kind else { continue };
            let (ty, scope) = self.signature(ty);
            for &name in names {
                let name = self.declared_value(name);
                self.values[name].signature =
                    Some(self.arena.alloc(Declared { fact: scope, span: decl.span }));
                methods.push(Signature { name, ty, span: decl.span });
            }
        }
        let defaults =
            self.methods(Some(id), class.decls, |this, _, id| this.values[id?].signature.copied());
        ClassDef {
            superclasses,
            families,
            default_equations,
            methods: self.arena.alloc_slice_copy(&methods),
            default_methods: self.arena.alloc_slice_copy(&defaults),
        }
    }

    fn default_equations(&mut self, class: TyConId, decls: &[Decl<'a>]) -> &'a [Equation<'a>] {
        let mut seen = FxHashMap::default();
        self.filter_each(decls, |this, decl| {
            let DeclKind::TypeInstance(syntax) = decl.kind else { return None };
            let equation = this.default_equation(syntax)?;
            let FamilyHead { family, span, .. } = equation.head;
            if !this.is_associated(Some(class), &equation.head) {
                return None;
            }
            let Some(earlier) = seen.insert(family, span) else { return Some(equation) };
            this.duplicate(
                this.names.types[family].name,
                "is given a default",
                [earlier, span],
                Blame::First,
            );
            None
        })
    }

    /// Leaves the variables of the head in scope.
    pub fn instance_head(&mut self, ty: &ast::Type<'a>, span: Span) -> InstanceHead<'a> {
        let (binders, body) = split_forall(ty);
        self.forbid_braces(binders.unwrap_or_default(), "an instance");
        let (context, head) = match body.kind {
            ast::TypeKind::Qualified(context, head) => (context, head),
            _ => (&[][..], body),
        };
        let (quantifier, (context, head)) =
            self.quantifier(binders, |this| (this.types(context), this.unquantified(head)));
        InstanceHead { quantifier, context, head, span }
    }

    /// What follows the one `forall` and the one context that an instance may start with.
    fn unquantified(&mut self, ty: &ast::Type<'a>) -> Type<'a> {
        if !is_quantified(ty) {
            return self.ty(ty);
        }
        let message = "an instance has one `forall` and one context, both at the front";
        let note =
            "The form is `instance forall a. context => C t`, with no parentheses around it.";
        self.report(Diagnostic::new(Code::InvalidDeclaration, ty.span, message).note(note));
        Type { kind: TypeKind::Error, span: ty.span }
    }

    pub fn instance(&mut self, ty: &ast::Type<'a>, decls: &[Decl<'a>], span: Span) -> Instance<'a> {
        self.scoped(|this| {
            let head = this.instance_head(ty, span);
            let class = this.class_of(&head.head, decls);
            if let TypeKind::Error = head.head.kind {
                // The variables of the head are unknown, so the members would only add noise.
                return Instance { head, equations: &[], data_instances: &[], methods: &[] };
            }
            let equations = this.filter_each(decls, |this, decl| {
                let DeclKind::TypeInstance(syntax) = decl.kind else { return None };
                this.equation(syntax).filter(|equation| this.is_associated(class, &equation.head))
            });
            let data_instances = this.filter_each(decls, |this, decl| {
                let DeclKind::DataInstance(lhs, body) = decl.kind else { return None };
                this.data_instance(lhs, body, decl.span)
                    .filter(|data| this.is_associated(class, &data.head))
            });
            Instance {
                head,
                equations,
                data_instances,
                methods: this.instance_methods(class, decls),
            }
        })
    }

    /// The class whose members an instance defines. Without one, the members are left out.
    fn class_of(&mut self, mut head: &Type<'a>, members: &[Decl]) -> Option<TyConId> {
        while let TypeKind::App(inner, _) | TypeKind::Annotated(inner, _) = head.kind {
            head = inner;
        }
        let sort = match head.kind {
            TypeKind::Con(TyCon::Declared(id)) if self.types[id].sort == Sort::Class => {
                return Some(id);
            }
            TypeKind::Con(TyCon::Declared(id)) => self.types[id].sort,
            TypeKind::Error => Sort::Broken,
            _ => Sort::Other,
        };
        if sort != Sort::Broken && !members.is_empty() {
            let message = "an instance with a body must name its class";
            let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
            self.report(error.label("this is not the name of a class"));
        }
        None
    }

    /// Whether `head` is for a family of `class`. If it is for another, reports it.
    fn is_associated(&mut self, class: Option<TyConId>, head: &FamilyHead) -> bool {
        let Some(class) = class else { return false };
        let sort = self.types[head.family].sort;
        if sort != Sort::Associated(class) && sort != Sort::Broken {
            let (family, class) = (self.type_name(head.family), self.type_name(class));
            let message = format!("`{family}` is not an associated type of the class `{class}`");
            let error = Diagnostic::new(Code::Scope, head.span, message);
            self.report(error.related(self.names.types[head.family].span, "it is declared here"));
        }
        sort == Sort::Associated(class)
    }

    fn instance_methods(&mut self, class: Option<TyConId>, decls: &[Decl<'a>]) -> &'a [Method<'a>] {
        let mut signatures: FxHashMap<Symbol, (_, Declared<SignatureScope>)> = FxHashMap::default();
        let mut defined = None;
        for decl in decls {
            let DeclKind::Signature(names, ty) = decl.kind else { continue };
            let (ty, scope) = self.signature(ty);
            let defined = defined.get_or_insert_with(|| clause_names(decls));
            for &name in names {
                let scope = Declared { fact: scope, span: decl.span };
                if !defined.contains(&name.symbol) {
                    self.lacks_definition(name, "signature");
                } else if let Some((_, earlier)) = signatures.insert(name.symbol, (ty, scope)) {
                    self.duplicate(
                        name.symbol,
                        "is given a signature",
                        [earlier.span, name.span],
                        Blame::Second,
                    );
                }
            }
        }
        let functions = self.methods(class, decls, |_, name, _| Some(signatures.get(&name)?.1));
        self.each(&functions, |this, &function| {
            let name = function.name;
            let signature = signatures.get(&this.names.values[name].name);
            Method {
                function,
                signature: signature.map(|&(ty, scope)| Signature { name, ty, span: scope.span }),
            }
        })
    }

    /// The method definitions among `decls`. Those that are not of `class` are left out.
    fn methods(
        &mut self,
        class: Option<TyConId>,
        decls: &[Decl<'a>],
        signature: impl Fn(&Self, Symbol, Option<ValueId>) -> Option<Declared<SignatureScope<'a>>>,
    ) -> Vec<Function<'a>> {
        let mut seen = FxHashMap::default();
        let mut functions = Vec::new();
        for definition in definitions(decls) {
            let clauses = match definition {
                Definition::Function(clauses) => clauses,
                Definition::Pattern(pattern, ..) => {
                    let message = "a method cannot be defined by a pattern binding";
                    self.report(Diagnostic::new(Code::InvalidDeclaration, pattern.span, message));
                    continue;
                }
            };
            let name = clauses.name();
            let method = class.and_then(|class| self.method_named(class, name));
            let earlier = method.and_then(|method| seen.insert(method, name.span));
            if let Some(earlier) = earlier {
                self.duplicate(name.symbol, "is defined", [earlier, name.span], Blame::First);
            }
            let is_sound = self.arities_agree(clauses) && method.is_some() && earlier.is_none();
            let id = method.unwrap_or_else(|| self.new_value(name, Role::Broken));
            let function = self.function(id, clauses, signature(self, name.symbol, method));
            functions.extend(is_sound.then_some(function));
        }
        self.uses.values.clear();
        functions
    }

    /// A method's binder is looked up among the class's methods, so it is never ambiguous.
    fn method_named(&mut self, class: TyConId, name: Name) -> Option<ValueId> {
        let visible = self.globals.visible(Namespace::Term, name.symbol);
        let found = visible.into_iter().flatten().find(|&entity| self.belongs_to(entity, class));
        if let Some(Entity::Value(id)) = found {
            self.refer(name.span, |names| names.values[id].span);
            return Some(id);
        }
        let meanings = self.globals.get(Namespace::Term, name.symbol);
        if meanings.is_contested || self.unknowns.unavailable.is_any() {
            return None;
        }
        let (text, class_name) = (self.text(name.symbol), self.type_name(class));
        let error = if meanings.exported.is_some_and(|(_, entity)| self.belongs_to(entity, class)) {
            let message = format!("the method `{text}` of `{class_name}` is not in scope");
            Diagnostic::new(Code::Scope, name.span, message).note("Your import leaves it out.")
        } else {
            let message = format!("`{text}` is not a method of the class `{class_name}`");
            let member = |this: &Self, index: usize| this.name_of(this.types[class].members[index]);
            let mut error = Diagnostic::new(Code::Scope, name.span, message);
            error.notes.extend(self.suggest(name.symbol, self.types[class].members.len(), member));
            error.related(self.names.types[class].span, "the class is declared here")
        };
        self.report(error);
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
