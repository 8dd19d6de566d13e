//! What is known at one place in the program.

use super::entail::Givens;
use super::library::Value;
use super::types::{Name, Type};

#[derive(Clone, Default)]
pub struct Scope {
    pub values: Vec<Value>,
    /// The rigid type variables.
    pub variables: Vec<Name>,
    /// Those of them that an annotation can mention.
    pub named: Vec<Name>,
    pub givens: Givens,
    /// How many more levels a term may have.
    pub room: usize,
}

impl Scope {
    /// A scope with only these type variables.
    pub fn over(variables: &[&str]) -> Scope {
        Scope { variables: variables.iter().map(|&it| it.to_owned()).collect(), ..Scope::default() }
    }

    /// A scope with only the free variables of `ty`.
    pub fn of(ty: &Type) -> Scope {
        Scope { variables: ty.free_variables(), ..Scope::default() }
    }

    pub fn with_room(&self, room: usize) -> Scope {
        Scope { room, ..self.clone() }
    }

    pub fn deeper(&self) -> Scope {
        self.with_room(self.room.saturating_sub(1))
    }

    pub fn with(&self, value: &Value) -> Scope {
        let mut scope = self.clone();
        scope.values.push(value.clone());
        scope
    }

    /// The scope less the type variables that cannot be written down.
    pub fn writable(&self) -> Scope {
        Scope { variables: self.named.clone(), ..self.clone() }
    }

    pub fn can_write(&self, ty: &Type) -> bool {
        ty.free_variables().iter().all(|it| self.named.contains(it))
    }
}
