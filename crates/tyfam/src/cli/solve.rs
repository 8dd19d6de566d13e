//! `tyfam solve`

use std::path::Path;

use super::args::{Solve, Working};
use super::disk::{self, Disk};
use super::input::Checked;
use super::output::{Output, Page, Tone};
use super::{Status, html, json, render};
use crate::{Answer, Options, Outcome, Report, Strategy};

pub fn run(arguments: &Solve, output: &mut Output) -> Status {
    let Working { trace, proofs } = arguments.working;
    let options = arguments.common.options().solve(arguments.strategy).proofs(proofs);
    let options = options.trace(trace || arguments.html.is_some());
    let report = match check(
        arguments.file.as_deref(),
        &arguments.queries.iter().fold(options, Options::query),
    ) {
        Ok(report) => report,
        Err(trouble) => {
            output.complain(trouble);
            return Status::Trouble;
        }
    };
    let name = arguments.file.as_deref().map_or("<no file>".to_owned(), disk::name);
    let file = Checked { name: &name, report: &report, is_alone: true };

    let mut page = output.page();
    if arguments.common.json {
        present_json(&mut page, file, arguments);
    } else {
        present(&mut page, file, arguments);
    }
    output.print(&page);
    if let Some(path) = &arguments.html {
        let view = html::File::of_queries(file, |answer| note(answer, arguments.strategy, "--"));
        html::write(path, &[view], output);
    }
    let status = Status::of(report.is_ok() && report.answers().all(is_proved));
    // The process is about to end, which frees the arenas faster than dropping them would.
    std::mem::forget(report);
    status
}

fn check(file: Option<&Path>, options: &Options) -> Result<Report, String> {
    let Some(path) = file else { return Ok(crate::check("", options)) };
    crate::check_files(&[path], &mut Disk::new(&[path]), options)
        .swap_remove(0)
        .map_err(|error| disk::trouble(path, &error))
}

fn present_json(page: &mut Page, file: Checked<'_>, arguments: &Solve) {
    if !file.report.is_ok() {
        page.json(&json::File::new(file, Working { trace: false, proofs: false }));
    }
    for answer in file.report.answers() {
        let note = note(answer, arguments.strategy, "--");
        page.json(&json::Query::new(file, answer, note, arguments.working));
    }
}

fn present(page: &mut Page, file: Checked<'_>, arguments: &Solve) {
    for answer in file.report.answers() {
        present_answer(page, file, answer, arguments);
    }
    for diagnostic in file.report.diagnostics() {
        render::diagnostic(page, file, diagnostic);
    }
    let proved = file.report.answers().filter(|&answer| is_proved(answer)).count();
    let errors = if file.report.is_ok() { "" } else { ", but there are errors" };
    match file.report.answers().len() {
        0 if file.report.is_ok() => page.line("There is no `?-` query. Ask one with -e."),
        0 => {}
        1 => page.line(format_args!("{proved} of 1 query proved{errors}")),
        all => page.line(format_args!("{proved} of {all} queries proved{errors}")),
    }
}

fn present_answer(page: &mut Page, file: Checked<'_>, answer: Answer<'_>, arguments: &Solve) {
    let start = file.report.position(answer.span().start);
    let place = format!("{}:{}:", file.name_at(answer.span().start), start.line);
    let query = render::one_line(&file.report.text()[answer.span()]);
    page.lead(Tone::Heading, place).line(format_args!(" {query}"));
    outcome(page, answer, arguments.working.trace, note(answer, arguments.strategy, "--"));
    if arguments.working.proofs {
        render::evidence(page, &answer.evidence());
    }
    page.line("");
}

/// What came of a query, after its trace if that is to be shown.
pub fn outcome(page: &mut Page, answer: Answer<'_>, shows_trace: bool, note: Option<String>) {
    if let Some(trace) = shows_trace.then(|| answer.trace()).flatten() {
        render::trace(page, &trace);
    }
    let tone = if is_proved(answer) { Tone::Good } else { Tone::Bad };
    page.lead(tone, format_args!("  {}", answer.outcome())).line("");
    render::findings(answer).for_each(|finding| page.line(format_args!("    {finding}")));
    if let Some(note) = note {
        page.line(format_args!("    note: {note}"));
    }
}

/// `mark` starts the name of a setting: `--` on the command line, and `:` in the REPL.
pub fn note(answer: Answer<'_>, strategy: Strategy, mark: &str) -> Option<String> {
    Some(match (answer.outcome(), answer.culprit()) {
        (Outcome::Stuck, Some(given)) => {
            format!("the loopy given `{given}` unfolds for ever, and used up its allowance")
        }
        (Outcome::Inaccessible, Some(given)) => {
            format!("the given `{given}` leads to a contradiction")
        }
        (Outcome::Limit, _) if let Some(goal) = answer.cycle() => {
            format!("`{goal}` needs itself, so no {mark}fuel is enough")
        }
        (Outcome::Limit, _) if let Some(limit) = answer.fixed_limit() => limit,
        (Outcome::Limit, _) if strategy == Strategy::Default => {
            format!("the reductions ran out of fuel; {mark}fuel N allows more")
        }
        (Outcome::Limit, _) => {
            format!("`{strategy}` was stopped; {mark}trace shows what it repeats")
        }
        _ => return None,
    })
}

fn is_proved(answer: Answer<'_>) -> bool {
    answer.outcome() == Outcome::Proved
}
