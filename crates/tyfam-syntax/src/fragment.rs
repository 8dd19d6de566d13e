//! Parsing what is less than a file.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Interner};

use crate::ast::{Expr, Query, Type};
use crate::build::{Failure, Parsed};
use crate::decode::check_size;
use crate::extension::{Extension, Extensions};
use crate::intern::intern;
use crate::keywords;
use crate::layout::Layout;
use crate::lexer::Lexer;
use crate::parser::Parser;
use crate::token::{Kind, Token};

/// Parses a lone expression.
pub fn parse_expr<'a>(
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> Result<&'a Expr<'a>, Diagnostic> {
    // Whether a file allows the sugar in it is for the check of that file to say.
    let extensions = Extensions::default().with(Extension::BlockArguments);
    match fragment(Kind::StartExpr, extensions, text, arena, names).map_err(|error| *error)? {
        Parsed::Expr(expr) => Ok(expr),
        _ => unreachable!("the start token chooses the result"),
    }
}

/// Parses a lone type.
pub fn parse_type<'a>(
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> Result<&'a Type<'a>, Diagnostic> {
    match fragment(Kind::StartType, Extensions::default(), text, arena, names)
        .map_err(|error| *error)?
    {
        Parsed::Type(ty) => Ok(ty),
        _ => unreachable!("the start token chooses the result"),
    }
}

/// Parses a lone query, with or without its `?-`, for a file that has these `extensions`.
pub fn parse_query<'a>(
    extensions: Extensions,
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> Result<&'a Query<'a>, Diagnostic> {
    match fragment(Kind::StartDecl, extensions, text, arena, names).map_err(|error| *error)? {
        Parsed::Query(query) => Ok(query),
        _ => unreachable!("a declaration that starts with `?-` is a query"),
    }
}

fn fragment<'a>(
    start: Kind,
    extensions: Extensions,
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> Result<Parsed<'a>, Failure> {
    check_size(text.len())?;
    let mut lexer = Lexer::new(text, 0, extensions);
    lexer.advance(usize::MAX);
    let compounds = intern(&mut lexer.lexed.tokens, text, &extensions, names);
    let (mut layout, mut tokens) = (Layout::fragment(&lexer.lexed.tokens), Vec::new());
    layout.next_declaration(&mut tokens);
    if let Some(extra) = layout.upcoming() {
        return Err(Diagnostic::new(Code::Parse, extra.span, "nothing may follow the `;`").into());
    }
    if start == Kind::StartDecl {
        if tokens.first().is_none_or(|first| first.kind != Kind::Query) {
            tokens.insert(0, Token::implied(Kind::Query, 0));
        }
        keywords::mark(&mut tokens, text);
    }
    Parser::new(text, extensions, &compounds, arena).run(start, &tokens, None)
}
