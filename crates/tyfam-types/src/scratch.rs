//! Scratch types. Nearly all that one group of bindings makes is garbage once its types are known,
//! so the store is rewound to where the group began, and only those types are made again.

use std::ops::Range;

use tyfam_base::{Id, IdVec, deep};

use crate::graph::{Extent, Node, Tag};
use crate::{Flex, GivenId, OpenStore, Rigid, RigidInfo, ScopeId, Store, Type};

tyfam_base::id! {
    /// The time from one [`Mark`] to the next. What remembers types must remember their era too.
    pub struct Era;
}

pub(crate) struct Eras {
    /// For each, whether its types still exist.
    is_kept: IdVec<Era, bool>,
    /// The first with the equations that are in force now.
    first: Era,
}

impl Default for Eras {
    fn default() -> Eras {
        let mut is_kept = IdVec::default();
        Eras { first: is_kept.push(true), is_kept }
    }
}

/// How much the store held at some time.
pub struct Mark {
    era: Era,
    graph: Extent,
    rigid: Rigid,
    flex: Flex,
    scope: ScopeId,
    given: GivenId,
    proofs: crate::proof::ProofCount,
}

/// Copies of the scratch types that outlive the rest, in terms of the ids that they will have once
/// they are made again. The store keeps this only for its memory.
#[derive(Default)]
pub(crate) struct Survivors {
    /// The index of the first scratch type, which goes to the first copy.
    first: usize,
    /// Each comes after its children.
    copies: Vec<Survivor>,
    children: Vec<Type>,
    /// For each scratch type, its new id.
    moved: Vec<Option<Type>>,
}

enum Survivor {
    Binder(RigidInfo),
    Node { tag: Tag, head: u32, children: Range<usize> },
}

impl Survivors {
    /// Copies the parts of `kept` from `first` on, and gives `kept` their new ids.
    fn collect(&mut self, store: &Store, first: Type, kept: &mut [Type]) {
        self.first = first.index();
        self.copies.clear();
        self.children.clear();
        if kept.iter().any(|&ty| ty >= first) {
            self.moved.clear();
            self.moved.resize(store.type_count() - self.first, None);
            kept.iter_mut().for_each(|ty| *ty = self.save(store, *ty));
        }
    }

    /// The id that `ty` will have.
    #[inline]
    fn save(&mut self, store: &Store, ty: Type) -> Type {
        let Some(at) = ty.index().checked_sub(self.first) else { return ty };
        self.moved[at].unwrap_or_else(|| deep(|| self.copy(store, ty, at)))
    }

    fn copy(&mut self, store: &Store, ty: Type, at: usize) -> Type {
        // A variable comes before its kind, which in a wrong program might mention it.
        if let Some(var) = store.as_rigid(ty) {
            let (info, place) = (store.rigids[var], self.copies.len());
            let new = self.add(at, Survivor::Binder(info));
            let kind = self.save(store, info.kind);
            self.copies[place] = Survivor::Binder(RigidInfo { kind, ..info });
            return new;
        }
        let Node { tag, head, children: old, .. } = store.graph.nodes[ty];
        assert!(tag != Tag::Flex, "a type that is kept has been settled");
        let children = self.children.len()..self.children.len() + old.len();
        self.children.resize(children.end, ty);
        for (place, &child) in children.clone().zip(&store[old]) {
            self.children[place] = self.save(store, child);
        }
        self.moved[at].unwrap_or_else(|| self.add(at, Survivor::Node { tag, head, children }))
    }

    #[inline]
    fn add(&mut self, at: usize, copy: Survivor) -> Type {
        let new = Type::from_index(self.first + self.copies.len());
        self.copies.push(copy);
        *self.moved[at].insert(new)
    }

    /// Types that were distinct still are, so each gets the next id.
    fn restore(&self, store: &mut Store) {
        for copy in &self.copies {
            match copy {
                Survivor::Binder(var) => store.copy_rigid(*var),
                Survivor::Node { tag, head, children } => {
                    store.graph.intern(*tag, *head, &self.children[children.clone()])
                }
            };
        }
        assert_eq!(store.type_count(), self.first + self.copies.len());
    }
}

impl Store {
    #[inline]
    pub fn era(&self) -> Era {
        Era::from_index(self.eras.is_kept.next_id().index() - 1)
    }

    /// Whether the types that existed in `era` all still do, under the same equations.
    #[inline]
    pub fn is_alive(&self, era: Era) -> bool {
        era >= self.eras.first && self.eras.is_kept[era]
    }
}

impl OpenStore {
    /// The equations in force have changed, so no normal form that was remembered holds.
    pub(crate) fn end_eras(&mut self) {
        self.eras.first = self.eras.is_kept.push(true);
    }

    /// Whatever is made from now on is scratch, and no older variable may be instantiated.
    pub fn mark(&mut self) -> Mark {
        self.synonym_uses.begin_scratch();
        self.forget_walks();
        Mark {
            era: self.eras.is_kept.push(true),
            graph: self.graph.begin_scratch(),
            rigid: self.rigids.next_id(),
            flex: self.flexibles.freeze(),
            scope: self.scopes.next_id(),
            given: self.givens.next_id(),
            proofs: self.proofs.count(),
        }
    }

    /// Forgets all since the latest `mark`, but for `kept`, whose ids change. Those must be settled:
    /// neither they nor the kinds of their binders may mention a flexible variable.
    pub fn rewind(&mut self, mark: Mark, kept: &mut [Type]) {
        let mut survivors = std::mem::take(&mut self.survivors);
        survivors.collect(self, mark.graph.next, kept);
        self.graph.drop_scratch(mark.graph);
        self.synonym_uses.drop_scratch();
        self.rigids.truncate(mark.rigid);
        self.flexibles.truncate(mark.flex);
        self.scopes.truncate(mark.scope);
        self.givens.truncate(mark.given);
        self.proofs.truncate(mark.proofs);
        self.eras.is_kept[mark.era] = false;
        self.eras.is_kept.push(true);
        survivors.restore(self);
        self.survivors = survivors;
        self.forget_walks();
    }

    /// So no id is stale, and what a group pays does not depend on those before it.
    fn forget_walks(&mut self) {
        (self.0.summaries, self.0.expansions) = Default::default();
    }
}
