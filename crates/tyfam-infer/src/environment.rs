//! What each name stands for. Every binder has an id of its own, so nothing is ever shadowed and
//! the environment is a few flat tables.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Fixity, Id, IdVec, Span, Symbol};
use tyfam_resolve::tree::{self, Con, ConId, Names, SigType, TyConId, TyVarId, TypeDecl, ValueId};
use tyfam_types::{TyCon, Type, Types};

use crate::checker::{Checker, Checks};

tyfam_base::id! {
    /// A data type, or one instance of a data family.
    pub(crate) struct DataId;
}

#[derive(Clone, Default)]
pub(crate) enum Entry<'a, T> {
    /// Its definition was wrong, or has not been reached.
    #[default]
    Absent,
    /// Declared by this built-in group, which nothing has needed yet.
    Builtin(&'a [TypeDecl<'a>]),
    /// Declared by the group whose kinds are being inferred.
    InProgress,
    Ready(T),
}

#[derive(Clone, Copy)]
pub(crate) enum Variable<'a> {
    Typed(Typing),
    /// A built-in function that nothing has needed yet.
    Builtin(&'a SigType<'a>),
    /// A field whose type has an existential variable, so that it has no selector.
    HiddenField,
}

#[derive(Clone, Copy)]
pub(crate) struct Typing {
    pub ty: Type,
    /// Whether a binding that uses it can still be generalised.
    pub is_closed: bool,
}

/// `forall universals existentials. context => fields -> parent`, as a pattern sees it.
pub(crate) struct Constructor {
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
    pub is_newtype: bool,
}

impl Constructor {
    pub fn existentials(&self) -> &[Type] {
        &self.vars[self.universals..]
    }

    /// Whether a match on it brings nothing into scope but its fields.
    pub fn is_vanilla(&self) -> bool {
        self.existentials().is_empty() && self.context.is_empty()
    }
}

/// `forall vars. head`, with its constructors.
#[derive(Clone)]
pub(crate) struct DataType {
    pub con: TyCon,
    pub vars: Types,
    pub head: Type,
    pub constructors: Rc<[Con]>,
}

pub(crate) struct Synonym {
    /// One for each argument, visible or not.
    pub params: Types,
    pub rhs: Type,
    /// Whether every parameter occurs in `rhs`. If not, a use cannot be kept as an alias.
    pub keeps_arguments: bool,
}

/// A family of a class.
#[derive(Clone)]
pub(crate) struct Associated {
    pub class: TyCon,
    /// One for each argument. Those that it shares with the class are the class's own.
    pub params: Types,
    /// In terms of `params`.
    pub default: Option<Type>,
}

#[derive(Default)]
pub(crate) struct Environment<'a> {
    pub values: IdVec<ValueId, Entry<'a, Variable<'a>>>,
    /// Where each name with a signature has it.
    pub signatures: IdVec<ValueId, Option<&'a tree::Signature<'a>>>,
    pub constructors: IdVec<ConId, Entry<'a, Rc<Constructor>>>,
    /// The constructors of lists and tuples.
    pub wired: FxHashMap<Con, Rc<Constructor>>,
    pub promoted: FxHashMap<ConId, TyCon>,
    /// The constructors of data instances, which cannot be promoted.
    pub instance_constructors: FxHashSet<ConId>,
    /// What the current group declares. Until that is done, none of it may be used in a kind.
    pub unfinished: FxHashSet<TyCon>,
    /// Whether a kind such as `f a` has been written.
    pub has_applied_kind_variable: bool,
    pub types: IdVec<TyConId, Entry<'a, TyCon>>,
    pub type_variables: IdVec<TyVarId, Option<Type>>,
    pub fixities: FxHashMap<TyConId, Fixity>,
    pub constructor_fixities: FxHashMap<ConId, Fixity>,

    pub data_types: IdVec<DataId, DataType>,
    /// The one declaration of a data type, or the instances of a data family.
    pub data_of: IdVec<TyCon, Vec<DataId>>,
    pub synonyms: FxHashMap<TyCon, Rc<Synonym>>,
    pub associated: FxHashMap<TyCon, Associated>,
    pub families_of: FxHashMap<TyCon, Vec<TyCon>>,
    /// The constructors that have each field.
    pub field_owners: FxHashMap<ValueId, Vec<ConId>>,
    pub field_positions: FxHashMap<(ConId, ValueId), usize>,
    /// The type or class that declares each field and method.
    pub parents: FxHashMap<ValueId, TyCon>,
    /// Where each type, family and class of the user's is declared.
    pub places: IdVec<TyCon, Span>,
    /// Where each equation and instance of the user's is declared.
    pub equation_places: IdVec<tyfam_types::EquationId, Span>,
    pub instance_places: IdVec<tyfam_types::InstanceId, Span>,
    /// The type of each method in terms of its class's parameters, and its signature.
    pub methods: FxHashMap<ValueId, (Type, &'a tree::Signature<'a>)>,
    /// The methods of each class that have a default.
    pub defaulted: FxHashMap<TyCon, Vec<ValueId>>,
    /// The classes whose superclasses are known to come to an end.
    pub settled_classes: FxHashSet<TyCon>,
    /// The constructors and methods whose types have been reported as ambiguous.
    pub ambiguous: FxHashSet<Symbol>,
    /// The variables that were flexible until a binding with unsolved wanteds was generalised.
    pub generalised: FxHashSet<Type>,
    /// `forall a. a`, for what has been reported as wrong.
    pub anything: Option<Type>,
    /// Families and classes that have lost an equation or instance to an error.
    pub damaged: FxHashSet<TyCon>,
}

impl Environment<'_> {
    pub fn new(names: &Names) -> Self {
        let mut env = Environment {
            fixities: names.type_fixities.iter().copied().collect(),
            constructor_fixities: names.constructor_fixities.iter().copied().collect(),
            ..Environment::default()
        };
        // One entry more than there are ids, which saves a case for a table of none.
        env.values.entry(names.values.next_id());
        env.signatures.entry(names.values.next_id());
        env.constructors.entry(names.constructors.next_id());
        env.types.entry(names.types.next_id());
        env.type_variables.entry(names.type_variables.next_id());
        env
    }

    pub fn bind(&mut self, id: ValueId, ty: Type, is_closed: bool) {
        self.values[id] = Entry::Ready(Variable::Typed(Typing { ty, is_closed }));
    }

    /// A constructor that is already loaded, and has no error.
    pub fn constructor(&self, con: Con) -> Option<&Constructor> {
        let Con::Declared(id) = con else { return self.wired.get(&con).map(|it| &**it) };
        match &self.constructors[id] {
            Entry::Ready(constructor) => Some(constructor),
            _ => None,
        }
    }

    /// Whether the Prelude or another built-in module declares `con`.
    pub fn is_builtin(&self, con: TyCon) -> bool {
        self.places.get(con).is_none_or(|&place| place == Span::NOWHERE)
    }

    pub fn typing(&self, id: ValueId) -> Option<Typing> {
        match self.values[id] {
            Entry::Ready(Variable::Typed(typing)) => Some(typing),
            _ => None,
        }
    }
}

impl<'a> Checker<'a> {
    pub fn lookup_variable(&mut self, id: ValueId, span: Span) -> Checks<Type> {
        match self.env.values[id] {
            Entry::Ready(Variable::Typed(typing)) => return Ok(typing.ty),
            Entry::Ready(Variable::Builtin(signature)) => self.load_builtin_value(id, signature),
            Entry::Ready(Variable::HiddenField) => return Err(self.explain_hidden_field(id, span)),
            Entry::Builtin(group) => self.load_builtin_group(group),
            Entry::Absent | Entry::InProgress => {}
        }
        self.env.typing(id).map(|typing| typing.ty).ok_or_else(|| self.skip())
    }

    pub fn lookup_constructor(&mut self, con: Con) -> Checks<Rc<Constructor>> {
        let Con::Declared(id) = con else { return Ok(self.wired_constructor(con)) };
        if let Entry::Builtin(group) = self.env.constructors[id] {
            self.load_builtin_group(group);
        }
        match &self.env.constructors[id] {
            Entry::Ready(constructor) => Ok(constructor.clone()),
            _ => Err(self.skip()),
        }
    }

    pub fn lookup_type(&mut self, id: TyConId, span: Span) -> Checks<TyCon> {
        if let Entry::Builtin(group) = self.env.types[id] {
            self.load_builtin_group(group);
        }
        match self.env.types[id] {
            Entry::Ready(con) => Ok(con),
            Entry::InProgress => Err(self.explain_early_use(self.names.types[id].name, span)),
            _ => Err(self.skip()),
        }
    }

    /// Every id of a table of `Names`.
    pub fn ids<I: Id, T>(table: &IdVec<I, T>) -> impl Iterator<Item = I> + use<I, T> {
        (0..table.next_id().index()).map(I::from_index)
    }
}
