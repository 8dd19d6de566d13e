//! The state of inference. Its methods are grouped by job, one job to a file.

use tyfam_base::{Code, Diagnostic, Id, IdVec, Interner, Span, Symbol};
use tyfam_resolve::tree::{Extensions, Names, Program, ValueId};
use tyfam_solver::{Session, Solver};
use tyfam_types::{Constraints, Level, OpenStore, Origin, ScopeId};

use crate::Options;
use crate::builtin::Builtins;
use crate::cause::{Cause, ScopeCause};
use crate::clues::Clues;
use crate::coverage::Notes;
use crate::emit::Enclosing;
use crate::environment::Environment;
use crate::explain::Hole;
use crate::output::Output;
use crate::term::Slot;
use crate::toplevel::Declarations;

/// Generous guesses. Room that goes unused is never touched, and so costs nothing.
const TYPES_PER_BINDER: usize = 8;
const SPARE_TYPES: usize = 1 << 19;

/// Stands for an error that is already among the diagnostics, of this phase or an earlier one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reported(());

pub(crate) type Checks<T = ()> = Result<T, Reported>;

pub(crate) struct Checker<'a> {
    pub names: &'a Names,
    pub options: &'a Options,
    pub extensions: Extensions,
    pub store: OpenStore,
    pub session: Session,
    pub env: Environment<'a>,
    pub builtins: Builtins<'a>,

    /// The innermost implication, and the wanteds emitted in it so far.
    pub scope: ScopeId,
    pub wanteds: Constraints,
    pub enclosing: Vec<Enclosing>,
    /// The level of new variables: that of `scope`, or deeper inside a written `forall`.
    pub level: Level,
    pub slots: Vec<Slot>,

    pub causes: IdVec<Origin, Cause>,
    pub scope_causes: IdVec<ScopeId, Option<ScopeCause<'a>>>,
    pub declarations: Declarations<'a>,
    pub clues: Clues,
    pub holes: Vec<Hole>,
    pub coverage: Notes<'a>,
    pub diagnostics: Vec<Diagnostic>,
    pub output: Output,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a Program<'a>, names: Interner, options: &'a Options) -> Checker<'a> {
        let mut checker = Checker {
            names: &program.names,
            options,
            extensions: program.module.extensions,
            store: OpenStore::new(names),
            session: Session::new(),
            env: Environment::new(&program.names),
            builtins: Builtins::default(),
            scope: ScopeId::OUTERMOST,
            wanteds: Constraints::default(),
            enclosing: Vec::new(),
            level: Level::OUTERMOST,
            slots: Vec::new(),
            causes: IdVec::default(),
            scope_causes: IdVec::default(),
            declarations: Declarations::default(),
            clues: Clues::default(),
            holes: Vec::new(),
            coverage: Notes::default(),
            diagnostics: Vec::new(),
            output: Output::default(),
        };
        checker
            .store
            .reserve(SPARE_TYPES + TYPES_PER_BINDER * program.names.values.next_id().index());
        checker.session.refuel(options.fuel);
        checker.store.define().writes_star = !program.module.has_type_in_scope;
        if options.proofs || options.tracing != crate::Tracing::Off {
            checker.store.proofs.start_recording();
        }
        program.builtins.iter().for_each(|module| checker.register_builtins(module));
        checker
    }

    pub fn solver(&mut self) -> Solver<'_> {
        self.load_builtin_instances();
        self.session.solver(&mut self.store)
    }

    /// Runs `f` with no trace and no proofs, for a question that is no part of the derivation.
    pub fn off_the_record<R>(&mut self, f: impl FnOnce(&mut Self) -> R) -> R {
        let paused = self.session.pause(&mut self.store);
        let result = f(self);
        self.session.resume(&mut self.store, paused);
        result
    }

    pub fn report(&mut self, error: Diagnostic) -> Reported {
        self.diagnostics.extend((!self.store.is_exhausted()).then_some(error));
        self.skip()
    }

    pub fn error<T>(&mut self, code: Code, span: Span, message: impl Into<String>) -> Checks<T> {
        Err(self.report(Diagnostic::new(code, span, message)))
    }

    /// Reports a `feature`, in the plural, that is outside the language.
    pub fn unsupported<T>(&mut self, span: Span, feature: &str) -> Checks<T> {
        self.error(Code::Unsupported, span, format!("{feature} are not supported"))
    }

    /// Gives up on something that has been reported before.
    pub fn skip(&mut self) -> Reported {
        self.output.is_partial = true;
        self.declarations.current_mut().is_tainted = true;
        Reported(())
    }

    pub fn text(&self, name: Symbol) -> &str {
        self.store.names.text(name)
    }

    pub fn value_name(&self, id: ValueId) -> &str {
        self.text(self.names.values[id].name)
    }
}
