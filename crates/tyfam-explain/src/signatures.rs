//! The signatures that would settle the untouchable variables of a function.
//!
//! Under the given `a ~ Bool`, the wanted `r ~ Bool` has the solutions `r := Bool` and `r := a`.
//! Each combination of such choices is a guess. Only a guess that the function checks with is kept.

use tyfam_resolve::tree::Function;
use tyfam_types::{Predicate, RigidRole, ScopeId, Type};

use crate::Explainer;
use crate::draft::{Draft, Effort};
use tyfam_infer::result::Failure;
use tyfam_resolve::tree::Known;
use tyfam_types::Level;

const MOST_FAILURES: usize = 32;
const MOST_GUESSES: usize = 32;
/// A guess copies the type once for each variable, and nobody would write one with more.
const MOST_VARIABLES: usize = 64;
/// How much source may be checked again for one function, over all its guesses.
const RECHECKED_BYTES: usize = 50_000;
const MOST_SIGNATURES: usize = 3;

/// For each unknown, the types that it might be, most promising first.
#[derive(Default)]
struct Choices(Vec<(Type, Vec<Type>)>);

impl Choices {
    fn offer(&mut self, var: Type, ty: Type) {
        match self.0.iter_mut().find(|it| it.0 == var) {
            Some((_, known)) => known.extend((!known.contains(&ty)).then_some(ty)),
            None => self.0.push((var, vec![ty])),
        }
    }

    /// The combination with this number, counting with one digit for each unknown.
    fn combination(&self, mut number: usize) -> Option<Vec<(Type, Type)>> {
        let choose = |(var, types): &(Type, Vec<Type>)| {
            let ty = types[number % types.len()];
            number /= types.len();
            (*var, ty)
        };
        let chosen = self.0.iter().map(choose).collect();
        (number == 0).then_some(chosen)
    }
}

impl<'a> Explainer<'_, 'a> {
    /// Types that `function`, inferred in `scope`, checks with. None is an instance of another.
    pub(crate) fn signatures_for(
        &mut self,
        function: &'a Function<'a>,
        scope: ScopeId,
        failures: &[Failure],
    ) -> Vec<Type> {
        let Some(ty) = self.found().type_of(function.name) else { return Vec::new() };
        let parts = match self.store.as_scheme(ty) {
            Some(scheme) => self.store.scheme_parts(scheme).1.to_vec(),
            None => vec![ty],
        };
        if self.store.free_variables(&parts).len() > MOST_VARIABLES {
            return Vec::new();
        }
        let inside = failures.iter().filter(|it| function.span.contains(it.cause.span));
        let inside: Vec<Failure> = inside.copied().take(MOST_FAILURES).collect();
        let choices = self.choices(&inside, &parts);
        let constraints = inside.iter().filter_map(|it| match it.wanted.predicate {
            Predicate::Holds(constraint) => Some(constraint),
            Predicate::Equal(..) => None,
        });
        let constraints: Vec<Type> = constraints.collect();
        let (shapes, mut guesses) = (self.shapes(parts), Vec::new());
        for chosen in (0..MOST_GUESSES).map_while(|number| choices.combination(number)) {
            for shape in &shapes {
                guesses.push(self.guess(shape, &chosen));
                if !constraints.is_empty() {
                    guesses.push(self.guess(&[&constraints[..], shape].concat(), &chosen));
                }
            }
        }
        let (parent, mut found) = (self.store.scopes[scope].parent, Vec::new());
        let affordable = RECHECKED_BYTES / function.span.range().len().max(1);
        for guess in guesses.into_iter().take(affordable.min(MOST_GUESSES)) {
            if found.len() < MOST_SIGNATURES
                && !found.iter().any(|&known| self.is_instance(guess, known, parent))
                && self.checks_with(function, guess, parent)
            {
                found.retain(|&known| !self.is_instance(known, guess, parent));
                found.push(guess);
            }
        }
        found
    }

    /// A recursive call can fix the index of a GADT parameter, as in `Expr Bool -> Bool`. Then
    /// `Expr a -> Bool` and `Expr a -> a` are the shapes to try, and otherwise `parts` as they are.
    fn shapes(&mut self, mut parts: Vec<Type>) -> Vec<Vec<Type>> {
        let body = parts.pop().expect("the parts end with a body");
        let body = self.store.resolve(body);
        let fixed = self.parameters(body).0.into_iter().find_map(|parameter| {
            let arguments = self.store[self.store.children(parameter)].to_vec();
            let is_fixed = |&it: &Type| !self.store.is_variable(it) && self.refines(parameter, it);
            Some((parameter, arguments.into_iter().find(is_fixed)?))
        });
        let bodies = fixed.map_or(vec![body], |(parameter, index)| {
            let kind = self.store.kind_of(index);
            let var = self.fresh(kind);
            let general = self.store.replace_subterm(parameter, index, var);
            [(parameter, general), (index, var)]
                .map(|it| self.store.replace_subterm(body, it.0, it.1))
                .to_vec()
        });
        bodies.into_iter().map(|body| [&parts[..], &[body]].concat()).collect()
    }

    fn choices(&mut self, failures: &[Failure], parts: &[Type]) -> Choices {
        let (variables, mut choices) = (self.store.free_variables(parts), Choices::default());
        let mut indices = Vec::new();
        for failure in failures {
            let (span, scope) = (failure.cause.span, failure.cause.scope);
            let mut givens = Draft::new(self, span, scope, &[], Effort::Brief).given_equalities();
            givens.retain(|given| variables.contains(&given.1));
            indices.extend(givens.iter().map(|given| given.1));
            let solutions = match failure.wanted.predicate {
                Predicate::Equal(var, ty) if variables.contains(&var) => vec![(var, ty)],
                Predicate::Equal(ty, var) => vec![(var, ty)],
                // It may stay as it is, with the constraint in the context.
                Predicate::Holds(constraint) => {
                    let var = self.constrained(constraint);
                    // A guess is not kind-checked, so it must be well kinded by construction.
                    let mut indices: Vec<Type> = givens.iter().map(|given| given.1).collect();
                    indices.retain(|&index| self.has_kind_of(index, var));
                    indices.into_iter().chain([var]).map(|ty| (var, ty)).collect()
                }
            };
            for (var, ty) in solutions.into_iter().filter(|it| variables.contains(&it.0)) {
                choices.offer(var, ty);
                let mut general = ty;
                for &(_, index, value) in &givens {
                    let value = self.store.resolve(value);
                    general = self.store.replace_subterm(general, value, index);
                    choices.offer(var, self.store.replace_subterm(ty, value, index));
                    choices.offer(var, general);
                }
            }
        }
        // To fix the index of a GADT would make its other constructors inaccessible.
        choices.0.retain(|it| !indices.contains(&it.0));
        choices
    }

    fn has_kind_of(&mut self, ty: Type, other: Type) -> bool {
        self.store.resolved_kind(ty) == self.store.resolved_kind(other)
    }

    /// The closed polytype that `chosen` makes of `parts`, a context followed by a body.
    fn guess(&mut self, parts: &[Type], chosen: &[(Type, Type)]) -> Type {
        let mut parts: Vec<Type> = parts.iter().map(|&part| self.store.zonk(part)).collect();
        // The second round reaches the unknowns inside the choices.
        for &(var, ty) in chosen.iter().chain(chosen) {
            parts.iter_mut().for_each(|it| *it = self.store.replace_subterm(*it, var, ty));
        }
        let body = parts.pop().expect("the parts end with a body");
        let mut variables = self.store.free_variables(&[body]);
        // Kind variables go first, as binders must, and so take no letters from the others.
        let kinds: Vec<Type> = variables.iter().map(|&var| self.store.kind_of(var)).collect();
        let kinds = self.store.free_variables(&kinds);
        variables.sort_by_key(|var| !kinds.contains(var));
        let mut context = Vec::new();
        for constraint in parts {
            let (own, predicate) =
                (self.store.free_variables(&[constraint]), self.store.predicate(constraint));
            let is_new = !own.is_empty() && !context.contains(&predicate);
            context.extend(
                (is_new && own.iter().all(|it| variables.contains(it))).then_some(predicate),
            );
        }
        tyfam_infer::drop_implied(self.store, &mut context);
        let mut parts: Vec<Type> = context.iter().map(|&it| self.store.constraint(it)).collect();
        parts.push(body);
        let mut binders = Vec::new();
        for (at, &var) in variables.iter().enumerate() {
            let kind = self.store.kind_of(var);
            let pairs = variables[..at].iter().zip(&binders);
            let kind = pairs.fold(self.store.zonk(kind), |kind, (&old, &new)| {
                self.store.replace_subterm(kind, old, new)
            });
            let letter = at.checked_sub(kinds.len()).and_then(|at| ('a'..='z').nth(at));
            let name = letter.map(|it| self.store.names.intern(&it.to_string()));
            let binder = self.store.new_rigid(name, kind, Level::OUTERMOST, RigidRole::Inferred);
            parts.iter_mut().for_each(|it| *it = self.store.replace_subterm(*it, var, binder));
            binders.push(binder);
        }
        let (&body, context) = parts.split_last().expect("the body was pushed");
        let string = self.globals.known(Known::String);
        let characters = self.store.resolve(string);
        let body = self.store.replace_subterm(body, characters, string);
        self.store.forall(&binders, context, body)
    }

    fn checks_with(&mut self, function: &'a Function<'a>, ty: Type, parent: ScopeId) -> bool {
        self.retry.checks_with(self.describer.found(), self.describer.store, parent, function, ty)
    }

    fn is_instance(&mut self, ty: Type, general: Type, parent: ScopeId) -> bool {
        self.retry.is_instance(self.describer.found(), self.describer.store, parent, ty, general)
    }
}
