use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::{Id, IdVec, Span};

crate::id! {
    /// An interned name. Equal names are equal symbols.
    pub struct Symbol;
}

/// The text of every [`Symbol`], in one buffer.
#[derive(Clone, Default)]
pub struct Interner {
    text: String,
    spans: IdVec<Symbol, Span>,
    table: HashTable<Symbol>,
}

impl Interner {
    #[inline]
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.get(name).unwrap_or_else(|| self.add(name))
    }

    fn add(&mut self, name: &str) -> Symbol {
        let start = self.text.len() as u32;
        self.text.push_str(name);
        let symbol = self.spans.push(Span::new(start, self.text.len() as u32));
        let rehash = |known: &Symbol| hash(&self.text[self.spans[*known].range()]);
        self.table.insert_unique(hash(name), symbol, rehash);
        symbol
    }

    /// The symbol for `name`, if it has been interned.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Symbol> {
        let text = self.text.as_bytes();
        // Names are short, so a loop beats a call of `memcmp`.
        let is_name = |known: &Symbol| {
            let known = &text[self.spans[*known].range()];
            known.len() == name.len() && known.iter().zip(name.bytes()).all(|(a, b)| *a == b)
        };
        self.table.find(hash(name), is_name).copied()
    }

    pub fn text(&self, symbol: Symbol) -> &str {
        &self.text[self.spans[symbol].range()]
    }

    /// One more than the largest [`Id::index`] of a symbol, for tables indexed by name.
    pub fn count(&self) -> usize {
        self.spans.next_id().index()
    }
}

fn hash(name: &str) -> u64 {
    FxBuildHasher.hash_one(name.as_bytes())
}
