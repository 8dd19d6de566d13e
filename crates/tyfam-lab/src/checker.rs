//! The checker in a child process, so that a hang or a stack overflow is a result like any other.
//!
//! A request is a line of JSON, `[job, length]`, and then that many bytes of source.

use std::hint::black_box;
use std::io::{self, BufRead, Read};
use std::process::Command;
use std::sync::Mutex;
use std::time::Duration;
use std::{env, panic, thread};

use anyhow::{Result, anyhow};
use serde::{Deserialize, Serialize};
use tyfam::{Code, Options, Report, Severity, Strategy};

use crate::bundle::Bundle;
use crate::server::{Reply, Server};
use crate::warning::{Concern, Warning};

/// What starts the line of an answer.
const ANSWER: &str = "answer ";

/// Little enough that an endless reduction is not taken for a hang.
const STRESS_FUEL: u64 = 5_000;

/// What the command has for each file when it checks several.
const STACK_BYTES: usize = 2 << 20;

#[derive(Clone, Copy, Serialize, Deserialize)]
pub enum Job {
    /// As `tyfam check --verify`.
    Check,
    /// Also takes a [`Bundle`], answers queries, works with and without eager unification, and prints all it can.
    Stress,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Accepted(Acceptance),
    Rejected(Rejection),
    Faulty(Fault),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Acceptance {
    /// The signature of each top-level binding that has none.
    pub inferred: Vec<String>,
    pub warnings: Vec<Warning>,
}

/// The first `unsupported` error, or else the first error.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rejection {
    pub code: String,
    pub line: usize,
    pub message: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    Panic {
        location: String,
        message: String,
    },
    /// An `internal` error that is not a panic, such as a proof that the kernel rejects.
    Internal {
        message: String,
        notes: Vec<String>,
    },
    Hang,
    /// The process died, as it does when its stack overflows.
    Crash(String),
}

impl Verdict {
    fn gravity(&self) -> u8 {
        match self {
            Verdict::Accepted(_) => 0,
            Verdict::Rejected(_) => 1,
            Verdict::Faulty(_) => 2,
        }
    }
}

impl Rejection {
    pub fn is(&self, code: Code) -> bool {
        self.code == code.name()
    }
}

impl Fault {
    pub fn name(&self) -> &'static str {
        match self {
            Fault::Panic { .. } => "panic",
            Fault::Internal { .. } => "internal",
            Fault::Hang => "hang",
            Fault::Crash(_) => "crash",
        }
    }

    pub fn describe(&self) -> String {
        match self {
            Fault::Panic { location, message } => format!("panic at {location}: {message}"),
            Fault::Internal { message, notes } => format!("{message}\n{}", notes.join("\n")),
            Fault::Hang => "no answer in time".to_owned(),
            Fault::Crash(last_words) => last_words.trim().to_owned(),
        }
    }
}

pub struct Checker(Server);

impl Checker {
    pub fn new(patience: Duration) -> Result<Checker> {
        let mut command = Command::new(env::current_exe()?);
        command.arg("worker");
        Ok(Checker(Server::new(command, patience)))
    }

    pub fn ask(&mut self, job: Job, source: &[u8]) -> Result<Verdict> {
        let header = serde_json::to_vec(&(job, source.len()))?;
        let request = [&header[..], b"\n", source].concat();
        Ok(match self.0.ask(&request, |line| line.starts_with(ANSWER))? {
            Reply::Lines(lines) => serde_json::from_str(&lines[lines.len() - 1][ANSWER.len()..])?,
            Reply::TimedOut => Verdict::Faulty(Fault::Hang),
            Reply::Died(last_words) => Verdict::Faulty(Fault::Crash(last_words)),
        })
    }
}

/// The library catches its own panics, so only a hook learns where they happen.
static PANIC: Mutex<Option<Fault>> = Mutex::new(None);

/// The child's side: answers requests until standard input ends.
pub fn serve() -> Result<()> {
    panic::set_hook(Box::new(|info| {
        let location = info.location().map(ToString::to_string).unwrap_or_default();
        let message = info.payload_as_str().unwrap_or_default().to_owned();
        PANIC.lock().unwrap().get_or_insert(Fault::Panic { location, message });
    }));
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(answer_requests)?;
    worker.join().map_err(|_| anyhow!("the worker panicked"))?
}

fn answer_requests() -> Result<()> {
    let (mut input, mut header) = (io::stdin().lock(), String::new());
    while input.read_line(&mut header)? > 0 {
        let (job, length) = serde_json::from_str(&std::mem::take(&mut header))?;
        let mut source = vec![0; length];
        input.read_exact(&mut source)?;
        let verdict = panic::catch_unwind(|| work(job, &source)).ok();
        let verdict = PANIC.lock().unwrap().take().map(Verdict::Faulty).or(verdict);
        println!("{ANSWER}{}", serde_json::to_string(&verdict.expect("the hook sees panics"))?);
    }
    Ok(())
}

fn work(job: Job, source: &[u8]) -> Verdict {
    let options = Options::new().verify(true);
    if let Job::Check = job {
        let verified = tyfam::check(source, &options);
        return differs_unverified(source, &verified).unwrap_or_else(|| verdict(&verified));
    }
    let options = options.fuel(STRESS_FUEL);
    let run = |options: Options| {
        let reports = check(source, &options);
        reports.iter().for_each(print_everything);
        let worst = reports.iter().map(verdict).max_by_key(Verdict::gravity);
        worst.unwrap_or(Verdict::Accepted(Acceptance::default()))
    };
    black_box(check(source, &options.clone().verify(false)));
    let plain = run(options.clone().solve(Strategy::Default).index(true).core(true));
    // Traces and printed proofs repeat their types, so they are slow on large input by nature.
    match run(options.eager(false).trace(source.len() < 4096)) {
        fault @ Verdict::Faulty(_) => fault,
        _ => plain,
    }
}

/// The first and last files of a bundle are named, so any between them are only imported.
fn check(source: &[u8], options: &Options) -> Vec<Report> {
    let Some(mut bundle) = Bundle::read(source) else { return vec![tyfam::check(source, options)] };
    let paths = bundle.paths();
    let named = [&paths[0], &paths[paths.len() - 1]];
    tyfam::check_files(&named, &mut bundle, options).into_iter().flatten().collect()
}

/// Scratch types are dropped only if no proof refers to them, so a plain check takes another path.
fn differs_unverified(source: &[u8], verified: &Report) -> Option<Verdict> {
    let findings = |report: &Report| {
        let diagnostics =
            report.diagnostics().iter().map(|it| format!("{} at {:?}", it.code, it.primary.span));
        diagnostics.chain(report.bindings().map(tyfam::Binding::signature)).collect::<Vec<_>>()
    };
    let notes = findings(&tyfam::check(source, &Options::new()));
    let is_internal = verified.diagnostics().iter().any(|it| it.code == Code::Internal);
    let message = "a plain check finds something else".to_owned();
    (!is_internal && notes != findings(verified))
        .then_some(Verdict::Faulty(Fault::Internal { message, notes }))
}

fn print_everything(report: &Report) {
    for diagnostic in report.diagnostics() {
        black_box(report.position(diagnostic.primary.span.start));
    }
    for binding in report.bindings() {
        black_box(binding.signature());
    }
    for definition in report.types().filter(|it| it.span().is_some()) {
        black_box((definition.kind(), definition.equations()));
    }
    for answer in report.answers() {
        black_box((answer.substitution(), answer.residual(), answer.culprit()));
    }
    for derivation in report.derivations() {
        black_box(derivation.trace().map(|trace| (trace.to_string(), derivation.evidence())));
    }
    black_box(report.core());
}

fn verdict(report: &Report) -> Verdict {
    let errors = report.diagnostics().iter().filter(|it| it.code.severity() == Severity::Error);
    match errors.min_by_key(|it| (it.code != Code::Internal, it.code != Code::Unsupported)) {
        None => {
            let unsigned = report.bindings().filter(|binding| !binding.has_signature());
            let warnings = report.diagnostics().iter().filter_map(|it| {
                let line = report.position(it.primary.span.start).line;
                Some(Warning { line, concern: Concern::of(it.code)? })
            });
            Verdict::Accepted(Acceptance {
                inferred: unsigned.map(tyfam::Binding::signature).collect(),
                warnings: warnings.collect(),
            })
        }
        Some(error) if error.code == Code::Internal => Verdict::Faulty(Fault::Internal {
            message: error.message.clone(),
            notes: error.notes.clone(),
        }),
        Some(error) => Verdict::Rejected(Rejection {
            code: error.code.name().to_owned(),
            line: report.position(error.primary.span.start).line,
            message: error.message.clone(),
        }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_inferred_types_are_offered_as_signatures() {
        let verdict = work(Job::Check, b"x :: Char\nx = 'x'\na +++ _ = a\n");
        let inferred = vec!["(+++) :: a -> b -> a".into()];
        assert_eq!(verdict, Verdict::Accepted(Acceptance { inferred, warnings: Vec::new() }));
    }

    #[test]
    fn an_unsupported_feature_outranks_earlier_errors() {
        let source = b"x = )\nforeign import ccall f :: Int\n";
        let Verdict::Rejected(rejection) = work(Job::Stress, source) else {
            panic!("not rejected")
        };
        assert_eq!((rejection.code.as_str(), rejection.line), ("unsupported", 2));
    }
}
