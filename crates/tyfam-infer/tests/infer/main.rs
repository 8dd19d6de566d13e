//! Inference on its own: what its results hold, before any message is made of them.

mod declarations;
mod groups;
mod library;
mod roles;
mod scouts;
mod support;
mod typing;
