//! Sugar that is used without its pragma. Each extension gets one error, which names it.

use tyfam_base::{Code, Diagnostic, Span};

use super::Extension;

/// How many uses are labelled after the first.
const MOST_LABELS: usize = 4;

/// The error for the `uses` of `extension`, of which there is at least one.
pub fn missing_pragma(extension: Extension, uses: &[Span]) -> Diagnostic {
    use Extension::*;
    let sugar = match extension {
        BinaryLiterals => "a binary number",
        BlockArguments => "a block in an application, without `$` or parentheses,",
        DefaultSignatures => "a `default` signature",
        DerivingStrategies => "a `deriving` strategy, or a second clause,",
        DerivingVia => "deriving `via` a type",
        FunctionalDependencies => "a functional dependency",
        HexFloatLiterals => "a hexadecimal fraction",
        ImportQualifiedPost => "`qualified` after the module's name",
        MultiWayIf => "an `if` with guards",
        NamedFieldPuns => "a field without `=`",
        NumericUnderscores => "an underscore in a number",
        RecordWildCards => "`..` in a record",
        RoleAnnotations => "a role annotation",
        TypeFamilyDependencies => "a named result or an injectivity annotation",
        ViewPatterns => "a view pattern",
        _ => "this",
    };
    let message = format!("{sugar} needs the extension `{}`", extension.name());
    let error = extension.cures(Diagnostic::new(Code::Extension, uses[0], message));
    uses[1..].iter().take(MOST_LABELS).fold(error, |error, &span| error.related(span, "also here"))
}

/// The errors for sugar that has been parsed as if its extension were on.
pub fn missing_pragmas(mut uses: Vec<(Extension, Span)>) -> Vec<Diagnostic> {
    uses.sort_by_key(|&(extension, span)| (extension as usize, span));
    uses.dedup();
    let error = |uses: &[(Extension, Span)]| {
        missing_pragma(uses[0].0, &uses.iter().map(|it| it.1).collect::<Vec<_>>())
    };
    uses.chunk_by(|a, b| a.0 == b.0).map(error).collect()
}

/// A number that means something else without its extension: `0b1` applies `0` to `b1`, and
/// `0x1.8` composes two numbers. That can be right, so it is blamed only if its line has an error.
#[derive(Clone, Copy, Debug)]
pub struct Misreading {
    pub extension: Extension,
    span: Span,
    line: Span,
}

impl Misreading {
    pub(crate) fn new(extension: Extension, span: Span) -> Misreading {
        Misreading { extension, span, line: span }
    }

    /// Finds the lines of `all`, which are in order.
    pub(crate) fn find_lines(all: &mut [Misreading], text: &str) {
        let mut line = Span::NOWHERE;
        for misreading in all {
            if !line.contains(misreading.span) {
                let at = misreading.span.start as usize;
                let start = text[..at].rfind(['\n', '\r']).map_or(0, |it| it + 1);
                let end = text[at..].find(['\n', '\r']).map_or(text.len(), |it| at + it);
                line = Span::new(start as u32, end as u32);
            }
            misreading.line = line;
        }
    }

    /// Replaces the errors that point at the lines of `all` by the request for a pragma.
    pub(crate) fn blame(all: &[Misreading], diagnostics: &mut Vec<Diagnostic>) {
        let on_line = |span: Span| {
            let found = all.get(all.partition_point(|it| it.line.end < span.start))?;
            found.line.contains(span).then_some((found.extension, found.span))
        };
        let mut uses = Vec::new();
        diagnostics.retain(|it| {
            let mut labels = [&it.primary].into_iter().chain(&it.related);
            let culprit = labels.find_map(|label| on_line(label.span)).filter(|_| it.is_error());
            uses.extend(culprit);
            culprit.is_none()
        });
        diagnostics.extend(missing_pragmas(uses));
    }
}
