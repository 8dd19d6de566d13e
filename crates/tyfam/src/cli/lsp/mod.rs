//! `tyfam lsp`. A document is checked afresh, with its imports, when any of them changes.
//!
//! | module | job |
//! |---|---|
//! | `transport`, `wire` | bytes to JSON, and JSON to typed messages |
//! | `server` | the life cycle, and which message goes where |
//! | `capabilities`, `settings` | what the two sides tell each other at the start |
//! | `workspace`, `overlay`, `uri` | the open documents, and the files that they import |
//! | `document` | a checked file, and its positions in UTF-16 |
//! | `publisher`, `diagnostics` | when errors are sent, and in what form |
//! | `lexeme` | names as they are written |
//! | `edit`, `align` | changes to a text, and the indentation that keeps its layout |
//! | `navigation`, `rename`, `completion`, `hints` | one feature each |
//! | `hover`, `symbols`, `actions` | one feature each |

mod actions;
mod align;
mod capabilities;
mod completion;
mod diagnostics;
mod document;
mod edit;
mod hints;
mod hover;
mod lexeme;
mod navigation;
mod overlay;
mod publisher;
mod rename;
mod server;
mod settings;
mod symbols;
mod transport;
mod uri;
mod wire;
mod workspace;

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use lsp_server::Message;

use super::Status;
use super::args::Lsp;
use super::output::Output;
use server::Server;
use transport::Unreadable;

/// Edits that follow one another more closely than this are checked together, as are those that
/// come during a check.
const QUIET: Duration = Duration::from_millis(1);
/// How often to look whether the editor is still running.
const PULSE: Duration = Duration::from_millis(250);

enum Event {
    Input(Result<Message, Unreadable>),
    /// The editor has gone.
    End,
}

pub fn run(arguments: &Lsp, output: &mut Output) -> Status {
    let (sender, events) = mpsc::channel();
    arguments.client_process_id.into_iter().for_each(|id| watch(id, sender.clone()));
    read_in_background(sender.clone());
    let mut server = Server::new(arguments.project.options());
    while !server.has_exited {
        let next = match server.has_unpublished() {
            true => events.recv_timeout(QUIET),
            false => events.recv().map_err(RecvTimeoutError::from),
        };
        match next {
            Ok(Event::Input(Ok(message))) => server.receive(message),
            Ok(Event::Input(Err(unreadable))) => server.refuse(unreadable),
            Err(RecvTimeoutError::Timeout) => server.publish(None),
            Ok(Event::End) | Err(RecvTimeoutError::Disconnected) => break,
        }
        server.parent.take().into_iter().for_each(|id| watch(id, sender.clone()));
        server.outbox.drain(..).for_each(|it| output.write(&transport::frame(it)));
        output.flush();
    }
    Status::of(server.is_shut_down())
}

fn read_in_background(events: Sender<Event>) {
    std::thread::spawn(move || {
        let mut stdin = io::stdin().lock();
        let inputs = std::iter::from_fn(|| transport::read(&mut stdin)).map(Event::Input);
        inputs.chain([Event::End]).try_for_each(|it| events.send(it)).is_ok()
    });
}

/// A process that is not there to begin with is on another machine, or outside this container.
fn watch(process: u32, events: Sender<Event>) {
    if is_running(process) {
        std::thread::spawn(move || {
            while is_running(process) {
                std::thread::sleep(PULSE);
            }
            events.send(Event::End).is_ok()
        });
    }
}

#[cfg(unix)]
fn is_running(process: u32) -> bool {
    use nix::{errno::Errno, sys::signal::kill, unistd::Pid};
    // With no signal, `kill` only asks whether one could be sent.
    let id = i32::try_from(process).ok().filter(|&it| it > 0);
    id.is_some_and(|it| kill(Pid::from_raw(it), None) != Err(Errno::ESRCH))
}

/// Here the server ends only with its input.
#[cfg(not(unix))]
fn is_running(_: u32) -> bool {
    false
}
