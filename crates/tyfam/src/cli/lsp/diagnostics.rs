//! Errors and warnings, in the protocol's form.

use serde_json::{Value, json};

use super::document::Document;
use crate::{Diagnostic, Label, Severity};

pub fn all(document: &Document, uri: &str) -> Vec<Value> {
    document.report.diagnostics().iter().map(|it| one(document, uri, it)).collect()
}

fn one(document: &Document, uri: &str, diagnostic: &Diagnostic) -> Value {
    let Diagnostic { code, message, primary, related, notes } = diagnostic;
    let paragraphs = [message, &primary.text].into_iter().chain(notes).filter(|it| !it.is_empty());
    let related = related.iter().map(|Label { span, text }| {
        json!({"location": {"uri": uri, "range": document.range(span)}, "message": text})
    });
    json!({
        "range": document.range(&primary.span),
        "severity": if code.severity() == Severity::Error { 1 } else { 2 },
        "code": code.name(),
        "source": "tyfam",
        "message": paragraphs.map(String::as_str).collect::<Vec<_>>().join("\n"),
        "relatedInformation": related.collect::<Vec<_>>(),
    })
}
