//! When two expressions are one value, as in `| Just _ <- g x = 1 | Nothing <- g x = 2`.
//!
//! They are if they are written alike, apart from their types, and nothing in them is overloaded:
//! each `read s` may use another instance.

use smallvec::SmallVec;
use tyfam_resolve::tree::{
    Arg, Clause, Con, Expr, ExprKind, Guarded, Literal, PatKind, Rhs, ValueId,
};
use tyfam_types::{Flags, Store, Type, View};

use tyfam_infer::Findings;

/// A larger expression is taken to differ from every other.
const MOST_NODES: usize = 64;

/// The nodes of an expression, in prefix order.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Fingerprint(SmallVec<[Node; 4]>);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Free(ValueId),
    /// The parameter with this number, among all those of the expression's lambdas.
    Bound(usize),
    Con(Con),
    Literal(Literal),
    App,
    Missing,
    Lambda,
    If,
}

impl Fingerprint {
    pub fn of(expr: &Expr<'_>, found: Findings<'_, '_>, store: &Store) -> Option<Fingerprint> {
        let mut reader = Reader { found, store, nodes: SmallVec::new(), bound: Vec::new() };
        reader.expr(expr)?;
        Some(Fingerprint(reader.nodes))
    }

    pub fn as_variable(&self) -> Option<ValueId> {
        match self.0[..] {
            [Node::Free(id)] => Some(id),
            _ => None,
        }
    }
}

pub(crate) fn unannotated<'e, 'a>(mut expr: &'e Expr<'a>) -> &'e Expr<'a> {
    while let ExprKind::Annotated((inner, _)) = expr.kind {
        expr = inner;
    }
    expr
}

struct Reader<'r, 'a> {
    found: Findings<'r, 'a>,
    store: &'r Store,
    nodes: SmallVec<[Node; 4]>,
    bound: Vec<Option<ValueId>>,
}

impl Reader<'_, '_> {
    fn push(&mut self, node: Node) -> Option<()> {
        (self.nodes.len() < MOST_NODES).then(|| self.nodes.push(node))
    }

    fn expr(&mut self, expr: &Expr<'_>) -> Option<()> {
        match unannotated(expr).kind {
            ExprKind::Var(id) => match self.bound.iter().position(|&it| it == Some(id)) {
                Some(number) => self.push(Node::Bound(number)),
                None => self.name(Node::Free(id), self.found.type_of(id)?),
            },
            ExprKind::Con(con) => {
                self.name(Node::Con(con), self.found.globals.constructor(con)?.ty)
            }
            ExprKind::Literal(literal) => self.push(Node::Literal(literal)),
            ExprKind::App((head, args)) => self.application(head, args),
            ExprKind::Tuple(parts) => self.node(Node::Con(Con::Tuple(parts.len() as u32)), parts),
            ExprKind::List(elements) => {
                let cell = |it| self.node(Node::Con(Con::Cons), std::slice::from_ref(it));
                elements.iter().try_for_each(cell)?;
                self.push(Node::Con(Con::Nil))
            }
            ExprKind::If(parts) => self.node(Node::If, parts),
            ExprKind::Lambda(clause) => self.lambda(clause),
            _ => None,
        }
    }

    fn name(&mut self, node: Node, ty: Type) -> Option<()> {
        let has_context =
            |it| matches!(self.store.view(it), View::Forall(scheme) if !scheme.context.is_empty());
        match self.store.find(ty, Flags::FORALL, has_context) {
            Some(_) => None,
            None => self.push(node),
        }
    }

    fn node(&mut self, node: Node, children: &[Expr<'_>]) -> Option<()> {
        self.push(node)?;
        children.iter().try_for_each(|child| self.expr(child))
    }

    fn application(&mut self, head: &Expr<'_>, args: &[Arg<'_>]) -> Option<()> {
        for arg in args.iter().rev() {
            match arg {
                Arg::Value(value) => self.node(Node::App, std::slice::from_ref(value))?,
                Arg::Missing => self.push(Node::Missing)?,
                Arg::Type(_) => {}
            }
        }
        tyfam_base::deep(|| self.expr(head))
    }

    fn lambda(&mut self, clause: &Clause<'_>) -> Option<()> {
        let Rhs { bindings: None, branches: [Guarded { guards: [], body }] } = clause.rhs else {
            return None;
        };
        for pattern in clause.patterns {
            self.push(Node::Lambda)?;
            self.bound.push(match pattern.kind {
                PatKind::Var(id) => Some(id),
                PatKind::Wildcard => None,
                _ => return None,
            });
        }
        self.expr(body)
    }
}
