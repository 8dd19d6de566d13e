//! Finding and reading files.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use tyfam_base::limits::SOURCE_BYTES;
use walkdir::WalkDir;

use super::output::Output;
use crate::Files;

pub struct Disk<'p> {
    named: FxHashSet<&'p Path>,
}

impl<'p> Disk<'p> {
    pub fn new(named: &[&'p Path]) -> Disk<'p> {
        Disk { named: named.iter().copied().collect() }
    }
}

impl Files for Disk<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        // To open a pipe would wait for ever, so only one that the user has named is read.
        if !self.named.contains(path) && !fs::metadata(path)?.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        read(path)
    }

    fn identity(&mut self, path: &Path) -> PathBuf {
        fs::canonicalize(path).ok().filter(|_| !is_stdin(path)).unwrap_or_else(|| path.to_owned())
    }

    fn list(&mut self, folder: &Path) -> Vec<PathBuf> {
        let mut paths: Vec<_> =
            fs::read_dir(folder).into_iter().flatten().flatten().map(|it| it.path()).collect();
        paths.sort();
        paths
    }
}

/// The files that `paths` stand for.
pub fn find(paths: &[PathBuf], output: &mut Output) -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> = Vec::new();
    let mut has_stdin = false;
    for path in paths {
        if is_stdin(path) {
            files.extend((!std::mem::replace(&mut has_stdin, true)).then(|| path.clone()));
        } else if path.is_dir() {
            files.append(&mut find_below(path, output));
        } else {
            files.push(path.clone());
        }
    }
    files
}

/// The `.tf` files, or if there are none the Haskell files. Links to folders are not followed, so
/// the walk ends.
fn find_below(folder: &Path, output: &mut Output) -> Vec<PathBuf> {
    let is_shown = |it: &walkdir::DirEntry| {
        it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".")
    };
    // A pipe would wait for ever. A link that leads nowhere is kept, to be reported as unreadable.
    let may_be_file = |path: &Path| !fs::metadata(path).is_ok_and(|it| !it.is_file());
    let (mut own, mut haskell) = (Vec::new(), Vec::new());
    for entry in WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_shown) {
        match entry.map(walkdir::DirEntry::into_path) {
            Ok(path) => match path.extension().and_then(|it| it.to_str()) {
                Some("tf") if may_be_file(&path) => own.push(path),
                Some("hs" | "lhs") if may_be_file(&path) => haskell.push(path),
                _ => {}
            },
            Err(error) => output.complain(error),
        }
    }
    if own.is_empty() && haskell.is_empty() {
        output.complain(format_args!(
            "there is no .tf file below {}, nor any .hs or .lhs",
            folder.display()
        ));
    }
    if own.is_empty() { haskell } else { own }
}

/// GHC passes over these, so they do not change the exit status.
pub fn warn_of_missing(import_folders: &[PathBuf], output: &mut Output) {
    for folder in import_folders.iter().filter(|it| !it.is_dir()) {
        output.warn(format_args!("warning: `-i {}` names no folder", folder.display()));
    }
}

/// Reads at most one byte past the limit, which is enough for the checker to refuse the file.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    const MOST: u64 = SOURCE_BYTES as u64 + 1;
    let mut bytes = Vec::new();
    if is_stdin(path) {
        io::stdin().take(MOST).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        bytes.reserve(file.metadata()?.len().min(MOST) as usize);
        file.take(MOST).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

pub fn trouble(path: &Path, error: &io::Error) -> String {
    format!("cannot read {}: {error}", name(path))
}

pub fn name(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}
