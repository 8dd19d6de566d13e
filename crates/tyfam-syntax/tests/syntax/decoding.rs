use tyfam_base::{Code, limits};
use tyfam_syntax::decode;

const TEXT: &str = "café = \"€\"\nx = 1\n";

#[test]
fn every_encoding_gives_the_same_text() {
    for text in [
        TEXT.to_string(),
        TEXT.replace('\n', "\r\n"),
        format!("\u{feff}{}", TEXT.replace('\n', "\r")),
    ] {
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &little, &big] {
            assert_eq!(decode(bytes).unwrap(), TEXT);
        }
    }
    assert_eq!(decode(b"caf\xe9 = \"\x80\"\nx = 1\n").unwrap(), TEXT);
    assert_eq!(decode(b"").unwrap(), "");
}

#[test]
fn a_stray_byte_does_not_spoil_the_rest() {
    assert_eq!(decode([TEXT.as_bytes(), b"-- \xa9"].concat()).unwrap(), format!("{TEXT}-- ©"));
    // Two of these bytes happen to be UTF-8.
    assert_eq!(decode(b"-- \x93CAF\xc9\x94").unwrap(), "-- “CAFÉ”");
}

#[test]
fn other_kinds_of_file_are_named() {
    for (bytes, kind) in [
        (&b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0"[..], "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"# Buckets\n/* more\n*/\nresource \"bucket\" \"logs\" {\n}\n", "Terraform"),
        (b"terraform {\n}\n", "Terraform"),
    ] {
        let error = decode(bytes).unwrap_err();
        assert!(error.code == Code::Encoding && error.message.contains(kind), "{error:?}");
    }
    assert!(decode(b"data R = R {\n  x :: Int }").is_ok());
    assert!(decode(b"output \"a\" R{} = 1").is_ok());
    assert!(decode(b"import {- lists -} Data.List").is_ok());
}

#[test]
fn an_oversized_file_is_past_the_limit() {
    assert_eq!(decode(vec![b' '; limits::SOURCE_BYTES + 1]).unwrap_err().code, Code::Limit);
}
