//! The algorithm of the GHC wiki's notes "Normalising and Solving Type Equalities", with nothing
//! added but proofs and a point at which to give up. `norm`, `check` and `flatten` are its functions,
//! case for case. It calls givens *locals*; `x` is a flexible variable there, and `a` a rigid one.

use tyfam_types::{Flags, Store, Type, View, deep};

use super::List;
use super::patience::{NOTES_STEPS, Patience};
use super::steps::{may_rewrite, mentions, same_left_side, subst_var, top};
use crate::coercion::{Rewritten, map_parts};
use crate::context::Context;
use crate::evidence::Equality;
use crate::finalise::Finaliser;
use crate::normalise::decompose::{decomp, fail, swap, triv};
use crate::normalise::flatten::{Flattener, Naming};
use crate::rewrite::Rewriter;
use crate::{Outcome, Rule};

pub(super) fn entail(cx: &mut Context<'_>, equalities: Vec<Equality>) -> List {
    let patience = Patience::of_notes(cx, &equalities);
    let mut notes = Notes { cx: cx.reborrow(), list: List::default(), patience };

    notes.list.equalities = equalities.into_iter().flat_map(|it| notes.norm(it)).collect();
    notes.solve();
    notes.finalise()
}

struct Notes<'a> {
    cx: Context<'a>,
    list: List,
    patience: Patience,
}

impl Notes<'_> {
    /// Turns any equality into normal ones.
    fn norm(&mut self, equality: Equality) -> Vec<Equality> {
        let store = &mut *self.cx.store;
        let is_family = store.is_family(equality.lhs);
        if !is_family && store.is_family(equality.rhs) {
            let swapped = swap(&mut Rewriter::new(&mut self.cx), equality);
            return self.norm(swapped);
        }
        let naming = Naming::Flexibles(&mut self.list.names);
        let mut new =
            Flattener::new(self.cx.inert.level(), equality.flavour(), equality.lineage, naming);
        let lhs = match is_family {
            true => map_parts(store, equality.lhs, |store, arg| flatten(store, &mut new, arg)),
            false => flatten(store, &mut new, equality.lhs),
        };
        let rhs = flatten(store, &mut new, equality.rhs);
        let (flat, definitions) = (equality.with_sides(store, lhs, rhs), new.definitions);
        if is_too_many(&definitions) {
            self.list.stop();
        } else if !definitions.is_empty() {
            self.cx.observer.rule(
                store,
                Rule::Flatten,
                &equality,
                &[&[flat], &definitions[..]].concat(),
            );
        }
        let mut normal = if is_family { vec![flat] } else { self.check(flat) };
        normal.extend(definitions);
        normal
    }

    /// Triv, OccursCheck, Swap and Decomp, on an equality without families.
    fn check(&mut self, equality: Equality) -> Vec<Equality> {
        if self.is_over() {
            return vec![equality];
        }
        let (Equality { lhs, rhs, .. }, rw) = (equality, &mut Rewriter::new(&mut self.cx));
        let oriented = match (rw.store.view(lhs), rw.store.view(rhs)) {
            _ if lhs == rhs => {
                triv(rw, equality);
                return Vec::new();
            }
            (View::Flex(_), _) => equality,
            (_, View::Flex(_)) => swap(rw, equality),
            (View::Rigid(_), _) => equality,
            (_, View::Rigid(_)) => swap(rw, equality),
            _ => match decomp(rw, equality) {
                Some(parts) => {
                    return parts.into_iter().flat_map(|it| deep(|| self.check(it))).collect();
                }
                None => return self.fail(Rule::Clash, equality),
            },
        };
        match rw.store.mentions(oriented.rhs, oriented.lhs) {
            true => self.fail(Rule::OccursCheck, oriented),
            false => vec![oriented],
        }
    }

    fn fail(&mut self, rule: Rule, equality: Equality) -> Vec<Equality> {
        fail(&mut Rewriter::new(&mut self.cx), rule, equality);
        self.list.refute(&mut self.cx, equality);
        Vec::new()
    }

    /// Top for as long as it fits, then SubstVar likewise, and only then SubstFam. No variable is
    /// instantiated.
    fn solve(&mut self) {
        while self.list.is_open()
            && !self.is_over()
            && (self.top() || self.subst_var() || self.subst_fam())
        {}
    }

    fn top(&mut self) -> bool {
        let mut all = self.list.equalities.iter().enumerate();
        let Some((at, reduced)) = all.find_map(|(at, &it)| Some((at, top(&mut self.cx, it)?)))
        else {
            return false;
        };
        self.cx.fuel.burn(self.cx.store);
        self.replace(at, reduced);
        true
    }

    /// Substitutes one variable equality into every other that it may rewrite.
    fn subst_var(&mut self) -> bool {
        let fits = |store: &Store, rule: &Equality, it: &Equality| mentions(store, it, rule.lhs);
        self.substitute(Store::is_variable, fits, subst_var)
    }

    /// Substitutes one family equality into every other with the same left side.
    fn subst_fam(&mut self) -> bool {
        let step = |cx: &mut Context<'_>, rule, it| same_left_side(cx, Rule::SubstFam, rule, it);
        self.substitute(Store::is_family, |_, rule, it| rule.lhs == it.lhs, step)
    }

    fn substitute(
        &mut self,
        is_sort: impl Fn(&Store, Type) -> bool,
        fits: impl Fn(&Store, &Equality, &Equality) -> bool,
        step: impl Fn(&mut Context<'_>, Equality, Equality) -> Equality,
    ) -> bool {
        let (store, all) = (&*self.cx.store, &self.list.equalities);
        let mut rules =
            all.iter().enumerate().filter(|(_, it)| is_sort(store, it.lhs) && is_rule(store, it));
        let found = rules.find_map(|(at, rule)| {
            store.spend(all.len());
            let is_target = |&it: &usize| {
                it != at && may_rewrite(rule, &all[it]) && fits(store, rule, &all[it])
            };
            let targets: Vec<usize> = (0..all.len()).filter(is_target).collect();
            (!targets.is_empty() || store.is_exhausted()).then_some((*rule, targets))
        });
        let Some((rule, targets)) = found else { return false };
        // From the last, so that the places of the others stay as they are.
        for at in targets.into_iter().rev() {
            let new = step(&mut self.cx, rule, self.list.equalities[at]);
            self.replace(at, new);
        }
        true
    }

    /// Whatever a rule yields is normalised again.
    fn replace(&mut self, at: usize, equality: Equality) {
        let normal = self.norm(equality);
        self.list.equalities.splice(at..=at, normal);
    }

    /// The flattening variables become the applications that they name. Then Unify solves each wanted
    /// `x ~ t`. It never fires on a local, nor on a family equality.
    fn finalise(mut self) -> List {
        if self.list.drop_givens(&mut self.cx) {
            let (store, wanteds) = (&mut *self.cx.store, self.list.equalities.drain(..));
            let (mut families, mut variables): (Vec<_>, Vec<_>) =
                wanteds.partition(|it| store.is_family(it.lhs));
            // An `x` that named an application of a local is now that application, so `x ~ y` solves `y`.
            variables.iter_mut().for_each(|it| it.lhs = store.follow(it.lhs));
            let mut finaliser = Finaliser::new(&mut self.cx);
            finaliser.unflatten_all(&mut variables);
            finaliser.unflatten_all(&mut families);
            variables.retain(|&it| !finaliser.unify(it, it.lhs, it.rhs));
            variables.retain(|&it| !finaliser.unify(it, it.rhs, it.lhs));
            self.list.equalities = [variables, families].concat();
        }
        self.list
    }

    /// Whether it must give up.
    fn is_over(&mut self) -> bool {
        let is_spent = self.patience.is_spent(&self.cx);
        if is_spent {
            self.list.stop();
        }
        self.list.verdict == Some(Outcome::Limit) || is_spent
    }
}

/// Replaces each family application in `ty` by a new flexible variable, which `new` defines.
fn flatten(store: &mut Store, new: &mut Flattener<'_>, ty: Type) -> Rewritten {
    if !store.has(ty, Flags::FAMILY) || is_too_many(&new.definitions) {
        return Rewritten::unchanged(ty);
    }
    let flat = deep(|| map_parts(store, ty, |store, part| flatten(store, new, part)));
    match store.is_family(ty) {
        true => new.name(store, flat.ty).after(store, flat.coercion),
        false => flat,
    }
}

/// Each occurrence of an application gets its own name, and synonyms can hide any number of them.
fn is_too_many(definitions: &[Equality]) -> bool {
    definitions.len() as u64 > NOTES_STEPS
}

/// A local is always used to rewrite others. A wanted is only if that could tell something about a
/// flexible variable: if it is `x ~ t`, or has one on its right.
fn is_rule(store: &Store, equality: &Equality) -> bool {
    equality.is_given()
        || store.as_flex(equality.lhs).is_some()
        || store.has(equality.rhs, Flags::FLEX)
}
