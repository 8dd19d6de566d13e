//! Writing Core.

use tyfam_base::Span;
use tyfam_core::{
    self as core, Argument, Binder, Clause, Expr, Home, Name, Pat, Pattern, Proof, Step, Term, Var,
    Variable,
};
use tyfam_resolve::tree::{Known, ValueId};
use tyfam_types::{ScopeId, Sort, Type};

use crate::Elaboration;

/// Where a variable is bound.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    TopLevel,
    Local,
}

impl Elaboration<'_, '_> {
    pub fn ty(&mut self, ty: Type) -> core::Type {
        self.freezer.ty(self.store, ty)
    }

    pub fn proof(&mut self, proof: tyfam_types::Proof) -> Proof {
        self.freezer.proof(self.store, proof)
    }

    pub fn types(&mut self) -> &mut core::Types {
        &mut self.freezer.program.types
    }

    pub fn term(&mut self, expr: Expr) -> Term {
        self.freezer.program.terms.push(expr)
    }

    pub fn pat(&mut self, pat: Pat) -> Pattern {
        self.freezer.program.patterns.push(pat)
    }

    pub fn new_var(&mut self, name: Name, ty: core::Type, place: Place) -> Var {
        let home = if place == Place::TopLevel { Home::TopLevel } else { Home::Local };
        self.freezer.program.vars.push(Variable { name, ty, home })
    }

    /// A variable that the program uses and does not define.
    pub fn declared_var(&mut self, name: Name, ty: core::Type) -> Var {
        self.freezer.program.vars.push(Variable { name, ty, home: Home::Declared })
    }

    pub fn is_of_library(&self, id: ValueId) -> bool {
        self.found.globals.names.values[id].span == Span::NOWHERE
    }

    /// A new local variable, and a use of it.
    pub fn temporary(&mut self, ty: core::Type) -> (Var, Term) {
        let var = self.new_var(Name::Temporary, ty, Place::Local);
        (var, self.term(Expr::Var(var)))
    }

    pub fn user_name(&self, id: ValueId) -> tyfam_base::Symbol {
        self.found.globals.names.values[id].name
    }

    /// The variable that a binding defines, with its final type.
    pub fn variable(&mut self, id: ValueId, place: Place) -> Var {
        if let Some(&known) = self.names.variables.get(&id) {
            return known;
        }
        let ty =
            self.ty(self.found.type_of(id).expect("a sound declaration uses only typed names"));
        let (name, parent) =
            (Name::User(self.user_name(id)), self.found.globals.values.parents.get(&id));
        let is_method = parent.is_some_and(|&it| self.store.tycons[it].sort == Sort::Class);
        let var = match place == Place::TopLevel && (is_method || self.is_of_library(id)) {
            true => self.declared_var(name, ty),
            false => self.new_var(name, ty, place),
        };
        *self.names.variables.entry(id).or_insert(var)
    }

    /// A name that nothing local has bound is of the top level.
    pub fn use_of(&mut self, id: ValueId) -> Term {
        self.names.uses.get(&id).copied().unwrap_or_else(|| {
            let var = self.variable(id, Place::TopLevel);
            self.term(Expr::Var(var))
        })
    }

    /// A method of the Prelude that syntax stands for.
    pub fn method(&mut self, class: Known, name: &str) -> Var {
        let (globals, class) =
            (self.found.globals, self.store.head_of(self.found.globals.known(class)));
        let mut methods = class.iter().flat_map(|class| &globals.classes.methods_of[class]);
        let &id = methods
            .find(|&&id| self.store.names.text(self.user_name(id)) == name)
            .expect("the Prelude has it");
        self.variable(id, Place::TopLevel)
    }

    pub fn call(&mut self, function: Var, arguments: &[Argument]) -> Term {
        let function = self.term(Expr::Var(function));
        self.apply(function, arguments)
    }

    pub fn apply(&mut self, function: Term, arguments: &[Argument]) -> Term {
        match &self.freezer.program.terms[function] {
            _ if arguments.is_empty() => function,
            Expr::Apply(head, earlier) => {
                self.term(Expr::Apply(*head, [earlier, arguments].concat().into()))
            }
            _ => self.term(Expr::Apply(function, arguments.into())),
        }
    }

    pub fn lambda(&mut self, binders: &[Binder], body: Term) -> Term {
        // Merging copies the inner binders, so a long row of lambdas is merged only in part.
        const MOST_MERGED: usize = 32;
        match &self.freezer.program.terms[body] {
            _ if binders.is_empty() => body,
            Expr::Lambda(later, body) if later.len() < MOST_MERGED => {
                self.term(Expr::Lambda([binders, later].concat().into(), *body))
            }
            _ => self.term(Expr::Lambda(binders.into(), body)),
        }
    }

    pub fn cast(&mut self, term: Term, coercion: Option<Proof>) -> Term {
        match coercion {
            Some(coercion) if !matches!(self.freezer.program.proofs[coercion], Step::Refl(_)) => {
                self.term(Expr::Cast(term, coercion))
            }
            _ => term,
        }
    }

    pub fn symmetric(&mut self, coercion: Option<Proof>) -> Option<Proof> {
        coercion.map(|it| self.freezer.step(Step::Sym(it)))
    }

    /// A match on one value, with a term for each pattern.
    pub fn case(
        &mut self,
        scrutinee: Term,
        alternatives: &[(Pattern, Term)],
        ty: core::Type,
    ) -> Term {
        let clauses =
            alternatives.iter().map(|&(pattern, body)| Clause::plain([pattern], body)).collect();
        self.term(Expr::Case([scrutinee].into(), clauses, ty))
    }

    /// The skolems and givens of an implication.
    pub fn binders(&mut self, scope: ScopeId) -> Vec<Binder> {
        let (skolems, givens) =
            (self.store.scopes[scope].skolems.clone(), self.store.scopes[scope].givens.clone());
        let mut binders = self.type_binders(&skolems);
        binders.extend(
            givens.into_iter().map(|it| Binder::Evidence(self.freezer.given(self.store, it))),
        );
        binders
    }

    pub fn type_binders(&mut self, vars: &[Type]) -> Vec<Binder> {
        vars.iter().map(|&var| Binder::Type(self.freezer.var(self.store, var))).collect()
    }

    /// A new variable for evidence of each constraint.
    pub fn evidence_binders(&mut self, context: &[Type]) -> Vec<Binder> {
        let constraints: Vec<core::Type> = context.iter().map(|&it| self.ty(it)).collect();
        constraints
            .into_iter()
            .map(|it| Binder::Evidence(self.freezer.program.givens.push(it)))
            .collect()
    }

    /// Each binder as an argument.
    pub fn arguments(&mut self, binders: &[Binder]) -> Vec<Argument> {
        let argument = |&binder: &Binder| match binder {
            Binder::Type(var) => Argument::Type(self.types().var(var)),
            Binder::Evidence(given) => Argument::Evidence(self.freezer.step(Step::Given(given))),
            Binder::Value(var) => Argument::Value(self.term(Expr::Var(var))),
        };
        binders.iter().map(argument).collect()
    }

    pub fn type_arguments(&mut self, types: &[Type]) -> Vec<Argument> {
        types.iter().map(|&ty| Argument::Type(self.ty(ty))).collect()
    }
}
