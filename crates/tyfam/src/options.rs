//! What a caller can ask of [`check`](crate::check).

use std::fmt;
use std::path::PathBuf;

use tyfam_base::Threads;
use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_infer::Tracing;
use tyfam_resolve::{Cursor, References};
use tyfam_types::Interrupt;

/// How to check a program, and what to record on the way. Nothing costs time until it is asked for.
///
/// ```
/// let options = tyfam::Options::new().fuel(10_000).verify(true);
/// assert!(tyfam::check("same x = x", &options).is_ok());
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    pub(crate) fuel: u64,
    eager: bool,
    verify: bool,
    pub(crate) core: bool,
    proofs: bool,
    trace: bool,
    pub(crate) only: Option<String>,
    strategy: Option<Strategy>,
    pub(crate) queries: Vec<String>,
    /// Whether types are noted for places in the source.
    pub(crate) index: bool,
    pub(crate) references: References,
    pub(crate) cursor: Option<Cursor>,
    pub(crate) import_folders: Vec<PathBuf>,
    pub(crate) extensions: Vec<String>,
    pub(crate) threads: Threads,
    /// For the REPL, where a definition hides an import of the same name.
    pub(crate) shadows_imports: bool,
    /// For quick fixes, which must spell each name as it is in scope.
    pub(crate) lists_names: bool,
    /// For the REPL too. Once it is raised, the report means nothing.
    pub(crate) interrupt: Option<Interrupt>,
}

impl Default for Options {
    fn default() -> Options {
        Options::new()
    }
}

impl Options {
    /// Checks the declarations, answers no query and records nothing.
    pub fn new() -> Options {
        Options {
            fuel: DEFAULT_FUEL,
            eager: true,
            verify: false,
            core: false,
            proofs: false,
            trace: false,
            only: None,
            strategy: None,
            queries: Vec::new(),
            index: false,
            references: References::Skip,
            cursor: None,
            import_folders: Vec::new(),
            extensions: Vec::new(),
            threads: Threads::ONE,
            shadows_imports: false,
            lists_names: false,
            interrupt: None,
        }
    }

    /// The reductions allowed for each declaration or query: 1,000,000 unless set, 0 for no bound.
    pub fn fuel(self, fuel: u64) -> Options {
        Options { fuel, ..self }
    }

    /// Whether inference unifies on the spot what it can. If not, every equality reaches the
    /// solver; verdicts and types are the same.
    pub fn eager(self, eager: bool) -> Options {
        Options { eager, ..self }
    }

    /// Whether each declaration that has no error is elaborated to Core, and checked again by the
    /// kernel. One that it rejects is an `internal` error.
    pub fn verify(self, verify: bool) -> Options {
        Options { verify, ..self }
    }

    /// Whether to keep the Core for [`Report::core`](crate::Report::core). It is
    /// [verified](Options::verify) too.
    pub fn core(self, core: bool) -> Options {
        Options { core, ..self }
    }

    /// Whether to record [`Evidence`](crate::Evidence).
    pub fn proofs(self, proofs: bool) -> Options {
        Options { proofs, ..self }
    }

    /// Whether to record a [`Trace`](crate::Trace): of each query if they are being
    /// [solved](Options::solve), and otherwise of each declaration.
    pub fn trace(self, trace: bool) -> Options {
        Options { trace, ..self }
    }

    /// Traces the declarations that define `name`, and keeps no other
    /// [`Derivation`](crate::Derivation).
    pub fn only(self, name: impl Into<String>) -> Options {
        Options { only: Some(name.into()), ..self }
    }

    /// Answers the `?-` queries. Otherwise they are only checked to be well formed.
    pub fn solve(self, strategy: Strategy) -> Options {
        Options { strategy: Some(strategy), ..self }
    }

    /// Asks one more query, with or without its `?-`, after those of the source. This turns
    /// [solving](Options::solve) on.
    pub fn query(mut self, query: impl Into<String>) -> Options {
        self.queries.push(query.into());
        self.strategy.get_or_insert_default();
        self
    }

    /// Whether to record what an editor needs: [`type_at`](crate::Report::type_at),
    /// [`references`](crate::Report::references) and [`members`](crate::Report::members).
    pub fn index(self, index: bool) -> Options {
        let references = if index { References::Record } else { References::Skip };
        Options { index, references, ..self }
    }

    /// Records where each name is bound and used, and loads no more of the library for it.
    #[cfg(feature = "cli")]
    pub(crate) fn survey(self) -> Options {
        Options { references: References::Survey, ..self }
    }

    /// Lists what each named file can name, without which missing cases get no fix.
    #[cfg(feature = "cli")]
    pub(crate) fn listing_names(self) -> Options {
        Options { lists_names: true, ..self }
    }

    /// Lists the names in scope at a cursor in the first named file, with their types.
    #[cfg(feature = "cli")]
    pub(crate) fn cursor(self, cursor: Cursor) -> Options {
        Options { cursor: Some(cursor), index: true, ..self }
    }

    /// Adds a folder in which [`check_files`](crate::check_files) looks for imports, like GHC's `-i`.
    pub fn import_folder(mut self, folder: impl Into<PathBuf>) -> Options {
        self.import_folders.push(folder.into());
        self
    }

    /// Turns an extension such as `"MultiWayIf"` on, or with `No` off, before the pragmas of every
    /// file. A name that GHC does not know is an error of the program.
    pub fn extension(mut self, name: impl Into<String>) -> Options {
        self.extensions.push(name.into());
        self
    }

    /// The most threads that a large program may use: 1 unless set, 0 for one on each core. The
    /// diagnostics and types are the same for any number.
    pub fn threads(self, threads: usize) -> Options {
        Options {
            threads: std::num::NonZero::new(threads).map_or(Threads::Available, Threads::AtMost),
            ..self
        }
    }

    pub(crate) fn elaborates(&self) -> bool {
        self.verify || self.core
    }

    /// For a module that is only imported, of which nothing is shown.
    pub(crate) fn for_imports(&self) -> tyfam_infer::Options {
        tyfam_infer::Options {
            fuel: self.fuel,
            eager: self.eager,
            derivation: self.elaborates(),
            ..Default::default()
        }
    }

    pub(crate) fn for_inference(&self) -> tyfam_infer::Options {
        let tracing = match (&self.only, self.trace, self.strategy) {
            (Some(name), ..) => Tracing::Only(name.clone()),
            (None, true, Some(_)) => Tracing::Queries,
            (None, true, None) => Tracing::Declarations,
            (None, false, _) => Tracing::Off,
        };
        tyfam_infer::Options {
            fuel: self.fuel,
            eager: self.eager,
            proofs: self.proofs,
            derivation: self.elaborates(),
            tracing,
            queries: self.strategy.map(Strategy::for_solver),
            typed_spans: self.index,
        }
    }
}

/// An order in which to apply the solver's rules to a query.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// The checker's own order, which always ends. The others are there to be compared with it.
    #[default]
    Default,
    /// Flattens givens with skolems, substitutes variables first, and unifies at once.
    NewSingle,
    /// Flattens givens with flexible variables, which it never substitutes.
    FlexibleLocals,
    /// Substitutes variables only when no other rule applies.
    LazyLocal,
    /// The algorithm of the GHC wiki's notes on normalising and solving equalities, as written.
    Notes,
}

impl Strategy {
    /// Every strategy.
    pub const ALL: &'static [Strategy] = &[
        Strategy::Default,
        Strategy::NewSingle,
        Strategy::FlexibleLocals,
        Strategy::LazyLocal,
        Strategy::Notes,
    ];

    /// The word that `--strategy` takes, such as `lazy-local`.
    pub fn name(self) -> &'static str {
        match self {
            Strategy::Default => "default",
            Strategy::NewSingle => "new-single",
            Strategy::FlexibleLocals => "flexible-locals",
            Strategy::LazyLocal => "lazy-local",
            Strategy::Notes => "notes",
        }
    }

    /// The strategy that is written `name`.
    pub fn from_name(name: &str) -> Option<Strategy> {
        Strategy::ALL.iter().copied().find(|strategy| strategy.name() == name)
    }

    pub(crate) fn for_solver(self) -> tyfam_solver::Strategy {
        match self {
            Strategy::Default => tyfam_solver::Strategy::Default,
            Strategy::NewSingle => tyfam_solver::Strategy::NewSingle,
            Strategy::FlexibleLocals => tyfam_solver::Strategy::FlexibleLocals,
            Strategy::LazyLocal => tyfam_solver::Strategy::LazyLocal,
            Strategy::Notes => tyfam_solver::Strategy::Notes,
        }
    }
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
