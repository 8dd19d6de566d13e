//! An error that a given equality would mend, if it could refine a kind.

use tyfam_base::Code;
use tyfam_infer::result::Failure;
use tyfam_types::{Predicate, Status, Type, Wanted};

use crate::draft::Draft;

impl Draft<'_, '_, '_> {
    /// Whether a given equality is about a variable of `kinds`, and so might have made them equal.
    pub fn is_refined(&mut self, kinds: &[Type]) -> bool {
        let variables = self.store.free_variables(kinds);
        let mut refining = self.given_equalities();
        refining.retain(|given| variables.contains(&given.1) || variables.contains(&given.2));
        let as_given = |&(scope, left, right): &_| (scope, self.store.equality(left, right));
        let givens: Vec<_> = refining.iter().map(as_given).collect();
        self.label_givens(&givens);
        !givens.is_empty()
    }

    /// Whether the types of a failed equality have a variable whose kind a given refines.
    pub fn needs_kind_equality(&mut self, failure: &Failure) -> bool {
        let Wanted { predicate: Predicate::Equal(left, right), status, .. } = failure.wanted else {
            return false;
        };
        // Constructors that differ would still differ.
        if status == Status::Refuted {
            return false;
        }
        let variables = self.store.free_variables(&[left, right]);
        let kinds: Vec<Type> = variables.into_iter().map(|var| self.store.kind_of(var)).collect();
        self.is_refined(&kinds)
    }

    pub fn kind_equality(&mut self) -> (Code, String) {
        self.note("A given equality can refine a type, but not a kind.".to_owned());
        (Code::Unsupported, "kind equalities are not supported".to_owned())
    }
}
