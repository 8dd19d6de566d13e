//! Patterns, and the clauses of functions and `case`.

use super::Generator;
use super::library::Value;
use super::scope::Scope;
use super::term::applied;
use super::types::{Scheme, Substitution, Type};

impl Generator {
    pub fn variable(&mut self, scope: &mut Scope, ty: &Type) -> String {
        let name = self.fresh("v");
        scope.values.push(Value { name: name.clone(), ty: ty.clone() });
        name
    }

    pub fn constructors(&self, scope: &Scope, ty: &Type) -> Vec<Value> {
        self.library.constructors_of(&self.library.normal(&scope.givens, ty))
    }

    /// A pattern with up to `depth` levels of constructors. What it binds joins the scope.
    pub fn pattern(&mut self, scope: &mut Scope, ty: &Type, depth: usize) -> String {
        if depth > 0
            && let Some(constructor) = self.pick(self.constructors(scope, ty))
            && let Some(pattern) = self.constructor_pattern(scope, &constructor, ty, depth - 1)
        {
            return pattern;
        }
        let unnamed = ty.free_variables().into_iter().filter(|it| !scope.named.contains(it));
        let unnamed: Vec<_> = unnamed.collect();
        let variable = self.variable(scope, ty);
        // Without its signature, a polymorphic argument would have one type.
        if self.chance(if ty.is_monotype() { 6 } else { 50 })
            && (unnamed.is_empty() || !ty.any(&|it| self.library.is_family(it)) && ty.is_monotype())
        {
            scope.named.extend(unnamed);
            return format!("({variable} :: {ty})");
        }
        variable
    }

    /// Gives nothing, and leaves the scope alone, if the types rule the constructor out.
    pub fn constructor_pattern(
        &mut self,
        scope: &mut Scope,
        constructor: &Value,
        ty: &Type,
        depth: usize,
    ) -> Option<String> {
        let Scheme { variables, mut context, body } = constructor.ty.scheme();
        let (fields, result) = body.arrows();
        let (ty, mut inner) = (self.library.normal(&scope.givens, ty), scope.clone());
        let mut found = Substitution::new();
        for (index, actual) in result.arguments().iter().zip(ty.arguments()) {
            match index.as_variable() {
                Some(name) if !found.contains_key(name) => {
                    found.insert(name.clone(), actual.clone());
                }
                _ => context.push(Type::apply("~", [actual.clone(), index.clone()])),
            }
        }
        for existential in variables {
            found.entry(existential).or_insert_with_key(|name| {
                inner.variables.push(self.fresh(&name[..1]));
                Type::atom(&inner.variables[inner.variables.len() - 1])
            });
        }
        let mut assume = |it: &Type| self.library.assume(&mut inner.givens, &it.substitute(&found));
        if !context.iter().all(&mut assume) {
            return None;
        }
        let mut patterns = Vec::new();
        for field in fields {
            let depth = self.rng.usize(0..=depth);
            patterns.push(self.pattern(&mut inner, &field.substitute(&found), depth));
        }
        *scope = inner;
        Some(applied(&constructor.name, &patterns))
    }

    /// Rows of patterns that split one column by its constructors, each with its scope.
    pub fn rows(&mut self, scope: &Scope, columns: &[Type]) -> Vec<(String, Scope)> {
        let splittable = (0..columns.len()).filter(|&at| {
            let is_plain = self.library.is_built_in(columns[at].head());
            !self.constructors(scope, &columns[at]).is_empty() && (!is_plain || columns.len() == 1)
        });
        let split = self.pick(splittable.collect::<Vec<_>>()).filter(|_| self.chance(85));
        let mut rows = Vec::new();
        if let Some(at) = split {
            for constructor in self.constructors(scope, &columns[at]) {
                rows.extend(self.row(scope, columns, Some((at, &constructor))));
            }
            self.rng.shuffle(&mut rows);
            rows.truncate(self.one_of([1, 2, 2, 3]));
        }
        if rows.is_empty() {
            rows.extend(self.row(scope, columns, None));
        }
        rows
    }

    fn row(
        &mut self,
        scope: &Scope,
        columns: &[Type],
        split: Option<(usize, &Value)>,
    ) -> Option<(String, Scope)> {
        let (mut inner, mut patterns) = (scope.clone(), Vec::new());
        for (at, ty) in columns.iter().enumerate() {
            let depth = usize::from(self.chance(20));
            patterns.push(match split {
                Some((column, constructor)) if column == at => {
                    self.constructor_pattern(&mut inner, constructor, ty, depth)?
                }
                _ => self.pattern(&mut inner, ty, depth),
            });
        }
        Some((patterns.join(" "), inner))
    }

    pub fn alternatives(&mut self, scope: &Scope, scrutinee: &Type, goal: &Type) -> String {
        let rows = self.rows(scope, std::slice::from_ref(scrutinee));
        let alternative = |(pattern, inner)| format!("{pattern} -> {}", self.term(&inner, goal));
        format!("{{ {} }}", rows.into_iter().map(alternative).collect::<Vec<_>>().join("; "))
    }

    /// A local variable that has constructors, or else any term.
    pub fn scrutinee(&mut self, scope: &Scope) -> (String, Type) {
        let data = scope.values.iter().filter(|it| !self.constructors(scope, &it.ty).is_empty());
        match self.pick(data.collect::<Vec<_>>()) {
            Some(variable) if self.chance(80) => (variable.name.clone(), variable.ty.clone()),
            _ => {
                // GHC sees the constructor in `case K x of` unless `K` happens to have a wrapper.
                let (term, ty) = self.synthesise(&scope.with_room(1));
                let is_plain = self.library.is_built_in(ty.head());
                (if is_plain { term } else { format!("(id {term})") }, ty)
            }
        }
    }
}
