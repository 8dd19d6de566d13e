//! Inference and its readers. Each result is read as it comes, while its types are still there.

use std::ops::Range;

use tyfam_base::{Diagnostic, Interner, Span};
use tyfam_coverage::Coverage;
use tyfam_explain::{Describer, Messages};
use tyfam_infer::result::{Query, Recording, Title, TypedSpan};
use tyfam_infer::{Effort, Findings, Interface, Options};
use tyfam_resolve::tree::{Program, Reference};
use tyfam_solver::Trace;
use tyfam_types::{OpenStore, ScopeId, Store};

/// What is kept of a program, besides its diagnostics and the store of its types.
#[derive(Default)]
pub(crate) struct Checked {
    pub interface: Interface,
    /// Whether a declaration was left as wrong. Then some phase must have reported an error.
    pub is_partial: bool,
    /// While proofs are recorded, the declarations that asked anything of the solver.
    pub derivations: Vec<Derivation>,
    /// In source order. One that is not well formed has a diagnostic instead.
    pub queries: Vec<Query>,
    /// Zonked.
    pub typed_spans: Vec<TypedSpan>,
    pub references: Vec<Reference>,
    pub effort: Effort,
}

/// The solver's work on one declaration, or on the constraints left at the end of the file.
pub(crate) struct Derivation {
    pub title: String,
    pub span: Span,
    /// Its part of `store.proofs.obligations`.
    pub obligations: Range<usize>,
    pub trace: Option<Trace>,
    /// For each implication in the trace, where it comes from and how to name that.
    pub scopes: Vec<(ScopeId, Span, String)>,
}

/// Checks `program`, whose symbols are those of `names` and whose source has `bytes`.
pub(crate) fn infer<'a>(
    program: &'a Program<'a>,
    names: Interner,
    bytes: usize,
    options: &Options,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Checked, Store) {
    let (mut store, mut checked) = (OpenStore::new(names), Checked::default());
    let (mut messages, mut coverage) = (Messages::default(), Coverage::new(options.fuel));
    (checked.interface, checked.effort) = tyfam_infer::check(
        program,
        &mut store,
        bytes,
        options,
        |globals, mut inferred, store, retry| {
            let recordings = std::mem::take(&mut inferred.recordings);
            let found = Findings { globals, inferred: &inferred };
            checked
                .derivations
                .extend(recordings.into_iter().map(|it| Derivation::new(it, found, store)));
            diagnostics.append(&mut messages.errors(found, store, retry));
            diagnostics.append(&mut coverage.warnings(found, store));
            checked.is_partial |= inferred.declarations.iter().any(|(_, it)| !it.is_sound());
            checked.queries.append(&mut inferred.queries);
            checked.typed_spans.append(&mut inferred.notes.typed_spans);
        },
    );
    if options.typed_spans {
        let signed = checked.interface.bindings.iter().filter(|it| it.has_signature);
        checked.typed_spans.extend(signed.map(|it| TypedSpan {
            span: it.span,
            ty: it.ty,
            scope: ScopeId::OUTERMOST,
        }));
        store.zonk_all(checked.typed_spans.iter_mut().map(|it| &mut it.ty));
    }
    (checked, store.close())
}

impl Derivation {
    fn new(
        Recording { declaration, obligations, trace }: Recording,
        found: Findings<'_, '_>,
        store: &mut Store,
    ) -> Derivation {
        let (declaration, mut words) =
            (&found.inferred.declarations[declaration], Describer::new(found, store));
        let steps = trace.iter().flat_map(|trace| &trace.steps);
        let mut scopes: Vec<ScopeId> =
            steps.flat_map(|it| it.tree.iter().map(|node| node.scope).chain([it.scope])).collect();
        scopes.sort();
        scopes.dedup();
        let causes =
            scopes.into_iter().filter_map(|scope| Some((scope, found.inferred.scopes.get(scope)?)));
        let scopes = causes
            .map(|(scope, cause)| (scope, cause.span, words.describe_scope(cause.kind)))
            .collect();
        let span =
            if let Title::End = declaration.title { Span::NOWHERE } else { declaration.span };
        Derivation { title: words.title(declaration.title), span, obligations, trace, scopes }
    }
}
