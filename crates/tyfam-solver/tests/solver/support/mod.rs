//! Asks the solver a question given as text, and reports its answer as text.

mod reader;

pub use reader::{Constructors, Reader};
use tyfam_base::ModuleId;
use tyfam_kernel::Kernel;
use tyfam_solver::{Outcome, Rule, Session, Step, Strategy};
use tyfam_types::freeze::{Freezer, Unproved};
use tyfam_types::{Flags, FlexRole, Implication, OpenStore, Predicate, Printer, Style, Type};

pub const STRATEGIES: [Strategy; 5] = [
    Strategy::Default,
    Strategy::NewSingle,
    Strategy::FlexibleLocals,
    Strategy::LazyLocal,
    Strategy::Notes,
];

/// Late steps of a branching unfolding hold types that are huge as text.
const MOST_LINES: usize = 40;

/// How much the solver keeps of its working.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Record {
    Nothing,
    Proofs,
    Trace,
}

/// Declarations, one to a line, and the settings to solve under.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub theory: &'a str,
    pub strategy: Strategy,
    pub record: Record,
    pub fuel: u64,
}

#[derive(Debug)]
pub struct Report {
    pub outcome: Outcome,
    /// Like `?x := Int`, in alphabetical order.
    pub substitution: Vec<String>,
    pub residual: Vec<String>,
    pub has_culprit: bool,
    pub steps: u64,
    pub rules: Vec<Rule>,
    /// A line for each of the first steps.
    pub trace: String,
}

pub fn under(theory: &str) -> Setup<'_> {
    Setup { theory, strategy: Strategy::Default, record: Record::Proofs, fuel: 100_000 }
}

impl Setup<'_> {
    pub fn by(self, strategy: Strategy) -> Self {
        Setup { strategy, ..self }
    }

    pub fn recording(self, record: Record) -> Self {
        Setup { record, ..self }
    }

    /// Answers `givens |- wanteds`.
    pub fn entail(self, text: &str) -> Report {
        let (mut run, mut query) = self.start(text);
        let wanteds = std::mem::take(&mut query.wanteds.simple);
        let answer = run.session.solver(&mut run.store).entail(query.scope, wanteds, self.strategy);
        let report = run.finish(answer.outcome, &answer.residual);
        Report { has_culprit: answer.culprit.is_some(), ..report }
    }

    /// Solves a tree of implications. The outcome is `Proved` if nothing is left, and else `Stuck`.
    pub fn solve(self, text: &str) -> Report {
        let (mut run, mut query) = self.start(text);
        let wanteds = std::mem::take(&mut query.wanteds);
        let left = run.session.solver(&mut run.store).solve(query.scope, wanteds);
        let mut residual = Vec::new();
        left.for_each_wanted(query.scope, &mut |_, wanted| residual.push(wanted.predicate));
        run.finish(if left.is_empty() { Outcome::Proved } else { Outcome::Stuck }, &residual)
    }

    fn start(self, text: &str) -> (Run, Implication) {
        let (mut store, mut session) = (OpenStore::new(Default::default()), Session::new());
        session.refuel(self.fuel);
        match self.record {
            Record::Nothing => {}
            Record::Proofs => store.proofs.start_recording(),
            Record::Trace => session.start_trace(&mut store),
        }
        let mut constructors = Constructors::new();
        for line in self.theory.lines().filter(|line| !line.trim().is_empty()) {
            Reader::new(&mut store, &mut constructors, line).declaration();
        }
        let mut reader = Reader::new(&mut store, &mut constructors, text);
        let query = reader.query();
        let variables = reader.variables.into_values().collect();
        (Run { store, session, variables, printer: Printer::new(Style::Solver) }, query)
    }
}

struct Run {
    store: OpenStore,
    session: Session,
    variables: Vec<Type>,
    printer: Printer,
}

impl Run {
    fn finish(mut self, outcome: Outcome, residual: &[Predicate]) -> Report {
        if outcome == Outcome::Proved && self.store.proofs.is_recording() {
            verify(&mut self.store);
        }
        let steps = self.session.take_trace().map_or(Vec::new(), |trace| trace.steps);
        Report {
            outcome,
            substitution: self.substitution(),
            residual: residual.iter().map(|&it| self.residual(it)).collect(),
            has_culprit: false,
            steps: self.session.steps(),
            rules: steps.iter().map(|step| step.rule).collect(),
            trace: steps.iter().take(MOST_LINES).map(|step| self.line(step)).collect(),
        }
    }

    fn substitution(&mut self) -> Vec<String> {
        let mut bindings = Vec::new();
        for var in self.variables.clone() {
            let solution = self.resolved(var);
            if solution != var {
                let [var, solution] = [var, solution].map(|ty| self.printer.ty(&self.store, ty));
                bindings.push(format!("{var} := {solution}"));
            }
        }
        bindings
    }

    fn residual(&mut self, predicate: Predicate) -> String {
        let predicate = predicate.map(|ty| self.resolved(ty));
        self.printer.predicate(&self.store, predicate)
    }

    /// No flattening variable may be left in a type that the solver hands back.
    fn resolved(&mut self, ty: Type) -> Type {
        let ty = self.store.resolve(ty);
        let store = &self.store;
        let is_flatten =
            |part| store.as_flex(part).is_some_and(|var| store.flex_role(var) == FlexRole::Flatten);
        assert!(!store.has(ty, Flags::FLATTEN), "a given's flattening variable escaped");
        assert_eq!(store.find(ty, Flags::FLEX, is_flatten), None, "a flattening variable escaped");
        ty
    }

    fn line(&mut self, step: &Step) -> String {
        let [givens, wanteds] = [&step.givens, &step.wanteds].map(|side| {
            let shown = side.iter().map(|&it| self.printer.predicate(&self.store, it));
            shown.collect::<Vec<_>>().join(", ")
        });
        format!("{:<10} {givens} |- {wanteds}", step.rule.name()).trim_end().to_owned() + "\n"
    }
}

/// Checks each `?- query -- expect: outcome substitution` in `file`, under its declarations.
pub fn check_file(file: &str) {
    let code = |line: &'_ str| line.split("--").next().unwrap_or_default().to_owned();
    let (queries, others): (Vec<_>, Vec<_>) =
        file.lines().partition(|line| line.trim_start().starts_with("?-"));
    let theory = others.into_iter().map(code).collect::<Vec<_>>().join("\n");
    assert!(!queries.is_empty());
    for line in queries {
        let (query, expected) =
            line.trim_start()[2..].split_once("-- expect: ").expect("a verdict");
        let report = Setup { fuel: 10_000, ..under(&theory) }.entail(query);
        let outcome = format!("{:?}", report.outcome).to_lowercase();
        let mut expected = expected.split([' ', ';']).filter(|word| !word.is_empty());
        assert_eq!(Some(&outcome[..]), expected.next(), "{line}");
        let (expected, found) = (expected.collect::<Vec<_>>(), report.substitution.join(" "));
        assert!(expected.is_empty() || found == expected.join(" "), "{line}\nfound {found}");
    }
}

/// Has the kernel check the proof of every wanted.
pub fn verify(store: &mut tyfam_types::Store) {
    let (mut freezer, obligations) = (Freezer::default(), store.proofs.obligations.clone());
    let lemmas = freezer.lemmas(store, &obligations, Unproved::Keep);
    let verdict = Kernel::without_kinds(&freezer.program).item(ModuleId::LIBRARY, &lemmas);
    verdict.expect("the kernel accepts the proofs");
}
