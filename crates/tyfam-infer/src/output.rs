//! What the caller gets back besides errors: types, derivations and the data for an editor.

use tyfam_base::Span;
use tyfam_resolve::tree::{Con, Module, TypeKind, ValueId};
use tyfam_types::{Flags, Quantifiers, ScopeId, TyCon, Type};

use crate::checker::Checker;
use crate::environment::{Entry, Variable};
use crate::term::names_of;
use crate::toplevel::Title;
use crate::{Checked, Derivation, Query, Tracing, TypeName, TypedSpan, Value};

#[derive(Default)]
pub(crate) struct Output {
    pub is_partial: bool,
    pub queries: Vec<Query>,
    derivations: Vec<Derivation>,
    pub typed_spans: Vec<TypedSpan>,
    bindings: Vec<Value>,
    members: Vec<Value>,
}

impl<'a> Checker<'a> {
    #[inline]
    pub fn note_type(&mut self, span: Span, ty: Type) {
        if self.options.typed_spans && span != Span::NOWHERE {
            self.output.typed_spans.push(TypedSpan { span, ty, scope: self.scope });
        }
    }

    /// Runs `f` as a new declaration, and keeps its proofs and trace if the caller asked for them.
    pub fn recorded(&mut self, title: Title<'a>, span: Span, f: impl FnOnce(&mut Self)) {
        self.begin(title, span);
        if !self.store.proofs.is_recording() {
            return f(self);
        }
        if self.is_traced(title) {
            self.session.start_trace(&mut self.store);
        }
        let first = self.store.proofs.obligations.len();
        f(self);
        let obligations = first..self.store.proofs.obligations.len();
        let trace = self.session.take_trace();
        let has_steps = trace.as_ref().is_some_and(|trace| !trace.steps.is_empty());
        let is_asked_for = trace.is_some() && matches!(self.options.tracing, Tracing::Only(_));
        if has_steps || is_asked_for || !obligations.is_empty() {
            let steps = trace.iter().flat_map(|trace| &trace.steps);
            let scopes =
                steps.flat_map(|it| it.tree.iter().map(|node| node.scope).chain([it.scope]));
            let scopes = self.describe_scopes(scopes.collect());
            let title = self.title(title);
            self.output.derivations.push(Derivation { title, span, obligations, trace, scopes });
        }
    }

    fn is_traced(&self, title: Title<'a>) -> bool {
        let wanted = match &self.options.tracing {
            Tracing::Only(name) => name,
            tracing => return *tracing == Tracing::Declarations,
        };
        let is_wanted = |name| self.value_name(name) == wanted;
        match title {
            Title::Bindings(bindings) => names_of(bindings).any(is_wanted),
            Title::Value(name) | Title::Method(_, name) => is_wanted(name),
            Title::Types(_) | Title::Instance(_) | Title::Other(_) => false,
        }
    }

    fn describe_scopes(&mut self, mut scopes: Vec<ScopeId>) -> Vec<(ScopeId, Span, String)> {
        scopes.sort();
        scopes.dedup();
        let describe = |scope| {
            let cause = (*self.scope_causes.get(scope)?)?;
            Some((scope, cause.span, self.describe_scope(cause.kind)))
        };
        scopes.into_iter().filter_map(describe).collect()
    }

    pub fn title(&mut self, title: Title<'a>) -> String {
        match title {
            Title::Types(group) => {
                let names = group.iter().map(|decl| self.text(self.names.types[decl.id].name));
                names.collect::<Vec<_>>().join(", ")
            }
            Title::Bindings(bindings) => {
                let names: Vec<_> = names_of(bindings).map(|name| self.value_name(name)).collect();
                if names.is_empty() { "_".to_owned() } else { names.join(", ") }
            }
            Title::Value(name) => self.value_name(name).to_owned(),
            Title::Instance(head) => format!("instance {}", self.show(head)),
            Title::Method(head, name) => {
                let head = self.show(head);
                format!("{} in instance {head}", self.value_name(name))
            }
            Title::Other(text) => text.to_owned(),
        }
    }

    pub fn collect_values(&mut self, module: &'a Module<'a>) {
        let groups = module.bindings.groups.iter().flat_map(|group| group.parts);
        let mut names: Vec<ValueId> = groups.flat_map(|part| names_of(part)).collect();
        names.sort_by_key(|&name| self.names.values[name].span.start);
        self.output.members = if self.options.typed_spans { self.members() } else { Vec::new() };
        self.output.bindings = names.into_iter().filter_map(|name| self.binding(name)).collect();
    }

    pub fn finish(mut self) -> Checked {
        let mut typed_spans = std::mem::take(&mut self.output.typed_spans);
        self.store.zonk_all(typed_spans.iter_mut().map(|it| &mut it.ty));
        Checked {
            types: self.type_names(),
            bindings: self.output.bindings,
            members: self.output.members,
            typed_spans,
            steps: self.session.steps(),
            is_partial: self.output.is_partial,
            derivations: self.output.derivations,
            queries: self.output.queries,
            diagnostics: self.diagnostics,
            store: self.store.close(),
        }
    }

    fn binding(&mut self, id: ValueId) -> Option<Value> {
        let mut ty = self.store.zonk(self.env.typing(id)?.ty);
        if self.store.has(ty, Flags::FLEX) {
            ty = self.settle_monomorphic(ty);
        }
        let signature = self.env.signatures[id];
        if signature.is_none() && !self.env.parents.contains_key(&id) {
            ty = self.reduced(ty);
        }
        let quantifiers = match signature.map(|it| it.ty.body.kind) {
            Some(TypeKind::Forall(..)) => Quantifiers::Explicit,
            _ => Quantifiers::Implicit,
        };
        let (definition, parent) = (self.names.values[id], self.env.parents.get(&id).copied());
        let has_signature = signature.is_some() || parent.is_some();
        Some(Value {
            name: definition.name,
            span: definition.span,
            ty,
            quantifiers,
            has_signature,
            parent,
        })
    }

    /// An inferred type is shown with its families reduced, if that can be done within the fuel.
    fn reduced(&mut self, ty: Type) -> Type {
        if !self.store.has(ty, Flags::FAMILY) {
            return ty;
        }
        if let Some(scheme) = self.as_scheme(ty) {
            let (vars, mut context) = self.scheme_parts(scheme);
            context.pop();
            let body = self.reduced(scheme.body);
            return self.store.forall(&vars, &context, body);
        }
        self.session.refuel(self.options.fuel);
        let normal = self.off_the_record(|this| this.solver().normal_form(ty));
        if self.session.is_starved() { ty } else { normal }
    }

    /// A variable that was neither generalised nor constrained may be any type. The simplest is
    /// chosen, so that the printed type checks as a signature.
    fn settle_monomorphic(&mut self, ty: Type) -> Type {
        let (unit, list) = (self.store.tuple(&[]), self.store.con(TyCon::LIST, &[]));
        for var in self.store.free_variables(&[ty]) {
            let kind = self.store.kind_of(var);
            self.default_kind_variable(kind);
            let kind = self.store.resolve(kind);
            if let Some(simplest) =
                [unit, list].into_iter().find(|&it| self.store.kind_of(it) == kind)
            {
                self.unify_now(var, simplest);
            }
        }
        self.store.zonk(ty)
    }

    /// The constructors, fields, methods and built-in functions.
    fn members(&mut self) -> Vec<Value> {
        let mut members = Vec::new();
        for id in Self::ids(&self.names.types) {
            if let Entry::Builtin(group) = self.env.types[id] {
                self.load_builtin_group(group);
            }
        }
        self.load_builtin_instances();
        for id in Self::ids(&self.names.values) {
            let entry = self.env.values[id].clone();
            if let Entry::Ready(Variable::Builtin(signature)) = entry {
                self.load_builtin_value(id, signature);
            }
            let is_builtin = self.names.values[id].span == Span::NOWHERE;
            if is_builtin || self.env.parents.contains_key(&id) {
                members.extend(self.binding(id));
            }
        }
        for id in Self::ids(&self.names.constructors) {
            if matches!(self.env.constructors[id], Entry::Ready(_))
                && let Ok(constructor) = self.lookup_constructor(Con::Declared(id))
            {
                members.push(Value {
                    name: constructor.name,
                    span: self.names.constructors[id].span,
                    ty: constructor.ty,
                    quantifiers: Quantifiers::Implicit,
                    has_signature: true,
                    parent: Some(self.env.data_types[constructor.data].con),
                });
            }
        }
        members
    }

    fn type_names(&self) -> Vec<TypeName> {
        let named =
            |(id, definition): (_, &tyfam_resolve::tree::Definition)| match self.env.types[id] {
                Entry::Ready(con) => Some(TypeName { con, span: definition.span }),
                _ => None,
            };
        self.names.types.iter().filter_map(named).collect()
    }
}
