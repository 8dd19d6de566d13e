//! Messages as bytes: each is JSON, after a header that gives its length.
//!
//! `lsp_server::Connection` stops at the first malformed message, and cannot say what is wrong with
//! it. This reads on.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

/// What has to be answered with an error, though it is no request.
pub struct Unreadable {
    /// Null if it cannot be told.
    pub id: Value,
    pub code: ErrorCode,
    pub reason: String,
}

/// The next message, unless the input has ended.
pub fn read(input: &mut impl BufRead) -> Option<Result<Message, Unreadable>> {
    let Some(length) = length(input).ok()? else {
        return Some(Err(not_json("the header has no Content-Length".to_owned())));
    };
    let mut body = Vec::new();
    let is_whole = input.take(length).read_to_end(&mut body).ok()? as u64 == length;
    is_whole.then(|| {
        serde_json::from_slice(&body).map_err(|it| not_json(it.to_string())).and_then(message)
    })
}

fn length(input: &mut impl BufRead) -> io::Result<Option<u64>> {
    let (mut length, mut is_begun) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.read_until(b'\n', &mut line)? == 0 {
            return Err(io::ErrorKind::UnexpectedEof.into());
        }
        let line = String::from_utf8_lossy(line.trim_ascii()).to_ascii_lowercase();
        if line.is_empty() && is_begun {
            return Ok(length);
        }
        is_begun = !line.is_empty();
        // After a wrong length, the rest of a body stands before the next header.
        if let Some((_, number)) = line.rsplit_once("content-length:") {
            length = number.trim().parse().ok();
        }
    }
}

fn not_json(reason: String) -> Unreadable {
    Unreadable { id: Value::Null, code: ErrorCode::ParseError, reason }
}

fn message(value: Value) -> Result<Message, Unreadable> {
    let has = |field| value.get(field).is_some();
    let id = value.get("id").filter(|it| it.is_string() || it.is_number()).cloned();
    let message = match () {
        _ if !has("method") && (has("result") || has("error")) => Ok(Message::Response(
            // Nothing waits for what the client answers.
            lsp_server::Response::new_ok(0.into(), ()),
        )),
        _ if has("id") => serde_json::from_value(value).map(Message::Request),
        _ if value.is_object() => serde_json::from_value(value).map(Message::Notification),
        _ => Err(serde::de::Error::custom("a message must be an object")),
    };
    message.map_err(|error| Unreadable {
        id: id.unwrap_or_default(),
        code: ErrorCode::InvalidRequest,
        reason: error.to_string(),
    })
}

pub fn frame(mut message: Value) -> Vec<u8> {
    message["jsonrpc"] = json!("2.0");
    let body = message.to_string();
    format!("Content-Length: {}\r\n\r\n{body}", body.len()).into_bytes()
}
