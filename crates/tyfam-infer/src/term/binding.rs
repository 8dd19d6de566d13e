//! Blocks of bindings: each is checked against its signature, or inferred with its group.

use smallvec::SmallVec;
use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{
    Binding, BindingGroup, Bindings, Definition, Extension, Function, PatternBinding, SigType,
    Signature, TypeKind, ValueId,
};
use tyfam_types::Type;

use super::pattern::Mode;
use super::{Expected, Inference};
use crate::result::{
    Checks, Expectation, MatchKind, Noted, Rule, ScopeKind, Step, Subject, TermFault, Typing, Why,
};

/// What to do with the inferred types of a group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Plan {
    Generalise,
    /// It is not closed: it uses a variable whose type may be refined by givens. Its constraints may
    /// need those givens, so it has no principal type ("let should not be generalised").
    Monomorphic,
}

/// Names with their types.
pub(super) type Typed = SmallVec<[(ValueId, Type); 2]>;

/// The variables that `bindings` bind.
pub fn names_of<'a>(bindings: &'a [Binding<'a>]) -> impl Iterator<Item = ValueId> + 'a {
    let names = |binding: &'a Binding<'a>| match binding {
        Binding::Function(function) => std::slice::from_ref(&function.name),
        Binding::Pattern(binding) => binding.names,
    };
    bindings.iter().flat_map(names).copied()
}

pub(super) fn span_of(bindings: &[Binding<'_>]) -> Span {
    match bindings[0] {
        Binding::Function(function) => function.span,
        Binding::Pattern(binding) => binding.span,
    }
}

impl<'a> Inference<'_, 'a> {
    pub(super) fn local_bindings(&mut self, block: &'a Bindings<'a>) {
        block.signatures.iter().for_each(|signature| self.declare_signature(signature));
        self.by(Rule::Block, |this| {
            for group in block.groups {
                let plan = this.plan(group);
                for part in group.parts {
                    deep(|| this.by(Rule::Bindings(part), |this| this.bindings(part, plan)));
                }
            }
        });
    }

    fn declare_signature(&mut self, signature: &'a Signature<'a>) {
        let name = signature.name;
        self.context.locals.signatures.insert(name, signature);
        match self.value_signature(signature.ty, signature.span, Some(name)) {
            Ok(ty) => {
                let is_closed = self.emit.store.free_variables(&[ty]).is_empty();
                self.bind_inferred(name, ty, is_closed);
            }
            Err(_) => self.context.unbind(name),
        }
    }

    pub(super) fn plan(&mut self, group: &BindingGroup<'a>) -> Plan {
        let is_closed =
            |&name: &ValueId| self.context.typing(name).is_none_or(|typing| typing.is_closed);
        match !self.globals.extensions.has(Extension::MonoLocalBinds)
            || (!group.captures && group.mentions.iter().all(is_closed))
        {
            true => Plan::Generalise,
            false => Plan::Monomorphic,
        }
    }

    /// Bindings that need one another's types.
    pub(super) fn bindings(&mut self, bindings: &'a [Binding<'a>], plan: Plan) {
        if let [Binding::Function(function)] = bindings
            && let Some(signature) = self.context.signature(function.name)
        {
            return match self.context.typing(function.name) {
                Some(typing) => self.function_with_signature(function, typing.ty, signature),
                None => _ = self.faults.skip(),
            };
        }
        let has_signature = |&name: &ValueId| self.context.signature(name).is_some();
        let signed: Vec<ValueId> = names_of(bindings).filter(has_signature).collect();
        let mut signed: Vec<_> =
            signed.into_iter().map(|name| (name, self.context.typing(name))).collect();
        if plan == Plan::Generalise && !signed.is_empty() && self.is_restricted(bindings) {
            signed.iter_mut().for_each(|(name, declared)| {
                declared.take_if(|it| self.forbid_context(*name, it.ty).is_err());
            });
        }
        match plan {
            Plan::Monomorphic => {
                let typed = self.monomorphic_bindings(bindings, &signed);
                for (name, ty) in typed {
                    self.record(Step::Member(name, ty, ty));
                    self.bind_inferred(name, ty, false);
                }
            }
            Plan::Generalise => {
                self.emit.open_scope(span_of(bindings), ScopeKind::Inferred(bindings));
                let typed = self.scoped(|this| this.monomorphic_bindings(bindings, &signed));
                let (scope, wanteds) = self.emit.leave_scope();
                self.generalise(bindings, &typed, scope, wanteds);
            }
        }
        signed
            .into_iter()
            .for_each(|(name, declared)| self.check_against_signature(name, declared));
    }

    /// The monomorphism restriction holds for a pattern's variable even if it has a signature.
    fn forbid_context(&mut self, name: ValueId, ty: Type) -> Checks {
        if self.emit.store.as_scheme(ty).is_none_or(|scheme| scheme.context.is_empty()) {
            return Ok(());
        }
        let span = self.context.signature(name).map_or(Span::NOWHERE, |it| it.span);
        self.reject(span, TermFault::RestrictedContext(name))
    }

    pub(super) fn bind_inferred(&mut self, name: ValueId, ty: Type, is_closed: bool) {
        self.context.bind(name, ty, is_closed);
        if self.notes_types {
            let Definition { name: symbol, span } = self.globals.names.values[name];
            let is_signed = self.context.signature(name).is_some();
            let noted = if is_signed { Noted::Signed(symbol) } else { Noted::Inferred(symbol) };
            self.note_type(span, ty, noted);
        }
    }

    /// A variable of a pattern binding is inferred first, and then held against its signature.
    fn check_against_signature(&mut self, name: ValueId, declared: Option<Typing>) {
        if let (Some(inferred), Some(Typing { ty, .. })) = (self.context.typing(name), declared) {
            let (span, why) = (self.globals.names.values[name].span, self.signature_of(name));
            self.emit.subsume(
                span,
                Subject::Definition(name),
                inferred.ty,
                Expectation { ty, why },
            );
        } else {
            self.faults.skip();
        }
        self.restore(name, declared);
    }

    fn restore(&mut self, name: ValueId, declared: Option<Typing>) {
        match declared {
            Some(typing) => self.context.bind(name, typing.ty, typing.is_closed),
            None => self.context.unbind(name),
        }
    }

    pub(super) fn function_with_signature(
        &mut self,
        function: &'a Function<'a>,
        ty: Type,
        signature: &Signature<'a>,
    ) {
        self.scoped_by(Rule::Gen, |this| {
            let kind = ScopeKind::Signature(function.name);
            let ty = this.skolemise_signature(ty, signature.ty, signature.span, kind);
            this.check_function(
                function,
                Expectation { ty, why: Why::Signature(function.name, signature.span) },
            );
        });
    }

    /// Skolemises `ty`, the meaning of `signature`, and brings its scoped type variables into scope.
    pub(super) fn skolemise_signature(
        &mut self,
        ty: Type,
        signature: &SigType<'a>,
        span: Span,
        kind: ScopeKind<'a>,
    ) -> Type {
        let Some(scheme) = self.emit.store.as_scheme(ty) else { return ty };
        let (skolems, body) = self.emit.skolemise_scheme(scheme, span, kind);
        if let TypeKind::Forall(&(binders, _)) = signature.body.kind {
            // The binders are among the skolems in the order written, with inferred kinds in between.
            let mut skolems = skolems.into_iter();
            for binder in binders {
                let name = Some(self.globals.names.type_variables[binder.var].name);
                let skolem = skolems.find(|&skolem| self.emit.store.binder(skolem).name == name);
                self.context.written.variables.extend(skolem.map(|it| (binder.var, it)));
            }
            self.notes.explicit.insert(self.emit.scope);
        }
        self.emit.skolemise(body, span, kind)
    }

    pub(super) fn check_function(&mut self, function: &'a Function<'a>, expected: Expectation) {
        self.function_clauses(function, Expected::Check(expected));
    }

    fn function_clauses(&mut self, function: &'a Function<'a>, expected: Expected) {
        let (kind, first) = (MatchKind::Function(function.name), &function.clauses[0]);
        self.function(kind, function.clauses, first.patterns.len(), first.span, expected);
    }

    /// Inside its own group, a name with no signature has one type.
    fn monomorphic_bindings(
        &mut self,
        bindings: &'a [Binding<'a>],
        signed: &[(ValueId, Option<Typing>)],
    ) -> Typed {
        if let [Binding::Function(function)] = bindings
            && !function.calls_itself
        {
            let ty = self.infer(|this, expected| this.function_clauses(function, expected));
            return Typed::from_elem((function.name, ty), 1);
        }
        let types: Vec<Type> =
            bindings.iter().map(|binding| self.left_side_type(binding)).collect();
        let typed = names_of(bindings)
            .filter_map(|name| Some((name, self.context.typing(name)?.ty)))
            .collect();
        signed.iter().for_each(|&(name, declared)| self.follow_signature(name, declared));
        for (binding, ty) in bindings.iter().zip(types) {
            match binding {
                Binding::Function(function) => {
                    self.check_function(
                        function,
                        Expectation { ty, why: Why::Recursion(function.name) },
                    );
                }
                Binding::Pattern(binding) => {
                    self.by(Rule::Gen, |this| this.pattern_binding(binding, ty))
                }
            }
        }
        typed
    }

    fn left_side_type(&mut self, binding: &'a Binding<'a>) -> Type {
        match binding {
            Binding::Function(function) => {
                let ty = self.emit.fresh_type();
                self.context.bind(function.name, ty, false);
                ty
            }
            Binding::Pattern(binding) => self.infer(|this, expected| {
                let mode = Mode::Let(this.emit.level);
                this.scoped(|this| this.pattern(&binding.pattern, expected, mode));
            }),
        }
    }

    /// The type of a pattern's variable has the shape of its signature, which the right side sees.
    fn follow_signature(&mut self, name: ValueId, declared: Option<Typing>) {
        if let (Some(inferred), Some(Typing { mut ty, .. })) = (self.context.typing(name), declared)
            && self.emit.store.as_scheme(inferred.ty).is_none()
        {
            while let Some(scheme) = self.emit.store.as_scheme(ty) {
                let (vars, mut parts) = self.emit.store.scheme_parts(scheme);
                self.emit.freshen(&vars, &mut parts);
                ty = parts[parts.len() - 1];
            }
            let expected = Expectation { ty, why: self.signature_of(name) };
            self.emit.unify(
                self.globals.names.values[name].span,
                Subject::Definition(name),
                inferred.ty,
                expected,
            );
        }
        self.restore(name, declared);
    }

    fn signature_of(&self, name: ValueId) -> Why {
        Why::Signature(name, self.context.signature(name).map_or(Span::NOWHERE, |it| it.span))
    }

    fn pattern_binding(&mut self, binding: &'a PatternBinding<'a>, ty: Type) {
        self.reaching(binding.span, |this| {
            let ty = this.emit.skolemise(ty, binding.span, ScopeKind::Polytype);
            this.notes.add_pattern_binding(this.emit.position(), binding);
            let why = Why::Pattern(binding.pattern.span);
            let expected = Expected::Check(Expectation { ty, why });
            this.by(Rule::Function, |this| {
                this.by(Rule::Clause, |this| this.right_side(&binding.rhs, expected));
                this.record_type(expected);
            });
        });
    }
}
