use std::hash::BuildHasher;
use std::num::NonZeroU32;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::{Id, IdVec, Span};

/// An interned name. Equal names are equal symbols. An optional one takes no more room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(NonZeroU32);

impl Id for Symbol {
    #[inline]
    fn from_index(index: usize) -> Symbol {
        Symbol(NonZeroU32::MIN.saturating_add(index as u32))
    }

    #[inline]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// The text of every [`Symbol`], in one buffer.
#[derive(Clone, Default)]
pub struct Interner {
    text: String,
    spans: IdVec<Symbol, Span>,
    table: HashTable<(Digest, Symbol)>,
}

/// A short name itself, or else a hash of it. So most lookups never read the text.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Digest(u64);

impl Digest {
    const HASHED: u64 = 1 << 63;

    #[inline]
    fn of(name: &str) -> Digest {
        Digest(match name.len() {
            ..8 => name.bytes().fold(1, |packed, byte| packed << 8 | u64::from(byte)),
            _ => FxBuildHasher.hash_one(name.as_bytes()) | Digest::HASHED,
        })
    }

    fn is_exact(self) -> bool {
        self.0 < Digest::HASHED
    }

    fn hash(self) -> u64 {
        FxBuildHasher.hash_one(self.0)
    }
}

impl Interner {
    #[inline]
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.get(name).unwrap_or_else(|| self.add(name))
    }

    #[inline(never)]
    fn add(&mut self, name: &str) -> Symbol {
        let start = self.text.len() as u32;
        self.text.push_str(name);
        let symbol = self.spans.push(Span::new(start, self.text.len() as u32));
        let digest = Digest::of(name);
        self.table.insert_unique(digest.hash(), (digest, symbol), |known| known.0.hash());
        symbol
    }

    /// The symbol for `name`, if it has been interned.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        let digest = Digest::of(name);
        let is_name = |&(known, symbol): &(Digest, Symbol)| {
            known == digest && (digest.is_exact() || self.text(symbol) == name)
        };
        self.table.find(digest.hash(), is_name).map(|found| found.1)
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        &self.text[self.spans[symbol].range()]
    }

    /// One more than the largest [`Id::index`] of a symbol, for tables indexed by name.
    pub fn count(&self) -> usize {
        self.spans.next_id().index()
    }
}

#[cfg(test)]
mod tests {
    use super::Interner;

    #[test]
    fn names_that_pack_alike_stay_apart() {
        let names =
            ["", "\0", "\0a", "a", "a\0", "\x01a", "abcdefg", "abcdefgh", "bbcdefgh", "αβγδ"];
        let mut interner = Interner::default();
        let symbols = names.map(|name| interner.intern(name));
        assert_eq!(symbols.map(|symbol| interner.text(symbol)), names);
        assert_eq!(names.map(|name| interner.get(name)), symbols.map(Some));
    }
}
