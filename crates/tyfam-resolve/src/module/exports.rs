//! Export lists. Those of the built-in modules decide what can be imported; a user's is checked.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Export, Member, Members, Name, Path};

use super::Builtin;
use crate::resolver::Resolver;
use crate::scope::{Entity, Lookup, Namespace, Sought};

/// What a built-in module with no export list can name, but does not export.
const HIDDEN_TYPES: [&str; 5] = ["Type", "Constraint", "Ratio", "IOException", "RuntimeRep"];

#[derive(Default)]
struct Exports {
    /// Each with the item that exports it.
    entities: Vec<(Symbol, Entity, Span)>,
    modules: FxHashSet<Symbol>,
    /// The members of each type that has been listed with some.
    members: FxHashMap<Entity, FxHashSet<Entity>>,
    /// The types that have been listed with `(..)`.
    complete: FxHashSet<Entity>,
}

impl Resolver<'_, '_> {
    pub fn exports(&mut self, module: &ast::Module) {
        let mut exports = Exports::default();
        self.begin(Span::NOWHERE);
        for export in module.exports.unwrap_or_default() {
            match *export {
                Export::Entity(ast::Entity::Value(path)) => {
                    let found = self.global(Sought::Variable, path);
                    exports.entities.extend(found.map(|entity| (path.symbol, entity, path.span)));
                }
                Export::Entity(ast::Entity::Type(path, members)) => {
                    self.export_type(path, members, &mut exports);
                }
                Export::Module(name) => self.export_module(name, module, &mut exports),
            }
        }
        match self.inside {
            None => self.check_clashes(&exports),
            Some(builtin) if module.exports.is_some() => {
                let listed = exports.entities.iter().map(|&(symbol, entity, _)| (symbol, entity));
                self.publish(builtin, listed.collect());
            }
            Some(builtin) => {
                let is_shown = |&(name, entity): &(Symbol, Entity)| {
                    !matches!(entity, Entity::Type(_)) || !HIDDEN_TYPES.contains(&self.text(name))
                };
                self.publish(builtin, self.globals.own().filter(is_shown).collect());
            }
        }
    }

    fn publish(&mut self, module: Builtin, exports: Vec<(Symbol, Entity)>) {
        for &(symbol, entity) in &exports {
            self.globals.entry(entity.namespace(), symbol).exported = Some((module, entity));
        }
        self.builtins.exports[module as usize] = exports;
    }

    fn export_type(&mut self, path: Path, members: Members, exports: &mut Exports) {
        let Some(parent) = self.global(Sought::Type, path) else { return };
        exports.entities.push((path.symbol, parent, path.span));
        match members {
            Members::All if exports.complete.insert(parent) => {
                for &member in self.members_of(parent) {
                    let in_scope = |&symbol: &Symbol| {
                        self.globals.visible(member.namespace(), symbol).contains(&Some(member))
                    };
                    let symbol = self.name_of(member).filter(in_scope);
                    exports.entities.extend(symbol.map(|symbol| (symbol, member, path.span)));
                }
            }
            Members::Some(members) if !self.is_broken(parent) => {
                for &member in members {
                    self.export_member(path, parent, member, exports);
                }
            }
            _ => {}
        }
    }

    fn export_member(&mut self, path: Path, parent: Entity, listed: Member, exports: &mut Exports) {
        let name = listed.name;
        let all = || self.members_of(parent).iter().copied().collect();
        let members = exports.members.entry(parent).or_insert_with(all);
        let meanings =
            [(Namespace::Term, listed.may_be_term), (Namespace::Type, listed.may_be_type)].map(
                |(namespace, may_be)| may_be.then(|| self.globals.visible(namespace, name.symbol)),
            );
        let fits = |entity: &Entity| members.contains(entity) || self.is_broken(*entity);
        if let Some(member) = meanings.into_iter().flatten().flatten().flatten().find(fits) {
            self.refer(name.span, |names| member.span(names));
            exports.entities.push((name.symbol, member, name.span));
        } else if !self.globals.get(Namespace::Term, name.symbol).is_contested {
            let (member, parent) = (self.text(name.symbol), self.text(path.symbol));
            let sought =
                if listed.may_be_term { "constructor, field or method" } else { "associated type" };
            let message = format!("`{parent}` has no {sought} `{member}` in scope");
            let is_type = self.globals.visible(Namespace::Type, name.symbol) != [None, None];
            let mut error = Diagnostic::new(Code::Scope, name.span, message);
            if is_type && !listed.may_be_type {
                error = error.note(format!("To mean the type, write `type ({member})`."));
            }
            self.report(error);
        }
    }

    /// `module M` exports whatever is in scope both as `x` and as `M.x`.
    fn export_module(&mut self, name: Name, module: &ast::Module, exports: &mut Exports) {
        if !exports.modules.insert(name.symbol) {
            return;
        }
        let is_own = name.symbol == self.globals.module;
        if is_own {
            let own = self.globals.own();
            exports.entities.extend(own.map(|(symbol, entity)| (symbol, entity, name.span)));
        }
        let before = exports.entities.len();
        for &(symbol, entity) in self.builtins.exports.iter().flatten() {
            let means_import =
                |qualifier| match self.globals.lookup(entity.namespace(), qualifier, symbol) {
                    Lookup::Found(found) => found == entity,
                    Lookup::Ambiguous(..) => true,
                    Lookup::Missing | Lookup::Contested => false,
                };
            if means_import(None) && means_import(Some(name.symbol)) {
                exports.entities.push((symbol, entity, name.span));
            }
        }
        let imported_as = |import: &ast::Import| import.alias.unwrap_or(import.module).symbol;
        let is_known = is_own
            || exports.entities.len() > before
            || self.unknowns.unavailable.is_any()
            || module.imports.iter().any(|import| imported_as(import) == name.symbol);
        if !is_known {
            let message = format!("the module `{}` is not imported", self.text(name.symbol));
            self.report(Diagnostic::new(Code::Scope, name.span, message));
        }
    }

    /// An importer could not tell two exports of one name apart.
    fn check_clashes(&mut self, exports: &Exports) {
        let mut seen = FxHashMap::default();
        for &(symbol, entity, span) in &exports.entities {
            let (other, first) =
                *seen.entry((entity.namespace(), symbol)).or_insert((entity, span));
            if other != entity {
                let message =
                    format!("two different things are exported as `{}`", self.text(symbol));
                let error = Diagnostic::new(Code::Duplicate, span, message).label("one here");
                self.report(error.related(first, "the other here"));
            }
        }
    }
}
