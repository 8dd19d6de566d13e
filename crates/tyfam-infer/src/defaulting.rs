//! Defaulting (Haskell 2010, §4.3.4): a number whose type nothing determines is an `Integer`, or
//! failing that a `Double`.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Code, deep};
use tyfam_resolve::tree;
use tyfam_types::{Constraints, Predicate, ScopeId, Status, TyCon, Type, View};

use crate::builtin::Known;
use crate::checker::{Checker, Checks};

/// Whether to look inside an implication whose givens include an equality, or that is closed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum UnderEqualities {
    Look,
    Skip,
}

pub(crate) const NUMERIC: [&str; 7] =
    ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat"];

impl<'a> Checker<'a> {
    pub fn default_declaration(&mut self, types: Option<&'a [tree::Type<'a>]>) {
        self.declarations.defaults =
            types.map(|types| types.iter().filter_map(|ty| self.default_type(ty).ok()).collect());
    }

    fn default_type(&mut self, written: &'a tree::Type<'a>) -> Checks<Type> {
        let ty = self.monotype(written, Type::TYPE)?;
        let number = self.known_constraint(Known::Num, ty);
        if self.holds(number) {
            return Ok(ty);
        }
        let message = format!("the default type `{}` is not an instance of `Num`", self.show(ty));
        self.error(Code::NoInstance, written.span, message)
    }

    fn holds(&mut self, constraint: Type) -> bool {
        self.off_the_record(|this| this.solver().remainder(Predicate::Holds(constraint)).is_empty())
    }

    /// Defaults what it can in `residual`, and returns what is left then.
    pub fn apply_defaults(&mut self, scope: ScopeId, mut residual: Constraints) -> Constraints {
        loop {
            let predicates = self.approximate(&residual, UnderEqualities::Look);
            let candidates = self.defaultable(&predicates);
            if candidates.iter().filter(|(var, classes)| self.default(*var, classes)).count() == 0 {
                return residual;
            }
            forget_attempts(&mut residual, Forget::All);
            residual = self.solve(scope, residual);
        }
    }

    /// The variables that occur only as the one argument of standard classes, a numeric one among
    /// them. Each comes with those classes.
    fn defaultable(&mut self, predicates: &[Predicate]) -> Vec<(Type, Vec<TyCon>)> {
        let mut classes: FxHashMap<Type, Vec<TyCon>> = FxHashMap::default();
        let mut others = Vec::new();
        for &predicate in predicates {
            match self.as_standard_constraint(predicate) {
                Some((class, var)) => classes.entry(var).or_default().push(class),
                None => others.extend(predicate.types()),
            }
        }
        for var in self.store.free_variables(&others) {
            classes.remove(&var);
        }
        let is_numeric = |class: &TyCon| NUMERIC.contains(&self.store.tycon_name(*class));
        let mut found: Vec<_> =
            classes.into_iter().filter(|it| it.1.iter().any(is_numeric)).collect();
        found.sort();
        found
    }

    fn as_standard_constraint(&self, predicate: Predicate) -> Option<(TyCon, Type)> {
        let Predicate::Holds(constraint) = predicate else { return None };
        let View::Con(class, args) = self.store.view(constraint) else { return None };
        let &[var] = &self.store[args] else { return None };
        (self.is_builtin(class) && self.store.as_flex(var).is_some()).then_some((class, var))
    }

    fn default(&mut self, var: Type, classes: &[TyCon]) -> bool {
        let candidates = match &self.declarations.defaults {
            Some(declared) => declared.clone(),
            None => vec![self.known(Known::Integer), self.known(Known::Double)],
        };
        let choice = candidates.into_iter().find(|&ty| {
            classes.iter().all(|&class| {
                let constraint = self.store.con(class, &[ty]);
                self.holds(constraint)
            })
        });
        choice.is_some_and(|ty| self.unify_now(var, ty))
    }

    /// The open wanteds of `residual` that could stand outside its implications, with no two alike.
    pub fn approximate(&mut self, residual: &Constraints, how: UnderEqualities) -> Vec<Predicate> {
        let mut found = Vec::new();
        self.collect_floatable(residual, how, None, &mut found);
        let mut seen = FxHashSet::default();
        found.retain(|&predicate| seen.insert(predicate));
        found
    }

    /// `outermost` is the first implication on the way down. Its skolems and deeper ones cannot leave.
    fn collect_floatable(
        &mut self,
        constraints: &Constraints,
        how: UnderEqualities,
        outermost: Option<ScopeId>,
        found: &mut Vec<Predicate>,
    ) {
        let limit = outermost.map(|scope| self.store.scopes[scope].level);
        for wanted in constraints.simple.iter().filter(|it| it.status == Status::Open) {
            let predicate = wanted.predicate.map(|ty| self.store.resolve(ty));
            let is_trapped = |ty| limit.is_some_and(|limit| self.store.rigid_level(ty) >= limit);
            if !predicate.types().any(is_trapped) {
                found.push(predicate);
            }
        }
        for inner in &constraints.implications {
            if how == UnderEqualities::Look || !(inner.has_equalities || inner.is_closed()) {
                let outermost = outermost.or(Some(inner.scope));
                deep(|| self.collect_floatable(&inner.wanteds, how, outermost, found));
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Forget {
    All,
    /// Only the implications that mention a variable from outside.
    Open,
}

/// Makes the solver try implications again, after a change that it did not make itself.
pub(crate) fn forget_attempts(constraints: &mut Constraints, which: Forget) {
    for implication in &mut constraints.implications {
        if which == Forget::All || !implication.is_closed() {
            implication.waits_on = None;
            deep(|| forget_attempts(&mut implication.wanteds, which));
        }
    }
}
