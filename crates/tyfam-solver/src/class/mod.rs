//! Class constraints. They are rewritten by the same equalities as everything else, and then
//! solved from a given, by an instance, or by a theory.

mod built_in;
mod delay;
mod given;
mod index;
mod instance;
mod lemmas;
mod wanted;

pub(crate) use given::{assume, superclasses_of_given, unexhausted_given};
pub(crate) use index::GivenIndex;
pub(crate) use instance::{Selection, premises, select_instance};
pub(crate) use lemmas::Lemmas;
pub(crate) use wanted::Dictionaries;
