//! Arithmetic that is false, has no value, or would need algebra.

use tyfam_infer::result::Failure;
use tyfam_solver::Rule;
use tyfam_types::Intrinsic::{self, *};
use tyfam_types::{Flags, Predicate, Store, Type, TypeLiteral};

use crate::draft::Draft;
use crate::triage::Mistake;

/// How many reductions are replayed to find a comparison that is false.
const REPLAYED_STEPS: u64 = 200;

/// The family that `ty` applies, if the solver computes it, and its arguments.
fn as_arithmetic(store: &Store, ty: Type) -> Option<(Intrinsic, &[Type])> {
    store.as_intrinsic(ty).filter(|it| it.0 != TypeError && store.is_family(ty))
}

fn is(store: &Store, ty: Type, intrinsic: Intrinsic) -> bool {
    store.as_intrinsic(ty).is_some_and(|it| it.0 == intrinsic)
}

impl Draft<'_, '_, '_> {
    pub fn is_arithmetic(&self, ty: Type) -> bool {
        as_arithmetic(self.store, ty).is_some()
    }

    /// The headline, if `False ~ True` is all that is left of a comparison such as `3 <= 2`.
    pub fn false_comparison(&mut self, failure: &Failure) -> Option<String> {
        let Predicate::Equal(left, right) = failure.wanted.predicate else { return None };
        if !(is(self.store, left, False) && is(self.store, right, True)) {
            return None;
        }
        let asked = self.asked(failure);
        let steps = self.ask(|solver| solver.replay(asked, REPLAYED_STEPS))?;
        let last = steps.iter().rfind(|it| matches!(it.rule, Rule::Top | Rule::Compute))?;
        let (comparison, _) =
            last.change.filter(|it| is(self.store, it.0, AtMost) && it.1 == left)?;
        let claim = self.store.equality(comparison, right);
        Some(format!("this needs {}, which is false", self.ty(claim)))
    }

    /// Why the built-in `application` is not known to be `other`. It is `None` if a declared family
    /// is to blame.
    pub fn stuck_arithmetic(
        &mut self,
        mistake: &Mistake,
        [application, other]: [Type; 2],
        all: &[Failure],
    ) -> Option<String> {
        let is_declared = |it| self.store.is_family(it) && !self.is_arithmetic(it);
        if !self.is_arithmetic(application)
            || [application, other]
                .iter()
                .any(|&it| self.store.find(it, Flags::FAMILY, is_declared).is_some())
        {
            return None;
        }
        let (failure, equality) = (&mistake.first, self.store.equality(application, other));
        let [left, right, claim] = self.types([application, other, equality]);
        if let Some(unknown) = self.unsolvable(application, other) {
            let sort =
                if is(self.store, application, AppendSymbol) { "string" } else { "natural number" };
            return Some(format!("no {sort} {} makes {left} equal {right}", self.ty(unknown)));
        }
        if let Some(advice) = self.overlooked(failure, all) {
            self.note(advice);
        } else if let Some(reason) =
            [application, other].into_iter().find_map(|it| self.no_value(it))
        {
            self.note(reason);
        } else {
            let cure =
                self.note_no_algebra(equality, all).or_else(|| self.leave_to_callers(equality));
            self.note(cure);
        }
        Some(match is(self.store, application, AtMost) && is(self.store, other, True) {
            true => format!("cannot show that {claim}"),
            false => format!("cannot show that {left} equals {right}"),
        })
    }

    /// Says why the built-in `application` does not reduce. Returns a cure, if that suggests one.
    pub fn note_arithmetic(&mut self, application: Type, all: &[Failure]) -> Option<String> {
        if let Some(reason) = self.no_value(application) {
            return Some(reason);
        }
        let is_declared = |it| self.store.is_family(it) && !self.is_arithmetic(it);
        let Some(inner) = self.store.find(application, Flags::FAMILY, is_declared) else {
            return self.note_no_algebra(application, all);
        };
        let [shown, inner_shown] = self.types([application, inner]);
        self.note(format!("{shown} waits for {inner_shown} to reduce."));
        self.note_obstacle(inner, all)
    }

    fn note_no_algebra(&mut self, ty: Type, all: &[Failure]) -> Option<String> {
        let variables = self.store.free_variables(&[ty]);
        if let Some(&unknown) = variables.iter().find(|&&it| self.store.as_flex(it).is_some()) {
            let shown = self.ty(unknown);
            self.note(format!("Nothing determines {shown}, and only literals are computed with."));
            return Some(self.ask_for_choice(unknown, None, all));
        }
        if self.is_arithmetic(ty) {
            let shown = self.ty(ty);
            self.note(format!("{shown} is computed only once its arguments are literals."));
            return None;
        }
        let law = match self.store.find(ty, Flags::FAMILY, |it| is(self.store, it, AtMost)) {
            Some(_) => "`n <= n + 1`",
            None if self
                .store
                .find(ty, Flags::FAMILY, |it| is(self.store, it, AppendSymbol))
                .is_some() =>
            {
                "associativity"
            }
            None => "`a + b ~ b + a`",
        };
        self.note(format!(
            "The checker computes with literals, and does no algebra on variables: not even {law}."
        ));
        None
    }

    /// A part of `ty` whose arguments are all literals, and which is stuck even so.
    fn no_value(&mut self, ty: Type) -> Option<String> {
        let store = &*self.store;
        let is_ground = |it| {
            as_arithmetic(store, it)
                .is_some_and(|(_, args)| args.iter().all(|&arg| store.as_literal(arg).is_some()))
        };
        let part = store.find(ty, Flags::FAMILY, is_ground)?;
        let reason = match as_arithmetic(store, part)?.0 {
            Subtract => "a natural number cannot be negative",
            Div | Mod => "it divides by zero",
            Log2 => "no power of two is that small",
            _ => return None,
        };
        Some(format!("{} has no value: {reason}.", self.ty(part)))
    }

    /// The variable of an equation such as `n + 3 ~ 2`, which Invert would solve if it had a solution.
    fn unsolvable(&mut self, application: Type, result: Type) -> Option<Type> {
        let store = &*self.store;
        let (family, &[a, b]) = as_arithmetic(store, application)? else { return None };
        let (known, unknown) = if store.is_variable(b) { (a, b) } else { (b, a) };
        let has_one_inverse = match (family, store.as_literal(known)?) {
            (Add | Multiply | Power, TypeLiteral::Natural(it)) => it.bits() > 0,
            (AppendSymbol, _) => known == a,
            _ => false,
        };
        if !(has_one_inverse && store.is_variable(unknown) && store.as_literal(result).is_some()) {
            return None;
        }
        let found =
            self.ask(|solver| solver.improvements(&[Predicate::Equal(application, result)]))?;
        found.iter().all(|it| it.equality.0 != unknown).then_some(unknown)
    }

    /// `n + 1 ~ m + 1` does not prove `n ~ m`, which is the usual surprise with a vector indexed by `Nat`.
    pub fn uncancelled(&mut self, left: Type, right: Type) -> Option<String> {
        let variables: Vec<Type> =
            [left, right].into_iter().filter(|&it| self.store.as_rigid(it).is_some()).collect();
        let equalities = self.given_equalities();
        let is_locked = |side: Type| {
            self.is_arithmetic(side) && variables.iter().any(|&var| self.store.mentions(side, var))
        };
        let &(_, a, b) = equalities.iter().find(|it| is_locked(it.1) || is_locked(it.2))?;
        let given = self.store.equality(a, b);
        Some(format!(
            "A given such as {} is never solved for its variables: the checker does no algebra.\n\
             An index that is data, such as `data N = Z | S N`, can be taken apart.",
            self.ty(given)
        ))
    }
}
