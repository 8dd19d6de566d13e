//! Indexes the modules under `modules/`. A mistake in one stops the build.
//!
//! | module | job |
//! |---|---|
//! | `index` | a module's declarations, the names that each defines, and the heads of instances |
//! | `scope` | which names a module imports and exports |
//! | `emit` | the index as the tables that `src/lib.rs` reads |

mod emit;
mod index;
mod scope;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use bumpalo::Bump;
use tyfam_base::Interner;

use crate::index::Index;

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
    let source = sources.get(name).ok_or(format!("{importers:?}: there is no module {name}"))?;
    let (arena, mut symbols) = (Bump::new(), Interner::default());
    let (syntax, errors) = tyfam_syntax::parse(source, &arena, &mut symbols);
    if let Some(error) = errors.first() {
        let line = 1 + source[..error.primary.span.start as usize].matches('\n').count();
        return Err(format!("{name}, line {line}: {}", error.message).into());
    }
    if syntax.name.is_none_or(|it| symbols.text(it.symbol) != name) {
        return Err(format!("the file of {name} must say `module {name}`").into());
    }
    importers.push(name.to_owned());
    let mut imports = Vec::new();
    for import in syntax.all_imports(&mut symbols) {
        let imported = symbols.text(import.module.symbol);
        imports.push((add_module(imported, sources, importers, index)?, import));
    }
    importers.pop();
    let added = index.add_module(name, source, &syntax, &symbols, &imports);
    added.map_err(|error| format!("{name}: {error}").into())
}
