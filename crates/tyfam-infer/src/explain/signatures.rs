//! The signatures that would settle the untouchable variables of a function.
//!
//! Under the given `a ~ Bool`, the wanted `r ~ Bool` has the solutions `r := Bool` and `r := a`.
//! Each combination of such choices is a guess. Only a guess that the function checks with is kept.

use tyfam_base::Span;
use tyfam_resolve::tree::Function;
use tyfam_types::{Flags, Predicate, RigidRole, ScopeId, Type};

use super::draft::{Draft, Effort};
use super::triage::Failure;
use crate::builtin::Known;
use crate::cause::{Expectation, ScopeKind, Subject, Why};
use crate::checker::Checker;
use crate::toplevel::Title;

const MOST_FAILURES: usize = 32;
const MOST_GUESSES: usize = 32;
/// How much source may be checked again for one function, over all its guesses.
const RECHECKED_BYTES: usize = 50_000;
const MOST_SIGNATURES: usize = 3;
/// The reductions allowed for checking one guess.
const FUEL: u64 = 2_000;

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

impl<'a> Checker<'a> {
    /// Types that `function`, inferred in `scope`, checks with. None is an instance of another.
    pub(super) fn signatures_for(
        &mut self,
        function: &'a Function<'a>,
        scope: ScopeId,
        failures: &[Failure],
    ) -> Vec<Type> {
        let Some(typing) = self.env.typing(function.name) else { return Vec::new() };
        let parts = match self.as_scheme(typing.ty) {
            Some(scheme) => self.scheme_parts(scheme).1.to_vec(),
            None => vec![typing.ty],
        };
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
        self.resolved_kind(ty) == self.resolved_kind(other)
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
        self.drop_implied(&mut context);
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
            let binder = self.store.new_rigid(name, kind, self.level, RigidRole::Inferred);
            parts.iter_mut().for_each(|it| *it = self.store.replace_subterm(*it, var, binder));
            binders.push(binder);
        }
        let (&body, context) = parts.split_last().expect("the body was pushed");
        let string = self.known(Known::String);
        let characters = self.store.resolve(string);
        let body = self.store.replace_subterm(body, characters, string);
        self.store.forall(&binders, context, body)
    }

    fn checks_with(&mut self, function: &'a Function<'a>, ty: Type, parent: ScopeId) -> bool {
        let entry = self.env.values[function.name].clone();
        self.env.bind(function.name, ty, true);
        let verdict = !self.store.has(ty, Flags::FLEX)
            && self.would_check(parent, |this| {
                _ = this.check_ambiguity(ty, function.span, None);
                let ty = this.skolemise(ty, function.span, ScopeKind::Signature(function.name));
                this.check_function(function, Expectation { ty, why: Why::Context });
            });
        self.env.values[function.name] = entry;
        verdict
    }

    fn is_instance(&mut self, ty: Type, general: Type, parent: ScopeId) -> bool {
        let expected = Expectation { ty, why: Why::Context };
        self.would_check(parent, |this| {
            this.subsume(Span::NOWHERE, Subject::Expression, general, expected);
        })
    }

    /// Whether what `emit` does inside `parent` would give no error. It leaves no mark on the report.
    fn would_check(&mut self, parent: ScopeId, emit: impl FnOnce(&mut Self)) -> bool {
        let outer = (self.scope, self.level, self.declarations.current);
        let lengths = (self.diagnostics.len(), self.holes.len(), self.output.typed_spans.len());
        let loan = self.session.lend(FUEL);
        self.declare(Title::Other("a guess"));
        (self.scope, self.level) = (parent, self.store.scopes[parent].level);
        let ((), scope, wanteds) = self.capture(Span::NOWHERE, ScopeKind::Polytype, emit);
        let residual = self.solve(scope, wanteds);
        let is_solved = self.apply_defaults(scope, residual).is_empty();
        let verdict =
            self.session.repay(loan) && is_solved && !self.declarations.current().is_tainted;
        // So its matches get no coverage warnings.
        self.skip();
        (self.scope, self.level, self.declarations.current) = outer;
        self.diagnostics.truncate(lengths.0);
        self.holes.truncate(lengths.1);
        self.output.typed_spans.truncate(lengths.2);
        verdict
    }
}
