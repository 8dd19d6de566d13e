//! What the walkers of types and of terms have in common.

use bumpalo::collections::Vec as ArenaVec;

use crate::run::Run;
use crate::scope::Locals;

pub(crate) trait Walker<'a>: Sized {
    fn run(&mut self) -> &mut Run<'a>;

    fn locals(&mut self) -> &mut Locals<'a>;

    /// Runs `f`, then unbinds what it bound.
    #[inline]
    fn scoped<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let level = self.locals().level();
        let result = f(self);
        self.locals().leave(level);
        result
    }

    fn each<T, U>(&mut self, items: &[T], mut f: impl FnMut(&mut Self, &T) -> U) -> &'a [U] {
        if items.is_empty() {
            return &[];
        }
        self.run().arena.alloc_slice_fill_with(items.len(), |index| f(self, &items[index]))
    }

    /// Like [`Self::each`], but leaves out the items that give nothing.
    fn filter_each<T, U>(
        &mut self,
        items: &[T],
        mut f: impl FnMut(&mut Self, &T) -> Option<U>,
    ) -> &'a [U] {
        let arena = self.run().arena;
        ArenaVec::from_iter_in(items.iter().filter_map(|item| f(self, item)), arena)
            .into_bump_slice()
    }
}
