//! The rules for coercions and dictionaries. A shared step is checked once.

use tyfam_base::deep;
use tyfam_core::{
    AxiomId, Binder, Claim, Given, InstanceId, Law, Prefix, Proof, Shape, Sort, Step, TyCon, TyVar,
    Type,
};

use crate::apply::Supplied;
use crate::scope::Stamp;
use crate::{Checked, Fault, Kernel, Site, require};

/// One step, with the youngest binding that its premises so far rest on.
struct Premises<'k, 'p> {
    kernel: &'k mut Kernel<'p>,
    youngest: Stamp,
}

impl Kernel<'_> {
    /// What `proof` proves.
    pub(crate) fn proof(&mut self, proof: Proof) -> Checked<Claim> {
        Ok(self.judge(proof)?.0)
    }

    pub(crate) fn coercion(&mut self, proof: Proof) -> Checked<(Type, Type)> {
        sides(self.proof(proof)?)
    }

    fn judge(&mut self, proof: Proof) -> Checked<(Claim, Stamp)> {
        if let Some(&Some((claim, module, stamp))) = self.proved.get(proof)
            && self.imports.sees(self.module, module)
            && self.kinds.scope.is_alive(stamp)
        {
            return Ok((claim, stamp));
        }
        require(self.conclusion.is_none_or(|it| proof < it), Fault::Circular)?;
        let (mark, outer) = (self.kinds.mark(), self.conclusion.replace(proof));
        let (step, mut premises) =
            (&self.program.proofs[proof], Premises { kernel: self, youngest: Stamp::default() });
        let claim = deep(|| premises.conclude(step));
        let stamp = premises.youngest.max(self.kinds.rests_on(mark));
        self.conclusion = outer;
        let claim = claim.map_err(|it| it.at(Site::Proof(proof)))?;
        *self.proved.entry(proof) = Some((claim, self.module, stamp));
        Ok((claim, stamp))
    }

    /// The superclass at `index` of a class constraint, or that component of a tuple.
    pub(crate) fn superclass(&mut self, constraint: Type, index: usize) -> Checked<Option<Claim>> {
        let (head, arguments) = self.types().spine(constraint);
        let Shape::Con(class) = self.types().shape(head) else { return Ok(None) };
        let superclass = match &self.program.tycons[class].sort {
            Sort::Conjunction => arguments.get(index).copied(),
            Sort::Class(all) if let Some(&general) = all.get(index) => Some(
                self.saturate(general, &Vec::from_iter(arguments.into_iter().map(Supplied::Type)))?,
            ),
            _ => None,
        };
        Ok(superclass.map(|it| self.types().claim(it)))
    }
}

fn sides(claim: Claim) -> Checked<(Type, Type)> {
    let Claim::Equal(left, right) = claim else { return Err(Fault::NotACoercion.into()) };
    Ok((left, right))
}

impl Premises<'_, '_> {
    fn proof(&mut self, proof: Proof) -> Checked<Claim> {
        let (claim, stamp) = self.kernel.judge(proof)?;
        self.youngest = self.youngest.max(stamp);
        Ok(claim)
    }

    fn coercion(&mut self, proof: Proof) -> Checked<(Type, Type)> {
        sides(self.proof(proof)?)
    }

    fn ty(&mut self, ty: Type) -> Checked<Type> {
        self.youngest = self.youngest.max(self.kernel.well_formed(ty)?);
        Ok(ty)
    }

    fn claim(&self, constraint: Type) -> Claim {
        self.kernel.types().claim(constraint)
    }

    fn conclude(&mut self, step: &Step) -> Checked<Claim> {
        let claim = match *step {
            Step::Given(given) => self.given(given)?,
            Step::Refl(ty) => Claim::Equal(self.ty(ty)?, ty),
            Step::Sym(premise) => self.coercion(premise).map(|(s, t)| Claim::Equal(t, s))?,
            Step::Trans(first, second) => self.transitivity(first, second)?,
            Step::App(function, argument) => self.congruence(function, argument, Shape::App)?,
            Step::Implies(constraint, body) => self.congruence(constraint, body, Shape::Implies)?,
            Step::Family(family, ref arguments) => self.family(family, arguments)?,
            Step::Forall(ref vars, body) => self.forall(vars, body)?,
            Step::Left(premise) => self.decompose(premise)?[0],
            Step::Right(premise) => self.decompose(premise)?[1],
            Step::Kind(premise) => self.kind(premise)?,
            Step::Axiom(axiom, ref types) => self.axiom(axiom, types)?,
            Step::Instance(instance, ref types, ref context) => {
                self.instance(instance, types, context)?
            }
            Step::Tuple(tuple, ref components) => self.tuple(tuple, components)?,
            Step::Superclass(premise, index) => self.superclass(premise, index)?,
            Step::Cast(premise, coercion) => self.cast(premise, coercion)?,
            Step::Law(law, conclusion, ref premises) => self.law(law, conclusion, premises)?,
            Step::Recursive(ref definitions, body) => self.recursive(definitions, body)?,
            Step::Missing => return Err(Fault::Missing.into()),
        };
        // A dictionary that is being defined may be stored, but nothing may be taken out of it.
        let looks_inside =
            matches!(step, Step::Superclass(..)) || matches!(claim, Claim::Equal(..));
        require(
            !looks_inside || self.kernel.knot.is_none_or(|knot| self.youngest < knot),
            Fault::Circular,
        )?;
        Ok(claim)
    }

    fn given(&mut self, given: Given) -> Checked<Claim> {
        self.youngest = self.kernel.kinds.scope.look_up(Binder::Evidence(given))?;
        Ok(self.claim(self.kernel.program.givens[given]))
    }

    fn transitivity(&mut self, first: Proof, second: Proof) -> Checked<Claim> {
        let ((r, s), (middle, t)) = (self.coercion(first)?, self.coercion(second)?);
        self.kernel.same_type(middle, s)?;
        Ok(Claim::Equal(r, t))
    }

    fn congruence(
        &mut self,
        first: Proof,
        second: Proof,
        shape: fn(Type, Type) -> Shape,
    ) -> Checked<Claim> {
        let ((f, g), (s, t)) = (self.coercion(first)?, self.coercion(second)?);
        let types = &mut self.kernel.kinds.types;
        Ok(Claim::Equal(types.make(shape(f, s)), types.make(shape(g, t))))
    }

    fn family(&mut self, family: TyCon, arguments: &[Proof]) -> Checked<Claim> {
        let Sort::Family { arity, .. } = self.kernel.program.tycons[family].sort else {
            return Err(Fault::NotAFamily.into());
        };
        require(arity == arguments.len(), Fault::WrongArity)?;
        let (left, right): (Vec<_>, Vec<_>) =
            arguments.iter().map(|&it| self.coercion(it)).collect::<Checked<_>>()?;
        let types = &mut self.kernel.kinds.types;
        Ok(Claim::Equal(types.family(family, &left), types.family(family, &right)))
    }

    fn forall(&mut self, vars: &[TyVar], body: Proof) -> Checked<Claim> {
        let claim = self.kernel.scoped(|kernel| {
            vars.iter().try_for_each(|&var| kernel.bind(Binder::Type(var)).map(drop))?;
            kernel.proof(body)
        })?;
        self.youngest = self.kernel.kinds.scope.innermost();
        let (left, right) = self.kernel.coercible_sides(claim).map_or_else(|| sides(claim), Ok)?;
        let prefixes = Vec::from_iter(vars.iter().copied().map(Prefix::Forall));
        let [left, right] = [left, right].map(|it| self.kernel.kinds.types.quantify(&prefixes, it));
        Ok(match claim {
            Claim::Equal(..) => Claim::Equal(left, right),
            Claim::Holds(inner) => {
                let (class, _) = self.kernel.types().spine(inner);
                let outer = self.kernel.kinds.types.apply(class, &[Type::TYPE, left, right]);
                Claim::Holds(self.ty(outer)?)
            }
        })
    }

    fn law(&mut self, law: Law, conclusion: Type, premises: &[Proof]) -> Checked<Claim> {
        let premises: Vec<Claim> =
            premises.iter().map(|&it| self.proof(it)).collect::<Checked<_>>()?;
        let claim = self.ty(conclusion).map(|it| self.claim(it))?;
        require(self.kernel.follows(law, &premises, claim), Fault::Unlawful(conclusion))?;
        Ok(claim)
    }

    fn decompose(&mut self, premise: Proof) -> Checked<[Claim; 2]> {
        let (left, right) = self.coercion(premise)?;
        let parts = self.kernel.kinds.split_both(left, right).ok_or(Fault::NotDecomposable)?;
        Ok(parts.map(|(s, t)| Claim::Equal(s, t)))
    }

    /// Congruence does not look at kinds, so a side may have none.
    fn kind(&mut self, premise: Proof) -> Checked<Claim> {
        let (left, right) = self.coercion(premise)?;
        [left, right].into_iter().try_for_each(|side| self.kernel.kinds.check(side))?;
        Ok(Claim::Equal(self.kernel.kinds.of(left), self.kernel.kinds.of(right)))
    }

    fn arguments(&mut self, types: &[Type], context: &[Proof]) -> Checked<Vec<Supplied>> {
        let mut all: Vec<_> =
            types.iter().map(|&ty| self.ty(ty).map(Supplied::Type)).collect::<Checked<_>>()?;
        context
            .iter()
            .try_for_each(|&it| self.proof(it).map(|claim| all.push(Supplied::Evidence(claim))))?;
        Ok(all)
    }

    fn axiom(&mut self, id: AxiomId, types: &[Type]) -> Checked<Claim> {
        let (arguments, kernel) = (self.arguments(types, &[])?, &mut *self.kernel);
        let axiom = kernel.program.axioms[id];
        require(kernel.imports.sees(kernel.module, axiom.module), Fault::NotImported)?;
        let Sort::Family { is_closed, .. } = kernel.program.tycons[axiom.family].sort else {
            return Err(Fault::NotAFamily.into());
        };
        let equation = kernel.saturate(axiom.ty, &arguments)?;
        let (lhs, rhs) = sides(kernel.types().claim(equation))?;
        if is_closed {
            kernel.equations.check_apart(kernel.program, &mut kernel.kinds, id, lhs)?;
        }
        Ok(Claim::Equal(lhs, rhs))
    }

    fn instance(&mut self, id: InstanceId, types: &[Type], context: &[Proof]) -> Checked<Claim> {
        let (arguments, instance) =
            (self.arguments(types, context)?, self.kernel.program.instances[id]);
        require(self.kernel.imports.sees(self.kernel.module, instance.module), Fault::NotImported)?;
        Ok(Claim::Holds(self.kernel.saturate(instance.ty, &arguments)?))
    }

    fn tuple(&mut self, tuple: Type, components: &[Proof]) -> Checked<Claim> {
        let (_, constraints) = self.ty(tuple).map(|it| self.kernel.types().spine(it))?;
        require(self.kernel.sort_of_head(tuple) == Some(&Sort::Conjunction), Fault::NotATuple)?;
        require(components.len() == constraints.len(), Fault::WrongArity)?;
        for (&component, constraint) in components.iter().zip(constraints) {
            let proved = self.proof(component)?;
            self.kernel.same_claim(proved, self.claim(constraint))?;
        }
        Ok(Claim::Holds(tuple))
    }

    fn superclass(&mut self, premise: Proof, index: u32) -> Checked<Claim> {
        let Claim::Holds(constraint) = self.proof(premise)? else {
            return Err(Fault::NoSuchSuperclass.into());
        };
        Ok(self.kernel.superclass(constraint, index as usize)?.ok_or(Fault::NoSuchSuperclass)?)
    }

    fn cast(&mut self, premise: Proof, coercion: Proof) -> Checked<Claim> {
        let (proved, (from, to)) = (self.proof(premise)?, self.coercion(coercion)?);
        self.kernel.same_claim(proved, self.claim(from))?;
        Ok(self.claim(to))
    }

    /// An instance builds its dictionary before it looks at its context, so that may hold the same one.
    fn recursive(&mut self, definitions: &[(Given, Proof)], body: Proof) -> Checked<Claim> {
        let outer = self.kernel.knot;
        let claim = self.kernel.scoped(|kernel| {
            for &(given, _) in definitions {
                kernel.bind(Binder::Evidence(given))?;
                kernel.knot.get_or_insert(kernel.kinds.scope.innermost());
            }
            for &(given, definition) in definitions {
                require(
                    matches!(kernel.program.proofs[definition], Step::Instance(..)),
                    Fault::Circular,
                )?;
                let proved = kernel.proof(definition)?;
                kernel.same_claim(proved, kernel.types().claim(kernel.program.givens[given]))?;
            }
            kernel.knot = outer;
            kernel.proof(body)
        });
        (self.kernel.knot, self.youngest) = (outer, self.kernel.kinds.scope.innermost());
        claim
    }
}
