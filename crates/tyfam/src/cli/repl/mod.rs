//! `tyfam repl`. The definitions so far form one program, which every input checks afresh.
//!
//! | module | job |
//! |---|---|
//! | `terminal`, `complete` | from keys to whole inputs |
//! | `command` | what an input asks for |
//! | `transcript` | all the text so far, which every message points into |
//! | `definitions` | the parts of the transcript that are in force |
//! | `program` | those parts as one text, and the way back from it |
//! | `session` | defining and loading |
//! | `ask`, `info` | the commands that change nothing |

mod ask;
mod command;
mod complete;
mod definitions;
mod info;
mod program;
mod session;
mod terminal;
mod transcript;

use std::ops::ControlFlow;
use std::path::Path;

use super::Status;
use super::output::Output;
use session::Session;
use terminal::Terminal;

pub fn run(file: Option<&Path>, output: &mut Output) -> Status {
    if let Err(trouble) = converse(file, output) {
        output.complain(trouble);
    }
    Status::Accepted
}

fn converse(file: Option<&Path>, output: &mut Output) -> Result<(), String> {
    let unreadable = |error| format!("cannot read the input: {error}");
    let mut terminal = Terminal::new().map_err(unreadable)?;
    let mut session = Session::new(output.page());
    if terminal.is_interactive() {
        let version = env!("CARGO_PKG_VERSION");
        session.page.line(format_args!("tyfam {version}. :help lists the commands."));
    }
    if let Some(file) = file {
        session.load(file)?;
    }
    let mut flow = ControlFlow::Continue(());
    loop {
        let page = std::mem::replace(&mut session.page, output.page());
        output.print(&page);
        output.flush();
        if flow.is_break() {
            return Ok(());
        }
        flow = match terminal.read(|| session.names()).map_err(unreadable)? {
            Some(input) => session.obey(&input),
            None => ControlFlow::Break(()),
        };
    }
}
