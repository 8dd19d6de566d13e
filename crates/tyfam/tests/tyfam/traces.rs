//! `--trace`, as students read it.

use insta::assert_snapshot;

use crate::support::*;

const A: &str = "[F v] ~ v |- [F v] ~ v";
const B: &str = "[F v] ~ v |- [G v] ~ v";

/// A long trace repeats itself, so its snapshot keeps both ends.
fn abridged(text: &str) -> String {
    let lines: Vec<&str> = text.lines().collect();
    if lines.len() <= 80 {
        return text.to_owned();
    }
    [&lines[..50], &["  [abridged]"], &lines[lines.len() - 6..]].concat().join("\n")
}

#[test]
fn the_table_of_strategies() {
    let table = [
        ("default", ["proved", "stuck"]),
        ("new-single", ["limit", "limit"]),
        ("flexible-locals", ["stuck", "stuck"]),
        ("lazy-local", ["proved", "limit"]),
        ("notes", ["limit", "limit"]),
    ];
    for (strategy, outcomes) in table {
        for ((name, query), outcome) in [("a", A), ("b", B)].into_iter().zip(outcomes) {
            let args = ["solve", "--verify", "--trace", "--strategy", strategy, "-e", query];
            let text = tyfam_on(LOOPY, &args).stdout;
            assert!(!text.contains("error"), "{text}");
            assert!(text.contains(&format!("\n  {outcome}\n")), "{strategy} on {query}:\n{text}");
            assert_snapshot!(format!("{strategy}-{name}"), abridged(&text));
        }
    }
}

#[test]
fn floating_untouchables_and_escape() {
    let text = tyfam_on(IMPLICATIONS, &["check", "--trace", "--no-eager"]).stdout;
    let (traces, _errors) = text.split_once("error[").unwrap();
    for words in ["floats out of", "is discharged", "is untouchable", "cannot float"] {
        assert!(traces.contains(words), "{words}:\n{traces}");
    }
    assert_snapshot!(traces);
}

#[test]
fn what_inference_does_between_two_trees_is_told() {
    let text = tyfam_on("shown _ = show 1\nnext n = n + 1\n", &["check", "--trace"]).stdout;
    for words in ["defaulting has set ?a := Integer", "generalisation has set ?a := "] {
        assert!(text.contains(words), "{words}:\n{text}");
    }
}

#[test]
fn only_keeps_one_declaration() {
    let report = tyfam_on(IMPLICATIONS, &["check", "--json", "--only", "flag"]).object();
    let derivations = report["derivations"].as_array().unwrap();
    assert!(!derivations.is_empty() && derivations.iter().all(|it| it["name"] == "flag"));
    let text = tyfam_on(IMPLICATIONS, &["check", "--only", "absent"]).stdout;
    assert!(text.starts_with("No top-level binding or method `absent`"), "{text}");
}

#[test]
fn json_steps_refer_to_the_emitted_tree() {
    let report = tyfam_on(IMPLICATIONS, &["check", "--json", "--only", "flag"]).object();
    let steps = report["derivations"][0]["trace"].as_array().unwrap();
    let untouchable = steps.iter().find(|step| step["rule"] == "Untouchable").unwrap();
    let tree = steps[0]["tree"].as_array().unwrap();
    let node = tree.iter().find(|node| node["id"] == untouchable["implication"]).unwrap();
    assert_eq!(node["line"], 4);
    assert!(node["origin"].as_str().unwrap().contains("TBool"), "{node}");
}

#[test]
fn json_steps_hold_what_changed() {
    let answer =
        tyfam_on(LOOPY, &["solve", "--json", "--trace", "-e", "|- F [a] ~ [F a]"]).object();
    let steps = answer["trace"].as_array().unwrap();
    let top = steps.iter().find(|step| step["rule"] == "Top").unwrap();
    assert_eq!(steps[0]["wanteds"][0], "F [a] ~ [F a]");
    assert_eq!([&top["change"]["from"], &top["change"]["to"]], ["F [a]", "[F a]"]);
    assert_eq!(steps.last().unwrap()["wanteds"], serde_json::json!([]));
}
