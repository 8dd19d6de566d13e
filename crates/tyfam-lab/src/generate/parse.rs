//! Reading types, so that a feature can be written in Haskell's notation.
//!
//! The text is the generator's own, so a mistake in it is a panic.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::types::{Type, is_infix};

/// All operators group to the right, and `->` binds loosest. A strictness mark is skipped.
pub fn parse(text: &str) -> Type {
    let mut parser = Parser(tokens(text).into_iter().peekable());
    let ty = parser.ty();
    assert_eq!(parser.0.next(), None, "in `{text}`");
    ty
}

fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start_matches([' ', '!']);
        let length = match ["'[]", "[]", "()"].iter().find(|it| text.starts_with(**it)) {
            Some(name) => name.len(),
            None if text.is_empty() => return tokens,
            None => text.find(|it| " ()[],.".contains(it)).unwrap_or(text.len()).max(1),
        };
        tokens.push(&text[..length]);
        text = &text[length..];
    }
}

struct Parser<'t>(Peekable<IntoIter<&'t str>>);

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.next_if_eq(&token).is_some()
    }

    fn ty(&mut self) -> Type {
        if self.eat("forall") {
            let variables = self.0.by_ref().take_while(|&it| it != ".").map(String::from).collect();
            let inner = self.ty().scheme();
            return Type::forall(variables, inner.context, *inner.body);
        }
        let left = self.operation();
        if self.eat("=>") {
            Type::forall(Vec::new(), conjuncts(left), self.ty())
        } else if let Some(operator) = self.0.next_if(|&it| it == "->" || it == "::") {
            Type::apply(operator, [left, self.ty()])
        } else {
            left
        }
    }

    fn operation(&mut self) -> Type {
        let mut left = self.atom().expect("a type");
        while let Some(argument) = self.atom() {
            left = Type::Apply(left.head().into(), [left.arguments(), &[argument]].concat());
        }
        match self.0.next_if(|&it| is_infix(it) && it != "->" && it != "::") {
            Some(operator) => Type::apply(operator, [left, self.operation()]),
            None => left,
        }
    }

    fn atom(&mut self) -> Option<Type> {
        let token = self.0.next_if(|&it| !is_infix(it) && !matches!(it, ")" | "]" | "," | "=>"))?;
        Some(match token {
            "(" => self.tuple(")"),
            "[" => Type::apply("[]", [self.tuple("]")]),
            name => Type::atom(name),
        })
    }

    fn tuple(&mut self, close: &str) -> Type {
        let first = self.ty();
        if self.eat(",") {
            return Type::apply("(,)", [first, self.tuple(close)]);
        }
        assert_eq!(self.0.next(), Some(close));
        first
    }
}

fn conjuncts(context: Type) -> Vec<Type> {
    match context {
        Type::Apply(head, parts) if head == "(,)" => {
            parts.into_iter().flat_map(conjuncts).collect()
        }
        single => vec![single],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_prints_as_it_was_written() {
        for text in [
            "forall a f. (Eq a, F a ~ [a], C ()) => (forall b. b -> f b) -> (a, Maybe [a])",
            "Proxy (Int ': '[]) -> (a -> b) :~: T [] (x :: Type -> Type)",
        ] {
            assert_eq!(parse(text).to_string(), text);
        }
    }
}
