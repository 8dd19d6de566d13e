//! Applications of types: kind arguments are instantiated, and synonyms and families are saturated.

use tyfam_base::Span;
use tyfam_resolve::tree::{self, TyConId, TypeArg, TypeKind};
use tyfam_types::{Flags, Notation, RigidRole, Sort, TyCon, Type, Types, View};

use super::{Kinded, Kinds};
use crate::globals::Entry;
use crate::result::{Checks, TypeFault};

fn span_of(arg: &TypeArg<'_>) -> Span {
    let (TypeArg::Type(written) | &TypeArg::Kind(written)) = arg;
    written.span
}

impl<'a> Kinds<'_, 'a> {
    pub(super) fn type_application(
        &mut self,
        head: &'a tree::Type<'a>,
        args: &'a [TypeArg<'a>],
        span: Span,
        hint: Option<Type>,
    ) -> Checks<Kinded> {
        let con = match head.kind {
            TypeKind::Con(con) => self.tycon(con, head.span)?,
            TypeKind::Promoted(con, _) => self.promote(con, head.span)?,
            TypeKind::PromotedList([]) => TyCon::NIL,
            TypeKind::Var(id) => {
                let var = self.type_variable(id).ok_or_else(|| self.faults.skip())?;
                let kind = self.store.kind_of(var);
                return self.apply_type((var, kind), args, head.span);
            }
            _ => {
                let function = self.infer_type(head)?;
                self.expect_monotype(function.0, head.span)?;
                return self.apply_type(function, args, head.span);
            }
        };
        let (mut args, kind) = self.tycon_arguments(con, args, head.span)?;
        // With its kind arguments known, the uses of a large synonym can share one expansion.
        if let Some(hint) = hint
            && self.globals.types.synonyms.get(&con).is_some_and(|it| self.store.is_large(it.rhs))
            && self.unify(kind, hint)
        {
            self.store.zonk_all(args.iter_mut());
        }
        let (needed, extra) = args.split_at(self.arity_of(con, args.len(), span)?);
        let ty = self.globals.saturated(self.store, con, needed);
        let ty = extra.iter().fold(ty, |ty, &arg| self.store.apply(ty, arg));
        if args.iter().any(|&arg| self.store.has(arg, Flags::FORALL)) {
            self.expect_predicative(ty, span)?;
        }
        Ok((ty, kind))
    }

    /// Every `forall` of `ty` has only arrows and the bodies of other `forall`s around it.
    fn expect_predicative(&mut self, ty: Type, span: Span) -> Checks {
        let (ty, mut arguments) = (self.store.resolve(ty), Vec::new());
        self.store.for_each(ty, Flags::FORALL, |part| match self.store.view(part) {
            View::Con(TyCon::ARROW, args) if args.len() == 2 => {}
            View::Forall(scheme) => arguments.extend(&self.store[scheme.context]),
            _ => arguments.extend(&self.store[self.store.children(part)]),
        });
        arguments.into_iter().try_for_each(|it| self.expect_instantiable(it, span).map(drop))
    }

    fn tycon(&mut self, con: tree::TyCon, span: Span) -> Checks<TyCon> {
        Ok(match con {
            tree::TyCon::Declared(id) => self.lookup_type(id, span)?,
            tree::TyCon::Tuple(width) => self.store.tuple_con(Notation::Tuple, width as usize),
            tree::TyCon::List => TyCon::LIST,
            tree::TyCon::Arrow => TyCon::ARROW,
            tree::TyCon::Equality => TyCon::EQUALITY,
            tree::TyCon::Type => TyCon::TYPE,
            tree::TyCon::Constraint => TyCon::CONSTRAINT,
        })
    }

    pub fn lookup_type(&mut self, id: TyConId, span: Span) -> Checks<TyCon> {
        match self.globals.types.declared[id] {
            Entry::Ready(con) => Ok(con),
            Entry::InProgress => {
                self.reject(span, TypeFault::EarlyUse(self.globals.names.types[id].name))
            }
            Entry::Absent => Err(self.faults.skip()),
        }
    }

    /// How many of the `given` arguments belong to `con` itself.
    fn arity_of(&mut self, con: TyCon, given: usize, span: Span) -> Checks<usize> {
        let info = &self.store.tycons[con];
        match info.sort {
            Sort::Synonym | Sort::Family if given >= info.arity => Ok(info.arity),
            Sort::Synonym | Sort::Family => {
                self.reject(span, TypeFault::Unsaturated { con, given })
            }
            _ => Ok(given),
        }
    }

    /// All the arguments of `con`, its kinds first, and the kind of the whole application.
    pub fn tycon_arguments(
        &mut self,
        con: TyCon,
        mut written: &'a [TypeArg<'a>],
        span: Span,
    ) -> Checks<(Types, Type)> {
        let (mut args, mut kind) = (Types::new(), self.store.tycons[con].kind);
        if let View::Forall(scheme) = self.store.view(kind) {
            let (vars, mut body) = self.store.scheme_parts(scheme);
            args = self.store.freshen(&vars, &mut body, self.level);
            kind = body[0];
            for (&var, &arg) in vars.iter().zip(&args) {
                if self.store.binder(var).role == RigidRole::Specified
                    && let [TypeArg::Kind(given), rest @ ..] = written
                {
                    self.kind_argument(arg, given)?;
                    written = rest;
                }
            }
        }
        let invisible = args.len();
        for arg in written {
            let so_far = |this: &mut Self| this.store.con(con, &args);
            let (ty, result) = self.type_argument(kind, arg, so_far, span)?;
            args.push(match (self.store.tycons[con].sort, self.store.view(ty)) {
                // One synonym may be given another that hides a `forall`. Its expansion is checked.
                (Sort::Synonym, View::Alias(..)) => ty,
                (Sort::Data | Sort::Promoted, _) => self.expect_instantiable(ty, span_of(arg))?,
                _ => self.expect_monotype(ty, span_of(arg))?,
            });
            kind = result;
        }
        args[..invisible].iter_mut().for_each(|arg| *arg = self.store.follow(*arg));
        Ok((args, kind))
    }

    /// `@k`, for the flexible variable `var`.
    fn kind_argument(&mut self, var: Type, written: &'a tree::Type<'a>) -> Checks {
        let sort = self.store.kind_of(var);
        let kind = self.monotype(written, sort)?;
        let kind = self.expect_simple_kind(kind, written.span)?;
        self.expect_kind(written.span, (kind, var), kind)
    }

    fn apply_type(
        &mut self,
        function: Kinded,
        args: &'a [TypeArg<'a>],
        span: Span,
    ) -> Checks<Kinded> {
        args.iter().try_fold(function, |(function, kind), arg| {
            let (ty, result) = self.type_argument(kind, arg, |_| function, span)?;
            self.expect_instantiable(ty, span_of(arg))?;
            Ok((self.store.apply(function, ty), result))
        })
    }

    /// The next argument of a type of this `kind`, and the kind that remains.
    fn type_argument(
        &mut self,
        kind: Type,
        arg: &'a TypeArg<'a>,
        function: impl FnOnce(&mut Self) -> Type,
        span: Span,
    ) -> Checks<Kinded> {
        if let TypeArg::Type(written) = arg
            && let Some((expected, result)) = self.arrow_kind(kind)
        {
            return Ok((self.check_type(written, expected)?, result));
        }
        let (function, argument) = (function(self), span_of(arg));
        let fault = match arg {
            TypeArg::Type(_) => TypeFault::ExtraArgument { function, kind, argument },
            TypeArg::Kind(_) => TypeFault::ExtraKindArgument { function, argument },
        };
        self.reject(span, fault)
    }

    fn arrow_kind(&mut self, kind: Type) -> Option<(Type, Type)> {
        self.store.split_function(kind).or_else(|| {
            let (argument, result) = (self.fresh_kind(), self.fresh_kind());
            let arrow = self.store.function(argument, result);
            self.unify(kind, arrow).then_some((argument, result))
        })
    }
}
