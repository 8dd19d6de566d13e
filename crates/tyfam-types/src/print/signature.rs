//! Printing a type so that it checks as a signature.

use super::Printer;
use super::annotations::Annotations;
use crate::{RigidRole, Store, Type, View};

/// Whether to print the outermost `forall` even where it could be left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifiers {
    Implicit,
    Explicit,
}

impl Printer {
    /// Prints the zonked `ty` as the signature of a binding.
    pub fn signature(&mut self, store: &mut Store, ty: Type, quantifiers: Quantifiers) -> String {
        self.reserve(store, ty);
        self.annotations = Annotations::needed_by(store, ty, self.budget);
        if let View::Forall(scheme) = store.view(ty) {
            let vars = &store[scheme.vars];
            let is_annotated = |var| self.annotations.kinds.contains_key(var);
            if quantifiers == Quantifiers::Explicit || vars.iter().any(is_annotated) {
                let is_written = |var: &Type| {
                    self.annotations.visible.contains(var)
                        || store.binder(*var).role == RigidRole::Specified
                };
                self.binders(store, &vars.iter().copied().filter(is_written).collect::<Vec<_>>());
            }
            self.qualified(store, scheme);
        } else {
            self.write(store, ty, super::ANYWHERE);
        }
        self.annotations = Annotations::default();
        self.finish()
    }
}
