//! Inference and its readers. Each result is read as it comes, while its types are still there.

use std::ops::Range;

use tyfam_base::{Code, Diagnostic, Id, IdVec, Interner, Span};
use tyfam_core::{AxiomId, ConstructorId, InstanceId, Sort};
use tyfam_coverage::Coverage;
use tyfam_elaborate::{Declaration, Elaborator};
use tyfam_explain::{Describer, Messages};
use tyfam_infer::result::{Query, Recording, Title, TypedSpan};
use tyfam_infer::{Catalogue, Effort, Findings, Interface, Options, Schedule};
use tyfam_resolve::tree::{Con, Module, Names, Reference};
use tyfam_solver::Trace;
use tyfam_types::freeze::same_id;
use tyfam_types::{OpenStore, ScopeId, Star, Store};

use crate::files::Program;
use crate::verdict::Standing;

/// What is kept of a program.
pub(crate) struct Checked {
    /// One for each of its files.
    pub modules: Vec<CheckedModule>,
    pub catalogue: Catalogue,
    pub references: Vec<Reference>,
    pub effort: Effort,
    pub store: OpenStore,
    /// Only if it was asked for.
    pub core: Option<Core>,
}

/// The part of the program's Core that belongs to no file.
pub(crate) struct Core {
    pub program: tyfam_core::Program,
    pub library: Vec<Declaration>,
    /// What is shown beside the definitions, each with its place. Empty unless the kernel accepts it.
    pub stated: Vec<(Span, Stated)>,
}

/// A declaration that has no term.
#[derive(Clone, Copy)]
pub(crate) enum Stated {
    Constructor(ConstructorId),
    Axiom(AxiomId),
    Instance(InstanceId),
}

/// Writes Core while inference goes on.
#[derive(Default)]
pub(crate) struct CoreWriter {
    pub elaborator: Elaborator,
    library: Vec<Declaration>,
    equations: IdVec<AxiomId, Span>,
    instances: IdVec<InstanceId, Span>,
}

impl CoreWriter {
    fn elaborate(&mut self, found: Findings<'_, '_>, store: &mut Store) -> Vec<Declaration> {
        catch_up(&mut self.equations, &found.globals.places.equations);
        catch_up(&mut self.instances, &found.globals.places.instances);
        self.elaborator.elaborate(found, store)
    }

    pub fn finish(self, names: &Names) -> Core {
        let declared = |(con, id)| match con {
            Con::Declared(con) => Some((names.constructors[con].span, Stated::Constructor(id))),
            _ => None,
        };
        let mut stated: Vec<_> = self.elaborator.constructors().filter_map(declared).collect();
        let program = self.elaborator.finish();
        // No proof cites the instance of a data family.
        let axioms =
            program.axioms.iter().filter(|it| program.tycons[it.1.family].sort != Sort::Data);
        stated.extend(
            axioms.filter_map(|(id, _)| Some((*self.equations.get(id)?, Stated::Axiom(id)))),
        );
        stated.extend(self.instances.iter().map(|(id, &span)| (span, Stated::Instance(id))));
        Core { program, library: self.library, stated }
    }
}

/// Copies the places that are new. Core numbers its equations and instances as the store does.
fn catch_up<Old: Id, New: Id>(copy: &mut IdVec<New, Span>, places: &IdVec<Old, Span>) {
    while let Some(&span) = places.get(same_id(copy.next_id())) {
        copy.push(span);
    }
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
        let (catalogue, references, effort) = Default::default();
        Checked { modules, catalogue, references, effort, store, core: None }
    }
}

impl CheckedModule {
    /// Declares the library. Any error in it is a fault of ours.
    pub fn library<'a>(
        schedule: &mut Schedule<'a>,
        modules: impl Iterator<Item = &'a Module<'a>>,
        mut core: Option<&mut CoreWriter>,
    ) -> Vec<Diagnostic> {
        let mut errors = Vec::new();
        schedule.library(modules, |globals, inferred, store, retry| {
            let found = Findings { globals, inferred };
            errors.append(&mut Messages::default().errors(found, store, retry));
            if let Some(writer) = &mut core {
                let declarations = writer.elaborate(found, store);
                writer.library.extend(declarations);
            }
        });
        let fault = |it: Diagnostic| {
            Diagnostic::new(
                Code::Internal,
                Span::NOWHERE,
                format!("in the library, {}", it.message),
            )
        };
        errors.into_iter().map(fault).collect()
    }

    /// Checks the next `module`, whose source has `bytes`.
    pub fn infer<'a>(
        schedule: &mut Schedule<'a>,
        module: &'a Module<'a>,
        bytes: usize,
        options: &Options,
        mut core: Option<&mut CoreWriter>,
    ) -> CheckedModule {
        let mut this = CheckedModule::default();
        let (mut messages, mut coverage) = (Messages::default(), Coverage::new(options.fuel));
        this.interface =
            schedule.module(module, bytes, options, |globals, inferred, store, retry| {
                let recordings = std::mem::take(&mut inferred.recordings);
                let found = Findings { globals, inferred };
                this.derivations
                    .extend(recordings.into_iter().map(|it| Derivation::new(it, found, store)));
                if let Some(writer) = &mut core {
                    this.core.append(&mut writer.elaborate(found, store));
                }
                this.diagnostics.append(&mut messages.errors(found, store, retry));
                this.diagnostics.append(&mut coverage.warnings(found, store));
                this.is_partial |= inferred.declarations.iter().any(|(_, it)| !it.is_sound());
                this.queries.append(&mut inferred.queries);
                this.typed_spans.append(&mut inferred.notes.typed_spans);
            });
        let signed =
            this.interface.bindings.iter().filter(|it| options.typed_spans && it.has_signature);
        this.typed_spans.extend(signed.map(|it| TypedSpan {
            span: it.span,
            ty: it.ty,
            scope: ScopeId::OUTERMOST,
        }));
        CheckedModule { star: schedule.store().star, ..this }
    }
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
