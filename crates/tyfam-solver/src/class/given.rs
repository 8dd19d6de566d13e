//! Assuming a class constraint.

use tyfam_types::{Flags, Measure, ProofStep};

use crate::Rule;
use crate::coercion::Coercion;
use crate::context::Context;
use crate::declared::{Form, form, superclasses};
use crate::evidence::{Constraint, Dictionary, Flavour, Lineage};
use crate::normalise::flatten::{Flattener, Naming};
use crate::rewrite::Rewriter;
use crate::solve::WorkList;
use crate::trace::Event;

/// Normalises a given dictionary and adds it to the inert set. What follows from it goes on `work`.
pub(crate) fn assume(cx: &mut Context<'_>, work: &mut WorkList, given: Dictionary) {
    let given = rewrite(cx, work, given);
    match form(cx.store, given.constraint) {
        Form::Equality(..) => {
            let equality = Constraint::given(cx.store, given.constraint, given.proof, given.root);
            work.do_next([equality].into_iter());
        }
        Form::Tuple(_) => work.do_last(superclasses_of_given(cx, given, None)),
        _ if cx.store.has(given.constraint, Flags::FAMILY) => {
            work.do_next(flatten(cx, given).into_iter())
        }
        _ if cx.inert.dictionary_for(given.constraint).is_some() => {
            cx.observer.replaced(cx.store, Rule::Repeat, given.proof, Vec::new);
        }
        other => {
            let kept = Constraint::Dictionary(given);
            cx.inert.frame().has_equalities |= matches!(other, Form::Irreducible);
            cx.inert.insert(cx.store, kept);
            work.do_last(superclasses_of_given(cx, given, Some(kept)));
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
    let is_below = |ceiling| Measure::of_arguments(store, given.constraint).size < ceiling;
    let gives_classes = kept.is_none() || store.givens[given.root].ceiling.is_none_or(is_below);
    let mut parts = Vec::new();
    for (position, constraint) in superclasses(store, given.constraint).into_iter().enumerate() {
        if gives_classes || matches!(form(store, constraint), Form::Equality(..)) {
            let proof = store.proofs.add(|| ProofStep::Superclass(given.proof, position as u32));
            parts.push(Constraint::given(store, constraint, proof, given.root));
        }
    }
    if kept.is_none() || !parts.is_empty() {
        let entries = || kept.iter().chain(&parts).map(Constraint::entry).collect();
        cx.observer.replaced(store, Rule::Superclass, given.proof, entries);
    }
    parts
}
