//! Tokens. A token holds no text: its span says where to find it.

use logos::Logos;
use tyfam_base::{Span, Symbol};

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Whether a module precedes the name, as in `P.map`.
    pub is_qualified: bool,
    pub starts_line: bool,
    /// Counted from 1, and known only if the token starts a line or might start a block.
    pub column: u32,
    pub span: Span,
    /// The spelling of a name, or the value of a literal, once it has been [interned](crate::intern).
    pub symbol: Option<Symbol>,
}

impl Token {
    /// A token that the text implies at `offset`, but does not spell.
    pub fn implied(kind: Kind, offset: u32) -> Token {
        let span = Span::new(offset, offset);
        Token { kind, is_qualified: false, starts_line: false, column: 0, span, symbol: None }
    }

    pub fn is_implied(self) -> bool {
        self.span.start == self.span.end
    }

    pub fn text(self, source: &str) -> &str {
        &source[self.span.range()]
    }

    /// Whether `next` follows with no space between.
    pub fn touches(self, next: Token) -> bool {
        self.span.end == next.span.start
    }
}

/// The patterns cover ASCII; the lexer extends a match over other scripts.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\x0B\x0C]+")]
#[rustfmt::skip]
pub enum Kind {
    #[regex("[a-z_][a-zA-Z0-9_']*", priority = 1)] VarId,
    #[regex("[A-Z][a-zA-Z0-9_']*")] ConId,
    #[regex(r"[!#$%&*+./<=>?@\\^|~-][!#$%&*+./<=>?@\\^|~:-]*", priority = 1)] VarSym,
    #[regex(r":[!#$%&*+./<=>?@\\^|~:-]*", priority = 1)] ConSym,
    #[regex("[0-9]+")] Integer,
    Fractional,
    Char,
    #[token("\"")] String,

    #[token("case")] Case,
    #[token("class")] Class,
    #[token("data")] Data,
    #[token("default")] Default,
    #[token("deriving")] Deriving,
    #[token("do")] Do,
    #[token("else")] Else,
    #[token("foreign")] Foreign,
    #[token("if")] If,
    #[token("import")] Import,
    #[token("in")] In,
    #[token("infix")] Infix,
    #[token("infixl")] Infixl,
    #[token("infixr")] Infixr,
    #[token("instance")] Instance,
    #[token("let")] Let,
    #[token("module")] Module,
    #[token("newtype")] Newtype,
    #[token("of")] Of,
    #[token("then")] Then,
    #[token("type")] Type,
    #[token("where")] Where,
    #[token("_")] Underscore,

    #[token("(")] LeftParen,
    #[token(")")] RightParen,
    #[token("[")] LeftBracket,
    #[token("]")] RightBracket,
    #[token("{")] LeftBrace,
    #[token("}")] RightBrace,
    #[token(",")] Comma,
    #[token(";")] Semicolon,
    #[token("`")] Backtick,
    #[token("..")] DotDot,
    #[token("::")] DoubleColon,
    #[token("=")] Equals,
    #[token("\\")] Backslash,
    #[token("|")] Bar,
    #[token("<-")] LeftArrow,
    #[token("->")] Arrow,
    #[token("=>")] FatArrow,

    // Ordinary names, except in some places.
    #[token("forall")] Forall,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token(".")] Dot,
    #[token("?-")] Query,
    As, Family, Hiding, Qualified, Role, Stock, Anyclass, Via, Turnstile, Flexible,

    /// The whole of `{-# OVERLAPPING #-}` or one of its kin. Other pragmas are comments.
    OverlapPragma,

    // Told from operators by the spaces around them: `!x`, `~x`, `f @t`, `x@p`.
    #[token("!")] Bang,
    #[token("~")] Tilde,
    #[token("@")] TypeAt,
    PatternAt,
    #[token("'")] Tick,
    /// The tick of `':`.
    OperatorTick,

    // Made by the layout pass. A `BodyArrow` is the `->` of a lambda or a branch, not of a type.
    Open, Close, BodyArrow,
    /// An `if` that a block of guards follows.
    MultiWayIf,
    /// Between a function and its argument, where one of them is a block such as `do`.
    Adjoined,

    // Never leave the lexer.
    #[regex(r"[\n\r] *")] Newline,
    #[regex("--+")] LineComment,
    #[token("{-")] BlockComment,

    // Mistakes, which no rule of the grammar accepts.
    Stray, UnclosedString, UnclosedComment, UnclosedBrace,

    // Put before the input, to choose what to parse.
    StartHeader, StartDecl, StartExpr, StartType,
}

impl Kind {
    pub fn is_keyword(self) -> bool {
        (Kind::Case as u8..=Kind::Where as u8).contains(&(self as u8))
    }

    pub fn is_operator(self) -> bool {
        matches!(self, Kind::VarSym | Kind::ConSym | Kind::Minus | Kind::Star | Kind::Dot)
    }

    /// Whether the token is a name of letters, or a literal.
    pub fn is_word(self) -> bool {
        use Kind::*;
        matches!(self, VarId | ConId | Integer | Fractional | Char | String)
    }

    /// Whether the token ends a construct that an earlier token began.
    pub fn is_closer(self) -> bool {
        use Kind::*;
        matches!(self, RightParen | RightBracket | RightBrace | Then | Else | Of | In | DotDot)
    }

    /// Whether the token can only continue a declaration, branch or statement, never begin one.
    pub fn only_continues(self) -> bool {
        use Kind::*;
        self.is_closer()
            || matches!(self, VarSym | ConSym | Dot | Backtick | Comma | Where | LeftBrace)
            || matches!(self, DoubleColon | Equals | Bar | LeftArrow | Arrow | FatArrow)
    }
}
