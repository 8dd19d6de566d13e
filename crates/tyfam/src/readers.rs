//! The readers of inference's results. Each result is read as it comes, while its types are still there.

use tyfam_base::{Code, Diagnostic, ModuleId, Span};
use tyfam_coverage::Coverage;
use tyfam_explain::Messages;
use tyfam_infer::result::Inferred;
use tyfam_infer::{Findings, Globals, Retry};
use tyfam_types::Store;

use crate::Options;
use crate::checked::{CheckedModule, Derivation};
use crate::core_writer::CoreWriter;

pub(crate) struct Readers {
    pub modules: Vec<CheckedModule>,
    pub core: Option<CoreWriter>,
    /// Errors in the library, which are faults of ours.
    pub faults: Vec<Diagnostic>,
    fuel: u64,
    /// The module of the last result. Each has its own budgets for messages and coverage.
    current: ModuleId,
    messages: Messages,
    coverage: Coverage,
}

impl Readers {
    pub fn new(options: &Options) -> Readers {
        let (modules, faults, messages) = Default::default();
        let (core, fuel) = (options.elaborates().then(CoreWriter::default), options.fuel);
        Readers {
            modules,
            core,
            faults,
            fuel,
            current: ModuleId::LIBRARY,
            messages,
            coverage: Coverage::new(fuel),
        }
    }

    pub fn read<'a>(
        &mut self,
        globals: &Globals<'a>,
        inferred: &mut Inferred<'a>,
        store: &mut Store,
        retry: &mut dyn Retry,
    ) {
        let module = store.axioms.visibility.current();
        if std::mem::replace(&mut self.current, module) != module {
            (self.messages, self.coverage) = (Messages::default(), Coverage::new(self.fuel));
        }
        if module == ModuleId::LIBRARY {
            return self.library(Findings { globals, inferred }, store, retry);
        }
        let (this, recordings) =
            (&mut self.modules[module.number()], std::mem::take(&mut inferred.recordings));
        let found = Findings { globals, inferred };
        this.derivations.extend(recordings.into_iter().map(|it| Derivation::new(it, found, store)));
        if let Some(writer) = &mut self.core {
            this.core.append(&mut writer.elaborate(found, store));
        }
        this.diagnostics.append(&mut self.messages.errors(found, store, retry));
        this.diagnostics.append(&mut self.coverage.warnings(found, store));
        this.is_partial |= !inferred.is_sound();
        this.star = store.star;
        this.queries.append(&mut inferred.queries);
        this.typed_spans.append(&mut inferred.notes.typed_spans);
    }

    fn library(&mut self, found: Findings<'_, '_>, store: &mut Store, retry: &mut dyn Retry) {
        let fault = |it: Diagnostic| {
            Diagnostic::new(
                Code::Internal,
                Span::NOWHERE,
                format!("in the library, {}", it.message),
            )
        };
        self.faults.extend(self.messages.errors(found, store, retry).into_iter().map(fault));
        if let Some(writer) = &mut self.core {
            let declarations = writer.elaborate(found, store);
            writer.library.extend(declarations);
        }
    }
}
