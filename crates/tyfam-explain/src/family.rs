//! Reductions: those that were made, and the one that is stuck.

use tyfam_base::Span;
use tyfam_solver::{Rule, Step, Stuck};
use tyfam_types::{EquationId, Flags, Openness, Predicate, Type, View};

use crate::block;
use crate::draft::Draft;
use crate::triage::Mistake;
use tyfam_infer::result::Failure;
use tyfam_infer::result::{Reason, ScopeKind};

pub(crate) const SHOWN_STEPS: usize = 4;

impl Draft<'_, '_, '_> {
    /// The constraint as the program produced it.
    pub fn asked(&mut self, failure: &Failure) -> Predicate {
        let asked = match failure.cause.reason {
            Reason::Fit { actual, .. } if self.store.has(actual, Flags::FORALL) => {
                failure.wanted.predicate
            }
            Reason::Fit { actual, expected, .. } => Predicate::Equal(actual, expected.ty),
            Reason::Constraint { constraint, .. } => self.store.predicate(constraint),
        };
        asked.map(|ty| self.store.resolve(ty))
    }

    /// Lists the first reductions that lead from what the program asked for to the residual.
    pub fn note_reductions(&mut self, failure: &Failure) {
        let asked = self.asked(failure);
        self.note_reductions_of(asked);
    }

    pub fn note_reductions_of(&mut self, asked: Predicate) {
        if asked.types().any(|ty| self.store.has(ty, Flags::FORALL)) {
            return;
        }
        let steps = self.ask(|solver| solver.replay(asked, SHOWN_STEPS as u64 + 1));
        let reductions = reductions(&steps.unwrap_or_default());
        if !reductions.is_empty() {
            let lines = self.show_reductions(&reductions);
            self.note(block("The families reduce like this:", &lines));
        }
    }

    pub fn show_reductions(&mut self, reductions: &[(Type, Type)]) -> Vec<String> {
        let show = |&(from, to): &(Type, Type)| {
            let [from, to] = [from, to].map(|ty| self.store.resolve(ty));
            format!("{}  =  {}", self.plain(from), self.plain(to))
        };
        let mut lines: Vec<String> = reductions.iter().take(SHOWN_STEPS).map(show).collect();
        lines.extend((reductions.len() > SHOWN_STEPS).then(|| "…".to_owned()));
        lines
    }

    pub fn stuck(
        &mut self,
        mistake: &Mistake,
        application: Type,
        other: Type,
        all: &[Failure],
    ) -> String {
        let failure = &mistake.first;
        let sides: Vec<Type> = failure.wanted.predicate.types().collect();
        let sides =
            if sides.contains(&application) { [application, other] } else { [sides[0], sides[1]] };
        let [left, right] = self.types(sides);
        self.label_mistake(mistake);
        self.label_relevant_givens(&failure.types());
        self.note_reductions(failure);
        if let Some(headline) = self.stuck_arithmetic(mistake, sides, all) {
            return headline;
        }
        let loopy = self.ask(|solver| solver.loopy_given()).flatten();
        let contains =
            |[outer, inner]: [Type; 2]| self.store.mentions_outside_families(outer, inner);
        if loopy.is_none() && self.store.is_family(sides[0]) && contains([sides[1], sides[0]]) {
            self.note(format!(
                "Whatever {left} reduces to, {right} is larger. Is a constructor missing or spare?"
            ));
            return format!("cannot show that {left} equals {right}");
        }
        if let Some(advice) = self.overlooked(failure, all) {
            self.note(advice);
            return format!("cannot show that {left} equals {right}");
        }
        let cure = match self.missing_choice(failure.wanted.predicate) {
            Some((var, meant)) => Some(self.ask_for_choice(var, Some(meant), all)),
            None => self.note_obstacle(application, all),
        };
        let inversion = self.inversion(sides);
        self.note(inversion);
        if let Some(given) = loopy {
            let given = self.store.givens[given].constraint;
            let given = self.ty(given);
            self.note(format!(
                "The given {given} unfolds without end, so it was followed only part of the way."
            ));
        } else {
            let equality = self.store.equality(sides[0], sides[1]);
            let cure = cure.or_else(|| self.assumption(equality, application));
            self.note(cure);
        }
        format!("cannot show that {left} equals {right}")
    }

    /// Says why `application` does not reduce. Returns a cure, if that suggests one.
    pub fn note_obstacle(&mut self, mut application: Type, all: &[Failure]) -> Option<String> {
        for _ in 0..SHOWN_STEPS {
            if self.is_arithmetic(application) {
                return self.note_arithmetic(application, all);
            }
            let shown = self.ty(application);
            let (equation, reason) = match self
                .ask(|solver| tyfam_solver::declared::why_stuck(solver.store, application))?
            {
                Stuck::NoEquation => {
                    let args = self.store.copy(self.store.children(application));
                    let unknown = args.iter().rfind(|&&arg| self.store.as_flex(arg).is_some());
                    return match unknown {
                        Some(&var) if self.has_no_equations(application) => {
                            Some(self.ask_for_choice(var, None, all))
                        }
                        _ => self.no_equation(application),
                    };
                }
                Stuck::Waits(equation) => (equation, None),
                Stuck::Overruled { matching, earlier } => (earlier, Some(matching)),
            };
            if self.ask(|solver| {
                tyfam_solver::declared::unifies_only_infinitely(solver.store, equation, application)
            })? {
                self.note_infinite(equation, reason, application);
                return None;
            }
            let blocker = self.blocker(equation, application);
            if let Some(inner) = blocker.filter(|&it| self.store.is_family(it)) {
                let inner_shown = self.ty(inner);
                self.note(format!("{shown} waits for {inner_shown} to reduce."));
                application = inner;
                continue;
            }
            let unknown = blocker.map_or("its arguments".to_owned(), |var| self.ty(var));
            if let Some(matching) = reason {
                self.label_equation(matching, "this equation matches, but comes later".to_owned());
                self.label_equation(equation, "this equation is not ruled out".to_owned());
                let earlier = self.store.axioms.equations[equation].lhs;
                let earlier = self.show(earlier);
                self.note(format!(
                    "{shown} is stuck: depending on {unknown}, it could still be `{earlier}`.\n\
                     A closed family passes over an equation only if it can never match."
                ));
            } else {
                self.label_equation(equation, format!("whether this applies depends on {unknown}"));
                self.note(format!("{shown} is stuck until more is known about {unknown}."));
            }
            let var = blocker.filter(|&var| self.is_unknown(var))?;
            return Some(self.ask_for_choice(var, None, all));
        }
        None
    }

    /// `Same a [a]` is not apart from `Same b b`.
    fn note_infinite(
        &mut self,
        equation: EquationId,
        later: Option<EquationId>,
        application: Type,
    ) {
        if let Some(matching) = later {
            self.label_equation(matching, "this equation matches, but comes later".to_owned());
        }
        self.label_equation(equation, "an infinite type would match this equation".to_owned());
        let (shown, lhs) = (self.ty(application), self.store.axioms.equations[equation].lhs);
        let lhs = self.show(lhs);
        self.note(format!(
            "{shown} is stuck: the equation for `{lhs}` would match only if a type contained itself.\n\
             That does not rule it out, because a family that loops can stand for an infinite type."
        ));
    }

    fn has_no_equations(&self, application: Type) -> bool {
        let View::Family(family, _) = self.store.view(application) else { return false };
        self.store.axioms.families.get(family).is_none_or(|it| it.equations.is_empty())
    }

    fn label_equation(&mut self, equation: EquationId, text: String) {
        let span = self.globals.places.equations.get(equation).copied();
        self.related(span.unwrap_or(Span::NOWHERE), text);
    }

    /// The first variable or family in `application` that keeps `equation` from matching.
    fn blocker(&mut self, equation: EquationId, application: Type) -> Option<Type> {
        self.obstacle(self.store.axioms.equations[equation].lhs, application)
    }

    /// The first variable or family in the arguments of `application` that keeps it from matching `head`.
    pub fn obstacle(&mut self, head: Type, application: Type) -> Option<Type> {
        let store = &mut *self.store;
        let pairs = store[store.children(head)].iter().zip(&store[store.children(application)]);
        let mut pending: Vec<(Type, Type)> = pairs.map(|(&a, &b)| (a, b)).rev().collect();
        let mut bound = rustc_hash::FxHashMap::default();
        for _ in 0..256 {
            let (pattern, target) = pending.pop()?;
            if store.is_variable(pattern) {
                // A repeated variable of the equation needs its two arguments to be equal.
                let first = *bound.entry(pattern).or_insert(target);
                let is_open = |it| store.is_variable(it) || store.is_family(it);
                let open = |ty| store.find(ty, Flags::VARIABLE | Flags::FAMILY, is_open);
                if first != target {
                    return open(first).or_else(|| open(target));
                }
            } else if store.is_variable(target) || store.is_family(target) {
                return Some(target);
            } else if let (Some((f, x)), Some((g, y))) =
                (store.split_app(pattern), store.split_app(target))
            {
                pending.extend([(x, y), (f, g)]);
            }
        }
        None
    }

    fn no_equation(&mut self, application: Type) -> Option<String> {
        let View::Family(family, args) = self.store.view(application) else { return None };
        let (name, shown) = (self.store.tycon_name(family).to_owned(), self.plain(application));
        let place = self.globals.places.tycons.get(family).copied().unwrap_or(Span::NOWHERE);
        self.related(place, format!("no equation of `{name}` matches `{shown}`"));
        let is_closed = self
            .store
            .axioms
            .families
            .get(family)
            .is_some_and(|it| it.openness == Openness::Closed);
        let args = &self.store[args.split_at(self.store.tycons[family].invisible).1];
        if args.iter().all(|&arg| self.store.is_variable(arg))
            || args.iter().any(|&arg| self.store.has(arg, Flags::FAMILY | Flags::FLEX))
        {
            return None;
        }
        Some(match self.globals.classes.associated.get(&family) {
            Some(associated) => {
                let class = self.store.tycon_name(associated.class);
                format!("Define `type {shown} = …` in an instance of `{class}`.")
            }
            None if is_closed => format!("Add an equation `{shown} = …` to `{name}`."),
            None => format!("Add an equation: `type instance {shown} = …`."),
        })
    }

    /// The ways to come by `equality`, in which `application` is stuck on a rigid variable.
    fn assumption(&mut self, equality: Type, application: Type) -> Option<String> {
        let mut ways = Vec::new();
        if let Some(Stuck::Waits(equation)) =
            self.ask(|solver| tyfam_solver::declared::why_stuck(solver.store, application))
        {
            let var = self.blocker(equation, application).filter(|&it| self.store.is_variable(it));
            ways.extend(var.and_then(|var| self.revealer(var)));
            if var.is_some() && self.is_recursive(application) {
                ways.push("The checker does no induction. If this always holds, prove it with `:~:` and match on `Refl`.".to_owned());
            }
        }
        ways.extend(self.leave_to_callers(equality));
        (!ways.is_empty()).then(|| ways.join("\n"))
    }

    pub fn leave_to_callers(&mut self, equality: Type) -> Option<String> {
        let ScopeKind::Signature(name) = self.innermost_binder(equality)?.1.kind else {
            return None;
        };
        let (equality, name) = (self.ty(equality), self.value_name(name));
        Some(format!("To leave it to the callers, add {equality} to the context of `{name}`."))
    }

    /// Whether one of the first equations of the family of `application` calls it again.
    fn is_recursive(&self, application: Type) -> bool {
        let store = &*self.store;
        let View::Family(family, _) = store.view(application) else { return false };
        let is_call = |it| matches!(store.view(it), View::Family(callee, _) if callee == family);
        let mut equations = store.axioms.families[family].equations.iter().take(16);
        equations
            .any(|&id| store.find(store.axioms.equations[id].rhs, Flags::FAMILY, is_call).is_some())
    }
}

/// What each Top or Compute step among `steps` replaced, and by what.
pub(crate) fn reductions(steps: &[Step]) -> Vec<(Type, Type)> {
    steps
        .iter()
        .filter(|step| matches!(step.rule, Rule::Top | Rule::Compute))
        .filter_map(|step| step.change)
        .collect()
}
