//! Several files as one text, so that the fuzzer can damage, shrink and save them together.
//!
//! ```text
//! -- file: Main.hs
//! import Util
//! -- file: Util.lhs
//! > module Util where
//! ```

use std::io;
use std::path::{Path, PathBuf};

const HEADER: &str = "-- file: ";

pub fn header(path: &str) -> String {
    format!("{HEADER}{path}\n")
}

pub struct Bundle(Vec<(PathBuf, Vec<u8>)>);

impl Bundle {
    /// The files of `text`, if it starts with a header.
    pub fn read(text: &[u8]) -> Option<Bundle> {
        let mut files = Vec::new();
        for line in text.split_inclusive(|&byte| byte == b'\n') {
            match line.strip_prefix(HEADER.as_bytes()) {
                Some(path) => files.push((String::from_utf8_lossy(path).trim().into(), Vec::new())),
                None => files.last_mut()?.1.extend(line),
            }
        }
        (!files.is_empty()).then_some(Bundle(files))
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.0.iter().map(|(path, _)| path.clone()).collect()
    }
}

impl tyfam::Files for Bundle {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        let path = path.strip_prefix(".").unwrap_or(path);
        let file = self.0.iter().find(|it| it.0 == path).ok_or(io::ErrorKind::NotFound)?;
        Ok(file.1.clone())
    }

    fn list(&mut self, _: &Path) -> Vec<PathBuf> {
        self.paths()
    }
}
