//! The characters that a terminal would obey, and what is shown in their place.

use std::borrow::Cow;

/// A control character, or one that reorders or breaks the text around it.
pub fn is_control(it: char) -> bool {
    it.is_control()
        || matches!(it, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// What stands for `it` in a text that has lines and tabs, unless it may stand for itself.
pub fn substitute(it: char) -> Option<char> {
    (is_control(it) && it != '\n' && it != '\t').then(|| picture(it))
}

/// Such as `␛`. Each takes one column.
fn picture(control: char) -> char {
    match control {
        '\0'..' ' => char::from_u32('␀' as u32 + control as u32).expect("each has a picture"),
        '\x7f' => '␡',
        _ => char::REPLACEMENT_CHARACTER,
    }
}

/// `text` with its lines and tabs, and no other control.
pub fn text(text: &str) -> Cow<'_, str> {
    match text.contains(|it| substitute(it).is_some()) {
        true => text.chars().map(|it| substitute(it).unwrap_or(it)).collect(),
        false => text.into(),
    }
}

/// For what must stay on one line, as the name of a file must.
pub fn line(text: &str) -> String {
    text.chars().map(|it| if is_control(it) { picture(it) } else { it }).collect()
}

/// The same value as the compact `json`, in which a control can stand only in a string.
pub fn json(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for it in json.chars() {
        match is_control(it) {
            true => escaped += &format!("\\u{:04x}", it as u32),
            false => escaped.push(it),
        }
    }
    escaped
}
