//! Mutations of what only the theories read: roles, strategies, arithmetic, overlap and dependencies.

use fastrand::Rng;

use super::outline::{Level, Outline};
use super::pick;
use super::token::Kind;

/// Words that can stand for one another in a type or a declaration.
const SORTS: &[&[&str]] = &[
    &["nominal", "representational", "phantom", "_"],
    &["stock", "newtype", "anyclass"],
    &["+", "-", "^"],
    &["Div", "Mod"],
    &["LT", "EQ", "GT"],
    &["KnownNat", "KnownSymbol", "Typeable"],
];

const OVERLAPS: [&str; 5] =
    ["", "{-# OVERLAPPING #-}", "{-# OVERLAPPABLE #-}", "{-# OVERLAPS #-}", "{-# INCOHERENT #-}"];

pub fn swap_word(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let in_types = program.body().filter(|&at| program.tokens[at].level == Level::Type);
    let sort_of = |at| Some((at, *SORTS.iter().find(|it| it.contains(&program.word(at)))?));
    let (at, sort) = pick(rng, in_types.filter(|&at| program.word(at) != "_").filter_map(sort_of))?;
    let new = pick(rng, sort.iter().filter(|&&it| it != program.word(at)))?;
    program.replace(&[(at..at + 1, new)])
}

/// Moves a numeral in a type by one.
pub fn change_number(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let literals = program.find(|it| it.kind == Kind::Literal && it.level == Level::Type);
    let numbers = literals.filter_map(|at| Some((at, program.word(at).parse::<u64>().ok()?)));
    let (at, old) = pick(rng, numbers)?;
    let new = if rng.bool() { old.checked_add(1) } else { old.checked_sub(1) }?;
    program.replace(&[(at..at + 1, &new.to_string())])
}

/// Gives an instance another pragma, or none.
pub fn change_overlap(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let starts = program.declarations().map(|it| it.start);
    let at = pick(rng, starts.filter(|&at| program.word(at) == "instance"))?;
    // A pragma is a comment to the outline, so it lies between two tokens.
    let (from, to) = (program.bytes(&(at..at + 1)).end, program.bytes(&(at + 1..at + 1)).start);
    Some(format!("{} {} {}", &program.text[..from], rng.choice(OVERLAPS)?, &program.text[to..]))
}

/// Reverses the first dependency of a class, or drops all those of a class or a family.
pub fn change_dependency(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let dependent = program.items().filter_map(|item| {
        let is_class = program.word(item.start) == "class";
        let end = program.scan(item.clone(), &["where"]);
        let bar = program.scan(item.start..end, &["|"]);
        (bar < end && (is_class || program.word(item.start) == "type"))
            .then_some((bar, end, is_class))
    });
    let (bar, end, is_class) = pick(rng, dependent)?;
    let (arrow, comma) = (program.scan(bar..end, &["->", "→"]), program.scan(bar..end, &[","]));
    match is_class && arrow < comma && rng.bool() {
        true => program.swap(bar + 1..arrow, arrow + 1..comma),
        false => program.replace(&[(bar..end, "")]),
    }
}
