//! The constraint solver. It knows types and nothing of syntax; `docs/solver.md` explains it.
//!
//! | file | job |
//! |---|---|
//! | `implication` | The loop over the tree: untouchables, discharge, floating |
//! | `simple` | The wanteds of one level: normalise, solve, finalise, until nothing changes |
//! | `normalise` | Triv, Decomp, Swap, OccursCheck and Flatten |
//! | `solve` | The work list, over the `inert` set |
//! | `rewrite` | SubstVar and SubstFam |
//! | `top` | Top: reduction by the family equations |
//! | `finalise` | Unify, and undoing the flattening |
//! | `unfold` | Loopy equalities, resumed from an allowance |
//! | `class` | Dictionaries and instances |
//! | `derived` | Equalities that only guide unification |
//! | `loops` | Goals that recur inside their own solution |
//! | `evidence` | How each rule transforms proofs |
//! | `query`, `strategy` | One entailment, by this solver or by another order of the same rules |
//! | `trace` | The observer that every rule reports to |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod class;
mod derived;
mod evidence;
mod finalise;
mod implication;
mod inert;
mod inspect;
mod loops;
mod normalise;
mod query;
mod rewrite;
mod session;
mod simple;
mod solve;
mod strategy;
pub mod theory;
mod top;
mod trace;
mod unfold;

pub use loops::Cycle;
pub use query::{Answer, Outcome};
pub use session::{Loan, Paused, Session, Solver};
pub use strategy::Strategy;
pub use theory::Stuck;
pub use trace::{Rule, Step, Trace, TreeNode};
