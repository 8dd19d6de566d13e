//! Binding a variable and giving an argument, for types, evidence and values alike.

use tyfam_core::{Binder, Claim, Shape, Type};

use crate::scope::Stamp;
use crate::{Checked, Fault, Kernel, require};

/// An argument, once it has been checked by itself.
#[derive(Clone, Copy)]
pub enum Supplied {
    Type(Type),
    Evidence(Claim),
    /// Of this type.
    Value(Type),
}

impl Kernel<'_> {
    /// `ty` is well scoped and well kinded. Returns the youngest binding that it rests on.
    pub(crate) fn well_formed(&mut self, ty: Type) -> Checked<Stamp> {
        self.kinds.check(ty)?;
        self.kinds.scope.check_type(&self.kinds.types, ty)
    }

    pub(crate) fn has_kind(&mut self, ty: Type, kind: Type) -> Checked {
        self.well_formed(ty)?;
        self.kinds.expect(ty, kind)
    }

    pub(crate) fn same_type(&self, found: Type, expected: Type) -> Checked {
        require(self.types().are_equal(found, expected), Fault::WrongType { found, expected })
    }

    pub(crate) fn same_claim(&self, proved: Claim, wanted: Claim) -> Checked {
        let is_same = match (proved, wanted) {
            (Claim::Equal(a, b), Claim::Equal(c, d)) => {
                self.types().are_equal(a, c) && self.types().are_equal(b, d)
            }
            (Claim::Holds(a), Claim::Holds(b)) => self.types().are_equal(a, b),
            _ => false,
        };
        require(is_same, Fault::WrongClaim { proved, wanted })
    }

    /// Brings `binder` into scope, and returns it as an argument.
    pub(crate) fn bind(&mut self, binder: Binder) -> Checked<Supplied> {
        let (classifier, kind, itself) = match binder {
            Binder::Type(var) => {
                (self.types().vars[var].kind, Type::TYPE, Supplied::Type(self.kinds.types.var(var)))
            }
            Binder::Evidence(given) => {
                let constraint = self.program.givens[given];
                (constraint, Type::CONSTRAINT, Supplied::Evidence(self.types().claim(constraint)))
            }
            Binder::Value(var) => {
                (self.program.vars[var].ty, Type::TYPE, Supplied::Value(self.program.vars[var].ty))
            }
        };
        self.has_kind(classifier, kind)?;
        self.kinds.scope.bind(binder)?;
        if let Supplied::Evidence(Claim::Equal(left, right)) = itself {
            self.kinds.scope.assume(left, right);
        }
        Ok(itself)
    }

    pub(crate) fn bind_all(&mut self, binders: &[Binder]) -> Checked<Vec<Supplied>> {
        binders.iter().map(|&binder| self.bind(binder)).collect()
    }

    /// Runs `check`, and then forgets what it has bound.
    pub(crate) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let depth = self.kinds.scope.depth();
        let result = check(self);
        self.kinds.scope.leave(depth);
        result
    }

    /// What is left of `ty` after `arguments`. It substitutes for many variables at once.
    pub(crate) fn apply(&mut self, mut ty: Type, arguments: &[Supplied]) -> Checked<Type> {
        let mut values = Vec::new();
        for &argument in arguments {
            if self.parameter(ty, argument).is_none() {
                ty = self.kinds.types.instantiate(ty, &std::mem::take(&mut values));
            }
            let (parameter, rest) = self.parameter(ty, argument).ok_or(Fault::WrongArgument(ty))?;
            let parameter = self.kinds.types.instantiate(parameter, &values);
            match argument {
                Supplied::Type(value) => {
                    self.kinds.expect(value, parameter).map(|()| values.push(value))?
                }
                Supplied::Evidence(proved) => {
                    self.same_claim(proved, self.types().claim(parameter))?
                }
                Supplied::Value(found) => self.same_type(found, parameter)?,
            }
            ty = rest;
        }
        Ok(self.kinds.types.instantiate(ty, &values))
    }

    /// The kind, constraint or type that `ty` asks of such an `argument`, and the rest of `ty`.
    fn parameter(&self, ty: Type, argument: Supplied) -> Option<(Type, Type)> {
        match (self.types().shape(ty), argument) {
            (Shape::Forall(_, kind, body), Supplied::Type(_)) => Some((kind, body)),
            (Shape::Implies(constraint, body), Supplied::Evidence(_)) => Some((constraint, body)),
            (_, Supplied::Value(_)) => self.types().as_function(ty),
            _ => None,
        }
    }

    /// Like [`Kernel::apply`], for a declaration that must get all its types and evidence.
    pub(crate) fn saturate(&mut self, ty: Type, arguments: &[Supplied]) -> Checked<Type> {
        let rest = self.apply(ty, arguments)?;
        require(
            !matches!(self.types().shape(rest), Shape::Forall(..) | Shape::Implies(..)),
            Fault::WrongArity,
        )?;
        Ok(rest)
    }
}
