//! The library and the command, as their users meet them.

mod command;
mod coverage;
mod entail;
mod expectations;
mod explanations;
mod library;
mod limits;
mod loops;
mod lsp;
mod manual;
mod messages;
mod outside;
mod pragmas;
mod programs;
mod rendering;
mod repl;
mod round_trips;
mod solve;
mod support;
mod traces;
mod viewer;
