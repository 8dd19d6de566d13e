//! Binding type variables, and generalising over the kinds that stay unknown.

use rustc_hash::FxHashSet;
use tyfam_base::Span;
use tyfam_resolve::tree::{self, Binder, Extension, Quantifier, SigType, TyVarId, TypeKind};
use tyfam_types::{Flags, FlexRole, RigidRole, Store, TyCon, Type, Types};

use super::Kinds;
use crate::emit::{OccursCheck, unify_now};
use crate::result::{Checks, Feature, TypeFault};

/// What a written variable stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Binders {
    Rigid,
    /// In a pattern signature; and while the kinds of a recursive group are inferred, when one
    /// declaration's `k` may turn out to be another's `j`.
    Flexible,
}

impl<'a> Kinds<'_, 'a> {
    /// Runs `f` one level down, where the variables that it binds cannot leak into outer kinds.
    pub fn deeper<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.level;
        self.level = outer.deeper();
        let result = f(self);
        self.level = outer;
        result
    }

    pub fn bind_type_variable(&mut self, binder: Binder<'a>, kind: Type, how: Binders) -> Type {
        let name = Some(self.globals.names.type_variables[binder.var].name);
        let role = if binder.inferred { RigidRole::Inferred } else { RigidRole::Specified };
        let var = match how {
            Binders::Rigid => self.store.new_rigid(name, kind, self.level, role),
            Binders::Flexible => self.store.new_flex(kind, self.level, FlexRole::Unknown(name)),
        };
        self.written.variables.insert(binder.var, var);
        var
    }

    pub fn bind_implicit(&mut self, ids: &[TyVarId], how: Binders) -> Types {
        let bind = |&var| {
            let kind = self.fresh_kind();
            self.bind_type_variable(Binder { var, kind: None, inferred: false }, kind, how)
        };
        ids.iter().map(bind).collect()
    }

    pub fn bind_explicit(&mut self, binders: &[Binder<'a>], how: Binders) -> Checks<Types> {
        let bind = |&binder: &Binder<'a>| {
            let kind = match binder.kind {
                Some(kind) => self.kind(kind)?,
                None => self.fresh_kind(),
            };
            Ok(self.bind_type_variable(binder, kind, how))
        };
        binders.iter().map(bind).collect()
    }

    pub fn bind_quantifier(&mut self, quantifier: Quantifier<'a>, how: Binders) -> Checks<Types> {
        let mut vars = self.bind_implicit(quantifier.implicit, how);
        vars.extend(self.bind_explicit(quantifier.explicit, how)?);
        Ok(vars)
    }

    pub(super) fn forall_type(
        &mut self,
        binders: &[Binder<'a>],
        mut body: &'a tree::Type<'a>,
    ) -> Checks<Type> {
        // Adjacent quantifiers become one. Merging them one at a time would be quadratic.
        let mut binders = binders.to_vec();
        while let TypeKind::Forall((more, rest)) = body.kind {
            binders.extend_from_slice(more);
            body = rest;
        }
        self.deeper(|this| {
            let vars = this.bind_explicit(&binders, Binders::Rigid)?;
            let body = this.quantified_body(body)?;
            this.check_telescope(&binders)?;
            Ok(this.store.forall(&vars, &[], body))
        })
    }

    /// `c => d => t`, whose adjacent contexts likewise become one.
    pub(super) fn qualified_type(&mut self, mut written: &'a tree::Type<'a>) -> Checks<Type> {
        let mut context = Types::new();
        while let TypeKind::Qualified((constraints, rest)) = written.kind {
            context.extend(self.context(constraints)?);
            written = rest;
        }
        let body = self.quantified_body(written)?;
        Ok(self.store.forall(&[], &context, body))
    }

    /// What follows a `forall` or a context.
    fn quantified_body(&mut self, written: &'a tree::Type<'a>) -> Checks<Type> {
        let (ty, kind) = self.infer_type(written)?;
        if self.store.shallow(kind) == Type::CONSTRAINT {
            return match self.globals.extensions.has(Extension::QuantifiedConstraints) {
                true => self.reject(written.span, Feature::QuantifiedConstraints),
                false => self.reject(written.span, TypeFault::QuantifiedConstraint(ty)),
            };
        }
        self.expect_kind(written.span, (ty, kind), Type::TYPE)?;
        Ok(ty)
    }

    /// In `forall a k.`, the kind of `a` must not turn out to mention `k`.
    pub fn check_telescope(&mut self, binders: &[Binder<'a>]) -> Checks {
        let mut later = FxHashSet::default();
        for binder in binders.iter().rev() {
            let Some(var) = self.type_variable(binder.var) else { continue };
            later.insert(self.store.follow(var));
            let kind = self.store.kind_of(var);
            if let Some(&early) =
                self.store.free_variables(&[kind]).iter().find(|it| later.contains(it))
            {
                let span = self.globals.names.type_variables[binder.var].span;
                return self.reject(span, TypeFault::Telescope { var, later: early });
            }
        }
        Ok(())
    }

    /// The type that a signature stands for, closed over its variables and their unknown kinds.
    pub fn signature_type(&mut self, signature: &'a SigType<'a>, kind: Type) -> Checks<Type> {
        self.deeper(|this| {
            let implicit = this.bind_implicit(signature.implicit, Binders::Rigid);
            let mut body = [this.check_type(&signature.body, kind)?];
            this.expect_no_custom_error(body[0], signature.body.span)?;
            let vars = this.quantify(&implicit, &mut body, signature.body.span)?;
            Ok(this.store.forall(&vars, &[], body[0]))
        })
    }

    /// A type with the variables of an outermost `forall`, for a kind signature.
    pub fn prenex_kind(
        &mut self,
        written: &'a tree::Type<'a>,
        how: Binders,
    ) -> Checks<(Types, Type)> {
        let TypeKind::Forall((binders, body)) = written.kind else {
            return Ok((Types::new(), self.kind(written)?));
        };
        let mut vars = self.bind_explicit(binders, how)?;
        let (more, kind) = tyfam_base::deep(|| self.prenex_kind(body, how))?;
        self.check_telescope(binders)?;
        vars.extend(more);
        Ok((vars, kind))
    }

    /// Makes the flexible variables of this level in `written` and `types` rigid. Returns them
    /// followed by `written`, each after those that its kind mentions, and leaves `types` settled.
    pub fn quantify(&mut self, written: &[Type], types: &mut [Type], span: Span) -> Checks<Types> {
        let all: Types = written.iter().chain(&*types).copied().collect();
        self.default_kinds(&all);
        let mut vars = self.generalise_kinds(&all);
        self.check_inferred_kinds(&vars, span)?;
        vars.extend_from_slice(written);
        vars.iter().for_each(|&var| self.store.zonk_binder(var));
        if vars.iter().any(|&var| self.store.has(self.store.binder(var).kind, Flags::RIGID)) {
            let own: FxHashSet<Type> = vars.iter().copied().collect();
            let sorted = self.store.free_variables(&vars);
            vars = sorted.into_iter().filter(|it| own.contains(it)).collect();
        }
        types.iter_mut().for_each(|ty| *ty = self.store.settle(*ty));
        Ok(vars)
    }

    /// The inferred variables go before the written ones, so their kinds cannot mention those.
    fn check_inferred_kinds(&mut self, inferred: &[Type], span: Span) -> Checks {
        let is_later = |this: &Self, var| {
            inferred.binary_search(&var).is_err() && this.store.rigid_level(var) >= this.level
        };
        let Some(later) =
            self.store.free_variables(inferred).into_iter().find(|&it| is_later(self, it))
        else {
            return Ok(());
        };
        self.reject(span, TypeFault::DependentInference(later))
    }

    /// Under `NoPolyKinds`, the unknowns of this level in `kinds` are `Type` rather than variables.
    pub fn default_kinds(&mut self, kinds: &[Type]) {
        if self.globals.extensions.has(Extension::PolyKinds) {
            return;
        }
        for var in self.store.free_variables(kinds) {
            if self.store.as_flex(var).is_some_and(|it| self.store.flex_level(it) >= self.level) {
                default_kind_variable(self.store, var);
            }
        }
    }

    /// Likewise for the kinds of the variables in `types`, whose own unknowns need not be kinds.
    pub fn default_kinds_of_variables(&mut self, types: &[Type]) {
        if !self.globals.extensions.has(Extension::PolyKinds) {
            let vars = self.store.free_variables(types);
            let kinds: Types = vars.into_iter().map(|var| self.store.kind_of(var)).collect();
            self.default_kinds(&kinds);
        }
    }

    /// Instantiates each flexible variable of this level in `types` with a new rigid one.
    pub fn generalise_kinds(&mut self, types: &[Type]) -> Types {
        let mut vars = Types::new();
        for var in self.store.free_variables(types) {
            if let Some(flex) = self.store.as_flex(var)
                && self.store.flex_level(flex) >= self.level
            {
                vars.push(self.store.make_rigid(var, None, RigidRole::Inferred, self.level));
            }
        }
        vars
    }

    /// Settles a right side. What is still unknown in it has no binder to become, and so is `Any`.
    pub fn settle_right_side(&mut self, ty: Type) -> Type {
        for var in self.store.free_variables(&[ty]) {
            if self.store.as_flex(var).is_some() {
                let kind = self.store.kind_of(var);
                let any = self.store.con(TyCon::ANY, &[kind]);
                self.unify(var, any);
            }
        }
        self.store.settle(ty)
    }
}

/// If `kind` is an unknown kind, makes it `Type`.
pub(crate) fn default_kind_variable(store: &mut Store, kind: Type) {
    let kind = store.follow(kind);
    if let Some(var) = store.as_flex(kind)
        && store.shallow(store.flex_kind(var)) == Type::TYPE
    {
        unify_now(store, OccursCheck::Types, kind, Type::TYPE);
    }
}
