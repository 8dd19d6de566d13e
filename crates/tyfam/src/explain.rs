//! The long explanation of each code.

use crate::Code;

macro_rules! pages {
    ($($name:literal)+) => {
        &[$(($name, include_str!(concat!("../explain/", $name, ".md")))),+]
    };
}

const PAGES: &[(&str, &str)] = pages! {
    "ambiguous" "arity" "custom" "cycle" "deriving" "duplicate" "encoding" "extension" "family-overlap" "hole"
    "inaccessible" "incomplete" "instance-overlap" "internal" "invalid-declaration"
    "invalid-type" "kind" "limit" "mismatch" "no-instance" "occurs" "parse" "record"
    "redundant" "scope" "skolem-escape" "stuck-family" "unchecked" "import" "undecidable" "unsupported"
    "untouchable"
};

/// What `code` means, in Markdown, with an example and its fix where a program can cause it.
///
/// The first line is `# code: summary`.
pub fn explain(code: Code) -> &'static str {
    PAGES.iter().find(|(name, _)| *name == code.name()).map_or("", |(_, page)| page)
}
