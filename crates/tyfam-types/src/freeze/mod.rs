//! From the store to Core, once solving is over. Each shared type or proof is copied once.
//!
//! Nothing here is trusted: the kernel checks whatever comes of it.

mod lemmas;
mod proofs;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Id, IdVec, ModuleId, deep};
use tyfam_core::{self as core, Claim, Prefix, Program, Shape, TyVarInfo};

pub use self::lemmas::Unproved;
use crate::{
    FlexRole, GivenId, Notation, Openness, Predicate, Proof, RigidRole, Sort, Store, TyCon, Type,
    View,
};

pub struct Freezer {
    pub program: Program,
    types: IdVec<Type, Option<core::Type>>,
    vars: FxHashMap<Type, core::TyVar>,
    givens: IdVec<GivenId, Option<core::Given>>,
    proofs: IdVec<Proof, Option<core::Proof>>,
    bound_in_proofs: FxHashSet<core::TyVar>,
    /// Roles may be found some time after a constructor has been copied.
    first_without_roles: TyCon,
    unknowns: Unknowns,
}

/// What becomes of a flexible variable that nothing has instantiated.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Unknowns {
    Any,
    Variables,
}

impl Default for Freezer {
    fn default() -> Freezer {
        let (types, vars, givens, proofs, bound_in_proofs) = Default::default();
        let mut program = Program::default();
        program.imports.entry(ModuleId::LIBRARY);
        Freezer {
            program,
            types,
            vars,
            givens,
            proofs,
            bound_in_proofs,
            first_without_roles: TyCon::TYPE,
            unknowns: Unknowns::Any,
        }
    }
}

/// Constructors, equations and instances have the same numbers in Core as in the store.
pub fn same_id<Old: Id, New: Id>(id: Old) -> New {
    New::from_index(id.index())
}

impl Freezer {
    /// Copies the type constructors, equations and instances that are new since the last call.
    pub fn definitions(&mut self, store: &mut Store) {
        self.program.intrinsics = store.intrinsics.map(same_id);
        while let con = same_id(self.program.tycons.next_id())
            && store.tycons.get(con).is_some()
        {
            let info = self.tycon(store, con);
            self.program.tycons.push(info);
        }
        while let Some(roles) = store.axioms.roles.get(self.first_without_roles) {
            self.program.tycons[same_id(self.first_without_roles)].roles = roles.clone();
            self.first_without_roles = TyCon::from_index(self.first_without_roles.index() + 1);
        }
        while let Some(&equation) =
            store.axioms.equations.get(same_id(self.program.axioms.next_id()))
        {
            let View::Family(family, _) = store.view(equation.lhs) else {
                unreachable!("an equation is of a family")
            };
            let equality = store.equality(equation.lhs, equation.rhs);
            let ty = self.scheme(store, &equation.vars.types(), &[], equality);
            self.program.axioms.push(core::Axiom {
                family: same_id(family),
                ty,
                module: equation.module,
            });
        }
        while let Some(instance) =
            store.axioms.instances.get(same_id(self.program.instances.next_id())).cloned()
        {
            let ty = self.scheme(store, &instance.vars.types(), &instance.context, instance.head);
            self.program.instances.push(core::Instance { ty, module: instance.module });
        }
    }

    fn tycon(&mut self, store: &mut Store, con: TyCon) -> core::TyConInfo {
        let info = store.tycons[con].clone();
        let sort = match info.sort {
            Sort::Data | Sort::DataFamily | Sort::Promoted => core::Sort::Data,
            Sort::Class if info.notation == Notation::ConstraintTuple => core::Sort::Conjunction,
            Sort::Class => {
                let class = store.axioms.classes.get(con).cloned().unwrap_or_default();
                core::Sort::Class(
                    class
                        .superclasses
                        .iter()
                        .map(|&it| self.scheme(store, &class.params, &[], it))
                        .collect(),
                )
            }
            Sort::Family => {
                let is_closed = store
                    .axioms
                    .families
                    .get(con)
                    .is_some_and(|it| it.openness == Openness::Closed);
                core::Sort::Family { arity: info.arity, is_closed }
            }
            Sort::Synonym => core::Sort::Unusable,
        };
        let commas = store.names.text(info.name).matches(',').count();
        let width = commas + usize::from(commas > 0);
        let notation = match info.notation {
            Notation::Name => core::Notation::Name,
            Notation::TickedName => core::Notation::Ticked,
            Notation::Tuple | Notation::ConstraintTuple => core::Notation::Tuple(width),
            Notation::PromotedTuple => core::Notation::TickedTuple(width),
        };
        let (kind, sort) = match self.ty(store, info.kind) {
            kind if self.program.types.has_free_vars(kind) => {
                (core::Type::TYPE, core::Sort::Unusable)
            }
            kind => (kind, sort),
        };
        core::TyConInfo { name: info.name, kind, sort, roles: [].into(), notation }
    }

    pub fn ty(&mut self, store: &mut Store, ty: Type) -> core::Type {
        if let Some(&Some(known)) = self.types.get(ty) {
            return known;
        }
        let frozen = deep(|| match store.view(ty) {
            View::Flex(var) => match (store.lookup(var), self.unknowns) {
                (solution, _) if solution != ty => self.ty(store, solution),
                (_, Unknowns::Any) => self.application(store, TyCon::ANY, &[store.flex_kind(var)]),
                (_, Unknowns::Variables) => self.variable(store, ty),
            },
            View::Rigid(var) => match store.rigids[var].role {
                RigidRole::Flatten(application) => self.ty(store, application),
                _ => self.variable(store, ty),
            },
            View::Con(con, args) => self.application(store, con, &store.copy(args)),
            View::App(function, argument) => {
                let shape = Shape::App(self.ty(store, function), self.ty(store, argument));
                self.program.types.make(shape)
            }
            View::Family(family, args) => {
                match self.application(store, family, &store.copy(args)) {
                    spine if store.tycons[family].sort == Sort::DataFamily => spine,
                    spine => self.program.types.make(Shape::Family(spine)),
                }
            }
            View::Literal(id) => {
                let id = self.program.types.literals.intern(store.literals[id].clone());
                self.program.types.make(Shape::Literal(id))
            }
            View::Alias(_, _, expansion) => self.ty(store, expansion),
            View::Forall(scheme) => self.scheme(
                store,
                &store.copy(scheme.vars),
                &store.copy(scheme.context),
                scheme.body,
            ),
        });
        *self.types.entry(ty) = Some(frozen);
        frozen
    }

    fn application(&mut self, store: &mut Store, con: TyCon, args: &[Type]) -> core::Type {
        let head = self.program.types.make(Shape::Con(same_id(con)));
        args.iter().fold(head, |function, &argument| {
            let argument = self.ty(store, argument);
            self.program.types.make(Shape::App(function, argument))
        })
    }

    /// `forall vars. context => body`
    pub fn scheme(
        &mut self,
        store: &mut Store,
        vars: &[Type],
        context: &[Type],
        body: Type,
    ) -> core::Type {
        let mut prefixes: Vec<Prefix> =
            vars.iter().map(|&var| Prefix::Forall(self.var(store, var))).collect();
        prefixes.extend(context.iter().map(|&it| Prefix::Implies(self.ty(store, it))));
        let body = self.ty(store, body);
        self.program.types.quantify(&prefixes, body)
    }

    fn variable(&mut self, store: &mut Store, var: Type) -> core::Type {
        let var = self.var(store, var);
        self.program.types.var(var)
    }

    pub fn var(&mut self, store: &mut Store, var: Type) -> core::TyVar {
        if let Some(&known) = self.vars.get(&var) {
            return known;
        }
        let name = match store.as_flex(var).map(|it| store.flex_role(it)) {
            Some(FlexRole::Unknown(name)) => name,
            Some(FlexRole::Flatten) => None,
            None => store.binder(var).name,
        };
        let kind = store.kind_of(var);
        let info = TyVarInfo { name, kind: self.ty(store, kind) };
        *self.vars.entry(var).or_insert(self.program.types.vars.push(info))
    }

    pub fn given(&mut self, store: &mut Store, id: GivenId) -> core::Given {
        if let Some(&Some(known)) = self.givens.get(id) {
            return known;
        }
        let constraint = self.ty(store, store.givens[id].constraint);
        *self.givens.entry(id).insert(self.program.givens.push(constraint))
    }

    pub fn claim(&mut self, store: &mut Store, predicate: Predicate) -> Claim {
        match predicate {
            Predicate::Equal(left, right) => {
                Claim::Equal(self.ty(store, left), self.ty(store, right))
            }
            Predicate::Holds(constraint) => {
                let constraint = self.ty(store, constraint);
                self.program.types.claim(constraint)
            }
        }
    }
}
