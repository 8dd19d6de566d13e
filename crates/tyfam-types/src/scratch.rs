//! Scratch types. Nearly all that one group of bindings makes is garbage once its types are known,
//! so the store is rewound to where the group began, and only those types are made again.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Id, IdVec};

use crate::graph::Tag;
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
    ty: Type,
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
            ty: self.next_type(),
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
        let survivors = self.survivors(mark.ty, kept);
        self.graph.truncate(mark.ty);
        self.rigids.truncate(mark.rigid);
        self.flexibles.truncate(mark.flex);
        self.scopes.truncate(mark.scope);
        self.givens.truncate(mark.given);
        self.proofs.truncate(mark.proofs);
        self.eras.is_kept[mark.era] = false;
        self.eras.is_kept.push(true);

        let mut moved = FxHashMap::default();
        let now = |moved: &FxHashMap<Type, Type>, ty| if ty < mark.ty { ty } else { moved[&ty] };
        for (old, survivor) in survivors {
            let new = match survivor {
                Survivor::Binder(var) => self.0.copy_rigid(var),
                Survivor::Node(tag, head, mut children) => {
                    children.iter_mut().for_each(|child| *child = now(&moved, *child));
                    self.graph.intern(tag, head, &children)
                }
            };
            moved.insert(old, new);
        }
        // A kind may be younger than its variable.
        for var in (mark.rigid.index()..self.rigids.next_id().index()).map(Rigid::from_index) {
            self.rigids[var].kind = now(&moved, self.rigids[var].kind);
        }
        kept.iter_mut().for_each(|ty| *ty = now(&moved, *ty));
    }

    /// The parts of `kept` from `first` on, oldest first.
    fn survivors(&self, first: Type, kept: &[Type]) -> Vec<(Type, Survivor)> {
        let (mut survivors, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = Types::from(kept);
        while let Some(ty) = pending.pop() {
            if ty < first || !seen.insert(ty) {
                continue;
            }
            let node = &self.graph.nodes[ty];
            assert!(node.tag != Tag::Flex, "a type that is kept has been settled");
            let survivor = match self.as_rigid(ty) {
                Some(var) => {
                    pending.push(self.rigids[var].kind);
                    Survivor::Binder(self.rigids[var])
                }
                None => {
                    pending.extend_from_slice(&self[node.children]);
                    Survivor::Node(node.tag, node.head, self.copy(node.children))
                }
            };
            survivors.push((ty, survivor));
        }
        survivors.sort_unstable_by_key(|it| it.0);
        survivors
    }
}
