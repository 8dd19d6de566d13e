//! *Long-distance information*: in `f [] = 0; f xs = case xs of y : _ -> y`, the inner match is
//! complete, because `xs` got past the first clause.
//!
//! The patterns of the enclosing clause become facts, and the clauses above it become the first
//! rows. Leaving any of this out is safe, and only a bounded amount is used, to stay linear.

use tyfam_base::{Span, deep};
use tyfam_resolve::tree::{Arg, Clause, Expr, ExprKind, Stmt, ValueId};

use super::lower::Lowering;
use super::{Match, MatchKind, span_of};

/// How many enclosing matches are consulted.
const MOST_MATCHES: usize = 8;
/// How many bytes of patterns and guards are read in each.
const MOST_BYTES: u32 = 1000;

impl<'a> Lowering<'_, 'a> {
    pub fn enclosing(&mut self, subject: &Match<'a>, around: &[&Match<'a>]) {
        let mut variables = Vec::new();
        scrutinised(subject.kind, subject.clauses, &mut variables);
        let mut relevant = Vec::new();
        for &outer in around.iter().rev().take(MOST_MATCHES) {
            let at = outer.clauses.partition_point(|it| it.span.end < subject.span.end);
            let Some(clause) = outer.clauses.get(at) else { continue };
            let is_large = |it: &Expr<'_>| it.span.end - it.span.start > MOST_BYTES;
            if cost(clause) > MOST_BYTES
                || matches!(outer.kind, MatchKind::Case(_, scrutinee) if is_large(scrutinee))
            {
                continue;
            }
            let mut its_own = Vec::new();
            scrutinised(outer.kind, std::slice::from_ref(clause), &mut its_own);
            let is_shared = |id: &ValueId| {
                its_own.contains(id) || binds(clause, self.program.names.values[*id].span)
            };
            if variables.iter().any(is_shared) {
                variables.append(&mut its_own);
                relevant.push((outer, at));
            }
        }
        self.problem.is_enclosed = !relevant.is_empty();
        relevant.into_iter().rev().for_each(|(outer, at)| self.within(outer, at, subject.span));
    }

    /// Adds what is known at `inner`, which is in the clause `at` of `outer`.
    fn within(&mut self, outer: &Match<'a>, at: usize, inner: Span) {
        let (roots, mut spent) = (self.roots(outer), 0);
        for clause in &outer.clauses[..at] {
            spent += cost(clause);
            if spent > MOST_BYTES {
                break;
            }
            let patterns = self.patterns(clause.patterns, &roots);
            for branch in clause.rhs.branches {
                let row = self.guarded(&patterns, branch.guards, outer.scope);
                self.problem.rows.push(row);
            }
        }
        let Clause { patterns, rhs, .. } = outer.clauses[at];
        let mut taken = self.patterns(patterns, &roots);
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
            if binds(clause, self.program.names.values[id].span)
                && let Some(typing) = self.program.env.typing(id)
            {
                self.problem.places[place] = Some(typing.ty);
            }
        }
    }
}

/// The patterns of `clause`, and its guards.
fn left_sides<'c>(clause: &'c Clause<'_>) -> impl Iterator<Item = Span> + 'c {
    let guards = clause.rhs.branches.iter().flat_map(|it| it.guards);
    clause
        .patterns
        .iter()
        .map(|it| it.span)
        .chain(guards.map(|it| span_of(it).unwrap_or(Span::NOWHERE)))
}

fn cost(clause: &Clause<'_>) -> u32 {
    left_sides(clause).take(MOST_BYTES as usize + 1).map(|it| it.end - it.start + 1).sum()
}

fn binds(clause: &Clause<'_>, binder: Span) -> bool {
    left_sides(clause).any(|span| span.contains(binder))
}

/// Collects the variables that a `case` and the guards of `clauses` take apart.
fn scrutinised(kind: MatchKind<'_>, clauses: &[Clause<'_>], found: &mut Vec<ValueId>) {
    if let MatchKind::Case(_, scrutinee) = kind {
        variables_of(scrutinee, found);
    }
    for guard in clauses.iter().flat_map(|it| it.rhs.branches).flat_map(|it| it.guards) {
        if let Stmt::Bind(_, source) | Stmt::Expr(source) = guard {
            variables_of(source, found);
        }
    }
}

fn variables_of(expr: &Expr<'_>, found: &mut Vec<ValueId>) {
    deep(|| match expr.kind {
        ExprKind::Var(id) => found.push(id),
        ExprKind::Tuple(parts) => parts.iter().for_each(|it| variables_of(it, found)),
        ExprKind::App(Expr { kind: ExprKind::Con(_), .. }, args) => {
            for arg in args {
                if let Arg::Value(value) = arg {
                    variables_of(value, found);
                }
            }
        }
        _ => {}
    })
}
