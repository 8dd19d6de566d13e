//! Declarations, and the tables that all ids point into.

use tyfam_base::{IdVec, Intrinsic, Intrinsics, ModuleId, Role, Symbol};

use crate::{
    Binder, Claim, Definition, Expr, Given, Pat, Pattern, Prefix, Proof, Step, Term, TyCon, Type,
    Types,
};

tyfam_base::id! {
    pub struct Var;
    pub struct ConstructorId;
    pub struct AxiomId;
    pub struct InstanceId;
}

/// A part may be shared, and is older than whatever holds it.
#[derive(Clone, Default)]
pub struct Program {
    pub types: Types,
    pub tycons: IdVec<TyCon, TyConInfo>,
    pub constructors: IdVec<ConstructorId, Constructor>,
    pub axioms: IdVec<AxiomId, Axiom>,
    pub instances: IdVec<InstanceId, Instance>,
    /// What each module imports. The library is in all.
    pub imports: IdVec<ModuleId, Vec<ModuleId>>,
    pub primitives: Primitives,
    pub intrinsics: Intrinsics<TyCon>,
    pub vars: IdVec<Var, Variable>,
    /// The constraint that each stands for.
    pub givens: IdVec<Given, Type>,
    pub proofs: IdVec<Proof, Step>,
    pub terms: IdVec<Term, Expr>,
    pub patterns: IdVec<Pattern, Pat>,
}

#[derive(Clone, Debug)]
pub struct TyConInfo {
    pub name: Symbol,
    pub kind: Type,
    pub sort: Sort,
    /// Of its arguments, visible or not. Any that is not listed is nominal.
    pub roles: Box<[Role]>,
    pub notation: Notation,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sort {
    /// A data type, a data family or a promoted constructor.
    Data,
    /// Each superclass, as `forall params. superclass`.
    Class(Vec<Type>),
    /// A class whose superclasses are its arguments.
    Conjunction,
    Family {
        arity: usize,
        is_closed: bool,
    },
    /// A synonym, or a stand-in for a type whose kind was being inferred. No type may mention it.
    Unusable,
}

/// Only for printing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Name,
    Ticked,
    Tuple(usize),
    TickedTuple(usize),
}

/// `forall universals existentials. context => fields -> T universals`
#[derive(Clone, Copy, Debug)]
pub struct Constructor {
    pub name: Symbol,
    pub ty: Type,
    pub universals: usize,
    pub is_newtype: bool,
}

/// `forall vars. lhs ~ rhs`. An instance of a data family is one too, but only to rule out overlap.
#[derive(Clone, Copy, Debug)]
pub struct Axiom {
    pub family: TyCon,
    pub ty: Type,
    pub module: ModuleId,
}

/// `forall vars. context => head`. One of `Coercible` is the axiom of a newtype.
#[derive(Clone, Copy, Debug)]
pub struct Instance {
    pub ty: Type,
    pub module: ModuleId,
}

/// The types of literals, as far as the program has them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Primitives {
    pub char: Option<Type>,
    pub integer: Option<Type>,
    pub rational: Option<Type>,
}

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub name: Name,
    pub ty: Type,
    pub home: Home,
}

/// Where a variable gets its value. Any but a local one is in scope everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    Local,
    /// From exactly one [`Item::Value`].
    TopLevel,
    /// It is of the library or is a method, so it has a type and no definition.
    Declared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    User(Symbol),
    /// A binding over all the variables of its group, of which its own type has only some.
    Worker(Symbol),
    /// A constructor at the type that was written, which hides its equalities.
    Wrapper(Symbol),
    Default(Symbol),
    /// Nothing uses it, but it is evaluated before whatever its `let` or `where` scopes over.
    Forced,
    Temporary,
}

/// What the top level is made of.
#[derive(Clone, Debug)]
pub enum Item {
    Value(Definition),
    /// `binders` are the variables and the context of the instance.
    Method {
        instance: InstanceId,
        binders: Box<[Binder]>,
        definition: Definition,
    },
    Superclasses {
        instance: InstanceId,
        binders: Box<[Binder]>,
        proofs: Box<[Proof]>,
    },
    /// Proofs that belong to no term, such as the answer to a query.
    Lemmas(Vec<Line>),
}

#[derive(Clone, Debug)]
pub enum Line {
    /// They are in scope until the matching [`Line::Leave`].
    Assume(Box<[Binder]>),
    Leave,
    Prove(Claim, Proof),
}

impl TyConInfo {
    pub fn role(&self, position: usize) -> Role {
        self.roles.get(position).copied().unwrap_or(Role::Nominal)
    }
}

impl Program {
    pub fn intrinsic_of(&self, con: TyCon) -> Option<Intrinsic> {
        Intrinsic::ALL.iter().copied().find(|&it| self.intrinsics.get(it) == Some(con))
    }

    /// What a lambda over `binder` adds to the type of its body.
    pub fn prefix(&self, binder: Binder) -> Prefix {
        match binder {
            Binder::Type(var) => Prefix::Forall(var),
            Binder::Evidence(given) => Prefix::Implies(self.givens[given]),
            Binder::Value(var) => Prefix::Arrow(self.vars[var].ty),
        }
    }
}
