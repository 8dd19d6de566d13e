//! Guesses what a broken declaration defines, so that uses of those names are not errors too.

use bumpalo::Bump;
use tyfam_base::Interner;

use crate::ast::{Broken, Decl, DeclKind, Name, Path};
use crate::extension::Window;
use crate::lexer::split_qualified;
use crate::token::{Kind, Token};

/// The stand-in for the declaration that has these tokens, of which there is at least one.
pub fn broken<'a>(tokens: &[Token], text: &str, arena: &'a Bump, names: &mut Interner) -> Decl<'a> {
    let mut guess = Guess { text, values: Vec::new(), types: Vec::new(), extended: Vec::new() };
    guess.declaration(&without_hashes(tokens, text));
    guess.values.sort_by_key(|token| token.span);
    let mut intern = |tokens: &[Token]| -> &'a [Name] {
        arena.alloc_slice_fill_iter(tokens.iter().map(|&token| name(token, text, names)))
    };
    let (values, types) = (intern(&guess.values), intern(&guess.types));
    let extended = arena.alloc_slice_fill_iter(guess.extended.iter().map(|token| {
        let (module, name) = split_qualified(token.text(text));
        let module = token.is_qualified.then(|| names.intern(module));
        Path {
            module,
            symbol: names.intern(if token.is_qualified { name } else { token.text(text) }),
            span: token.span,
        }
    }));
    let broken = Broken { values, types, extended, is_import: tokens[0].kind == Kind::Import };
    let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
    Decl { kind: DeclKind::Broken(arena.alloc(broken)), span }
}

fn name(token: Token, text: &str, names: &mut Interner) -> Name {
    Name { symbol: names.intern(token.text(text)), span: token.span }
}

/// An instance with only its head and its associated types, which is all that its users see.
pub fn without_methods(tokens: &[Token]) -> Option<Vec<Token>> {
    if tokens[0].kind != Kind::Instance {
        return None;
    }
    let head = until(tokens, &[Kind::Open]);
    let mut kept = head.to_vec();
    if let [open, body @ .., close] = &tokens[head.len()..] {
        let mut depth = 0;
        let members = body.split(|token| {
            depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
            depth == 0 && token.kind == Kind::Semicolon
        });
        let is_type = |it: &Token| matches!(it.kind, Kind::Type | Kind::Data | Kind::Newtype);
        let types: Vec<_> = members.filter(|member| member.first().is_some_and(is_type)).collect();
        kept.push(*open);
        kept.extend(types.join(&Token::implied(Kind::Semicolon, open.span.end)));
        kept.push(*close);
    }
    Some(kept)
}

/// Makes one name of `x` and `#`, so that the `#` is not taken for an operator being defined.
fn without_hashes(tokens: &[Token], text: &str) -> Vec<Token> {
    let mut follows_word = false;
    let keep = |window: Window| {
        let is_hash = std::mem::replace(&mut follows_word, window.has_hash());
        let end = window.touching(1).filter(|_| follows_word).unwrap_or(window.token);
        (!is_hash).then_some(Token { span: window.token.span.to(end.span), ..window.token })
    };
    Window::all(tokens, text).filter_map(keep).collect()
}

struct Guess<'t> {
    text: &'t str,
    values: Vec<Token>,
    types: Vec<Token>,
    extended: Vec<Token>,
}

impl Guess<'_> {
    fn declaration(&mut self, tokens: &[Token]) {
        use Kind::*;
        let instance = until(tokens, &[Open]).iter().position(|token| token.kind == Instance);
        let word = |index: usize| tokens.get(index).map_or("", |token| token.text(self.text));
        match (tokens[0].kind, instance) {
            (Type, _) if tokens.get(1).is_some_and(|token| token.kind == Role) => return,
            (Data | Newtype | Type | Instance | Deriving, Some(at)) => {
                self.extended.extend(head_name(&tokens[at + 1..]));
            }
            (Data | Newtype | Type | Class, _) => self.types.extend(head_name(&tokens[1..])),
            (Foreign, _) if word(1) == "import" => return self.signatures(tokens),
            (Foreign | Import | Query | Module | Deriving | Default, _) => return,
            (Infix | Infixl | Infixr, _) => return,
            _ if word(0) == "pattern" && self.pattern_synonym(&tokens[1..]) => return,
            _ => return self.binding(tokens),
        }
        for item in tokens.split(|token| matches!(token.kind, Open | Semicolon)).skip(1) {
            if let (Class, Some(Type | Data)) = (tokens[0].kind, item.first().map(|t| t.kind)) {
                self.types.extend(head_name(&item[1..]));
            }
        }
        let is_data = |token: &Token| matches!(token.kind, Data | Newtype);
        if let Some(start) = tokens.iter().position(is_data).filter(|_| tokens[0].kind != Deriving)
        {
            self.constructors(&tokens[start..]);
            self.signatures(&tokens[start..]);
            // The name of a data family stays sound, so its instances will be asked for.
            let clauses = tokens.split(|token| token.kind == Deriving).skip(1);
            let derived = clauses.flat_map(|clause| until(clause, &[Via]));
            self.extended.extend(derived.filter(|token| instance.is_some() && token.kind == ConId));
        }
        if tokens[0].kind == Class {
            self.signatures(tokens);
        }
    }

    /// The names in `P x = ..`, `x :& y <- ..`, `P {x, y} = ..` or `P, Q :: ..`, if there are any.
    fn pattern_synonym(&mut self, tokens: &[Token]) -> bool {
        use Kind::*;
        let head = until(tokens, &[Equals, LeftArrow, DoubleColon]);
        let is_constructor = |token: &&Token| matches!(token.kind, ConId | ConSym);
        self.values.extend(head.iter().filter(is_constructor));
        let fields = head.iter().skip_while(|token| token.kind != LeftBrace);
        self.values.extend(fields.filter(|token| token.kind == VarId));
        !self.values.is_empty()
    }

    /// The constructors after `=` and `|`.
    fn constructors(&mut self, tokens: &[Token]) {
        for shape in tokens.split(|token| matches!(token.kind, Kind::Equals | Kind::Bar)).skip(1) {
            let shape = until(shape, &[Kind::LeftBrace, Kind::UnclosedBrace, Kind::Semicolon]);
            let shape = until(shape, &[Kind::Deriving]);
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

/// The name in the head that `tokens` start with, after any `forall` and context.
fn head_name(tokens: &[Token]) -> Option<Token> {
    let mut head = until(tokens, &[Kind::Equals, Kind::Where, Kind::Bar, Kind::Deriving]);
    let outside = outside_brackets(head);
    let outside = until(&outside, &[Kind::DoubleColon]);
    let is_quantified = outside.iter().any(|token| token.kind == Kind::Forall);
    let ends_prefix =
        |it: &&Token| it.kind == Kind::FatArrow || is_quantified && it.kind == Kind::Dot;
    let start = outside.iter().rfind(ends_prefix).map_or(0, |last| last.span.end);
    head = &head[head.partition_point(|token| token.span.start < start)..];
    let first = head.iter().find(|token| token.kind == Kind::ConId || token.kind.is_operator());
    // After a name, `*` is a kind; after a variable, it was meant for an operator.
    let is_infix =
        |it: &&Token| it.span.start >= start && it.kind.is_operator() && it.kind != Kind::Star;
    outside.iter().find(is_infix).or(first).copied()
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
