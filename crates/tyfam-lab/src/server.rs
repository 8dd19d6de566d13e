//! A long-lived child process that answers requests, and is replaced when it hangs or dies.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};

pub struct Server {
    command: Command,
    patience: Duration,
    running: Option<Running>,
}

#[derive(Debug, PartialEq)]
pub enum Reply {
    /// Standard output and standard error, up to and with the line that ends an answer.
    Lines(Vec<String>),
    TimedOut,
    /// The last words of the process, and its exit status.
    Died(String),
}

struct Running {
    child: Child,
    lines: Receiver<String>,
}

impl Server {
    pub fn new(command: Command, patience: Duration) -> Server {
        Server { command, patience, running: None }
    }

    pub fn ask(&mut self, request: &[u8], is_last: impl Fn(&str) -> bool) -> Result<Reply> {
        let mut running = self.running.take().map_or_else(|| self.start(), Ok)?;
        // A write fails only if the process is dead, which reading will show.
        _ = running.child.stdin.as_mut().expect("it is piped").write_all(request);
        let (deadline, mut lines) = (Instant::now() + self.patience, Vec::new());
        while !lines.last().is_some_and(|line: &String| is_last(line)) {
            match running.lines.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(line) => lines.push(line),
                Err(RecvTimeoutError::Timeout) => return Ok(Reply::TimedOut),
                Err(RecvTimeoutError::Disconnected) => {
                    lines.push(running.child.wait()?.to_string());
                    return Ok(Reply::Died(lines.join("\n")));
                }
            }
        }
        self.running = Some(running);
        Ok(Reply::Lines(lines))
    }

    /// Makes the next request go to a new process.
    pub fn restart(&mut self) {
        self.running = None;
    }

    fn start(&mut self) -> Result<Running> {
        let (reader, writer) = io::pipe()?;
        let child =
            self.command.stdin(Stdio::piped()).stdout(writer.try_clone()?).stderr(writer).spawn();
        // While the command holds the writing end, the pipe would not close at the child's death.
        self.command.stdout(Stdio::null()).stderr(Stdio::null());
        let child = child
            .with_context(|| format!("cannot run {}", self.command.get_program().display()))?;
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            let mut lines = BufReader::new(reader).split(b'\n').map_while(Result::ok);
            lines.try_for_each(|line| sender.send(String::from_utf8_lossy(&line).trim_end().into()))
        });
        Ok(Running { child, lines })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    fn ask(server: &mut Server, request: &str) -> Reply {
        server.ask(format!("{request}\n").as_bytes(), |line| line == "end").unwrap()
    }

    #[test]
    fn a_process_lives_until_it_dies_and_is_then_replaced() {
        let mut shell = Server::new(Command::new("sh"), Duration::from_secs(600));
        let lines = |first: &str| Reply::Lines(vec![first.into(), "end".into()]);
        assert_eq!(ask(&mut shell, "state=kept; echo one >&2; echo end"), lines("one"));
        assert_eq!(ask(&mut shell, "echo $state; echo end"), lines("kept"));
        assert_eq!(ask(&mut shell, "echo bye; exit 3"), Reply::Died("bye\nexit status: 3".into()));
        assert_eq!(ask(&mut shell, "echo ${state-fresh}; echo end"), lines("fresh"));
    }

    #[test]
    fn an_answer_that_never_ends_times_out() {
        let mut shell = Server::new(Command::new("sh"), Duration::from_millis(10));
        assert_eq!(ask(&mut shell, "echo unfinished"), Reply::TimedOut);
    }
}
