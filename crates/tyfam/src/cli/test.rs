//! `tyfam test`

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::args::Test;
use super::expect::{self, Comment, Expectation};
use super::input::{Checked, check_all};
use super::output::{Output, Page, Tone, count};
use super::{Status, render};
use crate::{Answer, Binding, Code, Diagnostic, Outcome, Report, Severity, Strategy};

#[derive(Serialize)]
struct Verdict<'a> {
    file: &'a str,
    ok: bool,
    expectations: usize,
    failures: Vec<Failure<'a>>,
}

#[derive(Serialize)]
struct Failure<'a> {
    line: usize,
    message: String,
    /// An error that nothing expected.
    #[serde(skip)]
    error: Option<&'a Diagnostic>,
}

pub fn run(arguments: &Test, output: &mut Output) -> Status {
    let options = arguments.common.options().verify(true).solve(Strategy::Default);
    let files = check_all(&arguments.paths, &options, output, |page, file| {
        let verdict = judge(file);
        if arguments.common.json {
            page.json(&verdict);
        } else {
            present(page, file, &verdict.failures);
        }
        (verdict.ok, verdict.expectations)
    });
    let failed = files.iter().filter(|(ok, _)| !ok).count();
    if !arguments.common.json && !files.is_empty() {
        let (mut page, all) = (output.page(), count(files.len(), "file"));
        let expectations = count(files.iter().map(|(_, count)| count).sum(), "expectation");
        let summary = format!(": {all} passed, with {expectations}");
        match (failed, output.has_complained()) {
            (0, false) => page.lead(Tone::Good, "ok").line(summary),
            (0, true) => page.lead(Tone::Bad, "incomplete").line(summary),
            _ => page.lead(Tone::Bad, "failed").line(format_args!(": {failed} of {all}")),
        }
        output.print(&page);
    }
    Status::of(failed == 0)
}

fn present(page: &mut Page, file: Checked<'_>, failures: &[Failure<'_>]) {
    for Failure { line, message, error } in failures {
        let name = super::printable::line(file.name);
        page.lead(Tone::Bad, "FAIL").line(format_args!(" {name}:{line}: {message}"));
        if let Some(error) = error {
            render::diagnostic(page, file, error);
        }
    }
}

/// Every comment must hold, and every error must have its comment. Warnings need none.
fn judge(file: Checked<'_>) -> Verdict<'_> {
    let report = file.report;
    let comments: Vec<Comment> = expect::comments(&report.text()[report.span()]).collect();
    let facts = Facts::new(report);
    let (mut failures, mut expected) = (Vec::new(), FxHashSet::default());
    for comment in &comments {
        if let Ok(Expectation::Diagnostic(code)) = comment.expectation {
            expected.insert((comment.line, code));
        }
        if let Err(message) = facts.meet(comment) {
            failures.push(Failure { line: comment.line, message, error: None });
        }
    }
    for error in report.diagnostics().iter().filter(|it| it.code.severity() == Severity::Error) {
        let line = report.position(error.primary.span.start).line;
        if let Some(import) = file.other_part(error.primary.span.start) {
            let message =
                format!("the imported {import} has the error {}: {}", error.code, error.message);
            failures.push(Failure { line: 1, message, error: Some(error) });
        } else if !expected.contains(&(line, error.code)) {
            let message = format!("unexpected error {}: {}", error.code, error.message);
            failures.push(Failure { line, message, error: Some(error) });
        }
    }
    failures.sort_by_key(|failure| failure.line);
    Verdict { file: file.name, ok: failures.is_empty(), expectations: comments.len(), failures }
}

/// A report, indexed by line.
#[derive(Default)]
struct Facts<'r> {
    diagnostics: FxHashSet<(usize, Code)>,
    /// The first binding of each line.
    binders: FxHashMap<usize, Binding<'r>>,
    bindings: FxHashMap<&'r str, Binding<'r>>,
    /// Under both the first and the last line of the query.
    answers: FxHashMap<usize, Answer<'r>>,
}

impl<'r> Facts<'r> {
    fn new(report: &'r Report) -> Facts<'r> {
        let (mut facts, line) = (Facts::default(), |offset| report.position(offset).line);
        for diagnostic in
            report.diagnostics().iter().filter(|it| it.primary.span.start >= report.span().start)
        {
            facts.diagnostics.insert((line(diagnostic.primary.span.start), diagnostic.code));
        }
        for binding in report.bindings() {
            facts.bindings.insert(binding.name(), binding);
            if let Some(span) = binding.span() {
                facts.binders.entry(line(span.start)).or_insert(binding);
            }
        }
        for answer in report.answers() {
            let span = answer.span();
            facts.answers.extend([(line(span.start), answer), (line(span.end), answer)]);
        }
        facts
    }

    fn meet(&self, comment: &Comment<'_>) -> Result<(), String> {
        match &comment.expectation {
            Err(reason) => Err(format!("this expect comment is malformed: {reason}")),
            &Ok(Expectation::Diagnostic(code)) => {
                if self.diagnostics.contains(&(comment.line, code)) {
                    return Ok(());
                }
                Err(format!("expected {} {code}, but there is none", expect::severity(code)))
            }
            Ok(Expectation::Type(ty)) => self.has_type(comment, ty),
            Ok(Expectation::Answer(outcome, values)) => self.has_answer(comment, *outcome, values),
        }
    }

    fn has_type(&self, comment: &Comment<'_>, expected: &str) -> Result<(), String> {
        // On a signature or a later clause, the line's first word names the binding.
        let first_word = comment.code.split_whitespace().next().unwrap_or("");
        let named = || self.bindings.get(first_word.trim_matches(['(', ')', ',']));
        let Some(binding) = self.binders.get(&comment.line).or_else(named) else {
            return Err(format!("expected the type {expected}, but no binding here has a type"));
        };
        match binding.ty() {
            ty if expect::is_same_scheme(expected, &ty) => Ok(()),
            ty => Err(format!("expected {} :: {expected}, but got {ty}", binding.name())),
        }
    }

    fn has_answer(
        &self,
        comment: &Comment<'_>,
        outcome: Outcome,
        values: &[(&str, &str)],
    ) -> Result<(), String> {
        let Some(answer) = self.answers.get(&comment.line) else {
            return Err(format!("expected {outcome}, but no query here has an answer"));
        };
        if answer.outcome() != outcome {
            return Err(format!("expected {outcome}, but got {}", answer.outcome()));
        }
        let substitution: FxHashMap<String, String> = answer.substitution().into_iter().collect();
        values.iter().try_for_each(|&(var, expected)| match substitution.get(var) {
            Some(value) if expect::is_same_value(expected, value) => Ok(()),
            Some(value) => Err(format!("expected {var} := {expected}, but got {value}")),
            None => Err(format!("expected {var} := {expected}, but it has no value")),
        })
    }
}
