//! Names as they are written, which takes the lexer alone.

use tyfam_syntax::{Token, TokenKind as Kind, tokens};

use crate::Span;

/// The library exports these, but they have no declaration, so no report lists them.
pub const WIRED_KINDS: [&str; 2] = ["Type", "Constraint"];

/// What a name can be, going by its spelling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Variable,
    Constructor,
    Operator,
    ConstructorOperator,
}

impl Spelling {
    pub fn of_token(token: Token) -> Option<Spelling> {
        Some(match token.kind {
            Kind::VarId => Spelling::Variable,
            Kind::ConId => Spelling::Constructor,
            Kind::ConSym => Spelling::ConstructorOperator,
            kind if kind.is_operator() => Spelling::Operator,
            _ => return None,
        })
    }

    /// There is none unless `text` is one unqualified name.
    pub fn of(text: &str) -> Option<Spelling> {
        // The spaces make `!` an operator.
        match tokens(&format!("a {text} b"))[..] {
            [_, name, _] if !name.is_qualified && name.span.range().len() == text.len() => {
                Spelling::of_token(name)
            }
            _ => None,
        }
    }
}

/// `Data.Map` and `!`, for the token `Data.Map.!`.
pub fn split_qualifier(text: &str) -> (Option<&str>, &str) {
    let mut rest = text;
    while let Some((module, name)) = rest.split_once('.')
        && module.starts_with(char::is_uppercase)
    {
        rest = name;
    }
    (text[..text.len() - rest.len()].strip_suffix('.'), rest)
}

/// Where `name` itself is in an occurrence of it, such as `(M.+)`.
pub fn bare(text: &str, span: &Span, name: &str) -> Option<Span> {
    let start = span.start + text[span.clone()].rfind(name)?;
    Some(start..start + name.len())
}

/// An occurrence with the brackets of `(+)` or the backticks of `` `div` ``.
pub fn whole(text: &str, span: &Span) -> Span {
    let (before, after) = (text[..span.start].trim_end(), text[span.end..].trim_start());
    let is_symbolic = is_symbolic(split_qualifier(&text[span.clone()]).1);
    let (open, close) = if is_symbolic { ('(', ')') } else { ('`', '`') };
    // In ``a `f` b `g` c``, the `b` is between backticks too, but it touches none.
    let touches = before.len() == span.start && after.len() == text.len() - span.end;
    match before.ends_with(open) && after.starts_with(close) && (is_symbolic || touches) {
        true => before.len() - 1..text.len() - after.len() + 1,
        false => span.clone(),
    }
}

pub fn is_symbolic(name: &str) -> bool {
    matches!(Spelling::of(name), Some(Spelling::Operator | Spelling::ConstructorOperator))
}

/// The name under a cursor at `offset` of `code`, or just before it, with its qualifier.
pub fn name_at(code: &str, offset: usize) -> Option<Span> {
    let names = tokens(code).into_iter().filter(|&it| Spelling::of_token(it).is_some());
    names.map(|it| it.span.range()).rfind(|it| (it.start..=it.end).contains(&offset))
}
