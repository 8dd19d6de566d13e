//! The roles that GHC infers for the same declarations.

use tyfam_infer::{Options, Roles};

use crate::support::infer;

/// The initials of the roles of the visible parameters of `T`.
fn roles(source: &str) -> String {
    let mut initials = String::new();
    infer(source, &Options::default(), |found, store, _| {
        assert!(found.inferred.faults.is_empty(), "{source}");
        let mut types = found.globals.names.types.iter();
        let (id, _) = types.find(|(_, it)| store.names.text(it.name) == "T").unwrap();
        let (con, mut roles) = (found.globals.tycon(id).unwrap(), Roles::default());
        let all = roles.of(found.globals, store, con);
        initials = all[store.tycons[con].invisible..].iter().map(|it| &it.name()[..1]).collect();
    });
    initials
}

#[test]
fn a_role_follows_from_the_uses() {
    for (source, expected) in [
        ("data T f a b c = T (f a) [b]", "rnrp"),
        ("newtype T a b c = T (a -> (b, Int))", "rrp"),
        ("data T a b where { T :: b -> T Int b }", "nr"),
        ("data T a b = Show a => T", "np"),
        ("data T c = c => T", "r"),
        ("data T a = T (forall b. Ord a => b)", "n"),
        ("type family F a\ndata P a = P\ndata T a b = T (F (P a)) (P (F b))", "np"),
        ("data family D a\ndata T a = T (D a)", "n"),
        ("type S a b = [a]\ndata T a b = T (S a b)", "rp"),
        ("class T a", "n"),
    ] {
        assert_eq!(roles(source), expected, "{source}");
    }
}

#[test]
fn a_recursive_group_gets_the_least_roles() {
    for (source, expected) in [
        ("data T a = T (T a)", "p"),
        ("data T a b c d = Stop a | Turn (T b c a d)", "rrrp"),
        ("data T a b = T (U b a)\ndata U a b = U (T b a) | Eq a => V", "pn"),
    ] {
        assert_eq!(roles(source), expected, "{source}");
    }
}

#[test]
fn the_library_annotates_its_abstract_types() {
    assert_eq!(roles("import Data.Map\ndata T k v a = T (Map k v) (IO a)"), "nrr");
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let links: String = (1..3000).map(|n| format!("data D{n} a = D{n} (D{} a)\n", n - 1)).collect();
    assert_eq!(roles(&format!("data D0 a = D0 a\n{links}data T a = T (D2999 a)")), "r");
}
