//! Errors and warnings, as the library's users see them.

use crate::source::Source;
use crate::{Code, Span};

/// An error or a warning; [`Code::severity`] says which.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The stable word that classifies it. [`explain`](crate::explain) says more.
    pub code: Code,
    /// One sentence, with no full stop.
    pub message: String,
    /// Where the mistake is. If it concerns the whole file, the span is empty and at its start: `0..0`
    /// after [`check`](crate::check).
    pub primary: Label,
    /// Other places that explain it.
    pub related: Vec<Label>,
    /// Paragraphs of explanation and advice.
    pub notes: Vec<String>,
}

/// A remark on a piece of source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The piece of source.
    pub span: Span,
    /// The remark, which may be empty.
    pub text: String,
}

impl Diagnostic {
    /// `file` is the offset where the file that it is about starts.
    pub(crate) fn new(
        diagnostic: tyfam_base::Diagnostic,
        source: &Source,
        file: usize,
    ) -> Diagnostic {
        let label = |tyfam_base::Label { span, text }| {
            let span =
                if span == tyfam_base::Span::NOWHERE { tyfam_base::Span::at(file) } else { span };
            let start = source.boundary(span.start as usize);
            Label { span: start..source.boundary(span.end as usize).max(start), text }
        };
        let tyfam_base::Diagnostic { code, message, primary, related, notes, .. } = diagnostic;
        let related = related.into_iter().map(label).collect();
        Diagnostic { code, message, primary: label(primary), related, notes }
    }

    /// The primary label, then the others.
    #[cfg(feature = "cli")]
    pub(crate) fn labels(&self) -> impl Iterator<Item = &Label> {
        [&self.primary].into_iter().chain(&self.related)
    }
}
