//! The messages.

use rustc_hash::FxHashMap;
use tyfam_base::{Code, Diagnostic, Span};
use tyfam_resolve::tree::{Clause, Guarded, ValueId};

use crate::rows::{Branch, Problem, Test};
use crate::split::{MOST_MISSING, Verdict};
use crate::witness::{Pattern, Witness, prefix};
use tyfam_infer::result::{Match, MatchKind, span_of_guard};

/// `clash` has both sides of the given at fault: as written, and then under the other givens.
pub(crate) fn inaccessible(name: &str, span: Span, clash: Option<[String; 4]>) -> Diagnostic {
    let message = format!("the types rule out `{name}` here, so this branch is never taken");
    let warning = Diagnostic::new(Code::Inaccessible, span, message);
    let Some([left, right, known_left, known_right]) = clash else {
        return warning.label("its equalities contradict what is known here");
    };
    let (written, known) = (format!("{left} ~ {right}"), format!("{known_left} ~ {known_right}"));
    match written == known {
        true => warning.label(format!("this needs `{written}`")),
        false => warning.label(format!("this needs `{written}`, which here means `{known}`")),
    }
}

/// What a message calls the match, and where it points.
fn heading<'n>(subject: &Match<'_>, name: impl Fn(ValueId) -> &'n str) -> (String, Span) {
    match subject.kind {
        MatchKind::Function(id) => (format!("`{}`", name(id)), left_side(&subject.clauses[0])),
        MatchKind::Case(span, it) => ("this `case`".to_owned(), Span { end: it.span.end, ..span }),
        MatchKind::LambdaCase(span) => ("this `\\case`".to_owned(), span),
        MatchKind::Guards => {
            ("this `if`".to_owned(), Span { end: subject.span.start + 2, ..subject.span })
        }
        MatchKind::Lambda => ("this lambda".to_owned(), left_side(&subject.clauses[0])),
        MatchKind::PatternBinding => {
            ("this binding".to_owned(), place_of(subject, Branch { clause: 0, branch: 0 }))
        }
    }
}

/// What ran out before a match had its verdict.
#[derive(Clone, Copy)]
pub(crate) enum Shortage {
    Budget,
    Fuel,
}

pub(crate) fn unchecked<'n>(
    subject: &Match<'_>,
    shortage: Shortage,
    name: impl Fn(ValueId) -> &'n str,
) -> Diagnostic {
    let (what, span) = heading(subject, name);
    let (label, advice) = match shortage {
        Shortage::Budget => (
            "it has too many combinations of cases",
            "Split it into smaller matches, each on fewer values at once.",
        ),
        Shortage::Fuel => (
            "a family in this declaration takes too many reductions",
            "If they do end, allow more with `--fuel N`.",
        ),
    };
    Diagnostic::new(Code::Unchecked, span, format!("the coverage check gave up on {what}"))
        .label(label)
        .note(format!("It may be incomplete, or have redundant clauses.\n{advice}"))
}

pub(crate) fn incomplete<'n>(
    subject: &Match<'_>,
    problem: &Problem,
    verdict: &Verdict,
    name: impl Fn(ValueId) -> &'n str,
) -> Option<Diagnostic> {
    let first = verdict.missing.first().filter(|_| !matches!(subject.kind, MatchKind::Lambda))?;
    let (what, span) = heading(subject, &name);
    let show = |witness: &Witness| match subject.kind {
        MatchKind::Function(id) => {
            let args = witness.patterns.iter().map(Pattern::as_argument);
            [prefix(name(id))].into_iter().chain(args).collect::<Vec<_>>().join(" ")
        }
        _ => witness.patterns[0].text.clone(),
    };
    let mut branches = subject.clauses.iter().flat_map(|it| it.rhs.branches);
    let has_guards = branches.any(|it| !it.guards.is_empty());
    let has_views = problem.has_views && !first.patterns.is_empty();
    if has_guards && !has_views && first.patterns.iter().all(|it| it.text == "_") {
        let warning =
            Diagnostic::new(Code::Incomplete, span, format!("every guard of {what} may fail"));
        return Some(warning.note("Guards are not evaluated. End them with `otherwise`."));
    }
    let message = format!("{what} does not cover every value");
    let mut warning = Diagnostic::new(Code::Incomplete, span, message).note(listing(verdict, show));
    if has_guards {
        warning = warning.note("A clause whose guards may all fail covers nothing.");
    }
    if has_views {
        warning = warning.note("Views are not evaluated, so each may give any value of its type.");
    }
    Some(warning)
}

fn listing(verdict: &Verdict, show: impl Fn(&Witness) -> String) -> String {
    let has_example = verdict.missing.iter().any(|it| it.has_example);
    let mut text = if has_example { "Missing, for example:" } else { "Missing:" }.to_owned();
    for (at, witness) in verdict.missing.iter().enumerate() {
        text += "\n  ";
        text += &if at + 1 < MOST_MISSING { show(witness) } else { "…".to_owned() };
    }
    text
}

/// One warning for a clause that nothing reaches, and otherwise one for each such guard.
pub(crate) fn redundant(
    subject: &Match<'_>,
    problem: &Problem,
    verdict: &Verdict,
) -> Vec<Diagnostic> {
    let is_idle = |row| !verdict.is_reached[row] && !problem.rows[row].is_inaccessible;
    // The branches so far that always take what passes their tests.
    let mut takers: FxHashMap<&[Test], Branch> = FxHashMap::default();
    let mut warnings = Vec::new();
    for branches in problem.branches.chunk_by(|a, b| a.1.clause == b.1.clause) {
        let is_whole = branches.iter().all(|it| is_idle(it.0));
        for &(id, at) in branches {
            let row = &problem.rows[id];
            if is_idle(id) && (!is_whole || at.branch == 0) {
                let taker = takers.get(&[][..]).or_else(|| takers.get(&row.tests[..]));
                warnings.push(unreached(subject, at, is_whole, taker.copied()));
            } else if verdict.is_reached[id] && !row.may_fail {
                takers.entry(&row.tests).or_insert(at);
            }
        }
    }
    warnings
}

fn unreached(subject: &Match<'_>, at: Branch, is_whole: bool, taker: Option<Branch>) -> Diagnostic {
    let (span, what) = match (is_whole, subject.kind) {
        (false, _) | (_, MatchKind::PatternBinding | MatchKind::Guards) => {
            (place_of(subject, at), "guard")
        }
        (true, MatchKind::Function(_) | MatchKind::Lambda) => {
            (left_side(&subject.clauses[at.clause]), "clause")
        }
        (true, _) => (left_side(&subject.clauses[at.clause]), "alternative"),
    };
    let warning = Diagnostic::new(Code::Redundant, span, format!("this {what} is never taken"));
    match taker {
        Some(taker) => {
            warning.related(place_of(subject, taker), "this takes all of its values first")
        }
        None => warning.label("whatever fits it is taken earlier, or cannot occur"),
    }
}

/// The guards of a branch, or the left side of its clause if it has none.
fn place_of(subject: &Match<'_>, at: Branch) -> Span {
    let clause = &subject.clauses[at.clause];
    let Guarded { guards, body } = clause.rhs.branches[at.branch];
    let spans = guards.iter().map(|guard| span_of_guard(guard).unwrap_or(body.span));
    spans.reduce(Span::to).unwrap_or_else(|| left_side(clause))
}

fn left_side(clause: &Clause<'_>) -> Span {
    clause.patterns.last().map_or(clause.span, |last| Span { end: last.span.end, ..clause.span })
}
