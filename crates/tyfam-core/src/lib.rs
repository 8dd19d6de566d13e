//! Core: explicitly typed System FC (Sulzmann, Chakravarty, Peyton Jones and Donnelly, 2007).
//!
//! It is plain data. It has no unknowns, synonyms or signatures, and shares nothing with the store
//! that inference works in. `tyfam-elaborate` writes it, and `tyfam-kernel` checks it.
//!
//! | module | holds |
//! |---|---|
//! | `types` | Types and kinds, with substitution |
//! | `proof` | Coercions and dictionaries |
//! | `law` | The proof steps of the theories |
//! | `term` | Terms and patterns |
//! | `program` | Declarations, and the tables that all ids point into |
//! | `print` | All of it as text |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod law;
mod print;
mod program;
mod proof;
mod term;
mod types;

pub use law::Law;
pub use print::Printer;
pub use program::*;
pub use proof::*;
pub use term::*;
pub use types::*;
