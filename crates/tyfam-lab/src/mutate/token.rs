//! A rough lexer that loses nothing. It is apart from the checker's, so they share no blind spot.

use logos::{Lexer, Logos};

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub enum Kind {
    #[regex(r"[ \t\r\n]+")] Space,
    #[regex("--+", line_comment, priority = 3)] LineComment,
    #[token("{-", block_comment)] BlockComment,
    #[regex(r"[a-z_\p{Ll}][a-zA-Z0-9_']*", rest_of_name)] Variable,
    #[regex(r"[A-Z\p{Lu}][a-zA-Z0-9_']*", rest_of_name)] Constructor,
    #[regex(r"[!#$%&*+./<=>?@\\^|~:∀→⇒∷-]+", priority = 2)] Operator,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    #[token("'", character)] Literal,
    #[regex(r"[(\[{]")] Open,
    #[regex(r"[)\]}]")] Close,
    Keyword,
    Other,
}

const KEYWORDS: &str = "anyclass case class data default deriving do else family forall hiding if \
    import in infix infixl infixr instance let module newtype nominal of phantom representational \
    role stock then type via where";

fn line_comment(lexer: &mut Lexer<'_, Kind>) {
    lexer.bump(lexer.remainder().find('\n').unwrap_or(lexer.remainder().len()));
}

fn block_comment(lexer: &mut Lexer<'_, Kind>) {
    let (rest, mut at, mut depth) = (lexer.remainder().as_bytes(), 0, 1);
    while depth > 0 && at < rest.len() {
        (at, depth) = match rest[at..] {
            [b'{', b'-', ..] => (at + 2, depth + 1),
            [b'-', b'}', ..] => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    lexer.bump(at);
}

fn rest_of_name(lexer: &mut Lexer<'_, Kind>) {
    let rest = lexer.remainder();
    lexer.bump(rest.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(rest.len()));
}

/// Fails on the tick of a promoted constructor.
fn character(lexer: &mut Lexer<'_, Kind>) -> bool {
    let rest = lexer.remainder();
    let close = rest.char_indices().nth(if rest.starts_with('\\') { 2 } else { 1 });
    close.filter(|&(_, it)| it == '\'').map(|(at, _)| lexer.bump(at + 1)).is_some()
}

/// Pieces that make up the whole of `text`.
pub fn lex(text: &str) -> impl Iterator<Item = (Kind, &str)> {
    Kind::lexer(text).spanned().map(|(kind, span)| match (kind, &text[span]) {
        (Ok(Kind::Variable), word) if KEYWORDS.split(' ').any(|it| it == word) => {
            (Kind::Keyword, word)
        }
        (kind, piece) => (kind.unwrap_or(Kind::Other), piece),
    })
}

#[cfg(test)]
mod tests {
    use super::Kind::*;
    use super::*;

    #[test]
    fn comments_ticks_and_operators_are_told_apart() {
        let text = "x' --> 'a' 'Z {- {- -} -} \"--\" of größe -- rest\n\u{0}世";
        assert_eq!(lex(text).map(|(_, piece)| piece).collect::<String>(), text);
        let kinds: Vec<_> = lex(text).map(|(kind, _)| kind).filter(|&it| it != Space).collect();
        let expected = [Variable, Operator, Literal, Other, Constructor, BlockComment, Literal];
        assert_eq!(kinds[..7], expected);
        assert_eq!(kinds[7..], [Keyword, Variable, LineComment, Other, Other]);
    }
}
