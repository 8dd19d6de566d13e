//! The missing cases, as clauses that an editor can add.

use tyfam_base::text::prefix_form;
use tyfam_base::{Anchor, Cases, Interner};
use tyfam_infer::result::{Match, MatchKind};
use tyfam_resolve::Entity;
use tyfam_resolve::tree::{Home, Nameable, Names};

use crate::witness::{Pattern, Witness};

/// There are none if a constructor is not in scope, or the match cannot have more clauses.
pub(crate) fn missing(
    subject: &Match<'_>,
    missing: &[Witness],
    (names, symbols): (&Names, &Interner),
    nameable: &[Nameable],
) -> Option<Cases> {
    let after = match (subject.kind, subject.clauses.last()) {
        (MatchKind::Case(span, _) | MatchKind::LambdaCase(span), None) => Anchor::EmptyCase(span),
        (_, Some(last)) if !last.patterns.is_empty() => Anchor::LastClause(last.span),
        _ => return None,
    };
    let is_undefined = |it: &&Nameable| match it.entity {
        Entity::Value(id) => {
            it.home == Home::Library && symbols.text(names.values[id].name) == "undefined"
        }
        _ => false,
    };
    let body = nameable.iter().find(is_undefined).map_or("let x = x in x", |it| &it.spelling);
    let clause = |witness: &Witness| {
        let patterns = witness.as_source.as_ref()?;
        Some(match subject.kind {
            MatchKind::Function(id) => {
                format!("{} = {body}", left_side(symbols.text(names.values[id].name), patterns))
            }
            _ => format!("{} -> {body}", patterns[0].text),
        })
    };
    // A `_` for the other literals takes more than its own case, so the widest must come last.
    let (wide, exact): (Vec<_>, Vec<_>) = missing.iter().partition(|it| it.has_example);
    let clauses = exact.into_iter().chain(wide.into_iter().rev()).map(clause);
    Some(Cases { after, clauses: clauses.collect::<Option<_>>()? })
}

fn left_side(name: &str, patterns: &[Pattern]) -> String {
    match (prefix_form(name), patterns) {
        (prefix, [left, right]) if prefix != name => {
            format!("{} {name} {}", left.as_operand(), right.as_operand())
        }
        (prefix, _) => patterns.iter().fold(prefix, |text, it| text + " " + &it.as_argument()),
    }
}
