//! The `tyfam` command. It is no part of the library's API; `docs/commands.md` describes it.
//!
//! | module | job |
//! |---|---|
//! | `args` | the grammar of the command line |
//! | `check`, `core`, `solve`, `test`, `explain` | one subcommand each |
//! | `repl`, `lsp` | the prompt and the language server |
//! | `outline` | the declarations of a text, which those two share |
//! | `input`, `output` | files in, in parallel; text out, in order |
//! | `printable` | what stands for a control character |
//! | `render`, `excerpt` | reports as text |
//! | `json` | reports as JSON |
//! | `html` | derivations as a page for a browser |
//! | `expect` | the `-- expect:` comments |

mod args;
mod check;
mod core;
mod disk;
mod excerpt;
mod expect;
mod explain;
mod html;
mod input;
mod json;
mod lsp;
mod outline;
mod output;
mod printable;
mod render;
mod repl;
mod solve;
mod test;

use clap::CommandFactory;

use args::{Arguments, Command};
use output::Output;

/// The exit statuses. When several apply, the greatest wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Accepted = 0,
    Rejected = 1,
    /// Wrong usage, or a path that cannot be read.
    Trouble = 2,
}

impl Status {
    fn of(is_accepted: bool) -> Status {
        if is_accepted { Status::Accepted } else { Status::Rejected }
    }
}

/// Runs the command on the arguments of this process, and ends it.
pub fn main() -> ! {
    let arguments = Arguments::read();
    crate::guard::silence_guarded_panics();
    let mut output = Output::new(arguments.color);
    if let Some(project) = arguments.command.project() {
        disk::warn_of_missing(&project.import_folders, &mut output);
    }
    let status = match &arguments.command {
        Command::Check(arguments) => check::run(arguments, &mut output),
        Command::Core(arguments) => core::run(arguments, &mut output),
        Command::Solve(arguments) => solve::run(arguments, &mut output),
        Command::Test(arguments) => test::run(arguments, &mut output),
        Command::Repl { file, project } => {
            repl::run(file.as_deref(), project.options(), &mut output)
        }
        Command::Lsp(arguments) => lsp::run(arguments, &mut output),
        Command::Explain { code } => explain::run(*code, &mut output),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "tyfam", &mut script);
            output.write(&script);
            Status::Accepted
        }
    };
    // Everything is written. An ordinary exit would have the allocator give back its pages one by one.
    signal_hook::low_level::exit(status.max(output.finish()) as i32)
}
