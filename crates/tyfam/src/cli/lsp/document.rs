//! A checked file, and the protocol's way of counting places: from 0, in units of UTF-16.
//!
//! A [`Span`] is always in the text of the whole program, where a file comes after its imports.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::{Location, Position, Range, TextEdit, Uri};
use percent_encoding::percent_decode_str;
use tyfam_syntax::extension::Extensions;

use super::wire;
use crate::cli::outline::Outline;
use crate::report::Occurrence;
use crate::{Diagnostic, Report, Severity, Span};

pub struct Document {
    pub uri: Uri,
    pub report: Report,
    layout: Rc<Layout>,
}

/// What the documents of one program have in common.
pub struct Layout {
    sheets: Vec<Sheet>,
    /// The offset of each character that takes two units of UTF-16.
    wide: Vec<usize>,
    /// The extensions that come before any pragma.
    extensions: Extensions,
}

/// One file of a program.
pub struct Sheet {
    pub uri: Uri,
    pub path: PathBuf,
    /// The position in the program of each module that it imports from a file.
    pub imports: BTreeMap<String, usize>,
    /// Whether one of its imports has led to nothing usable.
    pub has_lost_import: bool,
    pub is_literate: bool,
    /// The report's text has no byte-order mark, but the client's first line may start with one.
    pub has_mark: bool,
    /// The report's text has `\n` alone.
    pub line_ending: &'static str,
}

impl Layout {
    pub fn new(sheets: Vec<Sheet>, text: &str, extensions: Extensions) -> Layout {
        let text = if text.is_ascii() { "" } else { text };
        let wide = text.char_indices().filter(|(_, it)| it.len_utf16() == 2).map(|it| it.0);
        Layout { sheets, wide: wide.collect(), extensions }
    }
}

impl Document {
    pub fn new(report: Report, layout: Rc<Layout>) -> Document {
        let file = report.source().file_at(report.span().start);
        Document { uri: layout.sheets[file].uri.clone(), report, layout }
    }

    /// The file's own text, which starts at `self.report.span().start`.
    pub fn text(&self) -> &str {
        &self.report.text()[self.report.span()]
    }

    /// Likewise, with spaces for the prose of a literate file.
    pub fn code(&self) -> Cow<'_, str> {
        if !self.sheet().is_literate {
            return self.text().into();
        }
        let mut code = String::new();
        tyfam_syntax::unlit(self.text(), &mut code);
        code.into()
    }

    /// The same change for the client, with the file's own line endings.
    pub fn text_edit(&self, span: &Span, new: &str) -> TextEdit {
        TextEdit::new(self.range(span), new.replace('\n', self.sheet_at(span.start).line_ending))
    }

    pub fn path(&self) -> &Path {
        &self.sheet().path
    }

    /// The diagnostics, but for those of its imports.
    pub fn diagnostics(&self) -> impl Iterator<Item = &Diagnostic> {
        let all = self.report.diagnostics().iter();
        all.filter(|it| self.report.source().file_at(it.primary.span.start) == self.file())
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics().filter(|it| it.code.severity() == Severity::Error)
    }

    /// Those that are on before any pragma.
    pub fn extensions(&self) -> Extensions {
        self.layout.extensions
    }

    pub fn outline(&self) -> Outline {
        Outline::under(self.layout.extensions, &self.code(), self.report.span().start)
    }

    /// Every file of the program, by its position.
    pub fn sheets(&self) -> &[Sheet] {
        &self.layout.sheets
    }

    pub fn shares_program(&self, other: &Document) -> bool {
        Rc::ptr_eq(&self.layout, &other.layout)
    }

    /// Its position in the program.
    pub fn file(&self) -> usize {
        self.report.source().file_at(self.report.span().start)
    }

    /// The position of `file`, and of all that it imports, directly or not.
    pub fn reached_from(&self, file: usize) -> BTreeSet<usize> {
        let (mut reached, mut pending) = (BTreeSet::from([file]), vec![file]);
        while let Some(next) = pending.pop() {
            pending.extend(self.sheets()[next].imports.values().filter(|&&it| reached.insert(it)));
        }
        reached
    }

    pub fn sheet(&self) -> &Sheet {
        &self.layout.sheets[self.file()]
    }

    pub fn sheet_at(&self, offset: usize) -> &Sheet {
        &self.layout.sheets[self.report.source().file_at(offset)]
    }

    /// For a message: `Main.hs:3:1`.
    pub fn place(&self, offset: usize) -> String {
        let (sheet, at) = (self.sheet_at(offset), self.report.position(offset));
        let uri = wire::spelling(&sheet.uri);
        let name = percent_decode_str(uri.rsplit('/').next().unwrap_or_default());
        format!("{}:{}:{}", name.decode_utf8_lossy(), at.line, at.column)
    }

    /// `span` may be in any file of the program.
    pub fn location(&self, span: &Span) -> Location {
        Location::new(self.sheet_at(span.start).uri.clone(), self.range(span))
    }

    pub fn range(&self, span: &Span) -> Range {
        Range { start: self.position(span.start), end: self.position(span.end) }
    }

    pub fn position(&self, offset: usize) -> Position {
        let (place, source) = (self.report.position(offset), self.report.source());
        let start = source.line(source.line_index(offset)).map_or(0, |line| line.start);
        let wide_before = |end| self.layout.wide.partition_point(|&wide| wide < end);
        let mark = usize::from(place.line == 1 && self.sheet_at(offset).has_mark);
        let extra = wide_before(offset) - wide_before(start) + mark;
        Position::new(place.line as u32 - 1, (place.column - 1 + extra) as u32)
    }

    /// A position past the end of its line or of the file means that end.
    pub fn offset(&self, position: Position) -> usize {
        let (source, own) = (self.report.source(), self.report.span());
        let line = source.line(source.line_index(own.start) + position.line as usize);
        let Some(line) = line.filter(|it| it.end <= own.end) else { return own.end };
        let mark = u32::from(position.line == 0 && self.sheet().has_mark);
        line.start + column(&source.text()[line], position.character.saturating_sub(mark))
    }

    /// What the name under a cursor at `offset` stands for, or else the one just before it. At a
    /// pun, the variable comes before the field.
    pub fn occurrences_at(&self, offset: usize) -> Vec<Occurrence<'_>> {
        let mut near = self.report.occurrences(|it| (it.start..=it.end).contains(&offset));
        let last = near.last().map(|it| it.span.clone());
        near.retain(|it| Some(&it.span) == last.as_ref());
        near.sort_by_key(|it| it.binder.sort);
        near
    }
}

/// The offset in `line` after so many `units` of UTF-16.
pub fn column(line: &str, units: u32) -> usize {
    let mut seen = 0;
    let found = line.char_indices().find(|(_, it)| {
        seen += it.len_utf16();
        seen > units as usize
    });
    found.map_or(line.len(), |(offset, _)| offset)
}
