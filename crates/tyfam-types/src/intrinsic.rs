//! Literals, and the constructors that the theories know.

use tyfam_base::{Id, Intrinsic, TypeLiteral};

use crate::graph::Tag;
use crate::{OpenStore, Store, TyCon, Type, View};

impl OpenStore {
    pub fn declare_intrinsic(&mut self, intrinsic: Intrinsic, con: TyCon) {
        self.define().intrinsics.set(intrinsic, con);
        self.define().tycons[con].intrinsic = Some(intrinsic);
    }
}

impl Store {
    pub fn intrinsic_con(&self, intrinsic: Intrinsic) -> Option<TyCon> {
        self.intrinsics.get(intrinsic)
    }

    /// `intrinsic args`, with its kind arguments first.
    ///
    /// # Panics
    /// If the program lacks it. See [`Intrinsic::needs`].
    pub fn intrinsic(&mut self, intrinsic: Intrinsic, args: &[Type]) -> Type {
        let con = self.intrinsic_con(intrinsic).expect("what a theory needs is loaded with it");
        match self.tycons[con].sort {
            crate::Sort::Family => self.family(con, args),
            _ => self.con(con, args),
        }
    }

    /// The intrinsic that `ty` applies, and its arguments.
    #[inline]
    pub fn as_intrinsic(&self, ty: Type) -> Option<(Intrinsic, &[Type])> {
        let (View::Con(con, args) | View::Family(con, args)) = self.view(ty) else { return None };
        Some((self.tycons[con].intrinsic?, &self[args]))
    }

    /// The first application of `TypeError` in the resolved `ty`.
    pub fn custom_error_in(&self, ty: Type) -> Option<Type> {
        self.find_application(ty, |it| self.tycons[it].intrinsic == Some(Intrinsic::TypeError))
    }

    pub fn literal(&mut self, value: TypeLiteral) -> Type {
        // Its memory counts as that of so many types.
        self.spend(match &value {
            TypeLiteral::Natural(number) => number.bits() as usize / 32,
            TypeLiteral::Symbol(text) => text.len() / 4,
        });
        let id = self.literals.intern(value);
        self.graph.intern(Tag::Literal, id.index() as u32, &[])
    }

    pub fn as_literal(&self, ty: Type) -> Option<&TypeLiteral> {
        let View::Literal(id) = self.view(ty) else { return None };
        Some(&self.literals[id])
    }
}
