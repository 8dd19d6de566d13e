//! Kind inference: a type as written becomes a type of the store, with its kind arguments filled in.
//!
//! It is Hindley-Milner one level up, with no local assumptions, so kinds are unified on the spot.

mod annotation;
mod application;
mod promote;
mod quantify;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{self, Extension, Tick, TyVarId, TypeKind};
use tyfam_types::{Flags, FlexRole, Level, Notation, ScopeId, Store, TyCon, Type, Types};

pub(crate) use self::promote::promoted_kind;
pub(crate) use self::quantify::{Binders, default_kind_variable};
use crate::Globals;
use crate::emit::{OccursCheck, unify_now};
use crate::result::{Checks, FaultKind, Faults, Feature, TypeFault};

/// What has been written so far, of a module's declarations or in one group of bindings.
#[derive(Default)]
pub(crate) struct TypeScope {
    pub variables: FxHashMap<TyVarId, Type>,
    /// It must look into kinds once a kind such as `f a` has been written.
    pub occurs_check: OccursCheck,
    /// What the current group declares. Until that is done, none of it may be used in a kind.
    pub unfinished: FxHashSet<TyCon>,
}

/// Reads the types of one signature or declaration.
pub(crate) struct Kinds<'k, 'a> {
    pub globals: &'k Globals<'a>,
    pub store: &'k mut Store,
    pub written: &'k mut TypeScope,
    pub faults: &'k mut Faults<'a>,
    /// The implication that the types stand in.
    pub scope: ScopeId,
    /// The level of new variables: that of `scope`, or deeper inside a binder.
    pub level: Level,
}

/// A type with its kind.
pub(crate) type Kinded = (Type, Type);

impl<'a> Kinds<'_, 'a> {
    fn reject<T>(&mut self, span: Span, fault: impl Into<FaultKind>) -> Checks<T> {
        Err(self.faults.report(span, self.scope, fault.into()))
    }

    pub fn type_variable(&self, id: TyVarId) -> Option<Type> {
        let own = self.written.variables.get(&id);
        own.or_else(|| self.globals.types.heads.variables.get(&id)).copied()
    }

    fn fresh(&mut self, kind: Type) -> Type {
        self.store.new_flex(kind, self.level, FlexRole::Unknown(None))
    }

    pub fn fresh_kind(&mut self) -> Type {
        self.fresh(Type::TYPE)
    }

    /// Makes two kinds, or two patterns of a declaration, equal. Tells whether it could.
    #[inline]
    pub fn unify(&mut self, left: Type, right: Type) -> bool {
        let check = self.written.occurs_check.max(self.globals.types.heads.occurs_check);
        unify_now(self.store, check, left, right)
    }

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
        match self.unify(kind, expected) {
            true => Ok(()),
            false => self.reject(span, TypeFault::KindMismatch { ty, kind, expected }),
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
        self.reject(span, TypeFault::Polytype(ty))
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
        self.reject(span, TypeFault::Impredicative(ty))
    }

    pub fn context(&mut self, written: &'a [tree::Type<'a>]) -> Checks<Types> {
        let may_quantify = self.globals.extensions.has(Extension::QuantifiedConstraints);
        let read = |constraint: &'a tree::Type<'a>| match constraint.kind {
            TypeKind::Forall(..) | TypeKind::Qualified(..) if may_quantify => {
                self.reject(constraint.span, Feature::QuantifiedConstraints)
            }
            _ => self.monotype(constraint, Type::CONSTRAINT),
        };
        written.iter().map(read).collect()
    }

    /// The `hint` settles what a tuple is a tuple of, and sharpens errors; the caller compares the kinds.
    fn elaborate(&mut self, written: &'a tree::Type<'a>, hint: Option<Type>) -> Checks<Kinded> {
        match written.kind {
            _ if self.store.is_exhausted() => Err(self.faults.skip()),
            TypeKind::Promoted(_, Tick::Doubtful) => {
                self.doubtful_promotion(written, &[], written.span, hint)
            }
            TypeKind::App((
                head @ tree::Type { kind: TypeKind::Promoted(_, Tick::Doubtful), .. },
                args,
            )) => self.doubtful_promotion(head, args, written.span, hint),
            TypeKind::Var(_) | TypeKind::Con(_) | TypeKind::Promoted(..) => {
                self.check_unpromoted(written, &[], hint)?;
                self.type_application(written, &[], written.span, hint)
            }
            TypeKind::App((head, args)) => {
                self.check_unpromoted(head, args, hint)?;
                self.type_application(head, args, written.span, hint)
            }
            TypeKind::Function((argument, result)) => {
                let argument = self.check_type(argument, Type::TYPE)?;
                let result = self.check_type(result, Type::TYPE)?;
                Ok((self.store.function(argument, result), Type::TYPE))
            }
            TypeKind::List(element) => {
                let element = self.instance_of_variable(element, Type::TYPE)?;
                Ok((self.store.list(element), Type::TYPE))
            }
            TypeKind::Tuple(components) => self.tuple_type(components, hint),
            TypeKind::PromotedList(elements) => self.promoted_list(elements, hint),
            TypeKind::PromotedTuple(components) => self.promoted_tuple(components),
            TypeKind::Forall((binders, body)) => Ok((self.forall_type(binders, body)?, Type::TYPE)),
            TypeKind::Qualified(..) => Ok((self.qualified_type(written)?, Type::TYPE)),
            TypeKind::Annotated((inner, kind)) => {
                let kind = self.kind(kind)?;
                Ok((self.check_type(inner, kind)?, kind))
            }
            TypeKind::Wildcard => {
                let kind = self.fresh_kind();
                Ok((self.fresh(kind), kind))
            }
            TypeKind::Literal(id) => {
                let ty = self.store.literal(self.globals.names.literals[id].clone());
                Ok((ty, self.store.kind_of(ty)))
            }
            TypeKind::Error => Err(self.faults.skip()),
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
        let known = self.faults.found.len();
        if let Ok((ty, kind)) = self.type_application(head, args, span, None) {
            let expects_arrow = hint.is_some_and(|hint| self.store.split_function(hint).is_some());
            if (expects_arrow || self.store.split_function(kind).is_none())
                && hint.is_none_or(|hint| self.unify(kind, hint))
            {
                return Ok((ty, kind));
            }
        }
        self.faults.found.truncate(known);
        Err(self.faults.skip())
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
        let con = self.store.tuple_con(notation, types.len());
        Ok((self.store.con(con, &types), kind))
    }

    fn promoted_list(
        &mut self,
        written: &'a [tree::Type<'a>],
        hint: Option<Type>,
    ) -> Checks<Kinded> {
        let kind = self.fresh_kind();
        let list_kind = self.store.list(kind);
        // A failure shows again when the caller compares the kinds.
        hint.map(|hint| self.unify(list_kind, hint));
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
        let kinds: Types = written.iter().map(|_| self.fresh_kind()).collect();
        let mut args = kinds.clone();
        for (component, &kind) in written.iter().zip(&kinds) {
            args.push(self.instance_of_variable(component, kind)?);
        }
        let con = self.store.tuple_con(Notation::PromotedTuple, written.len());
        Ok((self.store.con(con, &args), self.store.tuple(&kinds)))
    }
}
