//! The store, and who may change which part of it.

use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;
use tyfam_base::{Common, IdVec, Interner, Intrinsics, Literals};

use crate::budget::Budget;
use crate::flexible::Flexibles;
use crate::graph::Graph;
use crate::interrupt::Interrupt;
use crate::scratch::{Eras, Survivors};
use crate::summary::Summaries;
use crate::transform::{Expansions, SynonymUses};
use crate::{
    Axioms, Given, GivenId, Notation, Proofs, Rigid, RigidInfo, Scope, ScopeId, Star, TyCon,
    TyConInfo,
};

/// What declarations have defined. A [`Store`] can only read it, and a clone shares its tables.
#[derive(Clone, Default)]
pub struct Definitions {
    pub tycons: Common<IdVec<TyCon, TyConInfo>>,
    pub axioms: Axioms,
    pub(crate) intrinsics: Intrinsics<TyCon>,
    pub star: Star,
    revision: u64,
    /// Tuples come in every width, so only those that a program has are declared.
    pub(crate) tuples: FxHashMap<(Notation, u32), TyCon>,
}

impl Definitions {
    /// A number that grows whenever any of them may have changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }
}

/// What a typing rule or the solver works in: types, variables, scopes and proofs.
///
/// A type never changes once it is made, so those of the definitions are safe beside the rest.
/// The methods are grouped by job, one job to a file of this crate.
pub struct Store {
    pub names: Interner,
    pub literals: Literals,
    pub rigids: IdVec<Rigid, RigidInfo>,
    pub scopes: IdVec<ScopeId, Scope>,
    pub givens: IdVec<GivenId, Given>,
    pub proofs: Proofs,
    pub(crate) definitions: Definitions,
    pub(crate) graph: Graph,
    pub(crate) flexibles: Flexibles,
    pub(crate) budget: Budget,
    pub(crate) interrupt: Option<Interrupt>,
    pub(crate) eras: Eras,
    pub(crate) survivors: Survivors,
    pub(crate) summaries: Summaries,
    pub(crate) expansions: Expansions,
    pub(crate) synonym_uses: SynonymUses,
}

/// A store whose owner may add definitions, and drop scratch types. Rules get only the [`Store`].
pub struct OpenStore(pub(crate) Store);

impl OpenStore {
    /// A store that holds the wired-in constructors and the outermost scope.
    pub fn new(names: Interner) -> OpenStore {
        let mut store = OpenStore(Store {
            names,
            literals: Literals::default(),
            rigids: IdVec::default(),
            scopes: IdVec::default(),
            givens: IdVec::default(),
            proofs: Proofs::default(),
            definitions: Definitions::default(),
            graph: Graph::default(),
            synonym_uses: SynonymUses::default(),
            flexibles: Flexibles::default(),
            budget: Budget::UNLIMITED,
            interrupt: None,
            eras: Eras::default(),
            survivors: Survivors::default(),
            summaries: Summaries::default(),
            expansions: Expansions::default(),
        });
        store.declare_wired_in();
        store.scopes.push(Scope::outermost());
        store
    }

    /// A store for another thread. Every id so far means the same in both, and neither may define more.
    pub fn fork(&self) -> OpenStore {
        OpenStore(Store {
            names: self.names.clone(),
            literals: self.literals.clone(),
            rigids: self.rigids.clone(),
            scopes: self.scopes.clone(),
            givens: self.givens.clone(),
            proofs: Proofs::default(),
            definitions: self.definitions.clone(),
            graph: self.graph.clone(),
            synonym_uses: self.synonym_uses.clone(),
            flexibles: self.flexibles.clone(),
            budget: Budget::UNLIMITED,
            interrupt: None,
            eras: Eras::default(),
            survivors: Survivors::default(),
            summaries: Summaries::default(),
            expansions: Expansions::default(),
        })
    }

    pub fn define(&mut self) -> &mut Definitions {
        self.0.definitions.revision += 1;
        &mut self.0.definitions
    }

    pub fn close(self) -> Store {
        self.0
    }
}

impl Deref for Store {
    type Target = Definitions;

    #[inline]
    fn deref(&self) -> &Definitions {
        &self.definitions
    }
}

impl Deref for OpenStore {
    type Target = Store;

    #[inline]
    fn deref(&self) -> &Store {
        &self.0
    }
}

impl DerefMut for OpenStore {
    #[inline]
    fn deref_mut(&mut self) -> &mut Store {
        &mut self.0
    }
}
