//! What Tab offers.

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::{Context, Helper, highlight, hint, validate};

use super::command::{COMMANDS, Command, TRACING};
use crate::cli::outline::is_name_part;
use crate::{Code, Strategy};

pub struct Completion {
    /// The values and types in scope.
    names: Vec<String>,
}

impl Completion {
    pub fn new(mut names: Vec<String>) -> Completion {
        names.sort();
        names.dedup();
        Completion { names }
    }

    /// Where the word that ends at `end` starts, and what it may become.
    fn offers(&self, line: &str, end: usize) -> rustyline::Result<(usize, Vec<Pair>)> {
        let before = &line[..end];
        let command = before.trim_start().strip_prefix(':').map(|it| it.split_once(' '));
        let words: Vec<&str> = match command.map(|it| it.map(|(name, _)| Command::named(name))) {
            Some(None) => COMMANDS.iter().map(|it| it.name).collect(),
            Some(Some(Some(Command::Load))) => {
                return FilenameCompleter::new().complete_path(line, end);
            }
            Some(Some(Some(Command::Strategy))) => {
                Strategy::ALL.iter().map(|it| it.name()).collect()
            }
            Some(Some(Some(Command::Explain))) => Code::ALL.iter().map(|it| it.name()).collect(),
            Some(Some(Some(Command::Trace))) => TRACING.iter().map(|it| it.0).collect(),
            _ => return Ok(self.name_offers(before)),
        };
        let start = before.rfind([' ', ':']).map_or(0, |at| at + 1);
        Ok((start, matching(words.into_iter(), &before[start..])))
    }

    fn name_offers(&self, before: &str) -> (usize, Vec<Pair>) {
        // The tick of a promoted constructor is no part of its name.
        let word = before[before.trim_end_matches(is_name_part).len()..].trim_start_matches('\'');
        let offers = match word {
            "" if before.rsplit('\n').next().is_some_and(|line| line.trim().is_empty()) => {
                matching(["  "].into_iter(), "")
            }
            _ => matching(self.names.iter().map(String::as_str), word),
        };
        (before.len() - word.len(), offers)
    }
}

fn matching<'a>(words: impl Iterator<Item = &'a str>, start: &str) -> Vec<Pair> {
    let pair = |word: &str| Pair { display: word.to_owned(), replacement: word.to_owned() };
    words.filter(|word| word.starts_with(start)).map(pair).collect()
}

impl Completer for Completion {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        end: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        self.offers(line, end)
    }
}

impl hint::Hinter for Completion {
    type Hint = String;
}

impl highlight::Highlighter for Completion {}

impl validate::Validator for Completion {}

impl Helper for Completion {}

#[cfg(test)]
mod tests {
    use super::Completion;

    fn completed(line: &str) -> Vec<String> {
        let completion = Completion::new(["map", "Succ", "mapM", "map"].map(String::from).into());
        let (start, offers) = completion.offers(line, line.len()).unwrap();
        offers.iter().map(|it| format!("{}{}", &line[..start], it.replacement)).collect()
    }

    #[test]
    fn offers_suit_the_command() {
        assert_eq!(completed(":re"), [":reduce", ":reload"]);
        assert_eq!(completed(":co"), [":core"]);
        assert_eq!(completed(":core Su"), [":core Succ"]);
        assert_eq!(completed(":s lazy-"), [":s lazy-local"]);
        assert_eq!(completed(":trace o"), [":trace on", ":trace off"]);
        assert_eq!(completed(":explain stuck-"), [":explain stuck-family"]);
        assert_eq!(completed(":load Cargo."), [":load Cargo.toml"]);
        assert_eq!(completed(":t é (ma"), [":t é (map", ":t é (mapM"]);
        assert_eq!(completed("?- 'Su"), ["?- 'Succ"]);
        assert_eq!(completed("  "), ["    "]);
    }
}
