//! Text that an extension takes over. Without `MagicHash`, `x# y` applies the operator `#`. With
//! it, parsing the text that way would give false errors, or accept what GHC does not.

use tyfam_base::Diagnostic;

use super::{Extension, Extensions};
use crate::explain::{TEMPLATE_HASKELL, unsupported};
use crate::token::{Kind, Token};

/// A token among its neighbours.
#[derive(Clone, Copy)]
pub struct Window<'t> {
    pub token: Token,
    tokens: &'t [Token],
    at: usize,
    text: &'t str,
}

impl<'t> Window<'t> {
    pub fn all(tokens: &'t [Token], text: &'t str) -> impl Iterator<Item = Window<'t>> {
        tokens.iter().enumerate().map(move |(at, &token)| Window { token, tokens, at, text })
    }

    pub fn word(self) -> &'t str {
        self.token.text(self.text)
    }

    pub fn previous(self) -> Option<Token> {
        self.tokens[..self.at].last().copied()
    }

    pub fn following(self) -> &'t [Token] {
        &self.tokens[self.at + 1..]
    }

    /// The token `count` places on, if no space comes before it.
    pub fn touching(self, count: usize) -> Option<Token> {
        let run = self.tokens.get(self.at..=self.at + count)?;
        run.windows(2).all(|pair| pair[0].touches(pair[1])).then_some(run[count])
    }

    pub fn touching_word(self, count: usize) -> &'t str {
        self.touching(count).map_or("", |token| token.text(self.text))
    }

    /// Whether this is `operator`, and touches an operand on its right alone, as in `f $x`.
    pub fn is_prefix(self, operator: &str) -> bool {
        use Kind::*;
        let ends_operand = |it: Token| it.kind.is_word() || it.kind.is_closer();
        let starts_operand =
            |it: Token| it.kind.is_word() || matches!(it.kind, LeftParen | LeftBracket);
        self.word() == operator
            && self.touching(1).is_some_and(starts_operand)
            && !self.previous().is_some_and(|it| it.touches(self.token) && ends_operand(it))
    }

    /// Whether this is a word or literal with a `#` after it.
    pub fn has_hash(self) -> bool {
        self.token.kind.is_word() && self.touching_word(1).starts_with('#')
    }

    /// Whether this is `mark`, and a variable touches it.
    fn marks_variable(self, mark: &str) -> bool {
        self.word() == mark && self.touching(1).is_some_and(|name| name.kind == Kind::VarId)
    }
}

/// An extension, what it adds, and how to know its text.
type Theft = (Extension, &'static str, fn(Window) -> bool);

#[rustfmt::skip]
const THEFTS: &[Theft] = {
    use Extension::*;
    &[
        (Arrows, "arrow commands", |it| matches!(it.word(), "proc" | "rec" | "-<" | "-<<" | ">-" | ">>-")),
        (ImplicitParams, "implicit parameters", |it| it.marks_variable("?")),
        (LinearTypes, "linear arrows", |it| it.word() == "⊸" || it.is_prefix("%")),
        (MagicHash, "unboxed types and literals", |it| it.has_hash()),
        (OverloadedLabels, "overloaded labels", |it| it.marks_variable("#")),
        (ParallelArrays, "parallel arrays", |it| it.word() == "[" && it.touching_word(1).starts_with(':')),
        (PatternSynonyms, "pattern synonyms", |it| it.word() == "pattern"),
        (QualifiedDo, "qualified `do` blocks", is_qualified_do),
        (RecursiveDo, "recursive `do` blocks", |it| matches!(it.word(), "mdo" | "rec")),
        (StaticPointers, "static pointers", |it| it.word() == "static"),
        (StrictData, "lazy fields", is_lazy_field),
        (TemplateHaskellQuotes, TEMPLATE_HASKELL, |it| it.marks_variable("'")),
        (TransformListComp, "transforming comprehensions", |it| matches!(it.word(), "by" | "using")),
        (UnboxedSums, "unboxed tuples and sums", is_unboxed_bracket),
        (UnboxedTuples, "unboxed tuples and sums", is_unboxed_bracket),
    ]
};

fn is_qualified_do(it: Window) -> bool {
    it.token.is_qualified && (it.word().ends_with(".do") || it.word().ends_with(".mdo"))
}

fn is_lazy_field(it: Window) -> bool {
    it.token.kind == Kind::Tilde && matches!(it.tokens[0].kind, Kind::Data | Kind::Newtype)
}

fn is_unboxed_bracket(it: Window) -> bool {
    it.token.kind == Kind::LeftParen && matches!(it.touching_word(1), "#" | "##")
}

/// The thefts of the extensions that are on, of which there are usually none.
#[derive(Default)]
pub struct StolenSyntax(Vec<Theft>);

impl StolenSyntax {
    pub fn new(extensions: &Extensions) -> StolenSyntax {
        StolenSyntax(THEFTS.iter().copied().filter(|theft| extensions.has(theft.0)).collect())
    }

    /// Reports the first use among the `tokens` of a declaration.
    pub fn find(&self, tokens: &[Token], text: &str) -> Option<Diagnostic> {
        if self.0.is_empty() {
            return None;
        }
        Window::all(tokens, text).find_map(|window| {
            let (_, features, _) = self.0.iter().find(|(.., is_use)| is_use(window))?;
            Some(unsupported(window.token.span, features))
        })
    }
}
