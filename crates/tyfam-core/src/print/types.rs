//! Types. A kind argument is written with `@`.

use tyfam_base::text::prefix_form;

use super::Precedence::{self, Anywhere, Argument, Function, Operand};
use super::{Doc, MOST_TYPE_PARTS, Writer};
use crate::{Binder, Claim, Notation, Program, Shape, TyCon, Type};

impl<'w> Writer<'w, '_> {
    pub(super) fn ty(&mut self, ty: Type, outer: Precedence) -> Doc<'w> {
        self.within(MOST_TYPE_PARTS, |this| this.bounded_type(ty, outer))
    }

    fn bounded_type(&mut self, ty: Type, outer: Precedence) -> Doc<'w> {
        self.phrase(outer, |this| match this.types.shape(ty) {
            Shape::Var(var) => (this.name(Binder::Type(var)), Argument),
            Shape::Bound(index) => (
                this.text(this.bound.iter().nth_back(index as usize).map_or("?", String::as_str)),
                Argument,
            ),
            Shape::Literal(id) => (this.text(this.types.literals[id].to_string()), Argument),
            Shape::Forall(..) => (this.forall(ty), Anywhere),
            Shape::Implies(..) => (this.arrows(ty), Anywhere),
            _ if this.types.as_function(ty).is_some() => (this.arrows(ty), Anywhere),
            _ if let claim @ Claim::Equal(..) = this.types.claim(ty) => {
                (this.claim(claim), Operand)
            }
            Shape::Family(spine) => this.application(spine),
            Shape::Con(_) | Shape::App(..) => this.application(ty),
        })
    }

    pub(super) fn claim(&mut self, claim: Claim) -> Doc<'w> {
        match claim {
            Claim::Equal(left, right) => self.infix(left, "~", right),
            Claim::Holds(constraint) => self.ty(constraint, Anywhere),
        }
    }

    fn infix(&mut self, left: Type, operator: &str, right: Type) -> Doc<'w> {
        let parts = [self.ty(left, Function), self.text(operator), self.ty(right, Function)];
        self.fill(parts)
    }

    fn as_arrow(&self, ty: Type) -> Option<(Type, &'static str, Type)> {
        match self.types.shape(ty) {
            Shape::Implies(constraint, body) => Some((constraint, " =>", body)),
            _ => self.types.as_function(ty).map(|(parameter, result)| (parameter, " ->", result)),
        }
    }

    /// A line may end after any arrow.
    fn arrows(&mut self, mut ty: Type) -> Doc<'w> {
        let mut parts = Vec::new();
        while self.parts_left > 0
            && let Some((left, arrow, right)) = self.as_arrow(ty)
        {
            parts.push(self.ty(left, Operand).append(arrow));
            ty = right;
        }
        parts.push(self.ty(ty, Anywhere));
        self.fill(parts)
    }

    fn forall(&mut self, mut ty: Type) -> Doc<'w> {
        let (outer, mut parts) = (self.bound.len(), vec![self.text("forall")]);
        while self.parts_left > 0
            && let Shape::Forall(hint, kind, body) = self.types.shape(ty)
        {
            self.parts_left -= 1;
            let name = self.names.type_variable(hint);
            let doc = self.kinded(self.text(&name), kind);
            parts.push(doc);
            self.bound.push(name);
            ty = body;
        }
        let body = self.ty(ty, Anywhere);
        let doc = self.fill([self.fill(parts).append("."), body]);
        self.bound.drain(outer..).for_each(|name| self.names.release(&name));
        doc
    }

    /// A variable, with its kind unless that is `Type`.
    pub(super) fn kinded(&mut self, name: Doc<'w>, kind: Type) -> Doc<'w> {
        if kind == Type::TYPE {
            name
        } else {
            name.append(" :: ").append(self.ty(kind, Anywhere)).parens()
        }
    }

    fn application(&mut self, ty: Type) -> (Doc<'w>, Precedence) {
        let (head, arguments) = self.types.spine(ty);
        let Shape::Con(con) = self.types.shape(head) else {
            let head = self.ty(head, Function);
            return self.prefix(head, &arguments, 0);
        };
        let (info, invisible) = (&self.program.tycons[con], kind_arguments(self.program, con));
        let (name, visible) =
            (self.names.symbols.text(info.name), arguments.get(invisible..).unwrap_or_default());
        let tick = if matches!(info.notation, Notation::Ticked | Notation::TickedTuple(_)) {
            "'"
        } else {
            ""
        };
        match (info.notation, visible) {
            (_, &[element]) if con == TyCon::LIST => {
                (self.ty(element, Anywhere).brackets(), Argument)
            }
            (Notation::Tuple(width) | Notation::TickedTuple(width), _)
                if width == visible.len() =>
            {
                let parts: Vec<_> = visible.iter().map(|&it| self.ty(it, Anywhere)).collect();
                (self.text(tick).append(self.commas(parts).parens()), Argument)
            }
            _ if name.starts_with(['(', '[']) => {
                self.prefix(self.text(format!("{tick}{name}")), &arguments, invisible)
            }
            (_, &[left, right]) if prefix_form(name) != name => {
                (self.infix(left, &format!("{tick}{name}"), right), Operand)
            }
            _ => self.prefix(
                self.text(format!("{tick}{}", prefix_form(name))),
                &arguments,
                invisible,
            ),
        }
    }

    fn prefix(
        &mut self,
        head: Doc<'w>,
        arguments: &[Type],
        invisible: usize,
    ) -> (Doc<'w>, Precedence) {
        let mut parts = vec![head];
        for (at, &argument) in arguments.iter().enumerate() {
            parts.push(
                self.text(if at < invisible { "@" } else { "" })
                    .append(self.ty(argument, Argument)),
            );
        }
        (self.fill(parts), if arguments.is_empty() { Argument } else { Function })
    }
}

/// How many of the arguments of `con` are kinds, which the source leaves out.
pub(super) fn kind_arguments(program: &Program, con: TyCon) -> usize {
    let body = |&kind: &Type| {
        if let Shape::Forall(_, _, body) = program.types.shape(kind) { Some(body) } else { None }
    };
    std::iter::successors(Some(program.tycons[con].kind), body).count() - 1
}
