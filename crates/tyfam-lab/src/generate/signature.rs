//! Drawing types, contexts and signatures.

use super::Generator;
use super::parse::parse;
use super::scope::Scope;
use super::types::{Name, Scheme, Sort, Substitution, Type};

impl Generator {
    /// A type with at most `size` levels of shapes that have holes.
    pub fn of_sort(&mut self, sort: Sort, scope: &Scope, size: usize) -> Type {
        let variables = scope.variables.iter().filter(|it| Sort::of(it) == sort);
        if let Some(variable) = self.pick(variables)
            && self.chance(if size == 0 { 75 } else { 25 })
        {
            return Type::atom(variable);
        }
        let sort = match sort {
            Sort::Poly => self.one_of([Sort::Poly, Sort::Poly, Sort::Type, Sort::Functor]),
            _ => sort,
        };
        let shapes = self.shapes.iter().filter(|it| it.0 == sort).map(|it| &it.1);
        let shapes: Vec<_> =
            shapes.filter(|it| size > 0 || it.free_variables().is_empty()).collect();
        match self.rng.choice(shapes).cloned() {
            Some(shape) => self.fill(&shape, scope, size.saturating_sub(1)),
            None => Type::atom("Int"),
        }
    }

    pub fn ty(&mut self, scope: &Scope) -> Type {
        let size = self.one_of([0, 1, 1, 1, 2]);
        self.of_sort(Sort::Type, scope, size)
    }

    /// A type that holds no family, as a pattern or an index must be.
    pub fn rigid(&mut self, sort: Sort, scope: &Scope, size: usize) -> Type {
        loop {
            let ty = self.of_sort(sort, scope, size);
            if !ty.any(&|it| self.library.is_family(it)) {
                return ty;
            }
        }
    }

    /// A type with no family and at most one level of holes, as in the head of an instance.
    pub fn small(&mut self, scope: &Scope) -> Type {
        let size = self.rng.usize(0..=1);
        self.rigid(Sort::Type, scope, size)
    }

    /// Puts a type of the right sort for each variable of `shape`.
    pub fn fill(&mut self, shape: &Type, scope: &Scope, size: usize) -> Type {
        let mut fillers = Substitution::new();
        for hole in shape.free_variables() {
            fillers.insert(hole.clone(), self.of_sort(Sort::of(&hole), scope, size));
        }
        shape.substitute(&fillers)
    }

    /// Makes `shape` one of the forms that types of a sort are drawn from.
    pub fn add_shape(&mut self, sort: Sort, shape: &str) {
        self.shapes.push((sort, parse(shape)));
    }

    /// Up to `most` constraints, which are added to the scope's givens. They have no clash and no
    /// cycle, where the checkers are known to differ.
    pub fn context(&mut self, scope: &mut Scope, most: usize) -> Vec<Type> {
        let mut context = Vec::new();
        for _ in 0..self.rng.usize(0..=most) {
            let constraint = self.of_sort(Sort::Constraint, scope, 1);
            let mut givens = scope.givens.clone();
            if !self.library.entails(&givens, &constraint)
                && self.library.assume(&mut givens, &constraint)
            {
                scope.givens = givens;
                context.push(constraint);
            }
        }
        context
    }

    /// The type of a function, which may mention the scope's variables.
    pub fn signature(&mut self, scope: &Scope, result: Option<&Type>) -> Type {
        let mut inner = scope.clone();
        for _ in 0..self.one_of([0, 1, 1, 1, 2, 2]) {
            let letters = ["a", "a", "a", "b", "b", "b", "n", "f", "x", "i", "i", "j", "j", "s"];
            let has_types = |it: &&str| {
                Sort::of(it) == Sort::Poly
                    || self.shapes.iter().any(|shape| shape.0 == Sort::of(it))
            };
            let letter = self.one_of(letters.into_iter().filter(has_types).collect::<Vec<_>>());
            inner.variables.push(self.fresh(letter));
        }
        let mut parameters: Vec<_> =
            (0..self.one_of([1, 1, 2, 2, 3])).map(|_| self.parameter(&inner)).collect();
        let context = self.context(&mut inner, 2);
        let result = result.cloned().unwrap_or_else(|| self.result(&inner, &parameters));
        let whole = Type::function(&[&context[..], &parameters].concat(), result.clone());
        let mut variables = whole.free_variables();
        variables.retain(|it| !scope.variables.contains(it));
        for variable in &variables {
            if !parameters.iter().any(|it| self.determines(it, variable)) && !self.slips() {
                parameters.push(match Sort::of(variable) {
                    Sort::Type => Type::atom(variable),
                    _ => Type::apply("Proxy", [Type::atom(variable)]),
                });
            }
        }
        Type::forall(variables, context, Type::function(&parameters, result))
    }

    fn parameter(&mut self, scope: &Scope) -> Type {
        let special = self.features.iter().flat_map(|it| it.parameters);
        match self.rng.choice(special.collect::<Vec<_>>()) {
            Some(shape) if self.chance(45) => self.fill(&parse(shape), scope, 0),
            _ => self.ty(scope),
        }
    }

    /// Mostly a type that has values, given the parameters.
    fn result(&mut self, scope: &Scope, parameters: &[Type]) -> Type {
        match self.pick(parameters.iter().filter(|it| it.is_monotype())) {
            Some(parameter) if self.chance(20) => parameter.clone(),
            _ if self.chance(50) => self.of_sort(Sort::Type, scope, 0),
            _ => self.ty(scope),
        }
    }

    fn determines(&self, ty: &Type, variable: &Name) -> bool {
        !self.library.is_family(ty)
            && (ty.head() == variable
                || ty.arguments().iter().any(|it| self.determines(it, variable)))
    }

    /// A signature as it is written. A slip leaves out a given or the `forall`.
    pub fn written(&mut self, ty: &Type) -> Type {
        let Scheme { mut variables, mut context, body } = ty.scheme();
        if !context.is_empty() && self.slips() {
            context.remove(self.rng.usize(..context.len()));
        } else if !variables.is_empty() && self.slips() {
            variables.clear();
        }
        Type::forall(variables, context, *body)
    }

    /// `ty` with one part changed.
    pub fn near(&mut self, scope: &Scope, ty: &Type) -> Type {
        let mut arguments = ty.arguments().to_vec();
        if arguments.is_empty() || self.chance(30) {
            return self.ty(scope);
        }
        let at = self.rng.usize(..arguments.len());
        arguments[at] = match arguments[at].head() {
            "Z" | "S" => self.of_sort(Sort::Nat, scope, 1),
            _ if arguments[at].as_number().is_some() => self.of_sort(Sort::Natural, scope, 1),
            _ => self.near(scope, &arguments[at]),
        };
        Type::Apply(ty.head().to_owned(), arguments)
    }

    /// Enters a polytype: its variables become rigid, and its context given.
    pub fn skolemise(&mut self, scope: &Scope, ty: &Type) -> (Scope, Type) {
        let Scheme { variables, context, body } = ty.scheme();
        let (mut inner, mut renaming) = (scope.clone(), Substitution::new());
        for variable in variables {
            let name = self.fresh(&variable[..1]);
            renaming.insert(variable, Type::atom(&name));
            inner.variables.push(name);
        }
        for given in context {
            self.library.assume(&mut inner.givens, &given.substitute(&renaming));
        }
        (inner, body.substitute(&renaming))
    }
}
