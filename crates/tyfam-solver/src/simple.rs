//! The simple wanteds of one level: normalise, solve, finalise, and again while that teaches anything.

use tyfam_types::{Flags, Predicate, Status, Wanted};

use crate::evidence::{Equality, Flavour};
use crate::solve::Work;
use crate::trace::Event;
use crate::{Rule, Solver};

/// Trying a wanted or an implication costs about as much as visiting this many types.
pub(crate) const WANTED_STEPS: usize = 4;

/// How far the wanteds are compared with one another.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Thoroughness {
    /// Like [`Thoroughness::ToInstantiate`], but loopy wanteds stay suspended.
    WithoutUnfolding,
    /// Only if there is a flexible variable to find. Otherwise it could only show them to be
    /// contradictory, and they are unproved either way.
    ToInstantiate,
    ToRefute,
}

impl Solver<'_> {
    /// Returns the residual, free of flattening variables.
    pub(crate) fn solve_simple(
        &mut self,
        wanteds: Vec<Wanted>,
        thoroughness: Thoroughness,
    ) -> Vec<Wanted> {
        if wanteds.is_empty() {
            return wanteds;
        }
        self.show_wanteds(Rule::Solve, &wanteds);
        let mut residual = if self.inert.has_suspended(Flavour::Given) {
            self.solve_by_unfolding(wanteds, thoroughness)
        } else {
            self.saturate(wanteds, thoroughness)
        };
        self.resolve_all(&mut residual);
        residual
    }

    pub(crate) fn saturate(
        &mut self,
        mut wanteds: Vec<Wanted>,
        thoroughness: Thoroughness,
    ) -> Vec<Wanted> {
        loop {
            let (mut equalities, mut dictionaries) = self.simplify(wanteds);
            let made_progress = self.solve_together(&mut equalities, &dictionaries, thoroughness);
            equalities.append(&mut dictionaries);
            wanteds = equalities;
            if !made_progress || wanteds.is_empty() {
                return wanteds;
            }
            self.refresh_givens(&mut wanteds);
        }
    }

    /// Simplifies each wanted on its own, by the givens, equations and instances. Returns the
    /// equalities and the dictionaries that are left.
    pub(crate) fn simplify(&mut self, wanteds: Vec<Wanted>) -> (Vec<Wanted>, Vec<Wanted>) {
        let (mut equalities, mut dictionaries) = (Vec::new(), Vec::new());
        let mut solved = Default::default();
        self.store.spend(WANTED_STEPS * wanteds.len());
        let mut pending = wanteds;
        pending.reverse();
        while let Some(wanted) = pending.pop() {
            match wanted.predicate {
                _ if self.store.is_exhausted() => {
                    dictionaries.push(Wanted { status: Status::OutOfFuel, ..wanted })
                }
                Predicate::Equal(..) if as_equality(&wanted).is_none() => equalities.push(wanted),
                Predicate::Holds(_) if wanted.status != Status::Open => dictionaries.push(wanted),
                Predicate::Equal(lhs, rhs) => {
                    self.simplify_equality(
                        wanted,
                        Equality::wanted(lhs, rhs, wanted.hole),
                        &mut equalities,
                    );
                }
                Predicate::Holds(constraint) => {
                    dictionaries.extend(self.simplify_dictionary(
                        wanted,
                        constraint,
                        &mut solved,
                        &mut pending,
                    ));
                }
            }
        }
        (equalities, dictionaries)
    }

    fn simplify_equality(
        &mut self,
        wanted: Wanted,
        equality: Equality,
        residual: &mut Vec<Wanted>,
    ) {
        // A derived equality is never reported: the wanted that it follows from will be.
        let is_reported = wanted.status != Status::Derived;
        let equality = self.rewrite_equality(equality);
        if self.session.starved && equality.lhs != equality.rhs {
            return residual.extend(is_reported.then(|| self.out_of_fuel(wanted)));
        }
        let pieces = self.decompose(equality);
        let refuted = pieces.refuted.iter().filter(|_| is_reported).map(|it| (it, Status::Refuted));
        let open = pieces.oriented.iter().chain(&pieces.circular).map(|it| (it, wanted.status));
        for (piece, status) in refuted.chain(open) {
            residual.push(Wanted {
                predicate: piece.predicate(),
                hole: piece.proof(),
                status,
                ..wanted
            });
        }
    }

    pub(crate) fn out_of_fuel(&mut self, wanted: Wanted) -> Wanted {
        self.observe(|| Event::Note(Rule::OutOfFuel, Some(wanted.predicate)));
        Wanted { status: Status::OutOfFuel, ..wanted }
    }

    /// Lets the wanted equalities rewrite one another, finalises them, and tells whether that
    /// instantiated a variable.
    ///
    /// If some are left over, `equalities` stays as it was and only the instantiations are kept.
    /// So a residual is always part of what the program asked for, never something that other
    /// wanteds made of it, and one false wanted cannot cast blame on a true one.
    fn solve_together(
        &mut self,
        equalities: &mut Vec<Wanted>,
        dictionaries: &[Wanted],
        thoroughness: Thoroughness,
    ) -> bool {
        let mut work: Vec<Equality> = equalities.iter().filter_map(as_equality).collect();
        let may_derive = self.may_derive(equalities, dictionaries);
        let is_worthwhile = match thoroughness {
            _ if may_derive => true,
            Thoroughness::ToRefute => !work.is_empty(),
            Thoroughness::ToInstantiate | Thoroughness::WithoutUnfolding => {
                work.iter().any(|it| self.has_own_flexible(it.predicate()))
            }
        };
        if !is_worthwhile || self.session.starved || self.store.is_exhausted() {
            return false;
        }
        let is_whole = !may_derive && equalities.iter().all(|it| it.status == Status::Open);
        let horizon = self.store.next_type();
        // Flexible variables get their rules first, before a false wanted can get into them.
        work.sort_by_key(|equality| !self.is_own_flexible(equality.lhs));
        self.inert.push_frame(self.inert.scope());
        self.work.extend(work.into_iter().map(Work::Equality));
        let mut failed = self.run();
        if may_derive {
            failed.extend(self.derive(dictionaries));
        }
        if thoroughness != Thoroughness::WithoutUnfolding {
            failed.extend(self.unfold_wanteds());
        }
        let normal = self.inert.own_equalities();
        self.pop_frame();

        let finalised = self.finalise(normal, horizon);
        let has_released = failed.is_empty() && self.release(&finalised.leftovers);
        if is_whole && failed.is_empty() && finalised.leftovers.is_empty() {
            equalities.clear();
        } else {
            if may_derive && failed.is_empty() {
                self.keep_derived(&finalised.leftovers, equalities);
            }
            self.show_wanteds(Rule::Restore, &[equalities, dictionaries].concat());
        }
        finalised.made_progress
            || has_released
            || (failed.is_empty() && self.unify_plain(equalities.iter().filter_map(as_equality)))
    }

    pub(crate) fn has_own_flexible(&mut self, predicate: Predicate) -> bool {
        predicate.types().any(|ty| {
            self.store.has(ty, Flags::FLEX)
                && (self.is_own_flexible(ty)
                    || self
                        .store
                        .free_variables(&[ty])
                        .into_iter()
                        .any(|var| self.is_own_flexible(var)))
        })
    }

    /// In a query, the givens can mention a variable that has just been instantiated, and must
    /// then be normalised afresh. In a program, their variables belong to outer levels.
    fn refresh_givens(&mut self, wanteds: &mut [Wanted]) {
        if self.givens_are_touchable {
            let scope = self.inert.scope();
            self.resolve_all(wanteds);
            self.leave();
            self.enter(scope);
            self.show_wanteds(Rule::Solve, wanteds);
        }
    }

    pub(crate) fn resolve_all(&mut self, wanteds: &mut [Wanted]) {
        for wanted in wanteds {
            wanted.predicate = wanted.predicate.map(|ty| self.store.resolve(ty));
        }
    }
}

/// An equality that may still teach something.
pub(crate) fn as_equality(wanted: &Wanted) -> Option<Equality> {
    match (wanted.predicate, wanted.status) {
        (Predicate::Equal(lhs, rhs), Status::Open | Status::Derived) => {
            Some(Equality::wanted(lhs, rhs, wanted.hole))
        }
        _ => None,
    }
}
