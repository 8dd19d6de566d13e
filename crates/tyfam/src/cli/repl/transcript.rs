//! Every input and every file that has been read, in one text. Spans in the REPL point into it.

use std::ops::Index;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::cli::output::Page;
use crate::cli::{disk, outline, printable, render};
use crate::files::is_literate;
use crate::source::{Origin, Source};
use crate::{Diagnostic, Span};

pub struct Transcript {
    /// What messages show.
    source: Source,
    /// The same, with spaces for the prose of literate files.
    code: String,
    /// The latest version of each imported file.
    imports: FxHashMap<PathBuf, Span>,
    inputs: usize,
}

impl Transcript {
    pub fn new() -> Transcript {
        let mut source = Source::default();
        source.push(String::new(), Origin::File(None));
        Transcript { source, code: String::new(), imports: FxHashMap::default(), inputs: 0 }
    }

    pub fn typed(&mut self, text: &str) -> Span {
        self.inputs += 1;
        self.code.extend(["\n", text]);
        self.source.push(text.to_owned(), Origin::Query(self.inputs))
    }

    pub fn add_file(&mut self, path: &Path, text: &str) -> Span {
        self.code.push('\n');
        match is_literate(path) {
            // The check of the file reports a mistake in its prose.
            true => _ = tyfam_syntax::unlit(text, &mut self.code),
            false => self.code += text,
        }
        self.source.push(text.to_owned(), Origin::File(Some(path.to_owned())))
    }

    /// Every check meets the imports again. One that has not changed keeps its place.
    pub fn import(&mut self, path: &Path, text: &str) -> Span {
        let known = self.imports.get(path).filter(|&it| self.source.text()[it.clone()] == *text);
        known.cloned().unwrap_or_else(|| {
            let span = self.add_file(path, text);
            self.imports.insert(path.to_owned(), span.clone());
            span
        })
    }

    pub fn code(&self) -> &str {
        &self.code
    }

    pub fn is_typed(&self, offset: usize) -> bool {
        matches!(self.source.part_at(offset).origin, Origin::Query(_))
    }

    pub fn indentation(&self, offset: usize) -> String {
        outline::indentation(&self.code, offset)
    }

    /// Such as `vectors.tf:12`.
    pub fn place(&self, offset: usize) -> String {
        let position = self.source.position(offset);
        format!("{}:{}", printable::line(&self.name(offset)), position.line)
    }

    pub fn show(&self, page: &mut Page, diagnostic: &Diagnostic) {
        render::diagnostic_in(page, &self.source, &|offset| self.name(offset), diagnostic);
    }

    /// Shows an error from parsing the text that starts at `offset`.
    pub fn show_syntax_error(
        &self,
        page: &mut Page,
        mut error: tyfam_base::Diagnostic,
        offset: usize,
    ) {
        for label in [&mut error.primary].into_iter().chain(&mut error.related) {
            label.span.start += offset as u32;
            label.span.end += offset as u32;
        }
        self.show(page, &Diagnostic::new(error, &self.source, 0));
    }

    fn name(&self, offset: usize) -> String {
        match &self.source.part_at(offset).origin {
            Origin::Query(number) => format!("<input {number}>"),
            Origin::File(path) => path.as_deref().map_or("<session>".to_owned(), disk::name),
        }
    }
}

impl Index<&Span> for Transcript {
    type Output = str;

    fn index(&self, span: &Span) -> &str {
        &self.code[span.clone()]
    }
}
