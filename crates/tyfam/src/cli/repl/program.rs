//! Pieces of the transcript as one program, and the way back from its spans to theirs.
//!
//! The program is in explicit braces, so pieces need not agree on their indentation.

use super::definitions::Definitions;
use super::transcript::Transcript;
use crate::cli::outline::{Item, Sort, infix, prefix};
use crate::{Diagnostic, Label, Options, Report, Span};

const IMPORTS: &str =
    "import Data.Kind; import Data.Proxy; import Data.Type.Equality; import Data.Void";

pub struct Program<'t> {
    transcript: &'t Transcript,
    text: String,
    pieces: Vec<Piece>,
}

struct Piece {
    in_program: Span,
    /// Its text, or if it is not a copy, what to blame for it.
    in_transcript: Span,
    is_copy: bool,
}

/// A program after checking.
pub struct Checked {
    pub report: Report,
    /// Those of the report, with spans in the transcript.
    pub diagnostics: Vec<Diagnostic>,
    pieces: Vec<Piece>,
}

impl<'t> Program<'t> {
    pub fn new(definitions: &Definitions, transcript: &'t Transcript) -> Program<'t> {
        let mut program = Program { transcript, text: String::new(), pieces: Vec::new() };
        for extension in &definitions.extensions {
            program.write("{-# LANGUAGE ", extension).copy(extension).write(" #-}\n", extension);
        }
        if let Some(name) = &definitions.module {
            program.write("module ", name).copy(name).write(" where\n", name);
        }
        program.text += "{ ";
        program.text += IMPORTS;
        for import in &definitions.imports {
            program.declare().copy(import);
        }
        for items in definitions.items.chunk_by(|one, next| one.span == next.span) {
            if is_shared(&items[0], transcript) {
                items.iter().for_each(|item| program.single_out(item));
            } else {
                program.declare().copy(&items[0].span);
            }
        }
        program
    }

    /// Writes the part of `f, g :: t` or `infix 4 ==, /=` that concerns one name, since the others
    /// may have been replaced.
    fn single_out(&mut self, item: &Item) {
        let (name, blamed) = (&item.name, &item.name_span);
        match &item.sort {
            Sort::Signature(ty) => {
                self.declare().write(&prefix(name), blamed).write(" :: ", blamed).copy(ty)
            }
            Sort::Fixity(fixity) => {
                self.declare().write(&format!("{fixity} {}", infix(name)), blamed)
            }
            _ => self.declare().copy(&item.span),
        };
    }

    /// Starts a declaration. A `;` in the first column closes every block before it.
    pub fn declare(&mut self) -> &mut Self {
        self.text += "\n;\n";
        self
    }

    /// Adds text that the user did not write.
    pub fn write(&mut self, text: &str, blamed: &Span) -> &mut Self {
        self.push(text, blamed, false)
    }

    /// Adds a piece of the transcript, in its own column if its layout could depend on that.
    pub fn copy(&mut self, span: &Span) -> &mut Self {
        let transcript = self.transcript;
        if transcript[span].contains('\n') {
            self.text.push('\n');
            self.text += &transcript.indentation(span.start);
        }
        self.push(&transcript[span], span, true)
    }

    fn push(&mut self, text: &str, origin: &Span, is_copy: bool) -> &mut Self {
        let in_program = self.text.len()..self.text.len() + text.len();
        self.pieces.push(Piece { in_program, in_transcript: origin.clone(), is_copy });
        self.text += text;
        self
    }

    pub fn check(self, mut options: Options) -> Checked {
        options.shadows_imports = true;
        let report = crate::check(self.text + "\n}", &options);
        let mut checked = Checked { report, diagnostics: Vec::new(), pieces: self.pieces };
        let located = checked.report.diagnostics().iter().map(|it| checked.locate_labels(it));
        checked.diagnostics = located.collect();
        checked.diagnostics.dedup();
        checked
    }
}

/// Whether the declaration of `item` may name others too.
fn is_shared(item: &Item, transcript: &Transcript) -> bool {
    match &item.sort {
        Sort::Signature(ty) => transcript[&(item.span.start..ty.start)].contains(','),
        sort => matches!(sort, Sort::Fixity(_)),
    }
}

impl Checked {
    /// The place in the transcript of a span of the report, if it has one.
    pub fn locate(&self, span: &Span) -> Option<Span> {
        let first = self.piece_at(span.start).filter(|_| *span != (0..0))?;
        let last = self.piece_at(span.end.saturating_sub(1).max(span.start))?;
        let inside = |piece: &Piece, offset: usize| {
            let offset = piece.in_transcript.start + (offset - piece.in_program.start);
            piece.is_copy.then(|| offset.min(piece.in_transcript.end))
        };
        let start = inside(first, span.start).unwrap_or(first.in_transcript.start);
        let end = inside(last, span.end).unwrap_or(last.in_transcript.end);
        Some(start..end.max(start))
    }

    fn piece_at(&self, offset: usize) -> Option<&Piece> {
        self.pieces[..self.pieces.partition_point(|it| it.in_program.start <= offset)].last()
    }

    fn locate_labels(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let locate = |it: &Label| Some(Label { span: self.locate(&it.span)?, ..it.clone() });
        let nowhere = Label { span: 0..0, text: String::new() };
        Diagnostic {
            primary: locate(&diagnostic.primary).unwrap_or(nowhere),
            related: diagnostic.related.iter().filter_map(locate).collect(),
            ..diagnostic.clone()
        }
    }
}
