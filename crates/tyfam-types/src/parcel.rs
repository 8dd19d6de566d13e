//! Taking types from one store to its [fork](crate::OpenStore::fork), or back.

use std::ops::Range;

use smallvec::SmallVec;

use crate::graph::{Node, Tag};
use crate::{Rigid, RigidInfo, Store, Type, Types};

/// Some types in prefix order, spelt out down to what both stores have.
#[derive(Clone, Default)]
pub struct Parcel(Box<[Part]>);

#[derive(Clone, Copy)]
enum Part {
    /// It is older than the fork.
    Common(Type),
    /// The same as the part that was complete after so many others.
    Again(u8),
    /// Its kind follows.
    Binder(RigidInfo),
    /// So many children follow.
    Node(Tag, u32, u8),
}

/// A type that has more new parts is left where it is, so that many types which share it stay cheap.
const MOST_PARTS: usize = u8::MAX as usize;

struct Packer<'s> {
    store: &'s Store,
    others: Range<Type>,
    parts: SmallVec<[Part; 32]>,
    complete: SmallVec<[Type; 32]>,
}

impl Store {
    /// `others` is from the fork up to where the maker of `types` began. There is no parcel if they
    /// have an unknown, or a binder of those others, which a copy would no longer share.
    pub fn pack(&self, others: Range<Type>, types: &[Type]) -> Option<Parcel> {
        let mut packer =
            Packer { store: self, others, parts: SmallVec::new(), complete: SmallVec::new() };
        types.iter().try_for_each(|&ty| packer.pack(ty))?;
        Some(Parcel(packer.parts[..].into()))
    }

    pub fn unpack(&mut self, parcel: &Parcel) -> Types {
        let (mut parts, mut complete, mut types) = (parcel.0.iter(), SmallVec::new(), Types::new());
        while parts.len() > 0 {
            types.push(self.unpack_next(&mut parts, &mut complete));
        }
        types
    }

    fn unpack_next(
        &mut self,
        parts: &mut std::slice::Iter<'_, Part>,
        complete: &mut SmallVec<[Type; 32]>,
    ) -> Type {
        match *parts.next().expect("a parcel holds whole types") {
            Part::Common(ty) => ty,
            Part::Again(at) => complete[usize::from(at)],
            Part::Binder(info) => {
                let (var, ty): (Rigid, _) = (self.rigids.next_id(), self.copy_rigid(info));
                complete.push(ty);
                self.rigids[var].kind = self.unpack_next(parts, complete);
                ty
            }
            Part::Node(tag, head, arity) => {
                let children: Types =
                    (0..arity).map(|_| self.unpack_next(parts, complete)).collect();
                let ty = self.graph.intern(tag, head, &children);
                complete.push(ty);
                ty
            }
        }
    }
}

impl Packer<'_> {
    fn pack(&mut self, ty: Type) -> Option<()> {
        let (store, Node { tag, head, children, .. }) = (self.store, self.store.graph.nodes[ty]);
        if self.parts.len() >= MOST_PARTS || store.has(ty, crate::Flags::FLEX) {
            return None;
        } else if ty < self.others.start {
            self.parts.push(Part::Common(ty));
        } else if let Some(at) = self.complete.iter().position(|&it| it == ty) {
            self.parts.push(Part::Again(at as u8));
        } else if let Some(var) = store.as_rigid(ty) {
            self.parts
                .push(Part::Binder(Some(store.rigids[var]).filter(|_| ty >= self.others.end)?));
            self.complete.push(ty);
            self.pack(store.rigids[var].kind)?;
        } else {
            // The two stores number their new literals apart.
            let arity = u8::try_from(children.len()).ok().filter(|_| tag != Tag::Literal)?;
            self.parts.push(Part::Node(tag, head, arity));
            store[children].iter().try_for_each(|&child| self.pack(child))?;
            self.complete.push(ty);
        }
        Some(())
    }
}
