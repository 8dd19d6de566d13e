//! Improvement: declared dependencies yield equalities, which guide unification and prove nothing.
//!
//! ```text
//! Derive    class F a ~ b => C a b                C [Char] ?x         gives  F [Char] ~ ?x
//! FunDep    class D a b | a -> b                  D a Int, D a ?x     gives  ?x ~ Int
//!           instance D Int Bool                   D Int ?x            gives  ?x ~ Bool
//! Inject    type family G a = r | r -> a          G ?x ~ G a          gives  ?x ~ a
//!           type instance G Int = Bool            G ?x ~ Bool         gives  ?x ~ Int
//! ```
//!
//! So `G a ~ G b |- a ~ b` stays stuck, as it does in GHC.

mod classes;
mod families;
mod pre_unify;

use tyfam_types::{Level, PatternVars, Predicate, Store, TyCon, Type, Types};

pub use self::classes::inconsistent_instance;
pub use self::pre_unify::PreUnifier;
use super::{Facts, Improvement, Source, Theory};
use crate::Rule;
use crate::top::{Bindings, complete, match_more};

pub(super) struct Dependencies;

impl Theory for Dependencies {
    fn improves(&self, store: &Store, head: TyCon) -> bool {
        let axioms = &store.axioms;
        axioms.classes.get(head).is_some_and(|it| it.implies_equality || it.has_dependency)
            || axioms.families.get(head).is_some_and(|it| !it.injective.is_empty())
    }

    fn improve(&self, store: &mut Store, facts: &Facts, found: &mut Vec<Improvement>) {
        for &fact in &facts.wanted {
            if let (Predicate::Equal(lhs, rhs), Predicate::Holds(_)) = (fact.predicate, fact.wanted)
            {
                found.push(fact.gives(Rule::Derive, Source::Itself, (lhs, rhs)));
            }
        }
        for &fact in &facts.wanted {
            classes::by_instances(store, fact, facts.level, found);
            families::by_equations(store, fact, facts.level, found);
        }
        // Where a given and a declaration disagree, the declaration has come first, as in GHC.
        facts.agree(store, Rule::FunDep, found, classes::determinations);
        facts.agree(store, Rule::Inject, found, families::determinations);
    }
}

fn pick(types: &[Type], positions: &[usize]) -> Types {
    positions.iter().map(|&at| types[at]).collect()
}

/// A type for each of `vars`, under which `patterns` show what `targets` must be. One that `known`
/// lacks is a new unknown.
///
/// There is nothing to learn if the targets fit already, and to invent unknowns then would never end.
fn invent(
    store: &mut Store,
    (vars, known): (PatternVars, &Bindings),
    patterns: &[Type],
    targets: &[Type],
    level: Level,
) -> Option<Types> {
    let fits = match_more(store, vars, known.clone(), patterns, targets).is_some();
    (!fits).then(|| complete(store, vars, known, level))
}
