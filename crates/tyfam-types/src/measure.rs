//! The sizes by which GHC tells that a search must end.

use std::collections::BTreeMap;

use crate::{Store, TyCon, Type, View};

/// How big some types are as trees.
#[derive(Default)]
pub struct Measure {
    pub size: u64,
    pub occurrences: BTreeMap<Type, u64>,
}

impl Measure {
    /// A subterm is older than the types that contain it. So going from young to old visits each
    /// once, when the number of its occurrences is known.
    pub fn of(store: &Store, types: &[Type]) -> Measure {
        let (mut measure, mut pending) = (Measure::default(), BTreeMap::new());
        let add = |counts: &mut BTreeMap<Type, u64>, ty, more: u64| {
            let count = counts.entry(ty).or_default();
            *count = count.saturating_add(more);
        };
        types.iter().for_each(|&ty| add(&mut pending, ty, 1));
        while let Some((ty, count)) = pending.pop_last() {
            measure.size = measure.size.saturating_add(count.saturating_mul(weight(store, ty)));
            if store.is_variable(ty) {
                measure.occurrences.insert(ty, count);
            }
            store[store.children(ty)].iter().for_each(|&child| add(&mut pending, child, count));
        }
        measure
    }

    /// Of the written arguments of a resolved constraint.
    pub fn of_arguments(store: &Store, constraint: Type) -> Measure {
        match store.view(constraint) {
            View::Con(class, args) => {
                Measure::of(store, &store[args.split_at(store.tycons[class].invisible).1])
            }
            _ => Measure::of(store, &[constraint]),
        }
    }

    /// A variable that occurs more often here than in `other`.
    pub fn excess(&self, other: &Measure) -> Option<Type> {
        let is_more =
            |(var, count): &(&Type, &u64)| other.occurrences.get(var).is_none_or(|it| it < count);
        self.occurrences.iter().find(is_more).map(|(&var, _)| var)
    }
}

/// The weights are GHC's, in which `Type` and an arrow each hide an argument.
fn weight(store: &Store, ty: Type) -> u64 {
    match store.view(ty) {
        View::App(..) => 0,
        View::Con(TyCon::ARROW | TyCon::TYPE, _) => 2,
        _ => 1,
    }
}
