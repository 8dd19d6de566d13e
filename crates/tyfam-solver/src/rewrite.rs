//! Rewriting a type to normal form, from the inside out: SubstVar and SubstFam here, and Top in
//! the `top` module.

use tyfam_types::{Flags, Store, Type, View, deep};

use crate::cache::{Cache, Lifetime, Version};
use crate::coercion::{Coercion, Parts, Rewritten};
use crate::context::Context;
use crate::evidence::Equality;
use crate::fuel::Fuel;
use crate::inert::Inert;
use crate::theories::{self, Reduct};
use crate::trace::{Event, Observer};
use crate::{Rule, Runaway, top};

/// Rewrites under one state of the inert set and of the flexible variables. It changes neither.
pub(crate) struct Rewriter<'a> {
    pub store: &'a mut Store,
    pub inert: &'a Inert,
    pub fuel: &'a mut Fuel,
    pub observer: &'a mut Observer,
    cache: &'a mut Cache,
    /// How often Top may still feed an unfolding, if that is bounded. See the `unfold` module.
    pub unfoldings: Option<usize>,
}

impl<'a> Rewriter<'a> {
    pub fn new(cx: &'a mut Context<'_>) -> Rewriter<'a> {
        Rewriter::within(cx, None)
    }

    #[inline]
    pub fn within(cx: &'a mut Context<'_>, unfoldings: Option<usize>) -> Rewriter<'a> {
        let version = Version {
            inert: cx.inert.version(),
            retractions: cx.inert.retractions(),
            instantiations: cx.store.instantiations(),
            unfoldings,
            has_proofs: cx.store.proofs.is_recording(),
            is_cut_short: cx.is_cut_short(),
        };
        let Context { store, inert, cache, fuel, observer } = cx;
        Rewriter { store, inert, fuel, observer, cache: cache.under(version), unfoldings }
    }

    /// Rewrites both sides.
    pub fn rewrite_equality(&mut self, equality: Equality) -> Equality {
        self.observer.event(self.store, || Event::Focus(equality.proof()));
        let (lhs, rhs) = (self.rewrite(equality.lhs), self.rewrite(equality.rhs));
        let new = equality.with_sides(self.store, lhs, rhs);
        self.observer.event(self.store, || Event::Rewritten(new.proof(), new.predicate()));
        new
    }

    /// The normal form of `ty` under the inert set and the equations. It is zonked and has no
    /// synonyms, and any family application left in it is stuck.
    #[inline]
    pub fn rewrite(&mut self, ty: Type) -> Rewritten {
        let mut rewritable = Flags::FLEX | Flags::FAMILY | Flags::ALIAS;
        rewritable.set(Flags::RIGID, self.inert.counts().variables > 0);
        if self.store.has(ty, rewritable) {
            self.rewrite_node(ty)
        } else {
            Rewritten::unchanged(ty)
        }
    }

    /// The same, for a type that is no part of the constraint in hand.
    pub fn rewrite_silently(&mut self, ty: Type) -> Type {
        let Rewriter { store, inert, fuel, cache, unfoldings, .. } = self;
        let observer = &mut Observer::default();
        Rewriter { store, inert, fuel, observer, cache, unfoldings: *unfoldings }.rewrite(ty).ty
    }

    fn rewrite_node(&mut self, ty: Type) -> Rewritten {
        match self.store.view(ty) {
            View::Flex(var) => match self.store.lookup(var) {
                same if same == ty => self.subst_var(ty),
                solution => self.cached(ty, |this| this.rewrite(solution)),
            },
            View::Rigid(_) => self.subst_var(ty),
            View::Alias(_, _, expansion) => deep(|| self.rewrite(expansion)),
            // A polytype equals only itself, so nothing inside it matters.
            View::Forall(_) => Rewritten::unchanged(ty),
            View::Family(..) => self.cached(ty, |this| top::evaluate(this, ty)),
            _ if self.is_plainly_normal(ty) => Rewritten::unchanged(ty),
            _ if self.store.is_large(ty) => self.cached(ty, |this| this.rewrite_parts(ty)),
            _ => self.rewrite_parts(ty),
        }
    }

    /// Each new rule empties the cache, so `a2 ~ [a1], a3 ~ [a2], ..` would walk ever longer types.
    #[inline]
    fn is_plainly_normal(&mut self, ty: Type) -> bool {
        !self.store.has(ty, Flags::FAMILY | Flags::ALIAS)
            && self.store.has_only_unsolved(ty, |var| self.inert.rule_for(var).is_none())
    }

    fn rewrite_parts(&mut self, ty: Type) -> Rewritten {
        let mut parts = Parts::default();
        for child in self.store.children(ty).iter() {
            parts.push(self.rewrite(self.store[child]));
        }
        parts.rebuild(self.store, ty)
    }

    /// SubstVar: with `x ~ t` inert, replace `x` by `t`.
    fn subst_var(&mut self, var: Type) -> Rewritten {
        match self.inert.rule_for(var) {
            Some(rule) => self.cached(var, |this| this.apply(Rule::SubstVar, rule)),
            None => Rewritten::unchanged(var),
        }
    }

    /// SubstFam: with `F ts ~ t` inert, replace `F ts` by `t`.
    ///
    /// It is tried before Top. With the loopy `F [a] ~ a` inert, Top would turn `F [a]` into
    /// `[F a]`, always one unfolding ahead of the given.
    pub fn subst_fam(&mut self, application: Type) -> Option<Rewritten> {
        let rule = self.inert.rule_for(application)?;
        Some(deep(|| self.apply(Rule::SubstFam, rule)))
    }

    /// The value that a theory gives to `application`, whose arguments are normal.
    pub fn built_in(&mut self, application: Type) -> Option<Rewritten> {
        let View::Family(family, args) = self.store.view(application) else { return None };
        let args = self.store.copy(args);
        let Reduct::To(ty, rule, law) = theories::reduce(self.store, family, &args)? else {
            self.fuel.stop(Runaway::TooLarge(application));
            return None;
        };
        self.observer.rewrite(self.store, rule, |_| (application, ty));
        if !self.store.proofs.is_recording() {
            return Some(Rewritten::unchanged(ty));
        }
        let equality = self.store.equality(application, ty);
        Some(Rewritten { ty, coercion: Coercion(theories::cite(self.store, law, equality, &[])) })
    }

    fn apply(&mut self, name: Rule, rule: Equality) -> Rewritten {
        self.observer.rewrite(self.store, name, |_| (rule.lhs, rule.rhs));
        self.rewrite(rule.rhs).after(self.store, Coercion(rule.proof()))
    }

    fn cached(&mut self, ty: Type, compute: impl FnOnce(&mut Self) -> Rewritten) -> Rewritten {
        self.recall(ty).unwrap_or_else(|| {
            if !self.store.afford(ty) {
                return Rewritten::unchanged(ty);
            }
            let result = deep(|| compute(self));
            self.remember(ty, result);
            result
        })
    }

    /// Recall: replace a type by the normal form already found for it.
    #[inline]
    pub fn recall(&mut self, ty: Type) -> Option<Rewritten> {
        let result = self.cache.get(self.store, ty)?;
        self.observer.event(self.store, || Event::Rewrite(Rule::Recall, ty, result.ty));
        Some(result)
    }

    /// Recall, for a large type that has been rewritten under fewer rules. Each of the givens
    /// `C (F a), C (F (F a)), ..` adds a rule, and the next would otherwise start again from `a`.
    #[inline]
    pub fn recall_outdated(&mut self, ty: Type) -> Option<Rewritten> {
        let result = self.store.is_large(ty).then(|| self.cache.outdated(ty))??;
        self.observer.event(self.store, || Event::Rewrite(Rule::Recall, ty, result.ty));
        Some(result)
    }

    #[inline]
    pub fn remember(&mut self, ty: Type, result: Rewritten) {
        let lifetime = if self.fuel.is_starved() || self.store.is_exhausted() {
            Lifetime::WhileCutShort
        } else if self.inert.counts().ground_families == 0
            && !self.store.has(ty, Flags::VARIABLE)
            && !self.store.has(result.ty, Flags::FAMILY | Flags::VARIABLE)
        {
            Lifetime::Lasting
        } else {
            Lifetime::ThisVersion
        };
        self.cache.insert(self.store, ty, result, lifetime);
    }
}
