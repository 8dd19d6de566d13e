//! Indexes the modules under `modules/`. A mistake in one stops the build.
//!
//! | module | job |
//! |---|---|
//! | `index` | the modules, declarations and names |
//! | `source`, `syntax` | one file, parsed; and what to ask of a piece of it |
//! | `define` | a module's declarations, and the names that it defines |
//! | `scope` | which names a module imports and exports |
//! | `link` | what each declaration mentions, and what each instance waits for |
//! | `emit` | the index as the tables that `src/lib.rs` reads |

mod define;
mod emit;
mod index;
mod link;
mod scope;
mod source;
mod syntax;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use bumpalo::Bump;

use crate::index::Index;
use crate::source::Source;

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

/// The text of each module, by its name.
type Sources = BTreeMap<String, String>;

fn main() -> Fallible {
    println!("cargo::rerun-if-changed=modules");
    let mut sources = Sources::new();
    read_folder(Path::new("modules"), "", &mut sources)?;
    let mut index = Index::default();
    for name in sources.keys() {
        add_module(name, &sources, &mut Vec::new(), &mut index)?;
    }
    index.find_intrinsics()?;
    emit::write(&index, &PathBuf::from(env::var_os("OUT_DIR").ok_or("no OUT_DIR")?))
}

fn read_folder(folder: &Path, prefix: &str, sources: &mut Sources) -> Fallible {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = format!("{prefix}{}", path.file_stem().unwrap_or_default().display());
        if path.is_dir() {
            read_folder(&path, &format!("{name}."), sources)?;
        } else if path.extension().is_some_and(|it| it == "tf") {
            sources.insert(name, fs::read_to_string(path)?.replace("\r\n", "\n"));
        }
    }
    Ok(())
}

/// Adds the module `name`, after those that it imports. `importers` are waiting for it.
fn add_module(
    name: &str,
    sources: &Sources,
    importers: &mut Vec<String>,
    index: &mut Index,
) -> Fallible<usize> {
    if let Some(known) = index.modules.iter().position(|it| it.name == name) {
        return Ok(known);
    }
    if importers.iter().any(|it| it == name) {
        return Err(format!("imports form a cycle: {}, {name}", importers.join(", ")).into());
    }
    let text = sources.get(name).ok_or(format!("{importers:?}: there is no module {name}"))?;
    let (arena, place) = (Bump::new(), |error| format!("{name}: {error}"));
    let source = Source::parse(name, text, &arena).map_err(place)?;
    importers.push(name.to_owned());
    let imported = source.imports.iter().map(|it| source.symbols.text(it.module.symbol));
    let imports = imported.map(|it| add_module(it, sources, importers, index));
    let imports = imports.collect::<Fallible<_>>()?;
    importers.pop();
    Ok(index.add_module(&source, imports).map_err(place)?)
}
