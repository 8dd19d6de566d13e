//! The bodies of classes and instances, which are checked after every top-level binding.

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_resolve::tree::{Function, Method, TypeDecl};
use tyfam_solver::declared::superclasses;
use tyfam_types::Measure;

use super::Inference;
use crate::decl::{Body, Derived, Goal, Instance, InstanceType};
use crate::emit::Emitter;
use crate::globals::Classes;
use crate::result::{Expectation, Need, Rule, ScopeKind, Subject, Why};

impl<'a> Inference<'_, 'a> {
    pub(super) fn default_method(&mut self, decl: &'a TypeDecl<'a>, function: &'a Function<'a>) {
        let Classes { methods, default_signatures, .. } = &*self.globals.classes;
        let method = default_signatures.get(&function.name).or(methods.get(&function.name));
        let (Some(class), Some(&(ty, signature))) = (self.globals.tycon(decl.id), method) else {
            self.faults.skip();
            return;
        };
        if ty == self.globals.anything {
            self.faults.skip();
            return;
        }
        let params = self.emit.store.axioms.classes[class].params.clone();
        let constraint = self.emit.store.con(class, &params);
        self.emit.open_scope(self.globals.names.types[decl.id].span, ScopeKind::Class);
        self.emit.assume(&params, &[constraint]);
        self.function_with_signature(function, ty, signature);
    }

    pub(super) fn instance(&mut self, instance: &Instance<'a>) {
        self.emit.scoped_by(Rule::Superclasses(instance.id), |emit| {
            want_superclasses(emit, &instance.ty, instance.span)
        });
        let methods = match instance.body {
            Body::Methods(methods) => methods,
            Body::Derived(Derived::Anyclass) => &[],
            Body::Derived(derived) => {
                let (head, span) = (instance.ty.head, instance.span);
                return self.by(Rule::Derived, |this| {
                    this.enter_instance(instance);
                    derived.want(&mut this.emit, this.globals, head, Goal::Methods, span)
                });
            }
        };
        self.by(Rule::Defaults(instance.id), |this| this.inherit_defaults(instance, methods));
    }

    pub(super) fn instance_method(&mut self, instance: &Instance<'a>, method: &'a Method<'a>) {
        self.enter_instance(instance);
        let (function, name) = (&method.function, method.function.name);
        let Some(ty) = self.globals.classes.method_type(self.emit.store, name, instance.ty.head)
        else {
            self.faults.skip();
            return;
        };
        let expected = Expectation { ty, why: Why::Method(name, instance.span) };
        let Some(signature) = &method.signature else {
            let ty = self.emit.skolemise(ty, function.span, ScopeKind::Method(name, ty));
            return self.check_function(function, Expectation { ty, ..expected });
        };
        if let Ok(own) = self.value_signature(signature.ty, signature.span, Some(name)) {
            self.emit.subsume(signature.span, Subject::Definition(name), own, expected);
            self.function_with_signature(function, own, signature);
        }
    }

    fn enter_instance(&mut self, instance: &Instance<'a>) {
        self.emit.open_scope(instance.span, ScopeKind::Instance);
        self.emit.assume(&instance.ty.vars, &instance.ty.context);
    }

    /// A method that an instance leaves out calls the default, at the method's own type.
    fn inherit_defaults(&mut self, instance: &Instance<'a>, methods: &[Method<'a>]) {
        let (head, span, globals) = (instance.ty.head, instance.span, self.globals);
        let class = self.emit.store.head_of(head);
        let defaulted = class.and_then(|it| globals.classes.defaulted.get(&it));
        let Some(defaulted) = defaulted.filter(|it| !it.is_empty()) else { return };
        let defined: FxHashSet<_> = methods.iter().map(|it| it.function.name).collect();
        let mut inherited =
            defaulted.iter().copied().filter(|name| !defined.contains(name)).peekable();
        if inherited.peek().is_none() {
            return;
        }
        // The default is given this very instance, so no other may fit its head.
        self.enter_instance(instance);
        self.emit.want(head, span, Need::Expression);
        for name in inherited {
            self.emit.scoped_by(Rule::Inherited(name), |emit| {
                emit.call_default(globals, name, head, span)
            });
        }
    }
}

/// The givens get a ceiling, so that the solver proves no superclass from the instance itself.
fn want_superclasses(emit: &mut Emitter<'_, '_>, ty: &InstanceType, span: Span) {
    let head = emit.store.resolve(ty.head);
    let wanted = superclasses(emit.store, head);
    if wanted.is_empty() {
        return;
    }
    emit.open_scope(span, ScopeKind::Instance);
    emit.assume(&ty.vars, &ty.context);
    let size = Measure::of_arguments(emit.store, head).size;
    for given in emit.store.scopes[emit.scope].givens.clone() {
        emit.store.givens[given].ceiling = Some(size);
    }
    wanted.into_iter().for_each(|it| emit.want(it, span, Need::Superclass));
}
