//! Mutations of declarations, branches, contexts and pragmas.

use fastrand::Rng;

use super::atoms::swap_atom;
use super::outline::{Level, Outline, Tokens};
use super::pick;
use super::token::{Kind, lex};

/// The pragmas that change how a program is checked.
const PRAGMAS: [&str; 7] = [
    "UndecidableInstances",
    "AllowAmbiguousTypes",
    "NoMonomorphismRestriction",
    "NoMonoLocalBinds",
    "UndecidableSuperClasses",
    "OverlappingInstances",
    "IncoherentInstances",
];

fn drop_one(
    program: &Outline<'_>,
    rng: &mut Rng,
    is_wanted: impl Fn(&Tokens) -> bool,
) -> Option<String> {
    program.replace(&[(pick(rng, program.items().filter(is_wanted))?, "")])
}

pub fn drop_signature(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    drop_one(program, rng, |item| {
        let first = &program.tokens[item.start];
        let separator = program.word(program.scan(item.clone(), &["::", "∷", "=", "<-", "->"]));
        first.level == Level::Term && first.kind != Kind::Keyword && matches!(separator, "::" | "∷")
    })
}

pub fn drop_instance(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    drop_one(program, rng, |item| {
        let (first, second) = (program.word(item.start), program.word(item.start + 1));
        matches!(first, "instance" | "deriving") || second == "instance"
    })
}

pub fn drop_item(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    drop_one(program, rng, |_| true)
}

fn neighbours(program: &Outline<'_>) -> impl Iterator<Item = (Tokens, Tokens)> {
    program.items().filter_map(|item| Some((item.clone(), program.sibling(&item)?)))
}

pub fn swap_items(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let (first, second) = pick(rng, neighbours(program))?;
    program.swap(first, second)
}

/// Exchanges the right sides of two clauses or branches, or the arms of an `if`.
pub fn swap_branches(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let right_side = |item: Tokens| {
        let sign = program.scan(item.clone(), &["=", "->", "→"]);
        let is_term = sign < item.end && program.tokens[sign].level == Level::Term;
        is_term.then_some(sign + 1..item.end)
    };
    let is_same_function = |(one, other): &(Tokens, Tokens)| {
        !program.margin(one).is_empty() || program.word(one.start) == program.word(other.start)
    };
    let clauses = neighbours(program).filter(is_same_function);
    let clauses = clauses.filter_map(|(one, other)| right_side(one).zip(right_side(other)));
    let arms = program.find(|token| token.text == "then").filter_map(|then| {
        let otherwise = program.scan(then..program.tokens.len(), &["else"]);
        (program.word(otherwise) == "else").then(|| {
            let rest = otherwise + 1..program.item_around(otherwise).end;
            (then + 1..otherwise, rest.start..program.scan(rest, &[",", ";", "where"]))
        })
    });
    let (first, second) = pick(rng, clauses.chain(arms))?;
    program.swap(first, second)
}

/// Drops one constraint of a context.
pub fn drop_given(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let arrow = pick(rng, program.find(|token| matches!(token.text, "=>" | "⇒")))?;
    let opens = |&at: &usize| {
        let is_opener =
            ["::", "∷", ".", "(", "=>", "class", "instance"].contains(&program.word(at));
        is_opener && program.scan(at + 1..arrow, &[]) == arrow
    };
    let start = (0..arrow).rev().find(opens)? + 1;
    let is_tuple = program.word(start) == "(" && program.atom(start) == Some(start..arrow);
    let commas = program.outermost(start + 1..arrow).filter(|&at| program.word(at) == ",");
    let dropped = match pick(rng, commas).filter(|_| is_tuple) {
        None => start..arrow + 1,
        Some(_) if rng.u8(..3) == 0 => start + 1..program.scan(start + 1..arrow, &[","]) + 1,
        Some(comma) => comma..program.scan(comma + 1..arrow, &[","]),
    };
    program.replace(&[(dropped, "")])
}

pub fn drop_forall(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let start = pick(rng, program.find(|token| matches!(token.text, "forall" | "∀")))?;
    let dot = program.scan(start..program.tokens.len(), &["."]);
    (program.word(dot) == ".").then(|| program.replace(&[(start..dot + 1, "")]))?
}

/// The lines that hold equations of families, or define synonyms.
fn equations(program: &Outline<'_>) -> impl Iterator<Item = Tokens> {
    program.items().filter(|item| {
        let mut signs = item.clone().filter(|&at| program.word(at) == "=");
        let declaration = program.declaration_around(item.start);
        [item.start, declaration.start].iter().any(|&at| program.word(at) == "type")
            && signs.any(|sign| program.item_around(sign) == *item)
    })
}

pub fn change_equation(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let equation = pick(rng, equations(program))?;
    swap_atom(program, equation, Level::Type, rng)
}

/// Puts a changed copy before an equation, to probe overlap, apartness and compatibility.
pub fn add_equation(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let equation = pick(rng, equations(program))?;
    let mut changed = swap_atom(program, equation.clone(), Level::Type, rng)?;
    let end = changed.len().checked_sub(program.text.len() - program.bytes(&equation).end)?;
    let original = format!("\n{}{}", program.margin(&equation), program.source(&equation));
    changed.is_char_boundary(end).then(|| changed.insert_str(end, &original))?;
    Some(changed)
}

pub fn drop_pragma(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let mut pieces: Vec<_> = lex(program.text).map(|(_, piece)| piece).collect();
    let matters = |&at: &usize| {
        pieces[at].starts_with("{-#") && PRAGMAS.iter().any(|name| pieces[at].contains(name))
    };
    pieces.remove(pick(rng, (0..pieces.len()).filter(matters))?);
    Some(pieces.concat())
}

pub fn add_pragma(program: &Outline<'_>, rng: &mut Rng) -> Option<String> {
    let name = pick(rng, PRAGMAS.into_iter().filter(|name| !program.text.contains(name)))?;
    Some(format!("{{-# LANGUAGE {name} #-}}\n{}", program.text))
}
