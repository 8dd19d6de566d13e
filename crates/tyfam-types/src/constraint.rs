//! What inference asks of the solver: a tree of wanteds and implications.

use tyfam_base::deep;

use crate::{Level, Proof, Store, TyCon, Type, View};

tyfam_base::id! {
    /// The skolems and givens of one implication.
    pub struct ScopeId;
    pub struct GivenId;
    /// Why a constraint exists. The solver only carries it along; its client gives it a meaning.
    pub struct Origin;
}

impl ScopeId {
    pub const OUTERMOST: ScopeId = ScopeId(0);
}

impl Origin {
    /// For a constraint that no message will mention.
    pub const NONE: Origin = Origin(u32::MAX);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Predicate {
    Equal(Type, Type),
    /// Any other type of kind `Constraint`: usually a class applied to its arguments.
    Holds(Type),
}

impl Predicate {
    /// The one or two types in it.
    pub fn types(self) -> impl Iterator<Item = Type> {
        let (first, second) = match self {
            Predicate::Equal(left, right) => (left, Some(right)),
            Predicate::Holds(constraint) => (constraint, None),
        };
        [first].into_iter().chain(second)
    }

    pub fn map(self, mut f: impl FnMut(Type) -> Type) -> Predicate {
        match self {
            Predicate::Equal(left, right) => Predicate::Equal(f(left), f(right)),
            Predicate::Holds(constraint) => Predicate::Holds(f(constraint)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Wanted {
    pub predicate: Predicate,
    /// Solving the wanted fills this with its proof.
    pub hole: Proof,
    pub origin: Origin,
    pub status: Status,
    /// How many instances, tuples and steps of a theory lie between it and the wanted that inference emitted.
    pub depth: u16,
}

impl Wanted {
    pub fn new(predicate: Predicate, hole: Proof, origin: Origin) -> Wanted {
        Wanted { predicate, hole, origin, status: Status::Open, depth: 0 }
    }

    /// A wanted that this one needs.
    #[inline]
    pub fn premise(self, predicate: Predicate, hole: Proof) -> Wanted {
        let depth = self.depth.saturating_add(1);
        Wanted { predicate, hole, status: Status::Open, depth, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Not proved so far.
    Open,
    /// It met a clash of constructors or a family-free occurs check, so it will never be proved.
    Refuted,
    /// Its reduction loops, or has used up the fuel.
    OutOfFuel,
    /// An equality that follows from other wanteds. It guides unification, but needs no proof and
    /// never leaves the solver.
    Derived,
}

#[derive(Clone, Copy, Debug)]
pub struct Given {
    pub constraint: Type,
    pub scope: ScopeId,
    /// The size of an instance's head, if this is of its context and its superclasses are being proved.
    pub ceiling: Option<u64>,
}

/// `forall skolems. givens =>`, inside its parent.
#[derive(Clone, Debug)]
pub struct Scope {
    /// The outermost scope is its own parent.
    pub parent: ScopeId,
    pub level: Level,
    pub skolems: Vec<Type>,
    pub givens: Vec<GivenId>,
    /// Whether solving has shown that the givens in force here can never clash.
    pub is_consistent: bool,
}

impl Scope {
    pub(crate) fn outermost() -> Scope {
        Scope {
            parent: ScopeId::OUTERMOST,
            level: Level::OUTERMOST,
            skolems: vec![],
            givens: vec![],
            is_consistent: true,
        }
    }
}

#[derive(Debug, Default)]
pub struct Constraints {
    pub simple: Vec<Wanted>,
    pub implications: Vec<Implication>,
}

impl Constraints {
    pub fn is_empty(&self) -> bool {
        self.simple.is_empty() && self.implications.is_empty()
    }

    pub fn append(&mut self, mut other: Constraints) {
        self.simple.append(&mut other.simple);
        self.implications.append(&mut other.implications);
    }

    /// Calls `f` on each wanted of the tree, with the scope that it sits in.
    pub fn for_each_wanted(&self, scope: ScopeId, f: &mut impl FnMut(ScopeId, &Wanted)) {
        self.simple.iter().for_each(|wanted| f(scope, wanted));
        for implication in &self.implications {
            deep(|| implication.wanteds.for_each_wanted(implication.scope, f));
        }
    }
}

/// `forall skolems. givens => wanteds`
#[derive(Debug)]
pub struct Implication {
    pub scope: ScopeId,
    pub wanteds: Constraints,
    /// After an attempt, the unsolved variables from outside that it mentions. Another attempt is
    /// pointless until one of them is instantiated.
    pub waits_on: Option<Vec<Type>>,
    /// After an attempt, whether its givens make the variables from outside untouchable.
    pub has_equalities: bool,
}

impl Implication {
    pub fn new(scope: ScopeId, wanteds: Constraints) -> Implication {
        Implication { scope, wanteds, waits_on: None, has_equalities: false }
    }

    /// Whether an attempt has shown that no unknown from outside bears on it.
    pub fn is_closed(&self) -> bool {
        self.waits_on.as_ref().is_some_and(Vec::is_empty)
    }
}

impl Drop for Implication {
    /// Implications nest as deeply as the program does.
    fn drop(&mut self) {
        deep(|| drop(std::mem::take(&mut self.wanteds)));
    }
}

impl Store {
    /// A scope inside `parent`, with no skolems or givens yet.
    pub fn new_scope(&mut self, parent: ScopeId) -> ScopeId {
        let level = self.scopes[parent].level.deeper();
        self.scopes.push(Scope {
            parent,
            level,
            skolems: vec![],
            givens: vec![],
            is_consistent: false,
        })
    }

    pub fn add_given(&mut self, scope: ScopeId, constraint: Type) -> GivenId {
        let id = self.givens.push(Given { constraint, scope, ceiling: None });
        self.scopes[scope].givens.push(id);
        id
    }

    /// A new wanted, which the kernel will expect to be proved from the givens of `scope`.
    pub fn new_wanted(&mut self, predicate: Predicate, scope: ScopeId, origin: Origin) -> Wanted {
        let hole = self.proofs.obligation(predicate, scope, origin);
        Wanted::new(predicate, hole, origin)
    }

    /// Reads a type of kind `Constraint`.
    pub fn predicate(&mut self, constraint: Type) -> Predicate {
        let known = self.shallow(constraint);
        match self.view(known) {
            View::Con(TyCon::EQUALITY, args) if args.len() == 3 => {
                Predicate::Equal(self[args.at(1)], self[args.at(2)])
            }
            _ => Predicate::Holds(constraint),
        }
    }

    /// The inverse of [`Store::predicate`].
    pub fn constraint(&mut self, predicate: Predicate) -> Type {
        match predicate {
            Predicate::Equal(left, right) => self.equality(left, right),
            Predicate::Holds(constraint) => constraint,
        }
    }
}
