//! The solver, driven without a parser. The kernel checks every proof that a test obtains.

mod classes;
mod depth;
mod entailment;
mod implications;
mod manual;
mod notes;
mod properties;
mod sessions;
mod strategies;
mod support;
