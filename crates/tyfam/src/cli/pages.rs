//! Huge pages, for large files only.
//!
//! On Linux the allocator asks for pages of 2 MB. They spare a large file thousands of page faults,
//! but clearing a few of them takes longer than checking a small file does.

use std::sync::atomic::{AtomicBool, Ordering};

/// From about this size of source, huge pages save more than they cost.
const LARGE: usize = 24 << 10;

static IS_HELD_BACK: AtomicBool = AtomicBool::new(false);

pub fn start_small() {
    IS_HELD_BACK.store(disable_huge_pages(true), Ordering::Relaxed);
}

pub fn expect_source(bytes: usize) {
    if bytes >= LARGE && IS_HELD_BACK.swap(false, Ordering::Relaxed) {
        disable_huge_pages(false);
    }
}

/// Tells whether that changed the setting.
#[cfg(target_os = "linux")]
fn disable_huge_pages(disable: bool) -> bool {
    use nix::sys::prctl::{get_thp_disable, set_thp_disable};
    get_thp_disable() == Ok(!disable) && set_thp_disable(disable).is_ok()
}

#[cfg(not(target_os = "linux"))]
fn disable_huge_pages(_: bool) -> bool {
    false
}
