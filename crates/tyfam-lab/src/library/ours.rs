//! The facts of tyfam's library, as its own checker reads them.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use bumpalo::Bump;
use tyfam_base::{Fixity, Interner, Intrinsic};
use tyfam_infer::{Globals, Options, Roles, Schedule};
use tyfam_library::{Declaration, Module, Name};
use tyfam_resolve::{Entity, References, tree};
use tyfam_syntax::ast::Namespace;
use tyfam_types::{self as types, OpenStore, Openness, RigidRole, Sort, Store, TyCon, View};

use super::facts::{Binder, Facts, Id, Shape, Thing, Type};

pub fn facts() -> Result<Facts> {
    let public = || Module::all().filter(|it| it.is_public());
    let source: String = public().map(|it| format!("import {} ()\n", it.name())).collect();
    let (arena, mut symbols) = (Bump::new(), Interner::default());
    let (syntax, _) = tyfam_syntax::parse(&source, &arena, &mut symbols);
    // For an editor, everything is loaded.
    let (program, errors) =
        tyfam_resolve::resolve(&syntax, &arena, &mut symbols, References::Record);
    ensure!(errors.is_empty(), "{errors:?}");
    let loaded: HashMap<_, _> =
        program.names.library.iter().map(|(&it, own)| (own.name, it)).collect();
    let entities = Declaration::all().flat_map(Declaration::defines).map(|name| {
        let entity = loaded.get(&name).copied();
        Ok((name, entity.with_context(|| format!("nothing leads to `{}`", name.spelling()))?))
    });
    let entities: Vec<_> = entities.collect::<Result<_>>()?;

    let options = Options::default();
    let mut schedule = Schedule::new(&program.names, OpenStore::new(symbols), &options);
    schedule.library(&program.builtins, |_, _, _, _| {});
    let mut facts = None;
    schedule.module(&program.module, 0, &options, |globals, _, store, _| {
        facts = Reader::new(globals, store, &entities).facts(&entities);
    });
    let mut facts = facts.context("a declaration of the library has an error")?;
    for module in public() {
        let (exports, unsupported): (Vec<_>, _) =
            module.exports().iter().partition(|it| it.unsupported().is_none());
        let ids = |names: Vec<Name>| names.into_iter().map(id).collect();
        facts.exports.insert(module.name().to_owned(), ids(exports));
        facts.unsupported.insert(module.name().to_owned(), ids(unsupported));
    }
    Ok(facts)
}

fn id(name: Name) -> Id {
    let home = name.declaration().map_or("", |it| it.module().name()).to_owned();
    Id { is_term: name.namespace() == Namespace::Term, home, spelling: name.spelling().to_owned() }
}

struct Reader<'r, 'a> {
    globals: &'r Globals<'a>,
    store: &'r mut Store,
    roles: Roles,
    /// Of the declared types and promoted constructors.
    ids: HashMap<TyCon, Id>,
}

impl<'r, 'a> Reader<'r, 'a> {
    fn new(globals: &'r Globals<'a>, store: &'r mut Store, entities: &[(Name, Entity)]) -> Self {
        let tycon = |entity| match entity {
            Entity::Type(tree::TyCon::Declared(it)) => globals.tycon(it),
            Entity::Con(tree::Con::Declared(it)) => globals.types.promoted.get(&it).copied(),
            _ => None,
        };
        let ids = entities.iter().filter_map(|&(name, it)| Some((tycon(it)?, id(name)))).collect();
        Reader { globals, store, roles: Roles::default(), ids }
    }

    fn facts(&mut self, entities: &[(Name, Entity)]) -> Option<Facts> {
        let parents: HashMap<Name, Name> = entities
            .iter()
            .flat_map(|&(it, _)| it.members().map(move |member| (member, it)))
            .collect();
        let mut facts = Facts::default();
        for &(name, entity) in entities {
            let (ty, shape) = self.thing(name, entity)?;
            let fixity = name.fixity().unwrap_or(Fixity::DEFAULT).to_string();
            let (ty, parent) = (self.ty(ty), parents.get(&name).copied().map(id));
            facts.things.push(Thing { id: id(name), fixity, parent, ty, shape });
        }
        let instances: Vec<_> = self.store.axioms.instances.iter().map(|it| it.1.clone()).collect();
        for instance in instances {
            // That is a newtype's axiom, which the type of its constructor stands for.
            if let Some((Intrinsic::Coercible, _)) = self.store.as_intrinsic(instance.head) {
                continue;
            }
            let head = self.ty(instance.head);
            facts.instances.push(self.rule(&instance.vars.types(), &instance.context, head));
        }
        let families = self.store.axioms.families.iter();
        let open = families.filter(|it| it.1.openness == Openness::Open).map(|it| it.0);
        for family in open.collect::<Vec<_>>() {
            facts.instances.extend(self.equations(family));
        }
        Some(facts)
    }

    fn thing(&mut self, name: Name, entity: Entity) -> Option<(types::Type, Shape)> {
        Some(match entity {
            Entity::Value(it) => (self.globals.values.ty(it)?, Shape::Variable),
            Entity::Con(it) => {
                let it = self.globals.constructor(it)?;
                let strict = (0..it.fields.len()).map(|at| it.strict.contains(&at)).collect();
                let labels = it.labels.iter().map(|&label| self.globals.names.values[label].name);
                let labels = labels.map(|it| self.store.names.text(it).to_owned()).collect();
                (it.ty, Shape::Constructor { strict, labels })
            }
            Entity::Type(tree::TyCon::Declared(it)) => {
                let con = self.globals.tycon(it)?;
                (self.store.tycons[con].kind, self.shape(name, con)?)
            }
            Entity::Type(_) => (types::Type::TYPE, Shape::Kind),
        })
    }

    fn shape(&mut self, name: Name, con: TyCon) -> Option<Shape> {
        Some(match self.store.tycons[con].sort {
            Sort::Class => {
                let class = self.store.axioms.classes[con].clone();
                let head = Type::Con(id(name), self.all(&class.params));
                let dependencies = class.dependencies.into_iter().map(|it| (it.from, it.to));
                Shape::Class {
                    superclasses: self.rule(&class.params, &class.superclasses, head),
                    dependencies: dependencies.collect(),
                    roles: self.roles(con),
                }
            }
            Sort::Synonym => {
                let synonym = self.globals.types.synonyms.get(&con)?;
                let left = Type::Con(id(name), self.all(&synonym.params));
                Shape::Synonym(self.equation(&synonym.params, left, synonym.rhs))
            }
            Sort::Family | Sort::DataFamily => {
                let family = self.store.axioms.families.get(con);
                let is_open = family.is_none_or(|it| it.openness == Openness::Open);
                let injective = family.map(|it| it.injective.clone()).unwrap_or_default();
                let equations = if is_open { Vec::new() } else { self.equations(con) };
                let arity = self.store.tycons[con].arity;
                Shape::Family { arity, is_open, injective, equations }
            }
            Sort::Data | Sort::Promoted => self.data(name, con)?,
        })
    }

    fn data(&mut self, name: Name, con: TyCon) -> Option<Shape> {
        let &data = self.globals.data.of.get(con)?.first()?;
        let all = self.globals.data.types[data].constructors.iter();
        let all: Vec<_> = all.map(|&it| self.globals.constructor(it)).collect::<Option<_>>()?;
        let constructors = all.iter().map(|it| Id {
            is_term: true,
            spelling: self.store.names.text(it.name).to_owned(),
            ..id(name)
        });
        Some(Shape::Data {
            is_newtype: all.iter().any(|it| it.is_newtype)
                || self.globals.is_opaque_newtype(self.store, data),
            is_empty: all.is_empty() && !self.globals.is_primitive(self.store, data),
            constructors: constructors.collect(),
            roles: self.roles(con),
        })
    }

    fn roles(&mut self, con: TyCon) -> Vec<String> {
        let roles = self.roles.of(self.globals, self.store, con);
        roles.iter().map(|it| it.name().to_owned()).collect()
    }

    fn equations(&mut self, family: TyCon) -> Vec<Type> {
        let axioms = &self.store.axioms;
        let all: Vec<_> =
            axioms.families[family].equations.iter().map(|&it| axioms.equations[it]).collect();
        let read = |it: types::Equation| {
            let left = self.ty(it.lhs);
            self.equation(&it.vars.types(), left, it.rhs)
        };
        all.into_iter().map(read).collect()
    }

    fn equation(&mut self, vars: &[types::Type], left: Type, right: types::Type) -> Type {
        let body = Type::Con(Id::syntax("="), vec![left, self.ty(right)]);
        self.rule(vars, &[], body)
    }

    /// Nobody can apply an instance or an equation to types, so its variables have no order.
    fn rule(&mut self, vars: &[types::Type], context: &[types::Type], body: Type) -> Type {
        let binders = vars.iter().map(|&it| Binder { is_specified: false, ..self.binder(it) });
        Type::Forall { binders: binders.collect(), context: self.all(context), body: body.into() }
    }

    fn binder(&mut self, var: types::Type) -> Binder {
        let info = *self.store.binder(var);
        let is_specified = info.role == RigidRole::Specified;
        Binder { var: format!("{var:?}"), kind: self.ty(info.kind), is_specified }
    }

    fn all(&mut self, types: &[types::Type]) -> Vec<Type> {
        types.iter().map(|&it| self.ty(it)).collect()
    }

    fn ty(&mut self, ty: types::Type) -> Type {
        let ty = self.store.shallow(ty);
        match self.store.view(ty) {
            View::Con(con, args) | View::Family(con, args) => {
                Type::Con(self.con(con), self.all(&self.store.copy(args)))
            }
            View::App(function, argument) => {
                Type::App(self.ty(function).into(), self.ty(argument).into())
            }
            View::Forall(scheme) => Type::Forall {
                binders: self.store.copy(scheme.vars).iter().map(|&it| self.binder(it)).collect(),
                context: self.all(&self.store.copy(scheme.context)),
                body: self.ty(scheme.body).into(),
            },
            View::Literal(id) => {
                Type::Con(Id::syntax(&self.store.literals[id].to_string()), Vec::new())
            }
            View::Rigid(_) | View::Flex(_) | View::Alias(..) => Type::Var(format!("{ty:?}")),
        }
    }

    fn con(&self, con: TyCon) -> Id {
        let tick = if self.store.tycons[con].sort == Sort::Promoted { "'" } else { "" };
        let syntax = || Id::syntax(&format!("{tick}{}", self.store.tycon_name(con)));
        self.ids.get(&con).cloned().unwrap_or_else(syntax)
    }
}
