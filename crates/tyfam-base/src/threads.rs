//! How many threads a piece of work gets, and how they start.

use std::cell::Cell;
use std::num::NonZero;
use std::thread::{self, Scope, ScopedJoinHandle};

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

    /// For work in which each thread needs its own copy of the types. Past some 200,000 lines, memory
    /// is the greater worry.
    pub fn with_copies(self, bytes: usize) -> Threads {
        if bytes > 8 << 20 { Threads::ONE } else { self }
    }

    /// How many to use for so many `bytes` of source. For a small one, not even the system is asked.
    pub fn for_bytes(self, bytes: usize) -> usize {
        let useful = (bytes / Threads::BYTES_EACH).min(Threads::MOST);
        match self {
            _ if useful <= 1 => 1,
            Threads::AtMost(most) => useful.min(most.get()),
            Threads::Available => {
                thread::available_parallelism().map_or(1, |it| useful.min(it.get()))
            }
        }
    }
}

thread_local! {
    static IS_BESIDE: Cell<bool> = const { Cell::new(false) };
}

/// Whether [`spawn_beside`] started this thread. Its parent then answers for a panic here: it passes
/// that on, or does the work itself.
pub fn is_beside() -> bool {
    IS_BESIDE.get()
}

/// Starts `work` beside this thread, unless the system has no thread to give.
///
/// A kernel may leave a new thread on its parent's core for milliseconds, which is as long as a
/// whole phase takes. So the parent lets it run at once, and it moves itself.
pub fn spawn_beside<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() -> T + Send + 'scope,
) -> Option<ScopedJoinHandle<'scope, T>> {
    let leave = leaving_this_core();
    let handle = thread::Builder::new().spawn_scoped(scope, move || {
        leave();
        IS_BESIDE.set(true);
        work()
    });
    thread::yield_now();
    handle.ok()
}

#[cfg(target_os = "linux")]
fn leaving_this_core() -> impl FnOnce() + Send {
    use nix::sched::{sched_getaffinity, sched_getcpu, sched_setaffinity};
    let (core, itself) = (sched_getcpu(), nix::unistd::Pid::from_raw(0));
    let leave = move || {
        let mut allowed = sched_getaffinity(itself)?;
        allowed.unset(core?)?;
        sched_setaffinity(itself, &allowed)
    };
    // It fails if no other core is allowed, and the thread then stays.
    move || _ = leave()
}

#[cfg(not(target_os = "linux"))]
fn leaving_this_core() -> impl FnOnce() + Send {
    || ()
}
