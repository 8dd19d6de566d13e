//! Which module of the library to import, for a name that is not in scope.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;
use tyfam_base::Import;
use tyfam_base::text::prefix_form;
use tyfam_library::{Module, Name};
use tyfam_syntax::ast::Namespace;

use super::is_constructor;

/// Where programmers look first, among modules that export one spelling.
const FAVOURITES: [&str; 10] = [
    "Prelude",
    "Data.List",
    "Control.Monad",
    "Control.Applicative",
    "Data.Foldable",
    "Data.Monoid",
    "Data.Bifunctor",
    "Control.Monad.Trans.Class",
    "Data.Map",
    "Data.Set",
];

/// Modules that programmers import in place of those that define the names.
const FRONTS: [(&str, &[&str]); 6] = [
    ("Control.Monad.Except", &["Control.Monad.Error.Class", "Control.Monad.Trans.Except"]),
    ("Control.Monad.Identity", &["Control.Monad.Trans.Identity"]),
    ("Control.Monad.Reader", &["Control.Monad.Reader.Class", "Control.Monad.Trans.Reader"]),
    ("Control.Monad.State", &["Control.Monad.State.Class", "Control.Monad.Trans.State.Lazy"]),
    ("Control.Monad.Writer", &["Control.Monad.Writer.Class", "Control.Monad.Trans.Writer.Lazy"]),
    ("GHC.TypeLits", &["GHC.TypeNats"]),
];

/// The module that would provide `spelling`, with `qualifier` before it if there is one, and how
/// to import it.
pub(crate) fn suggest_import(
    qualifier: Option<&str>,
    namespace: Namespace,
    spelling: &str,
) -> Option<(Module, String)> {
    // `Map.pack` does not mean the `pack` of `Data.Text`.
    let is_named = |module: Module| {
        qualifier.is_some_and(|it| likeness(it, module.name()) == Some(Likeness::Name))
    };
    let (module, name) = exporters(namespace, spelling).min_by(preference)?;
    (!Module::all().any(is_named)).then(|| (module, advice(module, name, qualifier)))
}

/// Likewise, but only of a module for which `qualifier` is a usual name.
pub(super) fn suggest_qualified_import(
    qualifier: &str,
    namespace: Namespace,
    spelling: &str,
) -> Option<String> {
    let named = exporters(namespace, spelling)
        .filter_map(|it| Some((likeness(qualifier, it.0.name())?, it)));
    let (_, (module, name)) =
        named.min_by(|a, b| a.0.cmp(&b.0).then_with(|| preference(&a.1, &b.1)))?;
    Some(advice(module, name, Some(qualifier)))
}

/// For each thing in the library that has this spelling, the best import of it. The likeliest is first.
pub(super) fn library_imports(
    qualifier: Option<&str>,
    namespace: Namespace,
    spelling: &str,
) -> Vec<Import> {
    let unlikeness = |module: Module| {
        let likeness = qualifier.and_then(|it| likeness(it, module.name()));
        (likeness.is_none(), likeness)
    };
    let mut all: Vec<_> = exporters(namespace, spelling).collect();
    all.sort_by(|a, b| unlikeness(a.0).cmp(&unlikeness(b.0)).then_with(|| preference(a, b)));
    // `Map.pack` does not mean the `pack` of `Data.Text`.
    let is_named = |it: Module| unlikeness(it).1 == Some(Likeness::Name);
    let (has_namesake, mut seen) = (Module::all().any(is_named), FxHashSet::default());
    all.retain(|&(module, name)| (!has_namesake || is_named(module)) && seen.insert(name));
    let import = |(module, name): (Module, Name)| Import {
        module: module.name().to_owned(),
        qualifier: qualifier.map(str::to_owned),
        item: list_item(name),
        needs_list: qualifier.is_none() && clashes_with_prelude(module),
    };
    all.into_iter().map(import).collect()
}

/// The likeliest thing in the library that has this spelling, supported or not, and its module.
pub fn in_library(spelling: &str) -> Option<(Module, Name)> {
    let all = [Namespace::Type, Namespace::Term].into_iter().flat_map(|it| exports(it, spelling));
    let is_unsupported = |it: &(Module, Name)| it.1.unsupported().is_some();
    all.min_by(|a, b| is_unsupported(a).cmp(&is_unsupported(b)).then_with(|| preference(a, b)))
}

fn exports(namespace: Namespace, spelling: &str) -> impl Iterator<Item = (Module, Name)> {
    let modules = Module::all().filter(|it| it.is_public());
    modules.filter_map(move |it| Some((it, it.exports().get(namespace, spelling)?)))
}

fn exporters(namespace: Namespace, spelling: &str) -> impl Iterator<Item = (Module, Name)> {
    exports(namespace, spelling).filter(|(_, name)| name.unsupported().is_none())
}

/// After the favourites and the fronts, a module that defines the name is better than one that passes it on.
fn preference(one: &(Module, Name), other: &(Module, Name)) -> Ordering {
    let rank = |&(module, name): &(Module, Name)| {
        let favourite = FAVOURITES.iter().position(|&it| it == module.name());
        let home = name.declaration().map_or("", |it| it.module().name());
        let is_front = FRONTS.iter().any(|it| it.0 == module.name() && it.1.contains(&home));
        (favourite.unwrap_or(FAVOURITES.len()), !is_front, home != module.name())
    };
    let by_clashes = || clashes_with_prelude(one.0).cmp(&clashes_with_prelude(other.0));
    rank(one).cmp(&rank(other)).then_with(by_clashes)
}

/// How a qualifier may stand for a module, with the likeliest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// `Data.Map` or `Map`
    Name,
    /// `IM` for `Data.IntMap`, and `TIO` for `Data.Text.IO`
    Initials,
    /// `Seq` for `Data.Sequence`
    Prefix,
}

fn likeness(qualifier: &str, module: &str) -> Option<Likeness> {
    let tails = || module.match_indices('.').map(|(at, _)| &module[at + 1..]).chain([module]);
    let has_initials = |it: &str| it.chars().filter(char::is_ascii_uppercase).eq(qualifier.chars());
    if tails().any(|it| it == qualifier) {
        Some(Likeness::Name)
    } else if tails().any(has_initials) {
        Some(Likeness::Initials)
    } else {
        tails().next()?.starts_with(qualifier).then_some(Likeness::Prefix)
    }
}

fn advice(module: Module, name: Name, qualifier: Option<&str>) -> String {
    let text = module.name();
    let import = match qualifier {
        Some(alias) if alias == text => format!("qualified {text}"),
        Some(alias) => format!("qualified {text} as {alias}"),
        None if clashes_with_prelude(module) => format!("{text} ({})", list_item(name)),
        None => text.to_owned(),
    };
    format!("It is in `{text}`: add `import {import}`.")
}

/// Whether importing all of `module` would make a name of the Prelude ambiguous.
fn clashes_with_prelude(module: Module) -> bool {
    let Some(prelude) = Module::named("Prelude").map(Module::exports) else { return false };
    let clashes =
        |own: Name| prelude.get(own.namespace(), own.spelling()).is_some_and(|it| it != own);
    module.definitions().iter().any(clashes)
}

/// A constructor can be listed only after its type.
pub(super) fn list_item(name: Name) -> String {
    let parent = name
        .declaration()
        .and_then(|it| it.mentions().find(|&it| it.members().any(|member| member == name)));
    match parent.filter(|_| name.namespace() == Namespace::Term && is_constructor(name.spelling()))
    {
        Some(parent) => format!("{}(..)", prefix_form(parent.spelling())),
        None => prefix_form(name.spelling()).to_string(),
    }
}
