//! Which diagnostics the client has, and which are out of date.

use std::collections::{BTreeMap, BTreeSet};

use lsp_types::{Diagnostic, PublishDiagnosticsParams, Uri};

use super::diagnostics::{self, imported};
use super::document::Document;
use super::workspace::Workspace;
use crate::Severity;

#[derive(Default)]
pub struct Publisher {
    /// The documents that are to be checked again, or to be cleared if they have been closed.
    stale: BTreeSet<Uri>,
    /// Those whose own text has changed.
    edited: BTreeSet<Uri>,
    reaches: BTreeMap<Uri, Reach>,
    /// The diagnostics that the client has of files that are not open.
    unopened: BTreeMap<Uri, Vec<Diagnostic>>,
}

/// What the diagnostics of an open document depend on.
struct Reach {
    files: BTreeSet<Uri>,
    /// An import that has failed may be mended by an edit of a file that is not among them.
    has_lost_import: bool,
    /// A new file may even take the place of a module of the library.
    has_imports: bool,
}

impl Publisher {
    pub fn has_news(&self) -> bool {
        !self.stale.is_empty()
    }

    /// Whether a document is stale for no change of its own, which the client cannot know.
    pub fn has_changed_import(&self) -> bool {
        !self.stale.is_subset(&self.edited)
    }

    /// The text of an open document has changed.
    pub fn edited(&mut self, uri: &Uri) {
        let affected =
            self.reaches.iter().filter(|(_, it)| it.has_lost_import || it.files.contains(uri));
        self.stale.extend(affected.map(|it| it.0).chain([uri]).cloned());
        self.edited.insert(uri.clone());
    }

    /// A file has come, gone or been written, so any import may now lead elsewhere.
    pub fn moved(&mut self) {
        let importers = self.reaches.iter().filter(|(_, it)| it.has_imports);
        self.stale.extend(importers.map(|it| it.0.clone()));
    }

    /// Checks the stale documents together, so that each module is checked once. If the only one
    /// is `wanted` by a request, the check that makes its index serves for both.
    pub fn publish(
        &mut self,
        workspace: &Workspace,
        wanted: Option<&Uri>,
    ) -> Vec<PublishDiagnosticsParams> {
        let stale = std::mem::take(&mut self.stale);
        self.edited.clear();
        let paths: Vec<_> = stale.iter().filter_map(|it| workspace.path(it)).collect();
        let alone = wanted.filter(|it| stale.len() == 1 && stale.contains(it));
        let documents = match alone.and_then(|it| workspace.document(it)) {
            Some(indexed) => std::slice::from_ref(indexed),
            None => &workspace.check(&paths, &[], &workspace.options()),
        };
        let closed = stale.iter().filter(|it| workspace.version(it).is_none());
        let mut news: BTreeMap<Uri, Vec<Diagnostic>> =
            closed.map(|it| (it.clone(), Vec::new())).collect();
        self.reaches.retain(|uri, _| !stale.contains(uri));
        let mut imported = BTreeMap::new();
        for program in documents.chunk_by(Document::shares_program) {
            let (open, unopened) = of_program(workspace, program);
            news.extend(open);
            imported.extend(unopened);
            self.reaches.extend(program.iter().map(|it| (it.uri.clone(), Reach::of(it))));
        }
        for (uri, found) in imported {
            if *self.unopened.entry(uri.clone()).or_default() != found {
                self.unopened.insert(uri.clone(), found.clone());
                news.insert(uri, found);
            }
        }
        self.unopened.retain(|uri, found| {
            let is_open = workspace.version(uri).is_some();
            let is_reached = self.reaches.values().any(|it| it.files.contains(uri));
            if !is_open && !is_reached && !found.is_empty() {
                news.insert(uri.clone(), Vec::new());
            }
            !is_open && is_reached
        });
        let params = |(uri, found)| {
            let version = workspace.version(&uri);
            PublishDiagnosticsParams::new(uri, found, version)
        };
        news.into_iter().map(params).collect()
    }
}

type ByFile = BTreeMap<Uri, Vec<Diagnostic>>;

/// The diagnostics of the `documents` of one program, and those of its files that are not open.
fn of_program(workspace: &Workspace, documents: &[Document]) -> (ByFile, ByFile) {
    let (any, client) = (&documents[0], &workspace.client);
    let unopened = any.sheets().iter().filter(|it| workspace.version(&it.uri).is_none());
    let mut unopened: ByFile = unopened.map(|it| (it.uri.clone(), Vec::new())).collect();
    let mut errors = BTreeMap::new();
    for diagnostic in documents.iter().flat_map(|it| it.report.diagnostics()) {
        let file = any.report.source().file_at(diagnostic.primary.span.start);
        if let Some(found) = unopened.get_mut(&any.sheets()[file].uri) {
            found.push(diagnostics::one(any, diagnostic, client));
            if diagnostic.code.severity() == Severity::Error {
                errors.entry(file).or_insert(diagnostic);
            }
        }
    }
    let of_document = |document: &Document| {
        let mut found = diagnostics::of_imports(document, &errors, client);
        found.extend(document.diagnostics().map(|it| diagnostics::one(document, it, client)));
        (document.uri.clone(), found)
    };
    (documents.iter().map(of_document).collect(), unopened)
}

impl Reach {
    fn of(document: &Document) -> Reach {
        let reached = document.reached_from(document.file());
        let sheets = || reached.iter().map(|&it| &document.sheets()[it]);
        Reach {
            files: sheets().map(|it| it.uri.clone()).collect(),
            has_lost_import: sheets().any(|it| it.has_lost_import),
            has_imports: !imported(&document.code()).is_empty(),
        }
    }
}
