//! Import declarations (Haskell 2010, §5.3).

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, ModuleId, Symbol};
use tyfam_library as library;
use tyfam_syntax::ast::{self, Import, ImportList, Member, Members, Name, Namespace};

use super::as_broken;
use super::missing::{Search, missing_module};
use crate::binders::Origin;
use crate::run::Run;
use crate::scope::{Global, Imports, Interface, Key, Source, did_you_mean, is_constructor};

/// What the name in an import stands for.
#[derive(Clone, Copy)]
pub enum Provider<'p> {
    /// One that has been resolved.
    Module(ModuleId),
    /// The library, if anything.
    NoFile(Option<&'p Search>),
    /// A file that could not be used, which the caller reports.
    Lost,
}

/// What one of the user's modules exports.
pub(crate) struct Exports {
    pub interface: Interface,
    /// Whether it has errors, and so may have meant to export more.
    pub has_gaps: bool,
}

pub(crate) fn read_imports<'p>(
    run: &mut Run,
    earlier: &[Exports],
    provider: impl Fn(&str) -> Provider<'p>,
    module: &ast::Module,
    origin: Origin,
) -> Imports {
    let mut imports = Imports::default();
    if module.decls.iter().filter_map(as_broken).any(|decl| decl.is_import) {
        imports.unavailable.add_anything();
    }
    for import in module.all_imports(&mut run.symbols) {
        let Name { symbol: name, span } = import.module;
        let (source, has_gaps) = match provider(run.text(name)) {
            Provider::Module(id) => {
                let Exports { interface, has_gaps } = &earlier[id.number()];
                imports.modules.push((id, span));
                (Some(Source { name, exports: interface.clone(), library: None }), *has_gaps)
            }
            Provider::NoFile(search) => {
                let source = library_source(run, name, origin);
                run.log.diagnostics.extend(
                    source.is_none().then(|| missing_module(run.symbols.text(name), span, search)),
                );
                (source, false)
            }
            Provider::Lost => (None, true),
        };
        if has_gaps || source.is_none() {
            imports.unavailable.add(&import);
        }
        if let Some(source) = &source {
            Importer { run, source, has_gaps }.import(&import, &mut imports);
        }
    }
    imports
}

fn library_source(run: &mut Run, name: Symbol, importer: Origin) -> Option<Source> {
    let module = library::Module::named(run.text(name))
        .filter(|module| module.is_public() || importer == Origin::Library)?;
    run.loader.reach(module);
    let exports = match importer {
        Origin::User => module.exports(),
        Origin::Library => module.exports_to_library(),
    };
    Some(Source { name, exports: Interface::Library(exports), library: Some(module) })
}

/// Reads one import against the exports of its module.
struct Importer<'i, 'a> {
    run: &'i mut Run<'a>,
    source: &'i Source,
    has_gaps: bool,
}

impl Importer<'_, '_> {
    fn import(&mut self, import: &Import, imports: &mut Imports) {
        let mut listed = Vec::new();
        match import.list {
            ImportList::All => imports.add_whole(import, self.source, &FxHashSet::default()),
            ImportList::Only(items) => {
                for &item in items {
                    for missing in self.list_item(item, &mut listed) {
                        if !self.has_gaps {
                            self.not_exported(missing);
                        }
                        // The uses of the name that was meant would repeat this error.
                        imports.unavailable.add_anything();
                    }
                }
                imports.add_listed(import, self.source, &listed);
            }
            ImportList::Hiding(items) => {
                // Hiding what is not there is no error, and a bare `C` hides a constructor too.
                for &item in items {
                    self.list_item(item, &mut listed);
                    if let ast::Entity::Type(path, Members::None) = item
                        && is_constructor(self.run.text(path.symbol))
                        && let Some(constructor) = self.export((Namespace::Term, path.symbol))
                    {
                        self.run.refer_to(path.span, constructor.1);
                        listed.push(constructor);
                    }
                }
                imports.add_whole(import, self.source, &listed.iter().map(|it| it.0).collect());
            }
        }
    }

    fn export(&self, key: Key) -> Option<(Key, Global)> {
        Some((key, self.source.exports.get(&self.run.symbols, key)?))
    }

    /// Adds what `item` names to `listed`, and gives the names that are not exported.
    fn list_item(&mut self, item: ast::Entity, listed: &mut Vec<(Key, Global)>) -> Vec<Name> {
        let (namespace, path, members) = item.parts();
        let Some(parent) = self.export((namespace, path.symbol)).filter(|_| path.module.is_none())
        else {
            return vec![Name { symbol: path.symbol, span: path.span }];
        };
        self.run.refer_to(path.span, parent.1);
        listed.push(parent);
        if let Members::None = members {
            return Vec::new();
        }
        let mut children = parent.1.members(self.run);
        children.retain(|&child| self.export(child.0) == Some(child));
        let Members::Some(members) = members else {
            listed.extend(children);
            return Vec::new();
        };
        let children: FxHashMap<Key, Global> = children.into_iter().collect();
        let is_missing = |member: &&Member| {
            let found = member.keys().find_map(|key| Some((key, *children.get(&key)?)));
            found.inspect(|it| self.run.refer_to(member.name.span, it.1));
            listed.extend(found);
            found.is_none()
        };
        members.iter().filter(is_missing).map(|member| member.name).collect()
    }

    fn not_exported(&mut self, name: Name) {
        let (text, module) = (self.run.text(name.symbol), self.run.text(self.source.name));
        let (message, note) = if self.export((Namespace::Term, name.symbol)).is_some() {
            let note = match is_constructor(text) {
                true => format!("A constructor is listed after its own type, as in `T({text})`."),
                false => "List it on its own, without a module name.".to_owned(),
            };
            (format!("`{text}` cannot be imported from `{module}` like this"), Some(note))
        } else {
            (format!("`{module}` does not export `{text}`"), self.suggest(name.symbol))
        };
        let error = Diagnostic::new(Code::Scope, name.span, message);
        self.run.report(Diagnostic { notes: note.into_iter().collect(), ..error });
    }

    fn suggest(&mut self, wrong: Symbol) -> Option<String> {
        let exports = Some(&self.source.exports).filter(|it| self.run.log.afford(it.len()))?;
        let exports = exports.entries(&mut self.run.symbols);
        did_you_mean(self.run.text(wrong), exports.iter().map(|&((_, it), _)| self.run.text(it)))
    }
}
