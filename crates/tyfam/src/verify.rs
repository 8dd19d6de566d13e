//! Replaying every proof of a checked program in the kernel.

use std::collections::BTreeSet;
use std::ops::Range;

use tyfam_base::{Code, Diagnostic, Span};
use tyfam_kernel::{Kernel, Rejection};
use tyfam_solver::Outcome;
use tyfam_types::{Obligation, Printer, Store, Style};

use crate::checked::{Checked, CheckedModule};
use crate::verdict::Standing;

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
pub(crate) fn verify(Checked { modules, store, .. }: &mut Checked) {
    let obligations = store.proofs.obligations.clone();
    let (mut kernel, mut faults) = (Kernel::new(store), Vec::new());
    for (at, module) in modules.iter().enumerate() {
        let own = obligations[module.obligations.clone()].iter().zip(owners(module));
        for (&obligation, owner) in own.filter(|it| !it.1.is_abandoned) {
            match kernel.check(&obligation) {
                Ok(()) => {}
                Err(Rejection::UnfilledHole(_)) if owner.has_failed => {}
                Err(rejection) => faults.push((at, owner.span, obligation, rejection)),
            }
        }
    }
    faults.dedup_by_key(|fault| (fault.0, fault.1));
    for (at, span, obligation, rejection) in faults {
        modules[at].diagnostics.push(describe(store, span, obligation, rejection));
        // Whichever module it is in, nothing that this run has found can be trusted.
        modules[at..].iter_mut().for_each(|it| it.standing = it.standing.max(Standing::Rejected));
    }
}

fn owners(module: &CheckedModule) -> Vec<Owner> {
    let has_failed = module.standing != Standing::Accepted;
    let limits = module.diagnostics.iter().filter(|it| it.code == Code::Limit);
    let limits: BTreeSet<u32> = limits.map(|it| it.primary.span.start).collect();
    let mut owners = vec![
        Owner { span: Span::NOWHERE, has_failed, is_abandoned: false };
        module.obligations.len()
    ];
    let own = |all: &Range<usize>| {
        all.start - module.obligations.start..all.end - module.obligations.start
    };
    for derivation in &module.derivations {
        let span = derivation.span;
        let is_abandoned = limits.range(span.start..).next().is_some_and(|&at| at < span.end);
        owners[own(&derivation.obligations)].fill(Owner { span, has_failed, is_abandoned });
    }
    for query in &module.queries {
        let (span, outcome) = (query.span, query.answer.outcome);
        let (has_failed, is_abandoned) = (outcome != Outcome::Proved, outcome == Outcome::Limit);
        owners[own(&query.obligations)].fill(Owner { span, has_failed, is_abandoned });
    }
    owners
}

fn describe(store: &mut Store, span: Span, wanted: Obligation, rejection: Rejection) -> Diagnostic {
    let predicate = wanted.predicate.map(|ty| store.resolve(ty));
    let predicate = Printer::new(Style::Solver).with_budget(200).predicate(store, predicate);
    Diagnostic::new(Code::Internal, span, format!("the kernel rejects the proof of `{predicate}`"))
        .note(rejection.to_string())
}

/// No program makes a sound solver give a wrong proof, so these tests spoil the store instead.
#[cfg(test)]
pub(crate) mod tests {
    use std::cell::Cell;

    use tyfam_base::Id;
    use tyfam_types::{EquationId, Proof, ProofStep, Store};

    use crate::{Code, Options, check};

    pub const PROGRAM: &str = "\
type family F a
type instance F Int = Bool
type instance F Char = Char
flag :: F Int
flag = True
letter :: F Char
letter = 'c'
?- F Int ~ Bool
";

    type Fault = fn(&mut Store);

    thread_local! {
        /// What happens to each store on this thread, between inference and verification.
        pub static FAULT: Cell<Fault> = const { Cell::new(|_| {}) };
    }

    pub fn tamper(store: &mut Store) {
        FAULT.get()(store);
    }

    /// Has each proof that cites the equation of `F Int` cite that of `F Char`.
    pub fn cite_wrong_equation(store: &mut Store) {
        let end = store.theory.equations.next_id().index();
        let [of_int, of_char] = [end - 2, end - 1].map(EquationId::from_index);
        for proof in (0..store.proofs.steps.next_id().index()).map(Proof::from_index) {
            if let ProofStep::Axiom(equation, _) = &mut store.proofs.steps[proof]
                && *equation == of_int
            {
                *equation = of_char;
            }
        }
    }

    fn forget_last_proof(store: &mut Store) {
        let hole = store.proofs.obligations.last().unwrap().hole;
        store.proofs.steps[hole] = ProofStep::Hole(None);
    }

    /// The lines of `PROGRAM` at which the kernel rejects a proof.
    fn rejected_lines(options: &Options) -> Vec<usize> {
        let report = check(PROGRAM, options);
        assert_eq!(report.is_ok(), report.diagnostics().is_empty());
        let lines = report.diagnostics().iter().map(|it| {
            assert_eq!(it.code, Code::Internal);
            assert!(it.message.starts_with("the kernel rejects the proof of"), "{it:?}");
            report.position(it.primary.span.start).line
        });
        lines.collect()
    }

    #[test]
    fn a_wrong_proof_rejects_its_declaration_or_query() {
        let verifying = Options::new().verify(true);
        let solving = verifying.clone().solve(Default::default());
        assert!(rejected_lines(&solving).is_empty());
        FAULT.set(cite_wrong_equation);
        assert_eq!(rejected_lines(&verifying), [5]);
        assert_eq!(rejected_lines(&solving), [5, 8]);
        assert!(rejected_lines(&Options::new().proofs(true)).is_empty(), "nothing is replayed");
    }

    #[test]
    fn a_missing_proof_rejects_its_declaration() {
        FAULT.set(forget_last_proof);
        assert_eq!(rejected_lines(&Options::new().verify(true)), [7]);
    }
}
