//! Derived equalities: those that must hold if the wanteds do.
//!
//! One only guides unification. It needs no proof and is never reported, since the wanted that it
//! follows from still has to be solved. Otherwise it goes the way of any wanted equality: it joins
//! the others on the work list, is finalised with them, and floats out to the level of its variable.
//!
//! The [theories](crate::theories) find most of them. The rest come from wanteds that rewrite others:
//!
//! ```text
//! instance b ~ Int => D [a] b    F c ~ [Char], D (F c) ?x     gives  ?x ~ Int
//!                                F c ~ [Char], F c ~ [?x]     gives  ?x ~ Char
//! ```

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_types::limits::THEORY_DEPTH;
use tyfam_types::{Flags, Level, Origin, Predicate, Status, Store, Type, View, Wanted};

use crate::class::Dictionaries;
use crate::context::Context;
use crate::evidence::{Constraint, Equality};
use crate::normalise::{Normal, normalise};
use crate::rewrite::Rewriter;
use crate::solve::WorkList;
use crate::theories::{self, Facts, Improvement};
use crate::trace::Event;
use crate::variables::{has_flattening, is_outer_flexible};
use crate::{Rule, Runaway};

/// How often improvements may build on one another before their unknowns are instantiated.
const ROUNDS: usize = 16;

/// Whether these wanteds could say more about an unknown together than they do alone.
pub(crate) fn may_derive(cx: &Context<'_>, Normal { equalities, dictionaries }: &Normal) -> bool {
    let (store, has_open_givens) = (&*cx.store, cx.inert.counts().open_dictionaries > 0);
    let has_unknown = |it: &Wanted| it.predicate.types().any(|ty| store.has(ty, Flags::FLEX));
    // An equality on a flexible variable rewrites the others anyway, once it is instantiated.
    let rewrites_others = |it: Equality| store.as_flex(it.lhs).is_none();
    let mut all = equalities.iter().chain(dictionaries);
    all.clone().any(|it| (has_open_givens || has_unknown(it)) && may_improve(store, it.predicate))
        || (equalities.len() + dictionaries.len() > 1
            && equalities.iter().filter_map(Equality::from_wanted).any(rewrites_others)
            && all.any(has_unknown))
}

/// Whether a theory could learn from the normal `predicate`, or from a family in it once that is flattened.
pub(crate) fn may_improve(store: &Store, predicate: Predicate) -> bool {
    match predicate {
        Predicate::Holds(it) => {
            matches!(store.view(it), View::Con(class, _) if theories::improves(store, class))
        }
        Predicate::Equal(..) => {
            let is_improved = |family| theories::improves(store, family);
            predicate.types().any(|side| store.find_application(side, is_improved).is_some())
        }
    }
}

/// Adds what follows from `normal` to its equalities, which are inert.
///
/// It works on copies of the dictionaries, as a wanted must not be proved from another. After the
/// first [`ROUNDS`], a round needs an instance to have applied, which costs fuel.
pub(crate) fn derive(cx: &mut Context<'_>, work: &mut WorkList, normal: &mut Normal) {
    let open = normal.dictionaries.iter().filter(|it| it.status == Status::Open);
    let mut copies: Vec<_> =
        open.map(|&it| Wanted { hole: cx.store.proofs.hole(), ..it }).collect();
    let mut search = Dictionaries::default();
    for round in 0.. {
        let has_improved = round < ROUNDS && improve(cx, work, &copies, &mut normal.equalities);
        if work.failures.any || cx.is_cut_short() {
            return;
        }
        let before: Vec<Predicate> = copies.iter().map(|it| it.predicate).collect();
        let asked = cx.silently(|cx| apply_instances(cx, &mut copies, &mut search));
        let has_news = has_improved || !copies.iter().map(|it| it.predicate).eq(before);
        if asked.is_empty() && !(has_news && round < ROUNDS) {
            return;
        }
        add(cx, work, Rule::Derive, asked);
    }
}

/// One round of improvement. Tells whether it found anything new.
///
/// With `F [a] = [F a]` injective, `F ?x ~ [?x]` makes `?x` a list, and comes back as it was. So
/// each round counts as a step down for the `equalities`, as an instance does for a dictionary.
fn improve(
    cx: &mut Context<'_>,
    work: &mut WorkList,
    dictionaries: &[Wanted],
    equalities: &mut [Wanted],
) -> bool {
    let flat =
        cx.inert.own_equalities().into_iter().filter(|it| !it.is_given()).map(|it| it.predicate());
    let wanteds: Vec<Predicate> = flat.chain(dictionaries.iter().map(|it| it.predicate)).collect();
    let found = improvements(cx, &wanteds);
    follow(cx, work, dictionaries, found.clone());
    if found.iter().any(|it| matches!(it.wanted, Predicate::Equal(..))) {
        equalities.iter_mut().for_each(|it| it.depth = it.depth.saturating_add(1));
    }
    let mut all = equalities.iter().chain(dictionaries);
    if let Some(deep) = all.find(|it| !found.is_empty() && it.depth >= THEORY_DEPTH) {
        cx.fuel.stop(Runaway::TooDeep(cx.store.constraint(deep.predicate)));
    }
    !found.is_empty()
}

/// Adds what was `found`, and at once improves the `dictionaries` whose unknowns that settles. So the
/// chain `D Int ?x, D ?x ?y, D ?y ?z` takes one round. Each unknown wakes them only once.
fn follow(
    cx: &mut Context<'_>,
    work: &mut WorkList,
    dictionaries: &[Wanted],
    mut found: Vec<Improvement>,
) {
    if found.is_empty() {
        return;
    }
    let mut waiting: FxHashMap<Type, Vec<Type>> = FxHashMap::default();
    for wanted in dictionaries.iter().filter(|it| it.depth < THEORY_DEPTH) {
        let Predicate::Holds(constraint) = wanted.predicate else { continue };
        for var in cx.store.free_variables(&[constraint]) {
            if cx.store.as_flex(var).is_some() {
                waiting.entry(var).or_default().push(constraint);
            }
        }
    }
    let givens = relevant_givens(cx);
    while !found.is_empty() {
        for same in found.chunk_by(|first, second| first.rule == second.rule) {
            add(cx, work, same[0].rule, same.iter().map(|it| it.equality).collect());
        }
        if work.failures.any || cx.is_cut_short() {
            return;
        }
        let sides = found.iter().flat_map(|it| [it.equality.0, it.equality.1]);
        let woken = sides.filter_map(|side| waiting.remove(&side)).flatten();
        let mut rewriter = Rewriter::new(cx);
        let woken: Vec<_> =
            woken.map(|it| Predicate::Holds(rewriter.rewrite_silently(it))).collect();
        let woken = relevant(cx, woken.into_iter());
        found = news(cx, &woken, givens.clone());
    }
}

/// What the theories make of `wanteds`, but for the equalities that are in force already.
pub(crate) fn improvements(cx: &mut Context<'_>, wanteds: &[Predicate]) -> Vec<Improvement> {
    let wanteds = relevant(cx, wanteds.iter().copied());
    if wanteds.is_empty() {
        return Vec::new();
    }
    let givens = relevant_givens(cx);
    news(cx, &wanteds, givens)
}

fn relevant_givens(cx: &mut Context<'_>) -> Vec<Predicate> {
    let givens: Vec<_> =
        cx.inert.active().filter(Constraint::is_given).map(|it| it.entry().1).collect();
    relevant(cx, givens.into_iter())
}

fn news(cx: &mut Context<'_>, wanteds: &[Predicate], givens: Vec<Predicate>) -> Vec<Improvement> {
    let level = cx.level();
    let facts = Facts::new(cx.store, wanteds, givens, level);
    let mut found = theories::improve(cx.store, &facts);
    let mut rewriter = Rewriter::new(cx);
    found.retain(|it| {
        rewriter.rewrite_silently(it.equality.0) != rewriter.rewrite_silently(it.equality.1)
    });
    found
}

/// Those of `predicates` that a theory can learn from. The right side of an inert equality is
/// brought up to date.
fn relevant(cx: &mut Context<'_>, predicates: impl Iterator<Item = Predicate>) -> Vec<Predicate> {
    let mut rewriter = Rewriter::new(cx);
    let update = |predicate| {
        rewriter.store.spend(1);
        may_improve(rewriter.store, predicate).then(|| match predicate {
            Predicate::Equal(lhs, rhs) => Predicate::Equal(lhs, rewriter.rewrite_silently(rhs)),
            Predicate::Holds(_) => predicate,
        })
    };
    predicates.filter_map(update).collect()
}

/// Each equality comes after that of its kinds, which need not be the same yet.
fn add(cx: &mut Context<'_>, work: &mut WorkList, rule: Rule, pairs: Vec<(Type, Type)>) {
    let mut derived = Vec::new();
    for (lhs, rhs) in pairs {
        let kinds = (cx.store.resolved_kind(lhs), cx.store.resolved_kind(rhs));
        for (lhs, rhs) in (kinds.0 != kinds.1).then_some(kinds).into_iter().chain([(lhs, rhs)]) {
            derived.push(Constraint::Equality(Equality::wanted(lhs, rhs, cx.store.proofs.hole())));
        }
    }
    for constraint in &derived {
        cx.observer.event(cx.store, || Event::Add(rule, constraint.entry()));
    }
    work.run(cx, derived);
}

/// Applies instances to `copies` as the wanted equalities rewrite them. Returns the equalities
/// that those instances ask for.
fn apply_instances(
    cx: &mut Context<'_>,
    copies: &mut Vec<Wanted>,
    search: &mut Dictionaries,
) -> Vec<(Type, Type)> {
    let Normal { equalities, dictionaries } = normalise(cx, std::mem::take(copies), search);
    *copies = dictionaries;
    let sides = |it: &Wanted| match it.predicate {
        Predicate::Equal(lhs, rhs) => Some((lhs, rhs)),
        Predicate::Holds(_) => None,
    };
    equalities.iter().filter_map(sides).collect()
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
