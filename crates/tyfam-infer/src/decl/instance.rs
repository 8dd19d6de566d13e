//! Instance declarations: the head, and the associated types.

use tyfam_base::Span;
use tyfam_resolve::tree::{self, Extension, InstanceHead, Method, TypeKind};
use tyfam_solver::declared::unifying_instances;
use tyfam_types::{InstanceId, Overlap, Sort, TyCon, Type, Types};

use super::family::LeftSide;
use super::{Declarer, Derived};
use crate::globals::Associated;
use crate::kinds::Binders;
use crate::result::{Checks, DeclarationFault, TheoryFault};
use crate::validity::{is_renaming, termination};

/// `forall vars. context => head`. The variables have the level of a top-level implication, and
/// serve as its skolems when the methods are checked.
#[derive(Clone)]
pub(crate) struct InstanceType {
    pub vars: Types,
    pub context: Types,
    pub head: Type,
}

pub(crate) struct Instance<'a> {
    pub id: InstanceId,
    pub ty: InstanceType,
    pub body: Body<'a>,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) enum Body<'a> {
    Methods(&'a [Method<'a>]),
    Derived(Derived),
}

/// The constructor that a written type applies.
pub(super) fn written_head(mut ty: &tree::Type<'_>) -> Option<tree::TyConId> {
    while let TypeKind::App((inner, _)) | TypeKind::Annotated((inner, _)) = ty.kind {
        ty = inner;
    }
    match ty.kind {
        TypeKind::Con(tree::TyCon::Declared(id)) => Some(id),
        _ => None,
    }
}

impl<'a> Declarer<'_, 'a> {
    pub(super) fn instance_type(&mut self, written: &'a InstanceHead<'a>) -> Checks<InstanceType> {
        self.deeper(|this| {
            let vars = this.kinds().bind_quantifier(written.quantifier, Binders::Rigid)?;
            let mut context = this.kinds().context(written.context)?;
            context.push(this.kinds().monotype(&written.head, Type::CONSTRAINT)?);
            this.kinds().check_telescope(written.quantifier.explicit)?;
            let vars = this.kinds().quantify(&vars, &mut context, written.span)?;
            let head = context.pop().expect("the head was pushed");
            Ok(InstanceType { vars, context, head })
        })
    }

    /// Checks the head of an instance, and adds it to the axioms.
    fn declare_head(
        &mut self,
        written: &'a InstanceHead<'a>,
    ) -> Checks<(InstanceId, InstanceType)> {
        let declared = self.instance_type(written).and_then(|ty| {
            self.check_head(&ty, written)?;
            Ok((self.add_instance(&ty, written.overlap, written.head.span)?, ty))
        });
        if let (Err(_), Some(class)) = (&declared, written_head(&written.head)) {
            self.note_damage(class);
        }
        declared
    }

    pub(super) fn check_head(
        &mut self,
        ty: &InstanceType,
        written: &'a InstanceHead<'a>,
    ) -> Checks {
        let span = written.head.span;
        let named = written_head(&written.head).and_then(|id| self.globals.tycon(id));
        if named.is_none_or(|con| self.store.tycons[con].sort != Sort::Class) {
            return self.reject(span, DeclarationFault::NotAClass(ty.head));
        }
        if let Some(class) = named.filter(|&it| self.store.tycons[it].intrinsic.is_some()) {
            return self.reject(span, TheoryFault::BuiltInClass(class));
        }
        let head = self.store.resolve(ty.head);
        self.check_patterns(&[head], span)?;
        if self.must_terminate() {
            termination::check_instance(self.store, &ty.context, head)
                .or_else(|fault| self.reject(span, fault))?;
        }
        self.check_coverage(ty, head, span)?;
        let whole = self.store.forall(&ty.vars, &ty.context, head);
        self.check_later(whole, span, None);
        Ok(())
    }

    /// Instances may overlap, which matters only to a wanted that fits both. But no two may have the same head.
    pub(super) fn add_instance(
        &mut self,
        ty: &InstanceType,
        pragma: Option<Overlap>,
        span: Span,
    ) -> Checks<InstanceId> {
        let head = self.store.resolve(ty.head);
        for earlier in unifying_instances(self.store, head) {
            let other = self.store.axioms.instances[earlier].head;
            if is_renaming(self.store, self.solvers, other, head) {
                return self.reject(span, DeclarationFault::DuplicateInstance { head, earlier });
            }
        }
        self.check_consistency(head, span)?;
        self.expect_budget()?;
        let id = self.store.add_instance(&ty.vars, &ty.context, head);
        let has = |extension| self.globals.extensions.has(extension);
        self.store.define().axioms.instances[id].overlap = pragma
            .or(has(Extension::IncoherentInstances).then_some(Overlap::Incoherent))
            .or(has(Extension::OverlappingInstances).then_some(Overlap::Overlaps));
        *self.globals.places.instances.entry(id) = span;
        Ok(id)
    }

    pub(super) fn instance(&mut self, written: &'a tree::Instance<'a>) -> Checks<Instance<'a>> {
        let span = written.head.head.span;
        let (id, ty) = self.declare_head(&written.head).inspect_err(|_| {
            written.equations.iter().for_each(|it| self.note_damage(it.head.family));
        })?;
        written.equations.iter().for_each(|equation| _ = self.open_equation(equation, Some(&ty)));
        written.data_instances.iter().for_each(|data| _ = self.data_instance(data, Some(&ty)));
        let class = self.store.head_of(ty.head).expect("the head names a class");
        for family in self.globals.classes.families_of.get(&class).cloned().unwrap_or_default() {
            let is_its =
                |it: &tree::Equation<'a>| self.globals.tycon(it.head.family) == Some(family);
            if self.globals.classes.associated[&family].default.is_some()
                && !written.equations.iter().any(is_its)
            {
                self.apply_default_equation(family, &ty, span);
            }
        }
        Ok(Instance { id, ty, body: Body::Methods(written.methods), span })
    }

    /// For each parameter of an associated family, the instance's argument if the class shares it.
    fn shared_arguments(
        &mut self,
        associated: &Associated,
        instance: &InstanceType,
    ) -> Vec<Option<Type>> {
        let head = self.store.shallow(instance.head);
        let (params, args) =
            (&self.store.axioms.classes[associated.class].params, self.store.children(head));
        let argument = |param| Some(self.store[args.at(params.iter().position(|it| it == param)?)]);
        associated.params.iter().map(argument).collect()
    }

    pub(super) fn check_associated_arguments(
        &mut self,
        left: &LeftSide,
        associated: &Associated,
        instance: &InstanceType,
        span: Span,
    ) -> Checks {
        for (expected, &found) in
            self.shared_arguments(associated, instance).into_iter().zip(&left.args)
        {
            if let Some(expected) = expected
                && !self.kinds().unify(found, expected)
            {
                return self.reject(span, DeclarationFault::AssociatedArgument { found, expected });
            }
        }
        Ok(())
    }

    /// The left side of an equation for all of `instance`. Leaves `types` in terms of it.
    pub(super) fn associated_arguments(
        &mut self,
        associated: &Associated,
        instance: &InstanceType,
        types: &mut [Type],
    ) -> Types {
        let (shared, level) = (self.shared_arguments(associated, instance), self.level);
        let args = self.store.open(&associated.params, types, |store, at, var| {
            shared[at].unwrap_or_else(|| store.new_rigid(var.name, var.kind, level, var.role))
        });
        args.into_iter().map(|arg| self.store.resolve(arg)).collect()
    }

    pub(super) fn apply_default_equation(
        &mut self,
        family: TyCon,
        instance: &InstanceType,
        span: Span,
    ) {
        let associated = self.globals.classes.associated[&family].clone();
        let Some(mut rhs) = associated.default.map(|it| [it]) else { return };
        let args = self.associated_arguments(&associated, instance, &mut rhs);
        let (vars, rhs) = (self.store.free_variables(&args), self.store.resolve(rhs[0]));
        _ = self.add_equation(family, &vars, &args, rhs, span);
    }
}
