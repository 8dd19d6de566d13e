//! Errors and warnings, in the protocol's form.

use std::collections::BTreeMap;

use lsp_types::{DiagnosticRelatedInformation, DiagnosticSeverity, NumberOrString};

use super::capabilities::Client;
use super::document::Document;
use crate::{Code, Diagnostic, Label, Severity, Span};

/// `diagnostic` may be about any file of the document's program.
pub fn one(document: &Document, diagnostic: &Diagnostic, client: &Client) -> lsp_types::Diagnostic {
    let Diagnostic { code, message, primary, related, notes, .. } = diagnostic;
    let paragraphs = [message, &primary.text].into_iter().chain(notes).cloned().collect();
    convert(document, *code, &primary.span, paragraphs, related, client)
}

/// An error at each import that leads to one in a file that the user may not be looking at.
/// `errors` has the first of each such file, by its position in the program.
pub fn of_imports(
    document: &Document,
    errors: &BTreeMap<usize, &Diagnostic>,
    client: &Client,
) -> Vec<lsp_types::Diagnostic> {
    if errors.is_empty() {
        return Vec::new();
    }
    let at_import = |span: &Span| {
        let text = &document.report.text()[span.clone()];
        let (module, &file) = document.sheet().imports.get_key_value(*imported(text).first()?)?;
        let (&culprit, error) =
            document.reached_from(file).iter().find_map(|it| errors.get_key_value(it))?;
        let message = match culprit == file {
            true => format!("the module `{module}` has an error"),
            false => format!("the module `{module}` imports one that has an error"),
        };
        let related = [Label { span: error.primary.span.clone(), text: error.message.clone() }];
        let paragraphs = vec![message, placed(document, &related[0])];
        let related = if client.has_related_information { &related[..] } else { &[] };
        Some(convert(document, Code::Import, span, paragraphs, related, client))
    };
    document.outline().imports.iter().filter_map(at_import).collect()
}

/// The modules that the start of `code` imports.
pub fn imported(code: &str) -> Vec<&str> {
    tyfam_syntax::header(code).imports
}

fn convert(
    document: &Document,
    code: Code,
    span: &Span,
    mut paragraphs: Vec<String>,
    related: &[Label],
    client: &Client,
) -> lsp_types::Diagnostic {
    let information = |Label { span, text }: &Label| DiagnosticRelatedInformation {
        location: document.location(span),
        message: text.clone(),
    };
    if !client.has_related_information {
        paragraphs.extend(related.iter().map(|it| placed(document, it)));
    }
    paragraphs.retain(|it| !it.is_empty());
    let is_error = code.severity() == Severity::Error;
    let severity = if is_error { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING };
    lsp_types::Diagnostic {
        range: document.range(span),
        severity: Some(severity),
        code: Some(NumberOrString::String(code.name().to_owned())),
        source: Some("tyfam".to_owned()),
        message: paragraphs.join("\n"),
        related_information: (client.has_related_information)
            .then(|| related.iter().map(information).collect()),
        ..Default::default()
    }
}

fn placed(document: &Document, label: &Label) -> String {
    format!("{}: {}", document.place(label.span.start), label.text)
}
