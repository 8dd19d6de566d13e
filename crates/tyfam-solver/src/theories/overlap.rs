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
use tyfam_types::{InstanceId, Store, Type};

use super::{Rivals, Theory};
use crate::declared::{matches_instance, unifying_instances};

pub(super) struct Overlap;

/// Why no instance is chosen, though one matches.
#[derive(Clone, Copy, Debug)]
pub enum Undecided {
    /// One is more specific, but neither has a pragma that lets it win.
    Unmarked { special: InstanceId, general: InstanceId },
    /// Both match, and neither is more specific.
    Tied([InstanceId; 2]),
    /// `rival` would match too if the variables were other types.
    Waits { best: InstanceId, rival: InstanceId },
}

impl Theory for Overlap {
    fn choose(&self, store: &mut Store, rivals: &Rivals) -> Option<InstanceId> {
        decide(store, rivals)?.ok()
    }
}

/// What keeps the canonical `constraint` from an instance that it matches, if other instances do.
pub fn why_undecided(store: &mut Store, constraint: Type) -> Option<Undecided> {
    let all = unifying_instances(store, constraint).into_iter();
    let (matching, others) = all.partition(|&id| matches_instance(store, id, constraint));
    decide(store, &Rivals { matching, others })?.err()
}

/// There is no verdict if no instance matches.
fn decide(
    store: &mut Store,
    Rivals { matching, others }: &Rivals,
) -> Option<Result<InstanceId, Undecided>> {
    store.spend(matching.len() * matching.len());
    let is_unbeaten = |&id: &InstanceId| !matching.iter().any(|&other| beats(store, other, id));
    let best: Vec<InstanceId> = matching.iter().copied().filter(is_unbeaten).collect();
    let is_coherent = |&id: &InstanceId| store.axioms.instances[id].overlap != Some(Incoherent);
    let rival = others.iter().copied().find(is_coherent);
    Some(match best.iter().copied().filter(is_coherent).collect::<Vec<_>>()[..] {
        // Any incoherent one will do. This is the one that GHC takes.
        [] => Ok(*best.last()?),
        [best] => rival.map_or(Ok(best), |rival| Err(Undecided::Waits { best, rival })),
        [special, general, ..] if is_more_specific(store, special, general) => {
            Err(Undecided::Unmarked { special, general })
        }
        [general, special, ..] if is_more_specific(store, special, general) => {
            Err(Undecided::Unmarked { special, general })
        }
        [first, second, ..] => Err(Undecided::Tied([first, second])),
    })
}

/// Whether `winner` is more specific than `loser`, and either one says that it may be.
fn beats(store: &mut Store, winner: InstanceId, loser: InstanceId) -> bool {
    let [above, below] = [winner, loser].map(|id| store.axioms.instances[id].overlap);
    (matches!(above, Some(Overlapping | Overlaps | Incoherent))
        || matches!(below, Some(Overlappable | Overlaps | Incoherent)))
        && is_more_specific(store, winner, loser)
}

fn is_more_specific(store: &mut Store, special: InstanceId, general: InstanceId) -> bool {
    let [narrow, wide] = [special, general].map(|id| store.axioms.instances[id].head);
    matches_instance(store, general, narrow) && !matches_instance(store, special, wide)
}
