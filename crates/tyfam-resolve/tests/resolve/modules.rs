//! Several modules in one run.

use bumpalo::Bump;
use tyfam_base::{Interner, ModuleId};
use tyfam_resolve::{Provider, References, Resolver};

/// For each module, the messages of its errors and how many library signatures came with it.
fn resolve_all(sources: &[impl AsRef<str>]) -> Vec<(Vec<String>, usize)> {
    let (arena, mut symbols) = (Bump::new(), Interner::default());
    let parse = |source: &_| tyfam_syntax::parse(AsRef::as_ref(source), &arena, &mut symbols).0;
    let modules: Vec<_> = sources.iter().map(parse).collect();
    let names: Vec<_> =
        modules.iter().map(|it| it.name.map(|name| symbols.text(name.symbol).to_owned())).collect();
    let provider = |name: &str| match names.iter().position(|it| it.as_deref() == Some(name)) {
        Some(at) => Provider::Module(ModuleId::nth(at)),
        None => Provider::NoFile(None),
    };
    let mut resolver = Resolver::new(&arena, symbols, References::Skip);
    let resolve = |module| {
        let resolved = resolver.module(module, false, provider);
        let signatures = resolved.builtins.iter().map(|it| it.bindings.signatures.len()).sum();
        (resolved.diagnostics.into_iter().map(|it| it.message).collect(), signatures)
    };
    modules.iter().map(resolve).collect()
}

#[test]
fn interfaces_hide_and_pass_on() {
    let results = resolve_all(&[
        "module A (T, U(..), x, map) where\ndata T = T\ndata U = U\nx = T\ny = x",
        "module B (module A, z) where\nimport A hiding (x)\nz = U",
        "module C where\nz = ()",
        "import A (U(..))\nimport B\nimport C\na = (U, map, C.z)\nb = (T, x, z)",
    ]);
    let expected = [
        "the constructor `T` is not in scope",
        "the variable `x` is not in scope",
        "`z` is ambiguous",
    ];
    assert_eq!(results.into_iter().flat_map(|it| it.0).collect::<Vec<_>>(), expected);
}

#[test]
fn in_a_chain_each_module_gets_what_it_is_the_first_to_need() {
    const LENGTH: usize = 10_000;
    let link = |n| format!("module M{n} where\nimport M{0}\nx{n} = id x{0}", n - 1);
    let first = "module M0 where\nx0 = ()".to_owned();
    let results =
        resolve_all(&[first].into_iter().chain((1..LENGTH).map(link)).collect::<Vec<_>>());
    for (n, result) in results.into_iter().enumerate() {
        assert_eq!(result, (Vec::new(), usize::from(n == 1)), "module {n}");
    }
}
