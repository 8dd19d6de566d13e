//! The kernel: a checker of Core that trusts nothing which inference or the solver did.
//!
//! It reads a frozen [`Program`], infers nothing and has no unknowns. It depends on no other part
//! of the checker. Each rule is one function, or one arm of a `match`.
//!
//! | file | judgement |
//! |---|---|
//! | `scope` | This variable is bound here |
//! | `kinds` | This type is well scoped, and has this kind |
//! | `apply` | Something of this type takes these arguments |
//! | `proofs` | This evidence proves this constraint |
//! | `theories` | This law holds; these roles and newtypes are right |
//! | `terms`, `patterns` | This term has this type; this pattern matches it |
//! | `items` | This definition, method or declaration is right |
//! | `equations`, `unify` | The equations of families agree, and a closed one may be used |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod apply;
mod equations;
mod items;
mod kinds;
mod patterns;
mod proofs;
mod rejection;
mod scope;
mod terms;
mod theories;
mod unify;

use tyfam_base::{IdVec, ModuleId};
use tyfam_core::{Claim, InstanceId, Program, Proof, Types, Var};

use self::equations::Equations;
use self::kinds::Kinds;
pub use self::rejection::{Fault, Rejection, Site};
use self::scope::{Imports, Stamp};
use self::theories::Newtypes;

type Checked<T = ()> = Result<T, Rejection>;

pub struct Kernel<'p> {
    program: &'p Program,
    /// The program's types, those that checking has made of them, and what is in scope.
    kinds: Kinds<'p>,
    equations: Equations,
    imports: Imports,
    /// The module of the item that is being checked.
    module: ModuleId,
    /// What each step has proved, in which module, and the innermost binding that it rests on.
    proved: IdVec<Proof, Option<(Claim, ModuleId, Stamp)>>,
    /// The step whose premises are being checked. They must be older, which rules out a cycle.
    conclusion: Option<Proof>,
    /// The first of the recursive dictionaries that are being defined.
    knot: Option<Stamp>,
    newtypes: Newtypes,
    /// The instances whose superclasses have been proved.
    justified: IdVec<InstanceId, bool>,
    /// The variables whose definitions have been checked.
    defined: IdVec<Var, bool>,
}

impl<'p> Kernel<'p> {
    pub fn new(program: &'p Program) -> Kernel<'p> {
        let (equations, module, proved, conclusion, knot, justified, defined) = Default::default();
        let (kinds, imports) = (Kinds::new(program), Imports::new(program));
        Kernel {
            program,
            kinds,
            equations,
            imports,
            module,
            proved,
            conclusion,
            knot,
            newtypes: Newtypes::new(program),
            justified,
            defined,
        }
    }

    /// For a theory like that of the solver's notes, whose constructors have no kinds.
    pub fn without_kinds(program: &'p Program) -> Kernel<'p> {
        let mut kernel = Kernel::new(program);
        kernel.kinds.are_checked = false;
        kernel
    }

    /// Those that a [`Rejection`] mentions.
    pub fn types(&self) -> &Types {
        &self.kinds.types
    }
}

fn require(condition: bool, otherwise: Fault) -> Checked {
    if condition { Ok(()) } else { Err(otherwise.into()) }
}
