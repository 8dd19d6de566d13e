//! Loading the library, one declaration at a time.
//!
//! The first mention of a name parses its declaration and gives ids to all that it defines. The
//! body is resolved later, and may mention more. Nothing mentions an instance, so one is loaded
//! when a constraint could match it: once its class and the types in its head are *live*.
//!
//! A name is live if the program mentions it, or the type of something live does. That is less than
//! what is loaded. `x = "a" <> "b"` loads all of `Semigroup`, and so the `Integral` in the type of
//! `stimes`. But no constraint `Integral t` can arise, so that class gets no instances.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Intrinsic, Span, Symbol};
use tyfam_library::{Declaration, Module, Name, Names};
use tyfam_syntax::ast::{self, Decl, Namespace};

use crate::binders::{ConInfo, Declared, Entity, Origin, Role, Sort};
use crate::module::{Declarer, Places};
use crate::run::Run;
use crate::scope::{Global, is_constructor};
use crate::tree::{Con, Known, TyCon, TyConId, ValueId};

#[derive(Default)]
pub(crate) struct Loader<'a> {
    entities: FxHashMap<Name, Entity>,
    loaded: FxHashSet<Declaration>,
    /// The loaded declarations whose bodies have yet to be resolved, with the next one last.
    pending: Vec<Pending<'a>>,
    /// Whether one of those is being resolved, so that a mention is not the program's.
    is_resolving: bool,
    live: FxHashSet<Name>,
    /// The instances with a live name in their head that nothing could match so far.
    waiting: Vec<Declaration>,
    /// Whether tuples of every width count as live.
    has_every_tuple: bool,
    /// The modules that are imported, directly or not.
    reached: FxHashSet<Module>,
    headers: FxHashMap<Module, ast::Module<'a>>,
    /// The classes and families all of whose instances are needed. `None` stands for every one.
    overlapped: FxHashSet<Option<TyConId>>,
}

/// A declaration that has its ids.
pub(crate) struct Pending<'a> {
    pub module: Module,
    /// With its kind signature and its roles, if it has them.
    pub decls: &'a [Decl<'a>],
    pub places: Places,
}

impl Loader<'_> {
    pub fn reach(&mut self, module: Module) {
        if self.reached.insert(module) {
            module.imports().for_each(|imported| self.reach(imported));
        }
    }

    /// Asks for every instance of `owner` in the modules that are reached, or with `None` for those
    /// of every class and family.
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

    pub fn entities(&self) -> impl Iterator<Item = (Name, Entity)> {
        self.entities.iter().map(|(&name, &entity)| (name, entity))
    }

    fn make_live(&mut self, name: Name) {
        if self.live.insert(name) {
            self.waiting.extend(name.dependants());
            let common = name.declaration().into_iter().flat_map(Declaration::mentions);
            common.chain(name.mentions()).for_each(|it| self.make_live(it));
        }
    }

    /// The instances that have yet to be loaded and could now be matched or overlapped.
    fn needed_instances(&mut self, widest_tuple: usize) -> Vec<Declaration> {
        let Loader { live, waiting, has_every_tuple, .. } = self;
        let could_match = |instance: &mut Declaration| {
            (*has_every_tuple || instance.tuple_width() <= widest_tuple)
                && instance.head().all(|name| live.contains(&name))
        };
        let mut needed: Vec<_> = waiting.extract_if(.., could_match).collect();
        if !self.overlapped.is_empty() {
            let owners = self.live.iter().filter(|&&it| self.is_overlapped(it));
            let instances = owners.flat_map(|it| it.instances());
            needed.extend(instances.filter(|it| self.reached.contains(&it.module())));
        }
        needed.retain(|it| !self.loaded.contains(it));
        needed
    }

    fn is_overlapped(&self, owner: Name) -> bool {
        let Some(&Entity::Type(TyCon::Declared(id))) = self.entities.get(&owner) else {
            return false;
        };
        [None, Some(id)].iter().any(|it| self.overlapped.contains(it))
    }
}

impl<'a> Run<'a> {
    /// What `global` stands for. This counts as a mention.
    #[inline]
    pub fn entity(&mut self, global: Global) -> Entity {
        match global {
            Global::Entity(entity) => entity,
            Global::Library(name) => self.mention(name),
        }
    }

    fn mention(&mut self, name: Name) -> Entity {
        if !self.loader.is_resolving {
            self.loader.make_live(name);
        }
        let entity = self.loaded_now(name);
        if let Some(intrinsic) = name.intrinsic() {
            self.record(intrinsic, entity);
        }
        entity
    }

    fn loaded_now(&mut self, name: Name) -> Entity {
        if let Some(&entity) = self.loader.entities.get(&name) {
            return entity;
        }
        match name.declaration() {
            Some(declaration) => self.load(declaration),
            None => self.load_unsupported(name),
        }
        self.loader.entities[&name]
    }

    /// Loads a name that a theory may put into constraints, though the program never writes it.
    pub fn require_intrinsic(&mut self, intrinsic: Intrinsic) -> Entity {
        let name = Name::of_intrinsic(intrinsic);
        self.loader.make_live(name);
        let entity = self.loaded_now(name);
        self.record(intrinsic, entity);
        entity
    }

    fn record(&mut self, intrinsic: Intrinsic, entity: Entity) {
        let names = &mut self.binders.names;
        if names.intrinsic(intrinsic).is_some() {
            return;
        }
        names.intrinsics.push((intrinsic, entity));
        if let Entity::Con(Con::Declared(id)) = entity {
            names.promoted.entry(id).or_default();
        }
        intrinsic.needs().iter().for_each(|&needed| _ = self.require_intrinsic(needed));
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
            self.mention(known_name(known));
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
            self.mention(meant);
        }
    }

    /// Records the known types and classes that are live for other reasons.
    pub fn note_known(&mut self) {
        Known::ALL.iter().for_each(|&known| self.note(known));
    }

    fn note(&mut self, known: Known) {
        let name = known_name(known);
        let live = self.loader.entities.get(&name).filter(|_| self.loader.live.contains(&name));
        if let Some(&Entity::Type(TyCon::Declared(id))) = live {
            self.binders.names.known.set(known, id);
        }
    }

    /// Mentions all that `modules` export, and tuples of every width.
    pub fn load_everything(&mut self, modules: impl Iterator<Item = Module>) {
        let exports = modules.flat_map(|it| it.exports().iter());
        let mut all: Vec<_> = exports.filter(|it| it.declaration().is_some()).collect();
        all.sort_by_key(|it| it.declaration());
        all.into_iter().for_each(|name| _ = self.mention(name));
        self.loader.has_every_tuple = true;
    }

    /// The next declaration to resolve. Instances come last, in source order.
    pub fn next_pending(&mut self) -> Option<Pending<'a>> {
        if self.loader.pending.is_empty() {
            self.load_instances();
        }
        let next = self.loader.pending.pop();
        self.loader.is_resolving = next.is_some();
        next
    }

    fn load_instances(&mut self) {
        let mut needed = self.loader.needed_instances(self.binders.names.widest_tuple);
        needed.sort_unstable();
        for instance in needed.into_iter().rev() {
            instance.mentions().for_each(|name| self.loader.make_live(name));
            self.load(instance);
        }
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
        // The build has parsed this text, so at most it lacks the pragma for its roles.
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
        self.loader.pending.push(Pending { module, decls: syntax.decls, places });
    }

    /// A use of such a name has been reported, so it stands for something broken.
    fn load_unsupported(&mut self, name: Name) {
        let binder =
            ast::Name { symbol: self.symbols.intern(name.spelling()), span: Span::NOWHERE };
        let entity = if name.namespace() == Namespace::Type {
            Entity::Type(TyCon::Declared(self.binders.new_type(binder, Sort::Broken)))
        } else if is_constructor(name.spelling()) {
            let info = ConInfo { is_broken: true, ..ConInfo::default() };
            Entity::Con(Con::Declared(self.binders.new_constructor(binder, info)))
        } else {
            Entity::Value(self.binders.new_value(binder, Role::Broken))
        };
        self.loader.entities.insert(name, entity);
    }
}

fn prelude() -> Names {
    Module::named("Prelude").expect("the library has a Prelude").exports()
}

fn prelude_name(namespace: Namespace, spelling: &str) -> Name {
    prelude().get(namespace, spelling).expect("the Prelude has what sugar and typing rules need")
}

fn known_name(known: Known) -> Name {
    let name = Module::named(known.module())
        .and_then(|it| it.exports().get(Namespace::Type, known.name()));
    name.expect("the library has what the typing rules need")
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
