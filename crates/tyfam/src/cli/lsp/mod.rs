//! `tyfam lsp`. Each document is a whole program, checked afresh when it changes.
//!
//! | module | job |
//! |---|---|
//! | `server` | the life cycle, and which message goes where |
//! | `capabilities` | what the server offers, and what the client takes |
//! | `wire` | typed messages to and from JSON |
//! | `document` | a checked text, and its positions in UTF-16 |
//! | `diagnostics`, `hover`, `symbols`, `signature` | one feature each |

mod capabilities;
mod diagnostics;
mod document;
mod hover;
mod server;
mod signature;
mod symbols;
mod wire;

use std::io::{self, ErrorKind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use lsp_server::Message;

use super::Status;
use super::output::Output;
use server::Server;

/// Edits that follow one another more closely than this are checked together.
const QUIET: Duration = Duration::from_millis(10);

pub fn run(output: &mut Output) -> Status {
    let (messages, mut server) = (read_in_background(), Server::default());
    while !server.has_exited {
        let next = if server.has_unpublished() {
            messages.recv_timeout(QUIET)
        } else {
            messages.recv().map_err(RecvTimeoutError::from)
        };
        match next {
            Ok(Ok(message)) => server.receive(message),
            Ok(Err(error)) => server.log_unreadable(&error),
            Err(RecvTimeoutError::Timeout) => server.publish(),
            Err(RecvTimeoutError::Disconnected) => break,
        }
        for message in server.outbox.drain(..) {
            let mut bytes = Vec::new();
            message.write(&mut bytes).expect("writing to memory cannot fail");
            output.write(&bytes);
        }
        output.flush();
    }
    Status::of(server.is_shut_down())
}

/// `lsp_server::Connection` would stop at the first malformed message, such as one with half of a
/// surrogate pair. This reads on.
fn read_in_background() -> Receiver<io::Result<Message>> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut stdin = io::stdin().lock();
        while let Some(message) = Message::read(&mut stdin).transpose() {
            let is_fatal = message.as_ref().is_err_and(|it| it.kind() != ErrorKind::InvalidData);
            if is_fatal || sender.send(message).is_err() {
                break;
            }
        }
    });
    receiver
}
