//! *Long-distance information*: in `f [] = 0; f xs = case xs of y : _ -> y`, the inner match is
//! complete, because `xs` got past the first clause.
//!
//! The patterns of the enclosing clause become facts, and the clauses above it become the first
//! rows. Leaving any of this out is safe, and only a bounded amount is used, to stay linear.

use std::slice;

use smallvec::SmallVec;
use tyfam_base::Span;
use tyfam_resolve::tree::{Clause, Expr, ExprKind, Stmt};
use tyfam_types::Store;

use crate::Program;
use crate::fingerprint::{Fingerprint, unannotated};
use crate::lower::{Lowering, value_of};
use tyfam_infer::result::{Match, MatchKind, span_of_guard};

/// How many enclosing matches are consulted.
const MOST_MATCHES: usize = 8;
/// How many bytes of patterns and guards are read in each.
const MOST_BYTES: u32 = 1000;

/// A match around another, and the number of the clause that holds that.
#[derive(Clone, Copy)]
pub(crate) struct Enclosure<'m, 'a> {
    outer: &'m Match<'a>,
    at: usize,
}

impl<'m, 'a> Enclosure<'m, 'a> {
    fn clause(&self) -> &'m Clause<'a> {
        &self.outer.clauses[self.at]
    }
}

/// The matches around the one that is being examined, outermost first.
#[derive(Default)]
pub(crate) struct Surroundings<'m, 'a>(SmallVec<[Surrounding<'m, 'a>; 4]>);

struct Surrounding<'m, 'a> {
    outer: &'m Match<'a>,
    /// The clause that was read last. It serves all the matches inside it.
    read: Option<usize>,
    /// What that clause takes apart, unless it is too large to read.
    matched: Option<Vec<Fingerprint>>,
}

impl<'m, 'a> Surrounding<'m, 'a> {
    /// Moves on to the clause that holds `inner`.
    fn read(&mut self, program: &Program<'_, 'a>, store: &Store, inner: Span) {
        let Match { kind, ref clauses, .. } = *self.outer;
        let at = clauses.partition_point(|it| it.span.end < inner.end);
        if self.read.replace(at) != Some(at) {
            let is_large =
                matches!(kind, MatchKind::Case(_, it) if it.span.end - it.span.start > MOST_BYTES);
            let clause = clauses.get(at).filter(|it| !is_large && cost(it) <= MOST_BYTES);
            self.matched = clause.map(|it| scrutinised(program, store, kind, slice::from_ref(it)));
        }
    }

    fn enclosure(&self) -> Option<(Enclosure<'m, 'a>, &[Fingerprint])> {
        Some((Enclosure { outer: self.outer, at: self.read? }, self.matched.as_deref()?))
    }
}

impl<'m, 'a> Surroundings<'m, 'a> {
    /// Goes into `subject`, the next match in the text. Gives those around it that may tell
    /// something about it, outermost first.
    pub fn enter(
        &mut self,
        program: &Program<'_, 'a>,
        store: &Store,
        subject: &'m Match<'a>,
    ) -> Vec<Enclosure<'m, 'a>> {
        while self.0.last().is_some_and(|it| !it.outer.span.contains(subject.span)) {
            self.0.pop();
        }
        let values = match self.0[..] {
            [] => Vec::new(),
            _ => scrutinised(program, store, subject.kind, &subject.clauses),
        };
        let count = if values.is_empty() { 0 } else { MOST_MATCHES };
        self.0.iter_mut().rev().take(count).for_each(|it| it.read(program, store, subject.span));
        let near = self.0.iter().rev().take(count).filter_map(Surrounding::enclosure);
        let found = relevant(program, values, &near.collect::<SmallVec<[_; MOST_MATCHES]>>());
        self.0.push(Surrounding { outer: subject, read: None, matched: None });
        found
    }
}

/// Those of the clauses `near`, innermost first, that bind or take apart one of `values`.
fn relevant<'m, 'a>(
    program: &Program<'_, 'a>,
    mut values: Vec<Fingerprint>,
    near: &[(Enclosure<'m, 'a>, &[Fingerprint])],
) -> Vec<Enclosure<'m, 'a>> {
    let mut is_relevant = [false; MOST_MATCHES];
    for (at, (outer, matched)) in near.iter().enumerate() {
        let is_bound = |id| binds(outer.clause(), program.binder(id).span);
        let is_linked =
            |it: &Fingerprint| matched.contains(it) || it.as_variable().is_some_and(is_bound);
        if !values.iter().any(is_linked) {
            continue;
        }
        is_relevant[at] = true;
        values.extend_from_slice(matched);
        // In `f p@(a, _) = case p of … -> case a of …`, only `f` shows that `p` tells about `a`.
        for between in 0..at {
            is_relevant[between] |= near[between].1.iter().any(is_linked);
        }
    }
    near.iter().zip(is_relevant).filter(|it| it.1).map(|(near, _)| near.0).rev().collect()
}

impl<'a> Lowering<'_, 'a> {
    /// Adds what is known at `inner`, which is in the clause `at` of `outer`.
    pub fn within(&mut self, Enclosure { outer, at }: Enclosure<'_, 'a>, inner: Span) {
        let (roots, mut spent) = (self.roots(outer), 0);
        for clause in &outer.clauses[..at] {
            spent += cost(clause);
            if spent > MOST_BYTES {
                break;
            }
            let patterns = self.patterns(clause.patterns, &roots, outer.scope);
            for branch in clause.rhs.branches {
                let row = self.guarded(&patterns, branch.guards, outer.scope);
                self.problem.rows.push(row);
            }
        }
        let Clause { patterns, rhs, .. } = outer.clauses[at];
        let mut taken = self.patterns(patterns, &roots, outer.scope);
        if let Some(own) = rhs.branches.iter().position(|it| it.body.span.contains(inner)) {
            for branch in &rhs.branches[..own] {
                let row = self.guarded(&taken, branch.guards, outer.scope);
                self.problem.rows.push(row);
            }
            taken = self.guarded(&taken, rhs.branches[own].guards, outer.scope);
        }
        self.take_for_granted(&taken);
        self.keep_inferred_types(&outer.clauses[at]);
    }

    /// The givens in force speak of the existentials that inference gave to these variables.
    fn keep_inferred_types(&mut self, clause: &Clause<'a>) {
        for (&id, &place) in &self.variables {
            if binds(clause, self.program.binder(id).span)
                && let Some(ty) = self.program.found.type_of(id)
            {
                self.problem.places[place] = Some(ty);
            }
        }
    }
}

/// The patterns of `clause`, and its guards.
fn left_sides<'c>(clause: &'c Clause<'_>) -> impl Iterator<Item = Span> + 'c {
    let guards = clause.rhs.branches.iter().flat_map(|it| *it.guards);
    clause
        .patterns
        .iter()
        .map(|it| it.span)
        .chain(guards.map(|it| span_of_guard(it).unwrap_or(Span::NOWHERE)))
}

fn cost(clause: &Clause<'_>) -> u32 {
    left_sides(clause).take(MOST_BYTES as usize + 1).map(|it| it.end - it.start + 1).sum()
}

fn binds(clause: &Clause<'_>, binder: Span) -> bool {
    left_sides(clause).any(|span| span.contains(binder))
}

/// The values that a `case` and the guards of `clauses` take apart.
fn scrutinised(
    program: &Program<'_, '_>,
    store: &Store,
    kind: MatchKind<'_>,
    clauses: &[Clause<'_>],
) -> Vec<Fingerprint> {
    let guards = clauses.iter().flat_map(|it| it.rhs.branches).flat_map(|it| *it.guards);
    let sources = guards.filter_map(|guard| match guard {
        Stmt::Bind(_, source) | Stmt::Expr(source) => Some(source),
        Stmt::Let(_) => None,
    });
    let mut pending: Vec<&Expr<'_>> = sources.filter(|it| !program.is_true(it)).collect();
    if let MatchKind::Case(_, scrutinee) = kind {
        pending.push(scrutinee);
    }
    let mut found = Vec::new();
    while let Some(expr) = pending.pop() {
        found.extend(Fingerprint::of(expr, program.found, store));
        match unannotated(expr).kind {
            ExprKind::Tuple(parts) | ExprKind::List(parts) => pending.extend(*parts),
            ExprKind::App((Expr { kind: ExprKind::Con(_), .. }, args)) => {
                pending.extend(args.iter().filter_map(value_of));
            }
            _ => {}
        }
    }
    found
}
