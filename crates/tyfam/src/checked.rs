//! What is kept of a program once it has been checked.

use std::ops::Range;

use tyfam_base::{Diagnostic, Interner, Span};
use tyfam_elaborate::Declaration;
use tyfam_explain::Describer;
use tyfam_infer::result::{Noted, Query, Recording, Title, TypedSpan};
use tyfam_infer::{Catalogue, Effort, Findings, Interface};
use tyfam_resolve::Survey;
use tyfam_resolve::tree::{Reference, Spelling};
use tyfam_solver::Trace;
use tyfam_types::{OpenStore, ScopeId, Star, Store};

use crate::core_writer::Core;
use crate::files::Program;
use crate::verdict::Standing;

/// What is kept of a program.
pub(crate) struct Checked {
    /// One for each of its files.
    pub modules: Vec<CheckedModule>,
    pub catalogue: Catalogue,
    pub references: Vec<Reference>,
    pub at_prompt: Vec<Spelling>,
    pub survey: Survey,
    pub effort: Effort,
    pub store: OpenStore,
    /// Only if it was asked for.
    pub core: Option<Core>,
}

#[derive(Default)]
pub(crate) struct CheckedModule {
    pub diagnostics: Vec<Diagnostic>,
    pub standing: Standing,
    pub interface: Interface,
    /// Whether a declaration was left as wrong. Then some phase must have reported an error.
    pub is_partial: bool,
    pub star: Star,
    /// While Core is written, that of each declaration without an error. The kernel takes out any
    /// that it rejects.
    pub core: Vec<Declaration>,
    /// While proofs are recorded, the declarations that asked anything of the solver.
    pub derivations: Vec<Derivation>,
    /// In source order. One that is not well formed has a diagnostic instead.
    pub queries: Vec<Query>,
    pub typed_spans: Vec<TypedSpan>,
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

impl Checked {
    /// Nothing but `error`, in each named file.
    pub fn failed(program: &Program, error: &Diagnostic) -> Checked {
        let module = |is_named: bool| {
            let diagnostics = Vec::from_iter(is_named.then(|| error.clone()));
            CheckedModule { diagnostics, standing: Standing::Rejected, ..CheckedModule::default() }
        };
        let (modules, store) = (
            program.is_named().into_iter().map(module).collect(),
            OpenStore::new(Interner::default()),
        );
        let (catalogue, references, at_prompt, survey, effort) = Default::default();
        Checked { modules, catalogue, references, at_prompt, survey, effort, store, core: None }
    }
}

impl CheckedModule {
    pub fn close(&mut self, interface: Interface, notes_types: bool) {
        let signed = interface.bindings.iter().filter(|it| notes_types && it.has_signature);
        let typed = signed.map(|it| TypedSpan {
            span: it.span,
            ty: it.ty,
            scope: ScopeId::OUTERMOST,
            noted: Noted::Signed(it.name),
        });
        self.typed_spans.extend(typed);
        self.interface = interface;
    }
}

impl Derivation {
    pub fn new(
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
