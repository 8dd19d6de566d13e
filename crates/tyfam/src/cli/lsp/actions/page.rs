//! A file's text, and how to add lines to it. Offsets here count from the start of the file.

use std::borrow::Cow;

use tyfam_syntax::tokens;

use crate::Span;
use crate::cli::lsp::align;
use crate::cli::lsp::document::Document;
use crate::cli::lsp::edit::Edit;
use crate::cli::outline::indentation;

pub struct Page<'d> {
    pub document: &'d Document,
    /// With spaces for the prose and the `>` of a literate file.
    pub code: Cow<'d, str>,
}

impl<'d> Page<'d> {
    pub fn new(document: &'d Document) -> Page<'d> {
        Page { document, code: document.code() }
    }

    /// A span of the program, if it is in this file.
    pub fn own(&self, span: Span) -> Option<Span> {
        let file = self.document.report.span();
        (file.start <= span.start && span.end <= file.end)
            .then(|| span.start - file.start..span.end - file.start)
    }

    /// `edit`, and then the changes of indentation that keep the layout of the lines below it.
    pub fn aligned(&self, edit: &Edit) -> Vec<Edit> {
        let mut edits = vec![edit.clone()];
        edits.extend(align::blocks(self.document, 0, &edits));
        edits
    }

    pub fn line_start(&self, offset: usize) -> usize {
        self.code[..offset].rfind('\n').map_or(0, |it| it + 1)
    }

    /// The code before `offset` on its line, without the indentation.
    pub fn lead(&self, offset: usize) -> &str {
        self.code[self.line_start(offset)..offset].trim_start()
    }

    /// A line break, and what brings the next line to the column of `offset`.
    pub fn new_line(&self, offset: usize) -> String {
        let (text, start) = (self.document.text(), self.line_start(offset));
        let is_bird =
            start < offset && text[start..].starts_with('>') && self.code[start..].starts_with(' ');
        let indent = indentation(text, offset);
        if is_bird { format!("\n>{}", &indent[1..]) } else { format!("\n{indent}") }
    }

    /// `offset`, or the end of its line if no more code follows there.
    pub fn past_comment(&self, offset: usize) -> usize {
        let rest = self.code[offset..].split('\n').next().unwrap_or_default();
        if tokens(rest).is_empty() { offset + rest.len() } else { offset }
    }

    /// The start of the comment lines that stand directly above `offset`, in its column.
    pub fn before_comments(&self, mut offset: usize) -> usize {
        while let Some(end) = self.line_start(offset).checked_sub(1)
            && let (start, column) = (self.line_start(end), offset - end - 1)
            && let Some((indent, line)) = self.code[start..end].split_at_checked(column)
            && indent.trim().is_empty()
            && line.starts_with("--")
        {
            offset = start + column;
        }
        offset
    }

    /// The ways to put `item` before the item of a block at `offset`: by layout, and in braces.
    pub fn before(&self, offset: usize, item: &str) -> Vec<Edit> {
        let new_line = self.new_line(offset);
        let separators =
            if self.lead(offset).trim_end().ends_with(';') { &[";"][..] } else { &["", ";"] };
        separators.iter().map(|it| Edit::insert(offset, format!("{item}{it}{new_line}"))).collect()
    }

    /// The ways to put `items` after the `last` of a block, with the one in its style first.
    pub fn after(&self, last: &Span, items: &[String]) -> Vec<Edit> {
        let each = |offset, separator: String| {
            Edit::insert(offset, items.iter().flat_map(|it| [&separator, it]).cloned().collect())
        };
        let (line_end, new_line) = (self.past_comment(last.end), self.new_line(last.start));
        let (by_layout, inline) =
            (each(line_end, new_line.clone()), each(last.end, "; ".to_owned()));
        // A `;` on a new line also closes any block that the last item leaves open.
        let leading = |column| each(line_end, self.new_line(column) + "; ");
        let lead = self.lead(last.start);
        match (self.code[..last.start].trim_end().ends_with(['{', ';']), lead.trim_end()) {
            (false, _) => vec![by_layout, inline],
            (true, "") => vec![each(last.end, format!(";{new_line}")), leading(last.start)],
            (true, "{" | ";") => vec![leading(last.start - lead.len())],
            (true, _) => vec![inline, leading(last.start)],
        }
    }
}
