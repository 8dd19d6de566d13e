//! The rules for terms. Each finds the one type that its term has.

use tyfam_base::deep;
use tyfam_core::{
    Argument, Binder, Branch, Clause, Definition, Expr, Guard, Home, Literal, Prefix, Proof, Term,
    Type, Var,
};

use crate::apply::Supplied;
use crate::{Checked, Fault, Kernel, Site, require};

impl Kernel<'_> {
    pub(crate) fn term(&mut self, term: Term) -> Checked<Type> {
        let ty = deep(|| match self.program.terms[term] {
            Expr::Var(var) => self.variable(var),
            Expr::Constructor(id) => Ok(self.program.constructors[id].ty),
            Expr::Literal(literal) => self.literal(literal),
            Expr::List(element, ref elements) => self.list(element, elements),
            Expr::Lambda(ref binders, body) => self.lambda(binders, body),
            Expr::Apply(function, ref arguments) => self.application(function, arguments),
            Expr::Cast(inner, coercion) => self.cast(inner, coercion),
            Expr::Let(ref definitions, body) => {
                self.scoped(|this| this.definitions(definitions).and_then(|()| this.term(body)))
            }
            Expr::Case(ref scrutinees, ref clauses, ty) => self.case(scrutinees, clauses, ty),
        });
        ty.map_err(|it| it.at(Site::Term(term)))
    }

    pub(crate) fn term_of_type(&mut self, term: Term, expected: Type) -> Checked {
        let found = self.term(term)?;
        self.same_type(found, expected).map_err(|it| it.at(Site::Term(term)))
    }

    pub(crate) fn variable(&mut self, var: Var) -> Checked<Type> {
        let variable = self.program.vars[var];
        if variable.home != Home::Local {
            self.closed(variable.ty)?;
            self.kinds.expect(variable.ty, Type::TYPE)?;
        } else {
            self.kinds.scope.look_up(Binder::Value(var))?;
        }
        Ok(variable.ty)
    }

    pub(crate) fn literal(&mut self, literal: Literal) -> Checked<Type> {
        let primitives = self.program.primitives;
        let ty = match literal {
            Literal::Char(_) => primitives.char,
            Literal::String(_) => {
                primitives.char.map(|char| self.kinds.types.apply(Type::LIST, &[char]))
            }
            Literal::Integer(_) => primitives.integer,
            Literal::Rational(_) => primitives.rational,
        };
        Ok(ty.ok_or(Fault::Missing)?)
    }

    fn list(&mut self, element: Type, elements: &[Term]) -> Checked<Type> {
        self.has_kind(element, Type::TYPE)?;
        elements.iter().try_for_each(|&it| self.term_of_type(it, element))?;
        Ok(self.kinds.types.apply(Type::LIST, &[element]))
    }

    fn lambda(&mut self, binders: &[Binder], body: Term) -> Checked<Type> {
        let body = self.scoped(|this| this.bind_all(binders).and_then(|_| this.term(body)))?;
        let prefixes: Vec<Prefix> = binders.iter().map(|&it| self.program.prefix(it)).collect();
        Ok(self.kinds.types.quantify(&prefixes, body))
    }

    fn application(&mut self, function: Term, arguments: &[Argument]) -> Checked<Type> {
        let ty = self.term(function)?;
        let check = |&argument: &Argument| match argument {
            Argument::Type(ty) => self.well_formed(ty).map(|_| Supplied::Type(ty)),
            Argument::Evidence(proof) => self.proof(proof).map(Supplied::Evidence),
            Argument::Value(term) => self.term(term).map(Supplied::Value),
        };
        let arguments: Vec<Supplied> = arguments.iter().map(check).collect::<Checked<_>>()?;
        self.apply(ty, &arguments)
    }

    /// The only rule that uses an equality.
    fn cast(&mut self, term: Term, coercion: Proof) -> Checked<Type> {
        let (found, (from, to)) = (self.term(term)?, self.coercion(coercion)?);
        self.same_type(found, from)?;
        self.has_kind(to, Type::TYPE)?;
        Ok(to)
    }

    fn definitions(&mut self, definitions: &[Definition]) -> Checked {
        definitions.iter().try_for_each(|it| self.bind(Binder::Value(it.var)).map(drop))?;
        definitions
            .iter()
            .try_for_each(|it| self.term_of_type(it.term, self.program.vars[it.var].ty))
    }

    /// The result is well formed outside the clauses, so no existential escapes.
    fn case(&mut self, scrutinees: &[Term], clauses: &[Clause], result: Type) -> Checked<Type> {
        self.has_kind(result, Type::TYPE)?;
        let types: Vec<Type> =
            scrutinees.iter().map(|&it| self.term(it)).collect::<Checked<_>>()?;
        clauses
            .iter()
            .try_for_each(|clause| self.scoped(|this| this.clause(clause, &types, result)))?;
        Ok(result)
    }

    fn clause(&mut self, clause: &Clause, types: &[Type], result: Type) -> Checked {
        require(clause.patterns.len() == types.len(), Fault::WrongArity)?;
        clause
            .patterns
            .iter()
            .zip(types)
            .try_for_each(|(&pattern, &ty)| self.pattern(pattern, ty))?;
        self.definitions(&clause.definitions)?;
        clause
            .branches
            .iter()
            .try_for_each(|branch| self.scoped(|this| this.branch(branch, result)))
    }

    fn branch(&mut self, branch: &Branch, result: Type) -> Checked {
        for guard in &branch.guards {
            match *guard {
                Guard::Let(ref definitions) => self.definitions(definitions)?,
                Guard::Match(pattern, term) => {
                    self.term(term).and_then(|ty| self.pattern(pattern, ty))?
                }
            }
        }
        self.term_of_type(branch.body, result)
    }
}
