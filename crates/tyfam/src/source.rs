//! The text that spans point into, and its lines and columns.

use std::cell::OnceCell;
use std::ops::Range;
use std::path::PathBuf;

use crate::files::Program;

/// A range of bytes in [`Report::text`](crate::Report::text).
pub type Span = Range<usize>;

/// A place in the source, as people count it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1, in its own file.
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

/// Files and extra queries, each on lines of its own.
#[derive(Default)]
pub(crate) struct Source {
    text: String,
    parts: Vec<Part>,
    /// For each file of the program, its position among the parts.
    files: Vec<usize>,
    /// Most programs have no diagnostic, and never need this.
    index: OnceCell<Index>,
}

pub(crate) struct Part {
    pub span: Span,
    pub origin: Origin,
}

pub(crate) enum Origin {
    /// It has no path if it was given as a text.
    File(Option<PathBuf>),
    /// An extra query, or an input of the REPL, counted from 1.
    Query(usize),
}

struct Index {
    line_starts: Vec<usize>,
    /// The characters before each block, so that a column costs the same on a line of any length.
    characters: Vec<usize>,
}

const BLOCK: usize = 256;

impl Source {
    /// Takes the texts out of `program`. The `queries` follow its first named file.
    pub fn of_program(program: &mut Program, queries: &[String]) -> Source {
        let mut source = Source::default();
        for (at, file) in program.files.iter_mut().enumerate() {
            source.files.push(source.parts.len());
            source.push(
                file.text.as_mut().map(std::mem::take).unwrap_or_default(),
                Origin::File(file.path.clone()),
            );
            let queries = if at == program.named[0].1 && file.text.is_ok() { queries } else { &[] };
            for (query, number) in queries.iter().map(|query| query.trim()).zip(1..) {
                source.push(
                    format!("{}{query}", if query.starts_with("?-") { "" } else { "?- " }),
                    Origin::Query(number),
                );
            }
        }
        source
    }

    /// Adds a part, whose lines are counted from 1.
    pub fn push(&mut self, text: String, origin: Origin) -> Span {
        let length = text.len();
        if self.parts.is_empty() {
            self.text = text;
        } else {
            self.text.extend(["\n", &text]);
        }
        let span = self.text.len() - length..self.text.len();
        self.parts.push(Part { span: span.clone(), origin });
        self.index.take();
        span
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file with this position in the program.
    pub fn file(&self, at: usize) -> Span {
        self.parts[self.files[at]].span.clone()
    }

    /// The position in the program of the file that holds `offset`, or whose extra query does.
    pub fn file_at(&self, offset: usize) -> usize {
        self.files.partition_point(|&part| self.parts[part].span.start <= offset) - 1
    }

    pub fn part_at(&self, offset: usize) -> &Part {
        &self.parts[self.parts.partition_point(|part| part.span.start <= offset) - 1]
    }

    pub fn queries(&self) -> impl Iterator<Item = Span> {
        self.parts
            .iter()
            .filter(|it| matches!(it.origin, Origin::Query(_)))
            .map(|it| it.span.clone())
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
        let Part { span, origin } = self.part_at(offset);
        let query = if let Origin::Query(number) = *origin { Some(number) } else { None };
        Position { line: line - self.line_index(span.start) + 1, column, query }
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
