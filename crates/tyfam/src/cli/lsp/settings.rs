//! Where the project is, and how it is to be checked.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::Value;

use super::uri;
use crate::Options;

#[derive(Default)]
pub struct Settings {
    /// The folders that the editor has open.
    pub roots: Vec<PathBuf>,
    pub options: Options,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
struct InitializationOptions {
    import_folders: Vec<PathBuf>,
    extensions: Vec<String>,
}

impl Settings {
    /// Adds what `initialize` says to what the command line has said.
    pub fn initialize(&mut self, params: &Value) -> serde_json::Result<()> {
        self.roots = folders(&params["workspaceFolders"]);
        if self.roots.is_empty() {
            let root = params["rootUri"].as_str().and_then(uri::to_path);
            self.roots.extend(root.or(params["rootPath"].as_str().map(PathBuf::from)));
        }
        let given = Option::<InitializationOptions>::deserialize(&params["initializationOptions"]);
        let given = given.map(Option::unwrap_or_default);
        let mut folders = std::mem::take(&mut self.options.import_folders);
        folders.extend(given.iter().flat_map(|it| it.import_folders.clone()));
        self.options.import_folders = folders.iter().map(|it| self.home().join(it)).collect();
        self.options.extensions.extend(given?.extensions);
        Ok(())
    }

    /// Takes the `event` of `workspace/didChangeWorkspaceFolders`.
    pub fn change_roots(&mut self, event: &Value) {
        let removed = folders(&event["removed"]);
        self.roots.retain(|it| !removed.contains(it));
        self.roots.extend(folders(&event["added"]));
    }

    /// What a relative path starts from.
    pub fn home(&self) -> PathBuf {
        self.roots.first().cloned().unwrap_or_else(|| std::env::current_dir().unwrap_or_default())
    }
}

fn folders(list: &Value) -> Vec<PathBuf> {
    let folders = list.as_array().into_iter().flatten();
    folders.filter_map(|it| uri::to_path(it["uri"].as_str()?)).collect()
}
