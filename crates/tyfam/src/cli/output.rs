//! Standard output and standard error, neither of which may cause a panic.
//!
//! All text goes through [`Page`] or [`Output::warn`], which let no control character by.

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Stdout, Write};

use clap::ColorChoice;
use codespan_reporting::term::termcolor::{Buffer, Color, ColorSpec, WriteColor};

use super::{Status, printable};
pub use tyfam_base::text::count;

pub struct Output {
    stdout: BufWriter<Stdout>,
    is_coloured: bool,
    /// The first failure to write. The work goes on, so that the exit status is still the verdict.
    failure: Option<io::Error>,
    status: Status,
}

/// Text that waits in memory for its turn, so that files checked in parallel print in order.
#[derive(Clone)]
pub struct Page(Buffer);

#[derive(Clone, Copy)]
pub enum Tone {
    Good,
    Bad,
    Heading,
}

impl Output {
    pub fn new(colour: ColorChoice) -> Output {
        let is_coloured = match colour {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => allows_colour(std::env::var_os) && io::stdout().is_terminal(),
        };
        let stdout = BufWriter::new(io::stdout());
        Output { stdout, is_coloured, failure: None, status: Status::Accepted }
    }

    pub fn page(&self) -> Page {
        Page(if self.is_coloured { Buffer::ansi() } else { Buffer::no_color() })
    }

    pub fn print(&mut self, page: &Page) {
        self.write(page.0.as_slice());
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.attempt(|stdout| stdout.write_all(bytes));
    }

    pub fn flush(&mut self) {
        self.attempt(Write::flush);
    }

    /// Reports trouble that is no fault of a program, and makes the exit status say so.
    pub fn complain(&mut self, message: impl Display) {
        self.warn(message);
        self.status = Status::Trouble;
    }

    /// Says something on standard error, and leaves the exit status alone.
    pub fn warn(&mut self, message: impl Display) {
        self.flush();
        // There is nowhere left to report a failure of this.
        let _ = writeln!(io::stderr(), "tyfam: {}", printable::line(&message.to_string()));
    }

    /// Whether nothing more can be written.
    pub fn is_closed(&self) -> bool {
        self.failure.is_some()
    }

    pub fn has_complained(&self) -> bool {
        self.status == Status::Trouble
    }

    /// A reader that has seen enough, as `head` has, is no trouble; a full disk is.
    pub fn finish(mut self) -> Status {
        self.flush();
        if let Some(error) = self.failure.take_if(|it| it.kind() != ErrorKind::BrokenPipe) {
            self.complain(format_args!("cannot write the output: {error}"));
        }
        self.status
    }

    fn attempt(&mut self, action: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>) {
        if self.failure.is_none() {
            self.failure = action(&mut self.stdout).err();
        }
    }
}

fn allows_colour(variable: impl Fn(&'static str) -> Option<OsString>) -> bool {
    variable("NO_COLOR").is_none_or(|value| value.is_empty())
        && variable("TERM").is_none_or(|term| term != "dumb")
}

const IN_MEMORY: &str = "writing to memory cannot fail";

impl Page {
    pub fn line(&mut self, text: impl Display) {
        writeln!(self, "{text}").expect(IN_MEMORY);
    }

    /// Starts a line with words that stand out.
    pub fn lead(&mut self, tone: Tone, text: impl Display) -> &mut Page {
        let colour = match tone {
            Tone::Good => Some(Color::Green),
            Tone::Bad => Some(Color::Red),
            Tone::Heading => None,
        };
        self.0.set_color(ColorSpec::new().set_bold(true).set_fg(colour)).expect(IN_MEMORY);
        let text = printable::line(&text.to_string());
        write!(self.0, "{text}").and_then(|()| self.0.reset()).expect(IN_MEMORY);
        self
    }

    pub fn json(&mut self, value: &impl serde::Serialize) {
        let json = serde_json::to_string(value).expect(IN_MEMORY);
        writeln!(self.0, "{}", printable::json(&json)).expect(IN_MEMORY);
    }
}

impl Write for Page {
    /// Formatting writes whole characters.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write_all(printable::text(&String::from_utf8_lossy(bytes)).as_bytes())?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl WriteColor for Page {
    fn supports_color(&self) -> bool {
        self.0.supports_color()
    }

    fn set_color(&mut self, colour: &ColorSpec) -> io::Result<()> {
        self.0.set_color(colour)
    }

    fn reset(&mut self) -> io::Result<()> {
        self.0.reset()
    }
}

#[cfg(test)]
mod tests {
    use super::allows_colour;

    #[test]
    fn the_environment_can_forbid_colour() {
        let allows =
            |(set, value): (&str, &str)| allows_colour(|name| (name == set).then(|| value.into()));
        let settings = [("NO_COLOR", "1"), ("TERM", "dumb"), ("NO_COLOR", ""), ("TERM", "xterm")];
        assert_eq!(settings.map(allows), [false, false, true, true]);
    }
}
