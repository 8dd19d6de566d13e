//! `--html`: what the page holds. None of this needs a browser.

use serde_json::Value;

use crate::support::*;

const DATA: &str = "<script id=\"data\" type=\"application/json\">";

/// A page, taken apart as a browser would.
struct Page {
    data: Value,
    /// Everything but the data.
    frame: String,
}

fn page(source: &str, args: &[&str]) -> (Run, Page) {
    let folder = folder(&[("in.tf", source)]);
    let run = tyfam_in(&folder, &[args, &["--html", "out.html", "in.tf"]].concat());
    let text = std::fs::read_to_string(folder.path().join("out.html")).unwrap();
    let (head, rest) = text.split_once(DATA).unwrap();
    let (data, tail) = rest.split_at(rest.find('<').unwrap());
    (run, Page { data: serde_json::from_str(data).unwrap(), frame: [head, tail].concat() })
}

#[test]
fn the_page_has_the_steps_of_the_json_and_a_sentence_for_each() {
    let args = ["solve", "-e", "[F v] ~ v |- [F v] ~ v"];
    let (run, page) = page(LOOPY, &args);
    assert_eq!(run, tyfam_on(LOOPY, &args));
    let answer = tyfam_on(LOOPY, &[&args[..], &["--json", "--trace"]].concat()).object();
    let derivation = &page.data[0]["derivations"][0];
    assert_eq!(derivation["trace"], answer["trace"]);
    assert_eq!(derivation["verdicts"][0]["word"], "proved");
    assert_eq!(derivation["lines"], serde_json::json!([5, 5]));
    for step in answer["trace"].as_array().unwrap() {
        let summary = &derivation["summaries"][step["rule"].as_str().unwrap()];
        assert!(summary.as_str().unwrap().ends_with('.'));
    }
}

#[test]
fn each_declaration_has_its_own_verdict() {
    let (run, page) = page(IMPLICATIONS, &["check", "--no-eager"]);
    let verdict = |it: &Value| format!("{} {}", it["name"], it["verdicts"][0]["word"]);
    let found: Vec<_> =
        page.data[0]["derivations"].as_array().unwrap().iter().map(verdict).collect();
    assert_eq!(
        found,
        [
            r#""open" "no error""#,
            r#""flag" "error[untouchable]""#,
            r#""leak" "error[skolem-escape]""#
        ]
    );
    assert!(run.status == 1 && !run.stdout.contains("Emit"), "{run:?}");
}

#[test]
fn a_derivation_with_no_error_ends_in_its_core() {
    let (_, page) = page(IMPLICATIONS, &["check", "--no-eager"]);
    let printed = tyfam_on(IMPLICATIONS, &["core", "--only", "open", "--json"]).object();
    let derivations = &page.data[0]["derivations"];
    assert!(derivations[0]["core"].is_string() && derivations[1]["core"].is_null());
    assert_eq!(derivations[0]["core"], printed["core"][0]["text"]);
}

#[test]
fn a_file_with_no_derivation_still_shows_its_errors() {
    let (_, page) = page("x = (", &["check"]);
    assert_eq!(page.data[0]["derivations"][0]["verdicts"][0]["word"], "error[parse]");
}

#[test]
fn users_text_stays_text() {
    let hostile = "</script><img src=x onerror=alert(1)><!--<script> {{data}} {{script}} &lt;";
    let source = format!("-- {hostile}\nx </ y = x + y\nwrong = not \"{hostile}\"\n");
    let (_, attacked) = page(&source, &["check", "--no-eager"]);
    assert_eq!(attacked.data[0]["source"], source);
    assert_eq!(attacked.data[0]["derivations"][0]["name"], "</");
    assert_eq!(attacked.frame, page(GOOD, &["check"]).1.frame);
    for sink in ["innerHTML", "outerHTML", "insertAdjacentHTML", "document.write", "eval("] {
        assert!(!attacked.frame.contains(sink), "the script uses {sink}");
    }
}

#[test]
fn the_page_needs_nothing_else() {
    let frame = page(GOOD, &["check"]).1.frame;
    assert!(frame.contains("default-src 'none'"));
    for reference in ["://", "src=", "href=", "url(", "@import", "{{"] {
        assert!(!frame.contains(reference), "{reference}");
    }
}

#[test]
fn a_program_is_never_overwritten() {
    let folder = folder(&[("a.tf", GOOD), ("b.tf", GOOD)]);
    let run = tyfam_in(&folder, &["check", "--html", "a.tf", "b.tf"]);
    assert!(run.status == 2 && run.stderr.contains("must end in .html"), "{run:?}");
    assert_eq!(std::fs::read_to_string(folder.path().join("a.tf")).unwrap(), GOOD);
}

#[test]
fn a_page_that_cannot_be_written_is_trouble() {
    let run = tyfam_in(folder(&[("a.tf", GOOD)]), &["check", "--html", "no/out.html", "a.tf"]);
    assert!(run.status == 2 && run.stderr.starts_with("tyfam: cannot write no"), "{run:?}");
}
