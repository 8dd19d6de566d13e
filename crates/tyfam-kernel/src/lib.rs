//! Replays the solver's proofs, and shares no logic with it.
//!
//! A proof is accepted if each step follows from its premises (`rules`), its only cycles are
//! recursive dictionaries (`cycles`), and its givens are in scope (`scopes`).
//!
//! The kernel takes on trust that types are well kinded and that the equations of an open family
//! agree where they overlap. Both are settled before solving starts.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod closed;
mod cycles;
mod rejection;
mod rules;
mod scopes;
mod split;

use tyfam_types::{GivenId, IdVec, Obligation, Predicate, Proof, ProofStep, Store};

pub use rejection::Rejection;
use rules::Rules;
use scopes::Scopes;

/// For a valid proof, the innermost given that it uses. Where that one is in scope, all are.
type Verdict = Result<Option<GivenId>, Rejection>;

/// Checks obligations once solving is over. Each step is judged once, however many proofs share it.
pub struct Kernel<'s> {
    rules: Rules<'s>,
    scopes: Scopes,
    verdicts: IdVec<Proof, Option<Verdict>>,
}

impl<'s> Kernel<'s> {
    pub fn new(store: &'s mut Store) -> Kernel<'s> {
        Kernel { scopes: Scopes::new(store), rules: Rules::new(store), verdicts: IdVec::default() }
    }

    /// Whether the hole of `obligation` proves its predicate from the givens of its scope.
    pub fn check(&mut self, obligation: &Obligation) -> Result<(), Rejection> {
        self.judge_reachable(obligation.hole);
        let innermost = self.verdict(obligation.hole).expect("the root is reachable")?;
        if let Some(given) = innermost
            && !self.scopes.is_visible(given, obligation.scope)
        {
            return Err(Rejection::GivenOutOfScope(given));
        }
        let wanted = self.rules.normalise(obligation.predicate);
        let proved = self.rules.conclusion(obligation.hole);
        if proved == wanted { Ok(()) } else { Err(Rejection::WrongConclusion { proved, wanted }) }
    }

    fn verdict(&self, proof: Proof) -> Option<Verdict> {
        if proof == Proof::UNRECORDED {
            return Some(Err(Rejection::Unrecorded));
        }
        self.verdicts.get(proof).copied().flatten()
    }

    fn judge_reachable(&mut self, root: Proof) {
        let is_new = |proof: &Proof| self.verdict(*proof).is_none();
        let components = cycles::components([root].into_iter().filter(is_new), |proof| {
            self.rules.step(proof).premises().filter(is_new)
        });
        for component in components {
            // Steps that reach each other stand or fall together, and use the same givens.
            let verdict = self.judge(&component);
            component.iter().for_each(|&proof| *self.verdicts.entry(proof) = Some(verdict));
        }
    }

    /// Judges a strongly connected component, all of whose outside premises have their verdicts.
    fn judge(&mut self, component: &[Proof]) -> Verdict {
        let innermost = self.innermost_given(component)?;
        let steps = &self.rules.store.proofs.steps;
        if cycles::is_cyclic(steps, component) {
            let order = cycles::untie(steps, component)?;
            self.rules.replay(&order)?;
            let is_coercion =
                |&&proof: &&Proof| matches!(self.rules.conclusion(proof), Predicate::Equal(..));
            if let Some(&coercion) = component.iter().find(is_coercion) {
                return Err(Rejection::Circular(coercion));
            }
        } else {
            self.rules.replay(component)?;
        }
        Ok(innermost)
    }

    fn innermost_given(&self, component: &[Proof]) -> Verdict {
        let mut innermost = None;
        for &proof in component {
            let step = self.rules.step(proof);
            if let ProofStep::Given(given) = *step {
                innermost = Some(given);
            }
            for verdict in step.premises().filter_map(|premise| self.verdict(premise)) {
                innermost = self.scopes.inner(innermost, verdict?)?;
            }
        }
        Ok(innermost)
    }
}
