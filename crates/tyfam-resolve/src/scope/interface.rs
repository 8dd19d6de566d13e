//! The names that a module offers.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tyfam_base::{Interner, Span, Symbol};
use tyfam_library as library;
use tyfam_syntax::ast::Namespace;

use crate::binders::Entity;
use crate::run::Run;

/// A top-level thing, by whichever imports it came. Having one loads nothing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Global {
    /// Never one of the library's, so that each thing has one `Global`.
    Entity(Entity),
    Library(library::Name),
}

/// An unqualified name.
pub(crate) type Key = (Namespace, Symbol);

pub(crate) type Table = FxHashMap<Key, Global>;

/// A module's exports, or its definitions. It never changes, and is cheap to copy.
#[derive(Clone)]
pub(crate) enum Interface {
    Library(library::Names),
    Table(Rc<Table>),
}

impl Interface {
    #[inline]
    pub fn get(&self, symbols: &Interner, key @ (namespace, symbol): Key) -> Option<Global> {
        match self {
            Interface::Library(names) => {
                names.get(namespace, symbols.text(symbol)).map(Global::Library)
            }
            Interface::Table(table) => table.get(&key).copied(),
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Interface::Library(names) => names.iter().len(),
            Interface::Table(table) => table.len(),
        }
    }

    /// Every name, with those first that the program has spelled first.
    pub fn entries(&self, symbols: &mut Interner) -> Vec<(Key, Global)> {
        let mut entries: Vec<_> = match self {
            Interface::Library(names) => names.iter().map(|it| entry(it, symbols)).collect(),
            Interface::Table(table) => table.iter().map(|(&key, &it)| (key, it)).collect(),
        };
        entries.sort_unstable_by_key(|&(key, _)| key);
        entries
    }
}

fn entry(name: library::Name, symbols: &mut Interner) -> (Key, Global) {
    ((name.namespace(), symbols.intern(name.spelling())), Global::Library(name))
}

impl Global {
    /// All that `T(..)` could stand for, whether or not it is in scope.
    pub fn members(self, run: &mut Run) -> Vec<(Key, Global)> {
        let mut members = match self {
            Global::Entity(_) => Vec::new(),
            Global::Library(name) => name.members().map(|it| entry(it, &mut run.symbols)).collect(),
        };
        // A user's `data instance` may add to a family of the library.
        let binders = &run.binders;
        let declared = run.loader.loaded(self).into_iter().flat_map(|it| binders.members_of(it));
        members.extend(
            declared.filter(|it| it.span(&binders.names) != Span::NOWHERE).filter_map(|&it| {
                Some(((it.namespace(), binders.name_of(it)?), Global::Entity(it)))
            }),
        );
        members
    }

    /// Whether a declaration with a syntax error defines it.
    pub fn is_broken(self, run: &Run) -> bool {
        matches!(self, Global::Entity(entity) if run.binders.is_broken(entity))
    }

    pub fn span(self, run: &Run) -> Span {
        match self {
            Global::Entity(entity) => entity.span(&run.binders.names),
            Global::Library(_) => Span::NOWHERE,
        }
    }
}

pub(crate) fn is_constructor(name: &str) -> bool {
    // A title-case letter, such as `ǅ`, is not upper case but does have a lower-case form.
    name.starts_with(|first: char| {
        first == ':' || first.is_uppercase() || first.to_lowercase().ne([first])
    })
}
