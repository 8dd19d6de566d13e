//! Assuming a class constraint.

use tyfam_types::{Flags, GivenId, Measure, ProofStep, Store, Type};

use crate::Rule;
use crate::coercion::Coercion;
use crate::context::Context;
use crate::declared::{Form, form, is_endless, superclasses};
use crate::evidence::{Circularity, Constraint, Dictionary, Flavour, Lineage};
use crate::normalise::flatten::{Flattener, Naming};
use crate::rewrite::Rewriter;
use crate::solve::WorkList;
use crate::theories::{self, Assumption};
use crate::trace::Event;

/// Normalises a given dictionary and adds it to the inert set. What follows from it goes on `work`.
pub(crate) fn assume(cx: &mut Context<'_>, work: &mut WorkList, given: Dictionary) {
    let written = given.constraint;
    let given = rewrite(cx, work, given);
    let given = Dictionary { circularity: circularity(cx.store, given, written), ..given };
    match form(cx.store, given.constraint) {
        Form::Equality(..) => {
            let equality = Constraint::given(cx.store, given.constraint, given.proof, given.root);
            work.do_next([equality].into_iter());
        }
        Form::Tuple(_) => work.do_last(superclasses_of_given(cx, given, None)),
        _ if cx.store.has(given.constraint, Flags::FAMILY) => {
            work.do_next(flatten(cx, given).into_iter())
        }
        _ if cx
            .inert
            .dictionary_for(given.constraint)
            .is_some_and(|it| it.circularity <= given.circularity) =>
        {
            cx.observer.replaced(cx.store, Rule::Repeat, given.proof, Vec::new);
        }
        Form::BuiltIn(..) => by_theory(cx, work, given),
        other => {
            let kept = Constraint::Dictionary(given);
            cx.inert.frame().has_equalities |= matches!(other, Form::Irreducible);
            cx.inert.insert(cx.store, kept);
            work.do_last(superclasses_of_given(cx, given, Some(kept)));
        }
    }
}

/// A class is measured as it was `written`, unless only rewriting has revealed it. A family in it
/// could stand for a type of any size.
fn circularity(store: &Store, given: Dictionary, written: Type) -> Circularity {
    let Some(ceiling) = store.givens[given.root].ceiling else { return given.circularity };
    let is_class = |&it: &Type| matches!(form(store, it), Form::Class(..));
    let is_large =
        |it| store.has(it, Flags::FAMILY) || Measure::of_arguments(store, it).size >= ceiling;
    match [written, given.constraint].into_iter().find(is_class).is_some_and(is_large) {
        true => given.circularity.max(Circularity::Above),
        false => given.circularity,
    }
}

fn by_theory(cx: &mut Context<'_>, work: &mut WorkList, given: Dictionary) {
    match theories::assume(cx.store, cx.inert, given.constraint, given.proof) {
        Some(Assumption::Replaced(rule, parts)) if given.allowance > 0 => {
            let share = (given.allowance - 1) / parts.len().clamp(1, u16::MAX.into()) as u16;
            let part = |(constraint, proof)| given.consequence(cx.store, constraint, proof, share);
            let parts: Vec<Constraint> = parts.into_iter().map(part).collect();
            let entries = || parts.iter().map(Constraint::entry).collect();
            cx.observer.replaced(cx.store, rule, given.proof, entries);
            work.do_next(parts.into_iter());
        }
        Some(Assumption::False) => {
            cx.inert.contradict(Some(given.root));
            cx.observer.replaced(cx.store, Rule::Clash, given.proof, || {
                vec![Constraint::Dictionary(given).entry()]
            });
            // It still proves itself.
            cx.inert.insert(cx.store, Constraint::Dictionary(given));
        }
        verdict => {
            cx.inert.frame().has_equalities |= verdict.is_some();
            cx.inert.insert(cx.store, Constraint::Dictionary(given));
        }
    }
}

fn rewrite(cx: &mut Context<'_>, work: &mut WorkList, given: Dictionary) -> Dictionary {
    cx.observer.event(cx.store, || Event::Focus(given.proof));
    let mut rewriter = Rewriter::within(cx, work.unfoldings);
    let rewritten = rewriter.rewrite(given.constraint);
    work.unfoldings = rewriter.unfoldings;
    let proof = match rewritten.coercion {
        Coercion::REFL => given.proof,
        Coercion(coercion) => cx.store.proofs.add(|| ProofStep::Cast(given.proof, coercion)),
    };
    let predicate = cx.store.predicate(rewritten.ty);
    cx.observer.event(cx.store, || Event::Rewritten(proof, predicate));
    Dictionary { constraint: rewritten.ty, proof, ..given }
}

/// The definitions of new variables for the applications in `given`, and then `given` made flat.
fn flatten(cx: &mut Context<'_>, given: Dictionary) -> Vec<Constraint> {
    let lineage = Lineage { given: Some(given.root), ..Lineage::default() };
    let mut flattener = Flattener::new(cx.level(), Flavour::Given, lineage, Naming::Skolems);
    let flat = Dictionary { constraint: flattener.flatten(cx.store, given.constraint).ty, ..given };
    let definitions = flattener.definitions.into_iter().map(Constraint::Equality);
    let all: Vec<Constraint> = definitions.chain([Constraint::Dictionary(flat)]).collect();
    let entries = || all.iter().map(Constraint::entry).collect();
    cx.observer.replaced(cx.store, Rule::Flatten, given.proof, entries);
    all
}

/// Superclass: from the given `C ts`, each superclass of `C` at `ts`. `kept` is the given itself,
/// unless it is a tuple and so has no further use.
pub(crate) fn superclasses_of_given(
    cx: &mut Context<'_>,
    given: Dictionary,
    kept: Option<Constraint>,
) -> Vec<Constraint> {
    let store = &mut *cx.store;
    let (mut parts, all) = (Vec::new(), superclasses(store, given.constraint));
    let Some(share) = share_of_superclass(store, given, &all) else { return parts };
    for (position, constraint) in all.into_iter().enumerate() {
        let proof = store.proofs.add(|| ProofStep::Superclass(given.proof, position as u32));
        parts.push(given.consequence(store, constraint, proof, share));
    }
    if kept.is_none() || !parts.is_empty() {
        let entries = || kept.iter().chain(&parts).map(Constraint::entry).collect();
        cx.observer.replaced(store, Rule::Superclass, given.proof, entries);
    }
    parts
}

/// What it costs to go above a class through a family, as in `class Each c xs => All c xs`. That
/// usually ends, and may take 200 steps to.
const TOLL: u16 = 5;

/// The allowance of each of the superclasses `above` a given. Those that could go on for ever share
/// it, and nothing follows from an endless given that has none left. Under `class C [a] => C a`
/// there is surely no end, so it halves at least, which allows ten steps.
fn share_of_superclass(store: &Store, given: Dictionary, above: &[Type]) -> Option<u16> {
    let may_go_on = |&&it: &&Type| match form(store, it) {
        Form::Equality(..) => false,
        Form::Class(..) => is_endless(store, it),
        Form::Tuple(_) | Form::BuiltIn(..) | Form::Irreducible => true,
    };
    let heirs = || above.iter().filter(may_go_on).count().clamp(1, u16::MAX.into()) as u16;
    match form(store, given.constraint) {
        Form::Tuple(_) if given.allowance < Dictionary::ALLOWANCE => {
            Some(given.allowance / heirs())
        }
        _ if !is_endless(store, given.constraint) => Some(given.allowance),
        _ if given.allowance == 0 => None,
        _ if above.iter().any(|&it| is_endless(store, it)) => {
            Some(given.allowance / heirs().max(2))
        }
        _ => Some(given.allowance.saturating_sub(TOLL) / heirs()),
    }
}

/// A given in force, some of whose superclasses were left out for lack of allowance.
pub(crate) fn unexhausted_given(cx: &Context<'_>) -> Option<GivenId> {
    cx.inert.active().find_map(|it| match it {
        Constraint::Dictionary(it) if it.allowance == 0 && is_endless(cx.store, it.constraint) => {
            Some(it.root)
        }
        _ => None,
    })
}
