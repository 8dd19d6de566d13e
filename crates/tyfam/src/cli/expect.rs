//! Reading `-- expect:` comments, and comparing types as they mean them.

use rustc_hash::FxHashMap;

use crate::{Code, Outcome, Severity};

/// One comment. It describes the line that it is on.
pub struct Comment<'a> {
    pub line: usize,
    /// The line up to the comment.
    pub code: &'a str,
    /// What it expects, or why it cannot be read.
    pub expectation: Result<Expectation<'a>, String>,
}

pub enum Expectation<'a> {
    Diagnostic(Code),
    Type(&'a str),
    /// With some of the variables that are instantiated, and their values.
    Answer(Outcome, Vec<(&'a str, &'a str)>),
}

pub fn comments(text: &str) -> impl Iterator<Item = Comment<'_>> {
    text.lines().zip(1..).filter_map(|(text, line)| {
        let (code, rest) = text.match_indices("expect:").find_map(|(at, word)| {
            Some((text[..at].trim_end().strip_suffix("--")?.trim(), &text[at + word.len()..]))
        })?;
        // Inside a longer comment the words are only being talked about.
        let is_prose = code.starts_with("-- ");
        (!is_prose).then(|| Comment { line, code, expectation: parse(rest.trim()) })
    })
}

fn parse(text: &str) -> Result<Expectation<'_>, String> {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    match (word, rest.trim()) {
        ("error" | "warning", name) => match Code::from_name(name) {
            Some(code) if severity(code) == word => Ok(Expectation::Diagnostic(code)),
            Some(code) => Err(format!("write `{} {code}`", severity(code))),
            None => Err(format!("`{word}` needs one of the codes that `tyfam explain` lists")),
        },
        ("type", "") => Err("`type` needs a type after it".to_owned()),
        ("type", ty) => Ok(Expectation::Type(ty)),
        (_, values) => match Outcome::ALL.iter().find(|outcome| outcome.name() == word) {
            Some(&outcome) => Ok(Expectation::Answer(outcome, substitution(values)?)),
            None => Err("it must start with `error`, `warning`, `type` or an outcome".to_owned()),
        },
    }
}

fn substitution(text: &str) -> Result<Vec<(&str, &str)>, String> {
    let entries = text.split(';').map(str::trim).filter(|entry| !entry.is_empty());
    entries
        .map(|entry| match entry.split_once(":=").map(|(var, value)| (var.trim(), value.trim())) {
            Some((var, value)) if var.starts_with('?') && !value.is_empty() => Ok((var, value)),
            _ => Err(format!("`{entry}` is not of the form `?x := type`")),
        })
        .collect()
}

pub fn severity(code: Code) -> &'static str {
    if code.severity() == Severity::Error { "error" } else { "warning" }
}

/// Whether two types are the same but for spacing, promotion ticks and `String` for `[Char]`.
pub fn is_same_value(first: &str, second: &str) -> bool {
    tokens(first) == tokens(second)
}

/// Like [`is_same_value`], and also ignoring an outer `forall` and the names of variables.
pub fn is_same_scheme(first: &str, second: &str) -> bool {
    canonical(first) == canonical(second)
}

#[derive(PartialEq)]
enum Token<'a> {
    /// Numbered by first appearance.
    Variable(usize),
    Other(&'a str),
}

fn canonical(text: &str) -> Vec<Token<'_>> {
    let mut tokens = tokens(text);
    if tokens.first() == Some(&"forall")
        && let Some(dot) = tokens.iter().position(|&token| token == ".")
    {
        tokens.drain(..=dot);
    }
    if let Some(close) = closing_bracket(&tokens).filter(|at| tokens.get(at + 1) == Some(&"=>")) {
        tokens.remove(close);
        tokens.remove(0);
    }
    let mut numbers = FxHashMap::default();
    let rename = |token| {
        let is_start = |first: char| first == '_' || first.is_alphabetic() && !first.is_uppercase();
        if token == "forall" || !str::starts_with(token, is_start) {
            return Token::Other(token);
        }
        let next = numbers.len();
        Token::Variable(*numbers.entry(token).or_insert(next))
    };
    tokens.into_iter().map(rename).collect()
}

/// Where the bracket that `tokens` start with is closed.
fn closing_bracket(tokens: &[&str]) -> Option<usize> {
    let mut depth = 0;
    let end = tokens.iter().position(|&token| {
        depth += i32::from(token == "(") - i32::from(token == ")");
        depth == 0
    });
    end.filter(|&end| end > 0)
}

fn tokens(mut text: &str) -> Vec<&str> {
    let is_name = |it: char| it.is_alphanumeric() || it == '_' || it == '\'';
    let is_symbol = |it: char| !is_name(it) && !it.is_whitespace() && !"()[],`".contains(it);
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let length = match first {
            '\'' => Some(1),
            _ if is_name(first) => text.find(|it| !is_name(it)),
            _ if is_symbol(first) => text.find(|it| !is_symbol(it)),
            _ => Some(first.len_utf8()),
        };
        let token;
        (token, text) = text.split_at(length.unwrap_or(text.len()));
        match token {
            "String" => tokens.extend(["[", "Char", "]"]),
            "∀" => tokens.push("forall"),
            "→" => tokens.push("->"),
            "⇒" => tokens.push("=>"),
            _ if first == '\'' || first.is_whitespace() => {}
            _ => tokens.push(token),
        }
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::{is_same_scheme, is_same_value};

    #[test]
    fn optional_spellings_do_not_matter() {
        assert!(is_same_scheme("forall x y'. (Eq x) => x->y'", "Eq a => a -> b"));
        assert!(is_same_scheme("Vec ('S 'Z) String", "Vec (S Z) [Char]"));
        assert!(is_same_scheme("∀ α. α → α", "a -> a"));
    }

    #[test]
    fn everything_else_does() {
        assert!(!is_same_scheme("a -> b -> a", "a -> b -> b"));
        assert!(!is_same_scheme("(a -> a) -> a", "a -> a -> a"));
        assert!(!is_same_scheme("(forall a. a) -> b", "a -> b"));
        assert!(!is_same_scheme("T A B", "T AB"));
        assert!(!is_same_value("[a]", "[b]"));
    }
}
