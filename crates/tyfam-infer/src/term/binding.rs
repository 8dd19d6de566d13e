//! Blocks of bindings: each is checked against its signature, or inferred with its group.

use smallvec::SmallVec;
use tyfam_base::{Code, Diagnostic, Span, deep};
use tyfam_resolve::tree::{
    Binding, BindingGroup, Bindings, Extension, Function, PatternBinding, Signature, ValueId,
};
use tyfam_types::{Flags, Type};

use super::Expected;
use super::pattern::Mode;
use crate::cause::{Expectation, ScopeKind, Subject, Why};
use crate::checker::{Checker, Checks};
use crate::coverage::MatchKind;
use crate::environment::{Entry, Typing};

/// What to do with the inferred types of a group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Plan {
    Generalise,
    /// It is not closed: it uses a variable whose type may be refined by givens. Its constraints may
    /// need those givens, so it has no principal type ("let should not be generalised").
    Monomorphic,
}

/// Names with their types.
pub(super) type Typed = SmallVec<[(ValueId, Type); 2]>;

pub(crate) fn names_of<'a>(bindings: &'a [Binding<'a>]) -> impl Iterator<Item = ValueId> + 'a {
    let names = |binding: &'a Binding<'a>| match binding {
        Binding::Function(function) => std::slice::from_ref(&function.name),
        Binding::Pattern(binding) => binding.names,
    };
    bindings.iter().flat_map(names).copied()
}

pub(crate) fn span_of(bindings: &[Binding<'_>]) -> Span {
    match bindings[0] {
        Binding::Function(function) => function.span,
        Binding::Pattern(binding) => binding.span,
    }
}

impl<'a> Checker<'a> {
    pub(super) fn local_bindings(&mut self, block: &'a Bindings<'a>) {
        block.signatures.iter().for_each(|signature| self.declare_signature(signature));
        for group in block.groups {
            let plan = self.plan(group);
            group.parts.iter().for_each(|part| deep(|| self.bindings(part, plan)));
        }
    }

    pub fn declare_signature(&mut self, signature: &'a Signature<'a>) {
        let name = signature.name;
        self.env.signatures[name] = Some(signature);
        self.env.values[name] = Entry::Absent;
        if let Ok(ty) = self.value_signature(signature.ty, signature.span, Some(name)) {
            let is_closed = self.enclosing.is_empty() && !self.store.has(ty, Flags::FLEX)
                || self.store.free_variables(&[ty]).is_empty();
            self.env.bind(name, ty, is_closed);
            self.note_type(self.names.values[name].span, ty);
        }
    }

    pub fn plan(&self, group: &BindingGroup<'a>) -> Plan {
        let is_closed =
            |&name: &ValueId| self.env.typing(name).is_none_or(|typing| typing.is_closed);
        match !self.extensions.has(Extension::MonoLocalBinds)
            || (!group.captures && group.mentions.iter().all(is_closed))
        {
            true => Plan::Generalise,
            false => Plan::Monomorphic,
        }
    }

    /// Bindings that need one another's types.
    pub fn bindings(&mut self, bindings: &'a [Binding<'a>], plan: Plan) {
        if let [Binding::Function(function)] = bindings
            && let Some(signature) = self.env.signatures[function.name]
        {
            return match self.env.typing(function.name) {
                Some(typing) => self.function_with_signature(function, typing.ty, signature),
                None => _ = self.skip(),
            };
        }
        let signed = names_of(bindings).filter(|&name| self.env.signatures[name].is_some());
        let mut signed: Vec<_> = signed.map(|name| (name, self.env.typing(name))).collect();
        if plan == Plan::Generalise && !signed.is_empty() && self.is_restricted(bindings) {
            signed.iter_mut().for_each(|(name, declared)| {
                declared.take_if(|it| self.forbid_context(*name, it.ty).is_err());
            });
        }
        match plan {
            Plan::Monomorphic => {
                let typed = self.monomorphic_bindings(bindings, &signed);
                typed.into_iter().for_each(|(name, ty)| self.bind_inferred(name, ty, false));
            }
            Plan::Generalise => {
                let infer = |this: &mut Self| this.monomorphic_bindings(bindings, &signed);
                let (typed, scope, wanteds) =
                    self.capture(span_of(bindings), ScopeKind::Inferred(bindings), infer);
                self.generalise(bindings, &typed, scope, wanteds);
            }
        }
        signed
            .into_iter()
            .for_each(|(name, declared)| self.check_against_signature(name, declared));
    }

    /// The monomorphism restriction holds for a pattern's variable even if it has a signature.
    fn forbid_context(&mut self, name: ValueId, ty: Type) -> Checks {
        if self.as_scheme(ty).is_none_or(|scheme| scheme.context.is_empty()) {
            return Ok(());
        }
        let span = self.env.signatures[name].map_or(Span::NOWHERE, |it| it.span);
        let name = self.value_name(name);
        let message = format!("`{name}` is bound by a pattern, so its type cannot have a context");
        let note = "This is the monomorphism restriction. Define it on its own instead.";
        Err(self.report(Diagnostic::new(Code::InvalidType, span, message).note(note)))
    }

    pub(super) fn bind_inferred(&mut self, name: ValueId, ty: Type, is_closed: bool) {
        self.env.bind(name, ty, is_closed);
        self.note_type(self.names.values[name].span, ty);
    }

    /// A variable of a pattern binding is inferred first, and then held against its signature.
    fn check_against_signature(&mut self, name: ValueId, declared: Option<Typing>) {
        if let (Some(inferred), Some(Typing { ty, .. })) = (self.env.typing(name), declared) {
            let (span, why) = (self.names.values[name].span, self.signature_of(name));
            self.subsume(span, Subject::Definition(name), inferred.ty, Expectation { ty, why });
        }
        self.restore(name, declared);
    }

    fn restore(&mut self, name: ValueId, declared: Option<Typing>) {
        match declared {
            Some(typing) => self.env.bind(name, typing.ty, typing.is_closed),
            None => self.env.values[name] = Entry::Absent,
        }
    }

    pub fn function_with_signature(
        &mut self,
        function: &'a Function<'a>,
        ty: Type,
        signature: &Signature<'a>,
    ) {
        self.scoped(|this| {
            let kind = ScopeKind::Signature(function.name);
            let ty = this.skolemise_signature(ty, signature.ty, signature.span, kind);
            this.check_function(
                function,
                Expectation { ty, why: Why::Signature(function.name, signature.span) },
            );
        });
    }

    pub fn check_function(&mut self, function: &'a Function<'a>, expected: Expectation) {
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
        let typed =
            names_of(bindings).filter_map(|name| Some((name, self.env.typing(name)?.ty))).collect();
        signed.iter().for_each(|&(name, declared)| self.follow_signature(name, declared));
        for (binding, ty) in bindings.iter().zip(types) {
            match binding {
                Binding::Function(function) => {
                    self.check_function(
                        function,
                        Expectation { ty, why: Why::Recursion(function.name) },
                    );
                }
                Binding::Pattern(binding) => self.pattern_binding(binding, ty),
            }
        }
        typed
    }

    fn left_side_type(&mut self, binding: &'a Binding<'a>) -> Type {
        match binding {
            Binding::Function(function) => {
                let ty = self.fresh_type();
                self.env.bind(function.name, ty, false);
                ty
            }
            Binding::Pattern(binding) => self.infer(|this, expected| {
                let mode = Mode::Let(this.level);
                this.scoped(|this| this.pattern(&binding.pattern, expected, mode));
            }),
        }
    }

    /// The type of a pattern's variable has the shape of its signature, which the right side sees.
    fn follow_signature(&mut self, name: ValueId, declared: Option<Typing>) {
        if let (Some(inferred), Some(Typing { mut ty, .. })) = (self.env.typing(name), declared)
            && self.as_scheme(inferred.ty).is_none()
        {
            while let Some(scheme) = self.as_scheme(ty) {
                let (vars, mut parts) = self.scheme_parts(scheme);
                self.freshen(&vars, &mut parts);
                ty = parts[parts.len() - 1];
            }
            let expected = Expectation { ty, why: self.signature_of(name) };
            self.unify(
                self.names.values[name].span,
                Subject::Definition(name),
                inferred.ty,
                expected,
            );
        }
        self.restore(name, declared);
    }

    fn signature_of(&self, name: ValueId) -> Why {
        Why::Signature(name, self.env.signatures[name].map_or(Span::NOWHERE, |it| it.span))
    }

    fn pattern_binding(&mut self, binding: &'a PatternBinding<'a>, ty: Type) {
        self.reaching(binding.span, |this| {
            let ty = this.skolemise(ty, binding.span, ScopeKind::Polytype);
            this.note_pattern_binding(binding);
            let why = Why::Pattern(binding.pattern.span);
            this.right_side(&binding.rhs, Expected::Check(Expectation { ty, why }));
        });
    }
}
