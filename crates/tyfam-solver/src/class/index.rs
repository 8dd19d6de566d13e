//! The given dictionaries of each class, filed so that few of them are compared with a wanted.

use rustc_hash::FxHashMap;
use tyfam_types::{Store, TyCon, Type, View};

use crate::inert::EntryId;

/// The first givens of a class are not filed, since most classes have no more.
const FEW: usize = 8;

/// Entries leave in the reverse of the order in which they came.
#[derive(Default)]
pub(crate) struct GivenIndex {
    by_class: FxHashMap<TyCon, Vec<EntryId>>,
    by_argument: FxHashMap<Key, Vec<EntryId>>,
}

/// A class, the position of an argument, and what that begins with if no unknown can change it.
type Key = (TyCon, usize, Option<Head>);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Head {
    Con(TyCon),
    Leaf(Type),
}

fn keys(store: &Store, class: TyCon, constraint: Type) -> impl Iterator<Item = Key> {
    let head = |ty| match store.view(ty) {
        View::Con(con, _) => Some(Head::Con(con)),
        View::Rigid(_) | View::Literal(_) => Some(Head::Leaf(ty)),
        _ => None,
    };
    let args = store[store.children(constraint)].iter().enumerate();
    args.map(move |(position, &arg)| (class, position, head(arg)))
}

impl GivenIndex {
    pub fn push(&mut self, store: &Store, constraint: Type, id: EntryId) {
        let View::Con(class, _) = store.view(constraint) else { return };
        let all = self.by_class.entry(class).or_default();
        all.push(id);
        if all.len() > FEW {
            for key in keys(store, class, constraint) {
                self.by_argument.entry(key).or_default().push(id);
            }
        }
    }

    pub fn pop(&mut self, store: &Store, constraint: Type) {
        let View::Con(class, _) = store.view(constraint) else { return };
        let all = self.by_class.entry(class).or_default();
        if all.len() > FEW {
            for key in keys(store, class, constraint) {
                self.by_argument.entry(key).or_default().pop();
            }
        }
        all.pop();
    }

    pub fn of_class(&self, class: TyCon) -> &[EntryId] {
        self.by_class.get(&class).map_or(&[], Vec::as_slice)
    }

    /// Those that might unify with the normal `wanted`, judged by its most telling argument.
    pub fn near(&self, store: &Store, class: TyCon, wanted: Type) -> [&[EntryId]; 3] {
        let all = self.of_class(class);
        let Some((first, rest)) = all.split_at_checked(FEW) else { return [all, &[], &[]] };
        let filed = |key| self.by_argument.get(&key).map_or(&[][..], Vec::as_slice);
        keys(store, class, wanted)
            .filter(|key| key.2.is_some())
            .map(|key| [first, filed(key), filed((class, key.1, None))])
            .min_by_key(|[_, same, unknown]| same.len() + unknown.len())
            .unwrap_or([first, rest, &[]])
    }
}
