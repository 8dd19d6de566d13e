//! The passes over one module, in their order: imports, names, bodies, exports.

mod body;
mod declare;
mod exports;
mod imports;

pub(crate) use body::Body;
pub(crate) use declare::{Declarer, Places, as_broken};
pub(crate) use exports::check_exports;
pub(crate) use imports::{Interfaces, read_imports};
