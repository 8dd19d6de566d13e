//! Which types may be written as kinds.

use tyfam_base::Span;
use tyfam_resolve::tree;
use tyfam_types::{Flags, Store, TyCon, Type, View};

use super::Kinds;
use crate::emit::OccursCheck;
use crate::result::{Checks, FaultKind, Feature, TypeFault};
use crate::validity::custom;

impl<'a> Kinds<'_, 'a> {
    /// A type that is used as a kind.
    pub fn kind(&mut self, written: &'a tree::Type<'a>) -> Checks<Type> {
        let kind = self.check_type(written, Type::TYPE)?;
        self.expect_simple_kind(kind, written.span)
    }

    pub fn expect_no_custom_error(&mut self, ty: Type, span: Span) -> Checks {
        custom::check_written(self.store, ty).or_else(|fault| self.reject(span, fault))
    }

    pub(super) fn expect_simple_kind(&mut self, written: Type, span: Span) -> Checks<Type> {
        if written == Type::TYPE {
            return Ok(written);
        }
        let unfinished = &self.written.unfinished;
        if !unfinished.is_empty()
            && let Some((con, _)) = self.store.find_head(written, |it| unfinished.contains(&it))
        {
            return self.reject(span, TypeFault::EarlyUse(self.store.tycons[con].name));
        }
        self.expect_no_custom_error(written, span)?;
        let kind = simple_kind(self.store, written).or_else(|fault| self.reject(span, fault))?;
        self.written.occurs_check =
            self.written.occurs_check.max(occurs_check_for(self.store, kind));
        Ok(kind)
    }
}

/// `ty` resolved, if the language allows it as a kind.
pub(super) fn simple_kind(store: &mut Store, ty: Type) -> Result<Type, FaultKind> {
    let kind = store.resolve(ty);
    if let Some(constraint) = class_constraint_in(store, kind) {
        Err(TypeFault::ContextInKind(constraint).into())
    } else if store.has(kind, Flags::FORALL) {
        Err(Feature::HigherRankKinds.into())
    } else if store.has(kind, Flags::FAMILY) {
        Err(Feature::FamiliesInKinds.into())
    } else {
        Ok(kind)
    }
}

pub(super) fn occurs_check_for(store: &Store, kind: Type) -> OccursCheck {
    match store.find(kind, Flags::VARIABLE, |part| matches!(store.view(part), View::App(..))) {
        Some(_) => OccursCheck::Kinds,
        None => OccursCheck::Types,
    }
}

/// Types have no dictionaries to pass, so a context in a kind could hold only equalities.
fn class_constraint_in(store: &Store, kind: Type) -> Option<Type> {
    let mut constraints = Vec::new();
    store.for_each(kind, Flags::FORALL, |part| {
        if let View::Forall(scheme) = store.view(part) {
            constraints.extend_from_slice(&store[scheme.context]);
        }
    });
    constraints.into_iter().find(|&it| !matches!(store.view(it), View::Con(TyCon::EQUALITY, _)))
}
