//! Programs in; errors and trees out.

mod advice;
mod errors;
mod loading;
mod modules;
mod scale;
mod shapes;
mod theories;

use bumpalo::Bump;
use tyfam_base::{Diagnostic, Interner};
use tyfam_resolve::tree::Program;
use tyfam_resolve::{References, resolve};

/// Gives `inspect` the result for `source`, with the errors of parsing first.
fn resolved<R>(
    source: &str,
    references: References,
    inspect: impl FnOnce(&Program, &Interner, Vec<Diagnostic>) -> R,
) -> R {
    let (arena, mut symbols) = (Bump::new(), Interner::default());
    let (module, mut errors) = tyfam_syntax::parse(source, &arena, &mut symbols);
    let (program, found) = resolve(&module, &arena, &mut symbols, references);
    errors.extend(found);
    inspect(&program, &symbols, errors)
}

fn errors(source: &str) -> Vec<Diagnostic> {
    resolved(source, References::Skip, |_, _, errors| errors)
}
