//! Joins the pieces of a file into a module, with the rules that look at neighbouring declarations.

use bumpalo::Bump;
use bumpalo::collections::Vec as ArenaVec;
use tyfam_base::{Code, Diagnostic, Interner, Span};

use crate::ast::{Decl, Export, Import, Module, Name};
use crate::build::Parsed;
use crate::extension::{Doubts, Extension, missing_pragmas};
use crate::reader::Reader;
use crate::token::Token;
use crate::{explain, recover};

#[derive(Default)]
pub struct ParsedFile<'a> {
    pub module: Module<'a>,
    /// In source order.
    pub errors: Vec<Diagnostic>,
    pub doubts: Doubts,
}

/// What the grammar made of one batch.
#[derive(Default)]
pub struct Piece<'a> {
    pub name: Option<Name>,
    pub exports: Option<&'a [Export<'a>]>,
    pub entries: Vec<Entry<'a>>,
    /// The mistakes outside any declaration.
    pub errors: Vec<Diagnostic>,
    /// The uses of sugar whose extension is off.
    pub missing: Vec<(Extension, Span)>,
}

/// What it made of one top-level declaration.
pub struct Entry<'a> {
    pub result: Result<Parsed<'a>, Box<Mistake<'a>>>,
    pub first_token: Span,
    /// Whether it seems cut short.
    pub is_unfinished: bool,
}

pub struct Mistake<'a> {
    pub error: Diagnostic,
    pub tokens: Vec<Token>,
    /// An instance without its methods, if the mistake is in those.
    pub salvaged: Option<Decl<'a>>,
}

/// The file that `reader` has read, and whose batches gave these `pieces`.
pub fn join<'a>(
    reader: Reader,
    pieces: Vec<Piece<'a>>,
    arena: &'a Bump,
    names: &mut Interner,
) -> ParsedFile<'a> {
    let (text, (pragmas, doubts)) = (reader.text, reader.finish());
    let (name, exports) = pieces.first().map_or((None, None), |it| (it.name, it.exports));
    let count = pieces.iter().map(|it| it.entries.len()).sum();
    let (mut imports, mut queries, mut missing) = (Vec::new(), Vec::new(), Vec::new());
    let (mut decls, mut errors) = (ArenaVec::with_capacity_in(count, arena), pragmas.errors);
    let (mut first_decl, mut spill, mut between) = (None, Spill::None, Vec::new());
    for piece in pieces {
        between.extend(piece.errors);
        missing.extend(piece.missing);
        for entry in piece.entries {
            if spill.absorbs(&entry, &mut errors) {
                continue;
            }
            match entry.result {
                Ok(Parsed::Decl(decl)) => {
                    first_decl.get_or_insert(entry.first_token);
                    decls.push(decl);
                }
                Ok(Parsed::Query(query)) => queries.push(*query),
                Ok(Parsed::Import(import)) => {
                    errors.extend(first_decl.map(|first| late_import(import, first)));
                    imports.push(*import);
                }
                Ok(_) => unreachable!("the start token chooses the result"),
                Err(mistake) => {
                    let Mistake { error, tokens, salvaged } = *mistake;
                    errors.push(error);
                    decls.push(
                        salvaged.unwrap_or_else(|| recover::broken(&tokens, text, arena, names)),
                    );
                }
            }
        }
    }
    errors.extend(between.into_iter().chain(missing_pragmas(missing)));
    errors.sort_by_key(|error| error.primary.span.start);
    let module = Module {
        extensions: pragmas.extensions,
        extension_names: arena.alloc_slice_fill_iter(pragmas.settings.iter().map(|it| it.1)),
        name,
        exports,
        imports: arena.alloc_slice_copy(&imports),
        decls: decls.into_bump_slice(),
        queries: arena.alloc_slice_copy(&queries),
        shadows_imports: false,
    };
    ParsedFile { module, errors, doubts }
}

/// Gives one error, not one a line, for a declaration whose later lines are not indented.
enum Spill {
    None,
    /// The last declaration, which starts `above`, seems cut short. It may have been `reported`.
    Possible {
        above: Span,
        reported: bool,
    },
    Reported,
}

impl Spill {
    /// Whether `entry` is only a further line of the declaration before.
    fn absorbs(&mut self, entry: &Entry, errors: &mut Vec<Diagnostic>) -> bool {
        let is_remainder = entry.result.as_ref().is_err_and(|it| explain::is_remainder(&it.tokens));
        match *self {
            Spill::Possible { above, reported } if is_remainder => {
                errors.truncate(errors.len() - usize::from(reported));
                errors.push(explain::unindented(entry.first_token, above));
                *self = Spill::Reported;
            }
            Spill::Reported if is_remainder => {}
            _ if entry.is_unfinished => {
                *self =
                    Spill::Possible { above: entry.first_token, reported: entry.result.is_err() };
            }
            _ => *self = Spill::None,
        }
        is_remainder && matches!(self, Spill::Reported)
    }
}

fn late_import(import: &Import<'_>, first_decl: Span) -> Diagnostic {
    Diagnostic::new(Code::Parse, import.span, "imports must come before every declaration")
        .related(first_decl, "move it above this")
}
