//! What a prompt needs to know of a line.

use crate::explain;
use crate::lexer::lex;
use crate::token::{Kind, Token};

/// Whether `text` plainly stops halfway: inside a bracket or a comment, or after a token that
/// something should follow.
pub fn is_unfinished(text: &str) -> bool {
    use Kind::*;
    let tokens = lex(text).tokens;
    let count = |kinds: &[Kind]| tokens.iter().filter(|token| kinds.contains(&token.kind)).count();
    let last_line = tokens.iter().rposition(|token| token.starts_line).unwrap_or(0);
    count(&[UnclosedComment, UnclosedBrace]) > 0
        || count(&[LeftParen, LeftBracket]) > count(&[RightParen, RightBracket])
        || count(&[If]) > count(&[Else])
        || awaits_more(&tokens[last_line..])
}

fn awaits_more(line: &[Token]) -> bool {
    use Kind::*;
    let is_fixity = line.iter().any(|token| matches!(token.kind, Infix | Infixl | Infixr));
    match line.last().map(|last| last.kind) {
        // Far more often a kind than half a product.
        Some(Star) => false,
        Some(Where | Let | Bar | Tilde) => true,
        _ => !is_fixity && explain::is_unfinished(line),
    }
}
