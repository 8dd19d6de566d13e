//! From the resolved tree to types.

mod interface;

pub use interface::{Checked, Derivation, Options, Query, Tracing, TypeName, TypedSpan, Value};

/// Checks `program`, whose symbols are those of `names`.
pub fn check(_program: &tyfam_resolve::tree::Program<'_>, _names: tyfam_base::Interner, _options: &Options) -> Checked {
    unimplemented!()
}
