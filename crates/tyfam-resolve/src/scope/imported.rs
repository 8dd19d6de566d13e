//! What a module's imports bring into scope.
//!
//! An import costs as much as its own text: one with no list only notes the interface.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use tyfam_base::{Interner, ModuleId, Span, Symbol};
use tyfam_library as library;
use tyfam_syntax::ast::Import;

use super::unavailable::Unavailable;
use super::{Global, Interface, Key};

/// A module that is imported.
#[derive(Clone)]
pub(crate) struct Source {
    pub name: Symbol,
    pub exports: Interface,
    pub library: Option<library::Module>,
}

/// One meaning of a name, and the module that provides it.
#[derive(Clone, Copy)]
pub(crate) struct Imported {
    pub global: Global,
    pub from: Symbol,
}

/// How a name is written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Qualifier {
    None,
    Module(Symbol),
    /// It does not matter, as for the binder of a method.
    Any,
}

impl Qualifier {
    /// Whether a name that is written so may be a definition of `module`, inside that module.
    pub fn admits(self, module: Symbol) -> bool {
        !matches!(self, Qualifier::Module(written) if written != module)
    }
}

impl From<Option<Symbol>> for Qualifier {
    fn from(module: Option<Symbol>) -> Qualifier {
        module.map_or(Qualifier::None, Qualifier::Module)
    }
}

#[derive(Default)]
pub(crate) struct Imports {
    /// Once each, however often it is imported.
    pub sources: Vec<Source>,
    /// The user's among them.
    pub modules: Vec<(ModuleId, Span)>,
    positions: FxHashMap<Symbol, usize>,
    views: FxHashMap<Qualifier, View>,
    /// The qualifier and the module of each import that has a list.
    lists: Vec<(Symbol, Symbol)>,
    pub unavailable: Unavailable,
}

/// What can be named with one qualifier.
#[derive(Default)]
struct View {
    /// From import lists.
    listed: FxHashMap<Key, SmallVec<[Imported; 1]>>,
    /// The sources that are imported whole, each with the names that all those imports hide.
    whole: FxHashMap<usize, FxHashSet<Key>>,
}

fn qualifiers(import: &Import) -> impl Iterator<Item = Qualifier> {
    let plain = (!import.qualified).then_some(Qualifier::None);
    [Qualifier::Module(import.qualifier()), Qualifier::Any].into_iter().chain(plain)
}

impl Imports {
    fn position(&mut self, source: &Source) -> usize {
        *self.positions.entry(source.name).or_insert_with(|| {
            self.sources.push(source.clone());
            self.sources.len() - 1
        })
    }

    pub fn add_listed(&mut self, import: &Import, source: &Source, names: &[(Key, Global)]) {
        self.position(source);
        self.lists.push((import.qualifier(), source.name));
        for qualifier in qualifiers(import) {
            let view = self.views.entry(qualifier).or_default();
            for &(key, global) in names {
                let meanings = view.listed.entry(key).or_default();
                if meanings.iter().all(|it| it.global != global) {
                    meanings.push(Imported { global, from: source.name });
                }
            }
        }
    }

    pub fn add_whole(&mut self, import: &Import, source: &Source, hidden: &FxHashSet<Key>) {
        let position = self.position(source);
        for qualifier in qualifiers(import) {
            let whole = &mut self.views.entry(qualifier).or_default().whole;
            let known = whole.get(&position).unwrap_or(hidden);
            whole.insert(position, hidden.intersection(known).copied().collect());
        }
    }

    /// The meanings of a name. One that several modules provide comes more than once.
    pub fn meanings(
        &self,
        symbols: &Interner,
        qualifier: Qualifier,
        key: Key,
    ) -> impl Iterator<Item = Imported> {
        self.views.get(&qualifier).into_iter().flat_map(move |view| {
            let shown = view.whole.iter().filter(move |(_, hidden)| !hidden.contains(&key));
            let exported = shown.filter_map(move |(&position, _)| {
                let source = &self.sources[position];
                Some(Imported { global: source.exports.get(symbols, key)?, from: source.name })
            });
            view.listed.get(&key).into_iter().flatten().copied().chain(exported)
        })
    }

    /// Everything that can be named with `qualifier`.
    pub fn entries(&self, symbols: &mut Interner, qualifier: Qualifier) -> Vec<(Key, Global)> {
        let Some(view) = self.views.get(&qualifier) else { return Vec::new() };
        let listed =
            view.listed.iter().flat_map(|(&key, all)| all.iter().map(move |it| (key, it.global)));
        let mut entries: Vec<_> = listed.collect();
        for (&position, hidden) in &view.whole {
            let exports = self.sources[position].exports.entries(symbols);
            entries.extend(exports.into_iter().filter(|(key, _)| !hidden.contains(key)));
        }
        entries.sort_by_key(|&(key, _)| key);
        entries
    }

    /// Whether an import has this name, or this alias.
    pub fn has_qualifier(&self, module: Symbol) -> bool {
        self.views.contains_key(&Qualifier::Module(module))
    }

    /// Whether `module` is imported under `qualifier` with a list.
    pub fn has_list(&self, qualifier: Symbol, module: Symbol) -> bool {
        self.lists.contains(&(qualifier, module))
    }

    /// The names and aliases that may stand before an imported name.
    pub fn aliases(&self) -> impl Iterator<Item = Symbol> {
        self.views
            .keys()
            .filter_map(|it| if let Qualifier::Module(it) = *it { Some(it) } else { None })
    }

    pub fn library_modules(&self) -> impl Iterator<Item = library::Module> {
        self.sources.iter().filter_map(|source| source.library)
    }
}
