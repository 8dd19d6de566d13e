use rustc_hash::FxHashMap;
use tyfam_base::{IdVec, Interner};

use crate::budget::Budget;
use crate::flexible::Flexibles;
use crate::graph::Graph;
use crate::{
    Given, GivenId, Notation, Proofs, Rigid, RigidInfo, Scope, ScopeId, Theory, TyCon, TyConInfo,
};

/// The arenas of one run of the checker.
///
/// Its methods are grouped by job, one job to a file of this crate.
pub struct Store {
    pub names: Interner,
    pub tycons: IdVec<TyCon, TyConInfo>,
    pub rigids: IdVec<Rigid, RigidInfo>,
    pub theory: Theory,
    pub scopes: IdVec<ScopeId, Scope>,
    pub givens: IdVec<GivenId, Given>,
    pub proofs: Proofs,
    /// If not, a printed binder says `*` for `Type`, so that it can be pasted into the program.
    pub has_type_in_scope: bool,
    pub(crate) budget: Budget,
    pub(crate) graph: Graph,
    pub(crate) flexibles: Flexibles,
    /// Tuples come in every width, so each is declared when it is first used.
    pub(crate) tuples: FxHashMap<(Notation, u32), TyCon>,
    pub(crate) widest_tuple: usize,
}

impl Store {
    /// A store that holds the wired-in constructors and the outermost scope.
    pub fn new(names: Interner) -> Store {
        let mut store = Store {
            names,
            tycons: IdVec::default(),
            rigids: IdVec::default(),
            theory: Theory::default(),
            scopes: IdVec::default(),
            givens: IdVec::default(),
            proofs: Proofs::default(),
            has_type_in_scope: true,
            budget: Budget::unlimited(),
            graph: Graph::default(),
            flexibles: Flexibles::default(),
            tuples: FxHashMap::default(),
            widest_tuple: 0,
        };
        store.declare_wired_in();
        store.scopes.push(Scope::outermost());
        store
    }
}
