//! Which types may be written as kinds.

use tyfam_base::{Code, Span};
use tyfam_resolve::tree;
use tyfam_types::{Flags, TyCon, Type, View};

use crate::checker::{Checker, Checks};

impl<'a> Checker<'a> {
    /// A type that is used as a kind.
    pub fn kind(&mut self, written: &'a tree::Type<'a>) -> Checks<Type> {
        let kind = self.check_type(written, Type::TYPE)?;
        self.expect_simple_kind(kind, written.span)
    }

    pub(super) fn expect_simple_kind(&mut self, written: Type, span: Span) -> Checks<Type> {
        if written == Type::TYPE {
            return Ok(written);
        }
        if !self.env.unfinished.is_empty()
            && let Some((con, _)) = self.find_head(written, |it| self.env.unfinished.contains(&it))
        {
            return Err(self.explain_early_use(self.store.tycons[con].name, span));
        }
        let kind = self.store.resolve(written);
        if let Some(constraint) = self.class_constraint_in(kind) {
            let message = format!("a kind cannot have the context `{}`", self.show(constraint));
            self.error(Code::Kind, span, message)
        } else if self.store.has(kind, Flags::FORALL) {
            self.unsupported(span, "higher-rank kinds")
        } else if self.store.has(kind, Flags::FAMILY) {
            self.unsupported(span, "type families in kinds")
        } else {
            let is_applied = |part| matches!(self.store.view(part), View::App(..));
            self.env.has_applied_kind_variable |=
                self.store.find(kind, Flags::VARIABLE, is_applied).is_some();
            Ok(kind)
        }
    }

    /// Types have no dictionaries to pass, so a context in a kind could hold only equalities.
    fn class_constraint_in(&self, kind: Type) -> Option<Type> {
        let mut constraints = Vec::new();
        self.store.for_each(kind, Flags::FORALL, |part| {
            if let View::Forall(scheme) = self.store.view(part) {
                constraints.extend_from_slice(&self.store[scheme.context]);
            }
        });
        constraints
            .into_iter()
            .find(|&it| !matches!(self.store.view(it), View::Con(TyCon::EQUALITY, _)))
    }
}
