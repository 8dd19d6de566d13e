//! Triv, Decomp, Swap and OccursCheck: from a rewritten equality to pieces that can be rules.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use tyfam_types::{Flags, FlexRole, Level, Proof, ProofStep, Store, Type, View};

use crate::Rule;
use crate::evidence::{Equalities, Equality, Evidence};
use crate::rewrite::Rewriter;
use crate::variables::{is_flattening, is_own_skolem};

/// What [`decompose`] leaves of an equality.
#[derive(Default)]
pub(crate) struct Pieces {
    /// Each has a variable or a family application on the left.
    pub oriented: Equalities,
    /// Each is false whatever the flexible variables become.
    pub refuted: Equalities,
    /// Each has a flattening variable inside its own right side, so it is no use as a rule. As a
    /// wanted it is not refuted: `F a ~ [F a]` could hold of an endless reduction.
    pub circular: Equalities,
}

/// Of two sides, the greater goes on the left and gets eliminated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Other,
    Rigid(Level, Type),
    RigidFlatten(Type),
    Flexible(Level, Type),
    /// In a given, a skolem of the implication itself: the equality merely gives it a value.
    OwnSkolem(Type),
    FlexibleFlatten(Level, Type),
    Family,
}

/// Applies the rules until none fits. Only kinds are rewritten here.
pub(crate) fn decompose(rw: &mut Rewriter<'_>, equality: Equality) -> Pieces {
    let (mut pieces, level) = (Pieces::default(), rw.inert.level());
    let mut pending: Equalities = smallvec![equality];
    // Two graphs can meet at the same pair of subterms along exponentially many paths.
    let mut seen: FxHashMap<(Type, Type), Proof> = FxHashMap::default();
    while let Some(equality) = pending.pop() {
        let Equality { lhs, rhs, .. } = equality;
        if lhs == rhs {
            triv(rw, equality);
            continue;
        }
        if rw.store.is_large(lhs) {
            if let Some(&first) = seen.get(&(lhs, rhs)) {
                repeat(rw, equality, first);
                continue;
            }
            if !rw.store.afford(lhs) {
                pieces.circular.push(equality);
                continue;
            }
            seen.insert((lhs, rhs), equality.proof());
        }
        match [lhs, rhs].map(|side| rank(rw.store, level, side, &equality)) {
            [Rank::Other, Rank::Other] => match decomp(rw, equality) {
                Some(parts) => pending.extend(parts.into_iter().rev()),
                None => pieces.refuted.push(fail(rw, Rule::Clash, equality)),
            },
            [left, right] if left < right => {
                let swapped = swap(rw, equality);
                occurs_check(rw, swapped, &mut pieces);
            }
            _ => occurs_check(rw, equality, &mut pieces),
        }
    }
    pieces
}

/// Triv: drop `t ~ t`.
pub(crate) fn triv(rw: &mut Rewriter<'_>, equality: Equality) {
    equality.close_by_reflexivity(rw.store);
    rw.observer.rule(rw.store, Rule::Triv, &equality, &[]);
}

/// Repeat: drop an equality that is the same as the one with the proof `first`.
fn repeat(rw: &mut Rewriter<'_>, equality: Equality, first: Proof) {
    if let Evidence::Wanted(hole) = equality.evidence {
        rw.store.proofs.fill(hole, first);
    }
    rw.observer.rule(rw.store, Rule::Repeat, &equality, &[]);
}

/// Decomp: from `s1 s2 ~ t1 t2`, derive `s1 ~ t1` and `s2 ~ t2`. Fails on a clash.
///
/// Never on a family application: `F a ~ F b` does not imply `a ~ b`.
pub(crate) fn decomp(rw: &mut Rewriter<'_>, equality: Equality) -> Option<Equalities> {
    let (Equality { lhs, rhs, .. }, store) = (equality, &mut *rw.store);
    let parts = match (store.view(lhs), store.view(rhs)) {
        (View::Con(left, left_args), View::Con(right, right_args)) => {
            if left != right || left_args.len() != right_args.len() {
                return None;
            }
            let head = store.con(left, &[]);
            let args = store[left_args].iter().copied().zip(store[right_args].iter().copied());
            let pairs: SmallVec<[_; 4]> = [(head, head)].into_iter().chain(args).collect();
            let mut parts = equality.parts(store, &pairs);
            parts.remove(0).close_by_reflexivity(store);
            parts
        }
        _ => {
            let ((f, x), (g, y)) = (store.split_app(lhs)?, store.split_app(rhs)?);
            let mut parts = equality.parts(store, &[(f, g), (x, y)]);
            parts.insert_many(0, same_kind(rw, parts[1]));
            parts
        }
    };
    rw.observer.rule(rw.store, Rule::Decomp, &equality, &parts);
    Some(parts)
}

/// That the sides of `equality` have one kind, unless that is plain.
///
/// Splitting an application is the only way for the two sides of an equality to come apart in
/// kind, so Unify need not check kinds.
fn same_kind(rw: &mut Rewriter<'_>, equality: Equality) -> Option<Equality> {
    let [lhs, rhs] = [equality.lhs, equality.rhs].map(|ty| rw.store.kind_of(ty));
    let [left, right] = [lhs, rhs].map(|kind| rw.rewrite_silently(kind));
    (left != right).then(|| match equality.evidence {
        Evidence::Given(proof) => {
            let evidence = Evidence::Given(rw.store.proofs.add(|| ProofStep::Kind(proof)));
            Equality { lhs, rhs, evidence, ..equality }
        }
        Evidence::Wanted(_) => Equality::wanted(left, right, rw.store.proofs.hole()),
    })
}

/// Swap: turn an equality round, so that what it eliminates is on the left.
pub(crate) fn swap(rw: &mut Rewriter<'_>, equality: Equality) -> Equality {
    let swapped = equality.swapped(rw.store);
    rw.observer.rule(rw.store, Rule::Swap, &equality, &[swapped]);
    swapped
}

/// One total order on variables, so that `a ~ b` and `b ~ a` cannot chase each other.
fn rank(store: &mut Store, level: Level, ty: Type, equality: &Equality) -> Rank {
    match store.view(ty) {
        View::Family(..) => Rank::Family,
        View::Flex(var) => match store.flex_role(var) {
            FlexRole::Flatten => Rank::FlexibleFlatten(store.flex_level(var), ty),
            FlexRole::Unknown(_) => Rank::Flexible(store.flex_level(var), ty),
        },
        View::Rigid(_) if is_flattening(store, ty) => Rank::RigidFlatten(ty),
        View::Rigid(_) if equality.is_given() && is_own_skolem(store, level, ty) => {
            Rank::OwnSkolem(ty)
        }
        View::Rigid(var) => Rank::Rigid(store.rigids[var].level, ty),
        _ => Rank::Other,
    }
}

/// OccursCheck: `x ~ t` is false if `x` occurs in `t` outside every family application.
///
/// Under one, it may vanish: `x ~ [K x]` holds of `[Int]` when `K [a] = Int`.
///
/// The given `F a ~ [F a]` must fail here, before Flatten. Of its halves `F a ~ [α]` and
/// `F a ~ α`, the first would become a rule before the second was found to be false.
fn occurs_check(rw: &mut Rewriter<'_>, equality: Equality, pieces: &mut Pieces) {
    let Equality { lhs, rhs, .. } = equality;
    let is_exempt = rw.store.is_family(lhs) && !equality.is_given();
    if rw.store.has(rhs, Flags::FORALL) {
        pieces.refuted.push(fail(rw, Rule::Clash, equality));
    } else if is_exempt || !rw.store.mentions_outside_families(rhs, lhs) {
        pieces.oriented.push(equality);
    } else if is_flattening(rw.store, lhs) && !equality.is_given() {
        pieces.circular.push(equality);
    } else {
        pieces.refuted.push(fail(rw, Rule::OccursCheck, equality));
    }
}

/// Reports that `rule` has found `equality` false.
pub(crate) fn fail(rw: &mut Rewriter<'_>, rule: Rule, equality: Equality) -> Equality {
    rw.observer.rule(rw.store, rule, &equality, &[equality]);
    equality
}
