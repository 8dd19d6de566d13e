//! `tyfam check`

use super::args::{Check, Working};
use super::input::{Checked, check_all};
use super::output::{Output, Page, Tone, count};
use super::{Status, html, json, render};
use crate::{Code, Severity};

const NO_EAGER: &str = "With --no-eager it gets every equality.";

/// A file may be rejected with no error of its own, for that of an import.
pub struct Outcome {
    pub is_ok: bool,
    codes: Vec<Code>,
}

impl Outcome {
    pub fn of(file: Checked<'_>) -> Outcome {
        let codes = file.report.diagnostics().iter().map(|diagnostic| diagnostic.code).collect();
        Outcome { is_ok: file.report.is_ok(), codes }
    }
}

/// An operator may be written with or without its brackets.
pub fn bare_name(name: &str) -> &str {
    name.trim_start_matches('(').trim_end_matches(')')
}

pub fn no_such_name(name: &str) -> String {
    format!("No top-level binding or method `{name}` was checked.")
}

pub fn run(arguments: &Check, output: &mut Output) -> Status {
    let mut working = arguments.working;
    let has_page = arguments.html.is_some();
    working.trace |= arguments.only.is_some() && !working.proofs && !has_page;
    let options = arguments.common.options().proofs(working.proofs).core(has_page);
    let mut options = options.trace(working.trace || has_page);
    if let Some(name) = &arguments.only {
        options = options.only(bare_name(name));
    }
    let results = check_all(&arguments.paths, &options, output, |page, file| {
        if arguments.common.json {
            page.json(&json::File::new(file, working));
        } else {
            present(page, file, arguments, working);
        }
        (Outcome::of(file), has_page.then(|| html::File::of_declarations(file)))
    });
    let (outcomes, views): (Vec<Outcome>, Vec<_>) = results.into_iter().unzip();
    if let Some(path) = &arguments.html {
        html::write(path, &views.into_iter().flatten().collect::<Vec<_>>(), output);
    }
    if !arguments.common.json {
        summarise(&outcomes, output);
    }
    Status::of(outcomes.iter().all(|it| it.is_ok))
}

fn present(page: &mut Page, file: Checked<'_>, arguments: &Check, working: Working) {
    let shows_working = working.trace || working.proofs;
    if !file.is_alone && (arguments.types || shows_working) {
        render::file_heading(page, file);
    }
    if shows_working {
        derivations(page, file, arguments.only.as_deref(), working);
    }
    if arguments.types {
        file.report.bindings().for_each(|binding| page.line(binding.signature()));
    }
    for diagnostic in file.report.diagnostics() {
        render::diagnostic(page, file, diagnostic);
    }
}

fn derivations(page: &mut Page, file: Checked<'_>, only: Option<&str>, working: Working) {
    for derivation in file.report.derivations() {
        let line = derivation.span().map(|span| file.report.position(span.start).line);
        page.lead(Tone::Heading, derivation.title())
            .line(line.map_or(String::new(), |line| format!(", line {line}")));
        let trace = working.trace.then(|| derivation.trace()).flatten();
        let trace = trace.filter(|it| !it.steps.is_empty());
        let evidence = working.proofs.then(|| derivation.evidence());
        let evidence = evidence.filter(|it| !it.proofs.is_empty());
        if let Some(trace) = &trace {
            render::trace(page, trace);
        }
        if let Some(evidence) = &evidence {
            page.lead(Tone::Heading, "  Proofs").line("");
            render::evidence(page, evidence);
        }
        if trace.is_none() && evidence.is_none() {
            page.line(format_args!("  Inference did not need the solver. {NO_EAGER}"));
        }
        page.line("");
    }
    if file.report.derivations().len() == 0 {
        page.line(match only {
            Some(name) => no_such_name(name),
            None => format!("No declaration needed the solver. {NO_EAGER}"),
        });
    }
}

pub fn summarise(files: &[Outcome], output: &mut Output) {
    if files.is_empty() {
        return;
    }
    let (mut page, is_partial) = (output.page(), output.has_complained());
    let (errors, warnings): (Vec<Code>, Vec<Code>) =
        files.iter().flat_map(|it| &it.codes).copied().partition(is_error);
    if let Some(code) = errors.first() {
        page.line(format_args!("To read about an error, run `tyfam explain {code}`."));
    }
    let checked = count(files.len(), "file");
    let mut summary = match files.iter().filter(|it| !it.is_ok).count() {
        0 => format!(": {checked} checked"),
        _ if files.len() == 1 => format!(": {}", count(errors.len(), "error")),
        rejected => format!(": {} in {rejected} of {checked}", count(errors.len(), "error")),
    };
    if !warnings.is_empty() {
        summary += &format!(", {}", count(warnings.len(), "warning"));
    }
    match (errors.is_empty(), is_partial) {
        (true, false) => page.lead(Tone::Good, "ok").line(summary),
        (true, true) => page.lead(Tone::Bad, "incomplete").line(summary),
        (false, _) => page.lead(Tone::Bad, "rejected").line(summary),
    }
    output.print(&page);
}

fn is_error(code: &Code) -> bool {
    code.severity() == Severity::Error
}

#[cfg(test)]
mod tests {
    use std::mem::ManuallyDrop;

    use clap::{ColorChoice, Parser};

    use crate::cli::{Arguments, Command, Output, Status};
    use crate::verify::tests::{FAULT, PROGRAM, cite_wrong_equation};

    #[test]
    fn a_wrong_proof_shows_in_the_exit_status() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, PROGRAM).unwrap();
        let status = |flag| {
            let words = ["tyfam", "check", flag, file.path().to_str().unwrap()];
            let Command::Check(check) = Arguments::parse_from(words).command else { panic!() };
            // Dropping the output would print it.
            super::run(&check, &mut ManuallyDrop::new(Output::new(ColorChoice::Never)))
        };
        assert_eq!(status("--verify"), Status::Accepted);
        FAULT.set(cite_wrong_equation);
        assert_eq!(status("--verify"), Status::Rejected);
        assert_eq!(status("--proofs"), Status::Accepted);
    }
}
