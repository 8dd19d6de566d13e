//! Which names a module imports and exports (Haskell 2010, chapter 5).
//!
//! The resolver follows the same rules for a user's module, but lazily and with advice.

use std::collections::{BTreeMap, BTreeSet};

use tyfam_base::Interner;
use tyfam_syntax::ast::{self, Entity, Export, ImportList, Members, Namespace, Path, TypeKind};

use crate::Fallible;
use crate::index::{Index, Table};
use crate::source::Source;
use crate::syntax::spine;

/// The meanings of each spelling.
type Meanings = BTreeMap<(Namespace, String), BTreeSet<usize>>;

pub struct Scope<'s> {
    symbols: &'s Interner,
    own: &'s Table,
    by_qualifier: BTreeMap<Option<&'s str>, Meanings>,
}

impl<'s> Scope<'s> {
    pub fn new(
        index: &Index,
        source: &'s Source,
        own: &'s Table,
        imports: &[usize],
    ) -> Fallible<Scope<'s>> {
        let symbols = &source.symbols;
        let mut scope = Scope { symbols, own, by_qualifier: BTreeMap::new() };
        scope.add(None, own);
        scope.add(Some(source.name), own);
        for (&module, import) in imports.iter().zip(&source.imports) {
            let exports = &index.modules[module].exports_to_library;
            let imported = scope.imported(index, exports, import.list)?;
            scope.add(Some(symbols.text(import.qualifier())), &imported);
            if !import.qualified {
                scope.add(None, &imported);
            }
        }
        Ok(scope)
    }

    fn add(&mut self, qualifier: Option<&'s str>, names: &Table) {
        let meanings = self.by_qualifier.entry(qualifier).or_default();
        names.iter().for_each(|(key, &id)| _ = meanings.entry(key.clone()).or_default().insert(id));
    }

    fn key(&self, namespace: Namespace, symbol: tyfam_base::Symbol) -> (Namespace, String) {
        (namespace, self.symbols.text(symbol).to_owned())
    }

    fn imported(&self, index: &Index, exports: &Table, list: ImportList) -> Fallible<Table> {
        let (items, is_hiding) = match list {
            ImportList::All => (&[][..], true),
            ImportList::Only(items) => (items, false),
            ImportList::Hiding(items) => (items, true),
        };
        let mut listed = BTreeSet::new();
        for &item in items {
            let (namespace, path, members) = item.parts();
            let find = |namespace| exports.get(&self.key(namespace, path.symbol)).copied();
            // A bare `C` hides a constructor too.
            let con =
                find(Namespace::Term).filter(|_| is_hiding && matches!(members, Members::None));
            let named = find(namespace).or(con).ok_or_else(|| self.unknown(path))?;
            listed.extend(con.into_iter().chain(self.with_members(index, named, members)?));
        }
        let is_kept = |(_, id): &(_, usize)| listed.contains(id) != is_hiding;
        Ok(exports.clone().into_iter().filter(is_kept).collect())
    }

    fn with_members(&self, index: &Index, id: usize, members: Members) -> Fallible<Vec<usize>> {
        let all = index.names[id].members.iter().copied();
        let Members::Some(listed) = members else {
            return Ok(all.filter(|_| matches!(members, Members::All)).chain([id]).collect());
        };
        let find = |member: &ast::Member| {
            let spelling = self.symbols.text(member.name.symbol);
            let found = all.clone().find(|&it| index.names[it].spelling == spelling);
            found.ok_or(
                format!("`{spelling}` is no member of `{}`", index.names[id].spelling).into(),
            )
        };
        listed.iter().map(find).chain([Ok(id)]).collect()
    }

    pub fn exports(&self, index: &Index, items: &[Export]) -> Fallible<Table> {
        let under =
            |meanings: &Meanings| meanings.values().flatten().copied().collect::<BTreeSet<_>>();
        let in_scope: BTreeSet<usize> = self.by_qualifier.values().flat_map(under).collect();
        let mut exports = Table::new();
        for item in items {
            let ids: Vec<usize> = match *item {
                Export::Module(name) => {
                    let module = self.symbols.text(name.symbol);
                    let qualified = self.by_qualifier.get(&Some(module));
                    let qualified = qualified.ok_or(format!("{module} is not imported"))?;
                    under(qualified)
                        .intersection(&under(&self.by_qualifier[&None]))
                        .copied()
                        .collect()
                }
                Export::Entity(entity) => self.exported(index, entity)?,
            };
            for id in ids.into_iter().filter(|id| in_scope.contains(id)) {
                let name = &index.names[id];
                if *exports.entry((name.namespace, name.spelling.clone())).or_insert(id) != id {
                    return Err(format!("two things are exported as `{}`", name.spelling).into());
                }
            }
        }
        Ok(exports)
    }

    pub fn exported(&self, index: &Index, entity: Entity) -> Fallible<Vec<usize>> {
        let (namespace, path, members) = entity.parts();
        let id = self.lookup(namespace, path)?.ok_or_else(|| self.unknown(path))?;
        self.with_members(index, id, members)
    }

    fn lookup(&self, namespace: Namespace, path: Path) -> Fallible<Option<usize>> {
        let meanings = self.by_qualifier.get(&path.module.map(|it| self.symbols.text(it)));
        let key = self.key(namespace, path.symbol);
        match meanings.and_then(|it| it.get(&key)) {
            Some(ids) if ids.len() > 1 => Err(format!("`{}` is ambiguous", key.1).into()),
            ids => Ok(ids.and_then(BTreeSet::first).copied()),
        }
    }

    fn unknown(&self, path: Path) -> String {
        format!("`{}` is not in scope", self.symbols.text(path.symbol))
    }

    pub fn own(&self, namespace: Namespace, binder: ast::Name) -> usize {
        self.own[&self.key(namespace, binder.symbol)]
    }

    /// The declared type or promoted constructor that `ty` is, if any.
    pub fn constructor(&self, ty: ast::Type) -> Fallible<Option<usize>> {
        match (ty.as_constructor(), ty.kind) {
            (Some(path), _) => match self.lookup(Namespace::Type, path)? {
                None => self.lookup(Namespace::Term, path),
                found => Ok(found),
            },
            (_, TypeKind::Marked(name)) if name.class == ast::NameClass::Promoted => {
                self.lookup(Namespace::Term, name.path)
            }
            _ => Ok(None),
        }
    }

    pub fn ty(&self, path: Path) -> Fallible<usize> {
        Ok(self.lookup(Namespace::Type, path)?.ok_or_else(|| self.unknown(path))?)
    }

    /// The class or family that the `head` of an instance applies.
    pub fn owner(&self, head: &ast::Type) -> Fallible<usize> {
        let path = spine(head)?.0.as_constructor();
        self.ty(path.ok_or("an instance must name its class or family")?)
    }
}
