//! Kind inference: a type as written becomes a type of the store, with its kind arguments filled in.
//!
//! It is Hindley-Milner one level up, with no local assumptions, so kinds are unified on the spot.

mod annotation;
mod application;
mod header;
mod promote;
mod quantify;

use tyfam_base::limits::TUPLE_WIDTH;
use tyfam_base::{Code, Diagnostic, Span, deep};
use tyfam_resolve::tree::{self, Tick, TypeKind};
use tyfam_types::{Flags, Notation, TyCon, Type, Types};

pub(crate) use header::Header;
pub(crate) use quantify::Binders;

use crate::checker::{Checker, Checks};

const WRAP_IT: &str = "A `forall` or a context may stand only at the front of a type or beside an \
                       arrow. Wrap it in a `newtype`.";

/// A type with its kind.
pub(crate) type Kinded = (Type, Type);

impl<'a> Checker<'a> {
    pub fn check_type(&mut self, written: &'a tree::Type<'a>, expected: Type) -> Checks<Type> {
        let (ty, kind) = deep(|| self.elaborate(written, Some(expected)))?;
        self.expect_kind(written.span, (ty, kind), expected)?;
        Ok(ty)
    }

    pub fn infer_type(&mut self, written: &'a tree::Type<'a>) -> Checks<Kinded> {
        deep(|| self.elaborate(written, None))
    }

    #[inline]
    pub fn expect_kind(&mut self, span: Span, (ty, kind): Kinded, expected: Type) -> Checks {
        match self.unify_now(kind, expected) {
            true => Ok(()),
            false => Err(self.explain_kind_mismatch(span, ty, kind, expected)),
        }
    }

    /// A type with no `forall` in it, as a constraint or the right side of an equation must be.
    pub fn monotype(&mut self, written: &'a tree::Type<'a>, expected: Type) -> Checks<Type> {
        let ty = self.check_type(written, expected)?;
        self.expect_monotype(ty, written.span)
    }

    pub fn expect_monotype(&mut self, ty: Type, span: Span) -> Checks<Type> {
        if !self.store.has(ty, Flags::FORALL) {
            return Ok(ty);
        }
        let message = format!("the polymorphic type `{}` cannot stand here", self.show(ty));
        Err(self.report(Diagnostic::new(Code::InvalidType, span, message).note(WRAP_IT)))
    }

    /// What a type variable is instantiated with: the argument of a data type, or of `@`.
    pub fn instance_of_variable(
        &mut self,
        written: &'a tree::Type<'a>,
        expected: Type,
    ) -> Checks<Type> {
        let ty = self.check_type(written, expected)?;
        self.expect_instantiable(ty, written.span)
    }

    fn expect_instantiable(&mut self, ty: Type, span: Span) -> Checks<Type> {
        if !self.store.has(ty, Flags::FORALL) {
            return Ok(ty);
        }
        let error =
            Diagnostic::new(Code::Unsupported, span, "impredicative types are not supported");
        let label = format!("a type variable cannot stand for `{}`", self.show(ty));
        Err(self.report(error.label(label).note(WRAP_IT)))
    }

    pub fn context(&mut self, written: &'a [tree::Type<'a>]) -> Checks<Types> {
        written.iter().map(|constraint| self.monotype(constraint, Type::CONSTRAINT)).collect()
    }

    /// The `hint` only settles what a tuple is a tuple of; the caller compares the kinds.
    fn elaborate(&mut self, written: &'a tree::Type<'a>, hint: Option<Type>) -> Checks<Kinded> {
        match written.kind {
            _ if self.store.is_exhausted() && !self.builtins.is_loading => Err(self.skip()),
            TypeKind::Promoted(_, Tick::Doubtful) => {
                self.doubtful_promotion(written, &[], written.span, hint)
            }
            TypeKind::App(
                head @ tree::Type { kind: TypeKind::Promoted(_, Tick::Doubtful), .. },
                args,
            ) => self.doubtful_promotion(head, args, written.span, hint),
            TypeKind::Var(_) | TypeKind::Con(_) | TypeKind::Promoted(..) => {
                self.type_application(written, &[], written.span)
            }
            TypeKind::App(head, args) => self.type_application(head, args, written.span),
            TypeKind::Function(argument, result) => {
                let argument = self.check_type(argument, Type::TYPE)?;
                let result = self.check_type(result, Type::TYPE)?;
                Ok((self.store.function(argument, result), Type::TYPE))
            }
            TypeKind::List(element) => {
                let element = self.instance_of_variable(element, Type::TYPE)?;
                Ok((self.store.list(element), Type::TYPE))
            }
            TypeKind::Tuple(parts) | TypeKind::PromotedTuple(parts)
                if parts.len() > TUPLE_WIDTH =>
            {
                let message =
                    format!("a tuple has at most {TUPLE_WIDTH} components, not {}", parts.len());
                self.error(Code::Limit, written.span, message)
            }
            TypeKind::Tuple(components) => self.tuple_type(components, hint),
            TypeKind::PromotedList(elements) => self.promoted_list(elements, hint),
            TypeKind::PromotedTuple(components) => self.promoted_tuple(components),
            TypeKind::Forall(binders, body) => Ok((self.forall_type(binders, body)?, Type::TYPE)),
            TypeKind::Qualified(..) => Ok((self.qualified_type(written)?, Type::TYPE)),
            TypeKind::Annotated(inner, kind) => {
                let kind = self.kind(kind)?;
                Ok((self.check_type(inner, kind)?, kind))
            }
            TypeKind::Wildcard => {
                let kind = self.fresh_type();
                Ok((self.fresh(kind), kind))
            }
            TypeKind::Error => Err(self.skip()),
        }
    }

    /// After `import Data.Text` has failed, the field of `data V = Text Text` is an unknown type.
    /// So a name that might be imported is taken for a constructor only where one fits.
    fn doubtful_promotion(
        &mut self,
        head: &'a tree::Type<'a>,
        args: &'a [tree::TypeArg<'a>],
        span: Span,
        hint: Option<Type>,
    ) -> Checks<Kinded> {
        let known = self.diagnostics.len();
        if let Ok((ty, kind)) = self.type_application(head, args, span) {
            let expects_arrow = hint.is_some_and(|hint| self.store.split_function(hint).is_some());
            if (expects_arrow || self.store.split_function(kind).is_none())
                && hint.is_none_or(|hint| self.unify_now(kind, hint))
            {
                return Ok((ty, kind));
            }
        }
        self.diagnostics.truncate(known);
        Err(self.skip())
    }

    /// `(s, t)` is a tuple of constraints if its surroundings or its components say so.
    fn tuple_type(&mut self, written: &'a [tree::Type<'a>], hint: Option<Type>) -> Checks<Kinded> {
        let hint = hint.map(|kind| self.store.shallow(kind));
        let is_settled = |kind: &Type| matches!(*kind, Type::TYPE | Type::CONSTRAINT);
        let hint = hint.filter(is_settled);
        let mut components = Vec::new();
        for component in written {
            components.push(deep(|| self.elaborate(component, hint))?);
        }
        let own = components.iter().map(|it| self.store.shallow(it.1)).find(is_settled);
        let kind = hint.or(own).unwrap_or(Type::TYPE);
        let mut types = Types::new();
        for (component, written) in components.into_iter().zip(written) {
            self.expect_kind(written.span, component, kind)?;
            types.push(self.expect_instantiable(component.0, written.span)?);
        }
        let notation = if kind == Type::TYPE { Notation::Tuple } else { Notation::ConstraintTuple };
        let con = self.store.declare_tuple(notation, types.len());
        Ok((self.store.con(con, &types), kind))
    }

    fn promoted_list(
        &mut self,
        written: &'a [tree::Type<'a>],
        hint: Option<Type>,
    ) -> Checks<Kinded> {
        let kind = self.fresh_type();
        let list_kind = self.store.list(kind);
        // A failure shows again when the caller compares the kinds.
        hint.map(|hint| self.unify_now(list_kind, hint));
        let elements: Vec<Type> = written
            .iter()
            .map(|element| self.instance_of_variable(element, kind))
            .collect::<Checks<_>>()?;
        let kind = self.store.zonk(kind);
        let nil = self.store.con(TyCon::NIL, &[kind]);
        let cons = |rest, element| self.store.con(TyCon::CONS, &[kind, element, rest]);
        Ok((elements.into_iter().rfold(nil, cons), list_kind))
    }

    fn promoted_tuple(&mut self, written: &'a [tree::Type<'a>]) -> Checks<Kinded> {
        let kinds: Types = written.iter().map(|_| self.fresh_type()).collect();
        let mut args = kinds.clone();
        for (component, &kind) in written.iter().zip(&kinds) {
            args.push(self.instance_of_variable(component, kind)?);
        }
        let con = self.store.declare_tuple(Notation::PromotedTuple, written.len());
        Ok((self.store.con(con, &args), self.store.tuple(&kinds)))
    }
}
