//! Inlay hints: the types of the variables whose types are written nowhere.

use lsp_types::{InlayHint, InlayHintKind, Range};
use rustc_hash::FxHashSet;
use tyfam_syntax::{Token, TokenKind as Kind, tokens};

use super::document::Document;
use super::lexeme::whole;
use crate::Span;
use crate::cli::render::one_line;
use crate::report::Unsigned;

/// A longer type would push the code off the screen, so it is cut, and whole in the tooltip.
const WIDEST: usize = 60;

pub fn hints(document: &Document, range: Range) -> Vec<InlayHint> {
    let (report, shown) =
        (&document.report, document.offset(range.start)..=document.offset(range.end));
    let start = report.span().start;
    let tokens = tokens(&document.code());
    let at = |token: &Token| start + token.span.start as usize;
    let parameters: FxHashSet<usize> = bare_parameters(&tokens).map(at).collect();
    let is_wanted = |span: Span, is_parameter: bool| {
        shown.contains(&span.end)
            && !report.is_dots(&span)
            && (!is_parameter || parameters.contains(&span.start))
    };
    let hint = |Unsigned { span, ty }| {
        let ty = one_line(&ty);
        let cut = ty.char_indices().nth(WIDEST).map(|(end, _)| format!("{}…", &ty[..end]));
        InlayHint {
            position: document.position(whole(report.text(), &span).end),
            label: format!(":: {}", cut.as_ref().unwrap_or(&ty)).into(),
            kind: Some(InlayHintKind::TYPE),
            tooltip: cut.map(|_| ty.into()),
            padding_left: Some(true),
            padding_right: None,
            text_edits: None,
            data: None,
        }
    };
    report.unsigned(is_wanted).into_iter().map(hint).collect()
}

/// The variables of `\x y ->` and of `x <-`. The type of a function says those of its parameters.
fn bare_parameters(tokens: &[Token]) -> impl Iterator<Item = &Token> {
    tokens.iter().enumerate().flat_map(move |(nth, token)| match token.kind {
        Kind::LeftArrow => &tokens[nth.saturating_sub(1)..nth],
        Kind::Backslash => {
            let rest = &tokens[nth + 1..];
            let is_bare = |it: &&Token| matches!(it.kind, Kind::VarId | Kind::Underscore);
            &rest[..rest.iter().take_while(is_bare).count()]
        }
        _ => &[],
    })
}
