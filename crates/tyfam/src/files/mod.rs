//! Programs of several modules. All input comes through [`Files`], so nothing here does I/O.
//!
//! | file | job |
//! |---|---|
//! | `search` | Where an import is looked for |
//! | `discover` | Following imports from the named files, and splitting them into programs |
//! | `link` | What an import has led to, and the error if that is nothing usable |

mod discover;
mod link;
mod search;

use std::io;
use std::path::{Path, PathBuf};

use tyfam_resolve::{Provider, is_in_library};

pub(crate) use self::discover::discover;
pub(crate) use self::link::Link;
#[cfg(feature = "cli")]
pub(crate) use self::search::{candidates, implied_root, neighbours};
use crate::{Options, Report};

/// Where [`check_files`] gets its modules. Any `FnMut(&Path) -> io::Result<Vec<u8>>` will do.
pub trait Files {
    /// The bytes of a file. After [`io::ErrorKind::NotFound`], an import is looked for elsewhere.
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>>;

    /// One spelling for all the paths of a file or folder, as [`std::fs::canonicalize`] gives. By
    /// default only `.` and `..` are removed.
    fn identity(&mut self, path: &Path) -> PathBuf {
        search::tidy(path)
    }

    /// The files in a folder, among which a misspelt import may be. By default there are none.
    fn list(&mut self, _folder: &Path) -> Vec<PathBuf> {
        Vec::new()
    }
}

impl<F: FnMut(&Path) -> io::Result<Vec<u8>>> Files for F {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        self(path)
    }
}

/// Checks the files at `paths` and all that they import, each module once. There is a report for
/// each path, unless it cannot be read.
///
/// ```
/// use std::{io, path::Path};
///
/// let mut files = |path: &Path| match path.to_str() {
///     Some("Main.hs") => Ok("import Util\nfour = twice succ 2".into()),
///     Some("Util.hs") => Ok("module Util where\ntwice f = f . f".into()),
///     _ => Err(io::ErrorKind::NotFound.into()),
/// };
/// let reports = tyfam::check_files(&["Main.hs"], &mut files, &tyfam::Options::new());
/// assert!(reports[0].as_ref().unwrap().is_ok());
/// ```
///
/// A diagnostic in a module that is only imported is in the first report that reaches it.
pub fn check_files(
    paths: &[impl AsRef<Path>],
    files: &mut impl Files,
    options: &Options,
) -> Vec<io::Result<Report>> {
    let paths: Vec<&Path> = paths.iter().map(AsRef::as_ref).collect();
    let (programs, unreadable) = discover(&paths, files, &options.import_folders);
    let reports =
        programs.into_iter().flat_map(|program| crate::pipeline::check_program(program, options));
    let mut results: Vec<_> = reports.map(|(at, report)| (at, Ok(report))).collect();
    results.extend(unreadable.into_iter().map(|(at, error)| (at, Err(error))));
    results.sort_by_key(|it| it.0);
    results.into_iter().map(|it| it.1).collect()
}

/// Modules that are linked by imports, each after those that it imports.
pub(crate) struct Program {
    pub files: Vec<File>,
    /// In order, the position of each named path among all of them, and then that of its file here.
    pub named: Vec<(usize, usize)>,
}

impl Program {
    /// For each file.
    pub fn is_named(&self) -> Vec<bool> {
        let mut is_named = vec![false; self.files.len()];
        self.named.iter().for_each(|&(_, file)| is_named[file] = true);
        is_named
    }
}

pub(crate) struct File {
    /// Absent for a text that is checked alone.
    pub path: Option<PathBuf>,
    /// The text moves to the [`Source`](crate::source::Source) before the program is checked.
    pub text: Result<String, tyfam_base::Diagnostic>,
    /// By the name in the import. One that is not here is left to the library.
    pub links: rustc_hash::FxHashMap<String, Link>,
}

pub(crate) fn is_literate(path: &Path) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case("lhs"))
}

impl File {
    pub fn new(path: Option<PathBuf>, bytes: impl Into<Vec<u8>>) -> File {
        File { path, text: tyfam_syntax::decode(bytes), links: Default::default() }
    }

    pub fn is_literate(&self) -> bool {
        self.path.as_deref().is_some_and(is_literate)
    }

    /// Only the header's imports were followed. One that stands after a declaration was not, and
    /// its parse error says enough.
    pub fn provider(&self, module: &str, has_parse_error: bool) -> Provider<'_> {
        match self.links.get(module) {
            Some(link) => link.provider(),
            None if has_parse_error && self.path.is_some() && !is_in_library(module) => {
                Provider::Lost
            }
            None => Provider::NoFile(None),
        }
    }

    pub fn imports(&self) -> impl Iterator<Item = usize> {
        self.links
            .values()
            .filter_map(|link| if let Link::File(at) = *link { Some(at) } else { None })
    }
}
