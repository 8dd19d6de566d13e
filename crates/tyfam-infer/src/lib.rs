//! From the resolved tree to types: kinds, declarations and the typing rules.
//!
//! State is split by how long it lives, so the type of `self` tells what a function may change.
//!
//! | module | its type | job | may change |
//! |---|---|---|---|
//! | `schedule` | | The order of the passes | Everything, between two passes |
//! | `decl` | `Declarer` | Data types, families, classes and instances | The [`Globals`], and the axioms |
//! | `kinds` | `Kinds` | Types as written become kinded types | Scratch types, and the type variables in scope |
//! | `term` | `Inference` | The typing rules, for one group of bindings | Scratch types, and its own [`Inferred`] |
//! | `emit` | `Emitter` | Unification, instantiation and skolemisation | Scratch types, and the tree of wanteds |
//! | `validity`, `defaulting`, `residual` | | Ambiguity and termination; ambiguous numbers; what the solver leaves | Scratch types |
//! | `solvers` | `Solvers` | Calling the solver, within the work that a declaration may take | Its caches and budget |
//! | `globals`, `result`, `interface` | | What is known of the module, of one group, and to the outside | Nothing |
//!
//! Nothing here words a message. `tyfam-explain` and `tyfam-coverage` read each result.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod decl;
mod defaulting;
mod emit;
pub mod globals;
mod interface;
mod kinds;
mod options;
mod residual;
pub mod result;
mod schedule;
mod solvers;
mod term;
mod validity;

pub use decl::{Nominality, Roles, why_nominal};
pub use defaulting::NUMERIC;
pub use globals::Globals;
pub use interface::{Catalogue, Interface, TypeName, Value};
pub use options::{Options, Tracing};
pub use residual::drop_implied;
pub use result::{Findings, Inferred};
pub use schedule::{Effort, Reader, Schedule, Screen};
pub use term::{Retry, names_of};
