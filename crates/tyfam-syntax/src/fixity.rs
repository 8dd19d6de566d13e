//! Groups a flat chain of operators by precedence and associativity (Haskell 2010, §10.6).
//!
//! Fixity depends on scope, so the parser leaves chains flat and name resolution calls [`resolve`].

use tyfam_base::Span;
pub use tyfam_base::{Associativity, Fixity};

/// One element of a chain. Operands and operators alternate, and `Negate` may precede an operand.
#[derive(Clone, Copy, Debug)]
pub enum Item<T, Op> {
    Operand(T),
    Operator(Op),
    /// Prefix `-`.
    Negate(Span),
}

/// One step in building the grouped tree.
#[derive(Clone, Copy, Debug)]
pub enum Node<T, Op> {
    Binary(T, Op, T),
    Negate(Span, T),
}

/// An operator or a prefix `-`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign<Op> {
    Operator(Op),
    Negate(Span),
}

/// Two neighbours that need parentheses, as in `a == b == c` or `a * -b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conflict<Op> {
    pub left: (Sign<Op>, Fixity),
    pub right: (Sign<Op>, Fixity),
}

/// A grouped chain.
#[derive(Clone, Copy, Debug)]
pub struct Resolved<T, Op> {
    pub tree: T,
    /// The operator at the root of the tree.
    pub root: Option<(Sign<Op>, Fixity)>,
    /// The first conflict. The tree is then one of the possible groupings.
    pub conflict: Option<Conflict<Op>>,
}

/// Groups `items` bottom-up, in linear time and without recursion.
///
/// # Panics
///
/// If operands and operators do not alternate. In the parser's chains they always do.
pub fn resolve<T, Op: Copy>(
    items: impl IntoIterator<Item = Item<T, (Op, Fixity)>>,
    build: impl FnMut(Node<T, Op>) -> T,
) -> Resolved<T, Op> {
    let mut yard = Yard { waiting: Vec::new(), root: None, conflict: None, build };
    let mut operand = None;
    for item in items {
        match item {
            Item::Operand(next) => operand = Some(next),
            Item::Negate(span) => yard.negate(span),
            Item::Operator((operator, fixity)) => {
                let left = operand.take().expect("an operand precedes each operator");
                let left = yard.reduce(left, Some((Sign::Operator(operator), fixity)));
                yard.waiting.push(Waiting::Binary(left, operator, fixity));
            }
        }
    }
    let tree = yard.reduce(operand.expect("a chain ends with an operand"), None);
    Resolved { tree, root: yard.root, conflict: yard.conflict }
}

/// An operator that lacks its right operand.
enum Waiting<T, Op> {
    Binary(T, Op, Fixity),
    Negate(Span),
}

/// The state of Dijkstra's shunting yard.
struct Yard<T, Op, Build> {
    waiting: Vec<Waiting<T, Op>>,
    root: Option<(Sign<Op>, Fixity)>,
    conflict: Option<Conflict<Op>>,
    build: Build,
}

impl<T, Op: Copy, Build: FnMut(Node<T, Op>) -> T> Yard<T, Op, Build> {
    fn top(&self) -> Option<(Sign<Op>, Fixity)> {
        self.waiting.last().map(|waiting| match *waiting {
            Waiting::Binary(_, operator, fixity) => (Sign::Operator(operator), fixity),
            Waiting::Negate(span) => (Sign::Negate(span), Fixity::NEGATION),
        })
    }

    fn negate(&mut self, span: Span) {
        let right = (Sign::Negate(span), Fixity::NEGATION);
        if let Some(left) = self.top().filter(|left| left.1.precedence >= right.1.precedence) {
            self.conflict.get_or_insert(Conflict { left, right });
        }
        self.waiting.push(Waiting::Negate(span));
    }

    /// Gives `operand` to the waiting operators that bind tighter than `next`.
    fn reduce(&mut self, mut operand: T, next: Option<(Sign<Op>, Fixity)>) -> T {
        while let Some(left) = self.top() {
            if let Some(right) = next {
                match Fixity::winner(left.1, right.1) {
                    Associativity::Left => {}
                    Associativity::Right => break,
                    Associativity::None => {
                        self.conflict.get_or_insert(Conflict { left, right });
                    }
                }
            }
            self.root = Some(left);
            operand = match self.waiting.pop() {
                Some(Waiting::Binary(lhs, op, _)) => (self.build)(Node::Binary(lhs, op, operand)),
                Some(Waiting::Negate(span)) => (self.build)(Node::Negate(span, operand)),
                None => operand,
            };
        }
        operand
    }
}
