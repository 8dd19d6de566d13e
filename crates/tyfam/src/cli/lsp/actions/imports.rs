//! The ways to import a name: in a list that is there, or on a new line.

use bumpalo::Bump;
use tyfam_base::{Import, Interner};
use tyfam_syntax::ast::{self, ImportList};

use super::Offer;
use super::page::Page;
use crate::cli::lsp::edit::Edit;

pub fn offers(page: &Page<'_>, import: &Import) -> Vec<Offer> {
    let Import { module, qualifier, item, needs_list } = import;
    let (arena, mut names) = (Bump::new(), Interner::default());
    let (syntax, _) =
        tyfam_syntax::parse_under(page.document.extensions(), &page.code, &arena, &mut names);
    let would_do = |it: &&ast::Import<'_>| {
        names.text(it.module.symbol) == module
            && matches!(it.list, ImportList::Only(_))
            && qualifier.as_ref().map_or(!it.qualified, |own| names.text(it.qualifier()) == own)
    };
    let extended = syntax.imports.iter().filter(would_do).find_map(|it| extend(page, it, item));
    let title = format!("Add `{item}` to the import of `{module}`");
    let mut offers = Vec::from_iter(extended.map(|edit| Offer { title, edit }));

    let whole = match qualifier {
        Some(alias) if alias == module => format!("import qualified {module}"),
        Some(alias) => format!("import qualified {module} as {alias}"),
        None => format!("import {module}"),
    };
    // The whole module may clash with the program's own names.
    let listed = format!("{whole} ({item})");
    for line in (!needs_list).then_some(whole).into_iter().chain([listed]) {
        let offer = |edit| Offer { title: format!("Add `{line}`"), edit };
        offers.extend(new_import(page, &syntax, &line).into_iter().map(offer));
    }
    offers
}

fn extend(page: &Page<'_>, import: &ast::Import<'_>, item: &str) -> Option<Edit> {
    let ImportList::Only(items) = import.list else { return None };
    let open = page.code[..import.span.end as usize].strip_suffix(')')?;
    let end = open.trim_end().len();
    // `T` becomes `T(..)`, and is not listed twice.
    let is_parent = |it: &ast::Entity<'_>| match *it {
        ast::Entity::Type(path, ast::Members::None) => {
            let written = &page.code[path.span.range()];
            (item.strip_prefix(written) == Some("(..)")).then_some(path.span.end as usize)
        }
        _ => None,
    };
    Some(match items.iter().find_map(is_parent) {
        Some(parent) => Edit::insert(parent, "(..)".to_owned()),
        None if items.is_empty() => Edit::insert(open.len(), item.to_owned()),
        // This is clear of a comment at the end of the line above.
        None if open[end..].contains('\n') && !open[..end].ends_with(',') => {
            let new_line = page.new_line(open.len());
            Edit::insert(open.len(), format!(", {item}{new_line}"))
        }
        None if open[..end].ends_with(',') => Edit::insert(end, format!(" {item}")),
        None => Edit::insert(end, format!(", {item}")),
    })
}

fn new_import(page: &Page<'_>, syntax: &ast::Module<'_>, line: &str) -> Vec<Edit> {
    if let Some(last) = syntax.imports.last() {
        return page.after(&last.span.range(), &[line.to_owned()]);
    }
    let (declaration, query) = (syntax.decls.first(), syntax.queries.first());
    let first = declaration.map(|it| it.span).into_iter().chain(query.map(|it| it.span)).min();
    let mut edits = match first {
        Some(first) => page.before(page.before_comments(first.start as usize), line),
        None => Vec::new(),
    };
    // A blank line sets the imports apart.
    edits.iter_mut().for_each(|it| it.text = it.text.replacen('\n', "\n\n", 1));
    edits
}
