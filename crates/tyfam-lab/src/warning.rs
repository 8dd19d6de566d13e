//! Warnings about matches, in terms that both checkers share.

use serde::{Deserialize, Serialize};
use tyfam::Code;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Concern {
    Incomplete,
    /// Redundant or inaccessible. GHC draws the line between those by strictness, tyfam by types.
    NeverTaken,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    pub line: usize,
    pub concern: Concern,
}

impl Concern {
    pub fn of(code: Code) -> Option<Concern> {
        match code {
            Code::Incomplete => Some(Concern::Incomplete),
            Code::Redundant | Code::Inaccessible => Some(Concern::NeverTaken),
            _ => None,
        }
    }
}
