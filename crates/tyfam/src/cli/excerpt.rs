//! The few lines of source that one diagnostic shows.
//!
//! Given the whole file, codespan would print a huge line in full for each error on it, and walk
//! every line of a long span. An excerpt keeps the real line numbers, and the text near labels.

use std::collections::BTreeMap;

use codespan_reporting::files::{Error, Files};

use super::printable;
use crate::Span;
use crate::source::Source;

/// A label on more lines than this is shown on its first line alone.
const MOST_LINES: usize = 6;
/// A line with more bytes than this is clipped.
const LONG_LINE: usize = 240;
/// The bytes that a clipped line keeps on each side of each end of a label.
const MARGIN: usize = 40;

/// Names the part of a source that starts at an offset.
pub type PartNames<'a> = &'a dyn Fn(usize) -> String;

pub struct Excerpt<'a> {
    source: &'a Source,
    names: PartNames<'a>,
    /// The labels, in the source.
    spans: Vec<Span>,
    text: String,
    /// By its index in the source, each line's range in `text`.
    lines: BTreeMap<usize, Span>,
    /// In order, where each unbroken piece starts.
    pieces: Vec<Piece>,
}

struct Piece {
    in_source: usize,
    in_text: usize,
}

impl<'a> Excerpt<'a> {
    pub fn new(
        source: &'a Source,
        names: PartNames<'a>,
        spans: impl Iterator<Item = Span>,
    ) -> Excerpt<'a> {
        let spans: Vec<Span> = spans.map(|span| shorten(source, span)).collect();
        // For each line, the ends of labels on it. Codespan also fills a gap of one line.
        let mut wanted: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for span in &spans {
            let [first, last] = [span.start, span.end].map(|end| source.line_index(end));
            wanted.entry(first).or_default().push(span.start);
            wanted.entry(last).or_default().push(span.end);
            (first..=last + 1).for_each(|line| _ = wanted.entry(line).or_default());
        }
        let (text, lines, pieces) = Default::default();
        let mut excerpt = Excerpt { source, names, spans, text, lines, pieces };
        wanted.into_iter().for_each(|(index, ends)| excerpt.push_line(index, ends));
        excerpt
    }

    /// The offset where each label's part of the source starts, and its range here.
    pub fn spans(&self) -> impl Iterator<Item = (usize, Span)> {
        self.spans.iter().map(|span| {
            let part = self.source.part_at(span.start).span.start;
            (part, self.to_text(span.start)..self.to_text(span.end))
        })
    }

    fn push_line(&mut self, index: usize, ends: Vec<usize>) {
        let source = self.source;
        let Some(line) = source.line(index) else { return };
        let (start, mut reached) = (self.text.len(), line.start);
        for window in windows(source, &line, ends) {
            self.text.push_str(if window.start > reached { "…" } else { "" });
            reached = window.end;
            self.push_window(window);
        }
        self.text.push_str(if reached < line.end { "…\n" } else { "\n" });
        self.lines.insert(index, start..self.text.len());
    }

    /// Controls are replaced here already, so that the carets allow for what is shown of them.
    fn push_window(&mut self, window: Span) {
        self.pieces.push(Piece { in_source: window.start, in_text: self.text.len() });
        for (at, it) in self.source.text()[window.clone()].char_indices() {
            let substitute = printable::substitute(it);
            self.text.push(substitute.unwrap_or(it));
            if substitute.is_some() {
                let in_source = window.start + at + it.len_utf8();
                self.pieces.push(Piece { in_source, in_text: self.text.len() });
            }
        }
    }

    fn to_text(&self, offset: usize) -> usize {
        let piece = &self.pieces[self.pieces.partition_point(|it| it.in_source <= offset) - 1];
        piece.in_text + (offset - piece.in_source)
    }

    fn to_source(&self, offset: usize) -> usize {
        let piece = &self.pieces[self.pieces.partition_point(|it| it.in_text <= offset) - 1];
        piece.in_source + (offset - piece.in_text)
    }
}

fn shorten(source: &Source, span: Span) -> Span {
    let first = source.line_index(span.start);
    match source.line(first) {
        Some(line) if source.line_index(span.end) - first >= MOST_LINES => span.start..line.end,
        _ => span,
    }
}

/// The parts of `line` to show, in order and apart from one another.
fn windows(source: &Source, line: &Span, mut ends: Vec<usize>) -> Vec<Span> {
    if line.len() <= LONG_LINE {
        return vec![line.clone()];
    }
    if ends.is_empty() {
        ends.push(line.start);
    }
    ends.sort_unstable();
    let mut windows: Vec<Span> = Vec::new();
    for end in ends {
        let from = source.boundary(end.saturating_sub(MARGIN)).max(line.start);
        let to = source.boundary(end + MARGIN).min(line.end);
        match windows.last_mut() {
            Some(last) if from <= last.end => last.end = to,
            _ => windows.push(from..to),
        }
    }
    windows
}

impl<'a> Files<'a> for Excerpt<'_> {
    type FileId = usize;
    type Name = String;
    type Source = &'a str;

    fn name(&self, part: usize) -> Result<String, Error> {
        Ok(printable::line(&(self.names)(part)))
    }

    fn source(&'a self, _: usize) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&self, _: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.source.line_index(self.to_source(offset)))
    }

    fn line_number(&self, _: usize, index: usize) -> Result<usize, Error> {
        let line = self.source.line(index).ok_or(Error::FileMissing)?;
        Ok(self.source.position(line.start).line)
    }

    fn column_number(&self, _: usize, _: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.source.position(self.to_source(offset)).column)
    }

    fn line_range(&self, _: usize, index: usize) -> Result<Span, Error> {
        self.lines.get(&index).cloned().ok_or(Error::FileMissing)
    }
}
