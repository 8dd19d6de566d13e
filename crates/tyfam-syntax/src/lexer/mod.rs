//! From text to tokens. A lexical mistake becomes a token too, so that lexing never fails.

mod class;
pub mod literal;
pub mod number;

use std::ops::Range;

use logos::Logos;
use tyfam_base::{Overlap, Span};

use self::class::{Class, classify, is_name_part, is_symbol};
use crate::extension::{Extensions, Misreading};
use crate::token::{Kind, Token};

const TAB_STOP: u32 = 8;

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    /// The pragmas that precede every token, from after `{-#` to before `-}`.
    pub pragmas: Vec<Span>,
    /// The numbers that were cut short for want of an extension.
    pub misreadings: Vec<Misreading>,
}

pub fn lex(text: &str) -> Lexed {
    let mut lexer = Lexer::new(text, 0, Extensions::default());
    lexer.run(|_| false);
    lexer.lexed
}

/// Lexes from the offset `start`, where a line begins, up to the first token that `is_last`.
pub fn lex_until(text: &str, start: usize, is_last: impl Fn(Kind) -> bool) -> Lexed {
    let mut lexer = Lexer::new(text, start, Extensions::default());
    lexer.run(|it| it.lexed.tokens.last().is_some_and(|last| is_last(last.kind)));
    lexer.lexed
}

pub struct Lexer<'t> {
    text: &'t str,
    logos: logos::Lexer<'t, Kind>,
    pub lexed: Lexed,
    extensions: Extensions,
    /// The indices of the `{` tokens that have no `}` yet.
    open_braces: Vec<usize>,
    starts_line: bool,
    needs_column: bool,
    /// An offset and its column, from which later columns are counted.
    cursor: (usize, u32),
}

impl<'t> Lexer<'t> {
    /// For what follows the offset `start`, where a line begins.
    pub fn new(text: &'t str, start: usize, extensions: Extensions) -> Lexer<'t> {
        let start =
            start + if text[start..].starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
        let mut lexer = Lexer {
            text,
            logos: Kind::lexer(text),
            lexed: Lexed::default(),
            extensions,
            open_braces: Vec::new(),
            starts_line: true,
            needs_column: true,
            cursor: (start, 1),
        };
        lexer.logos.bump(start);
        lexer.skip_directive();
        lexer
    }

    /// At the start of a line, skips it if it is meant for another tool.
    #[inline]
    fn skip_directive(&mut self) {
        if self.logos.remainder().strip_prefix('#').is_some_and(is_skipped_directive) {
            self.skip_line();
        }
    }

    /// Lexes at least so many more `bytes`, and on to the first token of a declaration that starts
    /// in column 1. Says whether it stopped there, and not at the end of the text.
    pub fn advance(&mut self, bytes: usize) -> bool {
        let limit = self.logos.span().end.saturating_add(bytes);
        self.run(|it| it.logos.span().start > limit && it.is_at_declaration())
    }

    /// Whether layout would close every block before the latest token, and look no further.
    #[cold]
    fn is_at_declaration(&self) -> bool {
        use Kind::*;
        let Some(last) = self.lexed.tokens.last() else { return false };
        let is_latest = last.span.range() == self.logos.span();
        let is_leader = matches!(
            last.kind,
            VarId | LeftParen | Query | Data | Newtype | Type | Class | Instance | Deriving
        );
        is_latest
            && is_leader
            && last.starts_line
            && last.column == 1
            && self.open_braces.is_empty()
    }

    /// Says whether it stopped because it `is_done`, and not at the end of the text.
    fn run(&mut self, is_done: impl Fn(&Self) -> bool) -> bool {
        while let Some(matched) = self.logos.next() {
            let kind = match matched {
                Ok(kind) if self.logos.remainder().bytes().next().is_none_or(|b| b.is_ascii()) => {
                    Some(kind)
                }
                Ok(kind) => Some(self.extend(kind)),
                Err(()) => self.beyond_ascii(),
            };
            if let Some(kind) = kind {
                self.finish(kind);
                if is_done(self) {
                    return true;
                }
            }
        }
        for &index in &self.open_braces {
            self.lexed.tokens[index].kind = Kind::UnclosedBrace;
        }
        false
    }

    /// Completes the token that the last match began.
    #[inline]
    fn finish(&mut self, kind: Kind) {
        let kind = match kind {
            Kind::Newline => return self.newline(),
            Kind::LineComment => return self.skip_line(),
            Kind::BlockComment => return self.block_comment(),
            Kind::ConId if self.logos.remainder().starts_with('.') => return self.qualified(),
            Kind::Integer => self.number(),
            Kind::String => self.string(),
            Kind::Tick => self.char_or_tick(),
            Kind::Bang | Kind::Tilde | Kind::TypeAt => self.by_spacing(kind),
            Kind::Query if !self.starts_line => Kind::VarSym,
            Kind::LeftBrace => {
                self.open_braces.push(self.lexed.tokens.len());
                kind
            }
            Kind::RightBrace => {
                self.open_braces.pop();
                kind
            }
            _ => kind,
        };
        self.push(kind, false);
    }

    #[inline]
    fn push(&mut self, kind: Kind, is_qualified: bool) {
        let range = self.logos.span();
        let column = if self.needs_column { self.column(range.start) } else { 0 };
        let span = Span::new(range.start as u32, range.end as u32);
        let starts_line = std::mem::take(&mut self.starts_line);
        self.lexed.tokens.push(Token {
            kind,
            is_qualified,
            starts_line,
            column,
            span,
            symbol: None,
        });
        self.needs_column =
            matches!(kind, Kind::Let | Kind::Where | Kind::Do | Kind::Of | Kind::Case | Kind::If);
    }

    fn newline(&mut self) {
        let range = self.logos.span();
        self.cursor = (range.end, range.len() as u32);
        self.starts_line = true;
        self.needs_column = true;
        if range.len() == 1 {
            self.skip_directive();
        }
    }

    fn column(&mut self, offset: usize) -> u32 {
        let (from, column) = self.cursor;
        let column = column_after(column, &self.text[from..offset]);
        self.cursor = (offset, column);
        column
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> usize {
        let length = prefix(self.logos.remainder(), belongs).len();
        self.logos.bump(length);
        length
    }

    fn skip_line(&mut self) {
        let rest = self.logos.remainder();
        self.logos.bump(rest.bytes().position(|b| b == b'\n' || b == b'\r').unwrap_or(rest.len()));
    }

    /// Continues a name or operator into the characters beyond ASCII that follow it.
    #[cold]
    fn extend(&mut self, kind: Kind) -> Kind {
        let (belongs, longer): (fn(char) -> bool, _) = match self.logos.slice().chars().next() {
            Some('a'..='z' | '_') => (is_name_part, Kind::VarId),
            Some('A'..='Z') => (is_name_part, Kind::ConId),
            Some(':') => (is_symbol, Kind::ConSym),
            Some(first) if is_symbol(first) => (is_symbol, Kind::VarSym),
            _ => return kind,
        };
        if self.take_while(belongs) > 0 { longer } else { kind }
    }

    /// Lexes from a character that no pattern matches. A space gives no token.
    #[cold]
    fn beyond_ascii(&mut self) -> Option<Kind> {
        let (belongs, kind): (fn(char) -> bool, _) =
            match classify(self.logos.slice().chars().next()?) {
                Class::Space => return None,
                Class::Lower => (is_name_part, Kind::VarId),
                Class::Upper => (is_name_part, Kind::ConId),
                Class::Symbol => (is_symbol, Kind::VarSym),
                Class::NamePart | Class::Other => return Some(Kind::Stray),
            };
        self.take_while(belongs);
        Some(match self.logos.slice() {
            "∀" => Kind::Forall,
            "→" => Kind::Arrow,
            "←" => Kind::LeftArrow,
            "⇒" => Kind::FatArrow,
            "∷" => Kind::DoubleColon,
            "★" => Kind::Star,
            _ => kind,
        })
    }

    /// Lexes the rest of `M.N.x`, after `M`.
    fn qualified(&mut self) {
        let (mut kind, mut is_qualified) = (Kind::ConId, false);
        while let (Kind::ConId, Some(rest)) = (kind, self.logos.remainder().strip_prefix('.')) {
            let Some(first) = rest.chars().next() else { break };
            let name;
            (name, kind) = match classify(first) {
                Class::Upper => (prefix(rest, is_name_part), Kind::ConId),
                Class::Lower => (prefix(rest, is_name_part), Kind::VarId),
                Class::Symbol if first == ':' => (prefix(rest, is_symbol), Kind::ConSym),
                Class::Symbol => (prefix(rest, is_symbol), Kind::VarSym),
                _ => break,
            };
            self.logos.bump(1 + name.len());
            is_qualified = true;
        }
        self.push(kind, is_qualified);
    }

    fn number(&mut self) -> Kind {
        let Range { start, end } = self.logos.span();
        let mut number = number::read(&self.text[start..], |_| true);
        if let Some(extension) = number.extension.filter(|&it| !self.extensions.has(it)) {
            let span = Span::new(start as u32, (start + number.length) as u32);
            self.lexed.misreadings.push(Misreading::new(extension, span));
            number = number::read(&self.text[start..], |_| false);
        }
        self.logos.bump(start + number.length - end);
        number.kind
    }

    fn string(&mut self) -> Kind {
        let (length, kind) = literal::string_tail(self.logos.remainder());
        self.logos.bump(length);
        kind
    }

    fn char_or_tick(&mut self) -> Kind {
        let rest = self.logos.remainder();
        if let Some(length) = literal::char_tail(rest) {
            self.logos.bump(length);
            Kind::Char
        } else if rest.trim_start_matches(' ').starts_with([':', '`']) {
            Kind::OperatorTick
        } else {
            Kind::Tick
        }
    }

    /// GHC proposal 229: `f !x` has a bang pattern, while `f ! x` and `f!x` use an operator.
    fn by_spacing(&self, kind: Kind) -> Kind {
        let (before, after) = (&self.text[..self.logos.span().start], self.logos.remainder());
        let follows_operand =
            before.ends_with(|c| is_name_part(c) || ")]}\"".contains(c)) && !before.ends_with("-}");
        let precedes_operand = after.starts_with(|c| is_name_part(c) || "([{\"".contains(c))
            && !after.starts_with("{-");
        match (follows_operand, precedes_operand) {
            (false, true) => kind,
            (true, true) if kind == Kind::TypeAt => Kind::PatternAt,
            _ => Kind::VarSym,
        }
    }

    fn block_comment(&mut self) {
        let rest = self.logos.remainder();
        let Some(length) = comment_length(rest.as_bytes()) else {
            self.push(Kind::UnclosedComment, false);
            return self.logos.bump(rest.len());
        };
        self.logos.bump(length + "-}".len());
        if let Some(body) = rest[..length].strip_prefix('#') {
            self.pragma(body);
        }
    }

    /// Notes the pragma that has just ended, given the text between `{-#` and `-}`.
    fn pragma(&mut self, body: &str) {
        let keyword = pragma_keyword(body);
        if Overlap::ALL.iter().any(|it| it.name() == keyword) {
            self.push(Kind::OverlapPragma, false);
        } else if self.needs_column && matches!(&*keyword, "SCC" | "COLUMN") {
            // It belongs to the expression after it, so for layout that starts where the pragma does.
            let column = self.column(self.logos.span().start);
            self.take_while(|c| c == ' ' || c == '\t');
            self.cursor = (self.logos.span().end, column);
        } else if self.lexed.tokens.is_empty() {
            let end = self.logos.span().end - "-}".len();
            self.lexed.pragmas.push(Span::new((end - body.len()) as u32, end as u32));
        }
    }
}

/// The first word of a pragma, in capitals. As in GHC, a tab before it makes a plain comment.
pub fn pragma_keyword(body: &str) -> String {
    let word = body.trim_start_matches(|c: char| c.is_whitespace() && c != '\t');
    prefix(word, is_name_part).to_ascii_uppercase()
}

/// Whether GHC skips a line of `#` and then `rest`: `#!`, `#pragma`, or `#line 3 "file"`, whose
/// `line` may be left out.
#[cold]
fn is_skipped_directive(rest: &str) -> bool {
    let number = rest.strip_prefix("line").unwrap_or(rest).trim_start_matches(' ');
    let file = number.trim_start_matches(|c: char| c.is_ascii_digit());
    rest.starts_with('!')
        || rest.starts_with("pragma")
        || file.len() < number.len() && file.trim_start_matches(' ').starts_with('"')
}

fn prefix(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}

/// The offset of the `-}` that ends a comment, given the text after its `{-`.
fn comment_length(text: &[u8]) -> Option<usize> {
    let (mut depth, mut offset) = (0, 0);
    loop {
        match text.get(offset..offset + 2)? {
            b"-}" if depth == 0 => return Some(offset),
            b"-}" => (depth, offset) = (depth - 1, offset + 2),
            b"{-" => (depth, offset) = (depth + 1, offset + 2),
            _ => offset += 1,
        }
    }
}

/// Splits `Data.Kind.Type` into `Data.Kind` and `Type`, and `P..` into `P` and `.`.
pub fn split_qualified(text: &str) -> (&str, &str) {
    let mut name = text;
    while name.starts_with(|c| classify(c) == Class::Upper) {
        match name.split_once('.') {
            Some((_, rest)) => name = rest,
            None => break,
        }
    }
    (&text[..(text.len() - name.len()).saturating_sub(1)], name)
}

/// The column of the layout that `text` leads to, if it starts at `column`.
pub fn column_after(column: u32, text: &str) -> u32 {
    text.chars().fold(column, |column, c| match c {
        '\n' | '\r' => 1,
        '\t' => column.next_multiple_of(TAB_STOP) + 1,
        _ => column + 1,
    })
}
