//! The objects of `--json`. Fields may be added here, but never removed or changed.

use serde::{Serialize, Serializer};

use super::args::Working;
use super::input::Checked;
use crate::{Answer, CoreDeclaration, Severity, Span};

#[derive(Serialize)]
pub struct File<'a> {
    file: &'a str,
    ok: bool,
    diagnostics: Vec<Diagnostic<'a>>,
    bindings: Vec<Binding<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivations: Option<Vec<Derivation<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    core: Option<Vec<Core>>,
}

#[derive(Serialize)]
struct Core {
    names: Vec<String>,
    #[serde(flatten)]
    place: Place,
    text: String,
}

#[derive(Serialize)]
struct Diagnostic<'a> {
    severity: &'static str,
    code: &'static str,
    message: &'a str,
    #[serde(flatten)]
    place: Place,
    labels: Vec<Label<'a>>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct Label<'a> {
    primary: bool,
    message: &'a str,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct Place {
    /// Only for a place in an extra query.
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

#[derive(Serialize)]
struct Binding<'a> {
    name: &'a str,
    r#type: String,
}

#[derive(Serialize)]
struct Derivation<'a> {
    name: &'a str,
    #[serde(flatten)]
    place: Option<Place>,
    #[serde(flatten)]
    trace: Option<Trace>,
    #[serde(flatten)]
    evidence: Option<Evidence>,
}

#[derive(Serialize)]
pub struct Query<'a> {
    line: usize,
    outcome: &'static str,
    #[serde(serialize_with = "as_object")]
    substitution: Vec<(String, String)>,
    residual: Vec<String>,
    steps: u64,
    file: String,
    query: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    given: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(flatten)]
    trace: Option<Trace>,
    #[serde(flatten)]
    evidence: Option<Evidence>,
}

#[derive(Serialize)]
pub struct Trace {
    trace: Vec<Step>,
    cut_short: bool,
}

#[derive(Serialize)]
struct Step {
    rule: &'static str,
    detail: String,
    implication: usize,
    depth: usize,
    subject: Option<String>,
    change: Option<Change>,
    givens: Vec<String>,
    wanteds: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    tree: Vec<Implication>,
}

#[derive(Serialize)]
struct Change {
    from: String,
    to: String,
}

#[derive(Serialize)]
struct Implication {
    id: usize,
    depth: usize,
    origin: Option<String>,
    #[serde(flatten)]
    place: Option<Place>,
    skolems: Vec<String>,
    givens: Vec<String>,
    wanteds: Vec<String>,
}

#[derive(Serialize)]
struct Evidence {
    #[serde(serialize_with = "as_object")]
    givens: Vec<(String, String)>,
    proofs: Vec<Proof>,
}

#[derive(Serialize)]
struct Proof {
    wanted: String,
    proof: String,
}

impl<'a> File<'a> {
    pub fn new(file: Checked<'a>, working: Working) -> File<'a> {
        let report = file.report;
        let binding = |it: crate::Binding<'a>| Binding { name: it.name(), r#type: it.ty() };
        let derivation = |it: crate::Derivation<'a>| Derivation {
            name: it.title(),
            place: it.span().map(|span| Place::new(file, &span)),
            trace: working.trace.then(|| it.trace()).flatten().map(|it| Trace::new(file, it)),
            evidence: working.proofs.then(|| Evidence::new(it.evidence())),
        };
        File {
            file: file.name,
            ok: report.is_ok(),
            diagnostics: report.diagnostics().iter().map(|it| Diagnostic::new(file, it)).collect(),
            bindings: report.bindings().map(binding).collect(),
            derivations: (working.trace || working.proofs)
                .then(|| report.derivations().map(derivation).collect()),
            core: None,
        }
    }

    pub fn with_core(file: Checked<'a>, declarations: Vec<CoreDeclaration>) -> File<'a> {
        let core = |CoreDeclaration { names, span, text }| Core {
            names,
            place: Place::new(file, &span),
            text,
        };
        let plain = File::new(file, Working { trace: false, proofs: false });
        File { core: Some(declarations.into_iter().map(core).collect()), ..plain }
    }
}

impl<'a> Diagnostic<'a> {
    fn new(file: Checked<'_>, diagnostic: &'a crate::Diagnostic) -> Diagnostic<'a> {
        let label = |(index, label): (usize, &'a crate::Label)| Label {
            primary: index == 0,
            message: &label.text,
            place: Place::new(file, &label.span),
        };
        let is_error = diagnostic.code.severity() == Severity::Error;
        Diagnostic {
            severity: if is_error { "error" } else { "warning" },
            code: diagnostic.code.name(),
            message: &diagnostic.message,
            place: Place::new(file, &diagnostic.primary.span),
            labels: diagnostic.labels().enumerate().map(label).collect(),
            notes: &diagnostic.notes,
        }
    }
}

impl Place {
    fn new(file: Checked<'_>, span: &Span) -> Place {
        let [start, end] = [span.start, span.end].map(|offset| file.report.position(offset));
        Place {
            file: file.other_part(span.start),
            line: start.line,
            column: start.column,
            end_line: end.line,
            end_column: end.column,
        }
    }
}

impl<'a> Query<'a> {
    pub fn new(
        file: Checked<'a>,
        answer: Answer<'_>,
        note: Option<String>,
        working: Working,
    ) -> Query<'a> {
        let start = file.report.position(answer.span().start);
        Query {
            line: start.line,
            outcome: answer.outcome().name(),
            substitution: answer.substitution(),
            residual: answer.residual(),
            steps: answer.steps(),
            file: file.name_at(answer.span().start),
            query: &file.report.text()[answer.span()],
            given: answer.culprit(),
            note,
            trace: working.trace.then(|| answer.trace()).flatten().map(|it| Trace::new(file, it)),
            evidence: working.proofs.then(|| Evidence::new(answer.evidence())),
        }
    }
}

impl Trace {
    pub fn new(file: Checked<'_>, trace: crate::Trace) -> Trace {
        let implication = |node: crate::Implication| {
            let crate::Implication { id, depth, origin, span, skolems, givens, wanteds } = node;
            let place = span.map(|span| Place::new(file, &span));
            Implication { id, depth, origin, place, skolems, givens, wanteds }
        };
        let step = |step: crate::Step| Step {
            rule: step.rule,
            detail: step.detail,
            implication: step.implication,
            depth: step.depth,
            subject: step.subject,
            change: step.change.map(|(from, to)| Change { from, to }),
            givens: step.givens,
            wanteds: step.wanteds,
            tree: step.tree.into_iter().map(implication).collect(),
        };
        Trace { trace: trace.steps.into_iter().map(step).collect(), cut_short: trace.is_cut_short }
    }
}

impl Evidence {
    fn new(evidence: crate::Evidence) -> Evidence {
        let proof = |it: crate::Proof| Proof { wanted: it.wanted, proof: it.term };
        Evidence {
            givens: evidence.givens.into_iter().map(|it| (it.name, it.constraint)).collect(),
            proofs: evidence.proofs.into_iter().map(proof).collect(),
        }
    }
}

fn as_object<S: Serializer>(pairs: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(key, value)| (key, value)))
}
