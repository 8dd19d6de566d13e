//! The values of the evaluator: the registers and the finished parts of every open reduction.

use tyfam_types::{Store, Type};

use crate::coercion::{Coercion, Rewritten};

/// Most evaluations never need more, and so allocate once.
const USUAL_VALUES: usize = 32;

pub(super) struct Stack {
    pub types: Vec<Type>,
    /// Those that are missing at the end are reflexivity. So there are none unless proofs are recorded.
    coercions: Vec<Coercion>,
}

impl Stack {
    pub fn new() -> Stack {
        Stack { types: Vec::with_capacity(USUAL_VALUES), coercions: Vec::new() }
    }

    #[inline(always)]
    pub fn height(&self) -> usize {
        self.types.len()
    }

    #[inline(always)]
    pub fn push(&mut self, value: Rewritten) {
        if value.coercion != Coercion::REFL {
            self.coercions.resize(self.types.len(), Coercion::REFL);
            self.coercions.push(value.coercion);
        }
        self.types.push(value.ty);
    }

    /// Drops the values from `base` up, and returns the topmost.
    #[inline(always)]
    pub fn pop_to(&mut self, base: usize) -> Rewritten {
        let top = self.types.len() - 1;
        let coercion = self.coercions.get(top).copied().unwrap_or(Coercion::REFL);
        let value = Rewritten { ty: self.types[top], coercion };
        self.truncate(base);
        value
    }

    #[inline(always)]
    pub fn truncate(&mut self, height: usize) {
        self.types.truncate(height);
        self.coercions.truncate(height);
    }

    /// Takes the coercions of the values from `base` up, which are the parts of a type like `shape`.
    #[inline(always)]
    pub fn congruence(&mut self, store: &mut Store, shape: Type, base: usize) -> Coercion {
        if self.coercions.len() <= base {
            return Coercion::REFL;
        }
        let whole =
            Coercion::congruence(store, shape, &self.types[base..], &self.coercions[base..]);
        self.coercions.truncate(base);
        whole
    }

    /// Moves the values from `from` up, which have no coercions, down to `base`.
    #[inline(always)]
    pub fn slide(&mut self, from: usize, base: usize) {
        let count = self.types.len() - from;
        (0..count).for_each(|at| self.types[base + at] = self.types[from + at]);
        self.types.truncate(base + count);
        self.coercions.truncate(base);
    }
}
