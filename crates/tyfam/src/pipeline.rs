//! The phases, in order: parse, resolve, infer and elaborate, verify. Each is done for all modules before the next.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner, ModuleId, Span, limits};
use tyfam_coverage::Coverage;
use tyfam_infer::Schedule;
use tyfam_resolve::tree::Names;
use tyfam_resolve::{Resolved, Resolver};
use tyfam_syntax::extension::Doubts;
use tyfam_syntax::{ParsedFile, arenas};
use tyfam_types::OpenStore;

use crate::checked::{Checked, CheckedModule};
use crate::files::{File, Program};
use crate::guard::guarded;
use crate::parse::parse_all;
use crate::readers::Readers;
use crate::source::Source;
use crate::verify::verify;
use crate::{Options, Report, verdict};

/// Checks a program of one module, which can import only the library.
///
/// `source` is text, or the bytes of a file in UTF-8, UTF-16 or Windows-1252 with any line ending.
/// Whatever is wrong with it becomes a diagnostic. So does a panic inside the checker, as one
/// [`Code::Internal`].
pub fn check(source: impl AsRef<[u8]>, options: &Options) -> Report {
    let program = Program { files: vec![File::new(None, source.as_ref())], named: vec![(0, 0)] };
    check_program(program, options).swap_remove(0).1
}

/// A report for each named file of `program`, with its position among the named paths.
pub(crate) fn check_program(mut program: Program, options: &Options) -> Vec<(usize, Report)> {
    let source = Source::of_program(&mut program, &options.queries);
    let checked = within_limits(&program, &source).and_then(|()| {
        guarded(|| run(&program, &source, options)).map_err(|fault| {
            Diagnostic::new(
                Code::Internal,
                Span::NOWHERE,
                "tyfam failed while checking this program",
            )
            .note(fault)
        })
    });
    let checked = checked.unwrap_or_else(|error| Checked::failed(&program, &error));
    Report::for_each_named(&program, source, checked)
}

fn within_limits(program: &Program, source: &Source) -> Result<(), Diagnostic> {
    let message = match () {
        _ if program.files.len() > limits::MODULES => {
            format!("this program has more than {} modules", limits::MODULES)
        }
        _ if source.text().len() > limits::PROGRAM_BYTES => {
            format!("this program is larger than {} MB", limits::PROGRAM_BYTES >> 20)
        }
        _ => return Ok(()),
    };
    Err(Diagnostic::new(Code::Limit, Span::NOWHERE, message))
}

pub(crate) fn run(program: &Program, source: &Source, options: &Options) -> Checked {
    let (arena, spares) = (Bump::new(), arenas::spares(source.text().len()));
    let Front { resolved, leftovers, names, symbols } =
        resolve_all(program, source, options, &arena, &spares);

    let inference = options.for_inference();
    let mut store = OpenStore::new(symbols);
    store.watch(options.interrupt.clone());
    let mut schedule = Schedule::new(&names, store, &inference);
    let Readers { mut modules, core, faults, .. } =
        infer_all(&mut schedule, program, source, &resolved, options);
    settle_all(&mut modules, program, &leftovers, &resolved, faults);
    let (effort, (catalogue, store)) = (schedule.effort(), schedule.finish(&inference));

    let core = core.map(|it| it.finish(&names));
    let (references, at_prompt, survey) = (names.references, names.at_prompt, names.survey);
    let mut checked =
        Checked { modules, catalogue, references, at_prompt, survey, effort, store, core };
    #[cfg(test)]
    crate::verify::tests::tamper(&mut checked);
    verify(&mut checked);
    checked.store.watch(None);
    if !options.core {
        checked.core = None;
    }
    if options.only.is_some() {
        checked.modules.iter_mut().for_each(|it| it.derivations.retain(|it| it.trace.is_some()));
    }
    checked
}

/// What there is once the syntax trees are gone.
struct Front<'a> {
    resolved: Vec<Resolved<'a>>,
    /// For each file, its errors of syntax, and what may explain later errors.
    leftovers: Vec<(Vec<Diagnostic>, Doubts)>,
    names: Names,
    symbols: Interner,
}

fn resolve_all<'a>(
    program: &Program,
    source: &Source,
    options: &Options,
    arena: &'a Bump,
    spares: &'a [Bump],
) -> Front<'a> {
    let (syntax, mut symbols) = (Bump::new(), Interner::default());
    let threads = options.threads.for_bytes(source.text().len());
    let mut helpers: Vec<Bump> = (1..threads).map(|_| Bump::new()).collect();
    let mut further = arenas::spares(source.text().len());
    let parsed =
        parse_all(program, source, options, &syntax, &mut helpers, &mut further, &mut symbols);

    let mut resolver = Resolver::new(arena, symbols, options.references).with_spares(spares);
    let is_named = program.is_named();
    let resolve = |(at, ParsedFile { module, errors, doubts })| {
        let file: &File = &program.files[at];
        resolver.set_cursor(options.cursor.clone().filter(|_| at == program.named[0].1));
        resolver.lists_names = options.lists_names && is_named[at];
        let is_broken = !errors.is_empty();
        let provider = |name: &str| file.provider(name, is_broken);
        (resolver.module(&module, is_broken, provider), (errors, doubts))
    };
    let (resolved, leftovers) = parsed.into_iter().enumerate().map(resolve).unzip();
    let (names, symbols) = resolver.finish();
    Front { resolved, leftovers, names, symbols }
}

fn infer_all<'a>(
    schedule: &mut Schedule<'a>,
    program: &Program,
    source: &Source,
    resolved: &'a [Resolved<'a>],
    options: &Options,
) -> Readers {
    let mut readers = Readers::new(options);
    let library = resolved.iter().flat_map(|it| &it.builtins);
    schedule.library(library, |globals, result, store, retry| {
        readers.read(globals, result, store, retry)
    });
    let (named, imported, is_named) =
        (options.for_inference(), options.for_imports(), program.is_named());
    for (at, Resolved { module, .. }) in resolved.iter().enumerate() {
        readers.modules.push(CheckedModule::default());
        if let Some(writer) = &mut readers.core {
            writer.elaborator.add_module(ModuleId::nth(at), module.imports.iter().map(|it| it.0));
        }
        let (bytes, options) =
            (source.file(at).len(), if is_named[at] { &named } else { &imported });
        schedule.declare(module, bytes, options, |globals, result, store, retry| {
            readers.read(globals, result, store, retry)
        });
    }
    let threads = options.threads.with_copies(source.text().len());
    let interfaces = schedule.bodies::<Coverage>(threads, |globals, result, store, retry| {
        readers.read(globals, result, store, retry)
    });
    for ((module, interface), is_named) in readers.modules.iter_mut().zip(interfaces).zip(is_named)
    {
        module.close(interface, is_named && options.index);
    }
    readers
}

/// Gives each module the errors of the earlier phases, and its verdict.
fn settle_all(
    modules: &mut [CheckedModule],
    program: &Program,
    leftovers: &[(Vec<Diagnostic>, Doubts)],
    resolved: &[Resolved<'_>],
    mut faults: Vec<Diagnostic>,
) {
    for (at, (errors, doubts)) in leftovers.iter().enumerate() {
        let imports =
            program.files[at].imports().map(|at| modules[at].standing).max().unwrap_or_default();
        let (module, earlier) =
            (&mut modules[at], errors.iter().chain(&resolved[at].diagnostics).cloned());
        module.diagnostics.splice(0..0, earlier.chain(faults.drain(..)));
        module.standing =
            verdict::settle(&mut module.diagnostics, doubts, module.is_partial, imports);
    }
}
