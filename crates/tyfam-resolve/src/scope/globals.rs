//! The names that a module defines at the top level or imports. Nothing changes them while its
//! bodies are walked.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Interner, Symbol};
use tyfam_syntax::ast::{self, Namespace, Path};

use super::{Global, Imported, Imports, Interface, Key, Qualifier};
use crate::binders::{Entity, Origin};
use crate::tree::{Con, Extensions, TyCon};

pub(crate) struct GlobalScope {
    pub module: Symbol,
    pub origin: Origin,
    pub extensions: Extensions,
    pub own: Interface,
    /// The names that it defines twice, so that nobody can tell what a use means.
    pub contested: FxHashSet<Key>,
    pub imports: Imports,
    /// Whether its definitions hide imports of the same name.
    shadows_imports: bool,
    /// The answers so far, which spare a search of every imported interface.
    answers: RefCell<FxHashMap<(Option<Symbol>, Key), Lookup>>,
}

#[derive(Clone, Copy)]
pub(crate) enum Lookup {
    Found(Global),
    Missing,
    Ambiguous,
    Contested,
}

impl GlobalScope {
    pub fn new(
        symbols: &mut Interner,
        syntax: &ast::Module,
        origin: Origin,
        own: Interface,
        contested: FxHashSet<Key>,
        imports: Imports,
    ) -> GlobalScope {
        let ast::Module { name, extensions, shadows_imports, decls, .. } = *syntax;
        let module = name.map_or_else(|| symbols.intern("Main"), |name| name.symbol);
        let answers = FxHashMap::with_capacity_and_hasher(decls.len(), Default::default()).into();
        GlobalScope {
            module,
            origin,
            extensions,
            own,
            contested,
            imports,
            shadows_imports,
            answers,
        }
    }

    /// `:` and `~` are syntax: they need no import and cannot be defined.
    pub fn wired(namespace: Namespace, name: &str) -> Option<Entity> {
        match (namespace, name) {
            (Namespace::Term, ":") => Some(Entity::Con(Con::Cons)),
            (Namespace::Type, "~") => Some(Entity::Type(TyCon::Equality)),
            _ => None,
        }
    }

    #[inline]
    pub fn lookup(&self, symbols: &Interner, namespace: Namespace, path: Path) -> Lookup {
        let key = (namespace, path.symbol);
        let search = || self.search(symbols, path.module.into(), key);
        *self.answers.borrow_mut().entry((path.module, key)).or_insert_with(search)
    }

    fn search(&self, symbols: &Interner, qualifier: Qualifier, key: Key) -> Lookup {
        let mut meanings = self.meanings(symbols, qualifier, key).map(|it| it.global);
        let Some(first) = meanings.next() else {
            let wired = GlobalScope::wired(key.0, symbols.text(key.1));
            let wired = wired.filter(|_| qualifier == Qualifier::None);
            return wired.map_or(Lookup::Missing, |it| Lookup::Found(Global::Entity(it)));
        };
        let is_own = || self.own.get(symbols, key) == Some(first);
        if self.contested.contains(&key) && is_own() {
            Lookup::Contested
        } else if self.shadows_imports && is_own() || meanings.all(|it| it == first) {
            Lookup::Found(first)
        } else {
            Lookup::Ambiguous
        }
    }

    fn may_be_own(&self, qualifier: Qualifier) -> bool {
        !matches!(qualifier, Qualifier::Module(module) if module != self.module)
    }

    /// All that a name could mean, with the module's own definition first.
    pub fn meanings(
        &self,
        symbols: &Interner,
        qualifier: Qualifier,
        key: Key,
    ) -> impl Iterator<Item = Imported> {
        let own = self.own.get(symbols, key).filter(|_| self.may_be_own(qualifier));
        let own = own.map(|global| Imported { global, from: self.module });
        own.into_iter().chain(self.imports.meanings(symbols, qualifier, key))
    }

    /// Whether a name has any meaning, under any qualifier or none.
    pub fn is_visible(&self, symbols: &Interner, key: Key) -> bool {
        self.meanings(symbols, Qualifier::Any, key).next().is_some()
    }

    /// Everything that can be named with `qualifier`, with the module's own definitions first.
    pub fn entries(&self, symbols: &mut Interner, qualifier: Qualifier) -> Vec<(Key, Global)> {
        let own = if self.may_be_own(qualifier) { self.own.entries(symbols) } else { Vec::new() };
        [own, self.imports.entries(symbols, qualifier)].concat()
    }
}
