//! The vocabulary that inference, the solver and the kernel share.
//!
//! Everything lives in one [`Store`] and is named by a small id. Types are hash-consed, so two
//! [resolved](Store::resolve) monotypes are equal exactly if their ids are. Kinds are types too, and
//! a kind-polymorphic constructor takes its kinds as invisible leading arguments: `Proxy Maybe` is
//! stored as `Proxy (Type -> Type) Maybe`.
//!
//! | modules | job |
//! |---|---|
//! | `store`, `scratch`, `budget`, `interrupt` | Who may change what; dropping a group's types; the bound on work; Ctrl-C |
//! | `parcel` | Taking types to the store of another thread |
//! | `graph`, `build`, `shape`, `kind` | Types: making them, and taking them apart |
//! | `tycon`, `intrinsic`, `rigid`, `flexible` | Constructors, literals, and the two sorts of variable |
//! | `visit`, `summary`, `measure`, `transform` | Questions about a whole type; zonking and substitution |
//! | `axioms`, `index`, `code`, `visibility` | Equations, classes and instances, and finding them |
//! | `constraint`, `proof` | Wanteds and implications, and their evidence |
//! | `freeze` | Copying types, proofs and the axioms into Core |
//! | `print` | Types and proofs as text |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod axioms;
mod budget;
mod build;
pub mod code;
mod constraint;
mod flexible;
pub mod freeze;
mod graph;
mod index;
mod interrupt;
mod intrinsic;
mod kind;
mod measure;
mod parcel;
mod print;
mod proof;
mod rigid;
mod scratch;
mod shape;
mod store;
mod summary;
mod transform;
mod tycon;
mod visibility;
mod visit;

pub use visibility::Visibility;

pub use axioms::{
    Axioms, Class, Dependency, Equation, EquationId, Family, Instance, InstanceId, Licence,
    Openness, PatternVars,
};
pub use constraint::{
    Constraints, Given, GivenId, Implication, Origin, Predicate, Scope, ScopeId, Status, Wanted,
};
pub use flexible::{Flex, FlexRole, Obstacle};
pub use graph::{ArgIndex, Args, Flags, Scheme, Type, View};
pub use index::{Candidates, FEW_EQUATIONS, Lookup};
pub use interrupt::Interrupt;
pub use measure::Measure;
pub use parcel::Parcel;
pub use print::{Printer, Quantifiers, Star, Style};
pub use proof::{Obligation, Proof, ProofStep, Proofs};
pub use rigid::{Level, Rigid, RigidInfo, RigidRole};
pub use scratch::{Era, Mark};
pub use store::{Definitions, OpenStore, Store};
pub use tycon::{Notation, Sort, TyCon, TyConInfo};
pub use tyfam_base::{
    Associativity, Fixity, Id, IdVec, Intrinsic, Natural, Overlap, Role, Symbol, TypeLiteral, deep,
    id, limits,
};
pub use tyfam_core::Law;

/// A short list of types, usually the arguments of a constructor.
pub type Types = smallvec::SmallVec<[Type; 8]>;
