//! The outline of a document, in the protocol's form.

#![expect(deprecated, reason = "a symbol cannot be built without its old field `deprecated`")]

use lsp_types::{DocumentSymbol, DocumentSymbolResponse, Location, SymbolInformation, SymbolKind};
use rustc_hash::FxHashMap;

use super::capabilities::Client;
use super::document::Document;
use crate::Span;
use crate::cli::outline::{Item, Sort};
use crate::cli::render::one_line;

/// The type or kind of each name, by its binder.
type Details = FxHashMap<Span, String>;

pub fn all(document: &Document, client: &Client) -> DocumentSymbolResponse {
    let mut tree = tree(document);
    restrict(&mut tree, client);
    if client.has_hierarchy { tree.into() } else { list(document, tree).into() }
}

/// The kinds that came after the protocol's first version become classes, unless the client has them.
fn restrict(symbols: &mut [DocumentSymbol], client: &Client) {
    for symbol in symbols {
        let later = [SymbolKind::OBJECT, SymbolKind::STRUCT, SymbolKind::TYPE_PARAMETER];
        let is_known = client.symbol_kinds.as_ref().is_some_and(|it| it.contains(&symbol.kind));
        if later.contains(&symbol.kind) && !is_known {
            symbol.kind = SymbolKind::CLASS;
        }
        restrict(symbol.children.as_deref_mut().unwrap_or_default(), client);
    }
}

fn tree(document: &Document) -> Vec<DocumentSymbol> {
    let report = &document.report;
    let own =
        report.members().filter(|it| it.span().is_some_and(|it| it.start >= report.span().start));
    let values = report.bindings().chain(own);
    let types = values.filter_map(|it| Some((it.span()?, it.ty())));
    let kinds = report.types().filter_map(|it| Some((it.span()?, it.kind())));
    let details = types.chain(kinds).map(|(span, detail)| (span, one_line(&detail))).collect();
    symbols(document, &details, &document.outline().items, false)
}

/// For a client that takes no tree.
fn list(document: &Document, mut pending: Vec<DocumentSymbol>) -> Vec<SymbolInformation> {
    pending.reverse();
    let mut list = Vec::new();
    while let Some(DocumentSymbol { name, kind, tags, deprecated, range, children, .. }) =
        pending.pop()
    {
        let location = Location::new(document.uri.clone(), range);
        list.push(SymbolInformation {
            name,
            kind,
            tags,
            deprecated,
            location,
            container_name: None,
        });
        pending.extend(children.into_iter().flatten().rev());
    }
    list
}

/// The clauses of a function make one symbol, together with a signature just above them.
fn symbols(
    document: &Document,
    details: &Details,
    items: &[Item],
    is_member: bool,
) -> Vec<DocumentSymbol> {
    let is_same = |one: &Item, next: &Item| {
        one.name == next.name
            && (matches!(one.sort, Sort::Signature(_) | Sort::KindSignature)
                || one.sort == Sort::Function && next.sort == Sort::Function)
    };
    let symbol = |group: &[Item]| {
        let is_clause = |it: &&Item| matches!(it.sort, Sort::Function | Sort::Variable);
        let (first, last) = (&group[0], &group[group.len() - 1]);
        let item = if is_member { first } else { group.iter().find(is_clause).unwrap_or(last) };
        let (keyword, kind) = keyword_and_kind(item, is_member)?;
        Some(DocumentSymbol {
            name: format!("{keyword}{}", item.name),
            detail: Some(details.get(&item.name_span).cloned().unwrap_or_default()),
            kind,
            tags: None,
            deprecated: None,
            range: document.range(&(first.span.start..last.span.end)),
            selection_range: document.range(&item.name_span),
            children: Some(symbols(document, details, &item.members, true)),
        })
    };
    items.chunk_by(is_same).filter_map(symbol).collect()
}

fn keyword_and_kind(item: &Item, is_member: bool) -> Option<(&'static str, SymbolKind)> {
    Some(match item.sort {
        Sort::Signature(_) | Sort::Function | Sort::Variable if is_member => {
            ("", SymbolKind::METHOD)
        }
        Sort::Function => ("", SymbolKind::FUNCTION),
        Sort::Variable => ("", SymbolKind::VARIABLE),
        Sort::Data | Sort::DataFamily => ("", SymbolKind::STRUCT),
        Sort::Constructor => ("", SymbolKind::CONSTRUCTOR),
        Sort::Field => ("", SymbolKind::FIELD),
        Sort::Synonym | Sort::OpenFamily | Sort::ClosedFamily => ("", SymbolKind::TYPE_PARAMETER),
        Sort::Class => ("", SymbolKind::INTERFACE),
        Sort::Instance => ("instance ", SymbolKind::OBJECT),
        Sort::TypeInstance => ("type instance ", SymbolKind::OBJECT),
        Sort::DataInstance => ("data instance ", SymbolKind::OBJECT),
        Sort::Signature(_) | Sort::KindSignature => return None,
        Sort::Fixity(_) | Sort::Roles | Sort::Default | Sort::Derived => return None,
    })
}
