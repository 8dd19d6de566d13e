//! Finding, reading and checking the files that a command names.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tyfam_base::limits::SOURCE_BYTES;
use walkdir::WalkDir;

use super::output::{Output, Page};
use crate::{Options, Report};

/// How many files are checked before their output is printed. It bounds the text held in memory.
const BATCH: usize = 256;

/// Checks every file in or below `paths`, and prints in order what `present` makes of each.
pub fn check_all<T: Send>(
    paths: &[PathBuf],
    options: &Options,
    output: &mut Output,
    present: impl Fn(&mut Page, Checked<'_>) -> T + Sync,
) -> Vec<T> {
    let files = find(paths, output);
    let (blank, is_alone) = (output.page(), files.len() == 1);
    let work = |path: &PathBuf| {
        let source = read(path)?;
        super::pages::expect_source(source.len());
        let report = crate::check(source, options);
        let mut page = blank.clone();
        let result = present(&mut page, Checked { name: &name(path), report: &report, is_alone });
        if is_alone {
            // The process is about to end, which frees the arenas faster than dropping them would.
            std::mem::forget(report);
        }
        Ok::<_, String>((page, result))
    };
    let mut results = Vec::new();
    for batch in files.chunks(BATCH) {
        // Starting the threads would cost more than checking a small file does.
        let done =
            if is_alone { vec![work(&batch[0])] } else { batch.par_iter().map(work).collect() };
        for outcome in done {
            match outcome {
                Ok((page, result)) => {
                    output.print(&page);
                    results.push(result);
                }
                Err(trouble) => output.complain(trouble),
            }
        }
    }
    results
}

/// A file with its report.
#[derive(Clone, Copy)]
pub struct Checked<'a> {
    pub name: &'a str,
    pub report: &'a Report,
    /// Whether it is the only file of this run.
    pub is_alone: bool,
}

impl Checked<'_> {
    /// The name of this `-e` query, or else of the file.
    pub fn name_of(self, query: Option<usize>) -> String {
        query.map_or_else(|| self.name.to_owned(), |number| format!("<query {number}>"))
    }
}

fn find(paths: &[PathBuf], output: &mut Output) -> Vec<PathBuf> {
    let mut files: Vec<PathBuf> = Vec::new();
    let mut has_stdin = false;
    for path in paths {
        if is_stdin(path) {
            files.extend((!std::mem::replace(&mut has_stdin, true)).then(|| path.clone()));
        } else if path.is_dir() {
            find_below(path, &mut files, output);
        } else {
            files.push(path.clone());
        }
    }
    files
}

/// Links to folders are not followed, so the walk ends.
fn find_below(folder: &Path, files: &mut Vec<PathBuf>, output: &mut Output) {
    let before = files.len();
    for entry in WalkDir::new(folder).sort_by_file_name() {
        match entry.map(walkdir::DirEntry::into_path) {
            Ok(path) if path.extension().is_some_and(|it| it == "tf") && !path.is_dir() => {
                files.push(path);
            }
            Ok(_) => {}
            Err(error) => output.complain(error),
        }
    }
    if files.len() == before {
        output.complain(format_args!("there is no .tf file below {}", folder.display()));
    }
}

/// Reads at most one byte past the limit, which is enough for the checker to refuse the file.
pub fn read(path: &Path) -> Result<Vec<u8>, String> {
    const MOST: u64 = SOURCE_BYTES as u64 + 1;
    let mut bytes = Vec::new();
    let result = if is_stdin(path) {
        io::stdin().take(MOST).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| {
            bytes.reserve(file.metadata()?.len().min(MOST) as usize);
            file.take(MOST).read_to_end(&mut bytes)
        })
    };
    result.map(|_| bytes).map_err(|error| format!("cannot read {}: {error}", name(path)))
}

pub fn name(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}
