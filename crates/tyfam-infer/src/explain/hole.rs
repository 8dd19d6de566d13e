//! Holes. They are reported last, when as much as possible is known about their types.

use tyfam_base::{Code, Span};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{ScopeId, Type};

use super::block;
use super::draft::{Draft, Effort};
use crate::checker::Checker;
use crate::term::Expected;

/// How many holes of a file have their types reduced and compared.
const MOST_THOROUGH: usize = 200;

pub(crate) struct Hole {
    span: Span,
    ty: Type,
    scope: ScopeId,
    locals: Vec<(ValueId, Type)>,
}

impl Checker<'_> {
    pub fn hole(&mut self, locals: &[ValueId], span: Span, expected: Expected) {
        let ty = self.expectation(expected).ty;
        let locals = locals.iter().filter_map(|&id| Some((id, self.env.typing(id)?.ty))).collect();
        self.holes.push(Hole { span, ty, scope: self.scope, locals });
        self.skip();
    }

    pub fn explain_holes(&mut self) {
        for (index, hole) in std::mem::take(&mut self.holes).into_iter().enumerate() {
            let effort = Effort::after(index, MOST_THOROUGH);
            let error = self.off_the_record(|this| {
                let types: Vec<Type> = hole.locals.iter().map(|it| it.1).chain([hole.ty]).collect();
                let mut draft = Draft::new(this, hole.span, hole.scope, &types, effort);
                let message = draft.hole(&hole);
                draft.finish(Code::Hole, message)
            });
            self.report(error);
        }
    }
}

impl Draft<'_, '_> {
    fn hole(&mut self, hole: &Hole) -> String {
        let (shown, normal) = (self.ty(hole.ty), self.normal_form(hole.ty));
        if normal != self.store.resolve(hole.ty) {
            let normal = self.ty(normal);
            self.label(format!("here that is {normal}"));
        }
        self.label_givens(&self.givens.clone());
        let is_known = self.store.as_flex(normal).is_none();
        let describe = |&(id, ty): &(ValueId, Type)| {
            let (name, local) = (self.value_name(id).to_owned(), self.normal_form(ty));
            let fits = is_known && local == normal;
            self.typing(&name, ty) + if fits { "   -- fits" } else { "" }
        };
        let lines: Vec<String> = hole.locals.iter().map(describe).collect();
        self.note((!lines.is_empty()).then(|| block("In scope:", &lines)));
        format!("this hole has type {shown}")
    }

    fn normal_form(&mut self, ty: Type) -> Type {
        let ty = self.store.resolve(ty);
        self.ask(|solver| solver.normal_form(ty)).unwrap_or(ty)
    }
}
