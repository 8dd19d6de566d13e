//! What the caller may ask for.

use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_solver::Strategy;

#[derive(Clone, Debug)]
pub struct Options {
    /// Reductions allowed for each declaration or query; 0 for no bound.
    pub fuel: u64,
    /// Whether inference unifies on the spot what it can. If not, the solver gets every equality.
    pub eager: bool,
    /// Whether to record proofs in the store. Tracing records them too.
    pub proofs: bool,
    pub tracing: Tracing,
    /// Whether to record the typing derivation, with its proofs, from which Core is made.
    pub derivation: bool,
    /// How to answer the file's queries. With `None` they are only checked to be well formed.
    pub queries: Option<Strategy>,
    /// Whether to note the type of each name and literal, and list every member in the interface.
    pub typed_spans: bool,
}

impl Default for Options {
    fn default() -> Options {
        let (fuel, tracing) = (DEFAULT_FUEL, Tracing::Off);
        Options {
            fuel,
            eager: true,
            proofs: false,
            derivation: false,
            tracing,
            queries: None,
            typed_spans: false,
        }
    }
}

impl Options {
    pub(crate) fn records_proofs(&self) -> bool {
        self.proofs || self.derivation || self.tracing != Tracing::Off
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tracing {
    Off,
    Queries,
    Declarations,
    /// The declarations that define this name.
    Only(String),
}
