//! Entailment: do the givens in force imply these wanteds, for some choice of their unknowns?

use tyfam_types::{Flags, GivenId, Wanted};

use crate::class::Dictionaries;
use crate::context::Context;
use crate::evidence::{Equality, Flavour, resolve_all};
use crate::finalise::finalise;
use crate::normalise::{Normal, normalise};
use crate::solve::{self, solve};
use crate::variables::has_touchable;
use crate::{Rule, derived, unfold};

/// Who asks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Client {
    /// Wanteds that contradict one another are errors like any others that are left, so it need
    /// not be told. Its givens have only variables of outer levels, which stay as they are.
    Inference,
    /// It tells `refuted` from `stuck`, and its givens may mention the unknowns of its wanteds.
    Query,
}

/// What is left of some wanteds. It is free of flattening variables.
#[derive(Default)]
pub(crate) struct Residual {
    pub wanteds: Vec<Wanted>,
    /// Whether the wanteds were found to contradict one another.
    pub is_refuted: bool,
    /// The loopy given that was still unfolding when the allowance ran out.
    pub loopy_given: Option<GivenId>,
}

pub(crate) fn entail(cx: &mut Context<'_>, wanteds: Vec<Wanted>, client: Client) -> Residual {
    if wanteds.is_empty() {
        return Residual::default();
    }
    cx.observer.wanteds(cx.store, Rule::Solve, &wanteds);
    let mut residual = match cx.inert.has_suspended(Flavour::Given) {
        false => in_phases(cx, wanteds, client, usize::MAX),
        true => unfold::under_loopy_givens(cx, wanteds, client),
    };
    resolve_all(cx.store, &mut residual.wanteds);
    residual
}

/// The three phases, and again for as long as they instantiate a variable. Loopy wanteds may
/// unfold at most `most_unfoldings` times in each round.
pub(crate) fn in_phases(
    cx: &mut Context<'_>,
    mut wanteds: Vec<Wanted>,
    client: Client,
    most_unfoldings: usize,
) -> Residual {
    let (mut search, mut is_refuted) = (Dictionaries::default(), false);
    // While loopy wanteds are held back, a later call will look for contradictions.
    let must_refute = client == Client::Query && most_unfoldings > 0;
    loop {
        let mut normal = normalise(cx, wanteds, &mut search);
        let made_progress;
        (wanteds, made_progress) = if may_interact(cx, &normal, must_refute) {
            let solved = solve(cx, &mut normal, most_unfoldings);
            is_refuted |= solved.failures.is_refuted;
            let finalised = finalise(cx, solved, normal);
            (finalised.wanteds, finalised.made_progress)
        } else {
            (normal.into_wanteds(), false)
        };
        if wanteds.is_empty() || !(made_progress || search.delay.release()) {
            return Residual { wanteds, is_refuted, loopy_given: None };
        }
        if client == Client::Query {
            refresh_givens(cx, &mut wanteds);
        }
    }
}

/// Whether the wanteds could say more together than each has alone. Usually they cannot.
fn may_interact(cx: &mut Context<'_>, normal: &Normal, must_refute: bool) -> bool {
    let mut open = normal.equalities.iter().filter_map(Equality::from_wanted);
    let level = cx.level();
    !cx.is_cut_short()
        && (open.any(|it| must_refute || has_touchable(cx.store, level, it.predicate()))
            || derived::may_derive(cx, normal))
}

/// Givens that mention a variable which has just been instantiated must be normalised afresh.
fn refresh_givens(cx: &mut Context<'_>, wanteds: &mut [Wanted]) {
    let scope = cx.inert.scope();
    let givens = &cx.store.scopes[scope].givens;
    if givens.iter().any(|&id| cx.store.has(cx.store.givens[id].constraint, Flags::FLEX)) {
        resolve_all(cx.store, wanteds);
        solve::leave(cx);
        solve::enter(cx, scope);
        cx.observer.wanteds(cx.store, Rule::Solve, &*wanteds);
    }
}
