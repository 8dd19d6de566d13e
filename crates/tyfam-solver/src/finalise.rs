//! The third phase: undo the flattening of the wanteds, and instantiate flexible variables from them.

use tyfam_types::{Flags, FlexRole, Level, Predicate, Store, Type, Types, Wanted};

use crate::context::Context;
use crate::evidence::Equality;
use crate::normalise::Normal;
use crate::solve::Solved;
use crate::trace::Observer;
use crate::variables::{has_flattening, is_flattening, is_touchable};
use crate::{Rule, derived};

pub(crate) struct Finalised {
    pub wanteds: Vec<Wanted>,
    /// Whether an unknown of the wanteds was instantiated, not just one that solving made.
    pub made_progress: bool,
}

/// `solved` is what solving made of the equalities of `normal`.
pub(crate) fn finalise(cx: &mut Context<'_>, solved: Solved, mut normal: Normal) -> Finalised {
    let mut finaliser = Finaliser { horizon: solved.horizon, ..Finaliser::new(cx) };
    let mut left = solved.equalities;
    finaliser.eliminate(&mut left);
    if solved.failures.any {
        finaliser.restore(&mut normal);
    } else if left.is_empty() || finaliser.release(&mut left) {
        normal.equalities.retain(|it| Equality::from_wanted(it).is_none());
    } else {
        if solved.has_derived {
            derived::keep_for_outside(
                finaliser.store,
                finaliser.level,
                &left,
                &mut normal.equalities,
            );
        }
        finaliser.restore(&mut normal);
        finaliser.unify_restored(&normal.equalities);
    }
    Finalised { made_progress: finaliser.made_progress(), wanteds: normal.into_wanteds() }
}

/// The only part of the solver that instantiates variables.
pub(crate) struct Finaliser<'a> {
    store: &'a mut Store,
    observer: &'a mut Observer,
    level: Level,
    /// To instantiate a variable older than this is progress.
    horizon: Type,
    /// The older variables that it has instantiated.
    instantiated: Types,
}

impl<'a> Finaliser<'a> {
    pub fn new(cx: &'a mut Context<'_>) -> Finaliser<'a> {
        let (level, horizon) = (cx.level(), cx.store.next_type());
        Finaliser {
            store: cx.store,
            observer: cx.observer,
            level,
            horizon,
            instantiated: Types::new(),
        }
    }

    /// Solves what it can of `wanteds`, which are normal.
    ///
    /// Flattening variables go first, so that none gets into the solution of another variable.
    /// Within each sort, `x ~ t` goes before `F ts ~ x`, as it says more about `x`.
    pub fn eliminate(&mut self, wanteds: &mut Vec<Equality>) {
        self.unflatten_all(wanteds);
        wanteds.retain(|&it| !self.unify(it, it.lhs, it.rhs));
        // Of `F Bool ~ ?x, F ?y ~ ?x` the second is taken, as `C ?x` can then still be generalised.
        wanteds.sort_by_key(|it| !self.store.has(it.lhs, Flags::FLEX));
        wanteds.retain(|&it| !(self.store.is_family(it.lhs) && self.unify(it, it.rhs, it.lhs)));
    }

    pub fn unflatten_all(&mut self, wanteds: &mut Vec<Equality>) {
        wanteds.retain(|&it| !self.unflatten(it, it.lhs, it.rhs));
        wanteds.retain(|&it| !(self.store.is_family(it.lhs) && self.unflatten(it, it.rhs, it.lhs)));
    }

    /// Unflatten: instantiate a flattening variable with the other side of its equality.
    fn unflatten(&mut self, equality: Equality, var: Type, ty: Type) -> bool {
        let var = self.store.follow(var);
        is_flattening(self.store, var) && self.instantiate(Rule::Unflatten, equality, var, ty)
    }

    /// Unify: from the wanted `x ~ t`, instantiate `x := t`.
    ///
    /// Never from a given, which holds only locally, and never to `t` with a flattening variable
    /// that could not be eliminated. That happens to `x ~ [F x]`, whose solution would be infinite.
    pub fn unify(&mut self, equality: Equality, var: Type, ty: Type) -> bool {
        let var = self.store.follow(var);
        if !self.is_unknown(var) {
            return false;
        }
        let ty = self.store.resolve(ty);
        !has_flattening(self.store, ty) && self.instantiate(Rule::Unify, equality, var, ty)
    }

    /// Release: a flattening variable that nothing defines any more becomes an ordinary unknown.
    /// With `F [a] = a`, solving turns `?x ~ [F ?x]` into just `?x ~ [α]`, and any `α` will do.
    ///
    /// It adds unknowns, so it applies only if Unify can then solve all of `left`. Tells whether it did.
    fn release(&mut self, left: &mut Vec<Equality>) -> bool {
        if !left.iter().all(|it| self.is_unknown(it.lhs)) {
            return false;
        }
        let values: Vec<Type> = left.iter().map(|it| self.store.resolve(it.rhs)).collect();
        if self.may_be_circular(left, &values) {
            return false;
        }
        for var in self.store.free_variables(&values) {
            if let Some(flex) = self.store.as_flex(var).filter(|_| is_flattening(self.store, var)) {
                let kind = self.store.flex_kind(flex);
                let unknown = self.store.new_flex(kind, self.level, FlexRole::Unknown(None));
                if self.store.instantiate(flex, unknown).is_ok() {
                    self.observer.instantiated(self.store, Rule::Release, None, var, unknown);
                }
            }
        }
        left.retain(|&it| !self.unify(it, it.lhs, it.rhs));
        left.is_empty()
    }

    /// The variable equalities of an inert set have no cycle, so one would go through a family.
    fn may_be_circular(&self, equalities: &[Equality], values: &[Type]) -> bool {
        let store = &*self.store;
        let is_recursive = |part| {
            store.spend(equalities.len());
            store.is_exhausted()
                || (store.is_family(part)
                    && equalities.iter().any(|it| store.mentions(part, it.lhs)))
        };
        values.iter().any(|&value| store.find(value, Flags::FAMILY, is_recursive).is_some())
    }

    /// Restore: some equalities are left over, so go back to `normal`, and keep only the instantiations.
    ///
    /// A residual is then always part of what the program asked for, never something that other
    /// wanteds made of it, and one false wanted cannot cast blame on a true one.
    fn restore(&mut self, normal: &mut Normal) {
        self.keep_kinds(normal);
        let wanteds = normal.equalities.iter().chain(&normal.dictionaries);
        self.observer.wanteds(self.store, Rule::Restore, wanteds);
    }

    /// Solving `?f Bool ~ T Int ?g` sets `?f := T Int` and `?g := Bool`, and leaves over that their
    /// kinds must agree. The restored wanted is then trivial, so those kinds are asked for again.
    fn keep_kinds(&mut self, normal: &mut Normal) {
        let wanteds = &mut normal.equalities;
        for &var in &self.instantiated {
            let Some(flex) = self.store.as_flex(var) else { continue };
            let value = self.store.resolve(var);
            let kinds = [self.store.flex_kind(flex), self.store.kind_of(value)];
            let [own, found] = kinds.map(|kind| self.store.resolve(kind));
            let has_var =
                |it: &&Wanted| it.predicate.types().any(|ty| self.store.mentions(ty, var));
            if own != found
                && let Some(&Wanted { origin, .. }) =
                    wanteds.iter().find(has_var).or(wanteds.last()).or(normal.dictionaries.last())
            {
                wanteds.push(Wanted::new(
                    Predicate::Equal(found, own),
                    self.store.proofs.hole(),
                    origin,
                ));
            }
        }
    }

    /// Unify, on each restored `x ~ t` that has no family. Beside `?y ~ [F ?y]`, solving turns
    /// `?x ~ ?y` into `?x ~ [α]`, which has to be left; as it was asked, it is easy.
    fn unify_restored(&mut self, wanteds: &[Wanted]) {
        if !self.made_progress() {
            for it in wanteds.iter().filter_map(Equality::from_wanted) {
                if !self.store.has(it.rhs, Flags::FAMILY) {
                    self.unify(it, it.lhs, it.rhs);
                }
            }
        }
    }

    fn made_progress(&self) -> bool {
        !self.instantiated.is_empty()
    }

    fn is_unknown(&mut self, ty: Type) -> bool {
        !is_flattening(self.store, ty) && is_touchable(self.store, self.level, ty)
    }

    /// Solves `equality` by `var := ty`, if this level owns `var` and the occurs check allows it.
    pub fn instantiate(&mut self, rule: Rule, equality: Equality, var: Type, ty: Type) -> bool {
        let flex = self.store.as_flex(var).filter(|_| is_touchable(self.store, self.level, var));
        if flex.is_none_or(|flex| self.store.instantiate(flex, ty).is_err()) {
            return false;
        }
        self.instantiated.extend((var < self.horizon).then_some(var));
        equality.close_by_reflexivity(self.store);
        self.observer.instantiated(self.store, rule, Some(equality.proof()), var, ty);
        true
    }
}
