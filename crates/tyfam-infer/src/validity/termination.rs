//! The conditions under which reduction and instance search must end. `UndecidableInstances` lifts them.
//!
//! Both ask that each step gets smaller, whatever its variables stand for: fewer constructors and
//! variables in all, and no variable more often.

use std::collections::BTreeMap;

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::Extension;
use tyfam_types::{Flags, Store, TyCon, Type, View};

use crate::checker::{Checker, Checks};

/// How big some types are as trees.
#[derive(Default)]
struct Measure {
    size: u64,
    occurrences: BTreeMap<Type, u64>,
}

impl Measure {
    /// A subterm is older than the types that contain it. So going from young to old visits each
    /// once, when the number of its occurrences is known.
    fn of(store: &Store, types: &[Type]) -> Measure {
        let (mut measure, mut pending) = (Measure::default(), BTreeMap::new());
        let add = |counts: &mut BTreeMap<Type, u64>, ty, more: u64| {
            let count = counts.entry(ty).or_default();
            *count = count.saturating_add(more);
        };
        types.iter().for_each(|&ty| add(&mut pending, ty, 1));
        while let Some((ty, count)) = pending.pop_last() {
            measure.size = measure.size.saturating_add(count.saturating_mul(weight(store, ty)));
            if store.is_variable(ty) {
                measure.occurrences.insert(ty, count);
            }
            store[store.children(ty)].iter().for_each(|&child| add(&mut pending, child, count));
        }
        measure
    }

    /// A variable that occurs more often here than in `other`.
    fn excess(&self, other: &Measure) -> Option<Type> {
        let is_more =
            |(var, count): &(&Type, &u64)| other.occurrences.get(var).is_none_or(|it| it < count);
        self.occurrences.iter().find(is_more).map(|(&var, _)| var)
    }
}

/// The weights are GHC's, in which `Type` and an arrow each hide an argument.
fn weight(store: &Store, ty: Type) -> u64 {
    match store.view(ty) {
        View::App(..) => 0,
        View::Con(TyCon::ARROW | TyCon::TYPE, _) => 2,
        _ => 1,
    }
}

impl Checker<'_> {
    /// `family args = rhs`, all resolved.
    pub fn check_equation_terminates(
        &mut self,
        family: TyCon,
        args: &[Type],
        rhs: Type,
        span: Span,
    ) -> Checks {
        let mut calls = Vec::from_iter(self.find_any(rhs));
        if self.is_trusted() || (calls.is_empty() && !self.store.has(rhs, Flags::FAMILY)) {
            return Ok(());
        }
        self.store.for_each(rhs, Flags::FAMILY, |it| {
            calls.extend(self.store.is_family(it).then_some(it))
        });
        let (lhs, before) = (self.store.family(family, args), Measure::of(&self.store, args));
        for call in calls {
            let after = Measure::of(&self.store, &self.store[self.store.children(call)]);
            self.check_step((lhs, &before), (call, &after), span)?;
        }
        Ok(())
    }

    /// The Paterson conditions, on `context => head`.
    pub fn check_instance_terminates(
        &mut self,
        context: &[Type],
        head: Type,
        span: Span,
    ) -> Checks {
        if self.is_trusted() || context.is_empty() {
            return Ok(());
        }
        let before = Measure::of(&self.store, &[head]);
        let mut pending: Vec<Type> = context.iter().map(|&it| self.store.resolve(it)).collect();
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(premise) = pending.pop() {
            let after = match self.store.view(premise) {
                _ if !seen.insert(premise) => continue,
                View::Con(con, args) if self.is_constraint_tuple(con) => {
                    pending.extend(&self.store[args]);
                    continue;
                }
                View::Con(TyCon::EQUALITY, _) => continue,
                // The class counts, but its kind arguments do not.
                View::Con(..) => Measure {
                    size: self.visible_measure(premise).size.saturating_add(1),
                    ..Measure::of(&self.store, &[premise])
                },
                _ => Measure::of(&self.store, &[premise]),
            };
            self.check_step((head, &before), (premise, &after), span)?;
        }
        Ok(())
    }

    fn is_trusted(&self) -> bool {
        self.extensions.has(Extension::UndecidableInstances) || self.builtins.is_loading
    }

    /// The measure of the written arguments of a resolved constraint.
    fn visible_measure(&self, constraint: Type) -> Measure {
        match self.store.view(constraint) {
            View::Con(class, args) => Measure::of(
                &self.store,
                &self.store[args.split_at(self.store.tycons[class].invisible).1],
            ),
            _ => Measure::of(&self.store, &[constraint]),
        }
    }

    fn check_step(
        &mut self,
        before: (Type, &Measure),
        after: (Type, &Measure),
        span: Span,
    ) -> Checks {
        let is_nested = match self.store.is_family(before.0) {
            true => self.store[self.store.children(after.0)]
                .iter()
                .any(|&it| self.store.has(it, Flags::FAMILY)),
            false => self.store.has(after.0, Flags::FAMILY),
        };
        let excess = after.1.excess(before.1);
        if !is_nested && excess.is_none() && after.1.size < before.1.size {
            return Ok(());
        }
        let [from, to, var] = self.show_all([before.0, after.0, excess.unwrap_or(after.0)]);
        let reason = match excess {
            _ if is_nested => {
                format!("`{to}` holds a family application, which could reduce to anything")
            }
            Some(_) => format!("`{var}` occurs more often in `{to}` than in `{from}`"),
            None => format!("`{to}` is no smaller than `{from}`"),
        };
        let note = "If it does end, say so with `{-# LANGUAGE UndecidableInstances #-}` at the top of the file.";
        let error =
            Diagnostic::new(Code::Undecidable, span, format!("checking might never end: {reason}"));
        Err(self.report(error.note(note)))
    }

    pub fn is_smaller(&mut self, constraint: Type, head: Type) -> bool {
        let constraint = self.store.resolve(constraint);
        let is_class = self.head_of(constraint).is_some_and(|con| !self.is_constraint_tuple(con));
        !is_class || self.visible_measure(constraint).size < self.visible_measure(head).size
    }

    /// Whether a resolved constraint may be inferred for a derived instance: `C a` or `C (f a)`.
    pub fn constrains_distinct_variables(&self, constraint: Type) -> bool {
        let measure = self.visible_measure(constraint);
        !self.store.has(constraint, Flags::FLEX) && measure.size == measure.occurrences.len() as u64
    }
}
