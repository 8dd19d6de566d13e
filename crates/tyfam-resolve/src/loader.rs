//! Loading the library, one declaration at a time.
//!
//! The first mention of a name parses its declaration and gives ids to all that it defines. The
//! body is resolved later, and may mention more. Nothing mentions an instance, so one is loaded
//! when a constraint could match it: once its class and the types in its head are loaded.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Span, Symbol};
use tyfam_library::{Declaration, Module, Name, Names};
use tyfam_syntax::ast::{self, Decl, Namespace};

use crate::binders::{Declared, Entity, Origin};
use crate::module::{Declarer, Places};
use crate::run::Run;
use crate::scope::Global;
use crate::tree::{Known, TyCon, TyConId, ValueId};

#[derive(Default)]
pub(crate) struct Loader<'a> {
    entities: FxHashMap<Name, Entity>,
    loaded: FxHashSet<Declaration>,
    /// The loaded declarations whose bodies have yet to be resolved, with the next one last.
    pending: Vec<Pending<'a>>,
    /// The instances of loaded classes and families that nothing could match so far.
    waiting: Vec<Declaration>,
    /// The modules that are imported, directly or not. Only their instances count.
    reached: FxHashSet<Module>,
    headers: FxHashMap<Module, ast::Module<'a>>,
    /// The classes and families all of whose instances are needed. `None` stands for every one.
    overlapped: FxHashSet<Option<TyConId>>,
}

/// A declaration that has its ids.
pub(crate) struct Pending<'a> {
    pub module: Module,
    /// With its kind signature, if it has one.
    pub decls: &'a [Decl<'a>],
    pub places: Places,
}

impl Loader<'_> {
    pub fn reach(&mut self, module: Module) {
        if self.reached.insert(module) {
            module.imports().for_each(|imported| self.reach(imported));
        }
    }

    /// Asks for every instance of `owner`, or with `None` of every class and family.
    ///
    /// `instance Num (f a)` overlaps `Num (Ratio a)`, even in a program that never names `Ratio`.
    pub fn overlap(&mut self, owner: Option<TyConId>) {
        self.overlapped.insert(owner);
    }

    /// What `global` stands for, unless it is the library's and nothing has mentioned it.
    #[inline]
    pub fn loaded(&self, global: Global) -> Option<Entity> {
        match global {
            Global::Entity(entity) => Some(entity),
            Global::Library(name) => self.entities.get(&name).copied(),
        }
    }

    fn is_needed(&self, instance: Declaration, widest_tuple: usize) -> bool {
        let is_overlapped = || match instance.head().next().and_then(|it| self.entities.get(&it)) {
            Some(&Entity::Type(TyCon::Declared(owner))) => {
                [None, Some(owner)].iter().any(|it| self.overlapped.contains(it))
            }
            _ => false,
        };
        let could_match = instance.tuple_width() <= widest_tuple
            && instance.head().all(|name| self.entities.contains_key(&name));
        (could_match || is_overlapped()) && self.reached.contains(&instance.module())
    }
}

impl<'a> Run<'a> {
    /// What `global` stands for. This counts as a mention.
    #[inline]
    pub fn entity(&mut self, global: Global) -> Entity {
        match global {
            Global::Entity(entity) => entity,
            Global::Library(name) => self.loader.loaded(global).unwrap_or_else(|| {
                self.load(name.declaration());
                self.loader.entities[&name]
            }),
        }
    }

    /// The Prelude's function of this name, whatever is in scope.
    pub fn prelude_value(&mut self, name: &str) -> ValueId {
        match self.entity(Global::Library(prelude_name(Namespace::Term, name))) {
            Entity::Value(id) => id,
            _ => unreachable!("`{name}` is spelled as a variable"),
        }
    }

    /// Loads a type or class that a typing rule will use.
    #[inline]
    pub fn require(&mut self, known: Known) {
        if self.binders.names.known.get(known).is_none() {
            self.load(prelude_name(Namespace::Type, known.name()).declaration());
            self.note(known);
        }
    }

    /// Loads `Int` for the type variable `int`, since a type error may ask whether that was meant.
    pub fn require_capitalised(&mut self, variable: Symbol) {
        const SHORTEST: usize = 3;
        let Some(name) = Some(self.text(variable)).filter(|it| it.len() >= SHORTEST) else {
            return;
        };
        let Some((initial, rest)) = name.split_at_checked(1) else { return };
        if let Some(meant) = prelude().get(Namespace::Type, &(initial.to_uppercase() + rest)) {
            self.load(meant.declaration());
        }
    }

    /// Records the known types and classes that have been loaded for other reasons.
    pub fn note_known(&mut self) {
        Known::ALL.iter().for_each(|&known| self.note(known));
    }

    fn note(&mut self, known: Known) {
        let name = prelude_name(Namespace::Type, known.name());
        if let Some(Entity::Type(TyCon::Declared(id))) = self.loader.loaded(Global::Library(name)) {
            self.binders.names.known.set(known, id);
        }
    }

    /// Loads the exports of `modules`, and every instance of a loaded class or family.
    pub fn load_everything(&mut self, modules: impl Iterator<Item = Module>) {
        let mut all: Vec<_> =
            modules.flat_map(|it| it.exports().iter()).map(Name::declaration).collect();
        all.sort_unstable();
        all.into_iter().for_each(|declaration| self.load(declaration));
        self.loader.overlap(None);
    }

    /// The next declaration to resolve. Instances come last, in source order.
    pub fn next_pending(&mut self) -> Option<Pending<'a>> {
        if self.loader.pending.is_empty() {
            let (loader, widest) = (&mut self.loader, self.binders.names.widest_tuple);
            let mut waiting = mem::take(&mut loader.waiting);
            let mut needed: Vec<_> =
                waiting.extract_if(.., |&mut it| loader.is_needed(it, widest)).collect();
            loader.waiting = waiting;
            needed.sort_unstable();
            needed.into_iter().rev().for_each(|instance| self.load(instance));
        }
        self.loader.pending.pop()
    }

    /// The pragmas and imports of `module`.
    pub fn header(&mut self, module: Module) -> ast::Module<'a> {
        let parse = || tyfam_syntax::parse(module.header(), self.arena, &mut self.symbols).0;
        *self.loader.headers.entry(module).or_insert_with(parse)
    }

    fn load(&mut self, declaration: Declaration) {
        let module = declaration.module();
        if !self.loader.loaded.insert(declaration) {
            return;
        }
        if let Some((name, kind)) = wired_kind(declaration) {
            self.loader.entities.insert(name, Entity::Type(kind));
            return;
        }
        self.loader.reach(module);
        let extensions = self.header(module).extensions;
        // The build has parsed this text, so it has no mistake.
        let (syntax, _) = tyfam_syntax::parse_under(
            extensions,
            declaration.text(),
            self.arena,
            &mut self.symbols,
        );
        let mut declarer = Declarer::new(self, extensions, Origin::Library);
        declarer.library_declaration(syntax.decls);
        let (defined, _, places) = declarer.finish();
        for name in declaration.defines() {
            let key = (name.namespace(), self.symbols.intern(name.spelling()));
            let entity = self.entity(defined[&key]);
            if let Some(fact) = name.fixity() {
                self.binders.set_fixity(entity, Declared { fact, span: Span::NOWHERE });
            }
            self.loader.entities.insert(name, entity);
        }
        self.loader.waiting.extend(declaration.instances());
        self.loader.pending.push(Pending { module, decls: syntax.decls, places });
    }
}

fn prelude() -> Names {
    Module::named("Prelude").expect("the library has a Prelude").exports()
}

fn prelude_name(namespace: Namespace, spelling: &str) -> Name {
    prelude().get(namespace, spelling).expect("the Prelude has what sugar and typing rules need")
}

/// `Data.Kind` declares `Type` and `Constraint` only to give them names.
fn wired_kind(declaration: Declaration) -> Option<(Name, TyCon)> {
    let name = declaration.defines().next()?;
    match (declaration.module().name(), name.spelling()) {
        ("Data.Kind", "Type") => Some((name, TyCon::Type)),
        ("Data.Kind", "Constraint") => Some((name, TyCon::Constraint)),
        _ => None,
    }
}
