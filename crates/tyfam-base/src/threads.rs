//! How many threads a piece of work gets.

use std::num::NonZero;

/// The most threads that may be used, the caller's own among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Threads {
    AtMost(NonZero<usize>),
    /// One for each core.
    Available,
}

impl Threads {
    pub const ONE: Threads = Threads::AtMost(NonZero::<usize>::MIN);

    /// A thread takes about as long to start as this many bytes of source take to check.
    const BYTES_EACH: usize = 24 << 10;

    /// Each phase has a part that one thread must do, so more than these would only wait.
    const MOST: usize = 4;

    /// How many to use for so many `bytes` of source. For a small one, not even the system is asked.
    pub fn for_bytes(self, bytes: usize) -> usize {
        let useful = (bytes / Threads::BYTES_EACH).min(Threads::MOST);
        match self {
            _ if useful <= 1 => 1,
            Threads::AtMost(most) => useful.min(most.get()),
            Threads::Available => {
                std::thread::available_parallelism().map_or(1, |it| useful.min(it.get()))
            }
        }
    }
}
