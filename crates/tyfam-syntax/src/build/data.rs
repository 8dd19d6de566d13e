//! `data` and `newtype` declarations, their constructors and their roles.

use tyfam_base::{Role, Span};

use super::types::without_parens;
use super::{Builder, Built, List, context_of, error, malformed};
use crate::ast::*;
use crate::extension::Extension;
use crate::fixity::Item;
use crate::token::{Kind, Token};

impl<'a: 's, 's> Builder<'a, 's> {
    pub fn data(
        &mut self,
        keyword: &Token,
        head: &Type<'a>,
        body: &DataBody<'a>,
    ) -> Built<DeclKind<'a>> {
        let head = self.head(head)?;
        Ok(DeclKind::Data(self.alloc(head), self.with_keyword(keyword, body)))
    }

    pub fn data_instance(
        &self,
        keyword: &Token,
        head: InstanceHead<'a>,
        body: &DataBody<'a>,
    ) -> DeclKind<'a> {
        DeclKind::DataInstance(self.alloc(head), self.with_keyword(keyword, body))
    }

    fn with_keyword(&self, keyword: &Token, body: &DataBody<'a>) -> &'a DataBody<'a> {
        self.alloc(DataBody { is_newtype: keyword.kind == Kind::Newtype, ..*body })
    }

    pub fn data_body(
        &self,
        kind: Option<&'a Type<'a>>,
        constructors: List<'s, &'s [Constructor<'a>]>,
        deriving: &'a [DerivingClause<'a>],
    ) -> &'s DataBody<'a> {
        let constructors = self.concat(constructors);
        self.temporary(DataBody { is_newtype: false, kind, constructors, deriving })
    }

    /// `type role T nominal _`
    pub fn role_annotation(
        &mut self,
        name: &Token,
        roles: Option<List<'s, &Token>>,
    ) -> Built<DeclKind<'a>> {
        let roles = self.convert(self.items(roles.unwrap_or(List::EMPTY)), |b, &it| b.role(it))?;
        self.needs(Extension::RoleAnnotations, name.span);
        Ok(DeclKind::Roles(self.path(name), roles))
    }

    fn role(&self, token: &Token) -> Built<Option<Role>> {
        let word = token.text(self.text);
        match Role::ALL.into_iter().find(|role| role.name() == word) {
            None if token.kind != Kind::Underscore => {
                Err(malformed(token.span, format!("`{word}` is not a role"))
                    .note("The roles are `nominal`, `representational` and `phantom`. `_` leaves one to be inferred.")
                    .into())
            }
            role => Ok(role),
        }
    }

    /// A constructor in Haskell 2010 syntax, whose name and fields were read as the type `shape`.
    pub fn constructor(
        &mut self,
        span: Span,
        binders: Option<&'a [Binder<'a>]>,
        context: Option<&'a Type<'a>>,
        shape: &Type<'a>,
        record: Option<&'a [Field<'a>]>,
    ) -> Built<&'s [Constructor<'a>]> {
        let (path, style, fields) = match (shape.kind, record) {
            (_, Some(fields)) if let Some(path) = shape.as_constructor() => {
                (path, FieldStyle::Record, fields)
            }
            (_, None) if let Some(path) = shape.as_constructor() => {
                (path, FieldStyle::Prefix, &[][..])
            }
            (TypeKind::App((head, args)), None) => {
                let Some(path) = head.as_constructor() else {
                    return self.not_a_name(head, "constructor");
                };
                (path, FieldStyle::Prefix, self.convert(*args, Self::positional_field)?)
            }
            (
                TypeKind::Operators([Item::Operand(l), Item::Operator(op), Item::Operand(r)]),
                None,
            ) if op.class == NameClass::Constructor => {
                (op.path, FieldStyle::Infix, self.convert([l, r], |b, ty| Ok(b.field(ty)))?)
            }
            _ => return self.not_a_name(shape, "constructor"),
        };
        let name = self.declared(path)?;
        let text = self.text_of(path);
        if !text.starts_with(|c: char| c == ':' || c.is_alphabetic()) {
            let message = format!("a constructor operator starts with `:`, as in `:{text}`");
            return Err(malformed(name.span, message).into());
        }
        let context = context.map(context_of).unwrap_or_default();
        let constructor = Constructor { name, binders, context, style, fields, result: None, span };
        Ok(self.temporary([constructor]))
    }

    /// `A, B :: forall a. C a => t -> T a`
    pub fn gadt_constructors(
        &mut self,
        names: List<'s, &Token>,
        mut ty: &'a Type<'a>,
    ) -> Built<&'s [Constructor<'a>]> {
        let (mut binders, mut context, mut fields) = (None, &[][..], Vec::new());
        if let TypeKind::Forall((bound, body)) = ty.kind {
            (binders, ty) = (Some(*bound), body);
        }
        if let TypeKind::Qualified((constraints, body)) = ty.kind {
            (context, ty) = (constraints, body);
        }
        while let TypeKind::Function((field, rest)) = without_parens(ty).kind {
            fields.push(self.field(field));
            ty = rest;
        }
        let fields = &*self.arena.alloc_slice_copy(&fields);
        self.each_constructor(names, binders, context, (FieldStyle::Prefix, fields), ty)
    }

    /// `A, B :: forall a. C a => { x :: t } -> T a`
    pub fn gadt_records(
        &mut self,
        names: List<'s, &Token>,
        binders: Option<&'a [Binder<'a>]>,
        context: Option<&'a Type<'a>>,
        fields: &'a [Field<'a>],
        result: &'a Type<'a>,
    ) -> Built<&'s [Constructor<'a>]> {
        let context = context.map(context_of).unwrap_or_default();
        self.each_constructor(names, binders, context, (FieldStyle::Record, fields), result)
    }

    fn each_constructor(
        &mut self,
        names: List<'s, &Token>,
        binders: Option<&'a [Binder<'a>]>,
        context: &'a [Type<'a>],
        (style, fields): (FieldStyle, &'a [Field<'a>]),
        result: &'a Type<'a>,
    ) -> Built<&'s [Constructor<'a>]> {
        if let TypeKind::Forall(..) | TypeKind::VisibleForall(..) | TypeKind::Qualified(..) =
            without_parens(result).kind
        {
            let message =
                "a constructor's type has one `forall` and one context, both at the front";
            return Err(malformed(result.span, message)
                .note("The form is `C :: forall a b. (context) => fields -> result`, with no parentheses around it.")
                .into());
        }
        self.convert(self.items(names), |b, &token| {
            let path = b.path(token);
            let (name, span) = (b.declared(path)?, token.span.to(result.span));
            Ok(Constructor { name, binders, context, style, fields, result: Some(result), span })
        })
    }

    /// `x, y :: !t`
    pub fn named_fields(
        &mut self,
        names: List<'s, &Token>,
        ty: &'a Type<'a>,
    ) -> Built<&'s [Field<'a>]> {
        let field = self.field(ty);
        self.convert(self.items(names), |b, &name| Ok(Field { name: Some(b.name(name)?), ..field }))
    }

    fn positional_field(&mut self, arg: &'a TypeArg<'a>) -> Built<Field<'a>> {
        match arg {
            TypeArg::Type(ty) => Ok(self.field(ty)),
            TypeArg::Kind(kind) => Err(error(kind.span, "a field cannot start with `@`").into()),
        }
    }

    fn field(&mut self, ty: &'a Type<'a>) -> Field<'a> {
        match ty.kind {
            TypeKind::Strict(inner) => {
                self.placed.push(ty.span);
                Field { name: None, is_strict: true, ty: inner }
            }
            _ => Field { name: None, is_strict: false, ty },
        }
    }
}
