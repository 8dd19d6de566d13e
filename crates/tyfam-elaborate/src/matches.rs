//! Functions, clauses and guards.

use tyfam_core::{Binder, Branch, Clause, Expr, Guard, Pat, Proof, Term, Var};
use tyfam_infer::result::{Rule, Step};
use tyfam_resolve::tree::{Guarded, Stmt};

use crate::Elaboration;
use crate::steps::Steps;

/// What stands around the clauses of a function, from the outside in.
enum Layer {
    /// The skolems and givens of a `forall` to the right of an arrow.
    Abstraction(Vec<Binder>),
    Parameter(tyfam_core::Type),
    Cast(Option<Proof>),
}

impl<'a> Elaboration<'_, 'a> {
    /// Abs: a lambda for each parameter, and a `case` on them all.
    pub fn function(&mut self, mut steps: Steps<'_, 'a>) -> Term {
        let (mut layers, mut clauses, mut result) = (Vec::new(), Vec::new(), None);
        loop {
            layers.push(Layer::Cast(self.fit(&mut steps)));
            match steps.next() {
                Some((Step::Scope(scope), _)) => {
                    layers.push(Layer::Abstraction(self.binders(scope)))
                }
                Some((Step::Parameter(ty), _)) => layers.push(Layer::Parameter(self.ty(ty))),
                Some((Step::Type(ty), _)) => result = Some(self.ty(ty)),
                Some((_, own)) => clauses.push(self.clause(own)),
                None => break,
            }
        }
        let types = layers
            .iter()
            .filter_map(|it| if let Layer::Parameter(ty) = *it { Some(ty) } else { None });
        let (mut parameters, scrutinees) = self.parameters(types.collect(), &mut clauses);
        let mut term = match &mut clauses[..] {
            [Clause { patterns, definitions, branches }]
                if patterns.is_empty() && branches[0].guards.is_empty() =>
            {
                self.let_in(definitions.to_vec(), branches[0].body)
            }
            _ => self.term(Expr::Case(
                scrutinees.into(),
                clauses.into(),
                result.expect("the clauses have a type"),
            )),
        };
        let mut binders = Vec::new();
        for layer in layers.into_iter().rev() {
            match layer {
                Layer::Abstraction(own) => binders.extend(own.into_iter().rev()),
                Layer::Parameter(_) => binders.extend(parameters.pop().map(Binder::Value)),
                Layer::Cast(None) => {}
                Layer::Cast(coercion) => {
                    let inner = self.lambda(&Vec::from_iter(binders.drain(..).rev()), term);
                    term = self.cast(inner, coercion);
                }
            }
        }
        binders.reverse();
        self.lambda(&binders, term)
    }

    /// A variable for each parameter, and a use of those that are matched. Where the only clause
    /// just names a parameter, that name is the variable, and the pattern goes.
    fn parameters(
        &mut self,
        types: Vec<tyfam_core::Type>,
        clauses: &mut [Clause],
    ) -> (Vec<Var>, Vec<Term>) {
        let (mut vars, mut scrutinees, mut kept) = (Vec::new(), Vec::new(), Vec::new());
        for (at, ty) in types.into_iter().enumerate() {
            let only = if let [only] = clauses { Some(only.patterns[at]) } else { None };
            if let Some(&Pat::Var(var)) = only.map(|it| &self.freezer.program.patterns[it]) {
                vars.push(var);
                continue;
            }
            let (var, value) = self.temporary(ty);
            vars.push(var);
            if !only.is_some_and(|it| matches!(self.freezer.program.patterns[it], Pat::Wildcard)) {
                scrutinees.push(value);
                kept.extend(only);
            }
        }
        if let [only] = clauses {
            only.patterns = kept.into();
        }
        (vars, scrutinees)
    }

    pub fn clause(&mut self, steps: Steps<'_, 'a>) -> Clause {
        let (mut patterns, mut definitions, mut branches) = (Vec::new(), Vec::new(), Vec::new());
        for (rule, own) in steps.premises() {
            match rule {
                Rule::Pattern(pattern) => patterns.push(self.pattern(pattern, own)),
                Rule::Branch(branch) => branches.push(self.branch(branch, own)),
                _ => definitions = self.block(own),
            }
        }
        Clause {
            patterns: patterns.into(),
            definitions: definitions.into(),
            branches: branches.into(),
        }
    }

    fn branch(&mut self, branch: &'a Guarded<'a>, mut steps: Steps<'_, 'a>) -> Branch {
        let guards = branch.guards.iter().map(|guard| self.guard(guard, &mut steps)).collect();
        Branch { guards, body: self.premise(&mut steps) }
    }

    pub fn guard(&mut self, guard: &'a Stmt<'a>, steps: &mut Steps<'_, 'a>) -> Guard {
        match guard {
            Stmt::Let(_) => Guard::Let(self.block(steps.premise().1).into()),
            Stmt::Expr(_) => Guard::Match(self.boolean(true), self.premise(steps)),
            Stmt::Bind(pattern, _) => {
                let source = self.premise(steps);
                Guard::Match(self.pattern(pattern, steps.premise().1), source)
            }
        }
    }
}
