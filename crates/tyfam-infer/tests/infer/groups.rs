//! What one group of bindings can see of another.

use tyfam_base::Id;
use tyfam_infer::result::Title;
use tyfam_infer::{Options, names_of};

use crate::support::{infer, types};

/// The names that each result defines.
fn groups(source: &str) -> Vec<String> {
    let mut groups = Vec::new();
    infer(source, &Options::default(), |found, store, _| {
        let bindings = found.inferred.declarations.iter().flat_map(|it| match it.1.title {
            Title::Bindings(bindings) => names_of(bindings),
            _ => names_of(&[]),
        });
        let names: Vec<&str> =
            bindings.map(|id| store.names.text(found.globals.names.values[id].name)).collect();
        groups.extend((!names.is_empty()).then(|| names.join(" ")));
    });
    groups
}

#[test]
fn each_group_has_a_result_of_its_own() {
    assert_eq!(groups("a x = b x\nb x = a x\nc x = a x"), ["a b", "c"]);
}

#[test]
fn bindings_that_share_a_variable_are_one_group() {
    let source = "n = 1\napart x = x\nuse = take n \"abc\"";
    assert_eq!(groups(source), ["apart", "n use"]);
    assert_eq!(types(source)[0], "n :: Int");
}

#[test]
fn scratch_types_are_dropped() {
    let size = |count, options: &Options| {
        let source: String = (0..count)
            .map(|n| format!("f{n} :: Int -> Int\nf{n} x = head (map id [x])\n"))
            .collect();
        infer(&source, options, |_, _, _| {}).store.next_type().index()
    };
    let (plain, proving) = (Options::default(), Options { proofs: true, ..Options::default() });
    assert_eq!(size(100, &plain), size(1, &plain));
    assert!(size(100, &proving) > size(1, &proving) + 100, "proofs refer to them");
}

#[test]
fn a_wrong_definition_has_no_type_and_taints_its_users() {
    let mut sound = Vec::new();
    let outcome = infer("a = not 'c'\nb = a\nc = 'c'", &Options::default(), |found, _, _| {
        let bindings = found
            .inferred
            .declarations
            .iter()
            .filter(|it| matches!(it.1.title, Title::Bindings(_)));
        sound.extend(bindings.map(|it| (it.1.has_failures, it.1.is_sound())));
    });
    assert_eq!(sound, [(true, false), (false, false), (false, true)]);
    assert_eq!(outcome.types, ["c :: Char"]);
}
