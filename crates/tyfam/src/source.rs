//! The text that spans point into, and its lines and columns.

use std::cell::OnceCell;
use std::ops::Range;

/// A range of bytes in [`Report::text`](crate::Report::text).
pub type Span = Range<usize>;

/// A place in the source, as people count it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1. A tab is one character.
    pub column: usize,
    /// If the place is in an [extra query](crate::Options::query), which one, counted from 1. The
    /// line is then a line of that query.
    pub query: Option<usize>,
}

/// The span of something that may have no place in the user's file.
pub(crate) fn located(span: tyfam_base::Span) -> Option<Span> {
    (span != tyfam_base::Span::NOWHERE).then(|| span.range())
}

/// The file, followed by each extra query on lines of its own.
pub(crate) struct Source {
    text: String,
    queries: Vec<Span>,
    /// Most programs have no diagnostic, and never need this.
    index: OnceCell<Index>,
}

struct Index {
    line_starts: Vec<usize>,
    /// The characters before each block, so that a column costs the same on a line of any length.
    characters: Vec<usize>,
}

const BLOCK: usize = 256;

impl Source {
    pub fn new(text: String, queries: &[String]) -> Source {
        let mut source = Source { text, queries: Vec::new(), index: OnceCell::new() };
        for query in queries.iter().map(|query| query.trim()) {
            source.push(&format!("{}{query}", if query.starts_with("?-") { "" } else { "?- " }));
        }
        source
    }

    /// Adds a part whose lines are counted from 1: an extra query, or an input of the REPL.
    pub fn push(&mut self, part: &str) -> Span {
        self.text.push('\n');
        let span = self.text.len()..self.text.len() + part.len();
        self.text.push_str(part);
        self.queries.push(span.clone());
        self.index.take();
        span
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn file(&self) -> &str {
        &self.text[..self.queries.first().map_or(self.text.len(), |first| first.start - 1)]
    }

    pub fn queries(&self) -> impl Iterator<Item = Span> {
        self.queries.iter().cloned()
    }

    /// The nearest offset at or before `offset` where the text can be cut.
    pub fn boundary(&self, offset: usize) -> usize {
        self.text.floor_char_boundary(offset)
    }

    pub fn position(&self, offset: usize) -> Position {
        let offset = self.boundary(offset);
        let line = self.line_index(offset);
        let start = self.index().line_starts[line];
        let column = self.characters_before(offset) - self.characters_before(start) + 1;
        match self.queries.partition_point(|query| query.start <= offset) {
            0 => Position { line: line + 1, column, query: None },
            query => {
                let first = self.line_index(self.queries[query - 1].start);
                Position { line: line - first + 1, column, query: Some(query) }
            }
        }
    }

    /// The line of the whole text that holds `offset`, counted from 0.
    pub fn line_index(&self, offset: usize) -> usize {
        self.index().line_starts.partition_point(|&start| start <= offset) - 1
    }

    /// That line without its line break, if there is such a line.
    #[cfg(feature = "cli")]
    pub fn line(&self, index: usize) -> Option<Span> {
        let starts = &self.index().line_starts;
        Some(*starts.get(index)?..starts.get(index + 1).map_or(self.text.len(), |next| next - 1))
    }

    fn characters_before(&self, offset: usize) -> usize {
        let block = offset / BLOCK;
        self.index().characters[block] + characters(&self.text.as_bytes()[block * BLOCK..offset])
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let after_breaks = self.text.match_indices('\n').map(|(at, _)| at + 1);
            let totals = self.text.as_bytes().chunks(BLOCK).scan(0, |total, block| {
                *total += characters(block);
                Some(*total)
            });
            Index {
                line_starts: [0].into_iter().chain(after_breaks).collect(),
                characters: [0].into_iter().chain(totals).collect(),
            }
        })
    }
}

/// How many characters start in these bytes of UTF-8.
fn characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0b1100_0000 != 0b1000_0000).count()
}
