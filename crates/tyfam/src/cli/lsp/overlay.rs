//! The files as the user sees them: the editor's buffers, and behind them the disk.

use std::path::{Path, PathBuf};
use std::{fs, io};

use rustc_hash::FxHashMap;
use walkdir::{DirEntry, WalkDir};

use crate::Files;
use crate::cli::disk::Disk;

pub struct Overlay<'t> {
    /// By the [`identity`] of the file.
    pub texts: FxHashMap<&'t Path, &'t str>,
}

impl Files for Overlay<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        match self.texts.get(&*identity(path)) {
            Some(text) => Ok(text.as_bytes().to_owned()),
            None => Disk::new(&[]).read(path),
        }
    }

    fn identity(&mut self, path: &Path) -> PathBuf {
        identity(path)
    }

    fn list(&mut self, folder: &Path) -> Vec<PathBuf> {
        Disk::new(&[]).list(folder)
    }
}

/// One spelling for all the paths of a file, which stays the same when the file is first saved.
pub fn identity(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => identity(folder).join(name),
        _ => path.to_owned(),
    })
}

/// The source files in and below `folder`, but for hidden ones.
pub fn sources_below(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let is_shown =
        |it: &DirEntry| it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".");
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_shown);
    let paths = entries.flatten().map(DirEntry::into_path);
    paths.filter(|it| it.extension().is_some_and(|it| it == "tf" || it == "hs" || it == "lhs"))
}
