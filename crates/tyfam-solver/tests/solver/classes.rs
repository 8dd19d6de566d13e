//! Class constraints.

use tyfam_solver::Outcome;

use crate::support::*;

const THEORY: &str = "
    type family F a
    type instance F [x] = [F x]
    type family Elem a
    type instance Elem [x] = x
    class Eq a
    class Eq a => Ord a
    class Elem c ~ e => Holds c e
    instance Eq Int
    instance Eq a => Eq [a]
    instance Eq a, Eq b => Eq (a, b)
    instance Eq (f (Fix f)) => Eq (Fix f)
    instance Eq [[Grow [a]]] => Eq (Grow a)
    instance a ~ Int => Eq (Only a)
    type family Both a
    type instance Both a = (Eq a, Ord [a])
";

fn check(queries: &str) {
    check_file(&format!("{THEORY}{queries}"));
}

#[test]
fn instances_and_givens() {
    check(
        "?- |- Eq [(Int, [Int])]      -- expect: proved
         ?- |- Eq Bool                -- expect: stuck
         ?- |- Eq ?x                  -- expect: stuck
         ?- |- Eq ?x, ?x ~ [Int]      -- expect: proved ?x := [Int]
         ?- |- Eq (Only ?x)           -- expect: proved ?x := Int
         ?- |- Eq (Only Bool)         -- expect: refuted
         ?- Eq a |- Eq [a]            -- expect: proved
         ?- Eq [a] |- Eq a            -- expect: stuck
         ?- Eq [a] |- Eq [?x], ?x ~ a -- expect: proved",
    );
}

#[test]
fn superclasses_and_tuples() {
    check(
        "?- Ord a |- Eq [a]            -- expect: proved
         ?- Eq a |- Ord a              -- expect: stuck
         ?- Holds c Int |- Eq (Elem c) -- expect: proved
         ?- |- Holds [Int] ?e          -- expect: stuck ?e := Int
         ?- Both a |- Eq a, Ord [a]    -- expect: proved
         ?- Ord [Int] |- Both Int      -- expect: proved",
    );
}

#[test]
fn equalities_rewrite_dictionaries() {
    check(
        "?- a ~ [b], Eq b |- Eq a                       -- expect: proved
         ?- Ord a, a ~ [b] |- Ord [b]                   -- expect: proved
         ?- Ord (Elem a), a ~ [b] |- Eq b               -- expect: proved
         ?- Ord (F a), F a ~ b |- Ord b                 -- expect: proved
         ?- v ~ [F v], Ord v |- Ord [[[F (F (F v))]]]   -- expect: proved
         ?- v ~ [F v], Ord (F (F (F v))) |- Ord [F (F (F (F v)))] -- expect: proved
         ?- v ~ [F v] |- Eq v                           -- expect: stuck
         ?- |- a ~ Int, Eq a                            -- expect: stuck",
    );
}

#[test]
fn a_dictionary_may_be_recursive() {
    let theory = format!("{THEORY}instance Eq a => Eq (Maybe a)");
    assert_eq!(under(&theory).entail("|- Eq (Fix Maybe)").outcome, Outcome::Proved);
}

#[test]
fn an_endless_chain_of_instances_runs_out_of_fuel() {
    assert_eq!(
        Setup { fuel: 500, ..under(THEORY) }.entail("|- Eq (Grow a)").outcome,
        Outcome::Limit
    );
}
