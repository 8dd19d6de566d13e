//! Proofs that a type equals what it was rewritten to.

use tyfam_types::{EquationId, Proof, ProofStep, Store, Type, Types, View};

/// A proof of an equality, where reflexivity takes no room. While proofs are not being recorded,
/// every coercion looks like reflexivity, and so none is ever built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Coercion(pub Proof);

impl Coercion {
    pub const REFL: Coercion = Coercion(Proof::UNRECORDED);

    /// An equation, with these types for its variables.
    #[inline]
    pub fn axiom(store: &mut Store, equation: EquationId, bindings: &[Type]) -> Coercion {
        Coercion(store.proofs.add(|| ProofStep::Axiom(equation, bindings.into())))
    }

    /// Transitivity.
    #[inline]
    pub fn then(self, store: &mut Store, second: Coercion) -> Coercion {
        match (self, second) {
            (Coercion::REFL, only) | (only, Coercion::REFL) => only,
            _ => Coercion(store.proofs.add(|| ProofStep::Trans(self.0, second.0))),
        }
    }

    pub fn sym(self, store: &mut Store) -> Coercion {
        match self {
            Coercion::REFL => self,
            Coercion(proof) => Coercion(store.proofs.add(|| ProofStep::Sym(proof))),
        }
    }

    /// Congruence, for a type of the form of `shape` whose parts have become `types`. `coercions`
    /// may stop early, and then the rest are reflexivity.
    pub fn congruence(
        store: &mut Store,
        shape: Type,
        types: &[Type],
        coercions: &[Coercion],
    ) -> Coercion {
        if coercions.is_empty() {
            return Coercion::REFL;
        }
        let explicit = |(at, &ty)| match coercions.get(at) {
            None | Some(&Coercion::REFL) => store.proofs.add(|| ProofStep::Refl(ty)),
            Some(&Coercion(proof)) => proof,
        };
        let mut proofs: Vec<Proof> = types.iter().enumerate().map(explicit).collect();
        let head = match store.view(shape) {
            View::Family(family, _) => {
                return Coercion(store.proofs.add(|| ProofStep::Family(family, proofs.into())));
            }
            View::Con(con, _) => {
                let con = store.con(con, &[]);
                store.proofs.add(|| ProofStep::Refl(con))
            }
            _ => proofs.remove(0),
        };
        Coercion(proofs.into_iter().fold(head, |f, x| store.proofs.add(|| ProofStep::App(f, x))))
    }
}

/// A type after rewriting, with a coercion from the type before.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rewritten {
    pub ty: Type,
    pub coercion: Coercion,
}

impl Rewritten {
    #[inline]
    pub fn unchanged(ty: Type) -> Rewritten {
        Rewritten { ty, coercion: Coercion::REFL }
    }

    /// With `first` put before its coercion.
    #[inline]
    pub fn after(self, store: &mut Store, first: Coercion) -> Rewritten {
        Rewritten { ty: self.ty, coercion: first.then(store, self.coercion) }
    }
}

/// The rewritten parts of one type.
#[derive(Default)]
pub(crate) struct Parts {
    types: Types,
    /// Up to the last that is not reflexivity. So there are none unless proofs are recorded.
    coercions: Vec<Coercion>,
}

impl Parts {
    #[inline(always)]
    pub fn push(&mut self, part: Rewritten) {
        if part.coercion != Coercion::REFL {
            self.coercions.resize(self.types.len(), Coercion::REFL);
            self.coercions.push(part.coercion);
        }
        self.types.push(part.ty);
    }

    /// A type of the form of `shape` with these parts.
    #[inline]
    pub fn rebuild(&self, store: &mut Store, shape: Type) -> Rewritten {
        let ty = store.with_children(shape, &self.types);
        Rewritten { ty, coercion: Coercion::congruence(store, shape, &self.types, &self.coercions) }
    }
}

/// `ty`, with each of its direct parts rewritten by `f`.
pub(crate) fn map_parts(
    store: &mut Store,
    ty: Type,
    mut f: impl FnMut(&mut Store, Type) -> Rewritten,
) -> Rewritten {
    let mut parts = Parts::default();
    for child in store.children(ty).iter() {
        parts.push(f(store, store[child]));
    }
    parts.rebuild(store, ty)
}
