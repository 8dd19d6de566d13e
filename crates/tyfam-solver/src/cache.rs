//! Normal forms and lemmas that have been found already. The cache sees for itself when they go stale.

use tyfam_types::{Era, Id, Store, Type};

use crate::class::Lemmas;
use crate::coercion::Rewritten;

/// Everything besides the equations that a normal form depends on.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Version {
    pub inert: u64,
    pub instantiations: u64,
    pub retractions: u64,
    /// How often Top may still feed an unfolding.
    pub unfoldings: Option<usize>,
    pub has_proofs: bool,
    /// Whether fuel or work has run out, which leaves types short of their normal forms.
    pub is_cut_short: bool,
}

/// How long a normal form holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lifetime {
    /// It follows from the equations alone, so it holds until its types are dropped from the store.
    Lasting,
    ThisVersion,
    /// It was cut short, and is only good for work that is cut short too.
    WhileCutShort,
}

/// A table over the ids of types, in pages so that a new cache costs little beside a large store.
#[derive(Default)]
pub(crate) struct Cache {
    pages: Vec<Option<Box<[Entry; PAGE]>>>,
    version: Version,
    /// How many versions there have been. It names the current one.
    generation: u32,
    /// Since this generation, rules and solutions have only been added.
    first_outdated: u32,
    pub lemmas: Lemmas,
}

/// The entries that fill 4 kB, the system's own page.
const PAGE: usize = 256;

#[derive(Clone, Copy)]
struct Entry {
    /// One that [`Cache::generation`] has been, or else one of [`MARKS`].
    generation: u32,
    era: Era,
    result: Rewritten,
}

/// The generations from here up mark an entry as empty, lasting, or lasting and with a proof.
const MARKS: u32 = u32::MAX - 2;
const EMPTY: u32 = MARKS;

impl Cache {
    /// Says what is in force for the lookups that follow.
    #[inline]
    pub fn under(&mut self, version: Version) -> &mut Cache {
        if version != self.version {
            let Version { inert, instantiations, .. } = version;
            if version != (Version { inert, instantiations, ..self.version }) {
                self.first_outdated = self.generation + 1;
            }
            (self.version, self.generation) = (version, self.generation + 1);
            if self.generation == MARKS {
                *self = Cache { version, ..Cache::default() };
            }
        }
        self
    }

    #[inline]
    pub fn get(&self, store: &Store, ty: Type) -> Option<Rewritten> {
        let entry = self.entry(ty)?;
        let is_fresh = entry.generation == self.generation
            || (entry.generation == self.lasting() && store.is_alive(entry.era));
        is_fresh.then_some(entry.result)
    }

    /// What `ty` was rewritten to before some rules were added. It is still equal, but may not be normal.
    pub fn outdated(&self, ty: Type) -> Option<Rewritten> {
        let entry = self.entry(ty).filter(|_| self.version.unfoldings.is_none())?;
        let holds = (self.first_outdated..self.generation).contains(&entry.generation);
        (holds && entry.result.ty != ty).then_some(entry.result)
    }

    #[inline]
    fn entry(&self, ty: Type) -> Option<Entry> {
        Some(self.pages.get(ty.index() / PAGE)?.as_ref()?[ty.index() % PAGE])
    }

    #[inline]
    pub fn insert(&mut self, store: &Store, ty: Type, result: Rewritten, lifetime: Lifetime) {
        self.version.is_cut_short |= lifetime == Lifetime::WhileCutShort;
        let generation =
            if lifetime == Lifetime::Lasting { self.lasting() } else { self.generation };
        let (entry, page) = (Entry { generation, era: store.era(), result }, ty.index() / PAGE);
        if page >= self.pages.len() {
            self.pages.resize(page + 1, None);
        }
        let empty = || Box::new([Entry { generation: EMPTY, ..entry }; PAGE]);
        self.pages[page].get_or_insert_with(empty)[ty.index() % PAGE] = entry;
    }

    fn lasting(&self) -> u32 {
        EMPTY + 1 + u32::from(self.version.has_proofs)
    }
}
