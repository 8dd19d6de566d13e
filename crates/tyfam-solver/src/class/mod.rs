//! Class constraints. They are rewritten by the same equalities as everything else, and then
//! solved from a given or by an instance.

mod given;
mod instance;
mod wanted;

pub(crate) use given::{assume, superclasses_of_given};
pub(crate) use instance::{premises, select_instance};
pub(crate) use wanted::Dictionaries;
