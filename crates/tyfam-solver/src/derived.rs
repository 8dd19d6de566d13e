//! Derived equalities: those that must hold if the wanteds do.
//!
//! One only guides unification. It needs no proof and is never reported, since the wanted that it
//! follows from still has to be solved. Otherwise it goes the way of any wanted equality: it joins
//! the others on the work list, is finalised with them, and floats out to the level of its variable.
//!
//! ```text
//! class F a ~ b => C a b         C [Char] ?x                  gives  F [Char] ~ ?x
//! instance b ~ Int => D [a] b    F c ~ [Char], D (F c) ?x     gives  ?x ~ Int
//!                                F c ~ [Char], F c ~ [?x]     gives  ?x ~ Char
//! ```

use rustc_hash::FxHashSet;
use tyfam_types::{Flags, Origin, Predicate, Status, Type, Wanted};

use crate::evidence::Equality;
use crate::solve::Work;
use crate::theory::{Form, form, superclasses};
use crate::trace::Event;
use crate::{Rule, Solver};

impl Solver<'_> {
    /// Whether these simplified wanteds could say more about an unknown together than they do alone.
    pub(crate) fn may_derive(&self, equalities: &[Wanted], dictionaries: &[Wanted]) -> bool {
        let has_unknown =
            |it: &Wanted| it.predicate.types().any(|ty| self.store.has(ty, Flags::FLEX));
        // An equality on a flexible variable rewrites the others anyway, once it is instantiated.
        let rewrites_others = |it: &Wanted| match (it.predicate, it.status) {
            (Predicate::Equal(lhs, _), Status::Open | Status::Derived) => {
                self.store.as_flex(lhs).is_none()
            }
            _ => false,
        };
        dictionaries.iter().any(|it| has_unknown(it) && self.store.implies_equality(it.predicate))
            || (equalities.len() + dictionaries.len() > 1
                && equalities.iter().any(rewrites_others)
                && equalities.iter().chain(dictionaries).any(has_unknown))
    }

    /// Derive: add the equalities that follow from `dictionaries` to the wanted equalities, which
    /// are inert. Returns those that fail.
    ///
    /// It works on copies, as a wanted must not be proved from another. Each round after the first
    /// needs an instance to have applied, which costs fuel.
    pub(crate) fn derive(&mut self, dictionaries: &[Wanted]) -> Vec<Equality> {
        let open = dictionaries.iter().filter(|it| it.status == Status::Open);
        let mut copies: Vec<Wanted> =
            open.map(|&it| Wanted { hole: self.store.proofs.hole(), ..it }).collect();
        let mut derived = self.consequences(&copies);
        loop {
            let failed = self.add_derived(&derived);
            if !failed.is_empty() {
                return failed;
            }
            derived = self.unobserved(|solver| solver.simplify_copies(&mut copies));
            if derived.is_empty() || self.session.starved {
                return Vec::new();
            }
        }
    }

    fn add_derived(&mut self, derived: &[(Type, Type)]) -> Vec<Equality> {
        let equality = |&(lhs, rhs): &_| Equality::wanted(lhs, rhs, self.store.proofs.hole());
        let derived: Vec<Work> = derived.iter().map(equality).map(Work::Equality).collect();
        if !derived.is_empty() {
            self.observe(|| Event::Add(Rule::Derive, derived.iter().map(Work::entry).collect()));
        }
        self.work.extend(derived);
        self.run()
    }

    /// Applies instances to `copies` as the wanted equalities rewrite them. Returns the equalities
    /// that those instances ask for or that follow from their contexts.
    fn simplify_copies(&mut self, copies: &mut Vec<Wanted>) -> Vec<(Type, Type)> {
        let mut derived = Vec::new();
        for copy in std::mem::take(copies) {
            let (equalities, stuck) = self.simplify(vec![copy]);
            derived.extend(equalities.iter().filter_map(|it| match it.predicate {
                Predicate::Equal(lhs, rhs) => Some((lhs, rhs)),
                Predicate::Holds(_) => None,
            }));
            let premises: Vec<Wanted> =
                stuck.iter().copied().filter(|it| it.depth > copy.depth).collect();
            derived.extend(self.consequences(&premises));
            copies.extend(stuck);
        }
        derived
    }

    /// The equalities that follow from `dictionaries` alone: those among their superclasses.
    fn consequences(&mut self, dictionaries: &[Wanted]) -> Vec<(Type, Type)> {
        let sources = dictionaries.iter().filter(|it| self.store.implies_equality(it.predicate));
        let mut pending: Vec<Type> = sources.flat_map(|it| it.predicate.types()).collect();
        let (mut equalities, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(constraint) = pending.pop() {
            match form(self.store, constraint) {
                _ if !seen.insert(constraint) => {}
                Form::Equality(lhs, rhs) => equalities.push((lhs, rhs)),
                _ => pending.extend(superclasses(self.store, constraint)),
            }
        }
        equalities
    }

    /// Adds to `wanteds` the `leftovers` of finalisation that only an outer level can use.
    pub(crate) fn keep_derived(&mut self, leftovers: &[Equality], wanteds: &mut Vec<Wanted>) {
        let mut known: FxHashSet<Predicate> =
            wanteds.iter().map(|it| it.predicate.map(|ty| self.store.resolve(ty))).collect();
        for leftover in leftovers {
            let [lhs, rhs] = [leftover.lhs, leftover.rhs].map(|ty| self.store.resolve(ty));
            if (self.is_outer_flexible(lhs) || self.is_outer_flexible(rhs))
                && lhs != rhs
                && !(self.has_flatten_variable(lhs) || self.has_flatten_variable(rhs))
                && !known.contains(&Predicate::Equal(rhs, lhs))
                && known.insert(Predicate::Equal(lhs, rhs))
            {
                let derived =
                    Wanted::new(Predicate::Equal(lhs, rhs), self.store.proofs.hole(), Origin::NONE);
                wanteds.push(Wanted { status: Status::Derived, ..derived });
            }
        }
    }
}
