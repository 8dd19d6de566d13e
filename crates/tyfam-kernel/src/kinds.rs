//! Kinds. A variable carries its own, so the kind of a type depends on no context.
//!
//! Core has no casts of kinds. Instead, two kinds agree if the given equalities make them equal.

use rustc_hash::FxHashSet;
use tyfam_base::{IdVec, deep};
use tyfam_core::{Program, Shape, Sort, TyVarInfo, Type, Types};

use crate::scope::{Scope, Stamp};
use crate::unify::Unifier;
use crate::{Checked, Fault, require};

pub struct Kinds<'p> {
    program: &'p Program,
    pub types: Types,
    pub scope: Scope,
    pub are_checked: bool,
    /// How often a kind has been right only because of the givens.
    appeals: usize,
    known: IdVec<Type, Option<Type>>,
    /// The binding for as long as which each type is known to be well kinded.
    checked: IdVec<Type, Option<Stamp>>,
}

impl<'p> Kinds<'p> {
    pub fn new(program: &'p Program) -> Kinds<'p> {
        let (scope, appeals, known, checked) = Default::default();
        Kinds {
            program,
            types: program.types.clone(),
            scope,
            are_checked: true,
            appeals,
            known,
            checked,
        }
    }

    /// The kind of `ty`, if that is well kinded.
    pub fn of(&mut self, ty: Type) -> Type {
        let kind = match (self.types.shape(ty), self.known.get(ty)) {
            (_, Some(&Some(known))) => return known,
            (Shape::Var(var), _) => self.types.vars[var].kind,
            (Shape::Con(con), _) => self.program.tycons[con].kind,
            (Shape::Literal(id), _) => {
                let kind = self.program.intrinsics.get(self.types.literals[id].kind());
                kind.map_or(Type::TYPE, |con| self.types.make(Shape::Con(con)))
            }
            (Shape::Family(spine), _) => self.of(spine),
            (Shape::App(..), _) => {
                let (head, arguments) = self.types.spine(ty);
                let mut kind = Applied::new(deep(|| self.of(head)));
                arguments.iter().for_each(|&it| _ = kind.take(&mut self.types, it));
                kind.result(&mut self.types)
            }
            (Shape::Forall(..) | Shape::Implies(..) | Shape::Bound(_), _) => Type::TYPE,
        };
        *self.known.entry(ty) = Some(kind);
        kind
    }

    pub fn expect(&mut self, ty: Type, expected: Type) -> Checked {
        self.check(ty)?;
        let kind = self.of(ty);
        if !self.are_checked || self.types.are_equal(kind, expected) {
            return Ok(());
        }
        require(self.givens_equate(kind, expected), Fault::WrongKind { ty, kind, expected })
    }

    /// In `f :: a :~~: Int -> ..; f HRefl = id @a ..`, the kind of `a` is `Type` only in the branch.
    fn givens_equate(&mut self, kind: Type, expected: Type) -> bool {
        self.appeals += 1;
        let givens = self.scope.equalities();
        let givens =
            givens.into_iter().flat_map(|(s, t)| [(s, t), (self.of(s), self.of(t))]).collect();
        Unifier::of_all(self, givens).is_none_or(|mut it| it.equates(self, kind, expected))
    }

    /// To be passed to [`Kinds::rests_on`] after some checking.
    pub fn mark(&self) -> usize {
        self.appeals
    }

    /// The youngest binding that the checks since `mark` may have needed.
    pub fn rests_on(&self, mark: usize) -> Stamp {
        if self.appeals == mark { Stamp::default() } else { self.scope.innermost() }
    }

    pub fn check(&mut self, ty: Type) -> Checked {
        let mark = self.mark();
        match self.checked.get(ty) {
            _ if !self.are_checked => return Ok(()),
            Some(&Some(stamp)) if self.scope.is_alive(stamp) => {
                self.appeals += usize::from(stamp != Stamp::default());
                return Ok(());
            }
            _ => {}
        }
        deep(|| match self.types.shape(ty) {
            Shape::Var(_) => Ok(()),
            Shape::Literal(_) => require(self.of(ty) != Type::TYPE, Fault::IllFormed(ty)),
            Shape::Bound(_) => Err(Fault::IllFormed(ty).into()),
            Shape::Con(con) => require(
                !matches!(self.program.tycons[con].sort, Sort::Family { .. } | Sort::Unusable),
                Fault::IllFormed(ty),
            ),
            Shape::App(..) => {
                let (head, arguments) = self.types.spine(ty);
                self.check(head).and_then(|()| self.arguments(head, &arguments))
            }
            Shape::Family(spine) => self.family(ty, spine),
            Shape::Forall(..) | Shape::Implies(..) => {
                let (_, body) = self.open(ty)?;
                self.expect(body, Type::TYPE)
            }
        })?;
        *self.checked.entry(ty) = Some(self.rests_on(mark));
        Ok(())
    }

    /// `head` takes `arguments`. The two sides of an equality may differ in kind.
    fn arguments(&mut self, head: Type, arguments: &[Type]) -> Checked {
        let mut kind = Applied::new(self.of(head));
        for (at, &argument) in arguments.iter().enumerate() {
            let Some(parameter) = kind.take(&mut self.types, argument) else {
                return Err(Fault::WrongArgument(self.types.apply(head, &arguments[..at])).into());
            };
            match (head, at) {
                (Type::EQUALITY, 2) => self.check(argument)?,
                _ => self.expect(argument, parameter)?,
            }
        }
        Ok(())
    }

    /// A family has exactly its arity of arguments.
    fn family(&mut self, ty: Type, spine: Type) -> Checked {
        let (head, arguments) = self.types.spine(spine);
        self.arguments(head, &arguments)?;
        let Shape::Con(con) = self.types.shape(head) else {
            return Err(Fault::IllFormed(ty).into());
        };
        require(
            matches!(self.program.tycons[con].sort, Sort::Family { arity, .. } if arity == arguments.len()),
            Fault::IllFormed(ty),
        )
    }

    /// Checks the quantifiers and the context that `ty` begins with. Returns new variables for
    /// those, and the rest of `ty` in terms of them.
    pub fn open(&mut self, mut ty: Type) -> Checked<(Vec<Type>, Type)> {
        let mut vars = Vec::new();
        loop {
            ty = match self.types.shape(ty) {
                Shape::Forall(name, kind, body) => {
                    let kind = self.types.instantiate(kind, &vars);
                    self.expect(kind, Type::TYPE)?;
                    let var = self.types.vars.push(TyVarInfo { name, kind });
                    vars.push(self.types.var(var));
                    body
                }
                Shape::Implies(constraint, body) => {
                    let constraint = self.types.instantiate(constraint, &vars);
                    self.expect(constraint, Type::CONSTRAINT)?;
                    body
                }
                _ => {
                    let body = self.types.instantiate(ty, &vars);
                    return Ok((vars, body));
                }
            };
        }
    }

    /// The parts of `ty` outside every family, with the kinds of its variables and their parts.
    pub fn determined_by(&self, ty: Type) -> FxHashSet<Type> {
        let (mut found, mut pending) = (FxHashSet::default(), vec![ty]);
        while let Some(part) = pending.pop() {
            match self.types.shape(part) {
                _ if !found.insert(part) => {}
                Shape::Var(var) => pending.push(self.types.vars[var].kind),
                Shape::Family(_) => {}
                shape => pending.extend(shape.parts()),
            }
        }
        found
    }

    /// The functions of two applications, and their last arguments.
    ///
    /// A kind argument can be compared only with another. Were `f a` to stand for `'[] k`, then `f`
    /// would have both the kind of a function and one that begins with `forall`.
    pub fn split_both(&mut self, left: Type, right: Type) -> Option<[(Type, Type); 2]> {
        let (Shape::App(f, s), Shape::App(g, t)) =
            (self.types.shape(left), self.types.shape(right))
        else {
            return None;
        };
        (self.awaits_kind(f) == self.awaits_kind(g)).then_some([(f, g), (s, t)])
    }

    /// Whether the next argument of `function` is a kind.
    fn awaits_kind(&mut self, function: Type) -> bool {
        let kind = self.of(function);
        matches!(self.types.shape(kind), Shape::Forall(..))
    }
}

/// What is left of a kind after some arguments. It substitutes for many variables at once.
struct Applied {
    rest: Type,
    /// For the `forall`s that have been passed, and are still loose in `rest`.
    values: Vec<Type>,
}

impl Applied {
    fn new(kind: Type) -> Applied {
        Applied { rest: kind, values: Vec::new() }
    }

    /// Passes `argument`, and gives the kind that it must have. There is none if it is one too many.
    fn take(&mut self, types: &mut Types, argument: Type) -> Option<Type> {
        if let Shape::Forall(_, parameter, body) = types.shape(self.rest) {
            let parameter = types.instantiate(parameter, &self.values);
            self.values.push(argument);
            self.rest = body;
            return Some(parameter);
        }
        match types.as_function(self.rest) {
            Some((parameter, result)) => {
                self.rest = result;
                Some(types.instantiate(parameter, &self.values))
            }
            None if self.values.is_empty() => None,
            None => {
                *self = Applied::new(self.result(types));
                self.take(types, argument)
            }
        }
    }

    fn result(&self, types: &mut Types) -> Type {
        types.instantiate(self.rest, &self.values)
    }
}
