//! What a name means at the prompt, however it is qualified and wherever it is from.

use tyfam_resolve::tree::{Builtin, Meaning, Spelling};

use super::program::Checked;
use crate::cli::outline::is_name_part;
use crate::{Binding, Span, TypeDefinition};

impl Checked {
    /// All that can be written, except operators.
    pub fn names(&self) -> Vec<String> {
        let is_usable = |(text, it): &(String, Spelling)| {
            text.ends_with(is_name_part) && unsupported(*it).is_none()
        };
        self.report.spellings().filter(is_usable).map(|it| it.0).collect()
    }

    /// There are several if `word` is ambiguous, or is both a type and a value.
    pub fn meanings(&self, word: &str) -> impl Iterator<Item = Spelling> {
        self.report.spellings().filter(move |it| it.0 == word).map(|it| it.1)
    }

    /// One with an error may have no type.
    pub fn value(&self, spelling: Spelling) -> Option<Binding<'_>> {
        let name = self.report.name_of(spelling);
        let mut values = self.report.bindings().chain(self.report.members());
        values.find(|it| {
            !spelling.is_type && it.name() == name && means(spelling, it.span(), it.builtin())
        })
    }

    pub fn ty(&self, spelling: Spelling) -> Option<TypeDefinition<'_>> {
        self.report.types().find(|it| spelling.is_type && means(spelling, it.span(), it.builtin()))
    }
}

/// The features that a name of the library needs, if they are outside the language.
pub fn unsupported(spelling: Spelling) -> Option<&'static str> {
    match spelling.meaning {
        Meaning::Defined(_) => None,
        Meaning::Library(name) => name.unsupported(),
    }
}

fn means(spelling: Spelling, binder: Option<Span>, builtin: Option<Builtin>) -> bool {
    match spelling.meaning {
        Meaning::Defined(span) => binder == Some(span.range()),
        Meaning::Library(name) => builtin.is_some_and(|it| it.name == name),
    }
}
