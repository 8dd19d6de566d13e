//! Recursion as deep as the input.

use std::cell::Cell;

/// This many levels fit any stack. Most programs stay within them, and so are spared asking the
/// system where the stack ends, which is slow. Unoptimised frames are several times larger.
const SHALLOW: u32 = if cfg!(debug_assertions) { 8 } else { 24 };
const RED_ZONE: usize = 128 << 10;
const SEGMENT: usize = 16 << 20;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

/// Runs `f`, on a new stack segment if this one is nearly full.
///
/// Nesting comes from the input, so every function that recurses on it goes through here.
#[inline]
pub fn deep<R>(f: impl FnOnce() -> R) -> R {
    let outer = Level(DEPTH.replace(DEPTH.get().saturating_add(1)));
    if outer.0 < SHALLOW || has_room() { f() } else { stacker::grow(SEGMENT, f) }
}

/// Restores the depth when it is dropped, so that `f` can write its result in place.
struct Level(u32);

impl Drop for Level {
    #[inline]
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}

fn has_room() -> bool {
    stacker::remaining_stack().is_some_and(|left| left >= RED_ZONE)
}
