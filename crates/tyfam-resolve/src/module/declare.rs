//! The first pass over a module: every top-level name gets its id and its fixity.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Symbol;
use tyfam_syntax::ast::{self, Broken, DataBody, Decl, DeclKind, Name};

use crate::resolver::{Blame, ConInfo, Resolver, Role, Sort, Strictness};
use crate::scope::{Entity, Namespace};
use crate::tree::{Con, ConId, TyCon, TyConId, ValueId};
use crate::values::{Block, Place};

impl<'a> Resolver<'a, '_> {
    pub fn declare_top_level(&mut self, decls: &[Decl<'a>]) -> Block<'a> {
        let broken: Vec<&Broken> = decls.iter().filter_map(as_broken).collect();
        if broken.iter().any(|decl| decl.is_import) {
            self.unknowns.unavailable.add_anything();
        }
        if self.inside.is_some() {
            self.declare_wired_kinds();
        }
        for decl in decls {
            self.declare(decl);
        }

        let broken_terms = || broken.iter().flat_map(|decl| decl.values);
        let damaged: FxHashSet<Symbol> = broken_terms().map(|name| name.symbol).collect();
        for &name in broken.iter().flat_map(|decl| decl.types) {
            if self.globals.get(Namespace::Type, name.symbol).own.is_none() {
                self.declare_type(name, Sort::Broken);
            }
        }
        // Patterns in top-level bindings need the constructors and their fixities.
        let (constructors, variables): (Vec<Name>, Vec<Name>) =
            broken_terms().partition(|name| is_constructor(self.text(name.symbol)));
        for name in constructors {
            if self.globals.get(Namespace::Term, name.symbol).own.is_none() {
                let id =
                    self.new_constructor(name, ConInfo { is_broken: true, ..ConInfo::default() });
                self.define(name, Entity::Con(Con::Declared(id)));
            }
        }
        self.declare_fixities(decls, is_constructor);
        let mut block = self.declare_block(decls, Place::Top(&damaged));
        for name in variables {
            self.declare_broken(name, &mut block);
        }
        self.declare_fixities(decls, |name| !is_constructor(name));
        block
    }

    fn declare(&mut self, decl: &Decl<'a>) {
        match decl.kind {
            DeclKind::Data(head, body) => {
                let id = self.declare_type(head.name, Sort::Other);
                self.declare_constructors(body);
                self.adopt_constructors(id, body);
            }
            DeclKind::Synonym(head, _) | DeclKind::Family(ast::Family { head, .. }) => {
                self.declare_type(head.name, Sort::Other);
            }
            DeclKind::Class(class) => self.declare_class(class),
            DeclKind::DataInstance(_, body) => self.declare_constructors(body),
            DeclKind::Instance(_, members) => {
                for member in members {
                    if let DeclKind::DataInstance(_, body) = member.kind {
                        self.declare_constructors(body);
                    }
                }
            }
            DeclKind::Signature(names, _) if self.inside.is_some() => {
                for &name in names {
                    self.declare_value(name, Role::Primitive);
                }
            }
            _ => {}
        }
    }

    fn introduce(&mut self, name: Name, entity: Entity) {
        self.globals.binders.insert(name.span, entity);
        self.define(name, entity);
    }

    fn declare_type(&mut self, name: Name, sort: Sort) -> TyConId {
        let id = self.new_type(name, sort);
        self.introduce(name, Entity::Type(TyCon::Declared(id)));
        id
    }

    fn declare_value(&mut self, name: Name, role: Role) -> ValueId {
        let id = self.new_value(name, role);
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
                        self.types[id].members.push(Entity::Value(method));
                    }
                }
                DeclKind::Family(family) => {
                    let family = self.declare_type(family.head.name, Sort::Associated(id));
                    self.types[id].members.push(Entity::Type(TyCon::Declared(family)));
                }
                _ => {}
            }
        }
    }

    fn declare_constructors(&mut self, body: &DataBody) {
        // The constructors of one declaration may share a field.
        let mut shared: FxHashMap<Symbol, ValueId> = FxHashMap::default();
        for constructor in body.constructors {
            let id = self.new_constructor(constructor.name, ConInfo::default());
            self.introduce(constructor.name, Entity::Con(Con::Declared(id)));
            for field in constructor.fields {
                let field = &ast::Field { is_strict: self.is_strict(field, body), ..*field };
                let Some(name) = field.name else {
                    self.constructors[id].has_strict_position |= field.is_strict;
                    continue;
                };
                let declare = || self.declare_value(name, Role::Field);
                let value = *shared.entry(name.symbol).or_insert_with(declare);
                self.declare_field(id, name, value, field);
            }
        }
    }

    fn declare_field(&mut self, con: ConId, name: Name, mut id: ValueId, field: &ast::Field) {
        if self.fields.contains_key(&(con, id)) {
            let places = [self.names.values[id].span, name.span];
            self.duplicate(name.symbol, "is a field of this constructor", places, Blame::Second);
            id = self.new_value(name, Role::Field);
        } else if field.is_strict {
            self.constructors[con].strict_fields.push(id);
        }
        let strictness = if field.is_strict { Strictness::Strict } else { Strictness::Lazy };
        self.fields.insert((con, id), strictness);
        self.globals.binders.insert(name.span, Entity::Value(id));
    }

    /// Makes the constructors and fields of `body` members of a data type or family.
    pub fn adopt_constructors(&mut self, parent: TyConId, body: &DataBody) {
        for constructor in body.constructors {
            let id = self.declared_constructor(constructor.name);
            self.constructors[id].parent = Some(parent);
            let fields = constructor.fields.iter().filter_map(|field| field.name);
            let members =
                fields.chain([constructor.name]).map(|name| self.globals.binders[&name.span]);
            self.types[parent].members.extend(members);
        }
    }

    fn declare_fixities(&mut self, decls: &[Decl], is_due: impl Fn(&str) -> bool + Copy) {
        for decl in decls {
            match decl.kind {
                DeclKind::Class(class) => {
                    let id = self.declared_type(class.head.name);
                    for member in class.decls {
                        self.declare_fixities_of(member, Some(id), is_due);
                    }
                }
                _ => self.declare_fixities_of(decl, None, is_due),
            }
        }
    }

    fn declare_fixities_of(
        &mut self,
        decl: &Decl,
        class: Option<TyConId>,
        is_due: impl Fn(&str) -> bool,
    ) {
        let DeclKind::Fixity(fixity, names) = decl.kind else { return };
        for &name in names {
            if is_due(self.text(name.symbol)) {
                let targets = [Namespace::Term, Namespace::Type].map(|namespace| {
                    let own = self.globals.get(namespace, name.symbol).own;
                    own.filter(|&own| class.is_none_or(|class| self.belongs_to(own, class)))
                });
                self.declare_fixity(name, fixity, targets);
            }
        }
    }

    pub fn declared_type(&self, binder: Name) -> TyConId {
        match self.globals.binders[&binder.span] {
            Entity::Type(TyCon::Declared(id)) => id,
            _ => unreachable!("the first pass declared a type here"),
        }
    }

    pub fn declared_constructor(&self, binder: Name) -> ConId {
        match self.globals.binders[&binder.span] {
            Entity::Con(Con::Declared(id)) => id,
            _ => unreachable!("the first pass declared a constructor here"),
        }
    }

    /// The id of a field, a method or a built-in value.
    pub fn declared_value(&self, binder: Name) -> ValueId {
        match self.globals.binders[&binder.span] {
            Entity::Value(id) => id,
            _ => unreachable!("the first pass declared a value here"),
        }
    }
}

pub fn as_broken<'a>(decl: &Decl<'a>) -> Option<&'a Broken<'a>> {
    match decl.kind {
        DeclKind::Broken(broken) => Some(broken),
        _ => None,
    }
}

fn is_constructor(name: &str) -> bool {
    // A title-case letter, such as `ǅ`, is not upper case but does have a lower-case form.
    name.starts_with(|first: char| {
        first == ':' || first.is_uppercase() || first.to_lowercase().ne([first])
    })
}
