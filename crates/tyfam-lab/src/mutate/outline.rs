//! Enough of a program's structure to change it without breaking its grammar, most of the time.
//!
//! Brackets and indentation give the structure, so any text has an outline.

use std::ops::Range;

use super::token::{Kind, lex};

/// A range of token indices.
pub type Tokens = Range<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Term,
    Type,
}

pub struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub level: Level,
    offset: usize,
    /// The bytes before it on its line, if it is the first token there.
    indent: Option<usize>,
    /// The index after its closing bracket, or else after itself.
    end: usize,
}

pub struct Outline<'t> {
    pub text: &'t str,
    pub tokens: Vec<Token<'t>>,
}

impl<'t> Outline<'t> {
    pub fn new(text: &'t str) -> Outline<'t> {
        let (mut tokens, mut open) = (Vec::<Token<'t>>::new(), Vec::new());
        let (mut offset, mut line_start) = (0, Some(0));
        for (kind, piece) in lex(text) {
            if matches!(kind, Kind::Space | Kind::LineComment | Kind::BlockComment) {
                line_start = piece.rfind('\n').map(|at| offset + at + 1).or(line_start);
            } else {
                let (indent, end) = (line_start.take().map(|it| offset - it), tokens.len() + 1);
                tokens.push(Token { kind, text: piece, level: Level::Term, offset, indent, end });
                match kind {
                    Kind::Open => open.push(end - 1),
                    Kind::Close => open.pop().into_iter().for_each(|at| tokens[at].end = end),
                    _ => {}
                }
            }
            offset += piece.len();
        }
        let mut outline = Outline { text, tokens };
        outline.mark_types();
        outline
    }

    fn mark_types(&mut self) {
        let mut at = 0;
        while at < self.tokens.len() {
            let stops: &[&str] = match self.tokens[at].text {
                "::" | "∷" => &["=", ";", ",", "in", "where"],
                "class" | "instance" => &["where", ";"],
                "data" | "newtype" | "type" | "deriving" => &[],
                _ => {
                    at += 1;
                    continue;
                }
            };
            let end = self.scan(at + 1..self.item_around(at).end, stops);
            self.tokens[at + 1..end].iter_mut().for_each(|token| token.level = Level::Type);
            at = end;
        }
    }

    /// The first of `stops` or closing bracket in `range` outside inner brackets, or else its end.
    pub fn scan(&self, range: Tokens, stops: &[&str]) -> usize {
        let stops =
            |at: &usize| self.tokens[*at].kind == Kind::Close || stops.contains(&self.word(*at));
        self.outermost(range.clone()).find(stops).unwrap_or(range.end)
    }

    /// The tokens of `range`, less the contents and ends of brackets.
    pub fn outermost(&self, range: Tokens) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| self.tokens.get(at).map(|token| token.end);
        std::iter::successors(Some(range.start), next).take_while(move |&at| at < range.end)
    }

    /// The text of a token, which is empty past the last.
    pub fn word(&self, at: usize) -> &'t str {
        self.tokens.get(at).map_or("", |token| token.text)
    }

    pub fn find(&self, is_wanted: impl Fn(&Token<'t>) -> bool) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).filter(move |&at| is_wanted(&self.tokens[at]))
    }

    /// Each line with the deeper lines after it: declarations, clauses, branches and statements.
    pub fn items(&self) -> impl Iterator<Item = Tokens> {
        self.find(|token| token.indent.is_some()).map(|at| self.item_around(at))
    }

    /// The items that no other holds.
    pub fn declarations(&self) -> impl Iterator<Item = Tokens> {
        let item = |at: usize| (at < self.tokens.len()).then(|| self.item_around(at));
        std::iter::successors(item(0), move |previous| item(previous.end))
    }

    /// The item that starts on the line of a token.
    pub fn item_around(&self, at: usize) -> Tokens {
        let start = self.tokens[..=at].iter().rposition(|it| it.indent.is_some()).unwrap_or(0);
        let indent = self.tokens[start].indent;
        let ends = |&next: &usize| self.tokens[next].indent.is_some_and(|it| Some(it) <= indent);
        start..(start + 1..self.tokens.len()).find(ends).unwrap_or(self.tokens.len())
    }

    pub fn declaration_around(&self, at: usize) -> Tokens {
        self.declarations().find(|it| it.contains(&at)).expect("declarations cover every token")
    }

    /// The item after `item`, if it has the same indentation.
    pub fn sibling(&self, item: &Tokens) -> Option<Tokens> {
        let is_level = self.tokens.get(item.end)?.indent == self.tokens[item.start].indent;
        is_level.then(|| self.item_around(item.end))
    }

    /// The name, literal or bracketed phrase that starts at a token.
    pub fn atom(&self, at: usize) -> Option<Tokens> {
        let token = self.tokens.get(at)?;
        let is_atom = match token.kind {
            Kind::Variable | Kind::Constructor | Kind::Literal => self.word(at + 1) != "`",
            Kind::Open => token.text != "{",
            _ => false,
        };
        let is_ticked = at > 0 && self.word(at - 1) == "'";
        is_atom.then(|| at - usize::from(is_ticked)..token.end)
    }

    /// The atoms in `range`, less those that name what a line declares or imports.
    pub fn atoms(&self, range: Tokens, level: Option<Level>) -> impl Iterator<Item = Tokens> {
        let is_use = move |&at: &usize| {
            let token = &self.tokens[at];
            let is_declared = token.indent == Some(0)
                || matches!(self.word(at + 1), "::" | "∷")
                || at > 0 && matches!(self.word(at - 1), "data" | "newtype" | "family" | "type");
            !is_declared && level.is_none_or(|it| it == token.level)
        };
        range.filter(is_use).filter_map(|at| self.atom(at))
    }

    /// Every token after the module's header and imports.
    pub fn body(&self) -> Tokens {
        let mut declarations = self.declarations();
        let first = declarations.find(|it| !matches!(self.word(it.start), "module" | "import"));
        first.map_or(0, |it| it.start)..self.tokens.len()
    }

    pub fn bytes(&self, tokens: &Tokens) -> Range<usize> {
        let start = self.tokens.get(tokens.start).map_or(self.text.len(), |token| token.offset);
        let last = tokens.clone().last().map(|at| &self.tokens[at]);
        start..last.map_or(start, |token| token.offset + token.text.len())
    }

    pub fn source(&self, tokens: &Tokens) -> &'t str {
        &self.text[self.bytes(tokens)]
    }

    /// The spaces before the first token of an item.
    pub fn margin(&self, item: &Tokens) -> &'t str {
        let before = &self.text[..self.bytes(item).start];
        &before[before.trim_end_matches([' ', '\t']).len()..]
    }

    /// The text with each range of tokens replaced, unless the ranges overlap.
    pub fn replace(&self, edits: &[(Tokens, &str)]) -> Option<String> {
        let (mut result, mut copied) = (String::new(), 0);
        for (tokens, replacement) in edits {
            let bytes = self.bytes(tokens);
            result += self.text.get(copied..bytes.start)?;
            result += replacement;
            copied = bytes.end;
        }
        Some(result + &self.text[copied..])
    }

    pub fn swap(&self, first: Tokens, second: Tokens) -> Option<String> {
        let (one, other) = (self.source(&first), self.source(&second));
        self.replace(&[(first, other), (second, one)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn types_are_told_from_terms() {
        let text = "f :: A\n  -> B\nf (x :: C) = X\ninstance D E where\n  type F = G\n  m = Y\n";
        let outline = Outline::new(text);
        let at = |level| -> String {
            let found = outline.find(|it| it.kind == Kind::Constructor && it.level == level);
            found.map(|at| outline.word(at)).collect()
        };
        assert_eq!([at(Level::Type), at(Level::Term)], ["ABCDEFG", "XY"]);
    }

    #[test]
    fn an_item_holds_the_deeper_lines_after_it() {
        let outline = Outline::new("a\n  b\n    c\n  d\ne");
        let items: Vec<_> = outline.items().map(|item| outline.source(&item)).collect();
        assert_eq!(items, ["a\n  b\n    c\n  d", "b\n    c", "c", "d", "e"]);
        assert_eq!(outline.declarations().collect::<Vec<_>>(), [0..4, 4..5]);
    }
}
