//! Entailment.
