//! An arena grows by doubling, which for a huge program would take twice the address space that
//! the trees need. So a builder moves on to a spare arena once its own is large and nearly full.

use bumpalo::Bump;

const LARGE: usize = 24 << 20;

/// More than a batch or a declaration usually takes. If one takes more, the arena just grows.
const LOW: usize = 512 << 10;

/// Enough for a tree of so many `bytes` of source. They hold no memory until they are used.
pub fn spares(bytes: usize) -> Vec<Bump> {
    const TREE_BYTES_PER_BYTE: usize = 32;
    (0..bytes / (LARGE / TREE_BYTES_PER_BYTE)).map(|_| Bump::new()).collect()
}

#[inline]
pub fn is_spent(arena: &Bump) -> bool {
    arena.allocated_bytes() >= LARGE && arena.chunk_capacity() < LOW
}
