//! Common slips: one sign or word in the place of another.

use tyfam_base::{Code, Diagnostic};

use super::{Site, error};
use crate::token::{Kind, Token};

impl Site<'_> {
    pub(super) fn keyword_as_name(&self) -> Option<Diagnostic> {
        use Kind::*;
        // The parser may take the keyword as such, and stop only at what follows.
        let is_defined = matches!(self.next?.kind, Equals | DoubleColon);
        let keyword = match self.culprit().filter(|token| token.kind.is_keyword()) {
            Some(token) if self.expects("VarId") => {
                let mut line =
                    self.tokens[self.at + 1..].iter().filter(|token| !token.is_implied());
                let after = line.next().filter(|after| !after.starts_line).map(|after| after.kind);
                let is_operand = after.is_none_or(Kind::only_continues);
                let is_closer = token.kind.is_closer() || token.kind == Where;
                let is_bound = matches!(after, Some(Equals | DoubleColon | BodyArrow));
                Some(token).filter(|_| is_bound || is_operand && !is_closer)?
            }
            _ => self.previous().filter(|last| last.kind.is_keyword() && is_defined)?,
        };
        let word = keyword.text(self.text);
        Some(
            error(keyword.span, format!("`{word}` is a keyword, so it cannot be a name"))
                .label(format!("try `{word}'`")),
        )
    }

    /// `~t` and `! t`, where only `!t` marks a field.
    pub(super) fn field_mark(&self) -> Option<Diagnostic> {
        let token = self.culprit().filter(|_| self.expects("Flexible"))?;
        let (message, label) = match token.text(self.text) {
            "~" if token.kind == Kind::Tilde => {
                ("the equality `~` needs a space on each side", "before a type, `~` marks laziness")
            }
            "!" => ("`!` must touch the type that it makes strict", "remove the space after it"),
            _ => return None,
        };
        Some(Diagnostic::new(Code::InvalidType, token.span, message).label(label))
    }

    /// A literal that only a term can have.
    pub(super) fn type_literal(&self) -> Option<Diagnostic> {
        let token = self.culprit().filter(|_| !self.in_term() || self.in_type())?;
        let (span, message) = match (self.kind(-1), token.kind, self.kind(1)) {
            (Some(Kind::Minus), Kind::Integer, _) => {
                (self.previous()?.span.to(token.span), "a number in a type cannot be negative")
            }
            _ if !self.in_type() => return None,
            (_, Kind::Minus, Some(Kind::Integer)) => {
                (token.span.to(self.near(1)?.span), "a number in a type cannot be negative")
            }
            (_, Kind::Fractional, _) => (token.span, "a number in a type must be whole"),
            (_, Kind::Char, _) => (token.span, "a character cannot stand in a type"),
            _ => return None,
        };
        Some(error(span, message).note("The literals of types are natural numbers and strings."))
    }

    /// `map(..)` or `(+)()`, in an import or export list.
    pub(super) fn members_of_variable(&self) -> Option<Diagnostic> {
        use Kind::*;
        let in_list = matches!(self.tokens.first()?.kind, Import | Module) && self.open.len() == 1;
        let name = self.near(if self.kind(-1)? == RightParen { -2 } else { -1 })?;
        let is_variable = name.kind == VarId || name.kind.is_operator() && name.kind != ConSym;
        let has_members = matches!(self.kind(1)?, DotDot | RightParen | ConId);
        if !(in_list && is_variable && self.kind(0)? == LeftParen && has_members) {
            return None;
        }
        let word = name.text(self.text);
        let message = format!("`{word}` names a variable, which has no members to list");
        let error = Diagnostic::new(Code::InvalidDeclaration, name.span, message);
        Some(match name.kind {
            VarId => error,
            _ => error.note(format!("For the type of that name, write `type ({word})`.")),
        })
    }

    /// `f : Int`, as in ML or Agda.
    pub(super) fn single_colon(&self) -> Option<Diagnostic> {
        let is_colon = |token: &Token| token.text(self.text) == ":";
        let colon = match (self.culprit().filter(is_colon), self.item()) {
            (Some(colon), _) if self.expects("::") => colon,
            _ if !self.expects("=")
                || matches!(self.block_keyword(), Some(Kind::Of | Kind::Do)) =>
            {
                return None;
            }
            (_, [_, colon, ..]) if is_colon(colon) => *colon,
            (_, [open, _, _, colon, ..]) if open.kind == Kind::LeftParen && is_colon(colon) => {
                *colon
            }
            _ => return None,
        };
        Some(error(colon.span, "a signature is written with `::`").label("`:` builds a list"))
    }

    pub(super) fn wrong_sign(&self) -> Option<Diagnostic> {
        use Kind::*;
        let token = self.next.filter(|next| self.culprit().is_some() || !next.starts_line)?;
        let in_branch = matches!(self.block_keyword(), Some(Of | Case));
        let in_lambda = self.expects("BodyArrow") && !self.expects("|");
        let in_expression = self.in_term() && !self.expects("if");
        let (message, label) = match token.kind {
            Equals | FatArrow | Dot if in_lambda => ("a lambda's body follows `->`", "write `->`"),
            Equals | FatArrow
                if self.block_keyword() == Some(MultiWayIf) && self.expects("BodyArrow") =>
            {
                ("a guard of an `if` is followed by `->`", "write `->`")
            }
            Equals | FatArrow if in_branch && self.expects("BodyArrow") => {
                ("a `case` branch is written with `->`", "write `->`")
            }
            Arrow if self.expects("=") && in_expression => {
                ("a definition is written with `=`", "only `case` and `\\` use `->`")
            }
            Equals if self.follows_statement() => {
                ("a definition in a `do` block needs `let`", "write `let x = e`, or `x <- action`")
            }
            Equals if in_expression => {
                ("`=` cannot stand inside an expression", "to compare, write `==`")
            }
            Equals if self.tokens[0].kind == Query => ("types are equated with `~`", "write `~`"),
            LeftArrow if in_expression => {
                ("`<-` belongs in a `do` block, a guard or a comprehension", "is a `do` missing?")
            }
            Tick if self.expects("Char") => {
                ("single quotes hold exactly one character", "a string takes double quotes")
            }
            _ => return None,
        };
        Some(error(token.span, message).label(label))
    }

    /// Whether the token before, not counting the end of a block, ends a `do` statement.
    fn follows_statement(&self) -> bool {
        let block = (self.kind(-1) == Some(Kind::Close)).then(|| self.matching_open(self.at - 1));
        match block.flatten() {
            Some(open) => self.tokens[open - 1].kind == Kind::Do,
            None => self.block_keyword() == Some(Kind::Do),
        }
    }

    /// Whether the head of a declaration seems to run straight into its body.
    pub(super) fn lacks_where(&self) -> bool {
        use Kind::*;
        let has = |kind| self.tokens.iter().any(|token| token.kind == kind);
        let takes_block = match self.tokens.first().map(|first| first.kind) {
            Some(Class | Instance) => true,
            Some(Data) => has(DoubleColon) && !has(Equals),
            Some(Type) => has(Family),
            _ => false,
        };
        let in_head =
            !self.tokens[..self.at].iter().any(|token| matches!(token.kind, Where | Equals));
        takes_block && in_head && self.line_start().is_some()
    }

    pub(super) fn missing_where(&self) -> Option<Diagnostic> {
        let first = *self.tokens.first()?;
        let last = if first.kind == Kind::Module && self.expects("where") {
            self.previous()?
        } else if self.lacks_where() {
            let line = 1 + self.tokens[1..].iter().position(|token| token.starts_line)?;
            self.tokens[line - 1]
        } else {
            return None;
        };
        let message = format!("this {} declaration lacks its `where`", self.quote(first));
        Some(error(last.span, message).label("write `where` after this"))
    }

    /// A declaration or clause where it may not stand, or half of one.
    pub(super) fn misplaced(&self) -> Option<Diagnostic> {
        use Kind::*;
        let item = self.item();
        let Some(token) = self.culprit() else {
            let (first, last) = (item.first()?, self.previous()?);
            let is_bare = self.expects("=") && self.expects(",") && self.in_term();
            let has_guard = item.iter().any(|token| token.kind == Bar);
            return (is_bare && !has_guard).then(|| {
                error(first.span.to(last.span), "this is an expression, where a declaration should be")
                    .note("A definition needs `=`, as in `x = 1`. To continue the line above, indent this one.")
            });
        };
        let starts_item = item.is_empty() && self.expects("infixl");
        let message = match token.kind {
            Module if starts_item => "the `module` line must come first, and only once",
            Let if starts_item => "a definition here is written without `let`",
            Data | Newtype | Type | Class | Instance | Import if starts_item => {
                "this kind of declaration belongs at the top level"
            }
            Where if self.expects("VarSym") => {
                "`where` cannot follow this; it belongs after a definition"
            }
            _ if self.tokens[0].kind == Deriving
                && self.tokens.iter().all(|it| it.kind != Instance)
                && self.expects("instance") =>
            {
                let message = "a `deriving` clause must be indented under its type";
                return Some(error(self.tokens[0].span, message));
            }
            Equals if self.tokens[0].kind == Data && self.expects("where") => {
                "after a kind signature, constructors are declared with `where`"
            }
            _ => return None,
        };
        Some(error(token.span, message))
    }
}
