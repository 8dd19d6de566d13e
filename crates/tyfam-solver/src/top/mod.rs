//! Top: with an equation `F ps = r` and `ts` an instance of `ps`, replace `F ts` by that instance of `r`.

mod evaluate;
mod matching;
pub(crate) mod select;
mod stack;
mod unifier;

use tyfam_types::{EquationId, Store, Type, Types};

pub(crate) use evaluate::evaluate;
pub(crate) use matching::{Bindings, complete, match_more, match_pattern};
pub(crate) use select::select_for;
pub(crate) use unifier::{Bindable, Unifiability, Unifier};

use crate::coercion::{Coercion, Rewritten};

/// An equation that applies, with the types for its variables.
pub(crate) struct Match {
    pub equation: EquationId,
    bindings: Types,
}

impl Match {
    fn new(store: &Store, equation: EquationId, registers: &[Type]) -> Match {
        let places = store.axioms.compiled[equation].registers.iter();
        Match { equation, bindings: places.map(|&at| registers[at as usize]).collect() }
    }

    /// One step of Top.
    pub fn reduct(&self, store: &mut Store) -> Rewritten {
        Rewritten { ty: self.right_side(store), coercion: self.axiom(store) }
    }

    pub fn right_side(&self, store: &mut Store) -> Type {
        self.instantiate(store, store.axioms.equations[self.equation].rhs)
    }

    /// `part` of the equation, with the bindings for its variables.
    fn instantiate(&self, store: &mut Store, part: Type) -> Type {
        store.substitute(&store.axioms.equations[self.equation].vars.types(), &self.bindings, part)
    }

    fn axiom(&self, store: &mut Store) -> Coercion {
        Coercion::axiom(store, self.equation, &self.bindings)
    }
}
