//! Top: with an equation `F ps = r` and `ts` an instance of `ps`, replace `F ts` by that instance of `r`.
//!
//! The right side is evaluated in the bindings of the match, so the applications on the way to a
//! normal form need no flattening variables, and most are never built.

mod index;
mod matching;
pub(crate) mod select;
mod unifier;

use tyfam_types::{EquationId, Flags, PatternVars, ProofStep, TyCon, Type, Types, View, deep};

pub(crate) use index::{Index, Lookup};
pub(crate) use matching::match_pattern;
pub(crate) use unifier::{Bindable, Unifiability, Unifier};

use crate::evidence::{Coercion, Equality, Parts, Rewritten};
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

/// Whether to keep the normal form of an application in the cache.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Memoise {
    Yes,
    No,
}

/// The right side of an equation is evaluated under one of these.
struct Environment<'a> {
    vars: PatternVars,
    /// In normal form.
    bindings: &'a [Type],
    memoise: Memoise,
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
        let (equation, bindings) = self.select_for(equality.lhs)?;
        let found = Match { equation, bindings: &bindings };
        let lhs = Rewritten { ty: self.right_side(found), coercion: self.axiom(found) };
        let reduced = self.with_sides(equality, lhs, Rewritten::unchanged(equality.rhs));
        self.report(Rule::Top, &equality, &[reduced]);
        Some(reduced)
    }

    /// The normal form of a family application whose arguments may not be normal.
    pub(crate) fn rewrite_family(&mut self, application: Type) -> Rewritten {
        if let Some(result) = self.reduce_lazily(application) {
            return result;
        }
        let parts = self.rewrite_children(application);
        self.reduce_parts(application, &parts, Memoise::Yes)
    }

    /// Arguments are reduced first, unless an equation applies as they stand and drops one of them.
    /// So `If 'True a Loop` ends, as it does in GHC.
    fn reduce_lazily(&mut self, application: Type) -> Option<Rewritten> {
        if self.reduction != Reduction::Full
            || !self.session.index.may_drop_family(self.store, application)
        {
            return None;
        }
        let application = self.store.canonical(application);
        let (equation, bindings) = self.select_for(application)?;
        let found = Match { equation, bindings: &bindings };
        let dropped = &self.session.index.traits(found.equation).dropped;
        if !dropped.iter().any(|&var| self.store.has(found.bindings[var], Flags::FAMILY))
            || !self.burn_fuel()
        {
            return None;
        }
        let (rhs, axiom) = (self.right_side(found), self.axiom(found));
        self.report_rewrite(Rule::Top, |_| (application, rhs));
        let rest = self.rewrite(rhs);
        Some(self.after(axiom, rest))
    }

    /// Reduces an application of the family of `shape` to the normal arguments `parts`.
    #[inline(always)]
    fn reduce_parts(&mut self, shape: Type, parts: &Parts, memoise: Memoise) -> Rewritten {
        let View::Family(family, _) = self.store.view(shape) else {
            return self.rebuild(shape, parts);
        };
        let args = &parts.types[..];
        let congruence = self.congruence(shape, parts);
        let result = match memoise {
            Memoise::No => deep(|| self.reduce(family, args)),
            Memoise::Yes => {
                let application = self.store.family(family, args);
                self.recall(application).unwrap_or_else(|| {
                    let result = deep(|| self.reduce(family, args));
                    self.remember(application, result);
                    result
                })
            }
        };
        self.after(congruence, result)
    }

    /// The normal form of `family args`, whose arguments are normal. Tail calls are a loop.
    fn reduce(&mut self, mut family: TyCon, args: &[Type]) -> Rewritten {
        let (mut args, mut bindings) = (Types::from_slice(args), Types::new());
        let mut so_far = Coercion::REFL;
        loop {
            if self.inert.census.families > 0 {
                let application = self.store.family(family, &args);
                if let Some(result) = self.subst_fam(application) {
                    return self.after(so_far, result);
                }
            }
            self.effort += 1;
            let equation = self.select(family, &args, &mut bindings);
            let Some(equation) =
                equation.filter(|&it| self.may_apply(it, &args) && self.burn_fuel())
            else {
                return Rewritten { ty: self.store.family(family, &args), coercion: so_far };
            };
            let found = Match { equation, bindings: &bindings };
            self.report_rewrite(Rule::Top, |solver| {
                (solver.store.family(family, &args), solver.right_side(found))
            });
            let axiom = self.axiom(found);
            so_far = self.trans(so_far, axiom);

            let (rhs, environment) = self.environment(found, &args);
            match self.store.view(rhs) {
                View::Family(next, _) if self.is_direct(rhs) => {
                    let mut parts = Parts::default();
                    self.evaluate_children(rhs, &environment, &mut parts);
                    let congruence = self.congruence(rhs, &parts);
                    so_far = self.trans(so_far, congruence);
                    (family, args) = (next, parts.types);
                }
                _ => {
                    let result = self.evaluate(rhs, &environment);
                    return self.after(so_far, result);
                }
            }
        }
    }

    #[inline]
    fn may_apply(&mut self, equation: EquationId, args: &[Type]) -> bool {
        match (self.reduction, self.ration) {
            (Reduction::Full, None) => true,
            (Reduction::Off, _) => false,
            _ if self.session.index.traits(equation).calls == 0 => true,
            _ if self.is_ground(args) => true,
            (Reduction::Full, Some(left @ 1..)) => {
                self.ration = Some(left - 1);
                true
            }
            _ => false,
        }
    }

    fn is_ground(&self, args: &[Type]) -> bool {
        args.iter().all(|&arg| !self.store.has(arg, Flags::VARIABLE))
    }

    /// A chain of single calls on ground types repeats no work, so remembering each link would
    /// only fill the cache.
    #[inline]
    fn environment<'m>(&self, found: Match<'m>, args: &[Type]) -> (Type, Environment<'m>) {
        let equation = self.store.theory.equations[found.equation];
        let is_chain = self.session.index.traits(found.equation).calls <= 1 && self.is_ground(args);
        let memoise = if is_chain { Memoise::No } else { Memoise::Yes };
        (equation.rhs, Environment { vars: equation.vars, bindings: found.bindings, memoise })
    }

    /// Whether `template` can be evaluated part by part: it is too small to hide much sharing, and
    /// no argument might have to be left unreduced.
    #[inline]
    fn is_direct(&self, template: Type) -> bool {
        !self.store.is_large(template) && !self.session.index.may_drop_family(self.store, template)
    }

    /// The normal form of `template`, a part of a right side, with its variables bound.
    #[inline(always)]
    fn evaluate(&mut self, template: Type, environment: &Environment<'_>) -> Rewritten {
        match self.store.view(template) {
            View::Rigid(var) => {
                let position = environment.vars.position(var);
                Rewritten::unchanged(position.map_or(template, |at| environment.bindings[at]))
            }
            _ if !self.store.has(template, Flags::RIGID) => self.rewrite(template),
            _ => self.evaluate_node(template, environment),
        }
    }

    #[inline(never)]
    fn evaluate_node(&mut self, template: Type, environment: &Environment<'_>) -> Rewritten {
        if !self.is_direct(template) {
            let instance =
                self.store.substitute(&environment.vars.types(), environment.bindings, template);
            return self.rewrite(instance);
        }
        let mut parts = Parts::default();
        self.evaluate_children(template, environment, &mut parts);
        self.reduce_parts(template, &parts, environment.memoise)
    }

    #[inline(always)]
    fn evaluate_children(
        &mut self,
        template: Type,
        environment: &Environment<'_>,
        parts: &mut Parts,
    ) {
        for child in self.store.children(template).iter() {
            parts.push(self.evaluate(self.store[child], environment));
        }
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
