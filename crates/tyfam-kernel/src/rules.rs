//! The inference rules: what each step concludes from its premises.

use rustc_hash::FxHashMap;
use tyfam_types::{
    Equation, EquationId, Flags, IdVec, InstanceId, Notation, PatternVars, Predicate, Proof,
    ProofStep, RigidRole, Sort, Store, TyCon, Type, Types, View, deep,
};

use crate::Rejection;
use crate::closed::ClosedFamilies;
use crate::split::split_both;

type Checked<T> = Result<T, Rejection>;

pub struct Rules<'s> {
    pub store: &'s mut Store,
    /// In normal form, so that comparing ids compares predicates.
    conclusions: IdVec<Proof, Option<Predicate>>,
    resolved: FxHashMap<Type, Type>,
    closed: ClosedFamilies,
}

impl<'s> Rules<'s> {
    pub fn new(store: &'s mut Store) -> Rules<'s> {
        let (conclusions, resolved, closed) = Default::default();
        Rules { store, conclusions, resolved, closed }
    }

    pub fn step(&self, proof: Proof) -> &ProofStep {
        &self.store.proofs.steps[proof]
    }

    pub fn conclusion(&self, proof: Proof) -> Predicate {
        self.conclusions[proof].expect("a premise is replayed before its conclusion is needed")
    }

    /// Checks `steps`, each of which comes after its premises unless it is an instance.
    pub fn replay(&mut self, steps: &[Proof]) -> Checked<()> {
        for &proof in steps {
            *self.conclusions.entry(proof) = Some(self.conclude(proof)?);
        }
        for &proof in steps {
            if let ProofStep::Instance(instance, types, premises) = self.step(proof) {
                self.check_context(proof, *instance, &types.clone(), &premises.clone())?;
            }
        }
        Ok(())
    }

    fn conclude(&mut self, at: Proof) -> Checked<Predicate> {
        use Predicate::Equal;
        Ok(match self.step(at).clone() {
            ProofStep::Refl(ty) => self.normalise(Equal(ty, ty)),
            ProofStep::Sym(premise) => {
                let (s, t) = self.sides(premise)?;
                Equal(t, s)
            }
            ProofStep::Trans(first, second) => {
                let ((r, s1), (s2, t)) = (self.sides(first)?, self.sides(second)?);
                require(s1 == s2, Rejection::MiddlesDiffer(at))?;
                Equal(r, t)
            }
            ProofStep::App(function, argument) => {
                let ((f, g), (s, t)) = (self.sides(function)?, self.sides(argument)?);
                Equal(self.store.apply(f, s), self.store.apply(g, t))
            }
            ProofStep::Family(family, premises) => self.congruence(at, family, &premises)?,
            ProofStep::Left(premise) => self.decompose(at, premise)?.0,
            ProofStep::Right(premise) => self.decompose(at, premise)?.1,
            ProofStep::Kind(premise) => {
                let (s, t) = self.sides(premise)?;
                let (j, k) = (self.store.kind_of(s), self.store.kind_of(t));
                Equal(self.resolve(j), self.resolve(k))
            }
            ProofStep::Axiom(equation, types) => self.axiom(at, equation, &types)?,
            ProofStep::Given(given) => self.read(self.store.givens[given].constraint),
            ProofStep::Instance(instance, types, _) => {
                let instance = &self.store.theory.instances[instance];
                let head = self.instantiate(at, instance.vars, &types, &[instance.head])?;
                self.read(head[0])
            }
            ProofStep::Tuple(tuple, parts) => {
                let tuple = self.resolve(tuple);
                let components = self.components(tuple).ok_or(Rejection::NotATuple(at))?;
                self.check_premises(at, &parts, &components)?;
                self.read(tuple)
            }
            ProofStep::Superclass(premise, index) => {
                let superclass = self.superclass(premise, index as usize);
                self.read(superclass.ok_or(Rejection::NoSuchSuperclass(at))?)
            }
            ProofStep::Cast(premise, coercion) => {
                let (from, to) = self.sides(coercion)?;
                self.check_premises(at, &[premise], &[from])?;
                self.read(to)
            }
            ProofStep::Hole(Some(proof)) => self.conclusion(proof),
            ProofStep::Hole(None) => return Err(Rejection::UnfilledHole(at)),
        })
    }

    fn sides(&self, coercion: Proof) -> Checked<(Type, Type)> {
        match self.conclusion(coercion) {
            Predicate::Equal(left, right) => Ok((left, right)),
            Predicate::Holds(_) => Err(Rejection::NotACoercion(coercion)),
        }
    }

    fn congruence(&mut self, at: Proof, family: TyCon, premises: &[Proof]) -> Checked<Predicate> {
        let info = &self.store.tycons[family];
        require(info.sort == Sort::Family, Rejection::NotAFamily(at))?;
        require(info.arity == premises.len(), Rejection::WrongArity(at))?;
        let sides = premises.iter().map(|&premise| self.sides(premise));
        let (left, right): (Types, Types) = sides.collect::<Checked<_>>()?;
        Ok(Predicate::Equal(self.store.family(family, &left), self.store.family(family, &right)))
    }

    /// From `f s ~ g t`, both `f ~ g` and `s ~ t`.
    fn decompose(&mut self, at: Proof, premise: Proof) -> Checked<(Predicate, Predicate)> {
        let (left, right) = self.sides(premise)?;
        let parts = split_both(self.store, left, right);
        let [(f, g), (s, t)] = parts.ok_or(Rejection::NotDecomposable(at))?;
        Ok((Predicate::Equal(f, g), Predicate::Equal(s, t)))
    }

    fn axiom(&mut self, at: Proof, equation: EquationId, types: &[Type]) -> Checked<Predicate> {
        let Equation { vars, lhs, rhs, .. } = self.store.theory.equations[equation];
        let sides = self.instantiate(at, vars, types, &[lhs, rhs])?;
        match self.closed.blocker(self.store, equation, sides[0]) {
            Some(earlier) => Err(Rejection::NotApart(at, earlier)),
            None => Ok(Predicate::Equal(sides[0], sides[1])),
        }
    }

    fn check_context(
        &mut self,
        at: Proof,
        instance: InstanceId,
        types: &[Type],
        premises: &[Proof],
    ) -> Checked<()> {
        let instance = self.store.theory.instances[instance].clone();
        let context = self.instantiate(at, instance.vars, types, &instance.context)?;
        self.check_premises(at, premises, &context)
    }

    fn check_premises(&mut self, at: Proof, premises: &[Proof], needed: &[Type]) -> Checked<()> {
        require(premises.len() == needed.len(), Rejection::WrongArity(at))?;
        premises.iter().zip(needed).try_for_each(|(&premise, &constraint)| {
            require(self.conclusion(premise) == self.read(constraint), Rejection::WrongPremise(at))
        })
    }

    fn components(&self, tuple: Type) -> Option<Types> {
        let View::Con(con, args) = self.store.view(tuple) else { return None };
        let is_tuple = self.store.tycons[con].notation == Notation::ConstraintTuple;
        is_tuple.then(|| self.store[args].into())
    }

    fn superclass(&mut self, premise: Proof, index: usize) -> Option<Type> {
        let Predicate::Holds(constraint) = self.conclusion(premise) else { return None };
        let View::Con(con, args) = self.store.view(constraint) else { return None };
        if self.store.tycons[con].notation == Notation::ConstraintTuple {
            return self.store[args].get(index).copied();
        }
        let class = self.store.theory.classes.get(con)?;
        let (params, args) = (class.params.clone(), self.store.copy(args));
        let superclass = self.resolve(*class.superclasses.get(index)?);
        (params.len() == args.len()).then(|| self.store.substitute(&params, &args, superclass))
    }

    /// `bodies`, with `types` for `vars`.
    fn instantiate(
        &mut self,
        at: Proof,
        vars: PatternVars,
        types: &[Type],
        bodies: &[Type],
    ) -> Checked<Types> {
        require(vars.len() == types.len(), Rejection::WrongArity(at))?;
        let types: Types = types.iter().map(|&ty| self.resolve(ty)).collect();
        let mut bodies = Types::from(bodies);
        self.store.substitute_all(&vars.types(), &types, &mut bodies);
        Ok(bodies)
    }

    /// Resolves the types, and turns the constraint `s ~ t` into an equality.
    pub fn normalise(&mut self, predicate: Predicate) -> Predicate {
        match predicate.map(|ty| self.resolve(ty)) {
            Predicate::Holds(constraint) => self.store.predicate(constraint),
            equality => equality,
        }
    }

    fn read(&mut self, constraint: Type) -> Predicate {
        self.normalise(Predicate::Holds(constraint))
    }

    /// [`Store::resolve`], remembering subterms too: neighbouring steps share most of their types.
    fn resolve(&mut self, ty: Type) -> Type {
        if !self.store.has(ty, Flags::FLEX | Flags::ALIAS | Flags::FLATTEN) {
            return ty;
        }
        if let Some(&known) = self.resolved.get(&ty) {
            return known;
        }
        let resolved = deep(|| match self.store.view(ty) {
            View::Flex(var) => match self.store.lookup(var) {
                unsolved if unsolved == ty => ty,
                solution => self.resolve(solution),
            },
            View::Rigid(var) => match self.store.rigids[var].role {
                RigidRole::Flatten(application) => self.resolve(application),
                _ => ty,
            },
            View::Alias(_, _, expansion) => self.resolve(expansion),
            _ => {
                let children = self.store.children(ty).iter();
                let children: Types = children.map(|at| self.resolve(self.store[at])).collect();
                self.store.with_children(ty, &children)
            }
        });
        self.resolved.insert(ty, resolved);
        resolved
    }
}

fn require(condition: bool, otherwise: Rejection) -> Checked<()> {
    if condition { Ok(()) } else { Err(otherwise) }
}
