//! Equations and data instances.

use std::ops::Range;

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::ast::{self, Flavour};
use tyfam_syntax::fixity::Item;

use super::Wildcards;
use super::ty::without_parens;
use crate::resolver::Resolver;
use crate::scope::Level;
use crate::tree::{
    DataInstance, Equation, FamilyHead, Quantifier, TyCon, TyConId, TyVarId, Type, TypeArg,
    TypeBody, TypeKind,
};

impl<'a> Resolver<'a, '_> {
    pub fn family_body(&mut self, id: TyConId, flavour: Flavour<'a>) -> TypeBody<'a> {
        match flavour {
            Flavour::Open => TypeBody::OpenFamily,
            Flavour::Data => TypeBody::DataFamily,
            Flavour::Closed(equations) => {
                TypeBody::ClosedFamily(self.filter_each(equations, |this, syntax| {
                    let equation = this.isolated(|this| this.equation(syntax))?;
                    this.is_equation_of(id, &equation.head).then_some(equation)
                }))
            }
        }
    }

    fn is_equation_of(&mut self, family: TyConId, head: &FamilyHead) -> bool {
        if head.family != family {
            let (expected, found) = (self.type_name(family), self.type_name(head.family));
            let message =
                format!("an equation for `{found}` stands in the closed family `{expected}`");
            let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
            self.report(
                error.related(self.names.types[family].span, "the family is declared here"),
            );
        }
        head.family == family
    }

    pub fn equation(&mut self, syntax: &ast::Equation<'a>) -> Option<Equation<'a>> {
        let (head, rhs) = self.family_instance(
            &syntax.lhs,
            |this| this.outermost_kind(syntax.rhs),
            |this, kind| this.right_side(syntax.rhs, kind),
        );
        Some(Equation { head: head?, rhs, span: syntax.span })
    }

    pub fn data_instance(
        &mut self,
        lhs: &ast::InstanceHead<'a>,
        body: &ast::DataBody<'a>,
        span: Span,
    ) -> Option<DataInstance<'a>> {
        let (head, (result_kind, def)) = self.family_instance(
            lhs,
            |this| body.kind.map(|kind| this.kind(kind, Wildcards::Forbidden)),
            |this, kind| (kind, this.data_def(body)),
        );
        let head = head?;
        self.adopt_constructors(head.family, body);
        Some(DataInstance { head, result_kind, def, span })
    }

    /// The left side, with the `kind` that counts as part of it, binds the variables of `right`.
    fn family_instance<R>(
        &mut self,
        lhs: &ast::InstanceHead<'a>,
        kind: impl FnOnce(&mut Self) -> Option<&'a Type<'a>>,
        right: impl FnOnce(&mut Self, Option<&'a Type<'a>>) -> R,
    ) -> (Option<FamilyHead<'a>>, R) {
        self.scoped(|this| {
            let (level, start) = (this.locals.level(), this.uses.type_variables.len());
            let errors = this.diagnostics.len();
            this.forbid_braces(lhs.binders.unwrap_or_default(), "a family instance");
            let (quantifier, ((head, args), kind)) =
                this.quantifier(lhs.binders, |this| (this.left_side(lhs.ty), kind(this)));
            let left = start..this.uses.type_variables.len();
            let right = right(this, kind);
            let is_bound =
                this.diagnostics.len() > errors || this.left_binds_all(quantifier, level, left);
            let family = this.family_named(head).filter(|_| is_bound);
            (family.map(|family| FamilyHead { quantifier, family, args, span: lhs.ty.span }), right)
        })
    }

    /// As in GHC, the first operator of a left side is the family, whatever the fixities say.
    fn left_side(&mut self, ty: &ast::Type<'a>) -> (Type<'a>, &'a [TypeArg<'a>]) {
        let ty = without_parens(ty);
        if let ast::TypeKind::Operators([Item::Operand(left), Item::Operator(operator), rest @ ..]) =
            ty.kind
            && let [Item::Operand(first), .., Item::Operand(last)] = rest
        {
            let head =
                Type { kind: self.type_operator(operator).meaning, span: operator.path.span };
            let right =
                ast::Type { kind: ast::TypeKind::Operators(rest), span: first.span.to(last.span) };
            let argument =
                |this: &mut Self, ty: &_| TypeArg::Type(this.type_with(ty, Wildcards::Allowed));
            return (head, self.each(&[*left, right], argument));
        }
        let spine = self.type_spine(ty, Wildcards::Allowed);
        (spine.head, spine.args.into_bump_slice())
    }

    fn family_named(&mut self, head: Type) -> Option<TyConId> {
        match head.kind {
            TypeKind::Con(TyCon::Declared(id)) => return Some(id),
            TypeKind::Error => {}
            _ => {
                let message = "the left side must apply a family";
                let error = Diagnostic::new(Code::InvalidDeclaration, head.span, message);
                self.report(error.label("this is not the name of a family"));
            }
        }
        None
    }

    /// Matching the left side must give a value to each variable. Reports those that it misses.
    ///
    /// `left` is the part of the log of uses that is the left side; the rest is the right side.
    fn left_binds_all(&mut self, quantifier: Quantifier, level: Level, left: Range<usize>) -> bool {
        let is_top_level = level == Level::default();
        if quantifier.explicit.is_empty() && is_top_level {
            return true;
        }
        let errors = self.diagnostics.len();
        let right = self.uses.type_variables[left.end..].to_vec();
        let mut matched: FxHashSet<TyVarId> =
            self.uses.type_variables[left].iter().map(|used| used.id).collect();
        for used in &right {
            let name = self.names.type_variables[used.id].name;
            let local = self.locals.type_variable(name);
            let is_outer = local.is_some_and(|local| local.id == used.id && local.level < level);
            if is_outer && matched.insert(used.id) {
                let message = format!("`{}` does not appear on the left side", self.text(name));
                let note = "The right side may use only those variables of the instance that the left side mentions.";
                self.report(Diagnostic::new(Code::Scope, used.span, message).note(note));
            }
        }
        // Kind inference may yet find a kind variable among the hidden arguments of the left side.
        matched.extend(right.iter().filter(|used| used.in_kind).map(|used| used.id));
        for binder in quantifier.explicit.iter().filter(|binder| !matched.contains(&binder.var)) {
            let variable = self.names.type_variables[binder.var];
            let name = self.text(variable.name);
            let message =
                format!("`{name}` is bound by the `forall`, but the left side does not use it");
            self.report(Diagnostic::new(Code::InvalidDeclaration, variable.span, message));
        }
        self.diagnostics.len() == errors
    }
}
