//! The kernel's rules, on Core that is written by hand.

mod closed_families;
mod coercions;
mod declarations;
mod dictionaries;
mod kinds;
mod literals;
mod patterns;
mod reflection;
mod representation;
mod scopes;
mod terms;
mod world;

use tyfam_base::ModuleId;
use tyfam_core::*;
use tyfam_kernel::Fault;

use self::world::{World, world};

/// The patterns of an equation over `a` and `b`, and its right side.
type Equation = ([Type; 2], Type);

/// Asserts that a verdict is a fault of this form.
macro_rules! rejects {
    ($verdict:expr, $fault:pat) => {
        let verdict = $verdict;
        assert!(matches!(verdict, Err($fault)), "{verdict:?}");
    };
}
use rejects;
