//! Keeping the layout. If `f` gets longer here, `b` must move as far as `a` does:
//!
//! ```text
//! f = do a
//!        b
//! ```

use tyfam_syntax::{Token, TokenKind as Kind, tokens};

use super::{Edit, within};
use crate::cli::lsp::document::Document;

/// A block of the layout, with the column that it had and how far that moves.
struct Block {
    column: usize,
    shift: isize,
}

/// The changes of indentation that the sorted `edits` call for in `file`.
pub fn blocks(file: &Document, edits: &[Edit]) -> Vec<Edit> {
    let (code, start) = (file.code(), file.report.span().start);
    let mut edits = within(file, edits).iter().peekable();
    let tokens = if edits.peek().is_some() { tokens(&code) } else { Vec::new() };
    let (mut open, mut indents, mut shift) = (Vec::<Block>::new(), Vec::new(), 0);
    for (nth, token) in tokens.iter().enumerate() {
        let at = start + token.span.start as usize;
        let column = || file.report.position(at).column;
        while let Some(Edit { span, text }) = edits.next_if(|it| it.span.end <= at) {
            shift += width(text) - width(&file.report.text()[span.clone()]);
        }
        if token.starts_line {
            while open.pop_if(|it| it.column > column()).is_some() {}
            shift = open.last().map_or(0, |it| it.shift);
            indents.extend(indent(file.report.text(), at, shift));
        }
        if opens_block(&tokens[..nth], token) {
            open.push(Block { column: column(), shift });
        }
    }
    indents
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

/// Moves the token at `offset`, unless that would take away more than spaces.
fn indent(text: &str, offset: usize, shift: isize) -> Option<Edit> {
    let spaces = " ".repeat(shift.unsigned_abs());
    match shift {
        0 => None,
        1.. => Some(Edit { span: offset..offset, text: spaces }),
        _ => (text[..offset].strip_suffix(&spaces))
            .map(|rest| Edit { span: rest.len()..offset, text: String::new() }),
    }
}

fn width(text: &str) -> isize {
    text.chars().count() as isize
}
