//! Names defined at the top level or imported.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, IdVec, Interner, Span, Symbol};
use tyfam_syntax::ast::{Name, Path};

use super::Sought;
use crate::module::Builtin;
use crate::resolver::{Blame, Resolver, Role, Sort};
use crate::tree::{Con, Extension, Names, TyCon, TyConId, ValueId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Entity {
    Value(ValueId),
    Con(Con),
    Type(TyCon),
}

/// Variables and constructors share a namespace, since their spellings keep them apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Namespace {
    Term,
    Type,
}

impl Entity {
    pub fn namespace(self) -> Namespace {
        match self {
            Entity::Value(_) | Entity::Con(_) => Namespace::Term,
            Entity::Type(_) => Namespace::Type,
        }
    }

    pub fn span(self, names: &Names) -> Span {
        match self {
            Entity::Value(id) => names.values[id].span,
            Entity::Con(Con::Declared(id)) => names.constructors[id].span,
            Entity::Type(TyCon::Declared(id)) => names.types[id].span,
            Entity::Con(_) | Entity::Type(_) => Span::NOWHERE,
        }
    }
}

/// The meanings of one name in one namespace.
#[derive(Clone, Copy, Default)]
pub(crate) struct Meanings {
    /// What the current module defines.
    pub own: Option<Entity>,
    /// Whether it was defined twice, so that nobody can tell what a use means.
    pub is_contested: bool,
    /// What a loaded built-in module exports. No two of them export the same name.
    pub exported: Option<(Builtin, Entity)>,
    pub access: Access,
}

/// How the current module may name an export.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Access {
    #[default]
    None,
    Qualified,
    Unqualified,
}

pub(crate) enum Lookup {
    Found(Entity),
    Missing,
    /// Defined here, and imported from this module too.
    Ambiguous(Entity, Builtin),
    Contested,
}

pub(crate) struct Globals {
    table: IdVec<Symbol, [Meanings; 2]>,
    /// The name of the current module.
    pub module: Symbol,
    /// Whether its definitions hide imports of the same name.
    pub shadows_imports: bool,
    /// Each import with each module name that may qualify it.
    qualified: FxHashSet<(Symbol, Entity)>,
    /// What each binder of a type, constructor, field or method introduces, by its place.
    pub binders: FxHashMap<Span, Entity>,
    cons: Symbol,
    equality: Symbol,
}

impl Globals {
    pub fn new(symbols: &mut Interner) -> Globals {
        Globals {
            table: IdVec::default(),
            module: symbols.intern("Main"),
            shadows_imports: false,
            qualified: FxHashSet::default(),
            binders: FxHashMap::default(),
            cons: symbols.intern(":"),
            equality: symbols.intern("~"),
        }
    }

    /// Forgets all but the exports of the built-in modules.
    pub fn start_module(&mut self, name: Symbol) {
        let symbols: Vec<Symbol> = self.table.iter().map(|(symbol, _)| symbol).collect();
        for symbol in symbols {
            for meanings in &mut self.table[symbol] {
                *meanings = Meanings { exported: meanings.exported, ..Meanings::default() };
            }
        }
        self.module = name;
        self.qualified.clear();
        self.binders.clear();
    }

    #[inline]
    pub fn get(&self, namespace: Namespace, symbol: Symbol) -> Meanings {
        self.table.get(symbol).map_or_else(Meanings::default, |both| both[namespace as usize])
    }

    pub fn entry(&mut self, namespace: Namespace, symbol: Symbol) -> &mut Meanings {
        &mut self.table.entry(symbol)[namespace as usize]
    }

    /// Everything that the current module defines.
    pub fn own(&self) -> impl Iterator<Item = (Symbol, Entity)> {
        let table = self.table.iter();
        table.flat_map(|(symbol, both)| both.iter().filter_map(move |one| Some((symbol, one.own?))))
    }

    /// Every name that has or could have a meaning.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.table.iter().map(|(symbol, _)| symbol)
    }

    /// Brings an export into scope, as `qualifier.symbol` and perhaps as plain `symbol`.
    pub fn import(&mut self, symbol: Symbol, entity: Entity, qualifier: Symbol, plain: bool) {
        let access = &mut self.entry(entity.namespace(), symbol).access;
        *access = (*access).max(if plain { Access::Unqualified } else { Access::Qualified });
        self.qualified.insert((qualifier, entity));
    }

    /// `:` and `~` are syntax: they need no import and cannot be defined.
    fn wired(&self, namespace: Namespace, symbol: Symbol) -> Option<Entity> {
        match namespace {
            Namespace::Term if symbol == self.cons => Some(Entity::Con(Con::Cons)),
            Namespace::Type if symbol == self.equality => Some(Entity::Type(TyCon::Equality)),
            _ => None,
        }
    }

    #[inline]
    pub fn lookup(&self, namespace: Namespace, module: Option<Symbol>, symbol: Symbol) -> Lookup {
        let meanings = self.get(namespace, symbol);
        let own = meanings.own.filter(|_| module.is_none_or(|module| module == self.module));
        let imported = meanings.exported.filter(|&(_, entity)| match module {
            None => meanings.access == Access::Unqualified,
            Some(module) => self.qualified.contains(&(module, entity)),
        });
        match (own, imported) {
            (Some(_), _) if meanings.is_contested => Lookup::Contested,
            (Some(own), Some((from, _))) if !self.shadows_imports => Lookup::Ambiguous(own, from),
            (Some(entity), _) | (None, Some((_, entity))) => Lookup::Found(entity),
            (None, None) if module.is_some() => Lookup::Missing,
            (None, None) => self.wired(namespace, symbol).map_or(Lookup::Missing, Lookup::Found),
        }
    }

    /// The meanings of `symbol` that are in scope under any qualifier or none.
    pub fn visible(&self, namespace: Namespace, symbol: Symbol) -> [Option<Entity>; 2] {
        let meanings = self.get(namespace, symbol);
        let imported = meanings.exported.filter(|_| meanings.access != Access::None);
        [meanings.own, imported.map(|(_, entity)| entity)]
    }
}

impl Resolver<'_, '_> {
    /// Puts a top-level definition in scope, unless the name is taken, which it reports.
    pub fn define(&mut self, name: Name, entity: Entity) {
        let namespace = entity.namespace();
        if self.globals.wired(namespace, name.symbol).is_some() {
            let message = format!("`{}` is built in and cannot be defined", self.text(name.symbol));
            return self.report(Diagnostic::new(Code::InvalidDeclaration, name.span, message));
        }
        let meanings = self.globals.entry(namespace, name.symbol);
        let Some(earlier) = meanings.own else {
            meanings.own = Some(entity);
            return;
        };
        meanings.is_contested = true;
        let is_field = |it| matches!(it, Entity::Value(id) if self.values[id].role == Role::Field);
        if self.extensions.has(Extension::DuplicateRecordFields)
            && is_field(earlier)
            && is_field(entity)
        {
            return self.unsupported(name.span, "duplicate record fields");
        }
        let places = [earlier.span(&self.names), name.span];
        self.duplicate(name.symbol, "is defined", places, Blame::Second);
    }

    /// What `path` means at the top level. If nothing, that has been reported.
    #[inline]
    pub fn global(&mut self, sought: Sought, path: Path) -> Option<Entity> {
        let lookup = self.globals.lookup(sought.namespace(), path.module, path.symbol);
        self.found(lookup, sought, path)
    }

    #[inline]
    pub fn found(&mut self, lookup: Lookup, sought: Sought, path: Path) -> Option<Entity> {
        match lookup {
            Lookup::Found(entity) => {
                self.refer(path.span, |names| entity.span(names));
                return Some(entity);
            }
            Lookup::Missing => self.unknown(sought, path),
            Lookup::Ambiguous(own, from) if !self.is_broken(own) => self.ambiguous(path, own, from),
            Lookup::Ambiguous(..) | Lookup::Contested => {}
        }
        None
    }

    pub fn constructor_named(&mut self, path: Path) -> Option<Con> {
        match self.global(Sought::Constructor, path)? {
            Entity::Con(con) => Some(con),
            Entity::Value(_) | Entity::Type(_) => None,
        }
    }

    /// Whether `entity` is a method or associated family of `class`.
    pub fn belongs_to(&self, entity: Entity, class: TyConId) -> bool {
        match entity {
            Entity::Value(id) => self.values[id].role == Role::Method(class),
            Entity::Type(TyCon::Declared(id)) => self.types[id].sort == Sort::Associated(class),
            Entity::Con(_) | Entity::Type(_) => false,
        }
    }

    pub fn is_broken(&self, entity: Entity) -> bool {
        match entity {
            Entity::Value(id) => self.values[id].role == Role::Broken,
            Entity::Con(Con::Declared(id)) => self.constructors[id].is_broken,
            Entity::Type(TyCon::Declared(id)) => self.types[id].sort == Sort::Broken,
            Entity::Con(_) | Entity::Type(_) => false,
        }
    }

    pub fn name_of(&self, entity: Entity) -> Option<Symbol> {
        match entity {
            Entity::Value(id) => Some(self.names.values[id].name),
            Entity::Con(Con::Declared(id)) => Some(self.names.constructors[id].name),
            Entity::Type(TyCon::Declared(id)) => Some(self.names.types[id].name),
            Entity::Con(_) | Entity::Type(_) => None,
        }
    }
}
