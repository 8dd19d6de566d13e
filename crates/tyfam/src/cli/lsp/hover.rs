//! What is under the cursor: a type with the givens in force, a kind, or a query's answer.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};
use tyfam_resolve::NameSort;

use super::document::Document;
use super::lexeme::{WIRED_KINDS, name_at, split_qualifier};
use crate::cli::outline::{is_name_part, kind_signature, prefix};
use crate::cli::render::one_line;
use crate::report::Binder;
use crate::{Binding, Report, Span};

/// Lines of code, after a heading that may be empty.
struct Section(&'static str, Vec<String>);

pub fn hover(document: &Document, position: Position, has_markdown: bool) -> Option<Hover> {
    let offset = document.offset(position);
    let (span, sections) = value(document, offset)
        .or_else(|| name(document, offset).map(|(span, it)| (span, vec![Section("", vec![it])])))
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
    let is_operator =
        !split_qualifier(&text).1.starts_with(|it| is_name_part(it) || "([\"".contains(it));
    let text = if is_operator { format!("({text})") } else { text };
    let (local, instance) = report.types_of_use(&typed.span);
    // No variable in scope renames those of a top-level name's type.
    let general = match document.occurrences_at(offset).first() {
        Some(it) => top_level(report, it.binder).map(|it| it.ty()).or(local),
        None => local.filter(|_| instance.is_none()),
    };
    let general = general.unwrap_or(typed.ty);
    let instance = instance.filter(|it| *it != general).map(|it| format!("{text} :: {it}"));
    let sections = vec![
        Section("", vec![format!("{text} :: {general}")]),
        Section("Here:", instance.into_iter().collect()),
        Section("Local equalities:", typed.equalities),
        Section("Local constraints:", typed.constraints),
    ];
    Some((typed.span, sections))
}

fn top_level<'r>(report: &'r Report, binder: Binder<'_>) -> Option<Binding<'r>> {
    let mut values = report.bindings().chain(report.members());
    values.find(|it| it.span() == Some(binder.place.range()) && it.name() == binder.name)
}

/// A name in a type, a signature, a list or a declaration, or a constructor in a pattern.
fn name(document: &Document, offset: usize) -> Option<(Span, String)> {
    let report = &document.report;
    let Some(found) =
        document.occurrences_at(offset).into_iter().find(|it| it.span.contains(&offset))
    else {
        return library_name(document, offset);
    };
    let (binder, place) = (found.binder, found.binder.place.range());
    let line = match binder.sort {
        _ if report.is_dots(&found.span) => return None,
        NameSort::Type | NameSort::Class => {
            kind_signature(report.types().find(|it| it.span().as_ref() == Some(&place))?)
        }
        _ => match top_level(report, binder) {
            Some(value) => value.signature(),
            None => format!("{} :: {}", prefix(binder.name), report.types_of_use(&place).0?),
        },
    };
    Some((found.span, line))
}

/// The library has no places, so this goes by the spelling, among what the program mentions.
fn library_name(document: &Document, offset: usize) -> Option<(Span, String)> {
    let (report, start) = (&document.report, document.report.span().start);
    let own = name_at(&document.code(), offset - start).filter(|it| start + it.end > offset)?;
    let name = split_qualifier(&document.text()[own.clone()]).1;
    let value = report.members().find(|it| it.span().is_none() && it.name() == name);
    let ty = report.types().find(|it| it.span().is_none() && it.name() == name);
    let wired = || WIRED_KINDS.contains(&name).then(|| format!("type {name} :: Type"));
    // `Proxy` may be the type or its constructor.
    let lines = ty.map(kind_signature).or_else(wired).into_iter();
    let line =
        lines.chain(value.map(|it| it.signature())).reduce(|ty, value| ty + "\n" + &value)?;
    Some((start + own.start..start + own.end, line))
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
