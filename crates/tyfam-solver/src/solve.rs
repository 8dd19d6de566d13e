//! Solving: the work list. Each constraint is rewritten by the inert set and the equations until it
//! is normal, and then joins the inert set. Nothing here instantiates a flexible variable.

use tyfam_types::{Flags, GivenId, Predicate, Proof, ProofStep, ScopeId, Type};

use crate::class::Dictionary;
use crate::evidence::{Equality, Evidence, Lineage};
use crate::top::Reduction;
use crate::top::select::is_reducible;
use crate::trace::Event;
use crate::{Rule, Solver};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Work {
    Equality(Equality),
    /// Always a given. Wanted dictionaries wait until the equalities are finalised.
    Dictionary(Dictionary),
}

impl Work {
    pub fn is_given(&self) -> bool {
        !matches!(self, Work::Equality(equality) if !equality.is_given())
    }

    pub fn entry(&self) -> (Proof, Predicate) {
        match self {
            Work::Equality(equality) => (equality.proof(), equality.predicate()),
            Work::Dictionary(given) => (given.proof, Predicate::Holds(given.constraint)),
        }
    }
}

impl Solver<'_> {
    /// Assumes the givens of `scope`, on top of those already assumed.
    pub fn enter(&mut self, scope: ScopeId) {
        let mut givens = self.open(scope);
        // Variable equalities go first, so that family equalities meet them all at once.
        givens.sort_by_key(|given| {
            given.entry().1.types().any(|ty| self.store.has(ty, Flags::FAMILY))
        });
        self.work.extend(givens);
        self.run();
    }

    /// Starts a frame for `scope`, and returns its givens unsolved.
    pub(crate) fn open(&mut self, scope: ScopeId) -> Vec<Work> {
        self.level = self.store.scopes[scope].level;
        self.inert.push_frame(scope);
        let givens: Vec<Work> = (0..self.store.scopes[scope].givens.len())
            .map(|index| {
                let id = self.store.scopes[scope].givens[index];
                let proof = self.prove(|| ProofStep::Given(id));
                self.given(self.store.givens[id].constraint, proof, id)
            })
            .collect();
        self.observe(|| Event::Enter(givens.iter().map(Work::entry).collect()));
        givens
    }

    /// Forgets the givens of the scope entered last.
    pub fn leave(&mut self) {
        self.observe(|| Event::Leave);
        self.pop_frame();
        self.level = self.store.scopes[self.inert.scope()].level;
    }

    pub(crate) fn pop_frame(&mut self) {
        self.inert.pop_frame(self.store);
        self.session.cache.invalidate();
    }

    pub(crate) fn given(&mut self, constraint: Type, proof: Proof, root: GivenId) -> Work {
        match self.store.predicate(constraint) {
            Predicate::Equal(lhs, rhs) => {
                let lineage = Lineage { given: Some(root), ..Lineage::default() };
                Work::Equality(Equality { lhs, rhs, evidence: Evidence::Given(proof), lineage })
            }
            Predicate::Holds(constraint) => {
                Work::Dictionary(Dictionary { constraint, proof, root })
            }
        }
    }

    /// Works until every constraint on the list is inert. Returns the wanteds that cannot be.
    pub(crate) fn run(&mut self) -> Vec<Equality> {
        let mut failed = Vec::new();
        while let Some(item) = self.work.pop_front() {
            self.store.spend(1);
            match item {
                _ if self.store.is_exhausted() => self.work.clear(),
                Work::Equality(equality) => self.step(equality, &mut failed),
                Work::Dictionary(dictionary) => self.assume_dictionary(dictionary),
            }
        }
        failed
    }

    fn step(&mut self, equality: Equality, failed: &mut Vec<Equality>) {
        let fuel = self.session.fuel;
        let reduction =
            if equality.lineage.generation > 0 { Reduction::Withheld } else { Reduction::Full };
        let mut equality =
            self.with_reduction(reduction, |solver| solver.rewrite_equality(equality));
        if self.session.fuel != fuel {
            equality.lineage.generation = equality.lineage.generation.max(1);
        }

        let pieces = self.decompose(equality);
        for &refuted in &pieces.refuted {
            self.contradict(refuted);
        }
        failed
            .extend(pieces.refuted.into_iter().chain(pieces.circular).filter(|it| !it.is_given()));
        match pieces.oriented[..] {
            [only] if self.is_flat(&only) => self.keep(only),
            [only] => {
                let flat = self.flatten(only);
                self.do_next(&flat);
            }
            // Each may rewrite the next, so they queue up again.
            _ => self.do_next(&pieces.oriented),
        }
    }

    pub(crate) fn do_next(&mut self, equalities: &[Equality]) {
        for &equality in equalities.iter().rev() {
            self.work.push_front(Work::Equality(equality));
        }
    }

    /// A false equality is never used as a rule, so nothing follows from it. That is GHC's choice:
    /// inaccessible code is still checked.
    fn contradict(&mut self, equality: Equality) {
        if equality.is_given() {
            let frame = self.inert.frame();
            (frame.has_equalities, frame.is_inaccessible) = (true, true);
            frame.contradiction = frame.contradiction.or(equality.lineage.given);
        } else {
            self.found_refutation = true;
        }
    }

    /// Adds a normal equality to the inert set, and wakes up whatever it can rewrite.
    fn keep(&mut self, equality: Equality) {
        if !equality.lineage.is_definition && !self.is_own_skolem(equality.lhs) {
            self.inert.frame().has_equalities = true;
        }
        if self.store.is_variable(equality.lhs) {
            self.inert.kick_out(self.store, &equality, |item| self.work.push_back(item));
        }
        let id = self.inert.insert(self.store, Work::Equality(equality));
        self.session.cache.invalidate();
        let is_withheld = equality.lineage.generation > 0 || self.ration == Some(0);
        if is_withheld && is_reducible(self.store, equality.lhs) {
            self.inert.suspend(id);
            self.report(Rule::Suspend, &equality, &[equality]);
        }
    }
}
