//! Literals, dependencies, overlap, roles and strategies: their errors and their trees.

use tyfam_base::{Overlap, Role, limits};
use tyfam_resolve::References;
use tyfam_resolve::tree::{Module, Strategy, TyVarId, TypeArg, TypeBody, TypeDecl, TypeKind};

use crate::errors::check;
use crate::resolved;

const PRAGMA: &str = "{-# LANGUAGE DerivingVia, FunctionalDependencies, RoleAnnotations, \
    TypeFamilyDependencies, BinaryLiterals, NumericUnderscores #-}\n";

#[track_caller]
fn check_each(programs: &[&str]) {
    programs.iter().for_each(|program| check(&[&format!("{PRAGMA}{program}")]));
}

fn with_module(source: &str, inspect: impl FnOnce(&Module)) {
    resolved(&format!("{PRAGMA}{source}"), References::Skip, |program, _, errors| {
        assert_eq!(errors, []);
        inspect(&program.module);
    });
}

fn variables(decl: &TypeDecl) -> Vec<TyVarId> {
    decl.implicit.iter().copied().chain(decl.params.iter().map(|it| it.var)).collect()
}

#[test]
fn a_literal_has_its_value_however_it_is_spelled() {
    let wide = format!("0x1{}", "0".repeat(32));
    let source =
        format!(r#"{PRAGMA}type T = '(007, 0xfF, 0o17, 0b11, 1_000, {wide}, "a\66\&1\   \\n")"#);
    resolved(&source, References::Skip, |program, _, errors| {
        assert_eq!(errors, []);
        let values: Vec<_> = program.names.literals.iter().map(|it| it.1.to_string()).collect();
        let wide = "340282366920938463463374607431768211456";
        assert_eq!(values, ["7", "255", "15", "3", "1000", wide, r#""aB1\n""#]);
    });
}

#[test]
fn a_natural_has_a_limit() {
    let digits = limits::NATURAL_BITS as usize / 4;
    check_each(&[
        &format!("type T = 0x{}", "f".repeat(digits)),
        &format!("type T = 0x{}1", "0".repeat(10 * digits)),
        &format!("type T = 0x1{} -- limit", "0".repeat(digits)),
        &format!("type T = {} -- limit", "9".repeat(20_000)),
        &format!("type T = {} -- limit", "9".repeat(1_000_000)),
    ]);
}

#[test]
fn a_multiplicity_is_no_unknown_operator() {
    check_each(&["f :: a %1 -> a -- unsupported\nf x = x", "data a % b\ntype T a = a %1 -> a"]);
}

#[test]
fn dependencies_name_the_variables_of_their_class() {
    check_each(&["class C a | a -> b -- scope", "class C a | b -> a where { m :: b } -- scope"]);
    with_module("class C (a :: k) b | b -> k a, -> b", |module| {
        let decl = &module.type_groups[0][0];
        let (TypeBody::Class(class), &[k, a, b]) = (decl.body, &variables(decl)[..]) else {
            panic!()
        };
        let found: Vec<_> = class.dependencies.iter().map(|it| (it.from, it.to)).collect();
        assert_eq!(found, [(&[b][..], &[k, a][..]), (&[], &[b])]);
    });
}

#[test]
fn injectivity_leads_from_the_result_to_variables_of_the_family() {
    check_each(&[
        "type family F a = r",
        "type family F a | a -> a",
        "type family F a = a | a -> a -- duplicate",
        "type family F (a :: k) = k | k -> a -- duplicate",
        "type family F a = (r :: r) | r -> a -- duplicate",
        "class C a r where\n  type F a = r | r -> a -- duplicate",
        "type family F a | r -> a -- scope",
        "type family F a b = r | a -> b -- scope",
        "type family F a = r | r -> r -- scope",
        "type family F a = r | r -> b -- scope",
        "class C (a :: k) where\n  type F a = r | r -> a k -- scope",
        "type family F a = r | r -> a where\n  F a = r -- scope",
    ]);
    for source in [
        "type family F a b = (r :: k) | r -> k b",
        "class C a where type F a b = (r :: k) | r -> k b",
    ] {
        with_module(source, |module| {
            let family = match &module.type_groups[0][0] {
                TypeDecl { body: TypeBody::Class(class), .. } => &class.families[0],
                family => family,
            };
            let &[k, _, b] = &variables(family)[..] else { panic!() };
            assert!(matches!(family.result_kind.unwrap().kind, TypeKind::Var(it) if it == k));
            assert_eq!(family.injectivity.unwrap().to, [k, b]);
        });
    }
}

#[test]
fn roles_belong_to_a_type_of_this_module() {
    check_each(&[
        "type role Maybe nominal -- scope",
        "data T a\ntype role T nominal -- duplicate\ntype role T nominal",
        "class C a where data T a\ntype role T nominal -- invalid-declaration",
        "data T a = ( -- parse\ntype role T nominal",
    ]);
    with_module("type role (+) _ phantom\ndata a + b", |module| {
        assert_eq!(module.type_groups[0][0].roles.unwrap().roles, [None, Some(Role::Phantom)]);
    });
}

#[test]
fn an_instance_keeps_its_pragma() {
    let source = "data T\ninstance {-# overlappable #-} Eq T\ninstance Ord T\n\
        deriving instance {-# INCOHERENT #-} Show T";
    with_module(source, |module| {
        let heads = module.instances.iter().map(|it| it.head).chain([module.derivings[0].head]);
        let found: Vec<_> = heads.map(|it| it.overlap).collect();
        assert_eq!(found, [Some(Overlap::Overlappable), None, Some(Overlap::Incoherent)]);
    });
}

#[test]
fn the_variables_of_a_via_type_scope_over_what_is_derived() {
    check_each(&[
        "data T = T deriving Eq via (forall a. [a]) -- invalid-declaration",
        "data T = T deriving Eq via Eq a => a -- invalid-declaration",
        "data T = T deriving Eq via forall {a}. a -- invalid-type",
        "data T = T deriving Eq via forall a. (a, b) -- scope",
        "class C a b\ndata T = T deriving (forall b. C (a, b)) via forall a. [a]",
    ]);
    let source = "class C a b\nnewtype N p = N p deriving (C (a, b)) via (p, a) deriving stock (C a)\n\
        deriving via [a] instance C b (N a)";
    with_module(source, |module| {
        let TypeBody::Data(def) = module.type_groups[1][0].body else { panic!() };
        let ([first, second], [alone]) = (def.deriving, module.derivings) else { panic!() };
        let (Strategy::Via(via), Strategy::Stock) = (first.strategy, second.strategy) else {
            panic!()
        };
        let bound =
            [via, &first.class.unwrap(), &second.class.unwrap()].map(|it| it.implicit.len());
        assert_eq!(bound, [1, 1, 1]);

        let Strategy::Via(via) = alone.strategy else { panic!() };
        let TypeKind::App((_, [_, TypeArg::Type(last)])) = alone.head.head.kind else { panic!() };
        let TypeKind::App((_, [TypeArg::Type(a)])) = last.kind else { panic!() };
        assert!(matches!(a.kind, TypeKind::Var(it) if via.implicit == [it]));
        assert_eq!(alone.head.quantifier.implicit.len(), 1);
    });
}

#[test]
fn an_editor_can_follow_the_names_in_annotations() {
    for (source, uses) in [
        ("class C a b | a -> b", 2),
        ("type family F a = r | r -> a", 2),
        ("data T a\ntype role T nominal", 1),
    ] {
        resolved(&format!("{PRAGMA}{source}"), References::Record, |program, _, _| {
            assert_eq!(program.names.references.len(), uses, "{source}");
        });
    }
}
