//! What a large type is made of, so that most questions about it need no walk.
//!
//! `C a, C (F a), C (F (F a)), ..` is small as a graph, but to walk each of its constraints would be
//! quadratic. Such types have few symbols, and a type never changes, so those are listed once.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tyfam_base::deep;

use crate::{Flags, Store, TyCon, Type, View};

/// The symbols of a type as stored, each once and from left to right.
#[derive(Clone, Default)]
pub(crate) struct Summary {
    /// The free ones, solved or not.
    pub variables: SmallVec<[Type; 4]>,
    pub families: SmallVec<[TyCon; 4]>,
}

/// A type with more variables or families than this has no summary.
const MOST_SYMBOLS: usize = 16;

/// For the large types that have been asked about in this group.
#[derive(Default)]
pub(crate) struct Summaries(RefCell<FxHashMap<Type, Option<Summary>>>);

impl Summary {
    fn add(&mut self, variables: &[Type], families: &[TyCon]) -> Option<()> {
        add_new(&mut self.variables, variables)?;
        add_new(&mut self.families, families)
    }
}

fn add_new<T: Copy + Eq>(list: &mut SmallVec<[T; 4]>, items: &[T]) -> Option<()> {
    for item in items {
        if !list.contains(item) {
            list.push(*item);
        }
    }
    (list.len() <= MOST_SYMBOLS).then_some(())
}

impl Store {
    /// A small type has none, as it is as quick to walk. Nor has a polytype, since a walk meets its binders.
    #[inline]
    pub(crate) fn summary(&self, ty: Type) -> Option<Summary> {
        if self.is_large(ty) && !self.has(ty, Flags::FORALL) {
            self.summary_of_any(ty)
        } else {
            None
        }
    }

    pub(crate) fn summary_of_any(&self, ty: Type) -> Option<Summary> {
        if let Some(known) = self.summaries.0.borrow().get(&ty) {
            return known.clone();
        }
        let mut summary = Summary::default();
        let is_whole = self.afford(ty) && deep(|| self.gather_node(ty, &mut summary)).is_some();
        let summary = is_whole.then_some(summary);
        self.summaries.0.borrow_mut().insert(ty, summary.clone());
        summary
    }

    fn gather(&self, ty: Type, into: &mut Summary) -> Option<()> {
        if !self.has(ty, Flags::VARIABLE | Flags::FAMILY) {
            Some(())
        } else if self.is_large(ty) {
            self.summary_of_any(ty).and_then(|it| into.add(&it.variables, &it.families))
        } else {
            self.gather_node(ty, into)
        }
    }

    fn gather_node(&self, ty: Type, into: &mut Summary) -> Option<()> {
        let parts = &self[self.children(ty)];
        match self.view(ty) {
            View::Rigid(_) | View::Flex(_) => return into.add(&[ty], &[]),
            View::Family(family, _) => into.add(&[], &[family])?,
            View::Forall(scheme) => {
                let (binders, parts) = parts.split_at(scheme.vars.len());
                // The kind of a binder is no part of the graph, and changes if it has variables.
                if binders.iter().any(|&it| self.has(self.binder(it).kind, Flags::VARIABLE)) {
                    return None;
                }
                let mut inner = Summary::default();
                parts.iter().try_for_each(|&part| self.gather(part, &mut inner))?;
                inner.variables.retain(|var| !binders.contains(var));
                return into.add(&inner.variables, &inner.families);
            }
            _ => {}
        }
        parts.iter().try_for_each(|&part| self.gather(part, into))
    }

    /// Whether `ty` is large, and is known at once to have only unsolved variables that pass `test`.
    pub fn has_only_unsolved(&mut self, ty: Type, test: impl Fn(Type) -> bool) -> bool {
        let Some(Summary { variables, .. }) = self.summary(ty) else { return false };
        variables.into_iter().all(|var| self.follow(var) == var && test(var))
    }

    /// The first variable of `ty` as stored that has any of `flags` and passes `test`.
    pub fn find_variable(
        &self,
        ty: Type,
        flags: Flags,
        mut test: impl FnMut(Type) -> bool,
    ) -> Option<Type> {
        match self.has(ty, flags).then(|| self.summary(ty))? {
            Some(it) => it.variables.into_iter().find(|&var| self.has(var, flags) && test(var)),
            None => self.find(ty, flags, |part| self.is_variable(part) && test(part)),
        }
    }

    /// The first application in `ty` of a family that passes `test`.
    pub fn find_application(&self, ty: Type, test: impl Fn(TyCon) -> bool) -> Option<Type> {
        let summary = self.has(ty, Flags::FAMILY).then(|| self.summary(ty))?;
        if summary.is_some_and(|it| !it.families.into_iter().any(&test)) {
            return None;
        }
        self.find(
            ty,
            Flags::FAMILY,
            |part| matches!(self.view(part), View::Family(it, _) if test(it)),
        )
    }
}
