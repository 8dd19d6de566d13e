//! The bodies of classes and instances, which are checked after every top-level binding.

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_resolve::tree::{Extension, Method, TypeBody, TypeDecl, ValueId};
use tyfam_types::Type;

use super::instance::{Body, Instance, InstanceType};
use crate::cause::{Expectation, Need, ScopeKind, Subject, Why};
use crate::checker::Checker;
use crate::environment::Entry;
use crate::toplevel::Title;

impl<'a> Checker<'a> {
    pub fn default_methods(&mut self, decl: &'a TypeDecl<'a>) {
        let (TypeBody::Class(def), &Entry::Ready(class)) = (decl.body, &self.env.types[decl.id])
        else {
            return;
        };
        let params = self.store.theory.classes[class].params.clone();
        let constraint = self.store.con(class, &params);
        for function in def.default_methods {
            let Some(&(ty, signature)) = self.env.methods.get(&function.name) else { continue };
            self.declaration(Title::Value(function.name), function.span, |this| {
                this.open_scope(this.names.types[decl.id].span, ScopeKind::Class);
                this.store.seal(&params);
                this.assume(&params, &[constraint]);
                this.function_with_signature(function, ty, signature);
            });
        }
    }

    pub fn check_instance(&mut self, instance: &Instance<'a>) {
        let (ty, span) = (&instance.ty, instance.span);
        self.declaration(Title::Instance(ty.head), span, |this| {
            this.scoped(|this| this.want_superclasses(ty, span));
            if let Body::Derived(data) = instance.body {
                this.enter_instance(ty, span);
                this.derived_wanteds(ty.head, data, span);
            } else {
                this.inherit_defaults(instance);
            }
        });
        let Body::Methods(methods) = instance.body else { return };
        for method in methods {
            self.declaration(
                Title::Method(ty.head, method.function.name),
                method.function.span,
                |this| {
                    this.enter_instance(ty, span);
                    this.instance_method(method, ty.head, span);
                },
            );
        }
    }

    /// A method that an instance leaves out calls the default, at the method's own type.
    fn inherit_defaults(&mut self, instance: &Instance<'a>) {
        let (inherited, span) = (self.inherited_methods(instance), instance.span);
        if inherited.is_empty() {
            return;
        }
        // The default is given this very instance, so no other may fit its head.
        self.enter_instance(&instance.ty, span);
        self.want(instance.ty.head, span, Need::Expression);
        // The call can fail only if the type is ambiguous.
        if self.extensions.has(Extension::AllowAmbiguousTypes) {
            for name in inherited {
                let Some(ty) = self.method_type(name, instance.ty.head) else { continue };
                let expected = Expectation { ty, why: Why::Method(name, span) };
                self.subsume(span, Subject::Definition(name), ty, expected);
            }
        }
    }

    fn inherited_methods(&mut self, instance: &Instance<'a>) -> Vec<ValueId> {
        let (Body::Methods(methods), Some(class)) = (instance.body, self.head_of(instance.ty.head))
        else {
            return Vec::new();
        };
        let defined: FxHashSet<_> = methods.iter().map(|method| method.function.name).collect();
        let defaulted = self.env.defaulted.get(&class).into_iter().flatten();
        defaulted.copied().filter(|name| !defined.contains(name)).collect()
    }

    /// The type of a method in the instance with this `head`.
    fn method_type(&mut self, name: ValueId, head: Type) -> Option<Type> {
        let &(general, _) = self.env.methods.get(&name)?;
        let params = self.store.theory.classes[self.env.parents[&name]].params.clone();
        let args = self.store.copy(self.store.children(head));
        Some(self.store.substitute(&params, &args, general))
    }

    fn enter_instance(&mut self, ty: &InstanceType, span: Span) {
        self.open_scope(span, ScopeKind::Instance);
        self.store.seal(&ty.vars);
        self.assume(&ty.vars, &ty.context);
    }

    /// With `instance D [a] => C [a]`, the dictionary for `D [a]` may be built from this very one.
    /// So a given lends its superclasses only if it is smaller than the head.
    fn want_superclasses(&mut self, ty: &InstanceType, span: Span) {
        let head = self.store.resolve(ty.head);
        let superclasses = tyfam_solver::theory::superclasses(self.solver().store, head);
        if superclasses.is_empty() {
            return;
        }
        self.open_scope(span, ScopeKind::Instance);
        self.assume(&ty.vars, &[]);
        let (mut pending, mut seen) = (ty.context.clone(), FxHashSet::default());
        while let Some(constraint) = pending.pop() {
            let constraint = self.store.resolve(constraint);
            if seen.insert(constraint) {
                let (given, is_class) = (
                    self.store.add_given(self.scope, constraint),
                    self.head_of(constraint).is_some(),
                );
                self.store.givens[given].lends_superclasses = !is_class;
                if self.is_smaller(constraint, head) {
                    pending.extend(tyfam_solver::theory::superclasses(
                        self.solver().store,
                        constraint,
                    ));
                }
            }
        }
        superclasses.into_iter().for_each(|it| self.want(it, span, Need::Superclass));
    }

    fn instance_method(&mut self, method: &'a Method<'a>, head: Type, span: Span) {
        let (function, name) = (&method.function, method.function.name);
        let Some(ty) = self.method_type(name, head) else {
            self.skip();
            return;
        };
        let expected = Expectation { ty, why: Why::Method(name, span) };
        let Some(signature) = &method.signature else {
            let ty = self.skolemise(ty, function.span, ScopeKind::Method(name, ty));
            return self.check_function(function, Expectation { ty, ..expected });
        };
        if let Ok(own) = self.value_signature(signature.ty, signature.span, Some(name)) {
            self.subsume(signature.span, Subject::Definition(name), own, expected);
            self.function_with_signature(function, own, signature);
        }
    }
}
