//! Runs the grammar on each top-level declaration in turn, so that a mistake spoils only one.

use bumpalo::Bump;
use lalrpop_util::ParseError;
use tyfam_base::{Code, Diagnostic, Interner, Span};

use crate::adjoin::{adjoin, is_adjoined};
use crate::ast::*;
use crate::build::{Builder, Failure, Parsed};
use crate::decode::check_size;
use crate::explain::{self, Site};
use crate::extension::{
    Extension, Extensions, Misreading, Pragmas, Setting, StolenSyntax, missing_pragmas,
    read_pragmas, refusals,
};
use crate::grammar::StartParser;
use crate::layout::Layout;
use crate::lexer::{Lexed, lex, lex_from};
use crate::nesting::check_nesting;
use crate::token::{Kind, Token};
use crate::{keywords, recover};

/// Parses a file. Each declaration with a mistake gives one error and a [`DeclKind::Broken`],
/// except that an instance with a mistake in a method loses only its methods.
pub fn parse<'a>(
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    parse_under(Extensions::default(), text, arena, names)
}

/// Like [`parse`], with the `extensions` that are on before any pragma.
pub fn parse_under<'a>(
    extensions: Extensions,
    text: &str,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    parse_module(Pragmas { extensions, ..Pragmas::default() }, text, 0, arena, names)
}

/// Like [`parse`], for the file from the offset `start` on, with `settings` before any pragma.
pub fn parse_from<'a>(
    settings: &[Setting],
    text: &str,
    start: usize,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    let mut pragmas = Pragmas::default();
    settings.iter().for_each(|&setting| pragmas.add(setting, Span::at(start)));
    parse_module(pragmas, text, start, arena, names)
}

fn parse_module<'a>(
    pragmas: Pragmas,
    text: &str,
    start: usize,
    arena: &'a Bump,
    names: &mut Interner,
) -> (Module<'a>, Vec<Diagnostic>) {
    if let Err(error) = check_size(text.len() - start) {
        return (Module::default(), vec![error]);
    }
    let lexed = lex_from(text, start, pragmas.extensions);
    let pragmas = read_pragmas(pragmas, text, &lexed.pragmas);
    let lexed = read_under(pragmas.extensions, lexed, text, start);
    let mut module = Module {
        extensions: pragmas.extensions,
        extension_names: arena.alloc_slice_fill_iter(pragmas.settings.iter().map(|it| it.1)),
        refusals: arena.alloc_slice_copy(&refusals(&pragmas, &lexed.tokens, text)),
        misreadings: arena.alloc_slice_copy(&lexed.misreadings),
        ..Module::default()
    };
    let mut parser = Parser::new(text, pragmas.extensions, arena, names);
    let mut errors = pragmas.errors;

    let (header, body) = lexed.tokens.split_at(header_length(&lexed.tokens));
    if !header.is_empty() {
        match parser.run(Kind::StartHeader, header, body.first().copied()) {
            Ok(Parsed::Header(&(name, exports))) => {
                (module.name, module.exports) = (Some(name), exports)
            }
            other => {
                errors.extend(other.err().map(|error| *error));
                let name = header.get(1).filter(|name| name.kind == Kind::ConId);
                module.name = name.map(|&name| recover::name(name, text, parser.names));
            }
        }
    }
    parser.body(Layout::module(body), &mut module, &mut errors);
    errors.extend(missing_pragmas(parser.missing));
    errors.sort_by_key(|error| error.primary.span.start);
    (module, errors)
}

/// The tokens as the `extensions` have them, which are known only once the text has been `lexed`.
fn read_under(extensions: Extensions, mut lexed: Lexed, text: &str, start: usize) -> Lexed {
    if lexed.misreadings.iter().any(|it| extensions.has(it.extension)) {
        lexed = lex_from(text, start, extensions);
    }
    Misreading::find_lines(&mut lexed.misreadings, text);
    if !extensions.has(Extension::StarIsType) {
        let stars = lexed.tokens.iter_mut().filter(|token| token.kind == Kind::Star);
        stars.for_each(|star| star.kind = Kind::VarSym);
    }
    lexed
}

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
    let lexed = read_under(extensions, lex(text), text, 0);
    let (mut layout, mut tokens) = (Layout::fragment(&lexed.tokens), Vec::new());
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
    Parser::new(text, extensions, arena, names).run(start, &tokens, None)
}

/// How many tokens `module M (exports) where` takes. Layout begins only after them.
fn header_length(tokens: &[Token]) -> usize {
    if tokens.first().is_none_or(|first| first.kind != Kind::Module) {
        return 0;
    }
    let is_header_part = |token: &Token| {
        use Kind::*;
        matches!(token.kind, VarId | ConId | Forall | Module | Type | Comma | DotDot)
            || matches!(token.kind, LeftParen | RightParen)
            || token.kind.is_operator()
    };
    let end = tokens.iter().position(|token| !is_header_part(token)).unwrap_or(tokens.len());
    if tokens.get(end).is_some_and(|token| token.kind == Kind::Where) {
        return end + 1;
    }
    // The header is broken, so guess that it stops at the next unindented line.
    let is_next = |token: &Token| token.column == 1 && !token.kind.only_continues();
    1 + tokens[1..].iter().position(is_next).unwrap_or(tokens.len() - 1)
}

struct Parser<'a, 't> {
    text: &'t str,
    extensions: Extensions,
    stolen: StolenSyntax,
    arena: &'a Bump,
    names: &'t mut Interner,
    scratch: Bump,
    /// The uses of sugar whose extension is off.
    missing: Vec<(Extension, Span)>,
}

impl<'a, 't> Parser<'a, 't> {
    fn new(
        text: &'t str,
        extensions: Extensions,
        arena: &'a Bump,
        names: &'t mut Interner,
    ) -> Self {
        let stolen = StolenSyntax::new(&extensions);
        Parser { text, extensions, stolen, arena, names, scratch: Bump::new(), missing: Vec::new() }
    }

    fn body(&mut self, mut layout: Layout, module: &mut Module<'a>, errors: &mut Vec<Diagnostic>) {
        let (mut imports, mut decls, mut queries) = (Vec::new(), Vec::<Decl>::new(), Vec::new());
        let (mut tokens, mut first_decl) = (Vec::new(), None);
        let mut spill = Spill::None;
        loop {
            layout.next_declaration(&mut tokens);
            if tokens.is_empty() {
                break;
            }
            keywords::mark(&mut tokens, self.text);
            let result = self.run(Kind::StartDecl, &tokens, layout.upcoming());
            if spill.absorbs(&tokens, result.is_err(), errors) {
                continue;
            }
            match result {
                Ok(Parsed::Decl(decl)) => {
                    first_decl.get_or_insert(tokens[0].span);
                    decls.push(decl);
                }
                Ok(Parsed::Query(query)) => queries.push(*query),
                Ok(Parsed::Import(import)) => {
                    errors.extend(first_decl.map(|first| late_import(import, first)));
                    imports.push(*import);
                }
                Ok(_) => unreachable!("the start token chooses the result"),
                Err(error) => {
                    errors.push(*error);
                    self.salvage(&tokens, &mut decls);
                }
            }
        }
        errors.append(&mut layout.errors);
        module.imports = self.arena.alloc_slice_copy(&imports);
        module.decls = self.arena.alloc_slice_copy(&decls);
        module.queries = self.arena.alloc_slice_copy(&queries);
    }

    /// Adds what can be kept of a declaration that did not parse.
    fn salvage(&mut self, tokens: &[Token], decls: &mut Vec<Decl<'a>>) {
        let bare = recover::without_methods(tokens);
        decls.push(match bare.map(|bare| self.run(Kind::StartDecl, &bare, None)) {
            Some(Ok(Parsed::Decl(instance))) => instance,
            _ => recover::broken(tokens, self.text, self.arena, self.names),
        });
    }

    /// Parses `tokens` as what `start` asks for. `upcoming` serves only to explain a mistake.
    fn run(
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
            error =
                error.note("If it is meant as an argument, add `{-# LANGUAGE BlockArguments #-}`.");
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
        let mut builder =
            Builder::new(self.text, &self.extensions, self.names, self.arena, &self.scratch);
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

/// Gives one error, not one a line, for a declaration whose later lines are not indented.
enum Spill {
    None,
    /// The last declaration, which starts `above`, seems cut short. It may have been `reported`.
    Possible {
        above: Span,
        reported: bool,
    },
    Reported,
}

impl Spill {
    /// Whether `tokens` are only a further line of the declaration before.
    fn absorbs(&mut self, tokens: &[Token], failed: bool, errors: &mut Vec<Diagnostic>) -> bool {
        let is_remainder = failed && explain::is_remainder(tokens);
        match *self {
            Spill::Possible { above, reported } if is_remainder => {
                errors.truncate(errors.len() - usize::from(reported));
                errors.push(explain::unindented(tokens[0].span, above));
                *self = Spill::Reported;
            }
            Spill::Reported if is_remainder => {}
            _ if explain::is_unfinished(tokens) => {
                *self = Spill::Possible { above: tokens[0].span, reported: failed };
            }
            _ => *self = Spill::None,
        }
        is_remainder && matches!(self, Spill::Reported)
    }
}

fn late_import(import: &Import<'_>, first_decl: Span) -> Diagnostic {
    Diagnostic::new(Code::Parse, import.span, "imports must come before every declaration")
        .related(first_decl, "move it above this")
}
