use crate::Id;

crate::id! {
    /// A module of the user's program. It is greater than those that it imports.
    pub struct ModuleId;
}

impl ModuleId {
    /// Stands for all of the library, and comes before the user's first module.
    pub const LIBRARY: ModuleId = ModuleId(0);

    /// The user's module with this number, counted from 0.
    pub fn nth(number: usize) -> ModuleId {
        ModuleId::from_index(number + 1)
    }

    /// The inverse of [`ModuleId::nth`].
    pub fn number(self) -> usize {
        self.index() - 1
    }
}

impl Default for ModuleId {
    fn default() -> ModuleId {
        ModuleId::LIBRARY
    }
}
