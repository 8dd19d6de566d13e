//! Facts that the typing rules note for messages, coverage and editors. No verdict depends on them.

use std::ops::Deref;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Span, Symbol};
use tyfam_resolve::tree::{Clause, Expr, Guarded, Pat, PatKind, PatternBinding, Stmt, ValueId};
use tyfam_types::{Predicate, ScopeId, Type, Types};

use super::{DeclarationId, Why};

/// Each list is in the order of the declarations.
#[derive(Default)]
pub struct Notes<'a> {
    pub matches: Vec<Match<'a>>,
    /// By the pattern of each pattern guard or view, the type that it matches and the scope of that.
    pub guards: FxHashMap<Span, (Type, ScopeId)>,
    /// The type of each overloaded string.
    pub strings: FxHashMap<Span, Type>,
    pub refinements: Vec<Refinement>,
    /// The refinements whose reach is not yet known.
    pub(crate) unplaced: Vec<usize>,
    pub kept: Vec<KeptParameter>,
    pub holes: Vec<Hole>,
    /// The implications of the signatures that begin with `forall`, whose variables are in scope.
    pub explicit: FxHashSet<ScopeId>,
    /// By the implication that the signature stands in.
    pub nicknames: FxHashMap<ScopeId, Vec<Nickname>>,
    /// The variables that were flexible until a binding with unsolved wanteds was generalised.
    pub generalised: FxHashSet<Type>,
    /// The wanteds that were kept out of an inferred context, as they contradict the rest of it.
    pub contradictory: FxHashSet<Predicate>,
    /// Only if the caller has asked for them.
    pub typed_spans: Vec<TypedSpan>,
}

/// Where inference stands.
#[derive(Clone, Copy)]
pub(crate) struct Position {
    pub declaration: DeclarationId,
    pub scope: ScopeId,
}

/// The type of a variable, constructor, literal or binder, and the givens around it.
#[derive(Clone, Copy, Debug)]
pub struct TypedSpan {
    pub span: Span,
    pub ty: Type,
    pub scope: ScopeId,
    pub noted: Noted,
}

/// What a [`TypedSpan`] is the type of. A binder has its name, since a `..` may bind several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Noted {
    /// A name or a literal, as it is in general.
    Use,
    /// A polymorphic name, once it has been instantiated.
    Instance,
    /// A variable of a pattern.
    Matched(tyfam_base::Symbol),
    /// A variable of a binding with no signature.
    Inferred(tyfam_base::Symbol),
    Signed(tyfam_base::Symbol),
}

pub struct Hole {
    pub declaration: DeclarationId,
    pub span: Span,
    pub ty: Type,
    /// Why that type is expected.
    pub why: Why,
    pub scope: ScopeId,
    pub locals: Vec<(ValueId, Type)>,
}

pub struct Match<'a> {
    pub kind: MatchKind<'a>,
    pub clauses: Clauses<'a>,
    pub parameters: Types,
    pub scope: ScopeId,
    pub declaration: DeclarationId,
    /// From the first clause to the last.
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum MatchKind<'a> {
    Function(ValueId),
    /// With the span of the whole expression, and the scrutinee.
    Case(Span, &'a Expr<'a>),
    LambdaCase(Span),
    /// A multi-way `if`.
    Guards,
    /// It may fail without a warning, as in GHC.
    Lambda,
    /// The guards of one. Its pattern may fail without a warning.
    PatternBinding,
}

pub enum Clauses<'a> {
    Written(&'a [Clause<'a>]),
    /// A right side, as a clause with no patterns.
    RightSide(Box<[Clause<'a>; 1]>),
}

impl<'a> Deref for Clauses<'a> {
    type Target = [Clause<'a>];

    fn deref(&self) -> &[Clause<'a>] {
        match self {
            Clauses::Written(clauses) => clauses,
            Clauses::RightSide(clause) => &clause[..],
        }
    }
}

/// A constructor pattern that has opened `scope`.
#[derive(Clone, Copy)]
pub struct Refinement {
    pub declaration: DeclarationId,
    pub constructor: Symbol,
    pub span: Span,
    pub scope: ScopeId,
    pub manner: Manner,
    /// The clause, guarded branch, `let` or block that the pattern belongs to.
    pub reach: Span,
}

/// How a pattern is matched. Only a strict match lends its givens to what follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Manner {
    Strict,
    /// Under `~`.
    Lazy,
    /// On the left of a `let` or `where` binding.
    Binding,
}

/// A parameter of a record's type that an update cannot change.
#[derive(Clone, Copy)]
pub struct KeptParameter {
    pub declaration: DeclarationId,
    pub keeper: Keeper,
    /// As it was declared.
    pub parameter: Type,
    /// What it is in this update.
    pub ty: Type,
    /// What must agree with it.
    pub dependent: Dependent,
}

/// What mentions a parameter, and is not updated.
#[derive(Clone, Copy)]
pub enum Keeper {
    Field(ValueId),
    /// The context of this constructor.
    Context(Symbol),
}

#[derive(Clone, Copy)]
pub enum Dependent {
    /// The record before the update.
    Record(Span),
    /// The new value of a field.
    Value(Span),
}

/// The name that a pattern signature gives to a type.
#[derive(Clone, Copy)]
pub struct Nickname {
    pub name: Symbol,
    pub ty: Type,
}

/// The entries of one declaration, among `all`.
pub fn of_declaration<T>(
    all: &[T],
    declaration: DeclarationId,
    owner: impl Fn(&T) -> DeclarationId,
) -> &[T] {
    let rest = &all[all.partition_point(|it| owner(it) < declaration)..];
    &rest[..rest.partition_point(|it| owner(it) == declaration)]
}

/// The span of a guard, unless it is a `let`.
pub fn span_of_guard(guard: &Stmt<'_>) -> Option<Span> {
    match guard {
        Stmt::Bind(pattern, source) => Some(pattern.span.to(source.span)),
        Stmt::Expr(condition) => Some(condition.span),
        Stmt::Let(_) => None,
    }
}

/// Whether `clause` only names its arguments, and so has nothing to tell a match inside it.
fn only_names(clause: &Clause<'_>) -> bool {
    let is_name = |it: &Pat<'_>| matches!(it.kind, PatKind::Wildcard | PatKind::Var(_));
    matches!(clause.rhs.branches, [Guarded { guards: [], .. }])
        && clause.patterns.iter().all(is_name)
}

impl<'a> Notes<'a> {
    pub(crate) fn add_match(
        &mut self,
        at: Position,
        kind: MatchKind<'a>,
        clauses: &'a [Clause<'a>],
        types: &[Type],
    ) {
        let span = match (kind, clauses) {
            // `case x of y -> …` gives a value a second name.
            (MatchKind::Case(..), [only]) => only.span,
            (_, [only]) if only_names(only) => return,
            (_, [first, ..]) => first.span.to(clauses[clauses.len() - 1].span),
            (MatchKind::Case(span, _) | MatchKind::LambdaCase(span), []) => {
                Span::new(span.end - 1, span.end)
            }
            (_, []) => return,
        };
        let (Position { declaration, scope }, clauses) = (at, Clauses::Written(clauses));
        self.matches.push(Match {
            kind,
            clauses,
            parameters: types.into(),
            scope,
            declaration,
            span,
        });
    }

    pub(crate) fn add_pattern_binding(&mut self, at: Position, binding: &PatternBinding<'a>) {
        let (Position { declaration, scope }, span) = (at, binding.span);
        let clause = Clause { patterns: &[], rhs: binding.rhs, span };
        if !only_names(&clause) {
            let (kind, clauses) =
                (MatchKind::PatternBinding, Clauses::RightSide(Box::new([clause])));
            self.matches.push(Match {
                kind,
                clauses,
                parameters: Types::new(),
                scope,
                declaration,
                span,
            });
        }
    }

    /// The pattern at `span` has just opened the current scope.
    pub(crate) fn add_refinement(
        &mut self,
        at: Position,
        constructor: Symbol,
        span: Span,
        manner: Manner,
    ) {
        let (Position { declaration, scope }, reach) = (at, Span::NOWHERE);
        self.unplaced.push(self.refinements.len());
        self.refinements.push(Refinement { declaration, constructor, span, scope, manner, reach });
    }

    /// The refinements that are unplaced, from the `first` on, belong to the construct at `reach`.
    #[inline]
    pub(crate) fn place_refinements(&mut self, first: usize, reach: Span) {
        self.unplaced.drain(first..).for_each(|at| self.refinements[at].reach = reach);
    }
}
