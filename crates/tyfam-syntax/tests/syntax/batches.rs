//! Where a file is cut into batches changes nothing.

use bumpalo::Bump;
use tyfam_base::Interner;
use tyfam_syntax::{BATCH_BYTES, parse};

use crate::{ACCEPTED, REJECTED, programs};

/// Each has a line that starts like a declaration, and is none or depends on its neighbours.
const DECEPTIVE: &[&str] = &[
    "a = 1\n{-\nb = (\n-}\nc = 2",
    "a = \"one\\\nb = 1\nc = 2",
    "a = let {\nb = 1;\nc = 2 } in b\nd = 3",
    "a = R {\nb = 1\nc = 2",
    "{ a = 1;\nb = 2 }\nc = 3",
    "module M (\na,\n(+)) where\na = 1\nb = 2",
    "module M (\na\nb = 1\nc = 2",
    "module M where\n  a = 1\nb = 2\n  c = 3\nd = 4",
    "a =\nf x\ng y\nb = 1",
    "a = do\nb = 1\nimport M\nc = \\\ncase x",
];

/// The errors and declarations of `program` after a comment of so many bytes, with offsets from there.
fn reading(program: &str, padding: usize) -> String {
    let (arena, text) = (Bump::new(), format!("{:-<padding$}\n{program}", ""));
    let (module, errors) = parse(&text, &arena, &mut Interner::default());
    let all = format!("{:?}{errors:?}", module.decls);
    let shift = |part: &str| {
        let (number, rest) = part.split_at(part.find(|c: char| !c.is_ascii_digit()).unwrap_or(0));
        number
            .parse::<usize>()
            .map_or(part.into(), |it| format!("{}{rest}", it.saturating_sub(padding)))
    };
    all.split("start: ").flat_map(|it| it.split("end: ")).map(shift).collect()
}

#[test]
fn a_cut_may_fall_before_any_line() {
    for program in programs(ACCEPTED).chain(programs(REJECTED)).chain(DECEPTIVE.iter().copied()) {
        let whole = reading(program, 2);
        for (offset, _) in program.match_indices('\n').chain([(0, "")]) {
            assert_eq!(
                reading(program, BATCH_BYTES - offset - 1),
                whole,
                "at {offset} of {program}"
            );
        }
    }
}
