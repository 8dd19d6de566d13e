//! What a prompt or an editor needs to know of a piece of text.

use crate::explain;
use crate::lexer::lex;
use crate::token::{Kind, Token};

/// The tokens as they are written, before layout.
pub fn tokens(text: &str) -> Vec<Token> {
    lex(text).tokens
}

/// Whether `text` plainly stops halfway: inside a bracket or a comment, or after a token that
/// something should follow.
pub fn is_unfinished(text: &str) -> bool {
    use Kind::*;
    let tokens = lex(text).tokens;
    let count = |kinds: &[Kind]| tokens.iter().filter(|token| kinds.contains(&token.kind)).count();
    let is_multi_way = |it: &&[Token]| it[0].kind == If && matches!(it[1].kind, Bar | LeftBrace);
    let last_line = tokens.iter().rposition(|token| token.starts_line).unwrap_or(0);
    count(&[UnclosedComment, UnclosedBrace]) > 0
        || count(&[LeftParen, LeftBracket]) > count(&[RightParen, RightBracket])
        || count(&[If]) > count(&[Else]) + tokens.windows(2).filter(is_multi_way).count()
        || awaits_more(&tokens[last_line..])
}

/// Whether `text` is one name or literal, such as `x`, `+`, `(+)`, `(,)`, `[]` or `"a b"`.
pub fn is_atom(text: &str) -> bool {
    use Kind::*;
    let is_name = |kind: Kind| matches!(kind, VarId | ConId | Bang | Tilde) || kind.is_operator();
    match lex(text).tokens.iter().map(|token| token.kind).collect::<Vec<_>>()[..] {
        [Integer | Fractional | Char | String] | [LeftBracket, RightBracket] => true,
        [name] | [LeftParen, name, RightParen] | [Backtick, name, Backtick] if is_name(name) => {
            true
        }
        [LeftParen, ref commas @ .., RightParen] => commas.iter().all(|&kind| kind == Comma),
        _ => false,
    }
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
