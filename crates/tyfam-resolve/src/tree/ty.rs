use tyfam_base::Span;
use tyfam_syntax::ast::Thin;

use super::{Con, LiteralId, TyCon, TyVarId};

/// A type, kind or constraint as written.
#[derive(Clone, Copy, Debug)]
pub struct Type<'a> {
    pub kind: TypeKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeKind<'a> {
    Var(TyVarId),
    Con(TyCon),
    /// A data constructor used as a type, with or without its tick.
    Promoted(Con, Tick),
    Literal(LiteralId),
    /// The head is never itself an application, and there is at least one argument.
    App(&'a (Type<'a>, &'a [TypeArg<'a>])),
    Function(&'a (Type<'a>, Type<'a>)),
    /// `[t]`
    List(&'a Type<'a>),
    /// `()` or `(s, t, ..)`: a tuple of types or of constraints, as the kinds decide.
    Tuple(Thin<'a, Type<'a>>),
    /// `'[..]`, or `[s, t, ..]` with two or more elements.
    PromotedList(Thin<'a, Type<'a>>),
    PromotedTuple(Thin<'a, Type<'a>>),
    Forall(&'a (&'a [Binder<'a>], Type<'a>)),
    /// `(c, d) => t`, with the outermost tuple of the context taken apart.
    Qualified(&'a (&'a [Type<'a>], Type<'a>)),
    /// `t :: k`
    Annotated(&'a (Type<'a>, Type<'a>)),
    /// `_`, only where it may stand: in the patterns of an equation and after `@`.
    Wildcard,
    Error,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tick {
    Written,
    Omitted,
    /// Omitted, and the name might instead be that of a type from an unavailable import.
    Doubtful,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeArg<'a> {
    Type(Type<'a>),
    /// `@k`
    Kind(&'a Type<'a>),
}

/// `a`, `(a :: k)` or `{a}`.
#[derive(Clone, Copy, Debug)]
pub struct Binder<'a> {
    pub var: TyVarId,
    pub kind: Option<&'a Type<'a>>,
    /// Written in braces, so that `@Type` skips it.
    pub inferred: bool,
}

/// The variables that a constructor, instance or equation binds.
#[derive(Clone, Copy, Debug, Default)]
pub struct Quantifier<'a> {
    /// Those mentioned without a binder, from left to right.
    pub implicit: &'a [TyVarId],
    /// Those of an outermost `forall`.
    pub explicit: &'a [Binder<'a>],
}

/// A type that binds its own free variables.
///
/// The variables of an outermost `forall` stay in [`SigType::body`]. Where they scope over a
/// binding or an expression, that refers to them by the same ids.
#[derive(Clone, Copy, Debug)]
pub struct SigType<'a> {
    /// From left to right. In a pattern signature, these are the variables that the pattern binds.
    pub implicit: &'a [TyVarId],
    pub body: Type<'a>,
}
