//! Instances and equations travel with imports. All modules share the axioms, and each sees the
//! part that it has declared or imported, however indirectly.

use fixedbitset::FixedBitSet;
use tyfam_base::{Common, Id, IdVec, ModuleId};

use crate::OpenStore;

#[derive(Clone, Default)]
pub struct Visibility {
    /// For each module, those that it reaches by imports.
    reached: Common<IdVec<ModuleId, FixedBitSet>>,
    current: ModuleId,
}

impl Visibility {
    /// The module that is being checked, and that owns whatever is declared now.
    pub fn current(&self) -> ModuleId {
        self.current
    }

    #[inline]
    pub fn sees(&self, owner: ModuleId) -> bool {
        self.reaches(self.current, owner)
    }

    #[inline]
    pub fn reaches(&self, module: ModuleId, owner: ModuleId) -> bool {
        owner == module
            || owner == ModuleId::LIBRARY
            || self.reached.get(module).is_some_and(|all| all.contains(owner.index()))
    }
}

impl OpenStore {
    /// Adds `module`, after its `imports`, and makes it the current one.
    pub fn add_module(&mut self, module: ModuleId, imports: impl IntoIterator<Item = ModuleId>) {
        let (all, mut reached) = (&mut self.define().axioms.visibility.reached, FixedBitSet::new());
        for import in imports {
            reached.union_with(&all[import]);
            reached.grow_and_insert(import.index());
        }
        *all.entry(module) = reached;
        self.view_from(module);
    }

    pub fn view_from(&mut self, module: ModuleId) {
        if std::mem::replace(&mut self.define().axioms.visibility.current, module) != module {
            self.end_eras();
        }
    }
}
