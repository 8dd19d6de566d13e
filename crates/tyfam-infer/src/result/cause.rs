//! Why each wanted and each implication exists. Only error messages and traces read this.

use tyfam_base::{Span, Symbol};
use tyfam_resolve::tree::{Binding, Literal, ValueId};
use tyfam_types::{ScopeId, Type};

use super::DeclarationId;

/// What an [`Origin`](tyfam_types::Origin) stands for.
#[derive(Clone, Copy)]
pub struct Cause {
    pub span: Span,
    pub scope: ScopeId,
    pub declaration: DeclarationId,
    pub reason: Reason,
}

#[derive(Clone, Copy)]
pub enum Reason {
    /// Something of type `actual` stands where another type is expected.
    Fit { subject: Subject, actual: Type, expected: Expectation },
    /// Something needs `constraint` to hold.
    Constraint { constraint: Type, need: Need },
}

#[derive(Clone, Copy)]
pub struct Expectation {
    pub ty: Type,
    pub why: Why,
}

/// What has the actual type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Expression,
    /// A variable or constructor, alone or with this many arguments.
    Call(Symbol, u32),
    Pattern,
    /// A lambda or the clauses of a function, with this many patterns left over.
    Function(u32),
    /// The definition of this name, against its signature.
    Definition(ValueId),
}

/// What set the expectation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Why {
    Context,
    Signature(ValueId, Span),
    /// The type of a method, in its class or at an instance with this head.
    Method(ValueId, Span),
    Annotation(Span),
    /// An argument, counted from 1, of a function.
    Argument {
        function: Callee,
        position: u32,
    },
    /// It is applied to the argument there, after this many others.
    Applied {
        function: Callee,
        argument: Span,
        earlier: u32,
    },
    Condition,
    Guard,
    /// The first of several branches or clauses.
    Branch(Span),
    /// The first element of a list.
    Element(Span),
    /// The value that a pattern is matched against.
    Scrutinee(Span),
    /// The pattern that a right side is bound to.
    Pattern(Span),
    /// A field of the constructor in a pattern.
    Component(Symbol),
    Field(ValueId),
    /// The record in which the fields there are updated.
    Updated(Span),
    /// The other statements of the `do` block there.
    Statement(Span),
    Generator,
    /// The uses of this name inside its own group.
    Recursion(ValueId),
}

/// The function of an application.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Callee {
    pub span: Span,
    pub name: Option<Symbol>,
    /// Before instantiation.
    pub ty: Type,
}

/// What needs a constraint.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    /// A use of a variable or constructor.
    Use(Symbol),
    /// An expression or pattern with an overloaded type.
    Expression,
    /// A number, with what set its type.
    Literal(Why),
    /// An overloaded string, likewise.
    String(Why),
    Do,
    FailablePattern,
    /// An instance, of the superclasses of its class.
    Superclass,
    /// An instance, of the default of this method.
    Default(ValueId),
    /// A derived instance, of this constructor.
    Derived(Symbol),
    /// An instance derived by `newtype` or `via`, of the one that it borrows from.
    Lender,
    /// Such an instance, of this method.
    Borrowed(ValueId),
}

impl Need {
    pub(crate) fn of_literal(literal: Literal, why: Why) -> Need {
        if let Literal::OverloadedString(_) = literal {
            Need::String(why)
        } else {
            Need::Literal(why)
        }
    }
}

#[derive(Clone, Copy)]
pub struct ScopeCause<'a> {
    pub span: Span,
    pub kind: ScopeKind<'a>,
}

#[derive(Clone, Copy)]
pub enum ScopeKind<'a> {
    /// A `forall` in the type that the context expects.
    Polytype,
    Signature(ValueId),
    Annotation,
    /// A match on this constructor.
    Pattern(Symbol),
    Instance,
    /// The variables of a method that has no signature in its instance, and its type there.
    Method(ValueId, Type),
    Class,
    /// Bindings with no signature.
    Inferred(&'a [Binding<'a>]),
    Query,
}
