//! `tyfam explain`: every page is there, and is true.

use tyfam::{Code, Options, check, explain};

use crate::support::tyfam;

/// No program gives these.
const WITHOUT_EXAMPLE: [Code; 2] = [Code::Encoding, Code::Internal];

fn program(code: Code, heading: &str) -> Option<&'static str> {
    let (_, section) = explain(code).split_once(heading)?;
    let (_, block) = section.split_once("```haskell\n")?;
    Some(block.split_once("```")?.0)
}

/// The pages whose program under `heading` gives other codes than `expected` says.
fn wrong_pages(heading: &str, expected: impl Fn(Code) -> Vec<Code>) -> Vec<(Code, Vec<Code>)> {
    let codes = Code::ALL.iter().filter(|code| !WITHOUT_EXAMPLE.contains(code));
    let found = codes.map(|&code| {
        let program = program(code, heading).unwrap_or_else(|| panic!("{code} lacks {heading}"));
        let report = check(program, &Options::new().verify(true).fuel(10_000));
        let mut found: Vec<Code> = report.diagnostics().iter().map(|it| it.code).collect();
        found.dedup();
        (code, found)
    });
    found.filter(|(code, found)| *found != expected(*code)).collect()
}

#[test]
fn every_code_is_listed_and_explained() {
    let list = tyfam(&["explain"]).stdout;
    assert_eq!(list.lines().count(), Code::ALL.len());
    for (&code, line) in Code::ALL.iter().zip(list.lines()) {
        let summary = line.strip_prefix(code.name()).unwrap().trim();
        let page = tyfam(&["explain", code.name()]).stdout;
        assert!(page.starts_with(&format!("# {code}: {summary}\n")), "{code}");
    }
}

#[test]
fn each_example_gives_its_code_alone() {
    assert_eq!(wrong_pages("## Example", |code| vec![code]), []);
}

#[test]
fn each_fix_checks_without_a_warning() {
    assert_eq!(wrong_pages("## Fix", |_| vec![]), []);
}
