//! The rules for patterns. What a pattern binds stays in scope for whatever follows it.

use tyfam_base::deep;
use tyfam_core::{Binder, Destructor, Pat, Pattern, Term, Type, Var};

use crate::apply::Supplied;
use crate::{Checked, Fault, Kernel, Site, require};

impl Kernel<'_> {
    /// `pattern` matches values of type `ty`.
    pub(crate) fn pattern(&mut self, pattern: Pattern, ty: Type) -> Checked {
        let verdict = deep(|| match self.program.patterns[pattern] {
            Pat::Wildcard => Ok(()),
            Pat::Var(var) => self.name(var, ty),
            Pat::Literal(literal) => {
                self.literal(literal).and_then(|found| self.same_type(found, ty))
            }
            Pat::Constructor(ref destructor) => self.destructor(destructor, ty),
            Pat::Both(first, second) => {
                self.pattern(first, ty).and_then(|()| self.pattern(second, ty))
            }
            Pat::View(var, term, inner) => self.view(var, term, inner, ty),
            Pat::Lazy(inner) => self.lazy(inner, ty),
            Pat::Strict(inner) => self.pattern(inner, ty),
        });
        verdict.map_err(|it| it.at(Site::Pattern(pattern)))
    }

    fn name(&mut self, var: Var, ty: Type) -> Checked {
        self.same_type(self.program.vars[var].ty, ty)?;
        self.bind(Binder::Value(var)).map(drop)
    }

    /// The existentials are new variables, and the context is assumed.
    fn destructor(&mut self, destructor: &Destructor, ty: Type) -> Checked {
        let constructor = self.program.constructors[destructor.constructor];
        require(destructor.universals.len() == constructor.universals, Fault::WrongArity)?;
        let universal = |&it: &Type| self.well_formed(it).map(|_| Supplied::Type(it));
        let mut arguments: Vec<Supplied> =
            destructor.universals.iter().map(universal).collect::<Checked<_>>()?;
        require(
            !destructor.binders.iter().any(|it| matches!(it, Binder::Value(_))),
            Fault::WrongArity,
        )?;
        arguments.append(&mut self.bind_all(&destructor.binders)?);
        let (mut fields, mut result) = (Vec::new(), self.saturate(constructor.ty, &arguments)?);
        while let Some((field, rest)) = self.types().as_function(result) {
            fields.push(field);
            result = rest;
        }
        self.same_type(result, ty)?;
        destructor.fields.iter().try_for_each(|&(at, pattern)| {
            self.pattern(pattern, *fields.get(at).ok_or(Fault::WrongArity)?)
        })
    }

    fn view(&mut self, var: Var, term: Term, inner: Pattern, ty: Type) -> Checked {
        let viewed = self.scoped(|this| this.name(var, ty).and_then(|()| this.term(term)))?;
        self.pattern(inner, viewed)
    }

    /// It may never be matched, so its types and evidence do not outlive it.
    fn lazy(&mut self, inner: Pattern, ty: Type) -> Checked {
        let depth = self.kinds.scope.depth();
        self.pattern(inner, ty)?;
        self.kinds
            .scope
            .leave_statics(depth)
            .into_iter()
            .try_for_each(|var| self.has_kind(self.program.vars[var].ty, Type::TYPE))
    }
}
