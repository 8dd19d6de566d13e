//! Mutations of one name, literal or bracketed phrase.

use fastrand::Rng;

use super::outline::{Level, Outline, Tokens};
use super::pick;
use super::token::Kind;

const TYPES: &[&str] = &[
    "Int",
    "Bool",
    "a",
    "b",
    "[a]",
    "()",
    "Maybe",
    "(a -> a)",
    "(forall z. z)",
    "0",
    "2",
    "\"s\"",
];
const TERMS: &[&str] = &["undefined", "1", "'c'", "True", "[]", "()", "id", "mempty", "Nothing"];

pub fn swap_type(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    swap_atom(program, program.body(), Level::Type, rng)
}

pub fn swap_term(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    swap_atom(program, program.body(), Level::Term, rng)
}

pub fn swap_atom(
    program: &Outline<'_>,
    within: Tokens,
    level: Level,
    rng: &mut Rng,
) -> Option<String> {
    let old = pick(rng, program.atoms(within, Some(level)))?;
    let new = another_atom(program, &old, rng)?;
    program.replace(&[(old, new)])
}

/// An atom that could stand near `old`: mostly one of its declaration, where the scope is right.
fn another_atom<'t>(program: &Outline<'t>, old: &Tokens, rng: &mut Rng) -> Option<&'t str> {
    let level = program.tokens[old.start].level;
    let within = match rng.u8(..4) {
        0 => return rng.choice(if level == Level::Type { TYPES } else { TERMS }).copied(),
        1 => program.body(),
        _ => program.declaration_around(old.start),
    };
    pick(rng, program.atoms(within, Some(level))).map(|atom| program.source(&atom))
}

pub fn swap_variable(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    swap_name(program, Kind::Variable, |at| program.declaration_around(at), rng)
}

pub fn swap_constructor(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    swap_name(program, Kind::Constructor, |_| program.body(), rng)
}

fn swap_name(
    program: &Outline<'_>,
    kind: Kind,
    scope: impl Fn(usize) -> Tokens,
    rng: &mut Rng,
) -> Option<String> {
    let names = |within, level| {
        let last_tokens = program.atoms(within, level).map(|atom| atom.end - 1);
        last_tokens.filter(|&at| program.tokens[at].kind == kind)
    };
    let old = pick(rng, names(program.body(), None))?;
    let others = names(scope(old), Some(program.tokens[old].level)).map(|at| program.word(at));
    let new = pick(rng, others.filter(|&name| name != program.word(old)))?;
    program.replace(&[(old..old + 1, new)])
}

/// The atom that follows `atom` in an application.
fn argument(program: &Outline<'_>, atom: &Tokens) -> Option<Tokens> {
    let next = program.atom(atom.end + usize::from(program.word(atom.end) == "'"))?;
    (!program.source(&(atom.start..next.end)).contains('\n')).then_some(next)
}

fn arguments(program: &Outline<'_>) -> impl Iterator<Item = Tokens> {
    let atoms = program.body().filter_map(|at| program.atom(at));
    atoms.filter_map(|atom| argument(program, &atom))
}

pub fn drop_argument(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    program.replace(&[(pick(rng, arguments(program))?, "")])
}

pub fn add_argument(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let old = pick(rng, program.atoms(program.body(), None))?;
    let applied = format!("{} {}", program.source(&old), another_atom(program, &old, rng)?);
    program.replace(&[(old, &if rng.bool() { format!("({applied})") } else { applied })])
}

pub fn swap_arguments(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let pairs = arguments(program).filter_map(|first| Some((argument(program, &first)?, first)));
    let (second, first) = pick(rng, pairs)?;
    program.swap(first, second)
}
