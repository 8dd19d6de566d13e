//! Valid proofs are accepted, and forged ones are rejected for the right reason.

mod closed_families;
mod coercions;
mod dictionaries;
mod scopes;

use tyfam_kernel::{Kernel, Rejection};
use tyfam_types::{
    EquationId, FlexRole, Level, Obligation, OpenStore, Origin, Predicate, Proof, ProofStep,
    RigidRole, ScopeId, Sort, TyCon, TyConInfo, Type,
};

/// A store with shorthands. The kernel ignores kinds, so everything has kind `Type`.
struct World {
    store: OpenStore,
    int: Type,
    bool: Type,
    a: Type,
    b: Type,
}

impl World {
    fn new() -> World {
        let mut store = OpenStore::new(Default::default());
        store.proofs.start_recording();
        (2..5).for_each(|width| _ = store.declare_tuple(tyfam_types::Notation::Tuple, width));
        let [a, b] = [(); 2]
            .map(|()| store.new_rigid(None, Type::TYPE, Level::OUTERMOST, RigidRole::Specified));
        let [int, bool] = ["Int", "Bool"].map(|name| {
            let info = TyConInfo::new(store.names.intern(name), Sort::Data, Type::TYPE);
            let con = store.define().tycons.push(info);
            store.con(con, &[])
        });
        World { store, int, bool, a, b }
    }

    fn declare(&mut self, name: &str, sort: Sort, arity: usize) -> TyCon {
        let info = TyConInfo::new(self.store.names.intern(name), sort, Type::TYPE);
        self.store.define().tycons.push(TyConInfo { arity, ..info })
    }

    fn flex(&mut self) -> Type {
        self.store.new_flex(Type::TYPE, Level::OUTERMOST, FlexRole::Unknown(None))
    }

    fn step(&mut self, step: ProofStep) -> Proof {
        self.store.proofs.add(|| step)
    }

    fn refl(&mut self, ty: Type) -> Proof {
        self.step(ProofStep::Refl(ty))
    }

    fn axiom(&mut self, equation: EquationId, types: &[Type]) -> Proof {
        self.step(ProofStep::Axiom(equation, types.into()))
    }

    fn assume_in(&mut self, scope: ScopeId, constraint: Type) -> Proof {
        let given = self.store.add_given(scope, constraint);
        self.step(ProofStep::Given(given))
    }

    fn assume(&mut self, constraint: Type) -> Proof {
        self.assume_in(ScopeId::OUTERMOST, constraint)
    }

    fn assume_equal(&mut self, left: Type, right: Type) -> Proof {
        let equality = self.store.equality(left, right);
        self.assume(equality)
    }

    fn check(&mut self, proof: Proof, predicate: Predicate) -> Result<(), Rejection> {
        Kernel::new(&mut self.store).check(&obligation(proof, predicate, ScopeId::OUTERMOST))
    }

    fn equates(&mut self, proof: Proof, left: Type, right: Type) -> Result<(), Rejection> {
        self.check(proof, Predicate::Equal(left, right))
    }

    fn proves(&mut self, proof: Proof, constraint: Type) -> Result<(), Rejection> {
        self.check(proof, Predicate::Holds(constraint))
    }
}

fn obligation(hole: Proof, predicate: Predicate, scope: ScopeId) -> Obligation {
    Obligation { hole, predicate, scope, origin: Origin::NONE }
}
