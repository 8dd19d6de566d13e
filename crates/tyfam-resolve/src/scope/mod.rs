//! What each name means at this point of the walk.
//!
//! Both tables are indexed by symbol, so a look-up is one array access.

mod globals;
mod locals;
mod unavailable;
mod unknown;

pub(crate) use globals::{Entity, Globals, Lookup, Namespace};
pub(crate) use locals::{Level, Locals, Unbound};
pub(crate) use unknown::{Sought, Unknowns};
