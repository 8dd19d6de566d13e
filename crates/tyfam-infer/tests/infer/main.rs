//! Inference on its own: what its results hold, before any message is made of them.

mod declarations;
mod groups;
mod library;
mod support;
mod typing;
