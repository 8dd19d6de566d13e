//! The first pass over a module: every top-level name gets its id and its fixity.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Broken, DataBody, Decl, DeclKind, Name, Namespace};

use crate::binders::{Binders, ConInfo, Entity, Origin, Role, Sort, Strictness};
use crate::run::{Blame, Run};
use crate::scope::{Global, GlobalScope, Imports, Key, Qualifier, Table, is_constructor};
use crate::terms::{Block, Namer};
use crate::tree::{Con, ConId, Extension, Extensions, TyCon, TyConId, ValueId};
use crate::types::is_strict;

pub(crate) struct Declarer<'d, 'a> {
    run: &'d mut Run<'a>,
    extensions: Extensions,
    origin: Origin,
    own: Table,
    contested: FxHashSet<Key>,
    places: Places,
    /// The terms that a declaration with a syntax error defines.
    damaged: FxHashSet<Symbol>,
}

impl<'d, 'a> Declarer<'d, 'a> {
    pub fn new(run: &'d mut Run<'a>, extensions: Extensions, origin: Origin) -> Self {
        let (own, contested, places, damaged) = Default::default();
        Declarer { run, extensions, origin, own, contested, places, damaged }
    }

    /// The definitions, the names that have two, and what each binder introduces.
    pub fn finish(self) -> (Table, FxHashSet<Key>, Places) {
        (self.own, self.contested, self.places)
    }

    pub fn module(&mut self, syntax: &ast::Module<'_>, imports: &Imports) -> Block<'a> {
        let decls = syntax.decls;
        let names = |decl: &Decl| match decl.kind {
            DeclKind::Data(_, body) => 1 + body.constructors.len(),
            _ => 0,
        };
        let of_data: usize = decls.iter().map(names).sum();
        self.own.reserve(decls.len() + of_data);
        self.places.0.reserve(of_data);
        self.run.binders.constructors.reserve(of_data);
        decls.iter().for_each(|decl| self.declare(decl));
        let broken: Vec<&Broken> = decls.iter().filter_map(as_broken).collect();
        self.damaged = broken.iter().flat_map(|decl| decl.values).map(|it| it.symbol).collect();
        let mut block = Block::declare(&mut TopLevel { declarer: self, syntax, imports }, decls);
        broken.into_iter().for_each(|decl| self.declare_broken(decl, &mut block));
        self.declare_fixities(decls);
        block
    }

    /// In the library, a signature is a definition.
    pub fn library_declaration(&mut self, decls: &[Decl<'_>]) {
        for decl in decls {
            match decl.kind {
                DeclKind::Signature(names, _) => {
                    names.iter().for_each(|&name| _ = self.declare_value(name, Role::Primitive));
                }
                _ => self.declare(decl),
            }
        }
        self.declare_fixities(decls);
    }

    /// Keeps in scope the names whose only definition has a syntax error.
    fn declare_broken(&mut self, broken: &Broken, block: &mut Block) {
        for &name in broken.types {
            if self.own(Namespace::Type, name).is_none() {
                self.declare_type(name, Sort::Broken);
            }
        }
        for &name in broken.values {
            if self.own(Namespace::Term, name).is_some() {
                continue;
            }
            let entity = if is_constructor(self.run.text(name.symbol)) {
                let info = ConInfo { is_broken: true, ..ConInfo::default() };
                Entity::Con(Con::Declared(self.run.binders.new_constructor(name, info)))
            } else {
                let id = self.run.binders.new_value(name, Role::Broken);
                block.broken.push(id);
                Entity::Value(id)
            };
            self.define(name, entity);
        }
    }

    fn own(&self, namespace: Namespace, name: Name) -> Option<Entity> {
        match self.own.get(&(namespace, name.symbol))? {
            Global::Entity(entity) => Some(*entity),
            Global::Library(_) => None,
        }
    }

    /// Puts a definition in scope, unless the name is taken, which it reports.
    fn define(&mut self, name: Name, entity: Entity) {
        let (key, text) = ((entity.namespace(), name.symbol), self.run.text(name.symbol));
        if GlobalScope::wired(key.0, text).is_some() {
            let message = format!("`{text}` is built in and cannot be defined");
            return self.run.report(Diagnostic::new(Code::InvalidDeclaration, name.span, message));
        }
        let earlier = *self.own.entry(key).or_insert(Global::Entity(entity));
        if earlier == Global::Entity(entity) {
            return;
        }
        self.contested.insert(key);
        let values = &self.run.binders.values;
        let is_field =
            |it| matches!(it, Global::Entity(Entity::Value(id)) if values[id].role == Role::Field);
        if self.extensions.has(Extension::DuplicateRecordFields)
            && is_field(earlier)
            && is_field(Global::Entity(entity))
        {
            return self.run.unsupported(name.span, "duplicate record fields");
        }
        let places = [earlier.span(self.run), name.span];
        self.run.duplicate(name.symbol, "is defined", places, Blame::Second);
    }

    fn declare(&mut self, decl: &Decl<'_>) {
        match decl.kind {
            DeclKind::Data(head, body) => {
                let id = self.declare_type(head.name, Sort::Other);
                self.declare_constructors(body);
                self.places.adopt_constructors(&mut self.run.binders, id, body);
            }
            DeclKind::Synonym(head, _) => _ = self.declare_type(head.name, Sort::Synonym),
            DeclKind::Family(ast::Family { head, .. }) => {
                self.declare_type(head.name, Sort::Other);
            }
            DeclKind::Class(class) => self.declare_class(class),
            DeclKind::DataInstance(_, body) => self.declare_constructors(body),
            DeclKind::Instance(.., members) => {
                for member in members {
                    if let DeclKind::DataInstance(_, body) = member.kind {
                        self.declare_constructors(body);
                    }
                }
            }
            _ => {}
        }
    }

    fn introduce(&mut self, name: Name, entity: Entity) {
        self.places.0.insert(name.span, entity);
        self.define(name, entity);
    }

    fn declare_type(&mut self, name: Name, sort: Sort) -> TyConId {
        let id = self.run.binders.new_type(self.origin.locate(name), sort);
        self.introduce(name, Entity::Type(TyCon::Declared(id)));
        id
    }

    fn declare_value(&mut self, name: Name, role: Role) -> ValueId {
        let id = self.run.binders.new_value(self.origin.locate(name), role);
        self.introduce(name, Entity::Value(id));
        id
    }

    fn declare_class(&mut self, class: &ast::Class) {
        let id = self.declare_type(class.head.name, Sort::Class);
        for decl in class.decls {
            match decl.kind {
                DeclKind::Signature(names, _) => {
                    for &name in names {
                        let method = self.declare_value(name, Role::Method(id));
                        self.run.binders.types[id].members.push(Entity::Value(method));
                    }
                }
                DeclKind::Family(family) => {
                    let family = self.declare_type(family.head.name, Sort::Associated(id));
                    self.run.binders.types[id].members.push(Entity::Type(TyCon::Declared(family)));
                }
                _ => {}
            }
        }
    }

    fn declare_constructors(&mut self, body: &DataBody) {
        // The constructors of one declaration may share a field.
        let mut shared: FxHashMap<Symbol, ValueId> = FxHashMap::default();
        for constructor in body.constructors {
            let id = self
                .run
                .binders
                .new_constructor(self.origin.locate(constructor.name), ConInfo::default());
            self.introduce(constructor.name, Entity::Con(Con::Declared(id)));
            for field in constructor.fields {
                let field =
                    &ast::Field { is_strict: is_strict(field, body, &self.extensions), ..*field };
                let Some(name) = field.name else {
                    self.run.binders.constructors[id].has_strict_position |= field.is_strict;
                    continue;
                };
                let declare = || self.declare_value(name, Role::Field);
                let value = *shared.entry(name.symbol).or_insert_with(declare);
                self.declare_field(id, name, value, field);
            }
        }
    }

    fn declare_field(&mut self, con: ConId, name: Name, mut id: ValueId, field: &ast::Field) {
        if self.run.binders.fields.contains_key(&(con, id)) {
            let places = [self.run.binders.names.values[id].span, name.span];
            self.run.duplicate(
                name.symbol,
                "is a field of this constructor",
                places,
                Blame::Second,
            );
            id = self.run.binders.new_value(self.origin.locate(name), Role::Field);
        } else if field.is_strict {
            self.run.binders.constructors[con].strict_fields.push(id);
        }
        if self.run.binders.names.values[id].span != name.span {
            self.run.refer(name.span, |names| names.values[id].span);
        }
        let strictness = if field.is_strict { Strictness::Strict } else { Strictness::Lazy };
        self.run.binders.fields.insert((con, id), strictness);
        self.run.binders.constructors[con].fields.push(id);
        self.places.0.insert(name.span, Entity::Value(id));
    }

    fn declare_fixities(&mut self, decls: &[Decl]) {
        for decl in decls {
            match decl.kind {
                DeclKind::Class(class) => {
                    let id = self.places.ty(class.head.name);
                    class.decls.iter().for_each(|member| self.declare_fixity(member, Some(id)));
                }
                _ => self.declare_fixity(decl, None),
            }
        }
    }

    fn declare_fixity(&mut self, decl: &Decl, class: Option<TyConId>) {
        let DeclKind::Fixity(fixity, names) = decl.kind else { return };
        for &name in names {
            let fits = |&own: &Entity| class.is_none_or(|it| self.run.binders.belongs_to(own, it));
            let targets = Namespace::BOTH.map(|namespace| self.own(namespace, name).filter(fits));
            self.run.declare_fixity(name, fixity, targets);
        }
    }
}

/// The scope of a module's own bindings, once its types have their names.
struct TopLevel<'t, 'd, 'a> {
    declarer: &'t mut Declarer<'d, 'a>,
    syntax: &'t ast::Module<'t>,
    imports: &'t Imports,
}

impl<'a> Namer<'a> for TopLevel<'_, '_, 'a> {
    fn run(&mut self) -> &mut Run<'a> {
        self.declarer.run
    }

    fn bind(&mut self, name: Name, id: ValueId) -> bool {
        let declarer = &mut *self.declarer;
        let is_damaged = declarer.damaged.contains(&name.symbol);
        // The broken clause may be all that parts the others, so they are no duplicates.
        if !is_damaged || declarer.own(Namespace::Term, name).is_none() {
            declarer.define(name, Entity::Value(id));
        }
        !is_damaged
    }

    fn meanings(&mut self, qualifier: Qualifier, name: Symbol) -> Vec<Global> {
        let (symbols, key) = (&mut self.declarer.run.symbols, (Namespace::Term, name));
        let module = GlobalScope::name_of(self.syntax, symbols);
        let own = self.declarer.own.get(&key).copied().filter(|_| qualifier.admits(module));
        let imported = self.imports.meanings(symbols, qualifier, key).map(|it| it.global);
        own.into_iter().chain(imported).collect()
    }
}

/// What each binder of a type, constructor, field or method introduces, by its place.
#[derive(Default)]
pub(crate) struct Places(FxHashMap<Span, Entity>);

impl Places {
    pub fn ty(&self, binder: Name) -> TyConId {
        match self.0[&binder.span] {
            Entity::Type(TyCon::Declared(id)) => id,
            _ => unreachable!("the first pass declared a type here"),
        }
    }

    pub fn constructor(&self, binder: Name) -> ConId {
        match self.0[&binder.span] {
            Entity::Con(Con::Declared(id)) => id,
            _ => unreachable!("the first pass declared a constructor here"),
        }
    }

    /// The id of a field, a method or a value of the library.
    pub fn value(&self, binder: Name) -> ValueId {
        match self.0[&binder.span] {
            Entity::Value(id) => id,
            _ => unreachable!("the first pass declared a value here"),
        }
    }

    /// Makes the constructors and fields of `body` members of a data type or family.
    pub fn adopt_constructors(&self, binders: &mut Binders, parent: TyConId, body: &DataBody) {
        for constructor in body.constructors {
            let id = self.constructor(constructor.name);
            binders.constructors[id].parent = Some(parent);
            let fields = constructor.fields.iter().filter_map(|field| field.name);
            let members = fields.chain([constructor.name]).map(|name| self.0[&name.span]);
            binders.types[parent].members.extend(members);
        }
    }
}

pub fn as_broken<'s>(decl: &Decl<'s>) -> Option<&'s Broken<'s>> {
    match decl.kind {
        DeclKind::Broken(broken) => Some(broken),
        _ => None,
    }
}
