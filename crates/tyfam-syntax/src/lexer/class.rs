//! What each character may be part of, by its Unicode category, as in GHC.

use unicode_general_category::{GeneralCategory, get_general_category};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// Starts a variable. Letters of scripts without case are here.
    Lower,
    Upper,
    /// May continue a name, but not start one.
    NamePart,
    Symbol,
    Space,
    Other,
}

pub fn classify(c: char) -> Class {
    use GeneralCategory::*;
    match c {
        '_' => Class::Lower,
        '\'' => Class::NamePart,
        '"' | ',' | ';' | '`' => Class::Other,
        _ => match get_general_category(c) {
            LowercaseLetter | OtherLetter => Class::Lower,
            UppercaseLetter | TitlecaseLetter => Class::Upper,
            ModifierLetter | NonspacingMark | DecimalNumber | OtherNumber => Class::NamePart,
            ConnectorPunctuation | DashPunctuation | OtherPunctuation => Class::Symbol,
            MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol => Class::Symbol,
            SpaceSeparator => Class::Space,
            _ => Class::Other,
        },
    }
}

pub fn is_name_part(c: char) -> bool {
    matches!(classify(c), Class::Lower | Class::Upper | Class::NamePart)
}

pub fn is_symbol(c: char) -> bool {
    classify(c) == Class::Symbol
}
