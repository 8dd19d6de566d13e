//! Typical mistakes, each with the message that it gets. `mistakes/` holds the programs.

use std::fmt::Write;

use tyfam::{Code, Diagnostic, Options, check};

use crate::support::tyfam_on;

/// The title and the program of each section of `text`.
fn sections(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split("=== ").skip(1).map(|section| section.split_once('\n').unwrap())
}

fn errors(source: &str, options: &Options) -> Vec<Diagnostic> {
    let report = check(source, options);
    report
        .diagnostics()
        .iter()
        .filter(|it| it.code.severity() == tyfam::Severity::Error)
        .cloned()
        .collect()
}

fn transcript(text: &str) -> String {
    let mut transcript = String::new();
    for (title, source) in sections(text) {
        let output = tyfam_on(source, &["check", "--fuel", "10000"]).stdout;
        let (messages, _summary) = output.trim_end().rsplit_once('\n').unwrap_or_default();
        writeln!(transcript, "=== {title}\n{source}\n{messages}").unwrap();
    }
    transcript
}

macro_rules! topics {
    ($($topic:ident)+) => {
        const TOPICS: &[&str] = &[$(include_str!(concat!("mistakes/", stringify!($topic), ".txt"))),+];
        $(#[test]
        fn $topic() {
            let text = include_str!(concat!("mistakes/", stringify!($topic), ".txt"));
            insta::assert_snapshot!(stringify!($topic), transcript(text), "");
        })+
    };
}

topics!(functions classes coercions dependencies gadts families scopes spelling literals);

fn mistakes() -> impl Iterator<Item = (&'static str, &'static str)> {
    TOPICS.iter().flat_map(|text| sections(text))
}

#[test]
fn one_mistake_gives_one_error() {
    let options = Options::new().fuel(10_000);
    let counts = mistakes().map(|(title, source)| (title, errors(source, &options).len()));
    assert_eq!(counts.filter(|it| it.1 != 1).collect::<Vec<_>>(), []);
}

/// Pastes each signature that a message offers into its program, in place of any that is there.
#[test]
fn offered_signatures_check() {
    let mut offers = 0;
    for (title, source) in mistakes() {
        let error = errors(source, &Options::new().fuel(10_000)).remove(0);
        let lines = error.notes.iter().flat_map(|note| note.lines());
        for offer in lines.filter_map(|line| line.strip_prefix("  ")) {
            let Some((name, _)) = offer.split_once(" :: ").filter(|_| error.code != Code::Hole)
            else {
                continue;
            };
            let kept = source.lines().filter(|line| !line.starts_with(&format!("{name} ::")));
            let is_method = error.notes.concat().contains("in the instance:");
            let line = if is_method { format!("  {offer}") } else { offer.to_owned() };
            let mended = kept.chain([line.as_str()]).collect::<Vec<_>>().join("\n");
            assert!(errors(&mended, &Options::new().verify(true)).is_empty(), "{title}: {offer}");
            offers += 1;
        }
    }
    assert!(offers >= 10, "{offers}");
}

#[test]
fn each_of_thousands_of_errors_is_explained() {
    let mut source = "data Ty a where TBool :: Ty Bool\n".to_owned();
    (0..2_000).for_each(|n| writeln!(source, "flag{n} TBool = True").unwrap());
    let errors = errors(&source, &Options::new());
    assert_eq!(errors.len(), 2_000);
    assert!(errors.iter().all(|error| error.notes.concat().contains(":: Ty a -> a")));
}
