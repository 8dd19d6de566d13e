//! Binding type variables, and generalising over the kinds that stay unknown.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{self, Binder, Extension, Quantifier, SigType, TyVarId, TypeKind};
use tyfam_types::{Flags, FlexRole, RigidRole, TyCon, Type, Types, View};

use crate::checker::{Checker, Checks};

/// What a written variable stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Binders {
    Rigid,
    /// In a pattern signature; and while the kinds of a recursive group are inferred, when one
    /// declaration's `k` may turn out to be another's `j`.
    Flexible,
}

impl<'a> Checker<'a> {
    /// Runs `f` one level down, where the variables that it binds cannot leak into outer kinds.
    pub fn deeper<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.level;
        self.level = outer.deeper();
        let result = f(self);
        self.level = outer;
        result
    }

    pub fn bind_type_variable(&mut self, binder: Binder<'a>, kind: Type, how: Binders) -> Type {
        let name = Some(self.names.type_variables[binder.var].name);
        let role = if binder.inferred { RigidRole::Inferred } else { RigidRole::Specified };
        let var = match how {
            Binders::Rigid => self.store.new_rigid(name, kind, self.level, role),
            Binders::Flexible => self.store.new_flex(kind, self.level, FlexRole::Unknown(name)),
        };
        self.env.type_variables[binder.var] = Some(var);
        var
    }

    pub fn bind_implicit(&mut self, ids: &[TyVarId], how: Binders) -> Types {
        let bind = |&var| {
            let kind = self.fresh_type();
            self.bind_type_variable(Binder { var, kind: None, inferred: false }, kind, how)
        };
        ids.iter().map(bind).collect()
    }

    pub fn bind_explicit(&mut self, binders: &[Binder<'a>], how: Binders) -> Checks<Types> {
        let bind = |&binder: &Binder<'a>| {
            let kind = match binder.kind {
                Some(kind) => self.kind(kind)?,
                None => self.fresh_type(),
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
        while let TypeKind::Forall(more, rest) = body.kind {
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
        while let TypeKind::Qualified(constraints, rest) = written.kind {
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
            if self.extensions.has(Extension::QuantifiedConstraints) {
                return self.unsupported(written.span, "quantified constraints");
            }
            let message = format!("the constraint `{}` cannot be quantified", self.show(ty));
            let note =
                "A `forall` or `=>` must end in a type: quantified constraints are not supported.";
            return Err(self.report(Diagnostic::new(Code::Kind, written.span, message).note(note)));
        }
        self.expect_kind(written.span, (ty, kind), Type::TYPE)?;
        Ok(ty)
    }

    /// In `forall a k.`, the kind of `a` must not turn out to mention `k`.
    pub fn check_telescope(&mut self, binders: &[Binder<'a>]) -> Checks {
        let mut later = FxHashSet::default();
        for binder in binders.iter().rev() {
            let Some(var) = self.env.type_variables[binder.var] else { continue };
            later.insert(self.store.follow(var));
            let kind = self.store.kind_of(var);
            if let Some(&early) =
                self.store.free_variables(&[kind]).iter().find(|it| later.contains(it))
            {
                let [var, early] = self.show_all([var, early]);
                let message =
                    format!("the kind of `{var}` mentions `{early}`, which is bound later");
                return self.error(Code::Kind, self.names.type_variables[binder.var].span, message);
            }
        }
        Ok(())
    }

    /// The type that a signature stands for, closed over its variables and their unknown kinds.
    pub fn signature_type(&mut self, signature: &'a SigType<'a>, kind: Type) -> Checks<Type> {
        self.deeper(|this| {
            let implicit = this.bind_implicit(signature.implicit, Binders::Rigid);
            let mut body = [this.check_type(&signature.body, kind)?];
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
        let TypeKind::Forall(binders, body) = written.kind else {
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
        let mut vars = self.generalise_kinds(&all);
        self.check_inferred_kinds(&vars, span)?;
        vars.extend_from_slice(written);
        vars.iter().for_each(|&var| self.store.zonk_binder(var));
        if vars.iter().any(|&var| self.store.has(self.store.binder(var).kind, Flags::RIGID)) {
            let own: FxHashSet<Type> = vars.iter().copied().collect();
            let sorted = self.store.free_variables(&vars);
            vars = sorted.into_iter().filter(|it| own.contains(it)).collect();
        }
        types.iter_mut().for_each(|ty| *ty = self.settle(*ty));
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
        let message = format!(
            "a kind argument here cannot be inferred, as it depends on `{}`",
            self.show(later)
        );
        self.error(Code::Kind, span, message)
    }

    /// Instantiates each flexible variable of this level in `types` with a new rigid one.
    pub fn generalise_kinds(&mut self, types: &[Type]) -> Types {
        let mut vars = Types::new();
        for var in self.store.free_variables(types) {
            if let Some(flex) = self.store.as_flex(var)
                && self.store.flex_level(flex) >= self.level
            {
                vars.push(self.make_rigid(var, None, RigidRole::Inferred));
            }
        }
        vars
    }

    /// Instantiates the unsolved `var` with a new rigid variable.
    pub fn make_rigid(
        &mut self,
        var: Type,
        name: Option<tyfam_base::Symbol>,
        role: RigidRole,
    ) -> Type {
        let flex = self.store.as_flex(var).expect("only a flexible variable is made rigid");
        let kind = self.store.flex_kind(flex);
        let kind = self.store.zonk(kind);
        let level = self.level.min(self.store.flex_level(flex));
        let rigid = self.store.new_rigid(name, kind, level, role);
        self.store.instantiate(flex, rigid).expect("a variable of the same level fits");
        rigid
    }

    /// Zonks `ty` and the kinds of the variables that it binds, so that it can be substituted in.
    pub fn settle(&mut self, ty: Type) -> Type {
        let ty = self.store.zonk(ty);
        if self.store.has(ty, Flags::FORALL) {
            let mut binders = Vec::new();
            self.store.for_each(ty, Flags::FORALL, |part| {
                if let View::Forall(scheme) = self.store.view(part) {
                    binders.extend_from_slice(&self.store[scheme.vars]);
                }
            });
            binders.into_iter().for_each(|var| self.store.zonk_binder(var));
        }
        ty
    }

    /// Settles a right side. What is still unknown in it has no binder to become, and so is `Any`.
    pub fn settle_right_side(&mut self, ty: Type) -> Type {
        for var in self.store.free_variables(&[ty]) {
            if self.store.as_flex(var).is_some() {
                let kind = self.store.kind_of(var);
                let any = self.store.con(TyCon::ANY, &[kind]);
                self.unify_now(var, any);
            }
        }
        self.settle(ty)
    }

    /// If `kind` is an unknown kind, makes it `Type`.
    pub fn default_kind_variable(&mut self, kind: Type) {
        let kind = self.store.follow(kind);
        if let Some(var) = self.store.as_flex(kind)
            && let sort = self.store.flex_kind(var)
            && self.store.shallow(sort) == Type::TYPE
        {
            self.unify_now(kind, Type::TYPE);
        }
    }
}
