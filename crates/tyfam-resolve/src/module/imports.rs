//! Import declarations.

use rustc_hash::FxHashSet;
use tyfam_base::{Code, Diagnostic, Symbol};
use tyfam_syntax::ast::{self, Import, ImportList, Member, Members, Name, Path};

use super::Builtin;
use crate::resolver::Resolver;
use crate::scope::{Entity, Namespace};
use crate::tree::TyCon;

impl Resolver<'_, '_> {
    pub fn imports(&mut self, imports: &[Import]) {
        let prelude = self.symbols.intern(Builtin::Prelude.name());
        if imports.iter().all(|import| import.module.symbol != prelude) {
            self.bring(Builtin::Prelude, prelude, true, |_| true);
        }
        for import in imports {
            match Builtin::named(self.text(import.module.symbol)) {
                Some(module) => self.import(module, import),
                None => self.unsupported_module(import),
            }
        }
    }

    fn import(&mut self, module: Builtin, import: &Import) {
        let qualifier = import.alias.unwrap_or(import.module).symbol;
        let plain = !import.qualified;
        let mut listed = FxHashSet::default();
        match import.list {
            ImportList::All => self.bring(module, qualifier, plain, |_| true),
            ImportList::Only(items) => {
                for item in items {
                    for missing in self.list_item(module, item, &mut listed) {
                        self.not_exported(module, missing);
                    }
                }
                self.bring(module, qualifier, plain, |entity| listed.contains(&entity));
            }
            ImportList::Hiding(items) => {
                // Hiding what is not there is no error, and a bare `C` hides a constructor too.
                for item in items {
                    self.list_item(module, item, &mut listed);
                    if let ast::Entity::Type(path, Members::None) = item {
                        listed.extend(self.export(module, Namespace::Term, path.symbol));
                    }
                }
                self.bring(module, qualifier, plain, |entity| !listed.contains(&entity));
            }
        }
    }

    fn bring(
        &mut self,
        from: Builtin,
        qualifier: Symbol,
        plain: bool,
        keep: impl Fn(Entity) -> bool,
    ) {
        for &(symbol, entity) in &self.builtins.exports[from as usize] {
            if keep(entity) {
                self.globals.import(symbol, entity, qualifier, plain);
            }
        }
    }

    fn export(&self, module: Builtin, namespace: Namespace, symbol: Symbol) -> Option<Entity> {
        let (exporter, entity) = self.globals.get(namespace, symbol).exported?;
        (exporter == module).then_some(entity)
    }

    /// Adds what `item` names to `listed`, and gives the names that `module` does not export.
    fn list_item(
        &self,
        module: Builtin,
        item: &ast::Entity,
        listed: &mut FxHashSet<Entity>,
    ) -> Vec<Name> {
        let (namespace, Path { module: qualifier, symbol, span }, members) = match *item {
            ast::Entity::Value(path) => (Namespace::Term, path, Members::None),
            ast::Entity::Type(path, members) => (Namespace::Type, path, members),
        };
        let Some(entity) = self.export(module, namespace, symbol).filter(|_| qualifier.is_none())
        else {
            return vec![Name { symbol, span }];
        };
        listed.insert(entity);
        let children = self.members_of(entity);
        let mut missing = Vec::new();
        match members {
            Members::None => {}
            Members::All => listed.extend(children),
            Members::Some(names) => {
                for &Member { name, may_be_term, .. } in names {
                    match self.export(module, Namespace::Term, name.symbol) {
                        Some(child) if may_be_term && children.contains(&child) => {
                            listed.extend([child])
                        }
                        _ => missing.push(name),
                    }
                }
            }
        }
        missing
    }

    pub fn members_of(&self, entity: Entity) -> &[Entity] {
        match entity {
            Entity::Type(TyCon::Declared(id)) => &self.types[id].members,
            _ => &[],
        }
    }

    fn not_exported(&mut self, module: Builtin, name: Name) {
        if let Some(error) = self.left_out(name) {
            self.unknowns.unavailable.add_anything();
            return self.report(error);
        }
        let text = self.text(name.symbol);
        let message = format!("`{text}` cannot be imported from `{}` like this", module.name());
        let error = Diagnostic::new(Code::Scope, name.span, message);
        let error = if let Some(Entity::Con(_)) = self.export(module, Namespace::Term, name.symbol)
        {
            error.note(format!("A constructor is listed after its own type, as in `T({text})`."))
        } else if self.export(module, Namespace::Term, name.symbol).is_some() {
            error.note("List it on its own, without a module name.")
        } else {
            let message = format!("`{}` does not export `{text}`", module.name());
            let count = self.builtins.exports[module as usize].len();
            let export =
                |this: &Self, index: usize| Some(this.builtins.exports[module as usize][index].0);
            let notes = self.suggest(name.symbol, count, export).into_iter().collect();
            Diagnostic { message, notes, ..error }
        };
        // The uses of the name that was meant would repeat this error.
        self.unknowns.unavailable.add_anything();
        self.report(error);
    }

    fn unsupported_module(&mut self, import: &Import) {
        let name = import.module;
        self.unknowns.unavailable.add(import);
        let message = format!("importing `{}` is not supported", self.text(name.symbol));
        let known = Builtin::ALL.map(|module| format!("`{}`", module.name())).join(", ");
        let note = format!("A program is one file, and may import only {known}.");
        self.report(Diagnostic::new(Code::Unsupported, name.span, message).note(note));
    }
}
