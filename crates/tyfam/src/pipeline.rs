//! The phases, in order: decode, parse, resolve, infer, verify.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner, Span};
use tyfam_resolve::References;
use tyfam_syntax::ast::Module;
use tyfam_types::Store;

use crate::checked::{self, Checked};
use crate::guard::guarded;
use crate::source::Source;
use crate::verify::verify;
use crate::{Options, Report};

/// Checks one program.
///
/// `source` is text, or the bytes of a file in UTF-8, UTF-16 or Windows-1252 with any line ending.
/// Whatever is wrong with it becomes a diagnostic. So does a panic inside the checker, as one
/// [`Code::Internal`].
pub fn check(source: impl AsRef<[u8]>, options: &Options) -> Report {
    check_bytes(source.as_ref(), options)
}

fn check_bytes(bytes: &[u8], options: &Options) -> Report {
    let source = match tyfam_syntax::decode(bytes) {
        Ok(text) => Source::new(text, &options.queries),
        Err(error) => return Report::failed(Source::new(String::new(), &[]), error),
    };
    match guarded(|| run(&source, options)) {
        Ok((checked, store, diagnostics)) => Report::new(source, store, diagnostics, checked),
        Err(fault) => {
            let message = "tyfam failed while checking this program";
            let error = Diagnostic::new(Code::Internal, Span::NOWHERE, message).note(fault);
            Report::failed(source, error)
        }
    }
}

fn run(source: &Source, options: &Options) -> (Checked, Store, Vec<Diagnostic>) {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let (mut module, mut diagnostics) = parse(source, &arena, &mut names);
    module.shadows_imports = options.shadows_imports;
    let references = if options.index { References::Record } else { References::Skip };
    let (mut program, unresolved) = tyfam_resolve::resolve(&module, &arena, &mut names, references);
    diagnostics.extend(unresolved);
    let (references, bytes) = (std::mem::take(&mut program.names.references), source.text().len());
    let (mut checked, mut store) =
        checked::infer(&program, names, bytes, &options.for_inference(), &mut diagnostics);
    checked.references = references;
    module.refusals.iter().for_each(|refusal| refusal.apply(&mut diagnostics));
    merge_unsupported(&mut diagnostics);
    if checked.is_partial && !diagnostics.iter().any(Diagnostic::is_error) {
        let message = "a part of this program was not checked";
        diagnostics.push(Diagnostic::new(Code::Internal, Span::NOWHERE, message));
    }
    #[cfg(test)]
    crate::verify::tests::tamper(&mut store);
    if options.verify {
        verify(&checked, &mut store, &mut diagnostics);
    }
    if options.only.is_some() {
        checked.derivations.retain(|derivation| derivation.trace.is_some());
    }
    (checked, store, diagnostics)
}

/// Leaves one error for each unsupported feature, at its first use, with labels on the next few.
fn merge_unsupported(diagnostics: &mut Vec<Diagnostic>) {
    const MOST_LABELS: usize = 4;
    let mut uses: Vec<_> = diagnostics.extract_if(.., |it| it.code == Code::Unsupported).collect();
    uses.sort_by(|a, b| (&a.message, a.primary.span).cmp(&(&b.message, b.primary.span)));
    for feature in uses.chunk_by(|a, b| a.message == b.message) {
        let later = feature[1..].iter().take(MOST_LABELS).map(|it| it.primary.span);
        diagnostics.push(later.fold(feature[0].clone(), |it, span| it.related(span, "also here")));
    }
}

/// Parses the file, and each extra query apart from it, so that neither can disturb the other.
fn parse<'a>(
    source: &Source,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    let (mut module, mut errors) = tyfam_syntax::parse(source.file(), arena, names);
    let mut queries = module.queries.to_vec();
    for range in source.queries() {
        // The padding gives the query's spans their place after the file.
        let padded = " ".repeat(range.start - 1) + "\n" + &source.text()[range];
        match tyfam_syntax::parse_query(&padded, arena, names) {
            Ok(query) => queries.push(*query),
            Err(error) => errors.push(error),
        }
    }
    module.queries = arena.alloc_slice_copy(&queries);
    (module, errors)
}
