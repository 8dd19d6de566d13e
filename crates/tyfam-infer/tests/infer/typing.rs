//! The typing rules.

use tyfam_infer::Options;
use tyfam_infer::result::{FaultKind, ScopeKind, TermFault};
use tyfam_resolve::tree::Binding;
use tyfam_types::{ScopeId, Status};

use crate::support::{assert_fault, failures, infer, types};

const TY: &str = "data Ty a where { TBool :: Ty Bool }\n";

#[test]
fn a_binding_gets_its_principal_type() {
    assert_eq!(types("twice f = f . f"), ["twice :: (a -> a) -> a -> a"]);
    assert_eq!(types("both x y = x == y && x < y"), ["both :: Ord a => a -> a -> Bool"]);
}

#[test]
fn only_a_closed_local_binding_is_generalised() {
    assert_eq!(types("f = let g y = y in (g 'c', g ())"), ["f :: (Char, ())"]);
    assert_eq!(failures("f x = let g y = (x, y) in (g 'c', g ())"), [(Status::Refuted, "()")]);
}

#[test]
fn a_match_lends_its_equalities_to_its_branch() {
    assert_eq!(types(&format!("{TY}flag :: Ty a -> a\nflag TBool = True")), ["flag :: Ty a -> a"]);
    let outside = format!("{TY}flag :: Ty a -> a\nflag ~TBool = True");
    assert_eq!(failures(&outside).iter().map(|it| it.1).collect::<Vec<_>>(), ["True"]);
}

#[test]
fn an_untouchable_result_stays_open() {
    assert_eq!(failures(&format!("{TY}flag TBool = True")), [(Status::Open, "True")]);
}

#[test]
fn an_ambiguous_number_is_defaulted() {
    assert_eq!(types("s = show (1 / 2)\nn = 1"), ["s :: String", "n :: Integer"]);
    assert_eq!(failures("f s = read s `seq` ()"), [(Status::Open, "read")]);
}

#[test]
fn a_pattern_has_one_part_for_each_field() {
    let is_arity = |it: &FaultKind| {
        matches!(it, FaultKind::Term(TermFault::PatternArity { fields: 1, given: 2, .. }))
    };
    assert_fault("f (Just a b) = a", "Just a b", is_arity);
}

#[test]
fn a_signature_can_be_tried_without_changing_the_result() {
    let source = format!(
        "{TY}good :: Ty a -> a\ngood = good\nbad :: Ty a -> Int\nbad = bad\nflag TBool = True"
    );
    let (mut candidates, mut verdicts) = (Vec::new(), Vec::new());
    infer(&source, &Options::default(), |found, store, retry| {
        let Some(failure) = found.inferred.failures.first() else { return };
        let scope = store.scopes[failure.cause.scope].parent;
        let ScopeKind::Inferred([Binding::Function(flag)]) =
            found.inferred.scopes.get(scope).unwrap().kind
        else {
            panic!("the match stands in the inferred type of `flag`")
        };
        let values = found
            .globals
            .names
            .values
            .iter()
            .filter(|it| ["good", "bad"].contains(&store.names.text(it.1.name)));
        candidates.extend(values.filter_map(|it| found.type_of(it.0)));
        let before = found.type_of(flag.name);
        verdicts.extend(
            candidates
                .iter()
                .map(|&ty| retry.checks_with(found, store, ScopeId::OUTERMOST, flag, ty)),
        );
        assert_eq!(found.type_of(flag.name), before);
    });
    assert_eq!(verdicts, [true, false]);
}
