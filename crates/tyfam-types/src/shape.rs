//! The outermost layer of a type, as a typing rule asks for it.

use rustc_hash::FxHashSet;

use crate::{Flags, FlexRole, Level, Notation, Scheme, Store, TyCon, Type, Types, View};

impl Store {
    #[inline]
    pub fn as_scheme(&mut self, ty: Type) -> Option<Scheme> {
        if !self.has(ty, Flags::FORALL) {
            return None;
        }
        let ty = self.unalias(ty);
        match self.view(ty) {
            View::Forall(scheme) => Some(scheme),
            _ => None,
        }
    }

    /// The variables of a scheme, and its context followed by its body.
    #[inline]
    pub fn scheme_parts(&self, scheme: Scheme) -> (Types, Types) {
        let mut parts = self.copy(scheme.context);
        parts.push(scheme.body);
        (self.copy(scheme.vars), parts)
    }

    /// Replaces `vars` in `types` by new flexible variables of `level`, and returns those.
    #[inline]
    pub fn freshen(&mut self, vars: &[Type], types: &mut [Type], level: Level) -> Types {
        self.open(vars, types, |store, _, var| {
            store.new_flex(var.kind, level, FlexRole::Unknown(var.name))
        })
    }

    /// The data type or class that `ty` applies.
    pub fn head_of(&mut self, ty: Type) -> Option<TyCon> {
        let ty = self.shallow(ty);
        match self.view(ty) {
            View::Con(con, _) => Some(con),
            _ => None,
        }
    }

    pub fn is_constraint_tuple(&self, con: TyCon) -> bool {
        self.tycons[con].notation == Notation::ConstraintTuple
    }

    /// A part of `ty` whose head satisfies `test`, with that head.
    pub fn find_head(&self, ty: Type, test: impl Fn(TyCon) -> bool) -> Option<(TyCon, Type)> {
        let (mut pending, mut seen) = (Types::from_elem(ty, 1), FxHashSet::default());
        while let Some(part) = pending.pop() {
            if let View::Con(con, _) | View::Family(con, _) | View::Alias(con, ..) = self.view(part)
                && test(con)
            {
                return Some((con, part));
            }
            if !self.is_revisit(part, &mut seen) {
                pending.extend_from_slice(&self[self.children(part)]);
            }
        }
        None
    }
}
