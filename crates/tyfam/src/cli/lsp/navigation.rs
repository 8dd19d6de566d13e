//! From a name to its definition, and to its uses in every module.

use std::path::{Path, PathBuf};

use lsp_types::{Location, Position, Range};
use tyfam_resolve::NameSort;

use super::document::Document;
use super::lexeme::{bare, name_at};
use super::overlay::identity;
use super::workspace::Workspace;
use crate::cli::outline::Item;
use crate::report::{Binder, Occurrence};

pub fn definition(document: &Document, position: Position) -> Option<Location> {
    let offset = document.offset(position);
    let mut there = document.occurrences_at(offset);
    // At a pun in a pattern, that leads on to the field.
    there.sort_by_key(Occurrence::is_binder);
    match there.first() {
        Some(found) => Some(document.location(&found.binder.place.range())),
        None => module_at(document, offset),
    }
}

fn module_at(document: &Document, offset: usize) -> Option<Location> {
    let name = name_at(&document.code(), offset - document.report.span().start)?;
    let file = *document.sheet().imports.get(&document.text()[name])?;
    let is_import =
        document.outline().imports.iter().any(|it| (it.start..=it.end).contains(&offset));
    is_import.then(|| Location::new(document.sheets()[file].uri.clone(), Range::default()))
}

pub fn references(
    workspace: &Workspace,
    document: &Document,
    position: Position,
    with_binder: bool,
) -> Option<Vec<Location>> {
    let occurrence = document.occurrences_at(document.offset(position)).into_iter().next()?;
    let users = Users::of(workspace, document, occurrence.binder);
    let program = users.check(workspace, &[]).pop()?;
    let all = program.report.occurrences(|_| true);
    let binder = users.binder_among(&program, &all)?;
    let uses = all.iter().filter(|it| it.binder == binder && (with_binder || !it.is_binder()));
    let locate = |it: &Occurrence<'_>| {
        let name = bare(program.report.text(), &it.span, binder.name);
        program.location(name.as_ref().unwrap_or(&it.span))
    };
    Some(uses.map(locate).collect())
}

/// The files that may use a name.
pub struct Users<'d> {
    /// The one that defines it, and those that import that, directly or not.
    paths: Vec<PathBuf>,
    document: &'d Document,
    binder: Binder<'d>,
}

impl<'d> Users<'d> {
    pub fn of(workspace: &Workspace, document: &'d Document, binder: Binder<'d>) -> Users<'d> {
        let home = &document.sheet_at(binder.place.start as usize).path;
        let paths = match is_local(document, binder) {
            true => vec![home.clone()],
            false => importers(workspace, home),
        };
        Users { paths, document, binder }
    }

    /// Checks them as one program, with the `changed` texts.
    pub fn check(&self, workspace: &Workspace, changed: &[(&Path, &str)]) -> Vec<Document> {
        let paths: Vec<&Path> = self.paths.iter().map(PathBuf::as_path).collect();
        workspace.check(&paths, changed, &workspace.options().survey())
    }

    /// The same binder in `program`, where its file may start at another offset.
    pub fn binder_among<'p>(
        &self,
        program: &Document,
        all: &[Occurrence<'p>],
    ) -> Option<Binder<'p>> {
        let start = self.binder.place.start as usize;
        let (home, position) = (&self.document.sheet_at(start).path, self.document.position(start));
        let is_it = |it: &Binder<'_>| {
            let start = it.place.start as usize;
            (it.name, it.sort) == (self.binder.name, self.binder.sort)
                && program.position(start) == position
                && identity(&program.sheet_at(start).path) == identity(home)
        };
        all.iter().map(|it| it.binder).find(is_it)
    }
}

/// Whether it is sure that no other declaration can name `binder`.
pub fn is_local(document: &Document, binder: Binder<'_>) -> bool {
    let is_own = document.report.span().contains(&(binder.place.start as usize));
    let is_declared = || {
        let items = document.outline().items;
        items.iter().flat_map(Item::with_members).any(|it| it.name_span == binder.place.range())
            || document.report.bindings().any(|it| it.span() == Some(binder.place.range()))
    };
    binder.sort == NameSort::TypeVariable
        || binder.sort == NameSort::Variable && is_own && !is_declared()
}

/// `home`, and the files of the project that lead to it. Only their headers are parsed.
fn importers(workspace: &Workspace, home: &Path) -> Vec<PathBuf> {
    let (sources, own) = (workspace.sources(home), identity(home));
    let paths: Vec<&Path> = [home].into_iter().chain(sources.iter().map(|it| &**it)).collect();
    let mut found = Vec::new();
    // The programs come by their first named file.
    for program in workspace.programs(&paths, &[]).into_iter().take(1) {
        let mut leads_there = Vec::new();
        for file in program.files {
            let is_user = file.imports().any(|it| leads_there[it])
                || file.path.as_deref().is_some_and(|it| identity(it) == own);
            leads_there.push(is_user);
            found.extend(file.path.filter(|_| is_user));
        }
    }
    found
}
