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
//! | `inaccessible` | A pattern whose givens contradict those around it |
//! | `obvious` | Most matches are seen to be right at a glance |
//! | `rows`, `lower` | Patterns and guards become tests on places |
//! | `fingerprint` | When two expressions are one value |
//! | `enclosing` | What the matches around a match tell about its values |
//! | `split`, `column` | The case tree |
//! | `oracle` | The questions about types |
//! | `budget` | When to give up |
//! | `witness`, `warnings` | A missing case as a pattern, and the messages |
//! | `cases` | The clauses that an editor can add |
//!
//! This crate is internal. Programs should use the `tyfam` crate, whose API is stable.

mod budget;
mod cases;
mod column;
mod enclosing;
mod fingerprint;
mod inaccessible;
mod lower;
mod obvious;
mod oracle;
mod rows;
mod split;
mod warnings;
mod witness;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;
use tyfam_base::{Diagnostic, Fix, Span, Symbol};
use tyfam_infer::result::{DeclarationId, Manner, Match, Refinement};
use tyfam_infer::{Findings, Screen};
use tyfam_resolve::tree::{Con, Definition, Expr, ExprKind, Known, ValueId};
use tyfam_solver::Session;
use tyfam_types::{Store, Type};

use self::budget::{Answer, Budget, GaveUp};
use self::enclosing::{Enclosure, Surroundings};
use self::lower::Lowering;
use self::oracle::Oracle;
use self::warnings::Shortage;

/// Examines the results of one file, in turn.
pub struct Coverage {
    session: Session,
    /// The reductions allowed for a declaration.
    fuel: u64,
    budget: Budget,
    /// Only kept for its memory.
    seen: FxHashSet<Con>,
}

/// A match that would have to borrow gets a warning here, and so is checked again in its turn.
impl Screen for Coverage {
    fn new(fuel: u64) -> Coverage {
        Coverage { budget: Budget::without_reserve(), ..Coverage::new(fuel) }
    }

    fn passes(&mut self, found: Findings<'_, '_>, store: &mut Store) -> bool {
        self.warnings(found, store).is_empty()
    }
}

impl Coverage {
    pub fn new(fuel: u64) -> Coverage {
        Coverage {
            session: Session::new(),
            fuel,
            budget: Budget::default(),
            seen: FxHashSet::default(),
        }
    }

    /// The warnings about the declarations of one result that have no error.
    pub fn warnings(&mut self, found: Findings<'_, '_>, store: &mut Store) -> Vec<Diagnostic> {
        let (notes, mut warnings) = (&found.inferred.notes, Vec::new());
        let is_sound = |id: DeclarationId| found.inferred.declarations[id].is_sound();
        let is_suspect = |it: &&Refinement| {
            it.manner == Manner::Strict
                && is_sound(it.declaration)
                && !store.scopes[it.scope].is_consistent
        };
        let suspects: Vec<&Refinement> = notes.refinements.iter().filter(is_suspect).collect();
        for group in suspects.chunk_by(|a, b| a.declaration == b.declaration) {
            self.session.refuel(self.fuel);
            warnings.extend(inaccessible::patterns(found, store, &mut self.session, group));
        }
        let mut matches: SmallVec<[&Match<'_>; 8]> =
            notes.matches.iter().filter(|it| is_sound(it.declaration)).collect();
        if !matches.is_empty() {
            let inaccessible = warnings.iter().map(|it| it.primary.span).collect();
            let program = Program { found, inaccessible, truth: Truth::new(found, store) };
            // Each match now comes after those around it, and the solver enters each scope about once.
            matches.sort_by_key(|it| (it.declaration, it.span.start));
            for group in matches.chunk_by(|a, b| a.declaration == b.declaration) {
                self.check_matches(&program, store, group, &mut warnings);
            }
        }
        warnings
    }

    fn check_matches<'a>(
        &mut self,
        program: &Program<'_, 'a>,
        store: &mut Store,
        matches: &[&Match<'a>],
        warnings: &mut Vec<Diagnostic>,
    ) {
        let tasks = tasks(program, store, matches, &mut self.seen);
        if tasks.is_empty() {
            return;
        }
        self.session.refuel(self.fuel);
        let answers: Vec<_> = {
            let (solver, globals) = (self.session.solver(store), program.found.globals);
            let mut oracle = Oracle { solver, globals, budget: &mut self.budget };
            tasks.iter().map(|it| examine(program, &mut oracle, it)).collect()
        };
        for (task, answer) in tasks.iter().zip(answers) {
            let shortage = match answer {
                _ if store.is_exhausted() => Shortage::Budget,
                // A family that was not reduced may have hidden a contradiction.
                _ if self.session.is_starved() => Shortage::Fuel,
                Ok(mut found) => {
                    warnings.append(&mut found);
                    continue;
                }
                Err(GaveUp::TooHard) => Shortage::Budget,
                Err(GaveUp::Unreachable | GaveUp::Unknown) => continue,
            };
            if !task.is_right_alone {
                warnings.push(warnings::unchecked(task.subject, shortage, |id| {
                    program.name(store, id)
                }));
            }
        }
    }
}

/// What is read while matches are examined.
struct Program<'p, 'a> {
    found: Findings<'p, 'a>,
    /// The patterns whose givens are contradictory.
    inaccessible: FxHashSet<Span>,
    truth: Truth,
}

/// The Prelude's `Bool`, `True` and `otherwise`.
#[derive(Clone, Copy)]
struct Truth {
    ty: Type,
    con: Con,
    otherwise: Symbol,
}

impl Truth {
    fn new(Findings { globals, .. }: Findings<'_, '_>, store: &mut Store) -> Truth {
        let ty = globals.known(Known::Bool);
        let bool = store.head_of(ty).expect("`Bool` is a data type");
        let con = globals.data.types[globals.data.of[bool][0]].constructors[1];
        Truth { ty, con, otherwise: store.names.intern("otherwise") }
    }
}

impl Program<'_, '_> {
    fn binder(&self, id: ValueId) -> Definition {
        self.found.globals.names.values[id]
    }

    fn name<'s>(&self, store: &'s Store, id: ValueId) -> &'s str {
        store.names.text(self.binder(id).name)
    }

    fn is_true(&self, condition: &Expr<'_>) -> bool {
        match condition.kind {
            ExprKind::Con(con) => con == self.truth.con,
            ExprKind::Var(id) => {
                self.binder(id).name == self.truth.otherwise
                    && self.binder(id).span == Span::NOWHERE
            }
            _ => false,
        }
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
    matches: &[&'m Match<'a>],
    seen: &mut FxHashSet<Con>,
) -> Vec<Task<'m, 'a>> {
    let (mut surroundings, mut tasks) = (Surroundings::default(), Vec::new());
    for &subject in matches {
        let around = surroundings.enter(program, store, subject);
        let is_right_alone = obvious::is_right(program, store, subject, seen);
        if !is_right_alone || !around.is_empty() {
            tasks.push(Task { subject, around, is_right_alone });
        }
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
    let name = |id| program.name(oracle.solver.store, id);
    let incomplete = warnings::incomplete(subject, &problem, &verdict, name).map(|warning| {
        let names = (oracle.globals.names, &oracle.solver.store.names);
        let cases = cases::missing(subject, &verdict.missing, names, oracle.nameable());
        warning.fixes(cases.map(Fix::Cases))
    });
    Ok(incomplete.into_iter().chain(warnings::redundant(subject, &problem, &verdict)).collect())
}
