//! A match whose givens would prove the wanted, but are not in force where it stands:
//!
//! ```text
//! cast p x = let Refl = p in x      -- lazy: nothing evaluates `p`
//! f True TBool = 1                  -- late: `True` is matched first
//! ```

use tyfam_types::{Predicate, ScopeId, Status, TyCon, Type};

use crate::Describer;
use crate::draft::{Draft, Effort};
use crate::{SEARCHED, listed};
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Manner, Refinement, of_declaration};
use tyfam_infer::result::{Need, Reason, Subject, Why};

const MOST_MATCHES: usize = 8;

impl Draft<'_, '_, '_> {
    /// Labels the matches that would help, and says why they do not.
    pub fn withheld(&mut self, failure: &Failure, all: &[Failure]) -> Option<String> {
        let helpful = self.helpful_matches(failure, all)?;
        for refinement in &helpful {
            let givens = self.givens_of(refinement, all);
            let shown: Vec<String> = givens.iter().take(4).map(|&it| self.ty(it)).collect();
            let (name, shown) = (self.text(refinement.constructor), listed(&shown));
            let text = match refinement.manner {
                Manner::Strict => format!("matching `{name}` gives {shown} only from here on"),
                _ => format!("`{name}` is matched lazily, so it does not give {shown}"),
            };
            self.related(refinement.span, text);
        }
        let first = helpful[0];
        let is_equality = self
            .givens_of(&first, all)
            .into_iter()
            .any(|it| self.store.head_of(it) == Some(TyCon::EQUALITY));
        let (name, what) =
            (self.text(first.constructor), if is_equality { "equality" } else { "instance" });
        let is_pattern = matches!(
            failure.cause.reason,
            Reason::Fit { subject: Subject::Pattern, .. }
                | Reason::Constraint { need: Need::Literal(_) | Need::String(_), .. }
        );
        Some(match first.manner {
            Manner::Binding => format!(
                "A pattern in a `let` or `where` is matched lazily, so it gives no {what}.\n\
                 Match on `{name}` with `case`, and put this inside the alternative."
            ),
            Manner::Lazy => format!(
                "A lazy pattern may never be matched, so it gives no {what}.\n\
                 Remove the `~`, or match on `{name}` with `case` where this needs it."
            ),
            Manner::Strict if is_pattern => format!(
                "Patterns are matched from left to right, and each knows only what earlier ones give.\n\
                 Put `{name}` first, or bind a variable here and match it afterwards, with `case`."
            ),
            Manner::Strict => format!(
                "Guards and statements run from left to right, and each knows only what earlier ones give.\n\
                 Match on `{name}` before this."
            ),
        })
    }

    /// As few of the matches near `failure` as would prove it, if their givens were in force.
    fn helpful_matches(&mut self, failure: &Failure, all: &[Failure]) -> Option<Vec<Refinement>> {
        if self.effort == Effort::Brief {
            return None;
        }
        let (here, predicate) = (failure.cause.span, failure.wanted.predicate);
        let is_withheld = |it: &&Refinement| {
            it.reach.contains(here)
                && !self.scopes.contains(&it.scope)
                && (it.manner != Manner::Strict || here.end <= it.span.start)
        };
        let near = self.refinements(failure).iter().take(SEARCHED).filter(is_withheld);
        let near: Vec<Refinement> = near.take(MOST_MATCHES).copied().collect();
        if near.is_empty() || self.would_hold(predicate, &[]) {
            return None;
        }
        let mut suffice = |matches: &[Refinement]| {
            let givens: Vec<Type> = matches.iter().flat_map(|it| self.givens_of(it, all)).collect();
            self.would_hold(predicate, &givens)
        };
        if let Some(&single) = near.iter().find(|&&it| suffice(&[it])) {
            return Some(vec![single]);
        }
        let mut needed = suffice(&near).then_some(near)?;
        for at in (0..needed.len()).rev() {
            let spare = needed.remove(at);
            if !suffice(&needed) {
                needed.insert(at, spare);
            }
        }
        (!needed.is_empty()).then_some(needed)
    }

    /// What `refinement` would give. The solver may have filled a binding's unknowns from the very
    /// wanted that fails, so the parts of its right side's type are put back in their places.
    fn givens_of(&mut self, refinement: &Refinement, all: &[Failure]) -> Vec<Type> {
        let ids = &self.store.scopes[refinement.scope].givens;
        let mut givens: Vec<Type> =
            ids.iter().map(|&id| self.store.givens[id].constraint).collect();
        let right_side =
            all.iter().take(SEARCHED).find_map(|it| match (it.why(), it.cause.reason) {
                (Why::Pattern(span), Reason::Fit { actual, expected, .. })
                    if span.contains(refinement.span) =>
                {
                    Some((expected.ty, actual))
                }
                _ => None,
            });
        let mut pending = Vec::from_iter(right_side);
        for _ in 0..64 {
            let Some((pattern, actual)) = pending.pop() else { break };
            if self.store.as_flex(pattern).is_some() {
                givens
                    .iter_mut()
                    .for_each(|it| *it = self.store.replace_subterm(*it, pattern, actual));
            }
            let [pattern, actual] = [pattern, actual].map(|ty| self.store.shallow(ty));
            if self.store.head_of(pattern).is_some()
                && self.store.head_of(pattern) == self.store.head_of(actual)
            {
                let [patterns, parts] =
                    [pattern, actual].map(|ty| self.store.copy(self.store.children(ty)));
                pending.extend(patterns.into_iter().zip(parts));
            }
        }
        givens
    }
}

impl Describer<'_, '_> {
    fn refinements(&self, near: &Failure) -> &[Refinement] {
        of_declaration(&self.inferred.notes.refinements, near.cause.declaration, |it| {
            it.declaration
        })
    }

    /// Whether `failure` blames `lemma` in `let Refl = lemma`, only because another among `all`
    /// needs the same equality.
    pub(crate) fn blames_lemma(&mut self, failure: &Failure, all: &[Failure]) -> bool {
        let (
            Why::Pattern(span),
            Reason::Fit { actual, expected, .. },
            Predicate::Equal(left, right),
        ) = (failure.why(), failure.cause.reason, failure.wanted.predicate)
        else {
            return false;
        };
        let needs_it = |other: &Failure| {
            !matches!(other.why(), Why::Pattern(_))
                && [Predicate::Equal(left, right), Predicate::Equal(right, left)]
                    .contains(&other.wanted.predicate)
        };
        failure.wanted.status == Status::Open
            && self.store.head_of(actual) == self.store.head_of(expected.ty)
            && self.refinements(failure).iter().take(SEARCHED).any(|it| span.contains(it.span))
            && all.iter().take(SEARCHED).any(needs_it)
    }

    /// Whether the pattern that opened `scope` is the left side of a binding.
    pub(crate) fn is_pattern_binding(&self, scope: ScopeId) -> bool {
        let all = &self.inferred.notes.refinements;
        let found = all.binary_search_by_key(&scope, |it| it.scope);
        found.is_ok_and(|at| all[at].manner == Manner::Binding)
    }
}
