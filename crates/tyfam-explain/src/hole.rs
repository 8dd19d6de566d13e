//! A hole: its type, and what is in scope there.

use tyfam_base::Code;
use tyfam_resolve::tree::ValueId;
use tyfam_types::Type;

use crate::Explainer;
use crate::block;
use crate::draft::{Draft, Effort};
use tyfam_infer::result::Hole;

/// How many holes of a file have their types reduced and compared.
const MOST_THOROUGH: usize = 200;

impl Explainer<'_, '_> {
    pub fn explain_hole(&mut self, hole: &Hole, earlier: usize) {
        let types: Vec<Type> = hole.locals.iter().map(|it| it.1).chain([hole.ty]).collect();
        let effort = Effort::after(earlier, MOST_THOROUGH);
        let mut draft = Draft::new(self, hole.span, hole.scope, &types, effort);
        let message = draft.hole(hole);
        let error = draft.finish(Code::Hole, message);
        self.report(error);
    }
}

impl Draft<'_, '_, '_> {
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
