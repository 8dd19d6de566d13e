//! The files of a session. Each is read once, so that an edit counts only from the next `:reload`.

use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::cli::disk::Disk;
use crate::files::{candidates, implied_root};
use crate::{Files, Options, Report, check_files};

#[derive(Clone, Default)]
pub struct Modules {
    pub loaded: Option<PathBuf>,
    read: FxHashMap<PathBuf, Rc<[u8]>>,
}

/// The disk as it was, with the session in the place of the loaded file.
struct Overlay<'o> {
    modules: &'o mut Modules,
    disk: Disk<'o>,
    session: &'o Path,
    text: String,
}

impl Modules {
    pub fn new(loaded: Option<PathBuf>) -> Modules {
        Modules { loaded, read: FxHashMap::default() }
    }

    pub fn has_read(&self, path: &Path) -> bool {
        self.read.contains_key(path)
    }

    /// Checks the loaded file as it is written, if there is one.
    pub fn check_loaded(&mut self, options: Options) -> Option<io::Result<Report>> {
        let path = self.loaded.clone()?;
        Some(self.check(&path, String::new(), options))
    }

    pub fn check_session(&mut self, text: String, options: Options) -> Report {
        self.check(&self.session_path(), text, options).expect("the session is in memory")
    }

    fn check(&mut self, path: &Path, text: String, mut options: Options) -> io::Result<Report> {
        // With no file, the current folder is the session's own root already.
        options.import_folders.extend(self.loaded.is_some().then(PathBuf::new));
        let session = &self.session_path();
        let mut files = Overlay { modules: self, disk: Disk::new(&[path]), session, text };
        check_files(&[path], &mut files, &options).swap_remove(0)
    }

    /// It is beside the loaded file, so that it has the same root, but it is never literate.
    fn session_path(&self) -> PathBuf {
        self.loaded.clone().unwrap_or_default().with_file_name("<session>")
    }

    /// Where the session, whose module has this `name`, looks for imports.
    pub fn roots(&self, name: &str, options: &Options) -> Vec<PathBuf> {
        let own = implied_root(&mut Disk::new(&[]), &self.session_path(), name);
        [&[own], &options.import_folders[..], &[PathBuf::new()]].concat()
    }
}

/// The file that `:load` means, which may be named by its module or without its extension.
pub fn find(path: PathBuf, options: &Options) -> PathBuf {
    let stem = path.to_str().filter(|_| path.is_dir() || !path.exists());
    let roots = [&[PathBuf::new()], &options.import_folders[..]].concat();
    let (folder, name) =
        stem.map_or(("", ""), |it| it.split_at(it.rfind('/').map_or(0, |at| at + 1)));
    let mut files = roots.iter().flat_map(|root| candidates(&root.join(folder), name));
    files.find(|it| !name.is_empty() && it.is_file()).unwrap_or_else(|| path.clone())
}

impl Files for Overlay<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        if path == self.session {
            return Ok(std::mem::take(&mut self.text).into_bytes());
        }
        if let Some(bytes) = self.modules.read.get(path) {
            return Ok(bytes.to_vec());
        }
        let bytes = self.disk.read(path)?;
        self.modules.read.insert(path.to_owned(), bytes[..].into());
        Ok(bytes)
    }

    fn identity(&mut self, path: &Path) -> PathBuf {
        let loaded = self.modules.loaded.as_deref().filter(|_| path == self.session);
        self.disk.identity(loaded.unwrap_or(path))
    }

    fn list(&mut self, folder: &Path) -> Vec<PathBuf> {
        self.disk.list(folder)
    }
}
