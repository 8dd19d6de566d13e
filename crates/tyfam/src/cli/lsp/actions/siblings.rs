//! The user's modules that define a name.

use std::borrow::Cow;
use std::path::Path;

use tyfam_base::text::prefix_form;
use tyfam_base::{Fix, Import};

use crate::cli::lsp::document::Document;
use crate::cli::lsp::workspace::Workspace;
use crate::cli::outline::{Item, Outline, Sort};
use crate::files::File;

/// How many files of the project are read for one name.
const MOST_FILES: usize = 2_000;

/// `fix` itself, unless it leaves open which module to import.
pub fn expand(workspace: &Workspace, document: &Document, fix: &Fix) -> Vec<Fix> {
    let Fix::ImportOfOwn { qualifier, name } = fix else { return vec![fix.clone()] };
    let mut paths = workspace.sources(document.path());
    // The nearest are the likeliest to be on the search path.
    let folder = document.path().parent().unwrap_or(Path::new(""));
    paths.sort_by(|a, b| (!a.starts_with(folder), a).cmp(&(!b.starts_with(folder), b)));
    paths.dedup();
    let others = paths.iter().filter(|it| *it != document.path()).take(MOST_FILES);
    let import = |(module, item): (String, String)| {
        let is_new = !document.sheet().imports.contains_key(&module) || qualifier.is_some();
        let import = Import { module, qualifier: qualifier.clone(), item, needs_list: false };
        is_new.then_some(Fix::Import(import))
    };
    others.filter_map(|it| definer(workspace, it, name)).filter_map(import).collect()
}

/// If the module at `path` defines `name`, its own name, and the entry of an import list.
fn definer(workspace: &Workspace, path: &Path, name: &str) -> Option<(String, String)> {
    let file = File::new(Some(path.to_owned()), workspace.read(path).ok()?);
    let mut code = Cow::from(file.text.as_ref().ok().filter(|it| it.contains(name))?);
    if file.is_literate() {
        let text = std::mem::take(&mut code);
        tyfam_syntax::unlit(&text, code.to_mut());
    }
    let Outline { module, items, .. } = Outline::under(workspace.extensions(), &code, 0);
    let entry = |item: &Item| {
        let defined = item
            .with_members()
            .into_iter()
            .find(|it| it.name == name && it.sort != Sort::Derived)?;
        Some(match defined.sort {
            Sort::Constructor => format!("{}(..)", prefix_form(&item.name)),
            _ => prefix_form(name),
        })
    };
    let entry = items.iter().filter(|it| it.sort != Sort::Instance).find_map(entry)?;
    Some((code[module?].to_owned(), entry))
}
