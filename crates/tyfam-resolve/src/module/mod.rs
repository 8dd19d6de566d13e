//! The passes over one module, in their order: imports, names, bodies, exports.

mod body;
mod declare;
mod exports;
mod holes;
mod imports;
mod missing;

pub(crate) use body::Body;
pub(crate) use declare::{Declarer, Places, as_broken};
pub(crate) use exports::check_exports;
pub(crate) use holes::{holes_last, nameable};
pub use imports::Provider;
pub(crate) use imports::{Exports, read_imports};
pub use missing::Search;
