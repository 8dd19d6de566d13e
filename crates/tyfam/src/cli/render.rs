//! Diagnostics, traces, proofs and Core as text.

use std::fmt::Display;

use codespan_reporting::diagnostic::{self as codespan, LabelStyle};
use codespan_reporting::term::{self, Config};

use super::excerpt::{Excerpt, PartNames};
use super::input::Checked;
use super::output::{Page, Tone};
use super::printable;
use crate::source::{Origin, Part, Source};
use crate::{Answer, CoreDeclaration, Diagnostic, Evidence, Proof, Severity};

pub fn diagnostic(page: &mut Page, file: Checked<'_>, diagnostic: &Diagnostic) {
    diagnostic_in(page, file.report.source(), &|offset| file.name_at(offset), diagnostic);
}

pub fn diagnostic_in(
    page: &mut Page,
    source: &Source,
    names: PartNames<'_>,
    diagnostic: &Diagnostic,
) {
    let mut shown = match diagnostic.code.severity() {
        Severity::Error => codespan::Diagnostic::error(),
        _ => codespan::Diagnostic::warning(),
    };
    shown.code = Some(diagnostic.code.name().to_owned());
    shown.notes = diagnostic.notes.clone();
    let excerpt = Excerpt::new(source, names, diagnostic.labels().map(|label| label.span.clone()));
    let Part { span: part, origin } = source.part_at(diagnostic.primary.span.start);
    if matches!(origin, Origin::File(_)) && diagnostic.primary.span == (part.start..part.start) {
        shown.message = format!("{}: {}", printable::line(&names(part.start)), diagnostic.message);
    } else {
        // A `TypeError` may have several lines. They stay aligned after the heading.
        let heading = format!("error[{}]: ", diagnostic.code).len();
        shown.message = diagnostic.message.replace('\n', &format!("\n{:heading$}", ""));
        let styles =
            [LabelStyle::Primary].into_iter().chain(std::iter::repeat(LabelStyle::Secondary));
        for ((label, style), (part, range)) in diagnostic.labels().zip(styles).zip(excerpt.spans())
        {
            shown.labels.push(codespan::Label::new(style, part, range).with_message(&label.text));
        }
    }
    term::emit_to_write_style(page, &Config::default(), &excerpt, &shown)
        .expect("the excerpt holds every line that a label needs");
}

pub fn file_heading(page: &mut Page, file: Checked<'_>) {
    page.lead(Tone::Heading, format_args!("-- {}", file.name)).line("");
}

/// A blank line parts two declarations, unless each is one line.
pub fn core(page: &mut Page, declarations: &[CoreDeclaration]) {
    let is_long = |it: &CoreDeclaration| it.text.contains('\n');
    for (at, declaration) in declarations.iter().enumerate() {
        if declarations[..at].last().is_some_and(|last| is_long(last) || is_long(declaration)) {
            page.line("");
        }
        page.line(&declaration.text);
    }
}

pub fn trace(page: &mut Page, trace: &impl Display) {
    trace.to_string().lines().for_each(|line| page.line(format_args!("  {line}")));
}

pub fn evidence(page: &mut Page, evidence: &Evidence) {
    for given in &evidence.givens {
        page.line(format_args!("    given {} : {}", given.name, given.constraint));
    }
    for proof in &evidence.proofs {
        page.line(format_args!("    wanted {}", proof.wanted));
        match proof.term.as_str() {
            Proof::MISSING => page.line("      not proved"),
            term => page.line(format_args!("      by {term}")),
        }
    }
}

/// The instantiations of an answer, and then its residual.
pub fn findings(answer: Answer<'_>) -> impl Iterator<Item = String> {
    let values = answer.substitution().into_iter().map(|(var, value)| format!("{var} := {value}"));
    values.chain(answer.residual().into_iter().map(|it| format!("residual: {}", one_line(&it))))
}

/// `text` with single spaces, and cut short if it would fill a screen.
pub fn one_line(text: &str) -> String {
    const MOST: usize = 1_000;
    let kept = &text[..text.floor_char_boundary(MOST)];
    let words: Vec<&str> = kept.split_whitespace().collect();
    words.join(" ") + if kept.len() < text.len() { "…" } else { "" }
}
