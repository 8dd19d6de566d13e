//! The solver's work: its answer to each query, and its derivation for each declaration.

use std::fmt;

use tyfam_base::limits::{NATURAL_BITS, SYMBOL_BYTES, THEORY_DEPTH};
use tyfam_solver::{Cycle, Runaway};
use tyfam_types::{Printer, Store, Style};

use super::Report;
use crate::source::located;
use crate::{Evidence, Span, Trace};

/// How an entailment turned out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// The givens entail the wanteds.
    Proved,
    /// A wanted met a clash of constructors or a family-free occurs check.
    Refuted,
    /// Residual wanteds remain.
    Stuck,
    /// The givens contradict one another.
    Inaccessible,
    /// A goal needs itself, the fuel ran out, or a strategy diverged.
    Limit,
}

impl Outcome {
    /// Every outcome.
    pub const ALL: &'static [Outcome] =
        &[Outcome::Proved, Outcome::Refuted, Outcome::Stuck, Outcome::Inaccessible, Outcome::Limit];

    /// The word that users see, such as `proved`.
    pub fn name(self) -> &'static str {
        match self {
            Outcome::Proved => "proved",
            Outcome::Refuted => "refuted",
            Outcome::Stuck => "stuck",
            Outcome::Inaccessible => "inaccessible",
            Outcome::Limit => "limit",
        }
    }

    /// Whether a given can be the reason for it.
    pub(crate) fn has_culprit(self) -> bool {
        matches!(self, Outcome::Stuck | Outcome::Inaccessible)
    }

    pub(crate) fn new(outcome: tyfam_solver::Outcome) -> Outcome {
        match outcome {
            tyfam_solver::Outcome::Proved => Outcome::Proved,
            tyfam_solver::Outcome::Refuted => Outcome::Refuted,
            tyfam_solver::Outcome::Stuck => Outcome::Stuck,
            tyfam_solver::Outcome::Inaccessible => Outcome::Inaccessible,
            tyfam_solver::Outcome::Limit => Outcome::Limit,
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The answer to one `?-` query.
#[derive(Clone, Copy)]
pub struct Answer<'r> {
    report: &'r Report,
    query: &'r tyfam_infer::result::Query,
}

/// The solver's work on one declaration, or on the constraints left at the end of the file.
#[derive(Clone, Copy)]
pub struct Derivation<'r> {
    report: &'r Report,
    work: &'r crate::checked::Derivation,
}

impl Report {
    /// The answers to the well-formed queries, in order. There are none without
    /// [`Options::solve`](crate::Options::solve).
    pub fn answers(&self) -> impl ExactSizeIterator<Item = Answer<'_>> {
        self.module().queries.iter().map(|query| Answer { report: self, query })
    }

    /// The declarations that asked anything of the solver, in the order that they were checked.
    /// There are none unless a trace or proofs were recorded.
    pub fn derivations(&self) -> impl ExactSizeIterator<Item = Derivation<'_>> {
        self.module().derivations.iter().map(|work| Derivation { report: self, work })
    }
}

impl Answer<'_> {
    /// The query, from its `?-` on.
    pub fn span(self) -> Span {
        self.query.span.range()
    }

    /// Whether the query was proved, and if not, why not.
    pub fn outcome(self) -> Outcome {
        Outcome::new(self.query.answer.outcome)
    }

    /// Each flexible variable that was instantiated, as `?x`, with its value.
    pub fn substitution(self) -> Vec<(String, String)> {
        let store = &mut *self.report.store();
        let mut printer = self.printer(store);
        let mut substitution = Vec::new();
        for &(name, var) in &self.query.flexible {
            let value = store.zonk(var);
            if value != var {
                let name = format!("?{}", store.names.text(name));
                substitution.push((name, printer.ty(store, value)));
            }
        }
        substitution
    }

    /// The wanteds that were not proved.
    pub fn residual(self) -> Vec<String> {
        let store = &mut *self.report.store();
        let mut printer = self.printer(store);
        self.query.answer.residual.iter().map(|&it| printer.predicate(store, it)).collect()
    }

    /// When stuck, the loopy given that used up the allowance for unfolding, if one did. When
    /// inaccessible, a given that is at fault.
    pub fn culprit(self) -> Option<String> {
        let given = self.query.answer.culprit.filter(|_| self.outcome().has_culprit())?;
        let store = &*self.report.store();
        Some(Printer::new(Style::Solver).ty(store, store.givens[given].constraint))
    }

    /// At a limit, the goal that recurs inside its own solution, if one does.
    pub fn cycle(self) -> Option<String> {
        let (Runaway::Cycle(Cycle { goal, .. }) | Runaway::Recurs(goal)) =
            *self.query.answer.runaway.as_ref()?
        else {
            return None;
        };
        Some(Printer::new(Style::Source).ty(&self.report.store(), goal))
    }

    /// At a limit that no fuel would lift, other than a [`cycle`](Self::cycle), a sentence on which it is.
    pub fn fixed_limit(self) -> Option<String> {
        let show = |ty| Printer::new(Style::Source).with_budget(160).ty(&self.report.store(), ty);
        match *self.query.answer.runaway.as_ref()? {
            Runaway::TooLarge(application) => Some(format!(
                "the value of `{}` is too large: a natural may have {NATURAL_BITS} bits, and a symbol {SYMBOL_BYTES} bytes",
                show(application)
            )),
            Runaway::TooDeep(goal) => {
                Some(format!("solving `{}` goes more than {THEORY_DEPTH} steps deep", show(goal)))
            }
            Runaway::Cycle(_) | Runaway::Recurs(_) => None,
        }
    }

    /// How many rules the solver applied.
    pub fn steps(self) -> u64 {
        self.query.steps
    }

    /// The derivation, if [`Options::trace`](crate::Options::trace) was set.
    pub fn trace(self) -> Option<Trace> {
        Some(Trace::new(&mut self.report.store(), self.query.trace.as_ref()?, &[]))
    }

    /// The proofs, of which there are none without [`Options::proofs`](crate::Options::proofs).
    pub fn evidence(self) -> Evidence {
        Evidence::new(&mut self.report.store(), self.query.obligations.clone())
    }

    /// A printer that has named the query's variables, so that no new variable takes their names.
    fn printer(self, store: &mut Store) -> Printer {
        let mut printer = Printer::new(Style::Solver);
        for &(_, var) in &self.query.flexible {
            printer.ty(store, var);
            let value = store.zonk(var);
            printer.reserve(store, value);
        }
        printer
    }
}

impl<'r> Derivation<'r> {
    /// What was checked, such as `eval`, `evens, odds` or `instance Show (T a)`.
    pub fn title(self) -> &'r str {
        &self.work.title
    }

    /// The declaration, if it is one.
    pub fn span(self) -> Option<Span> {
        located(self.work.span)
    }

    /// The errors and warnings that start inside the declaration.
    #[cfg(feature = "cli")]
    pub(crate) fn diagnostics(self) -> &'r [crate::Diagnostic] {
        let (all, span) = (self.report.diagnostics(), self.work.span.range());
        let before = |offset| all.partition_point(|it| it.primary.span.start < offset);
        &all[before(span.start)..before(span.end)]
    }

    /// The steps, if [`Options::trace`](crate::Options::trace) was set.
    pub fn trace(self) -> Option<Trace> {
        let store = &mut self.report.store();
        Some(Trace::new(store, self.work.trace.as_ref()?, &self.work.scopes))
    }

    /// A proof of each wanted.
    pub fn evidence(self) -> Evidence {
        Evidence::new(&mut self.report.store(), self.work.obligations.clone())
    }
}
