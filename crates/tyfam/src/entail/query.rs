//! Asking `givens |- wanteds`.

use std::collections::BTreeMap;

use tyfam_base::ModuleId;
use tyfam_base::limits::DEFAULT_FUEL;
use tyfam_kernel::Kernel;
use tyfam_solver::Session;
use tyfam_types::freeze::{Freezer, Unproved};
use tyfam_types::{Id, Origin, Predicate, Store, Wanted};

use super::translate::Translator;
use super::{Error, Theory, Type};
use crate::guard::guarded;
use crate::{Outcome, Strategy, Trace};

/// A question for [`Theory::ask`]: do these given equalities entail those wanted ones?
#[derive(Clone, Debug)]
#[must_use]
pub struct Query {
    givens: Vec<(Type, Type)>,
    wanteds: Vec<(Type, Type)>,
    strategy: Strategy,
    fuel: u64,
    trace: bool,
    verify: bool,
}

/// What the solver made of a [`Query`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// Whether it was proved, and if not, why not.
    pub outcome: Outcome,
    /// The value of each flexible variable that was instantiated, by its name.
    pub substitution: BTreeMap<String, Type>,
    /// The wanted equalities that remain.
    pub residual: Vec<(Type, Type)>,
    /// A given, counted from 0: when stuck, the loopy one that used up the allowance for unfolding,
    /// if one did; when inaccessible, one that is at fault.
    pub culprit: Option<usize>,
    /// How many rules were applied.
    pub steps: u64,
    /// The derivation, if [`Query::trace`] was set.
    pub trace: Option<Trace>,
}

impl Default for Query {
    fn default() -> Query {
        Query::new()
    }
}

impl Query {
    /// The query with no givens and no wanteds.
    pub fn new() -> Query {
        let (givens, wanteds, strategy) = Default::default();
        Query { givens, wanteds, strategy, fuel: DEFAULT_FUEL, trace: false, verify: false }
    }

    /// Assumes `left ~ right`.
    pub fn given(mut self, left: Type, right: Type) -> Query {
        self.givens.push((left, right));
        self
    }

    /// Asks for `left ~ right`.
    pub fn wanted(mut self, left: Type, right: Type) -> Query {
        self.wanteds.push((left, right));
        self
    }

    /// The order in which to apply the rules.
    pub fn strategy(self, strategy: Strategy) -> Query {
        Query { strategy, ..self }
    }

    /// The reductions allowed: 1,000,000 unless set, and 0 for no bound.
    pub fn fuel(self, fuel: u64) -> Query {
        Query { fuel, ..self }
    }

    /// Whether to record each step.
    pub fn trace(self, trace: bool) -> Query {
        Query { trace, ..self }
    }

    /// Whether the kernel checks the proofs of a proved query. A rejection is [`Error::Internal`].
    pub fn verify(self, verify: bool) -> Query {
        Query { verify, ..self }
    }
}

impl Theory {
    /// Answers `query`, unless it applies a family that is undeclared or has another arity.
    pub fn ask(&self, query: &Query) -> Result<Answer, Error> {
        guarded(|| self.answer(query)).map_err(Error::Internal)?
    }

    fn answer(&self, query: &Query) -> Result<Answer, Error> {
        let (mut translator, mut session) = (self.load()?, Session::new());
        session.refuel(query.fuel);
        translator.store.proofs.set_recording(query.verify);
        if query.trace {
            session.start_trace(&mut translator.store);
        }
        let wanteds = pose(&mut translator, query);
        self.check_applications(&translator)?;
        let (scope, strategy) = (translator.scope, query.strategy.for_solver());
        let found = session.solver(&mut translator.store).entail(scope, wanteds, strategy);
        let outcome = Outcome::new(found.outcome);
        if query.verify && outcome == Outcome::Proved {
            verify(&mut translator.store)?;
        }
        let sides = |predicate| match predicate {
            Predicate::Equal(left, right) => (translator.raise(left), translator.raise(right)),
            Predicate::Holds(_) => unreachable!("equalities give rise only to equalities"),
        };
        Ok(Answer {
            outcome,
            residual: found.residual.into_iter().map(sides).collect(),
            substitution: substitution(&mut translator),
            culprit: found.culprit.filter(|_| outcome.has_culprit()).map(Id::index),
            steps: session.steps(),
            trace: session.take_trace().map(|trace| Trace::new(&mut translator.store, &trace, &[])),
        })
    }
}

/// Assumes the givens of `query`, and returns its wanteds.
fn pose<'t>(translator: &mut Translator<'t>, query: &'t Query) -> Vec<Wanted> {
    for (left, right) in &query.givens {
        let (left, right) = (translator.lower(left), translator.lower(right));
        let constraint = translator.store.equality(left, right);
        translator.store.add_given(translator.scope, constraint);
    }
    let want = |(left, right): &'t (Type, Type)| {
        let predicate = Predicate::Equal(translator.lower(left), translator.lower(right));
        translator.store.new_wanted(predicate, translator.scope, Origin::NONE)
    };
    query.wanteds.iter().map(want).collect()
}

fn substitution(translator: &mut Translator<'_>) -> BTreeMap<String, Type> {
    let variables = std::mem::take(&mut translator.flexible);
    let solved = variables.into_iter().filter_map(|(name, var)| {
        let value = translator.store.resolve(var);
        (value != var).then(|| (name.to_owned(), translator.raise(value)))
    });
    solved.collect()
}

fn verify(store: &mut Store) -> Result<(), Error> {
    let obligations = store.proofs.obligations.clone();
    let mut freezer = Freezer::default();
    let lemmas = freezer.lemmas(store, &obligations, Unproved::Keep);
    let mut kernel = Kernel::without_kinds(&freezer.program);
    kernel.item(ModuleId::LIBRARY, &lemmas).map_err(|rejection| {
        let mut printer =
            tyfam_core::Printer::new(&freezer.program, kernel.types(), &store.names, 200);
        Error::Internal(rejection.fault.describe(&mut printer))
    })
}
