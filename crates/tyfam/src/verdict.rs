//! Which of a module's diagnostics stand, and whether it is accepted.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_syntax::extension::Doubts;

/// A module is no better than the worst of its imports.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    #[default]
    Accepted,
    Rejected,
    /// It is outside the language, so its types and instances may not be those that GHC finds.
    Unknown,
}

/// Drops the `diagnostics` that only follow from a refused extension or from the `imports`. If the
/// module `is_partial`, something must be left to say why.
pub(crate) fn settle(
    diagnostics: &mut Vec<Diagnostic>,
    doubts: &Doubts,
    is_partial: bool,
    imports: Standing,
) -> Standing {
    if imports == Standing::Unknown {
        diagnostics.retain(|it| {
            matches!(
                it.code,
                Code::Encoding
                    | Code::Parse
                    | Code::Extension
                    | Code::Import
                    | Code::Unsupported
                    | Code::Internal
            )
        });
    }
    doubts.revise(diagnostics);
    merge_unsupported(diagnostics);
    let standing = |it: &Diagnostic| match it.code {
        Code::Encoding | Code::Unsupported => Standing::Unknown,
        _ if it.is_error() => Standing::Rejected,
        _ => Standing::Accepted,
    };
    let standing = diagnostics.iter().map(standing).fold(imports, Standing::max);
    if is_partial && standing == Standing::Accepted {
        diagnostics.push(Diagnostic::new(
            Code::Internal,
            Span::NOWHERE,
            "a part of this program was not checked",
        ));
        return Standing::Rejected;
    }
    standing
}

/// Leaves one error for each unsupported feature, at its first use, with labels on the next few.
fn merge_unsupported(diagnostics: &mut Vec<Diagnostic>) {
    const MOST_LABELS: usize = 4;
    let mut uses: Vec<_> = diagnostics.extract_if(.., |it| it.code == Code::Unsupported).collect();
    uses.sort_by(|a, b| (&a.message, a.primary.span).cmp(&(&b.message, b.primary.span)));
    for feature in uses.chunk_by(|a, b| a.message == b.message) {
        let later = feature[1..].iter().take(MOST_LABELS).map(|it| it.primary.span);
        diagnostics.push(later.fold(feature[0].clone(), |it, span| it.related(span, "also here")));
    }
}
