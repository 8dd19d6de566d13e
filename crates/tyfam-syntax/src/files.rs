//! Parsing whole files. Threads take turns to read a batch, and each parses the one that it read.
//!
//! Reading is in the order of the text, whoever does it, so the result is the same on any number
//! of threads.

use std::slice::IterMut;
use std::sync::Mutex;
use std::{panic, thread};

use bumpalo::Bump;
use tyfam_base::{Diagnostic, Interner, Span, spawn_beside};

use crate::arenas::is_spent;
use crate::ast::Module;
use crate::decode::check_size;
use crate::extension::{Extensions, Pragmas, Setting};
use crate::parser::parse_batch;
use crate::piece::{ParsedFile, Piece, join};
use crate::reader::{Batch, Reader};

/// Parses a file. Each declaration with a mistake gives one error and a
/// [`DeclKind::Broken`](crate::ast::DeclKind::Broken), except that an instance with a mistake in a
/// method loses only its methods.
pub fn parse<'a>(
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    parse_under(Extensions::default(), text, arena, names)
}

/// Like [`parse`], with the `extensions` that are on before any pragma.
pub fn parse_under<'a>(
    extensions: Extensions,
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    if let Err(error) = check_size(text.len()) {
        return (Module::default(), vec![error]);
    }
    let mut reader = Reader::new(Pragmas { extensions, ..Pragmas::default() }, text, 0);
    let (mut batch, mut pieces) = (Batch::default(), Vec::new());
    while reader.read(&mut batch, names) {
        pieces.push(parse_batch(&batch, text, reader.pragmas.extensions, arena));
    }
    let ParsedFile { module, errors, .. } = join(reader, pieces, arena, names);
    (module, errors)
}

/// One of the files of a program.
pub struct Input<'t> {
    /// The text of the program, up to the end of this file.
    pub text: &'t str,
    pub start: usize,
}

/// Parses the files that could be had, with `settings` before any pragma. For each of the
/// `helpers` it starts a thread, which builds its part of the trees there, and then in the `spares`.
pub fn parse_files<'a, 't>(
    inputs: impl IntoIterator<Item = Result<Input<'t>, Diagnostic>>,
    settings: &[Setting],
    arena: &'a Bump,
    helpers: &'a mut [Bump],
    spares: &'a mut [Bump],
    names: &mut Interner,
) -> Vec<ParsedFile<'a>> {
    let readers = inputs.into_iter().map(|input| input.and_then(|it| open(it, settings)));
    let mut readers: Vec<_> = readers.collect();
    let queue = &Mutex::new(Queue { readers: &mut readers, names, file: 0, batches: 0 });
    let spares = &Mutex::new(spares.iter_mut());
    let mut pieces = thread::scope(|scope| {
        let start = |arena: &'a mut Bump| spawn_beside(scope, move || work(queue, arena, spares));
        let helpers: Vec<_> = helpers.iter_mut().filter_map(start).collect();
        let mut pieces = work(queue, arena, spares);
        for helper in helpers {
            pieces.extend(helper.join().unwrap_or_else(|payload| panic::resume_unwind(payload)));
        }
        pieces
    });
    pieces.sort_unstable_by_key(|(place, _)| place.batch);
    let mut pieces = pieces.into_iter().peekable();
    let finish = |(file, reader)| match reader {
        Ok(reader) => {
            let own = std::iter::from_fn(|| pieces.next_if(|(place, _)| place.file == file));
            join(reader, own.map(|(_, piece)| piece).collect(), arena, names)
        }
        Err(error) => ParsedFile { errors: vec![error], ..ParsedFile::default() },
    };
    readers.into_iter().enumerate().map(finish).collect()
}

fn open<'t>(
    Input { text, start }: Input<'t>,
    settings: &[Setting],
) -> Result<Reader<'t>, Diagnostic> {
    check_size(text.len() - start)?;
    let mut pragmas = Pragmas::default();
    settings.iter().for_each(|&setting| pragmas.add(setting, Span::at(start)));
    Ok(Reader::new(pragmas, text, start))
}

/// What is left to read.
struct Queue<'q, 't> {
    readers: &'q mut [Result<Reader<'t>, Diagnostic>],
    names: &'q mut Interner,
    file: usize,
    batches: usize,
}

/// Where a batch comes from.
struct Place<'t> {
    file: usize,
    /// Counted over all files.
    batch: usize,
    text: &'t str,
    extensions: Extensions,
}

impl<'t> Queue<'_, 't> {
    fn read(&mut self, batch: &mut Batch) -> Option<Place<'t>> {
        loop {
            if let Ok(reader) = self.readers.get_mut(self.file)?
                && reader.read(batch, self.names)
            {
                self.batches += 1;
                let (text, extensions) = (reader.text, reader.pragmas.extensions);
                return Some(Place { file: self.file, batch: self.batches, text, extensions });
            }
            self.file += 1;
        }
    }
}

fn work<'a, 't>(
    queue: &Mutex<Queue<'_, 't>>,
    mut arena: &'a Bump,
    spares: &Mutex<IterMut<'a, Bump>>,
) -> Vec<(Place<'t>, Piece<'a>)> {
    let (mut batch, mut pieces) = (Batch::default(), Vec::new());
    // If the lock is poisoned, the thread that panicked will be heard.
    while let Some(place) = queue.lock().ok().and_then(|mut it| it.read(&mut batch)) {
        let piece = parse_batch(&batch, place.text, place.extensions, arena);
        pieces.push((place, piece));
        if is_spent(arena)
            && let Some(spare) = spares.lock().ok().and_then(|mut it| it.next())
        {
            arena = spare;
        }
    }
    pieces
}

/// Lexes `text` and does nothing else, as the floor for a benchmark. Gives the number of tokens.
#[doc(hidden)]
pub fn count_tokens(text: &str) -> usize {
    let (mut lexer, mut count) = (crate::lexer::Lexer::new(text, 0, Extensions::default()), 0);
    while lexer.advance(crate::reader::BATCH_BYTES) {
        count += lexer.lexed.tokens.drain(..).len();
    }
    count + lexer.lexed.tokens.len()
}
