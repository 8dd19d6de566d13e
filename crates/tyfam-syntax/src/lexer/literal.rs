//! Where characters and strings end, and what they mean.

use super::prefix;
use crate::token::Kind;

const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US", "SP",
];

/// The digits after the `x` or `o` that starts `text`, and their radix.
fn radix_digits(text: &str) -> Option<(&str, u32)> {
    let radix = match text.bytes().next()? {
        b'x' | b'X' => 16,
        b'o' | b'O' => 8,
        _ => return None,
    };
    Some((prefix(&text[1..], |c| c.is_digit(radix)), radix)).filter(|found| !found.0.is_empty())
}

/// How much of the text after a `"` belongs to the string.
pub fn string_tail(rest: &str) -> (usize, Kind) {
    let mut offset = 0;
    while let Some(found) = rest[offset..].find(['"', '\\', '\n', '\r']) {
        offset += found + 1;
        match rest.as_bytes()[offset - 1] {
            b'"' => return (offset, Kind::String),
            b'\\' => offset += string_escape(&rest[offset..]).map_or(0, |(_, length)| length),
            _ => return (offset - 1, Kind::UnclosedString),
        }
    }
    (rest.len(), Kind::UnclosedString)
}

/// How much of the text after a `'` belongs to a character literal, if it is one.
pub fn char_tail(rest: &str) -> Option<usize> {
    let length = match rest.chars().next()? {
        '\'' | '\n' | '\r' => return None,
        '\\' => match escape(&rest[1..]) {
            Some((_, length)) => 1 + length,
            None => 1 + prefix(&rest[1..], |c| c.is_alphanumeric() || c == '&').len(),
        },
        plain => plain.len_utf8(),
    };
    rest[length..].starts_with('\'').then_some(length + 1)
}

/// The code point and length of the escape whose backslash precedes `text`.
fn escape(text: &str) -> Option<(u32, usize)> {
    let number = |digits: &str, radix, length| {
        let code = u32::from_str_radix(digits, radix).ok()?;
        (code <= char::MAX as u32).then_some((code, length))
    };
    if let Some((digits, radix)) = radix_digits(text) {
        return number(digits, radix, 1 + digits.len());
    }
    match *text.as_bytes() {
        [b'0'..=b'9', ..] => {
            let digits = prefix(text, |c| c.is_ascii_digit());
            number(digits, 10, digits.len())
        }
        [b'^', letter @ b'@'..=b'_', ..] => Some(((letter - b'@').into(), 2)),
        [b'D', b'E', b'L', ..] => Some((127, 3)),
        [quoted @ (b'\\' | b'"' | b'\''), ..] => Some((quoted.into(), 1)),
        [letter @ b'a'..=b'z', ..] => Some((7 + "abtnvfr".find(letter as char)? as u32, 1)),
        _ => {
            let code = CONTROL_NAMES.iter().position(|name| text.starts_with(name))?;
            Some((code as u32, CONTROL_NAMES[code].len()))
        }
    }
}

/// Like [`escape`], but a string also has two that stand for nothing: `\&`, and a gap `\  \`.
fn string_escape(text: &str) -> Option<(Option<u32>, usize)> {
    let gap = prefix(text, char::is_whitespace).len();
    if text.starts_with('&') || gap > 0 && text[gap..].starts_with('\\') {
        return Some((None, gap + 1));
    }
    escape(text).map(|(code, length)| (Some(code), length))
}

/// The value of a character literal, or the offset of its mistake.
pub fn char_value(text: &str) -> Result<u32, usize> {
    match text[1..].chars().next() {
        Some('\\') => escape(&text[2..]).map(|(code, _)| code).ok_or(1),
        Some(plain) if !plain.is_control() => Ok(plain.into()),
        _ => Err(1),
    }
}

/// The value of a string literal, or the offset of its mistake. Surrogates become U+FFFD.
pub fn string_value(text: &str) -> Result<String, usize> {
    let mut value = String::new();
    string_codes(text, |code| value.push(char::from_u32(code).unwrap_or('\u{fffd}')))?;
    Ok(value)
}

/// Gives `each` the code points of a string literal, up to the offset of any mistake.
pub fn string_codes(text: &str, mut each: impl FnMut(u32)) -> Result<(), usize> {
    let mut offset = 1;
    while let Some(c) = text.get(offset..text.len() - 1).and_then(|rest| rest.chars().next()) {
        if c.is_control() {
            return Err(offset);
        } else if c == '\\' {
            let (code, length) = string_escape(&text[offset + 1..]).ok_or(offset)?;
            code.into_iter().for_each(&mut each);
            offset += length;
        } else {
            each(c.into());
        }
        offset += c.len_utf8();
    }
    Ok(())
}
