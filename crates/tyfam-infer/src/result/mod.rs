//! What one group of bindings, or the declarations of a module, came to. It is plain data, and its
//! types live in the store until the next group starts.

mod cause;
mod derivation;
mod fault;
mod notes;

use std::ops::Range;

use rustc_hash::FxHashMap;
use tyfam_base::{Id, IdVec, Span, Symbol};
use tyfam_resolve::tree::{Binding, Signature, TypeDecl, ValueId};
use tyfam_solver::{Answer, Trace};
use tyfam_types::{ScopeId, Type, Wanted};

pub use self::cause::*;
pub use self::derivation::*;
pub use self::fault::*;
pub use self::notes::*;
use crate::Globals;
pub use crate::solvers::Starvation;

tyfam_base::id! {
    /// A declaration's place in its result.
    pub struct DeclarationId;
}

#[derive(Default)]
pub struct Inferred<'a> {
    pub declarations: IdVec<DeclarationId, Declaration<'a>>,
    /// What is wrong whatever the solver says.
    pub faults: Vec<Fault>,
    /// The wanteds that the solver left.
    pub failures: Vec<Failure>,
    pub locals: Locals<'a>,
    pub scopes: ScopeCauses<'a>,
    pub notes: Notes<'a>,
    pub derivation: Derivation<'a>,
    /// While proofs are recorded, the declarations that asked anything of the solver.
    pub recordings: Vec<Recording>,
    pub queries: Vec<Query>,
}

impl Inferred<'_> {
    pub fn is_sound(&self) -> bool {
        self.declarations.iter().all(|it| it.1.is_sound())
    }
}

/// A result beside the globals that it was inferred under. This is all that its readers see.
#[derive(Clone, Copy)]
pub struct Findings<'r, 'a> {
    pub globals: &'r Globals<'a>,
    pub inferred: &'r Inferred<'a>,
}

impl<'a> Findings<'_, 'a> {
    /// The type that a variable was given, even if its definition turned out to be wrong.
    pub fn type_of(&self, id: ValueId) -> Option<Type> {
        match self.inferred.locals.values.get(&id) {
            Some(Local::Typed(typing) | Local::Withdrawn(typing)) => Some(typing.ty),
            Some(Local::Absent) => None,
            None => self.globals.values.ty(id),
        }
    }

    pub fn signature(&self, id: ValueId) -> Option<&'a Signature<'a>> {
        let local = self.inferred.locals.signatures.get(&id).copied();
        local.or_else(|| self.globals.values.signature(id))
    }
}

/// What a declaration is called in traces.
#[derive(Clone, Copy)]
pub enum Title<'a> {
    Types(&'a [TypeDecl<'a>]),
    Bindings(&'a [Binding<'a>]),
    Value(ValueId),
    Instance(Type),
    Method(Type, ValueId),
    /// The wanteds that waited for every use of a variable that is shared.
    End,
    /// Any other, which has no derivation.
    Other,
}

#[derive(Clone)]
pub struct Declaration<'a> {
    pub title: Title<'a>,
    pub span: Span,
    /// Whether it has or uses something wrong, so that a type may be unknown through no fault of
    /// its wanteds.
    pub is_tainted: bool,
    /// Whether a wrong pattern in it may have been meant to bring givens into scope.
    pub lacks_givens: bool,
    /// Whether the solver has left any of its wanteds.
    pub has_failures: bool,
    pub starvation: Option<Box<Starvation>>,
}

impl Declaration<'_> {
    pub fn is_sound(&self) -> bool {
        !self.is_tainted && !self.has_failures
    }
}

/// A wanted that the solver left, with why it exists.
#[derive(Clone, Copy)]
pub struct Failure {
    pub wanted: Wanted,
    pub cause: Cause,
    /// The innermost implication around it that has given equalities.
    pub under_equalities: Option<ScopeId>,
}

impl Failure {
    /// What set the expectation that was not met.
    pub fn why(&self) -> Why {
        match self.cause.reason {
            Reason::Fit { expected, .. } => expected.why,
            Reason::Constraint { need: Need::Literal(why) | Need::String(why), .. } => why,
            Reason::Constraint { .. } => Why::Context,
        }
    }

    /// The types that a message about it will show.
    pub fn types(&self) -> Vec<Type> {
        let written = match self.cause.reason {
            Reason::Fit { actual, expected, .. } => vec![expected.ty, actual],
            Reason::Constraint { constraint, .. } => vec![constraint],
        };
        written.into_iter().chain(self.wanted.predicate.types()).collect()
    }
}

/// The variables that a group binds, those of the top level among them.
#[derive(Default)]
pub struct Locals<'a> {
    pub(crate) values: FxHashMap<ValueId, Local>,
    pub(crate) signatures: FxHashMap<ValueId, &'a Signature<'a>>,
}

impl Locals<'_> {
    /// In no order.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = ValueId> {
        self.values.keys().copied()
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Local {
    Typed(Typing),
    /// Inferred from a wrong definition, so that it would only mislead those who use it.
    Withdrawn(Typing),
    Absent,
}

#[derive(Clone, Copy)]
pub(crate) struct Typing {
    pub ty: Type,
    /// Whether a binding that uses it can still be generalised.
    pub is_closed: bool,
}

/// Why each implication exists, in the order of their ids.
#[derive(Default)]
pub struct ScopeCauses<'a>(pub(crate) Vec<(ScopeId, ScopeCause<'a>)>);

impl<'a> ScopeCauses<'a> {
    pub fn get(&self, scope: ScopeId) -> Option<ScopeCause<'a>> {
        self.0.binary_search_by_key(&scope, |it| it.0).ok().map(|at| self.0[at].1)
    }
}

/// The solver's work on one declaration.
pub struct Recording {
    pub declaration: DeclarationId,
    /// Its part of `store.proofs.obligations`.
    pub obligations: Range<usize>,
    pub trace: Option<Trace>,
}

pub struct Query {
    pub span: Span,
    pub answer: Answer,
    /// Each flexible variable with its name, which lacks the `?`. Zonk it for its value.
    pub flexible: Vec<(Symbol, Type)>,
    /// Its part of `store.proofs.obligations`.
    pub obligations: Range<usize>,
    pub trace: Option<Trace>,
    pub steps: u64,
}

/// Stands for an error that has been noted, by this phase or an earlier one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reported(());

pub(crate) type Checks<T = ()> = Result<T, Reported>;

/// The declarations so far, and what is wrong with them. The last is the current one.
#[derive(Default)]
pub(crate) struct Faults<'a> {
    pub declarations: IdVec<DeclarationId, Declaration<'a>>,
    pub found: Vec<Fault>,
}

impl<'a> Faults<'a> {
    pub fn begin(&mut self, title: Title<'a>, span: Span) -> DeclarationId {
        let (is_tainted, lacks_givens, has_failures, starvation) = Default::default();
        self.declarations.push(Declaration {
            title,
            span,
            is_tainted,
            lacks_givens,
            has_failures,
            starvation,
        })
    }

    pub fn current_id(&self) -> DeclarationId {
        DeclarationId::from_index(self.declarations.next_id().index() - 1)
    }

    pub fn current(&mut self) -> &mut Declaration<'a> {
        let id = self.current_id();
        &mut self.declarations[id]
    }

    pub fn report(&mut self, span: Span, scope: ScopeId, kind: FaultKind) -> Reported {
        self.found.push(Fault { declaration: self.current_id(), span, scope, kind });
        self.skip()
    }

    /// Gives up on something that has been reported before.
    pub fn skip(&mut self) -> Reported {
        self.current().is_tainted = true;
        Reported(())
    }

    /// The current declaration has used up its budget. Nothing else that it found can be trusted.
    pub fn exhausted(&mut self) {
        let (id, span) = (self.current_id(), self.current().span);
        while self.found.pop_if(|fault| fault.declaration == id).is_some() {}
        self.report(span, ScopeId::OUTERMOST, FaultKind::Exhausted);
    }
}
