//! Coverage: the warnings `incomplete`, `redundant`, `inaccessible` and `unchecked`.
//!
//! Inference only notes each match. Once every type is known, the clauses are lowered to rows of
//! simple tests, as in "Lower Your Guards" (Graf, Peyton Jones and Scott). The rows then split the
//! values into a *case tree*, as a match compiler would. A leaf that no row takes is a missing case,
//! and a row that takes no leaf is redundant. The solver prunes the tree: a constructor whose
//! equalities contradict the givens cannot occur.
//!
//! | file | job |
//! |---|---|
//! | `obvious` | Most matches are seen to be right at a glance |
//! | `rows`, `lower` | Patterns and guards become tests on places |
//! | `fingerprint` | When two expressions are one value |
//! | `enclosing` | What the matches around a match tell about its values |
//! | `split`, `column` | The case tree |
//! | `oracle` | The questions about types |
//! | `budget` | When to give up |
//! | `witness`, `warnings` | A missing case as a pattern, and the messages |

mod budget;
mod column;
mod enclosing;
mod fingerprint;
mod lower;
mod obvious;
mod oracle;
mod rows;
mod split;
mod warnings;
mod witness;

use std::ops::Deref;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Diagnostic, Span, Symbol};
use tyfam_resolve::tree::{Clause, Con, Expr, ExprKind, Names, Pat, PatternBinding, Stmt, ValueId};
use tyfam_types::{Predicate, ScopeId, Store, Type, Types};

use self::budget::{Answer, Budget, GaveUp};
use self::enclosing::Enclosure;
use self::lower::Lowering;
use self::oracle::Oracle;
use self::warnings::Shortage;
use crate::builtin::Known;
use crate::checker::Checker;
use crate::clues::{Manner, Refinement};
use crate::environment::Environment;
use crate::toplevel::DeclarationId;

#[derive(Clone, Copy)]
pub(crate) enum MatchKind<'a> {
    Function(ValueId),
    /// With the span of the whole expression, and the scrutinee.
    Case(Span, &'a Expr<'a>),
    LambdaCase(Span),
    /// It may fail without a warning, as in GHC.
    Lambda,
    /// The guards of one. Its pattern may fail without a warning.
    PatternBinding,
}

enum Clauses<'a> {
    Written(&'a [Clause<'a>]),
    /// A right side, as a clause with no patterns.
    RightSide(Box<[Clause<'a>; 1]>),
}

impl<'a> Deref for Clauses<'a> {
    type Target = [Clause<'a>];

    fn deref(&self) -> &[Clause<'a>] {
        match self {
            Clauses::Written(clauses) => clauses,
            Clauses::RightSide(clause) => &clause[..],
        }
    }
}

struct Match<'a> {
    kind: MatchKind<'a>,
    clauses: Clauses<'a>,
    parameters: Types,
    scope: ScopeId,
    declaration: DeclarationId,
    /// From the first clause to the last.
    span: Span,
}

/// What inference has noted.
#[derive(Default)]
pub(crate) struct Notes<'a> {
    matches: Vec<Match<'a>>,
    /// By the pattern of each pattern guard, the type that it matches and the scope that this is in.
    guards: FxHashMap<Span, (Type, ScopeId)>,
}

/// What is read while matches are examined.
struct Program<'p, 'a> {
    names: &'a Names,
    env: &'p Environment<'a>,
    guards: &'p FxHashMap<Span, (Type, ScopeId)>,
    /// The patterns whose givens are contradictory.
    inaccessible: &'p FxHashSet<Span>,
    truth: Truth,
}

/// The Prelude's `Bool`, `True` and `otherwise`.
#[derive(Clone, Copy)]
struct Truth {
    ty: Type,
    con: Con,
    otherwise: Symbol,
}

impl Program<'_, '_> {
    fn is_true(&self, condition: &Expr<'_>) -> bool {
        match condition.kind {
            ExprKind::Con(con) => con == self.truth.con,
            ExprKind::Var(id) => {
                let definition = self.names.values[id];
                definition.name == self.truth.otherwise && definition.span == Span::NOWHERE
            }
            _ => false,
        }
    }
}

impl<'a> Checker<'a> {
    pub fn note_match(&mut self, kind: MatchKind<'a>, clauses: &'a [Clause<'a>], types: &[Type]) {
        let span = match (kind, clauses) {
            // `case x of y -> …` gives a value a second name.
            (MatchKind::Case(..), [only]) => only.span,
            (_, [only]) if obvious::only_names(only) => return,
            (_, [first, ..]) => first.span.to(clauses[clauses.len() - 1].span),
            (MatchKind::Case(span, _) | MatchKind::LambdaCase(span), []) => {
                Span::new(span.end - 1, span.end)
            }
            (_, []) => return,
        };
        self.push_match(kind, Clauses::Written(clauses), types, span);
    }

    pub fn note_pattern_binding(&mut self, binding: &PatternBinding<'a>) {
        let clause = Clause { patterns: &[], rhs: binding.rhs, span: binding.span };
        if !obvious::only_names(&clause) {
            let clauses = Clauses::RightSide(Box::new([clause]));
            self.push_match(MatchKind::PatternBinding, clauses, &[], binding.span);
        }
    }

    fn push_match(
        &mut self,
        kind: MatchKind<'a>,
        clauses: Clauses<'a>,
        types: &[Type],
        span: Span,
    ) {
        let (scope, declaration) = (self.scope, self.declarations.current);
        let parameters = Types::from(types);
        self.coverage.matches.push(Match { kind, clauses, parameters, scope, declaration, span });
    }

    pub fn note_pattern_guard(&mut self, pattern: &Pat<'a>, ty: Type) {
        self.coverage.guards.insert(pattern.span, (ty, self.scope));
    }

    /// Warns about the declarations that have no error.
    pub fn check_coverage(&mut self) {
        let Notes { mut matches, guards } = std::mem::take(&mut self.coverage);
        let strict = self.clues.refinements.iter().filter(|it| it.manner == Manner::Strict);
        let mut refinements: Vec<Refinement> = strict.copied().collect();
        matches.retain(|it| !self.declarations.all[it.declaration].is_tainted);
        refinements.retain(|it| !self.declarations.all[it.declaration].is_tainted);
        refinements.retain(|it| !self.store.scopes[it.scope].is_consistent);
        // Each match now comes after those around it, and the solver enters each scope about once.
        matches.sort_by_key(|it| (it.declaration, it.span.start));
        self.off_the_record(|this| {
            let mut inaccessible = FxHashSet::default();
            for group in refinements.chunk_by(|a, b| a.declaration == b.declaration) {
                this.check_refinements(group, &mut inaccessible);
            }
            if !matches.is_empty() {
                this.check_matches(&matches, &guards, &inaccessible);
            }
        });
    }

    /// Warns of each pattern of one declaration that is the first to bring a contradiction.
    fn check_refinements(&mut self, group: &[Refinement], inaccessible: &mut FxHashSet<Span>) {
        self.session.refuel(self.options.fuel);
        let (mut solver, mut found) = (self.solver(), Vec::new());
        for refinement in group {
            solver.move_to(refinement.scope);
            if !solver.is_inaccessible() {
                continue;
            }
            let given = solver.contradiction().map(|id| solver.store.givens[id].constraint);
            solver.leave();
            if !solver.is_inaccessible() {
                let clash = given.and_then(|given| match solver.store.predicate(given) {
                    Predicate::Equal(left, right) => {
                        Some([left, right, solver.normal_form(left), solver.normal_form(right)])
                    }
                    Predicate::Holds(_) => None,
                });
                found.push((refinement, clash));
            }
        }
        for (refinement, clash) in found {
            inaccessible.insert(refinement.span);
            let clash = clash.map(|types| self.show_in(refinement.scope, types));
            let name = self.text(refinement.constructor);
            self.diagnostics.push(warnings::inaccessible(name, refinement.span, clash));
        }
    }

    fn check_matches(
        &mut self,
        matches: &[Match<'a>],
        guards: &FxHashMap<Span, (Type, ScopeId)>,
        inaccessible: &FxHashSet<Span>,
    ) {
        let truth = self.truth();
        // List and string patterns are lowered to its constructors.
        self.wired_constructor(Con::Nil);
        let program = Program { names: self.names, env: &self.env, guards, inaccessible, truth };
        let (mut seen, mut budget) = (FxHashSet::default(), Budget::default());
        for group in matches.chunk_by(|a, b| a.declaration == b.declaration) {
            let tasks = tasks(&program, &self.store, group, &mut seen);
            if tasks.is_empty() {
                continue;
            }
            self.session.refuel(self.options.fuel);
            let solver = self.session.solver(&mut self.store);
            let mut oracle = Oracle { solver, env: program.env, budget: &mut budget };
            let answers: Vec<_> =
                tasks.iter().map(|it| examine(&program, &mut oracle, it)).collect();
            let name = |id| self.store.names.text(program.names.values[id].name);
            for (task, answer) in tasks.iter().zip(answers) {
                let shortage = match answer {
                    // A family that was not reduced may have hidden a contradiction.
                    _ if self.session.is_starved() => Shortage::Fuel,
                    Ok(mut warnings) => {
                        self.diagnostics.append(&mut warnings);
                        continue;
                    }
                    Err(GaveUp::TooHard) => Shortage::Budget,
                    Err(GaveUp::Unreachable | GaveUp::Unknown) => continue,
                };
                if !task.is_right_alone {
                    self.diagnostics.push(warnings::unchecked(task.subject, shortage, name));
                }
            }
        }
    }

    fn truth(&mut self) -> Truth {
        let ty = self.known(Known::Bool);
        let bool = self.head_of(ty).expect("`Bool` is a data type");
        let con = self.env.data_types[self.env.data_of[bool][0]].constructors[1];
        Truth { ty, con, otherwise: self.store.names.intern("otherwise") }
    }
}

/// A match that may deserve a warning.
struct Task<'m, 'a> {
    subject: &'m Match<'a>,
    around: Vec<Enclosure<'m, 'a>>,
    /// Whether only the matches around it could make it so.
    is_right_alone: bool,
}

/// The matches of one declaration that a glance does not settle.
fn tasks<'m, 'a>(
    program: &Program<'_, 'a>,
    store: &Store,
    matches: &'m [Match<'a>],
    seen: &mut FxHashSet<Con>,
) -> Vec<Task<'m, 'a>> {
    let (mut outer, mut tasks) = (Vec::<&Match>::new(), Vec::new());
    for subject in matches {
        while outer.pop_if(|it| !it.span.contains(subject.span)).is_some() {}
        let around = enclosing::relevant(program, store, subject, &outer);
        let is_right_alone = obvious::is_right(program, store, subject, seen);
        if !is_right_alone || !around.is_empty() {
            tasks.push(Task { subject, around, is_right_alone });
        }
        outer.push(subject);
    }
    tasks
}

fn examine<'a>(
    program: &Program<'_, 'a>,
    oracle: &mut Oracle<'_>,
    task: &Task<'_, 'a>,
) -> Answer<Vec<Diagnostic>> {
    let subject = task.subject;
    let problem = Lowering::new(program, oracle.solver.store).problem(subject, &task.around)?;
    if task.is_right_alone && !problem.is_narrowed() {
        return Ok(Vec::new());
    }
    oracle.solver.move_to(subject.scope);
    if oracle.solver.is_inaccessible() {
        return Ok(Vec::new());
    }
    let verdict = match split::split(&problem, oracle) {
        // An enclosing clause is at fault, or is too much to take in. The match is judged alone.
        Err(_) if problem.is_enclosed => {
            return examine(program, oracle, &Task { around: Vec::new(), ..*task });
        }
        verdict => verdict?,
    };
    let name = |id| oracle.solver.store.names.text(program.names.values[id].name);
    let incomplete = warnings::incomplete(subject, &verdict, name);
    Ok(incomplete.into_iter().chain(warnings::redundant(subject, &problem, &verdict)).collect())
}

/// The span of a guard, unless it is a `let`.
pub(crate) fn span_of_guard(guard: &Stmt<'_>) -> Option<Span> {
    match guard {
        Stmt::Bind(pattern, source) => Some(pattern.span.to(source.span)),
        Stmt::Expr(condition) => Some(condition.span),
        Stmt::Let(_) => None,
    }
}
