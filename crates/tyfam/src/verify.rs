//! Replaying every proof of a checked program in the kernel.

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_infer::Checked;
use tyfam_kernel::{Kernel, Rejection};
use tyfam_solver::Outcome;
use tyfam_types::{Obligation, Printer, Store, Style};

/// The declaration or query that an obligation belongs to.
#[derive(Clone, Copy)]
struct Owner {
    span: Span,
    /// Whether its failure has been reported, so that proofs are bound to be missing.
    has_failed: bool,
}

/// Adds an `internal` error for each declaration or query with a proof that the kernel rejects.
pub(crate) fn verify(checked: &mut Checked) {
    let owners = owners(checked);
    let obligations = checked.store.proofs.obligations.clone();
    let mut kernel = Kernel::new(&mut checked.store);
    let mut faults = Vec::new();
    for (obligation, owner) in obligations.into_iter().zip(owners) {
        match kernel.check(&obligation) {
            Ok(()) => {}
            Err(Rejection::UnfilledHole(_)) if owner.has_failed => {}
            Err(rejection) => faults.push((owner.span, obligation, rejection)),
        }
    }
    faults.dedup_by_key(|fault| fault.0);
    for (span, obligation, rejection) in faults {
        checked.diagnostics.push(describe(&mut checked.store, span, obligation, rejection));
    }
}

fn owners(checked: &Checked) -> Vec<Owner> {
    let has_failed = checked.diagnostics.iter().any(Diagnostic::is_error);
    let count = checked.store.proofs.obligations.len();
    let mut owners = vec![Owner { span: Span::NOWHERE, has_failed }; count];
    for derivation in &checked.derivations {
        owners[derivation.obligations.clone()].fill(Owner { span: derivation.span, has_failed });
    }
    for query in &checked.queries {
        let has_failed = query.answer.outcome != Outcome::Proved;
        owners[query.obligations.clone()].fill(Owner { span: query.span, has_failed });
    }
    owners
}

fn describe(store: &mut Store, span: Span, wanted: Obligation, rejection: Rejection) -> Diagnostic {
    let predicate = wanted.predicate.map(|ty| store.resolve(ty));
    let predicate = Printer::new(Style::Solver).with_budget(200).predicate(store, predicate);
    Diagnostic::new(Code::Internal, span, format!("the kernel rejects the proof of `{predicate}`"))
        .note(rejection.to_string())
}
