//! The constructors of a data type or data instance.

use tyfam_syntax::ast;

use super::{TypeWalker, Wildcards};
use crate::tree::{ConField, Constructor, DataDef, Extension, Extensions, Quantifier};
use crate::walker::Walker;

/// `StrictData` puts a `!` on every field, except that of a newtype.
pub(crate) fn is_strict(field: &ast::Field, body: &ast::DataBody, extensions: &Extensions) -> bool {
    field.is_strict || !body.is_newtype && extensions.has(Extension::StrictData)
}

impl<'a> TypeWalker<'_, 'a> {
    pub fn data_def(&mut self, body: &ast::DataBody<'_>) -> DataDef<'a> {
        DataDef {
            newtype: body.is_newtype,
            constructors: self.each(body.constructors, |this, it| this.constructor(it, body)),
            deriving: self.deriving_clauses(body.deriving),
        }
    }

    fn constructor(
        &mut self,
        syntax: &ast::Constructor<'_>,
        body: &ast::DataBody,
    ) -> Constructor<'a> {
        if syntax.result.is_none() {
            return self.scoped(|this| {
                let explicit =
                    this.binders(syntax.binders.unwrap_or_default(), Wildcards::Forbidden);
                let quantifier = Quantifier { implicit: &[], explicit };
                Constructor { quantifier, ..this.unquantified_constructor(syntax, body) }
            });
        }
        // A GADT signature does not see the parameters of its declaration.
        let (quantifier, constructor) = self.isolated(|this| {
            this.quantifier(syntax.binders, |this| this.unquantified_constructor(syntax, body))
        });
        Constructor { quantifier, ..constructor }
    }

    /// GADT syntax has no infix form. A binary operator with a declared fixity counts as one.
    fn is_infix_in_gadt(&self, syntax: &ast::Constructor<'_>) -> bool {
        self.run.text(syntax.name.symbol).starts_with(':')
            && (syntax.style, syntax.fields.len()) == (ast::FieldStyle::Prefix, 2)
            && self.run.binders.constructors[self.places.constructor(syntax.name)].fixity.is_some()
    }

    fn unquantified_constructor(
        &mut self,
        syntax: &ast::Constructor<'_>,
        body: &ast::DataBody,
    ) -> Constructor<'a> {
        Constructor {
            id: self.places.constructor(syntax.name),
            quantifier: Quantifier::default(),
            context: self.types(syntax.context),
            fields: self.each(syntax.fields, |this, field| ConField {
                name: field.name.map(|name| this.places.value(name)),
                strict: is_strict(field, body, &this.scope.extensions),
                has_bang: field.is_strict,
                ty: this.ty(field.ty),
            }),
            is_infix: syntax.style == ast::FieldStyle::Infix
                || syntax.result.is_some() && self.is_infix_in_gadt(syntax),
            result: syntax.result.map(|result| self.boxed_type(result, Wildcards::Forbidden)),
            span: syntax.span,
        }
    }
}
