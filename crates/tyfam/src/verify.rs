//! Replaying every proof of a checked program in the kernel.

use std::collections::BTreeSet;

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_kernel::{Kernel, Rejection};
use tyfam_solver::Outcome;
use tyfam_types::{Obligation, Printer, Store, Style};

use crate::checked::Checked;

/// The declaration or query that an obligation belongs to.
#[derive(Clone, Copy)]
struct Owner {
    span: Span,
    /// Whether its failure has been reported, so that proofs are bound to be missing.
    has_failed: bool,
    /// Whether it ran into a limit. Its proofs are then huge, and prove nothing.
    is_abandoned: bool,
}

/// Adds an `internal` error for each declaration or query with a proof that the kernel rejects.
pub(crate) fn verify(checked: &Checked, store: &mut Store, diagnostics: &mut Vec<Diagnostic>) {
    let owners = owners(checked, store.proofs.obligations.len(), diagnostics);
    let obligations = store.proofs.obligations.clone();
    let mut kernel = Kernel::new(store);
    let mut faults = Vec::new();
    for (obligation, owner) in obligations.into_iter().zip(owners) {
        if owner.is_abandoned {
            continue;
        }
        match kernel.check(&obligation) {
            Ok(()) => {}
            Err(Rejection::UnfilledHole(_)) if owner.has_failed => {}
            Err(rejection) => faults.push((owner.span, obligation, rejection)),
        }
    }
    faults.dedup_by_key(|fault| fault.0);
    for (span, obligation, rejection) in faults {
        diagnostics.push(describe(store, span, obligation, rejection));
    }
}

fn owners(checked: &Checked, count: usize, diagnostics: &[Diagnostic]) -> Vec<Owner> {
    let has_failed = diagnostics.iter().any(Diagnostic::is_error);
    let limits = diagnostics.iter().filter(|it| it.code == Code::Limit);
    let limits: BTreeSet<u32> = limits.map(|it| it.primary.span.start).collect();
    let mut owners = vec![Owner { span: Span::NOWHERE, has_failed, is_abandoned: false }; count];
    for derivation in &checked.derivations {
        let span = derivation.span;
        let is_abandoned = limits.range(span.start..).next().is_some_and(|&at| at < span.end);
        owners[derivation.obligations.clone()].fill(Owner { span, has_failed, is_abandoned });
    }
    for query in &checked.queries {
        let (span, outcome) = (query.span, query.answer.outcome);
        let (has_failed, is_abandoned) = (outcome != Outcome::Proved, outcome == Outcome::Limit);
        owners[query.obligations.clone()].fill(Owner { span, has_failed, is_abandoned });
    }
    owners
}

fn describe(store: &mut Store, span: Span, wanted: Obligation, rejection: Rejection) -> Diagnostic {
    let predicate = wanted.predicate.map(|ty| store.resolve(ty));
    let predicate = Printer::new(Style::Solver).with_budget(200).predicate(store, predicate);
    Diagnostic::new(Code::Internal, span, format!("the kernel rejects the proof of `{predicate}`"))
        .note(rejection.to_string())
}
