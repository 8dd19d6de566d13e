//! Coverage: the warnings `incomplete`, `redundant` and `inaccessible`.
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
//! | `enclosing` | What the matches around a match tell about its variables |
//! | `split`, `column` | The case tree |
//! | `oracle` | The questions about types |
//! | `budget` | When to give up |
//! | `witness`, `warnings` | A missing case as a pattern, and the messages |

mod budget;
mod column;
mod enclosing;
mod lower;
mod obvious;
mod oracle;
mod rows;
mod split;
mod warnings;
mod witness;

use rustc_hash::{FxHashMap, FxHashSet};
use tyfam_base::{Diagnostic, Span, Symbol};
use tyfam_resolve::tree::{Clause, Con, Expr, ExprKind, Names, Pat, Stmt, ValueId};
use tyfam_types::{Predicate, ScopeId, Type, Types};

use self::budget::{Answer, Budget};
use self::lower::Lowering;
use self::oracle::Oracle;
use crate::builtin::Known;
use crate::checker::Checker;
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
}

struct Match<'a> {
    kind: MatchKind<'a>,
    clauses: &'a [Clause<'a>],
    parameters: Types,
    scope: ScopeId,
    declaration: DeclarationId,
    /// From the first clause to the last.
    span: Span,
}

/// A constructor pattern that brings givens into `scope`.
struct Refinement {
    constructor: Symbol,
    span: Span,
    scope: ScopeId,
    declaration: DeclarationId,
}

/// What inference has noted.
#[derive(Default)]
pub(crate) struct Notes<'a> {
    matches: Vec<Match<'a>>,
    refinements: Vec<Refinement>,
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
            (MatchKind::Lambda, _) => return,
            (_, [clause]) if obvious::takes_everything(clause) => return,
            (_, [first, ..]) => first.span.to(clauses[clauses.len() - 1].span),
            (MatchKind::Case(span, _) | MatchKind::LambdaCase(span), []) => {
                Span::new(span.end - 1, span.end)
            }
            (MatchKind::Function(_), []) => return,
        };
        let (scope, declaration) = (self.scope, self.declarations.current);
        let parameters = Types::from(types);
        self.coverage.matches.push(Match { kind, clauses, parameters, scope, declaration, span });
    }

    /// The pattern at `span` has just opened the current scope.
    pub fn note_refinement(&mut self, constructor: Symbol, span: Span) {
        let (scope, declaration) = (self.scope, self.declarations.current);
        self.coverage.refinements.push(Refinement { constructor, span, scope, declaration });
    }

    pub fn note_pattern_guard(&mut self, pattern: &Pat<'a>, ty: Type) {
        self.coverage.guards.insert(pattern.span, (ty, self.scope));
    }

    /// Warns about the declarations that have no error.
    pub fn check_coverage(&mut self) {
        let Notes { mut matches, mut refinements, guards } = std::mem::take(&mut self.coverage);
        matches.retain(|it| !self.declarations.all[it.declaration].is_tainted);
        refinements.retain(|it| !self.declarations.all[it.declaration].is_tainted);
        refinements.retain(|it| !self.session.is_known_consistent(it.scope));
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
        self.session.refuel();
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
            let clash = clash.map(|types| self.show_all(types));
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
            if group.iter().all(|it| obvious::is_right(&program, it, &mut seen)) {
                continue;
            }
            self.session.refuel();
            let solver = self.session.solver(&mut self.store);
            let mut oracle = Oracle { solver, env: program.env, budget: &mut budget };
            let (mut around, mut warnings) = (Vec::<&Match>::new(), Vec::new());
            for it in group {
                while around.pop_if(|outer| !outer.span.contains(it.span)).is_some() {}
                if !obvious::is_right(&program, it, &mut seen) {
                    warnings
                        .extend(examine(&program, &mut oracle, it, &around).unwrap_or_default());
                }
                around.push(it);
            }
            // A family that was not reduced may have hidden a contradiction.
            if !self.session.is_starved() {
                self.diagnostics.append(&mut warnings);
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

/// The warnings for one match, inside the matches `around` it.
fn examine<'a>(
    program: &Program<'_, 'a>,
    oracle: &mut Oracle<'_>,
    subject: &Match<'a>,
    around: &[&Match<'a>],
) -> Answer<Vec<Diagnostic>> {
    oracle.solver.move_to(subject.scope);
    if oracle.solver.is_inaccessible() {
        return Ok(Vec::new());
    }
    let problem = Lowering::new(program, oracle.solver.store).problem(subject, around)?;
    let verdict = split::split(&problem, oracle)?;
    let name = |id| oracle.solver.store.names.text(program.names.values[id].name);
    let incomplete = warnings::incomplete(subject, &verdict, name);
    Ok(incomplete.into_iter().chain(warnings::redundant(subject, &problem, &verdict)).collect())
}

/// The span of a guard, unless it is a `let`.
fn span_of(guard: &Stmt<'_>) -> Option<Span> {
    match guard {
        Stmt::Bind(pattern, source) => Some(pattern.span.to(source.span)),
        Stmt::Expr(condition) => Some(condition.span),
        Stmt::Let(_) => None,
    }
}
