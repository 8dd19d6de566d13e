//! `--html`: the derivations as data, inside the page whose parts are in `viewer/`.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::input::Checked;
use super::output::Output;
use super::{expect, json, render};
use crate::{Answer, Diagnostic, Outcome, Severity, Span, Trace};

const PAGE: &str = include_str!("../../viewer/page.html");
const STYLE: &str = include_str!("../../viewer/style.css");
const SCRIPT: &str = concat!(
    include_str!("../../viewer/replay.js"),
    include_str!("../../viewer/draw.js"),
    include_str!("../../viewer/control.js"),
);

#[derive(Serialize)]
pub struct File {
    name: String,
    source: String,
    derivations: Vec<Derivation>,
}

#[derive(Serialize)]
struct Derivation {
    name: String,
    /// The first and the last, counted from 1 in the whole of [`File::source`].
    lines: Option<[usize; 2]>,
    verdicts: Vec<Verdict>,
    /// Only for a declaration that has no error.
    core: Option<String>,
    /// The sentence for each rule in the trace.
    summaries: BTreeMap<&'static str, &'static str>,
    #[serde(flatten)]
    trace: json::Trace,
}

#[derive(Serialize)]
struct Verdict {
    ok: bool,
    word: String,
    text: String,
}

impl File {
    pub fn of_declarations(file: Checked<'_>) -> File {
        let spans: HashSet<Span> = file.report.derivations().filter_map(|it| it.span()).collect();
        let core = file.report.core_where(|_, span| spans.contains(span));
        let core: HashMap<Span, String> = core.into_iter().map(|it| (it.span, it.text)).collect();
        let derivations = file.report.derivations().filter_map(|derivation| {
            let verdicts = verdicts(file, derivation.diagnostics());
            let (name, span) = (derivation.title(), derivation.span());
            let core = span.as_ref().and_then(|span| core.get(span)).cloned();
            Some(Derivation {
                core,
                ..Derivation::new(file, name, span, verdicts, derivation.trace()?)
            })
        });
        File::new(file, derivations.collect())
    }

    pub fn of_queries(file: Checked<'_>, note: impl Fn(Answer<'_>) -> Option<String>) -> File {
        let derivations = file.report.answers().filter_map(|answer| {
            let name = render::one_line(&file.report.text()[answer.span()]);
            let mut parts: Vec<String> = render::findings(answer).collect();
            parts.extend(note(answer));
            let (ok, word) = (answer.outcome() == Outcome::Proved, answer.outcome().to_string());
            let verdicts = vec![Verdict { ok, word, text: parts.join("; ") }];
            Some(Derivation::new(file, &name, Some(answer.span()), verdicts, answer.trace()?))
        });
        File::new(file, derivations.collect())
    }

    /// A file in which the solver did nothing still gets an entry, to show its verdict.
    fn new(file: Checked<'_>, mut derivations: Vec<Derivation>) -> File {
        if derivations.is_empty() {
            let verdicts = verdicts(file, file.report.diagnostics());
            let trace = Trace { steps: Vec::new(), is_cut_short: false };
            derivations.push(Derivation::new(file, "no derivation", None, verdicts, trace));
        }
        let (report, own) = (file.report, file.report.span());
        let end = report.source().queries().last().map_or(own.end, |query| query.end);
        File {
            name: file.name.to_owned(),
            source: report.text()[own.start..end].to_owned(),
            derivations,
        }
    }
}

impl Derivation {
    fn new(
        file: Checked<'_>,
        name: &str,
        span: Option<Span>,
        verdicts: Vec<Verdict>,
        trace: Trace,
    ) -> Derivation {
        let (source, first) = (file.report.source(), file.report.span().start);
        let line = |offset| source.line_index(offset) - source.line_index(first) + 1;
        Derivation {
            name: name.to_owned(),
            lines: span.map(|span| [span.start, span.end].map(line)),
            verdicts,
            core: None,
            summaries: trace.steps.iter().map(|step| (step.rule, step.summary)).collect(),
            trace: json::Trace::new(file, trace),
        }
    }
}

fn verdicts(file: Checked<'_>, diagnostics: &[Diagnostic]) -> Vec<Verdict> {
    let verdict = |it: &Diagnostic| Verdict {
        ok: it.code.severity() != Severity::Error,
        word: format!("{}[{}]", expect::severity(it.code), it.code),
        text: {
            let (offset, message) = (it.primary.span.start, &it.message);
            let other = file.other_part(offset).map_or(String::new(), |name| name + ", ");
            format!("{other}line {}: {message}", file.report.position(offset).line)
        },
    };
    let mut verdicts: Vec<Verdict> = diagnostics.iter().map(verdict).collect();
    if verdicts.is_empty() {
        let text = if file.report.is_ok() { "" } else { "here, but the file has errors elsewhere" };
        verdicts.push(Verdict { ok: true, word: "no error".to_owned(), text: text.to_owned() });
    }
    verdicts
}

/// Refuses the slip `--html a.tf b.tf`, which would replace a program with the page.
pub fn destination(text: &str) -> Result<PathBuf, &'static str> {
    let path = PathBuf::from(text);
    let is_page = |it: &std::ffi::OsStr| ["html", "htm"].iter().any(|e| it.eq_ignore_ascii_case(e));
    if path.extension().is_some_and(is_page) {
        Ok(path)
    } else {
        Err("this names the page to write, so it must end in .html")
    }
}

pub fn write(path: &Path, files: &[File], output: &mut Output) {
    if !files.is_empty()
        && let Err(error) = fs::write(path, page(files))
    {
        output.complain(format_args!("cannot write {}: {error}", path.display()));
    }
}

fn page(files: &[File]) -> String {
    // Inside a script element only `<` can start markup, and in JSON it only occurs in strings.
    let data = serde_json::to_string(files).expect("every key is a string").replace('<', "\\u003c");
    // The data goes in last, so that nothing in it is taken for a placeholder.
    PAGE.replace("{{style}}", STYLE).replace("{{script}}", SCRIPT).replace("{{data}}", &data)
}
