//! Every binder of the run, and what is known of it.

use rustc_hash::FxHashMap;
use tyfam_base::{Associativity, Fixity, IdVec, Span, Symbol};
use tyfam_syntax::ast::{Decl, Name, Namespace};

use crate::tree::{Binder, Con, ConId, Definition, Names, TyCon, TyConId, TyVarId, ValueId};

#[derive(Default)]
pub(crate) struct Binders<'a> {
    /// The part that later phases read.
    pub names: Names,
    pub values: IdVec<ValueId, ValueInfo>,
    /// Most values are parameters, which have neither of these.
    pub signatures: FxHashMap<ValueId, &'a Declared<SignatureScope<'a>>>,
    value_fixities: FxHashMap<ValueId, Option<Declared<Fixity>>>,
    pub constructors: IdVec<ConId, ConInfo>,
    pub types: IdVec<TyConId, TypeInfo>,
    /// The named fields of each constructor.
    pub fields: FxHashMap<(ConId, ValueId), Strictness>,
    /// Whether each type variable has been used inside a kind.
    pub is_kind_variable: IdVec<TyVarId, bool>,
}

/// What a top-level name can stand for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Entity {
    Value(ValueId),
    Con(Con),
    Type(TyCon),
}

impl Entity {
    pub fn namespace(self) -> Namespace {
        match self {
            Entity::Value(_) | Entity::Con(_) => Namespace::Term,
            Entity::Type(_) => Namespace::Type,
        }
    }

    pub fn span(self, names: &Names) -> Span {
        match self {
            Entity::Value(id) => names.values[id].span,
            Entity::Con(Con::Declared(id)) => names.constructors[id].span,
            Entity::Type(TyCon::Declared(id)) => names.types[id].span,
            Entity::Con(_) | Entity::Type(_) => Span::NOWHERE,
        }
    }
}

/// Whose text a binder is in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    User,
    Library,
}

impl Origin {
    /// What a message may point at. The library has no place in the user's files.
    pub fn place(self, span: Span) -> Span {
        if self == Origin::User { span } else { Span::NOWHERE }
    }

    pub fn locate(self, name: Name) -> Name {
        Name { span: self.place(name.span), ..name }
    }
}

pub(crate) struct ValueInfo {
    pub role: Role,
    /// The last round of `ValueUses` that met it.
    pub round: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    /// Bound by a lambda, a clause, a branch or a statement.
    Parameter,
    /// Defined by the binding with this number in its block.
    Bound(u32),
    /// Its definition was reported and left out.
    Broken,
    Field,
    Method(TyConId),
    /// A plain value of the library.
    Primitive,
}

/// A fact about a name, and where the program states it.
#[derive(Clone, Copy)]
pub(crate) struct Declared<T> {
    pub fact: T,
    pub span: Span,
}

/// The variables of a signature, as the binding sees them.
#[derive(Clone, Copy)]
pub(crate) struct SignatureScope<'a> {
    pub scoped: &'a [Binder<'a>],
    pub unscoped: &'a [TyVarId],
}

#[derive(Default)]
pub(crate) struct ConInfo {
    /// Its data type or data family.
    pub parent: Option<TyConId>,
    pub fixity: Option<Declared<Fixity>>,
    /// Its named fields, in order.
    pub fields: Vec<ValueId>,
    pub strict_fields: Vec<ValueId>,
    pub has_strict_position: bool,
    pub is_broken: bool,
}

pub(crate) struct TypeInfo {
    pub sort: Sort,
    pub fixity: Option<Declared<Fixity>>,
    /// What `T(..)` stands for: constructors and fields, or methods and associated families.
    pub members: Vec<Entity>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sort {
    Class,
    Associated(TyConId),
    Synonym,
    /// Named by a declaration with a syntax error.
    Broken,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strictness {
    Strict,
    Lazy,
}

fn definition(name: Name) -> Definition {
    Definition { name: name.symbol, span: name.span }
}

impl<'a> Binders<'a> {
    pub fn signature(&self, id: ValueId) -> Option<Declared<SignatureScope<'a>>> {
        self.signatures.get(&id).map(|&&it| it)
    }

    /// Makes room for a module of these `decls`, which saves copying tables as they grow.
    pub fn reserve(&mut self, decls: &[Decl]) {
        const BYTES_PER_VALUE: usize = 12;
        let bytes =
            decls.first().zip(decls.last()).map_or(0, |(a, z)| a.span.to(z.span).range().len());
        self.values.reserve(bytes / BYTES_PER_VALUE);
        self.names.values.reserve(bytes / BYTES_PER_VALUE);
    }

    pub fn new_value(&mut self, name: Name, role: Role) -> ValueId {
        self.values.push(ValueInfo { role, round: 0 });
        self.names.values.push(definition(name))
    }

    pub fn new_constructor(&mut self, name: Name, info: ConInfo) -> ConId {
        self.constructors.push(info);
        self.names.constructors.push(definition(name))
    }

    pub fn new_type(&mut self, name: Name, sort: Sort) -> TyConId {
        self.types.push(TypeInfo { sort, fixity: None, members: Vec::new() });
        self.names.types.push(definition(name))
    }

    pub fn new_type_variable(&mut self, name: Name) -> TyVarId {
        self.names.type_variables.push(definition(name))
    }

    /// Whether `entity` is a method or associated family of `class`.
    pub fn belongs_to(&self, entity: Entity, class: TyConId) -> bool {
        match entity {
            Entity::Value(id) => self.values[id].role == Role::Method(class),
            Entity::Type(TyCon::Declared(id)) => self.types[id].sort == Sort::Associated(class),
            Entity::Con(_) | Entity::Type(_) => false,
        }
    }

    pub fn is_broken(&self, entity: Entity) -> bool {
        match entity {
            Entity::Value(id) => self.values[id].role == Role::Broken,
            Entity::Con(Con::Declared(id)) => self.constructors[id].is_broken,
            Entity::Type(TyCon::Declared(id)) => self.types[id].sort == Sort::Broken,
            Entity::Con(_) | Entity::Type(_) => false,
        }
    }

    pub fn name_of(&self, entity: Entity) -> Option<Symbol> {
        match entity {
            Entity::Value(id) => Some(self.names.values[id].name),
            Entity::Con(Con::Declared(id)) => Some(self.names.constructors[id].name),
            Entity::Type(TyCon::Declared(id)) => Some(self.names.types[id].name),
            Entity::Con(_) | Entity::Type(_) => None,
        }
    }

    pub fn fixity_of(&self, entity: Entity) -> Fixity {
        let declared = match entity {
            Entity::Value(id) => self.value_fixities.get(&id).copied().flatten(),
            Entity::Con(Con::Declared(id)) => self.constructors[id].fixity,
            Entity::Type(TyCon::Declared(id)) => self.types[id].fixity,
            Entity::Con(Con::Cons) => {
                return Fixity { associativity: Associativity::Right, precedence: 5 };
            }
            Entity::Type(TyCon::Equality) => {
                return Fixity { associativity: Associativity::None, precedence: 4 };
            }
            Entity::Con(_) | Entity::Type(_) => None,
        };
        declared.map_or(Fixity::DEFAULT, |declared| declared.fact)
    }

    /// Keeps an earlier declaration, if there is one, and gives its place.
    pub fn set_fixity(&mut self, target: Entity, declared: Declared<Fixity>) -> Option<Span> {
        let slot = match target {
            Entity::Value(id) => self.value_fixities.entry(id).or_default(),
            Entity::Con(Con::Declared(id)) => &mut self.constructors[id].fixity,
            Entity::Type(TyCon::Declared(id)) => &mut self.types[id].fixity,
            Entity::Con(_) | Entity::Type(_) => return None,
        };
        if let Some(earlier) = slot {
            return Some(earlier.span);
        }
        *slot = Some(declared);
        let fixity = declared.fact;
        match target {
            Entity::Con(Con::Declared(id)) => self.names.constructor_fixities.push((id, fixity)),
            Entity::Type(TyCon::Declared(id)) => self.names.type_fixities.push((id, fixity)),
            _ => {}
        }
        None
    }

    /// The constructors and fields, or the methods and associated families, that have ids so far.
    pub fn members_of(&self, entity: Entity) -> &[Entity] {
        match entity {
            Entity::Type(TyCon::Declared(id)) => &self.types[id].members,
            _ => &[],
        }
    }
}
