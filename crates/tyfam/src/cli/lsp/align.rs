//! Keeping the layout. If `f` gets longer here, `b` must move as far as `a` does:
//!
//! ```text
//! f = do a
//!        b
//! ```

use tyfam_syntax::{Token, TokenKind as Kind, column_after, tokens};

use super::document::Document;
use super::edit::Edit;

/// A block of the layout, with its column before and after the edits.
struct Block {
    old: u32,
    new: u32,
}

/// The changes of indentation that the sorted `edits` call for. They are all in `file`, which for
/// them starts at the offset `origin`.
pub fn blocks(file: &Document, origin: usize, edits: &[Edit]) -> Vec<Edit> {
    let (text, code) = (file.text(), file.code());
    let tokens = if edits.is_empty() { Vec::new() } else { tokens(&code) };
    let mut pen = Pen { text, origin, edits, offset: 0, column: 1 };
    let (mut open, mut indents) = (Vec::new(), Vec::new());
    for (nth, token) in tokens.iter().enumerate() {
        let at = token.span.start as usize;
        pen.advance(at);
        if token.starts_line {
            pen.column = start_line(&mut open, token.column);
            let indent = indent(&text[..at], token.column, pen.column);
            indents.extend(
                indent.map(|(start, text)| Edit { span: origin + start..origin + at, text }),
            );
        }
        if opens_block(&tokens[..nth], token) {
            open.push(Block { old: token.column, new: pen.column });
        }
    }
    indents
}

/// Closes the blocks that a line at `column` closes, and gives the line's new column. It must stay
/// to the left of those, or `<|> b` would join the `do` when `long` gets shorter:
///
/// ```text
/// long = do a
///        <|> b
/// ```
fn start_line(open: &mut Vec<Block>, column: u32) -> u32 {
    let mut most = u32::MAX;
    while let Some(closed) = open.pop_if(|it| it.old > column) {
        most = most.min(closed.new.saturating_sub(1));
    }
    open.last().map_or(column, |it| column - it.old + it.new).min(most)
}

fn opens_block(before: &[Token], token: &Token) -> bool {
    let kind = |back: usize| Some(before[before.len().checked_sub(back)?].kind);
    match kind(1) {
        _ if token.kind == Kind::LeftBrace => false,
        Some(Kind::Do | Kind::Of | Kind::Let | Kind::Where) => true,
        Some(Kind::Case) => kind(2) == Some(Kind::Backslash),
        Some(Kind::If) => token.kind == Kind::Bar,
        _ => false,
    }
}

/// To move the token that follows `before`: from where to replace its end, and by what. There is
/// nothing if that would take away more than white space.
fn indent(before: &str, old: u32, new: u32) -> Option<(usize, String)> {
    let spaces = |from| Some(" ".repeat(new.checked_sub(from)? as usize));
    if new >= old {
        return Some((before.len(), spaces(old)?)).filter(|_| new > old);
    }
    let kept = before.trim_end_matches([' ', '\t']);
    Some((kept.len(), spaces(column_after(1, kept.rsplit('\n').next()?))?))
}

/// Walks through the old text, and knows the column in the edited one.
struct Pen<'p> {
    text: &'p str,
    origin: usize,
    /// Those that lie ahead.
    edits: &'p [Edit],
    offset: usize,
    column: u32,
}

impl Pen<'_> {
    fn advance(&mut self, to: usize) {
        let at = self.origin + to;
        while let [Edit { span, text }, rest @ ..] = self.edits
            && (span.start < at || span.end == at)
        {
            self.copy(span.start - self.origin);
            self.column = column_after(self.column, text);
            (self.offset, self.edits) = (span.end - self.origin, rest);
        }
        self.copy(to);
    }

    fn copy(&mut self, to: usize) {
        if self.offset < to {
            self.column = column_after(self.column, &self.text[self.offset..to]);
            self.offset = to;
        }
    }
}
