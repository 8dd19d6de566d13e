//! From the bytes of a file to its text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use tyfam_base::{Code, Diagnostic, Span, limits};

/// How many bytes are enough to guess an encoding from.
const SAMPLE: usize = 4096;

/// Decodes UTF-8, UTF-16 or Windows-1252, and makes every line end with `\n`.
pub fn decode(bytes: impl Into<Vec<u8>>) -> Result<String, Diagnostic> {
    let mut bytes = bytes.into();
    check_size(bytes.len())?;
    let (encoding, bom) = Encoding::for_bom(&bytes).unwrap_or_else(|| (guess(&bytes), 0));
    bytes.drain(..bom);
    let text = match encoding == UTF_8 {
        true => String::from_utf8(bytes).unwrap_or_else(|error| mend(error.as_bytes())),
        false => encoding.decode_without_bom_handling(&bytes).0.into(),
    };
    if is_binary(&text) {
        return Err(not_source("this is a binary file, not a program"));
    }
    if is_terraform(&text) {
        return Err(not_source("this is a Terraform file, which shares only the `.tf` extension"));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

pub(crate) fn check_size(bytes: usize) -> Result<(), Diagnostic> {
    if bytes <= limits::SOURCE_BYTES {
        return Ok(());
    }
    let message = format!("this file is larger than {} MB", limits::SOURCE_BYTES >> 20);
    Err(Diagnostic::new(Code::Limit, Span::NOWHERE, message))
}

fn not_source(message: &str) -> Diagnostic {
    Diagnostic::new(Code::Encoding, Span::NOWHERE, message)
}

/// A program is largely ASCII, so in UTF-16 many of its even bytes, or of its odd ones, are zero.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    if even.max(odd) > sample.len() / 16 + 4 * even.min(odd) && bytes.len().is_multiple_of(2) {
        if odd > even { UTF_16LE } else { UTF_16BE }
    } else if str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes) {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// Text in a code page seldom holds a valid sequence of UTF-8 by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|it| !it.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    valid > stray
}

/// Reads as Windows-1252 the stray bytes that were pasted into UTF-8.
fn mend(bytes: &[u8]) -> String {
    let stray = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), stray(chunk.invalid())]).collect()
}

fn is_binary(text: &str) -> bool {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE)];
    let is_control = |byte: &&u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    text.contains('\0') || sample.iter().filter(is_control).count() > 2 + sample.len() / 32
}

/// Whether the first line of code opens a Terraform block, as no declaration of ours can.
fn is_terraform(text: &str) -> bool {
    let mut in_comment = false;
    let mut lines = text.lines().map(str::trim).filter(|line| {
        let is_comment = in_comment || line.starts_with("/*");
        in_comment = is_comment && !line.contains("*/");
        !(is_comment || line.is_empty() || line.starts_with('#') || line.starts_with("//"))
    });
    let block = lines.next().and_then(|line| line.split_once('{'));
    // `import {-# SOURCE #-} M` opens no block.
    let Some((opening, _)) = block.filter(|(_, rest)| !rest.starts_with('-')) else {
        return false;
    };
    let mut words = opening.split_whitespace().peekable();
    match words.next() {
        Some("terraform" | "locals" | "moved" | "removed" | "import") => words.next().is_none(),
        Some("resource" | "provider" | "variable" | "output" | "module" | "data" | "check") => {
            words.peek().is_some() && words.all(|label| label.starts_with('"'))
        }
        _ => false,
    }
}
