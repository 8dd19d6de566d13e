//! The library and the command, as their users meet them.

mod coverage;
mod entail;
mod holes;
mod library;
mod limits;
mod loops;
mod modules;
mod outside;
mod pragmas;
mod sugar;

// These run the binary, or use its dependencies.
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
mod core_text;
#[cfg(feature = "cli")]
mod expectations;
#[cfg(feature = "cli")]
mod explanations;
#[cfg(feature = "cli")]
mod lsp;
#[cfg(feature = "cli")]
mod manual;
#[cfg(feature = "cli")]
mod messages;
#[cfg(feature = "cli")]
mod modules_on_disk;
#[cfg(feature = "cli")]
mod programs;
#[cfg(feature = "cli")]
mod rendering;
#[cfg(feature = "cli")]
mod repl;
#[cfg(feature = "cli")]
mod repl_modules;
#[cfg(feature = "cli")]
mod round_trips;
#[cfg(feature = "cli")]
mod solve;
#[cfg(feature = "cli")]
mod support;
#[cfg(feature = "cli")]
mod terminal;
mod threads;
#[cfg(feature = "cli")]
mod traces;
#[cfg(feature = "cli")]
mod viewer;
