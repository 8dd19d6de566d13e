//! Export lists (Haskell 2010, §5.2).

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Export, Member, Members, Name, Namespace, Path};

use crate::binders::Entity;
use crate::scope::{Finder, Global, Interface, Key, Qualifier, Sought};
use crate::tree::{Con, TyCon};

/// Reports what is wrong with the export list of `module`, and gives its exports.
pub(crate) fn check_exports(finder: Finder, module: &ast::Module) -> Interface {
    let Some(items) = module.exports else { return default_exports(finder) };
    finder.run.log.declaration = Span::NOWHERE;
    let (exports, modules, members, complete) = Default::default();
    let mut exporter = Exporter { finder, exports, modules, members, complete };
    items.iter().for_each(|&item| exporter.item(item));
    let table = exporter.exports.into_iter().map(|(key, (global, _))| (key, global));
    Interface::Table(Rc::new(table.collect()))
}

/// With no list a module exports its definitions, and each data family that it gives a constructor.
fn default_exports(Finder { run, scope, .. }: Finder) -> Interface {
    let Interface::Table(own) = &scope.own else { return scope.own.clone() };
    let parents = own.values().filter_map(|&global| match global {
        Global::Entity(Entity::Con(Con::Declared(id))) => run.binders.constructors[id].parent,
        _ => None,
    });
    let mut exports = Rc::clone(own);
    for parent in parents {
        let key = (Namespace::Type, run.binders.names.types[parent].name);
        if exports.contains_key(&key) {
            continue;
        }
        let parent = Some(Entity::Type(TyCon::Declared(parent)));
        let mut meanings = scope.meanings(&run.symbols, Qualifier::Any, key);
        if let Some(family) = meanings.find(|it| run.loader.loaded(it.global) == parent) {
            Rc::make_mut(&mut exports).insert(key, family.global);
        }
    }
    Interface::Table(exports)
}

struct Exporter<'e, 'a> {
    finder: Finder<'e, 'a>,
    /// Each with the first item that exports it.
    exports: FxHashMap<Key, (Global, Span)>,
    modules: FxHashSet<Symbol>,
    /// The members of each type that has been listed with some.
    members: FxHashMap<Global, FxHashSet<Global>>,
    /// The types that have been listed with `(..)`.
    complete: FxHashSet<Global>,
}

impl Exporter<'_, '_> {
    fn item(&mut self, item: Export) {
        match item {
            Export::Entity(ast::Entity::Value(path)) => _ = self.named(Sought::Variable, path),
            Export::Entity(ast::Entity::Type(path, members)) => self.ty(path, members),
            Export::Module(name) => self.module(name),
        }
    }

    fn named(&mut self, sought: Sought, path: Path) -> Option<Global> {
        let global = self.finder.global(sought, path)?;
        self.add((sought.namespace(), path.symbol), global, path.span);
        Some(global)
    }

    /// An importer could not tell two exports of one name apart.
    fn add(&mut self, key: Key, global: Global, span: Span) {
        let (other, first) = *self.exports.entry(key).or_insert((global, span));
        if other != global {
            let run = &mut *self.finder.run;
            let message = format!("two different things are exported as `{}`", run.text(key.1));
            let error = Diagnostic::new(Code::Duplicate, span, message).label("one here");
            run.report(error.related(first, "the other here"));
        }
    }

    fn may_mean(&self, qualifier: Qualifier, key: Key, global: Global) -> bool {
        let Finder { run, scope, .. } = &self.finder;
        scope.meanings(&run.symbols, qualifier, key).any(|it| it.global == global)
    }

    fn ty(&mut self, path: Path, members: Members) {
        let Some(parent) = self.named(Sought::Type, path) else { return };
        match members {
            Members::All if self.complete.insert(parent) => {
                for (key, member) in parent.members(self.finder.run) {
                    if self.may_mean(Qualifier::Any, key, member) {
                        self.add(key, member, path.span);
                    }
                }
            }
            Members::Some(members) if !parent.is_broken(self.finder.run) => {
                members.iter().for_each(|&member| self.member(path, parent, member));
            }
            _ => {}
        }
    }

    fn member(&mut self, path: Path, parent: Global, listed: Member) {
        let (Finder { run, scope, .. }, name) = (&mut self.finder, listed.name);
        let all = || parent.members(run).into_iter().map(|it| it.1).collect();
        let members = self.members.entry(parent).or_insert_with(all);
        let found = listed.keys().find_map(|key| {
            let mut meanings =
                scope.meanings(&run.symbols, Qualifier::Any, key).map(|it| it.global);
            Some((key, meanings.find(|it| members.contains(it) || it.is_broken(run))?))
        });
        if let Some((key, member)) = found {
            run.refer_to(name.span, member);
            self.add(key, member, name.span);
        } else if !scope.contested.contains(&(Namespace::Term, name.symbol)) {
            let (member, parent) = (run.text(name.symbol), run.text(path.symbol));
            let sought =
                if listed.may_be_term { "constructor, field or method" } else { "associated type" };
            let message = format!("`{parent}` has no {sought} `{member}` in scope");
            let mut error = Diagnostic::new(Code::Scope, name.span, message);
            if !listed.may_be_type && scope.is_visible(&run.symbols, (Namespace::Type, name.symbol))
            {
                error = error.note(format!("To mean the type, write `type ({member})`."));
            }
            run.report(error);
        }
    }

    /// `module M` exports whatever is in scope both as `x` and as `M.x`.
    fn module(&mut self, name: Name) {
        if !self.modules.insert(name.symbol) {
            return;
        }
        let scope = self.finder.scope;
        let qualifier = Qualifier::Module(name.symbol);
        for (key, global) in scope.entries(&mut self.finder.run.symbols, qualifier) {
            if self.may_mean(Qualifier::None, key, global) {
                self.add(key, global, name.span);
            }
        }
        let is_known = name.symbol == scope.module
            || scope.imports.has_qualifier(name.symbol)
            || scope.imports.unavailable.is_any();
        if !is_known {
            let run = &mut *self.finder.run;
            let message = format!("the module `{}` is not imported", run.text(name.symbol));
            run.report(Diagnostic::new(Code::Scope, name.span, message));
        }
    }
}
