//! The outline of a document, in the protocol's form.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::document::Document;
use crate::Span;
use crate::cli::outline::{Item, Sort};
use crate::cli::render::one_line;

/// The protocol's `SymbolKind`s that have a counterpart here.
#[derive(Clone, Copy)]
enum Kind {
    Method = 6,
    Field = 8,
    Constructor = 9,
    Interface = 11,
    Function = 12,
    Variable = 13,
    Object = 19,
    Struct = 23,
    TypeParameter = 26,
}

struct Symbol {
    name: String,
    kind: Kind,
    name_span: Span,
    span: Span,
    children: Vec<Symbol>,
}

pub fn tree(document: &Document) -> Value {
    let report = &document.report;
    let values = report.bindings().chain(report.members());
    let types = values.filter_map(|it| Some((it.span()?, it.ty())));
    let kinds = report.types().filter_map(|it| Some((it.span()?, it.kind())));
    let details = types.chain(kinds).map(|(span, detail)| (span, one_line(&detail))).collect();
    nodes(document, &symbols(&document.outline().items, false), &details)
}

fn nodes(document: &Document, symbols: &[Symbol], details: &FxHashMap<Span, String>) -> Value {
    let node = |symbol: &Symbol| {
        json!({
            "name": symbol.name,
            "detail": details.get(&symbol.name_span).map_or("", String::as_str),
            "kind": symbol.kind as u8,
            "range": document.range(&symbol.span),
            "selectionRange": document.range(&symbol.name_span),
            "children": nodes(document, &symbol.children, details),
        })
    };
    symbols.iter().map(node).collect()
}

/// For a client that takes no tree.
pub fn list(document: &Document, uri: &str) -> Value {
    let (mut list, mut pending) = (Vec::new(), symbols(&document.outline().items, false));
    pending.reverse();
    while let Some(Symbol { name, kind, span, children, .. }) = pending.pop() {
        let location = json!({"uri": uri, "range": document.range(&span)});
        list.push(json!({"name": name, "kind": kind as u8, "location": location}));
        pending.extend(children.into_iter().rev());
    }
    list.into()
}

/// The clauses of a function make one symbol, together with a signature just above them.
fn symbols(items: &[Item], is_member: bool) -> Vec<Symbol> {
    let is_same = |one: &Item, next: &Item| {
        one.name == next.name
            && (matches!(one.sort, Sort::Signature(_) | Sort::KindSignature)
                || one.sort == Sort::Function && next.sort == Sort::Function)
    };
    let symbol = |group: &[Item]| {
        let is_clause = |it: &&Item| matches!(it.sort, Sort::Function | Sort::Variable);
        let (first, last) = (&group[0], &group[group.len() - 1]);
        let item = if is_member { first } else { group.iter().find(is_clause).unwrap_or(last) };
        let (keyword, kind) = match item.sort {
            Sort::Signature(_) | Sort::Function | Sort::Variable if is_member => ("", Kind::Method),
            Sort::Function => ("", Kind::Function),
            Sort::Variable => ("", Kind::Variable),
            Sort::Data | Sort::DataFamily => ("", Kind::Struct),
            Sort::Constructor => ("", Kind::Constructor),
            Sort::Field => ("", Kind::Field),
            Sort::Synonym | Sort::OpenFamily | Sort::ClosedFamily => ("", Kind::TypeParameter),
            Sort::Class => ("", Kind::Interface),
            Sort::Instance => ("instance ", Kind::Object),
            Sort::TypeInstance => ("type instance ", Kind::Object),
            Sort::DataInstance => ("data instance ", Kind::Object),
            Sort::Signature(_)
            | Sort::Fixity(_)
            | Sort::KindSignature
            | Sort::Default
            | Sort::Derived => {
                return None;
            }
        };
        Some(Symbol {
            name: format!("{keyword}{}", item.name),
            kind,
            name_span: item.name_span.clone(),
            span: first.span.start..last.span.end,
            children: symbols(&item.members, true),
        })
    };
    items.chunk_by(is_same).filter_map(symbol).collect()
}
