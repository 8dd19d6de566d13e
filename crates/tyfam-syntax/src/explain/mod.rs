//! Says why the parser stopped, in the user's terms.
//!
//! The parser knows only which token it could not take. The rules here look at the tokens around
//! that one, and the first rule that recognises the mistake gives the message.

mod annotations;
mod features;
mod lexical;
mod slips;
mod structure;

use tyfam_base::{Code, Diagnostic, Span};

pub use self::annotations::equation_in_header;
pub use self::features::{TEMPLATE_HASKELL, unsupported};
use crate::extension::Extensions;
use crate::token::{Kind, Token};

/// Improves on an error of the builder, if the tokens show a deeper cause.
pub fn rejection(error: Diagnostic, tokens: &[Token], text: &str) -> Diagnostic {
    let site = Site::new(text, tokens, tokens.len(), None, Vec::new());
    let cause = || {
        let at = tokens.partition_point(|token| token.span.start < error.primary.span.start);
        let lacks_where = || Site::new(text, tokens, at, None, Vec::new()).missing_where();
        site.bad_token().or_else(|| site.foreign_declaration()).or_else(lacks_where)
    };
    if error.code != Code::Limit && error.code != Code::Unsupported {
        cause().unwrap_or(error)
    } else {
        error
    }
}

/// Whether a declaration ends where more seems to be meant: after `=`, say, or with an empty block.
pub fn is_unfinished(tokens: &[Token]) -> bool {
    use Kind::*;
    tokens.iter().rfind(|token| !token.is_implied()).is_some_and(|last| {
        last.kind.is_operator()
            || matches!(last.kind, Equals | DoubleColon | Arrow | BodyArrow | FatArrow | Comma)
            || matches!(last.kind, LeftParen | LeftBracket | Do | Of | Case | In | Then | Else)
    })
}

/// Whether a line has none of the signs of a declaration, and so may be the rest of another.
pub fn is_remainder(tokens: &[Token]) -> bool {
    use Kind::*;
    let first = tokens[0].kind;
    let mut lhs = tokens.iter().take_while(|token| token.kind != Open);
    (matches!(first, If | Case | Let | Do) || !first.is_keyword() && first != Query)
        && !lhs.any(|token| matches!(token.kind, Equals | DoubleColon))
}

/// The error for a line that starts in the same column as `above`, which it should continue.
pub fn unindented(line: Span, above: Span) -> Diagnostic {
    error(line, "this line must be indented further to continue the one above")
        .related(above, "it must start to the right of this")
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

    pub fn explain(&self, extensions: &Extensions) -> Diagnostic {
        let rules = [
            Site::foreign_comment,
            Site::bad_token,
            Site::foreign_declaration,
            Site::foreign_syntax,
            Site::lookalike,
            Site::type_literal,
            Site::equation_for_result,
            Site::annotation,
            Site::members_of_variable,
            Site::keyword_as_name,
            Site::single_colon,
            Site::misaligned,
            Site::wrong_sign,
            Site::field_mark,
            Site::missing_where,
            Site::bracket,
            Site::unfinished,
            Site::misplaced,
        ];
        let by_rule = || rules.iter().find_map(|rule| rule(self));
        let by_extension =
            self.requested_syntax(extensions).or_else(|| self.block_argument(extensions));
        by_extension.or_else(by_rule).unwrap_or_else(|| self.unexpected())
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
            () if self.expects("Char") && self.expects("case") => "a pattern",
            () if self.expects("Flexible") && !self.expects("TypeAt") => {
                let in_data =
                    matches!(self.item().first().map(|t| t.kind), Some(Kind::Data | Kind::Newtype));
                if in_data && matches!(self.word(-1), "=" | "|") {
                    "a constructor"
                } else {
                    "a type"
                }
            }
            () if self.expects("BodyArrow") => "`->`",
            () if self.expects("Char") && !could_end => "a pattern",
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

    /// Whether the parser stopped in an expression or pattern, rather than in a type.
    fn in_term(&self) -> bool {
        use Kind::*;
        let starts_type = |token: &Token| {
            matches!(
                token.kind,
                DoubleColon
                    | Data
                    | Newtype
                    | Type
                    | Class
                    | Instance
                    | Deriving
                    | Query
                    | Import
                    | Module
            )
        };
        self.expects("Char") || !self.item().iter().any(starts_type)
    }

    /// The parser may finish a phrase before it stops, so this can miss what would extend that phrase.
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
