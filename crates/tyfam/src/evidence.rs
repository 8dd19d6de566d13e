//! Proofs as text.

use std::ops::Range;

use rustc_hash::FxHashSet;
use tyfam_types::{GivenId, Id, Obligation, Printer, Store, Style};

/// The proofs of the wanteds of one declaration or query.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evidence {
    /// The givens that the proofs may use.
    pub givens: Vec<Assumption>,
    /// One for each wanted, in the order that they arose.
    pub proofs: Vec<Proof>,
}

/// A given, with the name that proofs know it by.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Assumption {
    /// Such as `g0`.
    pub name: String,
    /// Such as `a ~ Int`.
    pub constraint: String,
}

/// A wanted, with its coercion or dictionary.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Proof {
    /// Such as `F a ~ [Int]`.
    pub wanted: String,
    /// Such as `F g0 ; axiom F[0]`. A part that was not proved is `_`.
    pub term: String,
}

impl Evidence {
    pub(crate) fn new(store: &mut Store, obligations: Range<usize>) -> Evidence {
        let obligations = store.proofs.obligations[obligations].to_vec();
        let ids = givens_around(store, &obligations);
        let mut printer = Printer::new(Style::Solver);
        let assume = |id: GivenId| {
            let constraint = store.resolve(store.givens[id].constraint);
            let name = format!("g{}", id.index());
            Assumption { name, constraint: printer.ty(store, constraint) }
        };
        let givens = ids.into_iter().map(assume).collect();
        let prove = |obligation: Obligation| {
            let wanted = obligation.predicate.map(|ty| store.resolve(ty));
            let wanted = printer.predicate(store, wanted);
            Proof { wanted, term: printer.proof(store, obligation.hole) }
        };
        Evidence { givens, proofs: obligations.into_iter().map(prove).collect() }
    }
}

/// The givens in scope for any of `obligations`, oldest first.
fn givens_around(store: &Store, obligations: &[Obligation]) -> Vec<GivenId> {
    let (mut seen, mut givens) = (FxHashSet::default(), Vec::new());
    for mut scope in obligations.iter().map(|obligation| obligation.scope) {
        while seen.insert(scope) {
            givens.extend(&store.scopes[scope].givens);
            scope = store.scopes[scope].parent;
        }
    }
    givens.sort();
    givens
}
