//! Pieces of the transcript as one program, and the way back from its spans to theirs.
//!
//! The program is in explicit braces, so pieces need not agree on their indentation.

use std::path::PathBuf;

use super::definitions::Definitions;
use super::modules::Modules;
use super::transcript::Transcript;
use crate::cli::outline::{Item, Sort, infix, is_name_part, prefix};
use crate::{Diagnostic, Label, Options, Report, Span};

/// `Data.Coerce` is there for `:info`, as only a program that has it works out the roles.
const IMPORTS: &str = "import Data.Kind; import Data.Proxy; import Data.Type.Equality; \
                       import Data.Void; import Data.Coerce ()";

pub struct Program<'t> {
    transcript: &'t mut Transcript,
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
    pub modules: Modules,
    pub imports: Vec<Import>,
    /// Of the report's text: each import, and then those of the program.
    pieces: Vec<Piece>,
}

/// One of the user's modules that the program imports, perhaps through others.
pub struct Import {
    pub path: PathBuf,
    pub in_transcript: Span,
}

impl<'t> Program<'t> {
    pub fn new(definitions: &Definitions, transcript: &'t mut Transcript) -> Program<'t> {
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
            if is_shared(&items[0], program.transcript) {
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
        // After `class C a where`, it would be the first token of a block instead.
        let last_word = &self.text[self.text.trim_end_matches(is_name_part).len()..];
        if ["where", "of", "case"].contains(&last_word) {
            self.text += " {}";
        }
        self.text += "\n;\n";
        self
    }

    /// Adds text that the user did not write.
    pub fn write(&mut self, text: &str, blamed: &Span) -> &mut Self {
        self.push(text, blamed, false)
    }

    /// Adds a piece of the transcript, in its own column if its layout could depend on that.
    pub fn copy(&mut self, span: &Span) -> &mut Self {
        let text = self.transcript[span].to_owned();
        if text.contains('\n') {
            self.text.push('\n');
            self.text += &self.transcript.indentation(span.start);
        }
        self.push(&text, span, true)
    }

    fn push(&mut self, text: &str, origin: &Span, is_copy: bool) -> &mut Self {
        let in_program = self.text.len()..self.text.len() + text.len();
        self.pieces.push(Piece { in_program, in_transcript: origin.clone(), is_copy });
        self.text += text;
        self
    }

    pub fn check(self, mut modules: Modules, mut options: Options) -> Checked {
        options.shadows_imports = true;
        let report = modules.check_session(self.text + "\n}", options);
        let (source, start) = (report.source(), report.span().start);
        let (mut imports, mut pieces) = (Vec::new(), Vec::new());
        for in_program in (0..source.file_at(start)).map(|at| source.file(at)) {
            let path = report.path(in_program.start).expect("an import is a file").to_owned();
            let in_transcript = self.transcript.import(&path, &report.text()[in_program.clone()]);
            imports.push(Import { path, in_transcript: in_transcript.clone() });
            pieces.push(Piece { in_program, in_transcript, is_copy: true });
        }
        // What comes before the first piece is nobody's.
        pieces.push(Piece { in_program: start..start, in_transcript: 0..0, is_copy: false });
        let shift = |it: Span| start + it.start..start + it.end;
        pieces.extend(
            self.pieces.into_iter().map(|it| Piece { in_program: shift(it.in_program), ..it }),
        );
        let mut checked = Checked { report, diagnostics: Vec::new(), modules, imports, pieces };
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
        let first = self.piece_at(span.start)?;
        if first.in_transcript == (0..0) || span.end == self.report.span().start {
            return None;
        }
        let last = self.piece_at(span.end.saturating_sub(1).max(span.start))?;
        let inside = |piece: &Piece, offset: usize| {
            let offset = piece.in_transcript.start + (offset - piece.in_program.start);
            piece.is_copy.then(|| offset.min(piece.in_transcript.end))
        };
        let start = inside(first, span.start).unwrap_or(first.in_transcript.start);
        let end = inside(last, span.end).unwrap_or(last.in_transcript.end);
        Some(start..end.max(start))
    }

    /// The import that holds an offset of the transcript.
    pub fn import_at(&self, offset: usize) -> Option<&Import> {
        self.imports
            .iter()
            .find(|it| (it.in_transcript.start..=it.in_transcript.end).contains(&offset))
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
