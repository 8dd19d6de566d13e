//! Parsing each file of a program, with spans in the text of them all.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner, Span};
use tyfam_syntax::ast::Module;
use tyfam_syntax::extension::Setting;
use tyfam_syntax::{Input, ParsedFile};

use crate::Options;
use crate::files::{File, Program};
use crate::source::Source;

/// Each of the `helpers` is the arena of a further thread.
pub(crate) fn parse_all<'a>(
    program: &Program,
    source: &Source,
    options: &Options,
    arena: &'a Bump,
    helpers: &'a mut [Bump],
    spares: &'a mut [Bump],
    names: &mut Interner,
) -> Vec<ParsedFile<'a>> {
    let settings: Vec<Setting> =
        options.extensions.iter().filter_map(|it| Setting::named(it)).collect();
    let (code, mistakes) = without_prose(program, source);
    let input = |((at, file), mistake): ((usize, &File), Option<Diagnostic>)| {
        let (text, range) =
            (if file.is_literate() { &code } else { source.text() }, source.file(at));
        mistake.map_or_else(|| Ok(Input { text: &text[..range.end], start: range.start }), Err)
    };
    let inputs = program.files.iter().enumerate().zip(mistakes).map(input);
    let mut parsed = tyfam_syntax::parse_files(inputs, &settings, arena, helpers, spares, names);
    for (ParsedFile { module, errors, .. }, file) in parsed.iter_mut().zip(&program.files) {
        errors.extend(lost_imports(module, file, names));
    }
    let first = &mut parsed[program.named[0].1];
    first.module.shadows_imports = options.shadows_imports;
    first.errors.extend(options.extensions.iter().filter(|it| Setting::named(it).is_none()).map(
        |word| {
            Diagnostic::new(Code::Scope, Span::NOWHERE, format!("there is no extension `{word}`"))
        },
    ));
    add_queries(first, source, arena, names);
    parsed
}

/// The source up to its last literate file, with spaces for prose, and why each file cannot be parsed.
fn without_prose(program: &Program, source: &Source) -> (String, Vec<Option<Diagnostic>>) {
    let mut code = String::new();
    let mistake = |(at, file): (usize, &File)| match &file.text {
        Err(unreadable) => Some(unreadable.clone()),
        Ok(_) if file.is_literate() => {
            let range = source.file(at);
            code.push_str(&source.text()[code.len()..range.start]);
            tyfam_syntax::unlit(&source.text()[range], &mut code)
        }
        Ok(_) => None,
    };
    let mistakes = program.files.iter().enumerate().map(mistake).collect();
    (code, mistakes)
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
    parsed: &mut ParsedFile<'a>,
    source: &Source,
    arena: &'a Bump,
    names: &mut Interner,
) {
    let mut queries = parsed.module.queries.to_vec();
    for range in source.queries() {
        // The padding gives the query's spans their place after the file.
        let padded = " ".repeat(range.start - 1) + "\n" + &source.text()[range];
        match tyfam_syntax::parse_query(parsed.module.extensions, &padded, arena, names) {
            Ok(query) => queries.push(*query),
            Err(error) => parsed.errors.push(error),
        }
    }
    parsed.module.queries = arena.alloc_slice_copy(&queries);
}
