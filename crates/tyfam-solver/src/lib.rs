//! The constraint solver. It knows types and nothing of syntax; `docs/solver.md` explains it.
//!
//! Start with `entail`, which is the three phases. The same phases as they were first described,
//! with nothing added, are in `strategy/notes`.
//!
//! | file | job | its own state |
//! |---|---|---|
//! | `entail` | The wanteds of one level: normalise, solve, finalise | |
//! | `normalise` | Each wanted alone: Triv, Decomp, Swap, OccursCheck; Flatten | |
//! | `solve` | All together, over the `inert` set | `WorkList` |
//! | `finalise` | Unflatten, Unify and Release | |
//! | `rewrite` | SubstVar and SubstFam | `Rewriter`, over the `cache` |
//! | `top` | Top: reduction by the family equations | `Evaluator` |
//! | `class` | Dictionaries and instances | `Dictionaries` |
//! | `derived` | Equalities that only guide unification | |
//! | `theories` | Literals, improvement, overlap, representation and reflection, behind one trait | |
//! | `unfold` | Loopy equalities | `Allowance` |
//! | `loops`, `fuel` | Searches that do not end | `Landmarks`, `Fuel` |
//! | `implication` | The loop over the tree: untouchables, discharge, floating | |
//! | `query`, `strategy` | One entailment, by this solver or by a simpler one | |
//! | `evidence`, `coercion` | How each rule transforms proofs | |
//! | `trace` | What every rule reports to | `Observer` |
//! | `declared` | What a constraint is, and what the declarations alone say of it | |
//! | `session`, `solver` | The way in | `Session` |
//!
//! A function's first parameter says what it may touch. A `Context` is everything, a `Rewriter`
//! cannot change the inert set, and a `Finaliser` cannot even see it.
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod cache;
mod class;
mod coercion;
mod context;
pub mod declared;
mod derived;
mod entail;
mod evidence;
mod finalise;
mod fuel;
mod implication;
mod inert;
mod loops;
mod normalise;
mod query;
mod rewrite;
mod session;
mod solve;
mod solver;
mod strategy;
mod theories;
mod top;
mod trace;
mod unfold;
mod variables;

pub use declared::Stuck;
pub use fuel::Runaway;
pub use loops::Cycle;
pub use query::{Answer, Outcome};
pub use session::Session;
pub use solver::Solver;
pub use strategy::Strategy;
pub use theories::{
    Improvement, PreUnifier, Source, Undecided, inconsistent_instance, is_circular_coercion,
    is_endless_newtype, unwrapped, why_undecided,
};
pub use trace::{Rule, Step, Trace, TreeNode};
