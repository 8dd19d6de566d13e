//! Guesses what a broken declaration defines, so that uses of those names are not errors too.

use bumpalo::Bump;
use tyfam_base::Interner;

use crate::ast::{Broken, Decl, DeclKind, Name};
use crate::token::{Kind, Token};

/// The stand-in for the declaration that has these tokens, of which there is at least one.
pub fn broken<'a>(tokens: &[Token], text: &str, arena: &'a Bump, names: &mut Interner) -> Decl<'a> {
    let mut guess = Guess { text, values: Vec::new(), types: Vec::new() };
    guess.declaration(tokens);
    guess.values.sort_by_key(|token| token.span);
    let mut intern = |tokens: &[Token]| -> &'a [Name] {
        let name =
            |token: &Token| Name { symbol: names.intern(token.text(text)), span: token.span };
        arena.alloc_slice_fill_iter(tokens.iter().map(name))
    };
    let (values, types) = (intern(&guess.values), intern(&guess.types));
    let broken = Broken { values, types, is_import: tokens[0].kind == Kind::Import };
    let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
    Decl { kind: DeclKind::Broken(arena.alloc(broken)), span }
}

struct Guess<'t> {
    text: &'t str,
    values: Vec<Token>,
    types: Vec<Token>,
}

impl Guess<'_> {
    fn declaration(&mut self, tokens: &[Token]) {
        use Kind::*;
        let is_instance = tokens.get(1).is_some_and(|second| second.kind == Instance);
        match tokens[0].kind {
            Data | Newtype | Type | Class if !is_instance => self.type_name(&tokens[1..]),
            Data | Newtype | Instance => {}
            Foreign => self.signatures(tokens),
            Type | Import | Query | Module | Deriving | Default | Infix | Infixl | Infixr => return,
            _ => return self.binding(tokens),
        }
        for item in tokens.split(|token| matches!(token.kind, Open | Semicolon)).skip(1) {
            if let (Class, Some(Type | Data)) = (tokens[0].kind, item.first().map(|t| t.kind)) {
                self.type_name(&item[1..]);
            }
        }
        let is_data = |token: &Token| matches!(token.kind, Data | Newtype);
        if let Some(start) = tokens.iter().position(is_data) {
            self.constructors(&tokens[start..]);
            self.signatures(&tokens[start..]);
        } else if tokens[0].kind == Class {
            self.signatures(tokens);
        }
    }

    /// The name in the head that `tokens` start with, after any context.
    fn type_name(&mut self, tokens: &[Token]) {
        let head = until(tokens, &[Kind::Equals, Kind::Where, Kind::Bar]);
        let head = head.rsplit(|token| token.kind == Kind::FatArrow).next().unwrap_or(head);
        let outside = outside_brackets(head);
        let operator = until(&outside, &[Kind::DoubleColon]).iter().find(|t| t.kind.is_operator());
        let is_name = |token: &&Token| token.kind == Kind::ConId || token.kind.is_operator();
        self.types.extend(operator.or_else(|| head.iter().find(is_name)));
    }

    /// The constructors after `=` and `|`.
    fn constructors(&mut self, tokens: &[Token]) {
        for shape in tokens.split(|token| matches!(token.kind, Kind::Equals | Kind::Bar)).skip(1) {
            let shape = until(shape, &[Kind::LeftBrace, Kind::UnclosedBrace, Kind::Semicolon]);
            let shape = shape.rsplit(|token| token.kind == Kind::FatArrow).next().unwrap_or(shape);
            let outside = outside_brackets(shape);
            let operator = shape.iter().find(|token| token.kind == Kind::ConSym);
            self.values.extend(outside.iter().find(|token| token.kind == Kind::ConId));
            self.values.extend(operator);
        }
    }

    /// The names before each `::`: methods, fields and GADT constructors.
    fn signatures(&mut self, tokens: &[Token]) {
        let is_colon =
            |token: &Token| token.kind == Kind::DoubleColon || token.text(self.text) == ":";
        for before in
            tokens.split_inclusive(is_colon).filter(|part| part.last().is_some_and(is_colon))
        {
            let mut rest = &before[..before.len() - 1];
            loop {
                let name;
                (rest, name) = match rest {
                    [rest @ .., _, name, close] if close.kind == Kind::RightParen => (rest, name),
                    [rest @ .., name] => (rest, name),
                    [] => break,
                };
                // `(a :: k)` gives a kind to a type variable.
                if is_name(name) && rest.last().is_none_or(|last| last.kind != Kind::LeftParen) {
                    self.values.push(*name);
                }
                match rest {
                    [more @ .., comma] if comma.kind == Kind::Comma => rest = more,
                    _ => break,
                }
            }
        }
    }

    /// The names that a signature, a clause or a pattern binding introduces.
    fn binding(&mut self, tokens: &[Token]) {
        let lhs = until(tokens, &[Kind::Equals, Kind::Bar, Kind::DoubleColon]);
        let outside = outside_brackets(lhs);
        let is_variable_operator = |t: &&Token| t.kind.is_operator() && t.kind != Kind::ConSym;
        let backticked = outside.iter().skip_while(|token| token.kind != Kind::Backtick).nth(1);
        let infix = outside.iter().find(is_variable_operator).or(backticked);
        match lhs {
            [first, second, ..]
                if first.text(self.text) == "pattern" && second.kind == Kind::ConId =>
            {
                self.values.push(*second);
            }
            _ if infix.is_some() && lhs.len() < tokens.len() => self.values.extend(infix),
            [first, rest @ ..]
                if first.kind == Kind::VarId
                    && rest
                        .first()
                        .is_none_or(|t| !matches!(t.kind, Kind::Comma | Kind::PatternAt)) =>
            {
                self.values.push(*first);
            }
            [_, operator, ..] if is_variable_operator(&operator) => self.values.push(*operator),
            _ => self.values.extend(lhs.iter().filter(|token| token.kind == Kind::VarId)),
        }
    }
}

fn is_name(token: &Token) -> bool {
    matches!(token.kind, Kind::VarId | Kind::ConId) || token.kind.is_operator()
}

fn until<'t>(tokens: &'t [Token], stops: &[Kind]) -> &'t [Token] {
    tokens.split(|token| stops.contains(&token.kind)).next().unwrap_or(tokens)
}

fn outside_brackets(tokens: &[Token]) -> Vec<Token> {
    let mut depth = 0;
    let is_outside = |token: &Token| {
        match token.kind {
            Kind::LeftParen | Kind::LeftBracket => depth += 1,
            Kind::RightParen | Kind::RightBracket => depth -= 1,
            _ => {}
        }
        depth == 0
    };
    tokens.iter().copied().filter(is_outside).collect()
}
