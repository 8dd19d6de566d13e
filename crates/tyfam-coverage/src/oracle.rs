//! The questions that coverage asks about types. Givens are only assumed and types only rewritten,
//! so no answer instantiates a variable.

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::deep;
use tyfam_resolve::tree::{Con, Nameable};
use tyfam_solver::Solver;
use tyfam_types::{ScopeId, Type, Types, View};

use crate::budget::{Answer, Budget, GaveUp};
use tyfam_infer::Globals;
use tyfam_infer::globals::{Constructor, DataId, DataType};

/// How many strict fields deep an empty type is looked for.
const STRICT_DEPTH: usize = 16;
/// Assuming givens costs about as much as this many tests.
const COST_OF_GIVENS: usize = 20;

pub(crate) struct Oracle<'o> {
    pub solver: Solver<'o>,
    pub globals: &'o Globals<'o>,
    pub budget: &'o mut Budget,
}

impl<'o> Oracle<'o> {
    pub fn spend(&mut self, work: usize) -> Answer {
        self.budget.spend(work)
    }

    pub fn constructor(&self, con: Con) -> Answer<&'o Constructor> {
        self.globals.constructor(con).ok_or(GaveUp::Unknown)
    }

    /// What the module can name, if that has been listed.
    pub fn nameable(&self) -> &'o [Nameable] {
        self.globals.names.nameable(self.solver.store.axioms.visibility.current())
    }

    /// Assumes that `constructor` built a value of type `ty`, until the solver is moved back.
    /// Returns the types of the fields, or nothing if that is contradictory.
    pub fn suppose(&mut self, constructor: &Constructor, ty: Type) -> Answer<Option<Types>> {
        self.spend(1 + constructor.fields.len())?;
        let universals = self.instance_of(constructor.parent, ty).unwrap_or_default();
        let (scope, store) = (self.solver.scope(), &mut *self.solver.store);
        let level = store.scopes[scope].level.deeper();
        let mut types: Types =
            constructor.fields.iter().chain(&constructor.context).copied().collect();
        store.open(&constructor.vars, &mut types, |store, at, var| {
            let universal = universals.get(&constructor.vars[at]).copied();
            universal.unwrap_or_else(|| store.new_rigid(var.name, var.kind, level, var.role))
        });
        let (fields, givens) = types.split_at(constructor.fields.len());
        Ok(self.assume(givens)?.then(|| fields.into()))
    }

    /// Assumes the givens of `scope` where the solver stands. Tells whether they can hold.
    pub fn assume_scope(&mut self, scope: ScopeId) -> Answer<bool> {
        let store = &self.solver.store;
        let givens = store.scopes[scope].givens.iter().map(|&id| store.givens[id].constraint);
        self.assume(&givens.collect::<Types>())
    }

    fn assume(&mut self, givens: &[Type]) -> Answer<bool> {
        if givens.is_empty() {
            return Ok(true);
        }
        self.spend(COST_OF_GIVENS)?;
        let scope = self.solver.store.new_scope(self.solver.scope());
        givens.iter().for_each(|&given| _ = self.solver.store.add_given(scope, given));
        self.solver.enter(scope);
        Ok(!self.solver.is_inaccessible())
    }

    /// `ty` without its quantifiers, and rewritten if its head is not yet a constructor.
    fn head_normal(&mut self, mut ty: Type) -> Type {
        loop {
            ty = self.solver.store.shallow(ty);
            match self.solver.store.view(ty) {
                View::Con(..) => return ty,
                View::Forall(scheme) => ty = scheme.body,
                _ => return self.solver.normal_form(ty),
            }
        }
    }

    /// The values of the variables of `head`, the left side of a data declaration, that make it `ty`.
    fn instance_of(&mut self, head: Type, ty: Type) -> Option<FxHashMap<Type, Type>> {
        let (mut pending, mut values) = (vec![(head, ty)], FxHashMap::default());
        let mut seen = FxHashSet::default();
        while let Some((pattern, ty)) = pending.pop() {
            let pattern = self.solver.store.shallow(pattern);
            if self.solver.store.is_variable(pattern) {
                if let Some(other) = values.insert(pattern, ty)
                    && self.solver.normal_form(other) != self.solver.normal_form(ty)
                {
                    return None;
                }
                continue;
            }
            let (ty, store) = (self.head_normal(ty), &mut *self.solver.store);
            if store.is_large(pattern) && !seen.insert((pattern, ty)) {
                continue;
            }
            match (store.view(pattern), store.view(ty)) {
                (View::Con(con, patterns), View::Con(other, args))
                    if con == other && patterns.len() == args.len() =>
                {
                    pending
                        .extend(store[patterns].iter().copied().zip(store[args].iter().copied()));
                }
                (View::App(function, argument), _) => {
                    let parts = store.split_app(ty)?;
                    pending.extend([(function, parts.0), (argument, parts.1)]);
                }
                _ => return None,
            }
        }
        Some(values)
    }

    /// The data type or data instance whose constructors build the values of `ty`, if that is known.
    pub fn data_type(&mut self, ty: Type) -> Answer<Option<DataId>> {
        let (ty, globals) = (self.head_normal(ty), self.globals);
        let View::Con(con, _) = self.solver.store.view(ty) else { return Ok(None) };
        for &data in globals.data.of.get(con).into_iter().flatten() {
            self.spend(1)?;
            let DataType { head, module, .. } = globals.data.types[data];
            if self.solver.store.axioms.visibility.sees(module)
                && self.instance_of(head, ty).is_some()
            {
                return Ok((!globals.is_primitive(self.solver.store, data)).then_some(data));
            }
        }
        Ok(None)
    }

    /// Whether `ty` has constructors, and the equalities of each are contradictory.
    pub fn refutes_every_constructor(&mut self, ty: Type) -> Answer<bool> {
        let Some(data) = self.data_type(ty)? else { return Ok(false) };
        let (all, scope) = (&self.globals.data.types[data].constructors, self.solver.scope());
        for &con in all.iter() {
            let is_possible = self.suppose(self.constructor(con)?, ty)?.is_some();
            self.solver.move_to(scope);
            if is_possible {
                return Ok(false);
            }
        }
        Ok(!all.is_empty())
    }

    /// Whether `ty` may have a value other than bottom. When in doubt, it may.
    pub fn is_inhabited(&mut self, ty: Type) -> Answer<bool> {
        self.is_inhabited_within(ty, &mut Vec::new())
    }

    fn is_inhabited_within(&mut self, ty: Type, around: &mut Vec<Type>) -> Answer<bool> {
        // `Eq a => Void` is a function of a dictionary.
        let is_function = self.solver.store.as_scheme(ty).is_some_and(|it| !it.context.is_empty());
        if is_function || around.len() == STRICT_DEPTH || around.contains(&ty) {
            return Ok(true);
        }
        let Some(data) = self.data_type(ty)? else { return Ok(true) };
        let (scope, mut is_inhabited) = (self.solver.scope(), false);
        around.push(ty);
        for &con in self.globals.data.types[data].constructors.iter() {
            is_inhabited = self.can_build(self.constructor(con)?, ty, around)?;
            self.solver.move_to(scope);
            if is_inhabited {
                break;
            }
        }
        around.pop();
        Ok(is_inhabited)
    }

    fn can_build(&mut self, con: &Constructor, ty: Type, around: &mut Vec<Type>) -> Answer<bool> {
        let Some(fields) = self.suppose(con, ty)? else { return Ok(false) };
        // A newtype is bottom exactly if its field is.
        for &at in if con.is_newtype { &[0][..] } else { &con.strict } {
            if !deep(|| self.is_inhabited_within(fields[at], around))? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
