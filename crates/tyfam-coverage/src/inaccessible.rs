//! A pattern that the types rule out, as `TBool` is where a `T Int` is matched.

use tyfam_base::Diagnostic;
use tyfam_explain::Describer;
use tyfam_infer::Findings;
use tyfam_infer::result::Refinement;
use tyfam_solver::{Session, Solver};
use tyfam_types::{Predicate, Store, Type};

use crate::warnings;

/// Warns of each of `patterns` that is the first to bring a contradiction.
pub(crate) fn patterns(
    found: Findings<'_, '_>,
    store: &mut Store,
    session: &mut Session,
    patterns: &[&Refinement],
) -> Vec<Diagnostic> {
    let clashes: Vec<_> = {
        let mut solver = session.solver(store);
        patterns
            .iter()
            .filter_map(|&pattern| Some((pattern, clash(&mut solver, pattern)?)))
            .collect()
    };
    if store.is_exhausted() {
        return Vec::new();
    }
    let warn = |(pattern, sides): (&Refinement, Option<[Type; 4]>)| {
        let sides = sides.map(|types| Describer::new(found, store).show_in(pattern.scope, types));
        warnings::inaccessible(store.names.text(pattern.constructor), pattern.span, sides)
    };
    clashes.into_iter().map(warn).collect()
}

/// If `pattern` is to blame, the sides of its false equality where that is known: as written, and
/// then under the givens around it.
fn clash(solver: &mut Solver<'_>, pattern: &Refinement) -> Option<Option<[Type; 4]>> {
    solver.move_to(pattern.scope);
    if !solver.is_inaccessible() {
        return None;
    }
    let given = solver.contradiction().map(|id| solver.store.givens[id].constraint);
    solver.leave();
    (!solver.is_inaccessible()).then(|| match solver.store.predicate(given?) {
        Predicate::Equal(left, right) => {
            Some([left, right, solver.normal_form(left), solver.normal_form(right)])
        }
        Predicate::Holds(_) => None,
    })
}
