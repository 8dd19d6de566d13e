//! Mistakes in the characters themselves.

use tyfam_base::Diagnostic;

use super::{Site, error};
use crate::token::{Kind, Token};

const PASTED: &str = "Text copied from a PDF or a word processor often has these.";

impl Site<'_> {
    /// A lexical mistake anywhere in the declaration, since it distorts the tokens around it.
    pub(super) fn bad_token(&self) -> Option<Diagnostic> {
        self.tokens.iter().find_map(|&token| {
            Some(match token.kind {
                Kind::Stray => self.stray(token),
                Kind::UnclosedString => error(token.span, "this string has no closing `\"`").note(
                    "A string ends on the line where it starts. Write `\\n` for a line break.",
                ),
                Kind::UnclosedComment => error(token.span, "this comment is never closed")
                    .note("Comments nest, so each `{-` needs its own `-}`."),
                Kind::UnclosedBrace => error(token.span, "this `{` is never closed"),
                _ => return None,
            })
        })
    }

    pub(super) fn foreign_comment(&self) -> Option<Diagnostic> {
        let mark = self.next.filter(|next| next.starts_line)?;
        let is_comment = match mark.text(self.text) {
            "#" => self.text[mark.span.end as usize..].starts_with(' '),
            other => other.starts_with("//") || other.starts_with("/*"),
        };
        is_comment.then(|| {
            error(mark.span, "a comment starts with `--`, or stands between `{-` and `-}`")
        })
    }

    fn stray(&self, token: Token) -> Diagnostic {
        let character = token.text(self.text).chars().next().unwrap_or_default();
        let straight = match character {
            '“' | '”' | '„' => '"',
            '‘' | '’' => '\'',
            _ => {
                let code = u32::from(character);
                let places = if character.is_control() { "comment" } else { "comment or string" };
                let message = format!("the character U+{code:04X} can only stand in a {places}");
                return error(token.span, message);
            }
        };
        error(token.span, format!("`{character}` is a curly quote"))
            .label(format!("write `{straight}`"))
            .note(PASTED)
    }

    /// An operator that only looks like the ASCII one that was meant.
    pub(super) fn lookalike(&self) -> Option<Diagnostic> {
        let read = self.tokens.iter().take(self.at + 1);
        read.rev().filter(|token| token.kind == Kind::VarSym).find_map(|token| {
            let written = token.text(self.text);
            let meant = match written {
                "–" | "—" if token.starts_line => "--".to_string(),
                _ => written.replace(['‐', '‑', '–', '—', '−'], "-"),
            };
            (meant != written).then(|| {
                error(token.span, format!("`{written}` has a typographic dash in place of `-`"))
                    .label(format!("write `{meant}`"))
                    .note(PASTED)
            })
        })
    }
}
