//! What Tab offers.

use std::collections::BTreeSet;
use std::path::PathBuf;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::{Context, Helper, highlight, hint, validate};

use super::command::{COMMANDS, Command, TRACING};
use super::session::Session;
use crate::cli::disk::Disk;
use crate::cli::outline::is_name_part;
use crate::cli::printable::is_control;
use crate::files::neighbours;
use crate::{Code, Strategy};

pub struct Completion {
    /// The values and types in scope, with each qualifier that they may have.
    names: Vec<String>,
    /// Where imports are looked for.
    roots: Vec<PathBuf>,
}

impl Session {
    pub fn completion(&self) -> Completion {
        let module = self.definitions.module.as_ref().map_or("", |it| &self.transcript[it]);
        let roots = self.checked.modules.roots(module, &self.settings);
        Completion { names: self.checked.names(), roots }
    }
}

impl Completion {
    /// Where the word that ends at `end` starts, and what it may become.
    fn offers(&self, line: &str, end: usize) -> rustyline::Result<(usize, Vec<Pair>)> {
        let before = &line[..end];
        let command = before.trim_start().strip_prefix(':').map(|it| it.split_once(' '));
        let words: Vec<&str> = match command.map(|it| it.map(|(name, _)| Command::named(name))) {
            Some(None) => COMMANDS.iter().map(|it| it.name).collect(),
            Some(Some(Some(Command::Load))) => {
                let (start, mut files) = FilenameCompleter::new().complete_path(line, end)?;
                files.retain(|it| !it.replacement.contains(is_control));
                return Ok((start, files));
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
        let (word, line) = (last_word(before), before.rsplit('\n').next().unwrap_or_default());
        let earlier: Vec<&str> = line[..line.len() - word.len()].split_whitespace().collect();
        let offers = match earlier[..] {
            [] if word.is_empty() => matching(["  "].into_iter(), ""),
            ["import"] | ["import", "qualified"] => by_part(&self.modules(word), word),
            _ => by_part(&self.names, word),
        };
        (before.len() - word.len(), offers)
    }

    /// Those of the library, and the user's that are in the same folder as `word` would be.
    fn modules(&self, word: &str) -> Vec<String> {
        let own = self.roots.iter().flat_map(|root| neighbours(&mut Disk::new(&[]), root, word));
        let is_part = |it: &str| it.starts_with(char::is_uppercase) && it.chars().all(is_name_part);
        let own = own.filter(|it| it.split('.').all(is_part));
        own.chain(tyfam_resolve::library_modules().map(str::to_owned)).collect()
    }
}

/// The name that `text` ends in, with its qualifier.
fn last_word(text: &str) -> &str {
    let mut word = &text[text.trim_end_matches(|it| is_name_part(it) || it == '.').len()..];
    loop {
        // The tick of a promoted constructor is no part of its name, and `f.g` is a composition.
        word = word.trim_start_matches('\'');
        match word.split_once('.') {
            Some((first, rest)) if !first.starts_with(char::is_uppercase) => word = rest,
            _ => return word,
        }
    }
}

/// The `names` that start with `word`, each as far as its next dot.
fn by_part(names: &[String], word: &str) -> Vec<Pair> {
    let next_part =
        |name| Some(str::strip_prefix(name, word)?.split_inclusive('.').next().unwrap_or(""));
    let parts: BTreeSet<&str> = names.iter().map(String::as_str).filter_map(next_part).collect();
    let whole: Vec<String> = parts.into_iter().map(|part| format!("{word}{part}")).collect();
    matching(whole.iter().map(String::as_str), word)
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
        let names = ["map", "Succ", "mapM", "map", "M.map", "M.member", "Data.Map.map"];
        let roots = vec!["../../examples/modules".into()];
        let completion = Completion { names: names.map(String::from).into(), roots };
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

    #[test]
    fn qualified_names_come_part_by_part() {
        assert_eq!(completed("M"), ["M."]);
        assert_eq!(completed(":i M.m"), [":i M.map", ":i M.member"]);
        assert_eq!(completed("not.M.me"), ["not.M.member"]);
        assert_eq!(completed("not.mapM"), ["not.mapM"]);
        assert_eq!(completed("Data."), ["Data.Map."]);
        assert_eq!(completed("import qualified Data.Coe"), ["import qualified Data.Coerce"]);
        assert_eq!(completed("import Ma"), ["import Main"]);
    }
}
