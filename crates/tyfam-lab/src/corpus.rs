//! Reading the seed programs, and saving what a tool finds.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

/// The folder of the workspace.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("the crate is in crates/")
}

pub struct Seed {
    pub name: String,
    pub text: String,
}

/// The files in `paths` and the `.tf` files below them, or else the project's own programs.
pub fn load(paths: &[PathBuf]) -> Result<Vec<Seed>> {
    let own = ["examples", "tests/programs"].map(|folder| root().join(folder));
    let mut seeds = Vec::new();
    for path in if paths.is_empty() { &own } else { paths } {
        for entry in WalkDir::new(path).sort_by_file_name() {
            let entry = entry?;
            let path = entry.path();
            let is_wanted = entry.depth() == 0 || path.extension().is_some_and(|it| it == "tf");
            if is_wanted && path.is_file() {
                let name = path.strip_prefix(root()).unwrap_or(path).display().to_string();
                let bytes = fs::read(path).with_context(|| format!("cannot read {name}"))?;
                seeds.push(Seed { name, text: String::from_utf8_lossy(&bytes).into_owned() });
            }
        }
    }
    ensure!(!seeds.is_empty(), "there is no .tf file to start from");
    Ok(seeds)
}

/// Writes `program` into `folder`, and `note` beside it. The name comes from the contents, so runs
/// can share a folder and lose nothing.
pub fn save(folder: &Path, program: &[u8], note: &str) -> Result<PathBuf> {
    let path = folder.join(format!("{:016x}.tf", fingerprint(program)));
    fs::create_dir_all(folder)
        .and_then(|()| fs::write(&path, program))
        .and_then(|()| fs::write(path.with_extension("txt"), note))
        .with_context(|| format!("cannot write {}", path.display()))?;
    Ok(path)
}

pub fn fingerprint(program: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    program.hash(&mut hasher);
    hasher.finish()
}
