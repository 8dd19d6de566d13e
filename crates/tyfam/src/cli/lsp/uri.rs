//! Files and their URIs.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use super::wire;

const IN_PATH: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The file on this machine that a URI names, as the client has spelt it.
pub fn to_path(uri: &str) -> Option<PathBuf> {
    let rest = uri.strip_prefix("file:")?;
    let path = rest.strip_prefix("//localhost").or(rest.strip_prefix("//")).unwrap_or(rest);
    let path = percent_decode_str(path).decode_utf8().ok()?;
    let path = Path::new(if cfg!(windows) { path.trim_start_matches('/') } else { &path });
    path.is_absolute().then(|| path.to_owned())
}

pub fn from_path(path: &Path) -> Uri {
    let path = match cfg!(windows) {
        true => format!("/{}", path.display()).replace('\\', "/").into_bytes(),
        false => path.as_os_str().as_encoded_bytes().to_owned(),
    };
    wire::uri(&format!("file://{}", percent_encode(&path, IN_PATH)))
}
