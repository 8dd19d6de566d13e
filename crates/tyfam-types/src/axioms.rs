//! The top-level facts that hold everywhere: family equations, classes and instances.

use std::mem::take;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use tyfam_base::{Common, Id, IdVec, ModuleId, Overlap, Role};

use crate::code::{Address, Compiled, Op};
use crate::index::{Root, Trie};
use crate::{Level, OpenStore, Predicate, Rigid, Store, TyCon, Type, Types, View, Visibility};

tyfam_base::id! {
    pub struct EquationId;
    pub struct InstanceId;
}

#[derive(Clone, Default)]
pub struct Axioms {
    pub equations: Common<IdVec<EquationId, Equation>>,
    pub instances: Common<IdVec<InstanceId, Instance>>,
    /// Absent for an open family that has no equations yet.
    pub families: Common<IdVec<TyCon, Family>>,
    pub classes: Common<IdVec<TyCon, Class>>,
    pub compiled: Common<IdVec<EquationId, Compiled>>,
    /// The right sides of the compiled equations.
    pub code: Common<IdVec<Address, Op>>,
    /// The role of each argument, visible or not. They are known only if the program has `Coercible`.
    pub roles: Common<IdVec<TyCon, Box<[Role]>>>,
    /// For a newtype or a data family, the instances `Coercible (N a) field`.
    pub newtypes: Common<IdVec<TyCon, Vec<InstanceId>>>,
    /// The library's newtypes that have no such instance, as their fields are not declared.
    pub opaque_newtypes: Vec<TyCon>,
    pub visibility: Visibility,
    pub licence: Licence,
    pub(crate) equation_index: Common<Trie<EquationId>>,
    pub(crate) instance_index: Common<Trie<InstanceId>>,
}

/// What the current module may do that another might not.
#[derive(Clone, Default)]
pub struct Licence {
    /// The newtypes whose constructors are in scope.
    pub unwraps: Arc<FxHashSet<InstanceId>>,
    /// Under `IncoherentInstances`, an instance is used even if a given might come to fit.
    pub ignores_givens: bool,
}

impl Axioms {
    pub fn role(&self, con: TyCon, position: usize) -> Role {
        self.roles.get(con).and_then(|all| all.get(position)).copied().unwrap_or(Role::Nominal)
    }

    #[inline]
    pub fn sees_equation(&self, id: EquationId) -> bool {
        self.visibility.sees(self.equations[id].module)
    }

    /// Those that the current module sees.
    pub fn visible_instances(&self) -> impl Iterator<Item = &Instance> {
        self.instances.iter().map(|it| it.1).filter(|it| self.visibility.sees(it.module))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Family {
    pub openness: Openness,
    /// In the order written.
    pub equations: Vec<EquationId>,
    /// A bit for each argument (modulo 64) of which some equation drops a part.
    pub droppable: u64,
    /// The positions of the arguments that its result determines. They are set before it has equations.
    pub injective: Vec<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Openness {
    #[default]
    Open,
    /// An equation applies only if every earlier one is compatible with it or apart from the target.
    Closed,
}

/// `forall vars. lhs = rhs`, where `lhs` is a family application. Both sides are resolved.
#[derive(Clone, Copy, Debug)]
pub struct Equation {
    pub vars: PatternVars,
    pub lhs: Type,
    pub rhs: Type,
    pub module: ModuleId,
}

/// `forall vars. context => head`. All the types are resolved.
#[derive(Clone, Debug)]
pub struct Instance {
    pub vars: PatternVars,
    pub context: Arc<[Type]>,
    pub head: Type,
    pub overlap: Option<Overlap>,
    pub module: ModuleId,
}

/// `class superclasses => C params`, with one parameter for each argument, visible or not.
#[derive(Clone, Debug, Default)]
pub struct Class {
    pub params: Vec<Type>,
    pub superclasses: Vec<Type>,
    /// Whether an equality is among its superclasses, or theirs.
    pub implies_equality: bool,
    /// They are set before it has instances.
    pub dependencies: Vec<Dependency>,
    /// Whether it or a class above it has a dependency.
    pub has_dependency: bool,
    /// Whether its superclasses may go on for ever, as `UndecidableSuperClasses` allows.
    pub is_endless: bool,
}

/// `from -> to`, by the positions of the parameters.
#[derive(Clone, Debug)]
pub struct Dependency {
    pub from: Vec<usize>,
    pub to: Vec<usize>,
}

/// The variables of one equation or instance. They occur nowhere else and have consecutive ids,
/// so that a match can keep its bindings in an array.
#[derive(Clone, Copy, Debug)]
pub struct PatternVars {
    first_var: Rigid,
    first_type: Type,
    count: u32,
}

impl PatternVars {
    pub fn len(self) -> usize {
        self.count as usize
    }

    pub fn is_empty(self) -> bool {
        self.count == 0
    }

    /// The position of `var` among these, if it is one of them.
    #[inline]
    pub fn position(self, var: Rigid) -> Option<usize> {
        var.index().checked_sub(self.first_var.index()).filter(|&position| position < self.len())
    }

    pub fn types(self) -> Types {
        (0..self.len()).map(|offset| Type::from_index(self.first_type.index() + offset)).collect()
    }
}

impl Store {
    /// Whether the resolved `predicate` is an equality, or a class with one among its superclasses.
    pub fn implies_equality(&self, predicate: Predicate) -> bool {
        let Predicate::Holds(constraint) = predicate else { return true };
        let View::Con(class, _) = self.view(constraint) else { return false };
        self.axioms.classes.get(class).is_some_and(|class| class.implies_equality)
    }
}

/// Past as many as a message could list, further copies of an equation are left out of the index.
const MOST_COPIES: usize = 16;

impl OpenStore {
    /// Adds `forall vars. lhs = rhs` after the other equations of `family`.
    pub fn add_equation(
        &mut self,
        family: TyCon,
        vars: &[Type],
        args: &[Type],
        rhs: Type,
    ) -> EquationId {
        let mut sides = [self.family(family, args), rhs];
        let vars = self.pattern_vars(vars, &mut sides);
        self.end_eras();
        let axioms = &mut self.define().axioms;
        let module = axioms.visibility.current();
        let id = axioms.equations.push(Equation { vars, lhs: sides[0], rhs: sides[1], module });
        let (mut index, mut code) = (take(&mut *axioms.equation_index), take(&mut *axioms.code));
        let filed = index.place(self, Root::Arguments(family), &self[self.children(sides[0])]);
        if !filed.iter().skip(MOST_COPIES).any(|&earlier| self.is_copy(id, earlier)) {
            filed.push(id);
            if self.axioms.families.get(family).is_some_and(|it| !it.injective.is_empty()) {
                index.place(self, Root::Result(family), &sides[1..]).push(id);
            }
        }
        let compiled = Compiled::new(self, id, &mut code);

        let axioms = &mut self.define().axioms;
        (*axioms.equation_index, *axioms.code) = (index, code);
        let family = axioms.families.entry(family);
        family.equations.push(id);
        family.droppable |= compiled.droppable;
        axioms.compiled.push(compiled);
        id
    }

    /// Whether two equations of one module differ only in the names of their variables.
    fn is_copy(&mut self, later: EquationId, earlier: EquationId) -> bool {
        let [later, earlier] = [later, earlier].map(|id| self.axioms.equations[id]);
        let mut sides = [later.lhs, later.rhs];
        later.module == earlier.module && later.vars.len() == earlier.vars.len() && {
            self.substitute_all(&later.vars.types(), &earlier.vars.types(), &mut sides);
            sides == [earlier.lhs, earlier.rhs]
        }
    }

    /// Adds `forall vars. context => head`.
    pub fn add_instance(&mut self, vars: &[Type], context: &[Type], head: Type) -> InstanceId {
        let mut types: Types = [head].iter().chain(context).copied().collect();
        let vars = self.pattern_vars(vars, &mut types);
        let mut index = take(&mut *self.define().axioms.instance_index);
        if let View::Con(class, args) = self.view(types[0]) {
            let id = self.axioms.instances.next_id();
            index.place(self, Root::Arguments(class), &self[args]).push(id);
            let dependencies =
                self.axioms.classes.get(class).into_iter().flat_map(|it| &it.dependencies);
            for (number, dependency) in dependencies.enumerate() {
                let from: Types = dependency.from.iter().map(|&at| self[args.at(at)]).collect();
                index.place(self, Root::Dependency(class, number), &from).push(id);
            }
        }

        let axioms = &mut self.define().axioms;
        *axioms.instance_index = index;
        let module = axioms.visibility.current();
        let (context, head) = (types[1..].into(), types[0]);
        axioms.instances.push(Instance { vars, context, head, overlap: None, module })
    }
}

impl Store {
    /// Resolves `types` and gives them private copies of `vars`.
    pub fn pattern_vars(&mut self, vars: &[Type], types: &mut [Type]) -> PatternVars {
        let (first_var, first_type) = (self.rigids.next_id(), self.graph.nodes.next_id());
        let mut copies = Types::new();
        for &var in vars {
            let info = *self.binder(var);
            copies.push(self.new_rigid(info.name, info.kind, Level::OUTERMOST, info.role));
        }
        // The kinds are filled in afterwards, as making them would break up the run of ids.
        let mut all: Types =
            vars.iter().map(|&var| self.binder(var).kind).chain(types.iter().copied()).collect();
        all.iter_mut().for_each(|ty| *ty = self.resolve(*ty));
        self.substitute_all(vars, &copies, &mut all);
        let (kinds, renamed) = all.split_at(vars.len());
        for (offset, &kind) in kinds.iter().enumerate() {
            self.rigids[Rigid::from_index(first_var.index() + offset)].kind = kind;
        }
        types.copy_from_slice(renamed);
        PatternVars { first_var, first_type, count: vars.len() as u32 }
    }
}
