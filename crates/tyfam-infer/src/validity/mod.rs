//! The conditions on well-kinded declarations that keep them usable, and keep the solver finite.

pub(crate) mod ambiguity;
pub(crate) mod custom;
pub(crate) mod dependencies;
pub(crate) mod injectivity;
pub(crate) mod termination;

use tyfam_base::Span;
use tyfam_types::{Flags, ScopeId, Store, TyCon, Type};

use crate::emit::Emitter;
use crate::result::{Expectation, ScopeKind, Subject, Why};
use crate::solvers::Solvers;

/// Whether two types differ only in the names of their variables.
pub(crate) fn is_renaming(
    store: &mut Store,
    solvers: &mut Solvers,
    first: Type,
    second: Type,
) -> bool {
    let (first, second) = (store.resolve(first), store.resolve(second));
    let (from, to) = (store.free_variables(&[first]), store.free_variables(&[second]));
    if from.len() != to.len() {
        return false;
    }
    let mut renamed: Vec<Type> = from.iter().map(|&var| store.resolved_kind(var)).collect();
    renamed.push(first);
    store.substitute_all(&from, &to, &mut renamed);
    if to.iter().zip(&renamed).any(|(&var, &kind)| store.resolved_kind(var) != kind) {
        return false;
    }
    let first = renamed[from.len()];
    first == second || (store.has(first, Flags::FORALL) && are_equal(store, solvers, first, second))
}

fn are_equal(store: &mut Store, solvers: &mut Solvers, first: Type, ty: Type) -> bool {
    solvers.aside(store, |store, session| {
        let mut emit = Emitter::new(store, ScopeId::OUTERMOST, true);
        let (scope, wanteds) = emit.capture(Span::NOWHERE, ScopeKind::Polytype, |emit| {
            emit.unify(
                Span::NOWHERE,
                Subject::Expression,
                first,
                Expectation { ty, why: Why::Context },
            );
        });
        session.solver(store).solve(scope, wanteds).is_empty()
    })
}

/// An `Any` in `ty`. It never reduces, but the conditions here count it as a family application.
pub(crate) fn find_any(store: &Store, ty: Type) -> Option<Type> {
    store.find_head(ty, |con| con == TyCon::ANY).map(|(_, application)| application)
}
