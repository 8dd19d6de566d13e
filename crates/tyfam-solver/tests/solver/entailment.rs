//! Queries with known answers.

use crate::support::*;

#[test]
fn basics() {
    check_file(include_str!("../../../../tests/programs/queries/basics.tf"));
}

#[test]
fn loopy_equalities() {
    check_file(include_str!("../../../../tests/programs/queries/loopy.tf"));
}

#[test]
fn families_in_wanteds() {
    check_file(include_str!("../../../../tests/programs/queries/wanted-families.tf"));
}

#[test]
fn the_examples_give_the_answers_that_they_state() {
    check_file(include_str!("../../../../examples/queries/01-normalisation.tf"));
    check_file(include_str!("../../../../examples/queries/02-solving.tf"));
    check_file(include_str!("../../../../examples/queries/03-givens-and-wanteds.tf"));
    check_file(include_str!("../../../../examples/queries/04-loopy-givens.tf"));
    check_file(include_str!("../../../../examples/queries/05-strategies.tf"));
}

#[test]
fn closed_families_need_apartness_or_compatibility() {
    check_file(
        "type family Same a b where
           Same a a = True
           Same a b = False
         type family And a b where
           And True b = b
           And a True = a
         type family G a
         ?- |- Same a a ~ True             -- expect: proved
         ?- |- Same Int Bool ~ False       -- expect: proved
         ?- |- Same [a] (Maybe b) ~ False  -- expect: proved
         ?- |- Same Int Int ~ False        -- expect: refuted
         ?- |- Same a Int ~ False          -- expect: stuck
         ?- |- Same a [a] ~ False          -- expect: stuck
         ?- |- Same (G Int) Int ~ False    -- expect: stuck
         ?- |- Same (G a, G a) (Int, Bool) ~ False -- expect: proved
         ?- a ~ Bool |- Same a Int ~ False -- expect: proved
         ?- G a ~ b |- Same (G a) b ~ True -- expect: proved
         ?- |- Same ?x Int ~ ?y, ?x ~ Int  -- expect: proved ?x := Int; ?y := True
         ?- |- And a True ~ a              -- expect: proved",
    );
}

#[test]
fn a_family_application_inside_its_own_value() {
    check_file(
        "type family F a
         ?- F a ~ [F a] |- a ~ Int  -- expect: inaccessible
         ?- |- F a ~ [F a]          -- expect: stuck
         ?- |- F ?x ~ [F ?x]        -- expect: stuck",
    );
}

#[test]
fn a_loopy_wanted_is_solved_when_its_unfolding_ends() {
    check_file(
        "type family Elem a
         type instance Elem [x] = x
         type family Take n a
         type instance Take Z a = Int
         type instance Take (S n) [a] = [Take n a]
         ?- |- ?x ~ [Elem ?x]                  -- expect: proved ?x := [?a]
         ?- |- ?x ~ [Take (S (S (S Z))) ?x]    -- expect: proved ?x := [[[[Int]]]]",
    );
}

#[test]
fn a_suspended_equality_is_not_left_behind() {
    check_file(
        "type family F a
         type instance F [p] = [F p]
         type instance F (p, q) = (F p, F p)
         type family G a
         type instance G [p] = [F p]
         ?- F (F a) ~ a, a ~ F b, a ~ [[b]] |- a ~ a  -- expect: inaccessible
         ?- G a ~ G b, a ~ [G a], b ~ (G a, F b) |- G (G b, F (G b, F b)) ~ G a  -- expect: proved",
    );
}

#[test]
fn only_an_endless_reduction_runs_out_of_fuel() {
    check_file(
        "type family Loop a
         type instance Loop a = Loop [a]
         type family If c a b where
           If True a b = a
           If False a b = b
         ?- |- Loop Int ~ Int                -- expect: limit
         ?- |- If True Int (Loop Int) ~ Int  -- expect: proved",
    );
}
