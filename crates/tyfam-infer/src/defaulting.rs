//! Defaulting (Haskell 2010, §4.3.4): a number whose type nothing determines is an `Integer`, or
//! failing that a `Double`. Under `OverloadedStrings`, such a string is a `String`.

use rustc_hash::FxHashMap;
use tyfam_resolve::tree::{Extension, Known};
use tyfam_types::{Constraints, Predicate, ScopeId, Store, TyCon, Type, View};

use crate::Globals;
use crate::emit::{OccursCheck, unify_now};
use crate::residual::{UnderEqualities, approximate};
use crate::solvers::Solvers;

pub const NUMERIC: [&str; 7] =
    ["Num", "Real", "Integral", "Fractional", "Floating", "RealFrac", "RealFloat"];

/// The other classes that may constrain a defaulted number. The library has more, which may not:
/// `printf "%d" 1` is ambiguous.
const STANDARD: [&str; 10] =
    ["Eq", "Ord", "Enum", "Ix", "Bounded", "Show", "Read", "Semigroup", "Monoid", "IsString"];

/// Defaults what it can in `residual`, and returns what is left then.
pub(crate) fn apply_defaults(
    globals: &Globals<'_>,
    store: &mut Store,
    solvers: &mut Solvers,
    scope: ScopeId,
    mut residual: Constraints,
) -> Constraints {
    let standard = [Known::Integer, Known::Double, Known::String].map(|it| globals.known(it));
    let count = if globals.extensions.has(Extension::OverloadedStrings) { 3 } else { 2 };
    let choices = globals.defaults.as_deref().unwrap_or(&standard[..count]);
    loop {
        let predicates = approximate(store, &residual, UnderEqualities::Look);
        let mut has_defaulted = false;
        for (var, classes) in defaultable(globals, store, &predicates) {
            let fits = |&ty: &Type| {
                classes.iter().all(|&class| {
                    let constraint = store.con(class, &[ty]);
                    holds(store, solvers, constraint)
                })
            };
            let choice = choices.iter().copied().find(fits);
            has_defaulted |= choice.is_some_and(|ty| unify_now(store, OccursCheck::Types, var, ty));
        }
        if !has_defaulted {
            return residual;
        }
        retry_all(&mut residual);
        residual = solvers.solve(store, scope, residual);
    }
}

/// A variable that has been defaulted may belong to any level, so no implication can be skipped.
fn retry_all(constraints: &mut Constraints) {
    for implication in &mut constraints.implications {
        implication.waits_on = None;
        tyfam_base::deep(|| retry_all(&mut implication.wanteds));
    }
}

/// Whether the instances prove `constraint`.
pub(crate) fn holds(store: &mut Store, solvers: &mut Solvers, constraint: Type) -> bool {
    solvers.aside(store, |store, session| {
        session.solver(store).remainder(Predicate::Holds(constraint)).is_empty()
    })
}

/// The variables that occur only as the one argument of standard classes, a numeric one among
/// them. Each comes with those classes.
fn defaultable(
    globals: &Globals<'_>,
    store: &mut Store,
    predicates: &[Predicate],
) -> Vec<(Type, Vec<TyCon>)> {
    let mut classes: FxHashMap<Type, Vec<TyCon>> = FxHashMap::default();
    let mut others = Vec::new();
    for &predicate in predicates {
        match class_of_variable(store, predicate).filter(|it| is_standard(globals, store, it.0)) {
            Some((class, var)) => classes.entry(var).or_default().push(class),
            None => others.extend(predicate.types()),
        }
    }
    for var in store.free_variables(&others) {
        classes.remove(&var);
    }
    let counts_strings = globals.extensions.has(Extension::OverloadedStrings);
    let is_numeric = |class: &TyCon| {
        let name = store.tycon_name(*class);
        NUMERIC.contains(&name) || counts_strings && name == Known::IsString.name()
    };
    let mut found: Vec<_> = classes.into_iter().filter(|it| it.1.iter().any(is_numeric)).collect();
    found.sort();
    found
}

fn is_standard(globals: &Globals<'_>, store: &Store, class: TyCon) -> bool {
    let name = store.tycon_name(class);
    globals.is_builtin(class) && (NUMERIC.contains(&name) || STANDARD.contains(&name))
}

/// The two parts of `C ?x`.
fn class_of_variable(store: &Store, predicate: Predicate) -> Option<(TyCon, Type)> {
    let Predicate::Holds(constraint) = predicate else { return None };
    let View::Con(class, args) = store.view(constraint) else { return None };
    let &[var] = &store[args] else { return None };
    store.as_flex(var).map(|_| (class, var))
}
