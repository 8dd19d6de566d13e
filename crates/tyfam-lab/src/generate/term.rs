//! Terms of a given type, by reading the typing rules backward (Pałka, Claessen, Russo and Hughes).
//!
//! The text of a term is always an atom, and stays on one line.

use super::Generator;
use super::library::Value;
use super::scope::Scope;
use super::types::{Scheme, Sort, Substitution, Type};

/// How many rules are tried before a term is given up for a simple one.
const ATTEMPTS: usize = 4;

/// A function with a type for each of its variables, and the arguments that are already chosen.
struct Call {
    arguments: Vec<(Type, Option<String>)>,
    result: Type,
}

impl Generator {
    pub fn term(&mut self, scope: &Scope, goal: &Type) -> String {
        if let Type::Forall(_) = goal {
            let (inner, body) = self.skolemise(scope, goal);
            return self.term(&inner, &body);
        }
        let goal = if self.slips() { self.near(scope, goal) } else { goal.clone() };
        let goal = self.library.normal(&scope.givens, &goal);
        if scope.room > 1 {
            let rules: Vec<_> = self.features.iter().flat_map(|it| it.terms).collect();
            for _ in 0..ATTEMPTS {
                if let Some(term) = self.one_of(&rules)(self, &scope.deeper(), &goal) {
                    return term;
                }
            }
        }
        self.simple_term(scope, &goal)
    }

    fn simple_term(&mut self, scope: &Scope, goal: &Type) -> String {
        let fitting = |it: &&Value| self.library.normal(&scope.givens, &it.ty) == *goal;
        let variables: Vec<_> = scope.values.iter().filter(fitting).collect();
        match self.pick(variables) {
            Some(variable) if scope.room == 0 || self.chance(70) => variable.name.clone(),
            _ => self
                .lambda(scope, goal)
                .or_else(|| self.application(scope, goal))
                .unwrap_or_else(|| "undefined".to_owned()),
        }
    }

    pub fn lambda(&mut self, scope: &Scope, goal: &Type) -> Option<String> {
        let ("->", [from, to]) = (goal.head(), goal.arguments()) else { return None };
        let mut inner = scope.clone();
        let pattern = self.pattern(&mut inner, from, 0);
        Some(format!("(\\{pattern} -> {})", self.term(&inner, to)))
    }

    /// Every value in scope, shuffled so that the local and the declared tend to come first.
    fn candidates(&mut self, scope: &Scope) -> Vec<Value> {
        let local = scope.values.iter().map(|it| (it, 1));
        let weight = |it: &Value| if self.library.is_built_in(&it.name) { 12 } else { 3 };
        let all = local.chain(self.library.values.iter().map(|it| (it, weight(it))));
        let mut all: Vec<_> = all.map(|(it, weight)| (self.rng.u32(..1000) * weight, it)).collect();
        all.sort_by_key(|it| it.0);
        all.into_iter().map(|it| it.1.clone()).collect()
    }

    pub fn application(&mut self, scope: &Scope, goal: &Type) -> Option<String> {
        self.candidates(scope).iter().find_map(|it| Some(self.call(scope, it, Some(goal))?.0))
    }

    /// A term of whatever type comes out.
    pub fn synthesise(&mut self, scope: &Scope) -> (String, Type) {
        let found = self.candidates(scope).iter().find_map(|it| self.call(scope, it, None));
        found.expect("`()` can always be called")
    }

    /// A term of the goal type in which `value` occurs, if it can.
    pub fn term_using(&mut self, scope: &Scope, value: &Value, goal: &Type) -> String {
        let roomy = scope.with_room(scope.room.max(1));
        if let Some((term, _)) = self.call(&roomy, value, Some(goal)) {
            return term;
        }
        match (0..ATTEMPTS).find_map(|_| self.call(&roomy, value, None)) {
            Some((term, _)) => format!("(seq {term} {})", self.term(&scope.deeper(), goal)),
            None => self.term(scope, goal),
        }
    }

    /// A term that binds the result of the function `name`, with nothing to say what type that has.
    pub fn with_unknown_result(
        &mut self,
        scope: &Scope,
        name: &str,
        goal: &Type,
    ) -> Option<String> {
        let method = self.library.values.iter().find(|it| it.name == name)?.clone();
        let (term, ty) = self.call(scope, &method, None)?;
        let result = Value { name: self.fresh("v"), ty };
        let body = self.term_using(&scope.with(&result), &result, goal);
        Some(format!("((\\{} -> {body}) {term})", result.name))
    }

    /// `function` applied to arguments, and the type of that.
    pub fn call(
        &mut self,
        scope: &Scope,
        function: &Value,
        goal: Option<&Type>,
    ) -> Option<(String, Type)> {
        let Call { arguments, result } = self.plan(scope, &function.ty, goal)?;
        // Near the leaves, a call such as `fst _` would only put the goal off.
        let is_hard =
            |ty: &Type| scope.room == 0 || scope.room == 1 && ty.any(&|it| Some(it) == goal);
        if arguments.iter().any(|(ty, term)| term.is_none() && is_hard(ty)) {
            return None;
        }
        let inner = scope.deeper();
        let arguments = arguments.into_iter();
        let arguments: Vec<_> =
            arguments.map(|(ty, term)| term.unwrap_or_else(|| self.term(&inner, &ty))).collect();
        Some((applied(&function.name, &arguments), result))
    }

    /// Instantiates a function from the goal, then from variables that it could be applied to,
    /// then from the givens and instances, and last at random.
    fn plan(&mut self, scope: &Scope, ty: &Type, goal: Option<&Type>) -> Option<Call> {
        let Scheme { variables, context, body } = ty.scheme();
        let (mut parameters, result) = self.library.normal(&scope.givens, &body).arrows();
        let left_over = goal.map_or(0, |it| it.arrows().0.len()).min(parameters.len());
        let rest = parameters.split_off(parameters.len() - left_over);
        let (result, mut found) = (Type::function(&rest, result), Substitution::new());
        if goal.is_some_and(|goal| !self.library.fits(&result, &variables, goal, &mut found)) {
            return None;
        }
        let mut fit = |this: &mut Self, pattern: &Type, mut targets: Vec<Value>| {
            this.rng.shuffle(&mut targets);
            targets.into_iter().find(|target| {
                let (mut more, ty) =
                    (found.clone(), this.library.normal(&scope.givens, &target.ty));
                this.library.fits(pattern, &variables, &ty, &mut more) && {
                    found = more;
                    true
                }
            })
        };
        let mut chosen = Vec::new();
        for parameter in &parameters {
            let is_tried = scope.room <= 1 || self.chance(60);
            chosen.push(is_tried.then(|| fit(self, parameter, scope.values.clone())).flatten());
        }
        for wanted in &context {
            let heads: Vec<_> = self.library.instances.iter().map(|it| it.head.clone()).collect();
            let heads = heads.iter().filter(|it| it.head() == wanted.head());
            let heads: Vec<_> = heads.map(|it| self.fill(it, scope, 0)).collect();
            let unnamed = |ty: &Type| Value { name: String::new(), ty: ty.clone() };
            _ = fit(self, wanted, scope.givens.classes.iter().map(unnamed).collect())
                .or_else(|| fit(self, wanted, heads.iter().map(unnamed).collect()));
        }
        for variable in variables {
            let ty = self.of_sort(Sort::of(&variable), scope, 0);
            found.entry(variable).or_insert(ty);
        }
        let normal = |ty: &Type| self.library.normal(&scope.givens, &ty.substitute(&found));
        let holds = |it: &Type| self.library.entails(&scope.givens, &it.substitute(&found));
        let arguments = parameters.iter().zip(chosen).map(|(parameter, variable)| {
            let is_right =
                |it: &Value| self.library.normal(&scope.givens, &it.ty) == normal(parameter);
            (normal(parameter), variable.filter(is_right).map(|it| it.name))
        });
        let call = Call { arguments: arguments.collect(), result: normal(&result) };
        let is_right = goal.is_none_or(|it| *it == call.result) && context.iter().all(holds);
        (is_right || self.chance(15) && self.slips()).then_some(call)
    }
}

/// The text of a call, or of a constructor pattern.
pub fn applied(function: &str, arguments: &[String]) -> String {
    match (function, arguments) {
        (_, []) => function.to_owned(),
        ("(,)", [first, second]) => format!("({first}, {second})"),
        (_, [left, right]) if matches!(function, "(:)" | "(==)" | "(+)") => {
            format!("({left} {} {right})", function.trim_matches(['(', ')']))
        }
        _ => format!("({function} {})", arguments.join(" ")),
    }
}
