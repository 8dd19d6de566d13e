//! The declarations that the laws of `Coercible` rest on: roles, and the axioms of newtypes.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::Role;
use tyfam_core::{Claim, Constructor, Program, Shape, TyCon, TyConInfo, TyVarInfo, Type, Types};

use crate::{Checked, Fault, Kernel, Site, require};

/// The types of the newtypes' constructors, under the constructor that each builds.
pub(crate) struct Newtypes(FxHashMap<TyCon, Vec<Type>>);

impl Newtypes {
    pub fn new(program: &Program) -> Newtypes {
        let mut all: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (_, constructor) in program.constructors.iter().filter(|it| it.1.is_newtype) {
            if let Some((con, _)) = built_by(&program.types, constructor.ty) {
                all.entry(con).or_default().push(constructor.ty);
            }
        }
        Newtypes(all)
    }

    pub fn has(&self, con: TyCon) -> bool {
        self.0.contains_key(&con)
    }
}

/// The constructor and the arguments of what `ty` ends in.
fn built_by(types: &Types, mut ty: Type) -> Option<(TyCon, Vec<Type>)> {
    loop {
        ty = match (types.shape(ty), types.as_function(ty)) {
            (Shape::Forall(_, _, rest) | Shape::Implies(_, rest), _) | (_, Some((_, rest))) => rest,
            _ => break,
        };
    }
    let (head, arguments) = types.spine(ty);
    let Shape::Con(con) = types.shape(head) else { return None };
    Some((con, arguments))
}

impl Kernel<'_> {
    /// `forall a. N a ≈ t` needs a newtype with the constructor `forall a. t -> N a`. Both sides
    /// may lack some last variables.
    pub(super) fn newtype_axiom(&mut self, axiom: Type) -> Checked {
        let (mut vars, head) = self.kinds.open(axiom)?;
        let sides = self.coercible_sides(Claim::Holds(head));
        let (mut newtype, mut field) = sides.ok_or(Fault::IllFormed(axiom))?;
        while let kind = self.kinds.of(newtype)
            && let Some((kind, _)) = self.types().as_function(kind)
        {
            let types = &mut self.kinds.types;
            let var = types.vars.push(TyVarInfo { name: None, kind });
            let var = *vars.push_mut(types.var(var));
            (newtype, field) = (types.apply(newtype, &[var]), types.apply(field, &[var]));
        }
        // With an existential field, `forall a. N ≈ a` would give `Int ≈ N ≈ Bool`.
        let determined = self.kinds.determined_by(newtype);
        require(vars.iter().all(|var| determined.contains(var)), Fault::IllFormed(axiom))?;
        let types = &mut self.kinds.types;
        let expected = types.function(field, newtype);
        let declared = built_by(types, newtype).and_then(|it| self.newtypes.0.get(&it.0));
        let fits = |&ty: &Type| {
            let body = vars.iter().try_fold(ty, |ty, _| match types.shape(ty) {
                Shape::Forall(_, _, body) => Some(body),
                _ => None,
            });
            body.map(|it| types.instantiate(it, &vars))
                .is_some_and(|it| types.are_equal(it, expected))
        };
        require(declared.into_iter().flatten().any(fits), Fault::IllFormed(axiom))
    }

    /// A second constructor would give `Int ≈ N ≈ Bool`. A data family has some for each instance.
    pub(crate) fn newtypes_stand_alone(&self) -> Checked {
        let families: FxHashSet<TyCon> = self.program.axioms.iter().map(|it| it.1.family).collect();
        let mut seen = FxHashSet::default();
        self.program.constructors.iter().try_for_each(|(id, constructor)| {
            let is_second = built_by(self.types(), constructor.ty).is_some_and(|(con, _)| {
                self.newtypes.has(con) && !families.contains(&con) && !seen.insert(con)
            });
            require(!is_second, Fault::IllFormed(constructor.ty))
                .map_err(|it| it.at(Site::Constructor(id)))
        })
    }

    /// No field or constraint can tell apart two arguments that the roles would let be exchanged.
    pub(crate) fn constructor_roles(&mut self, constructor: Constructor) -> Checked {
        let Some((con, _)) = built_by(self.types(), constructor.ty) else { return Ok(()) };
        let info = &self.program.tycons[con];
        if info.roles.iter().all(|&role| role == Role::Nominal) {
            return Ok(());
        }
        let (mut uses, mut result) = self.uses_of_prefix(constructor.ty);
        while let Some((field, rest)) = self.types().as_function(result) {
            uses.push((field, Role::Representational));
            result = rest;
        }
        self.within_roles(info, &self.types().spine(result).1, uses)
    }

    /// `superclass` is `forall params. constraint`.
    pub(crate) fn superclass_roles(&mut self, class: &TyConInfo, superclass: Type) -> Checked {
        let (params, constraint) = self.kinds.open(superclass)?;
        self.within_roles(class, &params, vec![(constraint, Role::Representational)])
    }

    /// How the quantifiers and the context of `ty` use types, and the rest of `ty`.
    fn uses_of_prefix(&mut self, mut ty: Type) -> (Vec<(Type, Role)>, Type) {
        let (types, mut uses, mut vars) = (&mut self.kinds.types, Vec::new(), Vec::new());
        loop {
            ty = match types.shape(ty) {
                Shape::Forall(name, kind, body) => {
                    let kind = types.instantiate(kind, &vars);
                    let var = types.vars.push(TyVarInfo { name, kind });
                    vars.push(types.var(var));
                    uses.push((kind, Role::Nominal));
                    body
                }
                Shape::Implies(constraint, body) => {
                    uses.push((types.instantiate(constraint, &vars), Role::Representational));
                    body
                }
                _ => return (uses, types.instantiate(ty, &vars)),
            };
        }
    }

    /// Each of `params` that is not nominal is a variable of its own, and is used at no greater role.
    fn within_roles(
        &self,
        owner: &TyConInfo,
        params: &[Type],
        mut uses: Vec<(Type, Role)>,
    ) -> Checked {
        let mut allowed = FxHashMap::default();
        for (position, &param) in params.iter().enumerate() {
            match owner.role(position) {
                Role::Nominal => uses.push((param, Role::Nominal)),
                role => {
                    let is_variable = matches!(self.types().shape(param), Shape::Var(_));
                    require(
                        is_variable && allowed.insert(param, role).is_none(),
                        Fault::WrongRole(param),
                    )?
                }
            }
        }
        let mut seen = FxHashSet::default();
        while let Some((ty, role)) = uses.pop() {
            require(allowed.get(&ty).is_none_or(|&most| role <= most), Fault::WrongRole(ty))?;
            if role != Role::Phantom && seen.insert((ty, role)) {
                uses.extend(self.parts_at(ty, role));
            }
        }
        Ok(())
    }

    /// The parts of a type that is used at `role`, each with the role of that use.
    fn parts_at(&self, ty: Type, role: Role) -> Vec<(Type, Role)> {
        match self.types().shape(ty) {
            Shape::App(..) if role == Role::Representational => {
                let (head, arguments) = self.types().spine(ty);
                let role_at = |position| match self.types().shape(head) {
                    Shape::Con(con) => self.program.tycons[con].role(position),
                    _ => Role::Nominal,
                };
                arguments.into_iter().zip((0..).map(role_at)).chain([(head, role)]).collect()
            }
            Shape::Forall(_, kind, body) => vec![(kind, Role::Nominal), (body, role)],
            Shape::Family(spine) => vec![(spine, Role::Nominal)],
            shape => shape.parts().map(|part| (part, role)).collect(),
        }
    }
}
