//! Which givens a scope can see, in constant time.

use std::ops::Range;

use tyfam_types::{GivenId, IdVec, ScopeId, Store};

use crate::{Rejection, Verdict};

pub struct Scopes {
    /// With the scopes numbered in preorder, the numbers of each scope and of all those inside it.
    extents: IdVec<ScopeId, Range<usize>>,
    homes: IdVec<GivenId, ScopeId>,
}

impl Scopes {
    pub fn new(store: &Store) -> Scopes {
        let mut children: IdVec<ScopeId, Vec<ScopeId>> = IdVec::default();
        let mut extents: IdVec<ScopeId, Range<usize>> = IdVec::default();
        for (id, scope) in store.scopes.iter() {
            extents.push(0..0);
            if id != ScopeId::OUTERMOST {
                children.entry(scope.parent).push(id);
            }
        }
        let (mut path, mut count) = (vec![ScopeId::OUTERMOST], 1);
        while let Some(&scope) = path.last() {
            if let Some(child) = children.entry(scope).pop() {
                extents[child].start = count;
                count += 1;
                path.push(child);
            } else {
                extents[scope].end = count;
                path.pop();
            }
        }
        let mut homes = IdVec::default();
        for (_, given) in store.givens.iter() {
            homes.push(given.scope);
        }
        Scopes { extents, homes }
    }

    pub fn is_visible(&self, given: GivenId, scope: ScopeId) -> bool {
        self.extents[self.homes[given]].contains(&self.extents[scope].start)
    }

    /// The one of two givens whose scope sees the other.
    pub fn inner(&self, a: Option<GivenId>, b: Option<GivenId>) -> Verdict {
        let (Some(a), Some(b)) = (a, b) else { return Ok(a.or(b)) };
        if self.is_visible(a, self.homes[b]) {
            Ok(Some(b))
        } else if self.is_visible(b, self.homes[a]) {
            Ok(Some(a))
        } else {
            Err(Rejection::UnrelatedGivens(a, b))
        }
    }
}
