//! What operator chains of expressions, patterns and types have in common.

use tyfam_base::{Code, Diagnostic, Span, Symbol};
use tyfam_syntax::ast::{self, Infix, Name};
use tyfam_syntax::fixity::{self, Associativity, Conflict, Fixity, Item, Node, Sign};

use crate::resolver::{Blame, Declared, Resolver};
use crate::scope::Entity;
use crate::tree::{Con, TyCon};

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

impl Resolver<'_, '_> {
    /// Resolves the parts of a chain from left to right and groups them with `build`.
    pub fn chain<S, T, Meaning: Copy>(
        &mut self,
        items: &[Infix<S>],
        mut operand: impl FnMut(&mut Self, &S) -> T,
        operator: impl Fn(&mut Self, &ast::Operator) -> Operator<Meaning>,
        build: impl FnMut(Node<T, Operator<Meaning>>) -> T,
    ) -> Chain<T> {
        let mut has_unknown = false;
        let items = items.iter().map(|item| match item {
            Item::Operand(syntax) => Item::Operand(operand(self, syntax)),
            Item::Negate(span) => Item::Negate(*span),
            Item::Operator(syntax) => {
                let operator = operator(self, syntax);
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
            self.fixity_conflict(written(left), written(right));
        }
        let is_guess = has_unknown || resolved.conflict.is_some();
        let root = resolved.root.filter(|_| !is_guess).map(written);
        Chain { tree: resolved.tree, root, is_guess }
    }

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

    pub fn fixity_of(&self, entity: Entity) -> Fixity {
        let declared = match entity {
            Entity::Value(id) => self.values[id].fixity,
            Entity::Con(Con::Declared(id)) => self.constructors[id].fixity,
            Entity::Type(TyCon::Declared(id)) => self.types[id].fixity,
            Entity::Con(Con::Cons) => {
                return Fixity { associativity: Associativity::Right, precedence: 5 };
            }
            Entity::Type(TyCon::Equality) => {
                return Fixity { associativity: Associativity::None, precedence: 4 };
            }
            Entity::Con(_) | Entity::Type(_) => None,
        };
        declared.map_or(Fixity::DEFAULT, |declared| declared.fact)
    }

    /// Gives `fixity` to what `name` defines: a term, a type, both, or by mistake nothing.
    pub fn declare_fixity(&mut self, name: Name, fixity: Fixity, targets: [Option<Entity>; 2]) {
        // The Prelude keeps the fixities of the operators that were pruned from it.
        if targets == [None, None] && self.inside.is_none() {
            return self.lacks_definition(name, "fixity declaration");
        }
        let mut earlier = None;
        for target in targets.into_iter().flatten() {
            self.refer(name.span, |names| target.span(names));
            earlier =
                earlier.or(self.set_fixity(target, Declared { fact: fixity, span: name.span }));
        }
        if let Some(earlier) = earlier {
            self.duplicate(name.symbol, "is given a fixity", [earlier, name.span], Blame::First);
        }
    }

    /// Keeps an earlier declaration, if there is one, and gives its place.
    fn set_fixity(&mut self, target: Entity, declared: Declared<Fixity>) -> Option<Span> {
        let slot = match target {
            Entity::Value(id) => &mut self.values[id].fixity,
            Entity::Con(Con::Declared(id)) => &mut self.constructors[id].fixity,
            Entity::Type(TyCon::Declared(id)) => &mut self.types[id].fixity,
            Entity::Con(_) | Entity::Type(_) => return None,
        };
        if let Some(earlier) = slot {
            return Some(earlier.span);
        }
        *slot = Some(declared);
        let fixity = declared.fact;
        match target {
            Entity::Con(Con::Declared(id)) => self.names.constructor_fixities.push((id, fixity)),
            Entity::Type(TyCon::Declared(id)) => self.names.type_fixities.push((id, fixity)),
            _ => {}
        }
        None
    }
}

fn span_of((sign, _): Written) -> Span {
    match sign {
        Sign::Operator(name) => name.span,
        Sign::Negate(span) => span,
    }
}
