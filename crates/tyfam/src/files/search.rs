//! Where an import is looked for.

use std::path::{Component, Path, PathBuf};

use super::Files;

/// In the order that they are tried.
const EXTENSIONS: [&str; 3] = ["tf", "hs", "lhs"];

/// `src/Data/Tree`, for the module `Data.Tree` under `src`.
pub(super) fn stem(root: &Path, module: &str) -> PathBuf {
    module.split('.').fold(root.to_owned(), |path, part| path.join(part))
}

/// The files under `root` that may hold `module`.
pub(crate) fn candidates(root: &Path, module: &str) -> [PathBuf; 3] {
    EXTENSIONS.map(|it| stem(root, module).with_extension(it))
}

/// The root that `module` implies: `src`, if `Data.Tree` is in a file of `src/Data`. If the folders
/// do not spell its name, the root is the file's own.
pub(crate) fn implied_root(files: &mut impl Files, path: &Path, module: &str) -> PathBuf {
    let folder = path.parent().unwrap_or(Path::new(""));
    let Some((outer, _)) = module.rsplit_once('.') else { return folder.to_owned() };
    let outer = stem(Path::new(""), outer);
    if folder.ends_with(&outer) {
        return folder.ancestors().nth(outer.iter().count()).unwrap_or(folder).to_owned();
    }
    // The folders may be above the current one.
    match files.identity(&folder.join(".")).ends_with(&outer) {
        true => outer.iter().fold(folder.to_owned(), |path, _| path.join("..")),
        false => folder.to_owned(),
    }
}

/// The modules whose files are where those of `module` would be.
pub(crate) fn neighbours(files: &mut impl Files, root: &Path, module: &str) -> Vec<String> {
    let outer = &module[..module.rfind('.').map_or(0, |dot| dot + 1)];
    let name = |path: PathBuf| {
        let is_source = EXTENSIONS.contains(&path.extension()?.to_str()?);
        is_source.then_some(format!("{outer}{}", path.file_stem()?.to_str()?))
    };
    let folder = stem(root, outer.trim_end_matches('.')).join(".");
    files.list(&folder).into_iter().filter_map(name).collect()
}

/// `path` without `.`, and without `..` after a name.
pub(super) fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => _ = tidy.pop(),
            _ => tidy.push(part),
        }
    }
    tidy
}
