//! Matches that deserve no warning whatever their types are. Nearly all are of this sort, and they
//! never reach the solver.

use rustc_hash::FxHashSet;
use tyfam_resolve::tree::{Clause, Con, Expr, ExprKind, Pat, PatKind, Stmt};
use tyfam_types::Store;

use crate::Program;
use crate::fingerprint::{Fingerprint, unannotated};
use tyfam_infer::result::{Match, MatchKind};

/// Whether the clauses differ in one column only, where they name each constructor once.
pub(crate) fn is_right(
    program: &Program<'_, '_>,
    store: &Store,
    subject: &Match<'_>,
    seen: &mut FxHashSet<Con>,
) -> bool {
    let Some(first) = subject.clauses.first() else { return false };
    let is_known = matches!(subject.kind, MatchKind::Case(_, it) if is_constructed(it));
    let is_plain = |clause| has_plain_guards(program, store, clause);
    if is_known || !subject.clauses.iter().all(is_plain) {
        return false;
    }
    let Some(column) = first.patterns.iter().position(|it| !is_irrefutable(it)) else {
        return subject.clauses.len() == 1;
    };
    let named = |clause: &Clause<'_>| {
        let mut others = clause.patterns.iter().enumerate().filter(|it| it.0 != column);
        flat_constructor(&clause.patterns[column])
            .filter(|_| others.all(|(_, pattern)| is_irrefutable(pattern)))
    };
    let Some(constructor) = named(first).and_then(|con| program.found.globals.constructor(con))
    else {
        return false;
    };
    let all = &program.found.globals.data.types[constructor.data].constructors;
    seen.clear();
    // Or one huge match would make clearing slow for all later ones.
    seen.shrink_to(all.len().max(16));
    // The type of a strict field may be empty.
    let is_sibling = |con| {
        let other = program.found.globals.constructor(con);
        other.is_some_and(|it| it.data == constructor.data && it.strict.is_empty())
    };
    let mut named = subject.clauses.iter().map(named);
    all.len() == subject.clauses.len()
        && named.all(|con| con.is_some_and(|con| is_sibling(con) && seen.insert(con)))
}

fn is_constructed(scrutinee: &Expr<'_>) -> bool {
    let scrutinee = unannotated(scrutinee);
    let head = if let ExprKind::App((head, _)) = scrutinee.kind { head } else { scrutinee };
    matches!(head.kind, ExprKind::Con(_) | ExprKind::List(_) | ExprKind::Literal(_))
}

/// Whether the last branch is always taken, and nothing can be known about the others.
fn has_plain_guards(program: &Program<'_, '_>, store: &Store, clause: &Clause<'_>) -> bool {
    let Some((last, others)) = clause.rhs.branches.split_last() else { return false };
    let is_call = |it: &Stmt<'_>| matches!(it, Stmt::Expr(Expr { kind: ExprKind::App(..), .. }));
    let mut seen = FxHashSet::default();
    let is_new = |it: &Stmt<'_>| matches!(it, Stmt::Expr(it) if Fingerprint::of(it, program.found, store).is_none_or(|it| seen.insert(it)));
    last.guards.iter().all(|it| matches!(it, Stmt::Expr(it) if program.is_true(it)))
        && others.iter().all(|it| !it.guards.is_empty() && it.guards.iter().all(is_call))
        && others.iter().flat_map(|it| *it.guards).all(is_new)
}

/// The constructor of a pattern whose arguments cannot fail.
fn flat_constructor(pattern: &Pat<'_>) -> Option<Con> {
    match undecorated(pattern).kind {
        PatKind::List([]) => Some(Con::Nil),
        PatKind::Con(&(con, args)) => args.iter().all(is_irrefutable).then_some(con),
        PatKind::Record(id, fields) => {
            fields.iter().all(|it| is_irrefutable(&it.value)).then_some(Con::Declared(id))
        }
        _ => None,
    }
}

fn is_irrefutable(pattern: &Pat<'_>) -> bool {
    match undecorated(pattern).kind {
        PatKind::Wildcard | PatKind::Var(_) | PatKind::Lazy(_) => true,
        PatKind::Con(&(Con::Tuple(_), args)) => {
            tyfam_base::deep(|| args.iter().all(is_irrefutable))
        }
        _ => false,
    }
}

/// A bang stays, since the type of its value may be empty.
fn undecorated<'p, 'a>(mut pattern: &'p Pat<'a>) -> &'p Pat<'a> {
    while let PatKind::As(_, inner) | PatKind::Annotated((inner, _)) = pattern.kind {
        pattern = inner;
    }
    pattern
}
