//! The coverage condition: in an instance, the left side of each dependency fixes its right side.
//!
//! ```text
//! class C a b | a -> b
//! instance C [a] [b]              -- wrong: `C [Int] [Bool]` and `C [Int] [Char]` would both hold
//! instance C a b => C [a] [b]     -- right, if the context may be consulted
//! ```

use rustc_hash::FxHashSet;
use tyfam_solver::declared::ancestors;
use tyfam_types::{Predicate, Store, Type, View};

use super::injectivity::{Depth, injective_variables};
use crate::result::TheoryFault;

/// The *liberal* condition lets the context help. The search for an instance then need not end.
pub(crate) fn check_coverage(
    store: &mut Store,
    context: &[Type],
    head: Type,
    is_liberal: bool,
) -> Result<(), TheoryFault> {
    for (dependency, (from, to)) in sides(store, Predicate::Holds(head)).into_iter().enumerate() {
        let mut known: FxHashSet<Type> = store.free_variables(&from).into_iter().collect();
        let mut open = store.free_variables(&to);
        open.retain(|var| !known.contains(var));
        let Some(&first) = open.last() else { continue };
        close_over(store, context, &mut known);
        let (var, is_in_context) = match open.into_iter().rfind(|var| !known.contains(var)) {
            None if is_liberal => continue,
            None => (first, true),
            Some(var) => (var, false),
        };
        return Err(TheoryFault::Uncovered { head, dependency, var, is_in_context });
    }
    Ok(())
}

/// Adds to `known` the variables that `context` determines from them.
fn close_over(store: &mut Store, context: &[Type], known: &mut FxHashSet<Type>) {
    let mut steps = Vec::new();
    for &constraint in context {
        let constraint = store.resolve(constraint);
        for constraint in ancestors(store, constraint).into_iter().chain([constraint]) {
            let predicate = store.predicate(constraint);
            for (from, to) in sides(store, predicate) {
                steps.push((
                    store.free_variables(&from),
                    injective_variables(store, &to, Depth::UnderFamilies),
                ));
            }
        }
    }
    while let Some(at) = steps.iter().position(|it| it.0.iter().all(|var| known.contains(var))) {
        store.spend(steps.len());
        known.extend(steps.swap_remove(at).1);
    }
}

/// Each way in which some types of `predicate` determine others.
fn sides(store: &Store, predicate: Predicate) -> Vec<(Vec<Type>, Vec<Type>)> {
    let constraint = match predicate {
        Predicate::Equal(s, t) => return vec![(vec![s], vec![t]), (vec![t], vec![s])],
        Predicate::Holds(constraint) => constraint,
    };
    let View::Con(class, args) = store.view(constraint) else { return Vec::new() };
    let pick = |positions: &[usize]| positions.iter().map(|&at| store[args.at(at)]).collect();
    let dependencies = store.axioms.classes.get(class).into_iter().flat_map(|it| &it.dependencies);
    dependencies.map(|it| (pick(&it.from), pick(&it.to))).collect()
}
