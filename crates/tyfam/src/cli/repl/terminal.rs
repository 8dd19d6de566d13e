//! Gathers lines into inputs, and keeps the history.

use std::collections::VecDeque;
use std::io::{self, BufRead, IsTerminal};
use std::path::PathBuf;

use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};

use super::complete::Completion;
use crate::cli::outline::{Outline, Sort};

const PROMPT: &str = "tf> ";
const MORE: &str = "  | ";
const HISTORY_LENGTH: usize = 1_000;

pub struct Terminal {
    /// Absent when the input is a pipe or a file.
    editor: Option<Editor<Completion, FileHistory>>,
    history: Option<PathBuf>,
    /// Lines that have been read but not yet used.
    waiting: VecDeque<String>,
}

impl Terminal {
    pub fn new() -> rustyline::Result<Terminal> {
        let mut terminal = Terminal { editor: None, history: None, waiting: VecDeque::new() };
        if io::stdin().is_terminal() {
            let config = Config::builder().completion_type(CompletionType::List);
            let mut editor = Editor::with_config(config.max_history_size(HISTORY_LENGTH)?.build())?;
            terminal.history = history_path();
            // There is none at first, and the prompt is as useful without one.
            let _ = terminal.history.as_ref().map(|path| editor.load_history(path));
            terminal.editor = Some(editor);
        }
        Ok(terminal)
    }

    pub fn is_interactive(&self) -> bool {
        self.editor.is_some()
    }

    /// After Ctrl-C, the rest of what was pasted is not wanted either.
    pub fn discard_pasted(&mut self) {
        self.waiting.clear();
    }

    /// The next input, unless there are no more.
    pub fn read(
        &mut self,
        completion: impl Fn() -> Completion,
    ) -> rustyline::Result<Option<String>> {
        if let Some(editor) = &mut self.editor {
            editor.set_helper(Some(completion()));
        }
        loop {
            match self.gather() {
                Ok(Some(input)) if input.trim().is_empty() => {}
                Err(ReadlineError::Interrupted) => self.waiting.clear(),
                Ok(Some(input)) => return self.remember(&input).map(|()| Some(input)),
                other => return other,
            }
        }
    }

    fn gather(&mut self) -> rustyline::Result<Option<String>> {
        let Some(first) = self.line(PROMPT)? else { return Ok(None) };
        let is_block = first.trim() == ":{";
        if !is_block && !needs_more(&first) {
            return Ok(Some(first));
        }
        let mut lines = if is_block { Vec::new() } else { vec![first] };
        while let Some(line) = self.line(MORE)? {
            if line.trim() == if is_block { ":}" } else { "" } {
                break;
            }
            if !is_block && is_command(&line) {
                self.waiting.push_front(line);
                break;
            }
            lines.push(line);
        }
        Ok(Some(lines.join("\n")))
    }

    /// What is pasted or recalled counts as one line, up to any command within it.
    fn line(&mut self, prompt: &str) -> rustyline::Result<Option<String>> {
        if self.waiting.is_empty() {
            let text = match self.editor.as_mut().map_or_else(piped_line, |it| it.readline(prompt))
            {
                Err(ReadlineError::Eof) => return Ok(None),
                text => text?,
            };
            let lines: Vec<&str> = text.split('\n').collect();
            let runs = lines.chunk_by(|one, next| !is_command(one) && !is_command(next));
            self.waiting.extend(runs.map(|run| run.join("\n")));
        }
        Ok(self.waiting.pop_front())
    }

    fn remember(&mut self, input: &str) -> rustyline::Result<()> {
        if let Some(editor) = &mut self.editor {
            editor.add_history_entry(input)?;
            // Saved at once, since closing the window is a usual way to leave.
            let _ = self.history.as_ref().map(|path| editor.append_history(path));
        }
        Ok(())
    }
}

fn piped_line() -> rustyline::Result<String> {
    let mut bytes = Vec::new();
    if io::stdin().lock().read_until(b'\n', &mut bytes)? == 0 {
        return Err(ReadlineError::Eof);
    }
    Ok(String::from_utf8_lossy(&bytes).trim_end_matches(['\n', '\r']).to_owned())
}

/// An indented line may start with an operator such as `:>`, but no declaration does.
fn is_command(line: &str) -> bool {
    line.starts_with(':')
}

/// Whether `text` stops halfway, or ends in a signature that a definition should follow.
fn needs_more(text: &str) -> bool {
    let ends_in_signature = || {
        let last = Outline::new(text, 0).items.pop();
        last.is_some_and(|it| matches!(it.sort, Sort::Signature(_) | Sort::KindSignature))
    };
    !is_command(text.trim_start()) && (tyfam_syntax::is_unfinished(text) || ends_in_signature())
}

fn history_path() -> Option<PathBuf> {
    let state = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|it| it.is_absolute());
    let folder = state.or_else(|| Some(std::env::home_dir()?.join(".local/state")))?.join("tyfam");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}
