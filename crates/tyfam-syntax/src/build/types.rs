//! Types, and the heads of declarations, which the grammar reads as types.

use tyfam_base::{Diagnostic, Fix, Span};

use super::expr::bad_character;
use super::{Builder, Built, Chain, List, Mark, chain_span, error, malformed, symbol, unqualified};
use crate::ast::*;
use crate::explain::unsupported;
use crate::fixity::Item;
use crate::lexer::literal;
use crate::token::Token;

impl<'a: 's, 's> Builder<'a, 's> {
    #[inline]
    pub fn ty(&self, span: Span, kind: TypeKind<'a>) -> &'s Type<'a> {
        self.temporary(Type { kind, span })
    }

    #[inline]
    pub fn type_var(&mut self, token: &Token) -> Built<&'s Type<'a>> {
        let name = self.name(token)?;
        Ok(self.ty(token.span, TypeKind::Var(name.symbol)))
    }

    #[inline]
    pub fn type_con(&self, token: &Token) -> &'s Type<'a> {
        let Path { module, symbol, span } = self.path(token);
        self.ty(span, TypeKind::Con(Word { module, symbol }))
    }

    pub fn marked_name(&mut self, token: &Token, class: NameClass) -> TypeKind<'a> {
        let name = self.operator(token, class);
        TypeKind::Marked(self.alloc(name))
    }

    pub fn type_pair(
        &self,
        left: &Type<'a>,
        right: &Type<'a>,
        form: fn(&'a (Type<'a>, Type<'a>)) -> TypeKind<'a>,
    ) -> &'s Type<'a> {
        self.ty(left.span.to(right.span), form(self.alloc((*left, *right))))
    }

    pub fn natural(&mut self, token: &Token) -> TypeKind<'a> {
        self.check_underscores(token);
        TypeKind::Natural(symbol(token))
    }

    pub fn flexible(&self, token: &Token) -> TypeKind<'a> {
        TypeKind::Flexible(self.compounds.flexible[&symbol(token)])
    }

    pub fn symbol(&mut self, token: &Token) -> Built<TypeKind<'a>> {
        let (text, mut has_surrogate) = (token.text(self.text), false);
        match literal::string_codes(text, |code| has_surrogate |= char::from_u32(code).is_none()) {
            Err(offset) => bad_character(&text[offset..], token.span.start + offset as u32),
            // No `str` holds a surrogate, and a stand-in would make different types equal.
            Ok(()) if has_surrogate => {
                Err(unsupported(token.span, "surrogate code points in types").into())
            }
            Ok(()) => Ok(TypeKind::Symbol(symbol(token))),
        }
    }

    pub fn strict(&mut self, start: u32, ty: &'a Type<'a>) -> &'s Type<'a> {
        let span = Span::new(start, ty.span.end);
        self.marks.push((span, Mark::Strictness));
        self.ty(span, TypeKind::Strict(ty))
    }

    pub fn parenthesised_types(&self, span: Span, types: List<'s, &'s Type<'a>>) -> &'s Type<'a> {
        match types.only() {
            Some(only) => self.ty(span, TypeKind::Paren(self.alloc(*only))),
            // It may be a context, which has no limit on its width.
            None => self.ty(span, TypeKind::Tuple(self.thin(types))),
        }
    }

    pub fn bracketed_types(&self, span: Span, types: List<'s, &'s Type<'a>>) -> &'s Type<'a> {
        match types.only() {
            Some(element) => self.ty(span, TypeKind::List(self.alloc(*element))),
            None => self.ty(span, TypeKind::PromotedList(self.thin(types))),
        }
    }

    pub fn type_operators(
        &self,
        chain: Chain<'s, Type<'a>>,
        last: &'s Type<'a>,
    ) -> Built<&'s Type<'a>> {
        let items = self.close_chain(chain, last);
        Ok(self
            .ty(chain_span(items, |operand| operand.span)?, TypeKind::Operators(self.alloc(items))))
    }

    pub fn binder(
        &mut self,
        name: &Token,
        kind: Option<&'a Type<'a>>,
        is_inferred: bool,
    ) -> Built<&'s Binder<'a>> {
        let name = self.name(name)?;
        Ok(self.temporary(Binder { name, kind, is_inferred }))
    }

    /// Reads `T a b`, `a + b` or `(f :.: g) a` as a name and its parameters.
    pub(super) fn head(&mut self, mut ty: &Type<'a>) -> Built<Head<'a>> {
        let mut last_first = Vec::new();
        let path = loop {
            match ty.kind {
                _ if let Some(path) = ty.as_constructor() => break path,
                TypeKind::Paren(&Type { kind: TypeKind::Star, span }) => {
                    let star = self.tokens.partition_point(|it| it.span.end <= span.start);
                    break self.path(&self.tokens[star]);
                }
                TypeKind::Paren(inner) => ty = inner,
                TypeKind::App((head, args)) => {
                    last_first.extend(args.iter().rev().copied());
                    ty = head;
                }
                TypeKind::Operators(
                    [Item::Operand(left), Item::Operator(op), Item::Operand(right)],
                ) if op.class == NameClass::Constructor => {
                    last_first.extend([TypeArg::Type(*right), TypeArg::Type(*left)]);
                    break op.path;
                }
                _ => {
                    // `a * b` has been read as `a` applied to `*` and `b`.
                    let written = match last_first.last() {
                        Some(TypeArg::Type(star @ Type { kind: TypeKind::Star, .. })) => star,
                        _ => ty,
                    };
                    return self.not_a_name(written, "type or class");
                }
            }
        };
        let params = self.convert(last_first.into_iter().rev(), |_, arg| type_parameter(arg))?;
        Ok(Head { name: self.declared(path)?, params })
    }

    /// The name of a new type or constructor.
    pub(super) fn declared(&self, path: Path) -> Built<Name> {
        if self.text_of(path) == ":" {
            return Err(
                malformed(path.span, "`:` is built-in syntax, so it cannot be declared").into()
            );
        }
        unqualified(path)
    }

    /// Reports that `ty` stands where a new `what` should be named.
    pub(super) fn not_a_name<T>(&self, ty: &Type<'a>, what: &str) -> Built<T> {
        match ty.kind {
            TypeKind::Var(_) => {
                let message = format!("the name of a {what} must start with a capital letter");
                let label = format!("`{}` would be a type variable", &self.text[ty.span.range()]);
                Err(malformed(ty.span, message).label(label).into())
            }
            TypeKind::Star => Err(star_is_type(ty.span, "declared like this").into()),
            _ => Err(malformed(ty.span, format!("expected the name of a {what} here")).into()),
        }
    }
}

pub(super) fn star_is_type(span: Span, how: &str) -> Diagnostic {
    error(span, format!("`*` means `Type`, so it cannot be {how}"))
        .note("To make it an operator of types, add `{-# LANGUAGE NoStarIsType #-}` at the top of the file.")
        .fixes([Fix::Extension("NoStarIsType".to_owned())])
}

fn type_parameter(arg: TypeArg<'_>) -> Built<Binder<'_>> {
    let whole = arg.ty();
    let (variable, kind) = match without_parens(whole).kind {
        TypeKind::Annotated((variable, kind)) => (variable, Some(kind)),
        _ => (without_parens(whole), None),
    };
    match (arg, variable.kind) {
        (TypeArg::Type(_), TypeKind::Var(symbol)) => {
            Ok(Binder { name: Name { symbol, span: variable.span }, kind, is_inferred: false })
        }
        _ => Err(malformed(whole.span, "a parameter of a declaration must be a type variable")
            .note("Only an instance or an equation of a family can match on types.")
            .into()),
    }
}

pub(super) fn without_parens<'t, 'a>(mut ty: &'t Type<'a>) -> &'t Type<'a> {
    while let TypeKind::Paren(inner) = ty.kind {
        ty = inner;
    }
    ty
}

/// The constraints that stand before a `=>`.
pub fn context_of<'a>(ty: &'a Type<'a>) -> &'a [Type<'a>] {
    match without_parens(ty).kind {
        TypeKind::Tuple(constraints) => constraints,
        _ => std::slice::from_ref(ty),
    }
}
