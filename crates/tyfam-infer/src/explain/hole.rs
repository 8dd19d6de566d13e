//! Holes. They are reported last, when as much as possible is known about their types.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::ValueId;
use tyfam_types::{ScopeId, Type};

use super::Writer;
use crate::checker::Checker;
use crate::term::Expected;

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
        for hole in std::mem::take(&mut self.holes) {
            let writer = &mut Writer::new(self, &[hole.ty]);
            let message = format!("this hole has type `{}`", writer.ty(self, hole.ty));
            let mut error = self.label_givens(
                Diagnostic::new(Code::Hole, hole.span, message),
                hole.scope,
                writer,
            );
            let mut lines = vec!["In scope:".to_owned()];
            for &(id, ty) in &hole.locals {
                let ty = writer.ty(self, ty);
                lines.push(format!("  {} :: {ty}", self.value_name(id)));
            }
            error.notes.extend((lines.len() > 1).then(|| lines.join("\n")));
            self.report(error);
        }
    }
}
