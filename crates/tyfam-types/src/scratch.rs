//! Scratch types. Nearly all that one group of bindings makes is garbage once its types are known,
//! so the store is rewound to where the group began, and only those types are made again.

use smallvec::SmallVec;
use tyfam_base::{Id, IdVec};

use crate::graph::{Extent, Tag};
use crate::{Flex, GivenId, OpenStore, Rigid, RigidInfo, ScopeId, Store, Type, Types};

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

/// A type that outlives the scratch types around it.
enum Survivor {
    Binder(RigidInfo),
    Node(Tag, u32, Types),
}

/// For each scratch type that survives, its id: the old one until it has been made again.
struct Forwarding {
    first: Type,
    ids: Vec<Option<Type>>,
}

impl Forwarding {
    /// Absent if `ty` is no scratch type.
    fn entry(&mut self, ty: Type) -> Option<&mut Option<Type>> {
        self.ids.get_mut(ty.index().checked_sub(self.first.index())?)
    }

    fn follow(&mut self, ty: &mut Type) {
        *ty = self.entry(*ty).map_or(*ty, |id| id.expect("the parts of a survivor survive"));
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
        let first = mark.graph.next;
        let scratch =
            if kept.iter().all(|&ty| ty < first) { 0 } else { self.type_count() - first.index() };
        let mut moved = Forwarding { first, ids: vec![None; scratch] };
        let mut survivors = self.survivors(kept, &mut moved);
        self.graph.drop_scratch(mark.graph);
        self.rigids.truncate(mark.rigid);
        self.flexibles.truncate(mark.flex);
        self.scopes.truncate(mark.scope);
        self.givens.truncate(mark.given);
        self.proofs.truncate(mark.proofs);
        self.eras.is_kept[mark.era] = false;
        self.eras.is_kept.push(true);

        for (old, survivor) in &mut survivors {
            let new = match survivor {
                Survivor::Binder(var) => self.0.copy_rigid(*var),
                Survivor::Node(tag, head, children) => {
                    children.iter_mut().for_each(|child| moved.follow(child));
                    self.graph.intern(*tag, *head, children)
                }
            };
            moved.ids[old.index() - first.index()] = Some(new);
        }
        // A kind may be younger than its variable.
        for var in (mark.rigid.index()..self.rigids.next_id().index()).map(Rigid::from_index) {
            moved.follow(&mut self.rigids[var].kind);
        }
        kept.iter_mut().for_each(|ty| moved.follow(ty));
    }

    /// The scratch parts of `kept`, oldest first. Each is entered in `moved`.
    fn survivors(&self, kept: &[Type], moved: &mut Forwarding) -> Vec<(Type, Survivor)> {
        let mut found = SmallVec::<[Type; 32]>::new();
        let mut reach = |found: &mut SmallVec<_>, types: &[Type]| {
            for &ty in types {
                if let Some(unseen @ None) = moved.entry(ty) {
                    *unseen = Some(ty);
                    found.push(ty);
                }
            }
        };
        reach(&mut found, kept);
        let mut next = 0;
        while let Some(&ty) = found.get(next) {
            match self.as_rigid(ty) {
                Some(var) => reach(&mut found, &[self.rigids[var].kind]),
                None => reach(&mut found, &self[self.children(ty)]),
            }
            next += 1;
        }
        found.sort_unstable();
        found.iter().map(|&ty| (ty, self.survivor(ty))).collect()
    }

    fn survivor(&self, ty: Type) -> Survivor {
        let node = &self.graph.nodes[ty];
        assert!(node.tag != Tag::Flex, "a type that is kept has been settled");
        match self.as_rigid(ty) {
            Some(var) => Survivor::Binder(self.rigids[var]),
            None => Survivor::Node(node.tag, node.head, self.copy(node.children)),
        }
    }
}
