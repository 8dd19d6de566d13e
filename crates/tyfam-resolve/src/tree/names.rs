use rustc_hash::FxHashMap;
use tyfam_base::{Fixity, IdVec, Intrinsic, ModuleId, Span, Symbol, TypeLiteral};

use super::KnownTypes;
use crate::{Entity, Survey};

tyfam_base::id! {
    /// A variable, method or record field.
    pub struct ValueId;
    /// A declared data constructor.
    pub struct ConId;
    /// A declared data type, synonym, family or class.
    pub struct TyConId;
    /// A type variable.
    pub struct TyVarId;
    /// A number or a string in a type. Each place has its own id.
    pub struct LiteralId;
}

/// Where a name is bound. The span is [`Span::NOWHERE`] for a name of the library.
#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub name: Symbol,
    pub span: Span,
}

/// Every binder of a program.
#[derive(Default)]
pub struct Names {
    pub values: IdVec<ValueId, Definition>,
    pub constructors: IdVec<ConId, Definition>,
    pub types: IdVec<TyConId, Definition>,
    pub type_variables: IdVec<TyVarId, Definition>,
    /// The fixity of each type or constructor that declares one, for printing.
    pub type_fixities: Vec<(TyConId, Fixity)>,
    pub constructor_fixities: Vec<(ConId, Fixity)>,
    pub literals: IdVec<LiteralId, TypeLiteral>,
    /// What has been loaded of the library.
    pub library: FxHashMap<Entity, Builtin>,
    pub known: KnownTypes,
    /// Those that have been mentioned, and those that they need.
    pub intrinsics: Vec<(Intrinsic, Entity)>,
    /// The most components of any tuple, in a term or in a type.
    pub widest_tuple: usize,
    /// Each constructor that is used as a type, and whether the user has written it with a tick.
    pub promoted: FxHashMap<ConId, bool>,
    /// Each use of a name defined in the user's file, if the caller asked for them.
    pub references: Vec<Reference>,
    /// Each way to write a top-level name at the prompt. An ambiguous name comes once for each meaning.
    pub at_prompt: Vec<Spelling>,
    pub survey: Survey,
    /// For each of the user's modules. See [`Names::nameable`].
    pub(crate) nameable: Vec<Vec<Nameable>>,
}

/// A top-level variable or constructor that a module can name.
pub struct Nameable {
    pub entity: Entity,
    pub home: Home,
    /// The shortest way to write it there, in prefix form: `map`, `M.empty`, `(M.!)`.
    pub spelling: String,
    /// The name by which a local variable would hide it.
    pub unqualified: Option<Symbol>,
}

/// Who defines a name, the nearest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Home {
    Own,
    Imported,
    Library,
}

impl Names {
    /// What one of the user's modules can name, in the order of [`Home`]. It is listed only if the
    /// module has a hole, or the caller has asked.
    pub fn nameable(&self, module: ModuleId) -> &[Nameable] {
        &self.nameable[module.number()]
    }

    pub fn intrinsic(&self, intrinsic: Intrinsic) -> Option<Entity> {
        self.intrinsics.iter().find(|it| it.0 == intrinsic).map(|it| it.1)
    }
}

/// A name of the library. Its spelling does not identify it: three modules have a `filter`.
#[derive(Clone, Copy, Debug)]
pub struct Builtin {
    pub name: tyfam_library::Name,
    /// Whether the last module imports it unqualified. It is known only with the references.
    pub is_in_scope: bool,
}

impl Builtin {
    /// The module that declares it.
    pub fn module(self) -> Option<tyfam_library::Module> {
        Some(self.name.declaration()?.module())
    }
}

/// A name as it may be written, such as `M.map`, and what it then means.
#[derive(Clone, Copy)]
pub struct Spelling {
    pub qualifier: Option<Symbol>,
    pub name: Symbol,
    pub is_type: bool,
    pub meaning: Meaning,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// By the binder at this place.
    Defined(Span),
    Library(tyfam_library::Name),
}

#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub definition: Span,
}

/// A data constructor, declared or part of the syntax.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Con {
    Declared(ConId),
    /// `()`, `(,)`, `(,,)` and so on, by width.
    Tuple(u32),
    Nil,
    Cons,
}

/// A type constructor, declared or wired in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TyCon {
    Declared(TyConId),
    /// `(,)`, `(,,)` and so on, by width. The unit `()` is an empty [`super::TypeKind::Tuple`].
    Tuple(u32),
    List,
    Arrow,
    Equality,
    /// `Type` and `*`.
    Type,
    Constraint,
}
