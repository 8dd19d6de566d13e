//! Runs the grammar on each top-level declaration in turn, so that a mistake spoils only one.

use bumpalo::Bump;
use lalrpop_util::ParseError;
use tyfam_base::Span;

use crate::adjoin::{adjoin, is_adjoined};
use crate::ast::{Decl, Name};
use crate::build::{Builder, Failure, Parsed};
use crate::explain::{self, Site};
use crate::extension::{Extension, Extensions, StolenSyntax};
use crate::grammar::StartParser;
use crate::intern::Compounds;
use crate::layout::Layout;
use crate::nesting::check_nesting;
use crate::piece::{Entry, Mistake, Piece};
use crate::reader::Batch;
use crate::token::{Kind, Token};
use crate::{keywords, recover};

pub fn parse_batch<'a>(
    batch: &Batch,
    text: &str,
    extensions: Extensions,
    arena: &'a Bump,
) -> Piece<'a> {
    let mut parser = Parser::new(text, extensions, &batch.compounds, arena);
    let (header, body) = batch.tokens.split_at(batch.header);
    let (mut piece, mut layout, mut tokens) =
        (Piece::default(), Layout::module(body), Vec::with_capacity(64));
    if !header.is_empty() {
        parser.header(header, body.first().copied().or(batch.next), &mut piece);
    }
    loop {
        layout.next_declaration(&mut tokens);
        if tokens.is_empty() {
            break;
        }
        keywords::mark(&mut tokens, text);
        piece.entries.push(parser.declaration(&tokens, layout.upcoming().or(batch.next)));
    }
    piece.errors.append(&mut layout.errors);
    // Every piece waits for the last one, so it keeps no spare room.
    let entries = piece.entries.drain(..).collect();
    Piece { entries, missing: parser.missing, ..piece }
}

pub struct Parser<'a, 't> {
    text: &'t str,
    extensions: Extensions,
    stolen: StolenSyntax,
    compounds: &'t Compounds,
    arena: &'a Bump,
    scratch: Bump,
    /// The uses of sugar whose extension is off.
    missing: Vec<(Extension, Span)>,
}

impl<'a, 't> Parser<'a, 't> {
    pub fn new(
        text: &'t str,
        extensions: Extensions,
        compounds: &'t Compounds,
        arena: &'a Bump,
    ) -> Self {
        let (stolen, scratch, missing) = (StolenSyntax::new(&extensions), Bump::new(), Vec::new());
        Parser { text, extensions, stolen, compounds, arena, scratch, missing }
    }

    fn header(&mut self, tokens: &[Token], upcoming: Option<Token>, piece: &mut Piece<'a>) {
        match self.run(Kind::StartHeader, tokens, upcoming) {
            Ok(Parsed::Header(&(name, exports))) => {
                (piece.name, piece.exports) = (Some(name), exports)
            }
            other => {
                piece.errors.extend(other.err().map(|error| *error));
                let name = tokens.get(1).filter(|name| name.kind == Kind::ConId);
                piece.name = name.and_then(|it| Some(Name { symbol: it.symbol?, span: it.span }));
            }
        }
    }

    fn declaration(&mut self, tokens: &[Token], upcoming: Option<Token>) -> Entry<'a> {
        let result = self.run(Kind::StartDecl, tokens, upcoming).map_err(|error| {
            Box::new(Mistake {
                error: *error,
                tokens: tokens.to_vec(),
                salvaged: self.salvage(tokens),
            })
        });
        Entry { result, first_token: tokens[0].span, is_unfinished: explain::is_unfinished(tokens) }
    }

    /// What can be kept of a declaration that did not parse.
    fn salvage(&mut self, tokens: &[Token]) -> Option<Decl<'a>> {
        match self.run(Kind::StartDecl, &recover::without_methods(tokens)?, None) {
            Ok(Parsed::Decl(instance)) => Some(instance),
            _ => None,
        }
    }

    /// Parses `tokens` as what `start` asks for. `upcoming` serves only to explain a mistake.
    pub fn run(
        &mut self,
        start: Kind,
        tokens: &[Token],
        upcoming: Option<Token>,
    ) -> Result<Parsed<'a>, Failure> {
        check_nesting(tokens)?;
        if let Some(error) = self.stolen.find(tokens, self.text) {
            return Err(error.into());
        }
        let (at, expected) = match self.attempt(start, tokens, adjoin(tokens, &self.extensions)) {
            Ok(parsed) => return Ok(parsed),
            Err(Stop::Rejected(error)) => return Err(error),
            Err(Stop::At(at, expected)) => (at, expected),
        };
        let mut error =
            Site::new(self.text, tokens, at, upcoming, expected).explain(&self.extensions);
        let blocks = Extension::BlockArguments;
        if is_adjoined(tokens, at)
            && let Ok(parsed) =
                self.attempt(start, tokens, adjoin(tokens, &self.extensions.with(blocks)))
        {
            // At the start of a line, a slip of indentation is likelier.
            if !tokens[at].starts_line {
                let is_multi_way = tokens[at].kind == Kind::MultiWayIf;
                self.missing.extend((!is_multi_way).then_some((blocks, tokens[at].span)));
                return Ok(parsed);
            }
            error = error
                .note("If it is meant as an argument, add `{-# LANGUAGE BlockArguments #-}`.")
                .fixes([blocks.fix()]);
        }
        Err(error.into())
    }

    /// Runs the grammar on `tokens`, or on their `adjoined` form if there is one.
    fn attempt(
        &mut self,
        start: Kind,
        tokens: &[Token],
        adjoined: Option<Vec<Token>>,
    ) -> Result<Parsed<'a>, Stop> {
        self.scratch.reset();
        let mut builder = Builder::new(
            self.text,
            &self.extensions,
            tokens,
            self.compounds,
            self.arena,
            &self.scratch,
        );
        let all = adjoined.as_deref().unwrap_or(tokens);
        let (start, mut rest) = (Token::implied(start, 0), all.iter());
        let input = std::iter::once(&start)
            .chain(&mut rest)
            .map(|token| (token.span.start, token, token.span.end));
        let result = StartParser::new().parse(&mut builder, input);
        let read = all.len() - rest.len();
        let (at, expected) = match result {
            Ok(parsed) => {
                self.missing.extend(builder.finish().map_err(Stop::Rejected)?);
                return Ok(parsed);
            }
            // A block that a misaligned line cuts short is not itself at fault.
            Err(ParseError::User { .. }) if read > 0 && is_adjoined(all, read - 1) => {
                (read - 1, Vec::new())
            }
            Err(ParseError::User { error }) => {
                return Err(Stop::Rejected(explain::rejection(*error, tokens, self.text).into()));
            }
            Err(ParseError::UnrecognizedEof { expected, .. }) => (read, expected),
            Err(ParseError::UnrecognizedToken { expected, .. }) => (read - 1, expected),
            Err(_) => (read - 1, Vec::new()),
        };
        Err(Stop::At(all[..at].iter().filter(|it| it.kind != Kind::Adjoined).count(), expected))
    }
}

/// Why a run of the grammar failed.
enum Stop {
    /// By the builder.
    Rejected(Failure),
    /// The index of the token that does not fit, and the names of those that would.
    At(usize, Vec<String>),
}
