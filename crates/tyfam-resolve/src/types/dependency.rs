//! Which variables determine which: functional dependencies and injectivity annotations.

use tyfam_base::{Code, Diagnostic};
use tyfam_syntax::ast::{self, Name};

use super::TypeWalker;
use crate::NameSort;
use crate::tree::{Definition, Dependency, Injectivity, TyVarId};
use crate::walker::Walker;

impl<'a> TypeWalker<'_, 'a> {
    /// The variables of the class must be in scope.
    pub(super) fn dependency(&mut self, syntax: &ast::Dependency) -> Option<Dependency<'a>> {
        let (from, to) = (self.variables(syntax.from), self.variables(syntax.to));
        let span = self.scope.origin.place(syntax.span);
        (from.len() == syntax.from.len()).then_some(Dependency { from, to, span })
    }

    /// Checks the name of the result too. The variables of the family must be in scope.
    pub(super) fn injectivity(&mut self, family: &ast::Family) -> Option<&'a Injectivity<'a>> {
        if family.result.is_some_and(|result| self.shadows(result)) {
            return None;
        }
        if let Some(Name { symbol, span }) = family.result.map(|it| self.scope.origin.locate(it))
            && let Some(survey) = self.run.survey()
        {
            survey.binders.push((Definition { name: symbol, span }, NameSort::TypeVariable));
        }
        let &ast::Injectivity { from, to, span } = family.injectivity?;
        self.determining(from, family.result);
        let to = self.filter_each(to, |this, &name| this.determined(name, family.result));
        Some(self.run.alloc(Injectivity { to, span: self.scope.origin.place(span) }))
    }

    fn variables(&mut self, names: &[Name]) -> &'a [TyVarId] {
        self.filter_each(names, |this, name| this.use_type_variable(name.symbol, name.span))
    }

    /// Whether a variable of the family, or of its class, has the name of the `result`.
    fn shadows(&mut self, result: Name) -> bool {
        let Some(variable) = self.locals.even_if_hidden(result.symbol) else { return false };
        let name = self.run.text(result.symbol);
        let message = format!("the result cannot be named `{name}`, as a type variable is");
        let bound = self.run.binders.names.type_variables[variable.id].span;
        let error = Diagnostic::new(Code::Duplicate, result.span, message);
        self.run.report(error.related(bound, "the variable is bound here"));
        true
    }

    fn determining(&mut self, name: Name, result: Option<Name>) {
        let error = |message| Diagnostic::new(Code::Scope, name.span, message);
        let text = self.run.text(name.symbol);
        match result {
            Some(result) if result.symbol == name.symbol => {
                self.run.refer(name.span, |_| self.scope.origin.place(result.span));
            }
            Some(result) => {
                let message =
                    format!("an injectivity annotation starts with the result, not with `{text}`");
                self.run.report(error(message).related(result.span, "the result is named here"));
            }
            // GHC lets any variable stand for a result that has no name.
            None if self.locals.even_if_hidden(name.symbol).is_some() => {}
            None => {
                let note =
                    format!("Name it after the parameters, with `= {text}` or `= ({text} :: k)`.");
                let message = format!("the result of this family is not named `{text}`");
                self.run.report(error(message).note(note));
            }
        }
    }

    fn determined(&mut self, name: Name, result: Option<Name>) -> Option<TyVarId> {
        if self.locals.type_variable(name.symbol).is_some() {
            return self.use_type_variable(name.symbol, name.span);
        }
        let text = self.run.text(name.symbol);
        let message = match result {
            Some(result) if result.symbol == name.symbol => {
                format!("`{text}` is the result, so it cannot follow the arrow")
            }
            _ => format!("`{text}` is not a variable of this family"),
        };
        let note = "The result can determine the parameters, and the variables in their kinds.";
        self.run.report(Diagnostic::new(Code::Scope, name.span, message).note(note));
        None
    }
}
