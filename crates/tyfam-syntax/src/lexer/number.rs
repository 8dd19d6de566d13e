//! Where numbers end, and what they mean.

use std::borrow::Cow;

use tyfam_base::{Natural, limits};

use super::prefix;
use crate::extension::Extension;
use crate::token::Kind;

/// The number at the start of some text.
#[derive(Clone, Copy)]
pub struct Number {
    pub length: usize,
    pub kind: Kind,
    /// The extension without which the number would end sooner.
    pub extension: Option<Extension>,
}

/// Reads the number that starts `text`. Underscores always belong to it, as in GHC, which then
/// asks for `NumericUnderscores`.
pub fn read(text: &str, is_on: impl Fn(Extension) -> bool) -> Number {
    let integer = |length, extension| Number { length, kind: Kind::Integer, extension };
    let fractional = |length, extension| Number { length, kind: Kind::Fractional, extension };
    let (radix, rest) = split_radix(text);
    let whole = text.len() - rest.len() + digits(rest, radix);
    match (radix, fraction_and_exponent(&text[whole..], radix)) {
        (2, _) if is_on(Extension::BinaryLiterals) => {
            integer(whole, Some(Extension::BinaryLiterals))
        }
        (2, _) => integer(1, None),
        (10, tail @ 1..) => fractional(whole + tail, None),
        (16, tail @ 1..) if is_on(Extension::HexFloatLiterals) => {
            fractional(whole + tail, Some(Extension::HexFloatLiterals))
        }
        _ => integer(whole, None),
    }
}

/// The radix of the number that starts `text`, and what follows its `0x`, `0o` or `0b`.
fn split_radix(text: &str) -> (u32, &str) {
    let radix = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => return (10, text),
    };
    if digits(&text[2..], radix) > 0 { (radix, &text[2..]) } else { (10, text) }
}

/// The length of the digits that start `text`, with any underscores before each.
fn digits(text: &str, radix: u32) -> usize {
    prefix(text, |c| c == '_' || c.is_digit(radix)).trim_end_matches('_').len()
}

/// The length of the `.5`, `e-3` or `.8p1` that starts `text`.
fn fraction_and_exponent<'t>(text: &'t str, radix: u32) -> usize {
    let after_digits = |text: &'t str, radix| {
        text.starts_with(|c: char| c.is_digit(radix)).then(|| &text[digits(text, radix)..])
    };
    let rest = text.strip_prefix('.').and_then(|it| after_digits(it, radix)).unwrap_or(text);
    let marks = if radix == 16 { ['p', 'P'] } else { ['e', 'E'] };
    let exponent = rest.trim_start_matches('_').strip_prefix(marks);
    let end = exponent.and_then(|it| after_digits(it.strip_prefix(['+', '-']).unwrap_or(it), 10));
    text.len() - end.unwrap_or(rest).len()
}

/// In decimal, unless it was written otherwise and is huge.
pub fn integer_value(text: &str) -> Cow<'_, str> {
    if text.contains('_') {
        return integer_value(&text.replace('_', "")).into_owned().into();
    }
    match split_radix(text) {
        (10, _) => text[text.find(|c| c != '0').unwrap_or(text.len() - 1)..].into(),
        (radix, digits) => match u128::from_str_radix(digits, radix) {
            Ok(value) => value.to_string().into(),
            Err(_) => text.to_ascii_lowercase().into(),
        },
    }
}

/// The value of an integer with no underscores, unless it has more than [`limits::NATURAL_BITS`].
pub fn natural_value(text: &str) -> Option<Natural> {
    let (radix, digits) = split_radix(text);
    // Conversion is quadratic, so the length comes first.
    let least_bits =
        digits.trim_start_matches('0').len().saturating_sub(1) * radix.ilog2() as usize;
    if least_bits as u64 >= limits::NATURAL_BITS {
        return None;
    }
    let start = digits.find(|c| c != '0').unwrap_or(digits.len() - 1);
    Natural::parse_bytes(&digits.as_bytes()[start..], radix)
        .filter(|value| value.bits() <= limits::NATURAL_BITS)
}

pub fn fractional_value(text: &str) -> String {
    let text = text.replace('_', "");
    let value = match split_radix(&text) {
        (16, digits) => hexadecimal_value(digits),
        _ => text.parse().ok(),
    };
    value.filter(|it: &f64| it.is_finite()).map_or(text, |value| format!("{value:?}"))
}

/// `1.8p1` is (1 + 8/16) × 2¹.
fn hexadecimal_value(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let scaled = u128::from_str_radix(&[whole, fraction].concat(), 16).ok()?;
    let exponent = exponent.parse::<i32>().ok()?.checked_sub(4 * fraction.len() as i32)?;
    Some(scaled as f64 * 2f64.powi(exponent))
}
