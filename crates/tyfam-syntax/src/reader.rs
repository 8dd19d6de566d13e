//! Reads a file as batches of whole declarations, so that few tokens are held at a time, and so
//! that one batch can be parsed while the next is read.
//!
//! The lexer runs on from one batch to the next, and so is never fooled by what looks like a
//! declaration in a comment, in a string or between braces.

use std::mem;

use tyfam_base::Interner;

use crate::extension::{Doubts, Misreading, Pragmas, Watch, read_pragmas};
use crate::intern::{Compounds, intern};
use crate::lexer::{Lexer, lex_until};
use crate::token::{Kind, Token};

/// The tokens of this much text fit in the processor's cache.
pub const BATCH_BYTES: usize = 16 << 10;

#[derive(Default)]
pub struct Batch {
    pub tokens: Vec<Token>,
    /// How many of them `module M (exports) where` takes. Layout begins only after those.
    pub header: usize,
    /// The first token of the next batch.
    pub next: Option<Token>,
    pub compounds: Compounds,
}

pub struct Reader<'t> {
    pub text: &'t str,
    pub pragmas: Pragmas,
    lexer: Lexer<'t>,
    watch: Watch,
    progress: Progress,
}

#[derive(Clone, Copy)]
enum Progress {
    Start,
    Before(Token),
    End,
}

impl<'t> Reader<'t> {
    /// For the file from the offset `start` on. Its own pragmas follow the given `pragmas`.
    pub fn new(pragmas: Pragmas, text: &'t str, start: usize) -> Reader<'t> {
        let pragmas = read_pragmas(pragmas, text, &lex_until(text, start, |_| true).pragmas);
        let (lexer, watch) = (Lexer::new(text, start, pragmas.extensions), Watch::new(&pragmas));
        Reader { text, pragmas, lexer, watch, progress: Progress::Start }
    }

    /// Replaces `batch`, whose memory it uses, by the next. Says whether there was one.
    pub fn read(&mut self, batch: &mut Batch, names: &mut Interner) -> bool {
        batch.tokens.clear();
        mem::swap(&mut batch.tokens, &mut self.lexer.lexed.tokens);
        let has_more;
        (batch.header, has_more) = match self.progress {
            Progress::Start => self.lex_first_batch(),
            Progress::Before(first) => {
                self.lexer.lexed.tokens.push(first);
                (0, self.lexer.advance(BATCH_BYTES))
            }
            Progress::End => (0, false),
        };
        mem::swap(&mut batch.tokens, &mut self.lexer.lexed.tokens);
        batch.next = batch.tokens.pop_if(|_| has_more);
        self.progress = batch.next.map_or(Progress::End, Progress::Before);
        batch.compounds = intern(&mut batch.tokens, self.text, &self.pragmas.extensions, names);
        self.watch.read(&batch.tokens, self.text);
        has_more || !batch.tokens.is_empty()
    }

    /// Gives the length of the header, and whether a token of another batch has been lexed.
    fn lex_first_batch(&mut self) -> (usize, bool) {
        self.lexer.lexed.tokens.reserve(self.text.len().min(BATCH_BYTES) / 2);
        let mut has_more = self.lexer.advance(BATCH_BYTES);
        let mut header = header_length(&self.lexer.lexed.tokens);
        let tokens = &self.lexer.lexed.tokens;
        let is_header_whole = header == 0 || tokens[header - 1].kind == Kind::Where;
        // Column 1 means nothing in the header, nor in a module that is indented or has braces.
        let is_unindented = |first: &Token| first.column == 1 && first.kind != Kind::LeftBrace;
        if has_more && !(is_header_whole && is_unindented(&tokens[header])) {
            has_more = self.lexer.advance(usize::MAX);
            header = header_length(&self.lexer.lexed.tokens);
        }
        (header, has_more)
    }

    pub fn finish(self) -> (Pragmas, Doubts) {
        let mut misreadings = self.lexer.lexed.misreadings;
        Misreading::find_lines(&mut misreadings, self.text);
        (self.pragmas, Doubts { refusals: self.watch.refusals(), misreadings })
    }
}

fn header_length(tokens: &[Token]) -> usize {
    if tokens.first().is_none_or(|first| first.kind != Kind::Module) {
        return 0;
    }
    let is_header_part = |token: &Token| {
        use Kind::*;
        matches!(token.kind, VarId | ConId | Forall | Module | Type | Comma | DotDot)
            || matches!(token.kind, LeftParen | RightParen)
            || token.kind.is_operator()
    };
    let end = tokens.iter().position(|token| !is_header_part(token)).unwrap_or(tokens.len());
    if tokens.get(end).is_some_and(|token| token.kind == Kind::Where) {
        return end + 1;
    }
    // The header is broken, so guess that it stops at the next unindented line.
    let is_next = |token: &Token| token.column == 1 && !token.kind.only_continues();
    1 + tokens[1..].iter().position(is_next).unwrap_or(tokens.len() - 1)
}
