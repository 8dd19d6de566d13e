//! Derived equalities: those that must hold if the wanteds do.
//!
//! One only guides unification. It needs no proof and is never reported, since the wanted that it
//! follows from still has to be solved. Otherwise it goes the way of any wanted equality: it joins
//! the others on the work list, is finalised with them, and floats out to the level of its variable.
//!
//! ```text
//! class F a ~ b => C a b         C [Char] ?x                  gives  F [Char] ~ ?x
//! instance b ~ Int => D [a] b    F c ~ [Char], D (F c) ?x     gives  ?x ~ Int
//!                                F c ~ [Char], F c ~ [?x]     gives  ?x ~ Char
//! ```

use rustc_hash::FxHashSet;
use tyfam_types::{Flags, Level, Origin, Predicate, Status, Store, Type, Wanted};

use crate::Rule;
use crate::context::Context;
use crate::declared::{Form, form, superclasses};
use crate::evidence::{Constraint, Equality};
use crate::loops::Landmarks;
use crate::normalise::{Normal, normalise};
use crate::solve::WorkList;
use crate::trace::Event;
use crate::variables::{has_flattening, is_outer_flexible};

/// Whether these wanteds could say more about an unknown together than they do alone.
pub(crate) fn may_derive(store: &Store, Normal { equalities, dictionaries }: &Normal) -> bool {
    let has_unknown = |it: &Wanted| it.predicate.types().any(|ty| store.has(ty, Flags::FLEX));
    // An equality on a flexible variable rewrites the others anyway, once it is instantiated.
    let rewrites_others = |it: Equality| store.as_flex(it.lhs).is_none();
    dictionaries.iter().any(|it| has_unknown(it) && store.implies_equality(it.predicate))
        || (equalities.len() + dictionaries.len() > 1
            && equalities.iter().filter_map(Equality::from_wanted).any(rewrites_others)
            && equalities.iter().chain(dictionaries).any(has_unknown))
}

/// Derive: add the equalities that follow from `dictionaries` to the wanted equalities, which
/// are inert.
///
/// It works on copies, as a wanted must not be proved from another. Each round after the first
/// needs an instance to have applied, which costs fuel.
pub(crate) fn derive(cx: &mut Context<'_>, work: &mut WorkList, dictionaries: &[Wanted]) {
    let open = dictionaries.iter().filter(|it| it.status == Status::Open);
    let mut copies: Vec<_> =
        open.map(|&it| Wanted { hole: cx.store.proofs.hole(), ..it }).collect();
    let (mut derived, mut search) = (consequences(cx.store, &copies), Landmarks::default());
    loop {
        add(cx, work, derived);
        if work.failures.any {
            return;
        }
        derived = cx.silently(|cx| apply_instances(cx, &mut copies, &mut search));
        if derived.is_empty() || cx.is_cut_short() {
            return;
        }
    }
}

fn add(cx: &mut Context<'_>, work: &mut WorkList, derived: Vec<(Type, Type)>) {
    let equality =
        |(lhs, rhs)| Constraint::Equality(Equality::wanted(lhs, rhs, cx.store.proofs.hole()));
    let derived: Vec<Constraint> = derived.into_iter().map(equality).collect();
    if !derived.is_empty() {
        let entries = || derived.iter().map(Constraint::entry).collect();
        cx.observer.event(cx.store, || Event::Add(Rule::Derive, entries()));
    }
    work.run(cx, derived);
}

/// Applies instances to `copies` as the wanted equalities rewrite them. Returns the equalities
/// that those instances ask for or that follow from their contexts.
fn apply_instances(
    cx: &mut Context<'_>,
    copies: &mut Vec<Wanted>,
    search: &mut Landmarks,
) -> Vec<(Type, Type)> {
    let mut derived = Vec::new();
    for copy in std::mem::take(copies) {
        let Normal { equalities, dictionaries } = normalise(cx, vec![copy], search);
        derived.extend(equalities.iter().filter_map(|it| match it.predicate {
            Predicate::Equal(lhs, rhs) => Some((lhs, rhs)),
            Predicate::Holds(_) => None,
        }));
        let premises: Vec<_> =
            dictionaries.iter().copied().filter(|it| it.depth > copy.depth).collect();
        derived.extend(consequences(cx.store, &premises));
        copies.extend(dictionaries);
    }
    derived
}

/// The equalities that follow from `dictionaries` alone: those among their superclasses. A functional
/// dependency would add its own here.
fn consequences(store: &mut Store, dictionaries: &[Wanted]) -> Vec<(Type, Type)> {
    let sources = dictionaries.iter().filter(|it| store.implies_equality(it.predicate));
    let mut pending: Vec<Type> = sources.flat_map(|it| it.predicate.types()).collect();
    let (mut equalities, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(constraint) = pending.pop() {
        match form(store, constraint) {
            _ if !seen.insert(constraint) => {}
            Form::Equality(lhs, rhs) => equalities.push((lhs, rhs)),
            _ => pending.extend(superclasses(store, constraint)),
        }
    }
    equalities
}

/// Adds to `wanteds` those `leftovers` of finalisation that only a level outside this one can use.
pub(crate) fn keep_for_outside(
    store: &mut Store,
    level: Level,
    leftovers: &[Equality],
    wanteds: &mut Vec<Wanted>,
) {
    let mut known: FxHashSet<Predicate> =
        wanteds.iter().map(|it| it.predicate.map(|ty| store.resolve(ty))).collect();
    for leftover in leftovers {
        let [lhs, rhs] = [leftover.lhs, leftover.rhs].map(|ty| store.resolve(ty));
        if (is_outer_flexible(store, level, lhs) || is_outer_flexible(store, level, rhs))
            && lhs != rhs
            && !(has_flattening(store, lhs) || has_flattening(store, rhs))
            && !known.contains(&Predicate::Equal(rhs, lhs))
            && known.insert(Predicate::Equal(lhs, rhs))
        {
            let derived =
                Wanted::new(Predicate::Equal(lhs, rhs), store.proofs.hole(), Origin::NONE);
            wanteds.push(Wanted { status: Status::Derived, ..derived });
        }
    }
}
