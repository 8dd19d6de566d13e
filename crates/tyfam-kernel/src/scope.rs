//! What is in scope: variables, and the equations and instances of imported modules.
//!
//! Each binding of a variable gets a new stamp. Types and evidence are bound in stack order, so
//! while one stamp is alive, so are all the older ones that were when it was made. A shared type or
//! proof thus needs to remember only the youngest stamp that it rests on.

use fixedbitset::FixedBitSet;
use tyfam_base::{Id, IdVec, ModuleId, deep};
use tyfam_core::{Binder, Given, Program, Shape, TyVar, Type, Types, Var};

use crate::{Checked, Fault, require};

/// Counted from 1. What rests on no binding has the stamp 0.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stamp(u32);

#[derive(Default)]
pub struct Scope {
    /// By stamp, whether that binding has ended.
    is_over: Vec<bool>,
    /// The bindings of types and evidence that are in force.
    statics: Vec<Stamp>,
    values: Vec<(Var, Stamp)>,
    /// The given equalities among them.
    equalities: Vec<(Stamp, Type, Type)>,
    /// The last binding of each variable.
    of_type_var: IdVec<TyVar, Option<Stamp>>,
    of_given: IdVec<Given, Option<Stamp>>,
    of_var: IdVec<Var, Option<Stamp>>,
    /// The youngest binding that each type rested on, when it was last looked at.
    of_type: IdVec<Type, Option<Stamp>>,
}

/// How many bindings were in force at some time.
#[derive(Clone, Copy, Default)]
pub struct Depth {
    statics: usize,
    values: usize,
}

impl Scope {
    pub fn is_alive(&self, Stamp(stamp): Stamp) -> bool {
        stamp == 0 || !self.is_over[stamp as usize - 1]
    }

    fn last_binding(&mut self, binder: Binder) -> &mut Option<Stamp> {
        match binder {
            Binder::Type(var) => self.of_type_var.entry(var),
            Binder::Evidence(given) => self.of_given.entry(given),
            Binder::Value(var) => self.of_var.entry(var),
        }
    }

    pub fn look_up(&mut self, binder: Binder) -> Checked<Stamp> {
        let stamp = *self.last_binding(binder);
        Ok(stamp.filter(|&it| self.is_alive(it)).ok_or(Fault::OutOfScope(binder))?)
    }

    /// To shadow a type variable would change the meaning of the types that are in scope already.
    pub fn bind(&mut self, binder: Binder) -> Checked<Stamp> {
        require(self.look_up(binder).is_err(), Fault::Rebound(binder))?;
        self.is_over.push(false);
        let stamp = Stamp(self.is_over.len() as u32);
        *self.last_binding(binder) = Some(stamp);
        match binder {
            Binder::Value(var) => self.values.push((var, stamp)),
            Binder::Type(_) | Binder::Evidence(_) => self.statics.push(stamp),
        }
        Ok(stamp)
    }

    /// The innermost binding is a given of this equality.
    pub fn assume(&mut self, left: Type, right: Type) {
        self.equalities.push((self.innermost(), left, right));
    }

    pub fn equalities(&self) -> Vec<(Type, Type)> {
        self.equalities.iter().map(|&(_, left, right)| (left, right)).collect()
    }

    pub fn depth(&self) -> Depth {
        Depth { statics: self.statics.len(), values: self.values.len() }
    }

    pub fn innermost(&self) -> Stamp {
        self.statics.last().copied().unwrap_or_default()
    }

    pub fn leave(&mut self, depth: Depth) {
        let ended = self
            .statics
            .drain(depth.statics..)
            .chain(self.values.drain(depth.values..).map(|it| it.1));
        ended.for_each(|Stamp(stamp)| self.is_over[stamp as usize - 1] = true);
        let innermost = self.innermost();
        self.equalities.truncate(self.equalities.partition_point(|it| it.0 <= innermost));
    }

    /// Ends only the types and evidence since `depth`. Returns the variables that outlive them.
    pub fn leave_statics(&mut self, depth: Depth) -> Vec<Var> {
        let outliving =
            if depth.statics < self.statics.len() { &self.values[depth.values..] } else { &[] };
        let outliving = outliving.iter().map(|it| it.0).collect();
        self.leave(Depth { values: self.values.len(), ..depth });
        outliving
    }

    /// Every variable of `ty` is in scope. Returns the youngest of their bindings.
    pub fn check_type(&mut self, types: &Types, ty: Type) -> Checked<Stamp> {
        let stamp = match (types.shape(ty), self.of_type.get(ty)) {
            _ if !types.has_free_vars(ty) => return Ok(Stamp(0)),
            (Shape::Var(var), _) => return self.look_up(Binder::Type(var)),
            (_, Some(&Some(known))) if self.is_alive(known) => return Ok(known),
            (shape, _) => deep(|| {
                shape.parts().try_fold(Stamp(0), |all, part| {
                    self.check_type(types, part).map(|it| it.max(all))
                })
            })?,
        };
        *self.of_type.entry(ty) = Some(stamp);
        Ok(stamp)
    }
}

/// For each module, those whose equations and instances hold in it.
pub struct Imports(IdVec<ModuleId, FixedBitSet>);

impl Imports {
    pub fn new(program: &Program) -> Imports {
        let mut all: IdVec<ModuleId, FixedBitSet> = IdVec::default();
        for (module, imports) in program.imports.iter() {
            let mut seen = FixedBitSet::new();
            imports.iter().filter_map(|&it| all.get(it)).for_each(|it| seen.union_with(it));
            seen.grow_and_insert(module.index());
            all.push(seen);
        }
        Imports(all)
    }

    pub fn sees(&self, module: ModuleId, owner: ModuleId) -> bool {
        owner == ModuleId::LIBRARY
            || self.0.get(module).is_some_and(|it| it.contains(owner.index()))
    }
}
