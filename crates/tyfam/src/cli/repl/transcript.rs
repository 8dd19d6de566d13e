//! Every input and every loaded file, in one text. Spans in the REPL point into it.

use std::ops::Index;

use crate::cli::output::Page;
use crate::cli::{outline, render};
use crate::source::{Origin, Source};
use crate::{Diagnostic, Span};

pub struct Transcript {
    source: Source,
    /// Of each part of the source.
    names: Vec<String>,
    inputs: usize,
}

impl Transcript {
    pub fn new() -> Transcript {
        let mut source = Source::default();
        source.push(String::new(), Origin::File(None));
        Transcript { source, names: Vec::new(), inputs: 0 }
    }

    pub fn typed(&mut self, text: &str) -> Span {
        self.inputs += 1;
        self.add(format!("<input {}>", self.inputs), text)
    }

    pub fn add(&mut self, name: String, text: &str) -> Span {
        self.names.push(name);
        self.source.push(text.to_owned(), Origin::Query(self.names.len()))
    }

    pub fn indentation(&self, offset: usize) -> String {
        outline::indentation(self.source.text(), offset)
    }

    /// Such as `vectors.tf:12`.
    pub fn place(&self, offset: usize) -> String {
        let position = self.source.position(offset);
        format!("{}:{}", self.name(offset), position.line)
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
        self.source
            .position(offset)
            .query
            .map_or("<session>", |part| &self.names[part - 1])
            .to_owned()
    }
}

impl Index<&Span> for Transcript {
    type Output = str;

    fn index(&self, span: &Span) -> &str {
        &self.source.text()[span.clone()]
    }
}
