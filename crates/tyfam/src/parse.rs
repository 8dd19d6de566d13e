//! Parsing each file of a program, with spans in the text of them all.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner, Span};
use tyfam_syntax::ast::Module;
use tyfam_syntax::extension::Setting;

use crate::Options;
use crate::files::{File, Program};
use crate::source::Source;

pub(crate) struct Parsed<'a> {
    pub syntax: Module<'a>,
    pub errors: Vec<Diagnostic>,
}

pub(crate) fn parse_all<'a>(
    program: &Program,
    source: &Source,
    options: &Options,
    arena: &'a Bump,
    names: &mut Interner,
) -> Vec<Parsed<'a>> {
    let settings: Vec<Setting> =
        options.extensions.iter().filter_map(|it| Setting::named(it)).collect();
    // The source so far, with spaces for the prose of literate files. It is filled only for those.
    let mut code = String::new();
    let parse = |(at, file): (usize, &File)| {
        let range = source.file(at);
        let (mut text, mut mistake) =
            (&source.text()[..range.end], file.text.as_ref().err().cloned());
        if file.is_literate() && mistake.is_none() {
            code.push_str(&text[code.len()..range.start]);
            mistake = tyfam_syntax::unlit(&text[range.clone()], &mut code);
            text = &code;
        }
        let (mut syntax, mut errors) = match mistake {
            Some(mistake) => (Module::default(), vec![mistake]),
            None => tyfam_syntax::parse_from(&settings, text, range.start, arena, names),
        };
        syntax.shadows_imports = options.shadows_imports;
        errors.extend(lost_imports(&syntax, file, names));
        Parsed { syntax, errors }
    };
    let mut parsed: Vec<Parsed<'a>> = program.files.iter().enumerate().map(parse).collect();
    let first = &mut parsed[program.named[0].1];
    first.errors.extend(options.extensions.iter().filter(|it| Setting::named(it).is_none()).map(
        |word| {
            Diagnostic::new(Code::Scope, Span::NOWHERE, format!("there is no extension `{word}`"))
        },
    ));
    add_queries(first, source, arena, names);
    parsed
}

fn lost_imports(syntax: &Module<'_>, file: &File, names: &Interner) -> Vec<Diagnostic> {
    let mut seen = rustc_hash::FxHashSet::default();
    let modules = syntax.imports.iter().map(|it| it.module).filter(|it| seen.insert(it.symbol));
    modules
        .filter_map(|it| {
            file.links.get(names.text(it.symbol))?.error(names.text(it.symbol), it.span)
        })
        .collect()
}

/// Each extra query is parsed apart from the file, so that neither can disturb the other.
fn add_queries<'a>(
    parsed: &mut Parsed<'a>,
    source: &Source,
    arena: &'a Bump,
    names: &mut Interner,
) {
    let mut queries = parsed.syntax.queries.to_vec();
    for range in source.queries() {
        // The padding gives the query's spans their place after the file.
        let padded = " ".repeat(range.start - 1) + "\n" + &source.text()[range];
        match tyfam_syntax::parse_query(parsed.syntax.extensions, &padded, arena, names) {
            Ok(query) => queries.push(*query),
            Err(error) => parsed.errors.push(error),
        }
    }
    parsed.syntax.queries = arena.alloc_slice_copy(&queries);
}
