//! What operator chains of expressions, patterns and types have in common.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Infix, Name};
use tyfam_syntax::fixity::{self, Conflict, Fixity, Item, Node, Sign};

use crate::run::Run;
use crate::walker::Walker;

/// An operator as written, and what it means.
#[derive(Clone, Copy)]
pub(crate) struct Operator<Meaning> {
    pub symbol: Symbol,
    pub span: Span,
    pub meaning: Meaning,
    /// Absent if the name is unknown.
    pub fixity: Option<Fixity>,
}

/// An operator or a negation, as far as messages need it.
pub(crate) type Written = (Sign<Name>, Fixity);

/// A grouped chain.
pub(crate) struct Chain<T> {
    pub tree: T,
    /// The operator applied last, unless the grouping is a guess.
    pub root: Option<Written>,
    /// Whether the grouping is a guess, after an error.
    pub is_guess: bool,
}

impl<Meaning> Operator<Meaning> {
    pub fn new(path: ast::Path, meaning: Meaning, fixity: Option<Fixity>) -> Self {
        Operator { symbol: path.symbol, span: path.span, meaning, fixity }
    }

    pub fn written(&self) -> Option<Written> {
        Some((Sign::Operator(Name { symbol: self.symbol, span: self.span }), self.fixity?))
    }
}

/// Resolves the parts of a chain from left to right and groups them with `build`.
pub(crate) fn chain<'a, W: Walker<'a>, S, T, Meaning: Copy>(
    walker: &mut W,
    items: &[Infix<S>],
    mut operand: impl FnMut(&mut W, &S) -> T,
    operator: impl Fn(&mut W, &ast::Operator) -> Operator<Meaning>,
    build: impl FnMut(Node<T, Operator<Meaning>>) -> T,
) -> Chain<T> {
    let mut has_unknown = false;
    let items = items.iter().map(|item| match item {
        Item::Operand(syntax) => Item::Operand(operand(walker, syntax)),
        Item::Negate(span) => Item::Negate(*span),
        Item::Operator(syntax) => {
            let operator = operator(walker, syntax);
            has_unknown |= operator.fixity.is_none();
            Item::Operator((operator, operator.fixity.unwrap_or(Fixity::DEFAULT)))
        }
    });
    let resolved = fixity::resolve(items, build);
    let written = |(sign, fixity): (Sign<Operator<Meaning>>, Fixity)| match sign {
        Sign::Operator(Operator { symbol, span, .. }) => {
            (Sign::Operator(Name { symbol, span }), fixity)
        }
        Sign::Negate(span) => (Sign::Negate(span), fixity),
    };
    if let Some(Conflict { left, right }) = resolved.conflict.filter(|_| !has_unknown) {
        walker.run().fixity_conflict(written(left), written(right));
    }
    let is_guess = has_unknown || resolved.conflict.is_some();
    let root = resolved.root.filter(|_| !is_guess).map(written);
    Chain { tree: resolved.tree, root, is_guess }
}

impl Run<'_> {
    fn fixity_conflict(&mut self, left: Written, right: Written) {
        let message =
            format!("{} cannot follow {} without parentheses", self.sign(right), self.sign(left));
        let error = Diagnostic::new(Code::Parse, span_of(right), message)
            .label(format!("this is `{}`", right.1))
            .related(span_of(left), format!("this is `{}`", left.1))
            .note("Their fixities do not say which to apply first.");
        self.report(error);
    }

    /// Reports that the operand of `outer` has `inner` at its root, which does not bind tighter.
    pub fn loose_operand(&mut self, outer: Written, inner: Written) {
        let message = format!("the operand of {} needs parentheses", self.sign(outer));
        let error = Diagnostic::new(Code::Parse, span_of(outer), message)
            .label(format!("this is `{}`", outer.1))
            .related(span_of(inner), format!("this is `{}`, so it does not bind tighter", inner.1));
        self.report(error);
    }

    fn sign(&self, (sign, _): Written) -> String {
        match sign {
            Sign::Operator(name) => format!("`{}`", self.text(name.symbol)),
            Sign::Negate(_) => "prefix `-`".to_owned(),
        }
    }
}

fn span_of((sign, _): Written) -> Span {
    match sign {
        Sign::Operator(name) => name.span,
        Sign::Negate(span) => span,
    }
}
