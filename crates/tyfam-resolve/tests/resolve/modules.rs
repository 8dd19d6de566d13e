//! Several modules in one run.

use bumpalo::Bump;
use tyfam_base::{Interner, ModuleId};
use tyfam_resolve::tree::Names;
use tyfam_resolve::{Provider, References, Resolved, Resolver};

/// Gives `inspect` each module, once all have been resolved.
fn with_modules<R>(
    sources: &[impl AsRef<str>],
    inspect: impl Fn(Resolved, &Names, &Interner) -> R,
) -> Vec<R> {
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
    let all: Vec<_> = modules.iter().map(|it| resolver.module(it, false, provider)).collect();
    let (names, symbols) = resolver.finish();
    all.into_iter().map(|it| inspect(it, &names, &symbols)).collect()
}

/// For each module, the messages of its errors and how many library signatures came with it.
fn resolve_all(sources: &[impl AsRef<str>]) -> Vec<(Vec<String>, usize)> {
    with_modules(sources, |resolved, _, _| {
        let signatures = resolved.builtins.iter().map(|it| it.bindings.signatures.len()).sum();
        (resolved.diagnostics.into_iter().map(|it| it.message).collect(), signatures)
    })
}

#[test]
fn only_the_constructors_that_can_be_named_are_in_scope() {
    let sources = [
        "module A (Open(..), Closed) where\nnewtype Open = Open ()\nnewtype Closed = Closed ()",
        "module B where\nimport Prelude ()\nimport qualified A\nimport Data.Coerce\ndata B = B\nx = coerce",
        "module C where\nimport Prelude ()\nimport A hiding (Open)\nimport B (B)",
        // `Sum` and `Product` are loaded only for the types of their fields.
        "import Prelude (Bool(True))\nimport Data.Monoid (Sum(..), Product(getProduct))\nx = (getSum, getProduct)",
        "import Prelude ()\nimport Control.Monad.State (StateT(StateT), evalStateT)\nx = evalStateT",
    ];
    let found = with_modules(&sources, |resolved, names, symbols| {
        assert_eq!(resolved.diagnostics, []);
        let ids = resolved.module.constructors_in_scope;
        assert!(ids.is_sorted());
        ids.iter()
            .map(|&id| symbols.text(names.constructors[id].name))
            .collect::<Vec<_>>()
            .join(" ")
    });
    assert_eq!(found, ["", "Open B", "", "True Sum", "StateT"]);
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
