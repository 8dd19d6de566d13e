//! Top: with an equation `F ps = r` and `ts` an instance of `ps`, replace `F ts` by that instance of `r`.

mod evaluate;
mod matching;
pub(crate) mod select;
mod unifier;

use tyfam_types::{EquationId, Flags, ProofStep, TyCon, Type};

pub(crate) use matching::match_pattern;
pub(crate) use unifier::{Bindable, Unifiability, Unifier};

use self::evaluate::Memoise;
use self::select::select_for;
use crate::evidence::{Coercion, Equality, Rewritten};
use crate::loops::FIRST_LANDMARK;
use crate::{Rule, Solver};

/// Which equations the rewriter may use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reduction {
    Full,
    /// Only those that cannot feed an unfolding: no family on the right, or no variable in the target.
    Withheld,
    Off,
}

/// An equation that applies, with the types for its variables.
#[derive(Clone, Copy)]
struct Match<'a> {
    equation: EquationId,
    bindings: &'a [Type],
}

impl Solver<'_> {
    pub(crate) fn with_reduction<R>(
        &mut self,
        reduction: Reduction,
        f: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = self.switch_reduction(reduction);
        let result = f(self);
        self.switch_reduction(outer);
        result
    }

    fn switch_reduction(&mut self, reduction: Reduction) -> Reduction {
        if reduction != self.reduction {
            self.session.cache.invalidate();
        }
        std::mem::replace(&mut self.reduction, reduction)
    }

    /// Top, once, on the left side of a family equality.
    pub(crate) fn top(&mut self, equality: Equality) -> Option<Equality> {
        let (equation, bindings) = select_for(self.store, equality.lhs)?;
        let found = Match { equation, bindings: &bindings };
        let lhs = Rewritten { ty: self.right_side(found), coercion: self.axiom(found) };
        let reduced = self.with_sides(equality, lhs, Rewritten::unchanged(equality.rhs));
        self.report(Rule::Top, &equality, &[reduced]);
        Some(reduced)
    }

    /// The normal form of a family application whose arguments may not be normal.
    pub(crate) fn rewrite_family(&mut self, family: TyCon, application: Type) -> Rewritten {
        if let Some(result) = self.reduce_lazily(family, application) {
            return result;
        }
        let parts = self.rewrite_children(application);
        self.reduce_parts(family, application, &parts, Memoise::Yes)
    }

    /// Arguments are reduced first, unless an equation applies as they stand and drops one of them.
    /// So `If 'True a Loop` ends, as it does in GHC.
    fn reduce_lazily(&mut self, family: TyCon, application: Type) -> Option<Rewritten> {
        if self.reduction != Reduction::Full || !self.store.may_drop_family(application) {
            return None;
        }
        let application = self.store.canonical(application);
        let (equation, bindings) = select_for(self.store, application)?;
        let found = Match { equation, bindings: &bindings };
        let dropped = &self.store.theory.compiled[found.equation].dropped;
        let (depth, args) =
            (self.reduction_depth, self.store.copy(self.store.children(application)));
        if !dropped.iter().any(|&var| self.store.has(found.bindings[var], Flags::FAMILY))
            || !self.descend(family, &args)
        {
            return None;
        }
        let (rhs, axiom) = (self.right_side(found), self.axiom(found));
        self.report_rewrite(Rule::Top, |_| (application, rhs));
        let rest = self.rewrite(rhs);
        self.reduction_depth = depth;
        Some(self.after(axiom, rest))
    }

    /// Pays for a Top step on `family args`. It fails if the fuel is spent or the reduction loops.
    #[inline(always)]
    fn descend(&mut self, family: TyCon, args: &[Type]) -> bool {
        if !self.burn_fuel() {
            return false;
        }
        self.reduction_depth = self.reduction_depth.saturating_add(1);
        self.reduction_depth < FIRST_LANDMARK || !self.reduction_loops(family, args)
    }

    fn right_side(&mut self, found: Match<'_>) -> Type {
        let equation = self.store.theory.equations[found.equation];
        self.store.substitute(&equation.vars.types(), found.bindings, equation.rhs)
    }

    #[inline]
    fn axiom(&mut self, found: Match<'_>) -> Coercion {
        Coercion(self.prove(|| ProofStep::Axiom(found.equation, found.bindings.into())))
    }
}
