//! Expressions.

use tyfam_base::{Code, Diagnostic, Span};

use super::{
    Builder, Built, Chain, Left, List, chain_span, check_tuple_width, error, fail, symbol,
};
use crate::ast::*;
use crate::extension::Extension;
use crate::lexer::literal;
use crate::token::{Kind, Token};

impl<'a: 's, 's> Builder<'a, 's> {
    #[inline]
    pub fn expr(&self, span: Span, kind: ExprKind<'a>) -> &'s Expr<'a> {
        self.temporary(Expr { kind, span })
    }

    /// A variable or a constructor.
    #[inline]
    pub fn word(&self, name: &Token) -> &'s Expr<'a> {
        let Path { module, symbol, span } = self.path(name);
        match class_of(name) {
            NameClass::Variable => self.expr(span, ExprKind::Var(Word { module, symbol })),
            _ => self.expr(span, ExprKind::Con(Word { module, symbol })),
        }
    }

    /// `(+)`
    pub fn prefix_operator(&mut self, span: Span, name: &Token) -> &'s Expr<'a> {
        let operator = self.operator(name, class_of(name));
        self.expr(span, ExprKind::Operator(self.alloc(operator)))
    }

    pub fn literal(&mut self, token: &Token) -> Built<&'s Expr<'a>> {
        let text = token.text(self.text);
        if matches!(token.kind, Kind::Integer | Kind::Fractional) {
            self.check_underscores(token);
        }
        let value = match token.kind {
            Kind::Integer => Ok(Literal::Integer(symbol(token))),
            Kind::Fractional => Ok(Literal::Fractional(symbol(token))),
            Kind::Char => literal::char_value(text).map(Literal::Char),
            _ => literal::string_codes(text, |_| {}).map(|()| Literal::String(symbol(token))),
        };
        match value {
            Ok(value) => Ok(self.expr(token.span, ExprKind::Literal(value))),
            Err(offset) => bad_character(&text[offset..], token.span.start + offset as u32),
        }
    }

    pub(super) fn check_underscores(&mut self, number: &Token) {
        if number.text(self.text).contains('_') {
            self.needs(Extension::NumericUnderscores, number.span);
        }
    }

    #[inline]
    pub fn apply(&self, head: &'s Expr<'a>, args: List<'s, Arg<'a>>, end: u32) -> &'s Expr<'a> {
        self.expr(
            Span::new(head.span.start, end),
            ExprKind::App(self.alloc((*head, self.slice(args)))),
        )
    }

    /// `f x \y -> e`
    pub fn apply_to_block(
        &self,
        head: &'s Expr<'a>,
        args: Option<List<'s, Arg<'a>>>,
        last: &'s Expr<'a>,
    ) -> &'s Expr<'a> {
        self.apply(head, self.push(args.unwrap_or(List::EMPTY), Arg::Value(*last)), last.span.end)
    }

    pub fn multi_way_if(
        &mut self,
        keyword: &Token,
        branches: List<'s, &'s Guarded<'a>>,
        end: u32,
    ) -> &'s Expr<'a> {
        self.needs(Extension::MultiWayIf, keyword.span);
        self.expr(Span::new(keyword.span.start, end), ExprKind::MultiWayIf(self.thin(branches)))
    }

    pub fn value_link(
        &mut self,
        chain: Chain<'s, Expr<'a>>,
        operand: &'s Expr<'a>,
        op: &Token,
    ) -> Chain<'s, Expr<'a>> {
        let op = self.operator(op, class_of(op));
        self.link(chain, operand, op)
    }

    pub fn operators(&self, chain: Chain<'s, Expr<'a>>, last: &'s Expr<'a>) -> Built<&'s Expr<'a>> {
        let items = self.close_chain(chain, last);
        Ok(self.expr(
            chain_span(items, |operand| operand.span)?,
            ExprKind::Operators(self.alloc(items)),
        ))
    }

    pub fn left_section(
        &mut self,
        span: Span,
        chain: Option<Chain<'s, Expr<'a>>>,
        last: &'s Expr<'a>,
        op: &Token,
    ) -> Built<&'s Expr<'a>> {
        let operand = chain.map_or(Ok(last), |chain| self.operators(chain, last))?;
        let op = self.operator(op, class_of(op));
        Ok(self.expr(span, ExprKind::LeftSection(self.alloc((*operand, op)))))
    }

    pub fn right_section(
        &mut self,
        span: Span,
        op: &Token,
        operand: &'s Expr<'a>,
    ) -> Built<&'s Expr<'a>> {
        if let ExprKind::Annotated(..) = operand.kind {
            return fail(operand.span, "an annotation in a section needs its own parentheses");
        }
        let op = self.operator(op, class_of(op));
        Ok(self.expr(span, ExprKind::RightSection(self.alloc((op, *operand)))))
    }

    pub fn tuple(&self, span: Span, slots: List<'s, Option<&'s Expr<'a>>>) -> Built<&'s Expr<'a>> {
        let items = self.items(slots);
        check_tuple_width(span, items.len())?;
        let kind = match items.iter().flatten().count() {
            0 => ExprKind::TupleCon(items.len() as u32),
            filled if filled < items.len() => {
                ExprKind::TupleSection(self.alloc(self.map(slots, |slot| slot.copied())))
            }
            _ => ExprKind::Tuple(
                self.alloc(self.map(slots, |slot| *slot.expect("every slot is filled"))),
            ),
        };
        Ok(self.expr(span, kind))
    }

    pub fn range(
        &self,
        items: List<'s, &'s Expr<'a>>,
        to: Option<&'s Expr<'a>>,
    ) -> Built<ExprKind<'a>> {
        let items = self.items(items);
        match items.get(2) {
            Some(third) => fail(third.span, "a range has at most two elements before its `..`"),
            None => Ok(ExprKind::Range(self.alloc((
                *items[0],
                items.get(1).map(|it| **it),
                to.copied(),
            )))),
        }
    }

    /// The variable that a field without `=` stands for. That of `M.x` is `x`.
    pub fn pun(&mut self, field: &Token) -> &'s Expr<'a> {
        self.needs(Extension::NamedFieldPuns, field.span);
        let Path { symbol, span, .. } = self.path(field);
        self.expr(span, ExprKind::Var(Word { module: None, symbol }))
    }

    pub fn record(
        &mut self,
        subject: &'s Expr<'a>,
        fields: Option<List<'s, (&Token, &'s Expr<'a>)>>,
        wildcard: Option<Span>,
        end: u32,
    ) -> Built<&'s Expr<'a>> {
        let span = Span::new(subject.span.start, end);
        let fields = self.items(fields.unwrap_or(List::EMPTY));
        let fields = self.convert(fields, |b, &(name, value)| Ok((b.path(name), *value)))?;
        wildcard.inspect(|&dots| self.needs(Extension::RecordWildCards, dots));
        let wrong = |span, message| Err(Diagnostic::new(Code::Record, span, message).into());
        match (subject.as_name(), wildcard) {
            (Some((NameClass::Constructor, constructor)), _) => {
                let record = self.alloc(Record { constructor, fields, wildcard });
                Ok(self.expr(span, ExprKind::Record(record)))
            }
            (_, Some(dots)) => wrong(dots, "a record update cannot have `..`"),
            _ if fields.is_empty() => wrong(span, "a record update needs at least one field"),
            _ => Ok(self.expr(span, ExprKind::Update(self.alloc((*subject, fields))))),
        }
    }

    pub fn lambda(
        &mut self,
        start: u32,
        params: List<'s, &'s Expr<'a>>,
        body: &'s Expr<'a>,
    ) -> Built<&'s Expr<'a>> {
        let params = self.convert(self.items(params), |b, param| b.pattern(param))?;
        Ok(self
            .expr(Span::new(start, body.span.end), ExprKind::Lambda(self.alloc((params, *body)))))
    }

    pub fn do_block(&self, span: Span, stmts: List<'s, &'s Stmt<'a>>) -> Built<&'s Expr<'a>> {
        let stmts = self.copies(stmts);
        match stmts.last() {
            Some(Stmt { kind: StmtKind::Expr(_), .. }) => {
                Ok(self.expr(span, ExprKind::Do(self.alloc(stmts))))
            }
            Some(last) => {
                let mut error = error(last.span, "a `do` block must end with an expression")
                    .label("nothing can use what this binds");
                if self.text[last.span.range()].contains('\n') {
                    error = error
                        .note("A line that is indented further continues the statement above it.");
                }
                Err(error.into())
            }
            None => Err(error(span, "this `do` block is empty")
                .note("Its statements must be indented further than the enclosing block.")
                .into()),
        }
    }

    pub fn bind(&mut self, pat: &'s Expr<'a>, value: &'s Expr<'a>) -> Built<&'s Stmt<'a>> {
        let kind = StmtKind::Bind(self.boxed_pattern(pat)?, self.alloc(*value));
        Ok(self.temporary(Stmt { kind, span: pat.span.to(value.span) }))
    }

    pub fn branch(&mut self, pat: Left<'a, 's>, rhs: &(Rhs<'a>, u32)) -> Built<&'s Branch<'a>> {
        let (pat, (rhs, end)) = (self.left_pattern(pat)?, *rhs);
        Ok(self.temporary(Branch { pat, rhs, span: Span::new(pat.span.start, end) }))
    }

    /// A right-hand side, with the offset of its end.
    pub fn rhs(
        &self,
        body: Body<'a>,
        decls: Option<&'a [Decl<'a>]>,
        end: u32,
    ) -> &'s (Rhs<'a>, u32) {
        let decls = decls.filter(|it| !it.is_empty()).map(|it| self.alloc(it));
        self.temporary((Rhs { body, decls }, end))
    }

    pub fn guarded(
        &self,
        start: u32,
        guards: List<'s, &'s Stmt<'a>>,
        body: &'s Expr<'a>,
    ) -> &'s Guarded<'a> {
        let span = Span::new(start, body.span.end);
        self.temporary(Guarded { guards: self.copies(guards), body: *body, span })
    }
}

fn class_of(name: &Token) -> NameClass {
    match name.kind {
        Kind::ConId | Kind::ConSym => NameClass::Constructor,
        _ => NameClass::Variable,
    }
}

/// Reports the mistake in a literal with which `rest` starts.
pub(super) fn bad_character<T>(rest: &str, start: u32) -> Built<T> {
    let first = rest.chars().next().unwrap_or_default();
    let span = Span::new(start, start + first.len_utf8() as u32);
    if first == '\\' {
        let note = r"Escapes include `\n`, `\t`, `\\` and code points up to `\1114111`.";
        return Err(error(span, "this backslash does not start a valid escape").note(note).into());
    }
    let escape = if first == '\t' { "t".to_string() } else { u32::from(first).to_string() };
    fail(span, format!("a literal cannot hold this control character; write `\\{escape}`"))
}
