//! A checked text, and the protocol's way of counting places in it: from 0, in units of UTF-16.

use lsp_types::{Location, Position, Range, Uri};

use crate::cli::outline::Outline;
use crate::{Options, Reference, Report, Span, Strategy};

pub struct Document {
    pub uri: Uri,
    pub report: Report,
    /// The offset of each character that takes two units of UTF-16.
    wide: Vec<usize>,
    /// The report's text has no byte-order mark, but the client's first line may start with one.
    has_mark: bool,
    /// The report's text has `\n` alone.
    pub line_ending: &'static str,
}

impl Document {
    pub fn new(uri: Uri, text: &str) -> Document {
        let report = crate::check(text, &Options::new().index(true).solve(Strategy::Default));
        let wide = report.text().char_indices().filter(|(_, it)| it.len_utf16() == 2);
        Document {
            uri,
            wide: wide.map(|(offset, _)| offset).collect(),
            has_mark: text.starts_with('\u{feff}'),
            line_ending: if text.contains("\r\n") { "\r\n" } else { "\n" },
            report,
        }
    }

    pub fn outline(&self) -> Outline {
        Outline::new(self.report.text(), 0)
    }

    pub fn location(&self, span: &Span) -> Location {
        Location::new(self.uri.clone(), self.range(span))
    }

    pub fn range(&self, span: &Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end) }
    }

    fn position(&self, offset: usize) -> Position {
        let place = self.report.position(offset);
        let line = place.line - 1;
        let start = self.report.source().line(line).map_or(0, |line| line.start);
        let wide_before = |end| self.wide.partition_point(|&wide| wide < end);
        let extra = wide_before(offset) - wide_before(start) + self.mark_on(line);
        Position::new(line as u32, (place.column - 1 + extra) as u32)
    }

    /// A position past the end of its line or of the text means that end.
    pub fn offset(&self, position: Position) -> usize {
        let (text, index) = (self.report.text(), position.line as usize);
        let Some(line) = self.report.source().line(index) else { return text.len() };
        let mut units = self.mark_on(index);
        let found = text[line.clone()].char_indices().find(|(_, it)| {
            units += it.len_utf16();
            units > position.character as usize
        });
        found.map_or(line.end, |(offset, _)| line.start + offset)
    }

    fn mark_on(&self, line: usize) -> usize {
        usize::from(self.has_mark && line == 0)
    }

    /// The name under a cursor at `offset`, or just before it. A binder refers to itself.
    pub fn reference_at(&self, offset: usize) -> Option<Reference> {
        let report = &self.report;
        let values = report.bindings().chain(report.members()).filter_map(|it| it.span());
        let binders = values.chain(report.types().filter_map(|it| it.span()));
        let binders = binders.chain(report.references().map(|it| it.definition));
        let all = report.references();
        let all = all.chain(binders.map(|span| Reference { span: span.clone(), definition: span }));
        let near = all.filter(|it| (it.span.start..=it.span.end).contains(&offset));
        near.min_by_key(|it| (it.span.end == offset, it.span.len()))
    }
}
