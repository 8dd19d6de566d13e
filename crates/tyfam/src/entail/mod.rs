//! The equality solver with no parser: build types, declare families, and ask `givens |- wanteds`.
//!
//! ```
//! use tyfam::Outcome;
//! use tyfam::entail::{Family, Query, Theory, Type};
//!
//! let f = |arg| Type::family("F", [arg]);
//! let [x, v] = ["x", "v"].map(Type::rigid);
//! let int = Type::con("Int", []);
//!
//! // type instance F Int = Int; type instance F [x] = [F x]
//! let theory = Theory::new([Family::open("F", 1)
//!     .equation([int.clone()], int.clone())
//!     .equation([Type::list(x.clone())], Type::list(f(x)))])?;
//!
//! // v ~ [Int] |- F v ~ [?y]
//! let query = Query::new()
//!     .given(v.clone(), Type::list(int.clone()))
//!     .wanted(f(v.clone()), Type::list(Type::flexible("y")));
//! let answer = theory.ask(&query)?;
//! assert_eq!(answer.outcome, Outcome::Proved);
//! assert_eq!(answer.substitution["y"], int);
//!
//! // |- F v ~ Int
//! let answer = theory.ask(&Query::new().wanted(f(v.clone()), int.clone()))?;
//! assert_eq!((answer.outcome, answer.residual), (Outcome::Stuck, vec![(f(v), int)]));
//! # Ok::<(), tyfam::entail::Error>(())
//! ```
//!
//! Types here have no kinds, and a constructor needs no declaration.

mod error;
mod query;
mod theory;
mod translate;
mod ty;

pub use error::Error;
pub use query::{Answer, Query};
pub use theory::{Family, Theory};
pub use ty::{Shape, Type};
