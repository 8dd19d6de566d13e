//! Facts that the typing rules note for messages and coverage. No verdict depends on them.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Span, Symbol};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{ScopeId, Type};

use crate::checker::Checker;
use crate::toplevel::DeclarationId;

/// Each list is in the order of the declarations.
#[derive(Default)]
pub(crate) struct Clues {
    pub refinements: Vec<Refinement>,
    /// The refinements whose reach is not yet known.
    unplaced: Vec<usize>,
    pub kept: Vec<KeptParameter>,
    /// The implications of the signatures that begin with `forall`, whose variables are in scope.
    pub explicit: FxHashSet<ScopeId>,
    /// By the implication that the signature stands in.
    pub nicknames: FxHashMap<ScopeId, Vec<Nickname>>,
}

/// A constructor pattern that has opened `scope`.
#[derive(Clone, Copy)]
pub(crate) struct Refinement {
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
pub(crate) enum Manner {
    Strict,
    /// Under `~`.
    Lazy,
    /// On the left of a `let` or `where` binding.
    Binding,
}

/// A parameter of a record's type that an update cannot change.
#[derive(Clone, Copy)]
pub(crate) struct KeptParameter {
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
pub(crate) enum Keeper {
    Field(ValueId),
    /// The context of this constructor.
    Context(Symbol),
}

#[derive(Clone, Copy)]
pub(crate) enum Dependent {
    /// The record before the update.
    Record(Span),
    /// The new value of a field.
    Value(Span),
}

/// The name that a pattern signature gives to a type.
#[derive(Clone, Copy)]
pub(crate) struct Nickname {
    pub name: Symbol,
    pub ty: Type,
}

/// The entries of one declaration, among `all`.
pub(crate) fn of_declaration<T>(
    all: &[T],
    declaration: DeclarationId,
    owner: impl Fn(&T) -> DeclarationId,
) -> &[T] {
    let rest = &all[all.partition_point(|it| owner(it) < declaration)..];
    &rest[..rest.partition_point(|it| owner(it) == declaration)]
}

impl Checker<'_> {
    /// The pattern at `span` has just opened the current scope.
    pub fn note_refinement(&mut self, constructor: Symbol, span: Span, manner: Manner) {
        let (scope, declaration, reach) = (self.scope, self.declarations.current, Span::NOWHERE);
        let Clues { refinements, unplaced, .. } = &mut self.clues;
        unplaced.push(refinements.len());
        refinements.push(Refinement { declaration, constructor, span, scope, manner, reach });
    }

    /// Like [`Checker::scoped`], for the construct at `reach`, which has patterns of its own.
    #[inline]
    pub fn reaching(&mut self, reach: Span, f: impl FnOnce(&mut Self)) {
        let outer = self.clues.unplaced.len();
        self.scoped(f);
        let Clues { refinements, unplaced, .. } = &mut self.clues;
        unplaced.drain(outer..).for_each(|at| refinements[at].reach = reach);
    }
}
