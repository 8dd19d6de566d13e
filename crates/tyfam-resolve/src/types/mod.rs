//! Types, and the declarations that live at the level of types.

mod class;
mod data;
mod family;
mod groups;
mod quantify;
mod ty;

pub(crate) use ty::Wildcards;
