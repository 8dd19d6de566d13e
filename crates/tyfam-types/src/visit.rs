//! Questions about what a type contains. Each visits a shared subterm once.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use tyfam_base::{Id, deep};

use crate::graph::Tag;
use crate::{Flags, Store, Type, View};

impl Store {
    /// The first subterm of `ty` that satisfies `test`, among those that have any of `flags`.
    /// It looks at the type as stored, without following solutions.
    pub fn find(&self, ty: Type, flags: Flags, mut test: impl FnMut(Type) -> bool) -> Option<Type> {
        self.search(ty, flags, &mut FxHashSet::default(), &mut test).break_value()
    }

    /// Calls `f` on the subterms that have any of `flags`: on each at least once.
    pub fn for_each(&self, ty: Type, flags: Flags, mut f: impl FnMut(Type)) {
        self.find(ty, flags, |part| {
            f(part);
            false
        });
    }

    fn search(
        &self,
        ty: Type,
        flags: Flags,
        seen: &mut FxHashSet<Type>,
        test: &mut impl FnMut(Type) -> bool,
    ) -> ControlFlow<Type> {
        if !self.has(ty, flags) || self.is_revisit(ty, seen) {
            return ControlFlow::Continue(());
        }
        if test(ty) {
            return ControlFlow::Break(ty);
        }
        let children = &self[self.children(ty)];
        deep(|| children.iter().try_for_each(|&child| self.search(child, flags, seen, test)))
    }

    /// Whether `ty` is large and has been `seen`, as from now on it has.
    #[inline]
    pub(crate) fn is_revisit(&self, ty: Type, seen: &mut FxHashSet<Type>) -> bool {
        self.is_large(ty) && !(self.afford(ty) && seen.insert(ty))
    }

    #[inline]
    pub fn is_variable(&self, ty: Type) -> bool {
        matches!(self.tag(ty), Tag::Rigid | Tag::Flex)
    }

    #[inline]
    pub fn is_family(&self, ty: Type) -> bool {
        self.tag(ty) == Tag::Family
    }

    /// Whether `part`, which has a variable or a family, occurs in `ty` as stored.
    pub fn mentions(&self, ty: Type, part: Type) -> bool {
        let found = || match self.is_variable(part) {
            true => self.find_variable(ty, Flags::VARIABLE, |it| it == part),
            false => self.find(ty, Flags::VARIABLE | Flags::FAMILY, |it| it == part),
        };
        // A subterm is older than the types that contain it.
        ty >= part && found().is_some()
    }

    /// Whether `var`, a variable or a family application, occurs in `ty` other than in the
    /// arguments of a family.
    pub fn mentions_outside_families(&self, ty: Type, var: Type) -> bool {
        if !self.has(ty, Flags::FAMILY) {
            return self.is_variable(var) && self.mentions(ty, var);
        }
        let mut seen = FxHashSet::default();
        let mut pending = vec![ty];
        while let Some(part) = pending.pop() {
            if part > var && !self.is_family(part) && seen.insert(part) && self.afford(part) {
                pending.extend_from_slice(&self[self.children(part)]);
            } else if part == var {
                return true;
            }
        }
        false
    }

    /// The free rigid and unsolved flexible variables of `types` and of their kinds, from left to
    /// right, except that each comes after the variables of its kind.
    pub fn free_variables(&mut self, types: &[Type]) -> Vec<Type> {
        let (mut collector, is_exhausted) = (FreeVariables::default(), self.is_exhausted());
        for &ty in types.iter().take_while(|_| !is_exhausted) {
            collector.collect(self, ty);
        }
        self.spend(collector.seen.rest.len());
        collector.free
    }

    /// The number of distinct subterms of `types`.
    pub fn graph_size(&self, types: &[Type]) -> usize {
        let mut seen = FxHashSet::default();
        let mut pending = types.to_vec();
        while let Some(ty) = pending.pop() {
            if !self.is_exhausted() && seen.insert(ty) {
                pending.extend_from_slice(&self[self.children(ty)]);
            }
        }
        self.spend(seen.len());
        seen.len()
    }
}

/// A set that is nearly always small, and then needs no table.
#[derive(Default)]
struct Seen {
    first: SmallVec<[Type; 32]>,
    /// A bit for each id modulo 64. Most new types miss it, and so need no search.
    residues: u64,
    rest: FxHashSet<Type>,
}

impl Seen {
    #[inline]
    fn insert(&mut self, ty: Type) -> bool {
        let residue = 1 << (ty.index() % 64);
        if self.residues & residue != 0 && self.first.contains(&ty) {
            return false;
        }
        self.residues |= residue;
        if self.first.len() == self.first.inline_size() {
            return self.rest.insert(ty);
        }
        self.first.push(ty);
        true
    }
}

#[derive(Default)]
struct FreeVariables {
    free: Vec<Type>,
    /// Variables that are bound, listed or looked through already, and large subterms.
    seen: Seen,
}

impl FreeVariables {
    #[inline]
    fn collect(&mut self, store: &mut Store, ty: Type) {
        let remember = store.is_variable(ty) || store.is_large(ty);
        if store.has(ty, Flags::VARIABLE) && (!remember || self.seen.insert(ty)) {
            deep(|| self.collect_new(store, ty));
        }
    }

    fn collect_new(&mut self, store: &mut Store, ty: Type) {
        match store.view(ty) {
            View::Flex(var)
                if let solution = store.lookup(var)
                    && solution != ty =>
            {
                self.collect(store, solution)
            }
            View::Rigid(_) | View::Flex(_) => {
                self.collect_kind(store, ty);
                self.free.push(ty);
            }
            _ if let Some(summary) = store.summary(ty) => {
                summary.variables.into_iter().for_each(|var| self.collect(store, var))
            }
            view => {
                if let View::Forall(scheme) = view {
                    for binder in scheme.vars.iter() {
                        self.collect_kind(store, store[binder]);
                        self.seen.insert(store[binder]);
                    }
                }
                store.children(ty).iter().for_each(|child| self.collect(store, store[child]));
            }
        }
    }

    fn collect_kind(&mut self, store: &mut Store, var: Type) {
        let kind = store.kind_of(var);
        self.collect(store, kind);
    }
}
