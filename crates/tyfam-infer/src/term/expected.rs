//! The two directions of a bidirectional rule, as one argument.

use tyfam_base::Span;
use tyfam_types::{Level, TyCon, Type, Types, View};

use super::Inference;
use crate::result::{Expectation, Step, Subject, Why};

#[derive(Clone, Copy)]
pub(super) enum Expected {
    Check(Expectation),
    /// The rule puts its type in this one of the slots of the inference.
    /// If an earlier branch has filled that, the reason says so.
    Infer(usize, Why),
}

/// Unlike a flexible variable, a slot may take a type with a `forall` inside.
pub(super) struct Slot {
    level: Level,
    ty: Option<Type>,
}

impl Inference<'_, '_> {
    pub(super) fn push_slot(&mut self) -> Expected {
        self.push_slot_with(None)
    }

    pub(super) fn push_slot_with(&mut self, ty: Option<Type>) -> Expected {
        self.slots.push(Slot { level: self.emit.level, ty });
        Expected::Infer(self.slots.len() - 1, Why::Context)
    }

    pub(super) fn pop_slot(&mut self) -> Type {
        let slot = self.slots.pop().expect("a slot was pushed");
        slot.ty.unwrap_or_else(|| self.emit.fresh_at(Type::TYPE, slot.level))
    }

    /// The type that `rule` infers.
    #[inline]
    pub(super) fn infer(&mut self, rule: impl FnOnce(&mut Self, Expected)) -> Type {
        let expected = self.push_slot();
        rule(self, expected);
        self.pop_slot()
    }

    /// The expected type. If there is none yet, it becomes a flexible variable, and so a monotype.
    #[inline]
    pub(super) fn expectation(&mut self, expected: Expected) -> Expectation {
        match expected {
            Expected::Check(expectation) => expectation,
            Expected::Infer(slot, why) => {
                let Slot { level, ty } = self.slots[slot];
                let ty = ty.unwrap_or_else(|| self.emit.fresh_at(Type::TYPE, level));
                self.slots[slot].ty = Some(ty);
                Expectation { ty, why }
            }
        }
    }

    /// Records the type that a rule has checked or inferred.
    #[inline]
    pub(super) fn record_type(&mut self, expected: Expected) {
        if self.emit.derivation.is_recording {
            let ty = self.expectation(expected).ty;
            self.record(Step::Type(ty));
        }
    }

    /// The `subject` at `span` has type `actual`.
    ///
    /// From inside an implication a type reaches a slot only through an equality, so that the solver
    /// decides whether it may leave.
    #[inline]
    pub(super) fn fit(&mut self, span: Span, subject: Subject, actual: Type, expected: Expected) {
        if let Expected::Infer(slot, _) = expected
            && let Slot { level, ty: ty @ None } = &mut self.slots[slot]
            && *level == self.emit.level
        {
            *ty = Some(actual);
        } else {
            let expectation = self.expectation(expected);
            self.emit.unify(span, subject, actual, expectation);
        }
    }

    /// What is expected of the first of several branches, and of the others. If their type is not
    /// known yet, then the first one is `why` the others must have it.
    pub(super) fn branches(&mut self, expected: Expected, why: Why) -> [Expected; 2] {
        let first = match expected {
            Expected::Check(first) => first,
            Expected::Infer(slot, _) => return [expected, Expected::Infer(slot, why)],
        };
        let ty = self.emit.store.follow(first.ty);
        let why = if self.emit.store.as_flex(ty).is_some() { why } else { first.why };
        [Expected::Check(first), Expected::Check(Expectation { why, ..first })]
    }

    /// The expected type applies `con` to `count` types. Returns those, and what says so.
    pub(super) fn expect_arguments(
        &mut self,
        con: TyCon,
        count: usize,
        span: Span,
        subject: Subject,
        expected: Expected,
    ) -> (Types, Why) {
        if let Expected::Check(Expectation { ty, why }) = expected
            && let ty = self.emit.store.shallow(ty)
            && let View::Con(found, args) = self.emit.store.view(ty)
            && found == con
        {
            self.emit.derivation.record_all(Step::Type, &self.emit.store[args]);
            return (self.emit.store.copy(args), why);
        }
        let args: Types = (0..count).map(|_| self.emit.fresh_type()).collect();
        let ty = self.emit.store.con(con, &args);
        self.fit(span, subject, ty, expected);
        self.emit.derivation.record_all(Step::Type, &args);
        (args, Why::Context)
    }
}
