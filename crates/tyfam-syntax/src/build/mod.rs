//! The actions of the grammar: they build the tree, and reject what the grammar lets through.

mod data;
mod decl;
mod deriving;
mod expr;
mod family;
mod list;
mod pattern;
mod types;

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic, Span, Symbol, limits};

pub use self::family::FamilyResult;
pub use self::list::List;
pub use self::types::context_of;
use crate::ast::*;
use crate::extension::{Extension, Extensions};
use crate::fixity::Item;
use crate::intern::Compounds;
use crate::nesting::too_deep;
use crate::token::Token;

pub type Failure = Box<Diagnostic>;
type Built<T> = Result<T, Failure>;

/// An operator chain that is still growing.
pub type Chain<'s, T> = List<'s, Item<&'s T, Operator>>;

/// What stands before the `=` of a declaration, or the `->` of a branch.
#[derive(Clone, Copy)]
pub enum Left<'a, 's> {
    Bare(&'s Expr<'a>),
    /// With the offset of its end.
    Applied(&'s Expr<'a>, List<'s, Arg<'a>>, u32),
}

/// What one run of the parser yields.
pub enum Parsed<'a> {
    Header(&'a (Name, Option<&'a [Export<'a>]>)),
    Import(&'a Import<'a>),
    Query(&'a Query<'a>),
    Decl(Decl<'a>),
    Expr(&'a Expr<'a>),
    Type(&'a Type<'a>),
}

/// Builds one top-level declaration. The tree lives for `'a`, and scaffolding for `'s`.
///
/// A type or an expression is scaffolding until its parent copies it. Many never are: they turn out to
/// be heads of declarations, or patterns.
pub struct Builder<'a, 's> {
    text: &'s str,
    extensions: &'s Extensions,
    tokens: &'s [Token],
    compounds: &'s Compounds,
    arena: &'a Bump,
    scratch: &'s Bump,
    /// Every `x@p`, `~p`, `!p`, `e -> p` and `!t` so far, and those found to be well placed.
    marks: Vec<(Span, Mark)>,
    placed: Vec<Span>,
    /// The uses of sugar whose extension is off.
    missing: Vec<(Extension, Span)>,
}

#[derive(Clone, Copy)]
enum Mark {
    Pattern,
    View,
    Strictness,
}

impl<'a: 's, 's> Builder<'a, 's> {
    pub fn new(
        text: &'s str,
        extensions: &'s Extensions,
        tokens: &'s [Token],
        compounds: &'s Compounds,
        arena: &'a Bump,
        scratch: &'s Bump,
    ) -> Self {
        let (marks, placed, missing) = Default::default();
        Builder { text, extensions, tokens, compounds, arena, scratch, marks, placed, missing }
    }

    /// Fails if pattern syntax is left in an expression, or a `!` outside a field. Otherwise gives
    /// the uses of sugar whose extension is off.
    pub fn finish(mut self) -> Built<Vec<(Extension, Span)>> {
        self.placed.sort_unstable();
        match self.marks.iter().find(|(span, _)| self.placed.binary_search(span).is_err()) {
            None => Ok(self.missing),
            Some(&(span, Mark::View)) => Err(error(span, "this is a view pattern, not an expression")
                .note("A function starts with a backslash, as in `\\x -> x + 1`.")
                .into()),
            Some(&(span, Mark::Pattern)) => Err(error(span, "this is a pattern, not an expression")
                .note("`x@p`, `~p` and `!p` belong in patterns. An operator needs a space on each side, and a type application a space before its `@`.")
                .into()),
            Some(&(span, Mark::Strictness)) => {
                Err(Diagnostic::new(Code::InvalidType, span, "`!` can only mark a whole field of a constructor")
                    .note("If the field's type has several words, write it as in `!(Maybe a)`.")
                    .into())
            }
        }
    }

    /// The sugar at `span` belongs to `extension`.
    fn needs(&mut self, extension: Extension, span: Span) {
        if !self.extensions.has(extension) {
            self.missing.push((extension, span));
        }
    }

    #[inline]
    pub fn alloc<T>(&self, node: T) -> &'a T {
        self.arena.alloc(node)
    }

    #[inline]
    pub fn temporary<T>(&self, value: T) -> &'s T {
        self.scratch.alloc(value)
    }

    /// The whole text of a token, as for the name of a module.
    #[inline]
    pub fn spelling(&self, token: &Token) -> Name {
        Name { symbol: symbol(token), span: token.span }
    }

    #[inline]
    pub fn path(&self, token: &Token) -> Path {
        if token.is_qualified {
            let (module, symbol) = self.compounds.qualified[&symbol(token)];
            return Path { module: Some(module), symbol, span: token.span };
        }
        Path { module: None, symbol: symbol(token), span: token.span }
    }

    /// The text of `path`, without its module.
    fn text_of(&self, path: Path) -> &'s str {
        crate::lexer::split_qualified(&self.text[path.span.range()]).1
    }

    /// A name that is being defined.
    fn name(&mut self, token: &Token) -> Built<Name> {
        unqualified(self.path(token))
    }

    fn each_name(&mut self, tokens: List<'s, &Token>) -> Built<&'a [Name]> {
        self.convert(self.items(tokens), |b, &token| b.name(token))
    }

    pub fn operator(&mut self, token: &Token, class: NameClass) -> Operator {
        Operator { path: self.path(token), class }
    }

    pub fn link<T>(&self, chain: Chain<'s, T>, operand: &'s T, op: Operator) -> Chain<'s, T> {
        self.push(self.push(chain, Item::Operand(operand)), Item::Operator(op))
    }

    /// Ends a chain with its last operand.
    fn close_chain<T: Copy>(&self, chain: Chain<'s, T>, last: &'s T) -> &'a [Infix<T>] {
        self.map(self.push(chain, Item::Operand(last)), |item| match item {
            Item::Operand(operand) => Item::Operand(*operand),
            Item::Operator(op) => Item::Operator(op),
            Item::Negate(span) => Item::Negate(span),
        })
    }

    /// The arena's copy of `items`, each converted.
    fn convert<T, U>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut convert: impl FnMut(&mut Self, T) -> Built<U>,
    ) -> Built<&'a [U]> {
        let items = items.into_iter();
        let mut converted =
            bumpalo::collections::Vec::with_capacity_in(items.size_hint().0, self.arena);
        for item in items {
            converted.push(convert(self, item)?);
        }
        Ok(converted.into_bump_slice())
    }
}

#[inline]
fn symbol(token: &Token) -> Symbol {
    token.symbol.expect("each name and number has been interned")
}

fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::Parse, span, message)
}

/// For what has the shape of a declaration, but not of a valid one.
fn malformed(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::InvalidDeclaration, span, message)
}

fn fail<T>(span: Span, message: impl Into<String>) -> Built<T> {
    Err(error(span, message).into())
}

#[inline]
fn unqualified(path: Path) -> Built<Name> {
    match path.module {
        None => Ok(Name { symbol: path.symbol, span: path.span }),
        Some(_) => Err(malformed(path.span, "a name cannot have a module before it here").into()),
    }
}

/// The span of a chain, which must not be too long, since grouping may nest all its operators.
fn chain_span<T>(items: &[Infix<T>], span_of: impl Fn(&T) -> Span) -> Built<Span> {
    let span = |item: &Infix<T>| match item {
        Item::Operand(operand) => span_of(operand),
        Item::Operator(op) => op.path.span,
        Item::Negate(span) => *span,
    };
    match items.get(2 * limits::NESTING + 1) {
        Some(excess) => Err(too_deep(span(excess))),
        None => Ok(span(&items[0]).to(span(&items[items.len() - 1]))),
    }
}

fn check_tuple_width(span: Span, width: usize) -> Built<()> {
    if width <= limits::TUPLE_WIDTH {
        return Ok(());
    }
    let message = format!("a tuple has at most {} components, not {width}", limits::TUPLE_WIDTH);
    Err(Diagnostic::new(Code::Limit, span, message).into())
}
