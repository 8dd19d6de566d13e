//! Constructs that are outside the language.

use tyfam::{Code, Options, Severity, check};

/// Programs that GHC 9.0.2 accepts, with a line of `====` between them. Each starts with a comment
/// that holds a part of its error's message.
const PROGRAMS: &str = include_str!("outside.txt");

fn programs() -> impl Iterator<Item = &'static str> {
    PROGRAMS.split("====").map(str::trim_start)
}

#[test]
fn each_gives_one_error_that_names_it() {
    for program in programs() {
        let name = program.lines().next().and_then(|line| line.strip_prefix("-- ")).unwrap();
        let report = check(program, &Options::new());
        let errors: Vec<_> = report
            .diagnostics()
            .iter()
            .filter(|it| it.code.severity() == Severity::Error)
            .map(|it| (it.code, &it.message))
            .collect();
        assert!(
            matches!(errors[..], [(Code::Unsupported, message)] if message.contains(name)),
            "{program}\n{errors:#?}"
        );
    }
}

#[test]
fn naming_an_extension_without_using_it_is_harmless() {
    let pragmas = programs().filter_map(|it| it.lines().find(|line| line.contains("LANGUAGE")));
    // It changes what every program means.
    for pragma in pragmas.filter(|pragma| !pragma.contains("Rebindable")) {
        let program = format!(
            "{pragma}\ndata T = T deriving Show\nf :: T -> Int\nf x\n  = length $ show x\n"
        );
        let report = check(&program, &Options::new());
        assert!(report.is_ok(), "{program}\n{report:?}");
    }
}
