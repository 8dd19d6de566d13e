//! Why a type is not `Typeable`, or a number not known.

use tyfam_types::Intrinsic::{KnownNat, KnownSymbol, Typeable};
use tyfam_types::{Flags, Intrinsic, Type};

use crate::draft::Draft;

impl Draft<'_, '_, '_> {
    /// The class of `constraint` and its last argument, if it is one that reflects a type.
    pub fn as_reflection(&self, constraint: Type) -> Option<(Intrinsic, Type)> {
        match self.store.as_intrinsic(constraint)? {
            (class @ (Typeable | KnownNat | KnownSymbol), &[.., ty]) => Some((class, ty)),
            _ => None,
        }
    }

    /// How `missing` relates to what was `asked` for, or to a given that seems to provide it.
    pub fn note_reflection(&mut self, asked: Type, missing: Type) -> Option<()> {
        let ((class, ty), asked) = (self.as_reflection(missing)?, self.store.resolve(asked));
        let shown = self.ty(ty);
        let note = if class != Typeable && matches!(self.as_reflection(asked), Some((Typeable, _)))
        {
            format!(
                "A number or a string is `Typeable` if its value is known, and that of {shown} is not."
            )
        } else if let Some(owner) = self.owner_of_kind(asked, ty) {
            let owner = self.ty(owner);
            format!(
                "{shown} is in the kind of {owner}. A type's representation has its kinds in it too."
            )
        } else {
            let is_related = |it: Type| self.store.mentions(it, ty) || self.store.mentions(ty, it);
            let mut givens = self.givens.iter().map(|it| it.1);
            let given = givens.find(|&given| {
                self.as_reflection(given).is_some_and(|it| it.0 == class && is_related(it.1))
            })?;
            let reason = match self.store.is_family(ty) {
                true => "nothing is computed from it",
                false => "it is not taken apart",
            };
            format!("The given {} is not enough: {reason}.", self.ty(given))
        };
        self.note(note);
        Some(())
    }

    /// A variable of `asked` whose kind mentions the variable `kind`.
    fn owner_of_kind(&mut self, asked: Type, kind: Type) -> Option<Type> {
        let mut variables = self.store.free_variables(&[asked]).into_iter();
        variables.find(|&var| {
            let own = self.store.resolved_kind(var);
            self.store.has(own, Flags::VARIABLE) && self.store.mentions(own, kind)
        })
    }
}
