//! The steps of a proof that deserve a name. Written out in full, a proof can be exponential.

use rustc_hash::FxHashMap;

use crate::{Program, Proof, Step};

/// The larger steps that `root` uses more than once, each after those that it uses. This looks at
/// no more than `most`.
pub(super) fn shared_steps(program: &Program, root: Proof, most: usize) -> Vec<Proof> {
    let (mut uses, mut pending) = (FxHashMap::<Proof, usize>::default(), vec![root]);
    while uses.len() < most
        && let Some(proof) = pending.pop()
    {
        if *uses.entry(proof).and_modify(|it| *it += 1).or_insert(1) == 1 {
            pending.extend(premises(program, proof));
        }
    }
    let is_large =
        |proof| premises(program, proof).into_iter().any(|it| !premises(program, it).is_empty());
    let mut shared: Vec<_> =
        uses.into_iter().filter(|&(it, uses)| uses > 1 && is_large(it)).map(|it| it.0).collect();
    shared.sort();
    shared
}

/// Without those under a binder, which could not be named outside it.
fn premises(program: &Program, proof: Proof) -> Vec<Proof> {
    match program.proofs[proof] {
        Step::Given(_) | Step::Refl(_) | Step::Axiom(..) | Step::Missing => Vec::new(),
        Step::Forall(..) | Step::Recursive(..) => Vec::new(),
        Step::Sym(only)
        | Step::Left(only)
        | Step::Right(only)
        | Step::Kind(only)
        | Step::Superclass(only, _) => vec![only],
        Step::Trans(first, second)
        | Step::App(first, second)
        | Step::Implies(first, second)
        | Step::Cast(first, second) => vec![first, second],
        Step::Law(_, _, ref all)
        | Step::Family(_, ref all)
        | Step::Instance(_, _, ref all)
        | Step::Tuple(_, ref all) => all.to_vec(),
    }
}
