//! The open documents, and checking them with all that they import.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use lsp_types::{
    DocumentChanges, OneOf, OptionalVersionedTextDocumentIdentifier, TextDocumentEdit, TextEdit,
    Uri, WorkspaceEdit,
};

use tyfam_syntax::extension::{Extensions, Setting};

use super::capabilities::Client;
use super::document::{Document, Layout, Sheet};
use super::overlay::{Overlay, identity, sources_below};
use super::settings::Settings;
use super::{uri, wire};
use crate::files::{File, Link, Program, discover};
use crate::pipeline::check_program;
use crate::{Files, Options, Strategy};

#[derive(Default)]
pub struct Workspace {
    pub client: Client,
    pub settings: Settings,
    buffers: BTreeMap<Uri, Buffer>,
}

struct Buffer {
    path: PathBuf,
    identity: PathBuf,
    text: String,
    version: i32,
    /// Checked when a request first needs it. Diagnostics do without, since an index is dear.
    indexed: OnceCell<Option<Document>>,
}

impl Workspace {
    /// Opens or changes a document.
    pub fn set(&mut self, uri: Uri, version: i32, text: String) {
        let path = self.buffers.remove(&uri).map_or_else(|| self.path_for(&uri), |it| it.path);
        let (identity, indexed) = (identity(&path), OnceCell::new());
        self.buffers.insert(uri, Buffer { path, identity, text, version, indexed });
        self.forget();
    }

    pub fn close(&mut self, uri: &Uri) {
        self.buffers.remove(uri);
        self.forget();
    }

    /// Drops what has been checked, since a file has changed.
    pub fn forget(&mut self) {
        self.buffers.values_mut().for_each(|it| _ = it.indexed.take());
    }

    /// A document that has no file to itself gets a name that no import can reach.
    fn path_for(&self, uri: &Uri) -> PathBuf {
        let made_up = format!("-{}", uri.as_str());
        let Some(path) = uri::to_path(&wire::spelling(uri)) else {
            return self.settings.home().join(made_up);
        };
        match self.buffer_of(&path) {
            None => path,
            Some(_) => {
                path.with_file_name(made_up).with_extension(path.extension().unwrap_or_default())
            }
        }
    }

    fn buffer_of(&self, path: &Path) -> Option<(&Uri, &Buffer)> {
        let identity = identity(path);
        self.buffers.iter().find(|it| it.1.identity == identity)
    }

    /// Only an open document has one.
    pub fn version(&self, uri: &Uri) -> Option<i32> {
        Some(self.buffers.get(uri)?.version)
    }

    /// The file of an open document.
    pub fn path(&self, uri: &Uri) -> Option<&Path> {
        Some(&self.buffers.get(uri)?.path)
    }

    /// The text of an open document, as the client has sent it.
    pub fn text(&self, uri: &Uri) -> Option<&str> {
        Some(&self.buffers.get(uri)?.text)
    }

    /// The open documents, and the source files in and below the project's folders. Without a
    /// workspace, the folder of `neighbour` stands in for it.
    pub fn sources(&self, neighbour: &Path) -> Vec<PathBuf> {
        let Settings { roots, options } = &self.settings;
        let folders = roots.iter().chain(&options.import_folders).map(PathBuf::as_path);
        let folders = folders.chain(neighbour.parent().filter(|_| roots.is_empty()));
        let open = self.buffers.values().map(|it| it.path.clone());
        open.chain(folders.flat_map(sources_below)).collect()
    }

    /// A file as the user sees it.
    pub fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let open = self.buffers.values().map(|it| (&*it.identity, &*it.text));
        Overlay { texts: open.collect() }.read(path)
    }

    /// Those that are on before any pragma.
    pub fn extensions(&self) -> Extensions {
        let mut extensions = Extensions::default();
        let names = self.settings.options.extensions.iter();
        names.filter_map(|it| Setting::named(it)).for_each(|it| extensions.apply(it));
        extensions
    }

    /// The options that give the diagnostics, and record nothing.
    pub fn options(&self) -> Options {
        self.settings.options.clone().threads(0)
    }

    /// An open document, checked with an index.
    pub fn document(&self, uri: &Uri) -> Option<&Document> {
        let buffer = self.buffers.get(uri)?;
        let options =
            || self.options().index(true).survey().listing_names().solve(Strategy::Default);
        buffer.indexed.get_or_init(|| self.check(&[&buffer.path], &[], &options()).pop()).as_ref()
    }

    /// Those of `paths` that can be read, as they would be with the `changed` texts.
    pub fn check(
        &self,
        paths: &[&Path],
        changed: &[(&Path, &str)],
        options: &Options,
    ) -> Vec<Document> {
        let check = |program: Program| {
            let sheets = program.files.iter().map(|it| self.sheet(it)).collect();
            let reports = check_program(program, options);
            let layout = Rc::new(Layout::new(sheets, reports[0].1.text(), self.extensions()));
            reports.into_iter().map(move |(_, report)| Document::new(report, layout.clone()))
        };
        self.programs(paths, changed).into_iter().flat_map(check).collect()
    }

    /// The files that `paths` lead to, read but not checked.
    pub fn programs(&self, paths: &[&Path], changed: &[(&Path, &str)]) -> Vec<Program> {
        let changed: Vec<_> = changed.iter().map(|&(path, text)| (identity(path), text)).collect();
        let open = self.buffers.values().map(|it| (&*it.identity, &*it.text));
        let texts = open.chain(changed.iter().map(|(path, text)| (&**path, *text))).collect();
        discover(paths, &mut Overlay { texts }, &self.settings.options.import_folders).0
    }

    fn sheet(&self, file: &File) -> Sheet {
        let path = file.path.clone().unwrap_or_default();
        let buffer = self.buffer_of(&path);
        let text = buffer.map_or("", |it| &it.1.text);
        let import = |(name, link): (&String, &Link)| match *link {
            Link::File(at) => Some((name.clone(), at)),
            _ => None,
        };
        Sheet {
            uri: buffer.map_or_else(|| uri::from_path(&path), |it| it.0.clone()),
            imports: file.links.iter().filter_map(import).collect(),
            has_lost_import: file.imports().count() < file.links.len(),
            is_literate: file.is_literate(),
            has_mark: text.starts_with('\u{feff}'),
            line_ending: if text.contains("\r\n") { "\r\n" } else { "\n" },
            path,
        }
    }

    /// The edits of some files, in the form that the client takes.
    pub fn edit(&self, files: impl IntoIterator<Item = (Uri, Vec<TextEdit>)>) -> WorkspaceEdit {
        if !self.client.has_document_changes {
            return WorkspaceEdit::new(files.into_iter().collect());
        }
        let versioned = |(uri, edits): (Uri, Vec<TextEdit>)| TextDocumentEdit {
            text_document: OptionalVersionedTextDocumentIdentifier {
                version: self.version(&uri),
                uri,
            },
            edits: edits.into_iter().map(OneOf::Left).collect(),
        };
        let changes = DocumentChanges::Edits(files.into_iter().map(versioned).collect());
        WorkspaceEdit { document_changes: Some(changes), ..Default::default() }
    }
}
