//! What is being typed and where, as far as the tokens tell.

use tyfam_resolve::Cursor;
use tyfam_syntax::ast::Namespace;
use tyfam_syntax::extension::Extensions;
use tyfam_syntax::{Token, TokenKind as Kind, tokens};

use super::mend::mend;
use crate::Span;
use crate::cli::lsp::lexeme::split_qualifier;
use crate::cli::outline::{Outline, is_name_part};

/// The qualifier of an import whose list is being written.
const ALIAS: &str = "At'the'cursor";

pub struct Site {
    pub cursor: Cursor,
    /// The whole word in the text, with its qualifier.
    word: Span,
    /// The text with the cursor's name for that word, and with spaces for prose.
    code: String,
    /// The tokens of its declaration.
    tokens: Vec<Token>,
    /// The position of the cursor's name among them.
    at: usize,
    /// The length of the pragmas and comments that the file starts with.
    preamble: usize,
}

/// Which names make sense.
#[derive(Clone, Copy)]
pub enum Setting {
    /// The resolver knows better, if it gets that far.
    Guess(Namespace),
    /// After the tick of a promoted constructor.
    Ticked,
    /// In an import or export list.
    List,
    /// After a type or class in such a list.
    Members,
}

impl Site {
    /// There is none in a comment, a string, a number or the name of a module.
    pub fn new(text: &str, is_literate: bool, offset: usize) -> Option<Site> {
        let (word, mut cursor) = word_at(text, offset)?;
        let marked = [&text[..word.start], Cursor::NAME, " ", &text[word.end..]].concat();
        let mut code = String::new();
        match is_literate {
            true => _ = tyfam_syntax::unlit(&marked, &mut code),
            false => code = marked,
        }
        let all = tokens(&code);
        let at = all.binary_search_by_key(&word.start, |it| it.span.start as usize).ok()?;
        let declaration = declaration(&all, at);
        let (tokens, at) = (all[declaration.clone()].to_vec(), at - declaration.start);
        if matches!(tokens[0].kind, Kind::Import | Kind::Module) && depth(&tokens[..at]) == 0 {
            return None;
        }
        if tokens[0].kind == Kind::Import {
            cursor.qualifier = Some(ALIAS.to_owned());
        }
        Some(Site { cursor, word, preamble: all[0].span.start as usize, code, tokens, at })
    }

    /// The text to check in the place of `text`.
    pub fn mended(&self, text: &str, extensions: Extensions) -> (String, Setting) {
        let (tokens, before) = (&self.tokens, &self.tokens[..self.at]);
        let marked = [&text[..self.word.start], Cursor::NAME, " ", &text[self.word.end..]].concat();
        let whole = tokens[0].span.start as usize..tokens[tokens.len() - 1].span.end as usize;
        let with =
            |span: Span, new: &str| [&marked[..span.start], new, &marked[span.end..]].concat();
        let list = if depth(before) > 1 { Setting::Members } else { Setting::List };
        let module =
            tokens.iter().find(|it| it.kind == Kind::ConId).map_or("", |it| it.text(&self.code));
        match tokens[0].kind {
            Kind::Import => (with(whole, &format!("import qualified {module} as {ALIAS}")), list),
            Kind::Module => (with(whole, &format!("module {module} where")), list),
            _ => {
                let indent = " ".repeat(tokens[0].column.saturating_sub(1) as usize);
                let parses = |span: &Span, new: &str| {
                    let (before, after) = (whole.start..span.start, span.end..whole.end);
                    let code = &self.code;
                    let parts =
                        [&code[..self.preamble], "\n", &indent, &code[before], new, &code[after]];
                    let errors = Outline::under(extensions, &parts.concat(), 0).errors;
                    errors.iter().all(|it| it.code != crate::Code::Parse)
                };
                let mended = mend(tokens, self.at, parses).map(|(span, new)| with(span, &new));
                (mended.unwrap_or_else(|| marked.clone()), guess(before))
            }
        }
    }
}

/// The name that the cursor is in or after, which may be empty.
fn word_at(text: &str, offset: usize) -> Option<(Span, Cursor)> {
    let line = text[..offset].rfind('\n').map_or(0, |it| it + 1);
    // One more letter makes a token of `Map.` and of nothing at all.
    let typed = format!("{}x", &text[line..offset]);
    let start = typed.rfind(|it: char| it.is_whitespace() || "\"(){}[],;`".contains(it));
    let from = start.map_or(0, |it| typed.ceil_char_boundary(it + 1));
    let start = match tokens(&typed[from..])[..] {
        [.., operator, last]
            if operator.kind.is_operator()
                && last.span.range().len() == 1
                && (operator.is_qualified || operator.span.range().len() > 1) =>
        {
            operator.span.start
        }
        [.., number, last] if number.kind == Kind::Integer && number.touches(last) => return None,
        [.., last] if matches!(last.kind, Kind::VarId | Kind::ConId) => last.span.start,
        _ => return None,
    };
    let start = line + from + start as usize;
    let (qualifier, prefix) = split_qualifier(&text[start..offset]);
    let end = text.len() - text[offset..].trim_start_matches(is_name_part).len();
    let cursor = Cursor { qualifier: qualifier.map(str::to_owned), prefix: prefix.to_owned() };
    Some((start..end, cursor))
}

/// The positions of the tokens of the header or the top-level declaration that holds one `at`.
fn declaration(tokens: &[Token], at: usize) -> Span {
    let is_header_end = |it: &Token| it.kind == Kind::Where;
    let body = match tokens[0].kind {
        Kind::Module => tokens.iter().position(is_header_end).map_or(tokens.len(), |it| it + 1),
        _ => 0,
    };
    if at < body {
        return 0..body;
    }
    let is_first =
        |&nth: &usize| tokens[nth].starts_line && tokens[nth].column <= tokens[body].column;
    (body..=at).rfind(is_first).unwrap_or(body)
        ..(at + 1..tokens.len()).find(is_first).unwrap_or(tokens.len())
}

/// How many brackets are open after `tokens`.
fn depth(tokens: &[Token]) -> usize {
    let count = |kind| tokens.iter().filter(|it| it.kind == kind).count();
    count(Kind::LeftParen).saturating_sub(count(Kind::RightParen))
}

/// `before` is the start of a declaration.
fn guess(before: &[Token]) -> Setting {
    use Kind::*;
    let first = before.first().map(|it| it.kind);
    let is_class = matches!(first, Some(Class | Instance));
    let last = before.iter().rev().find_map(|it| match it.kind {
        DoubleColon => Some(Namespace::Type),
        Equals | Where => Some(Namespace::Term),
        _ => None,
    });
    match (before.last().map(|it| it.kind), first) {
        (Some(Tick), _) => Setting::Ticked,
        (_, Some(Data | Newtype | Type | Deriving | Default | Query)) => {
            Setting::Guess(Namespace::Type)
        }
        _ => {
            Setting::Guess(last.unwrap_or(if is_class { Namespace::Type } else { Namespace::Term }))
        }
    }
}
