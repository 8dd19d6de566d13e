use std::sync::LazyLock;

use tyfam::{Code, Options, Severity};

use super::*;

/// Each program with the codes of its diagnostics.
static SAMPLE: LazyLock<Vec<(Program, Vec<Code>)>> = LazyLock::new(|| {
    let check = |program: Program| {
        let report = tyfam::check(&program.text, &Options::new());
        let codes = report.diagnostics().iter().map(|it| it.code).collect();
        (program, codes)
    };
    programs(1).take(600).map(check).collect()
});

#[test]
fn the_seed_fixes_the_programs() {
    let draw = |seed| programs(seed).take(20).map(|it| it.text).collect::<Vec<_>>();
    assert_eq!(draw(1), draw(1));
    assert!(draw(1).iter().zip(draw(2)).all(|(one, other)| *one != other));
}

#[test]
fn programs_parse_and_resolve() {
    for (program, codes) in SAMPLE.iter() {
        let is_shallow = |it: &Code| matches!(it, Code::Parse | Code::Scope | Code::Duplicate);
        assert!(!codes.iter().any(is_shallow), "{codes:?} in\n{}", program.text);
    }
}

#[test]
fn each_feature_has_a_fair_share_of_both_verdicts() {
    for feature in features::OPTIONAL {
        let own = SAMPLE.iter().filter(|it| it.0.features.contains(&feature.name));
        let (accepted, rejected): (Vec<_>, Vec<_>) =
            own.partition(|it| it.1.iter().all(|code| code.severity() == Severity::Warning));
        let counts = [accepted.len(), rejected.len()];
        assert!(counts.iter().all(|&it| it >= 20), "{}: {counts:?}", feature.name);
    }
}

#[test]
fn mistakes_and_warnings_are_of_many_kinds() {
    use Code::*;
    for code in [Mismatch, NoInstance, Ambiguous, StuckFamily, Incomplete, Redundant, Inaccessible]
    {
        assert!(SAMPLE.iter().any(|it| it.1.contains(&code)), "no {code:?}");
    }
}

#[test]
fn each_feature_shows_in_the_text() {
    let texts: Vec<_> = programs(1).take(2000).map(|it| it.text).collect();
    for sign in [
        "(F a ~ b) => Dep a b",
        "of {})",
        "type family Closed",
        "type El [a]",
        "data G ",
        "Shape (f ",
        "\n  where { h",
        "(forall r. ",
        " one = ",
        "Duo {..}",
        "NoMonomorphismRestriction",
        "need :: Proxy (",
        "TypeError (",
        "class Rel ",
        "type family Uniq",
        "{-# INCOHERENT #-}",
        "type role Cell",
        "(coerce ",
        " via ",
        "deriving anyclass",
        "Rep (",
        "eqT",
    ] {
        assert!(texts.iter().any(|it| it.contains(sign)), "no `{sign}`");
    }
}
