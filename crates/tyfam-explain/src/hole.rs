//! A hole: its type, what is known there, and the names that fit.

use tyfam_base::{Code, Fix};
use tyfam_infer::result::Hole;
use tyfam_resolve::tree::ValueId;
use tyfam_types::Type;

use crate::draft::{Draft, Effort};
use crate::fits::{Allowance, Fit, Search};
use crate::{Explainer, block};

/// How many holes of a file have their types reduced and their fits sought.
const MOST_THOROUGH: usize = 1_000;

/// What the holes of one file have used up.
#[derive(Default)]
pub(crate) struct Holes {
    reported: usize,
    allowance: Allowance,
}

impl Explainer<'_, '_> {
    pub fn explain_hole(&mut self, hole: &Hole, holes: &mut Holes) {
        let types: Vec<Type> = hole.locals.iter().map(|it| it.1).chain([hole.ty]).collect();
        let effort = Effort::after(holes.reported, MOST_THOROUGH);
        holes.reported += 1;
        let mut draft = Draft::new(self, hole.span, hole.scope, &types, effort);
        let message = draft.hole(hole, &mut holes.allowance);
        let error = draft.finish(Code::Hole, message);
        self.report(error);
    }
}

impl Draft<'_, '_, '_> {
    fn hole(&mut self, hole: &Hole, allowance: &mut Allowance) -> String {
        let (shown, ty) = (self.ty(hole.ty), self.store.resolve(hole.ty));
        let normal = self.ask(|solver| solver.normal_form(ty));
        if let Some(normal) = normal.filter(|&it| it != ty) {
            let normal = self.ty(normal);
            self.label(format!("here that is {normal}"));
        }
        self.label_givens(&self.givens.clone());
        self.note_locals(&hole.locals);
        self.note_equalities();
        if let Some(normal) = normal {
            let Explainer { describer, retry, .. } = &mut **self;
            let search = Search { found: describer.found(), hole, retry: &mut **retry, allowance };
            let fits = search.run(describer.store, normal);
            self.note_fits(fits);
        }
        format!("this hole has type {shown}")
    }

    fn note_locals(&mut self, locals: &[(ValueId, Type)]) {
        let describe = |&(id, ty): &(ValueId, Type)| {
            let name = self.value_name(id).to_owned();
            self.typing(&name, ty)
        };
        let lines = locals.iter().map(describe).collect();
        self.note_block("In scope:", lines);
    }

    fn note_equalities(&mut self) {
        let mut equalities = self.given_equalities();
        equalities.retain(|(_, left, right)| left != right);
        equalities.sort_by_key(|it| it.0);
        let mut lines = Vec::new();
        for (_, left, right) in equalities {
            let equality = self.store.equality(left, right);
            let line = self.plain(equality);
            lines.extend((!lines.contains(&line)).then_some(line));
        }
        self.note_block("Equalities in force:", lines);
    }

    fn note_fits(&mut self, fits: Vec<Fit>) {
        let lines = fits.iter().map(|it| self.typing(&it.name, it.ty)).collect();
        self.note_block("Names that fit, best first:", lines);
        fits.into_iter().for_each(|it| self.fix(Fix::Fill(it.name)));
    }

    fn note_block(&mut self, heading: &str, lines: Vec<String>) {
        self.note((!lines.is_empty()).then(|| block(heading, &lines)));
    }
}
