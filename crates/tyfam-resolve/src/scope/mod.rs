//! What each name means at this point of the walk.

mod advice;
mod exporter;
mod finder;
mod fixes;
mod globals;
mod imported;
mod interface;
mod locals;
mod unavailable;

pub(crate) use advice::{LONGEST_COMPARED, did_you_mean};
pub use exporter::in_library;
pub(crate) use exporter::suggest_import;
pub(crate) use finder::{Finder, Sought};
pub(crate) use fixes::import_fixes;
pub(crate) use globals::{Answers, GlobalScope, Lookup};
pub(crate) use imported::{Imported, Imports, Qualifier, Source};
pub(crate) use interface::{Global, Interface, Key, Table, is_constructor};
pub(crate) use locals::{Level, Locals, Unbound};
