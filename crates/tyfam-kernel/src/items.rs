//! The top level: definitions, instances, and the declarations that all else rests on.

use tyfam_base::ModuleId;
use tyfam_core::{
    Binder, Claim, Constructor, Definition, Home, InstanceId, Item, Line, Proof, Shape, Sort,
    TyConInfo, Type,
};

use crate::apply::Supplied;
use crate::{Checked, Fault, Kernel, Rejection, Site, require};

impl Kernel<'_> {
    /// Checks one item of `module`.
    pub fn item(&mut self, module: ModuleId, item: &Item) -> Result<(), Rejection> {
        self.module = module;
        self.scoped(|this| match *item {
            Item::Value(definition) => this.value(definition),
            Item::Method { instance, ref binders, definition } => {
                this.method(instance, binders, definition)
            }
            Item::Superclasses { instance, ref binders, ref proofs } => {
                this.superclasses(instance, binders, proofs)
            }
            Item::Lemmas(ref lines) => this.lemmas(lines),
        })
    }

    fn value(&mut self, Definition { var, term }: Definition) -> Checked {
        let ty = self.variable(var)?;
        self.term_of_type(term, ty)?;
        let is_again = std::mem::replace(self.defined.entry(var), true);
        require(!is_again, Fault::Rebound(Binder::Value(var)))
    }

    /// Brings the variables and the context of an instance into scope. Returns its head.
    fn enter_instance(&mut self, instance: InstanceId, binders: &[Binder]) -> Checked<Type> {
        let arguments = self.bind_all(binders)?;
        self.saturate(self.program.instances[instance].ty, &arguments)
    }

    /// It has the type of its class's method at the instance.
    fn method(
        &mut self,
        instance: InstanceId,
        binders: &[Binder],
        Definition { var, term }: Definition,
    ) -> Checked {
        let (general, head) = (self.variable(var)?, self.enter_instance(instance, binders)?);
        let types = self.types().spine(head).1.into_iter().map(Supplied::Type);
        let ty = self.apply(
            general,
            &Vec::from_iter(types.chain([Supplied::Evidence(Claim::Holds(head))])),
        )?;
        self.term_of_type(term, ty)
    }

    /// As in GHC, `instance C [a] => C [a]` may take a superclass from itself, even an equality.
    /// Such evidence is a loop, like `x = x`, and a term that needs it diverges.
    fn superclasses(
        &mut self,
        instance: InstanceId,
        binders: &[Binder],
        proofs: &[Proof],
    ) -> Checked {
        let head = self.enter_instance(instance, binders)?;
        for (index, &proof) in proofs.iter().enumerate() {
            let (proved, wanted) = (self.proof(proof)?, self.superclass(head, index)?);
            self.same_claim(proved, wanted.ok_or(Fault::WrongArity)?)?;
        }
        require(self.superclass(head, proofs.len())?.is_none(), Fault::WrongArity)?;
        *self.justified.entry(instance) = true;
        Ok(())
    }

    fn lemmas(&mut self, lines: &[Line]) -> Checked {
        let mut depths = Vec::new();
        lines.iter().try_for_each(|line| match *line {
            Line::Assume(ref binders) => {
                depths.push(self.kinds.scope.depth());
                self.bind_all(binders).map(drop)
            }
            Line::Leave => depths
                .pop()
                .map(|depth| self.kinds.scope.leave(depth))
                .ok_or(Fault::WrongArity.into()),
            Line::Prove(wanted, proof) => {
                self.proof(proof).and_then(|proved| self.same_claim(proved, wanted))
            }
        })
    }

    /// Checks every declaration, once all the items have been. It is for a program with no errors.
    pub fn declarations(&mut self) -> Result<(), Rejection> {
        let program = self.program;
        program.vars.iter().try_for_each(|(var, it)| {
            let is_defined = it.home != Home::TopLevel || self.defined.get(var) == Some(&true);
            require(is_defined, Fault::Undefined(var))
        })?;
        program
            .tycons
            .iter()
            .try_for_each(|(id, it)| self.tycon(it).map_err(|it| it.at(Site::TyCon(id))))?;
        program.constructors.iter().try_for_each(|(id, &it)| {
            self.constructor(it).map_err(|it| it.at(Site::Constructor(id)))
        })?;
        self.newtypes_stand_alone()?;
        program
            .instances
            .iter()
            .try_for_each(|(id, _)| self.instance(id).map_err(|it| it.at(Site::Instance(id))))?;
        program
            .axioms
            .iter()
            .try_for_each(|(id, it)| self.closed(it.ty).map_err(|it| it.at(Site::Axiom(id))))?;
        // An equation that a proof has cited may have been well kinded only under the givens there.
        self.equations = Default::default();
        self.equations.check_consistent(program, &mut self.kinds, &self.imports)
    }

    pub(crate) fn closed(&self, ty: Type) -> Checked {
        require(!self.types().has_free_vars(ty), Fault::IllFormed(ty))
    }

    /// `forall vars. context => constraint`. Returns the last, over new variables.
    fn qualified_constraint(&mut self, ty: Type) -> Checked<Type> {
        self.closed(ty)?;
        let (_, constraint) = self.kinds.open(ty)?;
        self.kinds.expect(constraint, Type::CONSTRAINT).map(|()| constraint)
    }

    fn tycon(&mut self, info: &TyConInfo) -> Checked {
        self.has_kind(info.kind, Type::TYPE)?;
        let Sort::Class(superclasses) = &info.sort else { return Ok(()) };
        superclasses.iter().try_for_each(|&it| {
            self.qualified_constraint(it)?;
            self.superclass_roles(info, it)
        })
    }

    /// It builds a data type, whose arguments determine its universals. Otherwise a pattern could
    /// choose the type of a field.
    fn constructor(&mut self, constructor: Constructor) -> Checked {
        self.has_kind(constructor.ty, Type::TYPE)?;
        self.constructor_roles(constructor)?;
        let (vars, mut result) = self.kinds.open(constructor.ty)?;
        while let Some((_, rest)) = self.types().as_function(result) {
            result = rest;
        }
        require(self.sort_of_head(result) == Some(&Sort::Data), Fault::IllFormed(constructor.ty))?;
        let determined = self.kinds.determined_by(result);
        let universals = vars.get(..constructor.universals).ok_or(Fault::WrongArity)?;
        require(
            universals.iter().all(|var| determined.contains(var)),
            Fault::IllFormed(constructor.ty),
        )
    }

    /// It is of a class, and its superclasses hold. Those of the library are taken on trust.
    fn instance(&mut self, id: InstanceId) -> Checked {
        let instance = self.program.instances[id];
        let head = self.qualified_constraint(instance.ty)?;
        require(matches!(self.sort_of_head(head), Some(Sort::Class(_))), Fault::IllFormed(head))?;
        self.instance_of_intrinsic(instance.ty, head)?;
        let is_justified =
            instance.module == ModuleId::LIBRARY || self.justified.get(id) == Some(&true);
        require(is_justified || self.superclass(head, 0)?.is_none(), Fault::Missing)
    }

    pub(crate) fn sort_of_head(&self, ty: Type) -> Option<&Sort> {
        let Shape::Con(con) = self.types().shape(self.types().spine(ty).0) else { return None };
        Some(&self.program.tycons[con].sort)
    }
}
