//! Finds the applications in which the function or an argument is a block: `when c do …`.
//!
//! The grammar takes them only with an `Adjoined` token between the two. So without
//! `BlockArguments` the parser stops there, which is where a slip of indentation shows.

use crate::extension::{Extension, Extensions};
use crate::token::{Kind, Token};

/// `tokens`, with an `Adjoined` in each such application that the `extensions` allow.
pub fn adjoin(tokens: &[Token], extensions: &Extensions) -> Option<Vec<Token>> {
    let allows_all = extensions.has(Extension::BlockArguments);
    if !allows_all && !extensions.has(Extension::MultiWayIf) {
        return None;
    }
    let mut marked = Vec::with_capacity(tokens.len());
    // The keywords of the open blocks, and of the one that has just closed.
    let (mut open, mut closed) = (Vec::new(), None);
    for (at, &token) in tokens.iter().enumerate() {
        // GHC does not count a multi-way `if` as a block.
        let is_exempt = match starts_block(token.kind) {
            true => token.kind == Kind::MultiWayIf,
            false => closed == Some(Kind::MultiWayIf),
        };
        if (allows_all || is_exempt) && is_adjoined(tokens, at) {
            marked.push(Token::implied(Kind::Adjoined, token.span.start));
        }
        open.extend(marked.last().map(|it: &Token| it.kind).filter(|_| token.kind == Kind::Open));
        closed = open.pop_if(|_| token.kind == Kind::Close);
        marked.push(token);
    }
    Some(marked)
}

/// Whether the token `at` starts an argument that is a block, or that follows one.
pub fn is_adjoined(tokens: &[Token], at: usize) -> bool {
    use Kind::*;
    let Some([.., previous, token]) = tokens.get(..=at) else { return false };
    let is_word = |kind: Kind| kind.is_word() || matches!(kind, Underscore | Forall);
    match token.kind {
        kind if starts_block(kind) => {
            is_word(previous.kind)
                || matches!(previous.kind, RightParen | RightBracket | RightBrace | Close)
        }
        kind => {
            previous.kind == Close
                && (is_word(kind) || matches!(kind, LeftParen | LeftBracket | TypeAt))
        }
    }
}

fn starts_block(kind: Kind) -> bool {
    use Kind::*;
    matches!(kind, Do | Case | Backslash | Let | If | MultiWayIf)
}
