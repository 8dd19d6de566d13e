//! The library's own declarations. A run takes them on trust.

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_infer::{Options, Schedule};
use tyfam_resolve::References;
use tyfam_types::OpenStore;

#[test]
fn every_declaration_resolves_and_has_a_kind() {
    let public = tyfam_library::Module::all().filter(|it| it.is_public());
    let source: String = public.map(|it| format!("import {} ()\n", it.name())).collect();
    let (arena, mut names) = (Bump::new(), Interner::default());
    let (module, _) = tyfam_syntax::parse(&source, &arena, &mut names);
    // For an editor, everything is loaded.
    let (program, errors) = tyfam_resolve::resolve(&module, &arena, &mut names, References::Record);
    assert_eq!(errors, []);

    let options = Options { typed_spans: true, ..Options::default() };
    let mut schedule = Schedule::new(&program.names, OpenStore::new(names), &options);
    schedule.library(&program.builtins, |_, found, _, _| assert!(found.faults.is_empty()));
    let (interface, store) = schedule.finish(&options);
    let names = &program.names;
    let instances: usize = program.builtins.iter().map(|it| it.instances.len()).sum();
    assert_eq!(interface.types.len(), names.types.iter().count());
    assert_eq!(
        interface.members.len(),
        names.values.iter().count() + names.constructors.iter().count()
    );
    let newtypes: usize = store.axioms.newtypes.iter().map(|it| it.1.len()).sum();
    assert_eq!(store.axioms.instances.iter().count(), instances + newtypes);
    assert!(instances > 1000);
}
