//! What the top-level names stand for: those of the library, of earlier modules, and the module's own.
//!
//! Every binder has an id of its own, so nothing is ever shadowed and these are flat tables. The
//! declarations fill them. After that, only the inferred type of each finished group is added.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Common, Fixity, IdVec, ModuleId, Role, Span, Symbol};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{
    self, Con, ConId, Extensions, Known, Names, Signature, TyConId, ValueId,
};
use tyfam_types::{EquationId, InstanceId, Level, RigidRole, Sort, Store, TyCon, Type, Types};

use crate::kinds::TypeScope;

tyfam_base::id! {
    /// A data type, or one instance of a data family.
    pub struct DataId;
}

/// A clone is for another thread. It shares the tables, but for the types of the top-level values.
#[derive(Clone)]
pub struct Globals<'a> {
    pub names: &'a Names,
    pub extensions: Extensions,
    pub values: Values<'a>,
    pub types: Common<TypeNames>,
    pub data: Common<DataTypes>,
    pub classes: Common<Classes<'a>>,
    pub places: Common<Places>,
    pub damage: Damage,
    /// For each module that has any, the pairs of an equation that it does not see and one of its
    /// own that disagrees. No module may import both.
    pub(crate) rivals: Common<BTreeMap<ModuleId, Vec<[EquationId; 2]>>>,
    /// `forall a. a`, the type of what has been reported as wrong. It fits anywhere.
    pub(crate) anything: Type,
    /// The types that an ambiguous number may take, if the module says.
    pub(crate) defaults: Option<Vec<Type>>,
}

#[derive(Clone, Default)]
pub(crate) enum Entry<T> {
    /// Its definition was wrong, or has not been reached.
    #[default]
    Absent,
    /// Declared by the group whose kinds are being inferred.
    InProgress,
    Ready(T),
}

#[derive(Clone, Copy, Default)]
pub(crate) enum Variable {
    /// Its definition was wrong, or has not been reached.
    #[default]
    Absent,
    /// It has this closed type.
    Typed(Type),
    /// A field whose type has an existential variable, so that it has no selector.
    HiddenField,
    /// Its type has a variable that its uses may settle, so they are all inferred together.
    Shared,
}

#[derive(Clone, Default)]
pub struct Values<'a> {
    pub(crate) variables: IdVec<ValueId, Variable>,
    pub(crate) signatures: Common<IdVec<ValueId, Option<&'a Signature<'a>>>>,
    /// The type or class that declares each field and method.
    pub parents: Common<FxHashMap<ValueId, TyCon>>,
}

#[derive(Default)]
pub struct TypeNames {
    /// The sound role annotations, for the visible parameters.
    pub(crate) roles: FxHashMap<TyCon, Vec<Option<Role>>>,
    pub(crate) declared: IdVec<TyConId, Entry<TyCon>>,
    pub synonyms: FxHashMap<TyCon, Synonym>,
    pub promoted: FxHashMap<ConId, TyCon>,
    /// The fixity of each type or constructor that declares one, for printing.
    pub(crate) fixities: FxHashMap<TyConId, Fixity>,
    pub(crate) constructor_fixities: FxHashMap<ConId, Fixity>,
    /// The variables of the heads of classes and instances, which scope over their methods.
    pub(crate) heads: TypeScope,
    pub(crate) known: [Option<Type>; Known::ALL.len()],
}

#[derive(Default)]
pub struct DataTypes {
    pub types: IdVec<DataId, DataType>,
    /// The one declaration of a data type, or the instances of a data family.
    pub of: IdVec<TyCon, Vec<DataId>>,
    pub(crate) constructors: IdVec<ConId, Entry<Box<Constructor>>>,
    /// The constructors of lists and tuples.
    pub(crate) wired: FxHashMap<Con, Constructor>,
    /// The constructors of data instances, which cannot be promoted.
    pub(crate) in_instances: FxHashSet<ConId>,
    /// The instances of `Coercible` that each newtype's constructor gives the right to use.
    pub newtype_axioms: FxHashMap<ConId, Vec<InstanceId>>,
    /// How many of `types` have been looked at for those.
    pub(crate) represented: usize,
    /// The constructors that have each field.
    pub field_owners: FxHashMap<ValueId, Vec<ConId>>,
    pub field_positions: FxHashMap<(ConId, ValueId), usize>,
}

#[derive(Default)]
pub struct Classes<'a> {
    pub associated: FxHashMap<TyCon, Associated>,
    pub(crate) families_of: FxHashMap<TyCon, Vec<TyCon>>,
    pub methods_of: FxHashMap<TyCon, Vec<ValueId>>,
    /// The type of each method in terms of its class's parameters, and its signature.
    pub methods: FxHashMap<ValueId, (Type, &'a Signature<'a>)>,
    /// The methods of each class that have a default.
    pub(crate) defaulted: FxHashMap<TyCon, Vec<ValueId>>,
    /// Like `methods`, for the defaults that have a signature of their own.
    pub default_signatures: FxHashMap<ValueId, (Type, &'a Signature<'a>)>,
    /// The classes whose superclasses have been explored, each with whether those come to an end.
    pub(crate) settled: FxHashMap<TyCon, bool>,
}

/// Where things are declared. Those of the library are nowhere.
#[derive(Default)]
pub struct Places {
    pub tycons: IdVec<TyCon, Span>,
    pub equations: IdVec<EquationId, Span>,
    pub instances: IdVec<InstanceId, Span>,
    /// The name in the header of each module.
    pub(crate) modules: IdVec<ModuleId, Option<Symbol>>,
}

/// What errors have spoilt, in the module or its imports, so that its uses add no more.
#[derive(Clone, Default)]
pub struct Damage {
    /// The families and classes that have lost an equation or instance.
    pub tycons: FxHashSet<TyCon>,
    /// The constructors and methods whose types are ambiguous.
    pub ambiguous: FxHashSet<Symbol>,
}

/// `forall universals existentials. context => fields -> parent`, as a pattern sees it.
#[derive(Clone)]
pub struct Constructor {
    pub name: Symbol,
    pub data: DataId,
    /// As an expression sees it: as it was written.
    pub ty: Type,
    /// The universals, which are the variables of `parent`, and then the existentials.
    pub vars: Types,
    pub universals: usize,
    pub parent: Type,
    /// The equalities that a GADT's result stands for, and then the written context.
    pub context: Types,
    pub fields: Types,
    /// Empty unless it is a record.
    pub labels: Vec<ValueId>,
    /// The positions of the strict fields.
    pub strict: Vec<usize>,
    /// Those of them that are written with a `!`.
    pub banged: Vec<usize>,
    pub is_newtype: bool,
    pub is_infix: bool,
}

impl Constructor {
    pub fn existentials(&self) -> &[Type] {
        &self.vars[self.universals..]
    }

    /// The type that it builds, with a GADT's refinement in place.
    pub fn written_result(&self, store: &mut Store) -> Type {
        let mut result = store.as_scheme(self.ty).map_or(self.ty, |it| it.body);
        while let Some((_, rest)) = store.split_function(result) {
            result = rest;
        }
        result
    }

    /// Whether a match on it brings nothing into scope but its fields.
    pub fn is_vanilla(&self) -> bool {
        self.existentials().is_empty() && self.context.is_empty()
    }
}

/// `forall vars. head`, with its constructors.
#[derive(Clone)]
pub struct DataType {
    pub con: TyCon,
    pub vars: Types,
    pub head: Type,
    pub constructors: Vec<Con>,
    pub module: ModuleId,
}

pub struct Synonym {
    /// One for each argument, visible or not.
    pub params: Types,
    pub rhs: Type,
    /// Whether every parameter occurs in `rhs`. If not, a use cannot be kept as an alias.
    pub keeps_arguments: bool,
}

/// A family of a class.
#[derive(Clone)]
pub struct Associated {
    pub class: TyCon,
    /// One for each argument. Those that it shares with the class are the class's own.
    pub params: Types,
    /// In terms of `params`.
    pub default: Option<Type>,
}

impl<'a> Globals<'a> {
    pub(crate) fn new(names: &'a Names, store: &mut Store) -> Globals<'a> {
        let var = store.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Inferred);
        let anything = store.forall(&[var], &[], var);
        let (extensions, values, types, data, classes, places, damage) = Default::default();
        let mut globals = Globals {
            names,
            extensions,
            values,
            types,
            data,
            classes,
            places,
            damage,
            rivals: Common::default(),
            anything,
            defaults: None,
        };
        // One entry more than there are ids, which saves a case for a table of none.
        globals.data.constructors.entry(names.constructors.next_id());
        globals.types.declared.entry(names.types.next_id());
        globals.types.fixities.extend(names.type_fixities.iter().copied());
        globals.types.constructor_fixities.extend(names.constructor_fixities.iter().copied());
        globals
    }

    /// A type of the Prelude, or a class before its argument.
    pub fn known(&self, known: Known) -> Type {
        self.types.known[known as usize].expect("the resolver loads what the syntax stands for")
    }

    pub fn known_constraint(&self, store: &mut Store, class: Known, argument: Type) -> Type {
        store.apply(self.known(class), argument)
    }

    /// The declared type, family or class, unless it was wrong.
    pub fn tycon(&self, id: TyConId) -> Option<TyCon> {
        match self.types.declared[id] {
            Entry::Ready(con) => Some(con),
            _ => None,
        }
    }

    /// The constructor, unless it was wrong.
    pub fn constructor(&self, con: Con) -> Option<&Constructor> {
        let Con::Declared(id) = con else { return self.data.wired.get(&con) };
        match &self.data.constructors[id] {
            Entry::Ready(constructor) => Some(constructor),
            _ => None,
        }
    }

    /// The constructors of `data`, unless one of them was wrong.
    pub fn constructors_of(&self, data: DataId) -> Option<Vec<&Constructor>> {
        self.data.types[data].constructors.iter().map(|&con| self.constructor(con)).collect()
    }

    /// The module and the package that declare `data`.
    pub(crate) fn home<'s>(&self, store: &'s Store, data: DataId) -> (&'s str, &'static str) {
        match self.data.types[data] {
            DataType { module: ModuleId::LIBRARY, con, .. } => {
                (self.library_module(con).unwrap_or_default(), "base")
            }
            DataType { module, .. } => {
                (self.places.modules[module].map_or("Main", |it| store.names.text(it)), "main")
            }
        }
    }

    /// Whether the library declares `con`.
    pub fn is_builtin(&self, con: TyCon) -> bool {
        self.places.tycons.get(con).is_none_or(|&place| place == Span::NOWHERE)
    }

    /// The module of the library that declares `con`. This searches, so it is for messages.
    pub fn library_module(&self, con: TyCon) -> Option<&'static str> {
        let (_, builtin) = self.names.library.iter().find(|it| {
            matches!(*it.0, Entity::Type(tree::TyCon::Declared(id)) if self.tycon(id) == Some(con))
        })?;
        Some(builtin.module()?.name())
    }

    /// Whether the library keeps the constructors to itself, as for `Int` and `IO`.
    pub fn is_primitive(&self, store: &Store, data: DataId) -> bool {
        const EMPTY: [&str; 8] = ["Void", "Nat", "Symbol", "V1", "R", "D", "C", "S"];
        let data = &self.data.types[data];
        data.constructors.is_empty()
            && self.is_builtin(data.con)
            && !EMPTY.contains(&store.tycon_name(data.con))
    }

    /// Whether it is primitive here and a newtype in GHC, where `Coercible (IO a) (IO b)` therefore
    /// says nothing of `a` and `b`.
    pub fn is_opaque_newtype(&self, store: &Store, data: DataId) -> bool {
        const NEWTYPES: [&str; 6] = ["IO", "IORef", "ReadP", "ReadPrec", "Seq", "ST"];
        self.is_primitive(store, data)
            && NEWTYPES.contains(&store.tycon_name(self.data.types[data].con))
    }

    /// `con args`, where a synonym or family has exactly its arity of arguments.
    pub(crate) fn saturated(&self, store: &mut Store, con: TyCon, args: &[Type]) -> Type {
        match store.tycons[con].sort {
            Sort::Family => store.family(con, args),
            // While the kinds of its group are inferred, a synonym has no right side yet.
            Sort::Synonym if let Some(synonym) = self.types.synonyms.get(&con) => {
                let expansion = store.expand_synonym(con, &synonym.params, args, synonym.rhs);
                if synonym.keeps_arguments { store.alias(con, args, expansion) } else { expansion }
            }
            _ => store.con(con, args),
        }
    }
}

impl Classes<'_> {
    /// The type of a method in the instance with this `head`.
    pub(crate) fn method_type(&self, store: &mut Store, name: ValueId, head: Type) -> Option<Type> {
        Some(at_instance(store, self.methods.get(&name)?.0, head))
    }

    /// Likewise the type of its default, if that has a signature of its own.
    pub(crate) fn default_type(
        &self,
        store: &mut Store,
        name: ValueId,
        head: Type,
    ) -> Option<Type> {
        Some(at_instance(store, self.default_signatures.get(&name)?.0, head))
    }
}

/// `ty`, with the arguments of `head` for the parameters of its class.
fn at_instance(store: &mut Store, ty: Type, head: Type) -> Type {
    let class = store.head_of(head).expect("the head names a class");
    let params = store.axioms.classes[class].params.clone();
    store.substitute(&params, &store.copy(store.children(head)), ty)
}

impl DataTypes {
    pub(crate) fn add(&mut self, data: DataType) -> DataId {
        let (con, id) = (data.con, self.types.push(data));
        self.of.entry(con).push(id);
        id
    }
}

impl<'a> Values<'a> {
    #[inline]
    pub(crate) fn variable(&self, id: ValueId) -> Variable {
        self.variables.get(id).copied().unwrap_or_default()
    }

    pub(crate) fn set(&mut self, id: ValueId, variable: Variable) {
        *self.variables.entry(id) = variable;
    }

    #[inline]
    pub fn ty(&self, id: ValueId) -> Option<Type> {
        match self.variable(id) {
            Variable::Typed(ty) => Some(ty),
            _ => None,
        }
    }

    #[inline]
    pub fn signature(&self, id: ValueId) -> Option<&'a Signature<'a>> {
        *self.signatures.get(id)?
    }
}
