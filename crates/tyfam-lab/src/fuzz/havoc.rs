//! Random damage to a program: to its bytes, tokens and lines, and to its types.

use std::ops::Range;

use fastrand::Rng;

use super::project;
use crate::bundle::Bundle;
use crate::corpus::Seed;
use crate::mutate::mutate;
use crate::mutate::outline::Outline;
use crate::mutate::token::lex;

/// The size that repetition aims at, at most: enough to overflow a stack, and quick to check.
const LARGE: usize = 1 << 17;

const WORDS: &str = "( ) [ ] { } , ; ` ' \" \\ _ @ ! ~ . .. :: -> <- => = | |- ?- ?x {- -} {-# #-} \
    -- ∀ → ⇒ ∷ * - $ : ': '[] () (,) (->) 0x 1e999 '\\ \t \n \r \u{feff} \u{0} é 世 forall case of \
    let in where do if then else data newtype type family instance class deriving default import \
    module infixl infixr Type Constraint + ^ <=? role nominal phantom stock anyclass via coerce \
    OVERLAPPING INCOHERENT qualified hiding as > \n> \n# \n\\begin{code}\n \n\\end{code}\n";

/// A seed after a few rounds of damage.
pub fn input<'s>(seeds: &'s [Seed], rng: &mut Rng) -> (Vec<u8>, &'s Seed) {
    let seed = &seeds[rng.usize(..seeds.len())];
    let mut text = seed.text.clone();
    if rng.u8(..3) == 0 {
        text = project::split(&text, rng);
    }
    // Half of the inputs keep their grammar, so that they reach inference.
    let is_gentle = rng.bool();
    for _ in 0..rng.usize(1..=4) {
        let donor = &seeds[rng.usize(..seeds.len())].text;
        text = match rng.u8(if is_gentle { 0..3 } else { 2..6 }) {
            0 | 1 => mutate(&text, rng).map_or(text, |(mutant, _)| mutant),
            2 => splice_declarations(&text, donor, rng),
            3 => rearrange(lines(&text), &lines(donor), rng).concat(),
            4 => rearrange(tokens(&text), &tokens(donor), rng).concat(),
            _ => insert_word(&text, rng),
        };
    }
    let bytes = match rng.u8(..100) {
        0 => repeat(&text, rng).into_bytes(),
        1 => nest(&text, rng).unwrap_or(text).into_bytes(),
        2..20 if !is_gentle => damage_bytes(text.into_bytes(), rng),
        _ => text.into_bytes(),
    };
    (bytes, seed)
}

fn lines(text: &str) -> Vec<&str> {
    text.split_inclusive('\n').collect()
}

fn tokens(text: &str) -> Vec<&str> {
    lex(text).map(|(_, piece)| piece).collect()
}

/// A few neighbours among `count` things.
fn short_run(count: usize, rng: &mut Rng) -> Range<usize> {
    let start = rng.usize(..=count);
    start..count.min(start + rng.usize(1..=6))
}

/// Deletes, reverses, copies or replaces a run of pieces, or crosses over to the donor.
fn rearrange<T: Clone>(mut pieces: Vec<T>, donor: &[T], rng: &mut Rng) -> Vec<T> {
    let (run, foreign) = (short_run(pieces.len(), rng), short_run(donor.len(), rng));
    let (replaced, new) = match rng.u8(..6) {
        0 => (run, Vec::new()),
        1 => (run.clone(), pieces[run].iter().rev().cloned().collect()),
        2 => (run.start..run.start, pieces[short_run(pieces.len(), rng)].to_vec()),
        3 => (run, donor[foreign].to_vec()),
        4 => (run.start..pieces.len(), donor[foreign.start..].to_vec()),
        _ => (run.start..pieces.len(), Vec::new()),
    };
    pieces.splice(replaced, new);
    pieces
}

fn splice_declarations(text: &str, donor: &str, rng: &mut Rng) -> String {
    let donor = Outline::new(donor);
    let declarations: Vec<_> = donor.declarations().collect();
    let run = &declarations[short_run(declarations.len(), rng)];
    run.iter().fold(text.to_owned(), |text, it| text + "\n" + donor.source(it))
}

fn insert_word(text: &str, rng: &mut Rng) -> String {
    let (mut pieces, words) = (tokens(text), WORDS.split(' ').collect::<Vec<_>>());
    pieces.insert(rng.usize(..=pieces.len()), words[rng.usize(..words.len())]);
    pieces.concat()
}

fn damage_bytes(mut bytes: Vec<u8>, rng: &mut Rng) -> Vec<u8> {
    let noise: Vec<u8> = (0..8).map(|_| rng.u8(..)).collect();
    if rng.u8(..8) == 0 {
        // A byte order mark of UTF-16 sends the rest of a file through another decoder.
        let line = bytes.iter().position(|&byte| byte == b'\n').map_or(0, |at| at + 1);
        let start = if Bundle::read(&bytes).is_some() { line } else { 0 };
        bytes.splice(start..start, [0xff, 0xfe]);
    }
    rearrange(bytes, &noise, rng)
}

/// How often to repeat `length` bytes. Small counts are as likely as large ones.
fn times(length: usize, rng: &mut Rng) -> usize {
    (LARGE >> rng.u8(..8)) / length.max(1)
}

fn repeat(text: &str, rng: &mut Rng) -> String {
    let pieces = tokens(text);
    let run = short_run(pieces.len(), rng);
    let unit = pieces[run.clone()].concat();
    pieces[..run.end].concat() + &unit.repeat(times(unit.len(), rng)) + &pieces[run.end..].concat()
}

/// Puts a bracketed phrase in the place of one of its own atoms, again and again.
fn nest(text: &str, rng: &mut Rng) -> Option<String> {
    let outline = Outline::new(text);
    let atoms = |within| outline.atoms(within, None);
    let outer = rng.choice(atoms(outline.body()).filter(|it| it.len() > 2).collect::<Vec<_>>())?;
    let inner = rng.choice(atoms(outer.start + 1..outer.end).collect::<Vec<_>>())?;
    let (around, hole) = (outline.bytes(&outer), outline.bytes(&inner));
    let (before, after) = (text.get(around.start..hole.start)?, text.get(hole.end..around.end)?);
    let depth = times(before.len() + after.len(), rng);
    outline.replace(&[(inner, &(before.repeat(depth) + &text[hole] + &after.repeat(depth)))])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inputs_are_varied_and_fixed_by_the_seed() {
        let texts = ["", ")'", "f :: (Eq a, F [a] ~ a) => a\nf x = if x then (g é) else [x]\n"];
        let seeds = texts.map(|text| Seed { name: String::new(), text: text.into() });
        let draw = |seed| {
            let mut rng = Rng::with_seed(seed);
            (0..2000).map(|_| input(&seeds, &mut rng).0).collect::<Vec<_>>()
        };
        let inputs = draw(1);
        assert!(inputs == draw(1) && inputs != draw(2));
        assert!(inputs.iter().any(|it| str::from_utf8(it).is_err()));
        assert!(inputs.iter().any(|it| it.len() > LARGE / 4));
    }

    #[test]
    fn nesting_keeps_brackets_balanced() {
        let nested = nest("x = [y]", &mut Rng::with_seed(0)).unwrap();
        let depth = nested.matches('[').count();
        assert!(depth > 100);
        assert_eq!(nested, format!("x = {}y{}", "[".repeat(depth), "]".repeat(depth)));
    }
}
