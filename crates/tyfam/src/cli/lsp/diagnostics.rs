//! Errors and warnings, in the protocol's form.

use lsp_types::{DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString};

use super::document::Document;
use crate::{Diagnostic, Label, Severity};

pub fn all(document: &Document) -> Vec<lsp_types::Diagnostic> {
    document.report.diagnostics().iter().map(|it| one(document, it)).collect()
}

fn one(document: &Document, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    let Diagnostic { code, message, primary, related, notes } = diagnostic;
    let paragraphs = [message, &primary.text].into_iter().chain(notes).filter(|it| !it.is_empty());
    let related = related.iter().map(|Label { span, text }| DiagnosticRelatedInformation {
        location: document.location(span),
        message: text.clone(),
    });
    let is_error = code.severity() == Severity::Error;
    lsp_types::Diagnostic {
        range: document.range(&primary.span),
        severity: Some(if is_error {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        code: Some(NumberOrString::String(code.name().to_owned())),
        source: Some("tyfam".to_owned()),
        message: paragraphs.map(String::as_str).collect::<Vec<_>>().join("\n"),
        related_information: Some(related.collect()),
        ..Default::default()
    }
}
