//! `tyfam repl`. The definitions so far form one program, which every input checks afresh.
//!
//! | module | job |
//! |---|---|
//! | `terminal`, `complete` | from keys to whole inputs |
//! | `command` | what an input asks for |
//! | `transcript` | all the text so far, which every message points into |
//! | `definitions` | the parts of the transcript that are in force |
//! | `program` | those parts as one text, and the way back from it |
//! | `modules` | the files that it imports |
//! | `session`, `imports`, `load` | defining, importing and loading |
//! | `scope` | what a name means |
//! | `ask`, `info` | the commands that change nothing |

mod ask;
mod command;
mod complete;
mod definitions;
mod imports;
mod info;
mod load;
mod modules;
mod program;
mod scope;
mod session;
mod terminal;
mod transcript;

use std::ops::ControlFlow;
use std::path::Path;

use signal_hook::consts::SIGINT;
use tyfam_types::Interrupt;

use super::Status;
use super::output::Output;
use crate::Options;
use session::{Failure, Session};
use terminal::Terminal;

pub fn run(file: Option<&Path>, settings: Options, output: &mut Output) -> Status {
    if let Err(trouble) = converse(file, settings, output) {
        output.complain(trouble);
    }
    Status::Accepted
}

fn converse(file: Option<&Path>, settings: Options, output: &mut Output) -> Result<(), String> {
    let unreadable = |error| format!("cannot read the input: {error}");
    let mut terminal = Terminal::new().map_err(unreadable)?;
    let interrupt = Interrupt::default();
    signal_hook::flag::register(SIGINT, interrupt.0.clone())
        .map_err(|error| format!("cannot listen for Ctrl-C: {error}"))?;
    let mut session = Session::new(output.page(), settings, interrupt.clone());
    if terminal.is_interactive() {
        let version = env!("CARGO_PKG_VERSION");
        session.page.line(format_args!("tyfam {version}. :help lists the commands."));
    }
    match file.map_or(Ok(()), |file| session.load(file.to_owned())) {
        Err(Failure::Mistake(trouble)) => return Err(trouble),
        Err(failure) => session.show_failure(failure),
        Ok(()) => {}
    }
    let mut flow = ControlFlow::Continue(());
    loop {
        if interrupt.is_raised() && terminal.is_interactive() {
            terminal.discard_pasted();
            // The terminal has echoed `^C`.
            output.write(b"\n");
        }
        let page = std::mem::replace(&mut session.page, output.page());
        output.print(&page);
        output.flush();
        if flow.is_break() || output.is_closed() {
            return Ok(());
        }
        let input = terminal.read(|| session.completion()).map_err(unreadable)?;
        interrupt.lower();
        flow = input.map_or(ControlFlow::Break(()), |input| session.obey(&input));
    }
}
