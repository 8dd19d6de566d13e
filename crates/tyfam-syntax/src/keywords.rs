//! Words and operators that are special only in certain places, and ordinary names elsewhere.

use crate::token::{Kind, Token};

/// Marks the special words among the tokens of one declaration.
pub fn mark(tokens: &mut Vec<Token>, text: &str) {
    match tokens.first().map(|first| first.kind) {
        Some(Kind::Import) => mark_import(tokens, text),
        Some(Kind::Query) => mark_query(tokens, text),
        Some(Kind::Type) if tokens.get(1).is_some_and(|it| it.text(text) == "role") => {
            tokens[1].kind = Kind::Role;
        }
        Some(Kind::Type | Kind::Class) => mark_families(tokens, text),
        Some(Kind::Data) => {
            mark_families(tokens, text);
            mark_strategies(tokens, text);
        }
        Some(Kind::Newtype | Kind::Instance | Kind::Deriving) => mark_strategies(tokens, text),
        _ => {}
    }
}

fn mark_import(tokens: &mut [Token], text: &str) {
    for token in tokens.iter_mut().take_while(|token| token.kind != Kind::LeftParen) {
        token.kind = match token.text(text) {
            "qualified" => Kind::Qualified,
            "as" => Kind::As,
            "hiding" => Kind::Hiding,
            _ => token.kind,
        };
    }
}

fn mark_families(tokens: &mut [Token], text: &str) {
    let mut previous = Kind::StartDecl;
    for token in tokens {
        if matches!(previous, Kind::Type | Kind::Data) && token.text(text) == "family" {
            token.kind = Kind::Family;
        }
        previous = token.kind;
    }
}

/// A strategy stands directly after `deriving`, or after the classes of a clause.
fn mark_strategies(tokens: &mut [Token], text: &str) {
    for clause in tokens.split_mut(|token| token.kind == Kind::Deriving).skip(1) {
        let mut depth = 0;
        for token in clause {
            match token.text(text) {
                "(" => depth += 1,
                ")" => depth -= 1,
                _ if depth > 0 || matches!(token.kind, Kind::ConId | Kind::Newtype) => {}
                "stock" => token.kind = Kind::Stock,
                "anyclass" => token.kind = Kind::Anyclass,
                "via" => {
                    token.kind = Kind::Via;
                    break;
                }
                _ => break,
            }
        }
    }
}

/// Joins `?` and `x` into one token, and finds the `|-`: the first outside brackets.
fn mark_query(tokens: &mut Vec<Token>, text: &str) {
    tokens.dedup_by(|name, mark| {
        let is_flexible = name.kind == Kind::VarId && mark.touches(*name) && mark.text(text) == "?";
        if is_flexible {
            *mark = Token {
                kind: Kind::Flexible,
                span: mark.span.to(name.span),
                symbol: name.symbol,
                ..*mark
            };
        }
        is_flexible
    });
    let mut depth = 0;
    for token in tokens {
        match token.text(text) {
            "(" | "[" => depth += 1,
            ")" | "]" => depth -= 1,
            "|-" | "⊢" if depth == 0 => return token.kind = Kind::Turnstile,
            _ => {}
        }
    }
}
