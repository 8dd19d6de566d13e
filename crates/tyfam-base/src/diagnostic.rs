use crate::{Code, Fix, Severity, Span};

/// An error or warning as data; the front end decides how to show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    /// One plain sentence, in lower case and with no full stop.
    pub message: String,
    /// Where the mistake is. Its text may be empty.
    pub primary: Label,
    /// Other places that explain it.
    pub related: Vec<Label>,
    /// Paragraphs of explanation and advice.
    pub notes: Vec<String>,
    /// Cures for an editor to try, the likeliest first.
    pub fixes: Vec<Fix>,
}

/// A remark on a piece of source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: String,
}

impl Diagnostic {
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        let primary = Label { span, text: String::new() };
        let (related, notes, fixes) = Default::default();
        Diagnostic { code, message: message.into(), primary, related, notes, fixes }
    }

    pub fn label(mut self, text: impl Into<String>) -> Diagnostic {
        self.primary.text = text.into();
        self
    }

    /// Adds a label elsewhere, unless that place is outside the user's file.
    pub fn related(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        if span != Span::NOWHERE {
            self.related.push(Label { span, text: text.into() });
        }
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Diagnostic {
        self.notes.push(text.into());
        self
    }

    pub fn fixes(mut self, fixes: impl IntoIterator<Item = Fix>) -> Diagnostic {
        self.fixes.extend(fixes);
        self
    }

    pub fn is_error(&self) -> bool {
        self.code.severity() == Severity::Error
    }
}
