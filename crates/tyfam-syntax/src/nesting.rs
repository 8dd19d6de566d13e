//! The limit on nesting, checked before parsing so that later phases need not.

use tyfam_base::{Code, Diagnostic, Span, limits};

use crate::token::{Kind, Token};

/// Fails if brackets, blocks and forms that reach to the right, like `\x ->`, nest too deeply.
pub fn check_nesting(tokens: &[Token]) -> Result<(), Box<Diagnostic>> {
    use Kind::*;
    if tokens.len() <= limits::NESTING {
        return Ok(());
    }
    // The depth just inside each open bracket or block.
    let mut floors = Vec::new();
    let mut depth = 0;
    for token in tokens {
        match token.kind {
            LeftParen | LeftBracket | LeftBrace | Open | If => {
                depth += 1;
                floors.push(depth);
            }
            RightParen | RightBracket | RightBrace | Close => {
                depth = floors.pop().map_or(0, |floor| floor - 1);
            }
            Else => depth = floors.pop().unwrap_or(0),
            Backslash | In | Arrow | FatArrow | Forall => depth += 1,
            Comma | Semicolon | Bar => depth = floors.last().copied().unwrap_or(0),
            _ => {}
        }
        if depth > limits::NESTING {
            return Err(too_deep(token.span));
        }
    }
    Ok(())
}

pub fn too_deep(span: Span) -> Box<Diagnostic> {
    let message = format!("this is nested more than {} levels deep", limits::NESTING);
    Diagnostic::new(Code::Limit, span, message).note("Give some of the parts names.").into()
}
