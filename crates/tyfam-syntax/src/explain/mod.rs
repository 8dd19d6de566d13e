//! Says why the parser stopped, in the user's terms.
//!
//! The parser knows only which token it could not take. The rules here look at the tokens around
//! that one, and the first rule that recognises the mistake gives the message.

mod features;
mod lexical;
mod slips;
mod structure;

use tyfam_base::{Code, Diagnostic, Span};

pub use self::features::unsupported;
use crate::token::{Kind, Token};

/// Improves on an error of the builder, if the tokens show a deeper cause.
pub fn rejection(error: Diagnostic, tokens: &[Token], text: &str) -> Diagnostic {
    let site = Site::new(text, tokens, tokens.len(), None, Vec::new());
    let cause = || site.bad_token().or_else(|| site.foreign_declaration());
    if error.code == Code::Parse { cause().unwrap_or(error) } else { error }
}

/// The place in a declaration at which the parser stopped.
pub struct Site<'t> {
    text: &'t str,
    tokens: &'t [Token],
    /// The index of the token that does not fit, or the length if the declaration ends too soon.
    at: usize,
    /// The first written token from there on, even if it is in the next declaration.
    next: Option<Token>,
    /// The grammar's names for the tokens that would fit.
    expected: Vec<String>,
    /// The indices of the brackets, blocks and keywords that are open, outermost first.
    open: Vec<usize>,
}

impl<'t> Site<'t> {
    pub fn new(
        text: &'t str,
        tokens: &'t [Token],
        at: usize,
        upcoming: Option<Token>,
        expected: Vec<String>,
    ) -> Site<'t> {
        let next = tokens[at..].iter().copied().find(|token| !token.is_implied()).or(upcoming);
        Site { text, tokens, at, next, expected, open: structure::open_constructs(&tokens[..at]) }
    }

    pub fn explain(&self) -> Diagnostic {
        let rules = [
            Site::bad_token,
            Site::foreign_declaration,
            Site::foreign_syntax,
            Site::lookalike,
            Site::keyword_as_name,
            Site::single_colon,
            Site::misaligned,
            Site::wrong_sign,
            Site::missing_where,
            Site::bracket,
            Site::unfinished,
            Site::misplaced,
        ];
        rules.iter().find_map(|rule| rule(self)).unwrap_or_else(|| self.unexpected())
    }

    /// The message when no rule knows better.
    fn unexpected(&self) -> Diagnostic {
        match (self.culprit(), self.wanted(), self.previous()) {
            (Some(token), Some(wanted), _) => {
                error(token.span, format!("expected {wanted}, but found {}", self.quote(token)))
            }
            (Some(token), None, _) => {
                error(token.span, format!("{} cannot stand here", self.quote(token)))
            }
            (None, wanted, Some(last)) => {
                let wanted = wanted.unwrap_or("something more");
                error(last.span, format!("expected {wanted} after {}", self.quote(last)))
            }
            (None, wanted, None) => {
                error(Span::NOWHERE, format!("expected {}", wanted.unwrap_or("something")))
            }
        }
    }

    /// What must come next, if a few words can say it.
    fn wanted(&self) -> Option<&'static str> {
        let could_end = self.expects("VarSym") || self.expects("Close") || self.expects("::");
        Some(match () {
            () if self.expects("infixl") => "a declaration",
            () if self.expects("if") => "an expression",
            () if self.expects("Integer") && self.expects("case") => "a pattern",
            () if self.expects("Flexible") && !self.expects("TypeAt") => "a type",
            () if self.expects("BodyArrow") => "`->`",
            () if self.expects("Integer") && !could_end => "a pattern",
            () if self.expects("=") => "`=`",
            () if self.expects("::") && !self.expects("VarSym") => "`::` and a type",
            () if self.expects(".") && !could_end => "a type variable or `.`",
            () if self.expects("where") && self.expected.len() <= 2 => "`where`",
            () if self.expects("`") && self.expected.len() == 1 => "a closing backtick",
            () if self.expects("`") && !self.expects("VarId") && !could_end => "an operator",
            () if could_end => return None,
            () if self.expects("VarId") => "a name",
            () if self.expects("ConId") => "a name that starts with a capital letter",
            () => return None,
        })
    }

    fn expects(&self, terminal: &str) -> bool {
        self.expected.iter().any(|name| name.trim_matches('"') == terminal)
    }

    /// The token that does not fit, unless the trouble is that an item or block ended.
    fn culprit(&self) -> Option<Token> {
        self.tokens.get(self.at).copied().filter(|token| !token.is_implied())
    }

    /// The last written token that fitted.
    fn previous(&self) -> Option<Token> {
        self.tokens[..self.at].iter().copied().rfind(|token| !token.is_implied())
    }

    /// The token `offset` places from the one that does not fit.
    fn near(&self, offset: isize) -> Option<Token> {
        self.tokens.get(self.at.checked_add_signed(offset)?).copied()
    }

    fn kind(&self, offset: isize) -> Option<Kind> {
        self.near(offset).map(|token| token.kind)
    }

    fn word(&self, offset: isize) -> &'t str {
        self.near(offset).map_or("", |token| token.text(self.text))
    }

    fn quote(&self, token: Token) -> String {
        const LONGEST: usize = 40;
        match token.kind {
            Kind::Backtick => "a backtick".to_string(),
            Kind::String => "a string".to_string(),
            _ if token.span.range().len() > LONGEST => "this".to_string(),
            _ => format!("`{}`", token.text(self.text)),
        }
    }
}

fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::Parse, span, message)
}
