//! Mistakes in nesting: brackets, indentation, and constructs that lack a part.

use tyfam_base::Diagnostic;

use super::{Site, error, is_unfinished, unindented};
use crate::token::{Kind, Token};

/// The indices of the tokens that open something still open after `tokens`, which parse so far.
pub(super) fn open_constructs(tokens: &[Token]) -> Vec<usize> {
    use Kind::*;
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let follows_lambda = index > 0 && tokens[index - 1].kind == Backslash;
        match token.kind {
            LeftParen | LeftBracket | LeftBrace | Open | If => open.push(index),
            Case if !follows_lambda => open.push(index),
            RightParen | RightBracket | RightBrace | Close | Else | Of => drop(open.pop()),
            _ => {}
        }
    }
    open
}

/// The declaration, branch or statement that `tokens` end in.
fn last_item(tokens: &[Token]) -> &[Token] {
    let mut depth = 0;
    let boundary = tokens.iter().rposition(|token| {
        depth += i32::from(token.kind == Kind::Close) - i32::from(token.kind == Kind::Open);
        depth < 0 || depth == 0 && token.kind == Kind::Semicolon
    });
    &tokens[boundary.map_or(0, |index| index + 1)..]
}

fn closer(opener: Kind) -> Option<char> {
    match opener {
        Kind::LeftParen => Some(')'),
        Kind::LeftBracket => Some(']'),
        Kind::LeftBrace => Some('}'),
        _ => None,
    }
}

impl<'t> Site<'t> {
    /// The token that opens the innermost open construct.
    pub(super) fn opener(&self) -> Option<Token> {
        self.open.last().map(|&index| self.tokens[index])
    }

    /// The index of the `Open` of the innermost block, unless that is the module.
    fn block(&self) -> Option<usize> {
        self.open.iter().copied().rfind(|&index| self.tokens[index].kind == Kind::Open)
    }

    /// The keyword before the innermost block.
    pub(super) fn block_keyword(&self) -> Option<Kind> {
        self.block().map(|index| self.tokens[index - 1].kind)
    }

    /// What has been read of the current declaration, branch or statement.
    pub(super) fn item(&self) -> &'t [Token] {
        last_item(&self.tokens[..self.at])
    }

    /// The index of the `Open` that matches the `Close` at `close`.
    pub(super) fn matching_open(&self, close: usize) -> Option<usize> {
        let mut depth = 0;
        self.tokens[..=close].iter().rposition(|token| {
            depth += i32::from(token.kind == Kind::Close) - i32::from(token.kind == Kind::Open);
            depth == 0
        })
    }

    pub(super) fn misaligned(&self) -> Option<Diagnostic> {
        let rules = [
            Site::ends_too_soon,
            Site::ends_its_block,
            Site::leaves_let_empty,
            Site::between_columns,
            Site::runs_on,
        ];
        rules.iter().find_map(|rule| rule(self))
    }

    /// A line that would continue the item above, if only it were indented further.
    fn ends_too_soon(&self) -> Option<Diagnostic> {
        let next = self.next.filter(|next| next.starts_line && self.culprit().is_none())?;
        let would_fit = match next.kind {
            Kind::VarSym | Kind::ConSym | Kind::Dot | Kind::Backtick => true,
            kind if kind.only_continues() => self.expects(next.text(self.text)),
            _ => self.is_operand_below(),
        };
        let would_fit = would_fit || self.expected.is_empty() && next.kind.only_continues();
        let first = self.item().first().filter(|first| would_fit && first.column >= next.column)?;
        Some(unindented(next.span, first.span))
    }

    /// Whether the item stops after a sign such as `=`, and the next line holds what should follow.
    fn is_operand_below(&self) -> bool {
        use Kind::*;
        let mut written = self.tokens[self.at..].iter().filter(|token| !token.is_implied());
        let is_sign = |it: &Token| matches!(it.kind, Equals | LeftArrow | BodyArrow | DoubleColon);
        let follows_bind = self.previous().is_some_and(|last| last.kind == LeftArrow);
        (follows_bind || is_unfinished(&self.tokens[..self.at]))
            && written.next().is_some()
            && !written.take_while(|token| !token.starts_line).any(is_sign)
    }

    /// A line such as `in e` or `| guard = e`, so far left that it ends the block it belongs in.
    fn ends_its_block(&self) -> Option<Diagnostic> {
        use Kind::*;
        let token = self.culprit().filter(|token| token.starts_line)?;
        self.near(-1).filter(|before| before.kind == Close && before.is_implied())?;
        let item = last_item(&self.tokens[..self.at - 1]);
        let belongs = match token.kind {
            In => item.iter().any(|token| token.kind == Let),
            kind => matches!(kind, Bar | Equals | DoubleColon | Arrow | FatArrow | LeftArrow),
        };
        let first = item.first().filter(|first| belongs && first.column >= token.column)?;
        let error = unindented(token.span, first.span);
        Some(match (token.kind, first.kind) {
            (In, Let) => {
                error.note("In a `do` block, `let` needs no `in`: you can also remove it.")
            }
            _ => error,
        })
    }

    /// A definition in the same column as the `let` above it.
    fn leaves_let_empty(&self) -> Option<Diagnostic> {
        use Kind::*;
        let line = self.line_start().filter(|_| self.next.is_some_and(|it| it.kind == Equals))?;
        let [keyword, open, close, _] = *self.tokens[..line].last_chunk()?;
        ((keyword.kind, open.kind, close.kind) == (Let, Open, Close) && close.is_implied())
            .then(|| unindented(self.tokens[line].span, keyword.span))
    }

    /// A line that leaves a block without reaching the column of an outer one.
    fn between_columns(&self) -> Option<Diagnostic> {
        let line = self.line_start()?;
        let (token, before) = (self.tokens[line], self.tokens[line - 1]);
        if before.kind != Kind::Close || !before.is_implied() || token.kind.only_continues() {
            return None;
        }
        let first = self.tokens[self.matching_open(line - 1)? + 1];
        let sign =
            |token: &Token| matches!(token.kind, Kind::Equals | Kind::DoubleColon | Kind::Arrow);
        let mut rest = self.tokens[line + 1..].iter().take_while(|token| !token.starts_line);
        if first.column <= token.column || self.expects("in") && !rest.any(sign) {
            return None;
        }
        Some(
            error(token.span, "this line is indented less than the others of its block")
                .label(format!("this is in column {}", token.column))
                .related(first.span, format!("the block starts in column {}", first.column)),
        )
    }

    /// A line that looks like a new item, but is indented so far that it continues the last.
    fn runs_on(&self) -> Option<Diagnostic> {
        use Kind::*;
        self.next.filter(|next| {
            let is_sign =
                matches!(next.kind, Equals | LeftArrow | Arrow | BodyArrow | DoubleColon | Bar);
            is_sign
                || next.starts_line
                    && matches!(next.kind, Data | Newtype | Type | Class | Instance | Import | Let)
        })?;
        let line = self.line_start()?;
        let (token, before) = (self.tokens[line], self.tokens[line - 1]);
        let could_end =
            matches!(before.kind, VarId | ConId | RightParen | RightBracket | RightBrace)
                || matches!(before.kind, Integer | Fractional | Char | String | Star);
        let in_bracket = self.open.last().is_some_and(|&index| self.tokens[index].kind != Open);
        if !could_end || in_bracket || token.kind.only_continues() || self.lacks_where() {
            return None;
        }
        let block = open_constructs(&self.tokens[..line]).pop();
        let first = self.tokens[block.map_or(0, |open| open + 1)];
        (first.column > 0 && first.column < token.column).then(|| {
            error(token.span, "this line is indented too far, so it continues the one above")
                .label(format!("this is in column {}", token.column))
                .related(first.span, format!("the block starts in column {}", first.column))
        })
    }

    /// The index of the first token on the line where the parser stopped, if it is not the first.
    pub(super) fn line_start(&self) -> Option<usize> {
        let next = self.at + self.tokens[self.at..].iter().position(|token| !token.is_implied())?;
        let is_same_line = next == self.at || !self.tokens[next].starts_line;
        let line = self.tokens[..=next].iter().rposition(|token| token.starts_line)?;
        (is_same_line && line > 0).then_some(line)
    }

    pub(super) fn bracket(&self) -> Option<Diagnostic> {
        use Kind::*;
        let opener = self.opener().filter(|opener| closer(opener.kind).is_some());
        let is_closing =
            |token: &Token| matches!(token.kind, RightParen | RightBracket | RightBrace);
        match (opener, self.culprit().filter(is_closing)) {
            (Some(opener), Some(found)) => {
                let needed =
                    closer(opener.kind).filter(|&c| !found.text(self.text).starts_with(c))?;
                let message = format!("expected `{needed}`, but found {}", self.quote(found));
                Some(error(found.span, message).related(opener.span, "to close this"))
            }
            (None, Some(found)) => {
                let is_bracket = |&index: &usize| closer(self.tokens[index].kind).is_some();
                (!self.open.iter().any(is_bracket)).then(|| {
                    error(found.span, format!("this {} closes nothing", self.quote(found)))
                })
            }
            (Some(opener), None) if !self.is_closed_later() => {
                let unclosed =
                    error(opener.span, format!("this {} is never closed", self.quote(opener)));
                let last = self.previous().filter(|last| last.span != opener.span);
                Some(match (last, closer(opener.kind)) {
                    (Some(last), Some(closer)) => {
                        unclosed.related(last.span, format!("a `{closer}` is missing by here"))
                    }
                    _ => unclosed,
                })
            }
            _ => None,
        }
    }

    fn is_closed_later(&self) -> bool {
        let mut depth = 1;
        self.tokens[self.at..].iter().any(|token| {
            match token.kind {
                Kind::LeftParen | Kind::LeftBracket | Kind::LeftBrace => depth += 1,
                Kind::RightParen | Kind::RightBracket | Kind::RightBrace => depth -= 1,
                _ => {}
            }
            depth == 0
        })
    }

    /// An `if`, `case` or `let` that lacks a keyword.
    pub(super) fn unfinished(&self) -> Option<Diagnostic> {
        let missing = ["then", "else", "of", "in"].into_iter().find(|word| self.expects(word))?;
        let (keyword, note) = match missing {
            "in" => (
                self.tokens[self.matching_open(self.at - 1)? - 1],
                "Only in `do`, a guard or a comprehension can `let` stand without `in`.",
            ),
            "of" => (self.opener()?, "The form is `case e of`, and then the branches."),
            _ => (self.opener()?, "An `if` is an expression, so it needs both `then` and `else`."),
        };
        let is_later = |token: &Token| token.text(self.text) == missing;
        if self.culprit().is_some_and(|token| !token.kind.is_keyword())
            && self.tokens[self.at..].iter().any(is_later)
        {
            return None;
        }
        let message = format!("this {} has no `{missing}`", self.quote(keyword));
        let label = format!("expected `{missing}` after this");
        Some(error(keyword.span, message).related(self.previous()?.span, label).note(note))
    }
}
