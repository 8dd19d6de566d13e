//! Turns indentation into `Open`, `;` and `Close` tokens, one top-level declaration at a time.
//!
//! Haskell also closes a block wherever the next token would be a parse error, as in
//! `(case x of A -> 1)` or `let a = 1 in a`. An LR parser cannot be asked that, so this pass keeps
//! a stack of what is open, and knows just enough grammar to say which tokens end what.

use tyfam_base::{Code, Diagnostic, Span};

use crate::token::{Kind, Token};

/// What the items of a block are.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Module,
    /// The body of a class or instance.
    Members,
    /// GADT constructors, or the equations of a closed family.
    Alternatives,
    Bindings,
    Branches,
    Statements,
    /// The guards of a multi-way `if`, which together are one item.
    Guards,
}

/// How far the current item of a block has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Start,
    Head,
    Guard,
    GuardedBody,
    Body,
    AfterWhere,
}

#[derive(Clone, Copy)]
struct Block {
    sort: Sort,
    has_braces: bool,
    phase: Phase,
    /// Whether a `::` has begun a type, to which any `->` belongs.
    in_type: bool,
    /// The first token of the latest item.
    leader: Option<Kind>,
}

impl Block {
    /// Whether `next` could not continue the block: the parse-error rule.
    fn ends_before(self, next: Kind) -> bool {
        use {Phase::*, Sort::*};
        if self.has_braces || self.sort == Module {
            return false;
        }
        match (self.sort, self.phase, next) {
            (_, AfterWhere, _) | (Alternatives, _, Kind::Deriving) => true,
            (_, Start, _) => next.only_continues(),
            (Members | Alternatives, _, _) => next.is_closer(),
            (Guards, _, Kind::Where) => true,
            (Statements, _, Kind::Comma | Kind::Bar | Kind::Equals | Kind::Where) => true,
            (Statements, _, Kind::Arrow) | (_, Body | GuardedBody, Kind::Arrow) => !self.in_type,
            (_, Body | GuardedBody, Kind::Comma | Kind::Equals) | (_, Body, Kind::Bar) => true,
            (_, Head, Kind::Comma) => self.in_type,
            _ => next.is_closer(),
        }
    }

    /// Notes a token that stands directly in the block, and says what it is there.
    fn advance(&mut self, kind: Kind) -> Kind {
        let has_arrows = matches!(self.sort, Sort::Branches | Sort::Guards);
        let is_arrow = kind == Kind::Arrow && has_arrows && !self.in_type;
        self.phase = match self.phase {
            _ if kind == Kind::Bar => Phase::Guard,
            Phase::Head if is_arrow || kind == Kind::Equals => Phase::Body,
            Phase::Guard if is_arrow || kind == Kind::Equals => Phase::GuardedBody,
            phase => phase,
        };
        self.in_type = kind == Kind::DoubleColon || kind == Kind::Arrow && self.in_type;
        if is_arrow { Kind::BodyArrow } else { kind }
    }
}

#[derive(Clone, Copy)]
enum Construct {
    Block(Block),
    /// Something that waits for this token, as `(` does for `)`, and `if` for `then`.
    Awaiting(Kind),
}

#[derive(Clone, Copy)]
struct Context {
    construct: Construct,
    /// The column of the nearest block, or 0 between braces, where indentation means nothing.
    indent: u32,
    /// Whether a line that starts in that column starts an item.
    has_items: bool,
}

pub struct Layout<'t> {
    input: &'t [Token],
    /// The innermost context. The outermost is always the module.
    top: Context,
    outer: Vec<Context>,
    /// The block that the last token announced.
    opening: Option<Sort>,
    /// The token that set the module's column.
    first: Span,
    output: Vec<Token>,
    /// Mistakes that lie between declarations.
    pub errors: Vec<Diagnostic>,
}

impl<'t> Layout<'t> {
    /// Lays out the body of a module.
    pub fn module(input: &'t [Token]) -> Layout<'t> {
        match input.split_first() {
            Some((first, rest)) if first.kind == Kind::LeftBrace => Layout::new(rest, true, 0),
            _ => Layout::new(input, false, input.first().map_or(0, |first| first.column)),
        }
    }

    /// Lays out a lone expression, type or query, whose lines may start anywhere.
    pub fn fragment(input: &'t [Token]) -> Layout<'t> {
        Layout::new(input, false, 0)
    }

    fn new(input: &'t [Token], has_braces: bool, indent: u32) -> Layout<'t> {
        Layout {
            input,
            top: block(Sort::Module, has_braces, indent),
            outer: Vec::new(),
            opening: None,
            first: input.first().map_or(Span::NOWHERE, |first| first.span),
            output: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// The first token after the latest declaration.
    pub fn upcoming(&self) -> Option<Token> {
        self.input.first().copied()
    }

    /// Replaces `tokens` by those of the next declaration, or by none at the end of the module.
    pub fn next_declaration(&mut self, tokens: &mut Vec<Token>) {
        tokens.clear();
        self.output = std::mem::take(tokens);
        while let Some((&token, rest)) = self.input.split_first() {
            if !self.open_block(token) && token.starts_line && self.new_line(token) {
                break;
            }
            self.input = rest;
            if self.token(token) && !self.output.is_empty() {
                break;
            }
            self.pass_names();
        }
        if self.opening.take().is_some() {
            self.empty_block();
        }
        while self.pop() {}
        self.end_item();
        *tokens = std::mem::take(&mut self.output);
    }

    /// In the middle of an item, the names on the rest of a line change nothing.
    #[inline]
    fn pass_names(&mut self) {
        let is_inside_item = match self.top.construct {
            Construct::Block(block) => !matches!(block.phase, Phase::Start | Phase::AfterWhere),
            Construct::Awaiting(awaited) => awaited != Kind::In,
        };
        if is_inside_item && self.opening.is_none() {
            while let [
                token @ Token { kind: Kind::VarId | Kind::ConId, starts_line: false, .. },
                rest @ ..,
            ] = self.input
            {
                self.output.push(*token);
                self.input = rest;
            }
        }
    }

    /// Opens the announced block, if any, and says whether `token` is inside it.
    fn open_block(&mut self, token: Token) -> bool {
        let Some(sort) = self.opening else { return false };
        if token.kind == Kind::LeftBrace {
            return true;
        }
        self.opening = None;
        let is_inside = token.column > self.top.indent;
        if is_inside {
            self.imply(Kind::Open);
            self.push(block(sort, false, token.column));
        } else {
            self.empty_block();
        }
        is_inside
    }

    fn empty_block(&mut self) {
        self.imply(Kind::Open);
        self.imply(Kind::Close);
    }

    /// The offside rule. Says whether `token` starts another top-level declaration.
    fn new_line(&mut self, token: Token) -> bool {
        while token.column < self.top.indent && self.pop() {}
        if token.column > self.top.indent || !self.top.has_items || self.continues_if(token) {
            return false;
        }
        while matches!(self.top.construct, Construct::Awaiting(_)) && self.pop() {}
        if !self.outer.is_empty() {
            self.end_item();
            return false;
        }
        if token.column < self.top.indent {
            self.errors.push(misaligned_module(token, self.first));
            (self.top.indent, self.first) = (token.column, token.span);
        }
        if self.output.is_empty() {
            return false;
        }
        // A line that cannot stand alone is a mistake in the declaration above, not a second one.
        // An operator that touches its operand is some other language's line, like `#if` or `$(x)`.
        let is_prefix = token.kind == Kind::VarSym
            && self.input.get(1).is_some_and(|next| token.touches(*next));
        let is_stray = token.kind.only_continues() && !is_prefix;
        if is_stray {
            self.imply(Kind::Semicolon);
        }
        !is_stray
    }

    /// `then` and `else` may line up with their `if`.
    fn continues_if(&self, token: Token) -> bool {
        matches!(token.kind, Kind::Then | Kind::Else) && self.awaits(token.kind)
    }

    fn awaits(&self, kind: Kind) -> bool {
        matches!(self.top.construct, Construct::Awaiting(awaited) if awaited == kind)
    }

    fn is_in_guards(&self) -> bool {
        matches!(self.top.construct, Construct::Block(it) if it.sort == Sort::Guards && !it.has_braces)
    }

    /// Passes `token` on, and says whether it ends a top-level declaration.
    #[inline]
    fn token(&mut self, mut token: Token) -> bool {
        match token.kind {
            Kind::Semicolon => return self.semicolon(token),
            Kind::RightBrace => return self.right_brace(token),
            Kind::Query if !self.output.is_empty() => token.kind = Kind::VarSym,
            _ => {}
        }
        if let Some(sort) = self.opening.take() {
            self.push(block(sort, true, 0));
            self.output.push(Token { kind: Kind::Open, ..token });
            return false;
        }
        while self.ends_before(token.kind) && self.pop() {}
        self.begin_item(token.kind);
        token.kind = self.track(token.kind);
        self.output.push(token);
        false
    }

    #[inline]
    fn ends_before(&self, next: Kind) -> bool {
        match self.top.construct {
            Construct::Block(block) => block.ends_before(next),
            // A `let` statement has no `in`.
            Construct::Awaiting(awaited) => awaited == Kind::In && next != Kind::In,
        }
    }

    /// Separators are made here, when an item starts, so that the parser sees no empty items.
    #[inline]
    fn begin_item(&mut self, leader: Kind) {
        if let Construct::Block(block) = &mut self.top.construct
            && block.phase == Phase::Start
        {
            (block.phase, block.in_type) = (Phase::Head, false);
            if block.leader.replace(leader).is_some() && block.sort != Sort::Module {
                self.imply(Kind::Semicolon);
            }
        }
    }

    fn end_item(&mut self) {
        if let Construct::Block(block) = &mut self.top.construct {
            block.phase = Phase::Start;
        }
    }

    /// Updates the stack for a token, and says what it is in this context.
    #[inline]
    fn track(&mut self, kind: Kind) -> Kind {
        use Kind::*;
        let is_awaited = self.awaits(kind);
        if is_awaited {
            self.pop();
        }
        match kind {
            LeftParen => self.expect(RightParen),
            LeftBracket => self.expect(RightBracket),
            LeftBrace => {
                let construct = Construct::Awaiting(RightBrace);
                self.push(Context { construct, indent: 0, ..self.top });
            }
            If if self.upcoming().is_some_and(|next| matches!(next.kind, Bar | LeftBrace)) => {
                self.opening = Some(Sort::Guards);
                return MultiWayIf;
            }
            If => self.expect(Then),
            Then => self.expect(Else),
            Backslash if self.upcoming().is_some_and(|next| next.kind == Case) => {}
            Backslash => self.expect(Arrow),
            Case if self.output.last().is_none_or(|last| last.kind != Backslash) => {
                self.expect(Of);
            }
            Case | Of => self.opening = Some(Sort::Branches),
            Do => self.opening = Some(Sort::Statements),
            Where => self.opening = Some(self.where_block()),
            Let => {
                self.expect(In);
                self.opening = Some(Sort::Bindings);
            }
            Arrow if is_awaited => return BodyArrow,
            Arrow | Equals | Bar | DoubleColon | Comma | LeftArrow => {
                if let Construct::Block(block) = &mut self.top.construct {
                    return block.advance(kind);
                }
            }
            _ => {}
        }
        kind
    }

    fn where_block(&mut self) -> Sort {
        let Construct::Block(block) = &mut self.top.construct else { return Sort::Bindings };
        match block.leader {
            Some(Kind::Class | Kind::Instance) => Sort::Members,
            Some(Kind::Data | Kind::Newtype | Kind::Type) => Sort::Alternatives,
            _ => {
                block.phase = Phase::AfterWhere;
                Sort::Bindings
            }
        }
    }

    fn semicolon(&mut self, token: Token) -> bool {
        // Neither a `let` statement nor the guards of an `if` can go on after it.
        while (self.awaits(Kind::In) || self.is_in_guards()) && self.pop() {}
        match self.top.construct {
            Construct::Block(_) => self.end_item(),
            _ if self.upcoming().is_some_and(|next| self.continues_if(next)) => {}
            _ => self.output.push(token),
        }
        self.outer.is_empty()
    }

    fn right_brace(&mut self, token: Token) -> bool {
        let kind = loop {
            match self.top.construct {
                Construct::Awaiting(Kind::RightBrace) => break Kind::RightBrace,
                Construct::Block(block) if block.has_braces => break Kind::Close,
                _ if self.outer.is_empty() => break Kind::RightBrace,
                _ => self.pop(),
            };
        };
        if let Some(outer) = self.outer.pop() {
            self.top = outer;
        } else if kind == Kind::Close {
            self.errors.extend(self.upcoming().map(after_module));
            self.input = &[];
            return true;
        }
        self.output.push(Token { kind, ..token });
        false
    }

    #[inline]
    fn expect(&mut self, awaited: Kind) {
        self.push(Context { construct: Construct::Awaiting(awaited), ..self.top });
    }

    #[inline]
    fn push(&mut self, context: Context) {
        self.outer.push(std::mem::replace(&mut self.top, context));
    }

    /// Leaves the innermost context, unless it is the module.
    #[inline]
    fn pop(&mut self) -> bool {
        let Some(outer) = self.outer.pop() else { return false };
        if let Construct::Block(_) = std::mem::replace(&mut self.top, outer).construct {
            self.imply(Kind::Close);
        }
        true
    }

    fn imply(&mut self, kind: Kind) {
        let offset = self.output.last().map_or(0, |last| last.span.end);
        self.output.push(Token::implied(kind, offset));
    }
}

fn block(sort: Sort, has_braces: bool, indent: u32) -> Context {
    let has_items = sort != Sort::Guards;
    let phase = if has_items { Phase::Start } else { Phase::Head };
    let block = Block { sort, has_braces, phase, in_type: false, leader: None };
    Context { construct: Construct::Block(block), indent, has_items }
}

fn misaligned_module(token: Token, first: Span) -> Diagnostic {
    Diagnostic::new(
        Code::Parse,
        token.span,
        "this line is indented less than the first declaration",
    )
    .related(first, "this sets the column for every top-level declaration")
}

fn after_module(token: Token) -> Diagnostic {
    Diagnostic::new(Code::Parse, token.span, "nothing may follow the `}` that ends the module")
}
