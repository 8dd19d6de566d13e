//! The name of a module and those of its imports, without parsing it.

use crate::lexer::lex_until;
use crate::token::{Kind, Token};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Header<'t> {
    pub name: Option<&'t str>,
    pub imports: Vec<&'t str>,
}

/// It reads only as far as a token that no header has. If the header is wrong, it may miss a name.
pub fn header(text: &str) -> Header<'_> {
    use Kind::*;
    let tokens = lex_until(text, 0, |kind| {
        matches!(kind, Equals | DoubleColon | Data | Newtype | Class | Instance)
    })
    .tokens;
    let name_after = |at: usize| {
        // `import safe qualified "base" Data.List`
        let mut words =
            tokens[at + 1..].iter().take(4).skip_while(|it| matches!(it.kind, VarId | String));
        words.next().filter(|it| it.kind == ConId).map(|it: &Token| it.text(text))
    };
    let imports = (0..tokens.len()).filter(|&at| tokens[at].kind == Import).filter_map(name_after);
    // A directive of the C preprocessor may come first, which is for the parser to refuse.
    let name = tokens.iter().position(|it| it.kind == Module).and_then(name_after);
    Header { name, imports: imports.collect() }
}
