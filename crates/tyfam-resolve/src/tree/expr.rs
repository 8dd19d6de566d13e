use tyfam_base::{Span, Symbol};
use tyfam_syntax::ast::Thin;

use super::{Con, ConId, SigType, Type, ValueId};

#[derive(Clone, Copy, Debug)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub span: Span,
}

/// Sections and tuple sections are applications; negation and ranges have become calls of the
/// Prelude's functions; `f $ x` has become `f x` when `$` is the Prelude's; and the `..` of a
/// record has become fields.
#[derive(Clone, Copy, Debug)]
pub enum ExprKind<'a> {
    Var(ValueId),
    Con(Con),
    Literal(Literal),
    /// The head is never itself an application, and there is at least one argument.
    App(&'a (Expr<'a>, &'a [Arg<'a>])),
    Lambda(&'a Clause<'a>),
    /// `\case`. Each clause has one pattern.
    LambdaCase(Thin<'a, Clause<'a>>),
    /// Each clause has one pattern.
    Case(&'a (Expr<'a>, &'a [Clause<'a>])),
    If(&'a [Expr<'a>; 3]),
    /// A multi-way `if`, as a clause with no patterns.
    Guards(&'a Clause<'a>),
    Let(&'a (&'a Bindings<'a>, Expr<'a>)),
    /// The statements but the last, and the last.
    Do(&'a (&'a [Stmt<'a>], Expr<'a>)),
    Comprehension(&'a (&'a [Stmt<'a>], Expr<'a>)),
    /// Two or more components.
    Tuple(Thin<'a, Expr<'a>>),
    List(Thin<'a, Expr<'a>>),
    Annotated(&'a (Expr<'a>, &'a SigType<'a>)),
    /// `C { x = e }`. Each field belongs to the constructor and is given once.
    Record(ConId, Thin<'a, Field<Expr<'a>>>),
    /// `e { x = e }`. There is at least one field; each is a record field and is given once.
    Update(&'a (Expr<'a>, &'a [Field<Expr<'a>>])),
    /// `_` or an unbound `_name`, with the local variables in scope, innermost first.
    Hole(Thin<'a, ValueId>),
    Error,
}

#[derive(Clone, Copy, Debug)]
pub enum Arg<'a> {
    Value(Expr<'a>),
    /// `@t`
    Type(&'a Type<'a>),
    /// What a section leaves out. The application is a function of it.
    Missing,
}

/// Within one variant, equal values have equal payloads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Char(u32),
    /// The contents, with escapes decoded.
    String(Symbol),
    /// Likewise, under `OverloadedStrings`.
    OverloadedString(Symbol),
    /// In decimal, with a sign if it is a negative pattern.
    Integer(Symbol),
    Fractional(Symbol),
}

#[derive(Clone, Copy, Debug)]
pub struct Field<T> {
    pub name: ValueId,
    pub span: Span,
    pub value: T,
}

/// One clause of a function, a lambda, or one alternative of a `case`.
#[derive(Clone, Copy, Debug)]
pub struct Clause<'a> {
    pub patterns: &'a [Pat<'a>],
    pub rhs: Rhs<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Rhs<'a> {
    /// The `where` block.
    pub bindings: Option<&'a Bindings<'a>>,
    /// At least one. A right side with no guard is one branch with no guards.
    pub branches: &'a [Guarded<'a>],
}

#[derive(Clone, Copy, Debug)]
pub struct Guarded<'a> {
    pub guards: Thin<'a, Stmt<'a>>,
    pub body: Expr<'a>,
}

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
#[derive(Clone, Copy, Debug)]
pub enum Stmt<'a> {
    Bind(Pat<'a>, Expr<'a>),
    Let(&'a Bindings<'a>),
    Expr(Expr<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Pat<'a> {
    pub kind: PatKind<'a>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum PatKind<'a> {
    Wildcard,
    Var(ValueId),
    Literal(Literal),
    /// Tuples too. The number of arguments has not been checked.
    Con(&'a (Con, &'a [Pat<'a>])),
    /// Each field belongs to the constructor and is given once.
    Record(ConId, Thin<'a, Field<Pat<'a>>>),
    List(Thin<'a, Pat<'a>>),
    As(ValueId, &'a Pat<'a>),
    Lazy(&'a Pat<'a>),
    Bang(&'a Pat<'a>),
    Annotated(&'a (Pat<'a>, &'a SigType<'a>)),
    /// `e -> p`
    View(&'a (Expr<'a>, Pat<'a>)),
    /// A pattern that was reported, with the sub-patterns whose variables are still in scope.
    Error(Thin<'a, Pat<'a>>),
}

/// A block of value declarations: the top level, a `let` or a `where`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bindings<'a> {
    /// One for each name. Outside the library, each has a binding or is in `broken`.
    pub signatures: &'a [Signature<'a>],
    /// Each group mentions only itself and earlier groups.
    pub groups: &'a [BindingGroup<'a>],
    /// Names whose definition was reported as wrong and left out.
    pub broken: &'a [ValueId],
}

#[derive(Clone, Copy, Debug)]
pub struct Signature<'a> {
    pub name: ValueId,
    pub ty: &'a SigType<'a>,
    pub span: Span,
}

/// A strongly connected component of the bindings.
#[derive(Clone, Copy, Debug)]
pub struct BindingGroup<'a> {
    /// The components that remain when uses of names with a signature are ignored, in dependency
    /// order. Each is inferred on its own.
    pub parts: &'a [&'a [Binding<'a>]],
    pub recursive: bool,
    /// The names from outside the group that it uses and that a binding in the user's file defines.
    pub mentions: &'a [ValueId],
    /// Whether it uses a lambda-bound or case-bound variable, or a type variable, from outside.
    pub captures: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Binding<'a> {
    /// Also a plain `x = e`.
    Function(Function<'a>),
    Pattern(&'a PatternBinding<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Function<'a> {
    pub name: ValueId,
    /// At least one, all with the same number of patterns.
    pub clauses: &'a [Clause<'a>],
    /// Whether the clauses use the function's own name.
    pub calls_itself: bool,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct PatternBinding<'a> {
    pub pattern: Pat<'a>,
    /// The variables of the pattern.
    pub names: &'a [ValueId],
    pub rhs: Rhs<'a>,
    pub span: Span,
}
