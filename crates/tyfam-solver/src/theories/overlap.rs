//! Overlap: where pragmas allow it, the most specific of the instances that match is chosen.
//!
//! ```text
//! instance C [a]
//! instance {-# OVERLAPPING #-} C [Char]
//! ```
//!
//! `C [Char]` takes the second, and `C [Int]` the first. `C [b]` takes neither, as `b` could be
//! `Char`, unless one of them is `INCOHERENT`.

use tyfam_types::Overlap::{Incoherent, Overlappable, Overlapping, Overlaps};
use tyfam_types::{InstanceId, Store};

use super::{Rivals, Theory};
use crate::declared::matches_instance;

pub(super) struct Overlap;

impl Theory for Overlap {
    fn choose(
        &self,
        store: &mut Store,
        Rivals { matching, others }: &Rivals,
    ) -> Option<InstanceId> {
        store.spend(matching.len() * matching.len());
        let is_unbeaten = |&id: &InstanceId| !matching.iter().any(|&other| beats(store, other, id));
        let best: Vec<InstanceId> = matching.iter().copied().filter(is_unbeaten).collect();
        let is_coherent = |&id: &InstanceId| store.axioms.instances[id].overlap != Some(Incoherent);
        match best.iter().copied().filter(is_coherent).collect::<Vec<_>>()[..] {
            [] => best.first().copied(),
            [only] if !others.iter().any(is_coherent) => Some(only),
            _ => None,
        }
    }
}

/// Whether `winner` is strictly more specific than `loser`, and either one says that it may be.
fn beats(store: &mut Store, winner: InstanceId, loser: InstanceId) -> bool {
    let [(special, above), (general, below)] =
        [winner, loser].map(|id| &store.axioms.instances[id]).map(|it| (it.head, it.overlap));
    (matches!(above, Some(Overlapping | Overlaps | Incoherent))
        || matches!(below, Some(Overlappable | Overlaps | Incoherent)))
        && matches_instance(store, loser, special)
        && !matches_instance(store, winner, general)
}
