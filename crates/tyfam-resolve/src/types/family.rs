//! Equations and data instances.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Flavour};

use super::{TypeWalker, Wildcards};
use crate::scope::Level;
use crate::tree::{
    Binder, DataInstance, Equation, FamilyHead, TyCon, TyConId, TyVarId, Type, TypeBody, TypeKind,
};
use crate::walker::Walker;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Alone, or in an instance of this class.
    Instance(Option<TyConId>),
    /// In this class.
    Default(TyConId),
}

impl Form {
    fn class(self) -> Option<TyConId> {
        match self {
            Form::Instance(class) => class,
            Form::Default(class) => Some(class),
        }
    }
}

/// The type variables that the two sides of a family instance mention.
struct Sides {
    left: FxHashSet<TyVarId>,
    right: Vec<(TyVarId, Span)>,
}

impl<'a> TypeWalker<'_, 'a> {
    pub fn family_body(&mut self, id: TyConId, flavour: Flavour<'_>) -> TypeBody<'a> {
        match flavour {
            Flavour::Open => TypeBody::OpenFamily,
            Flavour::Data => TypeBody::DataFamily,
            Flavour::Closed(equations) => {
                TypeBody::ClosedFamily(self.filter_each(equations, |this, syntax| {
                    let equation = this.isolated(|this| this.equation(syntax, None))?;
                    this.is_equation_of(id, &equation.head).then_some(equation)
                }))
            }
        }
    }

    fn is_equation_of(&mut self, family: TyConId, head: &FamilyHead) -> bool {
        if head.family != family {
            let (expected, found) = (self.run.type_name(family), self.run.type_name(head.family));
            let message =
                format!("an equation for `{found}` stands in the closed family `{expected}`");
            let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
            self.run.report(
                error.related(
                    self.run.binders.names.types[family].span,
                    "the family is declared here",
                ),
            );
        }
        head.family == family
    }

    /// It may stand in an instance of a `class`.
    pub fn equation(
        &mut self,
        syntax: &ast::Equation<'_>,
        class: Option<TyConId>,
    ) -> Option<Equation<'a>> {
        self.equation_as(syntax, Form::Instance(class))
    }

    /// The default of an associated type, which does not see the variables of its class.
    pub fn default_equation(
        &mut self,
        syntax: &ast::Equation<'_>,
        class: TyConId,
    ) -> Option<Equation<'a>> {
        self.isolated(|this| this.equation_as(syntax, Form::Default(class)))
    }

    fn equation_as(&mut self, syntax: &ast::Equation<'_>, form: Form) -> Option<Equation<'a>> {
        let (head, rhs) = self.family_instance(
            &syntax.lhs,
            form,
            |this| this.outermost_kind(syntax.rhs),
            |this, kind| this.right_side(syntax.rhs, kind),
        );
        Some(Equation { head: head?, rhs, span: self.scope.origin.place(syntax.span) })
    }

    pub fn data_instance(
        &mut self,
        lhs: &ast::InstanceHead<'_>,
        body: &ast::DataBody<'_>,
        class: Option<TyConId>,
        span: Span,
    ) -> Option<DataInstance<'a>> {
        let (head, (result_kind, def)) = self.family_instance(
            lhs,
            Form::Instance(class),
            |this| body.kind.map(|kind| this.kind(kind, Wildcards::Forbidden)),
            |this, kind| (kind, this.data_def(body)),
        );
        let head = head?;
        self.places.adopt_constructors(&mut self.run.binders, head.family, body);
        Some(DataInstance { head, result_kind, def, span: self.scope.origin.place(span) })
    }

    /// The left side, with the `kind` that counts as part of it, binds the variables of `right`.
    fn family_instance<R>(
        &mut self,
        lhs: &ast::InstanceHead<'_>,
        form: Form,
        kind: impl FnOnce(&mut Self) -> Option<&'a Type<'a>>,
        right: impl FnOnce(&mut Self, Option<&'a Type<'a>>) -> R,
    ) -> (Option<FamilyHead<'a>>, R) {
        self.scoped(|this| {
            let (level, start) = (this.locals.level(), this.uses.type_variables.len());
            let (errors, wildcards) = (this.run.log.diagnostics.len(), this.uses.wildcards);
            this.forbid_braces(lhs.binders.unwrap_or_default(), "a family instance");
            let (quantifier, ((head, args), kind)) = this
                .quantifier(lhs.binders, |this| (this.left_side(lhs.ty, form.class()), kind(this)));
            let middle = this.uses.type_variables.len();
            let right = right(this, kind);
            let family = this.family_named(head);
            this.note_overlap(&head, args);

            // Matching the left side must give a value to each variable.
            let known = this.run.log.diagnostics.len();
            if known == errors && (lhs.binders.is_some() || level != Level::default()) {
                let uses = &this.uses.type_variables;
                let left = uses[start..middle].iter().map(|&(id, _)| id).collect();
                let mut sides = Sides { left, right: uses[middle..].to_vec() };
                this.check_forall(quantifier.explicit, &sides, form);
                // A `_` stands for part of the instance head, and so binds the variables there.
                if this.uses.wildcards == wildcards {
                    this.check_instance_variables(level, &mut sides);
                }
            }
            let family = family.filter(|_| this.run.log.diagnostics.len() == known);
            let span = this.scope.origin.place(lhs.ty.span);
            (family.map(|family| FamilyHead { quantifier, family, args, span }), right)
        })
    }

    fn family_named(&mut self, head: Type) -> Option<TyConId> {
        match head.kind {
            TypeKind::Con(TyCon::Declared(id)) => return Some(id),
            TypeKind::Error => {}
            _ => {
                let message = "the left side must apply a family";
                let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
                self.run.report(error.label("this is not the name of a family"));
            }
        }
        None
    }

    /// Whether the left side misses `id` for certain. A kind variable may yet turn up among its
    /// hidden arguments, which only kind inference can tell.
    fn is_unmatched(&self, id: TyVarId, sides: &Sides) -> bool {
        !sides.left.contains(&id) && self.run.binders.is_kind_variable.get(id) != Some(&true)
    }

    fn check_forall(&mut self, binders: &[Binder], sides: &Sides, form: Form) {
        let right: FxHashSet<TyVarId> = sides.right.iter().map(|&(id, _)| id).collect();
        for &Binder { var, .. } in binders {
            // GHC lets a default bind a variable that neither side uses.
            if self.is_unmatched(var, sides)
                && (matches!(form, Form::Instance(_)) || right.contains(&var))
            {
                let variable = self.run.binders.names.type_variables[var];
                let name = self.run.text(variable.name);
                let message = format!("the `forall` binds `{name}`, which the left side lacks");
                self.run.report(Diagnostic::new(Code::InvalidDeclaration, variable.span, message));
            }
        }
    }

    /// The variables of the enclosing instance are those bound below `level`.
    fn check_instance_variables(&mut self, level: Level, sides: &mut Sides) {
        for (id, span) in std::mem::take(&mut sides.right) {
            let name = self.run.binders.names.type_variables[id].name;
            let local = self.locals.type_variable(name);
            let is_outer = local.is_some_and(|local| local.id == id && local.level < level);
            if is_outer && self.is_unmatched(id, sides) {
                sides.left.insert(id);
                let message = format!("`{}` does not appear on the left side", self.run.text(name));
                let note = "The right side may use only the variables that the left side mentions.";
                self.run.report(Diagnostic::new(Code::Scope, span, message).note(note));
            }
        }
    }
}
