//! Turning a panic in the checker into data.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Mutex;

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// Where the last guarded panic happened, which only a hook gets to see.
    static LOCATION: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// The same, for a thread that works beside a guarded one. No hook runs when its panic is passed on.
static LOCATION_BESIDE: Mutex<Option<String>> = Mutex::new(None);

/// Runs `f`, and describes its panic if it has one. Whatever `f` was changing must be discarded.
pub(crate) fn guarded<R>(f: impl FnOnce() -> R) -> Result<R, String> {
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(f));
    IS_GUARDED.set(was_guarded);
    result.map_err(|payload| {
        let message = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
            .unwrap_or("a panic");
        match LOCATION.take().or_else(|| LOCATION_BESIDE.lock().ok()?.take()) {
            Some(location) => format!("{message}, at {location}"),
            None => message.to_owned(),
        }
    })
}

/// Keeps guarded panics off standard error, unless a backtrace was asked for. The hook belongs to
/// the whole process, so only the command calls this.
#[cfg(feature = "cli")]
pub(crate) fn silence_guarded_panics() {
    let default = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let is_guarded = note_panic(info.location().map(ToString::to_string));
        if !is_guarded || std::env::var_os("RUST_BACKTRACE").is_some_and(|it| it != "0") {
            default(info);
        }
    }));
}

/// Keeps the `location` of a panic on this thread, and tells whether the panic will be caught.
#[cfg(feature = "cli")]
fn note_panic(location: Option<String>) -> bool {
    if tyfam_base::is_beside() {
        _ = LOCATION_BESIDE.lock().map(|mut it| *it = location);
        return true;
    }
    LOCATION.set(location);
    IS_GUARDED.get()
}

#[cfg(test)]
mod tests {
    use super::guarded;

    #[test]
    fn a_panic_becomes_its_message() {
        assert_eq!(guarded(|| 1), Ok(1));
        assert_eq!(guarded(|| panic!("plain")), Err::<(), _>("plain".into()));
        let count = std::hint::black_box(2);
        assert_eq!(guarded(|| panic!("{count} parts")), Err::<(), _>("2 parts".into()));
        // In the same test, as all threads share the location.
        #[cfg(feature = "cli")]
        assert_eq!(guarded(panic_beside), Err("beside, at f.rs:1".into()));
    }

    /// Does what the hook and a parser's thread would.
    #[cfg(feature = "cli")]
    fn panic_beside() {
        let work = || {
            assert!(super::note_panic(Some("f.rs:1".into())), "it would be printed");
            panic!("beside")
        };
        let ended = std::thread::scope(|it| tyfam_base::spawn_beside(it, work).unwrap().join());
        ended.unwrap_or_else(|payload| std::panic::resume_unwind(payload))
    }
}
