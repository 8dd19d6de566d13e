//! Choosing the equation that reduces an application: matching, apartness and compatibility.

use tyfam_types::{EquationId, Flags, Openness, Store, TyCon, Type, Types, View};

use super::index::FEW;
use super::matching::match_arguments;
use super::{Bindable, Lookup, Unifiability, Unifier};
use crate::Solver;

impl Solver<'_> {
    pub(crate) fn is_reducible(&mut self, application: Type) -> bool {
        self.select_for(application).is_some()
    }

    /// The equation that reduces `application`, with the types for its variables.
    pub(crate) fn select_for(&mut self, application: Type) -> Option<(EquationId, Types)> {
        let View::Family(family, args) = self.store.view(application) else { return None };
        let mut bindings = Types::new();
        Some((self.select(family, &self.store.copy(args), &mut bindings)?, bindings))
    }

    /// The first equation that matches and that no earlier one could overrule.
    #[inline(always)]
    pub(crate) fn select(
        &mut self,
        family: TyCon,
        args: &[Type],
        bindings: &mut Types,
    ) -> Option<EquationId> {
        let count = self.store.theory.families.get(family)?.equations.len();
        if count > FEW {
            return self.select_among_many(family, args, bindings);
        }
        for at in 0..count {
            let equation = self.store.theory.families[family].equations[at];
            if self.applies(equation, family, args, bindings) {
                return Some(equation);
            }
        }
        None
    }

    fn select_among_many(
        &mut self,
        family: TyCon,
        args: &[Type],
        bindings: &mut Types,
    ) -> Option<EquationId> {
        let candidates = self.session.index.equations(self.store, family, args, Lookup::Matching);
        candidates.into_iter().find(|&equation| self.applies(equation, family, args, bindings))
    }

    #[inline(always)]
    fn applies(
        &mut self,
        equation: EquationId,
        family: TyCon,
        args: &[Type],
        bindings: &mut Types,
    ) -> bool {
        match_arguments(self.store, self.session.index.traits(equation), args, bindings)
            && self.overruling(equation, family, args).is_none()
    }

    /// An earlier equation of a closed family that might yet apply to `args`, with another result.
    #[inline(always)]
    pub(crate) fn overruling(
        &mut self,
        equation: EquationId,
        family: TyCon,
        args: &[Type],
    ) -> Option<EquationId> {
        let info = &self.store.theory.families[family];
        // Ground arguments cannot change, so an equation that does not match them never will.
        let is_settled = |&arg: &Type| !self.store.has(arg, Flags::VARIABLE | Flags::FAMILY);
        if info.openness == Openness::Open
            || info.equations[0] == equation
            || args.iter().all(is_settled)
        {
            return None;
        }
        self.first_rival(equation, family, args)
    }

    fn first_rival(
        &mut self,
        equation: EquationId,
        family: TyCon,
        args: &[Type],
    ) -> Option<EquationId> {
        let candidates = self.session.index.equations(self.store, family, args, Lookup::Unifying);
        candidates.into_iter().take_while(|&earlier| earlier < equation).find(|&earlier| {
            !is_apart(self.store, earlier, args) && !is_compatible(self.store, earlier, equation)
        })
    }

    /// An earlier equation of an open family that overlaps `equation` and disagrees with it.
    pub fn conflict(&mut self, equation: EquationId) -> Option<EquationId> {
        let lhs = self.store.theory.equations[equation].lhs;
        let View::Family(family, args) = self.store.view(lhs) else { return None };
        let candidates =
            self.session.index.equations(self.store, family, &self.store[args], Lookup::Unifying);
        let mut earlier = candidates.into_iter().take_while(|&other| other < equation);
        earlier.find(|&other| !is_compatible(self.store, other, equation))
    }
}

/// Whether no instantiation or further reduction of `args` could make them match `equation`.
///
/// Infinite types count, because a family can denote one: `a` and `[a]` are not apart.
pub(crate) fn is_apart(store: &mut Store, equation: EquationId, args: &[Type]) -> bool {
    let patterns = store.copy(store.children(store.theory.equations[equation].lhs));
    !Unifier::new(Bindable::Everything).unify_all(store, &patterns, args)
}

/// Whether two equations agree wherever both apply.
fn is_compatible(store: &mut Store, first: EquationId, second: EquationId) -> bool {
    let [first, second] = [first, second].map(|id| store.theory.equations[id]);
    let [left, right] = [first, second].map(|it| store.copy(store.children(it.lhs)));
    let mut unifier = Unifier::new(Bindable::Everything);
    match unifier.classify(store, &left, &right) {
        Unifiability::Apart => true,
        Unifiability::OnlyInfinitely => false,
        Unifiability::Unifiable => unifier.equates(store, first.rhs, second.rhs),
    }
}
