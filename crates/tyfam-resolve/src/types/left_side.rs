//! The left side of a family instance: which family it names, and its arguments.

use bumpalo::Bump;
use tyfam_base::{Code, Diagnostic};
use tyfam_syntax::ast::{self, Infix, Namespace, Path};
use tyfam_syntax::fixity::Item;

use super::ty::without_parens;
use super::{TypeWalker, Wildcards};
use crate::binders::Entity;
use crate::tree::{TyCon, TyConId, Type, TypeArg, TypeKind};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    /// The head and the arguments of `ty`, which may stand in a `class` or in one of its instances.
    pub(super) fn left_side(
        &mut self,
        ty: &ast::Type<'_>,
        class: Option<TyConId>,
    ) -> (Type<'a>, &'a [TypeArg<'a>]) {
        let ty = without_parens(ty);
        if let Some(class) = class
            && let Some((path, args)) = split(ty, self.run.arena)
            && let Some(head) = self.associated_family(class, path)
        {
            return (head, self.patterns(&args));
        }
        // Between two operands there is no fixity to ignore.
        if let ast::TypeKind::Operators(items @ [_, _, _, _, ..]) = ty.kind
            && let Some((operator, args)) = first_operator(items, self.run.arena)
        {
            let head =
                Type { kind: self.type_operator(operator).meaning, span: operator.path.span };
            return (head, self.patterns(&args));
        }
        let mut spine = self.type_spine(ty, Wildcards::Allowed);
        // Here alone, `(*)` names the family of that name rather than `Type`.
        if let ast::TypeKind::App((ast::Type { kind: ast::TypeKind::Paren(head), .. }, _)) = ty.kind
            && let ast::TypeKind::Star = head.kind
        {
            let (symbol, span) = (self.run.symbols.intern("*"), head.span);
            spine.head.kind = self.type_named(Path { module: None, symbol, span });
        }
        (spine.head, spine.args.into_bump_slice())
    }

    fn patterns(&mut self, args: &[ast::TypeArg<'_>]) -> &'a [TypeArg<'a>] {
        self.each(args, |this, arg| this.type_argument(arg, Wildcards::Allowed))
    }

    /// Like a method, it is looked up in its class: `instance E.IsList T where type Item T = Int`.
    fn associated_family(&mut self, class: TyConId, path: Path) -> Option<Type<'a>> {
        let key = (Namespace::Type, path.symbol);
        let Entity::Type(con @ TyCon::Declared(id)) = self.scope.member(self.run, class, key)?
        else {
            return None;
        };
        if path.module.is_some() {
            let message = "an associated type is not qualified where it is defined";
            let label = format!("write just `{}`", self.run.text(path.symbol));
            self.run.report(Diagnostic::new(Code::Scope, path.span, message).label(label));
        }
        self.run.refer(path.span, |names| names.types[id].span);
        self.uses.types.push(id);
        Some(Type { kind: TypeKind::Con(con), span: path.span })
    }
}

/// The name that `ty` applies, and its arguments.
fn split<'s>(mut ty: &'s ast::Type<'s>, arena: &'s Bump) -> Option<(Path, Vec<ast::TypeArg<'s>>)> {
    let mut reversed = Vec::new();
    while let ast::TypeKind::App((head, args)) = ty.kind {
        reversed.extend(args.iter().rev().copied());
        ty = without_parens(head);
    }
    let (path, mut args) = match ty.kind {
        ast::TypeKind::Operators(items) => {
            first_operator(items, arena).map(|(operator, args)| (operator.path, args.to_vec()))?
        }
        _ => (ty.as_constructor()?, Vec::new()),
    };
    args.extend(reversed.into_iter().rev());
    Some((path, args))
}

/// As in GHC, the first operator of a left side is the family, whatever the fixities say.
fn first_operator<'s>(
    items: &'s [Infix<ast::Type<'s>>],
    arena: &'s Bump,
) -> Option<(&'s ast::Operator, [ast::TypeArg<'s>; 2])> {
    let [Item::Operand(left), Item::Operator(operator), rest @ ..] = items else { return None };
    let right = match rest {
        [Item::Operand(only)] => *only,
        [Item::Operand(first), .., Item::Operand(last)] => ast::Type {
            kind: ast::TypeKind::Operators(arena.alloc(rest)),
            span: first.span.to(last.span),
        },
        _ => return None,
    };
    Some((operator, [*left, right].map(ast::TypeArg::Type)))
}
