//! Having the kernel check the Core of a program.

#[cfg(test)]
mod damage;

use tyfam_base::{Code, Diagnostic, Interner, ModuleId, Span};
use tyfam_core::{Printer, Program};
use tyfam_elaborate::Declaration;
use tyfam_kernel::{Kernel, Rejection, Site};

use crate::checked::Checked;
use crate::core_writer::Core;
use crate::verdict::Standing;

/// Adds an error for each declaration or query whose Core the kernel rejects.
pub(crate) fn verify(Checked { modules, store, core, .. }: &mut Checked) {
    let Some(Core { program, library, stated }) = core else { return };
    let mut verifier = Verifier { kernel: Kernel::new(program), program, symbols: &store.names };
    let mut errors = verifier.module(ModuleId::LIBRARY, library);
    let mut are_declarations_checked = false;
    for at in 0..modules.len() {
        errors.append(&mut verifier.module(ModuleId::nth(at), &mut modules[at].core));
        let is_last = at + 1 == modules.len();
        // A wrong declaration has a placeholder for a type, and a wrong instance no superclasses.
        if is_last
            && errors.is_empty()
            && modules.iter().all(|it| it.standing == Standing::Accepted)
        {
            errors.extend(verifier.declarations());
            are_declarations_checked = errors.is_empty();
        }
        if !errors.is_empty() {
            modules[at].diagnostics.append(&mut errors);
            // Whichever module it is in, nothing that this run has found can be trusted.
            modules[at..]
                .iter_mut()
                .for_each(|it| it.standing = it.standing.max(Standing::Rejected));
        }
    }
    if !are_declarations_checked {
        stated.clear();
    }
}

struct Verifier<'p> {
    kernel: Kernel<'p>,
    program: &'p Program,
    symbols: &'p Interner,
}

impl Verifier<'_> {
    /// Keeps the declarations that the kernel accepts, and gives an error for each of the others.
    fn module(&mut self, module: ModuleId, declarations: &mut Vec<Declaration>) -> Vec<Diagnostic> {
        let mut check = |&Declaration { span, ref items, .. }: &Declaration| {
            let Some(items) = items else {
                return Some(Diagnostic::new(
                    Code::Limit,
                    span,
                    "the Core of this declaration is too large",
                ));
            };
            let rejection = items.iter().find_map(|item| self.kernel.item(module, item).err())?;
            Some(self.describe(span, rejection))
        };
        let mut errors = Vec::new();
        declarations.retain(|it| check(it).map(|error| errors.push(error)).is_none());
        errors
    }

    fn declarations(&mut self) -> Option<Diagnostic> {
        let rejection = self.kernel.declarations().err()?;
        Some(self.describe(Span::NOWHERE, rejection))
    }

    fn describe(&self, span: Span, rejection: Rejection) -> Diagnostic {
        const MOST_PARTS: usize = 200;
        let (program, rule) = (self.program, rejection.rule(self.program));
        let mut printer = Printer::new(program, self.kernel.types(), self.symbols, MOST_PARTS);
        let term = rejection.term.map(|term| format!("in the term {}", printer.term(term)));
        let part = rejection.site.and_then(|site| match site {
            Site::Term(_) | Site::Pattern(_) => None,
            Site::Proof(proof) => Some(format!("in the proof {}", printer.proof(proof))),
            Site::TyCon(con) => {
                Some(format!("in the type {}", self.symbols.text(program.tycons[con].name)))
            }
            Site::Constructor(con) => {
                let name = self.symbols.text(program.constructors[con].name);
                Some(format!(
                    "in the constructor {name} :: {}",
                    printer.ty(program.constructors[con].ty)
                ))
            }
            Site::Axiom(axiom) => Some(format!("in the equation {}", printer.axiom(axiom))),
            Site::Instance(id) => {
                Some(format!("in the instance {}", printer.ty(program.instances[id].ty)))
            }
        });
        let fault = rejection.fault.describe(&mut printer);
        let error = Diagnostic::new(
            Code::Internal,
            span,
            format!("the kernel rejects this Core by the rule {rule}: {fault}"),
        );
        part.into_iter().chain(term).fold(error, Diagnostic::note)
    }
}

/// No program makes a sound solver give a wrong proof, so these tests spoil the Core instead.
#[cfg(test)]
pub(crate) mod tests {
    use std::cell::Cell;

    use tyfam_base::Id;
    use tyfam_core::{AxiomId, Program, Proof, Step};

    use crate::checked::Checked;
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

    type Fault = fn(&mut Program);

    thread_local! {
        /// What happens to each program on this thread, between elaboration and verification.
        pub static FAULT: Cell<Fault> = const { Cell::new(|_| {}) };
    }

    pub fn tamper(checked: &mut Checked) {
        checked.core.iter_mut().for_each(|core| FAULT.get()(&mut core.program));
    }

    fn change_citations(program: &mut Program, change: impl Fn(&mut Step, [AxiomId; 2])) {
        let end = program.axioms.next_id().index();
        for proof in (0..program.proofs.next_id().index()).map(Proof::from_index) {
            change(&mut program.proofs[proof], [end - 2, end - 1].map(AxiomId::from_index));
        }
    }

    /// Has each proof that cites the equation of `F Int` cite that of `F Char`.
    pub fn cite_wrong_equation(program: &mut Program) {
        change_citations(program, |step, [of_int, of_char]| {
            if let Step::Axiom(equation, _) = step
                && *equation == of_int
            {
                *equation = of_char;
            }
        });
    }

    fn forget_proof_for_char(program: &mut Program) {
        change_citations(program, |step, [_, of_char]| {
            if matches!(*step, Step::Axiom(equation, _) if equation == of_char) {
                *step = Step::Missing;
            }
        });
    }

    /// The lines of `PROGRAM` at which the kernel rejects a proof.
    fn rejected_lines(options: &Options) -> Vec<usize> {
        let report = check(PROGRAM, options);
        assert_eq!(report.is_ok(), report.diagnostics().is_empty());
        let lines = report.diagnostics().iter().map(|it| {
            assert_eq!(it.code, Code::Internal);
            assert!(it.message.starts_with("the kernel rejects this Core by the rule"), "{it:?}");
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
        assert!(rejected_lines(&Options::new().proofs(true)).is_empty(), "nothing is verified");
    }

    #[test]
    fn core_that_the_kernel_rejects_is_not_shown() {
        FAULT.set(cite_wrong_equation);
        let options = Options::new().core(true);
        assert_eq!(rejected_lines(&options), [5]);
        let shown = check(PROGRAM, &options).core().into_iter().flat_map(|it| it.names);
        assert_eq!(shown.collect::<Vec<_>>(), ["letter"]);
    }

    #[test]
    fn a_missing_proof_rejects_its_declaration() {
        FAULT.set(forget_proof_for_char);
        assert_eq!(rejected_lines(&Options::new().verify(true)), [7]);
    }
}
