//! Finalisation: undo the flattening of the wanteds, and instantiate flexible variables from them.

use tyfam_types::{Flags, FlexRole, Type};

use crate::evidence::Equality;
use crate::trace::Event;
use crate::{Rule, Solver};

/// What finalisation achieved.
pub(crate) struct Finalised {
    pub leftovers: Vec<Equality>,
    /// Whether a variable of the wanteds was instantiated, not just one that this pass made.
    pub made_progress: bool,
}

impl Solver<'_> {
    /// Eliminates what it can of `wanteds`, which are normal. This pass began at the type `horizon`.
    ///
    /// Flattening variables go first, so that none gets into the solution of another variable.
    /// Within each sort, `x ~ t` goes before `F ts ~ x`, as it says more about `x`.
    pub(crate) fn finalise(&mut self, mut wanteds: Vec<Equality>, horizon: Type) -> Finalised {
        wanteds.retain(|&it| !self.unflatten(it, it.lhs, it.rhs));
        wanteds.retain(|&it| !(self.store.is_family(it.lhs) && self.unflatten(it, it.rhs, it.lhs)));
        let mut made_progress = false;
        let mut unify = |solver: &mut Self, equality, var, ty| {
            let is_old = solver.store.follow(var) < horizon;
            let is_solved = solver.unify(equality, var, ty);
            made_progress |= is_solved && is_old;
            is_solved
        };
        wanteds.retain(|&it| !unify(self, it, it.lhs, it.rhs));
        wanteds.retain(|&it| !(self.store.is_family(it.lhs) && unify(self, it, it.rhs, it.lhs)));
        self.session.cache.invalidate();
        Finalised { made_progress, leftovers: wanteds }
    }

    /// Unflatten: instantiate a flattening variable with the other side of its equality.
    fn unflatten(&mut self, equality: Equality, var: Type, ty: Type) -> bool {
        let var = self.store.follow(var);
        self.is_flatten_variable(var) && self.instantiate(Rule::Unflatten, equality, var, ty)
    }

    /// Unify: from the wanted `x ~ t`, instantiate `x := t`.
    ///
    /// Never from a given, which holds only locally, and never to `t` with a flattening variable
    /// that could not be eliminated. That happens to `x ~ [F x]`, whose solution would be infinite.
    fn unify(&mut self, equality: Equality, var: Type, ty: Type) -> bool {
        let var = self.store.follow(var);
        if self.is_flatten_variable(var) || !self.is_own_flexible(var) {
            return false;
        }
        let ty = self.store.resolve(ty);
        !self.has_flatten_variable(ty) && self.instantiate(Rule::Unify, equality, var, ty)
    }

    /// If each of `leftovers` is `x ~ t`, nothing defines their flattening variables any more, so
    /// any type will do for those. With `F [a] = a`, the wanted `x ~ [F x]` ends so.
    ///
    /// Instantiates each `x`, and tells whether it did. The proofs are left to the next pass.
    pub(crate) fn release(&mut self, leftovers: &[Equality]) -> bool {
        if !leftovers.iter().all(|it| self.is_own_flexible(it.lhs)) {
            return false;
        }
        let mut values: Vec<Type> = leftovers.iter().map(|it| self.store.resolve(it.rhs)).collect();
        for var in self.store.free_variables(&values) {
            if self.is_flatten_variable(var) {
                let kind = self.store.kind_of(var);
                let unknown = self.store.new_flex(kind, self.level, FlexRole::Unknown(None));
                values
                    .iter_mut()
                    .for_each(|ty| *ty = self.store.replace_subterm(*ty, var, unknown));
            }
        }
        self.session.cache.invalidate();
        let pairs = leftovers.iter().zip(values);
        pairs.filter(|&(&it, value)| self.unify(it, it.lhs, value)).count() > 0
    }

    /// Solves each family-free `x ~ t` as it stands. Beside `y ~ [F y]`, normalising turns `x ~ y`
    /// into another equality with a flattening variable, which finalisation has to leave.
    pub(crate) fn unify_plain(&mut self, wanteds: impl Iterator<Item = Equality>) -> bool {
        let mut has_unified = false;
        for it in wanteds {
            has_unified |= !self.store.has(it.rhs, Flags::FAMILY) && self.unify(it, it.lhs, it.rhs);
        }
        if has_unified {
            self.session.cache.invalidate();
        }
        has_unified
    }

    pub(crate) fn has_flatten_variable(&self, ty: Type) -> bool {
        self.store.find(ty, Flags::FLEX, |part| self.is_flatten_variable(part)).is_some()
    }

    /// Solves `equality` by `var := ty`, if this level owns `var` and the occurs check allows it.
    pub(crate) fn instantiate(
        &mut self,
        rule: Rule,
        equality: Equality,
        var: Type,
        ty: Type,
    ) -> bool {
        let Some(flex) = self.store.as_flex(var).filter(|_| self.is_own_flexible(var)) else {
            return false;
        };
        if self.store.instantiate(flex, ty).is_err() {
            return false;
        }
        self.close_by_reflexivity(equality);
        self.session.steps += 1;
        self.observe(|| Event::Instantiate(rule, equality.proof(), var, ty));
        true
    }
}
