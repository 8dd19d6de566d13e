//! Kinds, and the conditions on declarations.

use tyfam_infer::result::{DeclarationFault, FaultKind, Growth, TypeFault};

use crate::support::{assert_fault, types};

#[test]
fn kinds_are_generalised() {
    let source = "data App f a = App (f a)\ndata Fix f = In (f (Fix f))\nx :: App Fix Maybe -> App [] Int\nx = x";
    assert_eq!(types(source), ["x :: App Fix Maybe -> App [] Int"]);
}

#[test]
fn a_field_has_kind_type() {
    assert_fault("data T = C Maybe", "Maybe", |it| {
        matches!(it, FaultKind::Type(TypeFault::KindMismatch { .. }))
    });
}

#[test]
fn a_family_has_all_its_arguments() {
    let source = "type family F a\ndata P f = P (f Int)\nx :: P F\nx = x";
    assert_fault(source, "F", |it| {
        matches!(it, FaultKind::Type(TypeFault::Unsaturated { given: 0, .. }))
    });
}

#[test]
fn an_equation_must_get_smaller() {
    let is_growth = |it: &FaultKind| {
        matches!(
            it,
            FaultKind::Declaration(DeclarationFault::Undecidable { growth: Growth::Size, .. })
        )
    };
    assert_fault("type family F a where F a = F [a]", "F [a]", is_growth);
}

#[test]
fn a_type_must_determine_its_variables() {
    let source = "type family F a\nf :: F a -> Bool\nf _ = True";
    assert_fault(source, "f :: F a -> Bool", |it| matches!(it, FaultKind::Ambiguous(_)));
}

#[test]
fn a_derived_instance_gets_the_least_context() {
    let source = "data T a b = C a (T a b) deriving Eq\nf x@(C _ _) = x == x";
    assert_eq!(types(source), ["f :: Eq a => T a b -> Bool"]);
}
