//! Shrinking inside a line, by simplifying what stands in brackets.

use std::time::Instant;

use anyhow::Result;

use crate::mutate::outline::{Level, Outline, Tokens};
use crate::mutate::token::Kind;

/// Simplifies each bracketed phrase, outermost first, for as long as the program still fails.
pub fn shrink(
    mut text: String,
    deadline: Instant,
    mut still_fails: impl FnMut(&str) -> Result<bool>,
) -> Result<String> {
    let mut at = 0;
    'phrases: while at < Outline::new(&text).tokens.len() && Instant::now() < deadline {
        for candidate in simpler(&Outline::new(&text), at) {
            if still_fails(&candidate)? {
                text = candidate;
                continue 'phrases;
            }
        }
        at += 1;
    }
    Ok(text)
}

/// The programs in which the phrase that opens at a token has fewer tokens.
fn simpler(outline: &Outline<'_>, at: usize) -> Vec<String> {
    if outline.tokens[at].kind != Kind::Open {
        return Vec::new();
    }
    let close = outline.scan(at + 1..outline.tokens.len(), &[]);
    if close == at + 1 || close == outline.tokens.len() {
        return Vec::new();
    }
    let mut edits: Vec<(Tokens, &str)> = Vec::new();
    if outline.word(at) != "{" {
        let atoms: &[_] = match outline.tokens[at].level {
            Level::Term => &["_", "undefined"],
            Level::Type => &["Int"],
        };
        let parts = parts(outline, at + 1..close);
        let parts = parts.iter().map(|it| outline.source(it));
        edits.extend(atoms.iter().copied().chain(parts).map(|it| (at..close + 1, it)));
    }
    let is_separator = |it: &usize| matches!(outline.word(*it), ";" | ",");
    let mut start = at + 1;
    for separator in outline.outermost(at + 1..close).filter(is_separator) {
        edits.push((start..separator + 1, ""));
        edits.push((separator..outline.scan(separator + 1..close, &[";", ","]), ""));
        start = separator + 1;
    }
    edits.into_iter().filter_map(|edit| outline.replace(&[edit])).collect()
}

/// The outermost bracketed phrases in a range, looking through braces.
fn parts(outline: &Outline<'_>, range: Tokens) -> Vec<Tokens> {
    let opens =
        outline.outermost(range.clone()).filter(|&at| outline.tokens[at].kind == Kind::Open);
    let within = |at: usize| match (outline.word(at), outline.scan(at + 1..range.end, &[])) {
        ("{", close) => parts(outline, at + 1..close),
        (_, close) => std::iter::once(at..close + 1).collect(),
    };
    opens.flat_map(within).collect()
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn keeping(words: &[&str], text: &str) -> String {
        let later = Instant::now() + Duration::from_secs(600);
        shrink(text.into(), later, |it| Ok(words.iter().all(|word| it.contains(word)))).unwrap()
    }

    #[test]
    fn a_phrase_gives_way_to_an_atom_or_to_one_of_its_parts() {
        let text = "f :: (A, B) -> C\nf = g (h 1) (case x of { A -> (bad 2); B -> 3 })";
        assert_eq!(keeping(&["bad"], text), "f :: Int -> C\nf = g _ (bad 2)");
    }

    #[test]
    fn the_items_of_a_block_go_one_by_one() {
        assert_eq!(keeping(&["bad"], "f = do {a; bad; c}"), "f = do { bad}");
    }
}
