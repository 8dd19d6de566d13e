//! Typed messages to and from JSON.
//!
//! `lsp_types::Uri` refuses a space, a `[` or an `é`, which clients do send, and a client knows a
//! document only by its own spelling. So a URI is escaped whole on its way in, and unescaped on its
//! way out.

use lsp_server::ErrorCode;
use lsp_types::Uri;
use lsp_types::notification::Notification;
use lsp_types::request::{CodeActionRequest, Request};
use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

pub type Failure = (ErrorCode, String);

pub fn answer<R: Request>(
    params: Value,
    handler: impl FnOnce(R::Params) -> R::Result,
) -> Result<Value, Failure> {
    attempt::<R>(params, |it| Ok(handler(it)))
}

/// The `handler` may refuse, with a reason for the user.
pub fn attempt<R: Request>(
    mut params: Value,
    handler: impl FnOnce(R::Params) -> Result<R::Result, String>,
) -> Result<Value, Failure> {
    if R::METHOD == CodeActionRequest::METHOD && params.is_object() {
        // The diagnostics that come back with a request for actions hold URIs too.
        params["context"] = json!({"only": params["context"]["only"], "diagnostics": []});
    }
    handler(read(params)?).map(write).map_err(|reason| (ErrorCode::RequestFailed, reason))
}

pub fn params<N: Notification>(params: Value) -> Result<N::Params, Failure> {
    read(params)
}

pub fn notification<N: Notification>(params: N::Params) -> Value {
    json!({"method": N::METHOD, "params": write(params)})
}

pub fn response(id: Value, answer: Result<Value, Failure>) -> Value {
    let (field, value) = match answer {
        Ok(result) => ("result", result),
        Err((code, message)) => ("error", json!({"code": code as i32, "message": message})),
    };
    [("id", id), (field, value)].into_iter().collect()
}

/// The document that a message is about.
pub fn document(params: &Value) -> Option<Uri> {
    params["textDocument"]["uri"].as_str().map(uri)
}

/// The URI that a client spells so.
pub fn uri(spelling: &str) -> Uri {
    let escaped = utf8_percent_encode(spelling, NON_ALPHANUMERIC).to_string();
    escaped.parse().expect("letters, digits and escapes make a relative URI")
}

pub fn spelling(uri: &Uri) -> String {
    unescape(uri.as_str())
}

fn unescape(uri: &str) -> String {
    percent_decode_str(uri).decode_utf8_lossy().into_owned()
}

/// Also fills in what the protocol requires but this server can do without.
fn read<T: DeserializeOwned>(mut params: Value) -> Result<T, Failure> {
    if let Some(uri) = document(&params) {
        let document = &mut params["textDocument"];
        document["uri"] = json!(uri);
        document["languageId"] = json!("tyfam");
        document["version"] = json!(document["version"].as_i64().unwrap_or(0));
    }
    serde_json::from_value(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}

pub fn write(message: impl Serialize) -> Value {
    unescape_uris(json!(message))
}

/// A URI stands in a field `uri`, or as a key of the `changes` of an edit.
fn unescape_uris(value: Value) -> Value {
    let field = |(key, value): (String, Value)| {
        let value = match (key.as_str(), value) {
            ("uri", Value::String(uri)) => unescape(&uri).into(),
            ("changes", Value::Object(changes)) => {
                changes.into_iter().map(|(uri, edits)| (unescape(&uri), edits)).collect()
            }
            (_, value) => unescape_uris(value),
        };
        (key, value)
    };
    match value {
        Value::Object(fields) => fields.into_iter().map(field).collect(),
        Value::Array(items) => items.into_iter().map(unescape_uris).collect(),
        other => other,
    }
}
