//! Declarations of families, with their named results and injectivity annotations.

use tyfam_base::Diagnostic;

use super::{Builder, Built, List, malformed};
use crate::ast::*;
use crate::explain::equation_in_header;
use crate::extension::Extension;
use crate::token::Token;

/// What follows the head of a type family.
pub enum FamilyResult<'a, 's> {
    /// `:: k`, or nothing.
    Unnamed(Option<&'a Type<'a>>),
    /// `= r` or `= (r :: k)`
    Named(&'s Token, &'s Binder<'a>),
}

impl<'a: 's, 's> Builder<'a, 's> {
    pub fn family(
        &mut self,
        head: &Type<'a>,
        kind: Option<&'a Type<'a>>,
        flavour: Flavour<'a>,
    ) -> Built<DeclKind<'a>> {
        let head = self.head(head)?;
        let family = Family { head, result: None, kind, injectivity: None, flavour };
        Ok(DeclKind::Family(self.alloc(family)))
    }

    pub fn type_family(
        &mut self,
        head: &Type<'a>,
        result: FamilyResult<'a, 's>,
        injectivity: Option<&'a Injectivity<'a>>,
        equations: Option<List<'s, &'a Equation<'a>>>,
    ) -> Built<DeclKind<'a>> {
        let flavour = equations.map_or(Flavour::Open, |list| Flavour::Closed(self.copies(list)));
        let head = self.head(head)?;
        let (result, kind) = match result {
            FamilyResult::Unnamed(kind) => (None, kind),
            FamilyResult::Named(_, binder) if binder.is_inferred => {
                return Err(malformed(binder.name.span, "a result is named without braces").into());
            }
            FamilyResult::Named(sign, &Binder { name, kind, .. }) => {
                if injectivity.is_none() {
                    // `type family F a = a`
                    if head.params.iter().any(|param| param.name.symbol == name.symbol) {
                        return Err(equation_in_header(sign.span).into());
                    }
                    self.needs(Extension::TypeFamilyDependencies, name.span);
                }
                (Some(name), kind)
            }
        };
        Ok(DeclKind::Family(self.alloc(Family { head, result, kind, injectivity, flavour })))
    }

    /// `type F a = r | r -> a` in a class, which up to the `|` has been read as an equation.
    pub fn injective_member(
        &mut self,
        &Equation { lhs, rhs, span }: &Equation<'a>,
        injectivity: &'a Injectivity<'a>,
    ) -> Built<DeclKind<'a>> {
        if lhs.binders.is_some() {
            return Err(malformed(span, "the declaration of a family has no `forall`").into());
        }
        let head = self.head(lhs.ty)?;
        let (variable, kind) = match rhs.kind {
            TypeKind::Paren(&Type { kind: TypeKind::Annotated((ty, kind)), .. }) => {
                (ty, Some(kind))
            }
            _ => (rhs, None),
        };
        let TypeKind::Var(symbol) = variable.kind else { return Err(not_a_result(rhs).into()) };
        let (result, injectivity) = (Some(Name { symbol, span: variable.span }), Some(injectivity));
        let family = Family { head, result, kind, injectivity, flavour: Flavour::Open };
        Ok(DeclKind::Family(self.alloc(family)))
    }

    pub fn injectivity(
        &mut self,
        bar: &Token,
        from: &Token,
        to: List<'s, &Token>,
    ) -> Built<&'a Injectivity<'a>> {
        let (from, to) = (self.name(from)?, self.each_name(to)?);
        let span = from.span.to(to.last().unwrap_or(&from).span);
        self.needs(Extension::TypeFamilyDependencies, bar.span.to(span));
        Ok(self.alloc(Injectivity { from, to, span }))
    }
}

fn not_a_result(ty: &Type) -> Diagnostic {
    super::error(ty.span, "before `|`, the result of a family is named as `r` or `(r :: k)`")
}
