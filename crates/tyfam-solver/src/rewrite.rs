//! Rewriting a type to normal form, from the inside out: SubstVar and SubstFam here, and Top in
//! the `top` module.

use tyfam_types::{Era, Flags, Id, IdVec, Type, View, deep};

use crate::evidence::{Coercion, Equality, Parts, Rewritten};
use crate::trace::Event;
use crate::{Rule, Solver};

/// Normal forms. Most hold only until the inert set changes or a variable is instantiated.
pub(crate) struct Cache {
    entries: IdVec<Type, CacheEntry>,
    /// Counts up.
    generation: u32,
    /// The generation of results that follow from the equations alone. It counts down.
    for_ever: u32,
}

#[derive(Clone, Copy)]
struct CacheEntry {
    generation: u32,
    era: Era,
    result: Rewritten,
}

impl Default for CacheEntry {
    fn default() -> Self {
        CacheEntry {
            generation: 0,
            era: Era::from_index(0),
            result: Rewritten::unchanged(Type::TYPE),
        }
    }
}

impl Default for Cache {
    fn default() -> Self {
        Cache { entries: IdVec::default(), generation: 1, for_ever: u32::MAX }
    }
}

impl Cache {
    pub fn invalidate(&mut self) {
        self.generation += 1;
        if self.generation >= self.for_ever {
            *self = Cache::default();
        }
    }

    /// Forgets everything, in constant time.
    pub fn clear(&mut self) {
        self.for_ever -= 1;
        self.invalidate();
    }
}

impl Solver<'_> {
    /// Rewrites both sides.
    pub(crate) fn rewrite_equality(&mut self, equality: Equality) -> Equality {
        self.observe(|| Event::Focus(equality.proof()));
        let (lhs, rhs) = (self.rewrite(equality.lhs), self.rewrite(equality.rhs));
        let rewritten = self.with_sides(equality, lhs, rhs);
        self.observe(|| Event::Rewritten(rewritten.proof(), rewritten.predicate()));
        rewritten
    }

    /// The normal form of `ty` under the inert set and the equations. It is zonked and has no
    /// synonyms, and any family application left in it is stuck.
    #[inline]
    pub(crate) fn rewrite(&mut self, ty: Type) -> Rewritten {
        let mut rewritable = Flags::FLEX | Flags::FAMILY | Flags::ALIAS;
        rewritable.set(Flags::RIGID, self.inert.census.variables > 0);
        if self.store.has(ty, rewritable) {
            self.rewrite_node(ty)
        } else {
            Rewritten::unchanged(ty)
        }
    }

    fn rewrite_node(&mut self, ty: Type) -> Rewritten {
        self.effort += 1;
        match self.store.view(ty) {
            View::Flex(var) => match self.store.lookup(var) {
                same if same == ty => self.subst_var(ty),
                solution => self.cached(ty, |solver| solver.rewrite(solution)),
            },
            View::Rigid(_) => self.subst_var(ty),
            View::Alias(_, _, expansion) => deep(|| self.rewrite(expansion)),
            // A polytype equals only itself, so nothing inside it matters.
            View::Forall(_) => Rewritten::unchanged(ty),
            View::Family(family, _) => self.cached(ty, |solver| solver.rewrite_family(family, ty)),
            _ if self.store.is_large(ty) => self.cached(ty, |solver| solver.rewrite_parts(ty)),
            _ => self.rewrite_parts(ty),
        }
    }

    /// SubstVar: with `x ~ t` inert, replace `x` by `t`.
    fn subst_var(&mut self, var: Type) -> Rewritten {
        match self.inert.rule_for(var) {
            Some(rule) => self.cached(var, |solver| solver.apply_rule(Rule::SubstVar, rule)),
            None => Rewritten::unchanged(var),
        }
    }

    /// SubstFam: with `F ts ~ t` inert, replace `F ts` by `t`.
    ///
    /// It is tried before Top. With the loopy `F [a] ~ a` inert, Top would turn `F [a]` into
    /// `[F a]`, always one unfolding ahead of the given.
    pub(crate) fn subst_fam(&mut self, application: Type) -> Option<Rewritten> {
        let rule = self.inert.rule_for(application)?;
        Some(deep(|| self.apply_rule(Rule::SubstFam, rule)))
    }

    fn apply_rule(&mut self, name: Rule, rule: Equality) -> Rewritten {
        self.report_rewrite(name, |_| (rule.lhs, rule.rhs));
        let rest = self.rewrite(rule.rhs);
        self.after(Coercion(rule.proof()), rest)
    }

    /// `rest`, with `first` put before its coercion.
    #[inline]
    pub(crate) fn after(&mut self, first: Coercion, rest: Rewritten) -> Rewritten {
        Rewritten { ty: rest.ty, coercion: self.trans(first, rest.coercion) }
    }

    fn rewrite_parts(&mut self, ty: Type) -> Rewritten {
        let parts = self.rewrite_children(ty);
        self.rebuild(ty, &parts)
    }

    pub(crate) fn rewrite_children(&mut self, ty: Type) -> Parts {
        let mut parts = Parts::default();
        for child in self.store.children(ty).iter() {
            parts.push(self.rewrite(self.store[child]));
        }
        parts
    }

    /// A type of the form of `shape` with these parts.
    #[inline]
    pub(crate) fn rebuild(&mut self, shape: Type, parts: &Parts) -> Rewritten {
        let ty = self.store.with_children(shape, &parts.types);
        Rewritten { ty, coercion: self.congruence(shape, parts) }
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

    #[inline]
    pub(crate) fn recall(&mut self, ty: Type) -> Option<Rewritten> {
        let cache = &self.session.cache;
        let entry = *cache.entries.get(ty)?;
        if entry.generation != cache.generation
            && !(entry.generation == cache.for_ever && self.store.is_alive(entry.era))
        {
            return None;
        }
        self.observe(|| Event::Rewrite(Rule::Recall, ty, entry.result.ty));
        Some(entry.result)
    }

    #[inline]
    pub(crate) fn remember(&mut self, ty: Type, result: Rewritten) {
        let is_for_ever = !self.store.is_exhausted()
            && self.inert.census.ground_families == 0
            && !self.store.has(ty, Flags::VARIABLE)
            && !self.store.has(result.ty, Flags::FAMILY | Flags::VARIABLE);
        let cache = &mut self.session.cache;
        let generation = if is_for_ever { cache.for_ever } else { cache.generation };
        *cache.entries.entry(ty) = CacheEntry { generation, era: self.store.era(), result };
    }
}
