use std::collections::BTreeSet;

use tyfam::{Code, Options};

use super::*;
use crate::corpus;

/// All that a mutation makes of `text`, with single spaces and `;` between lines.
fn mutants(name: &str, text: &str) -> Vec<String> {
    let mutation = MUTATIONS.iter().find(|it| it.name == name).unwrap();
    let (outline, mut rng) = (Outline::new(text), Rng::with_seed(0));
    let all = (0..200).filter_map(|_| (mutation.change)(&outline, &mut rng));
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let tidy = |text: String| text.trim().lines().map(words).collect::<Vec<_>>().join("; ");
    all.map(tidy).collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn a_given_is_dropped_whole() {
    assert_eq!(mutants("drop_given", "f :: F (a, b) ~ c => c"), ["f :: c"]);
    assert_eq!(
        mutants("drop_given", "f :: forall a. (Eq a, C (a, a)) => a"),
        ["f :: forall a. ( C (a, a)) => a", "f :: forall a. (Eq a) => a"]
    );
}

#[test]
fn only_a_signature_is_dropped_as_one() {
    let text = "f :: Int\nf = 1 :: Int\ndata T where\n  C :: T";
    assert_eq!(mutants("drop_signature", text), ["f = 1 :: Int; data T where; C :: T"]);
}

#[test]
fn branches_exchange_their_right_sides() {
    assert_eq!(mutants("swap_branches", "f A = 1\nf B = 2\ng = 3"), ["f A = 2; f B = 1; g = 3"]);
    assert_eq!(mutants("swap_branches", "f = (if a then b else c)"), ["f = (if a then c else b)"]);
}

#[test]
fn an_added_equation_keeps_the_original() {
    let all = mutants("add_equation", "type family F a where\n  F Int = Char\nx = y");
    assert!(all.contains(&"type family F a where; F a = Char; F Int = Char; x = y".into()));
    assert!(all.iter().all(|it| it.ends_with("; F Int = Char; x = y")), "{all:?}");
}

#[test]
fn a_word_of_a_theory_gives_way_to_one_of_its_sort() {
    assert_eq!(
        mutants("swap_word", "type role T nominal"),
        ["type role T _", "type role T phantom", "type role T representational"]
    );
    assert_eq!(
        mutants("swap_word", "newtype N = N Int deriving stock Eq"),
        ["newtype N = N Int deriving anyclass Eq", "newtype N = N Int deriving newtype Eq"]
    );
}

#[test]
fn only_a_number_in_a_type_is_changed() {
    assert_eq!(mutants("change_number", "x = 5 :: T 0"), ["x = 5 :: T 1"]);
}

#[test]
fn an_overlap_pragma_is_replaced_or_dropped() {
    let all = mutants("change_overlap", "instance {-# OVERLAPS #-} C a");
    assert_eq!(all.len(), 5, "{all:?}");
    assert!(all.contains(&"instance C a".into()));
    assert!(all.contains(&"instance {-# INCOHERENT #-} C a".into()));
}

#[test]
fn a_dependency_is_reversed_or_dropped() {
    assert_eq!(
        mutants("change_dependency", "class C a b | a -> b where\n  m :: a -> b"),
        ["class C a b where; m :: a -> b", "class C a b | b -> a where; m :: a -> b"]
    );
}

#[test]
fn every_mutation_applies_to_the_examples_and_most_mutants_parse() {
    let (seeds, mut rng) = (corpus::load(&[]).unwrap(), Rng::with_seed(0));
    for mutation in MUTATIONS {
        let apply = |seed: &corpus::Seed| (mutation.change)(&Outline::new(&seed.text), &mut rng);
        let mutants: Vec<_> = seeds.iter().filter_map(apply).take(10).collect();
        let parses = |mutant: &&String| {
            let report = tyfam::check(mutant, &Options::new().fuel(1000));
            report.diagnostics().iter().all(|it| it.code != Code::Parse)
        };
        let parsed = mutants.iter().filter(parses).count();
        assert!(parsed * 2 > mutants.len(), "{}: {parsed} of {}", mutation.name, mutants.len());
    }
}
