//! Types, kinds and constraints, which share one grammar.

use std::mem;

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Code, Diagnostic, Intrinsic, Span, Symbol, TypeLiteral, deep, limits};
use tyfam_syntax::ast::{self, Infix, NameClass, Namespace, Path};
use tyfam_syntax::fixity::{Fixity, Item, Node};

use super::TypeWalker;
use crate::binders::{Entity, Origin};
use crate::operators::{Operator, chain};
use crate::scope::{Lookup, Sought, is_constructor};
use crate::tree::{Con, Extension, Tick, TyCon, Type, TypeArg, TypeKind};
use crate::walker::Walker;

/// Whether `_` may stand in a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wildcards {
    Allowed,
    /// Only in a kind argument, as in `x :: T @_ @Nat a`.
    AfterAt,
    Forbidden,
}

/// An application that can take more arguments without copying those it has.
pub(crate) struct Spine<'a> {
    pub head: Type<'a>,
    pub args: ArenaVec<'a, TypeArg<'a>>,
    pub span: Span,
}

impl<'a> Spine<'a> {
    fn new(head: Type<'a>, arena: &'a Bump) -> Self {
        Spine { head, args: ArenaVec::new_in(arena), span: head.span }
    }

    fn finish(self, arena: &'a Bump) -> Type<'a> {
        if self.args.is_empty() {
            return self.head;
        }
        let kind = TypeKind::App(arena.alloc((self.head, self.args.into_bump_slice())));
        Type { kind, span: self.span }
    }
}

impl<'a> TypeWalker<'_, 'a> {
    pub fn ty(&mut self, ty: &ast::Type<'_>) -> Type<'a> {
        self.type_with(ty, Wildcards::Forbidden)
    }

    pub fn types(&mut self, types: &[ast::Type<'_>]) -> &'a [Type<'a>] {
        self.each(types, Self::ty)
    }

    pub fn kind(&mut self, kind: &ast::Type<'_>, wildcards: Wildcards) -> &'a Type<'a> {
        let outer = mem::replace(&mut self.uses.in_kind, true);
        let kind = self.boxed_type(kind, wildcards);
        self.uses.in_kind = outer;
        kind
    }

    pub fn boxed_type(&mut self, ty: &ast::Type<'_>, wildcards: Wildcards) -> &'a Type<'a> {
        self.run.arena.alloc(self.type_with(ty, wildcards))
    }

    pub fn type_with(&mut self, ty: &ast::Type<'_>, wildcards: Wildcards) -> Type<'a> {
        let ty = without_parens(ty);
        let kind = match ty.kind {
            // The commonest leaves need no look at the stack.
            ast::TypeKind::Var(symbol) if self.is_named_wildcard(symbol, wildcards) => {
                self.partial_signature(ty.span)
            }
            ast::TypeKind::Var(symbol) => self.type_variable(symbol, ty.span),
            ast::TypeKind::Con(word) => self.type_named(word.at(ty.span)),
            _ => deep(|| self.type_kind(ty, wildcards)),
        };
        Type { kind, span: ty.span }
    }

    fn type_variable(&mut self, symbol: Symbol, span: Span) -> TypeKind<'a> {
        self.use_type_variable(symbol, span).map_or(TypeKind::Error, TypeKind::Var)
    }

    fn type_kind(&mut self, ty: &ast::Type<'_>, wildcards: Wildcards) -> TypeKind<'a> {
        use ast::TypeKind as Syntax;
        let arena = self.run.arena;
        let part = |this: &mut Self, ty: &ast::Type<'_>| this.type_with(ty, wildcards);
        let parts = |this: &mut Self, types| &*arena.alloc(this.each(types, part));
        match ty.kind {
            Syntax::Var(symbol) | Syntax::Flexible(symbol) => self.type_variable(symbol, ty.span),
            Syntax::Con(word) => self.type_named(word.at(ty.span)),
            Syntax::Marked(name) => self.marked_name(name),
            Syntax::Natural(digits) => self.natural(digits, ty.span),
            Syntax::Symbol(text) => {
                self.literal(TypeLiteral::Symbol(self.run.text(text).into()), Intrinsic::Symbol)
            }
            Syntax::Star => TypeKind::Con(TyCon::Type),
            Syntax::Arrow => TypeKind::Con(TyCon::Arrow),
            Syntax::ListCon => TypeKind::Con(TyCon::List),
            Syntax::Wildcard if wildcards == Wildcards::Allowed => {
                self.uses.wildcards += 1;
                TypeKind::Wildcard
            }
            Syntax::Wildcard if self.scope.extensions.has(Extension::PartialTypeSignatures) => {
                self.partial_signature(ty.span)
            }
            Syntax::Wildcard => self.misplaced_wildcard(ty.span),
            Syntax::App(..) | Syntax::Operators(_) => {
                self.type_spine(ty, wildcards).finish(self.run.arena).kind
            }
            Syntax::Function((from, to)) => {
                TypeKind::Function(arena.alloc((part(self, from), part(self, to))))
            }
            Syntax::List(element) => TypeKind::List(self.boxed_type(element, wildcards)),
            Syntax::PromotedList(elements) => TypeKind::PromotedList(parts(self, elements)),
            Syntax::TupleCon(width) => {
                self.tuple_type(width as usize, ty, TypeKind::Con(TyCon::Tuple(width)))
            }
            Syntax::PromotedTupleCon(width) => {
                let promoted = TypeKind::Promoted(Con::Tuple(width), Tick::Written);
                self.tuple_type(width as usize, ty, promoted)
            }
            Syntax::Tuple(types) => {
                let tuple = TypeKind::Tuple(parts(self, types));
                self.tuple_type(types.len(), ty, tuple)
            }
            Syntax::PromotedTuple(types) => {
                let tuple = TypeKind::PromotedTuple(parts(self, types));
                self.tuple_type(types.len(), ty, tuple)
            }
            Syntax::Forall((binders, body)) => self.scoped(|this| {
                TypeKind::Forall(arena.alloc((this.binders(binders, wildcards), part(this, body))))
            }),
            Syntax::VisibleForall(..) => self.dependent_kind(ty.span),
            Syntax::Qualified((context, body)) => {
                TypeKind::Qualified(arena.alloc((self.types(context), part(self, body))))
            }
            Syntax::Annotated((ty, kind)) => {
                TypeKind::Annotated(arena.alloc((part(self, ty), *self.kind(kind, wildcards))))
            }
            Syntax::Paren(inner) | Syntax::Strict(inner) => self.type_with(inner, wildcards).kind,
        }
    }

    fn natural(&mut self, digits: Symbol, span: Span) -> TypeKind<'a> {
        let Some(value) = tyfam_syntax::natural_value(self.run.text(digits)) else {
            let error = Diagnostic::new(Code::Limit, span, "this number is too large for a type");
            self.run.report(error.note(format!("The limit is {} bits.", limits::NATURAL_BITS)));
            return TypeKind::Error;
        };
        self.literal(TypeLiteral::Natural(value), Intrinsic::Nat)
    }

    fn literal(&mut self, value: TypeLiteral, kind: Intrinsic) -> TypeKind<'a> {
        if let Entity::Type(TyCon::Declared(id)) = self.run.require_intrinsic(kind) {
            self.uses.types.push(id);
        }
        TypeKind::Literal(self.run.binders.names.literals.push(value))
    }

    fn tuple_type(&mut self, width: usize, ty: &ast::Type, tuple: TypeKind<'a>) -> TypeKind<'a> {
        if self.run.tuple_fits(width, ty.span) { tuple } else { TypeKind::Error }
    }

    /// `ty` as a head with its arguments, of which there may be none.
    pub fn type_spine(&mut self, ty: &ast::Type<'_>, wildcards: Wildcards) -> Spine<'a> {
        let ty = without_parens(ty);
        deep(|| match ty.kind {
            ast::TypeKind::App((_, args)) if self.uses_broken_star(args) => {
                Spine::new(Type { kind: TypeKind::Error, span: ty.span }, self.run.arena)
            }
            ast::TypeKind::App((head, args)) => {
                let mut spine = self.type_spine(head, wildcards);
                spine.args.extend(args.iter().map(|arg| self.type_argument(arg, wildcards)));
                Spine { span: ty.span, ..spine }
            }
            ast::TypeKind::Operators(items) if let Some(span) = self.multiplicity(items) => {
                self.run.unsupported(span, "linear arrows");
                Spine::new(Type { kind: TypeKind::Error, span: ty.span }, self.run.arena)
            }
            ast::TypeKind::Operators(items) => {
                Spine { span: ty.span, ..self.type_chain(items, wildcards) }
            }
            _ => Spine::new(self.type_with(ty, wildcards), self.run.arena),
        })
    }

    pub fn type_argument(&mut self, arg: &ast::TypeArg<'_>, wildcards: Wildcards) -> TypeArg<'a> {
        match arg {
            ast::TypeArg::Type(ty) => TypeArg::Type(self.type_with(ty, wildcards)),
            ast::TypeArg::Kind(kind) if wildcards == Wildcards::AfterAt => {
                TypeArg::Kind(self.kind(kind, Wildcards::Allowed))
            }
            ast::TypeArg::Kind(kind) => TypeArg::Kind(self.kind(kind, wildcards)),
        }
    }

    /// Whether this is `s * t` after `data a * b`, which has been reported.
    fn uses_broken_star(&self, args: &[ast::TypeArg]) -> bool {
        let is_star = |arg: &_| {
            matches!(arg, ast::TypeArg::Type(ast::Type { kind: ast::TypeKind::Star, .. }))
        };
        let symbols = &self.run.symbols;
        let star = || self.scope.own.get(symbols, (Namespace::Type, symbols.get("*")?));
        args.iter().any(is_star) && star().is_some_and(|star| star.is_broken(self.run))
    }

    /// The `%1` of `a %1 -> b`, which is read as an operator if the file lacks `LinearTypes`.
    fn multiplicity(&self, items: &[Infix<ast::Type>]) -> Option<Span> {
        let [.., Item::Operator(ast::Operator { path, .. }), Item::Operand(last)] = items else {
            return None;
        };
        let is_mark = path.span.end == last.span.start && self.run.text(path.symbol) == "%";
        (is_mark && !self.scope.is_visible(&self.run.symbols, (Namespace::Type, path.symbol)))
            .then(|| path.span.to(last.span))
    }

    fn type_chain(&mut self, items: &[Infix<ast::Type<'_>>], wildcards: Wildcards) -> Spine<'a> {
        let arena = self.run.arena;
        let operand =
            |this: &mut Self, ty: &ast::Type<'_>| (this.type_spine(ty, wildcards), ty.span);
        let chain = chain(self, items, operand, Self::type_operator, |node| match node {
            Node::Binary((left, from), operator, (right, to)) => {
                let mut spine =
                    Spine::new(Type { kind: operator.meaning, span: operator.span }, arena);
                spine.args.extend([left, right].map(|side| TypeArg::Type(side.finish(arena))));
                (Spine { span: from.to(to), ..spine }, from.to(to))
            }
            // The parser reads `-` in a type as an ordinary operator.
            Node::Negate(_, operand) => operand,
        });
        let (spine, span) = chain.tree;
        if chain.is_guess { Spine::new(Type { kind: TypeKind::Error, span }, arena) } else { spine }
    }

    fn marked_name(&mut self, &ast::Operator { path, class }: &ast::Operator) -> TypeKind<'a> {
        match class {
            NameClass::Variable => self.type_variable(path.symbol, path.span),
            NameClass::Constructor => self.type_named(path),
            NameClass::Promoted => self.promoted(path),
        }
    }

    pub fn type_operator(&mut self, operator: &ast::Operator) -> Operator<TypeKind<'a>> {
        let kind = self.marked_name(operator);
        let fixity = match kind {
            TypeKind::Con(con) => Some(self.run.binders.fixity_of(Entity::Type(con))),
            TypeKind::Promoted(con, _) => Some(self.run.binders.fixity_of(Entity::Con(con))),
            TypeKind::Var(_) => Some(Fixity::DEFAULT),
            _ => None,
        };
        Operator::new(operator.path, kind, fixity)
    }

    /// A type constructor or, failing that, a data constructor without its tick.
    pub fn type_named(&mut self, path: Path) -> TypeKind<'a> {
        let mut finder = self.finder();
        let mut lookup = (Namespace::Type, finder.lookup(Namespace::Type, path));
        if matches!(lookup.1, Lookup::Missing) && is_constructor(finder.run.text(path.symbol)) {
            lookup = (Namespace::Term, finder.lookup(Namespace::Term, path));
        }
        match finder.accept(lookup, Sought::Type, path).map(|it| self.run.entity(it)) {
            Some(Entity::Type(con)) => {
                if let TyCon::Declared(id) = con {
                    self.uses.types.push(id);
                }
                TypeKind::Con(con)
            }
            Some(Entity::Con(con)) if self.scope.imports.unavailable.may_provide(path) => {
                self.promote(con, Tick::Doubtful)
            }
            Some(Entity::Con(con)) => self.promote(con, Tick::Omitted),
            Some(Entity::Value(_)) | None => TypeKind::Error,
        }
    }

    fn promoted(&mut self, path: Path) -> TypeKind<'a> {
        match self.finder().entity(Sought::Constructor, path) {
            Some(Entity::Con(con)) => self.promote(con, Tick::Written),
            Some(_) => {
                let message = format!(
                    "`{}` is a variable, so it cannot be promoted",
                    self.run.text(path.symbol)
                );
                self.run.report(Diagnostic::new(Code::Scope, path.span, message));
                TypeKind::Error
            }
            None => TypeKind::Error,
        }
    }

    fn promote(&mut self, con: Con, tick: Tick) -> TypeKind<'a> {
        if let Con::Declared(id) = con {
            self.uses.types.extend(self.run.binders.constructors[id].parent);
            *self.run.binders.names.promoted.entry(id).or_default() |=
                tick == Tick::Written && self.scope.origin == Origin::User;
        }
        TypeKind::Promoted(con, tick)
    }

    fn misplaced_wildcard(&mut self, span: Span) -> TypeKind<'a> {
        let error = Diagnostic::new(Code::InvalidType, span, "`_` cannot stand for a type here");
        let note = "It may appear on the left of a family equation, and after `@` in a binding or its signature.";
        self.run.report(error.note(note));
        TypeKind::Error
    }

    /// Under `NamedWildCards`, `_a` is a wildcard unless something binds it.
    fn is_named_wildcard(&self, symbol: Symbol, wildcards: Wildcards) -> bool {
        self.scope.extensions.has(Extension::NamedWildCards)
            && wildcards != Wildcards::Allowed
            && self.run.text(symbol).starts_with('_')
            && self.locals.type_variable(symbol).is_none()
    }

    fn partial_signature(&mut self, span: Span) -> TypeKind<'a> {
        self.run.unsupported(span, "partial type signatures");
        TypeKind::Error
    }

    fn dependent_kind(&mut self, span: Span) -> TypeKind<'a> {
        self.run.unsupported(span, "dependent kinds (`forall k ->`)");
        TypeKind::Error
    }
}

pub(super) fn without_parens<'s>(mut ty: &'s ast::Type<'s>) -> &'s ast::Type<'s> {
    while let ast::TypeKind::Paren(inner) = ty.kind {
        ty = inner;
    }
    ty
}
