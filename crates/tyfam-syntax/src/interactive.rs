//! What a prompt needs to know of a line.

use crate::explain;
use crate::lexer::lex;
use crate::token::Kind;

/// Whether `text` plainly stops halfway: inside a bracket or a comment, or after a token that
/// something should follow.
pub fn is_unfinished(text: &str) -> bool {
    use Kind::*;
    let tokens = lex(text).tokens;
    let has = |kinds: &[Kind]| tokens.iter().filter(|token| kinds.contains(&token.kind)).count();
    let awaits = |kind| matches!(kind, Where | Let | Bar | Tilde);
    has(&[UnclosedComment, UnclosedBrace]) > 0
        || has(&[LeftParen, LeftBracket]) > has(&[RightParen, RightBracket])
        || has(&[If]) > has(&[Else])
        // A `*` at the end is far more often a kind than half a product.
        || tokens.last().is_some_and(|last| {
            last.kind != Star && (awaits(last.kind) || explain::is_unfinished(&tokens))
        })
}
