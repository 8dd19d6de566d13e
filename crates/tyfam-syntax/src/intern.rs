//! Gives each name and literal its symbol, before the grammar sees it. So symbols are numbered in
//! the order of the text, and the grammar needs nothing that another thread may change.

use rustc_hash::FxHashMap;
use tyfam_base::{Interner, Symbol};

use crate::extension::{Extension, Extensions};
use crate::lexer::{literal, number, split_qualified};
use crate::token::{Kind, Token};

/// The further symbols of the few names that have more than one.
#[derive(Default)]
pub struct Compounds {
    /// From `P.map` to `P` and `map`.
    pub qualified: FxHashMap<Symbol, (Symbol, Symbol)>,
    /// From `x` to `?x`, which in a query is one name.
    pub flexible: FxHashMap<Symbol, Symbol>,
}

/// A string with a mistake gets no symbol.
pub fn intern(
    tokens: &mut [Token],
    text: &str,
    extensions: &Extensions,
    names: &mut Interner,
) -> Compounds {
    use Kind::*;
    let mut compounds = Compounds::default();
    for token in tokens {
        token.symbol = match token.kind {
            VarId | ConId | VarSym | ConSym | Forall | Minus | Dot | Query => {
                Some(compounds.name(*token, text, names))
            }
            Star => {
                token.kind = if extensions.has(Extension::StarIsType) { Star } else { VarSym };
                Some(names.intern(token.text(text)))
            }
            Integer => Some(names.intern(&number::integer_value(token.text(text)))),
            Fractional => Some(names.intern(&number::fractional_value(token.text(text)))),
            String => literal::string_value(token.text(text)).ok().map(|it| names.intern(&it)),
            _ => continue,
        };
    }
    compounds
}

impl Compounds {
    #[inline]
    fn name(&mut self, token: Token, text: &str, names: &mut Interner) -> Symbol {
        let (symbol, range) = (names.intern(token.text(text)), token.span.range());
        if token.is_qualified {
            self.qualified.entry(symbol).or_insert_with(|| {
                let (module, name) = split_qualified(token.text(text));
                (names.intern(module), names.intern(name))
            });
        }
        if text.as_bytes()[..range.start].last() == Some(&b'?') {
            self.flexible.insert(symbol, names.intern(&text[range.start - 1..range.end]));
        }
        symbol
    }
}
