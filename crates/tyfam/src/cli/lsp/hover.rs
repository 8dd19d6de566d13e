//! What is under the cursor: a type with the givens in force, a kind, or a query's answer.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};

use super::document::Document;
use crate::cli::outline::{is_name_part, kind_signature, prefix};
use crate::cli::render::one_line;
use crate::{Report, Span};

/// Lines of code, after a heading that may be empty.
struct Section(&'static str, Vec<String>);

pub fn hover(document: &Document, position: Position, has_markdown: bool) -> Option<Hover> {
    let offset = document.offset(position);
    let (span, sections) = value(document, offset)
        .or_else(|| name(document, offset))
        .or_else(|| query(&document.report, offset))?;
    let write = |Section(heading, lines): &Section| {
        let code = lines.join("\n");
        let code = if has_markdown { format!("```haskell\n{code}\n```") } else { code };
        format!("{heading}\n{code}").trim_start().to_owned()
    };
    let parts: Vec<String> = sections.iter().filter(|it| !it.1.is_empty()).map(write).collect();
    let kind = if has_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    let contents = HoverContents::Markup(MarkupContent { kind, value: parts.join("\n\n") });
    Some(Hover { contents, range: Some(document.range(&span)) })
}

/// A variable, constructor or literal in an expression or a pattern.
fn value(document: &Document, offset: usize) -> Option<(Span, Vec<Section>)> {
    let report = &document.report;
    let typed = report.type_at(offset)?;
    let text = one_line(report.text()[typed.span.clone()].trim_matches('`'));
    let is_operator = !text.starts_with(|it| is_name_part(it) || "([\"".contains(it));
    let line = global_value(document, &typed.span).unwrap_or_else(|| {
        format!("{} :: {}", if is_operator { prefix(&text) } else { text }, typed.ty)
    });
    let sections = vec![
        Section("", vec![line]),
        Section("Local equalities:", typed.equalities),
        Section("Local constraints:", typed.constraints),
    ];
    Some((typed.span, sections))
}

/// The signature of the top-level name at `span`, whose variables no local given has renamed.
fn global_value(document: &Document, span: &Span) -> Option<String> {
    let report = &document.report;
    let reference = document.reference_at(span.start).filter(|it| it.span.end > span.start)?;
    let mut values = report.bindings().chain(report.members());
    values.find(|it| it.span().as_ref() == Some(&reference.definition)).map(|it| it.signature())
}

/// A name in a type, a signature or a declaration.
fn name(document: &Document, offset: usize) -> Option<(Span, Vec<Section>)> {
    let report = &document.report;
    let reference = document.reference_at(offset).filter(|it| it.span.contains(&offset));
    let span =
        reference.as_ref().map_or_else(|| word_at(report.text(), offset), |it| it.span.clone());
    let binder = reference.map(|it| it.definition);
    let is_it = |name: &str, place: Option<Span>| {
        place == binder && (binder.is_some() || name == &report.text()[span.clone()])
    };
    let ty = report.types().filter(|it| is_it(it.name(), it.span()));
    let ty = ty.min_by_key(|it| it.builtin().is_some_and(|it| !it.is_in_scope));
    let kind = ty.map(kind_signature);
    let mut values = report.bindings().chain(report.members()).filter(|it| it.span().is_some());
    let line = kind.or_else(|| Some(values.find(|it| it.span() == binder)?.signature()))?;
    Some((span, vec![Section("", vec![line])]))
}

fn word_at(text: &str, offset: usize) -> Span {
    let (before, after) = text.split_at(offset);
    before.trim_end_matches(is_name_part).len()
        ..text.len() - after.trim_start_matches(is_name_part).len()
}

fn query(report: &Report, offset: usize) -> Option<(Span, Vec<Section>)> {
    let answer = report.answers().find(|it| it.span().contains(&offset))?;
    let values = answer.substitution().into_iter().map(|(var, value)| format!("{var} := {value}"));
    let sections = vec![
        Section("", vec![answer.outcome().to_string()]),
        Section("With:", values.collect()),
        Section("Residual:", answer.residual()),
    ];
    Some((answer.span(), sections))
}
