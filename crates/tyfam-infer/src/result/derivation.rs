//! The typing derivation: which rules were applied, and what each decided. `tyfam-elaborate` turns
//! it into Core. Unless that is asked for, nothing is recorded.

use tyfam_resolve::tree::{Binding, ConId, Expr, Guarded, Pat, ValueId};
use tyfam_types::{InstanceId, Predicate, Proof, ScopeId, Type};

use super::DeclarationId;

/// The tree of rules, in prefix order.
#[derive(Default)]
pub struct Derivation<'a> {
    pub(crate) is_recording: bool,
    pub steps: Vec<Step<'a>>,
}

#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A premise, to which so many of the steps that follow belong.
    Rule(Rule<'a>, usize),
    /// An implication was opened. What follows is under its skolems and givens.
    Scope(ScopeId),
    Wanted(Predicate, Proof),
    /// A type that the rule has chosen.
    Type(Type),
    /// A function was found to take an argument of this type.
    Parameter(Type),
    /// A variable and a constraint that a group is generalised over.
    Quantified(Type),
    Assumed(Type),
    /// A name of a group, with its type inside the group, and its own.
    Member(ValueId, Type, Type),
}

#[derive(Clone, Copy)]
pub enum Rule<'a> {
    Declaration(DeclarationId),
    Expr(&'a Expr<'a>),
    Pattern(&'a Pat<'a>),
    /// Instantiation: types, and then wanteds.
    Inst,
    /// Skolemisation: scopes, and then a term.
    Gen,
    /// Subsumption: scopes, instantiations, and perhaps a `Fit`.
    Sub,
    /// The first type equals the second by some wanteds. What is unified on the spot leaves no step.
    Fit(Type, Type),
    /// Inside a `Fit`, two `forall`s were compared under the skolems of its scope.
    Schemes(Type, Type),
    Function,
    Clause,
    Branch(&'a Guarded<'a>),
    /// The bindings of a `let` or `where`.
    Block,
    Bindings(&'a [Binding<'a>]),
    /// Those of a group's constraints that some member leaves out are proved by an `Inst`.
    Unneeded,
    DefaultMethod(ValueId),
    Method(InstanceId, ValueId),
    Superclasses(InstanceId),
    /// The methods that an instance leaves to their defaults, each `Inherited`.
    Defaults(InstanceId),
    Inherited(ValueId),
    /// What the methods of a derived instance would need: scopes and wanteds.
    Derived,
    /// A field's selector, which has a `Select` for each constructor.
    Selector(ValueId),
    Select(ConId),
}

impl<'a> Derivation<'a> {
    #[inline]
    pub(crate) fn record(&mut self, step: Step<'a>) {
        if self.is_recording {
            self.steps.push(step);
        }
    }

    #[inline]
    pub(crate) fn record_all(&mut self, step: fn(Type) -> Step<'a>, types: &[Type]) {
        if self.is_recording {
            self.steps.extend(types.iter().copied().map(step));
        }
    }

    /// Returns what [`Derivation::end`] needs.
    #[inline]
    pub(crate) fn begin(&mut self, rule: Rule<'a>) -> usize {
        self.record(Step::Rule(rule, 0));
        self.steps.len()
    }

    #[inline]
    pub(crate) fn end(&mut self, first: usize) {
        if self.is_recording
            && let [Step::Rule(_, length), own @ ..] = &mut self.steps[first - 1..]
        {
            *length = own.len();
        }
    }
}
