//! Finishing a half-typed declaration, so that it parses: `f x = if (g |` gets `) then _ else _`.

use tyfam_syntax::{Token, TokenKind as Kind};

use crate::Span;

/// What may still be missing once all is closed: a right side, a branch, a constructor's type or
/// the last statement of a `do`.
const TAILS: [&str; 5] = ["", " = ()", " -> ()", "; ()", " :: ()"];

/// A part of the declaration that has these `tokens`, and a text to put there after which it
/// `parses`. It keeps the token `at` the cursor, and as much as it can of what follows, since a
/// `where` may.
pub fn mend(
    tokens: &[Token],
    at: usize,
    parses: impl Fn(&Span, &str) -> bool,
) -> Option<(Span, String)> {
    let end = |nth: usize| tokens[nth].span.end as usize;
    let before = |is_stop: fn(&Token) -> bool| {
        at + tokens[at + 1..].iter().take_while(|it| !is_stop(it)).count()
    };
    let (line, last) = (before(|it| it.starts_line), tokens.len() - 1);
    let body = before(|it| it.kind == Kind::Where);
    // The last token to keep, and the last to drop after it.
    let mut cuts = vec![(line, line), (at, at), (body, body), (at, line), (at, body), (at, last)];
    cuts.dedup();
    cuts.into_iter().find_map(|(kept, dropped)| {
        let span = end(kept)..end(dropped);
        let found = endings(&tokens[..=kept]).into_iter().find(|it| parses(&span, it))?;
        Some((span, found))
    })
}

/// The likely ways to go on after `tokens`, with the shortest first.
fn endings(tokens: &[Token]) -> Vec<String> {
    let open = unclosed(tokens);
    let (mut endings, mut closers) = (TAILS.map(str::to_owned).to_vec(), String::new());
    // An outer construct may be closed further on, and a `let` in a `do` never is.
    for closer in open.into_iter().rev().take(8).map(closer) {
        let inner = std::mem::take(&mut closers);
        closers = format!("{inner}{closer}");
        endings.extend(TAILS.map(|tail| format!("{closers}{tail}")));
        endings.extend(TAILS[1..].iter().map(|tail| format!("{inner}{tail}{closer}")));
    }
    endings
}

/// The tokens that wait for another, outermost first.
fn unclosed(tokens: &[Token]) -> Vec<Kind> {
    use Kind::*;
    let mut open = Vec::new();
    for (nth, token) in tokens.iter().enumerate() {
        let next = tokens.get(nth + 1).map(|it| it.kind);
        let opener = match token.kind {
            RightParen => Some(LeftParen),
            RightBracket => Some(LeftBracket),
            RightBrace => Some(LeftBrace),
            Then => Some(If),
            Else => Some(Then),
            Of => Some(Case),
            In => Some(Let),
            Arrow if open.last() == Some(&Backslash) => Some(Backslash),
            Backtick if open.last() == Some(&Backtick) => Some(Backtick),
            _ => None,
        };
        if let Some(depth) = open.iter().rposition(|&it| Some(it) == opener) {
            open.truncate(depth);
        }
        match token.kind {
            If if next == Some(Bar) => {}
            Case if open
                .pop_if(|it| *it == Backslash && tokens[nth - 1].kind == Backslash)
                .is_some() => {}
            Let if !is_let_expression(&tokens[..nth]) => {}
            Backtick if opener.is_some() => {}
            LeftParen | LeftBracket | LeftBrace | UnclosedBrace | If | Then | Case | Let
            | Backslash | Backtick => {
                open.push(if token.kind == UnclosedBrace { LeftBrace } else { token.kind })
            }
            _ => {}
        }
    }
    open
}

/// Whether a `let` after these tokens needs an `in`, as a statement does not.
fn is_let_expression(before: &[Token]) -> bool {
    use Kind::*;
    before.last().is_some_and(|it| {
        matches!(it.kind, Equals | Arrow | LeftArrow | LeftParen | LeftBracket | In | Then | Else)
            || it.kind.is_operator()
    })
}

fn closer(opener: Kind) -> &'static str {
    match opener {
        Kind::LeftParen => ")",
        Kind::LeftBracket => "]",
        Kind::LeftBrace => "}",
        Kind::If => " then () else ()",
        Kind::Then => " else ()",
        Kind::Case => " of _ -> ()",
        Kind::Let => " in ()",
        Kind::Backslash => " -> ()",
        _ => "` ()",
    }
}
