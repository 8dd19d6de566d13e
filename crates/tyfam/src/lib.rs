//! A type checker for `.tf`, a subset of Haskell with GADTs and type families.
//!
//! [`check`] is the front door: source in, [`Report`] out, and no I/O.
//!
//! ```
//! use tyfam::{Code, Options};
//!
//! let report = tyfam::check("twice f = f . f\nwrong = not 'x'\n", &Options::new());
//!
//! let twice = report.bindings().next().unwrap();
//! assert_eq!((twice.name(), twice.ty().as_str()), ("twice", "(a -> a) -> a -> a"));
//!
//! let error = &report.diagnostics()[0];
//! assert_eq!(error.code, Code::Mismatch);
//! assert_eq!(report.position(error.primary.span.start).line, 2);
//! ```
//!
//! | to get | set | read |
//! |---|---|---|
//! | errors and types | | [`Report::diagnostics`], [`Report::bindings`], [`Report::types`] |
//! | answers to `?-` queries | [`Options::solve`], [`Options::query`] | [`Report::answers`] |
//! | the solver's steps | [`Options::trace`] | [`Derivation::trace`], [`Answer::trace`] |
//! | proofs | [`Options::proofs`] | [`Derivation::evidence`], [`Answer::evidence`] |
//! | the program in System FC | [`Options::core`] | [`Report::core`] |
//! | data for an editor | [`Options::index`] | [`Report::type_at`], [`Report::references`] |
//!
//! [`check_files`] checks a program of several modules, which you supply through [`Files`].
//! The [`entail`] module reaches the equality solver with no source text at all.
//!
//! The default feature, `cli`, builds the `tyfam` command. For the same library without the
//! command's dependencies, put `default-features = false` in your dependency on `tyfam`.

#![warn(missing_docs)]

mod checked;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod core_writer;
pub mod entail;
mod evidence;
mod explain;
mod files;
mod guard;
mod options;
mod parse;
mod pipeline;
mod readers;
mod report;
mod source;
mod trace;
mod verdict;
mod verify;

pub use evidence::{Assumption, Evidence, Proof};
pub use explain::explain;
pub use files::{Files, check_files};
pub use options::{Options, Strategy};
pub use pipeline::check;
pub use report::{
    Answer, Binding, CoreDeclaration, Derivation, Diagnostic, Label, Outcome, Reference, Report,
    TypeDefinition, TypeSort, Typed,
};
pub use source::{Position, Span};
pub use trace::{Implication, Step, Trace};
pub use tyfam_base::{Code, Severity};
