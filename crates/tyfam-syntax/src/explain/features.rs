//! Recognises the syntax of GHC extensions that are outside the language.

use tyfam_base::{Code, Diagnostic, Span};

use super::Site;
use crate::extension::{Extension, Extensions, missing_pragma};
use crate::token::{Kind, Token};

pub const TEMPLATE_HASKELL: &str = "Template Haskell splices and quotes";

/// The error for `features`, which is a plural.
pub fn unsupported(span: Span, features: &str) -> Diagnostic {
    Diagnostic::new(Code::Unsupported, span, format!("{features} are not supported"))
}

impl Site<'_> {
    /// What would look like a slip, had the file not asked for the extension.
    pub(super) fn requested_syntax(&self, extensions: &Extensions) -> Option<Diagnostic> {
        let token = self.culprit()?;
        if token.kind == Kind::Tick && extensions.has(Extension::TemplateHaskellQuotes) {
            return Some(unsupported(token.span, TEMPLATE_HASKELL));
        }
        let is_star =
            |it: &Token| it.kind == Kind::VarSym && matches!(it.text(self.text), "*" | "★");
        let star = [Some(token), self.previous()].into_iter().flatten().find(is_star)?;
        (!self.in_term()).then(|| {
            Diagnostic::new(Code::Parse, star.span, "under `NoStarIsType`, `*` is an operator")
                .note("For the kind of types, write `Type`, from `Data.Kind`.")
        })
    }

    /// A block that lacks its `$`, in a declaration that has some other mistake too.
    pub(super) fn block_argument(&self, extensions: &Extensions) -> Option<Diagnostic> {
        use Kind::*;
        let token =
            self.culprit().filter(|it| matches!(it.kind, Do | Case | Backslash | Let | If))?;
        (!extensions.has(Extension::BlockArguments) && self.lacks_dollar(token))
            .then(|| missing_pragma(Extension::BlockArguments, &[token.span]))
    }

    /// Extensions that give themselves away wherever the parser happens to stop.
    pub(super) fn foreign_declaration(&self) -> Option<Diagnostic> {
        let first = *self.tokens.first()?;
        let word = |index: usize| self.tokens.get(index).map_or("", |token| token.text(self.text));
        let is_constructor =
            |index: usize| self.tokens.get(index).is_some_and(|t| t.kind == Kind::ConId);
        let features = match (word(0), word(1)) {
            ("foreign", "import" | "export") => "foreign declarations",
            ("type", "data") => "`type data` declarations",
            ("pattern", _) if is_constructor(1) || word(2).starts_with(':') && word(2) != "::" => {
                "pattern synonyms"
            }
            ("#", "if" | "ifdef" | "ifndef" | "else" | "endif" | "define" | "include") => {
                "C preprocessor directives"
            }
            _ => return self.foreign_token(),
        };
        Some(unsupported(first.span.to(self.tokens[1].span), features))
    }

    fn foreign_token(&self) -> Option<Diagnostic> {
        self.tokens.windows(2).take(self.at + 1).find_map(|pair| {
            let (left, right) = (pair[0], pair[1]);
            let touching = left.touches(right);
            let features = match (left.text(self.text), right.text(self.text)) {
                ("mdo", _) | ("rec", "{") => "recursive `do` blocks",
                ("rec", _) if self.starts_rec_block(left, right) => "recursive `do` blocks",
                (_, "-<" | "-<<") => "arrow commands",
                ("proc", _) if self.word(0) == "->" => "arrow commands",
                (word, _) if left.is_qualified && word.ends_with(".do") => "qualified `do` blocks",
                ("(", "#") if touching => "unboxed tuples and sums",
                (_, "#") if touching && left.kind.is_word() => "unboxed types and literals",
                ("[", "|" | "||") | ("|" | "||", "]") if touching => TEMPLATE_HASKELL,
                ("%", _) if touching && self.in_type() => "linear arrows",
                ("⊸", _) => "linear arrows",
                ("?", _) if touching && right.kind == Kind::VarId => {
                    return Some(
                        unsupported(left.span.to(right.span), "implicit parameters").note(
                            "A flexible variable such as `?x` can only stand in a `?-` query.",
                        ),
                    );
                }
                _ => return None,
            };
            Some(unsupported(left.span.to(right.span), features))
        })
    }

    /// Whether `rec` starts a statement and a binding follows. As a variable, it could not.
    fn starts_rec_block(&self, rec: Token, next: Token) -> bool {
        let at = self.tokens.partition_point(|token| token.span.start < next.span.start);
        let mut line = self.tokens[at + 1..].iter().take_while(|token| !token.starts_line).take(64);
        let follows_do = self.tokens[..at].iter().rev().take(3).any(|token| token.kind == Kind::Do);
        (rec.starts_line || follows_do)
            && matches!(next.kind, Kind::VarId | Kind::LeftParen | Kind::Let)
            && line.any(|token| matches!(token.text(self.text), "<-" | "←"))
    }

    /// Extensions that show at the very token where the parser stops.
    pub(super) fn foreign_syntax(&self) -> Option<Diagnostic> {
        let token = self.culprit()?;
        if token.text(self.text) == ".."
            && self.tokens[0].kind == Kind::Type
            && self.previous().is_some_and(|it| it.kind == Kind::Where)
        {
            let message = "a closed family must list its equations";
            return Some(Diagnostic::new(Code::InvalidDeclaration, token.span, message));
        }
        let features =
            self.foreign_in_declaration(token).or_else(|| self.foreign_in_term(token))?;
        Some(unsupported(token.span, features))
    }

    fn foreign_in_declaration(&self, token: Token) -> Option<&'static str> {
        use Kind::*;
        let item = self.item();
        let has = |kind| item.iter().any(|token| token.kind == kind);
        let leader = item.first().map(|first| first.kind);
        Some(match (leader, token.kind) {
            (Some(Data | Newtype), FatArrow) if !has(Equals) => "datatype contexts",
            (Some(Import), VarId) if self.word(0) == "safe" => "safe imports",
            (Some(Module), Comma | DotDot) if self.bundles_patterns() => "pattern synonyms",
            (Some(Import), String) => "package imports",
            (Some(Import | Module), ConId) if self.word(-1) == "pattern" => "pattern synonyms",
            _ => return None,
        })
    }

    /// `T(.., P)` or `T(P, ..)`
    fn bundles_patterns(&self) -> bool {
        matches!((self.word(-1), self.word(0)), ("..", ",") | (",", "..")) && self.open.len() == 2
    }

    fn foreign_in_term(&self, token: Token) -> Option<&'static str> {
        use Kind::*;
        let opener = self.opener().map(|opener| opener.kind);
        let touches_next = self.near(1).is_some_and(|next| token.touches(next));
        let is_prefix = touches_next && matches!(self.kind(1), Some(VarId | LeftParen));
        let in_expression = self.expects("Char");
        Some(match token.kind {
            Bar if opener == Some(LeftBracket) && self.in_comprehension() => {
                "parallel list comprehensions"
            }
            Then if opener == Some(LeftBracket) && self.in_comprehension() => {
                "transforming comprehensions"
            }
            VarSym if is_prefix && matches!(self.word(0), "$" | "$$") => TEMPLATE_HASKELL,
            VarSym if is_prefix && self.word(0) == "#" => "overloaded labels",
            Tick if in_expression && self.is_name_quote() => TEMPLATE_HASKELL,
            _ => return None,
        })
    }

    pub(super) fn in_type(&self) -> bool {
        self.expects("Flexible")
    }

    fn in_comprehension(&self) -> bool {
        self.open.last().is_some_and(|&start| {
            self.tokens[start..self.at].iter().any(|token| token.kind == Kind::Bar)
        })
    }

    /// Whether `token` starts a block where an argument could stand, as in `when c do ...`.
    fn lacks_dollar(&self, token: Token) -> bool {
        let is_block = self.tokens[self.at..].iter().any(|later| match token.kind {
            Kind::Case => later.kind == Kind::Of,
            Kind::Let => later.kind == Kind::In,
            Kind::If => later.kind == Kind::Then,
            _ => self.kind(2) != Some(Kind::Close) && self.kind(1) != Some(Kind::Equals),
        });
        let lacks_sign = ["=", "then", "of"].iter().any(|sign| self.expects(sign));
        is_block && !token.starts_line && self.expects("TypeAt") && !self.in_type() && !lacks_sign
    }

    /// `'f` and `''T` quote names, whereas `'ab'` is a mistaken character.
    fn is_name_quote(&self) -> bool {
        match self.kind(1) {
            Some(Kind::Tick) => self.kind(2) == Some(Kind::ConId),
            Some(Kind::VarId | Kind::ConId) => self.word(1).len() > 1 && !self.is_quote_closed(),
            _ => false,
        }
    }

    fn is_quote_closed(&self) -> bool {
        let line = self.tokens[self.at + 1..].iter().take_while(|token| !token.starts_line);
        line.map(|token| token.text(self.text)).any(|word| word.ends_with('\''))
    }
}
