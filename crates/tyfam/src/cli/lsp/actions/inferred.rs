//! Writing down an inferred type.

use rustc_hash::FxHashMap;
use tyfam_base::Fix;

use crate::Span;
use crate::cli::lsp::document::Document;
use crate::cli::outline::Item;

/// For each top-level binding in `selection` that has none.
pub fn signatures(document: &Document, selection: &Span) -> Vec<Fix> {
    let unsigned = document.report.bindings().filter(|it| !it.has_signature());
    let unsigned: FxHashMap<_, _> = unsigned.map(|it| (it.name(), it)).collect();
    let signature = |clauses: &[Item]| {
        let binding = *unsigned.get(&*clauses[0].name)?;
        let binder = binding.span()?.start;
        let first = &clauses.iter().find(|it| it.span.contains(&binder))?.span;
        let is_selected =
            first.start <= selection.end && selection.start <= clauses.last()?.span.end;
        let definition = tyfam_base::Span::new(first.start as u32, first.end as u32);
        is_selected.then(|| Fix::Signature { definition, text: binding.signature() })
    };
    let items = document.outline().items;
    items.chunk_by(|one, next| one.name == next.name).filter_map(signature).collect()
}
