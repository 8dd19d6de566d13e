//! Turning a panic in the checker into data.

use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// Where the last guarded panic happened, which only a hook gets to see.
    static LOCATION: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Runs `f`, and describes its panic if it has one. Whatever `f` was changing must be discarded.
pub(crate) fn guarded<R>(f: impl FnOnce() -> R) -> Result<R, String> {
    let was_guarded = IS_GUARDED.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(f));
    IS_GUARDED.set(was_guarded);
    result.map_err(|payload| {
        let message = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
            .unwrap_or("a panic");
        match LOCATION.take() {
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
        LOCATION.set(info.location().map(ToString::to_string));
        if !IS_GUARDED.get() || std::env::var_os("RUST_BACKTRACE").is_some_and(|it| it != "0") {
            default(info);
        }
    }));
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
    }
}
