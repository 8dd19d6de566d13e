//! Instance declarations: the head, and the associated types.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{self, InstanceHead, Method, TypeKind};
use tyfam_types::{InstanceId, Sort, TyCon, Type, Types};

use super::family::LeftSide;
use crate::checker::{Checker, Checks};
use crate::environment::{Associated, DataId, Entry};
use crate::kinds::Binders;

/// `forall vars. context => head`. The variables have the level of a top-level implication, and
/// serve as its skolems when the methods are checked.
#[derive(Clone)]
pub(crate) struct InstanceType {
    pub vars: Types,
    pub context: Types,
    pub head: Type,
}

pub(crate) struct Instance<'a> {
    pub ty: InstanceType,
    pub body: Body<'a>,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub(crate) enum Body<'a> {
    Methods(&'a [Method<'a>]),
    Derived(DataId),
}

/// The constructor that a written type applies.
pub(super) fn written_head(mut ty: &tree::Type<'_>) -> Option<tree::TyConId> {
    while let TypeKind::App(inner, _) | TypeKind::Annotated(inner, _) = ty.kind {
        ty = inner;
    }
    match ty.kind {
        TypeKind::Con(tree::TyCon::Declared(id)) => Some(id),
        _ => None,
    }
}

impl<'a> Checker<'a> {
    pub fn instance_type(&mut self, written: &'a InstanceHead<'a>) -> Checks<InstanceType> {
        self.deeper(|this| {
            let vars = this.bind_quantifier(written.quantifier, Binders::Rigid)?;
            let mut context = this.context(written.context)?;
            context.push(this.monotype(&written.head, Type::CONSTRAINT)?);
            this.check_telescope(written.quantifier.explicit)?;
            let vars = this.quantify(&vars, &mut context, written.span)?;
            let head = context.pop().expect("the head was pushed");
            Ok(InstanceType { vars, context, head })
        })
    }

    /// Checks the head of an instance, and adds it to the theory.
    pub(super) fn declare_head(&mut self, written: &'a InstanceHead<'a>) -> Checks<InstanceType> {
        let declared = self.instance_type(written).and_then(|ty| {
            self.check_head(&ty, written)?;
            self.add_instance(&ty, written.head.span)?;
            Ok(ty)
        });
        if let (Err(_), Some(class)) = (&declared, written_head(&written.head)) {
            self.note_damage(class);
        }
        declared
    }

    fn check_head(&mut self, ty: &InstanceType, written: &'a InstanceHead<'a>) -> Checks {
        let span = written.head.span;
        let named = written_head(&written.head).map(|id| &self.env.types[id]);
        if !matches!(named, Some(&Entry::Ready(con)) if self.store.tycons[con].sort == Sort::Class)
        {
            let message =
                format!("an instance must name a class, and `{}` does not", self.show(ty.head));
            return self.error(Code::InvalidDeclaration, span, message);
        }
        let head = self.store.resolve(ty.head);
        self.check_patterns(&[head], span)?;
        self.check_instance_terminates(&ty.context, head, span)?;
        let whole = self.store.forall(&ty.vars, &ty.context, head);
        self.check_later(whole, span, None);
        Ok(())
    }

    /// Instances may overlap, as long as no wanted fits both. But no two may have the same head.
    pub(super) fn add_instance(&mut self, ty: &InstanceType, span: Span) -> Checks<InstanceId> {
        let head = self.store.resolve(ty.head);
        for other in tyfam_solver::theory::unifying_instances(self.solver().store, head) {
            if self.is_renaming(self.store.theory.instances[other].head, head) {
                return Err(self.explain_duplicate_instance(head, other, span));
            }
        }
        let id = self.store.add_instance(&ty.vars, &ty.context, head);
        *self.env.instance_places.entry(id) = span;
        Ok(id)
    }

    pub(super) fn declare_instance(
        &mut self,
        written: &'a tree::Instance<'a>,
    ) -> Checks<Instance<'a>> {
        let span = written.head.head.span;
        let ty = self.declare_head(&written.head).inspect_err(|_| {
            written.equations.iter().for_each(|it| self.note_damage(it.head.family));
        })?;
        written.equations.iter().for_each(|equation| self.open_equation(equation, Some(&ty)));
        written.data_instances.iter().for_each(|data| self.data_instance(data, Some(&ty)));
        let class = self.head_of(ty.head).expect("the head names a class");
        for family in self.env.families_of.get(&class).cloned().unwrap_or_default() {
            let is_its = |it: &tree::Equation<'a>| matches!(self.env.types[it.head.family], Entry::Ready(con) if con == family);
            if self.env.associated[&family].default.is_some()
                && !written.equations.iter().any(is_its)
            {
                self.apply_default_equation(family, &ty, span);
            }
        }
        Ok(Instance { ty, body: Body::Methods(written.methods), span })
    }

    /// For each parameter of an associated family, the instance's argument if the class shares it.
    fn shared_arguments(
        &mut self,
        associated: &Associated,
        instance: &InstanceType,
    ) -> Vec<Option<Type>> {
        let head = self.store.shallow(instance.head);
        let (params, args) =
            (&self.store.theory.classes[associated.class].params, self.store.children(head));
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
                && !self.unify_now(found, expected)
            {
                let [found, expected] = self.show_all([found, expected]);
                let message = format!(
                    "this instance is for `{expected}`, but its associated type is for `{found}`"
                );
                let note = "Where the family has a variable of the class, repeat the instance's type exactly.";
                return Err(self
                    .report(Diagnostic::new(Code::InvalidDeclaration, span, message).note(note)));
            }
        }
        Ok(())
    }

    fn apply_default_equation(&mut self, family: TyCon, instance: &InstanceType, span: Span) {
        let associated = self.env.associated[&family].clone();
        let Some(default) = associated.default else { return };
        let (shared, mut rhs, level) =
            (self.shared_arguments(&associated, instance), [default], self.level);
        let mut args = self.store.open(&associated.params, &mut rhs, |store, at, var| {
            shared[at].unwrap_or_else(|| store.new_rigid(var.name, var.kind, level, var.role))
        });
        args.iter_mut().for_each(|arg| *arg = self.store.resolve(*arg));
        let (vars, rhs) = (self.store.free_variables(&args), self.store.resolve(rhs[0]));
        self.add_equation(family, &vars, &args, rhs, span);
    }
}
