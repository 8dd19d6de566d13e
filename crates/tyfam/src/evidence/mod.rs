//! Proofs as text.

mod tidy;

use std::ops::Range;

use rustc_hash::FxHashSet;
use tyfam_types::{GivenId, Obligation, Printer, Store, Style};

use tidy::Tidier;

/// Each wanted may be huge as text. After this much, the rest are cut short at [`BRIEF_BYTES`].
const EVIDENCE_BYTES: usize = 2 << 20;
const BRIEF_BYTES: usize = 1_000;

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
    /// Such as `F g0 ; axiom F[0]`. It is `_` if the wanted was not proved.
    pub term: String,
}

impl Evidence {
    pub(crate) fn new(store: &mut Store, obligations: Range<usize>) -> Evidence {
        let obligations = store.proofs.obligations[obligations].to_vec();
        let (mut printer, mut tidier) = (Printer::new(Style::Solver), Tidier::default());
        let ids = givens_around(store, &obligations);
        let assume = |id: GivenId| {
            for &skolem in &store.scopes[store.givens[id].scope].skolems {
                printer.reserve(store, skolem);
            }
            let constraint = store.resolve(store.givens[id].constraint);
            Assumption { name: printer.given(id), constraint: printer.ty(store, constraint) }
        };
        let givens = ids.into_iter().map(assume).collect();
        let (mut proofs, mut printed) = (Vec::new(), 0);
        for obligation in obligations {
            if printed > EVIDENCE_BYTES {
                printer = printer.with_budget(BRIEF_BYTES);
            }
            let wanted = obligation.predicate.map(|ty| store.resolve(ty));
            let wanted = printer.predicate(store, wanted);
            let term = tidier.tidy(store, obligation.hole).map(|it| printer.proof(store, it));
            let term = term.unwrap_or_else(|| Proof::MISSING.to_owned());
            printed += wanted.len() + term.len();
            proofs.push(Proof { wanted, term });
        }
        Evidence { givens, proofs }
    }
}

impl Proof {
    pub(crate) const MISSING: &str = "_";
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

#[cfg(test)]
mod tests {
    use tyfam_base::ModuleId;
    use tyfam_kernel::Kernel;
    use tyfam_types::Obligation;
    use tyfam_types::freeze::{Freezer, Unproved};

    use super::Tidier;
    use crate::{Options, Strategy, check};

    const PROGRAM: &str = "{-# LANGUAGE UndecidableInstances #-}
type family F a
type instance F [x] = [F x]
data Ty a where { TInt :: Ty Int; TPair :: Ty a -> Ty b -> Ty (a, b) }
newtype Fix f = In (f (Fix f))
instance Eq (f (Fix f)) => Eq (Fix f) where In x == In y = x == y
same = In Nothing == In Nothing
less :: Ty a -> a -> a -> Bool
less TInt m n = m < n + 1
less (TPair s _) (x, _) (y, _) = less s x y
class (F a ~ Int, Ord a) => C a
super :: C a => a -> F a -> (Bool, Int)
super x n = (x == x, n)
?- [F v] ~ v |- v ~ [[[F (F (F v))]]]
?- (a, [b]) ~ (F c, F [c]) |- b ~ a, [a] ~ F [c]
";

    #[test]
    fn tidied_proofs_pass_the_kernel() {
        let options = Options::new().proofs(true).eager(false).solve(Strategy::Default);
        let report = check(PROGRAM, &options);
        assert!(report.is_ok(), "{report:?}");
        let (store, mut tidier) = (&mut *report.store(), Tidier::default());
        let obligations = store.proofs.obligations.clone();
        assert!(obligations.len() > 10);
        for obligation in obligations {
            let hole = tidier.tidy(store, obligation.hole).expect("every wanted is proved");
            let mut freezer = Freezer::default();
            let lemma = freezer.lemmas(store, &[Obligation { hole, ..obligation }], Unproved::Keep);
            freezer.program.imports.entry(ModuleId::nth(0));
            assert_eq!(Kernel::new(&freezer.program).item(ModuleId::nth(0), &lemma), Ok(()));
        }
    }
}
