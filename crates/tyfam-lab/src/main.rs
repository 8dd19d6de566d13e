//! Tools for developing tyfam, which `docs/development.md` describes.
//!
//! | module | job |
//! |---|---|
//! | `differential`, `fuzz`, `bench`, `editing`, `library` | one tool each |
//! | `corpus` | seed programs in, findings out |
//! | `bundle` | several files as one text |
//! | `generate` | fresh programs |
//! | `mutate`, `shrink` | changing a program at random, and cutting it down |
//! | `checker`, `ghc` | tyfam and GHC, each in a `server` process that may hang or die |
//! | `warning` | what the two checkers' warnings have in common |

mod bench;
mod bundle;
mod checker;
mod corpus;
mod differential;
mod editing;
mod fuzz;
mod generate;
mod ghc;
mod library;
mod mutate;
mod server;
mod shrink;
mod warning;

use std::process::ExitCode;

use clap::Parser;

/// Tools for developing tyfam.
#[derive(Parser)]
#[command(after_help = "Exit status: 0 nothing found, 1 something found, 2 the tool cannot run.")]
enum Tool {
    /// Compare tyfam's verdicts, warnings and types with GHC's, on mutated or fresh programs
    Differential(differential::Arguments),
    /// Look for inputs that make the checker panic, hang or crash
    Fuzz(fuzz::Arguments),
    /// Time tyfam beside GHC and OCaml, and print a Markdown table
    Bench(bench::Arguments),
    /// Time the language server's answers to an edit, and print a Markdown table
    Editing(editing::Arguments),
    /// Print one program of the benchmark, or list them
    Workload(bench::workload::Arguments),
    /// Compare the library's names, types, fixities, roles and instances with GHC's
    Library,
    #[command(hide = true)]
    Worker,
    #[command(hide = true)]
    Measure(bench::measure::Arguments),
}

fn main() -> ExitCode {
    let is_clean = match Tool::parse() {
        Tool::Differential(arguments) => differential::run(&arguments),
        Tool::Fuzz(arguments) => fuzz::run(&arguments),
        Tool::Bench(arguments) => bench::run(&arguments),
        Tool::Editing(arguments) => editing::run(&arguments),
        Tool::Workload(arguments) => bench::workload::print(&arguments).map(|()| true),
        Tool::Library => library::run(),
        Tool::Worker => checker::serve().map(|()| true),
        Tool::Measure(arguments) => bench::measure::serve(&arguments).map(|()| true),
    };
    match is_clean {
        Ok(is_clean) => ExitCode::from(u8::from(!is_clean)),
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
