use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_infer::result::FaultKind;
use tyfam_infer::{Findings, Options, Retry, Schedule};
use tyfam_resolve::References;
use tyfam_types::{OpenStore, Printer, Status, Store, Style};

/// What is left when all of a program has been inferred.
pub struct Outcome {
    /// `name :: type` for each binding that has one.
    pub types: Vec<String>,
    pub store: Store,
}

/// Infers `source`, which must have no error of syntax or scope, and shows each result to `read`.
pub fn infer(
    source: &str,
    options: &Options,
    mut read: impl FnMut(Findings<'_, '_>, &mut Store, &mut dyn Retry),
) -> Outcome {
    let (arena, mut names) = (Bump::new(), Interner::default());
    let (module, errors) = tyfam_syntax::parse(source, &arena, &mut names);
    let (program, unresolved) =
        tyfam_resolve::resolve(&module, &arena, &mut names, References::Skip);
    assert!(errors.is_empty() && unresolved.is_empty(), "{errors:?} {unresolved:?}");
    let mut schedule = Schedule::new(&program.names, OpenStore::new(names), options);
    schedule.library(&program.builtins, |_, inferred, _, _| assert!(inferred.faults.is_empty()));
    let interface = schedule.module(
        &program.module,
        source.len(),
        options,
        |globals, inferred, store, retry| read(Findings { globals, inferred }, store, retry),
    );
    let (_, mut store) = schedule.finish(options);
    let types = interface.bindings.iter().map(|it| {
        let ty = Printer::new(Style::Source).signature(&mut store, it.ty, it.quantifiers);
        format!("{} :: {ty}", store.names.text(it.name))
    });
    Outcome { types: types.collect(), store: store.close() }
}

/// The types of a program that must be well typed.
pub fn types(source: &str) -> Vec<String> {
    let check = |eager| {
        let sound = |found: Findings<'_, '_>, _: &mut Store, _: &mut dyn Retry| {
            assert!(found.inferred.declarations.iter().all(|it| it.1.is_sound()), "{source}");
        };
        infer(source, &Options { eager, ..Options::default() }, sound).types
    };
    let types = check(true);
    assert_eq!(types, check(false), "unifying on the spot is only a shortcut");
    types
}

/// The wanteds that the solver leaves, with their status and the text that gave rise to them.
pub fn failures(source: &str) -> Vec<(Status, &str)> {
    let mut failures = Vec::new();
    infer(source, &Options::default(), |found, _, _| {
        assert!(found.inferred.faults.is_empty(), "{source}");
        failures.extend(
            found
                .inferred
                .failures
                .iter()
                .map(|it| (it.wanted.status, &source[it.cause.span.range()])),
        );
    });
    failures
}

/// Asserts that `source` has exactly one fault, at `culprit`, and no failure.
pub fn assert_fault(source: &str, culprit: &str, is_expected: impl Fn(&FaultKind) -> bool) {
    let mut faults = Vec::new();
    infer(source, &Options::default(), |found, _, _| {
        assert!(found.inferred.failures.is_empty(), "{source}");
        faults.extend(
            found
                .inferred
                .faults
                .iter()
                .map(|it| (&source[it.span.range()], is_expected(&it.kind))),
        );
    });
    assert_eq!(faults, [(culprit, true)], "{source}");
}
