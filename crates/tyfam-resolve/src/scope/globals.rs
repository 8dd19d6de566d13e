//! The names that a module defines at the top level or imports. Nothing changes them while its
//! bodies are walked.

use std::num::NonZeroU32;

use rustc_hash::FxHashSet;
use tyfam_base::{Id, IdVec, Interner, Symbol};
use tyfam_syntax::ast::{self, Namespace, Path};

use super::{Global, Imported, Imports, Interface, Key, Qualifier};
use crate::binders::{Entity, Origin};
use crate::run::Run;
use crate::tree::{Con, ConId, Extensions, Meaning, Spelling, TyCon, TyConId};

pub(crate) struct GlobalScope {
    pub module: Symbol,
    pub origin: Origin,
    pub extensions: Extensions,
    pub own: Interface,
    /// The names that it defines twice, so that nobody can tell what a use means.
    pub contested: FxHashSet<Key>,
    pub imports: Imports,
    /// Whether its definitions hide imports of the same name, and the user's imports hide the library's.
    shadows_imports: bool,
    id: ScopeId,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct ScopeId(NonZeroU32);

/// What each unqualified name last meant, and in which scope. A scope never changes, so an answer
/// holds for as long as that scope asks. One table serves the run, as it is indexed by symbol.
#[derive(Default)]
pub(crate) struct Answers {
    scopes: u32,
    by_symbol: IdVec<Symbol, [Option<(ScopeId, Lookup)>; 2]>,
}

impl Answers {
    /// For so many symbols and those that the library will add, so that the table is not copied.
    fn make_room(&mut self, symbols: usize) {
        let known = self.by_symbol.next_id().index();
        self.by_symbol.reserve((symbols + symbols / 8).saturating_sub(known));
    }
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
        run: &mut Run,
        syntax: &ast::Module,
        origin: Origin,
        own: Interface,
        contested: FxHashSet<Key>,
        imports: Imports,
    ) -> GlobalScope {
        let ast::Module { extensions, shadows_imports, .. } = *syntax;
        let module = GlobalScope::name_of(syntax, &mut run.symbols);
        let id = ScopeId(NonZeroU32::MIN.saturating_add(run.answers.scopes));
        run.answers.scopes += 1;
        let scope = GlobalScope {
            module,
            origin,
            extensions,
            own,
            contested,
            imports,
            shadows_imports,
            id,
        };
        // Nearly every definition is used, and by then the table would have left the processor's cache.
        if let Interface::Table(own) = &scope.own {
            run.answers.make_room(run.symbols.count());
            own.keys().for_each(|&key| _ = scope.unqualified(run, key));
        }
        scope
    }

    pub fn name_of(syntax: &ast::Module, symbols: &mut Interner) -> Symbol {
        syntax.name.map_or_else(|| symbols.intern("Main"), |name| name.symbol)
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
    pub fn lookup(&self, run: &mut Run, namespace: Namespace, path: Path) -> Lookup {
        let key = (namespace, path.symbol);
        match path.module {
            Some(module) => self.search(&run.symbols, Qualifier::Module(module), key),
            None => self.unqualified(run, key),
        }
    }

    #[inline]
    fn unqualified(&self, run: &mut Run, key @ (namespace, symbol): Key) -> Lookup {
        match &mut run.answers.by_symbol.entry(symbol)[namespace as usize] {
            Some((scope, answer)) if *scope == self.id => *answer,
            stale => stale.insert((self.id, self.search(&run.symbols, Qualifier::None, key))).1,
        }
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
        } else if self.shadows_imports {
            let all = self.meanings(symbols, qualifier, key).map(|it| it.global);
            let mut users = all.filter(|it| matches!(it, Global::Entity(_)));
            let only = users.next().filter(|&first| users.all(|it| it == first));
            only.map_or(Lookup::Ambiguous, Lookup::Found)
        } else {
            Lookup::Ambiguous
        }
    }

    /// Every name that can be written, with each qualifier of an import and with none.
    pub fn spellings(&self, run: &mut Run) -> Vec<Spelling> {
        let qualifiers = self.imports.aliases().chain([self.module]).map(Some);
        let (mut spellings, mut seen) = (Vec::new(), FxHashSet::default());
        for qualifier in [None].into_iter().chain(qualifiers) {
            for (key @ (namespace, name), global) in
                self.entries(&mut run.symbols, qualifier.into())
            {
                let lookup = self.search(&run.symbols, qualifier.into(), key);
                let is_hidden = matches!(lookup, Lookup::Found(other) if other != global);
                if !is_hidden && seen.insert((qualifier, key, global)) {
                    let meaning = match global {
                        Global::Entity(_) => Meaning::Defined(global.span(run)),
                        Global::Library(name) => Meaning::Library(name),
                    };
                    let is_type = namespace == Namespace::Type;
                    spellings.push(Spelling { qualifier, name, is_type, meaning });
                }
            }
        }
        spellings
    }

    /// All that a name could mean, with the module's own definition first.
    pub fn meanings(
        &self,
        symbols: &Interner,
        qualifier: Qualifier,
        key: Key,
    ) -> impl Iterator<Item = Imported> {
        let own = self.own.get(symbols, key).filter(|_| qualifier.admits(self.module));
        let own = own.map(|global| Imported { global, from: self.module });
        own.into_iter().chain(self.imports.meanings(symbols, qualifier, key))
    }

    /// The method or associated type of `class` that has this name, under any qualifier or none.
    pub fn member(&self, run: &mut Run, class: TyConId, key: Key) -> Option<Entity> {
        // The class is loaded, and so are its members.
        let is_member = |entity| run.binders.belongs_to(entity, class);
        let found = self
            .meanings(&run.symbols, Qualifier::Any, key)
            .find(|it| run.loader.loaded(it.global).is_some_and(is_member))?;
        Some(run.entity(found.global))
    }

    /// Whether a name has any meaning, under any qualifier or none.
    pub fn is_visible(&self, symbols: &Interner, key: Key) -> bool {
        self.meanings(symbols, Qualifier::Any, key).next().is_some()
    }

    /// The data constructors that can be named and have been loaded, in order.
    pub fn constructors<'a>(&self, run: &mut Run<'a>) -> &'a [ConId] {
        let entries = self.entries(&mut run.symbols, Qualifier::Any);
        let constructor = |(_, global)| match run.loader.loaded(global)? {
            Entity::Con(Con::Declared(id)) => Some(id),
            _ => None,
        };
        let mut all: Vec<ConId> = entries.into_iter().filter_map(constructor).collect();
        all.sort_unstable();
        all.dedup();
        run.arena.alloc_slice_copy(&all)
    }

    /// Everything that can be named with `qualifier`, with the module's own definitions first.
    pub fn entries(&self, symbols: &mut Interner, qualifier: Qualifier) -> Vec<(Key, Global)> {
        let own =
            if qualifier.admits(self.module) { self.own.entries(symbols) } else { Vec::new() };
        [own, self.imports.entries(symbols, qualifier)].concat()
    }
}
