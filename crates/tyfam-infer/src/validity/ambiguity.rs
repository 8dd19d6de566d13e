//! The ambiguity check: if `f :: t`, then `g :: t; g = f` must check. Otherwise no call of `f` could.

use rustc_hash::FxHashSet;
use tyfam_base::{Span, Symbol};
use tyfam_resolve::tree::{Extension, Extensions};
use tyfam_types::{Flags, ScopeId, Status, Store, TyCon, Type, Types};

use crate::emit::Emitter;
use crate::residual;
use crate::result::{Ambiguity, Expectation, Failure, FaultKind, ScopeKind, Subject, Why};
use crate::solvers::Solvers;

/// A type that is declared or inferred, perhaps for a name.
#[derive(Clone, Copy)]
pub(crate) struct Stated {
    pub ty: Type,
    pub span: Span,
    pub name: Option<Symbol>,
}

/// Checks a type that stands in the implication `around`.
pub(crate) fn check(
    store: &mut Store,
    solvers: &mut Solvers,
    extensions: Extensions,
    around: ScopeId,
    Stated { ty, span, name }: Stated,
) -> Result<(), FaultKind> {
    let is_allowed = extensions.has(Extension::AllowAmbiguousTypes);
    let is_determined = is_determined_by_its_shape(store, ty);
    if (is_determined && !may_reduce_for_ever(store, extensions, ty))
        || (is_allowed && !has_false_context(store, solvers, around, ty))
    {
        return Ok(());
    }
    let (was_starved, is_eager) = (solvers.starvation().is_some(), solvers.is_eager);
    let failures = solvers.aside(store, |store, session| {
        let mut emit = Emitter::new(store, around, is_eager);
        let (scope, wanteds) = emit.capture(span, ScopeKind::Polytype, |emit| {
            emit.subsume(span, Subject::Expression, ty, Expectation { ty, why: Why::Context });
        });
        let left = session.solver(emit.store).solve(scope, wanteds);
        residual::failures(emit.store, &emit.causes, &left)
    });
    let starvation = solvers.starvation();
    // `AllowAmbiguousTypes` leaves a variable to the caller, unless no choice of it could do.
    let refutes_an_unknown = |it: &Failure| {
        it.wanted.status == Status::Refuted
            && it.wanted.predicate.types().any(|ty| store.has(ty, Flags::FLEX))
    };
    let is_valid = match failures.is_empty() || is_determined {
        true => was_starved || starvation.is_none(),
        false => is_allowed && !failures.iter().any(refutes_an_unknown),
    };
    if is_valid {
        Ok(())
    } else {
        Err(FaultKind::Ambiguous(Box::new(Ambiguity { ty, name, failures, starvation })))
    }
}

/// Unless the givens of `ty` contradict one another, its own skolems are a choice that will do.
fn has_false_context(store: &mut Store, solvers: &mut Solvers, around: ScopeId, ty: Type) -> bool {
    store.find_head(ty, |con| con == TyCon::EQUALITY).is_some()
        && solvers.aside(store, |store, session| {
            let mut emit = Emitter::new(store, around, true);
            emit.skolemise(ty, Span::NOWHERE, ScopeKind::Polytype);
            let (innermost, is_quantified) = (emit.scope, emit.depth() > 0);
            let mut solver = session.solver(store);
            is_quantified && {
                solver.enter(innermost);
                solver.is_inaccessible()
            }
        })
}

/// A given that does would spoil every use, so it is tried here.
fn may_reduce_for_ever(store: &mut Store, extensions: Extensions, mut ty: Type) -> bool {
    while extensions.has(Extension::UndecidableInstances)
        && let Some(scheme) = store.as_scheme(ty)
    {
        if store[scheme.context].iter().any(|&it| store.has(it, Flags::FAMILY)) {
            return true;
        }
        ty = scheme.body;
    }
    false
}

/// Whether each variable of `ty` occurs in its body outside every family. Unification alone then
/// finds them all, and the wanteds are the givens.
fn is_determined_by_its_shape(store: &mut Store, ty: Type) -> bool {
    let (mut bound, mut parts, mut body) = (Types::new(), Types::new(), ty);
    while let Some(scheme) = store.as_scheme(body) {
        bound.extend(store[scheme.vars].iter().copied());
        parts.extend(store[scheme.context].iter().copied());
        body = scheme.body;
    }
    if bound.is_empty() || (parts.is_empty() && !store.has(body, Flags::FAMILY)) {
        return true;
    }
    let mut bound: FxHashSet<Type> = bound.into_iter().collect();
    let visible = variables_outside_families(store, body);
    store.free_variables(&visible).iter().for_each(|var| _ = bound.remove(var));
    parts.push(body);
    bound.is_empty() || !store.free_variables(&parts).iter().any(|var| bound.contains(var))
}

fn variables_outside_families(store: &mut Store, ty: Type) -> Vec<Type> {
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = vec![store.resolve(ty)];
    while let Some(part) = pending.pop() {
        if !store.has(part, Flags::FAMILY) {
            found.push(part);
        } else if !store.is_family(part) && seen.insert(part) {
            pending.extend(&store[store.children(part)]);
        }
    }
    found
}
